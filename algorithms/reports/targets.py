"""The part of a report on the estimates of features: their map, names and intervals."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import numpy as np

from ...core import Message, Prediction
from ...core.base.arrays import Array
from ...core.base.feedback import silent
from ...core.base.messages import Quantity, translatable
from ..framework.translate import tr
from ..layers.class_input import feature_names
from ..layers.polygons import read_polygons
from ..layers.source import FeatureSource
from ..layers.styles import CYCLIC, VALUES
from ..pipeline.survey import Survey
from ..pipeline.targets import TargetFeatures
from ..plots.axes import Figure, colour_map, literal, some
from ..plots.maps import colour_bar, draw_samples, polygon_path, sample_map
from .page import Report
from .summary import digits_for, percent, quantity, value_range

_MOST_NAMES_ON_A_MAP = 30
_MOST_POLYGONS_DRAWN = 5000


def add_targets(
    report: Report,
    survey: Survey,
    source: FeatureSource,
    targets: TargetFeatures,
    prediction: Prediction,
    threshold: float | None,
) -> None:
    """Concludes on the `prediction` of the `targets` of `source`, and lists them by name."""
    estimate, names = prediction.estimate, feature_names(source, targets.ids, silent(report.run))
    count, top = int(np.isfinite(estimate).sum()), int(np.nanargmax(estimate))
    low, high = prediction.quantile(0.05), prediction.quantile(0.95)
    report.conclude(
        Message(
            'The estimate for "{name}" is {value}.'
            if count == 1
            else 'The {count} estimates run {span}. The highest is that of "{name}".',
            count=count,
            span=value_range(float(np.nanmin(estimate)), estimate[top]),
            name=names[top],
            value=quantity(estimate[top], digits_for(low[top], high[top])),
        ),
        Message(
            "With a probability of 90%, its true value lies {interval}.",
            interval=value_range(low[top], high[top]),
        ),
    )
    digits = digits_for(float(np.nanmin(low)), float(np.nanmax(high)))
    columns: list[Iterable[object]] = [names]
    columns += [map(partial(quantity, digits=digits), each) for each in (estimate, low, high)]
    if threshold is not None:
        chance = prediction.exceedance(threshold)
        columns.append(map(percent, chance))
        report.conclude(
            "The threshold is {threshold}. Of the estimates, {count} {count:is|are} likelier "
            "above than below it, and {sure} {sure:is|are} above it with a probability of at "
            "least 90%.",
            count=int((chance > 0.5).sum()),
            sure=int((chance >= 0.9).sum()),
            threshold=Quantity(threshold),
        )
    title = report.titled(tr("{name} estimate", name=survey.layer.name))
    report.main_figure("", _draw, survey, source, targets.centres, estimate, names, title, report)
    report.heading("Estimates", is_open=True)
    report.table(
        [
            translatable("Name"),
            translatable("Estimate"),
            translatable("90% interval, from"),
            translatable("to"),
            Message("Probability above {threshold}", threshold=Quantity(threshold or 0)),
        ],
        zip(*columns),
        len(names),
    )


def _draw(
    figure: Figure,
    survey: Survey,
    source: FeatureSource,
    centres: Array,
    estimate: Array,
    names: list[str],
    title: str,
    report: Report,
) -> None:
    from matplotlib.collections import PathCollection

    axes, layer = figure.subplots(), survey.layer.measured
    places = sample_map(axes, layer.samples, title)
    colours = {"cmap": colour_map(CYCLIC if survey.cycle else VALUES), "edgecolors": "white"}
    if source.kind == "polygon" and len(centres) <= _MOST_POLYGONS_DRAWN:
        paths = map(polygon_path, read_polygons(source, layer.crs, silent(report.run)))
        shown = axes.add_collection(PathCollection(list(paths), array=estimate, **colours))
        shown.set_transform(axes.transData)
    else:
        rows = some(len(centres))
        size = float(np.clip(8000 / len(centres), 4, 80))
        shown = axes.scatter(*centres[rows, :2].T, size, estimate[rows], lw=size / 80, **colours)
    if survey.cycle:
        shown.set_clim(0, survey.cycle.length)
    draw_samples(axes, places)
    box = {"color": "white", "alpha": 0.75, "pad": 1}
    for name, centre in zip(names, centres) if len(names) <= _MOST_NAMES_ON_A_MAP else ():
        axes.annotate(
            literal(name[:20]),
            centre[:2],
            (0, 6),
            textcoords="offset points",
            ha="center",
            fontsize=8,
            bbox=box,
        )
    axes.autoscale_view()
    colour_bar(axes, shown)
