"""Non-detects and bounds, through every algorithm that takes them."""

import numpy as np
import pytest
from known import field, scattered
from numpy.testing import assert_allclose
from toolbox import boxes, estimates, points, refusal, run

PLACES = scattered(520, 1000)
SAMPLED, TARGETS = PLACES[:120], PLACES[120:]
SCORES = field(PLACES, 400, nugget=0.05)
ARSENIC, TRUE_ARSENIC = np.split(np.exp(SCORES).round(4), [120])
COVER, TRUE_COVER = np.split((50 + 65 * SCORES).clip(0, 100), [120])
LIMITS = np.resize([0.5, 2.0], 120)
IS_BELOW = ARSENIC < LIMITS
REPORTED = np.where(IS_BELOW, LIMITS, ARSENIC)
TEXTS = [f"<{z:g}" if below else f"{z:.4f}" for z, below in zip(REPORTED, IS_BELOW)]
PERCENT = {"LOWER_BOUND": 0, "UPPER_BOUND": 100}


def rmse(estimate, truth):
    return np.sqrt(np.mean((estimate - truth) ** 2))


def non_detects(**settings):
    return {"INPUT": points(SAMPLED, z=TEXTS), "FIELD": "z", **settings}


def cover(**settings):
    return {"INPUT": points(SAMPLED, z=COVER), "FIELD": "z", **PERCENT, **settings}


@pytest.mark.parametrize("settings", [{}, {"TRANSFORM": 1}, {"TRANSFORM": 4}])
def test_non_detects_beat_half_the_limit(settings):
    ours = estimates(points(SAMPLED, z=TEXTS), TARGETS, **settings)
    halved = points(SAMPLED, z=np.where(IS_BELOW, LIMITS / 2, ARSENIC))
    usual = estimates(halved, TARGETS, **settings)
    assert f"{IS_BELOW.sum()} values are below a limit" in ours.log
    assert not ours.warned
    errors = [rmse(np.log(each.estimate), np.log(TRUE_ARSENIC)) for each in (ours, usual)]
    assert errors[0] < 0.97 * errors[1]


@pytest.mark.parametrize("marks", [("U", ""), ("<", "="), (1, 0), ("ND", None)])
def test_a_column_of_flags_equals_the_signs(marks):
    layer = points(
        SAMPLED, z=REPORTED, flag=[marks[0] if below else marks[1] for below in IS_BELOW]
    )
    model = {"MODEL_TEXT": "nugget(0.05) + spherical(1, 400)", "TRANSFORM": 1}
    flagged = estimates(layer, TARGETS, CENSORED_FIELD="flag", **model)
    assert_allclose(
        flagged.estimate, estimates(points(SAMPLED, z=TEXTS), TARGETS, **model).estimate
    )


def test_what_cannot_be_read_is_named():
    assert "as in <0.1" in refusal(
        "kriging", INPUT=points(SAMPLED[:3], z=["1", "ND", "2"]), FIELD="z"
    )
    layer = points(SAMPLED[:3], z=[1, 2, 3], flag=["U", "R", ""])
    assert '"R" at feature 2' in refusal("kriging", INPUT=layer, FIELD="z", CENSORED_FIELD="flag")
    layer = points(SAMPLED, z=[None, *ARSENIC[1:]], flag=["U"] + [""] * 119)
    assert (
        "biases the map. Enter"
        in run("describe", INPUT=layer, FIELD="z", CENSORED_FIELD="flag").warned
    )


def test_an_imported_file_keeps_its_non_detects(tmp_path):
    rows = [f"{x:.1f};{y:.1f};{text}".replace(".", ",") for (x, y), text in zip(SAMPLED, TEXTS)]
    (tmp_path / "lab.csv").write_text("\n".join(["x;y;z", *rows]))
    imported = run("importsamples", INPUT=str(tmp_path / "lab.csv"), CRS="EPSG:32632")
    described = run("describe", "OUTPUT_REPORT", INPUT=imported.layer(), FIELD="z")
    assert f"{IS_BELOW.sum()} values are censored" in described.report
    assert described["MAXIMUM"] == pytest.approx(ARSENIC.max())


