"""How a run's layers enter the project: named, styled, and in one group with the answer on top."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from itertools import count

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QTimer

from ..framework.outputs import Outputs, Request
from ..framework.translate import tr
from .styles import LayerStyle, RasterStyle

_RESULTS_GROUP_SETTING = "Processing/Configuration/RESULTS_GROUP_NAME"  # pragma: allowlist secret
_BAND_NAMES = "variokrige/bands"
# More samples than this would hide their map, so it goes above them.
_MOST_POINTS_ON_TOP = 2000
# QGIS calls a post-processor only while Python holds it.
_waiting: deque[_Presenter] = deque(maxlen=500)


def present(
    outputs: Outputs, name: str, style: RasterStyle | LayerStyle, bands: Sequence[str] = ()
) -> None:
    """Has QGIS give the output `name` its title, style and place, if it loads it after the run.

    A raster's legend is headed by the name of the one of its `bands` that shows.
    """
    details = outputs.destinations[name].loading
    if details is None:
        return
    # A model's author names its outputs.
    if details.name == outputs.algorithm.parameterDefinition(name).description():
        details.name, details.forceName = style.title, True
    if outputs.layer_group is None:
        outputs.layer_group = _RunGroup(outputs.request)
    outputs.layer_group.styles[name] = style
    _waiting.append(_Presenter(outputs.layer_group, name, bands))
    details.setPostProcessor(_waiting[-1])


def when_loaded(
    outputs: Outputs, action: Callable[[QgsProject, dict[str, QgsMapLayer]], None]
) -> None:
    """Has the main thread call `action` with the layers by id, if QGIS loads any after the run."""
    if outputs.layer_group:
        outputs.layer_group.when_loaded = action


def follow_band(layer: QgsMapLayer) -> None:
    """If the layer is a result, keeps its legend's heading true when the user changes the band."""
    if layer.customProperty(_BAND_NAMES):
        layer.rendererChanged.connect(partial(_head_legend, layer.id()))


def _head_legend(layer_id: str) -> None:
    """Puts the name of the band that shows in place of QGIS's "Band 1 (Gray)"."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
    if node is not None and (names := node.layer().customProperty(_BAND_NAMES)):
        for band in node.layer().renderer().usesBands()[:1]:
            heading = names[band - 1] if band <= len(names) else ""
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, heading)
            node.layer().legendChanged.emit()


class _RunGroup:
    """The group of a run. `styles` has those of its outputs that QGIS loads."""

    def __init__(self, request: Request) -> None:
        self._title, self._samples = request.run_name, request.samples
        self._names = list(request.destinations)
        self.styles: dict[str, RasterStyle | LayerStyle] = {}
        self.when_loaded: Callable[[QgsProject, dict[str, QgsMapLayer]], None] | None = None
        # The id of each output's layer, once it is styled, and once it is in the group.
        self._styled: dict[str, str] = {}
        self._placed: dict[str, str] = {}

    def style(self, project: QgsProject, layer: QgsMapLayer, name: str) -> None:
        """Styles the layer of an output."""
        self.styles[name].apply(layer)
        layer.triggerRepaint()
        self._styled[name] = layer.id()
        if self.when_loaded and len(self._styled) == len(self.styles):
            self.when_loaded(project, {n: project.mapLayer(id_) for n, id_ in self._styled.items()})

    def take(self, project: QgsProject, layer_id: str, name: str) -> bool:
        """Moves a layer into the group. False if QGIS has not yet put it into the layer tree."""
        root = project.layerTreeRoot()
        if (node := root.findLayer(layer_id)) is None:
            return False
        style = self.styles[name]
        # A lone table needs no group, and nor do imported samples.
        if len(self.styles) == 1 and isinstance(style, LayerStyle) and not style.field:
            return True
        placed = {other: root.findLayer(its_id) for other, its_id in self._placed.items()}
        placed = {other: each for other, each in placed.items() if each is not None}
        group = next(iter(placed.values())).parent() if placed else self._new_group(root, node)
        # A node cannot move, and without any node its layer would leave the project.
        moved = node.clone()
        rank = self._rank(name)
        group.insertChildNode(sum(self._rank(other) < rank for other in placed), moved)
        node.parent().removeChildNode(node)
        # What lies under a map that hides it needs no legend yet.
        above = (each for other, each in self.styles.items() if self._rank(other) < rank)
        moved.setExpanded(all(each.is_overlay for each in above))
        self._placed[name] = layer_id
        _head_legend(layer_id)
        return True

    def _rank(self, name: str) -> tuple[bool, int, int]:
        """The least is on top: what covers little, then the answer, then the order of the form."""
        style = self.styles[name]
        prominence = style.prominence if isinstance(style, RasterStyle) else 0
        return not style.is_overlay, -prominence, self._names.index(name)

    def _new_group(self, root: QgsLayerTreeGroup, node: QgsLayerTreeLayer) -> QgsLayerTreeGroup:
        titles = (self._title if n == 1 else f"{self._title} ({n})" for n in count(1))
        title = next(title for title in titles if root.findGroup(title) is None)
        samples = self._samples_in(root)
        # The user may have told Processing where results go.
        if QgsSettings().value(_RESULTS_GROUP_SETTING):
            return node.parent().insertGroup(0, title)
        if samples is None:
            return root.insertGroup(0, title)
        kind, layer = QgsWkbTypes.GeometryType.PolygonGeometry, samples.layer()
        has_map = any(isinstance(style, RasterStyle) for style in self.styles.values())
        is_cover = has_map or node.layer().geometryType() == kind
        would_hide_it = layer.geometryType() == kind or layer.featureCount() > _MOST_POINTS_ON_TOP
        goes_below = is_cover and not would_hide_it
        parent = samples.parent()
        return parent.insertGroup(parent.children().index(samples) + goes_below, title)

    def _samples_in(self, root: QgsLayerTreeGroup) -> QgsLayerTreeLayer | None:
        for node in root.findLayers():
            layer = node.layer()
            is_vector = isinstance(layer, QgsVectorLayer)
            if is_vector and self._samples in (layer.id(), layer.source(), layer.name()):
                return node
        return None


class _Presenter(QgsProcessingLayerPostProcessorInterface):
    """Styles the layer of the output `name` once QGIS has loaded it, and puts it in its group."""

    def __init__(self, group: _RunGroup, name: str, bands: Sequence[str]) -> None:
        super().__init__()
        self._group, self._name = group, name
        self._bands = [tr("Value")] if len(bands) == 1 else list(map(str, bands))

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        project = context.project() or QgsProject.instance()
        if layer.isValid():
            self._group.style(project, layer, self._name)
            if self._bands:
                layer.setCustomProperty(_BAND_NAMES, self._bands)
                follow_band(layer)
                _head_legend(layer.id())
        # A model may have a group and an order of its own for its outputs, since QGIS 3.32.
        if any(
            getattr(details, "groupName", "") or getattr(details, "layerSortKey", 0)
            for details in context.layersToLoadOnCompletion().values()
        ):
            return
        if not self._group.take(project, layer.id(), self._name):
            # Some versions of QGIS fill the layer tree only after this call.
            QTimer.singleShot(
                0, partial(self._group.take, QgsProject.instance(), layer.id(), self._name)
            )
