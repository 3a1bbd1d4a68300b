"""The parts of reports that show a variogram, a model and how it was chosen."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core import (
    Coefficient,
    EmpiricalVariogram,
    Fit,
    Message,
    Samples,
    VariogramModel,
    VariokrigeError,
)
from ...core.automatic.explanation import (
    describe_calibration,
    name_of_member,
    transforms_with_shares,
)
from ...core.base.arrays import Array
from ...core.base.feedback import silent
from ...core.base.messages import Distance, rounded, translatable
from ...core.covariance.space_time import SpaceTimeModel
from ...core.data.drift_terms import drift_summary
from ...core.data.outliers import without_strays
from ...core.kriging.ensemble import Ensemble, Member
from ...core.kriging.kriging import Kriging
from ...core.links.transforms import is_identity
from ...core.mean.design import TRENDS
from ...core.validation.calibrated import widening
from ...core.variography.lags import has_directions
from ..framework.translate import length_text, tr, unit_label
from ..layers.styles import SIGNED
from ..parameters.mean import TREND_LABELS
from ..pipeline.kriging import SurveyKriging
from ..pipeline.model import ChosenModel
from ..pipeline.survey import Survey, variogram_of
from ..plots.axes import Figure
from ..plots.maps import point_map
from ..plots.variogram import direction_name, draw_model, draw_variogram
from .barriers import add_barriers, conclude_on_barriers
from .corrections import add_corrections
from .drift import add_effects
from .page import Report
from .series import PAIRS_FOR_A_FIGURE, add_series_errors, add_series_model, series_summary
from .summary import percent


def model_summary(model: VariogramModel, unit: str, span: float = math.inf) -> Message:
    """What the model says, in words. `span` is the diagonal of the samples' extent, in `unit`."""
    if model.partial_sill is None or model.range is None:
        return Message("The model has no sill: values grow less alike at every distance.")
    if not model.partial_sill:
        return Message(
            "The model is a pure nugget: near values are no more alike than distant ones."
        )
    if model.range > span:
        return Message(
            "Values grow less alike over the whole extent of the samples, so the model's longest "
            "range and its sill say little. The nugget, which no sample can predict, is {nugget}.",
            nugget=rounded(model.nugget),
        )
    return Message(
        "Values are alike up to about {range} apart. The nugget, which no sample can "
        "predict, is {percent}% of the sill of {sill}.",
        range=length_text(model.range, unit),
        percent=round(100 * model.nugget / (model.nugget + model.partial_sill)),
        sill=rounded(model.nugget + model.partial_sill),
    )


def survey_summary(survey: Survey, model: VariogramModel) -> Message:
    """`model_summary` in the survey's unit, and for its extent; or the size of a series."""
    if survey.layer.timing:
        return series_summary(survey)
    return model_summary(
        model, survey.layer.unit, without_strays(survey.transformed).layout.diagonal
    )


def add_structures(report: Report, model: VariogramModel, unit: str) -> None:
    """Adds a row for each structure, with its numbers in three digits and its range in units."""
    rows: list[list[object]] = []
    has_vertical_range = any(structure.vertical_ratio != 1 for structure in model.structures)
    for structure in (structure for term in model.terms for structure in term):
        is_anisotropic = structure.ratio != 1
        rows.append(
            [
                tr(structure.kind.label),
                rounded(structure.sill),
                None if structure.range is None else length_text(structure.range, unit),
                f"{structure.azimuth:.0f}°" if is_anisotropic else None,
                rounded(structure.ratio, 2) if is_anisotropic else None,
            ]
        )
        if has_vertical_range:
            vertical_range = (structure.range or 0) * structure.vertical_ratio
            rows[-1].append(length_text(vertical_range, unit) if vertical_range else None)
    report.table(["Structure", "Partial sill", "Range", "Azimuth", "Ratio", "Vertical range"], rows)


def add_lag_table(
    report: Report, variogram: EmpiricalVariogram, time_lag: Array | None = None
) -> None:
    """Adds a row for each lag class, headed by its direction or by any `time_lag`."""
    report.heading("Lag classes")
    report.table(
        [
            "Direction" if time_lag is None else "Time lag",
            "Distance",
            "Semivariance",
            "Pairs",
            "Covariance",
            "Correlation",
        ],
        zip(
            map(direction_name, variogram.azimuth, variogram.dip) if time_lag is None else time_lag,
            map(Distance, variogram.distance),
            variogram.gamma,
            variogram.pairs.round().astype(np.int64),
            variogram.covariance,
            variogram.correlation,
        ),
    )


