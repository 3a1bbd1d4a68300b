"""The outputs that the user has asked for, and their formats, as values that any thread may use."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingDestinationParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ...core import VariokrigeError
from .datasets import SERVERS, Dataset
from .form import IMPLIED_BY
from .values import Values

_RASTER_DRIVERS = {
    "tif": "GTiff",
    "tiff": "GTiff",
    "gpkg": "GPKG",
    "nc": "netCDF",
    "asc": "AAIGrid",
    "img": "HFA",
}
_TEMPORARY = "TEMPORARY_OUTPUT"
# memory:, ogr:, postgres:// and the like, but not a Windows drive.
_PROVIDER = re.compile(r"([A-Za-z]\w+):(?://)?(.*)", re.DOTALL)
_TABLE_OF_FILE = re.compile(r"([^|]+)\|layername=([^|]+)")


@dataclass(frozen=True)
class VectorFormat:
    """How QGIS writes a layer: with GDAL's `driver`, to a file that ends in `suffix`.

    A format with `several_tables` is a database. One that is `in_degrees` holds only longitude and
    latitude. `options` replace QGIS's default layer options of the same name.
    """

    driver: str
    suffix: str
    keeps_geometry: bool = True
    needs_geometry: bool = False
    several_tables: bool = False
    in_degrees: bool = False
    options: tuple[str, ...] = ()


GEOPACKAGE = VectorFormat("GPKG", ".gpkg", several_tables=True)
SQLITE = VectorFormat("SQLite", ".sqlite", several_tables=True, options=("LAUNDER=NO",))
SHAPEFILE = VectorFormat("ESRI Shapefile", ".shp")
DBASE = VectorFormat("ESRI Shapefile", ".shp", keeps_geometry=False)
CSV = VectorFormat("CSV", ".csv", keeps_geometry=False)

# By extension. The first is the default.
VECTOR_FORMATS = {
    "gpkg": GEOPACKAGE,
    "shp": SHAPEFILE,
    "csv": CSV,
    "dbf": DBASE,
    # Its index would reorder the features.
    "fgb": VectorFormat("FlatGeobuf", ".fgb", needs_geometry=True, options=("SPATIAL_INDEX=NO",)),
    "geojson": VectorFormat("GeoJSON", ".geojson"),
    "json": VectorFormat("GeoJSON", ".geojson"),
    "geojsonl": VectorFormat("GeoJSONSeq", ".json", in_degrees=True),
    "gml": VectorFormat("GML", ".gml"),
    "kml": VectorFormat("LIBKML", ".kml", in_degrees=True),
    "ods": VectorFormat("ODS", ".ods", keeps_geometry=False),
    "sqlite": SQLITE,
    "xlsx": VectorFormat("XLSX", ".xlsx", keeps_geometry=False),
}


def vector_extensions(has_geometry: bool) -> list[str]:
    """The extensions that this installation can write a layer to, or a table without geometry."""
    return [
        extension
        for extension, kind in VECTOR_FORMATS.items()
        if gdal.GetDriverByName(kind.driver) and (has_geometry or not kind.needs_geometry)
    ]


def raster_drivers() -> dict[str, str]:
    """GDAL's driver for each extension that this installation can write a raster to."""
    return {
        extension: driver
        for extension, driver in _RASTER_DRIVERS.items()
        if gdal.GetDriverByName(driver)
    }


@dataclass(frozen=True)
class Destination:
    """One output. Without a `path`, it is a layer in memory or on a server, which `text` names.

    A layer in a file has a `vector_format`, and a `table` if only that table is to be replaced.
    A raster has a `raster_driver`. With `loading`, QGIS loads the output after the run.
    """

    text: str
    path: Path | None = None
    table: str = ""
    vector_format: VectorFormat | None = None
    raster_driver: str = ""
    create_options: Mapping[str, object] = field(default_factory=dict)
    loading: QgsProcessingContext.LayerDetails | None = None
    # The user skipped it, but set an input that is of no use without it.
    is_implied: bool = False

    @property
    def is_in_memory(self) -> bool:
        """Whether it is a temporary layer, which leaves no trace if the run fails."""
        return self.text == _TEMPORARY or self.text.startswith("memory:")

    def dataset(self) -> Dataset:
        """What writing it would replace."""
        if self.path is not None:
            paths = [self.path, Path(os.path.realpath(self.path))]
            return Dataset.of_files(paths, [self.table] if self.table else None)
        provider = _PROVIDER.match(self.text)
        if provider and not self.is_in_memory:
            return Dataset.on_server(provider[2])
        return Dataset.of_files([Path(self.text)] if self.text.startswith("/vsimem/") else [])


