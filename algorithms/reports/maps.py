"""The part of a report that shows the rasters of a run."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import Message
from ..groups.grid import Canvas
from ..layers.crs import Reprojection
from ..layers.raster_output import RasterOutput
from .page import Report
from .plots import draw_maps


def add_maps(report: Report, canvas: Canvas, rasters: Sequence[RasterOutput]) -> None:
    west, south, east, north = canvas.grid.bounds
    width = 6.5 if len(rasters) == 1 else 3.4
    height = np.clip(width * (north - south) / (east - west), 1.5, 4.8) + 0.8
    move = Reprojection(canvas.ground.crs, canvas.crs, report.run.context.transformContext())
    report.heading("Maps")
    report.figure(
        "Dots are the samples, where they are few enough to show.",
        height * -(-len(rasters) // 2),
        draw_maps,
        rasters,
        move(canvas.ground.places[:2001]),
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
