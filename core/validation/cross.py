"""Cross-validation: predicting samples that the kriging has not seen."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array
from ..feedback import Feedback, Stage
from ..kriging.prediction import Prediction, back_transformed
from ..kriging.predictor import Kriging
from ..kriging.system import Solution
from ..messages import Message, VariokrigeError, require_choice
from ..models.model import VariogramModel
from ..samples import Samples
from .folds import assign_folds
from .scores import Scores, score

METHODS = ("leave_one_out", "k_fold", "spatial_blocks")


@dataclass(frozen=True, eq=False)
class Validation:
    """The variance in `prediction` is that of the observation, its measurement error included."""

    observed: Array
    prediction: Prediction
    scores: Scores
    _fold: Array | None = field(default=None, repr=False)


def cross_validate(
    kriging: Kriging,
    method: str = "leave_one_out",
    *,
    folds: int = 10,
    seed: int = 0,
    refit: Callable[[Samples], VariogramModel] | None = None,
    feedback: Feedback | None = None,
) -> Validation:
    """`method` is "leave_one_out", "k_fold" or "spatial_blocks".

    With folds, `refit` gives the model for each fold's samples, which are on the transformed
    scale. Without it, the model of `kriging` serves throughout.
    """
    feedback = feedback or Feedback()
    require_choice("method", method, METHODS)
    samples, system = kriging.samples, kriging._system
    if len(samples) <= max(1, system.design.size):
        raise VariokrigeError(
            "Cross-validation needs at least {needed} samples, and there are {count}. Add samples.",
            needed=max(1, system.design.size) + 1,
            count=len(samples),
        )
    if method == "leave_one_out":
        scores = kriging._leave_one_out(feedback)._scores
        return _validation(kriging, samples, _observed(scores, kriging, system.samples), feedback)
    fold = assign_folds(samples, folds, method == "spatial_blocks", seed)
    scores = Solution.empty(len(samples))
    for index in range(folds):
        stage = Stage(feedback, index / folds, (index + 1) / folds, quiet=True)
        withheld = fold == index
        try:
            model = refit(system.samples._take(~withheld)) if refit else kriging.model
            part = kriging._on(samples._take(~withheld), model, stage)
        except VariokrigeError as error:
            raise VariokrigeError(
                "Without fold {fold}: {problem} More folds leave more samples.",
                fold=index + 1,
                problem=error.message,
            ) from None
        found = part.predict(samples.coordinates[withheld], samples.drift[withheld], feedback=stage)
        scores.fill(withheld, _observed(found._scores, part, system.samples._take(withheld)))
    return _validation(kriging, samples, scores, feedback, fold)


def validate(kriging: Kriging, test: Samples, *, feedback: Feedback | None = None) -> Validation:
    """Score the predictions at separate test samples."""
    feedback = feedback or Feedback()
    scores = kriging.predict(test.coordinates, test.drift, feedback=feedback)._scores
    on_scale = kriging._transform.apply(test) if test.error_variance.any() else test
    return _validation(kriging, test, _observed(scores, kriging, on_scale), feedback)


def _observed(scores: Solution, kriging: Kriging, targets: Samples) -> Solution:
    """From the variance of the true value to that of a measurement of it."""
    filtered = kriging.model.nugget * kriging._system.filter_nugget
    scores.variance = scores.variance + filtered + targets.error_variance
    return scores


def _validation(
    kriging: Kriging,
    targets: Samples,
    scores: Solution,
    feedback: Feedback,
    fold: Array | None = None,
) -> Validation:
    missed = int(np.isnan(scores.estimate).sum())
    if missed == len(targets):
        raise VariokrigeError(
            "No sample has enough others within the search radius. Raise the radius, or lower "
            "the minimum number of samples."
        )
    if missed:
        feedback.warn(
            Message(
                "{count} samples could not be estimated from the others, and are left out of the "
                "scores. They have too few neighbours, or alone decide a drift coefficient.",
                count=missed,
            )
        )
    prediction = back_transformed(scores, kriging._transform)
    return Validation(targets.values, prediction, score(targets.values, prediction), fold)
