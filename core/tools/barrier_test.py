"""Whether barriers help: the same samples, predicted with them and without."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..automatic.choice import choose
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.messages import Message
from ..covariance.model import VariogramModel
from ..data.barriers import measured
from ..data.gaps import map_gaps
from ..data.samples import Samples
from ..fitting.likelihood import FEWEST_SAMPLES
from ..kriging.stability import stabilised
from ..links.transforms import Transform
from ..mean.design import Design, Trend
from ..validation.buffered import BufferedKriging
from ..validation.buffers import Buffers, matched_buffers

_MOST_TESTS = 1000
# A difference is clear once it reaches both of these.
_STANDARD_ERRORS = 2.0
_LEAST_SHARE = 0.02  # of the RMSE
# Differences are compressed by this root, as a few samples beside a barrier make most of them.
_ROOT = 0.25


@dataclass(frozen=True)
class BarrierTest:
    """The errors (m,) of the same tests, on the model's scale."""

    with_barriers: Array
    without_barriers: Array

    def verdict(self) -> Message:
        """The two root mean squared errors, and what follows from them."""
        squares = np.array([self.with_barriers, self.without_barriers]) ** 2
        bent, straight = np.sqrt(squares.mean(axis=1))
        gains = squares[1] - squares[0]
        gains = np.sign(gains) * np.abs(gains) ** _ROOT
        is_clear = abs(gains.mean()) > _STANDARD_ERRORS * gains.std() / math.sqrt(len(gains))
        is_clear = is_clear and gains.mean() * (straight - bent) > 0
        ratio = min(bent, straight) / max(bent, straight, 1e-300)
        if ratio > 1 - _LEAST_SHARE or not (is_clear or ratio < 0.8):
            conclusion = Message("They make no clear difference at the samples.")
        elif bent < straight:
            conclusion = Message("The barriers help.")
        else:
            conclusion = Message("The barriers do harm. The values may not stop at them.")
        return Message(
            "In cross-validation of {count} samples, the typical error (RMSE) is {bent} with the "
            "barriers and {straight} without. {conclusion}",
            count=len(gains),
            bent=float(bent),
            straight=float(straight),
            conclusion=conclusion,
        )


def compare_with_straight(
    scores: Samples,
    model: VariogramModel,
    trend: Trend,
    mean: float | None,
    is_fitted: bool,
    feedback: Feedback,
) -> BarrierTest | None:
    """Tests as far from the `scores` as the map is; None if those are too few or do not vary.

    Without the barriers there is no edge value either, and a model that `is_fitted` is fitted anew.
    """
    bent = measured(scores)
    straight = replace(bent, detours=None)
    if len(straight) < 2 * FEWEST_SAMPLES + straight.drift.shape[1] or not model.structures:
        return None
    # Places on the edge come last, so the rows are the same in both.
    tests = matched_buffers(straight, map_gaps(bent), _MOST_TESTS)
    bent_errors = _errors(scores, tests, model, trend, mean, feedback)
    if is_fitted:
        open_trend = None if trend == "constant" and mean is None else trend
        fit = choose(straight, open_trend, mean, Transform(), feedback).plain
        model, trend = fit.model, fit.trend or "constant"
    straight_errors = _errors(straight, tests, model, trend, mean, feedback)
    both = np.isfinite(bent_errors + straight_errors)
    return BarrierTest(bent_errors[both], straight_errors[both]) if both.any() else None


def _errors(
    scores: Samples,
    tests: Buffers,
    model: VariogramModel,
    trend: Trend,
    mean: float | None,
    feedback: Feedback,
) -> Array:
    design = Design(scores, trend, feedback, mean)
    solvable = stabilised(scores, model, design, feedback)
    solution = BufferedKriging(scores, tests, feedback).solve(scores, solvable, design, feedback)
    return np.asarray(scores.values[tests.rows] - solution.estimate)
