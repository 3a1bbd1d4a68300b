import numpy as np
import pytest
from known import field, lattice, scattered, spherical
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats
from scipy.spatial.distance import cdist
from toolbox import boxes, points, refusal, run, write_raster

from variokrige.core import parse_model

PLACES = np.vstack([scattered(40), lattice(2, step=40) + 25])
VALUES = field(PLACES, 40, nugget=0.1)
MODEL = {"FIELD": "z", "MODEL_TEXT": "nugget(0.1) + spherical(1, 40)"}
GRID = {"EXTENT": "0,100,0,100", "PIXEL_SIZE": 10}


def assert_converges_to_kriging(count, **settings):
    found = run("simulation", "OUTPUT_MEAN", "OUTPUT_STDDEV", REALIZATIONS=count, **settings)
    kriged = run("kriging", "OUTPUT_STDDEV", **settings)
    deviation = kriged.raster("OUTPUT_STDDEV").values
    free = deviation > 0
    errors = (found.raster("OUTPUT_MEAN").values - kriged.raster().values)[free] / deviation[free]
    ratios = found.raster("OUTPUT_STDDEV").values[free] / deviation[free]
    assert np.sqrt(np.mean(errors**2) * count) == pytest.approx(1, abs=0.35)
    assert ratios.mean() == pytest.approx(1, abs=0.03)
    assert np.std(ratios) < 0.1


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"MEAN": 1, "FILTER_NUGGET": True},
        {"SEARCH": 2, "MAX_POINTS": 12, "TREND": 1},
        {"SEARCH": 3, "MAX_POINTS": 12, "TREND": 1, "EXTENT": "0,300,0,100"},
        {"MODEL_TEXT": "power(0.01, exponent=1.5)", "ERROR_FIELD": "e"},
        {"MODEL_TEXT": "exponential(30, 5000) + gaussian(1, 30, azimuth=30, ratio=0.3)"},
    ],
    ids=str,
)
def test_mean_and_variance_converge_to_kriging(more):
    samples = points(PLACES, z=VALUES, e=np.arange(44) % 2 / 3)
    assert_converges_to_kriging(300, **{"INPUT": samples, **MODEL, **GRID, **more})


def test_drift_in_longitude_and_latitude(tmp_path):
    dem = write_raster(
        tmp_path / "dem.tif", scattered(10, dimension=10), (10, 0.2, 0, 61, 0, -0.1), "EPSG:4326"
    )
    samples = points(PLACES / [50, 100] + np.array([10, 60]), "EPSG:4326", z=VALUES)
    assert_converges_to_kriging(
        300, INPUT=samples, FIELD="z", DRIFT=[dem], MODEL_TEXT="spherical(1, 40000)"
    )


@pytest.mark.parametrize(
    "more", [{}, {"MODEL_TEXT": "nugget(0.5) + spherical(0.2, 40)", "FILTER_NUGGET": True}]
)
def test_lognormal_realizations_converge_to_lognormal_kriging(more):
    settings = {"MODEL_TEXT": "spherical(0.2, 40)", "TRANSFORM": 1, "MEAN": 0, **GRID, **more}
    assert_converges_to_kriging(
        400, INPUT=points(PLACES, z=np.exp(VALUES / 2)), FIELD="z", **settings
    )


@pytest.mark.parametrize("more", [{}, {"SEARCH": 3}, {"TRANSFORM": 4}])
def test_realizations_pass_through_the_samples_and_a_seed_repeats(more):
    def bands(seed, count, step=1):
        samples = points(PLACES[::step], z=VALUES[::step])
        return (
            run(
                "simulation",
                "OUTPUT",
                INPUT=samples,
                SEED=seed,
                REALIZATIONS=count,
                **MODEL,
                **GRID,
                **more,
            )
            .raster()
            .bands
        )

    first = bands(1, 3)
    assert_allclose(first[:, [7, 7, 3, 3], [2, 6, 2, 6]], [VALUES[-4:]] * 3, rtol=1e-6)
    assert_array_equal(bands(1, 3), first)
    assert_allclose(bands(1, 5, -1)[:3], first, atol=1e-4)
    assert np.std(bands(2, 3) - first) > 0.5


def test_sample_beside_a_cell_centre_is_honoured():
    samples = points(lattice(3, step=30) + 15.001, z=range(9))
    found = run(
        "simulation", "OUTPUT", INPUT=samples, FIELD="z", MODEL_TEXT="gaussian(1, 30)", **GRID
    ).raster()
    assert_allclose(found.bands[:, 8::-3, 1::3].reshape(10, 9), [range(9)] * 10, atol=2e-3)


