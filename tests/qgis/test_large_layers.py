"""Reading by columns and writing in a stream make large layers fast, and change no result."""

import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
)

from variokrige.algorithms.layers import features, vector_file
from variokrige.algorithms.layers import source as point_file
from variokrige.algorithms.layers.features import read_points
from variokrige.algorithms.layers.source import snapshot_of
from variokrige.algorithms.layers.vector_output import source_shapes
from variokrige.core import Feedback, VariokrigeError
from variokrige.core.base.messages import Cancelled

from ..support.toolbox import Log, estimates, points, run, shapes

needs_columns = pytest.mark.skipif(
    int(gdal.VersionInfo()) < 3_06_02_00, reason="This GDAL cannot read columns."
)
FIELDS = {"real": ogr.OFTReal, "whole": ogr.OFTInteger, "long": ogr.OFTInteger64}
KINDS = {"": ogr.wkbPoint, "Z": ogr.wkbPoint25D, "M": ogr.wkbPointM, "ZM": ogr.wkbPointZM}


def write(path, kind="", count=20, gaps=False):
    """Point i lies at i, -i, 2i and has the values i/4, i and 2^40 + i; "text" holds i."""
    driver = "GPKG" if path.suffix == ".gpkg" else "ESRI Shapefile"
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    options = ["SPATIAL_INDEX=NO"]
    layer = dataset.CreateLayer("a", geom_type=KINDS[kind], options=options)
    for name, field_type in {"text": ogr.OFTString, **FIELDS}.items():
        layer.CreateField(ogr.FieldDefn(name, field_type))
    layer.StartTransaction()
    for i in range(count):
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, cell in enumerate([str(i), i / 4, i, 2**40 + i]):
            if not (gaps and i % 7 == index + 1):
                feature.SetField(index, str(cell))
        if not (gaps and i % 5 == 3):
            place = " ".join(map(str, [i, -i, 2 * i, 3 * i][: 2 + len(kind)]))
            feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT {kind} ({place})"))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def snapshot(layer):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    return snapshot_of(layer, QgsCoordinateTransformContext())


def assert_as_by_feature(source, names):
    found = read_points(source, names, Feedback())
    expected = read_points(replace(source, file=""), names, Feedback())
    np.testing.assert_array_equal(found.ids, expected.ids)
    np.testing.assert_array_equal(found.places, expected.places)
    np.testing.assert_array_equal(found.columns(names), expected.columns(names))
    return found


@needs_columns
@pytest.mark.parametrize("suffix", ["shp", "gpkg"])
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("gaps", [False, True])
def test_columns_equal_features(tmp_path, monkeypatch, suffix, kind, gaps):
    source = snapshot(write(tmp_path / f"a.{suffix}", kind, gaps=gaps))
    assert_as_by_feature(source, ["long", "REAL", "whole"])
    assert_as_by_feature(source, [])
    monkeypatch.delattr(features, "_read_by_feature")
    found = read_points(source, ["real"], Feedback())
    assert found.places[6].tolist() == pytest.approx(
        [6, -6, 12 if "Z" in kind else np.nan], nan_ok=True
    )
    assert found.numbers["real"][6] == pytest.approx(1.5)
    assert np.isnan(found.places[3, 0]) == np.isnan(found.numbers["real"][2]) == gaps


@needs_columns
def test_geopackage_stream_with_a_race_is_avoided(tmp_path, monkeypatch):
    path = write(tmp_path / "a.gpkg")
    ogr.Open(path, update=1).ExecuteSQL("DELETE FROM a WHERE fid IN (3, 7)")
    stream, asked = ogr.Layer.GetArrowStreamAsNumPy, []

    def watched(layer):
        asked.append(gdal.GetConfigOption("OGR_GPKG_STREAM_BASE_IMPL"))
        return stream(layer)

    monkeypatch.setattr(ogr.Layer, "GetArrowStreamAsNumPy", watched)
    monkeypatch.setattr(gdal, "VersionInfo", lambda: "3110300")
    assert len(assert_as_by_feature(snapshot(path), list(FIELDS)).ids) == 18
    assert asked == ["YES"]
    assert gdal.GetConfigOption("OGR_GPKG_STREAM_BASE_IMPL") is None


