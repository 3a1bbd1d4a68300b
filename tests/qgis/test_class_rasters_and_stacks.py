"""Class rasters and stacks of bands, through every tool that takes a drift."""

from types import SimpleNamespace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal
from scipy.ndimage import gaussian_filter
from scipy.spatial.distance import cdist
from toolbox import boxes, estimates, points, refusal, run, write_raster

SIDE, PLACING = 40, (500_000, 10, 0, 5_000_400, 0, -10)
EFFECTS = {10: 0.0, 20: 6.0, 30: -3.0, 40: 3.0, 50: -6.0, 90: 4.0}
NAMES = {10: "wood", 20: "crop", 30: "fen", 40: "heath", 50: "town", 90: "sand"}
MODEL = "nugget(0.02) + matern(0.25, 120, smoothness=2.5)"


def smooth(random, width):
    field = gaussian_filter(random.standard_normal((SIDE, SIDE)), width, mode="wrap")
    return (field - field.mean()) / field.std()


def write_stack(path, bands):
    first = gdal.Open(write_raster(path.with_name("first.tif"), bands[0], PLACING))
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), SIDE, SIDE, len(bands), gdal.GDT_Float64
    )
    dataset.SetGeoTransform(first.GetGeoTransform())
    dataset.SetProjection(first.GetProjection())
    dataset.WriteRaster(0, 0, SIDE, SIDE, np.array(bands).tobytes())
    return str(path)


@pytest.fixture(scope="module")
def land(tmp_path_factory):
    """70 samples of z, which follows the cover, and of y, which follows bands 3 and 8 of 24.

    The class 90 fills the north-western 80 m, and has no sample. Band 24 equals band 3.
    """
    folder, random = tmp_path_factory.mktemp("land"), np.random.default_rng(5)
    row, column = np.indices((SIDE, SIDE)).reshape(2, -1)
    centres = np.column_stack([500_005.0 + 10 * column, 5_000_395.0 - 10 * row])
    codes = 10 + 10 * (cdist(centres, random.permutation(centres)[:20]).argmin(axis=1) % 5)
    codes[(row < 8) & (column < 8)] = 90
    bands = [smooth(random, 2) for _ in range(23)]
    bands.append(bands[2])
    field = 0.5 * smooth(random, 4).ravel() + random.normal(0, 0.14, SIDE**2)
    z = 20 + field + [EFFECTS[code] for code in codes]
    y = 20 + field + (2 * bands[2] - 1.5 * bands[7]).ravel()
    rows = random.choice(np.flatnonzero(codes != 90), 70, replace=False)
    columns = {
        "z": z,
        "y": y,
        "both": y + z - field - 20,
        "code": codes,
        "b3": bands[2].ravel(),
        "use": np.array([NAMES[code] for code in codes]),
    }

    def layer(rows):
        return points(centres[rows], **{name: each[rows] for name, each in columns.items()})

    def raster(name, values, **options):
        return write_raster(folder / f"{name}.tif", values.reshape(SIDE, SIDE), PLACING, **options)

    return SimpleNamespace(
        **columns,
        centres=centres,
        rows=rows,
        bands=bands,
        layer=layer,
        raster=raster,
        samples=layer(rows),
        cover=raster("cover", codes, kind=gdal.GDT_Byte),
        stack=write_stack(folder / "stack.tif", bands),
    )


def everything(land, **more):
    return {
        "INPUT": land.samples,
        "FIELD": "both",
        "DRIFT": [land.stack],
        "DRIFT_BANDS": 1,
        "DRIFT_CLASSES": [land.cover],
        **more,
    }


def rmse(errors):
    return np.sqrt(np.mean(np.square(errors)))


