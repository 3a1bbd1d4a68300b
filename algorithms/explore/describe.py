"""Describe samples."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core import Feedback, Message, Samples
from ...core.automatic.corrections import correct
from ...core.base.arrays import Array
from ...core.base.feedback import silent
from ...core.base.messages import Distance, Quantity, format_number
from ...core.data.description import Description, describe, regression
from ...core.data.kinds import (
    bounds_advice,
    censoring_advice,
    composition_advice,
    counts_advice,
    direction_advice,
    source_advice,
)
from ...core.data.suspects import AUTOMATIC_CLEANING, Reason
from ...core.geometry.frame import unwrapped
from ...core.links.advice import advise, unexplained
from ...core.links.cycle import Cycle
from ...core.links.transforms import is_identity
from ...core.mean.effects import notable_drifts
from ...core.tools.directions import describe_directions, prevailing_direction
from ..framework import Algorithm, Form, Run, Values, tr, translatable
from ..framework.translate import unit_label
from ..importer.columns import looks_like_flags
from ..layers.class_input import read_labels
from ..layers.styles import CYCLIC, VALUES
from ..parameters.mean import declare_mean
from ..parameters.samples import SampleSettings, declare_samples
from ..parameters.settings import Settings, read_settings
from ..pipeline.corrections import counted_reasons
from ..pipeline.samples import SampleLayer
from ..pipeline.survey import Survey, load_survey
from ..plots.axes import COLOURS, Figure, distance_axis, dots, label, panel_rows, panels_of, some
from ..plots.maps import point_map
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import value_range

_PANELS_PER_ROW = 3
_SECTORS = 24
# The first features are enough to show what the other fields hold.
_FEATURES_INSPECTED = 500
# Each field that may name sources costs a pass over the features.
_SOURCE_FIELDS_TRIED = 6
_MOST_SAMPLES_FOR_SOURCES = 30_000
_MOST_SOURCES = 12


class Describe(Algorithm):
    key, section = "describe", "explore"
    title = translatable("Describe samples")
    keywords = translatable(
        "histogram,statistics,outliers,skewness,duplicates,spacing,trend,explore"
    )
    guide = translatable(
        "Shows the samples' histogram, outliers, spacing and trends, and says what to try.\n\n"
        "Use it first on new data. Its advice covers the transform, the trend and the lag width, "
        "and it notices non-detects, percentages, directions, compositions, gross errors and "
        "offsets. With a transform chosen, it describes the transformed values."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, errors=False)
        declare_mean(form)
        declare_report(form)
        form.number_result("COUNT", "Samples")
        form.number_result("MEAN", "Mean")
        form.number_result("DECLUSTERED_MEAN", "Declustered mean")
        form.number_result("MEDIAN", "Median")
        form.number_result("STDDEV", "Standard deviation")
        form.number_result("MINIMUM", "Minimum")
        form.number_result("MAXIMUM", "Maximum")
        form.number_result("SKEWNESS", "Skewness")
        form.number_result("KURTOSIS", "Excess kurtosis")
        form.number_result("OUTLIERS", "Outliers")
        form.number_result("DUPLICATES", "Samples at the place of another")
        form.number_result("SPACING", "Median distance to the nearest sample")
        form.number_result("LAG_WIDTH", "Suggested lag width")

    def read(self, values: Values) -> Settings:
        return read_settings(values)

    def execute(self, settings: Settings, run: Run) -> None:
        survey = load_survey(settings, run.stage(0, 0.4), takes_cycle=True)
        if cycle := survey.cycle:
            description = describe_directions(survey.layer.samples, cycle)
            advice = [prevailing_direction(survey.layer.samples, cycle)]
        else:
            survey, description, advice = _describe_values(survey, settings, run)
        if not description.deviation:
            run.warning("The values do not vary.")
        for sentence in advice:
            run.info(sentence)
        run.give(
            COUNT=len(survey.transformed),
            MEAN=description.mean,
            DECLUSTERED_MEAN=description.declustered_mean,
            MEDIAN=description.quantiles[2],
            STDDEV=description.deviation,
            MINIMUM=description.quantiles[0],
            MAXIMUM=description.quantiles[4],
            SKEWNESS=description.skewness,
            KURTOSIS=description.kurtosis,
            OUTLIERS=len(description.outliers),
            DUPLICATES=survey.layer.merged,
            SPACING=description.spacing,
            LAG_WIDTH=description.lag_width,
        )
        write_report(run, survey.transformed_name, _fill_report, survey, description, advice)


def _describe_values(
    survey: Survey, settings: Settings, run: Run
) -> tuple[Survey, Description, list[Message]]:
    """The survey as it is described, its description, and the advice."""
    advice = _advise_on_kinds(survey, settings.samples, run)
    # The values themselves are described, and not the field beyond their bounds.
    samples = survey.layer.samples
    if survey.bounds or survey.bounds.by_place:
        layer = replace(survey.layer, samples=samples.with_values(samples.values))
        survey = replace(survey, layer=layer)
    description = describe(survey.transformed, unexplained(survey.transformed, survey.trend))
    advice += advise(survey.transformed, description, survey.trend)
    return survey, description, advice


def _fill_report(
    report: Report, survey: Survey, description: Description, advice: list[Message]
) -> None:
    """Adds the samples' distribution, places, trends and outliers, under the `advice`."""
    cycle, layer = survey.cycle, survey.layer
    samples, name = layer.samples if cycle else survey.transformed, survey.transformed_name
    number = float
    if is_identity(survey.transform):
        name, number = report.titled(name), Quantity
    size = Message(
        'There {count:is|are} {count} {count:sample|samples} of "{name}", with values {span}.',
        count=len(samples),
        name=layer.name,
        span=value_range(layer.samples.values.min(), layer.samples.values.max(), is_measured=True),
    )
    report.conclude(size, *advice)
    report.main_figure("The samples.", _draw_map, samples, name, cycle)
    report.heading("Values", is_open=True)
    means = description.mean, description.declustered_mean, description.deviation
    shape = () if cycle else (description.skewness, description.kurtosis)
    report.table(
        ["Mean", "Declustered mean", "Standard deviation", "Skewness", "Excess kurtosis"],
        [(*map(number, means), *shape)],
    )
    if cycle:
        report.figure("How many samples point each way.", 3.6, _draw_rose, samples, cycle)
    else:
        report.table(
            ["Minimum", "Lower quartile", "Median", "Upper quartile", "Maximum"],
            [map(number, description.quantiles)],
        )
        report.figure(
            "The histogram and the cumulative distribution.", 3.2, _distribution, samples, name
        )
    report.heading("Places")
    report.facts(
        {
            "Distance unit": unit_label(layer.unit),
            "Median distance to the nearest sample": Distance(description.spacing),
            "Diagonal of the extent": Distance(samples.layout.diagonal),
            "Samples at the place of another": layer.merged,
        }
    )
    report.figure("How far each sample is from the next.", 2.8, _spacings, samples, layer.unit)
    places = unwrapped(samples.coordinates) if samples.geographic else samples.coordinates
    if not cycle:
        _add_trends(report, [*zip("xyz", places.T), *notable_drifts(samples)], samples.values, name)
    if len(rows := description.outliers):
        report.heading("Outliers")
        report.paragraph("Values far beyond the quartiles, or far from those of their neighbours.")
        rows = rows[np.argsort(-np.abs(samples.values[rows] - samples.median))]
        x, y = ([f"{each:.9g}" for each in column] for column in places[rows, :2].T)
        values = map(number, samples.values[rows])
        report.table(["Feature", "x", "y", "Value"], zip(map(str, layer.ids[rows]), x, y, values))