@needs_columns
def test_columns_come_in_batches_that_can_be_cancelled(tmp_path, monkeypatch):
    path = write(tmp_path / "a.gpkg", count=70_000, gaps=True)
    source = snapshot(f"{path}|layername=a")
    assert_as_by_feature(source, list(FIELDS))
    monkeypatch.delattr(features, "_read_by_feature")

    class Cancelling(Feedback):
        has_begun = False

        def progress(self, fraction):
            self.has_begun = True

        def cancelled(self):
            return self.has_begun

    with pytest.raises(Cancelled):
        read_points(source, ["real"], Cancelling())


@pytest.mark.parametrize("suffix", ["shp", "gpkg"])
def test_filters_selections_and_edits_count(tmp_path, suffix):
    layer = QgsVectorLayer(write(tmp_path / f"a.{suffix}"))
    ids = sorted(feature.id() for feature in layer.getFeatures())

    def wholes(source, name="whole"):
        return sorted(read_points(source, [name], Feedback()).numbers[name].tolist())

    assert wholes(snapshot(layer), "text") == list(range(20))
    assert wholes(replace(snapshot(layer), selection=frozenset(ids[3:5]))) == [3, 4]
    assert wholes(replace(snapshot(layer), limit=2)) == [0, 1]
    layer.setSubsetString("whole > 17")
    assert wholes(snapshot(layer)) == [18, 19]
    layer.setSubsetString("")
    layer.startEditing()
    layer.changeAttributeValue(ids[0], layer.fields().lookupField("whole"), 99)
    layer.changeGeometry(ids[0], QgsGeometry.fromWkt("Point (7 8)"))
    assert wholes(snapshot(layer)) == [*range(1, 20), 99]
    layer.deleteFeature(ids[5])
    assert layer.commitChanges()
    found = assert_as_by_feature(snapshot(layer), ["whole"])
    assert found.numbers["whole"].tolist() == [99, 1, 2, 3, 4, *range(6, 20)]
    assert found.places[0, :2].tolist() == [7, 8]


@pytest.mark.parametrize("wkt", ["POINT Z (1 2 3)", "MULTIPOINT (1 2, 3 4)", "POINT EMPTY"])
def test_geometry_of_another_kind_than_its_layer(tmp_path, wkt):
    path = write(tmp_path / "a.gpkg")
    header = b"GP\x00\x01\x00\x00\x00\x00"
    blob = header + bytes(ogr.CreateGeometryFromWkt(wkt).ExportToIsoWkb(ogr.wkbNDR))
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE a SET geom = ? WHERE fid = 4", [blob])
    assert_as_by_feature(snapshot(path), ["real", "fid"])
    assert_as_by_feature(snapshot(path), ["real"])


@pytest.mark.parametrize("count", [19, 21])
def test_file_whose_count_is_out_of_date(tmp_path, count):
    source = snapshot(write(tmp_path / "a.gpkg"))
    source = replace(source, count=count)
    assert len(assert_as_by_feature(source, ["real"]).ids) == 20


def test_gdal_built_for_another_numpy(tmp_path, monkeypatch):
    def failing(*_):
        raise ImportError("numpy.core.multiarray failed to import")

    monkeypatch.setattr(ogr.Layer, "GetArrowStreamAsNumPy", failing, raising=False)
    source = snapshot(write(tmp_path / "a.shp"))
    assert point_file.read_point_file(source, ["real"], Feedback()) is None
    assert len(assert_as_by_feature(source, ["real"]).ids) == 20


