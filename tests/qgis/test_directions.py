"""Values on a cycle, through every algorithm that has the mean group."""

import json
from pathlib import Path

import numpy as np
import pytest
from every import EVERY
from known import field, scattered, turn
from qgis.core import QgsApplication
from scipy.spatial.distance import pdist
from toolbox import boxes, estimates, points, refusal, run

TYPED = {"MODEL_TEXT": "spherical(900, 600)", "CYCLE": 360}


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def wind(seed=0, count=120, spread=40):
    """A layer of directions about north, and 300 other places with the truth there."""
    places = scattered(count + 300, 1000, seed)
    truth = spread * field(places, 600, seed, 0.02) % 360
    return points(places[:count], z=truth[:count]), places[count:], truth[count:]


@pytest.mark.parametrize(
    ("cycle", "ends", "middle"), [(360, [350, 10], 0), (180, [170, 30], 10), (24, [22, 1], 23.5)]
)
def test_midway_is_the_shorter_way_round(cycle, ends, middle):
    samples = points([(0, 0), (100, 0)], z=ends)
    result = estimates(samples, [(50, 0), (0, 0)], **{**TYPED, "CYCLE": cycle})
    assert result.estimate == pytest.approx([middle, ends[0]], abs=1e-9)
    assert result.variance[1] == 0


def test_the_automatic_run_is_near_the_best_possible_and_honest():
    errors, best, variances, inside = [], [], [], []
    for seed in range(3):
        samples, targets, truth = wind(seed)
        result = estimates(samples, targets, CYCLE=360, QUANTILES="0.025,0.975")
        columns = result.table()
        assert ((result.estimate >= 0) & (result.estimate < 360)).all()
        assert not result.warned
        errors.append(turn(result.estimate, truth))
        variances.append(result.variance)
        inside.append((truth - columns["q2_5"]) % 360 <= (columns["q97_5"] - columns["q2_5"]) % 360)
        # The true model, on the angles before they were wrapped.
        unwrapped = turn(0, [feature["z"] for feature in samples.getFeatures()])
        line = points(scattered(420, 1000, seed)[:120], z=unwrapped)
        exact = estimates(line, targets, MODEL_TEXT="nugget(32) + spherical(1600, 600)")
        best.append(turn(exact.estimate, truth))
    assert rms(errors) < 1.08 * rms(best)
    assert np.mean(np.square(errors)) / np.mean(variances) == pytest.approx(1, abs=0.25)
    assert 0.92 < np.mean(inside) < 0.985


def test_a_map_in_single_precision_stays_below_the_cycle():
    samples = points([(0, 0), (100, 0), (0, 100)], z=[359.999999, 359.999999, 200])
    result = run(
        "kriging", INPUT=samples, FIELD="z", EXTENT="-5,105,-5,105", PIXEL_SIZE=10, **TYPED
    )
    assert 0 <= result.raster().values.min() <= result.raster().values.max() < 360
    assert not result.warned


def test_the_model_file_repeats_the_map_and_brings_its_cycle(tmp_path):
    samples, path = wind()[0], str(tmp_path / "wind.json")
    job = {"INPUT": samples, "FIELD": "z"}
    assert run("fitlikelihood", "OUTPUT_REPORT", **job, CYCLE=360, OUTPUT_MODEL=path).report
    assert json.loads(Path(path).read_text())["cycle"] == 360
    direct = run("kriging", "OUTPUT_VARIANCE", "OUTPUT_REPORT", **job, CYCLE=360, PIXEL_SIZE=50)
    again = run("kriging", "OUTPUT_VARIANCE", **job, MODEL=path, PIXEL_SIZE=50)
    for name in ("OUTPUT", "OUTPUT_VARIANCE"):
        assert again.raster(name).values == pytest.approx(direct.raster(name).values, rel=1e-5)
    assert "cycle is that of the model file" in again.log
    assert "cycle of 360" in direct.report
    assert "not fitted with the cycle of 180" in refusal("kriging", **job, MODEL=path, CYCLE=180)
    assert "Known mean" in refusal("kriging", **job, MODEL=path, MEAN=3)
    assert "no meaning on a cycle" in refusal("krigingmean", **job, MODEL=path)
    assert "no meaning on a cycle" in refusal("indicatorkriging", **job, MODEL=path, THRESHOLDS="9")
    run("fitlikelihood", **job, STRUCTURES="spherical", OUTPUT_MODEL=path)
    assert "not fitted with the cycle" in refusal("kriging", **job, MODEL=path, CYCLE=360)


