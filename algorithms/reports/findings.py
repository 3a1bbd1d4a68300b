"""What a kriged map shows, in sentences for the first screen of its report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import Message
from ...core.base.arrays import Array
from ...core.base.messages import Quantity, in_sequence
from ...core.kriging.tiles import Band
from ..layers.crs import ground_area
from ..layers.raster_output import RasterOutput
from ..layers.styles import CYCLIC
from ..pipeline.maps import Maps
from .maps import add_maps
from .page import Report
from .summary import digits_for, quantity, value_range

# A probability from which something is called nearly certain.
_NEARLY_CERTAIN = 0.9


def add_map_findings(
    report: Report,
    maps: Maps,
    sentences: Sequence[Message],
    threshold: float | None = None,
    samples: bool = True,
) -> None:
    """Adds the maps, and concludes on them round the `sentences` on their samples and method."""
    report.conclude(map_summary(maps))
    if threshold is not None and Band.EXCEEDANCE in maps.rasters:
        report.conclude(_describe_exceedance(maps, threshold))
    report.conclude(*sentences, *describe_errors(maps))
    add_maps(report, maps, samples=samples)


def map_summary(maps: Maps) -> Message:
    """The range of all the estimates, and the mean by area of those that the layer opens on."""
    raster = maps.rasters[Band.ESTIMATE]
    if raster.style.ramp == CYCLIC and raster.style.span:
        return Message(
            "The map shows directions, on a cycle of {length}.",
            length=Quantity(raster.style.span[1]),
        )
    span = Message("The estimates run {span}.", span=value_range(raster.low, raster.high))
    values, areas = _cells(maps, raster)
    if not len(values) or raster.low == raster.high:
        return span
    mean = quantity(float(np.average(values, weights=areas)), digits_for(raster.low, raster.high))
    return in_sequence(
        span, Message("The average of {map} is {mean}.", map=_name_of_band(raster), mean=mean)
    )


def _describe_exceedance(maps: Maps, threshold: float) -> Message:
    raster = maps.rasters[Band.EXCEEDANCE]
    chance, areas = _cells(maps, raster)
    expected, above, below = (
        round(100 * float(np.average(each, weights=areas)))
        for each in (chance, chance >= _NEARLY_CERTAIN, chance <= 1 - _NEARLY_CERTAIN)
    )
    return Message(
        "About {expected}% of {map} is expected to exceed the threshold of {threshold}. With a "
        "probability of at least 90%, {above}% is above it and {below}% below.",
        expected=expected,
        map=_name_of_band(raster),
        threshold=Quantity(threshold),
        above=above,
        below=below,
    )


def describe_errors(maps: Maps) -> list[Message]:
    """A sentence on the stated errors, if those were mapped."""
    for band, power in ((Band.VARIANCE, 0.5), (Band.STANDARD_DEVIATION, 1)):
        if (raster := maps.rasters.get(band)) and np.isfinite(raster.preview).any():
            spread = Message(
                "Each cell has its own error. Its standard deviation is typically {typical}, and "
                "at most {most}.",
                typical=quantity(np.nanmedian(raster.preview) ** power, 2),
                most=quantity(raster.high**power, 2),
            )
            return [spread]
    return []


def _name_of_band(raster: RasterOutput) -> Message:
    if len(raster.bands) == 1:
        return Message("the map")
    return Message("the map for {band}", band=raster.bands[raster.style.band])


def _cells(maps: Maps, raster: RasterOutput) -> tuple[Array, Array]:
    """The known values (m,) of the raster's preview, and their relative areas on the ground."""
    preview, grid = raster.preview, raster.grid
    rows, columns = np.nonzero(np.isfinite(preview))
    places = grid.places(
        (columns + 0.5) * grid.columns / preview.shape[1],
        (rows + 0.5) * grid.rows / preview.shape[0],
    )
    return preview[rows, columns], ground_area(maps.canvas.crs).factors(places)
