"""Variogram."""

from __future__ import annotations

from dataclasses import dataclass

from ...core import EmpiricalVariogram, VariokrigeError
from ...core.base.arrays import Array
from ...core.base.messages import Distance
from ...core.io.variogram_table import VariogramTable
from ...core.links.transforms import is_identity
from ...core.mean.design import Design
from ...core.variography.empirical import ESTIMATORS, Estimator
from ...core.variography.pairs import MAX_PAIRS
from ...core.variography.space_time import (
    DEFAULT_TIME_LAGS,
    MAX_TIME_LAGS,
    SpaceTimeVariogram,
    TimeLags,
)
from ..framework import TABLE, Algorithm, Form, Run, Values, tr, translatable
from ..layers.styles import LayerStyle
from ..layers.vector_output import no_shapes, write_layer
from ..parameters.mean import declare_mean
from ..parameters.samples import declare_barriers, declare_cleaning, declare_samples
from ..parameters.settings import Settings, declare_lags, declare_seed, read_settings
from ..parameters.time import declare_time
from ..pipeline.survey import Survey, load_survey, variogram_of, variogram_over_time
from ..plots.variogram import draw_covariance
from ..reports.barriers import add_barriers
from ..reports.model import add_lag_table, add_variogram_figure
from ..reports.page import Report, declare_report, write_report
from ..reports.series import add_space_time_variogram, series_summary


@dataclass(frozen=True)
class _Settings(Settings):
    lag_tolerance: float | None
    estimator: Estimator
    azimuths: tuple[float, ...]
    dips: tuple[float, ...]
    angle_tolerance: float
    bandwidth: float | None
    max_pairs: int
    time_lags: TimeLags


class Variogram(Algorithm):
    key, section = "variogram", "explore"
    title = translatable("Variogram")
    keywords = translatable(
        "semivariogram,experimental,empirical,directional,correlogram,autocorrelation"
    )
    guide = translatable(
        "Shows how the difference between samples grows with their distance.\n\n"
        "Use it to see how far a value reaches, and to make the table that Fit variogram takes. "
        "With a trend or drift, it is the variogram of the least-squares residuals. Give azimuths "
        "such as 0,45,90,135 to look for anisotropy."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, errors=False)
        declare_cleaning(form)
        declare_time(form)
        declare_mean(form)
        declare_barriers(form)
        declare_lags(form)
        form.advanced.number(
            "LAG_TOLERANCE",
            "Lag tolerance",
            "A class takes pairs this far either side of its centre. Unset, half the lag width.",
            least=0,
        )
        form.advanced.integer(
            "TIME_LAGS",
            "Number of time lags",
            "With a time field: how many classes follow that of the same time.",
            DEFAULT_TIME_LAGS,
            0,
            MAX_TIME_LAGS,
            optional=True,
        )
        form.advanced.number(
            "TIME_LAG_WIDTH",
            "Width of a time lag",
            "In days, or the unit of a numeric time. Unset, the typical time between visits.",
            least=0,
        )
        form.advanced.choice(
            "ESTIMATOR",
            "Estimator",
            "Cressie-Hawkins is less swayed by outliers.",
            ["Matheron", "Cressie-Hawkins"],
        )
        form.text(
            "AZIMUTHS",
            "Azimuths",
            "Directions in degrees clockwise from north, such as 30,120. Unset, all directions.",
        )
        form.advanced.text(
            "DIPS",
            "Dips",
            "For samples with a vertical coordinate, in degrees up from the horizontal. Unset, "
            "0,90. Beside other dips, the vertical has its own lags, up to half the height.",
        )
        form.advanced.number(
            "ANGLE_TOLERANCE", "Angle tolerance", "Degrees either side of each azimuth.", 22.5, 0
        )
        form.advanced.number(
            "BANDWIDTH",
            "Bandwidth",
            "How far a pair may lie to either side of the azimuth's line. Unset, no limit.",
            least=0,
        )
        form.advanced.integer(
            "MAX_PAIRS",
            "Most pairs",
            "Past this many, the pairs of a random part of the samples are used.",
            MAX_PAIRS,
            1000,
        )
        declare_seed(form)
        form.layer_output("OUTPUT", "Variogram table", "One row for each lag class.", TABLE)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        return _Settings(
            **vars(read_settings(values)),
            lag_tolerance=values.length("LAG_TOLERANCE"),
            estimator=values.choice("ESTIMATOR", ESTIMATORS),
            azimuths=values.numbers("AZIMUTHS"),
            dips=values.numbers("DIPS"),
            angle_tolerance=values.number("ANGLE_TOLERANCE") or 0.0,
            bandwidth=values.length("BANDWIDTH"),
            max_pairs=values.integer("MAX_PAIRS"),
            time_lags=TimeLags(values.integer("TIME_LAGS"), values.length("TIME_LAG_WIDTH")),
        )

    def execute(self, settings: _Settings, run: Run) -> None:
        if settings.samples.time:
            _variogram_over_time(settings, run)
            return
        survey = load_survey(settings, run.stage(0, 0.1), takes_cycle=True, is_textbook=True)
        samples, trend = survey.transformed, survey.trend or "constant"
        # This refuses a known mean beside a trend or drift.
        Design(samples, trend, run, survey.mean)
        variogram = variogram_of(
            survey,
            settings.dips,
            strays=True,
            trend=trend,
            max_distance=settings.lags.max_distance,
            lags=settings.lags.count,
            lag_width=settings.lags.width,
            lag_tolerance=settings.lag_tolerance,
            estimator=settings.estimator,
            azimuths=settings.azimuths,
            angle_tolerance=settings.angle_tolerance,
            bandwidth=settings.bandwidth,
            max_pairs=settings.max_pairs,
            seed=settings.seed,
            feedback=run.stage(0.1, 0.9),
        )
        if samples.values.min() == samples.values.max():
            run.warning("The values do not vary, so the variogram is 0 at every lag.")
        _write_table(run, survey, variogram)
        write_report(run, survey.transformed_name, _fill_report, survey, variogram)


