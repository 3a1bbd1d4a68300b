"""The part of a report that shows the barriers, and what they did."""

from __future__ import annotations

import numpy as np

from ...core import Message, Samples
from ...core.base.feedback import silent
from ...core.data.barriers import measured
from ...core.geometry.barriers.detours import Detours
from ...core.geometry.frame import unwrapped, wrapped_from
from ...core.tools.barrier_test import compare_with_straight
from ..framework.translate import tr
from ..layers.styles import VALUES
from ..pipeline.model import ChosenModel
from ..pipeline.samples import SampleLayer
from ..pipeline.survey import Survey
from ..plots.axes import Figure, colour_map
from ..plots.maps import colour_bar, draw_lines, map_axes, point_map
from .page import Report

_CELLS_A_SIDE = 240


def add_barriers(report: Report, layer: SampleLayer) -> None:
    """Adds a map of any barriers, with the samples and the distances from one of them."""
    if detours := layer.samples.layout.detours:
        report.heading("Barriers")
        report.paragraph(detours.description())
        report.figure(
            "Left: the samples among the barriers. Right: the distance that the model sees, from "
            "the cross to every place.",
            4.2,
            draw_barriers,
            measured(layer.samples),
            detours,
            report.titled(layer.name),
        )


def conclude_on_barriers(report: Report, survey: Survey, chosen: ChosenModel) -> None:
    """Says by cross-validation whether any barriers helped."""
    detours = survey.transformed.layout.detours
    if not detours or not (detours.axes or len(detours.edge)):
        return

    def conclude() -> None:
        is_fitted = bool(chosen.fit or chosen.ensemble)
        test = compare_with_straight(
            survey.transformed,
            chosen.model,
            chosen.trend,
            survey.mean,
            is_fitted,
            silent(report.run),
        )
        verdict = test.verdict() if test else Message("The samples cannot tell if barriers help.")
        report.conclude("{name}: {text}", name=survey.transformed_name, text=verdict)

    report.attempt(conclude)


def draw_barriers(figure: Figure, samples: Samples, detours: Detours, name: str) -> None:
    """Draws the samples among the barriers, and the distances from the one that is most cut off."""
    places = (unwrapped(samples.coordinates) if samples.geographic else samples.coordinates)[:, :2]
    outline = detours.plan.outline
    if samples.geographic:
        outline = outline.mapped(lambda line: wrapped_from(line, places[:, 0].mean() - 180))
    low, high = places.min(axis=0), places.max(axis=0)
    size = float((high - low).max()) or float(np.ptp(outline.lines.vertices, axis=0).max())
    # The whole domain is shown, unless the samples would be lost in it.
    shown = np.vstack([places, *outline.domain]).clip(low - size, high + size)
    low, high = shown.min(axis=0) - size / 20, shown.max(axis=0) + size / 20

    left, right = figure.subplots(1, 2)
    point_map(left, samples, samples.values, name, VALUES)
    x, y = np.meshgrid(*np.linspace(low, high, _CELLS_A_SIDE).T)
    cells, bends = np.column_stack([x.ravel(), y.ravel()]), samples.layout.bends
    origin = int(np.linalg.norm(bends - np.median(bends, axis=0), axis=1).argmax())
    distances = detours.distances(places[origin], cells).reshape(x.shape)
    if np.isfinite(distances).any():
        image = right.pcolormesh(x, y, distances, cmap=colour_map(VALUES), shading="nearest")
        colour_bar(right, image)
    right.plot(*places[origin], "+", ms=12, mew=2, color="red")
    map_axes(right, tr("Distance"), places[:, 1].mean() if samples.geographic else None)
    for axes in (left, right):
        draw_lines(axes, outline.lines.with_breaks())
        axes.set_adjustable("box")
        axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
