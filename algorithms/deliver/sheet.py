"""The print sheet: a QGIS layout of one A4 page. Lengths on the page are in millimetres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFontMetricsF

from ...core.base.arrays import Array
from ...core.geometry.grid import one_two_five
from ..layers.styles import letters


class Box(NamedTuple):
    """A place on the page, from its top left corner."""

    left: float
    top: float
    width: float
    height: float


@dataclass(frozen=True)
class _Arrangement:
    """The `page`'s width and height, and the places of the map, its legend and all insets."""

    page: tuple[float, float]
    map: Box
    legend: Box
    insets: Box


_ARRANGEMENTS = (
    _Arrangement((297, 210), Box(15, 23, 196, 142), Box(217, 22, 68, 37), Box(217, 57, 68, 122)),
    _Arrangement((210, 297), Box(15, 23, 132, 226), Box(152, 22, 46, 60), Box(152, 81, 46, 180)),
    _Arrangement((210, 297), Box(15, 23, 183, 166), Box(15, 208, 50, 37), Box(68, 205, 130, 56)),
    _Arrangement((297, 210), Box(15, 23, 270, 96), Box(15, 137, 58, 37), Box(76, 134, 209, 45)),
)
# North stays up, unless the map is this many times as long as it is wide, and gains by a turn.
_CORRIDOR = 4
_GAIN_OF_TURNING = 1.1
# A frame is this much wider than its map.
_ROOM = 1.06
_HEADING = 8
_LEGEND_ROW = 4.25
_INSET_LEGEND_WIDTH = 25
_POINT = 25.4 / 72
_FEWEST_POINTS = 5
_METRES_PER_DEGREE = 111_000
_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"


@dataclass(frozen=True)
class Sheet:
    """What a sheet says, and the ground that it shows.

    `places` (m, 2) lie all over the mapped area, in the `crs` that it is drawn in. The frame has
    the coordinates of `frame_crs`. `headings` are those of the estimate and of each inset.
    """

    title: str
    headings: Sequence[str]
    notes: str
    small_print: str
    places: Array
    crs: QgsCoordinateReferenceSystem
    frame_crs: QgsCoordinateReferenceSystem


def lay_out(
    sheet: Sheet, project: QgsProject, rasters: Sequence[QgsMapLayer], marks: Sequence[QgsMapLayer]
) -> QgsPrintLayout:
    """The first of the `rasters` as the map, under the `marks`, and each other as an inset."""
    arrangement, turn = _best_fit(sheet.places)
    (width, height), box = arrangement.page, arrangement.map
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))
    line = width - 27
    _label(layout, "title", sheet.title, Box(15, 9, line, 12), 20, is_bold=True)

    main = _map(layout, "map", [*marks, rasters[0]], box, sheet, turn)
    _add_coordinates(main, sheet.frame_crs)
    below = box.top + box.height + 5
    arrow = _placed(QgsLayoutItemPicture(layout), "north arrow", Box(box.left, below, 8, 9))
    arrow.setPicturePath(_NORTH_ARROW)
    arrow.setLinkedMap(main)
    if sheet.crs.isValid():
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    if not sheet.crs.isGeographic():
        _add_scale_bar(main, Box(box.left + 10, below, 46, 9))
    _legend(layout, "key", marks, Box(box.left + box.width - 70, below + 1, 70, 9))

    left, top, across, down = arrangement.legend
    _label(layout, "heading", sheet.headings[0], Box(left, top, across, 7), 10, is_bold=True)
    _legend(layout, "legend", rasters[:1], Box(left, top + 7, across, down - 7))
    boxes = _shared_out(arrangement.insets, len(rasters) - 1)
    for number, (heading, layer, box) in enumerate(zip(sheet.headings[1:], rasters[1:], boxes), 1):
        _add_inset(layout, f"inset {number}", heading, layer, box, sheet, turn)

    # The notes have the same area on a page of either width.
    notes = Box(15, height - 14 - 3200 / line, line, 3200 / line)
    _label(layout, "notes", sheet.notes, notes, 9)
    _label(layout, "small print", sheet.small_print, Box(15, height - 14, line, 6), 6.5)
    return layout


def _turned(places: Array, degrees: float) -> Array:
    """`places` (m, 2) turned clockwise about the origin."""
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return places @ np.array([[cosine, -sine], [sine, cosine]])


def _scale(places: Array, box: Box) -> float:
    """The map units to a millimetre with which `places` (m, 2) fill most of the box."""
    return _ROOM * float(np.max(np.ptp(places, axis=0) / (box.width, box.height)))


