"""Variogram cloud."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ...core import Message
from ...core.base.arrays import Array, Flags
from ...core.base.messages import Distance
from ...core.geometry.frame import unwrapped
from ...core.variography.cloud import DEFAULT_PAIRS, Cloud, variogram_cloud
from ...core.variography.lags import LagClasses
from ..framework import LINES, Algorithm, Form, Run, Values, tr, translatable
from ..framework.translate import say
from ..layers.styles import ERRORS, VALUES, LayerStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import Column, new_shapes, write_layer
from ..parameters.mean import declare_mean
from ..parameters.samples import declare_samples
from ..parameters.settings import Settings, declare_lags, declare_seed, read_settings
from ..pipeline.survey import Survey, load_survey
from ..plots.axes import (
    COLOURS,
    MAX_DOTS,
    Figure,
    colour_map,
    distance_axis,
    dots,
    identity_line,
    label,
    panel_rows,
    panels_of,
)
from ..plots.maps import colour_bar
from ..reports.page import Report, declare_report, write_report

_SCATTERGRAMS = 6
_SCATTERGRAMS_PER_ROW = 3
_PAIRS_LISTED = 15


@dataclass(frozen=True)
class _Settings(Settings):
    max_pairs: int


class VariogramCloud(Algorithm):
    key, section = "variogramcloud", "explore"
    title = translatable("Variogram cloud")
    keywords = translatable("semivariogram,pairs,outliers,h-scattergram,lines")
    guide = translatable(
        "Draws each pair of samples as a line, with its distance and semivariance.\n\n"
        "Use it to find outliers. Select the short lines with a high gamma: a bad sample is where "
        "many of them meet."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, errors=False)
        declare_mean(form)
        declare_lags(form)
        form.advanced.integer(
            "MAX_PAIRS",
            "Most pairs",
            "Past this many, each lag's largest differences and a random draw are kept.",
            DEFAULT_PAIRS,
            100,
            2_000_000,
        )
        declare_seed(form)
        form.layer_output("OUTPUT", "Pairs", "A line for each pair.", LINES)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        return _Settings(**vars(read_settings(values)), max_pairs=values.integer("MAX_PAIRS"))

    def execute(self, settings: _Settings, run: Run) -> None:
        require_storable_crs(run.outputs, "OUTPUT", settings.samples.source.crs)
        survey = load_survey(settings, run.stage(0, 0.1))
        samples, values = survey.transformed, survey.residuals(run)
        classes = settings.lags.classes(samples)
        cloud = variogram_cloud(
            samples, values, classes, settings.max_pairs, settings.seed, run.stage(0.1, 0.7)
        )
        places = unwrapped(samples.coordinates) if samples.geographic else samples.coordinates
        ends = np.stack([places[cloud.first, :2], places[cloud.second, :2]], axis=-1)
        lines = (QgsGeometry(QgsLineString(*pair.tolist())) for pair in ends)
        columns: dict[str, Column] = {
            "first": survey.layer.ids[cloud.first],
            "second": survey.layer.ids[cloud.second],
            "distance": cloud.distance,
            "azimuth": cloud.azimuth,
            "difference": cloud.difference,
            "gamma": cloud.gamma,
        }
        breaks = np.unique(np.quantile(cloud.gamma, [0, 0.5, 0.8, 0.95, 0.99, 1])).tolist()
        title = tr("{name} pairs", name=survey.layer.name)
        style = LayerStyle(title, "gamma" if len(breaks) > 1 else "", tuple(breaks), ERRORS)
        shapes = new_shapes(lines, QgsWkbTypes.Type.LineString, survey.layer.crs)
        write_layer(run.outputs, "OUTPUT", shapes, columns, style, run)
        write_report(run, survey.transformed_name, _add_cloud, survey, cloud, values, classes)


def _add_cloud(
    report: Report, survey: Survey, cloud: Cloud, values: Array, classes: LagClasses
) -> None:
    """Adds the cloud in several views, and names the likeliest outlier.

    `values` (n,) and `classes` are those from which the cloud was made.
    """
    unit, ids = survey.layer.unit, survey.layer.ids
    by_lag, most_different = cloud.sampled_by_lag(), cloud.most_different_pairs()
    suspect, count = cloud.commonest_sample(most_different)
    report.conclude(
        "Feature {feature} is in {count} of the {top} {top:pair that differs|pairs that differ} "
        "most for their distance. A sample that is in many of them is likely an outlier.",
        feature=str(ids[suspect]),
        count=count,
        top=len(most_different),
    )
    report.heading("Cloud", is_open=True)
    report.figure(
        "Each dot is a pair, and the line is the mean by lag. Square roots, as in the "
        "Cressie-Hawkins estimator, keep outliers from hiding the rest.",
        3.8,
        _clouds,
        cloud,
        by_lag,
        unit,
    )
    report.figure(
        "Box plots of the spread within each lag: of the classical cloud, and of the robust one.",
        3.4,
        _boxes,
        cloud,
        by_lag,
        classes.width,
        unit,
    )
    report.heading("Pairs by lag and direction")
    shortest_lags = by_lag[:_SCATTERGRAMS]
    report.figure(
        "h-scattergrams: the two values of each pair, for the shortest lags.",
        3 * panel_rows(len(shortest_lags), _SCATTERGRAMS_PER_ROW),
        _scattergrams,
        cloud,
        shortest_lags,
        values,
        unit,
    )
    report.main_figure(
        "Each pair at its lag vector, coloured by its semivariance.", _lag_vectors, cloud, unit
    )
    report.heading("Pairs that differ most for their distance")
    listed = most_different[:_PAIRS_LISTED]
    report.table(
        ["Feature", "Feature", "Distance", "Semivariance"],
        zip(
            ids[cloud.first[listed]].astype(str),
            ids[cloud.second[listed]].astype(str),
            map(Distance, cloud.distance[listed]),
            cloud.gamma[listed],
        ),
    )


def _measures(cloud: Cloud) -> list[tuple[Array, str]]:
    """The classical cloud and the robust one, each with its translated name."""
    return [
        (cloud.gamma, tr("Half the squared difference")),
        (cloud.root_difference, tr("Square root of the difference")),
    ]


def _clouds(figure: Figure, cloud: Cloud, by_lag: list[Flags], unit: str) -> None:
    for axes, (measure, name) in zip(figure.subplots(1, 2), _measures(cloud)):
        dots(axes, cloud.distance, measure)
        means = [(cloud.distance[pairs].mean(), measure[pairs].mean()) for pairs in by_lag]
        axes.plot(*np.transpose(means), "o-", color=COLOURS[1], ms=3)
        label(axes, distance_axis(axes.xaxis, unit), name)


def _boxes(figure: Figure, cloud: Cloud, by_lag: list[Flags], width: float, unit: str) -> None:
    for axes, (measure, name) in zip(figure.subplots(1, 2), _measures(cloud)):
        axes.boxplot(
            [measure[pairs] for pairs in by_lag],
            positions=[cloud.distance[pairs].mean() for pairs in by_lag],
            widths=0.6 * width,
            manage_ticks=False,
            medianprops={"color": COLOURS[1]},
            flierprops={"markersize": 2, "markeredgewidth": 0.4},
        )
        axes.set_xlim(0, cloud.distance.max() + width / 2)
        label(axes, distance_axis(axes.xaxis, unit), name)


def _scattergrams(
    figure: Figure, cloud: Cloud, by_lag: list[Flags], values: Array, unit: str
) -> None:
    for axes, pairs in zip(panels_of(figure, len(by_lag), _SCATTERGRAMS_PER_ROW), by_lag):
        tail, head, correlation = cloud.scattergram(pairs, values)
        dots(axes, tail, head)
        identity_line(axes, values.min(), values.max())
        distance = Distance(cloud.distance[pairs].mean())
        title = Message("h = {h}, r = {r}", h=distance, r=round(correlation, 2))
        label(axes, title=say(title, unit))


def _lag_vectors(figure: Figure, cloud: Cloud, unit: str) -> None:
    axes = figure.subplots()
    step = 1 + len(cloud.sampled) // (MAX_DOTS + 1)
    pairs = np.flatnonzero(cloud.sampled)[::step]
    # A pair has no sense of direction, so it is drawn on both sides of the origin.
    lags = cloud.lag_vectors[:, pairs]
    gamma = np.tile(cloud.gamma[pairs], 2)
    limits = {"vmin": 0, "vmax": np.quantile(gamma, 0.9) or 1.0, "linewidths": 0}
    shown = axes.scatter(*np.hstack([lags, -lags]), 7, gamma, cmap=colour_map(VALUES), **limits)
    axes.set_aspect(1)
    colour_bar(axes, shown)
    label(axes, distance_axis(axes.xaxis, unit), distance_axis(axes.yaxis, unit))
