"""Transforms that make values more nearly normal, and their back-transforms.

A transformed value is called a score. See "Transforms" in docs/methods.md.
"""

from __future__ import annotations

import math
import re
from typing import Literal, cast, get_args

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Array, Flags
from ..base.feedback import Feedback, silent
from ..base.lazy_scipy import special
from ..base.messages import VariokrigeError, require_choice
from ..data.description import declustering_weights
from ..data.samples import Samples
from ..mean.design import Design, Trend, least_squares_residuals, least_squares_rows, varies
from .gibbs import untied_scores
from .hermite import expand, normal_mean

TransformKind = Literal["none", "logarithm", "square root", "box-cox", "normal score"]
TRANSFORMS: tuple[TransformKind, ...] = get_args(TransformKind)
_BOX_COX = re.compile(r"box-cox\(([01](?:\.[0-9]{1,6})?)\)")
# The normal score at which the extrapolated tails end.
_TAIL_END = 6.0
# Scores are capped here, so that the exponential's square and variance do not overflow.
LARGEST_LOGARITHM = 150
# The variance of a score's error is found by a damped fixed-point iteration.
_ERROR_ITERATIONS = 5
_ERROR_DAMPING = 0.7
_RELATIVE_STEP = 1e-6  # of a finite difference
# Stands in for 0 under a logarithm or a division.
_TINY = 1e-300
# The exponents that are tried, 0 to 1.5. Below 0 the back-transformed mean is infinite.
_EXPONENTS = np.arange(0, 31) / 20
# The share of the variance left by the drift that a linear trend must explain to count.
CLEAR_TREND = 0.25
# A trend is looked for from this many samples, and one more for each drift.
SAMPLES_FOR_TREND = 10
# With fewer degrees of freedom, some exponent fits the trend and drift exactly by chance.
_LEAST_FREEDOM = 3


class Transform:
    """An increasing map from values to scores. This base class leaves them as they are.

    Get one from `fit_transform`. `str(transform)` is the name that gives it again.
    """

    _name = "none"

    def forward(self, values: ArrayLike) -> Array:
        """The scores of `values`, in the same shape."""
        return np.asarray(values, dtype=float)

    def backward(self, scores: ArrayLike) -> Array:
        """The values that have these `scores`. Of a kriged score, that is the median."""
        return np.asarray(scores, dtype=float)

    def apply(self, samples: Samples) -> Samples:
        """The samples on the transformed scale, with the variances of their scores' errors.

        A measurement error has the mean 0 in the data's units. On a curved scale it has not, so the
        score of such a sample is moved to make up for that.
        """
        samples = samples.as_first_drawn()
        if self._name == "none":
            return samples
        if samples.counts and not isinstance(self, NormalScore):
            # A count may be 0, and its error far from normal. So it is put on the tangent at its
            # smoothed rate, as in penalised quasi-likelihood.
            rates, step = samples.counts.smoothed, _RELATIVE_STEP * samples.counts.smoothed
            slope = (self.forward(rates + step) - self.forward(rates)) / step
            scores = self.forward(rates) + slope * (samples.values - rates)
            errors = samples.error_variance * samples.counts.own_factors
            return samples.with_values(scores, slope**2 * errors)
        shifts, variances = score_errors(self, samples)
        return samples.with_values(self.forward(samples.values) + shifts, variances)

    def __str__(self) -> str:
        return self._name


class Logarithm(Transform):
    """The natural logarithm, which is also the Box-Cox transform of exponent 0."""

    def __init__(self, name: str) -> None:
        self._name = name

    def forward(self, values: ArrayLike) -> Array:
        return np.log(np.maximum(values, _TINY))

    def backward(self, scores: ArrayLike) -> Array:
        return np.exp(np.minimum(scores, LARGEST_LOGARITHM))


class _Power(Transform):
    """(value^exponent − offset) / divisor: the square root, or that of Box and Cox (1964)."""

    def __init__(self, name: str, exponent: float, offset: float, divisor: float) -> None:
        self._name, self._exponent, self._offset, self._divisor = name, exponent, offset, divisor

    def forward(self, values: ArrayLike) -> Array:
        return (np.power(np.asarray(values), self._exponent) - self._offset) / self._divisor

    def backward(self, scores: ArrayLike) -> Array:
        base = np.multiply(scores, self._divisor) + self._offset
        return np.maximum(base, 0.0) ** (1 / self._exponent)


