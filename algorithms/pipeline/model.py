"""The model of a run: the given one in the samples' unit, or a fitted one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import cast

from ...core import (
    Coefficient,
    Feedback,
    Fit,
    Message,
    ModelFile,
    Samples,
    Search,
    VariogramModel,
    VariokrigeError,
    fit_likelihood,
)
from ...core.automatic.candidates import CandidateModel
from ...core.automatic.choice import choose
from ...core.automatic.public import automatic_ensemble
from ...core.base.units import UNKNOWN, metres_per_unit
from ...core.data.barriers import measured
from ...core.data.drift_terms import DriftTerm, drift_summary
from ...core.data.outliers import without_strays
from ...core.fitting.unknowns import AnisotropyChoice
from ...core.geometry.barriers.detours import Detours
from ...core.kriging.ensemble import Ensemble
from ...core.links.transforms import is_identity
from ...core.mean.design import Trend
from ...core.mean.effects import describe_effects
from ...core.tools.series.choice import FEWEST_OBSERVATIONS, fit_series
from ...core.validation.cross import Refit
from ..parameters.model import ModelSettings
from .barriers import tell_of_families
from .survey import Survey
from .timing import Timing


@dataclass(frozen=True)
class ChosenModel:
    """The plain model and trend of a run. `fit` is None if the model was given.

    `ensemble` is what the automatic run adds, now or from a file. `candidates` are its candidates.
    """

    model: VariogramModel
    trend: Trend
    fit: Fit | None = None
    ensemble: Ensemble | None = None
    candidates: tuple[CandidateModel, ...] = ()

    @property
    def plain(self) -> Ensemble:
        """The plain model as the one member of a kriging."""
        return Ensemble.of(self.model, self.trend)

    def with_model(self, model: VariogramModel) -> ChosenModel:
        """The same with a plain `model` that has gained a nugget, in any ensemble too."""
        ensemble = self.ensemble
        if ensemble and ensemble.is_plain:
            ensemble = replace(ensemble, members=(replace(ensemble.members[0], model=model),))
        return replace(self, model=model, ensemble=ensemble)


def choose_model(survey: Survey, settings: ModelSettings, feedback: Feedback) -> ChosenModel:
    """Fits a model if none is given, and else warns where the given one does not suit."""
    if settings.given:
        given, timing = settings.given, survey.layer.timing
        given = _over_time(survey, timing, given, feedback) if timing else given
        return _given_model(survey, given, feedback)
    if survey.layer.timing or settings.structures:
        chosen = fit_as_prescribed(survey, settings.structures or "", "automatic", feedback)
        fit = cast(Fit, chosen.fit)
    else:
        choice = choose(
            survey.modelled,
            survey.trend,
            survey.mean,
            survey.asked_transform,
            feedback,
            survey.bounds,
            survey.drift_shape,
        )
        fit = choice.plain
        chosen = ChosenModel(
            fit.model, fit.trend or "constant", fit, choice.ensemble, choice.candidates
        )
    feedback.info(fit.reason)
    return chosen


def fit_as_prescribed(
    survey: Survey, structures: str, anisotropy: AnisotropyChoice, feedback: Feedback
) -> ChosenModel:
    """The likeliest model with that `anisotropy`, and the `structures` if there are any."""
    if survey.layer.timing:
        return fit_over_time(survey, feedback, structures, anisotropy)
    samples = measured(survey.transformed)
    fit = fit_likelihood(
        samples,
        structures,
        trend=survey.trend,
        mean=survey.mean,
        anisotropy=anisotropy,
        feedback=feedback,
    )
    if structures:
        tell_of_families(fit.model, samples.layout.detours, feedback)
    return ChosenModel(fit.model, fit.trend or "constant", fit)


def fit_over_time(
    survey: Survey,
    feedback: Feedback,
    structures: str = "",
    anisotropy: AnisotropyChoice = "automatic",
    samples: Samples | None = None,
) -> ChosenModel:
    """The automatic model or the `structures`, for the survey's or other `samples`, but strays."""
    samples = without_strays(samples or survey.layer.samples)
    options = survey.options(survey.trend or "constant", Search(), False)
    chooses_transform = survey.asked_transform is None
    fit, ensemble = fit_series(
        samples,
        options,
        feedback,
        chooses_transform,
        structures,
        anisotropy,
        survey.drift_shape == "straight",
    )
    if structures:
        tell_of_families(fit.model, samples.layout.detours, feedback)
    return ChosenModel(fit.model, options.trend, fit, ensemble)


