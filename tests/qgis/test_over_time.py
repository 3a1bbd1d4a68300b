"""Kriging over time through Processing, and the time field of the other algorithms."""

import json
from datetime import datetime

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsGeometry,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime
from stations import MODEL, dates, krige, records
from toolbox import boxes, lines, points, refusal, run, write_raster

ROWS, VALUES = records(12, 10, kept=0.85)
GRID = {"EXTENT": "0,1000,0,1000", "PIXEL_SIZE": 125}


def long_table(rows=ROWS, values=VALUES, **columns):
    layer = points(rows[:, :2], **{"z": values, "date": dates(rows[:, 2]), **columns})
    return {"INPUT": layer, "FIELD": "z", "TIME_FIELD": "date"}


def at_time(places, time):
    return np.column_stack([places, np.full(len(places), time)])


def test_a_band_for_each_date_equals_the_textbook():
    result = run(
        "krigingseries",
        "OUTPUT_VARIANCE",
        "OUTPUT_REPORT",
        **long_table(),
        **GRID,
        MODEL_TEXT=MODEL,
    )
    estimates, variances = result.raster(), result.raster("OUTPUT_VARIANCE")
    assert estimates.names == variances.names == list(dates(range(10)))
    for day in (0, 6):
        estimate, variance, _ = krige(ROWS, VALUES, at_time(estimates.centres, day))
        assert_allclose(estimates.bands[day].ravel(), estimate, atol=1e-5)
        assert_allclose(variances.bands[day].ravel(), variance, atol=1e-5)
    assert "Lasting effect of place" in result.report and result.html.count("<img") == 4
    assert not result.warned


def test_many_bands_over_several_tiles_and_times_between_the_visits():
    times = "2021-03-01 to 2021-03-10 by 3 hours"
    grid = {**GRID, "PIXEL_SIZE": 1000 / 130}
    raster = run("krigingseries", **long_table(), **grid, MODEL_TEXT=MODEL, TIMES=times).raster()
    assert len(raster.names) == 73 and raster.names[70] == "2021-03-09T18:00:00"
    estimate = krige(ROWS, VALUES, at_time(raster.centres[::97], 8.75))[0]
    assert_allclose(raster.bands[70].ravel()[::97], estimate, atol=1e-5)


def test_a_wide_table_gives_the_same_maps():
    rows, values = records(12, 10)
    values[::7] = np.nan
    names = [f"t{date.replace('-', '_')}" for date in dates(range(10))]
    wide = points(
        rows[::10, :2], name=list("abcdefghijkl"), **dict(zip(names, values.reshape(12, 10).T))
    )
    given = {**GRID, "MODEL_TEXT": MODEL}
    ours = run("krigingseries", "OUTPUT_FILLED", INPUT=wide, FIELDS=names[::-1], **given)
    long = run("krigingseries", **long_table(rows, values), **given)
    assert ours.raster().names == long.raster().names
    assert_allclose(ours.raster().bands, long.raster().bands, atol=1e-6)
    assert "18 values are missing" in ours.log and not ours.warned + long.warned
    assert list(ours.table("OUTPUT_FILLED")) == ["name", "time", "value", "variance", "estimated"]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_filled_table_keeps_what_was_measured_and_marks_the_rest(tmp_path, suffix):
    table = long_table(
        station=[f"at {x}" for x in ROWS[:, 0]], remark=[str(day) for day in ROWS[:, 2]]
    )
    path = str(tmp_path / f"filled{suffix}")
    result = run("krigingseries", **table, **GRID, MODEL_TEXT=MODEL, OUTPUT_FILLED=path)
    filled, layer = result.table("OUTPUT_FILLED"), result.layer("OUTPUT_FILLED")
    assert "remark" not in filled and len(filled["z"]) == 120
    days = [QDate(2021, 3, 1).daysTo(date) for date in filled["date"]]
    rows = np.column_stack(
        [[list(each.geometry().asPoint()) for each in layer.getFeatures()], days]
    )
    assert list(filled["station"]) == [f"at {x}" for x in rows[:, 0]]
    is_gap = filled["estimated"] == 1
    assert_allclose(np.sort(filled["z"][~is_gap]), np.sort(VALUES))
    estimate, variance, _ = krige(ROWS, VALUES, rows[is_gap])
    assert_allclose(
        [filled["z"][is_gap], filled["variance"][is_gap]], [estimate, variance], atol=1e-7
    )


