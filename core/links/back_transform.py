"""From kriged scores to unbiased estimates in the data's units, and their mean squared errors.

φ is the back-transform, y a kriged score, σ² its kriging variance, and μ the covariance between
the kriged score and its error. The kriged score's variance falls short of the true score's by the
smoothing s = σ² + 2μ. Let g(y) be the mean of φ(y + √s U) for a standard normal U, and gₖ its k-th
derivative. Whatever the unknown mean of the scores,

    g(y)                          has the mean of the true value, and
    Σ (sᵏ − 2μᵏ) gₖ(y)² / k!      has the mean of the squared error, summed from k = 1.

See "Transforms" in docs/methods.md.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Array
from .bounds import Bounded
from .hermite import DEGREES, expand, normal_mean
from .transforms import LARGEST_LOGARITHM, Logarithm, NormalScore, Transform

_BISECTIONS = 24
# The series for the squared error converges fast while μ is above this multiple of σ².
_LOWEST_LAGRANGE = -0.25
# With a smoothing below this multiple of σ², the squared error is at least `_LEAST_SHARE` of that
# which the 95% interval implies.
_POORLY_KNOWN_MEAN = 0.8
_LEAST_SHARE = 0.6
# This many standard deviations above its centre lies a hundredth of a block.
_WHOLE_BLOCK = 2.33
# A normal variable is never this many standard deviations from its centre.
_NORMAL_REACH = 12
# Stands in for 0 under a division.
_TINY = 1e-300


class NuggetAveraged(Transform):
    """The transform for true values whose `nugget` is measurement error, or averages out.

    The value for a score y is the mean of φ(y + ε), where ε is normal with the nugget's variance.
    So filtering the nugget leaves the mean in the data's units as it is. For m blocks, `nugget` is
    (m,) and holds all the variance that averages out within each.
    """

    def __init__(self, transform: Transform, nugget: Array | float) -> None:
        self.transform, self.nugget = transform, nugget

    def forward(self, values: ArrayLike) -> Array:
        means, nuggets = np.broadcast_arrays(np.asarray(values, dtype=float), self.nugget)
        return score_with_mean(self.transform, means.ravel(), nuggets.ravel()).reshape(means.shape)

    def backward(self, scores: ArrayLike) -> Array:
        centres, nuggets = np.broadcast_arrays(np.asarray(scores, dtype=float), self.nugget)
        if isinstance(self.transform, Logarithm):
            return self.transform.backward(centres + nuggets / 2)
        means = normal_mean(self.transform.backward, centres.ravel(), nuggets.ravel())
        if np.ndim(self.nugget):
            # A block that is all but wholly on the lower bound, such as a dry one, is on it.
            tops = self.transform.backward(centres + _WHOLE_BLOCK * np.sqrt(nuggets)).ravel()
            means = np.where(tops == lower_bound(self.transform), tops, means)
        return means.reshape(centres.shape)

    def __str__(self) -> str:
        return str(self.transform)


def split_nugget(transform: Transform) -> tuple[Transform, Array | float]:
    """The transform of a measurement, and the nugget that `transform` averages it over."""
    if isinstance(transform, NuggetAveraged):
        return transform.transform, transform.nugget
    return transform, 0.0


def joined_transforms(transforms: Sequence[Transform]) -> Transform:
    """One transform for the targets of all `transforms`, which differ at most in their nuggets."""
    measured, nugget = split_nugget(transforms[0])
    if not np.ndim(nugget):
        return transforms[0]
    return NuggetAveraged(measured, np.hstack([split_nugget(part)[1] for part in transforms]))


def lower_bound(transform: Transform) -> float:
    """The lowest value that the back-transform can give; -inf if there is none."""
    return float(split_nugget(transform)[0].backward(-math.inf))


def threshold_score(transform: Transform, value: float) -> Array | float:
    """The score above which values exceed `value`. With a nugget for each target, it is (m,)."""
    measured, nugget = split_nugget(transform)
    score = _score_exceeding(measured, value)
    if math.isinf(score) or not np.any(nugget):
        return score
    return -math.inf if value <= lower_bound(measured) else transform.forward(value)


def _score_exceeding(transform: Transform, value: float) -> float:
    if value < lower_bound(transform):
        return -math.inf
    if isinstance(transform, Bounded):
        is_reachable = value < transform.bounds.upper
        return _score_exceeding(transform.transform, value) if is_reachable else math.inf
    if isinstance(transform, NormalScore):
        return transform.score_exceeding(value)
    return float(transform.forward(value))


def back_transformed_moments(
    transform: Transform, score: Array, variance: Array, smoothing: Array
) -> tuple[Array, Array]:
    """The unbiased estimate and its mean squared error in data units. All arrays are (m,).

    `variance` is σ² and `smoothing` is s, which can be negative where the mean is extrapolated.
    Under the logarithm the estimate is m = exp(score + s / 2), and its mean squared error is
    m² (exp s − 2 exp μ + 1). Other transforms use Gauss-Hermite quadrature.
    """
    estimate, squared_error = _unbiased_moments(transform, score, variance, smoothing)
    measured, nugget = split_nugget(transform)
    if measured.backward(-LARGEST_LOGARITHM) > lower_bound(transform):
        return estimate, squared_error
    # Where the mean is poorly known, that is right only on average over surveys. An estimate that
    # came out at the lower bound, which a logarithm never reaches, would seem all but certain.
    rows = np.flatnonzero(smoothing < _POORLY_KNOWN_MEAN * variance)
    if np.ndim(nugget):
        transform = NuggetAveraged(measured, np.asarray(nugget)[rows])
    low, high = transform.backward(score[rows] + np.outer([-2, 2], np.sqrt(variance[rows])))
    squared_error[rows] = np.maximum(squared_error[rows], _LEAST_SHARE * ((high - low) / 4) ** 2)
    return estimate, squared_error


def _unbiased_moments(
    transform: Transform, score: Array, variance: Array, smoothing: Array
) -> tuple[Array, Array]:
    transform, nugget = split_nugget(transform)
    lagrange = (smoothing - variance) / 2
    if isinstance(transform, Logarithm):
        estimate = transform.backward(score + (smoothing + nugget) / 2)
        return estimate, estimate**2 * sum(lognormal_error_parts(variance, lagrange))

    series_lagrange = np.maximum(lagrange, _LOWEST_LAGRANGE * variance)
    series_smoothing = variance + 2 * series_lagrange
    spread = series_smoothing + nugget
    expansion = expand(transform.backward, score, spread)
    estimate, squared_error = expansion.mean, np.zeros(len(score))
    smoothing_share, lagrange_share = np.array([series_smoothing, series_lagrange]) / spread.clip(
        _TINY
    )
    smoothing_power, lagrange_power = np.ones((2, len(score)))
    for coefficient in expansion.coefficients:
        smoothing_power *= smoothing_share
        lagrange_power *= lagrange_share
        squared_error += (smoothing_power - 2 * lagrange_power) * coefficient**2

    # Past the series' limit, g is continued as the exponential that has its derivatives.
    rows = np.flatnonzero((lagrange < series_lagrange) & (variance > 0))
    if len(rows):
        curvature, slope_rate, curvature_rate = growth_rates(
            expansion.coefficients[:, rows], spread[rows]
        )
        at_target, at_limit = (
            sum(lognormal_error_parts(curvature * variance[rows], curvature * multiplier[rows]))
            for multiplier in (lagrange, series_lagrange)
        )
        slope_change = np.exp(2 * slope_rate * (lagrange - series_lagrange)[rows])
        squared_error[rows] *= slope_change * at_target / np.maximum(at_limit, _TINY)
        smoothing = (smoothing + nugget)[rows]
        estimate[rows] = _smoothed(transform, score[rows], smoothing, curvature_rate)
    return estimate, squared_error


def lognormal_error_parts(variance: Array, lagrange: Array) -> tuple[Array, Array]:
    """exp s − 2 exp μ + 1 in two parts (m,): that from σ², and that from the unknown mean alone."""
    lagrange = np.minimum(lagrange, LARGEST_LOGARITHM / 2)
    from_variance = np.exp(2 * lagrange) * np.expm1(np.minimum(variance, LARGEST_LOGARITHM))
    return from_variance, np.expm1(lagrange) ** 2


def growth_rates(coefficients: Array, spread: Array) -> tuple[Array, Array, Array]:
    """(g₂ / g₁)², g₃ / g₁ and g₄ / g₂, each (m,), from an expansion for the variance `spread`.

    All three are 1 for the exponential. The last two are kept between 0 and the first, as they are
    for a power, so that the kinks of a tabulated transform do not show in them.
    """
    first, second, third, fourth = (
        coefficient * math.sqrt(math.factorial(degree))
        for degree, coefficient in zip(DEGREES[:4], coefficients)
    )

    def ratio(above: Array, below: Array) -> Array:
        return above * below / (below**2).clip(_TINY)

    # The floor makes a straight line an exponential of vanishing curvature.
    curvature = (ratio(second, first) ** 2).clip(1e-12, LARGEST_LOGARITHM)
    spread = spread.clip(1e-100)
    return (
        curvature / spread,
        ratio(third, first).clip(0, curvature) / spread,
        ratio(fourth, second).clip(0, curvature) / spread,
    )


def _smoothed(transform: Transform, score: Array, smoothing: Array, rate: Array) -> Array:
    """g (m,) for a `smoothing` of either sign, where g₂ grows with it as exp(`rate` × s / 2)."""
    median = transform.backward(score)
    correction = normal_mean(transform.backward, score, np.abs(smoothing)) - median
    direction = np.where(smoothing < 0, -np.exp(rate * np.minimum(smoothing, 0) / 2), 1.0)
    highest = float(transform.backward(math.inf))
    return (median + direction * correction).clip(lower_bound(transform), highest)


def score_with_mean(transform: Transform, mean: Array, variance: Array) -> Array:
    """The scores (m,) about which normal errors of `variance` have this `mean` in data units.

    Under the logarithm that is log(mean) − variance / 2. Other transforms find it by bisection.
    """
    transform, nugget = split_nugget(transform)
    variance = variance + nugget
    if isinstance(transform, Logarithm):
        return transform.forward(mean) - variance / 2
    score, step = transform.forward(mean), _NORMAL_REACH / 2 * np.sqrt(variance)
    for _ in range(_BISECTIONS):
        reached = normal_mean(transform.backward, score, variance)
        score, step = score + step * np.sign(mean - reached), step / 2
    return score
