"""How layers look, in ramps for the colour-blind. Apply a style in the main thread."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import cycle

import numpy as np
from qgis.core import (
    Qgis,
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ...core.base.arrays import Array
from ...core.base.messages import format_number, rounded
from ...core.geometry.grid import one_two_five
from ..framework.translate import tr
from .times import BandTimes

Ramp = tuple[str, ...]
# Viridis and magma (CC0), and ColorBrewer's RdBu and YlOrBr by Cynthia Brewer.
VALUES: Ramp = ("#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725")
ERRORS: Ramp = ("#fcfdbf", "#fe9f6d", "#de4968", "#8c2981", "#3b0f70")
SIGNED: Ramp = ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b")
SHARES: Ramp = ("#ffffe5", "#fee391", "#fe9929", "#cc4c02", "#662506")
# ColorBrewer's RdYlBu without its dark ends, so that lines and letters show on every class.
UNDER_LINES: Ramp = ("#4575b4", "#91bfdb", "#e0f3f8", "#fee090", "#fc8d59", "#d73027")
# For directions: from dark through blue to light, and back through red.
CYCLIC: Ramp = ("#3b2a5a", "#0072b2", "#f0f0e0", "#d55e00", "#3b2a5a")
# Okabe and Ito's colours, then two of Paul Tol's.
CLASSES: Ramp = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#cc79a7",
    "#e69f00",
    "#56b4e9",
    "#000000",
    "#f0e442",
    "#882255",
    "#999933",
)
_VEIL = "#aad55e00"  # the opacity comes first


@dataclass(frozen=True)
class RasterStyle:
    """Without a `span`, the ramp runs over the values, and a signed one is centred on 0.

    `band` counts from 0. With `classes`, the values are their numbers, from 1. With `breaks`, they
    are shown in the classes below, between and above those. A report can show the first `previews`
    bands, or else those of `stack`: a few of the levels or times. Bands that are `times` share one
    colour scale. A raster that `is_flag` holds 0 and 1, and on the map only its 1 shows. Of a
    run's rasters, that with the highest `prominence` lies on top.
    """

    title: str
    ramp: Ramp = VALUES
    span: tuple[float, float] | None = None
    band: int = 0
    classes: Sequence[str] = ()
    previews: int = 6
    times: BandTimes | None = None
    is_flag: bool = False
    breaks: Sequence[float] = ()
    stack: Sequence[int] = ()
    prominence: int = 0

    @property
    def is_overlay(self) -> bool:
        """Whether it leaves most of the map below it in sight."""
        return self.is_flag

    def shown_bands(self, count: int) -> list[int]:
        """Which of `count` bands a report can show."""
        return list(self.stack) or sorted({*range(min(count, self.previews)), self.band})

    def spanning(self, values: Array) -> RasterStyle:
        """The style with a `span` that suits these values, unless it has one."""
        known = values[np.isfinite(values)]
        if self.span or not len(known):
            return self
        low, lower, upper, high = np.quantile(known, [0, 0.01, 0.99, 1]).tolist()
        if high - low > 2 * (upper - lower) > 0:
            # A few extreme cells would take up the whole ramp.
            low, high = lower, upper
        if self.ramp == SIGNED:
            low, high = -max(-low, high), max(-low, high)
        is_flat = high - low <= 1e-12 * abs(low)
        return replace(
            self,
            span=(low - abs(low) / 10, low + (abs(low) / 10 or 1.0)) if is_flat else (low, high),
        )

    def apply(self, layer: QgsRasterLayer) -> None:
        """Colours the layer."""
        if self.is_flag or self.classes:
            kind, named = QgsPalettedRasterRenderer, enumerate(zip(self.classes, cycle(CLASSES)), 1)
            if self.is_flag:
                named = enumerate([(tr("No"), "transparent"), (tr("Yes"), _VEIL)])
            entries = [kind.Class(code, QColor(colour), name) for code, (name, colour) in named]
            layer.setRenderer(kind(layer.dataProvider(), 1, entries))
            return
        low, high = self.span or (0.0, 1.0)
        # The ends of a cycle must meet.
        if self.ramp != CYCLIC and 0 < high - low < math.inf:
            low, high = _rounded_outwards(low, high)
        colours = QgsColorRampShader(low, high, _gradient(self.ramp))
        colours.setLegendSettings(_short_legend())
        steps = np.linspace(low, high, len(self.ramp)).tolist()
        labels = [format_number(step) for step in steps]
        if self.breaks:
            steps, labels = [*self.breaks, math.inf], class_labels(self.breaks)
            colours.setColorRampType(QgsColorRampShader.Type.Discrete)
            # The borders of the classes then follow the contours, and not the cells.
            bilinear = QgsRasterDataProvider.ResamplingMethod.Bilinear
            layer.dataProvider().setZoomedInResamplingMethod(bilinear)
            layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
        items = zip(steps, shades(self.ramp, len(steps)), labels)
        colours.setColorRampItemList([QgsColorRampShader.ColorRampItem(*item) for item in items])
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(colours)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), self.band + 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)
        if self.times:
            self.times.apply(layer)


@dataclass(frozen=True)
class LayerStyle:
    """Classes of `field` between `breaks`; without a field, only a name."""

    title: str
    field: str = ""
    breaks: tuple[float, ...] = ()
    ramp: Ramp = VALUES
    is_overlay = True

    @staticmethod
    def graduated(title: str, field: str, values: Array, ramp: Ramp = VALUES) -> LayerStyle:
        """Classes of about equal counts of `values` (n,); with a signed ramp, even about 0."""
        known = values[np.isfinite(values)]
        if not len(known):
            return LayerStyle(title)
        if not np.ptp(known):
            return LayerStyle(title, field, (float(known[0]),) * 2, ramp)
        if ramp == SIGNED:
            sizes = np.quantile(np.abs(known[known != 0]), [0.4, 0.8, 1])
            breaks = np.r_[-sizes, sizes]
        else:
            breaks = np.quantile(known, np.linspace(0, 1, len(ramp) + 1))
        return LayerStyle(title, field, tuple(np.unique(breaks).tolist()), ramp)

    @staticmethod
    def cyclic(title: str, field: str, length: float) -> LayerStyle:
        """Equal sectors of a cycle of that `length`."""
        return LayerStyle(title, field, tuple(np.linspace(0, length, 13).tolist()), CYCLIC)

    def apply(self, layer: QgsVectorLayer) -> None:
        """Colours the layer."""
        if not self.field:
            return
        ranges, colours = [], shades(self.ramp, len(self.breaks) - 1)
        if self.ramp == CYCLIC:
            # Each sector has the colour of its middle, or the first and the last would be alike.
            colours = shades(self.ramp, 2 * len(self.breaks) - 1)[1::2]
        for low, high, colour in zip(self.breaks, self.breaks[1:], colours):
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(colour)
            label = " – ".join(format_number(end, 3) for end in sorted({low, high}))
            ranges.append(QgsRendererRange(low, high, symbol, label))
        layer.setRenderer(QgsGraduatedSymbolRenderer(self.field, ranges))
        if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
            # The map below shows through.
            layer.setOpacity(0.6)


class SiteStyle(LayerStyle):
    """Points that stand out from the samples and from any map, numbered by the `field`."""

    def apply(self, layer: QgsVectorLayer) -> None:
        """Gives the layer its markers and labels."""
        marker = {"name": "diamond", "size": "4.4", "color": "#00e5ff", "outline_width": "0.5"}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(marker)))
        labels = haloed_labels(self.field, points=11)
        labels.dist, labels.displayAll = 2, True
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)


def haloed_labels(field: str, points: float) -> QgsPalLayerSettings:
    """Labels from a `field` that can be read on any colour, in letters of that many `points`."""
    labels, haloed = QgsPalLayerSettings(), letters(points)
    haloed.buffer().setEnabled(True)
    haloed.buffer().setSize(points / 14)
    labels.fieldName = field
    labels.setFormat(haloed)
    return labels


def letters(points: float, is_bold: bool = False) -> QgsTextFormat:
    """Plain letters of that size."""
    # Arial or its stand-in by name, so that a saved project reports no missing font.
    font = QFont(QFontInfo(QFont("Arial")).family())
    font.setPointSizeF(points)
    font.setBold(is_bold)
    return QgsTextFormat.fromQFont(font)


def class_labels(breaks: Sequence[float]) -> list[str]:
    """The names of the classes below, between and above the `breaks`."""
    texts = [f"{value:,.12g}" for value in breaks]
    # A dash between negative numbers would be hard to read.
    between = tr("{low} to {high}") if min(breaks) < 0 else "{low} – {high}"
    middle = (between.format(low=low, high=high) for low, high in zip(texts, texts[1:]))
    return [f"≤ {texts[0]}", *middle, f"> {texts[-1]}"]


def shades(ramp: Ramp, count: int) -> list[QColor]:
    """`count` colours, evenly from one end of the ramp to the other."""
    gradient = _gradient(ramp)
    return [gradient.color(share) for share in np.linspace(0, 1, count).tolist()]


def _rounded_outwards(low: float, high: float) -> tuple[float, float]:
    """The span, widened to multiples of a round step of at most a tenth of its width."""
    step = one_two_five((high - low) / 10)
    ends = math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step
    return rounded(ends[0], 14), rounded(ends[1], 14)


def _short_legend() -> QgsColorRampLegendNodeSettings:
    """Labels without trailing zeros, that keep their digits however small the values are."""
    numbers, legend = QgsBasicNumericFormat(), QgsColorRampLegendNodeSettings()
    numbers.setRoundingType(QgsBasicNumericFormat.RoundingType.SignificantFigures)
    numbers.setNumberDecimalPlaces(8)
    legend.setNumericFormat(numbers)
    return legend


def _gradient(ramp: Ramp) -> QgsGradientColorRamp:
    stops = [QgsGradientStop(i / (len(ramp) - 1), QColor(c)) for i, c in enumerate(ramp)][1:-1]
    return QgsGradientColorRamp(QColor(ramp[0]), QColor(ramp[-1]), False, stops)