def test_the_variogram_and_the_fit_are_near_those_of_the_hidden_values():
    whole = {"INPUT": points(SAMPLED, z=ARSENIC), "FIELD": "z", "TRANSFORM": 1}
    ours, hidden = (
        run("variogram", **given).table()["gamma"] for given in (non_detects(TRANSFORM=1), whole)
    )
    assert_allclose(ours.mean(), hidden.mean(), rtol=0.3)
    fit = run("fitlikelihood", **non_detects(TRANSFORM=1, STRUCTURES="nugget + spherical"))
    assert 250 < fit["RANGE"] < 600
    assert fit["NUGGET"] < 0.25 * fit["PARTIAL_SILL"]


@pytest.mark.parametrize("method", [0, 1, 4])
def test_cross_validation_marks_the_censored_samples(method):
    result = run("crossvalidation", **non_detects(METHOD=method, TRANSFORM=1))
    assert (result.table()["censored"] == IS_BELOW).all()
    assert 0.88 < result["COVERAGE_95"] <= 1


def test_realizations_vary_below_a_limit_and_pass_through_measured_values():
    places = np.unique(SAMPLED // 25, axis=0, return_index=True)
    centres, rows = places[0] * 25 + 12.5, places[1]
    result = run(
        "simulation",
        INPUT=points(centres, z=np.array(TEXTS)[rows]),
        FIELD="z",
        EXTENT="0,1000,0,1000",
        PIXEL_SIZE=25,
        REALIZATIONS=20,
        OUTPUT="TEMPORARY_OUTPUT",
    )
    column, row = places[0].astype(int).T
    at_samples, is_below = result.raster().bands[:, 39 - row, column], IS_BELOW[rows]
    assert_allclose(at_samples[:, ~is_below], [ARSENIC[rows][~is_below]] * 20, rtol=1e-5)
    assert (at_samples[:, is_below] <= LIMITS[rows][is_below] * (1 + 1e-5)).all()
    assert (at_samples[:, is_below].std(axis=0) > 0).all()


def test_indicator_kriging_uses_a_limit_where_it_decides():
    grid = {"PIXEL_SIZE": 50, "THRESHOLDS": "2,4"}
    ours = run("indicatorkriging", **non_detects(**grid))
    hidden = run("indicatorkriging", INPUT=points(SAMPLED, z=ARSENIC), FIELD="z", **grid)
    assert_allclose(ours.raster().bands, hidden.raster().bands, atol=1e-6)
    undecided = run("indicatorkriging", **non_detects(PIXEL_SIZE=50, THRESHOLDS="1"))
    assert "does not tell" in undecided.warned


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("deterministic", {"PIXEL_SIZE": 50}),
        ("factorialkriging", {"PIXEL_SIZE": 50}),
        ("kriging", {"PIXEL_SIZE": 50, "BLOCK_SIZE": 50, "TRANSFORM": 0, "SEARCH": 2}),
        ("variogramcloud", {}),
        ("changeofsupport", {"BLOCK_SIZE": 50}),
    ],
)
def test_other_algorithms_say_that_they_infer_them(name, settings):
    assert "inferred from its limit" in run(name, **non_detects(**settings)).log


def test_bounds_beat_clipping_and_hold_the_quantiles():
    layer = points(SAMPLED, z=COVER)
    ours = estimates(layer, TARGETS, QUANTILES="0.05,0.95", THRESHOLD=100, **PERCENT)
    clipped = estimates(layer, TARGETS).estimate.clip(0, 100)
    assert rmse(ours.estimate, TRUE_COVER) <= rmse(clipped, TRUE_COVER)
    table = ours.table()
    for name in ("estimate", "q5", "q95"):
        assert 0 <= table[name].min() <= table[name].max() <= 100
    assert np.mean((table["q5"] <= TRUE_COVER) & (table["q95"] >= TRUE_COVER)) > 0.88
    assert (table["exceedance"] == 0).all()
    assert not ours.warned


