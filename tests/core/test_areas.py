from dataclasses import replace

import numpy as np
import pytest
import textbook
from known import Listener, block_means, lattice, raster_field, scattered, spherical
from numpy.testing import assert_allclose

from variokrige.core import Samples, VariokrigeError, parse_model
from variokrige.core.geometry.grid import Grid
from variokrige.core.links.bounds import Bounds, SoftBounds
from variokrige.core.tools.areas.deconvolution import deconvolve
from variokrige.core.tools.areas.fit import fit_areas
from variokrige.core.tools.areas.system import Areas, Lattice
from variokrige.core.tools.areas.whole_map import MapCells, map_areas, restore_averages


def squares(values, nodes_a_side=5):
    """Squares of 200, with the values (rows, columns)."""
    corners = lattice(*np.shape(values)[::-1], step=200.0)
    offsets = (lattice(nodes_a_side) + 0.5) * 200 / nodes_a_side
    shares = [np.full(len(offsets), 1 / len(offsets))] * len(corners)
    return Areas(Samples(corners + 100, np.ravel(values)), list(corners[:, None] + offsets), shares)


def predict(areas, model, places, calibrates=False, drift=None):
    fitted, places = (
        fit_areas(areas, model, calibrates, Listener(), is_typed=True),
        np.array(places, float),
    )
    drift = places[:, :0] if drift is None else drift
    no_members = [np.zeros(0, int)] * int((~areas.is_point).sum())
    cells = MapCells(places, np.ones(len(places)), drift, no_members)
    return map_areas(areas, fitted, Bounds(), cells, Listener())[:2]


def calibrated(areas, model, places):
    """The estimate, the model's own variance, and the calibrated one."""
    return *predict(areas, model, places), predict(areas, model, places, calibrates=True)[1]


def exponential(u):
    return np.exp(-3 * u)


@pytest.mark.parametrize(("shape", "tolerance"), [((5, 8), 1e-6), ((6, 7), 0.03)])
def test_kriging_equals_the_textbook_either_side_of_40_areas(shape, tolerance):
    values = np.random.default_rng(0).normal(size=shape)
    areas, target = squares(values, 3), np.array([[650.0, 520.0]])
    gamma = textbook.isotropic(lambda h: 1 - exponential(h / 500))
    between = np.array([[gamma(a, b).mean() for a in areas.nodes] for b in areas.nodes])
    right = np.array([gamma(nodes, target).mean() for nodes in areas.nodes])
    weights, multiplier = textbook.solve(between, right, np.ones((values.size, 1)), [1])
    model = parse_model("exponential(1, 500)")
    expected = [[weights @ values.ravel()], weights @ right + multiplier]
    assert_allclose(predict(areas, model, target), expected, atol=tolerance)
    assert predict(areas, model, areas.nodes[9])[0].mean() == pytest.approx(values.flat[9])


def test_a_drift_equals_the_textbook():
    means, values = np.random.default_rng(0).normal(size=(2, 12))
    plain, target = squares((values + 2 * means).reshape(3, 4), 3), np.array([[350.0, 220.0]])
    areas = replace(plain, samples=replace(plain.samples, drift=means))
    gamma = textbook.isotropic(lambda h: h / 300)
    between = np.array([[gamma(a, b).mean() for a in areas.nodes] for b in areas.nodes])
    right = np.array([gamma(nodes, target).mean() for nodes in areas.nodes])
    weights, multipliers = textbook.solve(between, right, np.c_[np.ones(12), means], [1, 1.7])
    expected = [weights @ areas.samples.values, weights @ right + multipliers @ [1, 1.7]]
    found = predict(areas, parse_model(f"linear({1 / 300})"), target, drift=np.array([[1.7]]))
    assert_allclose(np.ravel(found), expected, atol=1e-6)


def test_a_lattice_has_the_weights_of_its_cells_as_polygons():
    values, places = np.random.default_rng(0).normal(size=(3, 3)), scattered(50, 600)
    polygons, rows = squares(values), np.array([0, 1, 3, 4, 5, 6, 8])
    cells = Lattice(Grid((0, 200, 0, 0, 0, 200), 3, 3), rows, 5)
    model = parse_model("spherical(1, 500, azimuth=30, ratio=0.5)")
    expected = predict(polygons.take(rows), model, places)
    found = predict(replace(polygons.take(rows), lattice=cells), model, places)
    assert_allclose(found, expected, atol=0.03)


