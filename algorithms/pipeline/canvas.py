"""The canvas: a map's cells, how they are laid over the samples, and how they become targets."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array, finite_rows
from ...core.data.outliers import without_strays
from ...core.geometry.barriers.detours import Detours
from ...core.geometry.frame import unwrapped, wrapped_from
from ...core.geometry.grid import (
    Bounds,
    Grid,
    Tile,
    bounds_of,
    default_size,
    require_few_enough,
    round_size,
)
from ...core.geometry.ground_area import GroundArea
from ...core.kriging.tiles import TargetTile
from ..framework.translate import tr, unit_label
from ..layers.crs import Reprojection, crs_name, distance_unit, ground_area
from ..layers.polygons import Mask, outline_round, read_polygons
from ..layers.raster_input import Raster, drift_at
from ..parameters.grid import Extent, GridSettings
from .samples import SampleLayer

# The cells of a coarse grid that tells how much of the box is mapped.
_PROBES = 60_000


@dataclass(frozen=True)
class Ground:
    """What a map is laid over: the samples' `places` (n, d) in `crs`, drift and barriers."""

    places: Array
    crs: QgsCoordinateReferenceSystem
    rasters: Sequence[Raster] = ()
    detours: Detours | None = None


@dataclass(frozen=True)
class Canvas:
    """A `grid` in `crs`. Distances are measured in the CRS of the `ground`."""

    grid: Grid
    crs: QgsCoordinateReferenceSystem
    ground: Ground
    transform_context: QgsCoordinateTransformContext
    mask: Mask | None = None

    @cached_property
    def to_ground(self) -> Reprojection:
        """Moves places from the map's CRS to the samples'."""
        return Reprojection(self.crs, self.ground.crs, self.transform_context)

    @cached_property
    def to_map(self) -> Reprojection:
        """Moves places from the samples' CRS to the map's."""
        return Reprojection(self.ground.crs, self.crs, self.transform_context)

    def targets(self, window: Tile, averages_drift: bool = False) -> TargetTile:
        """The cells' centres in the samples' CRS, NaN where masked, with the drift there.

        With `averages_drift`, that is its mean over each cell.
        """
        centres = self.grid.centres(window)
        if self.mask:
            centres[~self.mask.covers(self.grid.part(window), self.crs.isGeographic())] = np.nan
        if self.crs.isGeographic():
            centres[np.abs(centres[:, 1]) > 90] = np.nan
        sides = np.tile(self.grid.cell_size, (len(centres), 1)) if averages_drift else None
        drift = drift_at(self.ground.rasters, centres, self.crs, sides)
        centres = self.to_ground(centres)
        if self.ground.detours:
            rows = np.flatnonzero(finite_rows(centres))
            centres[rows[~self.ground.detours.plan.is_open(centres[rows])]] = np.nan
        return TargetTile(self.grid, window, centres, drift)

    def mapped_centres(self) -> Array:
        """The centres (m, 2) of evenly spread cells that are mapped, in the samples' CRS."""
        coarse = self.grid.coarsened(math.isqrt(self.grid.cells // _PROBES) or 1)
        canvas = replace(self, grid=coarse, ground=replace(self.ground, rasters=()))
        centres = canvas.targets(coarse.whole).centres
        return centres[finite_rows(centres)]

    def areas(self, window: Tile) -> Array:
        """The cells' areas on the ground, in the map's unit squared, or m² for degrees."""
        return self._ground_area.of_cells(self.grid, window)

    @cached_property
    def _ground_area(self) -> GroundArea:
        return ground_area(self.crs)

    def is_blank(self, window: Tile) -> bool:
        """Whether a tile surely lies outside the mask, or wholly on closed ground."""
        part = self.grid.part(window)
        if self.mask and not self.mask.touches(part, self.crs.isGeographic()):
            return True
        detours = self.ground.detours
        return bool(detours and detours.plan.is_closed_round(self.to_ground.outline(part.bounds)))

    def description(self) -> Message:
        """The size and CRS of the grid, as part of a sentence."""
        width, height = self.grid.cell_size
        return Message(
            "{columns} × {rows} cells of {width} × {height} {unit}, in {crs}",
            columns=self.grid.columns,
            rows=self.grid.rows,
            width=width,
            height=height,
            unit=unit_label("degree" if self.crs.isGeographic() else distance_unit(self.crs)),
            crs=crs_name(self.crs) or tr("no CRS"),
        )


def empty_mask_error() -> VariokrigeError:
    """For a map in which every cell is masked."""
    return VariokrigeError(
        "The mask holds no cell's centre. Check it, the extent and the cell size."
    )


def canvas_over(
    layer: SampleLayer,
    settings: GridSettings,
    feedback: Feedback,
    others: Sequence[SampleLayer] = (),
) -> Canvas:
    """The canvas for a map of these and any `others` samples. Each drift needs a raster."""
    if any(variable.raster is None for variable in layer.drift.class_variables):
        raise VariokrigeError(
            "A map needs the class of every cell, and there are only class fields. Give a class "
            "raster for each."
        )
    if not layer.drift.has_raster.all():
        raise VariokrigeError(
            "A map needs the drift in every cell, and there are only drift fields. Give a drift "
            "raster for each."
        )
    ground = ground_of(layer)
    places = np.vstack([ground.places, *(ground_of(other).places for other in others)])
    return lay_canvas(replace(ground, places=places), settings, feedback)


def ground_of(layer: SampleLayer) -> Ground:
    """What a map of these samples is laid over. A stray sample must not set its size."""
    samples = without_strays(layer.samples)
    return Ground(samples.coordinates, layer.crs, layer.rasters, samples.layout.detours)


def lay_canvas(ground: Ground, settings: GridSettings, feedback: Feedback) -> Canvas:
    """The canvas that the settings ask for. What they leave unset follows from the `ground`."""
    template = Raster(settings.template, feedback) if settings.template else None
    crs = _map_crs(ground, settings, feedback)
    mask = _mask(ground, settings, crs, feedback)
    grid = _lay_grid(ground, settings, template, crs, mask, feedback)
    canvas = Canvas(grid, crs, ground, settings.transform_context, mask)
    feedback.note("Grid: {grid}.", grid=canvas.description())
    warn_if_far(canvas, feedback)
    return canvas


def _map_crs(ground: Ground, settings: GridSettings, feedback: Feedback) -> Any:
    if settings.crs is not None:
        if not ground.crs.isValid() and len(ground.places):
            feedback.warning("The samples have no CRS, and are taken to be in that of the map.")
        return settings.crs
    options = [settings.template.crs] if settings.template else []
    # A cell size that the user types is in the unit of projected samples.
    is_projected = ground.crs.isValid() and not ground.crs.isGeographic()
    if ground.rasters and not (settings.cell_size and is_projected):
        options.append(ground.rasters[0].crs)
    return next((crs for crs in options if crs.isValid()), ground.crs)


def _mask(ground: Ground, settings: GridSettings, crs: Any, feedback: Feedback) -> Mask | None:
    """The given mask, or else the samples' outline if that is asked for and there is no domain."""
    if settings.mask:
        polygons = [p for p in read_polygons(settings.mask, crs, feedback) if not p.isEmpty()]
        if not polygons:
            raise VariokrigeError("The mask has no polygons. Check its filter and selection.")
        return Mask(polygons)
    if not settings.clip or (ground.detours and ground.detours.plan.outline.domain):
        return None
    places = Reprojection(ground.crs, crs, settings.transform_context)(ground.places[:, :2])
    outline = outline_round(places, crs.isGeographic(), bool(ground.rasters))
    if outline is None:
        feedback.warning(
            "The map is not clipped: only samples at several places, and within 180° of "
            "longitude, have an outline. Give a mask."
        )
        return None
    feedback.note("The map is clipped to the samples' outline.")
    return Mask([outline])


def _lay_grid(
    ground: Ground,
    settings: GridSettings,
    template: Raster | None,
    crs: Any,
    mask: Mask | None,
    feedback: Feedback,
) -> Grid:
    context, size = settings.transform_context, settings.cell_size
    # An extent or a template gives the cells' outer edge. Other bounds must only be covered.
    is_edge = bool(settings.extent or template)
    if settings.extent:
        bounds = extent_in(settings.extent, crs, context)
    elif template:
        bounds = _bounds(
            Reprojection(template.crs, crs, context).outline(template.grid.bounds), crs
        )
    else:
        bounds = mask.bounds if mask else _around_samples(ground, crs, context)

    aligned_to = template or next(iter(ground.rasters), None)
    if aligned_to and not size and (aligned_to.crs == crs or not aligned_to.crs.isValid()):
        if template and not settings.extent:
            grid = template.grid
        else:
            grid = _cut(aligned_to, bounds, is_edge or bool(mask), extend=bool(template))
        grid = grid if template else grid.north_up()
        require_few_enough(grid.columns, grid.rows, grid.cell_size[0])
        return grid
    if template and not size:
        west, south, east, north = bounds
        size = round_size(math.sqrt((east - west) * (north - south) / template.grid.cells))
        feedback.warning("The template has another CRS than the map, so its cells are not kept.")
    bounds = _bounds_of_new_grid(bounds, size, is_edge, crs)
    if not size:
        share = 1.0
        if mask or ground.detours:
            probes = Grid.filling(bounds, default_size(bounds, _PROBES))
            canvas = Canvas(probes, crs, ground, context, mask)
            share = len(canvas.mapped_centres()) / probes.cells
        size = default_size(bounds, settings.most_default_cells, share)
    return (Grid.filling if is_edge else Grid.around)(bounds, size)


def extent_in(extent: Extent, crs: Any, context: Any) -> Bounds:
    """The bounds of the `extent` in that `crs`."""
    move = Reprojection(crs if extent.crs is None else extent.crs, crs, context)
    return _bounds(move.outline(extent.bounds), crs) if move.is_needed else extent.bounds


def _around_samples(ground: Ground, crs: Any, context: Any) -> Bounds:
    """The bounds of the domain if there is one, and else of the samples."""
    if not len(ground.places):
        raise VariokrigeError("Without samples, give an extent, a mask or a template raster.")
    domain = ground.detours.plan.outline.domain if ground.detours else ()
    places = np.vstack(domain) if domain else ground.places[:, :2]
    places = Reprojection(ground.crs, crs, context)(places)
    places = places[np.isfinite(places[:, 0])]
    west, south, east, north = _bounds(unwrapped(places) if crs.isGeographic() else places, crs)
    if crs.isGeographic() and east - west > 180 and (south > 60 or north < -60):
        # Samples all round a pole enclose it.
        return (-180, south, 180 - 1e-9, 90) if south > 0 else (-180, -90 + 1e-9, 180 - 1e-9, north)
    return west, south, east, north


def _bounds(places: Array, crs: Any) -> Bounds:
    if not len(places):
        raise VariokrigeError(
            "The area to map lies outside {crs}. Choose another CRS or extent.", crs=crs_name(crs)
        )
    return bounds_of(places)


def _cut(raster: Raster, bounds: Bounds, outer_edge: bool, extend: bool) -> Grid:
    """The cells of `raster` that cover `bounds`."""
    west, south, east, north = bounds
    corners = np.array([[west, south], [west, north], [east, south], [east, north]])
    if raster.crs.isGeographic():
        left, _, right, _ = raster.grid.bounds
        corners[:, 0] += 360 * round(((left + right) - (west + east)) / 720)
        # A global raster goes on past its edge.
        extend = extend or right - left > 359.99
    grid = raster.grid.cut(corners, outer_edge, extend)
    if grid is None:
        raise VariokrigeError(
            'The area to map lies outside the raster "{name}". Check the extent and each CRS.',
            name=raster.name,
        )
    return grid


def _bounds_of_new_grid(bounds: Bounds, size: float | None, is_edge: bool, crs: Any) -> Bounds:
    """What square cells that follow no raster must cover. It refuses a `size` in the wrong unit."""
    west, south, east, north = bounds
    longest = max(east - west, north - south)
    if size and crs.isGeographic() and size > max(longest, 1.0):
        raise VariokrigeError(
            "The map is in {crs}, so the cell size of {size} is in degrees, and exceeds the whole "
            "map. Give degrees, or choose a projected CRS for the map.",
            crs=crs_name(crs),
            size=size,
        )
    is_round_a_pole = crs.isGeographic() and east - west > 180
    if not is_edge and not is_round_a_pole and min(east - west, north - south) <= longest / 50:
        # One sample, or a transect, gets some ground on each side.
        margin = longest / 20 or (10 * size if size else 0.01 if crs.isGeographic() else 100.0)
        across = margin * (east - west <= longest / 50)
        up = margin * (north - south <= longest / 50)
        bounds = west - across, south - up, east + across, north + up
    return bounds


def warn_if_far(canvas: Canvas, feedback: Feedback) -> None:
    """Warns if the map and the samples lie further apart than either is wide."""
    places, outline = canvas.ground.places[:, :2], canvas.to_ground.outline(canvas.grid.bounds)
    if not len(places) or not len(outline):
        return
    if canvas.ground.crs.isGeographic():
        places = unwrapped(places)
        outline = wrapped_from(outline, places[:, 0].mean() - 180)
    gap = np.maximum(
        outline.min(axis=0) - places.max(axis=0), places.min(axis=0) - outline.max(axis=0)
    )
    if gap.max() > max(np.ptp(places, axis=0).max(), np.ptp(outline, axis=0).max()):
        feedback.warning(
            "The map lies far from every sample, so it shows little but their mean. Check the "
            "extent and its CRS."
        )