def _add_trends(
    report: Report, predictors: list[tuple[str, Array]], values: Array, name: str
) -> None:
    report.heading("Trend and drift")
    report.table(
        ["Against", "Slope", "Intercept", "R²"],
        ((predictor, *regression(column, values)) for predictor, column in predictors),
    )
    report.figure(
        "The values against each coordinate and drift, with the least-squares line.",
        2.9 * panel_rows(len(predictors), _PANELS_PER_ROW),
        _trends,
        predictors,
        values,
        name,
    )


def _draw_map(figure: Figure, samples: Samples, name: str, cycle: Cycle | None) -> None:
    limits = {"vmin": 0, "vmax": cycle.length} if cycle else {}
    point_map(
        figure.subplots(), samples, samples.values, name, CYCLIC if cycle else VALUES, **limits
    )


def _distribution(figure: Figure, samples: Samples, name: str) -> None:
    histogram, cumulative = figure.subplots(1, 2)
    count, ordered = len(samples), np.sort(samples.values)
    histogram.hist(ordered, int(np.clip(2 * count**0.45, 5, 60)), color=COLOURS[0], rwidth=0.92)
    label(histogram, name, tr("Samples"))
    shares = (np.arange(count) + 1) / count
    cumulative.step(ordered[some(count)], shares[some(count)], where="post", color=COLOURS[0])
    label(cumulative, name, tr("Share at or below"))