class NormalScore(Transform):
    """The normal-score transform, y = Φ⁻¹(F(z)), where F is the declustered distribution.

    Equal values have an interval of scores, all of which map back to them, so a spike of zeros
    keeps its share. `forward` gives the interval's mean. `apply` spreads the samples of a spike
    over it, to suit their neighbours. The tails are extrapolated linearly, though not below 0 if no
    value is negative.
    """

    _name = "normal score"

    def __init__(self, samples: Samples) -> None:
        distinct, group, counts = np.unique(samples.values, return_inverse=True, return_counts=True)
        # One entry for each sample, in ascending order of value.
        values = np.repeat(distinct, counts)
        weights = np.repeat(np.bincount(group, declustering_weights(samples)) / counts, counts)
        scores = special.ndtri(np.cumsum(weights) - weights / 2)
        lowest = _tail_value(values, scores, counts[0], -_TAIL_END)
        highest = _tail_value(values[::-1], scores[::-1], counts[-1], _TAIL_END)
        lowest = max(lowest, 0.0) if distinct[0] >= 0 else lowest
        # The table for `backward` has every sample.
        self._scores = np.r_[-_TAIL_END, scores, _TAIL_END]
        self._values = np.r_[lowest, values, highest]
        # The table for `forward` has each value once.
        self._distinct, first = np.unique(self._values, return_index=True)
        self._distinct_scores = self._scores[first]
        mean_scores = np.add.reduceat(scores, np.cumsum(counts) - counts) / counts
        self._distinct_scores[np.searchsorted(self._distinct, distinct)] = mean_scores
        # The values that many samples share. If all do, there is nothing to infer.
        self.spikes = distinct[(counts > _most_ties(len(values))) & (counts < len(values))]
        # Drawing is slow, and the samples of the fit are asked for more than once.
        self._fitted_samples: Samples | None = samples
        self._fitted_draws: Array | None = None

    def __getstate__(self) -> dict[str, object]:
        # Every tile that a worker returns holds its transform, so that must stay small.
        return {**vars(self), "_fitted_samples": None, "_fitted_draws": None}

    def apply(self, samples: Samples) -> Samples:
        """As for any transform, but each sample in a spike of equal values gets its own score."""
        scaled, draws = super().apply(samples), self.draws(samples)
        return scaled if draws is None else scaled.with_values(draws[:, 0])

    def draws(self, samples: Samples) -> Array | None:
        """Equally likely scores (n, draws), which differ in the spikes; None if there are none."""
        rows = np.flatnonzero(np.isin(samples.values, self.spikes))
        if not len(rows):
            return None
        if samples is self._fitted_samples and self._fitted_draws is not None:
            return self._fitted_draws
        shifts = score_errors(self, samples)[0]
        ends = np.tile(self.forward(samples.values), (2, 1))
        ends[0, rows] = self._scores[np.searchsorted(self._values, samples.values[rows])]
        ends[1, rows] = self._scores[
            np.searchsorted(self._values, samples.values[rows], "right") - 1
        ]
        lowest, highest = ends + shifts
        draws = untied_scores(samples, self.forward(samples.values), lowest, highest)
        if samples is self._fitted_samples:
            self._fitted_draws = draws
        return draws

    def forward(self, values: ArrayLike) -> Array:
        return np.interp(np.asarray(values), self._distinct, self._distinct_scores)

    def backward(self, scores: ArrayLike) -> Array:
        return np.interp(np.asarray(scores), self._scores, self._values)

    def score_exceeding(self, value: float) -> float:
        """The score above which values exceed `value`: past all the samples that equal it."""
        if value >= self._values[-1]:
            return math.inf
        return float(np.interp(value, self._values, self._scores, left=-math.inf))