def choose_again(survey: Survey) -> Refit | None:
    """What makes the automatic run's choice for a part of the survey's samples."""
    if not survey.layer.timing:
        return partial(
            automatic_ensemble,
            survey.trend,
            survey.mean,
            survey.asked_transform,
            survey.bounds,
            survey.drift_shape,
        )
    if len(survey.layer.samples) < 2 * FEWEST_OBSERVATIONS:
        return None
    return lambda samples, feedback: cast(
        Ensemble, fit_over_time(survey, feedback, samples=samples).ensemble
    )


def _over_time(survey: Survey, timing: Timing, given: ModelFile, feedback: Feedback) -> ModelFile:
    """The `given` file, with its model over time in the place of that at one time."""
    if not (entry := given.series):
        raise VariokrigeError(
            "The model says nothing of time. Leave it unset, fit it with the time field, or write "
            "it as in nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5))."
        )
    if entry.axis not in (None, timing.axis):
        raise VariokrigeError(
            "Of the model and the samples, one has dates and the other plain numbers as its times. "
            "Fit the model again, or give it as text if its ranges in time are in the right unit."
        )
    if entry.axis and entry.season != survey.season:
        feedback.warning(
            "The model was fitted without this season, so the variance may be wrong. Leave "
            "the season unset, or fit again."
        )
    return replace(
        given,
        model=entry.model,
        ensemble=entry.ensemble,
        model_of_ensemble=entry.found_with,
        series=None,
    )


def _given_model(survey: Survey, given: ModelFile, feedback: Feedback) -> ChosenModel:
    trend, factor = survey.trend or "constant", unit_factor(given, survey.layer.unit, feedback)
    warn_of_other_mean(given, trend, survey.transformed.drift_terms, feedback)
    ensemble, detours = given.ensemble, survey.transformed.layout.detours
    if not ensemble or survey.transformed.layout.is_bent:
        tell_of_families(given.model, detours, feedback)
    warn_of_other_barriers(given, detours, feedback)
    _tell_of_one_time(given, feedback)
    if ensemble and given.is_edited:
        ensemble = None
        feedback.warning(
            "The model in the file has been edited, so it is used as it stands, without the "
            'automatic transforms and calibration. Remove "automatic" from the file to confirm '
            "that, or fit again."
        )
    if ensemble and not _suits(ensemble, given, survey):
        ensemble = None
        feedback.warning(
            "The model file's automatic transforms and calibration do not suit this run's "
            "transform, trend, mean, drift or values, so its plain model is used: the one "
            "variogram model, without them. To use them, leave those as they were, or fit "
            "again."
        )
    if survey.asked.drift.shape == "curved" and not (ensemble and ensemble.has_curves):
        feedback.warning(
            "The given model has straight drifts. For curved ones, leave the model unset."
        )
    model = given.model.with_distances_scaled(factor)
    return ChosenModel(
        model, trend, ensemble=ensemble.with_distances_scaled(factor) if ensemble else None
    )


def _suits(ensemble: Ensemble, given: ModelFile, survey: Survey) -> bool:
    asked, samples = survey.asked, survey.layer.samples
    trend = "constant" if asked.known_mean is not None else asked.trend
    if ensemble.has_transforms and (
        asked.transform or asked.known_mean is not None or not is_identity(survey.transform)
    ):
        return False
    # A lone member without a transform stands for the plain model, and must equal it.
    if ensemble.is_plain and ensemble.members[0].model != given.model:
        return False
    if ensemble.has_curves and (asked.drift.shape == "straight" or asked.known_mean is not None):
        return False
    return (
        all(trend in (None, member.trend) for member in ensemble.members)
        and len(given.drift or ()) == len(samples.drift_names)
        and ensemble.takes(samples)
    )


