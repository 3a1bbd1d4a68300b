"""Predicting samples that the kriging has not seen. See "Cross-validation" in docs/methods.md."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Literal, get_args

import numpy as np

from ..base.arrays import Array, Rows
from ..base.feedback import Feedback, Stage
from ..base.messages import Message, Quantity, VariokrigeError, require_choice, rounded
from ..covariance.model import VariogramModel
from ..data.barriers import is_on_edge, measured
from ..data.samples import Samples
from ..kriging.ensemble import Ensemble
from ..kriging.kriging import Kriging
from ..kriging.prediction import Prediction, scattered, selected
from ..links.cycle import Cycle, leading_component
from .buffers import Buffers
from .calibrated import build_kriging
from .scores import Scores, error_scores, score
from .splitters import Round, assign_folds, by_folds, on_tests, one_at_a_time
from .withheld import predict_withheld

ValidationMethod = Literal["leave_one_out", "k_fold", "spatial_blocks"]
VALIDATION_METHODS: tuple[ValidationMethod, ...] = get_args(ValidationMethod)
# Up to this many samples, a model that has seen them flatters the scores, so it is chosen again.
_MOST_SAMPLES_TO_REFIT = 60
# That is done for this many groups, or for each sample if there are fewer than twice as many.
_REFITS = 10
_FEWEST_TO_FIT = 6

# The ensemble for the samples that a round has seen.
Refit = Callable[[Samples, Feedback], Ensemble]

# Below this share of explained variance, kriging is no real gain over the mean.
_WORTHWHILE = 0.05
# Leaving one out is called optimistic if the map's errors exceed its errors by this factor.
_OPTIMISTIC_RATIO = 1.25


@dataclass(frozen=True, eq=False)
class Validation:
    """The `observed` values (n,), their `prediction` from other samples, and its `scores`.

    The variance in `prediction` is that of the observation, its measurement error included.
    `is_refitted` says that the model was fitted again without the withheld samples.
    """

    observed: Array
    prediction: Prediction
    scores: Scores
    is_refitted: bool = False


def cross_validate(
    kriging: Kriging,
    method: ValidationMethod = "leave_one_out",
    *,
    folds: int = 10,
    seed: int = 0,
    refit: Callable[[Samples], VariogramModel] | None = None,
    feedback: Feedback | None = None,
) -> Validation:
    """Predicts each sample of `kriging` from the others, and scores the predictions.

    `method` is "leave_one_out", or one that withholds each of `folds` in turn: "k_fold" deals the
    samples at random by `seed`, and "spatial_blocks" deals compact blocks of them.

    With folds, `refit` gives the model for the samples that are left, which are on the transformed
    scale. Without it, the model of `kriging` serves throughout. An `AutomaticKriging` is calibrated
    again for each fold, and of up to 60 samples it is also chosen again.
    """
    feedback = feedback or Feedback()
    require_choice("method", method, VALIDATION_METHODS)
    if method == "leave_one_out":
        return validate_singly(kriging, None, feedback)
    fold = assign_folds(kriging.samples, folds, method, seed)
    if refit is None:
        return validate_folds(kriging, fold, False, feedback)

    def ensemble_for(seen: Samples, _: Feedback) -> Ensemble:
        return Ensemble.of(
            refit(kriging.options.transform.apply(seen)), kriging.engine.options.trend
        )

    require_enough_to_validate(kriging)
    rounds = by_folds(kriging.samples, fold)
    return validate_rounds(kriging, kriging.samples, rounds, feedback, ensemble_for)


def validate(kriging: Kriging, test: Samples, *, feedback: Feedback | None = None) -> Validation:
    """Predicts separate `test` samples, in the data's units, and scores the predictions."""
    return validate_rounds(kriging, test, on_tests(kriging.samples, test), feedback or Feedback())


def validate_singly(kriging: Kriging, buffers: Buffers | None, feedback: Feedback) -> Validation:
    """Predicts each sample of the `buffers` from outside its own, or else each from all others."""
    require_enough_to_validate(kriging)
    samples, refit = kriging.samples, _refit_of_few(kriging, most_withheld=1)
    tested = measured(samples) if buffers is None else samples.subset(buffers.rows)
    fits = 0 if refit is None else len(tested) if len(tested) < 2 * _REFITS else _REFITS
    return validate_rounds(kriging, tested, one_at_a_time(samples, buffers, fits), feedback, refit)


