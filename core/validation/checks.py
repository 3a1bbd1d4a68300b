"""Checks of a model against the samples, before its map is handed over."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Flags
from ..base.feedback import Feedback, silent
from ..base.messages import Message, Quantity, in_sequence, rounded
from ..data.barriers import measured
from ..data.outliers import without_strays
from ..data.samples import Samples
from ..kriging.engine import KrigingEngine
from ..kriging.likelihood import NotPositiveDefinite
from ..links.transforms import is_identity
from ..mean.design import Design
from .buffered import BufferedKriging
from .buffers import without_buffers
from .matched import matched_tests

_TESTS = 500
_FEWEST_SAMPLES = 10
# Errors may be this many times as large or as small as the model says, and more with few samples.
_TOLERATED_FACTOR = 2.5
# The median of |z| for a standard normal z.
_NORMAL_MEDIAN = 0.6745
# Kriging beats the mean if its squared error is below this share of the mean's.
_BETTER_THAN_THE_MEAN = 0.98


@dataclass(frozen=True)
class _Errors:
    """The `actual` errors (m,) at withheld `values`, and the standard deviations `stated` there."""

    values: Array
    actual: Array
    stated: Array

    @property
    def discrepancy(self) -> int:
        """1 if the errors are far larger than stated, -1 if they are far smaller, and else 0."""
        if not self.actual.any():
            return 0
        sizes = np.abs(self.actual) / self.stated
        tolerated = _TOLERATED_FACTOR * (1 + 2 / math.sqrt(len(sizes)))
        # Each by the measure that a few outliers cannot push over the limit.
        if np.median(sizes) / _NORMAL_MEDIAN > tolerated:
            return 1
        return -1 if _root_mean_square(sizes) < 1 / tolerated else 0


def warn_if_contradicted(
    kriging: KrigingEngine,
    feedback: Feedback,
    is_automatic: bool = False,
    is_calibrated: bool = False,
) -> None:
    """Warns if leaving samples out gives errors of quite another size than the model states.

    A model that `is_automatic` may have been fitted to the gaps between tracks rather than to near
    neighbours, so the map's tests must contradict it too. So on contours, where a neighbour gives
    each sample away. `is_calibrated` only changes the wording.
    """
    count = len(measured(kriging.samples))
    if kriging.is_certain or count < _FEWEST_SAMPLES + kriging.design.free_size:
        return
    try:
        errors = _left_out(kriging, feedback)
        if not errors.discrepancy:
            return
        needs_gaps = is_automatic or kriging.samples.on_contours
        if needs_gaps and _at_map_distances(kriging, feedback).discrepancy != errors.discrepancy:
            return
    except NotPositiveDefinite:
        return
    feedback.warn(_contradiction(errors, is_identity(kriging.options.transform), is_calibrated))


def beats_the_mean(kriging: KrigingEngine, feedback: Feedback) -> bool:
    """Whether kriging predicts left-out samples better than the mean of the others does."""
    try:
        errors = _left_out(kriging, feedback)
    except NotPositiveDefinite:
        return True
    values = measured(kriging.system.samples).values
    of_the_mean = (errors.values - values.mean()) * len(values) / (len(values) - 1)
    return bool(np.sum(errors.actual**2) < _BETTER_THAN_THE_MEAN * np.sum(of_the_mean**2))


def _left_out(kriging: KrigingEngine, feedback: Feedback) -> _Errors:
    samples = kriging.system.samples
    tests = BufferedKriging(samples, without_buffers(samples, _TESTS), feedback)
    return _errors(kriging, samples, tests, np.ones(len(tests.buffers), bool), feedback)


def _at_map_distances(kriging: KrigingEngine, feedback: Feedback) -> _Errors:
    samples = without_strays(kriging.system.samples)
    tests = matched_tests(samples, feedback)
    return _errors(kriging, samples, tests.kriging, tests.is_decisive, feedback)


def _errors(
    kriging: KrigingEngine,
    samples: Samples,
    tests: BufferedKriging,
    counts: Flags,
    feedback: Feedback,
) -> _Errors:
    """On the model's scale, of the tests that `counts` (m,) marks."""
    design = Design(samples, kriging.options.trend, silent(feedback), kriging.options.mean)
    solution = tests.solve(samples, kriging.model, design, feedback)
    is_scored = counts & np.isfinite(solution.estimate) & (solution.variance > 0)
    values = samples.values[tests.buffers.rows[is_scored]]
    return _Errors(
        values, values - solution.estimate[is_scored], np.sqrt(solution.variance[is_scored])
    )


def _contradiction(errors: _Errors, is_untransformed: bool, is_calibrated: bool) -> Message:
    number = Quantity if is_untransformed else float
    finding = Message(
        "The samples contradict the model: left out in turn, they are missed by about {actual}, "
        "where the model states {stated}.",
        actual=number(rounded(_root_mean_square(errors.actual), 2)),
        stated=number(rounded(_root_mean_square(errors.stated), 2)),
    )
    if not is_untransformed:
        finding = in_sequence(finding, Message("Both numbers are on the transformed scale."))
    if is_calibrated:
        effect = Message("The calibration corrects the variance, but the estimates may be poor.")
    else:
        effect = Message("So the variance is wrong, and the estimates may be.")
    remedy = Message(
        "Check that the model was made for this variable, unit and transform, and check its sill "
        "and nugget. Or give no model to have one fitted."
    )
    return in_sequence(finding, effect, remedy)


def _root_mean_square(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))
