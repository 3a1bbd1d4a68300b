"""The parts of reports on a series: its model, its variogram, its errors and one record."""

from __future__ import annotations

from typing import cast

from ...core import Kriging, Message, VariogramModel
from ...core.base.feedback import silent
from ...core.base.messages import rounded, translatable
from ...core.covariance.space_time import SpaceTimeModel, SpaceTimeTerm
from ...core.data.series import Series
from ...core.data.time_axis import TimeAxis
from ...core.tools.series.engine import series_engine
from ...core.tools.series.explanation import describe_calibration, describe_series
from ...core.tools.series.filling import example_record
from ...core.validation.scores import score
from ...core.variography.space_time import SpaceTimeVariogram, TimeLags
from ..framework.translate import length_text, say, tr
from ..parameters.settings import LagSettings
from ..pipeline.survey import Survey, variogram_over_time
from ..pipeline.timing import Timing
from ..plots.series import draw_record, draw_space_time_variogram
from .page import Report
from .summary import percent, quantity

PAIRS_FOR_A_FIGURE = 5e6


def series_summary(survey: Survey) -> Message:
    """The size of the series, in a few words."""
    return describe_series(Series(survey.layer.samples), _axis(survey))


def add_series_model(report: Report, survey: Survey, model: SpaceTimeModel) -> None:
    """Adds the parts of a `model`, and the variogram of the data beside it."""
    parts: dict[str, list[SpaceTimeTerm]] = {}
    for product in model.products:
        parts.setdefault(_part_of(product), []).append(product)
    rows = []
    for name, products in parts.items():
        sill, largest = sum(each.sill for each in products), max(products, key=lambda p: p.sill)
        in_space, in_time = (
            VariogramModel((term,)).range if term else 0 for term in (largest.space, largest.time)
        )
        distance = length_text(in_space, survey.layer.unit) if in_space else None
        duration = say(_axis(survey).duration(in_time)) if in_time else None
        rows.append([tr(name), rounded(sill), percent(sill / model.variance), distance, duration])
    report.table(["Part", "Variance", "Share", "Range in space", "Range in time"], rows)
    report.paragraph("The ranges are those of the largest term of each part.")
    variogram = variogram_over_time(
        survey, LagSettings(), TimeLags(), silent(report.run), PAIRS_FOR_A_FIGURE
    )
    add_space_time_variogram(report, survey, variogram, model)


def _part_of(product: SpaceTimeTerm) -> str:
    if product.is_noise:
        return translatable("Nugget")
    if product.is_slope:
        return translatable("Change of the drift's slope")
    if not product.time:
        return translatable("Lasting effect of place")
    if not product.space:
        return translatable("Effect of time, shared by all places")
    return translatable("Interaction of place and time")


def _axis(survey: Survey) -> TimeAxis:
    return cast(Timing, survey.layer.timing).axis


def add_space_time_variogram(
    report: Report,
    survey: Survey,
    variogram: SpaceTimeVariogram,
    model: SpaceTimeModel | None,
) -> None:
    """Adds the variogram over distance and time lag, with the curves of any `model`."""
    report.figure(
        "The variogram: half the mean squared difference between observations, by how far apart "
        "they are in space and in time. Dots are the data, and any smooth curves the model.",
        4,
        draw_space_time_variogram,
        variogram,
        model,
        survey.layer.unit,
        _axis(survey),
    )


def add_record(report: Report, survey: Survey, kriging: Kriging) -> None:
    """Adds a stretch of one station's record, with its gaps filled."""
    series = Series(kriging.samples)
    rows, times, prediction = example_record(
        kriging, survey.layer.at_their_times, silent(report.run)
    )
    report.heading("A station's record", is_open=True)
    report.figure(
        "A station with many gaps. The interval closes at each observation.",
        3,
        draw_record,
        (series.times[rows], series.samples.values[rows]),
        times,
        prediction,
        _axis(survey),
        report.titled(survey.layer.name),
    )


def add_series_errors(report: Report, kriging: Kriging) -> None:
    """Adds the errors of the observations that its calibration withheld, if it has one."""
    engine = series_engine(kriging)
    if not (calibration := engine.calibration):
        return
    names = translatable("A gap in a station's record"), translatable("A place without a station")
    rows = []
    for name, (observed, prediction) in zip(names, engine.tested()):
        scores = score(observed, prediction)
        rows.append([tr(name), len(observed), quantity(scores.rmse), percent(scores.coverage_95)])
    report.heading("Errors of withheld observations")
    report.table(["Test", "Observations", "RMSE", "Share inside the 95% interval"], rows)
    report.paragraph(describe_calibration(calibration))