@pytest.mark.parametrize(
    ("side", "reach", "correlation", "fields"),
    [
        (5, 200, exponential, 40),
        (3, 300, exponential, 40),
        (5, 1000, spherical, 15),
        (8, 400, exponential, 5),
    ],
)
def test_intervals_under_the_derived_model_hold(side, reach, correlation, fields):
    places, held = (lattice(8 * side)[::7] + 0.5) * 25, []
    for seed in range(fields):
        truth = raster_field(8 * side, reach / 25, seed, correlation)
        areas = squares(block_means(truth, 8), 5 if side < 8 else 3)
        estimate, _, variance = calibrated(areas, deconvolve(areas, Listener()).model, places)
        held.append(np.mean((estimate - truth.ravel()[::7]) ** 2 < 3.84 * variance))
    assert 0.9 < np.mean(held) < 0.99


def test_the_calibrated_variance_follows_calm_and_rough_ground():
    places, held = (lattice(80)[::7] + 0.5) * 25, []
    is_calm = places[:, 0] < 1000
    for seed in range(3):
        truth = raster_field(80, 16, seed, exponential) * np.where(np.arange(80) < 40, 1, 4)
        areas = squares(block_means(truth, 8))
        estimate, *variances = calibrated(areas, deconvolve(areas, Listener()).model, places)
        ratios = (estimate - truth.ravel()[::7]) ** 2 / variances
        held.append([ratios[:, is_calm].mean(axis=1), ratios[:, ~is_calm].mean(axis=1)])
    (own_calm, calm), (own_rough, rough) = np.mean(held, axis=0)
    assert own_rough / own_calm > 10
    assert rough / calm < 5
    assert 0.5 < rough < 0.85 * own_rough


@pytest.mark.parametrize("points", [0, 60])
def test_calibration_corrects_a_given_sill(points):
    places, ratios = (lattice(64)[::7] + 0.5) * 25, []
    model = parse_model("nugget(0.01) + exponential(0.1, 400)")
    for seed in range(4):
        random, smooth = np.random.default_rng(seed), raster_field(64, 16, seed, exponential)
        truth, areas = (
            smooth.ravel() + random.normal(0, 0.1**0.5, 64**2),
            squares(block_means(smooth, 8)),
        )
        if points:
            cells = random.choice(64**2, points, replace=False)
            areas = areas.with_points(Samples((lattice(64)[cells] + 0.5) * 25, truth[cells]))
        estimate, *variances = calibrated(areas, model, places)
        ratios.append(np.mean((estimate - truth[::7]) ** 2) / np.mean(variances, axis=1))
    own, corrected = np.mean(ratios, axis=0)
    assert own > 8
    assert corrected == pytest.approx(1, abs=0.25)


def test_a_polygon_that_the_others_add_up_to_does_not_inflate_the_variance():
    parts = squares(block_means(raster_field(32, 16, 1, exponential), 8))
    mean, nodes = round(parts.samples.values.mean(), 1), np.vstack(parts.nodes)
    samples = Samples([*parts.samples.coordinates, [400, 400]], [*parts.samples.values, mean])
    both = Areas(samples, [*parts.nodes, nodes], [*parts.shares, np.full(400, 1 / 400)])
    fitted = fit_areas(both, parse_model("exponential(1, 400)"), True, Listener())
    assert fitted.calibration.constant < 2


def test_equal_areas_give_a_flat_map_and_few_are_refused():
    areas = squares(np.full((2, 2), 7.0))
    assert_allclose(predict(areas, None, [[0, 0], [np.nan] * 2]), [[7, np.nan], [0, np.nan]])
    with pytest.raises(VariokrigeError, match="at least 6 polygons"):
        deconvolve(squares(np.eye(2)), Listener())