def _best_fit(places: Array) -> tuple[_Arrangement, int]:
    """The arrangement and the clockwise turn in degrees that show the `places` largest."""

    def cost(option: tuple[_Arrangement, int]) -> float:
        arrangement, turn = option
        return _scale(_turned(places, turn), arrangement.map) * (_GAIN_OF_TURNING if turn else 1)

    options = [(arrangement, 0) for arrangement in _ARRANGEMENTS]
    flattest = min(range(-90, 90), key=lambda turn: float(np.ptp(_turned(places, turn)[:, 1])))
    length, width = np.ptp(_turned(places, flattest), axis=0)
    if length > _CORRIDOR * width:
        options.append((_ARRANGEMENTS[-1], flattest))
    return min(options, key=cost)


def _shared_out(box: Box, count: int) -> list[Box]:
    """The box cut across its longer side into `count` parts, with gaps between them."""
    gap = 4
    if box.width > box.height:
        step = (box.width + gap) / count
        return [box._replace(left=box.left + k * step, width=step - gap) for k in range(count)]
    step = (box.height + gap) / count
    return [box._replace(top=box.top + k * step, height=step - gap) for k in range(count)]


def _add_inset(
    layout: QgsPrintLayout,
    name: str,
    heading: str,
    layer: QgsMapLayer,
    box: Box,
    sheet: Sheet,
    turn: int,
) -> None:
    above = box._replace(height=_HEADING - 1)
    _label(layout, f"{name} heading", heading, above, 8, True).setVAlign(
        Qt.AlignmentFlag.AlignBottom
    )
    left, top, width, height = box.left, box.top + _HEADING, box.width, box.height - _HEADING
    places = _turned(sheet.places, turn)
    # The legend goes beside the map or below it, whichever leaves the map larger.
    beside = _scale(places, Box(left, top, width - _INSET_LEGEND_WIDTH, height))
    below = _scale(places, Box(left, top, width, height - 3 * _LEGEND_ROW))
    across, down = (_ROOM * np.ptp(places, axis=0) / min(beside, below)).clip(8).tolist()
    _map(layout, name, [layer], Box(left, top, across, down), sheet, turn)
    legend = Box(left, top + down + 1, width, 3 * _LEGEND_ROW)
    if beside < below:
        legend = Box(left + across + 2, top, _INSET_LEGEND_WIDTH, height)
    _legend(layout, f"{name} legend", [layer], legend)


def _placed(item: Any, name: str, box: Box) -> Any:
    """The `item`, added to its layout under that name."""
    item.layout().addLayoutItem(item)
    item.setId(name)
    item.attemptSetSceneRect(QRectF(*box))
    return item


def _fitting(text: str, box: Box, points: float, is_bold: bool = False) -> QgsTextFormat:
    """The largest letters, of at most that many `points`, in which the wrapped text fits a box."""
    font = letters(points, is_bold).toQFont()
    # It is measured in pixels of a tenth of a point.
    room = QRectF(0, 0, 10 * box.width / _POINT, 10 * box.height / _POINT)
    for tenths in range(round(10 * points), 10 * _FEWEST_POINTS - 1, -5):
        font.setPixelSize(tenths)
        needed = QFontMetricsF(font).boundingRect(room, Qt.TextFlag.TextWordWrap, text)
        if needed.width() <= room.width() and needed.height() <= room.height():
            break
    return letters(tenths / 10, is_bold)


def _set_letters(owner: Any, text_format: QgsTextFormat) -> None:
    """Labels take a text format only from QGIS 3.24 on, and legends from 3.30."""
    if hasattr(owner, "setTextFormat"):
        owner.setTextFormat(text_format)
    else:
        owner.setFont(text_format.toQFont())


def _label(
    layout: QgsPrintLayout, name: str, text: str, box: Box, points: float, is_bold: bool = False
) -> QgsLayoutItemLabel:
    label = _placed(QgsLayoutItemLabel(layout), name, box)
    # QGIS would run the user's text between [% and %] as an expression.
    label.setText(text.replace("[%", "[%'['%]%"))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    _set_letters(label, _fitting(text, box, points, is_bold))
    return label


