"""Zones over a simulation: which part of each cell lies in them, and the sums over those parts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Flags, Rows
from ...core.geometry.grid import Grid
from ...core.kriging.tiles import Band, Bands, TargetTile
from ...core.tools.totals import ZoneSums
from ..layers.class_input import feature_names
from ..layers.features import read_attributes
from ..layers.polygons import Mask, box_bounds, read_polygons
from ..layers.raster_input import Raster, drift_at
from ..parameters.simulation import ZoneSettings
from .canvas import Canvas

# To measure its part in a zone, a cell is cut into this many strips each way.
_STRIPS = 8
# A zone that loses less than this share of its area counts as whole.
_ROUNDING = 1e-6


@dataclass(frozen=True)
class ZoneLayer:
    """The features with these `ids`, their `names`, and their valid `polygons` in the map's CRS."""

    ids: Rows
    names: Sequence[str]
    polygons: list[QgsGeometry]

    @staticmethod
    def read(
        zones: ZoneSettings, crs: QgsCoordinateReferenceSystem, feedback: Feedback
    ) -> ZoneLayer:
        """None of them if no layer is given."""
        if not (source := zones.source):
            return ZoneLayer(np.zeros(0, int), [], [])
        ids = read_attributes(source, [], feedback)[0]
        polygons = [valid(polygon) for polygon in read_polygons(source, crs, feedback)]
        return ZoneLayer(ids, feature_names(source, ids, feedback, zones.name_field), polygons)


class Touched(Mask):
    """A mask that keeps every cell of which any part is in a polygon."""

    def covers(self, grid: Grid, geographic: bool = False, by_any_part: bool = True) -> Flags:
        return super().covers(grid, geographic, by_any_part)


