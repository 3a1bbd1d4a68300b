"""The boxes for the samples, their mean, the barriers, the mask and the lags."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

from qgis.core import QgsMapLayer, QgsMapLayerProxyModel, QgsProcessingContext, QgsProject
from qgis.gui import QgsDoubleSpinBox, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QMetaObject, QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QSpinBox, QWidget

from ...algorithms.framework.translate import tr, unit_label
from ...algorithms.framework.values import Values
from ...algorithms.parameters.mean import TRANSFORM_LABELS, TREND_LABELS
from ...algorithms.parameters.settings import Settings, read_settings
from ...algorithms.predict.kriging import KrigingToRaster
from ...core import VariokrigeError
from ...core.links.transforms import TRANSFORMS, TransformKind
from ...core.mean.design import TRENDS, Trend
from ...core.variography.lags import DEFAULT_LAGS

_KINDS = QgsMapLayerProxyModel.Filter
# The last entry of each box leaves the choice to the automatic model.
_TRANSFORMS = (*TRANSFORMS, None)
_TRENDS = (*TRENDS, None)


@dataclass(frozen=True)
class DriftChoice:
    """A `raster`'s layer id, and its `field` at the samples. One of the two may be empty."""

    raster: str
    field: str


@dataclass(frozen=True)
class Choices:
    """Layers are named by their ids, and are empty if unset. None leaves a choice automatic."""

    samples: str = ""
    field: str = ""
    transform: TransformKind | None = None
    trend: Trend | None = None
    drifts: tuple[DriftChoice, ...] = ()
    barriers: str = ""
    domain: str = ""
    mask: str = ""

    @property
    def is_complete(self) -> bool:
        """Whether there are samples and a field."""
        return bool(self.field) and layer_of(self.samples) is not None

    def without(self, gone: Collection[str]) -> Choices:
        """The choices that are left once the layers of these ids have left the project."""
        layers = self.barriers, self.domain, self.mask
        barriers, domain, mask = ("" if each in gone else each for each in layers)
        drifts = tuple(drift for drift in self.drifts if drift.raster not in gone)
        field = "" if self.samples in gone else self.field
        return replace(
            self, field=field, drifts=drifts, barriers=barriers, domain=domain, mask=mask
        )

    def require_layers(self) -> None:
        """Refuses choices that name a layer which the project no longer has."""
        rasters = (drift.raster for drift in self.drifts)
        named = filter(None, (self.samples, self.barriers, self.domain, self.mask, *rasters))
        if any(layer_of(layer_id) is None for layer_id in named):
            raise VariokrigeError("That model was made with a layer that has left the project.")

    def settings(self) -> Settings:
        """Complete choices, read as Kriging reads its dialog. Call it in the main thread."""
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        return read_settings(Values(KrigingToRaster().create(), self.parameters(), context))

    def parameters(self) -> dict[str, object]:
        """The choices as Kriging's parameters."""
        if len({(bool(drift.raster), bool(drift.field)) for drift in self.drifts}) > 1:
            raise VariokrigeError(
                "Give every drift in the same way: as a raster, as a field, or as both."
            )
        parameters = {
            "INPUT": layer_of(self.samples),
            "FIELD": self.field,
            "TRANSFORM": TRANSFORMS.index(self.transform) if self.transform else None,
            "TREND": TRENDS.index(self.trend) if self.trend else None,
            "DRIFT": [layer_of(drift.raster) for drift in self.drifts if drift.raster] or None,
            "DRIFT_FIELDS": [drift.field for drift in self.drifts if drift.field] or None,
            "BARRIERS": layer_of(self.barriers),
            "DOMAIN": layer_of(self.domain),
            "MASK": layer_of(self.mask),
        }
        return {name: value for name, value in parameters.items() if value is not None}


def layer_of(layer_id: str) -> QgsMapLayer:
    """The project's layer of that id, or None."""
    return QgsProject.instance().mapLayer(layer_id)


