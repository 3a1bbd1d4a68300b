"""A vector layer's features as they were when a run began, and reading a file's by columns."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from typing import TYPE_CHECKING, Literal

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import advance, silent
from ..framework.compat import GdalFailure, gdal_errors, gdal_option, none_if_null
from .crs import defined_crs

if TYPE_CHECKING:
    from numpy.typing import NDArray

DRIVERS = ("ESRI Shapefile", "GPKG")
# The columns come as an Arrow stream. That of GDAL 3.6.0 and 3.6.1 is not to be trusted.
_FIRST_GDAL_VERSION = 3_06_02_00
# Before this, a GeoPackage's own stream shares memory with a thread that may still be writing to
# it (OSGeo/gdal#12935). GDAL's general stream has no thread.
_FIRST_SAFE_GEOPACKAGE_STREAM = 3_11_04_00
_NUMBER_TYPES = (ogr.OFTReal, ogr.OFTInteger, ogr.OFTInteger64)
GeometryKind = Literal["point", "line", "polygon", "none", "other"]


class _Irregular(Exception):
    """The file holds something that is better left to QGIS."""


def read_point_file(
    source: FeatureSource, fields: Sequence[str], feedback: Feedback
) -> tuple[Rows, Array, Array] | None:
    """The features' ids (n,), their x, y and z (n, 3), and the `fields` (n, fields).

    What is missing is NaN. Returns None if the source is no whole file, if a field is not numeric,
    if a geometry is of another kind than the layer's, or if this installation cannot read columns.
    """
    version = int(gdal.VersionInfo())
    is_whole = source.file and source.selection is None and source.limit is None
    if not is_whole or version < _FIRST_GDAL_VERSION:
        return None
    fields = [source.fields.at(source.field_index(name)).name() for name in fields]
    is_general = "YES" if version < _FIRST_SAFE_GEOPACKAGE_STREAM else "NO"
    # GDAL's bridge to numpy does not import if it was built for another numpy.
    with suppress(_Irregular, GdalFailure, ImportError, KeyError):
        with gdal_errors(), gdal_option("OGR_GPKG_STREAM_BASE_IMPL", is_general):
            ids, places, numbers = zip(*_batches(source, fields, feedback))
        return np.concatenate(ids), np.vstack(places), np.vstack(numbers)
    return None


def _batches(
    source: FeatureSource, fields: Sequence[str], feedback: Feedback
) -> Iterator[tuple[Rows, Array, Array]]:
    dataset = gdal.OpenEx(source.file, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, list(DRIVERS))
    try:
        if not source.table and dataset.GetLayerCount() != 1:
            raise _Irregular
        layer = dataset.GetLayerByName(source.table) if source.table else dataset.GetLayer(0)
        _select_fields(layer, fields)
        stream, done = layer.GetArrowStreamAsNumPy(), 0
        while (batch := stream.GetNextRecordBatch()) is not None:
            advance(feedback, min(done / source.count, 1))
            ids = np.array(batch[layer.GetFIDColumn() or "OGC_FID"], np.int64)
            places = _places(batch[layer.GetGeometryColumn() or "wkb_geometry"], source.wkb_type)
            numbers = [np.ma.filled(batch[name].astype(float), np.nan) for name in fields]
            yield ids, places, np.column_stack([places[:, :0], *numbers])
            done += len(ids)
        if done != source.count:
            raise _Irregular
    finally:
        # In this order, since each refers to the next. An error's traceback would keep them open.
        batch = stream = layer = dataset = None


def _select_fields(layer: ogr.Layer | None, fields: Sequence[str]) -> None:
    """Has the layer skip all other fields. The `fields` must hold plain numbers."""
    if layer is None:
        raise _Irregular
    numeric = {
        field.GetName()
        for field in layer.schema
        if field.GetType() in _NUMBER_TYPES and field.GetSubType() == ogr.OFSTNone
    }
    others = [field.GetName() for field in layer.schema if field.GetName() not in fields]
    # A name in an unknown encoding cannot be given back to GDAL.
    if not numeric.issuperset(fields) or not all(
        isinstance(name, str) and name.isprintable() for name in others
    ):
        raise _Irregular
    layer.SetIgnoredFields(others)


def _places(geometries: NDArray[np.generic], wkb_type: QgsWkbTypes.Type) -> Array:
    """The x, y and z (n, 3) of points in well-known binary, with NaN for None."""
    has_z, has_m = QgsWkbTypes.hasZ(wkb_type), QgsWkbTypes.hasM(wkb_type)
    axes = 2 + has_z + has_m
    record = np.dtype([("byte_order", "u1"), ("kind", "<u4"), ("place", "<f8", axes)])
    little_endian, kind = 1, 1 + 1000 * has_z + 2000 * has_m
    nowhere = np.array((little_endian, kind, np.nan), record).tobytes()
    cells = [nowhere if cell is None else cell for cell in geometries.tolist()]
    if set(map(len, cells)) - {record.itemsize}:
        raise _Irregular
    points = np.frombuffer(b"".join(cells), record)
    if (points["byte_order"] != little_endian).any() or (points["kind"] != kind).any():
        raise _Irregular
    places = np.full((len(points), 3), np.nan)
    places[:, : 2 + has_z] = points["place"][:, : 2 + has_z]
    return places


@dataclass(frozen=True)
class FeatureSource:
    """A snapshot that any thread may read, and that outlives its layer. Get one from `snapshot_of`.

    `reader` fetches the features from the layer's provider, or is a copy of them. With a
    `selection` of ids or a `limit`, the snapshot has only those features. `file` is set if the
    layer is just the single points in a file: those of its `table`, or of its only one. The field
    at `key_index`, if any, is a GeoPackage's key.
    """

    name: str
    crs: QgsCoordinateReferenceSystem
    wkb_type: QgsWkbTypes.Type
    fields: QgsFields
    count: int
    transform_context: QgsCoordinateTransformContext
    reader: QgsVectorLayerFeatureSource | tuple[QgsFeature, ...]
    selection: frozenset[int] | None = None
    limit: int | None = None
    file: str = ""
    table: str = ""
    key_index: int | None = None

    @property
    def kind(self) -> GeometryKind:
        """What its geometries are."""
        types = QgsWkbTypes.GeometryType
        kinds: dict[QgsWkbTypes.GeometryType, GeometryKind] = {
            types.PointGeometry: "point",
            types.LineGeometry: "line",
            types.PolygonGeometry: "polygon",
            types.NullGeometry: "none",
        }
        return kinds.get(QgsWkbTypes.geometryType(self.wkb_type), "other")

    def has_field(self, name: str) -> bool:
        """Whether it has a field of that name or alias, in any letter case."""
        return bool(self.fields.lookupField(name) >= 0)

    def field_index(self, name: str) -> int:
        """The position of a field that it must have."""
        if not self.has_field(name):
            raise VariokrigeError(
                '"{layer}" has no field "{name}". Its fields are: {known}.',
                layer=self.name,
                name=name,
                known=", ".join(self.fields.names()[:30]),
            )
        return int(self.fields.lookupField(name))

    def features(
        self, feedback: Feedback, only_fields: list[int] | None = None
    ) -> Iterator[QgsFeature]:
        """Each feature in turn, with progress. `only_fields` saves reading the other attributes."""
        for index, feature in enumerate(islice(self._selected(only_fields), self.limit)):
            if not index % 2048:
                advance(feedback, min(index / max(self.count, 1), 1))
            yield feature

    def first_cells(self, count: int, feedback: Feedback) -> dict[str, list[object]]:
        """By field, the cells of the first `count` features, with None for NULL."""
        rows = [feature.attributes() for feature in islice(self.features(silent(feedback)), count)]
        names = enumerate(self.fields.names())
        return {name: [none_if_null(row[index]) for row in rows] for index, name in names}

    def closed(self) -> FeatureSource:
        """Only the facts about it. Holding on to the features would keep their file open."""
        return replace(self, reader=(), file="")

    def _selected(self, only_fields: list[int] | None) -> Iterable[QgsFeature]:
        selection = self.selection
        if isinstance(self.reader, tuple):
            return (
                QgsFeature(feature)
                for feature in self.reader
                if selection is None or feature.id() in selection
            )
        request = QgsFeatureRequest()
        if only_fields is not None:
            request.setSubsetOfAttributes(only_fields)
        if selection is not None:
            request.setFilterFids(list(selection))
        return self.reader.getFeatures(request)


def snapshot_of(
    layer: QgsVectorLayer,
    transform_context: QgsCoordinateTransformContext,
    request: QgsFeatureRequest | None = None,
) -> FeatureSource:
    """The features that pass `request`, with any unsaved edits. Call it in the layer's own thread.

    Expressions, joins and virtual layers can read other layers of the project, which only this
    thread may do. So where there are any, the features are copied now.
    """
    fields = layer.fields()
    computed = (QgsFields.FieldOrigin.OriginJoin, QgsFields.FieldOrigin.OriginExpression)
    has_computed_fields = any(fields.fieldOrigin(index) in computed for index in range(len(fields)))
    facts = str(layer.name()), defined_crs(layer.crs()), layer.wkbType(), fields
    if request is not None or has_computed_fields or layer.providerType() == "virtual":
        copies = tuple(layer.getFeatures(request or QgsFeatureRequest()))
        return FeatureSource(*facts, len(copies), transform_context, copies)
    reader = QgsVectorLayerFeatureSource(layer)
    source = FeatureSource(*facts, int(layer.featureCount()), transform_context, reader)
    # A filter can be a whole query, and edits may wait in a buffer or in a transaction.
    if layer.providerType() != "ogr" or layer.subsetString() or layer.isEditable():
        return source
    keys = layer.primaryKeyAttributes() if layer.storageType() == "GPKG" else []
    source = replace(source, key_index=next(iter(keys), None))
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    given = {key: part for key, part in parts.items() if part}
    path, table = given.pop("path", ""), given.pop("layerName", "")
    is_plain = not given and layer.storageType() in DRIVERS and os.path.isfile(path)
    has_points = (
        source.count > 0 and QgsWkbTypes.flatType(layer.wkbType()) == QgsWkbTypes.Type.Point
    )
    return replace(source, file=path, table=table) if is_plain and has_points else source