@pytest.mark.parametrize("times", ["", "2021-03-04"])
def test_netcdf_has_a_time_axis(tmp_path, times):
    path = str(tmp_path / "maps.nc")
    run("krigingseries", **long_table(), **GRID, MODEL_TEXT=MODEL, TIMES=times, OUTPUT=path)
    root = gdal.OpenEx(path, gdal.OF_MULTIDIM_RASTER).GetRootGroup()
    axis = root.OpenMDArray("time")
    assert axis.GetUnit() == "days since 1970-01-01 00:00:00"
    assert np.frombuffer(axis.Read(), float).tolist() == (
        [18690] if times else list(range(18687, 18697))
    )
    assert root.OpenMDArray("value").GetDimensions()[0].GetName() == "time"


def test_the_layer_has_one_colour_scale_and_plays_where_qgis_can():
    loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    result = run("krigingseries", **long_table(), **GRID, MODEL_TEXT=MODEL, OUTPUT=loaded)
    layer, bands = QgsRasterLayer(result["OUTPUT"]), result.raster().bands
    details = result.context.layerToLoadOnCompletionDetails(result["OUTPUT"])
    details.postProcessor().postProcessLayer(layer, result.context, None)
    span = layer.renderer().classificationMin(), layer.renderer().classificationMax()
    assert span[0] <= bands.min() and bands.max() <= span[1]
    assert np.ptp(span) < 1.2 * np.ptp(bands)
    assert layer.temporalProperties().isActive() == (Qgis.QGIS_VERSION_INT >= 33800)
    if layer.temporalProperties().isActive():
        ranges = layer.temporalProperties().fixedRangePerBand()
        assert len(ranges) == 10 and ranges[4].begin().date() == QDate(2021, 3, 4)


@pytest.mark.parametrize(
    ("kind", "cell"),
    [
        ("date", lambda day: QDate(2021, 3, 1 + day)),
        ("datetime", lambda day: QDateTime(QDate(2021, 3, 1 + day), QTime(0, 0))),
        ("integer", lambda day: 20210301 + day),
        ("string", lambda day: f"{datetime(2021, 3, 1 + day):%d %b %Y}"),
    ],
)
def test_every_kind_of_time_field(kind, cell):
    layer = QgsVectorLayer(f"Point?crs=EPSG:32632&field=z:double&field=t:{kind}", "layer", "memory")
    for (x, y, day), value in zip([*ROWS.tolist(), (5, 5, None)], [*VALUES.tolist(), 1.0]):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(f"Point({x} {y})"))
        feature.setAttributes([value, None if day is None else cell(int(day))])
        layer.dataProvider().addFeature(feature)
    result = run("krigingseries", INPUT=layer, FIELD="z", TIME_FIELD="t", **GRID, MODEL_TEXT=MODEL)
    assert result.raster().names == list(dates(range(10)))
    assert "1 of" in result.warned and 'no value of "t"' in result.warned


def test_an_ambiguous_date_is_refused_until_its_order_is_given():
    table = {
        **long_table(date=[f"{day + 1:02.0f}/03/2021" for day in ROWS[:, 2]]),
        **GRID,
        "MODEL_TEXT": MODEL,
    }
    assert "is ambiguous" in refusal("krigingseries", **table)
    assert run("krigingseries", **table, DATE_ORDER=0).raster().names[1] == "2021-03-02"