def add_variogram_figure(
    report: Report,
    variogram: EmpiricalVariogram,
    model: VariogramModel | None,
    unit: str,
    is_transformed: bool,
    is_main: bool = False,
) -> None:
    """Adds the experimental variogram with the curve of any `model`, if `is_main` at the top."""
    caption = translatable(
        "The variogram: half the mean squared difference between samples, by their distance. "
        "Classes with few pairs are unreliable."
    )
    units = unit, "" if is_transformed else report.run.value_unit
    # Vertical lags are far shorter, and need their own axis.
    vertical = np.abs(variogram.dip) == 90
    for index, lags in enumerate(
        variogram.take(rows) for rows in (~vertical, vertical) if rows.any()
    ):
        if is_main and not index:
            report.main_figure(caption, draw_variogram, lags, model, *units)
        else:
            report.figure(caption, 4.8, draw_variogram, lags, model, *units)


def add_model_figure(report: Report, model: VariogramModel, unit: str) -> None:
    """Adds the curve of a model, where there is no experimental variogram to show."""
    report.figure("The variogram of the model.", 4, draw_model, model, unit)


def add_candidates(report: Report, fit: Fit) -> None:
    """Adds the reason for a fit's choice, and the models that it compared if there were several."""
    report.heading("How the model was chosen")
    report.paragraph(fit.reason)
    ranked = fit.candidates if len(fit.candidates) > 1 else ()
    if fit.weighted_sse is not None:
        rows = [(str(each.model), each.score) for each in ranked]
        report.table(
            ["Model", "Weighted squared error"], rows or [(str(fit.model), fit.weighted_sse)]
        )
    elif ranked:
        best = min(each.score for each in ranked)
        report.table(
            ["Model", "AIC above the best", "Share"],
            (
                (str(each.model), round(each.score - best, 1), percent(each.weight))
                for each in ranked
            ),
        )


def add_kriging(report: Report, fitted: SurveyKriging, is_main: bool = False) -> None:
    """Adds the sections on the model that made a kriging's results, and on its calibration."""
    kriging, chosen = fitted.kriging, fitted.chosen
    if chosen.ensemble and not kriging.ensemble.is_fitted:
        # A tool of the plain model has used nothing else that the automatic run found.
        chosen = replace(chosen, fit=None, candidates=())
    chosen = replace(chosen, ensemble=kriging.ensemble)
    add_corrections(report, fitted.survey.layer)
    add_model(report, fitted.survey, chosen, fitted.coefficients, fitted.description, is_main)
    (add_series_errors if fitted.survey.layer.timing else add_calibration)(report, kriging)


def add_model(
    report: Report,
    survey: Survey,
    chosen: ChosenModel,
    coefficients: Sequence[Coefficient],
    description: Message | None = None,
    is_main: bool = False,
) -> None:
    """Adds the members of the `chosen` ensemble, the heaviest against its variogram, and the mean.

    `description` names the kind of kriging. If `is_main`, the variogram is the main figure.
    """
    ensemble = chosen.ensemble or chosen.plain
    members = ensemble.weighted
    if not survey.layer.timing:
        conclude_on_barriers(report, survey, chosen)
    add_barriers(report, survey.layer)
    report.heading("Model", is_open=is_main)
    if description:
        report.paragraph(description)
    trends = dict.fromkeys(tr(TREND_LABELS[TRENDS.index(each.trend)]) for each in members)
    report.facts(
        {
            "Transform": transform_in_use(survey, ensemble),
            "Trend": ", ".join(trends),
            "Drift": drift_summary(survey.transformed.drift_terms) or None,
            "Distance unit": unit_label(survey.layer.unit),
        }
    )
    add_members(report, ensemble)
    if len(members) > 1:
        report.paragraph("The result is their weighted average. The first is described below.")
    _add_member(report, survey, members[0], is_main)
    if chosen.fit:
        report.paragraph(
            "The model was fitted to predict the samples, so it may miss distant points."
        )
    _add_mean(report, ensemble, coefficients)
    add_effects(report, survey.transformed, coefficients)
    _add_choice(report, chosen)


def transform_in_use(survey: Survey, ensemble: Ensemble | None) -> Message:
    """The survey's transform, or those of an ensemble with their shares."""
    if ensemble and ensemble.has_transforms:
        return transforms_with_shares(ensemble)
    return survey.transform_label