def read_destinations(values: Values) -> dict[str, Destination]:
    """The wanted outputs by id, in formats that can be written. Call it in the main thread."""
    destinations = {}
    for definition in values.algorithm.destinationParameterDefinitions():
        given = values.parameters.get(definition.name())
        text = str(values.unwrapped(given) or "")
        if not text:
            continue
        details = QgsProcessingOutputLayerDefinition(text)
        if given is not None and isinstance(given, QgsProcessingOutputLayerDefinition):
            details = given
        options = dict(details.createOptions)
        if details.useRemapping():
            raise VariokrigeError(
                'Variokrige cannot append to "{path}". Write a new layer, and merge the two.',
                path=text,
            )
        if definition.type() == "sink":
            destination = _layer(text, str(options.get("layerName", "")), definition.hasGeometry())
        else:
            destination = _file(text, definition, values)
        destinations[definition.name()] = replace(
            destination, create_options=options, loading=_loading(details, definition)
        )
    return _with_implied(destinations, values)


def _with_implied(asked: dict[str, Destination], values: Values) -> dict[str, Destination]:
    """Adds a temporary file for each skipped output that an input implies, in the form's order."""
    project = next((each.loading.project for each in asked.values() if each.loading), None)
    destinations = {}
    for definition in values.algorithm.destinationParameterDefinitions():
        name = definition.name()
        if name in asked:
            destinations[name] = asked[name]
        elif values.is_set(definition.metadata().get(IMPLIED_BY, "")):
            loading = _loading(QgsProcessingOutputLayerDefinition(_TEMPORARY, project), definition)
            temporary = _file(
                QgsProcessingUtils.generateTempFilename(f"{name}.tif"), definition, values
            )
            destinations[name] = replace(temporary, loading=loading, is_implied=True)
    return destinations


def _file(text: str, definition: QgsProcessingDestinationParameter, values: Values) -> Destination:
    """A raster, a model file or a report."""
    name, is_raster = definition.name(), definition.type() == "rasterDestination"
    algorithm = values.algorithm
    resolve = algorithm.parameterAsOutputLayer if is_raster else algorithm.parameterAsFileOutput
    text = resolve({name: text}, name, values.context)
    path = _plain_file(text)
    if not is_raster:
        return Destination(text, path)
    drivers = raster_drivers()
    if _extension(path) not in drivers:
        raise VariokrigeError(
            'The format of "{path}" cannot hold the values and their NoData. Use .tif, .gpkg, '
            ".nc, .asc or .img.",
            path=text,
        )
    return Destination(text, path, raster_driver=drivers[_extension(path)])


def _layer(text: str, table: str, has_geometry: bool) -> Destination:
    """A vector layer or a table, in any of the ways in which QGIS names one."""
    prefixed = _PROVIDER.match(text)
    provider, name = prefixed.groups() if prefixed else ("ogr", text)
    if text == _TEMPORARY or text.startswith("/vsimem/") or provider in ("memory", *SERVERS):
        return Destination(text)
    if provider not in ("ogr", "spatialite"):
        raise _not_a_file(text)
    uri = QgsDataSourceUri(name)
    if prefixed and uri.database():
        name, table = uri.database(), uri.table() or table
    elif with_table := _TABLE_OF_FILE.fullmatch(name):
        name, table = with_table.groups()
    path = _plain_file(name)
    if provider == "spatialite":
        return Destination(name, path, table, SQLITE)
    if not path.suffix and not os.path.isdir(path):
        name, path = name + ".gpkg", path.with_suffix(".gpkg")
    offered = vector_extensions(has_geometry)
    if _extension(path) not in offered:
        raise VariokrigeError(
            'The format of "{path}" cannot hold this output. Use one of: {known}.',
            path=name,
            known=", ".join(f".{extension}" for extension in offered),
        )
    vector_format = VECTOR_FORMATS[_extension(path)]
    if table and not vector_format.several_tables:
        if table != path.stem:
            raise VariokrigeError(
                'A table cannot be added to "{path}". Use a GeoPackage, or give only a file name.',
                path=name,
            )
        table = ""
    return Destination(name, path, table, vector_format)


def _plain_file(name: str) -> Path:
    if _PROVIDER.match(name) or name.startswith("/vsi") or "|" in name or not Path(name).name:
        raise _not_a_file(name)
    return Path(name)


def _not_a_file(name: str) -> VariokrigeError:
    return VariokrigeError('The output "{path}" is not a plain file. Give a file name.', path=name)


def _extension(path: Path) -> str:
    return path.suffix.lower().lstrip(".")


def _loading(
    given: QgsProcessingOutputLayerDefinition, definition: QgsProcessingDestinationParameter
) -> QgsProcessingContext.LayerDetails | None:
    hints = QgsProcessingUtils.LayerHint
    hint = {"sink": hints.Vector, "rasterDestination": hints.Raster}.get(definition.type())
    if given.destinationProject is None or hint is None:
        return None
    title = given.destinationName or definition.description()
    return QgsProcessingContext.LayerDetails(
        title, given.destinationProject, definition.name(), hint
    )
