"""From a survey to its fitted kriging."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from ...core import Coefficient, Feedback, Kriging, Message, ModelFile, Search, VariokrigeError
from ...core.automatic.choice import trend_for_search
from ...core.automatic.explanation import describe_calibration, describe_transforms, name_of_member
from ...core.base.feedback import Stage, silent
from ...core.base.messages import in_sequence
from ...core.covariance.space_time import SpaceTimeModel
from ...core.fitting.likelihood import coefficients_of_mean
from ...core.kriging.engine import KrigingEngine, describe_kriging
from ...core.kriging.ensemble import Ensemble
from ...core.kriging.search import ALL_IS_CHEAP, ALL_IS_FAST, resolve_search
from ...core.links.bounds import Bounds
from ...core.mean.design import Design
from ...core.tools.between_contours import keep_between_contours
from ...core.tools.series.engine import kriging_over_time, prepare_series
from ...core.tools.series.explanation import describe_over_time, tell_over_time
from ...core.validation.calibrated import build_kriging
from ...core.validation.checks import warn_if_contradicted
from ..parameters.model import ModelSettings, tell_model
from ..parameters.samples import SampleSettings
from ..parameters.settings import KrigingSettings
from .model import ChosenModel, choose_again, choose_model, tell_drift, tell_of_plain_model
from .survey import Survey

# The samples are read, and paths round any barriers found, before the size of the map is known.
_READING_SHARE = 0.08
_READING_SHARE_WITH_BARRIERS = 0.7
# Rough rates from `make benchmark`. Only their ratios matter.
_SECONDS_A_FIT = 0.3
_SAMPLES_A_SECOND = 200_000
_TARGETS_A_SECOND = 1_100_000
# This many realizations of a cell take as long as its kriging.
_REALIZATIONS_A_KRIGING = 12


@dataclass(frozen=True)
class SurveyKriging:
    """The `kriging` of a `survey` by the `chosen` model, which has any nugget that it needed."""

    survey: Survey
    chosen: ChosenModel
    kriging: Kriging

    @property
    def engine(self) -> KrigingEngine:
        """The heaviest member's."""
        return self.kriging.engine

    @property
    def model_file(self) -> ModelFile:
        """The file with which another run repeats this one."""
        return self.survey.model_file(self.chosen.model, self.chosen.trend).with_ensemble(
            self.chosen.ensemble
        )

    @property
    def description(self) -> Message:
        """Names the kind of kriging and its search, and any cycle or automatic transforms."""
        ensemble, cycle = self.kriging.ensemble, self.survey.cycle
        if self.survey.layer.timing:
            kind = describe_over_time(self.kriging)
        else:
            kind = describe_kriging(self.engine, with_transform=not ensemble.has_transforms)
        if cycle:
            vectors = Message(
                "The values are kriged as vectors on a cycle of {length}.", length=cycle.length
            )
            return in_sequence(kind, vectors)
        return in_sequence(kind, describe_transforms(ensemble)) if ensemble.has_transforms else kind

    @cached_property
    def coefficients(self) -> tuple[Coefficient, ...]:
        """The terms of the mean under the `chosen` model, and so under the survey's transform.

        Those of the components of directions would say nothing of them.
        """
        if self.survey.cycle:
            return ()
        if not self.kriging.ensemble.has_transforms:
            return self.kriging.coefficients
        if isinstance(model := self.chosen.model, SpaceTimeModel):
            options = self.survey.options(self.chosen.trend, Search(), False)
            return prepare_series(
                self.kriging.samples, model, options, silent(Feedback())
            ).coefficients
        samples = self.survey.transformed
        design = Design(samples, self.chosen.trend, silent(Feedback()), self.survey.mean)
        return coefficients_of_mean(samples, self.chosen.model, design)


def fit_survey(survey: Survey, settings: KrigingSettings, feedback: Feedback) -> SurveyKriging:
    """The whole kriging, with all that the automatic run adds. The log says which kind it is."""
    if not (settings.model.given or survey.layer.timing):
        search = resolve_search(settings.search, len(survey.transformed), silent(feedback))
        survey = replace(survey, trend=trend_for_search(survey.trend, search))
    chosen = _choose(survey, settings, feedback)
    is_calibrated = settings.model.calibrates(is_automatic=chosen.ensemble is not None)
    fitted = _built(
        survey, chosen, chosen.ensemble or chosen.plain, is_calibrated, settings, feedback
    )
    is_in_space = not (survey.cycle or survey.layer.timing)
    if chosen.ensemble and is_in_space and keep_between_contours(fitted.kriging):
        feedback.note(
            "Estimates stay between the heights of the contours round them. On a wide flat, "
            "any height between those is taken to be as likely as another."
        )
    return fitted


