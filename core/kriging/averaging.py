"""The weighted mean of several krigings, whose distribution has the mean of their quantiles."""

from __future__ import annotations

import functools
import math
import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, Rows
from ..base.lazy_scipy import special
from ..data.samples import Samples
from ..links.amounts import AmountTransform
from ..links.back_transform import threshold_score
from ..links.bounds import Bounds
from ..links.transforms import Transform, is_identity
from .engine import KrigingEngine
from .prediction import Prediction
from .system import Solution
from .zeros import errors_beyond_the_cut, wet_share

# Student's quantiles are tabulated against these normal ones, as scipy's are too slow for a map.
_NORMAL_SCORES = np.linspace(-7, 7, 561)
_BISECTIONS = 26
_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(11)
_WEIGHTS /= _WEIGHTS.sum()
_NEWTON_STEPS = 2
# In standard deviations. Beyond it, the calibration is trusted more than the estimate.
_LARGEST_SHIFT = 0.25
# Before scipy 1.13, `stdtrit` keeps its search in static variables. Two threads in it never return.
_student_lock = threading.Lock()


@dataclass(frozen=True)
class Misses:
    """The `errors` (m,) of withheld samples, for a calibration, and the `solution` behind them.

    `heavy_tails` says that the error may be Student's, and `has_zeros` that the values are amounts
    of which some are 0.
    """

    errors: Array
    solution: Solution
    heavy_tails: bool = True
    has_zeros: bool = False


@dataclass(frozen=True)
class Average:
    """Combines engines by their `weights`, each with its own calibration. See `Ensemble`.

    A score within `trace` standard deviations above that of 0 counts as 0. See `trace_for`.
    """

    weights: Sequence[float]
    floor: float | None = None
    trace: float = 0.0

    def calibrated_by(self, solutions: Sequence[Solution]) -> Sequence[Solution]:
        """What each calibration's factor depends on, given each engine's solution."""
        return solutions

    def misses(
        self,
        engines: Sequence[KrigingEngine],
        scores: Sequence[Samples],
        solutions: Sequence[Solution],
        values: Array,
        rows: Rows,
    ) -> list[Misses]:
        """For each calibration, from each engine's solution for its `scores` at `rows` (m,).

        `values` (n,) are those of the same samples in the data's units.
        """
        found = []
        for engine, own, solution in zip(engines, scores, solutions):
            transform, is_zero = engine.options.transform, values[rows] == 0
            errors = own.values[rows] - solution.estimate
            is_amount = isinstance(transform, AmountTransform)
            # Beyond a bound, the zeros of the untransformed field have scores of their own.
            is_cut_off = str(transform) == "floor at zero" and own.values.min() < 0
            has_zeros = is_amount and not is_cut_off and bool((values == 0).any())
            has_zeros &= not engine.samples.counts
            if wet_share(transform) < 1:
                errors[is_zero] = errors_beyond_the_cut(solution, transform)[is_zero]
                has_zeros = False
            elif has_zeros:
                # Every score below that of 0 gives 0, so such an estimate of a zero is no error.
                errors[is_zero & (errors > 0)] = 0.0
            # Under a transform that keeps curving, a heavy tail would have no finite variance.
            found.append(Misses(errors, solution, is_amount or is_identity(transform), has_zeros))
        return found

    def combine(
        self, predictions: Sequence[Prediction], factors: Array | None, freedoms: Sequence[float]
    ) -> Prediction:
        """The engines' `predictions` as one. Without `factors` (engines, m) it is not calibrated.

        `freedoms` are the degrees of freedom of each calibration's Student's t.
        """
        first = predictions[0]
        if len(predictions) == 1 and factors is None:
            return first
        # As differences, so that members which all return a sample's value give exactly that.
        estimate = first.estimate + sum(
            weight * (prediction.estimate - first.estimate)
            for weight, prediction in zip(self.weights, predictions)
        )
        parts = []
        for index, scores in enumerate(each.on_model_scale for each in predictions):
            factor, freedom = (
                (1.0, math.inf) if factors is None else (factors[index], freedoms[index])
            )
            centre, deviation = scores.solution.estimate, np.sqrt(scores.solution.variance * factor)
            part = Part(self.weights[index], scores.transform, centre, deviation, freedom)
            if self.trace:
                dry_up_to = threshold_score(part.transform, 0.0) + self.trace * deviation
                part = replace(part, dry_up_to=dry_up_to)
            parts.append(part)
        distribution = DoubtedFloor(parts, self.floor) if self.floor else AveragedQuantiles(parts)
        if factors is None:
            # Each member's textbook variance, which counts the unknown mean. They err alike.
            deviations = np.sqrt([each.variance.clip(0) for each in predictions])
            variance = np.einsum("k,km->m", self.weights, deviations) ** 2
        else:
            variance = np.where(first.variance == 0, 0.0, distribution.squared_error(estimate))
        borrowed = np.any([prediction.borrowed for prediction in predictions], axis=0)
        if self.floor or all(is_identity(part.transform) for part in parts):
            return Prediction(estimate, variance, np.asarray(borrowed), distribution)
        return Prediction(estimate, variance, np.asarray(borrowed), Centred(parts, estimate))