class DataPanel(QWidget):
    """`samples_changed` fires when other samples, another mean or other barriers are chosen.

    `features_changed` fires when a chosen layer is edited or filtered, or for another mask, and
    `lags_changed` for other lag classes. `drifts` has a raster's and a field's box for each drift,
    and then an empty pair.
    """

    samples_changed = pyqtSignal()
    features_changed = pyqtSignal()
    lags_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._layer_connections: list[QMetaObject.Connection] = []
        self._told, self._is_setting, self._fields_from = Choices(), False, ""
        # Before the boxes hear of it: they would move on to another layer, without a signal.
        QgsProject.instance().layersWillBeRemoved.connect(self._drop_layers)
        QgsProject.instance().layersRemoved.connect(self._take_layer)
        self.layer = QgsMapLayerComboBox()
        self.layer.setFilters(_KINDS.PointLayer)
        self.field = self._field_box()
        self.transform, self.trend = QComboBox(), QComboBox()
        for box, labels in ((self.transform, TRANSFORM_LABELS), (self.trend, TREND_LABELS)):
            box.addItems([*map(tr, labels), tr("Automatic")])
            box.setCurrentIndex(len(labels))
            box.currentIndexChanged.connect(self._chosen)
        self.barriers = self._layer_box(_KINDS.LineLayer | _KINDS.PolygonLayer)
        self.domain, self.map_mask = (self._layer_box(_KINDS.PolygonLayer) for _ in range(2))
        self.reach, self.lags = QgsDoubleSpinBox(), QSpinBox()
        self.reach.setRange(0, 1e9)
        self.reach.setClearValue(0, tr("Automatic"))
        self.lags.setRange(3, 200)
        self.lags.setValue(DEFAULT_LAGS)
        for box in (self.reach, self.lags):
            box.setKeyboardTracking(False)
            box.valueChanged.connect(self.lags_changed)
        self.drifts: list[tuple[QgsMapLayerComboBox, QgsFieldComboBox]] = []
        self._lay_out()
        self._add_drift()
        self.drift, self.drift_field = self.drifts[0]
        self.layer.layerChanged.connect(self._take_layer)
        self._take_layer()

    def _lay_out(self) -> None:
        self._form = QFormLayout(self)
        for text, widget in {
            tr("Samples"): self.layer,
            tr("Value field"): self.field,
            tr("Transform"): self.transform,
            tr("Trend"): self.trend,
            tr("Barriers"): self.barriers,
            tr("Domain"): self.domain,
            tr("Mask"): self.map_mask,
            tr("Largest distance"): self.reach,
            tr("Number of lags"): self.lags,
        }.items():
            self._form.addRow(text, _narrow(widget))
        self.barriers.setToolTip(tr("Lines or polygons that no path crosses."))
        self.domain.setToolTip(tr("Polygons that every path stays in, such as a lake."))
        self.map_mask.setToolTip(tr("Polygons to which the map is cut."))
        self._form.setContentsMargins(0, 0, 0, 0)

    def _layer_box(self, kinds: object) -> QgsMapLayerComboBox:
        box = QgsMapLayerComboBox()
        box.setFilters(kinds)
        box.setAllowEmptyLayer(True)
        box.setLayer(None)
        box.layerChanged.connect(self._chosen)
        return box

    def _field_box(self) -> QgsFieldComboBox:
        box = QgsFieldComboBox()
        box.setAllowEmptyFieldName(True)
        box.setLayer(self.layer.currentLayer())
        box.setField("")
        box.fieldChanged.connect(self._chosen)
        return box

    def _add_drift(self) -> None:
        raster, field = self._layer_box(_KINDS.RasterLayer), self._field_box()
        field.setToolTip(tr("A field to use instead of reading the raster at the samples."))
        row = self._form.getWidgetPosition(self.barriers)[0]
        self._form.insertRow(row, tr("Drift raster"), _narrow(raster))
        self._form.insertRow(row + 1, tr("Drift at the samples"), _narrow(field))
        self.drifts.append((raster, field))

    def choices(self) -> Choices:
        """What the boxes say."""
        drifts = [DriftChoice(_id(raster), field.currentField()) for raster, field in self.drifts]
        return Choices(
            _id(self.layer),
            self.field.currentField(),
            _TRANSFORMS[self.transform.currentIndex()],
            _TRENDS[self.trend.currentIndex()],
            tuple(drift for drift in drifts if drift.raster or drift.field),
            *map(_id, (self.barriers, self.domain, self.map_mask)),
        )

    def set_choices(self, choices: Choices) -> None:
        """Fills in the boxes, and signals the change once."""
        self._is_setting = True
        self.layer.setLayer(layer_of(choices.samples))
        self.field.setField(choices.field)
        self.transform.setCurrentIndex(_TRANSFORMS.index(choices.transform))
        self.trend.setCurrentIndex(_TRENDS.index(choices.trend))
        while len(self.drifts) < len(choices.drifts):
            self._add_drift()
        unused = [DriftChoice("", "")] * len(self.drifts)
        for (raster, field), drift in zip(self.drifts, [*choices.drifts, *unused]):
            raster.setLayer(layer_of(drift.raster))
            field.setField(drift.field)
        self.barriers.setLayer(layer_of(choices.barriers))
        self.domain.setLayer(layer_of(choices.domain))
        self.map_mask.setLayer(layer_of(choices.mask))
        self._is_setting = False
        self._tell()

    def show_automatic(self, transform: str, trend: str) -> None:
        """Adds to each box's last entry what that stands for at present. Either may be empty."""
        for box, meaning in ((self.transform, transform), (self.trend, trend)):
            is_shown = meaning and box.currentIndex() == box.count() - 1
            text = f"{tr('Automatic')}: {meaning}" if is_shown else tr("Automatic")
            box.setItemText(box.count() - 1, text)
            box.setToolTip(box.currentText())

    def suit_lags_to(self, span: float, unit: str) -> None:
        """Suits the largest distance's box to samples that are `span` across, in that `unit`."""
        power_of_ten = int(f"{span:e}".partition("e")[2])
        self.reach.blockSignals(True)
        self.reach.setDecimals(max(0, 3 - power_of_ten))
        self.reach.setSingleStep(10.0 ** (power_of_ten - 1))
        self.reach.setSuffix(f" {unit_label(unit)}")
        self.reach.blockSignals(False)

    def _chosen(self, *_: object) -> None:
        if self._is_setting:
            return
        self._is_setting = True
        # A field that stood for a raster leaves with it, and does not stay as a drift alone.
        paired = [drift.field for drift in self._told.drifts if drift.raster]
        for raster, field in self.drifts:
            if self.sender() is raster and not _id(raster) and field.currentField() in paired:
                field.setField("")
        self._is_setting = False
        self._tell()

    def _drop_layers(self, gone: list[str]) -> None:
        if (left := self._told.without(gone)) != self._told:
            self.set_choices(left)

    def _take_layer(self, *_: object) -> None:
        # The box also signals when another layer comes or goes, and moves this one in its list.
        if _id(self.layer) == self._fields_from:
            return
        self._fields_from = _id(self.layer)
        was_setting, self._is_setting = self._is_setting, True
        for box in (self.field, *(field for _, field in self.drifts)):
            box.setLayer(self.layer.currentLayer())
            box.setField("")
        self.reach.clear()
        self._is_setting = was_setting
        self._chosen()

    def _tell(self) -> None:
        """Signals what has changed since the last time, and keeps an empty pair of drift boxes."""
        before, self._told = self._told, self.choices()
        if len(self._told.drifts) == len(self.drifts):
            self._add_drift()
        is_used = [bool(_id(raster) or field.currentField()) for raster, field in self.drifts]
        for index, boxes in enumerate(self.drifts):
            for box in boxes:
                for widget in (box, self._form.labelForField(box)):
                    widget.setVisible(is_used[index] or index == is_used.index(False))
        self._watch_layers()
        if replace(before, mask=self._told.mask) != self._told:
            self.samples_changed.emit()
        elif before != self._told:
            self.features_changed.emit()

    def _watch_layers(self) -> None:
        for connection in self._layer_connections:
            QObject.disconnect(connection)
        boxes = self.layer, self.barriers, self.domain, self.map_mask
        layers = [box.currentLayer() for box in boxes if box.currentLayer() is not None]
        self._layer_connections = [
            signal.connect(self.features_changed)
            for layer in layers
            for signal in (layer.dataChanged, layer.layerModified, layer.subsetStringChanged)
        ]


def _id(box: QgsMapLayerComboBox) -> str:
    layer = box.currentLayer()
    return "" if layer is None else str(layer.id())


def _narrow(widget: QWidget) -> QWidget:
    """The widget, which a long name no longer widens."""
    if isinstance(widget, QComboBox):
        widget.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        widget.setMinimumContentsLength(10)
    return widget
