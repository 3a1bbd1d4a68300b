"""Declaring parameters and outputs. Labels, help and options are translated here."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from enum import Enum, auto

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

from ...core.base.messages import translatable
from .translate import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector
MAX_INTEGER = 2**31 - 1
# The most inputs that a dialog shows outside its advanced section.
MOST_IN_SIGHT = 9
# The key, in an output's metadata, of the input that asks for it.
IMPLIED_BY = "implied_by"
# An algorithm's own parameters, which no other topic lists.
METHOD = translatable("Method")
_IDS = {
    METHOD: "",
    translatable("Map"): "EXTENT MASK CLIP TEMPLATE TARGET_CRS",
    translatable("Probabilities"): "THRESHOLD QUANTILES ZONES ZONE_FIELD",
    translatable("Samples"): "USE_Z DUPLICATES CENSORED_FIELD ERROR_FIELD POINTS POINTS_FIELD",
    translatable(
        "Drift"
    ): "DRIFT_FIELDS DRIFT_INTERPOLATION DRIFT_BANDS DRIFT_CLASSES CLASS_FIELDS",
    translatable("Mean and transform"): "TREND MEAN TRANSFORM CYCLE",
    translatable("Bounds"): "LOWER_BOUND UPPER_BOUND LOWER_RASTER UPPER_RASTER",
    translatable("Model"): "MODEL MODEL_TEXT FILTER_NUGGET VARIANCE",
    translatable("Barriers"): "BARRIERS DOMAIN EDGE_VALUE",
    translatable("Search"): "SEARCH MAX_POINTS MIN_POINTS RADIUS SECTORS",
    translatable("Blocks"): "BLOCK_SIZE BLOCK_HEIGHT BLOCK_POINTS",
    translatable("Height or depth"): "VERTICAL_FIELD VERTICAL_Z LEVEL LEVELS DIPS",
    translatable("Time"): "TIME_FIELD BEFORE AFTER DATE_ORDER SEASON TIME_LAGS TIME_LAG_WIDTH",
    translatable("Report"): "UNIT",
}
TOPICS = tuple(_IDS)
# Shared inputs, in the order in which they get any room in sight. An algorithm's own come first.
_BY_NEED = (
    "MASK",
    "THRESHOLD",
    "UNIT",
    "DRIFT_FIELDS",
    "MODEL",
    "EXTENT",
    "TRANSFORM",
    "MODEL_TEXT",
)
# What is asked comes before how it is answered, so these are the last in sight.
_OF_THE_MODEL = ("TRANSFORM", "MODEL", "MODEL_TEXT")


class _Place(Enum):
    IN_SIGHT = auto()
    IF_ROOM = auto()
    ADVANCED = auto()


class Form:
    """Each method takes the id, the label and the help. `finish` hands all to the algorithm."""

    def __init__(self, algorithm: QgsProcessingAlgorithm) -> None:
        self._algorithm, self._place = algorithm, _Place.IN_SIGHT
        self._declared: list[tuple[QgsProcessingParameterDefinition, _Place]] = []

    @property
    def advanced(self) -> Form:
        """The same form, but what it declares is folded away in the dialog."""
        return self._at(_Place.ADVANCED)

    @property
    def if_room(self) -> Form:
        """The same form, but what it declares is advanced if the dialog is crowded."""
        return self if self._place is _Place.ADVANCED else self._at(_Place.IF_ROOM)

    def finish(self) -> None:
        """Adds the inputs in sight, then the advanced ones by topic, and then the outputs."""
        outputs = [each for each, _ in self._declared if each.isDestination()]
        places = {each.name(): place for each, place in self._declared if not each.isDestination()}
        shown = [name for name, place in places.items() if place is _Place.IN_SIGHT]
        waiting = [name for name, place in places.items() if place is _Place.IF_ROOM]
        waiting.sort(key=lambda name: _BY_NEED.index(name) if name in _BY_NEED else -1)
        shown += waiting[: max(MOST_IN_SIGHT - len(shown), 0)]
        in_sight = [each for each, _ in self._declared if each.name() in shown]
        in_sight.sort(key=lambda parameter: parameter.name() in _OF_THE_MODEL)
        advanced = [each for each, _ in self._declared if each.name() in places.keys() - shown]
        advanced.sort(key=lambda parameter: TOPICS.index(topic_of(parameter.name())))
        for parameter in advanced:
            parameter.setFlags(
                parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced
            )
        for parameter in (*in_sight, *advanced, *outputs):
            self._algorithm.addParameter(parameter)

    def source(
        self,
        name: str,
        label: str,
        hint: str,
        *types: QgsProcessing.SourceType,
        optional: bool = False,
    ) -> None:
        """A vector layer of any of `types`, such as `POINTS`."""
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
        """A field of the layer `parent`, or with `many` a list of them."""
        options = {"parentLayerParameterName": parent, "allowMultiple": many, "optional": optional}
        self._add(QgsProcessingParameterField, name, label, hint, **options)

    def raster(self, name: str, label: str, hint: str, optional: bool = True) -> None:
        """A raster layer."""
        self._add(QgsProcessingParameterRasterLayer, name, label, hint, optional=optional)

    def rasters(self, name: str, label: str, hint: str) -> None:
        """An optional list of raster layers."""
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
        """A real number of at least `least`. With a default, it cannot be unset."""
        options = {"optional": optional and default is None}
        limits = {} if least is None else {"minValue": least}
        kind = QgsProcessingParameterNumber.Type.Double
        self._add(
            QgsProcessingParameterNumber, name, label, hint, kind, default, **options, **limits
        )

    def integer(
        self,
        name: str,
        label: str,
        hint: str,
        default: int | None,
        least: int,
        most: int = MAX_INTEGER,
        optional: bool = False,
    ) -> None:
        """A whole number from `least` to `most`."""
        kind = QgsProcessingParameterNumber.Type.Integer
        self._add(
            QgsProcessingParameterNumber, name, label, hint, kind, default, optional, least, most
        )

    def choice(
        self, name: str, label: str, hint: str, options: Sequence[str], default: int | None = 0
    ) -> None:
        """One of `options`, by position. Without a default, it may be unset."""
        shown = [tr(option) for option in options]
        self._add(
            QgsProcessingParameterEnum, name, label, hint, shown, False, default, default is None
        )

    def flag(self, name: str, label: str, hint: str, optional: bool = False) -> None:
        """A box to tick."""
        self._add(QgsProcessingParameterBoolean, name, label, hint, False, optional)

    def text(self, name: str, label: str, hint: str, optional: bool = True) -> None:
        """A line of text."""
        self._add(QgsProcessingParameterString, name, label, hint, optional=optional)

    def file(self, name: str, label: str, hint: str, kinds: str, optional: bool = True) -> None:
        """A file to read. `kinds` is the dialog's filter."""
        self._add(
            QgsProcessingParameterFile, name, label, hint, optional=optional, fileFilter=kinds
        )

    def extent(self, name: str, label: str, hint: str) -> None:
        """An optional rectangle."""
        self._add(QgsProcessingParameterExtent, name, label, hint, optional=True)

    def crs(self, name: str, label: str, hint: str) -> None:
        """An optional coordinate reference system."""
        self._add(QgsProcessingParameterCrs, name, label, hint, optional=True)

    def point(self, name: str, label: str, hint: str) -> None:
        """A place on the map."""
        self._add(QgsProcessingParameterPoint, name, label, hint)

    def raster_output(
        self,
        name: str,
        label: str,
        hint: str,
        by_default: bool = True,
        optional: bool = False,
        implied_by: str = "",
    ) -> None:
        """A raster to write. Any but OUTPUT can be skipped, and is unless `by_default`.

        Setting the input `implied_by` is enough to ask for it.
        """
        options = {"optional": optional or name != "OUTPUT", "createByDefault": by_default}
        output = self._add(QgsProcessingParameterRasterDestination, name, label, hint, **options)
        if implied_by:
            output.setMetadata({IMPLIED_BY: implied_by})

    def layer_output(
        self,
        name: str,
        label: str,
        hint: str,
        kind: QgsProcessing.SourceType,
        by_default: bool = True,
    ) -> None:
        """A vector layer or a table to write. Any but OUTPUT can be skipped."""
        options = {"optional": name != "OUTPUT", "createByDefault": by_default}
        self._add(QgsProcessingParameterFeatureSink, name, label, hint, kind, **options)

    def file_output(
        self, name: str, label: str, hint: str, kinds: str, by_default: bool, optional: bool = True
    ) -> QgsProcessingParameterDefinition:
        """A text file to write. `kinds` is the dialog's filter."""
        options = {"optional": optional, "createByDefault": by_default}
        return self._add(QgsProcessingParameterFileDestination, name, label, hint, kinds, **options)

    def report_output(self, name: str, label: str, hint: str, kinds: str) -> None:
        """An HTML file. QGIS lists reports by their label, so that names the algorithm."""
        output = self.file_output(name, label, hint, kinds, by_default=True)
        output.setDescription(f"{output.description()} ({self._algorithm.displayName()})")

    def number_result(self, name: str, label: str) -> None:
        """A number that the run returns."""
        self._algorithm.addOutput(QgsProcessingOutputNumber(name, tr(label)))

    def text_result(self, name: str, label: str) -> None:
        """A text that the run returns."""
        self._algorithm.addOutput(QgsProcessingOutputString(name, tr(label)))

    def _add(
        self,
        kind: type[QgsProcessingParameterDefinition],
        name: str,
        label: str,
        hint: str,
        *more: object,
        **options: object,
    ) -> QgsProcessingParameterDefinition:
        parameter = kind(name, tr(label), *more, **options)
        parameter.setHelp(tr(hint))
        self._declared.append((parameter, self._place))
        return parameter

    def _at(self, place: _Place) -> Form:
        """A form that declares into the same list."""
        other = copy(self)
        other._place = place  # noqa: SLF001
        return other


def topic_of(name: str) -> str:
    """The one of `TOPICS` that the parameter of this id belongs to."""
    return next((topic for topic, names in _IDS.items() if name in names.split()), METHOD)