def score_draws(transform: Transform, samples: Samples) -> Array | None:
    """Equally likely scores (n, draws) of the samples; None if each has only one."""
    of_ties = transform.draws(samples) if isinstance(transform, NormalScore) else None
    of_values = samples.draws
    if of_values is None:
        return of_ties
    scores = transform.forward(of_values)
    # The first draw is what `apply` gives, which allows for measurement errors.
    departures = scores - scores[:, :1]
    if of_ties is None:
        return transform.apply(samples).values[:, None] + departures
    return of_ties[:, np.arange(scores.shape[1]) % of_ties.shape[1]] + departures


def score_errors(transform: Transform, samples: Samples) -> tuple[Array, Array]:
    """How far the samples' scores are too low on average, and the variance of their errors: (n,).

    A measurement error is taken as normal on the transformed scale, and as having the mean 0 and
    the sample's error variance v in the data's units. For the logarithm of z, the results are
    s² / 2 and s² = log(1 + v / z²).
    """
    shifts, variances = np.zeros(len(samples)), samples.error_variance.copy()
    rows = np.flatnonzero(variances)
    if is_identity(transform) or not len(rows):
        return shifts, variances
    values, error_variance = samples.values[rows], variances[rows]
    scores, deviation = transform.forward(values), np.sqrt(error_variance)
    if isinstance(transform, Logarithm):
        variances[rows] = np.logaddexp(0, 2 * (np.log(deviation) - scores))
        return variances / 2, variances

    def shift_for(variance: Array) -> Array:
        return transform.forward(normal_mean(transform.backward, scores, variance)) - scores

    # Start from the slope across the error, at most halfway to where it may be infinite.
    low = np.maximum(values - deviation, (values + transform.backward(-math.inf)) / 2)
    high = values + deviation
    slope = (transform.forward(high) - transform.forward(low)) / (high - low).clip(_TINY)
    variance = first_guess = error_variance * slope**2
    for _ in range(_ERROR_ITERATIONS):
        expansion = expand(transform.backward, scores - shift_for(variance), variance)
        reached = np.maximum((expansion.coefficients**2).sum(axis=0), error_variance / 4)
        variance = variance * (error_variance / reached) ** _ERROR_DAMPING
        variance = variance.clip(first_guess / 10, first_guess * 2)
    shifts[rows], variances[rows] = shift_for(variance), variance
    if isinstance(transform, NormalScore):
        # Were only the zeros exact, they would outweigh the rest, and pull the whole map down.
        # So the samples in a spike are taken as measured like the others.
        in_spike = np.isin(samples.values, transform.spikes)
        if not in_spike.all():
            shifts[in_spike] = np.median(shifts[~in_spike])
            variances[in_spike] = variances[in_spike].clip(np.median(variances[~in_spike]))
    return shifts, variances


