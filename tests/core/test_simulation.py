import numpy as np
import pytest
import textbook
from known import Listener, field, lattice, scattered, spherical
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats
from scipy.spatial.distance import cdist
from tiles import grid_tile, square_grid

from variokrige.core import Kriging, Samples, Search, Transform, VariokrigeError, parse_model
from variokrige.core.geometry.grid import Grid
from variokrige.core.kriging.bands import Risk
from variokrige.core.kriging.tiles import Band
from variokrige.core.links.transforms import fixed_transform
from variokrige.core.simulation.block_averages import BlockAverages, block_grids, nodes_a_side
from variokrige.core.simulation.realizations import (
    Conditional,
    Draw,
    Footprint,
    Unconditional,
    require_few_enough_values,
)
from variokrige.core.simulation.summaries import (
    Probes,
    Realizations,
    Realized,
    Summarised,
    places_as_samples,
    warn_of_too_few,
)


def footprint(grid, is_planar=True, is_averaged=False):
    outline = places_as_samples(np.reshape(grid.bounds, (2, 2)), None)
    return Footprint(outline, grid.cell_size[0], is_planar, is_averaged)


def simulated_blocks(make_fields, grid, size, factor):
    """The realizations (count, blocks), and the probes of their nodes."""
    block_grid, fine_grid, nodes = block_grids(grid, size, None, factor)
    where = footprint(fine_grid, is_averaged=True)
    fields = make_fields(where)
    probes = Probes(fine_grid.cells, where.outline, fields.averaged_nugget)
    blocks = BlockAverages(
        Realizations(fields, probes),
        fields.draw.count,
        nodes,
        lambda window, level: grid_tile(fine_grid, window),
        [probes.add_tile],
    )
    return blocks.predict_tile(grid_tile(block_grid), Listener())[Band.REALIZATIONS], probes


@pytest.mark.parametrize("is_planar", [True, False])
def test_realizations_pass_through_the_samples_and_converge_to_kriging(is_planar):
    grid = square_grid(100, 20)
    tile, where = grid_tile(grid), footprint(grid, is_planar)
    places = np.vstack([tile.centres[0], scattered(15)])
    values = field(places, 40, nugget=0.2)
    kriging = Kriging(Samples(places, values), parse_model("nugget(0.2) + spherical(1, 40)"))
    fields = Conditional(kriging.engine, where, Draw(300, 1), Listener())
    cells = Summarised(
        Realizations(fields, Probes(grid.cells, where.outline)), {Band.VARIANCE}, Risk()
    )
    bands = cells.predict_tile(tile, Listener())
    gamma = textbook.isotropic(lambda h: 1 - spherical(h / 40), 0.2)
    estimate, variance = textbook.krige(places, values, gamma, tile.centres)
    assert_array_equal(bands[Band.REALIZATIONS][:, 0], values[0])
    assert_allclose(bands[Band.ESTIMATE], estimate, atol=0.2)
    assert np.mean(bands[Band.VARIANCE][1:] / variance[1:]) == pytest.approx(1, abs=0.06)


@pytest.mark.parametrize(("fine", "variance"), [("nugget(2)", 0.125), ("spherical(2, 10)", 0.169)])
def test_what_is_finer_than_a_block_averages_out_of_it(fine, variance):
    model, listener = parse_model(f"{fine} + spherical(0.2, 100)"), Listener()
    blocks, probes = simulated_blocks(
        lambda where: Unconditional(model, 3.0, Transform(), where, Draw(20, 0), listener),
        square_grid(600, 50),
        50,
        nodes_a_side(model, 50, 144, 4, listener),
    )
    assert np.mean((blocks - 3) ** 2) == pytest.approx(variance, rel=0.1)
    # The report compares points with the model, so they keep the whole sill.
    points = np.array([samples.values for samples in probes.realizations()])
    assert points.var() == pytest.approx(2.2, rel=0.05)
    assert not listener.warnings


def test_a_range_too_short_for_the_nodes_that_a_large_map_allows_is_warned_of():
    model, listener = parse_model("spherical(2, 1) + spherical(0.2, 100)"), Listener()
    assert nodes_a_side(model, 50, 100_000, 4, listener) == 4
    assert "too short for 4 by 4 points" in listener.warned