def test_a_class_raster_maps_as_well_as_indicators_and_flags_the_unsampled_class(land):
    given = {"INPUT": land.samples, "FIELD": "z", "TEMPLATE": land.cover}
    outputs = "OUTPUT_VARIANCE", "OUTPUT_EXTRAPOLATION", "OUTPUT_REPORT"
    result = run("kriging", *outputs, DRIFT_CLASSES=[land.cover], DRIFT_INTERPOLATION=1, **given)
    indicators = [land.raster(f"is{code}", land.code == code) for code in (20, 30, 40, 50)]
    by_hand = run("kriging", DRIFT=indicators, **given)
    unsampled = land.code == 90
    errors, hand_errors = (each.raster().values.ravel() - land.z for each in (result, by_hand))
    assert rmse(errors[~unsampled]) < 1.05 * rmse(hand_errors[~unsampled])
    assert (result.raster("OUTPUT_EXTRAPOLATION").values.ravel() == unsampled).all()
    deviation = np.sqrt(result.raster("OUTPUT_VARIANCE").values.ravel())
    assert deviation[unsampled].min() > 5 * deviation[~unsampled].max()
    assert (np.abs(errors) < 2 * deviation)[unsampled].all()
    assert (
        'class 90 of "cover"' in result.warned and "64 of the cells lie in a class" in result.warned
    )
    table = result.report.partition("Effects of classes")[2].partition("Standard error")[2].split()
    average = np.mean([EFFECTS[code] for code in land.code[land.rows]])
    for code, count, effect, _ in np.array(table[:20], float).reshape(5, 4):
        assert count == (land.code[land.rows] == code).sum()
        assert effect == pytest.approx(EFFECTS[code] - average, abs=0.4)


def test_a_stack_maps_as_well_as_its_two_bands_and_its_file_repeats_the_map(land):
    given = {"INPUT": land.samples, "FIELD": "y", "TEMPLATE": land.cover}
    stack = {"DRIFT": [land.stack], "DRIFT_BANDS": 1, **given}
    result = run("kriging", "OUTPUT_REPORT", "OUTPUT_MODEL", **stack)
    two = run("kriging", DRIFT=[land.raster(f"b{i}", land.bands[i]) for i in (2, 7)], **given)
    mapped = result.raster().values.ravel()
    assert rmse(mapped - land.y) < 1.3 * rmse(two.raster().values.ravel() - land.y)
    for text in (result.log, result.report):
        assert "does: stack band 3, stack band 8, stack band 24." in text
    assert "only the first" not in result.log
    again = run("kriging", MODEL=result["OUTPUT_MODEL"], **stack)
    assert_allclose(again.raster().values.ravel(), mapped, rtol=1e-6)


def test_describe_says_what_to_set(land):
    def warned(*rasters, **more):
        return run("describe", INPUT=land.samples, FIELD="z", DRIFT=list(rasters), **more).warned

    assert "DRIFT_CLASSES" in warned(land.cover)
    assert "DRIFT_BANDS" in warned(land.stack)
    # The automatic run weighs many drifts by itself.
    many = [land.raster(f"b{i}", land.bands[i]) for i in range(6)]
    assert "DRIFT_BANDS" in warned(*many, DRIFT_SHAPE=1) and "DRIFT_BANDS" not in warned(*many)
    for metres in (3, 200):
        heights = np.round(metres * smooth(np.random.default_rng(0), 6))
        assert "DRIFT" not in warned(land.raster(f"dem{metres}", heights, kind=gdal.GDT_Int16))


def test_fields_of_text_or_codes_stand_for_the_raster(land):
    targets = land.layer(np.arange(0, SIDE**2, 37))
    given = {"MODEL_TEXT": MODEL, "DRIFT_FIELDS": ["b3"]}
    by_raster = estimates(land.samples, targets, DRIFT_CLASSES=[land.cover], **given)
    for classes in (
        {"CLASS_FIELDS": ["use"]},
        {"CLASS_FIELDS": ["code"], "DRIFT_CLASSES": [land.cover]},
        {"CLASS_FIELDS": ["use"], "DRIFT": [land.raster("b3", land.b3)]},
    ):
        result = estimates(land.samples, targets, **classes, **given)
        assert_allclose(result.estimate, by_raster.estimate, rtol=1e-7)
        assert_allclose(result.variance, by_raster.variance, rtol=1e-6, atol=1e-9)
    assert 'class sand of "use"' in result.warned