def validate_folds(kriging: Kriging, fold: Rows, refits: bool, feedback: Feedback) -> Validation:
    """Predicts each `fold` of the measured samples. With `refits`, the model is chosen anew."""
    require_enough_to_validate(kriging)
    samples = kriging.samples
    refit = kriging.choose_again if refits else _refit_of_few(kriging, int(np.bincount(fold).max()))
    # Places on a domain's edge come last, and are in no fold.
    fold = np.r_[fold, np.full(len(samples) - len(fold), -1)]
    return validate_rounds(kriging, measured(samples), by_folds(samples, fold), feedback, refit)


def validate_rounds(
    kriging: Kriging,
    tested: Samples,
    rounds: Iterable[Round],
    feedback: Feedback,
    refit: Refit | None = None,
) -> Validation:
    """Predicts the `tested` samples in the `rounds` of any splitter, and scores the predictions."""

    def predict(round_: Round, stage: Feedback) -> Prediction:
        if round_.given is kriging.samples and refit is None:
            return predict_withheld(kriging, round_, stage)
        others = _for_round(kriging, round_, refit, Stage(stage, 0, 0.8, quiet=True))
        return predict_withheld(others, round_, Stage(stage, 0.8, 1))

    prediction = predict_rounds(len(tested), rounds, predict, feedback)
    validation = scored(tested.as_read(), prediction, feedback)
    if cycle := kriging.options.cycle:
        validation = unrolled(validation, cycle)
    return replace(validation, is_refitted=refit is not None)


def predict_rounds(
    count: int,
    rounds: Iterable[Round],
    predict: Callable[[Round, Feedback], Prediction],
    feedback: Feedback,
) -> Prediction:
    """What `predict` gives in each round, as one prediction of all `count` tested samples."""
    parts, done = [], 0
    for round_ in rounds:
        stage = Stage(feedback, done / count, (done + len(round_.rows)) / count)
        try:
            parts.append((round_.rows, predict(round_, stage)))
        except VariokrigeError as error:
            if not round_.fold:
                raise
            raise VariokrigeError(
                "Without fold {fold}: {problem} More folds leave more samples.",
                fold=round_.fold,
                problem=error.message,
            ) from None
        done += len(round_.rows)
    return scattered(count, parts)


def require_enough_to_validate(kriging: Kriging) -> None:
    """Refuses so few samples that none can be withheld."""
    needed = max(1, kriging.engine.design.free_size) + 1
    if len(kriging.samples) < needed:
        raise VariokrigeError(
            "Cross-validation needs at least {needed} samples, and there {count:is|are} {count}. "
            "Add samples.",
            needed=needed,
            count=len(kriging.samples),
        )


def _refit_of_few(kriging: Kriging, most_withheld: int) -> Refit | None:
    """Its own choice, if the samples are few enough to flatter, yet enough to fit without some."""
    count = len(measured(kriging.samples))
    can_fit = count - most_withheld >= _FEWEST_TO_FIT + kriging.engine.design.free_size - 1
    return kriging.choose_again if can_fit and count <= _MOST_SAMPLES_TO_REFIT else None


def _for_round(kriging: Kriging, round_: Round, refit: Refit | None, feedback: Feedback) -> Kriging:
    """The same kind of kriging, from the round's given samples."""
    ensemble, given, cycle = kriging.ensemble, round_.given, kriging.options.cycle
    if refit:
        refitted = refit(leading_component(round_.seen, cycle) if cycle else round_.seen, feedback)
        # The one negative value, or the only one that differs, may be among those withheld.
        if refitted.takes(given) and refitted.has_variance:
            ensemble = refitted
    if not ensemble.takes(given):
        # Only zeros are left, which any model gives back, and no transform of amounts takes.
        ensemble = Ensemble.of(kriging.model, kriging.engine.options.trend)
    # A repeated measurement does not share the nugget of the one that was kept.
    options = replace(kriging.options, filter_nugget=True)
    is_calibrated = bool(kriging.calibrations)
    return build_kriging(given, ensemble, options, is_calibrated, feedback, kriging.prepare_engine)


@dataclass(frozen=True)
class _Unrolled:
    """The quantiles of a `prediction` of directions, within half a cycle of its estimate."""

    prediction: Prediction
    cycle: Cycle

    def quantile(self, probability: float) -> Array:
        estimate = self.prediction.estimate
        return estimate + self.cycle.turn(estimate, self.prediction.quantile(probability))

    def exceedance(self, threshold: float) -> Array:
        return self.prediction.exceedance(threshold)


def unrolled(validation: Validation, cycle: Cycle) -> Validation:
    """The validation with each observed direction moved to within half a cycle of its estimate.

    Residuals, intervals and scores then mean what they do on a line.
    """
    given, estimate = validation.prediction, validation.prediction.estimate
    observed = estimate + cycle.turn(estimate, validation.observed)
    observed = np.where(np.isnan(estimate), validation.observed, observed)
    prediction = Prediction(estimate, given.variance, given.borrowed, _Unrolled(given, cycle))
    return Validation(observed, prediction, score(observed, prediction))


