"""Sums over zones, and whether the default run's intervals hold for areas."""

import numpy as np
import pytest
from known import MEUSE, Listener, field, lattice, sample_data, scattered
from numpy.testing import assert_allclose
from scipy import stats

from variokrige.benchmarks.zones import SIMULATED, coverage
from variokrige.core import AutomaticKriging, Feedback, Kriging, Samples, Transform, parse_model
from variokrige.core.geometry.support import Places, block_offsets
from variokrige.core.kriging.doubt import Doubt
from variokrige.core.kriging.system import Solution
from variokrige.core.kriging.zeros import before_the_cut
from variokrige.core.links.amounts import AmountTransform
from variokrige.core.simulation.summaries import Realized
from variokrige.core.tools.totals import ZoneSums, cells_for_totals, realizations_for_totals

VALUES = np.array([[1.0, 5, np.nan], [3, 7, np.nan], [5, 9, np.nan]])


def summed(threshold):
    sums, areas = ZoneSums(3, 3, threshold), np.array([1.0, 3.0])
    sums.add(0, np.array([0, 1]), VALUES, areas, areas * [2, 0.5])
    return sums


def test_each_quantity_is_summed_in_each_realization():
    assert_allclose(Realized(VALUES).exceedance(4), [1 / 3, 1, np.nan])
    sums = summed(4)
    columns = sums.columns(sums.quantities(), (0.375,), density=2)
    # The means are 4, 6 and 8, the areas over 3, 3 and 4, and the volumes 1.5, 1.5 and 3.5.
    expected = {
        "area": 4,
        "mean": 6,
        "mean_sd": 2,
        "mean_q37_5": 5,
        "integral": 24,
        "over_share": 10 / 12,
        "over_mean": (5 + 7 + 8) / 3,
        "over_volume": 6.5 / 3,
        "over_mass": 13 / 3,
    }
    assert {name: columns[name][0] for name in expected} == pytest.approx(expected)
    assert np.isnan([columns[name][1] for name in list(expected)[1:]]).all()


def test_the_mean_over_a_threshold_is_of_the_realizations_that_exceed_it():
    assert summed(8).columns(["over_mean"])["over_mean"][0] == pytest.approx(9)
    assert np.isnan(summed(10).columns(["over_mean"])["over_mean"][0])


@pytest.mark.parametrize(("nugget", "warnings"), [(1.5, 0), (1.7, 1)])
def test_few_cells_keep_some_nugget(nugget, warnings):
    # Of the variance 4, two cells owe half the nugget to it.
    summed(4).warn_of_nugget(nugget, Transform(), listener := Listener())
    assert len(listener.warnings) == warnings


def test_small_zones_get_finer_cells_and_many_samples_fewer_realizations():
    whole, parcels = np.array([1e6]), np.full(1000, 1e3)
    assert 1e6 / cells_for_totals(1e6, parcels, 100, 1) < 1e3 / 50
    assert cells_for_totals(1e6, whole, 100, 1) < cells_for_totals(1e6, whole, 10_000, 1)
    assert realizations_for_totals(40_000, 1_000_000) * 1_000_000 <= 1e8


@pytest.mark.parametrize("name", ["Lognormal, σ = 1.8", "Rain, 62% zeros", "Calm to rough"])
def test_intervals_of_points_polygons_and_totals_hold(name):
    held = coverage(SIMULATED[name], 120, range(5)).mean(axis=0)
    # Of 125 zones, which err together within a survey. The larger ones are too few to tell.
    assert ((held[:4] > 0.8) & (held[:4] < 0.985)).all()


def test_the_distribution_of_skewed_values_has_the_estimate_as_its_mean():
    places, columns = sample_data(MEUSE)
    cells = places.min(axis=0) + scattered(500, 1) * np.ptp(places, axis=0)
    prediction = AutomaticKriging(Samples(places, columns["zinc"])).predict(cells)
    means = np.mean([prediction.quantile(p) for p in (np.arange(2000) + 0.5) / 2000], axis=0)
    assert means.mean() == pytest.approx(prediction.estimate.mean(), rel=0.01)
    assert np.median(np.abs(means / prediction.estimate - 1)) < 0.01


def test_the_field_before_the_cut_has_the_kriged_mean_after_it():
    transform = AmountTransform("square root", 0.0, 100.0, wet_share=0.4)
    kriged = Solution(np.array([0.3, 1, 9]), np.full(3, 0.4), np.zeros(3), np.zeros(3, bool))
    found = before_the_cut(kriged, transform)
    assert_allclose(found.variance, 1)
    normal = stats.norm.ppf((np.arange(20_000) + 0.5) / 20_000)
    assert_allclose((found.estimate[:, None] + normal).clip(0).mean(axis=1), [0.3, 1, 9], rtol=0.01)


def test_a_dry_district_is_mapped_as_dry_and_the_total_is_unbiased():
    places = np.vstack([scattered(150, 1000), lattice(20, step=50) + 25])
    wet, totals = [], np.zeros(2)
    for rain in 10 * (field(places, 400, size=6).T - 0.3).clip(0) ** 1.5:
        prediction = AutomaticKriging(Samples(places[:150], rain[:150])).predict(places[150:])
        wet.append([prediction.exceedance(0), rain[150:] > 0])
        totals += prediction.estimate.sum(), rain[150:].sum()
    claimed, true = np.hstack(wet)
    assert claimed[true == 0].mean() < 0.25
    assert claimed.mean() == pytest.approx(true.mean(), abs=0.05)
    assert totals[0] == pytest.approx(totals[1], rel=0.08)


@pytest.mark.parametrize("side", [10.0, 150.0, 1000.0])
def test_doubt_averages_over_a_square_as_its_correlation_does(side):
    nodes, doubt = lattice(30, step=side / 30), Doubt(0.1, 100.0, 0.01)
    shared = 0.11 - doubt.model.variogram(np.linalg.norm(nodes - nodes[:, None], axis=2).ravel())
    factor = doubt.widening(nodes, np.full((1, 900), 1 / 900), np.full(900, 4.0), np.array([0.01]))
    assert factor[0] * 0.01 == pytest.approx(0.89 * 0.01 + 4 * shared.mean(), rel=0.08)


def test_calm_ground_does_not_narrow_the_intervals_deep_in_a_gap():
    places = lattice(44, step=10.0)
    is_gap = np.linalg.norm(places - [110, 220], axis=1) < 80
    random, squares = np.random.default_rng(0), []
    for seed in range(4):
        values = field(places, 100, seed, correlation=lambda u: (1 + 3 * u) * np.exp(-3 * u))
        values += random.normal(size=len(places)) * np.where(places[:, 0] < 220, 0.02, 0.15)
        found = AutomaticKriging(Samples(places[~is_gap], values[~is_gap])).predict(places[is_gap])
        squares.append((found.estimate - values[is_gap]) ** 2 / found.variance)
    assert np.mean(squares) < 2


def test_blocks_among_dense_samples_have_the_variance_of_true_means():
    places, model = scattered(900, 300), parse_model("spherical(1, 400)")
    kriging = Kriging(Samples(places, places[:, 0]), model)

    def variance(count):
        nodes = 150 + block_offsets((100.0, 100.0), (count, count))[None]
        blocks = Places(nodes, nodes[..., :0], cell_sides=np.full((1, 2), 100 / count))
        return kriging.predict_places(blocks, Feedback()).variance[0]

    assert variance(4) == pytest.approx(variance(60), rel=0.25)
