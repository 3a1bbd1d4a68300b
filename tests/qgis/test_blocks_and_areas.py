import numpy as np
import pytest
import textbook
from known import block_means, field, lattice, raster_field, scattered, spherical
from numpy.testing import assert_allclose
from scipy import ndimage
from toolbox import boxes, estimates, points, refusal, run, shapes, write_raster

PLACES = scattered(150)
VALUES = field(PLACES, 50, nugget=0.1)
MODELS = {
    "nugget(0.1) + spherical(1, 50)": lambda h: 1 - spherical(h / 50),
    "nugget(0.1) + linear(0.03)": lambda h: 0.03 * h,
}
MODEL = {"MODEL_TEXT": next(iter(MODELS))}


def block_by_textbook(nodes, function, drift=lambda places: places[:, :0], values=VALUES):
    gamma = textbook.isotropic(function)
    right = gamma(PLACES, nodes).mean(axis=1)
    among = gamma(PLACES, PLACES) - 0.1 * np.eye(len(PLACES))
    wanted = np.r_[1, drift(nodes).mean(axis=0)]
    weights, multipliers = textbook.solve(
        among, right, np.c_[np.ones(len(PLACES)), drift(PLACES)], wanted
    )
    return weights @ values, weights @ right + multipliers @ wanted - gamma(nodes, nodes).mean()


@pytest.mark.parametrize("text", MODELS)
@pytest.mark.parametrize("search", [{}, {"SEARCH": 2, "MAX_POINTS": 150}])
def test_block_with_drift(tmp_path, text, search):
    heights = np.sin(lattice(100) / 7).sum(axis=1).reshape(100, 100)
    dem = write_raster(tmp_path / "dem.tif", heights, (0, 1, 0, 0, 0, 1))

    def drift(places):
        # A node stands for its 5 by 5 cells.
        cells = ndimage.uniform_filter(heights, 5) if len(places) == 9 else heights
        return cells[places[:, 1].astype(int), places[:, 0].astype(int), None]

    settings = {"MODEL_TEXT": text, "DRIFT": [dem], "BLOCK_SIZE": 15, "BLOCK_POINTS": 3, **search}
    found = estimates(points(PLACES, z=VALUES), [[40.5, 60.5]], **settings)
    expected = block_by_textbook(lattice(3, step=5) + np.array([35.5, 55.5]), MODELS[text], drift)
    assert_allclose([*found.estimate, *found.variance], expected, rtol=1e-7)


@pytest.mark.parametrize("text", MODELS)
@pytest.mark.parametrize("search", [1, 2, 3])
def test_polygon_with_a_hole_and_an_island(text, search):
    wkt = "MultiPolygon(((10 10, 80 10, 10 80, 10 10),"
    wkt += "(20 20, 40 20, 40 40, 20 40, 20 20)), ((85 85, 95 85, 95 95, 85 95, 85 85)))"
    nodes = lattice(50, step=2) + np.array([0.9, 1.1]) + 0.01 * np.sin(np.arange(2500))[:, None]
    inside = (
        (nodes.min(axis=1) > 10) & (nodes.sum(axis=1) < 90) & (np.abs(nodes - 30).max(axis=1) > 10)
    )
    expected = block_by_textbook(nodes[inside | (np.abs(nodes - 90).max(axis=1) < 5)], MODELS[text])
    found = estimates(
        points(PLACES, z=VALUES),
        shapes("MultiPolygon", [wkt, None]),
        MODEL_TEXT=text,
        SEARCH=search,
    )
    assert found.estimate[0] == pytest.approx(expected[0], abs=0.02)
    assert found.variance[0] == pytest.approx(expected[1], rel=0.1)
    assert np.isnan(found.estimate[1])
    assert "1 target has no location" in found.warned


def test_polygon_takes_the_mean_of_the_drift_that_it_has(tmp_path):
    heights = np.tile(np.arange(100.0) ** 2, (100, 1))
    heights[:, 60:] = np.nan
    dem = write_raster(tmp_path / "dem.tif", heights, (0, 1, 0, 100, 0, -1))
    samples = points(PLACES, z=np.floor(PLACES[:, 0]) ** 2)
    found = estimates(
        samples, boxes([(0, 0, 32, 32), (48, 0, 80, 32), (70, 0, 80, 9)]), DRIFT=[dem], **MODEL
    )
    assert_allclose(found.estimate, [heights[0, :32].mean(), heights[0, 48:60].mean(), np.nan])
    assert "1 polygon lies partly outside" in found.warned
    assert "1 of the targets has no drift" in found.warned


def test_blocks_in_degrees_are_metres_wide():
    degrees = np.array([10, 60]) + PLACES / [55_800, 111_412]
    found = estimates(
        points(degrees, "EPSG:4326", z=VALUES), degrees[:3], "EPSG:4326", BLOCK_SIZE=20, **MODEL
    )
    flat = estimates(points(PLACES, z=VALUES), PLACES[:3], BLOCK_SIZE=20, **MODEL)
    assert_allclose([found.estimate, found.variance], [flat.estimate, flat.variance], rtol=2e-3)


@pytest.fixture
def parcels():
    """Means of a field over rectangles of unequal size, and the field."""
    truth = field(lattice(48), 25, correlation=lambda u: np.exp(-3 * u)).reshape(48, 48) + 10

    def make(edges):
        spans = list(zip(edges, edges[1:]))
        bounds = [(a, c, b, d) for a, b in spans for c, d in spans]
        means = [truth[c:d, a:b].mean() for a, c, b, d in bounds]
        return boxes(bounds, z=means), bounds, means, truth

    return make