def _spacings(figure: Figure, samples: Samples, unit: str) -> None:
    axes, spacing = figure.subplots(), samples.layout.spacing
    axes.hist(spacing[np.isfinite(spacing)], 25, color=COLOURS[0], rwidth=0.92)
    label(axes, distance_axis(axes.xaxis, unit), tr("Samples"))


def _trends(figure: Figure, predictors: list[tuple[str, Array]], values: Array, name: str) -> None:
    panels = panels_of(figure, len(predictors), _PANELS_PER_ROW)
    for index, (axes, (predictor, column)) in enumerate(zip(panels, predictors)):
        slope, intercept, explained = regression(column, values)
        ends = np.array([column.min(), column.max()])
        dots(axes, column, values)
        axes.plot(ends, intercept + slope * ends, color=COLOURS[1])
        axes.locator_params(nbins=4)
        y_label = name if index % _PANELS_PER_ROW == 0 else ""
        label(axes, predictor, y_label, tr("R² = {r}", r=round(explained, 2)))


def _draw_rose(figure: Figure, samples: Samples, cycle: Cycle) -> None:
    """Draws the share of the values in each sector, clockwise from the top."""
    axes = figure.add_subplot(projection="polar", theta_offset=np.pi / 2)
    axes.set(theta_direction=-1, yticklabels=[])
    # Sectors are centred on round directions, which are the ones that people write down.
    sectors = np.round(samples.values / cycle.length * _SECTORS).astype(int) % _SECTORS
    angles = 2 * np.pi * np.arange(_SECTORS) / _SECTORS
    # The area of a sector shows its count.
    radii = np.sqrt(np.bincount(sectors, minlength=_SECTORS))
    axes.bar(angles, radii, 0.92 * angles[1], color=COLOURS[0])
    axes.set_xticks(angles[::3])
    axes.set_xticklabels([format_number(angle * cycle.radius) for angle in angles[::3]])


def _advise_on_kinds(survey: Survey, settings: SampleSettings, feedback: Feedback) -> list[Message]:
    """What to set for non-detects, bounds, directions and compositions, if it sees any."""
    samples = survey.layer.samples
    cells = settings.source.first_cells(_FEATURES_INSPECTED, feedback)
    numbers = {
        name: np.array(column, float)
        for name, column in cells.items()
        if set(map(type, column)) <= {float, int, type(None)}
    }
    flags = [
        Message(
            'Field "{name}" looks like flags for non-detects. If they belong to these values, '
            "choose it as the non-detect flag field.",
            name=name,
        )
        for name, column in cells.items()
        if not settings.censored_field and looks_like_flags(column)
    ]
    advice = [
        censoring_advice(samples),
        None if survey.bounds else bounds_advice(samples.values),
        direction_advice(samples),
        composition_advice(survey.layer.name, numbers),
        counts_advice(survey.layer.name, numbers),
        *_advise_on_errors(survey.layer, cells, feedback),
    ]
    return [*flags, *filter(None, advice)]


def _advise_on_errors(
    layer: SampleLayer, cells: dict[str, list[object]], feedback: Feedback
) -> Iterator[Message | None]:
    """What Kriging would correct by itself, and which of the fields in `cells` may be sources."""
    if layer.samples.counts:
        return
    found = correct(layer.samples, AUTOMATIC_CLEANING, silent(feedback))
    if found.is_discounted.any():
        yield Message(
            "Gross errors: Kriging will give less weight to values that their neighbours "
            "contradict ({reasons}). With a typed model, set the outliers to less weight. Clean "
            "samples shows them.",
            reasons=counted_reasons(found, found.is_discounted),
        )
    if lone := int(np.count_nonzero(found.reasons == Reason.LONE)):
        yield Message(
            "{count} {count:value stands|values stand} out, and may be a hot spot or a mistake. "
            "Kriging keeps such values, unless you set the outliers to less weight.",
            count=lone,
        )
    if found.offsets:
        yield Message(
            "Tracks: the {count} tracks have errors of their own, which Kriging will take out. If "
            "a field names the machine or the day, choose it as the source field.",
            count=len(found.offsets.count),
        )
    if len(layer.ids) <= _MOST_SAMPLES_FOR_SOURCES:
        # The first features may all be of one campaign, so such fields count too, but last.
        classes = {name: len(set(map(str, column))) for name, column in cells.items()}
        few = [name for name in classes if classes[name] <= _MOST_SOURCES and name != layer.name]
        for name in sorted(few, key=lambda name: classes[name] == 1)[:_SOURCE_FIELDS_TRIED]:
            positions = read_labels(layer.source, name, layer.ids, feedback)[1]
            if 0 < positions.max() < _MOST_SOURCES:
                yield source_advice(name, layer.samples, positions)
