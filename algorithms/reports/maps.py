"""The part of a report that shows the rasters of a run."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from textwrap import shorten

import numpy as np

from ...core import Message
from ...core.base.arrays import Array
from ...core.base.messages import Quantity, translatable
from ...core.geometry.frame import wrapped_from
from ...core.geometry.grid import Grid
from ...core.kriging.tiles import Band
from ..framework.translate import tr, unit_label
from ..layers.crs import distance_unit
from ..layers.raster_output import RasterOutput
from ..layers.styles import RasterStyle
from ..pipeline.canvas import Canvas
from ..pipeline.maps import Maps
from ..plots.axes import Figure, panel_rows, panels_of
from ..plots.maps import (
    MAPS_PER_ROW,
    MAX_SAMPLES_ON_A_MAP,
    add_scale_bars,
    draw_lines,
    draw_samples,
    raster_map,
)
from .page import Report


def add_maps(report: Report, maps: Maps, every_band: bool = False, samples: bool = True) -> None:
    """Adds a map of each raster: of the band that QGIS shows, or of `every_band`.

    The estimate, or else the top layer, is the main figure. With `samples`, these are drawn as dots
    if they are few. Of many levels or times, a few are shown.
    """
    canvas, rasters = maps.canvas, dict(maps.rasters)
    if Band.STANDARD_DEVIATION in rasters:
        rasters.pop(Band.VARIANCE, None)
    # The first two are shown side by side at each level or time.
    pair = [band for band, raster in rasters.items() if raster.style.stack][:2]
    stack = sorted(rasters[pair[0]].style.stack) if pair else []
    shown = [(band, index) for index in stack for band in pair] + [
        (band, index)
        for band, raster in rasters.items()
        for index in (raster.previews if every_band else [raster.style.band])
        if band not in pair
    ]
    first = max(rasters, key=lambda band: (band is Band.ESTIMATE, rasters[band].style.prominence))
    main = first, rasters[first].style.band
    shown = [each for each in shown if each != main or first in pair]
    panels = [_panel(report, rasters[band], band, index) for band, index in (main, *shown)]
    places = canvas.ground.places[: None if samples else 0]
    report.main_figure(_caption(places), draw_maps, canvas, panels[:1], places)
    if shown:
        report.heading("More maps", is_open=True)
        add_panels(report, canvas, panels[1:], places)


def _panel(
    report: Report, raster: RasterOutput, band: Band, index: int
) -> tuple[Array, RasterStyle]:
    """The raster's band of that number. A variance is shown as its root, in the values' unit."""
    style, power = raster.style, 1.0
    if band is Band.VARIANCE:
        style, power = replace(style, title=report.titled(tr("Standard deviation"))), 0.5
    if style.stack:
        # Levels and times share one colour scale.
        style = style.spanning(np.ravel(list(raster.previews.values())) ** power)
    if len(raster.bands) > 1 or style.times:
        # A band that is named like its raster is not named twice.
        names = dict.fromkeys([style.title, shorten(raster.bands[index], 42, placeholder=" …")])
        style = replace(style, title="\n".join(names))
    return raster.previews[index] ** power, style


def add_panels(
    report: Report, canvas: Canvas, panels: Sequence[tuple[Array, RasterStyle]], places: Array
) -> None:
    """Adds a figure with a map of each panel, and dots at the samples' `places` if they are few."""
    height = map_height(canvas.grid, len(panels))
    report.figure(_caption(places), height, draw_maps, canvas, panels, places)


def _caption(places: Array) -> str:
    return translatable("Dots are the samples.") if 0 < len(places) <= MAX_SAMPLES_ON_A_MAP else ""


def draw_maps(
    figure: Figure, canvas: Canvas, panels: Sequence[tuple[Array, RasterStyle]], places: Array
) -> None:
    """Draws a map of each panel, with any barriers, and the samples' `places` if they are few."""
    grid, is_geographic, barriers = canvas.grid, canvas.crs.isGeographic(), lines_on(canvas)
    west, _, east, _ = grid.bounds
    # One more than the limit is enough to tell that there are too many.
    dots = canvas.to_map(places[: MAX_SAMPLES_ON_A_MAP + 1])
    if is_geographic:
        dots = wrapped_from(dots, west)
        barriers = None if barriers is None else wrapped_from(barriers, (west + east) / 2 - 180)
    for axes, (values, style) in zip(panels_of(figure, len(panels), MAPS_PER_ROW), panels):
        raster_map(axes, values, grid, style, is_geographic)
        if barriers is not None:
            draw_lines(axes, barriers)
        draw_samples(axes, dots)
    # A projection may stretch the ground, as Web Mercator does.
    row, column = grid.rows // 2, grid.columns // 2
    area = canvas.areas((slice(row, row + 1), slice(column, column + 1))).item()
    add_scale_bars(figure, distance_unit(canvas.crs), math.sqrt(area / math.prod(grid.cell_size)))


def describe_totals(maps: Maps, names: Sequence[str]) -> list[Message]:
    """A sentence on the sum over any domain, for each of the variables of these `names`."""
    if not (totals := maps.totals):
        return []
    return [
        Message(
            "The mapped part of the domain has an area of {area} ({unit} squared). Over it, the "
            "mean of {name} is {mean}, and the integral is {integral}.",
            area=float(area),
            unit=unit_label(distance_unit(maps.canvas.crs)),
            name=name,
            mean=Quantity(mean),
            integral=float(integral),
        )
        for name, area, mean, integral in zip(names, totals.area, totals.mean, totals.integral)
    ]


def lines_on(canvas: Canvas) -> Array | None:
    """The vertices (v, 2) of any barriers in the map's CRS, with NaN between the lines."""
    if not canvas.ground.detours:
        return None
    return canvas.to_map(canvas.ground.detours.plan.outline.lines.with_breaks())


def map_height(grid: Grid, panels: int) -> float:
    """The height in inches of a figure whose `panels` are maps of the grid."""
    west, south, east, north = grid.bounds
    width = 6.5 if panels == 1 else 3.4
    height = np.clip(width * (north - south) / (east - west), 1.5, 4.8) + 0.8
    return float(height * panel_rows(panels, MAPS_PER_ROW))
