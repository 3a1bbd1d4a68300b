"""The report of a simulation: its realizations against the data and the model."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import cast

import numpy as np

from ...core import (
    EmpiricalVariogram,
    Feedback,
    Message,
    Samples,
    VariogramModel,
    empirical_variogram,
)
from ...core.base.feedback import silent
from ...core.base.messages import Quantity
from ...core.data.description import declustering_weights
from ...core.links.cycle import Cycle
from ...core.simulation.realizations import Fields
from ...core.simulation.summaries import Probes
from ...core.tools.directions import variogram_of_directions
from ...core.tools.series.simulation import RealizationsOverTime
from ...core.tools.totals import ZoneSums
from ..framework.translate import tr, unit_label
from ..layers.crs import distance_unit
from ..pipeline.kriging import SurveyKriging
from ..pipeline.maps import Maps
from ..pipeline.survey import Survey
from ..plots.axes import COLOURS, FEWEST_TO_DRAW, GREY, Axes, Figure, distance_axis, label
from .barriers import add_barriers
from .maps import add_maps
from .page import Report
from .summary import describe_samples
from .totals import add_zone_table, describe_intervals, with_interval


def add_simulation(
    report: Report,
    survey: Survey | None,
    simulation: Fields | RealizationsOverTime,
    maps: Maps,
    probes: Probes,
    names: Sequence[str],
    sums: ZoneSums,
) -> None:
    """Adds the maps, the first realizations against the data and the model, and any zones' `sums`.

    `survey` is None for an unconditional simulation.
    """
    columns, count = sums.columns(["mean", "over_share"]), simulation.draw.count
    if sums.threshold is not None:
        report.conclude(
            "{share} of the map exceeds {threshold}.",
            share=with_interval(columns, "over_share", "%", 0.01),
            threshold=Quantity(sums.threshold),
        )
    report.conclude(
        Message(
            "The mean of the map is {mean}.",
            mean=with_interval(columns, "mean", report.run.value_unit),
        ),
        describe_intervals(count),
    )
    if survey:
        report.conclude(describe_samples(survey.layer))
    if maps.rasters:
        add_maps(report, maps, samples=survey is not None)
    if names:
        of_zones = {key: each[:-1] for key, each in sums.columns(["mean", "over"]).items()}
        unit = tr("{unit} squared", unit=unit_label(distance_unit(maps.canvas.crs)))
        add_zone_table(report, names, of_zones, unit)
    if survey and isinstance(simulation, RealizationsOverTime):
        report.paragraph("Statistics of the map and of any zones are over all its times.")
    if survey:
        add_barriers(report, survey.layer)
    if not isinstance(simulation, RealizationsOverTime) and (realizations := probes.realizations()):
        report.heading("Against the data and the model")
        report.figure(
            "Grey lines are the first realizations, from a random part of their cells. The "
            "samples' histogram is declustered. Variograms are taken after any transform, trend "
            "and drift. Where the map reaches beyond the samples, they need not agree.",
            3.8,
            _draw,
            survey,
            simulation,
            realizations,
            distance_unit(maps.canvas.ground.crs),
            silent(report.run),
        )
    report.code(simulation.model)


def _draw(
    figure: Figure,
    survey: Survey | None,
    simulation: Fields,
    realizations: list[Samples],
    unit: str,
    feedback: Feedback,
) -> None:
    histogram_axes, variogram_axes = figure.subplots(1, 2)
    values = [simulation.transform.backward(realization.values) for realization in realizations]
    edges = np.histogram_bin_edges(np.quantile(values, [0.001, 0.995]), 24)
    centres = (edges[1:] + edges[:-1]) / 2
    for index, each in enumerate(values):
        shares = np.histogram(each, edges)[0] / len(each)
        histogram_axes.plot(centres, shares, **_realization_style(index))
    transformed = None
    if survey and len(samples := survey.layer.samples) >= FEWEST_TO_DRAW:
        heights = np.histogram(samples.values, edges, weights=declustering_weights(samples))[0]
        histogram_axes.bar(
            centres, heights, 0.9 * np.diff(edges), color=COLOURS[0], alpha=0.5, label=tr("Samples")
        )
        transformed = simulation.transform.apply(samples)
    label(histogram_axes, tr("Value"), tr("Proportion"))
    histogram_axes.legend(frameon=False, fontsize=8)
    # The model's curve is horizontal.
    dip = 0.0 if realizations[0].layout.height else None
    estimator = partial(empirical_variogram, dip=dip, trend=simulation.trend, feedback=feedback)
    _draw_variograms(variogram_axes, estimator, realizations, transformed, simulation.model, unit)


def add_direction_simulation(
    report: Report, fitted: SurveyKriging, count: int, maps: Maps, probes: Probes
) -> None:
    """Adds the maps of `count` realizations, and the first ones against the data and the model."""
    report.conclude("{count} {count:realization|realizations} of directions.", count=count)
    report.conclude(fitted.description)
    if maps.rasters:
        add_maps(report, maps)
    if realizations := probes.realizations():
        report.heading("Against the data and the model")
        report.figure(
            "Grey lines are the first realizations, from a random part of their cells.",
            3.8,
            _draw_directions,
            fitted,
            realizations,
            silent(report.run),
        )
    report.code(fitted.chosen.model)


def _draw_directions(
    figure: Figure, fitted: SurveyKriging, realizations: list[Samples], feedback: Feedback
) -> None:
    survey, chosen = fitted.survey, fitted.chosen
    estimator = partial(
        variogram_of_directions,
        cycle=cast(Cycle, survey.cycle),
        dips=[],
        trend=chosen.trend,
        feedback=feedback,
    )
    samples, unit = survey.layer.samples, survey.layer.unit
    _draw_variograms(figure.subplots(), estimator, realizations, samples, chosen.model, unit)


def _draw_variograms(
    axes: Axes,
    estimator: Callable[..., EmpiricalVariogram],
    realizations: list[Samples],
    samples: Samples | None,
    model: VariogramModel,
    unit: str,
) -> None:
    """Draws what `estimator` gives for each realization and for any samples, and the `model`."""
    reach = realizations[0].layout.diagonal / 3
    variogram = partial(estimator, max_distance=reach, max_pairs=1e6)
    for index, lags in enumerate(map(variogram, realizations)):
        axes.plot(lags.distance, lags.gamma, **_realization_style(index))
    distances = np.linspace(1e-6, 1, 150) * reach
    axes.plot(distances, model.variogram(distances), color=COLOURS[1], lw=2, label=tr("Model"))
    if samples and len(samples) >= FEWEST_TO_DRAW:
        lags = variogram(samples)
        axes.plot(lags.distance, lags.gamma, "o", color=COLOURS[0], label=tr("Samples"))
    axes.set(xlim=(0, None), ylim=(0, None))
    label(axes, distance_axis(axes.xaxis, unit), tr("Semivariance"))
    axes.legend(frameon=False, fontsize=8)


def _realization_style(index: int) -> dict[str, object]:
    """A thin grey line. Only the first has an entry in the legend."""
    return {"color": GREY, "lw": 0.6, "alpha": 0.6, "label": "" if index else tr("Realizations")}