@dataclass(frozen=True)
class Part:
    """One kriging of m targets: the true score is `centre` + `deviation` × t, both (m,).

    t is Student's with `freedom` degrees, scaled to variance 1, and normal if they are infinite.
    Scores up to any `dry_up_to` (m,) give 0.
    """

    weight: float
    transform: Transform
    centre: Array
    deviation: Array
    freedom: float
    dry_up_to: Array | None = None

    def value(self, t: Array | float) -> Array:
        """The value (m,) in the data's units, at t standard deviations from the centre."""
        scores = self.centre + self.deviation * t
        values = self.transform.backward(scores)
        return values if self.dry_up_to is None else values * (scores > self.dry_up_to)

    def floored(self) -> Part:
        """The same, with every value below 0 taken as 0."""
        return replace(self, transform=Bounds(0.0).around(self.transform))


@dataclass(frozen=True)
class AveragedQuantiles:
    """The quantile at each probability is the weighted mean of those of the `parts`."""

    parts: Sequence[Part]

    def quantile(self, probability: float) -> Array:
        """The value (m,) that the true one is below with that probability."""
        return self.at_rank(float(special.ndtri(probability)))

    def exceedance(self, threshold: float) -> Array:
        """The probability (m,) that the true value is above `threshold`, by bisection."""
        score, step = np.zeros(len(self.parts[0].centre)), _NORMAL_SCORES[-1] / 2
        for _ in range(_BISECTIONS):
            score, step = score + np.where(self.at_rank(score) > threshold, -step, step), step / 2
        is_known = np.isfinite(self.at_rank(0.0))
        return np.where(is_known, special.ndtr(-score).round(11), np.nan)

    def squared_error(self, estimate: Array) -> Array:
        """The mean squared difference (m,) between the true value and `estimate`, by quadrature."""
        nodes = [student_quantile(part.freedom, _NODES) for part in self.parts]
        # A few nodes miss some of a heavy tail's variance, so they are stretched to have all of it.
        nodes = [t / math.sqrt(_WEIGHTS @ t**2) for t in nodes]
        total = np.zeros(len(estimate))
        for weight, *ts in zip(_WEIGHTS, *nodes):
            value = sum(part.weight * part.value(t) for part, t in zip(self.parts, ts))
            total += weight * (value - estimate) ** 2
        return total

    def at_rank(self, normal_score: Array | float) -> Array:
        """The quantile (m,) at the probability of a standard normal one."""
        values = [
            part.weight * part.value(student_quantile(part.freedom, normal_score))
            for part in self.parts
        ]
        return np.asarray(np.sum(values, axis=0))


@dataclass(frozen=True)
class DoubtedFloor(AveragedQuantiles):
    """The same where a floor at 0 has only the probability `floor`. The last part has no floor.

    The true value is below 0 only if there is no floor and that part is below 0.
    """

    floor: float

    def squared_error(self, estimate: Array) -> Array:
        """As for any average, with the chance of either case."""
        floored = AveragedQuantiles([part.floored() for part in self.parts])
        free = replace(self.parts[-1], weight=1.0)
        with_floor, without = (
            AveragedQuantiles([part]).squared_error(estimate) for part in (free.floored(), free)
        )
        return floored.squared_error(estimate) + (1 - self.floor) * (without - with_floor)

    def at_rank(self, normal_score: Array | float) -> Array:
        """The quantile (m,) at the probability of a standard normal one."""
        share = special.ndtr(normal_score) / (1 - self.floor)
        free = self.parts[-1]
        below = free.value(
            student_quantile(free.freedom, special.ndtri(np.minimum(share, 1 - 1e-12)))
        )
        return np.where((share < 1) & (below < 0), below, super().at_rank(normal_score).clip(0))


@dataclass(frozen=True)
class Centred:
    """The `AveragedQuantiles` of the `parts`, moved so that their mean is the `estimate` (m,).

    The estimate is unbiased under each member's model. On a curved scale, the calibration and an
    unknown mean would give the distribution another mean, and so a simulation other totals.
    """

    parts: Sequence[Part]
    estimate: Array

    def quantile(self, probability: float) -> Array:
        """See `ErrorDistribution`."""
        return self._moved.quantile(probability)

    def exceedance(self, threshold: float) -> Array:
        """See `ErrorDistribution`."""
        return self._moved.exceedance(threshold)

    @functools.cached_property
    def _moved(self) -> AveragedQuantiles:
        """By Newton's method. The mean's slope by a shift is its covariance with the rank."""
        moved, shift = AveragedQuantiles(self.parts), np.zeros(len(self.estimate))
        for _ in range(_NEWTON_STEPS):
            values = np.array([moved.at_rank(rank) for rank in _NODES])
            mean, slope = np.einsum("kn,nm->km", [_WEIGHTS, _WEIGHTS * _NODES], values)
            step = (self.estimate - mean) / np.where(slope > 0, slope, np.inf)
            shift = (shift + step).clip(-_LARGEST_SHIFT, _LARGEST_SHIFT)
            moved = AveragedQuantiles(
                [replace(part, centre=part.centre + shift * part.deviation) for part in self.parts]
            )
        return moved


def student_quantile(freedom: float, normal_score: Array | float) -> Array:
    """The quantile of Student's t of variance 1, at the probability of a normal quantile."""
    if math.isinf(freedom):
        return np.asarray(normal_score)
    return np.sinh(np.interp(normal_score, _NORMAL_SCORES, _student_table(freedom)))


@functools.cache
def _student_table(freedom: float) -> Array:
    """As inverse hyperbolic sines, which are nearly straight in the tails too."""
    with _student_lock:
        lower = special.stdtrit(freedom, special.ndtr(-np.abs(_NORMAL_SCORES)))
    return np.asarray(np.arcsinh(-np.sign(_NORMAL_SCORES) * lower * math.sqrt(1 - 2 / freedom)))
