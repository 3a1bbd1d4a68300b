"""Contours of a written map, and how they look."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGeometry,
    QgsLabeling,
    QgsLineString,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...core import Feedback
from ...core.base.arrays import Array, Flags
from ...core.base.feedback import advance
from ...core.geometry.grid import Grid
from ...core.tools.isolines import smoothed, stretches
from ..framework.staging import OutputFile
from ..framework.translate import tr
from .polygons import memory_raster, memory_store
from .styles import LayerStyle, haloed_labels

# A larger map is averaged down to this many cells, which is more than a page can show.
_MOST_CELLS = 4_000_000
# As shares of the side of a square as large as the mapped area, which is 10 to 15 cm on a page.
_SMOOTHING = 1 / 300
_SHORTEST_RING = 1 / 10
# In cells. A shorter ring goes round a single cell.
_SHORTEST_RING_IN_CELLS = 6


@dataclass(frozen=True)
class Contour:
    """A `line` at one `level`. It `is_uncertain` where the error exceeds the contour interval."""

    line: QgsGeometry
    level: float
    is_uncertain: bool


@dataclass(frozen=True)
class Surface:
    """A map's `values` and their `errors` (rows, columns) on a `grid`, with NaN for NoData."""

    values: Array
    errors: Array
    grid: Grid

    @staticmethod
    def read(estimate: OutputFile, deviation: OutputFile) -> Surface:
        """That of two rasters which the run has just written."""
        (values, grid), (errors, _) = _cells(estimate), _cells(deviation)
        return Surface(values, errors, grid)

    @cached_property
    def is_mapped(self) -> Flags:
        """Which cells (rows, columns) have a value."""
        return np.isfinite(self.values)

    def corners(self) -> Array:
        """The outer corners (m, 2) of the first and the last mapped cell of each row."""
        rows = np.flatnonzero(self.is_mapped.any(axis=1))
        first, from_end = (self.is_mapped[rows, ::step].argmax(axis=1) for step in (1, -1))
        ends = np.array([first, self.grid.columns - from_end])
        return np.vstack([self.grid.places(ends, rows + down) for down in (0, 1)])

    def contours(self, levels: Array, intervals: Array, feedback: Feedback) -> list[Contour]:
        """Smooth lines without specks at the `levels` (k,), which lie `intervals` (k,) apart."""
        grid, mapped = self.grid, np.pad(self.is_mapped, 1)
        border = sum(np.count_nonzero(np.diff(mapped, axis=axis)) for axis in (0, 1))
        side, breadth = math.sqrt(mapped.sum()), 2 * mapped.sum() / border
        shortest_ring = max(_SHORTEST_RING * side, _SHORTEST_RING_IN_CELLS)
        # A line that crosses a corridor is short, but no speck.
        shortest_line = min(shortest_ring, breadth) / 2
        contours = []
        for index, vertices in _lines(smoothed(self.values, _SMOOTHING * side), levels):
            advance(feedback)
            length = np.linalg.norm(np.diff(vertices, axis=0), axis=1).sum()
            is_ring = np.array_equal(vertices[0], vertices[-1])
            if length < (shortest_ring if is_ring else shortest_line):
                continue
            column, row = np.minimum(vertices.astype(int), (grid.columns - 1, grid.rows - 1)).T
            flags = self.errors[row, column] > intervals[index]
            for piece, is_uncertain in stretches(vertices, flags, shortest_ring / 2):
                line = QgsGeometry(QgsLineString(*grid.places(*piece.T).T.tolist()))
                line = line.smooth(2).simplify(min(grid.cell_size) / 100)
                contours.append(Contour(line, float(levels[index]), is_uncertain))
        return contours


def _cells(file: OutputFile) -> tuple[Array, Grid]:
    with file.writing():
        dataset = gdal.Open(str(file.staged))
        step = math.ceil(math.sqrt(dataset.RasterXSize * dataset.RasterYSize / _MOST_CELLS))
        columns, rows = math.ceil(dataset.RasterXSize / step), math.ceil(dataset.RasterYSize / step)
        small = gdal.Translate(
            "", dataset, format="MEM", width=columns, height=rows, resampleAlg="average"
        )
    values = np.frombuffer(small.ReadRaster(buf_type=gdal.GDT_Float64), float)
    values = np.where(np.abs(values) < 3e38, values, np.nan).reshape(rows, columns)
    return values, Grid(tuple(small.GetGeoTransform()), columns, rows)


def _lines(values: Array, levels: Array) -> Iterator[tuple[int, Array]]:
    """GDAL's contours: the index of each one's level, and its vertices (v, 2) as column and row."""
    if not len(levels):
        return
    # GDAL shifts what lies within 1e-6 of a level, so it gets values that span 1,000.
    unit = float(np.nanmax(values) - np.nanmin(values)) / 1000 or 1.0
    values, levels = (values - levels[0]) / unit, (levels - levels[0]) / unit
    raster, store = memory_raster(np.nan_to_num(values, nan=-1e30)), memory_store()
    layer = store.CreateLayer("contours")
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    fixed = ",".join(f"{level:.6f}" for level in levels)
    options = [f"FIXED_LEVELS={fixed}", "ELEV_FIELD=0", "NODATA=-1e30"]
    gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, options)
    for feature in layer:
        vertices = np.array(feature.GetGeometryRef().GetPoints())[:, :2]
        yield int(np.abs(levels - feature.GetField(0)).argmin()), vertices


class ContourStyle(LayerStyle):
    """Thin lines, labelled with their `level`, and dashed where they are `uncertain`."""

    def apply(self, layer: QgsVectorLayer) -> None:
        """Gives the layer its lines and labels."""
        pen = {"color": "30,30,30,210", "width": "0.16", "customdash": "1.1;0.8"}
        categories = [
            QgsRendererCategory(
                flag, QgsLineSymbol.createSimple({**pen, "use_custom_dash": str(flag)}), label
            )
            for flag, label in enumerate([tr("Contour"), tr("Error exceeds the contour interval")])
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer("uncertain", categories))
        # QGIS would write a real number such as 100,000 as 1e+05.
        labels = haloed_labels("if(level % 1 = 0 and abs(level) >= 1, round(level), level)", 7)
        labels.isExpression = True
        labels.placement = QgsPalLayerSettings.Placement.Line
        labels.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
        labels.lineSettings().setMergeLines(True)
        # In millimetres.
        labels.repeatDistance = 110
        labels.thinningSettings().setMinimumFeatureSize(14)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)