def scored(targets: Samples, prediction: Prediction, feedback: Feedback) -> Validation:
    """Scores a `prediction` of the `targets`, and tells of any without an estimate.

    Places on a domain's edge are no measurements, and are left out of the result.
    """
    if (on_edge := is_on_edge(targets)).any():
        rows = np.flatnonzero(~on_edge)
        targets, prediction = targets.subset(rows), selected(prediction, rows)
    missed = int(np.isnan(prediction.estimate).sum())
    if missed == len(targets):
        raise VariokrigeError(
            "No sample has enough others within the search radius. Raise the radius, or lower "
            "the minimum number of samples."
        )
    if missed:
        feedback.warning(
            "{count} {count:sample|samples} could not be estimated from the others, and "
            "{count:is|are} left out of the scores. {count:It has too few neighbours, or "
            "alone decides|They have too few neighbours, or alone decide} a drift coefficient.",
            count=missed,
        )
    return Validation(targets.values, prediction, score(targets.values, prediction))


def verdict(
    validation: Validation, cycle: Cycle | None = None, tested: Samples | None = None
) -> list[Message]:
    """Says how accurate the estimates are, whether their variances are honest, and any bias.

    Gross errors among the `tested` samples say nothing of the map, so they are set apart.
    """
    if not (tested and tested.readings and tested.readings.is_discounted.any()):
        return _verdict(validation, cycle)
    rows = np.flatnonzero(~tested.readings.is_discounted)
    observed, prediction = validation.observed[rows], selected(validation.prediction, rows)
    with_all = Message(
        "That is without the {count} {count:value|values} taken for gross errors. The scores "
        "include {count:it|them}, and then the RMSE is {rmse}.",
        count=len(tested) - len(rows),
        rmse=Quantity(rounded(validation.scores.rmse)),
    )
    sound = Validation(observed, prediction, score(observed, prediction))
    return [*_verdict(sound, cycle), with_all]


def _verdict(validation: Validation, cycle: Cycle | None) -> list[Message]:
    scores, is_scored = validation.scores, np.isfinite(validation.prediction.estimate)
    observed = validation.observed[is_scored]
    if cycle:
        observed = cycle.turn(cycle.mean(observed), observed)
    deviation, count = float(observed.std()), len(observed)
    explained = 1 - (scores.rmse / deviation) ** 2 if deviation else 1.0
    accuracy = Message(
        "The typical error (RMSE) is {rmse}. Kriging explains {percent}% of the variance of the "
        "values."
        if explained > _WORTHWHILE
        else "The typical error (RMSE) is {rmse}, which is hardly better than guessing the mean.",
        rmse=Quantity(rounded(scores.rmse)),
        percent=int(100 * explained),
    )
    if np.isnan(scores.msse):
        return [accuracy]
    messages = [accuracy, _honesty(scores, count)]
    # A bias must be three standard errors of the mean, and a tenth of the typical error.
    if abs(scores.me) > max(3 / count**0.5, 0.1) * scores.rmse:
        messages.append(
            Message(
                "The estimates are biased: observed minus estimated averages {me}.",
                me=Quantity(rounded(scores.me)),
            )
        )
    return messages


def _honesty(scores: Scores, count: int) -> Message:
    # Under a true model, the mean of n squared z-scores has the standard deviation √(2 / n).
    tolerated = max(1.25, 1 + 2 * (2 / count) ** 0.5)
    honesty = Message("The stated errors are honest")
    if scores.msse > tolerated:
        honesty = Message(
            "The stated errors are too small, so the map is less certain than it claims"
        )
    elif scores.msse < 1 / tolerated:
        honesty = Message("The stated errors are too large, so the map is better than it claims")
    return Message(
        "{honesty}: {percent}% of the values lie in their 95% intervals, and the mean squared "
        "z-score is {msse} (ideally 1).",
        honesty=honesty,
        msse=round(scores.msse, 2),
        percent=round(100 * scores.coverage_95, 1),
    )


def leave_one_out_warning(alone: Array, as_the_map: Array) -> Message | None:
    """A warning if the errors (m,) of samples left out `alone` are far below those with buffers."""
    near, far = (error_scores(errors)[2] for errors in (alone, as_the_map))
    if not far > _OPTIMISTIC_RATIO * near:
        return None
    return Message(
        "These scores flatter the map, because each withheld sample has close neighbours and most "
        "of the map has none. As far from samples as the map is, the RMSE is about {far}, against "
        "{near} when leaving one out. Choose that method to judge the map.",
        far=Quantity(rounded(far)),
        near=Quantity(rounded(near)),
    )