@pytest.mark.parametrize(
    "edges", [[0, 6, 16, 24, 37, 48], [0, 3, 8, 12, 18, 22, 28, 33, 38, 44, 48]]
)
@pytest.mark.parametrize("model", [None, "exponential(1, 25)", "linear(0.1)"])
def test_raster_averages_back_and_beats_the_plain_polygons(parcels, edges, model):
    layer, bounds, means, truth = parcels(edges)
    found = run(
        "areakriging",
        "OUTPUT_VARIANCE",
        INPUT=layer,
        FIELD="z",
        MODEL_TEXT=model,
        PIXEL_SIZE=1,
        EXTENT="0,48,0,48",
    )
    estimate, variance = (found.raster(name).values[::-1] for name in ("OUTPUT", "OUTPUT_VARIANCE"))
    assert_allclose([estimate[c:d, a:b].mean() for a, c, b, d in bounds], means, rtol=1e-6)
    flat = sum(truth[c:d, a:b].var() * (b - a) * (d - c) for a, c, b, d in bounds) / truth.size
    error = np.mean((estimate - truth) ** 2)
    assert error < 0.9 * flat
    assert 0.5 < error / variance.mean() < 2


def test_area_kriging_equals_the_textbook(parcels):
    layer, bounds, means, _ = parcels([0, 16, 32, 48])
    found = run(
        "areakriging",
        "OUTPUT_VARIANCE",
        INPUT=layer,
        FIELD="z",
        MODEL_TEXT="spherical(1, 50)",
        PIXEL_SIZE=1,
    )
    gamma = textbook.isotropic(MODELS[MODEL["MODEL_TEXT"]])
    cells = [lattice(16) + 0.5 + b[:2] for b in bounds]
    among = np.array([[gamma(first, second).mean() for first in cells] for second in cells])
    right = np.array([gamma(own, [[20.5, 9.5]]).mean() for own in cells])
    weights, multiplier = textbook.solve(among, right, np.ones((9, 1)), [1])
    assert found.raster().at(20.5, 9.5) == pytest.approx(weights @ means, abs=0.01)
    assert found.raster("OUTPUT_VARIANCE").at(20.5, 9.5) == pytest.approx(
        weights @ right + multiplier[0], rel=0.03
    )


def test_areas_need_enough_polygons_or_a_model():
    two = {"INPUT": boxes([(0, 0, 1, 1), (1, 0, 2, 1), (2, 0, 3, 1)], z=[1, 2, None]), "FIELD": "z"}
    assert "at least 6 polygons" in refusal("areakriging", **two)
    assert "nugget averages out" in refusal("areakriging", **two, MODEL_TEXT="nugget(1)")
    assert (
        "1 of 3 features"
        in run("areakriging", **two, MODEL_TEXT="linear(1)", PIXEL_SIZE=0.1).warned
    )


def test_areas_across_the_date_line():
    layer = boxes([(178, 0, 180, 2), (-180, 0, -178, 2)], "EPSG:4326", z=[1, 5])
    found = run(
        "areakriging", INPUT=layer, FIELD="z", MODEL_TEXT="exponential(1, 1e5)", PIXEL_SIZE=0.25
    )
    assert_allclose(found.raster().values.reshape(8, 2, 8).mean(axis=(0, 2)), [1, 5], rtol=1e-3)


def test_repeated_equal_and_steep_areas():
    row = [(0, 0, 4, 4), (4, 0, 8, 4), (8, 0, 12, 4)]
    settings = {"FIELD": "z", "PIXEL_SIZE": 1}
    found = run(
        "areakriging",
        INPUT=boxes([row[0], *row], z=[80, 120, 0, 0]),
        MODEL_TEXT="linear(1)",
        **settings,
    )
    assert found.raster().values[:, :4].mean() == pytest.approx(100)
    assert "1 polygons repeat" in found.warned
    assert f"{(found.raster().values < 0).sum()} cells are negative" in found.warned
    flat = run("areakriging", "OUTPUT_REPORT", INPUT=boxes(row, z=[7] * 3), **settings)
    assert_allclose(flat.raster().values, 7)
    assert "do not vary" in flat.report


def test_derived_point_model_gives_intervals_that_hold():
    bounds = [(x, y, x + 200, y + 200) for x, y in lattice(5, step=200)]
    held = []
    for seed in range(8):
        truth = raster_field(40, 8, seed, lambda u: np.exp(-3 * u))
        layer = boxes(bounds, z=block_means(truth, 8).ravel())
        result = run("areakriging", "OUTPUT_VARIANCE", INPUT=layer, FIELD="z", PIXEL_SIZE=25)
        error = result.raster().values[::-1] - truth
        held.append(np.mean(error**2 < 3.84 * result.raster("OUTPUT_VARIANCE").values[::-1]))
    assert 0.9 < np.mean(held) < 0.99


def test_the_variance_of_areas_is_calibrated_unless_the_model_is_given():
    truth = raster_field(40, 12, 1, lambda u: np.exp(-3 * u))
    bounds = [(x, y, x + 200, y + 200) for x, y in lattice(5, step=200)]
    layer = boxes(bounds, z=block_means(truth, 8).ravel())

    def error_over_variance(**settings):
        found = run(
            "areakriging", "OUTPUT_VARIANCE", INPUT=layer, FIELD="z", PIXEL_SIZE=25, **settings
        )
        squares = (found.raster().values[::-1] - truth) ** 2
        return squares.mean() / found.raster("OUTPUT_VARIANCE").values.mean()

    too_low = "exponential(0.1, 300)"
    assert error_over_variance(MODEL_TEXT=too_low) > 7
    assert 0.5 < error_over_variance(MODEL_TEXT=too_low, VARIANCE=2) < 2
    assert error_over_variance() != pytest.approx(error_over_variance(VARIANCE=1), rel=0.01)
