"""Area-to-point kriging within bounds, and with point samples beside the averages."""

import numpy as np
import pytest
from known import block_means, lattice, raster_field
from numpy.testing import assert_allclose
from toolbox import boxes, points, refusal, run, write_raster

CELL = 25


def districts(means):
    """Squares of 8 × 8 cells with the `means` (rows, columns), the first row in the south."""
    corners = lattice(*np.shape(means)[::-1], step=8 * CELL)
    return boxes(np.hstack([corners, corners + 8 * CELL]), z=np.ravel(means))


def maps(means, *outputs, **settings):
    """The result, with its `estimate` and `variance` as arrays whose first row is in the south."""
    result = run(
        "areakriging",
        "OUTPUT_VARIANCE",
        *outputs,
        INPUT=districts(means),
        FIELD="z",
        PIXEL_SIZE=CELL,
        **settings,
    )
    result.estimate = result.raster().values[::-1]
    result.variance = result.raster("OUTPUT_VARIANCE").values[::-1]
    return result


def sampled(truth, count, seed=0):
    """The rows and columns of random cells, and a layer of points at their centres."""
    cells = np.random.default_rng(seed).choice(truth.size, count, replace=False)
    rows, columns = np.unravel_index(cells, truth.shape)
    return (rows, columns), points((np.c_[columns, rows] + 0.5) * CELL, z=truth[rows, columns])


def rmse(errors):
    return np.sqrt(np.mean(np.square(errors)))


@pytest.mark.parametrize("side", [5, 7])
def test_a_dense_district_leaves_no_negative_cell_and_every_mean(side):
    means = np.random.default_rng(0).uniform(5, 40, (side, side))
    means[2, 2], means[0, 0] = 4000, 0
    plain, bounded = maps(means), maps(means, LOWER_BOUND=0)
    assert (plain.estimate < 0).mean() > 0.1
    assert bounded.estimate.min() >= 0
    assert_allclose(block_means(bounded.estimate, 8), means, rtol=1e-5, atol=1e-6)
    assert_allclose(bounded.variance[:8, :8], 0, atol=1e-6)
    assert "bends smoothly" in bounded.log


def test_bounds_that_are_not_reached_change_nothing():
    means = 50 + block_means(raster_field(40, 20), 8)
    assert_allclose(maps(means, LOWER_BOUND=0, UPPER_BOUND=100).estimate, maps(means).estimate)


def test_percentages_within_bounds_are_nearer_the_truth():
    ratios = []
    for seed in range(4):
        truth = (50 + 70 * raster_field(48, 30, seed)).clip(0, 100)
        means = block_means(truth, 8)
        bounded = maps(means, LOWER_BOUND=0, UPPER_BOUND=100)
        assert 0 <= bounded.estimate.min() <= bounded.estimate.max() <= 100
        assert_allclose(block_means(bounded.estimate, 8), means, atol=1e-3)
        ratios.append(rmse(bounded.estimate - truth) / rmse(maps(means).estimate - truth))
    assert np.mean(ratios) < 0.97


@pytest.mark.parametrize(("side", "count"), [(5, 100), (7, 200)])
def test_points_and_averages_are_both_honoured_and_beat_either(side, count):
    truth = raster_field(8 * side, 12, 1)
    means, (cells, layer) = block_means(truth, 8), sampled(truth, count)
    both = maps(means, "OUTPUT_REPORT", POINTS=layer)
    assert_allclose(block_means(both.estimate, 8), means, atol=1e-5)
    assert_allclose(both.estimate[cells], truth[cells], atol=0.02)
    assert both.variance[cells].max() < 1e-3
    assert 0.9 < np.mean((both.estimate - truth) ** 2 < 3.84 * both.variance + 1e-3) < 0.99
    extent = f"0,{8 * side * CELL},0,{8 * side * CELL}"
    alone = run("kriging", INPUT=layer, FIELD="z", PIXEL_SIZE=CELL, EXTENT=extent)
    others = maps(means).estimate, alone.raster().values[::-1]
    assert rmse(both.estimate - truth) < min(rmse(other - truth) for other in others)
    assert "point samples together" in both.report
    assert not both.warned


