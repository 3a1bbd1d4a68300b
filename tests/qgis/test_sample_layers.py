from functools import cache

import numpy as np
import pytest
from known import field, lattice, scattered
from numpy.testing import assert_allclose, assert_array_equal
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject
from toolbox import estimates, points, refusal, run, shapes

MODEL = {"MODEL_TEXT": "spherical(1, 30)"}
CORNERS = [[0, 0], [10, 0], [0, 10], [10, 10]]


@pytest.mark.parametrize("gap", [0, 1e-9])
@pytest.mark.parametrize(
    "search", [{}, *({"SEARCH": s, "MAX_POINTS": n} for s in (2, 3) for n in (1, 2, 3, 4))]
)
def test_duplicates_are_averaged(gap, search):
    samples = points([[0, 0], [gap, 0], [10, 0], [0, 10]], z=[1, 3, 5, 7])
    found = estimates(samples, lattice(11), **MODEL, **search)
    assert found.estimate[0] == 2
    assert np.isfinite(found.estimate).all()
    assert "1 sample lies at the place of another" in found.warned


def test_duplicates_can_stop_the_run_or_be_kept():
    samples = points([[0, 0], [0, 0], [50, 0]], z=[1, 3, 8])
    assert "features 1 and 2" in refusal("kriging", INPUT=samples, FIELD="z", DUPLICATES=2, **MODEL)
    assert estimates(
        samples, [[9, 9]], DUPLICATES=1, MODEL_TEXT="nugget(1)"
    ).estimate == pytest.approx(4)
    kept = estimates(samples, [[0, 0]], DUPLICATES=1, **MODEL)
    assert 1 < kept.estimate[0] < 4
    assert "nugget" in kept.warned


@pytest.mark.parametrize("missing", [None, float("nan"), float("inf")])
def test_missing_value_is_never_zero(missing):
    found = run(
        "kriging",
        "OUTPUT_REPORT",
        INPUT=points([*CORNERS, [5, 5]], z=[5, 5, 5, 5, missing]),
        FIELD="z",
    )
    assert (found.raster().values == 5).all()
    assert "1 of 5 features" in found.report
    assert "do not vary" in found.report


def test_empty_geometries_are_counted():
    samples = shapes("Point", ["Point(1 1)", None, "Point EMPTY", "Point(9 9)"], z=[5, 0, 0, 5])
    found = estimates(samples, [[0, 0]], **MODEL)
    assert found.estimate == 5
    assert "2 of 4 features" in found.warned


def test_text_field_is_read_as_numbers():
    cells = ["1,5", "2.5", " 3 ", "1e-3", "NA", "MISS", ""]
    found = estimates(points(lattice(7, 1), z=cells), lattice(4, 1), **MODEL)
    assert_array_equal(found.estimate, [1.5, 2.5, 3, 0.001])
    assert "3 of 7 features" in found.warned


@pytest.mark.parametrize("text", ["0.1-0.5", "1,234"])
def test_doubtful_text_names_its_feature(text):
    message = refusal("describe", INPUT=points(CORNERS, z=["1", "2", text, "4"]), FIELD="z")
    assert f'"{text}" at feature 3' in message


@pytest.mark.parametrize("mark", [-9999, -999.9])
def test_missing_value_mark_is_named(mark):
    values = np.r_[np.linspace(0, 50, 29), mark]
    found = run("variogram", INPUT=points(scattered(30), z=values), FIELD="z")
    assert f'"z" is {mark} at 1 sample' in found.warned


@pytest.mark.parametrize("count", [1, 2, 5])
def test_few_samples_need_a_given_model(count):
    samples = {"INPUT": points(scattered(count), z=np.arange(count) + 1.0), "FIELD": "z"}
    found = run("kriging", "OUTPUT_REPORT", **samples, **MODEL)
    assert 0.9 < found.raster().values.min() <= found.raster().values.max() < count + 0.1
    assert "Ordinary kriging" in found.report
    assert "at least 6 samples" in refusal("kriging", **samples)


def test_no_samples():
    assert "has no features" in refusal("kriging", INPUT=points(np.empty((0, 2)), z=[]), FIELD="z")


@pytest.mark.parametrize("direction", [(1, 0), (0, 1), (3, 4)])
@pytest.mark.parametrize("trend", [None, 1])
def test_transect(direction, trend):
    along = np.arange(40.0)
    samples = points(along[:, None] * direction, z=np.sin(along / 5))
    found = estimates(samples, [np.multiply(direction, 10.5)], TREND=trend)
    assert found.estimate == pytest.approx(np.sin(2.1), abs=0.01)
    assert np.isfinite(run("kriging", INPUT=samples, FIELD="z", TREND=trend).raster().values).all()


@pytest.mark.parametrize(
    ("kind", "wkts", "values"),
    [
        ("MultiPoint", ["MultiPoint((0 0),(0 9))", "MultiPoint((9 0))"], [1, 4]),
        ("PointZ", ["PointZ(0 0 70)", "PointZ(0 9 -5)", "PointZ(9 0 3)"], [1, 1, 4]),
        ("PointM", ["PointM(0 0 70)", "PointM(0 9 -5)", "PointM(9 0 3)"], [1, 1, 4]),
    ],
)
def test_every_kind_of_point(kind, wkts, values):
    layer = shapes(kind, wkts, z=values)
    assert_array_equal(estimates(layer, layer, **MODEL).estimate, [1, 1, 4])


def test_value_from_z():
    samples = points([[0, 0, 70], [9, 9, 30]])
    assert estimates(samples, [[0, 9]], FIELD=None, USE_Z=True, **MODEL).estimate == pytest.approx(
        50
    )


def test_filter_and_selection():
    layer = QgsProject.instance().addMapLayer(points(CORNERS, z=[1, 2, 3, 100]))
    layer.selectByIds([1, 2])
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert run("describe", INPUT=selected, FIELD="z")["MEAN"] == 1.5
    layer.setSubsetString("z < 50")
    assert run("describe", INPUT=layer, FIELD="z")["MEAN"] == 2


def test_table_points_to_the_importer():
    assert "importsamples" in refusal("kriging", INPUT=shapes("None", [None], z=[1]), FIELD="z")


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp"])
def test_existing_fields_are_kept(name, tmp_path):
    targets = points([[0, 0]], estimate=[77], variance_of_old=[88])
    output = {"OUTPUT": str(tmp_path / name)}
    found = run(
        "krigingfeatures",
        INPUT=points(CORNERS, z=[1, 2, 3, 4]),
        FIELD="z",
        TARGETS=targets,
        **MODEL,
        **output,
    )
    columns = found.table()
    columns.pop("fid", None)
    assert [column[0] for column in columns.values()] == [77, 88, 1, 0]
    assert 'already a field "estimate"' in found.warned


@cache
def kriged_at_scale(extent, offset, size):
    places = scattered(70, 1)
    samples = points(places * extent + offset, "", z=field(places, 0.5, nugget=0.05) * size)
    found = run("kriging", "OUTPUT_VARIANCE", INPUT=samples, FIELD="z")
    return found.raster().values / size, found.raster("OUTPUT_VARIANCE").values / size**2


@pytest.mark.parametrize(
    ("extent", "offset", "size"), [(0.01, 0, 1e-9), (1e6, 0, 1e9), (100, 6e6, 1), (0.01, 6e6, 1e9)]
)
def test_scale_and_offset_give_the_same_map(extent, offset, size):
    assert_allclose(kriged_at_scale(extent, offset, size), kriged_at_scale(100, 0, 1), atol=2e-3)
