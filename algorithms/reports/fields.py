"""The report of many fields on one grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from textwrap import shorten

import numpy as np

from ...core import Message
from ...core.automatic.explanation import describe_calibration
from ...core.base.arrays import Array
from ...core.base.messages import Quantity
from ...core.kriging.tiles import Band
from ..framework.translate import tr
from ..layers.styles import RasterStyle
from ..pipeline.kriging import SurveyKriging
from ..pipeline.maps import Maps
from .barriers import add_barriers, conclude_on_barriers
from .maps import add_panels, describe_totals, draw_maps
from .model import add_members
from .page import Report
from .summary import accuracy_of, quantity

_LONGEST_LIST = 120  # characters


def add_fields(
    report: Report,
    fits: Sequence[SurveyKriging],
    maps: Maps,
    closure: Message | None,
    slopes: Sequence[float],
) -> None:
    """Adds a table of all fields, and each one's maps and model. `closure` says what ties them.

    Each of the `slopes` is the factor by which a field's error passes on to the next.
    """
    names = [fitted.survey.layer.name for fitted in fits]
    report.conclude(
        Message(
            "{count} {count:field is|fields are} mapped by kriging, with a band for each: {names}.",
            count=len(names),
            names=shorten(", ".join(names), _LONGEST_LIST, placeholder=" …"),
        ),
        *([closure] if closure else []),
        *describe_totals(maps, names),
    )
    first, places = _panels(report, maps, 0)[:1], maps.canvas.ground.places
    report.main_figure("", draw_maps, maps.canvas, first, places)
    accuracies = [accuracy_of(fitted, report.run, maps.canvas) for fitted in fits]
    errors = [accuracy.rmse if accuracy else math.nan for accuracy in accuracies]
    for index, slope in enumerate(slopes):
        errors[index + 1] = math.hypot(errors[index + 1], slope * errors[index])
    report.heading("Fields", is_open=True)
    report.table(
        ["Field", "Samples", "Censored", "Least estimate", "Greatest estimate", "Typical error"],
        (_summary(fits, maps, index, error) for index, error in enumerate(errors)),
    )
    report.paragraph("The typical error is the RMSE of withheld samples.")
    add_barriers(report, fits[0].survey.layer)
    report.heading("Maps and models")
    for index, (name, fitted) in enumerate(zip(names, fits)):
        report.paragraph(
            Message("{name}: {text}", name=name, text=fitted.description),
            describe_calibration(fitted.kriging),
        )
        add_members(report, fitted.kriging.ensemble)
        if index in maps.rasters[Band.ESTIMATE].previews:
            conclude_on_barriers(report, fitted.survey, fitted.chosen)
            places = fitted.survey.layer.measured.samples.coordinates
            add_panels(report, maps.canvas, _panels(report, maps, index), places)


def _summary(fits: Sequence[SurveyKriging], maps: Maps, index: int, error: float) -> list[object]:
    """The table's row for the field of that number, which in 3D has a band at each level."""
    layer = fits[index].survey.layer.measured
    spans = maps.rasters[Band.ESTIMATE].spans[index :: len(fits)]
    return [
        layer.name,
        len(layer.samples),
        int(layer.samples.is_censored.sum()),
        Quantity(spans[:, 0].min()),
        Quantity(spans[:, 1].max()),
        None if math.isnan(error) else quantity(error, 2),
    ]


def _panels(report: Report, maps: Maps, index: int) -> list[tuple[Array, RasterStyle]]:
    """The estimate in the band of that number, and any standard deviation."""
    estimate, variance = maps.rasters[Band.ESTIMATE], maps.rasters.get(Band.VARIANCE)
    name = estimate.bands[index]
    title = report.titled(tr("{name} estimate", name=name))
    panels = [(estimate.previews[index], replace(estimate.style, title=title))]
    if variance:
        title = report.titled(tr("{name} standard deviation", name=name))
        panels.append((np.sqrt(variance.previews[index]), replace(variance.style, title=title)))
    return panels