def test_overlapping_polygons_get_their_averages_back():
    members = [np.array([0, 1]), np.array([1, 2]), np.zeros(0, int)]
    estimate, areas, listener = np.array([0, 0, 0, np.nan]), np.array([1.0, 3, 1, 1]), Listener()
    cells = MapCells(np.zeros((4, 2)), areas, np.zeros((4, 0)), members)
    result, summary = restore_averages(estimate, cells, np.array([1, 2, 3.0]), listener)
    assert_allclose([result[:2] @ [1, 3] / 4, result[1:3] @ [3, 1] / 4], [1, 2], atol=1e-4)
    assert "2 of the 3 areas" in str(summary)
    assert "overlap in 1 cells" in listener.warned


def test_points_beside_areas_equal_the_textbook():
    values, places = np.random.default_rng(0).normal(size=21), scattered(9, 600)
    areas = squares(values[:12].reshape(3, 4), 3).with_points(Samples(places, values[12:]))
    target, gamma = (
        np.array([[350.0, 220.0]]),
        textbook.isotropic(lambda h: 1 - exponential(h / 500)),
    )
    between = np.array([[gamma(a, b).mean() for a in areas.nodes] for b in areas.nodes])
    right = np.array([gamma(nodes, target).mean() for nodes in areas.nodes])
    # Only the point samples and the target have the nugget.
    between -= 0.2 * np.diag(np.arange(21) >= 12)
    weights, multiplier = textbook.solve(between, right, np.ones((21, 1)), [1])
    model = parse_model("nugget(0.2) + exponential(1, 500)")
    expected = [[weights @ values], weights @ right + multiplier + 0.2]
    assert_allclose(predict(areas, model, target), expected, atol=1e-6)
    assert_allclose(predict(areas, model, places), [values[12:], np.zeros(9)], atol=1e-5)


@pytest.mark.parametrize("nugget", [0.0, 0.5])
def test_points_show_the_nugget_that_averages_hide(nugget):
    found = []
    for seed in range(3):
        smooth, random = raster_field(40, 25, seed), np.random.default_rng(seed)
        cells = random.choice(1600, 120, replace=False)
        noisy = smooth.ravel()[cells] + np.sqrt(nugget) * random.normal(size=120)
        areas = squares(block_means(smooth, 8)).with_points(
            Samples((lattice(40)[cells] + 0.5) * 25, noisy)
        )
        found.append(deconvolve(areas, Listener()).model.nugget)
    assert np.mean(found) == pytest.approx(nugget, abs=0.12)


@pytest.mark.parametrize("bounds", [Bounds(0), Bounds(upper=3), Bounds(0, 3)])
def test_soft_bounds_have_their_inverse_and_slope(bounds):
    link, scores = SoftBounds(bounds, 0.7), np.linspace(-5, 8, 27)
    values = link.values(scores)
    assert bounds.lower < values.min() < values.max() < bounds.upper
    assert_allclose(link.scores(values), scores, atol=1e-8)
    slope = (link.values(scores + 1e-5) - link.values(scores - 1e-5)) / 2e-5
    assert_allclose(link.slope(values), slope, atol=1e-7)


@pytest.mark.parametrize("side", [4, 7])
def test_a_map_keeps_means_points_and_bounds_at_once(side):
    truth = (50 + 70 * raster_field(8 * side, 14, 3)).clip(0, 100)
    centres, sampled = (lattice(8 * side) + 0.5) * 25, np.arange(0, truth.size, 17)
    points = Samples(centres[sampled], truth.ravel()[sampled])
    areas = squares(block_means(truth, 8), 8).with_points(points)
    owner = centres // 200 @ [1, side]
    members = [np.flatnonzero(owner == area) for area in range(side**2)]
    cells = MapCells(centres, np.ones(truth.size), centres[:, :0], members)
    fitted = fit_areas(areas, parse_model("spherical(1500, 350)"), False, Listener())
    estimate, variance, _ = map_areas(areas, fitted, Bounds(0, 100), cells, Listener())
    assert 0 <= estimate.min() <= estimate.max() <= 100
    assert_allclose(block_means(estimate.reshape(truth.shape), 8), block_means(truth, 8), atol=1e-6)
    assert_allclose(estimate[sampled], points.values, atol=0.5)
    assert (variance <= estimate * (100 - estimate) + 1e-9).all()