def _map(
    layout: QgsPrintLayout,
    name: str,
    layers: Sequence[QgsMapLayer],
    box: Box,
    sheet: Sheet,
    turn: int,
) -> QgsLayoutItemMap:
    item = _placed(QgsLayoutItemMap(layout), name, box)
    item.setFrameEnabled(True)
    item.setCrs(sheet.crs)
    item.setLayers(list(layers))
    item.setKeepLayerSet(True)
    places = _turned(sheet.places, turn)
    centre = _turned((places.min(axis=0) + places.max(axis=0)) / 2, -turn)
    half = _scale(places, box) * np.array([box.width, box.height]) / 2
    item.zoomToExtent(QgsRectangle(*(centre - half).tolist(), *(centre + half).tolist()))
    item.setMapRotation(turn)
    return item


def _add_coordinates(item: QgsLayoutItemMap, crs: QgsCoordinateReferenceSystem) -> None:
    """A faint grid, with its coordinates below the frame and to its left."""
    kind, grid = QgsLayoutItemMapGrid, item.grid()
    side = math.sqrt(item.extent().area())
    side /= _METRES_PER_DEGREE if crs.isGeographic() and crs != item.crs() else 1
    step = one_two_five(side / 2.5)
    grid.setEnabled(True)
    grid.setCrs(crs)
    grid.setIntervalX(step)
    grid.setIntervalY(step)
    grid.setLineSymbol(QgsLineSymbol.createSimple({"color": "0,0,0,50", "width": "0.1"}))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationTextFormat(letters(6.5))
    grid.setAnnotationPrecision(len(f"{step:.9f}".rstrip("0").partition(".")[2]))
    if crs.isGeographic():
        grid.setAnnotationFormat(kind.AnnotationFormat.DecimalWithSuffix)
    sides, show = kind.BorderSide, kind.DisplayMode
    grid.setAnnotationDirection(kind.AnnotationDirection.Vertical, sides.Left)
    along, across = show.LongitudeOnly, show.LatitudeOnly
    if abs(item.mapRotation()) > 45:
        along, across = across, along
    for border, shown in (
        (sides.Bottom, along),
        (sides.Left, across),
        (sides.Top, show.HideAll),
        (sides.Right, show.HideAll),
    ):
        grid.setAnnotationDisplay(shown, border)


def _add_scale_bar(item: QgsLayoutItemMap, box: Box) -> None:
    bar = _placed(QgsLayoutItemScaleBar(item.layout()), "scale bar", box)
    bar.setLinkedMap(item)
    bar.setTextFormat(letters(7))
    longest, unit = item.extent().width() * box.width / item.rect().width(), ""
    if item.crs().isValid():
        metres = QgsUnitTypes.DistanceUnit.DistanceMeters
        longest *= QgsUnitTypes.fromUnitToUnitFactor(item.crs().mapUnits(), metres)
        bar.setUnits(metres)
        unit = "km" if longest > 2000 else "m"
    else:
        bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setUnitLabel(unit)
    bar.setMapUnitsPerScaleBarUnit(1000 if unit == "km" else 1)
    bar.setUnitsPerSegment(one_two_five(longest) / 2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.update()


def _legend(layout: QgsPrintLayout, name: str, layers: Sequence[QgsMapLayer], box: Box) -> None:
    """The classes of the `layers`, the highest first, in as many columns as the box needs."""
    legend = _placed(QgsLayoutItemLegend(layout), name, box)
    legend.setAutoUpdateModel(False)
    model, texts = legend.model(), []
    model.rootGroup().clear()
    for layer in layers:
        node = model.rootGroup().addLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
        if isinstance(layer, QgsRasterLayer):
            # The first line names the band.
            lines = range(len(model.layerLegendNodes(node)) - 1, 0, -1)
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(lines))
            model.refreshLayerLegend(node)
        shown = model.layerLegendNodes(node)
        texts += [line.data(Qt.ItemDataRole.DisplayRole) or "" for line in shown]
    columns = np.array_split(texts, math.ceil(len(texts) / (box.height // _LEGEND_ROW)))
    legend.setColumnCount(len(columns))
    legend.setSplitLayer(True)
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0.2)
    legend.setSymbolWidth(5)
    legend.setSymbolHeight(3.2)
    for part, margin in ((QgsLegendStyle.Style.Symbol, 0.9), (QgsLegendStyle.Style.Subgroup, 0)):
        legend.setStyleMargin(part, QgsLegendStyle.Side.Top, margin)
    legend.setStyleMargin(QgsLegendStyle.Style.Title, 0)
    # Each column has a symbol and its gaps beside its longest text.
    room = Box(0, 0, box.width - 7 * len(columns), _LEGEND_ROW - 1)
    longest = "".join(max(column, key=len) for column in columns)
    _set_letters(legend.rstyle(QgsLegendStyle.Style.SymbolLabel), _fitting(longest, room, 7.5))