def add_members(report: Report, ensemble: Ensemble) -> None:
    """Adds the text of each model that the results are made with."""
    if ensemble.is_plain:
        report.code(ensemble.members[0].model)
        return
    report.table(
        ["Kriging of", "Model", "Share"],
        ((name_of_member(m), str(m.model), percent(m.weight)) for m in ensemble.weighted),
    )


def _add_member(report: Report, survey: Survey, member: Member, is_main: bool) -> None:
    """Adds its structures, and its curve on the variogram of what it kriges."""
    if member.link:
        survey = replace(survey, transform=member.link.fitted_to(survey.modelled))
    model, unit = member.model, survey.layer.unit
    if isinstance(model, SpaceTimeModel):
        add_series_model(report, survey, model)
        return
    report.paragraph(survey_summary(survey, model))
    add_structures(report, model, unit)
    try:
        variogram = variogram_of(
            survey,
            [],
            strays=False,
            trend=member.trend,
            azimuths=_principal_azimuths(model) if has_directions(survey.transformed) else [],
            angle_tolerance=30,
            max_pairs=PAIRS_FOR_A_FIGURE,
            feedback=silent(report.run),
        )
    except VariokrigeError:
        # Too few samples for a variogram can still be kriged with a given model.
        add_model_figure(report, model, unit)
        return
    add_variogram_figure(report, variogram, model, unit, not is_identity(survey.transform), is_main)
    if member.curves:
        report.paragraph(
            "The points are what straight drifts leave, and the model is of what the curved "
            "ones leave, so it may lie below them."
        )


def _add_mean(report: Report, ensemble: Ensemble, coefficients: Sequence[Coefficient]) -> None:
    rows = [(row.term, row.value, row.standard_error) for row in coefficients if not row.is_shrunk]
    if not rows:
        return
    report.heading("The mean")
    report.table(["Term", "Coefficient", "Standard error"], rows)
    report.paragraph(
        Message(
            "Generalised least squares of the untransformed values, under the plain model."
            if ensemble.has_transforms
            else "Generalised least squares over all samples, after any transform."
        ),
        Message("A trend's x and y are measured from the centre of the samples."),
    )


def _add_choice(report: Report, chosen: ChosenModel) -> None:
    """Adds the reason for a fit's choice and its candidates, and any plain model beside it."""
    if chosen.fit:
        add_candidates(report, chosen.fit)
    if chosen.ensemble and not chosen.ensemble.is_plain:
        report.heading("The plain model")
        report.paragraph(
            "Tools that take one model, and the result Model text, have this one instead. It "
            "has straight drifts and no automatic transform."
        )
        report.code(chosen.model)
    if len(chosen.candidates) > 1:
        ranked = sorted(chosen.candidates, key=lambda each: (-each.weight, each.rmse))
        report.table(
            ["Fitted by", "Model", "RMSE on withheld samples", "Share"],
            (
                (Message(c.origin.value), str(c.model), rounded(c.rmse), percent(c.weight))
                for c in ranked
            ),
        )


def _principal_azimuths(model: VariogramModel) -> list[int]:
    """Along and across the anisotropic structure with the largest sill; none if there is none."""
    anisotropic = [structure for structure in model.structures if structure.ratio != 1]
    if not anisotropic:
        return []
    azimuth = round(max(anisotropic, key=lambda structure: structure.sill).azimuth)
    return [azimuth % 180, (azimuth + 90) % 180]


def add_calibration(report: Report, kriging: Kriging) -> None:
    """Adds a map of where the error was widened or narrowed, if it was calibrated."""
    if not kriging.calibrations:
        return
    report.heading("Calibration of the error")
    report.paragraph(describe_calibration(kriging))
    if any(calibration.is_local for calibration in kriging.calibrations):
        rows, ratios = widening(kriging)
        report.figure(
            "The calibrated standard deviation over the model's, at the tested samples. In red "
            "the error was widened, and in blue narrowed.",
            5,
            _draw_widening,
            kriging.samples.subset(rows),
            ratios,
        )


def _draw_widening(figure: Figure, samples: Samples, widening: Array) -> None:
    doublings = np.log2(widening)
    most = max(math.ceil(np.quantile(np.abs(doublings), 0.98)), 1)
    bar = point_map(
        figure.subplots(),
        samples,
        doublings,
        tr("Widening of the error"),
        SIGNED,
        vmin=-most,
        vmax=most,
    )
    bar.set_ticks(range(-most, most + 1))
    bar.set_ticklabels([f"× {2**k}" if k >= 0 else f"÷ {2**-k}" for k in range(-most, most + 1)])