def test_unconditional_variogram_converges_across_tiles_and_directions():
    text = "nugget(0.1) + spherical(1, 100, azimuth=30, ratio=0.25)"
    found = run(
        "simulation",
        "OUTPUT",
        MODEL_TEXT=text,
        MEAN=5,
        EXTENT="0,400,0,400",
        PIXEL_SIZE=2,
        REALIZATIONS=30,
    )
    fields = found.raster().bands
    assert fields.mean() == pytest.approx(5, abs=0.05)
    for east, north in ((1, 0), (0, 1), (4, 7), (7, -4), (20, 35)):
        moved = np.roll(fields, (north, -east), axis=(1, 2))
        gamma = np.mean((fields - moved)[:, 40:-40, :-40] ** 2) / 2
        expected = parse_model(text).variogram(
            [2 * np.hypot(east, north)], np.degrees(np.arctan2(east, north))
        )
        assert gamma == pytest.approx(expected[0], rel=0.05)
    assert np.mean(np.diff(fields[:, :, 127:129]) ** 2) == pytest.approx(
        np.mean(np.diff(fields) ** 2), rel=0.1
    )


def test_summaries_blocks_and_zones_follow_the_realizations():
    settings = {
        "INPUT": points(PLACES, z=VALUES),
        **MODEL,
        **GRID,
        "PIXEL_SIZE": 0.625,
        "THRESHOLD": 0.5,
    }
    outputs = "OUTPUT", "OUTPUT_EXCEEDANCE", "OUTPUT_QUANTILES", "OUTPUT_ZONES"
    found = run("simulation", *outputs, ZONES=boxes([(0, 0, 90, 50), (200, 0, 300, 9)]), **settings)
    fields, zones = found.raster().bands, found.table("OUTPUT_ZONES")
    assert_allclose(
        found.raster("OUTPUT_EXCEEDANCE").values, (fields > 0.5).mean(axis=0), atol=1e-6
    )
    assert_allclose(
        found.raster("OUTPUT_QUANTILES").bands,
        [fields.min(axis=0), np.median(fields, axis=0), fields.max(axis=0)],
        atol=1e-6,
    )
    means = fields[:, 80:, :144].mean(axis=(1, 2))
    over = (fields[:, 80:, :144] > 0.5).mean(axis=(1, 2)) * 4500
    expected = [4500, means.mean(), means.std(ddof=1), over.min(), over.mean() / 4500]
    assert_allclose(
        [zones[k][0] for k in ("area", "mean", "mean_sd", "over_q05", "over_share")], expected, 1e-5
    )
    assert "1 zone holds no simulated cell" in found.warned

    small, large = (
        run("simulation", "OUTPUT", BLOCK_SIZE=size, **settings).raster().bands for size in (5, 25)
    )
    assert (small.shape, large.shape) == ((10, 20, 20), (10, 4, 4))
    assert_allclose([small.mean(), large.mean()], fields.mean(), atol=0.005)
    assert large.var() < small.var() < fields.var()
    assert_allclose(large, fields.reshape(10, 4, 40, 4, 40).mean(axis=(2, 4)), atol=0.05)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (GRID, "Give a model"),
        (MODEL, "give an extent"),
        ({**MODEL, **GRID, "TREND": 1}, "no coefficients"),
        ({**MODEL, **GRID, "TRANSFORM": 4}, "needs samples"),
    ],
)
def test_what_needs_samples_says_so(settings, message):
    assert message in refusal("simulation", "OUTPUT", **settings)


def test_zone_past_the_extent_is_counted_and_the_nugget_can_be_filtered():
    zones = boxes([(0, 0, 50, 50), (50, 50, 500, 500)])
    found = run(
        "simulation", "OUTPUT", MODEL_TEXT="nugget(1)", FILTER_NUGGET=True, ZONES=zones, **GRID
    )
    assert "1 zone reaches past" in found.warned
    assert not found.raster().bands.any()


@pytest.mark.parametrize(
    ("model", "variance"),
    [("nugget(2) + spherical(0.2, 100)", 0.125), ("spherical(2, 5) + spherical(0.2, 100)", 0.137)],
)
def test_what_is_finer_than_a_block_averages_out_of_it(model, variance):
    grid = {"EXTENT": "0,1000,0,1000", "PIXEL_SIZE": 50, "BLOCK_SIZE": 50}
    result = run("simulation", "OUTPUT", "OUTPUT_REPORT", MODEL_TEXT=model, **grid)
    assert np.mean(result.raster().bands ** 2) == pytest.approx(variance, rel=0.1)
    assert not result.warned


def test_blocks_converge_to_block_kriging():
    grid = {**GRID, "PIXEL_SIZE": 20, "BLOCK_SIZE": 20}
    model = "nugget(2) + spherical(1, 60)"
    samples = points(PLACES, z=VALUES)
    assert_converges_to_kriging(300, INPUT=samples, FIELD="z", MODEL_TEXT=model, **grid)


