"""Declaring parameters and outputs. Labels, help and options are translated here."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from .translate import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector
MAX_INTEGER = 2**31 - 1


class Form:
    """Each method takes the id, the label and the help. `form.advanced` flags what it declares."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, is_advanced: bool = False) -> None:
        self._algorithm, self._is_advanced = algorithm, is_advanced

    @property
    def advanced(self) -> Form:
        return Form(self._algorithm, True)

    def source(self, name: str, label: str, hint: str, *types: Any, optional: bool = False) -> None:
        self._add(
            QgsProcessingParameterFeatureSource, name, label, hint, list(types), optional=optional
        )

    def field(
        self,
        name: str,
        label: str,
        hint: str,
        parent: str = "INPUT",
        many: bool = False,
        optional: bool = True,
    ) -> None:
        options = {"parentLayerParameterName": parent, "allowMultiple": many, "optional": optional}
        self._add(QgsProcessingParameterField, name, label, hint, **options)

    def raster(self, name: str, label: str, hint: str, optional: bool = True) -> None:
        self._add(QgsProcessingParameterRasterLayer, name, label, hint, optional=optional)

    def rasters(self, name: str, label: str, hint: str) -> None:
        kind = QgsProcessing.SourceType.TypeRaster
        self._add(QgsProcessingParameterMultipleLayers, name, label, hint, kind, optional=True)

    def number(
        self,
        name: str,
        label: str,
        hint: str,
        default: float | None = None,
        least: float | None = None,
        optional: bool = True,
    ) -> None:
        options = {"optional": optional and default is None}
        limits = {} if least is None else {"minValue": least}
        kind = QgsProcessingParameterNumber.Type.Double
        self._add(
            QgsProcessingParameterNumber, name, label, hint, kind, default, **options, **limits
        )

    def integer(
        self, name: str, label: str, hint: str, default: int, least: int, most: int = MAX_INTEGER
    ) -> None:
        kind = QgsProcessingParameterNumber.Type.Integer
        self._add(
            QgsProcessingParameterNumber, name, label, hint, kind, default, False, least, most
        )

    def choice(
        self, name: str, label: str, hint: str, options: Sequence[str], default: int | None = 0
    ) -> None:
        shown = [tr(option) for option in options]
        self._add(
            QgsProcessingParameterEnum, name, label, hint, shown, False, default, default is None
        )

    def flag(self, name: str, label: str, hint: str, default: bool = False) -> None:
        self._add(QgsProcessingParameterBoolean, name, label, hint, default)

    def text(self, name: str, label: str, hint: str, optional: bool = True) -> None:
        self._add(QgsProcessingParameterString, name, label, hint, optional=optional)

    def file(self, name: str, label: str, hint: str, kinds: str, optional: bool = True) -> None:
        self._add(
            QgsProcessingParameterFile, name, label, hint, optional=optional, fileFilter=kinds
        )

    def extent(self, name: str, label: str, hint: str) -> None:
        self._add(QgsProcessingParameterExtent, name, label, hint, optional=True)

    def crs(self, name: str, label: str, hint: str) -> None:
        self._add(QgsProcessingParameterCrs, name, label, hint, optional=True)

    def point(self, name: str, label: str, hint: str) -> None:
        self._add(QgsProcessingParameterPoint, name, label, hint)

    def raster_output(
        self, name: str, label: str, hint: str, by_default: bool = True, optional: bool = False
    ) -> None:
        options = {"optional": optional or name != "OUTPUT", "createByDefault": by_default}
        self._add(QgsProcessingParameterRasterDestination, name, label, hint, **options)

    def layer_output(
        self, name: str, label: str, hint: str, kind: Any, by_default: bool = True
    ) -> None:
        options = {"optional": name != "OUTPUT", "createByDefault": by_default}
        self._add(QgsProcessingParameterFeatureSink, name, label, hint, kind, **options)

    def file_output(
        self, name: str, label: str, hint: str, kinds: str, by_default: bool, optional: bool = True
    ) -> None:
        options = {"optional": optional, "createByDefault": by_default}
        self._add(QgsProcessingParameterFileDestination, name, label, hint, kinds, **options)

    def number_result(self, name: str, label: str) -> None:
        self._algorithm.addOutput(QgsProcessingOutputNumber(name, tr(label)))

    def text_result(self, name: str, label: str) -> None:
        self._algorithm.addOutput(QgsProcessingOutputString(name, tr(label)))

    def _add(self, kind: Any, name: str, label: str, hint: str, *more: Any, **options: Any) -> None:
        parameter = kind(name, tr(label), *more, **options)
        parameter.setHelp(tr(hint))
        if self._is_advanced:
            parameter.setFlags(
                parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced
            )
        self._algorithm.addParameter(parameter)