@pytest.mark.parametrize("suffix", ["csv", "gpkg"])
def test_the_variogram_is_that_of_chords_and_its_fit_keeps_the_cycle(tmp_path, suffix):
    places = scattered(80, 1000)
    angles = 60 * field(places, 600) % 360
    job = {"INPUT": points(places, z=angles), "FIELD": "z", "CYCLE": 360}
    table = str(tmp_path / f"lags.{suffix}")
    assert "chord" in run("variogram", "OUTPUT_REPORT", **job, OUTPUT=table).report
    lags = run("variogram", **job, LAG_WIDTH=100, MAX_DISTANCE=100).table()
    steps = np.radians(pdist(angles[:, None]))[pdist(places) <= 100]
    assert lags["gamma"] == pytest.approx([np.degrees(1) ** 2 * np.mean(1 - np.cos(steps))])
    fit = run("fitvariogram", VARIOGRAM=table, STRUCTURES="spherical")
    assert json.loads(Path(fit["OUTPUT_MODEL"]).read_text())["cycle"] == 360


@pytest.mark.parametrize(("method", "count"), [(0, 24), (0, 120), (1, 120), (3, 120), (4, 120)])
def test_cross_validation_does_not_depend_on_where_the_cycle_starts(method, count):
    places = scattered(count + 60, 1000)
    angles, results = 40 * field(places, 600, nugget=0.02), []
    for start in (0, 180):
        values = (angles + start) % 360
        test = {"TEST": points(places[count:], z=values[count:])} if method == 3 else {}
        samples = points(places[:count], z=values[:count])
        outputs = ["OUTPUT_REPORT"] if start == 0 and method == 4 else []
        job = {"FIELD": "z", "CYCLE": 360, "METHOD": method, "FOLDS": 3, **test}
        results.append(run("crossvalidation", *outputs, INPUT=samples, **job))
        assert not outputs or "RMSE" in results[-1].report
    north, south = results
    for score in ("RMSE", "MSSE", "COVERAGE_95", "CRPS"):
        assert north[score] == pytest.approx(south[score], rel=0.02)
    columns = north.table()
    assert 0 <= columns["observed"].min() <= columns["observed"].max() < 360
    assert columns["residual"] == pytest.approx(turn(columns["estimate"], columns["observed"]))
    assert north["RMSE"] == pytest.approx(rms(columns["residual"]))
    assert 0.5 < north["MSSE"] < 1.7 and north["COVERAGE_95"] > 0.84


def test_realizations_pass_through_the_samples_and_spread_as_kriging_says():
    places = np.unique(np.floor(scattered(25, 10)), axis=0) * 100 + 50
    angles = 30 * field(places, 600) % 360
    job = {"INPUT": points(places, z=angles), "FIELD": "z", **TYPED}
    job.update(EXTENT="0,1000,0,1000", PIXEL_SIZE=100)
    outputs = "OUTPUT", "OUTPUT_MEAN", "OUTPUT_STDDEV", "OUTPUT_QUANTILES", "OUTPUT_REPORT"
    simulated = run("simulation", *outputs, **job, REALIZATIONS=300)
    kriged, fields = run("kriging", "OUTPUT_STDDEV", **job), simulated.raster()
    assert 0 <= fields.bands.min() <= fields.bands.max() < 360
    assert [fields.at(*place) for place in places] == pytest.approx(angles, abs=1e-3)
    deviation = kriged.raster("OUTPUT_STDDEV").values
    assert rms(simulated.raster("OUTPUT_STDDEV").values) == pytest.approx(rms(deviation), rel=0.06)
    missed = turn(kriged.raster().values, simulated.raster("OUTPUT_MEAN").values)
    assert rms(missed) < 0.12 * rms(deviation)
    low, _, high = simulated.raster("OUTPUT_QUANTILES").bands
    assert rms(turn(low, high)) == pytest.approx(3.29 * rms(deviation), rel=0.08)
    assert "realizations of directions" in simulated.report


