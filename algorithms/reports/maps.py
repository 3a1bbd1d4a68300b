"""The part of a report that shows the rasters of a run."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from textwrap import shorten

import numpy as np

from ...core import Message
from ..groups.grid import Canvas
from ..layers.crs import Reprojection
from ..layers.raster_output import RasterOutput
from .page import Report
from .plots import draw_maps


def add_maps(
    report: Report,
    canvas: Canvas,
    rasters: Sequence[RasterOutput],
    every_band: bool = False,
    samples: bool = True,
) -> None:
    panels = []
    for raster in rasters:
        for band in raster.previews if every_band else [raster.style.band]:
            names = dict.fromkeys(
                [raster.style.title, shorten(raster.bands[band], 42, placeholder=" …")]
            )
            title = "\n".join(names) if len(raster.bands) > 1 else raster.style.title
            panels.append((raster.previews[band], replace(raster.style, title=title)))
    west, south, east, north = canvas.grid.bounds
    width = 6.5 if len(panels) == 1 else 3.4
    height = np.clip(width * (north - south) / (east - west), 1.5, 4.8) + 0.8
    move = Reprojection(canvas.ground.crs, canvas.crs, report.run.context.transformContext())
    report.heading("Maps")
    report.figure(
        "Dots are the samples, where they are few enough to show." if samples else "The rasters.",
        height * -(-len(panels) // 2),
        draw_maps,
        panels,
        canvas.grid,
        move(canvas.ground.places[: 2001 * samples]),
        canvas.crs.isGeographic(),
    )
    report.paragraph(Message("Grid: {grid}.", grid=canvas.description()))


def map_summary(rasters: Sequence[RasterOutput]) -> Message:
    by_name = {raster.name: raster for raster in rasters}
    estimate = by_name["OUTPUT"]
    span = Message("The estimates run from {low} to {high}.", low=estimate.low, high=estimate.high)
    for name, power in (("OUTPUT_VARIANCE", 0.5), ("OUTPUT_STDDEV", 1)):
        if name in by_name and np.isfinite(by_name[name].preview).any():
            return Message(
                "{span} Their standard deviation is typically {typical}, and at most {most}.",
                span=span,
                typical=np.nanmedian(by_name[name].preview) ** power,
                most=by_name[name].high ** power,
            )
    return span