def _variogram_over_time(settings: _Settings, run: Run) -> None:
    if settings.azimuths or settings.dips:
        raise VariokrigeError(
            "The variogram over time takes all directions together. Leave the azimuths and dips "
            "unset. Fit by likelihood finds any anisotropy."
        )
    survey = load_survey(settings, run.stage(0, 0.1), is_textbook=True)
    variogram = variogram_over_time(
        survey,
        settings.lags,
        settings.time_lags,
        run.stage(0.1, 0.9),
        settings.max_pairs,
        settings.lag_tolerance,
        settings.estimator,
        settings.seed,
    )
    _write_table(run, survey, variogram.classes, variogram.time_lag)
    write_report(run, survey.transformed_name, _fill_series_report, survey, variogram)


def _write_table(
    run: Run, survey: Survey, variogram: EmpiricalVariogram, time_lag: Array | None = None
) -> None:
    table = VariogramTable(
        variogram,
        survey.layer.unit,
        str(survey.transform),
        survey.trend or "constant",
        survey.layer.samples.drift_names,
        survey.cycle,
        time_lag,
    )
    style = LayerStyle(tr("{name} variogram", name=survey.layer.name))
    write_layer(run.outputs, "OUTPUT", no_shapes(), table.columns(), style, run)


def _fill_series_report(report: Report, survey: Survey, variogram: SpaceTimeVariogram) -> None:
    report.conclude(series_summary(survey))
    add_space_time_variogram(report, survey, variogram, None)
    add_lag_table(report, variogram.classes, variogram.time_lag)


def _fill_report(report: Report, survey: Survey, variogram: EmpiricalVariogram) -> None:
    report.conclude(
        "The semivariance goes from {first} at {near} to {last} at {far}, over {pairs} "
        "{pairs:pair|pairs} of {count} samples.",
        first=variogram.gamma[variogram.distance.argmin()],
        near=Distance(variogram.distance.min()),
        last=variogram.gamma[variogram.distance.argmax()],
        far=Distance(variogram.distance.max()),
        pairs=variogram.pairs.sum(),
        count=len(survey.layer.measured.samples),
    )
    if survey.transformed.drift_names or survey.trend not in (None, "constant"):
        report.conclude("It is that of the residuals from the trend and drift.")
    if survey.cycle:
        report.conclude("The difference between two directions is their chord on the circle.")
    is_transformed = not is_identity(survey.transform)
    add_variogram_figure(report, variogram, None, survey.layer.unit, is_transformed, is_main=True)
    report.heading("Covariance")
    report.figure(
        "The covariance and the correlogram: how alike samples are, by their distance. They fall "
        "as the variogram rises, and are about 0 beyond the range.",
        3.4,
        draw_covariance,
        variogram,
        survey.layer.unit,
    )
    add_lag_table(report, variogram)
    add_barriers(report, survey.layer)
