"""What a fit returns, and the reasons to doubt it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.feedback import Feedback
from ..base.messages import Distance, Message
from ..covariance.model import VariogramModel
from ..mean.design import Coefficient, Trend
from .unknowns import Lengths

# A model is nearly a pure nugget if γ at the shortest length is this share of γ at the longest.
_NEARLY_PURE_NUGGET = 0.95
# A mean that explains this share of the variance makes a useful map by itself.
_WELL_EXPLAINED = 0.3
# A range this many times the longest length is as good as no sill.
_NO_SILL_IN_SIGHT = 3


@dataclass(frozen=True)
class Candidate:
    """A model that a fit tried.

    `score` is the weighted sum of squared errors for least squares, and the AIC for likelihood;
    lower is better. `weight` is the candidate's share in the fitted model, from 0 to 1.
    """

    model: VariogramModel
    score: float
    trend: Trend | None = None
    weight: float = 0.0


@dataclass(frozen=True)
class Fit:
    """The fitted model, the candidates from best to worst, and why the model was chosen.

    Least squares gives `weighted_sse`, the weighted sum of squared errors in γ. Likelihood gives
    `aic`, the `trend` that the model belongs with, and the generalised least-squares
    `coefficients` of that trend and of any drift.
    """

    model: VariogramModel
    candidates: tuple[Candidate, ...]
    reason: Message
    weighted_sse: float | None = None
    aic: float | None = None
    trend: Trend | None = None
    coefficients: tuple[Coefficient, ...] = ()


def warn_of_no_structure(
    model: VariogramModel, lengths: Lengths, feedback: Feedback, explained: float = 0.0
) -> bool:
    """Warn if the model is nearly a pure nugget over the data's lengths, and say whether it is.

    That is no fault if the trend and drift have `explained` most of the variance.
    """
    near, far = model.variogram(np.array([lengths.shortest, lengths.longest]))
    is_pure_nugget = bool(0 < far <= near / _NEARLY_PURE_NUGGET)
    if is_pure_nugget and explained > _WELL_EXPLAINED:
        feedback.note(
            "The trend and drift explain {percent}% of the variance, and what is left is noise "
            "without spatial structure. The map therefore follows them alone.",
            percent=round(100 * explained),
        )
    elif is_pure_nugget:
        feedback.warning(
            "No spatial structure was found: the model is a pure nugget, or nearly. Near "
            "samples are no more alike than distant ones, so a kriged map is just the mean. "
            "Check for outliers, try a drift, or sample more closely."
        )
    return is_pure_nugget


def warn_of_doubts(
    model: VariogramModel, lengths: Lengths, feedback: Feedback, explained: float = 0.0
) -> None:
    """Warn if the model is a pure nugget, or does not reach its sill within the data's lengths."""
    if warn_of_no_structure(model, lengths, feedback, explained) or model.range == 0:
        return
    if model.range is None or model.range > _NO_SILL_IN_SIGHT * lengths.longest:
        feedback.warning(
            "The variogram reaches no sill within {longest}. That often means a trend: try a "
            "linear trend or a drift. Sill and range mean little here, though the model "
            "still serves for kriging between samples.",
            longest=Distance(lengths.longest),
        )
    elif model.range > lengths.longest:
        feedback.warning(
            "The fitted range, {range}, lies beyond the longest lag, {longest}, so range and "
            "sill are uncertain. Use a longer largest distance, or try a trend.",
            range=Distance(model.range),
            longest=Distance(lengths.longest),
        )