def _most_ties(count: int) -> int:
    """How many of `count` samples can share a value by chance or rounding. More are a spike."""
    return max(2, count // 50)


def _tail_value(values: Array, scores: Array, ties: int, end_score: float) -> float:
    """The value at `end_score`, on the line through the outermost tenth of the samples.

    `values` and `scores` (n,) run inward from that tail, and `ties` samples share the first value.
    """
    count = len(values)
    # Many samples at an end are a bound, such as 0 or 100%.
    if ties > _most_ties(count):
        return float(values[0])
    inner = min(max(1, count // 10), count - 1)
    slope = (values[0] - values[inner]) / (scores[0] - scores[inner] or 1.0)
    return float(values[0] + slope * (end_score - scores[0]))


def read_transform(text: str) -> str:
    """A transform's name as files spell it. Box-Cox may carry its exponent: `box-cox(0.25)`."""
    name = " ".join(text.lower().split())[:40]
    if not _BOX_COX.fullmatch(name):
        require_choice("transform", name, TRANSFORMS)
    return name


def transform_kind(name: str) -> TransformKind:
    """The kind of a name that `read_transform` accepts: "box-cox(0.25)" gives "box-cox"."""
    return cast(TransformKind, name.partition("(")[0])


def needs_positive(name: str) -> bool:
    """Whether the named transform takes only values above 0."""
    return transform_kind(name) in ("logarithm", "box-cox")


def out_of_domain(name: str, values: Array) -> Flags:
    """Which `values` (n,) the named transform cannot take."""
    if needs_positive(name):
        return values <= 0
    if transform_kind(name) == "square root":
        return values < 0
    return np.zeros(values.shape, bool)


def fit_transform(samples: Samples, name: str, *, trend: Trend | None = "constant") -> Transform:
    """The named transform, fitted to the samples' values where it depends on them.

    `name` is "none", "logarithm", "square root", "box-cox" or "normal score". The Box-Cox exponent
    is the likeliest from 0 to 1.5, or is given as in "box-cox(0.25)". It goes by the residuals
    from the samples' drift and the `trend`, which None leaves to the samples.
    """
    name = read_transform(name)
    outside = out_of_domain(name, samples.values)
    if outside.any():
        raise VariokrigeError(
            'The transform "{name}" cannot take {count} of the values, the first being {value}. '
            "Choose the normal-score transform, or leave those samples out.",
            name=name,
            count=int(outside.sum()),
            value=samples.values[outside][0],
        )
    if name == "normal score":
        return NormalScore(samples)
    if name == "box-cox":
        name = f"box-cox({likeliest_exponent(samples, trend):g})"
    return fixed_transform(name)


def fixed_transform(name: str) -> Transform:
    """The transform that its name defines without samples, such as "box-cox(0.25)"."""
    if name in ("normal score", "box-cox"):
        raise VariokrigeError(
            'The transform "{name}" needs samples. Give some, or choose the logarithm.', name=name
        )
    if name == "square root":
        return _Power(name, exponent=0.5, offset=0.0, divisor=1.0)
    if given := _BOX_COX.fullmatch(name):
        exponent = float(given[1])
        name = f"box-cox({exponent:g})"
        return _Power(name, exponent, offset=1.0, divisor=exponent) if exponent else Logarithm(name)
    return {"logarithm": Logarithm(name), "none": Transform()}[name]


def is_identity(transform: Transform) -> bool:
    """Whether the transform leaves the values as they are."""
    return str(transform) == "none"


def likeliest_exponent(samples: Samples, trend: Trend | None) -> float:
    """The exponent of greatest likelihood, for positive values with independent residuals.

    Once the values are divided by their geometric mean, it is the one whose scores have the least
    squared residuals from the `trend` and the samples' drift (Box and Cox, 1964). So values that
    are skewed only because their drift is get the exponent 1. For None, see `apparent_design`.
    """
    if not np.ptp(samples.values):
        return 1.0
    design = apparent_design(samples, trend)
    if not can_judge_residuals(samples, design):
        return 1.0
    logs = np.log(samples.values)
    logs -= logs.mean()
    columns = design.columns(samples.layout.points, samples.drift)
    basis = np.linalg.qr(least_squares_rows(design, columns))[0]

    def squared_residuals(exponent: float) -> float:
        scores: Array = np.expm1(exponent * logs) / exponent if exponent else logs
        scores = np.pad(scores, (0, len(basis) - len(scores)))
        return float(((scores - basis @ (scores @ basis)) ** 2).sum())

    return min(_EXPONENTS.tolist(), key=squared_residuals)


def can_judge_residuals(samples: Samples, design: Design) -> bool:
    """Whether any trend and drift leave enough degrees of freedom to show the residuals' shape."""
    return design.size == 1 or len(samples) - design.free_size >= _LEAST_FREEDOM


def apparent_design(samples: Samples, trend: Trend | None) -> Design:
    """The terms of the mean before any model is fitted: the samples' drift, and the `trend`.

    A trend that is left open, as None, is linear if that explains much, and else constant.
    """
    if trend is None:
        trend = "linear" if linear_trend_share(samples) >= CLEAR_TREND else "constant"
    return Design(samples, trend, silent(Feedback()))


def linear_trend_share(samples: Samples) -> float:
    """The share that a linear trend explains of the variance left by the drift, from 0 to 1.

    It is 0 if the samples are too few to tell, or if the drift is itself a linear trend.
    """
    constant = Design(samples, "constant", silent(Feedback()))
    if len(samples) < SAMPLES_FOR_TREND + len(samples.drift_names) or not varies(samples, constant):
        return 0.0
    try:
        linear = Design(samples, "linear", silent(Feedback()))
    except VariokrigeError:
        return 0.0
    left_by_drift = least_squares_residuals(samples, constant).var()
    return float(1 - least_squares_residuals(samples, linear).var() / left_by_drift)
