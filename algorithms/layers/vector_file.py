"""Writing features to a staged file, and telling what its format cannot keep."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, islice
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core import Feedback, VariokrigeError
from ...core.base.feedback import advance
from ..framework.compat import GdalFailure, gdal_errors, gdal_option
from ..framework.datasets import contents_of
from ..framework.destinations import CSV, DBASE, GEOPACKAGE, SHAPEFILE, SQLITE, VectorFormat
from ..framework.outputs import Outputs
from ..framework.staging import OutputFile
from .cell_text import CellText
from .crs import require_shared_crs_kept

# Closing a GeoPackage indexes its new rows, and cannot be cancelled. These take a moment.
_ROWS_AT_A_TIME = 20_000
# Since 3.8, GDAL indexes the rows of a new table ten times as fast as those that are added later.
_ROWS_AT_FIRST = 400_000 if int(gdal.VersionInfo()) >= 3_08_00_00 else 150_000
# With SQLite's own 2 MB, the index takes half as long again.
_CACHE_MEGABYTES = "128"
_ROWS_BETWEEN_SYNCS = 5000


@dataclass(frozen=True)
class Shapes:
    """The `features` of a layer, which are read once. They have the attributes for `fields`.

    With `repeats_features`, several rows have the attributes of one feature. With `fid_is_key`,
    any field "fid" has a different whole number for each feature.
    """

    features: Iterable[QgsFeature]
    kind: QgsWkbTypes.Type
    crs: QgsCoordinateReferenceSystem
    fields: QgsFields = field(default_factory=QgsFields)
    repeats_features: bool = False
    fid_is_key: bool = True

    @property
    def has_geometry(self) -> bool:
        """False for a mere table."""
        return bool(self.kind != QgsWkbTypes.Type.NoGeometry)

    @property
    def flags(self) -> QgsFeatureSink.SinkFlags:
        """A GeoPackage takes a field "fid" for its key, which the parts of a multipoint repeat."""
        flags = QgsFeatureSink.SinkFlags()
        renumbers = self.repeats_features and self.fid_is_key
        return flags | QgsFeatureSink.SinkFlag.RegeneratePrimaryKey if renumbers else flags

    @property
    def keeps_keys(self) -> bool:
        """Whether a GeoPackage takes its keys from a field "fid", and does not number the rows."""
        return self.fid_is_key and not self.repeats_features and self.fields.lookupField("fid") >= 0


def in_groups(features: Iterable[QgsFeature]) -> Iterator[list[QgsFeature]]:
    """The features, a few hundred at a time. To read, change and write each in turn is slower."""
    remaining = iter(features)
    while group := list(islice(remaining, 256)):
        yield group


def fill_sink(sink: QgsFeatureSink, features: Iterable[QgsFeature]) -> int:
    """Adds the features and counts them. Raises `GdalFailure` if one is rejected."""
    count = 0
    for group in in_groups(features):
        if not sink.addFeatures(group, QgsFeatureSink.Flag.FastInsert):
            raise GdalFailure(sink.lastError())
        count += len(group)
    return count


def require_storable_crs(outputs: Outputs, name: str, crs: QgsCoordinateReferenceSystem) -> None:
    """Refuses a layer output that cannot be written in `crs`. Call it before any long work."""
    destination = outputs.destinations.get(name)
    if destination is None or destination.vector_format is None:
        return
    if destination.vector_format == SHAPEFILE:
        require_shared_crs_kept(destination.text, crs)
    if destination.vector_format.in_degrees and not crs.isValid():
        raise VariokrigeError(
            'The format of "{path}" holds only longitude and latitude, and the layer has no '
            "CRS. Assign one, or write a GeoPackage.",
            path=destination.text,
        )


class VectorFile:
    """The file of the output `name`, which is a layer in `vector_format`."""

    def __init__(
        self, outputs: Outputs, name: str, vector_format: VectorFormat, feedback: Feedback
    ) -> None:
        self._outputs, self._format, self._feedback = outputs, vector_format, feedback
        self._name = name
        destination, self._file = outputs.destinations[name], outputs.files[name]
        self._final, self._staged = self._file.final, self._file.staged
        self._table = destination.table
        # QGIS knows one suffix for each driver, and would add it to any other.
        self._written_path = self._staged.with_suffix(vector_format.suffix)
        self._encoding = str(
            destination.create_options.get("fileEncoding")
            or outputs.context.defaultEncoding()
            or "UTF-8"
        )
        if vector_format not in (CSV, SHAPEFILE, DBASE):
            self._encoding = "UTF-8"

    def write(self, shapes: Shapes) -> str:
        """Writes the features, and returns the source by which QGIS will open the layer."""
        shapes, features = self._storable(shapes), iter(shapes.features)
        text = CellText(self._encoding, defuses_formulas=self._format == CSV)
        if text.may_change:
            shapes = replace(shapes, fields=text.safe_fields(shapes.fields))
            features = map(text.safe_feature, features)
        # A shapefile without shapes is only its .dbf.
        is_dbase = self._format.driver == SHAPEFILE.driver and not shapes.has_geometry
        written = self._staged.with_suffix(".dbf") if is_dbase else self._written_path
        staged = written if is_dbase and self._format == SHAPEFILE else self._staged
        with self._file.writing():
            count = self._write_staged(shapes, features)
            self._file.require_room()
            os.replace(written, staged)
            self._read_back(staged, shapes, count)
        text.tell(self._final, self._feedback)
        if self._format.several_tables:
            announce_change(self._final)
        if self._table:
            self._outputs.at_commit(partial(copy_table, self._file, self._table, self._feedback))
            return f"{self._final}|layername={self._table}"
        return str(Path(self._final).with_suffix(".dbf")) if staged != self._staged else self._final

    def _storable(self, shapes: Shapes) -> Shapes:
        """The layer as far as the format holds it."""
        if shapes.has_geometry:
            require_storable_crs(self._outputs, self._name, shapes.crs)
        elif self._format == SHAPEFILE:
            require_shared_crs_kept(self._final, shapes.crs)
        if self._format.keeps_geometry or not shapes.has_geometry:
            return shapes
        self._feedback.note(
            'The format of "{path}" holds the fields, but no geometry.', path=self._final
        )
        return replace(shapes, kind=QgsWkbTypes.Type.NoGeometry)

    def _write_staged(self, shapes: Shapes, features: Iterator[QgsFeature]) -> int:
        path, options = self._written_path, self._options(shapes)
        if self._format != GEOPACKAGE:
            return self._write_batch(path, options, shapes, features)
        with gdal_option("OGR_SQLITE_CACHE", _CACHE_MEGABYTES):
            count = self._write_batch(path, options, shapes, islice(features, _ROWS_AT_FIRST))
            for first in features:
                count += self._append(shapes, islice(chain([first], features), _ROWS_AT_A_TIME))
        return count

    def _append(self, shapes: Shapes, features: Iterable[QgsFeature]) -> int:
        """Adds features to the GeoPackage's table, and counts them."""
        path, options = self._written_path, self._options(shapes)
        if not shapes.keeps_keys:
            actions = QgsVectorFileWriter.ActionOnExistingFile
            options.actionOnExistingFile = actions.AppendToLayerNoNewFields
            return self._write_batch(path, options, shapes, features)
        # QGIS renumbers the rows that it appends. So it writes a new file, and GDAL appends that.
        batch = path.with_name("batch.gpkg" if path.stem.lower() != "batch" else "rows.gpkg")
        options.layerOptions = [*options.layerOptions, "SPATIAL_INDEX=NO"]
        count = self._write_batch(batch, options, shapes, features)
        # Not by columns, for the reason in source.py.
        with gdal_option("OGR2OGR_USE_ARROW_API", "NO"):
            gdal.VectorTranslate(str(path), str(batch), options=["-append", "-preserve_fid"])
        batch.unlink()
        return count

    def _write_batch(
        self,
        path: Path,
        options: QgsVectorFileWriter.SaveVectorOptions,
        shapes: Shapes,
        features: Iterable[QgsFeature],
    ) -> int:
        writer = QgsVectorFileWriter.create(
            str(path),
            shapes.fields,
            shapes.kind,
            shapes.crs,
            self._outputs.context.transformContext(),
            options,
            shapes.flags,
        )
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise GdalFailure(writer.errorMessage())
            return fill_sink(writer, features)
        finally:
            # This closes the file, even while an error still refers to the writer.
            sip.delete(writer)

    def _options(self, shapes: Shapes) -> QgsVectorFileWriter.SaveVectorOptions:
        driver, options = self._format.driver, QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = driver, self._encoding
        if self._format.several_tables:
            options.layerName = self._table or Path(self._final).stem
            # QGIS's defaults for SQLite leave out the CRS, and make tables that it cannot open.
            options.layerOptions = [*self._format.options, *self._column_options(shapes)]
            if self._format == SQLITE and not shapes.has_geometry:
                options.datasourceOptions = ["METADATA=NO"]
        else:
            options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
            defaults = QgsVectorFileWriter.defaultLayerOptions(driver)
            # GDAL takes the first of two options with one name.
            options.layerOptions = [*self._format.options, *defaults]
        return options

    def _column_options(self, shapes: Shapes) -> list[str]:
        """Names for a database's own key and geometry columns that clash with no field."""
        key, geometry = ("fid", "geom") if self._format == GEOPACKAGE else ("ogc_fid", "geometry")
        if self._format != GEOPACKAGE or not shapes.fid_is_key:
            key = _unused_name(key, shapes.fields)
        return [f"FID={key}", f"GEOMETRY_NAME={_unused_name(geometry, shapes.fields)}"]

    def _read_back(self, staged: Path, shapes: Shapes, count: int) -> None:
        """Some formats write only on closing, and QGIS does not say whether that worked."""
        if not count:
            return
        dataset = gdal.OpenEx(str(staged), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = dataset.GetLayer(0)
        if layer is None:
            raise GdalFailure("no layer reads back")
        # The count in a file's header says nothing of what follows it.
        found = 0
        for found, _ in enumerate(layer, 1):
            if not found % _ROWS_AT_A_TIME:
                advance(self._feedback)
        # This format is one archive, whole if it opens, and it ends at its last filled row.
        if found < count and self._format.driver != "ODS":
            raise GdalFailure(f"{found} of {count} features read back")
        if not shapes.has_geometry or self._format.in_degrees:
            return
        stored_crs = layer.GetSpatialRef()
        if stored_crs is not None and stored_crs.GetName().startswith("Undefined"):
            stored_crs = None
        if stored_crs is not None and stored_crs.IsGeographic() and not shapes.crs.isGeographic():
            self._feedback.warning(
                'Programs will read the coordinates in "{path}" as degrees, because they have no '
                "CRS that its format can name. Use a CRS with an EPSG code, or write a shapefile.",
                path=self._final,
            )
        elif stored_crs is None and shapes.crs.isValid():
            self._feedback.warning(
                'The format of "{path}" cannot name this CRS, so the file has none. Write a '
                "GeoPackage.",
                path=self._final,
            )


def _unused_name(name: str, fields: QgsFields) -> str:
    while fields.lookupField(name) >= 0:
        name += "_"
    return name


def copy_table(file: OutputFile, table: str, feedback: Feedback) -> None:
    """Copies the only table of the staged file into the final one, in place of any of that name.

    It is one transaction, so a failure or a cancellation leaves the final file as it was, and QGIS
    may have it open meanwhile.
    """
    # Where there was no file, the staged one has been moved there.
    if not file.staged.exists():
        return
    source = target = None
    flags = gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR
    try:
        with file.writing():
            source = gdal.OpenEx(str(file.staged), flags)
            # GDAL replaces only a table that it has listed, which one without geometry is not.
            with gdal_option("SQLITE_LIST_ALL_TABLES", "YES"):
                target = gdal.OpenEx(file.final, flags | gdal.OF_UPDATE)
            target.StartTransaction()
        try:
            with file.writing():
                _copy_rows(source.GetLayer(0), _new_table(target, source, table), feedback)
            with file.writing():
                target.CommitTransaction()
        except BaseException:
            with suppress(GdalFailure), gdal_errors():
                target.RollbackTransaction()
            raise
    finally:
        # After a rollback, GDAL may complain of the table that is no longer there.
        with suppress(GdalFailure), gdal_errors():
            source = target = None


def announce_change(path: str) -> None:
    """Makes QGIS open the file afresh once it has changed, and so see its new tables.

    QGIS shares one connection among a file's layers. It compares the file's date with that of the
    connection only if it has opened one for a table by name, which asking for a table twice forces.
    """
    contents = contents_of(Path(path))
    if contents is not None and contents.layers:
        source = f"{path}|layername={contents.layers[0]}"
        registry = QgsProviderRegistry.instance()
        first = registry.createProvider("ogr", source)
        second = registry.createProvider("ogr", source)
        del first, second


def _new_table(target: gdal.Dataset, source: gdal.Dataset, table: str) -> ogr.Layer:
    model = source.GetLayer(0)
    options = ["OVERWRITE=YES", f"FID={model.GetFIDColumn()}"]
    if model.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={model.GetGeometryColumn()}")
    if target.GetDriver().ShortName == "SQLite":
        options.append("LAUNDER=NO")
    layer = target.CreateLayer(table, model.GetSpatialRef(), model.GetGeomType(), options)
    for column in model.schema:
        layer.CreateField(column)
    # The spatial index now exists, and grows with the rows. Built at the end, it could not be
    # cancelled.
    layer.SyncToDisk()
    return layer


def _copy_rows(source: ogr.Layer, target: ogr.Layer, feedback: Feedback) -> None:
    columns = target.GetLayerDefn()
    for index, row in enumerate(source):
        if not index % _ROWS_BETWEEN_SYNCS:
            target.SyncToDisk()
            advance(feedback)
        copy = ogr.Feature(columns)
        copy.SetFrom(row)
        copy.SetFID(row.GetFID())
        if target.CreateFeature(copy) != ogr.OGRERR_NONE:
            raise GdalFailure(gdal.GetLastErrorMsg())
    target.SyncToDisk()
    advance(feedback)