@pytest.mark.parametrize(("name", "mean"), [("logarithm", np.exp(2.5)), ("square root", 5)])
def test_the_nugget_still_raises_the_mean_of_transformed_blocks(name, mean):
    model, transform = parse_model("nugget(1)"), fixed_transform(name)
    blocks, _ = simulated_blocks(
        lambda where: Unconditional(model, 2.0, transform, where, Draw(2, 0), Listener()),
        square_grid(100, 50),
        50,
        4,
    )
    assert_allclose(blocks, mean, rtol=2e-3)


@pytest.mark.parametrize("count", [20, 1501, 3001])
def test_conditional_blocks_have_the_variance_of_block_kriging(count):
    side = 20 * count**0.5
    # The first sample is on a node, whose nugget must not stay in the block.
    places = np.vstack([[2.5, 2.5], scattered(count - 1, side)])
    values = np.r_[8, np.random.default_rng(0).normal(size=count - 1)]
    kriging = Kriging(Samples(places, values), parse_model("nugget(2) + spherical(0.5, 50)"))
    grid = square_grid(80, 20)
    blocks, _ = simulated_blocks(
        lambda where: Conditional(kriging.engine, where, Draw(128, 0), Listener()), grid, 20, 4
    )
    near = np.flatnonzero(cdist(places, [[40, 40]]) < 150)
    gamma = textbook.isotropic(lambda h: 0.5 - 0.5 * spherical(h / 50), 2)
    ratios = []
    for centre, realizations in zip(grid.centres(grid.whole), blocks.T):
        nodes, shares = centre + lattice(10, step=2.0) - 9, np.full(100, 0.01)
        weights = textbook.ordinary_weights(places[near], gamma, nodes, shares, 32)[0]
        variance = textbook.block_error_variance(places[near], gamma, 2, nodes, shares, weights)
        ratios.append(realizations.std(ddof=1) / variance**0.5)
        assert realizations.mean() == pytest.approx(weights @ values[near], abs=0.3)
    assert np.mean(np.square(ratios)) == pytest.approx(1, abs=0.15)


def test_blocks_in_degrees_are_metres_wide():
    radius = 180_000 / np.pi
    block_grid, fine_grid, nodes = block_grids(
        Grid.filling((0, 59, 2, 61), 0.1), 500, (radius, radius), 4
    )
    assert_allclose(block_grid.cell_size, (1, 0.5))
    assert (block_grid.columns, block_grid.rows, nodes) == (2, 4, 10)
    past_180 = places_as_samples(np.array([[181.0, 91]]), (radius, radius))
    assert_allclose(past_180.coordinates, [[-179, 90]])


def test_too_many_values_at_the_samples_are_refused():
    with pytest.raises(VariokrigeError, match="at most 100 realizations"):
        require_few_enough_values(1_000_000, Draw(101, 0))


@pytest.mark.parametrize(("count", "held"), [(1, 0), (10, 9 / 11), (19, 0.9), (30, 0.9), (99, 0.9)])
def test_the_band_holds_one_more_realization_or_says_what_it_holds(count, held):
    ensemble, listener = Realized(np.random.default_rng(0).gamma(2, size=(count, 5000))), Listener()
    low, high = stats.gamma(2).cdf([ensemble.quantile(0.05), ensemble.quantile(0.95)])
    assert np.mean(high - low) == pytest.approx(held, abs=0.01)
    warn_of_too_few((0.05, 0.5, 0.95), count, listener)
    assert (f"only {round(100 * held)}%. Give at least 19" in listener.warned) == (count < 19)
    assert len(listener.warnings) == (count < 19)


@pytest.mark.parametrize(("count", "model"), [(60, "linear(0.1)"), (2100, "spherical(1, 40)")])
def test_a_moving_search_kriges_any_values_as_it_does_the_samples(count, model):
    places, targets = scattered(count), scattered(5, 300, seed=1)
    values = np.random.default_rng(0).normal(size=(count, 2)) + places / 10

    def kriging(column):
        samples = Samples(places, column)
        return Kriging(samples, parse_model(model), trend="linear", search=Search("seamless", 12))

    engine = kriging(values[:, 0]).engine
    estimator = engine.solver.estimator(values[:, 1:])
    estimates = estimator(engine.point_targets(targets, np.empty((5, 0))), Listener())
    assert_allclose(estimates[0], kriging(values[:, 1]).predict(targets).estimate, rtol=1e-6)