@pytest.mark.parametrize(("count", "held"), [(10, 82), (19, 90), (50, 90)])
def test_the_band_holds_what_it_says(count, held):
    settings = {**GRID, "PIXEL_SIZE": 1, "MODEL_TEXT": "nugget(1)", "THRESHOLD": 0}
    result = run("simulation", "OUTPUT_QUANTILES", "OUTPUT_REPORT", REALIZATIONS=count, **settings)
    low, _, high = stats.norm.cdf(result.raster("OUTPUT_QUANTILES").bands)
    assert np.mean(high - low) == pytest.approx(held / 100, abs=0.01)
    assert f"with a probability of {held}%" in result.report
    assert ("only 82%. Give at least 19 realizations" in result.warned) == (count == 10)


def test_too_few_realizations_are_warned_of_only_where_quantiles_are_written():
    assert (
        "too few"
        in run("simulation", "OUTPUT_ZONES", ZONES=boxes([(0, 0, 50, 50)]), **MODEL, **GRID).warned
    )
    assert not run("simulation", "OUTPUT", **MODEL, **GRID).warned


@pytest.mark.parametrize(("more", "is_warned"), [({}, True), ({"BLOCK_SIZE": 10}, False)])
def test_a_zone_of_few_cells_keeps_some_nugget_and_says_so(more, is_warned):
    zones, model = boxes([(0, 0, 20, 20), (0, 0, 100, 100)]), "nugget(2) + spherical(1, 100)"
    result = run(
        "simulation",
        "OUTPUT_ZONES",
        ZONES=zones,
        MODEL_TEXT=model,
        REALIZATIONS=300,
        **GRID,
        **more,
    )
    nodes = lattice(20)
    variance = spherical(cdist(nodes, nodes) / 100).mean() + (2 / 4 if is_warned else 0)
    assert result.table("OUTPUT_ZONES")["mean_sd"][0] ** 2 == pytest.approx(variance, rel=0.2)
    assert ("1 zone holds too few cells" in result.warned) == is_warned


IN_DEPTH = {
    "FIELD": "z",
    "MODEL_TEXT": "nugget(0.1) + spherical(1, 40, vertical_ratio=0.25)",
    "LEVELS": "0,-3,-20",
}


@pytest.mark.parametrize("is_geographic", [False, True])
def test_levels_converge_to_kriging(is_geographic):
    places, settings = np.column_stack([PLACES, -np.arange(44.0) % 9 - 8.5]), {**IN_DEPTH, **GRID}
    samples = points(places, z=VALUES)
    if is_geographic:
        samples = points(places * [1e-5, 1e-5, 1], "EPSG:4326", z=VALUES)
        settings.update(EXTENT="0,0.001,0,0.001", PIXEL_SIZE=0.0002)
    found = run(
        "simulation",
        "OUTPUT_MEAN",
        "OUTPUT_STDDEV",
        "OUTPUT_REPORT",
        INPUT=samples,
        REALIZATIONS=300,
        **settings,
    )
    kriged = run("kriging", "OUTPUT_STDDEV", INPUT=samples, **settings)
    deviation = kriged.raster("OUTPUT_STDDEV").bands
    assert found.raster("OUTPUT_MEAN").names == kriged.raster().names and "<img" in found.html
    assert (
        np.abs((found.raster("OUTPUT_MEAN").bands - kriged.raster().bands) / deviation).max() < 0.25
    )
    assert_allclose(
        (found.raster("OUTPUT_STDDEV").bands / deviation).mean(axis=(1, 2)), 1, atol=0.04
    )


@pytest.mark.parametrize("block_size", [None, 10])
def test_levels_are_correlated_as_the_model_says(block_size):
    zone = boxes([(0, 0, 50, 100)])
    result = run(
        "simulation",
        "OUTPUT",
        "OUTPUT_ZONES",
        **IN_DEPTH,
        **GRID,
        REALIZATIONS=200,
        BLOCK_SIZE=block_size,
        ZONES=zone,
    )
    raster = result.raster()
    assert raster.names[200] == "level -3, realization 1"
    top, near, deep = raster.bands.reshape(3, -1)
    assert np.mean(top * deep) == pytest.approx(0, abs=0.05)
    if block_size:
        assert 0.4 < np.mean(top * near) < spherical(0.3)
    else:
        assert_allclose([np.mean(top * top), np.mean(top * near)], [1.1, spherical(0.3)], atol=0.06)
    zones = result.table("OUTPUT_ZONES")
    # The levels stand for slabs that are 3, 10 and 17 thick.
    mean = np.average(raster.bands[..., :5].reshape(3, -1).mean(axis=1), weights=[3, 10, 17])
    assert_allclose([zones["area"][0], zones["mean"][0]], [5000, mean], atol=1e-6)