def test_describe_gives_the_mean_direction_and_no_advice_to_set_the_cycle():
    job = {"INPUT": wind()[0], "FIELD": "z"}
    assert "set the cycle" in run("describe", **job).log
    angles = np.radians([feature["z"] for feature in job["INPUT"].getFeatures()])
    result = run("describe", "OUTPUT_REPORT", **job, CYCLE=360)
    assert result["MEAN"] == pytest.approx(np.angle(np.exp(1j * angles).sum(), deg=True) % 360)
    assert result["STDDEV"] < 50
    assert "set the cycle" not in result.log and "mean direction is" in result.report


def test_duplicates_are_averaged_on_the_circle_and_odd_values_are_counted():
    samples = points([(0, 0), (0, 0), (100, 0), (0, 100)], z=[350, 20, -90, 999])
    result = estimates(samples, [(0, 0), (100, 0)], **TYPED)
    assert result.estimate == pytest.approx([5, 270])
    assert "1 value lies outside the cycle" in result.warned
    opposed = points([(0, 0), (0, 0), (100, 0)], z=[90, 270, 0])
    assert "cancel out" in refusal("kriging", INPUT=opposed, FIELD="z", **TYPED)


def test_a_drift_explains_directions_and_a_polygon_gets_their_mean():
    places, slope = scattered(90, 1000), np.random.default_rng(1).uniform(-1, 1, 90)
    angles = (50 * slope + 3 * field(places, 600)) % 360
    samples = points(places[:60], z=angles[:60], slope=slope[:60])
    targets = points(places[60:], slope=slope[60:])
    result = estimates(samples, targets, CYCLE=360, DRIFT_FIELDS=["slope"])
    assert rms(turn(result.estimate, angles[60:])) < 5
    pair = points([(0, 50), (100, 50)], z=[340, 20])
    area = estimates(pair, boxes([(0, 0, 100, 100)]), **TYPED)
    assert abs(turn(0, area.estimate[0])) < 0.5
    assert area.variance[0] < estimates(pair, [(50, 50)], **TYPED).variance[0]


@pytest.mark.parametrize(
    ("name", "setting", "reason"),
    [
        ("kriging", {"TRANSFORM": 1}, "Transform"),
        ("kriging", {"MEAN": 0}, "Known mean"),
        ("kriging", {"LOWER_BOUND": 0}, "Lower bound"),
        ("kriging", {"UPPER_BOUND": 360}, "Upper bound"),
        ("kriging", {"THRESHOLD": 90}, "threshold has no meaning"),
        ("kriging", {"FIELD": "text"}, "censored"),
        ("simulation", {"THRESHOLD": 90}, "threshold has no meaning"),
        ("simulation", {"BLOCK_SIZE": 50}, "Blocks and zones"),
        ("simulation", {"INPUT": None, "FIELD": None}, "which one prevails"),
    ],
)
def test_settings_without_a_meaning_on_a_cycle_are_refused(name, setting, reason):
    samples = points([(0, 0), (100, 0), (0, 100)], z=[350, 10, 20], text=["<5", "10", "20"])
    assert reason in refusal(name, **{"INPUT": samples, "FIELD": "z", **TYPED, **setting})


def test_no_algorithm_ignores_the_cycle(tmp_path):
    takers = {"describe", "variogram", "fitlikelihood", "crossvalidation", "simulation"}
    takers |= {"kriging", "krigingfeatures", "krigingfields"}
    provider = QgsApplication.processingRegistry().providerById("variokrige")
    others = [each.name() for each in provider.algorithms() if each.parameterDefinition("CYCLE")]
    for name in set(others) - takers:
        reason = (
            "cannot be kriged over time" if name == "krigingseries" else "no meaning on a cycle"
        )
        assert reason in refusal(name, **EVERY[name](tmp_path), CYCLE=360)