def test_features_follow_the_ids_whatever_order_they_come_in():
    source = snapshot(points([[0, 0], [1, 1], [2, 2]], name=["a", "b", "c"]))
    found = source_shapes(source, np.array([3, 1, 2]), Feedback()).features
    assert [feature[0] for feature in found] == ["c", "a", "b"]
    with pytest.raises(VariokrigeError, match="Feature 4 .* is gone"):
        list(source_shapes(source, np.array([1, 4]), Feedback()).features)


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "a.gpkg", "a.shp"])
def test_targets_keep_their_own_fields_and_gaps(tmp_path, output):
    samples = points([[0, 0], [9, 0], [0, 9]], z=[1, 2, 3])
    wkts = ["MultiPoint (9 0, 0 0)", None, "MultiPoint (0 9)"]
    targets = shapes("MultiPoint", wkts, name=["a", "b", None])
    output = str(tmp_path / output) if "." in output else output
    result = estimates(samples, targets, MODEL_TEXT="exponential(1, 5)", OUTPUT=output)
    assert result.table()["name"].tolist() == ["a", "a", "b", None]
    assert result.estimate == pytest.approx([2, 1, np.nan, 3], nan_ok=True)


@pytest.mark.parametrize("output", ["out.gpkg", "batch.gpkg", "a.gpkg|layername=b ç"])
@pytest.mark.parametrize("crs", ["EPSG:32632", ""])
def test_keys_survive_writing_in_batches(tmp_path, monkeypatch, output, crs):
    monkeypatch.setattr(vector_file, "_ROWS_AT_FIRST", 4)
    monkeypatch.setattr(vector_file, "_ROWS_AT_A_TIME", 3)
    path = write(tmp_path / "a.gpkg", "Z", gaps=True)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE a SET fid = 100 * fid")
    targets = QgsVectorLayer(f"{path}|layername=a")
    targets.setCrs(QgsCoordinateReferenceSystem(crs))
    samples = points([[0, 0], [9, 0], [0, 9]], crs, z=[1, 2, 3])
    model = {"MODEL_TEXT": "exponential(1, 5)"}
    written = estimates(samples, targets, **model, OUTPUT=str(tmp_path / output))
    assert written.table()["fid"].tolist() == list(range(100, 2001, 100))
    in_memory = estimates(samples, targets, **model)
    for name, column in in_memory.table().items():
        np.testing.assert_array_equal(written.table()[name], column)
    (last,) = written.layer().getFeatures(QgsRectangle(18.5, -99, 99, 0))
    assert last.geometry().asWkt().replace(" Z", "Z") == "PointZ (19 -19 38)"
    names = {file.name for file in tmp_path.glob("*.gpkg")}
    assert names == {"a.gpkg", output.partition("|")[0]}


def test_parts_of_multipoints_get_new_keys_in_batches(tmp_path, monkeypatch):
    monkeypatch.setattr(vector_file, "_ROWS_AT_FIRST", 3)
    monkeypatch.setattr(vector_file, "_ROWS_AT_A_TIME", 2)
    path = str(tmp_path / "a.gpkg")
    targets = QgsVectorLayer("MultiPoint?crs=EPSG:32632&field=fid:integer", "a", "memory")
    for key in (7, 8, 9):
        feature = QgsFeature(targets.fields())
        feature.setAttributes([key])
        feature.setGeometry(QgsGeometry.fromWkt("MultiPoint (9 0, 0 0)"))
        targets.dataProvider().addFeature(feature)
    samples = points([[0, 0], [9, 0], [0, 9]], z=[1, 2, 3])
    result = estimates(samples, targets, MODEL_TEXT="exponential(1, 5)", OUTPUT=path)
    assert result.table()["fid"].tolist() == [1, 2, 3, 4, 5, 6]
    assert result.estimate == pytest.approx([2, 1] * 3)


def test_progress_of_an_import_has_no_long_jump(tmp_path):
    rows = "".join(f"{1000 + i},{500 + i % 9},{i / 7}\n" for i in range(20_000))
    (tmp_path / "in.csv").write_text("x,y,z\n" + rows)
    log, percents = Log(), [0]
    log.progressChanged.connect(percents.append)
    run("importsamples", INPUT=str(tmp_path / "in.csv"), log=log)
    assert np.diff(percents).min() >= 0 and np.diff(percents).max() < 10