def tell_of_plain_model(ensemble: Ensemble | None, feedback: Feedback) -> None:
    """If there is an `ensemble`, says that the algorithm cannot use it."""
    if ensemble:
        feedback.note(
            "This tool uses the plain model: one variogram model for the whole map, without "
            "the automatic run's transforms, its curved drifts and its calibrated variance."
        )


def plain_model(survey: Survey, given: ModelFile, feedback: Feedback) -> ChosenModel:
    """The file's plain model, for a tool that could use no ensemble whatever its settings."""
    tell_of_plain_model(given.ensemble, feedback)
    return _given_model(survey, given.with_ensemble(None), feedback)


def in_unit(given: ModelFile, unit: str, feedback: Feedback) -> VariogramModel:
    """The file's plain model, with its distances in `unit`."""
    tell_of_plain_model(given.ensemble, feedback)
    _tell_of_one_time(given, feedback)
    return given.model.with_distances_scaled(unit_factor(given, unit, feedback))


def unit_factor(given: ModelFile, unit: str, feedback: Feedback) -> float:
    """The factor that turns the model's distances into `unit`."""
    if given.unit == unit:
        return 1.0
    if given.unit == UNKNOWN:
        # A typed model is meant in the run's unit. A fitted one had a unit, which is now lost.
        was_fitted = given.drift is not None
        if was_fitted:
            feedback.warning(
                "The model file names no distance unit, so the {unit} is assumed. If it was "
                'fitted in another, give that as "unit" in the file.',
                unit=unit,
            )
        return 1.0
    if unit == UNKNOWN:
        feedback.warning(
            "The model's distance unit is the {unit}. The samples have no CRS, and are taken "
            "to use it too.",
            unit=given.unit,
        )
        return 1.0
    feedback.note(
        "The model's distances are converted from {old} to {new}.", old=given.unit, new=unit
    )
    return metres_per_unit(given.unit) / metres_per_unit(unit)


def tell_drift(survey: Survey, coefficients: tuple[Coefficient, ...], feedback: Feedback) -> None:
    """Logs the coefficient of each drift variable, which are the last of `coefficients`."""
    count = len(survey.transformed.drift_names)
    for finding in describe_effects(survey.transformed, coefficients):
        feedback.info(finding)
    for coefficient in coefficients[-count:] if count else ():
        if coefficient.is_shrunk:
            continue
        feedback.note(
            'Coefficient of the drift "{name}": {value} per unit, with standard error {error}.',
            name=coefficient.term,
            value=coefficient.value,
            error=coefficient.standard_error,
        )


def _tell_of_one_time(given: ModelFile, feedback: Feedback) -> None:
    if given.series:
        feedback.note("The model file is of a series. This run uses its variogram at any one time.")


def warn_of_other_barriers(given: ModelFile, detours: Detours | None, feedback: Feedback) -> None:
    """Warns if the model was fitted round barriers, and the run has no `detours`."""
    if given.has_barriers and not detours:
        feedback.warning(
            "The model was fitted with distances round barriers, and this run has none. Give "
            "the same barriers or domain, or fit again without them."
        )


def warn_of_other_mean(
    given: ModelFile, trend: str, drift: Sequence[DriftTerm], feedback: Feedback
) -> None:
    """Warns if the model was fitted for another `trend` or `drift` than the run's."""
    if given.trend not in (None, trend):
        feedback.warning(
            'The model was fitted for the trend "{fitted}", but this run has "{asked}", so '
            "the variance may be wrong. Leave the trend and mean unset, or fit again.",
            fitted=given.trend,
            asked=trend,
        )
    if given.drift is not None and len(given.drift) != len(drift):
        feedback.warning(
            "The model was fitted with the drift [{fitted}], but this run has [{asked}], so "
            "the variance may be wrong. Use the same drift in both.",
            fitted=", ".join(given.drift) or Message("None"),
            asked=drift_summary(drift) or Message("None"),
        )