@pytest.mark.parametrize("search", [1, 2, 3, 4])
def test_blocks_and_polygons_take_the_shares_of_classes(land, search):
    given = everything(land, MODEL_TEXT=MODEL, SEARCH=search, DRIFT_INTERPOLATION=search % 2)
    corners = [(x, y) for x in range(80, 400, 80) for y in range(0, 400, 80)]
    truth = [
        land.both.reshape(SIDE, SIDE)[32 - y // 10 :, x // 10 :][:8, :8].mean() for x, y in corners
    ]
    corners = np.add(corners, (500_000, 5_000_000))
    polygons = boxes(np.hstack([corners, corners + 80]))
    for targets in (
        {"TARGETS": polygons},
        {"TARGETS": points(corners + 40), "BLOCK_SIZE": 80, "BLOCK_POINTS": 8},
    ):
        table = run("krigingfeatures", **given, **targets).table()
        errors = table["estimate"] - truth
        assert rmse(errors) < 0.25 < 0.15 * np.std(truth)
        assert 0.4 < rmse(errors / np.sqrt(table["variance"])) < 1.8


def test_polygons_take_their_class_from_a_field(land):
    square = (500_200, 5_000_200, 500_240, 5_000_240)
    targets = boxes([square] * 3, use=["crop", "town", None])
    result = estimates(land.samples, targets, CLASS_FIELDS=["use"], MODEL_TEXT=MODEL)
    assert result.estimate[0] - result.estimate[1] == pytest.approx(12, abs=0.5)
    assert np.isnan(result.estimate[2]) and "no drift value" in result.warned


@pytest.mark.parametrize("search", [1, 2])
def test_realizations_spread_as_kriging_says(land, search):
    given = everything(land, MODEL_TEXT=MODEL, SEARCH=search, TEMPLATE=land.cover)
    kriged = run("kriging", "OUTPUT_VARIANCE", **given)
    result = run("simulation", "OUTPUT", "OUTPUT_REPORT", REALIZATIONS=150, **given)
    fields, variance = result.raster().bands, kriged.raster("OUTPUT_VARIANCE").values
    is_open, unsampled = variance > 0, land.code.reshape(SIDE, SIDE) == 90
    misses = (fields.mean(axis=0) - kriged.raster().values)[is_open]
    assert rmse(misses / np.sqrt(variance[is_open])) < 0.2
    for cells in (is_open & ~unsampled, unsampled):
        assert np.mean(fields.var(axis=0)[cells] / variance[cells]) == pytest.approx(1, abs=0.2)
    assert "Against the data" in result.report


@pytest.mark.parametrize("method", range(5))
def test_cross_validation_tells_the_true_error(land, method):
    test = land.layer(np.flatnonzero(land.code != 90)[::9])
    given = everything(land, MODEL_TEXT=MODEL, METHOD=method, FOLDS=5, TEST=test)
    result = run("crossvalidation", **given)
    assert 0.2 < result["RMSE"] < 0.2 * land.both.std()
    assert result["COVERAGE_95"] > 0.85
    assert "weighed without the tested samples" in result.log


def test_the_variogram_and_the_fits_are_those_of_the_residuals(land):
    given = everything(land)
    assert run("variogram", **given).table()["gamma"].max() < 0.6 < 0.1 * land.both.var()
    fit = run("fitlikelihood", "OUTPUT_REPORT", STRUCTURES="nugget + gaussian", **given)
    assert 0.1 < fit["NUGGET"] + fit["PARTIAL_SILL"] < 0.6
    assert "Effects of classes" in fit.report and "Drift bands" in fit.report
    described = run("describe", "OUTPUT_REPORT", **given)
    assert "stack band 8" in described.report and "stack band 9" not in described.report


def test_what_has_no_meaning_is_refused(land):
    given = {"INPUT": land.samples, "FIELD": "z", "MODEL_TEXT": MODEL}
    cover, blurred = [land.cover], [land.raster("blurred", land.code + land.b3)]
    for problem, settings in {
        "whole numbers": {"DRIFT_CLASSES": blurred},
        "Give a class raster": {"CLASS_FIELDS": ["use"]},
        "holds text": {"DRIFT_CLASSES": cover, "CLASS_FIELDS": ["use"]},
        "but 2 class fields": {"DRIFT_CLASSES": cover, "CLASS_FIELDS": ["code", "use"]},
        "known mean": {"DRIFT_CLASSES": cover, "MEAN": 20},
        "Give a drift raster": {"DRIFT_CLASSES": cover, "DRIFT_FIELDS": ["b3"]},
        "24 drift bands but 1": {"DRIFT": [land.stack], "DRIFT_BANDS": 1, "DRIFT_FIELDS": ["b3"]},
        "120 drift bands": {"DRIFT": [land.stack] * 5, "DRIFT_BANDS": 1},
    }.items():
        assert problem in refusal("kriging", **given, **settings)
    bare = points(land.centres[:3])
    assert "give the classes" in refusal(
        "krigingfeatures", TARGETS=bare, CLASS_FIELDS=["use"], **given
    )
    assert "have no map" in refusal(
        "krigingmean", "OUTPUT_COEFFICIENTS", DRIFT_CLASSES=cover, **given
    )