@pytest.mark.parametrize("block", [None, 100])
def test_realizations_keep_the_bounds_and_the_share_on_them(block):
    settings = cover(PIXEL_SIZE=25, BLOCK_SIZE=block, OUTPUT="TEMPORARY_OUTPUT")
    result = run("simulation", "OUTPUT_REPORT", **settings)
    values = result.raster().bands
    assert 0 <= np.nanmin(values) <= np.nanmax(values) <= 100
    assert abs(np.nanmean(values) - TRUE_COVER.mean()) < 5
    assert block or abs(np.mean(values == 100) - np.mean(TRUE_COVER == 100)) < 0.06
    assert "Realizations" in result.report or "realizations" in result.report


def test_unconditional_fields_are_cut_off():
    settings = {"MODEL_TEXT": "spherical(1, 5)", "EXTENT": "0,100,0,100 [EPSG:32632]"}
    result = run("simulation", "OUTPUT", PIXEL_SIZE=2, LOWER_BOUND=0, **settings)
    assert abs(np.mean(result.raster().bands == 0) - 0.5) < 0.03


def test_polygons_and_cokriging_keep_the_bounds():
    areas = boxes([(x, y, x + 200, y + 200) for x in range(0, 1000, 200) for y in (0, 400, 800)])
    means = estimates(points(SAMPLED, z=COVER), areas, **PERCENT).estimate
    secondary = points(TARGETS[:150], w=SCORES[120:270])
    result = run("cokriging", **cover(SECONDARY=secondary, SECONDARY_FIELDS=["w"], PIXEL_SIZE=50))
    for values in (means, result.raster().values):
        assert 0 <= values.min() < 25 < 75 < values.max() <= 100


def test_the_model_file_repeats_the_bounded_map(tmp_path):
    path, layer = str(tmp_path / "cover.json"), points(SAMPLED, z=COVER)
    first = estimates(layer, TARGETS, OUTPUT_MODEL=path, **PERCENT)
    again = estimates(layer, TARGETS, MODEL=path)
    assert_allclose([again.estimate, again.variance], [first.estimate, first.variance], atol=1e-9)
    assert "bounds are those of the model file" in again.log


@pytest.mark.parametrize("method", [0, 2])
def test_cross_validation_scores_the_measured_values(method):
    result = run("crossvalidation", **cover(METHOD=method))
    table = result.table()
    assert_allclose(table["observed"], COVER)
    assert 0 <= table["estimate"].min() <= table["estimate"].max() <= 100
    assert result["COVERAGE_95"] > 0.9


def test_non_detects_and_bounds_together():
    texts = ["<10" if value < 10 else f"{value:.2f}" for value in COVER]
    result = estimates(points(SAMPLED, z=texts), TARGETS, **PERCENT)
    assert 0 <= result.estimate.min() <= result.estimate.max() <= 100
    known = estimates(points(SAMPLED, z=COVER), TARGETS, **PERCENT)
    assert rmse(result.estimate, TRUE_COVER) < 1.1 * rmse(known.estimate, TRUE_COVER)


def test_bounds_without_meaning_are_refused():
    assert "beyond the bounds" in refusal("kriging", **cover(UPPER_BOUND=90))
    assert "not below" in refusal("kriging", **cover(UPPER_BOUND=0))
    assert "no such sum" in refusal("factorialkriging", **cover())


def test_describe_says_what_to_set():
    layer = points(
        SAMPLED, z=COVER, bare=100 - COVER, wind=SCORES[:120] * 40 % 360, q=["U", ""] * 60
    )
    report = run("describe", "OUTPUT_REPORT", INPUT=layer, FIELD="z").report
    assert "upper bound to 100" in report
    assert "z, bare add up to 100" in report
    assert 'Field "q" looks like flags' in report
    assert "cycle to 360" in run("describe", INPUT=layer, FIELD="wind").log
    bounded = run("describe", **cover())
    assert "upper bound to" not in bounded.log
    assert (bounded["MINIMUM"], bounded["MAXIMUM"]) == (0, 100)