def test_the_automatic_model_goes_through_its_file_and_its_text(tmp_path):
    table, path = long_table(values=np.exp(VALUES / 2)), str(tmp_path / "model.json")
    automatic = run("krigingseries", "OUTPUT_VARIANCE", "OUTPUT_REPORT", **table, **GRID)
    assert "amounts" in automatic.report and automatic.raster().bands.min() >= 0
    fit = run("fitlikelihood", "OUTPUT_REPORT", **table, OUTPUT_MODEL=path)
    assert fit["MODEL_TEXT"] == automatic["MODEL_TEXT"] and "Interaction" in fit.report
    again = run("krigingseries", "OUTPUT_VARIANCE", **table, **GRID, MODEL=path)
    for name in ("OUTPUT", "OUTPUT_VARIANCE"):
        assert_allclose(again.raster(name).bands, automatic.raster(name).bands, rtol=1e-6)
    typed = run("krigingseries", **table, **GRID, MODEL_TEXT=fit["MODEL_TEXT"])
    assert "contradict" not in typed.warned

    one_day = long_table(ROWS[ROWS[:, 2] == 0], VALUES[ROWS[:, 2] == 0])
    assert "at any one time" in run("kriging", **one_day, **GRID, MODEL=path).log
    assert "over time" in refusal("definemodel", SILL=1, RANGE=5, MODEL=path)
    assert "plain numbers" in refusal("krigingseries", **long_table(date=ROWS[:, 2]), MODEL=path)
    stored = json.loads((tmp_path / "model.json").read_text())
    stored["over_time"]["model"] = MODEL
    (tmp_path / "model.json").write_text(json.dumps(stored))
    assert "has been edited" in run("krigingseries", **table, **GRID, MODEL=path).warned