def test_points_averages_and_a_bound_together_and_from_the_model_file():
    truth = 10 * np.exp(1.5 * raster_field(40, 14, 2))
    means, (cells, layer) = block_means(truth, 8), sampled(truth, 60)
    first = maps(means, "OUTPUT_MODEL", POINTS=layer, POINTS_FIELD="z", LOWER_BOUND=0)
    assert "bends smoothly" in first.log
    assert first.estimate.min() >= 0
    assert_allclose(block_means(first.estimate, 8), means, rtol=1e-5)
    assert_allclose(first.estimate[cells], truth[cells], rtol=0.03)
    again = maps(means, POINTS=layer, MODEL=first["OUTPUT_MODEL"])
    assert_allclose(again.estimate, first.estimate, rtol=1e-3)


def test_points_in_another_unit_draw_a_warning():
    truth = 20 + raster_field(40, 14)
    _, layer = sampled(10 * truth, 20)
    assert "in the same unit" in maps(block_means(truth, 8), POINTS=layer).warned


def test_values_beyond_a_bound_and_a_missing_field_are_refused():
    given = {"INPUT": districts(np.arange(9.0).reshape(3, 3)), "FIELD": "z"}
    assert "bound" in refusal("areakriging", **given, LOWER_BOUND=1)
    negative = points([[50, 50]], z=[-1.0])
    assert "bound" in refusal("areakriging", **given, LOWER_BOUND=0, POINTS=negative)
    assert "z" in refusal("areakriging", **given, POINTS=points([[50, 50]], other=[1.0]))


def counted(cases, people):
    corners = lattice(10, step=8 * CELL)
    return boxes(np.hstack([corners, corners + 8 * CELL]), z=cases.ravel(), people=people.ravel())


def test_cases_in_districts_of_few_people_give_the_true_rate():
    scores = []
    for seed in range(2):
        random, truth = (
            np.random.default_rng(seed),
            0.002 * np.exp(0.4 * raster_field(80, 45, seed)),
        )
        people = np.ceil(random.lognormal(7, 1.5, (10, 10)))
        cases = random.poisson(people * block_means(truth, 8))
        given = {"INPUT": counted(cases, people), "FIELD": "z", "SIZE_FIELD": "people"}
        found = run("areakriging", "OUTPUT_VARIANCE", **given, PIXEL_SIZE=CELL)
        estimate, variance = (found.raster(n).values[::-1] for n in ("OUTPUT", "OUTPUT_VARIANCE"))
        assert estimate.min() > 0
        assert not found.warned
        over_flat = rmse(estimate - truth) / rmse(cases.sum() / people.sum() - truth)
        held = np.mean((estimate - truth) ** 2 < 3.84 * variance)
        scores.append([over_flat, estimate.mean() / truth.mean(), held])
    over_flat, bias, held = np.mean(scores, axis=0)
    assert over_flat < 0.85
    assert bias == pytest.approx(1, abs=0.05)
    assert 0.88 < held < 0.995


def test_a_drift_gives_the_detail_within_districts(tmp_path):
    drift = raster_field(48, 6, 1)
    truth = 20 + 3 * drift + raster_field(48, 40)
    path = write_raster(tmp_path / "drift.tif", drift[::-1], (0, CELL, 0, 48 * CELL, 0, -CELL))
    cells, layer = sampled(truth, 30)
    for points_given in ({}, {"POINTS": layer}):
        found = maps(block_means(truth, 8), DRIFT=[path], **points_given)
        assert_allclose(block_means(found.estimate, 8), block_means(truth, 8), atol=1e-4)
        assert rmse(found.estimate - truth) < 0.2 * truth.std()
        assert np.mean((found.estimate - truth) ** 2 < 3.84 * found.variance + 1e-4) > 0.88
    assert_allclose(found.estimate[cells], truth[cells], atol=0.02)