class Zones:
    """Observes a simulation's tiles, and has the `sums` over the `polygons` in the canvas's CRS.

    With `by_parts`, a cell counts by its part in a zone, and the zones' areas are exact. Without,
    a cell belongs to a zone if its centre does. Each of any levels or times stands for one of the
    `level_shares` of a zone. The `thickness` gives the volumes. The last polygon is the whole, and
    is in no warning.
    """

    def __init__(
        self,
        polygons: Sequence[QgsGeometry],
        canvas: Canvas,
        sums: ZoneSums,
        level_shares: Array,
        by_parts: bool = False,
        thickness: float | Raster = 1.0,
    ) -> None:
        self.sums, self._canvas, self._level_shares = sums, canvas, level_shares
        self._strips, self._thickness = _STRIPS if by_parts else 1, thickness
        on_grid = [_beside(polygon, canvas) for polygon in polygons]
        box = box_round(canvas)
        clipped = [each if box.contains(each) else each.intersection(box) for each in on_grid]
        self._masks = {zone: Mask([each]) for zone, each in enumerate(clipped) if each.area() > 0}
        self._boxes = np.array([box_bounds(each.boundingBox()) for each in clipped])
        # On the map, each zone's whole area and that within the grid.
        self._whole, self._clipped = (
            np.array([polygon.area() for polygon in each]).clip(0) for each in (on_grid, clipped)
        )
        # In cells: all that a zone covers, what was simulated of it, and its whole cells that
        # were not. One on its edge may lie just outside a domain, and the rest stand in for that.
        self._covered, self._simulated, self._missing = np.zeros((3, len(polygons)))
        self._without_thickness = 0

    def add_tile(self, tile: TargetTile, bands: Bands) -> None:
        """Adds the tile's cells to the zones that hold them."""
        values, of_level = bands[Band.REALIZATIONS], self._level_shares[tile.level]
        areas = self._canvas.areas(tile.window) * of_level
        grid, is_simulated = tile.grid.part(tile.window), np.isfinite(values[0])
        volumes = areas * self._thickness_on(grid, is_simulated)
        for zone, cells, shares in self._parts(grid):
            is_known = is_simulated[cells]
            self._count(zone, shares * of_level, is_known, shares == 1)
            cells, shares = cells[is_known], shares[is_known]
            self.sums.add(zone, cells, values, areas[cells] * shares, volumes[cells] * shares)

    def finish(self, feedback: Feedback) -> None:
        """Completes the sums, and counts the zones that were simulated in part, or not at all."""
        canvas = self._canvas
        for window in filter(canvas.is_blank, canvas.grid.tiles()):
            for zone, _, shares in self._parts(canvas.grid.part(window)):
                self._count(zone, shares, shares < 0, shares == 1)
        if self._strips > 1:
            cells = self._clipped / np.prod(canvas.grid.cell_size)
            kept = 1 - self._missing / self._covered.clip(1e-300)
            self.sums.scale(cells * kept / self._simulated.clip(_ROUNDING))
        has_cells = self.sums.areas > 0
        # Half a cell past the grid's edge holds no centre.
        slack = _ROUNDING if self._strips > 1 else 0.5 / np.sqrt(self._covered.clip(1))
        is_cut = (self._missing > 0) | (self._clipped < (1 - slack) * self._whole)
        _tell(int((~has_cells)[:-1].sum()), int((is_cut & has_cells)[:-1].sum()), feedback)
        if self._without_thickness:
            feedback.warning(
                "The thickness raster has no value in {count} {count:cell|cells}, which "
                "{count:adds|add} nothing to the volumes and masses.",
                count=self._without_thickness // len(self._level_shares),
            )

    def _count(self, zone: int, shares: Array, is_known: Flags, is_whole: Flags) -> None:
        self._covered[zone] += shares.sum()
        self._simulated[zone] += shares[is_known].sum()
        self._missing[zone] += shares[is_whole & ~is_known].sum()

    def _parts(self, grid: Grid) -> Iterator[tuple[int, Rows, Array]]:
        """Each zone that reaches into the `grid`, its cells (c,) there, and its shares of them."""
        west, south, east, north = grid.bounds
        overlap = (self._boxes[:, :2] < (east, north)) & (self._boxes[:, 2:] > (west, south))
        for zone in np.flatnonzero(overlap.all(axis=1) & (self._clipped > 0)).tolist():
            corners = self._boxes[zone][[[0, 1], [0, 3], [2, 1], [2, 3]]]
            columns, rows = (
                slice(max(int(np.floor(ends.min())), 0), min(int(np.ceil(ends.max())), count))
                for ends, count in zip(grid.positions(corners), (grid.columns, grid.rows))
            )
            part, strips = grid.part((rows, columns)), self._strips
            if min(part.rows, part.columns) < 1:
                continue
            # A sliver may hold no strip's centre.
            is_tiny = strips > 1 and self._clipped[zone] < np.prod(grid.cell_size)
            inside = self._masks[zone].covers(part.divided(strips), by_any_part=is_tiny)
            shares = inside.reshape(part.rows, strips, part.columns, strips).mean(axis=(1, 3))
            row, column = np.nonzero(shares)
            yield (
                zone,
                (row + rows.start) * grid.columns + column + columns.start,
                shares[row, column],
            )

    def _thickness_on(self, grid: Grid, is_simulated: Flags) -> Array | float:
        if not isinstance(self._thickness, Raster):
            return self._thickness
        centres, sides = grid.centres(grid.whole), np.tile(grid.cell_size, (grid.cells, 1))
        centres[~is_simulated] = np.nan
        thickness = drift_at([self._thickness], centres, self._canvas.crs, sides)[:, 0]
        if (thickness < 0).any():
            raise VariokrigeError(
                'The thickness raster "{name}" has values below 0, such as {value}. Correct them, '
                "or declare them as NoData.",
                name=self._thickness.name,
                value=np.nanmin(thickness),
            )
        self._without_thickness += int(np.isnan(thickness[is_simulated]).sum())
        return np.nan_to_num(thickness)


def box_round(canvas: Canvas) -> QgsGeometry:
    """The rectangle that holds all its cells."""
    return QgsGeometry.fromRect(QgsRectangle(*canvas.grid.bounds))


def valid(polygon: QgsGeometry) -> QgsGeometry:
    """The polygon, mended if a ring crosses itself."""
    return polygon if polygon.isEmpty() or polygon.isGeosValid() else polygon.makeValid()


def _beside(polygon: QgsGeometry, canvas: Canvas) -> QgsGeometry:
    """A copy, whose longitudes are counted as the grid's are."""
    copy = QgsGeometry(polygon)
    if canvas.crs.isGeographic() and not copy.isEmpty():
        apart = np.subtract(canvas.grid.bounds, box_bounds(copy.boundingBox()))[::2].mean()
        copy.translate(360 * round(apart / 360), 0)
    return copy


def _tell(empty: int, incomplete: int, feedback: Feedback) -> None:
    if empty:
        feedback.warning(
            "{count} {count:zone holds|zones hold} no simulated cell, and so {count:has|have} "
            "no statistics.",
            count=empty,
        )
    if incomplete:
        feedback.warning(
            "{count} {count:zone reaches|zones reach} past the extent, the mask or the drift. "
            "The statistics are for the simulated part alone.",
            count=incomplete,
        )
