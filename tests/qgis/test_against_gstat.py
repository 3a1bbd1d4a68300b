import numpy as np
import pytest
from known import MEUSE_MODEL, table, xy
from numpy.testing import assert_allclose
from toolbox import estimates, points, run

LAGS = {"MAX_DISTANCE": 1500.5, "LAGS": 15}
VARIOGRAMS = {
    "matheron": {},
    "cressie": {"ESTIMATOR": 1},
    "directional": {"AZIMUTHS": "30,120"},
    "residual": {"DRIFT_FIELDS": ["dist"]},
}
NEAREST = {"SEARCH": 2, "MAX_POINTS": 24}
KRIGING = {
    "ordinary": {},
    "simple": {"MEAN": 5.9},
    "linear_trend": {"TREND": 1},
    "drift": {"DRIFT_FIELDS": ["dist"]},
    "trend_and_drift": {"TREND": 1, "DRIFT_FIELDS": ["dist"]},
    "nearest": NEAREST,
    "nearest_drift": {**NEAREST, "DRIFT_FIELDS": ["dist"]},
    "nested_anisotropic": {},
    "gaussian": {},
    "circular": {},
    "matern": {},
    "power": {},
}


@pytest.fixture
def targets():
    known = table("gstat/targets")
    return points(xy(known), "EPSG:28992", dist=known["dist"])


@pytest.mark.parametrize("case", VARIOGRAMS)
def test_variogram(meuse, case):
    found = run("variogram", INPUT=meuse, FIELD="z", **LAGS, **VARIOGRAMS[case]).table()
    expected = table("gstat/variograms", case=case)
    for name in ("distance", "gamma", "pairs"):
        assert_allclose(found[name], expected[name], rtol=1e-6)
    azimuth = expected["azimuth"] if case == "directional" else np.nan
    assert_allclose(found["azimuth"], azimuth)


@pytest.mark.parametrize(
    ("short", "family"), [("Sph", "spherical"), ("Exp", "exponential"), ("Cir", "circular")]
)
def test_fit_is_no_worse(meuse, short, family):
    lags = run("variogram", INPUT=meuse, FIELD="z", **LAGS)
    fit = run("fitvariogram", VARIOGRAM=lags.layer(), STRUCTURES=f"nugget + {family}")
    expected = table("gstat/fits", family=short)
    assert 0.9 < fit["WEIGHTED_SSE"] / expected["weighted_sse"][0] <= 1 + 1e-6
    assert fit["PARTIAL_SILL"] == pytest.approx(expected["sill"][0], rel=0.03)


@pytest.mark.parametrize("case", KRIGING)
def test_kriging(meuse, targets, case):
    expected = table("gstat/kriging", case=case)
    found = estimates(meuse, targets, MODEL_TEXT=str(expected["model"][0]), **KRIGING[case])
    assert_allclose(found.estimate, expected["estimate"], rtol=1e-6)
    assert_allclose(found.variance, expected["variance"], rtol=1e-6)


def test_kriging_to_a_raster(meuse):
    grid = {"EXTENT": "178440,181560,329600,333760", "PIXEL_SIZE": 40}
    found = run(
        "kriging", "OUTPUT_VARIANCE", INPUT=meuse, FIELD="z", MODEL_TEXT=MEUSE_MODEL, **grid
    )
    expected = table("gstat/kriging", case="ordinary")
    for output, name in (("OUTPUT", "estimate"), ("OUTPUT_VARIANCE", "variance")):
        raster = found.raster(output)
        assert_allclose([raster.at(*place) for place in xy(expected)], expected[name], rtol=1e-6)


@pytest.mark.parametrize("search", [{}, {"SEARCH": 2, "MAX_POINTS": 200}])
def test_leave_one_out(meuse, search):
    settings = {"MODEL_TEXT": MEUSE_MODEL, "DRIFT_FIELDS": ["dist"], **search}
    found = run("crossvalidation", INPUT=meuse, FIELD="z", **settings).table()
    expected = table("gstat/leave_one_out")
    for name in ("observed", "estimate", "variance"):
        assert_allclose(found[name], expected[name], rtol=1e-6)
    assert_allclose(found["residual"], expected["observed"] - expected["estimate"], atol=1e-6)