def test_drift_season_and_logarithm_together(tmp_path):
    heights = np.random.default_rng(0).uniform(0, 10, (8, 8))
    drift = write_raster(tmp_path / "dem.tif", heights, (0, 125, 0, 1000, 0, -125))

    def columns(rows):
        height = heights[((1000 - rows[:, 1]) // 125).astype(int), (rows[:, 0] // 125).astype(int)]
        phase = 2 * np.pi * rows[:, 2] / 7
        return np.column_stack([np.ones(len(rows)), height, np.sin(phase), np.cos(phase)])

    scores = VALUES + columns(ROWS) @ [0, 0.3, 2, 0]
    table = long_table(values=np.exp(scores))
    settings = {"DRIFT": [drift], "SEASON": 7, "TRANSFORM": 1, "MODEL_TEXT": MODEL}
    raster = run("krigingseries", **table, **GRID, **settings).raster()
    estimate, variance, lagrange = krige(ROWS, scores, at_time(raster.centres, 4), columns)
    assert_allclose(raster.bands[4].ravel(), np.exp(estimate + variance / 2 + lagrange), rtol=1e-5)


def test_features_at_their_own_times():
    targets = np.array([[100, 200, 2], [*ROWS[0, :2], 30], [5, 5, 0.0]])
    layer = points(targets[:, :2], date=[*dates(targets[:2, 2]), None])
    result = run(
        "krigingfeatures",
        "OUTPUT_REPORT",
        **long_table(),
        TARGETS=layer,
        MODEL_TEXT=MODEL,
        QUANTILES="0.5",
    )
    estimate, variance, _ = krige(ROWS, VALUES, targets[:2])
    table = result.table()
    assert_allclose([table["q50"][:2], table["variance"][:2]], [estimate, variance], atol=1e-7)
    assert np.isnan(table["estimate"][2]) and "radius" not in result.warned
    assert " no time" in result.report and "outside the record" in result.warned
    for layer, problem in (
        (points([[1, 1]]), 'no field "date"'),
        (points([[1, 1]], date=[3]), "Give both dates"),
    ):
        assert problem in refusal(
            "krigingfeatures", **long_table(), TARGETS=layer, MODEL_TEXT=MODEL
        )


@pytest.mark.parametrize(
    "more", [{"MODEL_TEXT": MODEL}, {"MODEL_TEXT": MODEL, "LOWER_BOUND": 0}, {"TRANSFORM": 1}, {}]
)
def test_a_polygon_and_a_block_are_the_mean_of_their_points(more):
    given = {**long_table(values=np.exp(VALUES / 2)), **more}
    square = boxes([(0, 0, 500, 500)], date=["2021-03-04"])
    polygon = run("krigingfeatures", **given, TARGETS=square).table()
    grid = {"EXTENT": "0,500,0,500", "TIMES": "2021-03-04"}
    cells = run("krigingseries", "OUTPUT_VARIANCE", **given, **grid, PIXEL_SIZE=500 / 16)
    block = run(
        "krigingseries",
        "OUTPUT_VARIANCE",
        **given,
        **grid,
        PIXEL_SIZE=500,
        BLOCK_SIZE=500,
        BLOCK_POINTS=16,
    )
    assert_allclose(
        [polygon["estimate"][0], block.raster().values[0, 0]],
        cells.raster().values.mean(),
        rtol=1e-5,
    )
    assert polygon["variance"][0] == pytest.approx(
        block.raster("OUTPUT_VARIANCE").values[0, 0], rel=1e-5
    )
    assert polygon["variance"][0] < cells.raster("OUTPUT_VARIANCE").values.mean() / 3


@pytest.mark.parametrize(
    ("method", "question"),
    [
        (0, "Whole stations"),
        (1, "Whole stations"),
        (2, "Whole stations"),
        (4, "Whole stations"),
        (5, "Runs of 3"),
    ],
)
def test_validation_says_which_question_it_answers(method, question):
    result = run(
        "crossvalidation", "OUTPUT_REPORT", **long_table(), MODEL_TEXT=MODEL, METHOD=method, FOLDS=3
    )
    table = result.table()
    assert question in result.report and len(table["residual"]) == len(ROWS)
    if method < 5:
        out = table["fold"] == 1 if "fold" in table else ROWS[:, 0] == ROWS[0, 0]
        assert not np.isin(ROWS[out, 0], ROWS[~out, 0]).any()
        assert_allclose(
            table["estimate"][out], krige(ROWS[~out], VALUES[~out], ROWS[out])[0], atol=1e-7
        )


def test_validation_on_a_test_layer_and_with_refits():
    seen, test = long_table(ROWS[5:], VALUES[5:]), long_table(ROWS[:5], VALUES[:5])["INPUT"]
    table = run("crossvalidation", **seen, MODEL_TEXT=MODEL, METHOD=3, TEST=test).table()
    assert_allclose(
        [table["estimate"], table["variance"]], krige(ROWS[5:], VALUES[5:], ROWS[:5])[:2], atol=1e-7
    )
    refitted = run("crossvalidation", **long_table(), METHOD=1, FOLDS=2, REFIT=True)
    assert "fitted again" in refitted.log and refitted["RMSE"] < VALUES.std()


def test_variogram_table_has_time_lags_and_fits_as_one_time(tmp_path):
    rows, values = records(30, 30)
    result = run(
        "variogram",
        "OUTPUT_REPORT",
        **long_table(rows, values),
        TIME_LAGS=3,
        OUTPUT=str(tmp_path / "lags.csv"),
    )
    table = {
        name: column.astype(float)
        for name, column in result.table().items()
        if name in ("gamma", "distance", "time_lag")
    }
    (gamma,) = table["gamma"][(table["distance"] == 0) & (table["time_lag"] == 1)]
    assert gamma == pytest.approx(np.mean(np.diff(values.reshape(30, 30)) ** 2) / 2)
    assert set(table["time_lag"]) == {0, 1, 2, 3} and "Time lag" in result.report
    assert "at time lag 0" in run("fitvariogram", VARIOGRAM=result["OUTPUT"]).warned


def test_one_place_is_a_time_series():
    rows, values = records(1, 60, kept=0.9)
    table = long_table(rows, values)
    result = run(
        "krigingseries", "OUTPUT_FILLED", "OUTPUT_REPORT", **table, TIMES="2021-03-01 to 2021-04-29"
    )
    assert result.table("OUTPUT_FILLED")["estimated"].sum() == 60 - len(rows)
    assert "only one station" in result.report and result.raster().values.size <= 4
    assert "gaps in time are tested" in run("crossvalidation", "OUTPUT_REPORT", **table).report
    assert not run("variogram", "OUTPUT_REPORT", **table).table()["distance"].any()


def test_repeats_censored_values_bounds_and_barriers():
    rows = np.vstack([ROWS, ROWS[:2]])
    values = np.exp(np.r_[VALUES, VALUES[:2] + 0.1] / 3)
    table = long_table(rows, [f"{value:.3f}" if value > 0.5 else "<0.5" for value in values])
    wall = lines([[(500, -100), (500, 700)]])
    result = run(
        "krigingseries",
        "OUTPUT_FILLED",
        "OUTPUT_REPORT",
        **table,
        **GRID,
        LOWER_BOUND=0,
        BARRIERS=wall,
    )
    assert "2 samples have the place and time of another" in result.report
    assert "Censored values are inferred" in result.warned and result.raster().bands.min() >= 0
    filled = result.table("OUTPUT_FILLED")
    assert (filled["estimated"] == 0).sum() == (np.exp(VALUES / 3) > 0.5).sum()
    assert "Remove them" in refusal("krigingseries", **table, DUPLICATES=2)
    assert np.isfinite(run("krigingseries", **table, **GRID, DUPLICATES=1).raster().bands).all()


@pytest.mark.parametrize(
    ("name", "settings", "problem"),
    [
        ("krigingseries", {"TIME_FIELD": None}, "either a value field"),
        ("krigingseries", {"FIELDS": ["z"]}, "either a value field"),
        ("krigingseries", {"MODEL_TEXT": "spherical(1, 300)"}, "says nothing of time"),
        ("simulation", {"TIME_FIELD": None, "TIMES": "7"}, "need a time field"),
        ("krigingseries", {"CYCLE": 360}, "Directions cannot"),
        ("krigingseries", {"TIMES": "2021-01-01 to 2050-01-01"}, "over 5,000 times"),
        ("krigingseries", {"TIMES": "7"}, "give dates"),
        ("crossvalidation", {"TIME_FIELD": None, "METHOD": 5}, "need a time field"),
        ("fitlikelihood", {"TIME_FIELD": None, "SEASON": 365}, "needs a time field"),
        ("fitlikelihood", {"STRUCTURES": "spherical"}, "put it in space"),
        ("variogram", {"AZIMUTHS": "0,90"}, "all directions together"),
    ],
)
def test_what_has_no_meaning_is_refused(name, settings, problem):
    assert problem in refusal(name, **{**long_table(), **settings})


def test_a_bad_date_is_named_with_its_feature():
    table = long_table(date=[*dates(ROWS[:3, 2]), "2021-02-30", *dates(ROWS[4:, 2])])
    assert '"2021-02-30" at feature 4' in refusal("krigingseries", **table)


@pytest.mark.parametrize("crs", ["EPSG:32632", "EPSG:4326"])
def test_wells_that_are_located_anew_at_each_visit_validate_as_stations(crs):
    rows, values = records(25, 20)
    fixes = rows[:, :2] + np.random.default_rng(0).normal(0, 2, (len(rows), 2))
    unit = 111_000 if crs == "EPSG:4326" else 1
    exact, anew = (
        run(
            "crossvalidation",
            INPUT=points(places / unit, crs, z=values, day=rows[:, 2]),
            FIELD="z",
            TIME_FIELD="day",
            MODEL_TEXT=MODEL,
        )
        for places in (rows[:, :2], fixes)
    )
    assert "500 visits seem to be of 25 stations" in anew.warned
    assert "Stations: 25." in anew.log
    assert anew["RMSE"] == pytest.approx(exact["RMSE"], rel=0.01)


def test_wandering_places_that_cannot_be_joined_draw_a_warning():
    rows = ROWS * (1000, 1000, 1) + np.random.default_rng(0).normal(0, 300, ROWS.shape) * (1, 1, 0)
    warned = run("crossvalidation", **long_table(rows), MODEL_TEXT=MODEL).warned
    assert "Each counts as a station of its own" in warned


def test_a_value_field_named_variance_keeps_its_values():
    inputs = {**long_table(variance=VALUES), "FIELD": "variance"}
    table = run("krigingseries", "OUTPUT_FILLED", **inputs, **GRID, MODEL_TEXT=MODEL).table(
        "OUTPUT_FILLED"
    )
    assert_allclose(np.sort(table["value"][table["estimated"] == 0]), np.sort(VALUES))


def test_distances_over_time_have_their_unit():
    report = run("variogram", "OUTPUT_REPORT", **long_table()).report
    assert " metres" in report.partition("Lag classes")[2].partition("Log")[0]