def fit_plain_model(survey: Survey, settings: KrigingSettings, feedback: Feedback) -> SurveyKriging:
    """Kriging by the one stationary model, for what is defined only under such a model."""
    if survey.asked.bounds or survey.bounds.by_place:
        raise VariokrigeError(
            "This tool splits an estimate into parts that add up, and an estimate within bounds "
            "is no such sum. Leave the bounds unset."
        )
    if survey.bounds:
        feedback.warning(
            "This tool describes the field before it is cut off at the model's bounds."
        )
        survey = replace(survey, bounds=Bounds())
    chosen = _choose(survey, settings, feedback)
    tell_of_plain_model(chosen.ensemble, feedback)
    return _built(survey, chosen, chosen.plain, False, settings, feedback)


def _choose(survey: Survey, settings: KrigingSettings, feedback: Feedback) -> ChosenModel:
    # A search past its limits is refused before the fit.
    search = settings.search
    resolve_search(search, len(survey.transformed), feedback)
    if survey.layer.timing and (search.method not in ("all", "automatic") or search.radius):
        feedback.warning(
            "The search settings are not used with a time field. Each estimate takes the "
            "observations near its time, and the stations' means over the rest."
        )
    return choose_model(survey, settings.model, Stage(feedback, 0, 0.8))


def _built(
    survey: Survey,
    chosen: ChosenModel,
    ensemble: Ensemble,
    is_calibrated: bool,
    settings: KrigingSettings,
    feedback: Feedback,
) -> SurveyKriging:
    """The kriging by an `ensemble`, which is all or a part of what was `chosen`."""
    search, timing = settings.search, survey.layer.timing
    if not timing:
        all_up_to = ALL_IS_FAST if chosen.ensemble else ALL_IS_CHEAP
        search = resolve_search(search, len(survey.transformed), silent(feedback), all_up_to)
    options = survey.options(chosen.trend, search, settings.model.filter_nugget)
    build = kriging_over_time if timing else build_kriging
    kriging = build(survey.layer.samples, ensemble, options, is_calibrated, Stage(feedback, 0.8, 1))
    if chosen.ensemble and not settings.model.given:
        kriging.choose_again = choose_again(survey)
    if ensemble.is_plain:
        chosen = chosen.with_model(kriging.model)
    fitted = SurveyKriging(survey, chosen, kriging)
    _tell(fitted, is_calibrated, feedback)
    return fitted


def _tell(fitted: SurveyKriging, is_calibrated: bool, feedback: Feedback) -> None:
    """Logs what the kriging is, and warns if the samples contradict a given model."""
    kriging, chosen = fitted.kriging, fitted.chosen
    feedback.info(fitted.description)
    tell_model(fitted.model_file, feedback)
    if fitted.survey.transformed.drift_names and not fitted.survey.cycle:
        tell_drift(fitted.survey, fitted.coefficients, feedback)
    if fitted.survey.layer.timing:
        tell_over_time(kriging, feedback)
    elif chosen.fit is None and not fitted.survey.cycle:
        is_automatic = chosen.ensemble is not None
        warn_if_contradicted(kriging.engine, feedback, is_automatic, bool(kriging.calibrations))
    for member in () if kriging.ensemble.is_plain else kriging.ensemble.weighted:
        feedback.note(
            "Model for kriging {member}: {model}", member=name_of_member(member), model=member.model
        )
    if is_calibrated and not fitted.survey.layer.timing:
        feedback.info(describe_calibration(kriging))


def reading_share(samples: SampleSettings) -> float:
    """The part of the progress bar for loading the samples."""
    return _READING_SHARE_WITH_BARRIERS if samples.barriers else _READING_SHARE


def fit_share(model: ModelSettings, samples: int, targets: int, realizations: int = 0) -> float:
    """The share of the time after reading that goes into all that precedes the first estimate."""
    by_size = samples / _SAMPLES_A_SECOND
    preparing = by_size / 5 if model.given else _SECONDS_A_FIT + by_size / 2
    # Where samples are dense, few targets share a factorisation.
    predicting = targets / _TARGETS_A_SECOND + min(by_size, 4 * targets / _SAMPLES_A_SECOND)
    predicting *= 1 + realizations / _REALIZATIONS_A_KRIGING
    return preparing / (preparing + predicting)
