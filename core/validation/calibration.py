"""Calibrating a model's variances by the errors that it makes in cross-validation.

The calibrated variance is the model's, times a constant and three smooth factors: one of that
variance itself, one of the estimate, and one of the place. The error is Student's t. Each part
stays as the model has it unless the errors give evidence.

A model file keeps no calibration, so a change here changes the variances of stored files.
See "The calibrated variance" in docs/methods.md.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto

import numpy as np

from ..base.arrays import Array, Flags, Rows, chunks
from ..base.lazy_scipy import blas, distance, ndimage, spatial, special
from ..kriging.averaging import Misses
from .matched import MatchedTests

# The model's own variance counts as this many tests that bear it out.
_PRIOR_TESTS = 6.0
# The degrees of freedom that are tried for Student's t.
_FREEDOMS = (3.0, 4.0, 6.0, 10.0, 50.0)
# Heavy tails cost this much -2 log likelihood, over their degrees of freedom.
_TAIL_PENALTY = 15.0
# Where the mean square exceeds the t's variance, the variance grows by this power of their ratio.
_MEAN_SQUARE_EXPONENT = 0.5
# Withholding a high sample lowers the mean of the rest, so flat estimates seem to foretell their
# errors. They are a covariate only if their variance is at least this share of the errors'.
_LEAST_VARIANCE_OF_ESTIMATES = 0.25
# The narrowest kernel for each covariate.
_LOG_VARIANCE_WIDTH = 0.2
_RANK_WIDTH = 0.03
_WIDTHS_PER_SPACING = 1.5
# The tests speak for variances up to this multiple of their median.
_TESTED_VARIANCES = 4.0

# The values of ν that are tried for a smooth factor. See `fit_local_scale`.
_SHRINKAGES = (4.0, 12.0, 36.0)
_MOST_WIDTHS = 7
# A factor is used only if it lowers the deviance of withheld z-scores by more than this.
_LEAST_GAIN = 6.0
# z-scores count as under Student's t with these degrees of freedom, so that no outlier decides.
ROBUST_FREEDOM = 8
# The factor is tabulated on a lattice of at most about this many nodes, two to the narrowest width.
_MOST_NODES = 100_000
# The kernels of this many tests stay in the processor's cache.
_TESTS_AT_A_TIME = 24


@dataclass(frozen=True)
class LocalScale:
    """A factor at each node of a lattice from `corner` (k,), with nodes `step` apart."""

    factors: Array
    corner: Array
    step: float

    def at(self, positions: Array) -> Array:
        """The factor (m,) at `positions` (m, k): linear between nodes, and level beyond them."""
        indices = np.nan_to_num((positions - self.corner) / self.step)
        indices = indices.clip(0, np.array(self.factors.shape) - 1)
        return np.asarray(ndimage.map_coordinates(self.factors, indices.T, order=1, mode="nearest"))


def fit_local_scale(
    positions: Array, squares: Array, weights: Array, overlaps: Flags, narrowest: float
) -> tuple[LocalScale, Array] | None:
    """The factor for tests at `positions` (m, k) with squared z-scores `squares` (m,) of mean 1.

    Also each test's factor (m,) without the tests that it `overlaps` (m, m). None if the z-scores
    give no evidence of any. No kernel is narrower than `narrowest`, in the positions' unit.

    Squared z-scores are averaged by Gaussian kernels of halving widths. Each width's average is
    shrunk towards that of the width before, and the widest towards 1:

        sₖ(x) = (Σ wᵢ Kₖ(x, xᵢ) zᵢ² + ν sₖ₋₁(x)) / (Σ wᵢ Kₖ(x, xᵢ) + ν)

    The shrinkage ν and the narrowest width are those that best predict withheld z-scores.
    """
    widths = float(np.linalg.norm(np.ptp(positions, axis=0))) / 4 / 2.0 ** np.arange(_MOST_WIDTHS)
    widths = widths[widths > narrowest]
    if not len(widths):
        return None
    terms = np.column_stack([weights * squares, weights])
    sums = _kernel_sums(positions / widths[0], terms, overlaps, len(widths))

    def deviance(factors: Array) -> float:
        misfit = (ROBUST_FREEDOM + 1) * np.log1p(squares / factors / (ROBUST_FREEDOM - 2))
        return float(weights @ (np.log(factors) + misfit))

    best, least = None, deviance(np.ones(len(squares))) - _LEAST_GAIN
    for shrinkage in _SHRINKAGES:
        withheld = np.ones(len(squares))
        for count, (total, weight) in enumerate(sums, 1):
            withheld = (total + shrinkage * withheld) / (weight + shrinkage)
            if deviance(withheld) < least:
                best, least = (shrinkage, widths[:count], withheld), deviance(withheld)
    if best is None:
        return None
    shrinkage, widths, withheld = best
    return _tabulated(positions, terms, widths, shrinkage), withheld


def _kernel_sums(positions: Array, terms: Array, overlaps: Flags, count: int) -> Array:
    """The sums (count, 2, m) of `terms` (m, 2) round each test, by kernels of width 1, ½, ¼ …"""
    sums, columns = np.empty((count, *terms.T.shape)), np.ascontiguousarray(terms.T)
    for rows in chunks(len(positions), _TESTS_AT_A_TIME):
        kernel = np.exp(distance.cdist(positions[rows], positions, "sqeuclidean") / -2)
        kernel[overlaps[rows]] = 0
        for by_term in sums:
            by_term[:, rows] = [np.einsum("ij,j->i", kernel, column) for column in columns]
            # Half the width is the fourth power. Tiny numbers are dropped, as they are slow.
            kernel *= kernel * (kernel >= 1e-6)
            kernel *= kernel
    return sums


def _tabulated(positions: Array, terms: Array, widths: Array, shrinkage: float) -> LocalScale:
    margin = widths[0]
    corner, sides = positions.min(axis=0) - margin, np.ptp(positions, axis=0) + 2 * margin
    step = max(float(widths[-1]) / 2, float(sides.prod() / _MOST_NODES) ** (1 / len(sides)))
    nodes = [low + step * np.arange(math.ceil(side / step) + 1) for low, side in zip(corner, sides)]
    factors = np.ones([len(axis) for axis in nodes])
    for width in widths:
        # A Gaussian kernel is a product over the axes, so the sums are one matrix product.
        first, *others = (
            np.exp(-(((coordinates[:, None] - axis) / width) ** 2).clip(max=100) / 2)
            for coordinates, axis in zip(positions.T, nodes)
        )
        rest = np.ones((len(positions), 1))
        for kernel in others:
            rest = (rest[:, :, None] * kernel[:, None]).reshape(len(positions), -1)
        total, weight = (
            blas.dgemm(1.0, first * term[:, None], rest, trans_a=1).reshape(factors.shape)
            for term in terms.T
        )
        factors = (total + shrinkage * factors) / (weight + shrinkage)
    return LocalScale(factors, corner, step)


class Covariate(Enum):
    """What a smooth factor on the variance depends on."""

    VARIANCE = auto()
    ESTIMATE = auto()
    PLACE = auto()


@dataclass(frozen=True)
class Calibration:
    """The default one changes nothing. `freedom` is that of Student's t, and infinite for normal.

    `estimates` are those of the tests, in rising order. The samples at `rows` were tested, and got
    the `tested_factors`. `without_own_error` turns such a factor into what it would be had the
    sample's own error not been seen. A place's factor below 1 is for no more of the model's
    variance than `tested_variance`.
    """

    constant: float = 1.0
    freedom: float = math.inf
    scales: Mapping[Covariate, LocalScale] = field(default_factory=dict)
    estimates: Array = field(default_factory=lambda: np.zeros(1))
    rows: Rows = field(default_factory=lambda: np.zeros(0, np.intp))
    without_own_error: Array = field(default_factory=lambda: np.zeros(0))
    tested_factors: Array = field(default_factory=lambda: np.zeros(0))
    tested_variance: float = 1e300
    # Gives the least variance (m,) at points (m, axes), where the model is known to be too sure.
    least_variance: Callable[[Array], Array] | None = None

    @property
    def is_local(self) -> bool:
        """Whether the factor differs from one target to another."""
        return bool(self.scales)

    def factor(self, points: Array, estimate: Array, variance: Array) -> Array:
        """The factor (m,) on the `variance` of a measurement with this `estimate`.

        Both are (m,) on the model's scale. `points` (m, axes) are in the samples' frame.
        """
        factor = np.full(len(estimate), self.constant)
        for covariate, scale in self.scales.items():
            own = scale.at(_positions(covariate, points, estimate, variance, self.estimates))
            if covariate is Covariate.PLACE:
                # Ground that is calm between close samples need not be so across a wide gap.
                beyond = 1 - self.tested_variance / np.maximum(variance, self.tested_variance)
                own += beyond * (1 - own).clip(0)
            factor *= own
        if self.least_variance:
            return np.maximum(factor, self.least_variance(points) / variance.clip(1e-300))
        return factor


def calibrate(tests: MatchedTests, misses: Misses, inflation: float) -> Calibration:
    """The calibration for the `misses` of a model in the `tests`.

    `inflation` is a further factor on the variance, for a model fitted to these very samples.
    """
    errors, solution = misses.errors, misses.solution
    usable = np.flatnonzero((np.isfinite(errors) & (solution.variance > 0))[tests.calibrating])
    known = tests.calibrating[usable]
    if len(known) < 3 or not errors[known].any():
        return Calibration()
    points, weights = tests.points[known], tests.weights[usable]
    estimate, variance = solution.estimate[known], solution.variance[known]
    squares, overlaps = errors[known] ** 2 / variance, tests.overlaps[np.ix_(usable, usable)]
    narrowest = _narrowest_kernels(points, estimate, errors[known], tests.on_contours)

    scales, local, ranked = {}, np.ones(len(known)), np.sort(estimate)
    for covariate, width in narrowest.items():
        positions = _positions(covariate, points, estimate, variance, ranked)
        fitted = fit_local_scale(
            positions, _robust_squares(squares / local, weights), weights, overlaps, width
        )
        if fitted:
            scales[covariate], local = fitted[0], local * fitted[1]
    if misses.has_zeros:
        # In a dry district nearly all errors are 0, and the rest are huge beside them. Those tails
        # would inflate the variance where it rains, so a test counts less as its factor falls.
        weights = weights * local.clip(max=1)
    constant, freedom = _size_and_tails(squares / local, weights, misses.heavy_tails)
    constant *= inflation
    calibration = Calibration(constant, freedom, scales, ranked)
    ratios = constant * local / calibration.factor(points, estimate, variance)
    return replace(
        calibration,
        rows=tests.rows[known],
        without_own_error=ratios,
        tested_factors=constant * local / ratios,
        tested_variance=_TESTED_VARIANCES * float(np.median(variance)),
    )


def _narrowest_kernels(
    points: Array, estimate: Array, errors: Array, on_contours: bool
) -> dict[Covariate, float]:
    """The covariates that may get a factor, in the order of fitting, with their least widths."""
    spacing = float(np.median(spatial.cKDTree(points).query(points, 3)[0][:, 1:].mean(axis=1)))
    widths = {
        Covariate.VARIANCE: _LOG_VARIANCE_WIDTH,
        Covariate.ESTIMATE: _RANK_WIDTH,
        Covariate.PLACE: spacing / _WIDTHS_PER_SPACING,
    }
    # Tests on contours have only their levels, and seem exact where the estimate is one.
    if on_contours or estimate.var() < _LEAST_VARIANCE_OF_ESTIMATES * errors.var():
        del widths[Covariate.ESTIMATE]
    return widths


def _positions(
    covariate: Covariate, points: Array, estimate: Array, variance: Array, ranked: Array
) -> Array:
    if covariate is Covariate.VARIANCE:
        return np.log(variance.clip(1e-300))[:, None]
    if covariate is Covariate.ESTIMATE:
        # Every twentieth of the ranks, so that the factor has no steps where estimates tie.
        shares = np.linspace(0, 1, 21)
        knots = np.quantile(ranked, shares) + 1e-3 * np.ptp(ranked) * shares
        return np.interp(estimate, knots, shares)[:, None]
    return points


def _robust_squares(squares: Array, weights: Array) -> Array:
    """Squared z-scores of mean 1, with the largest ones drawn in."""
    squares = squares / np.average(squares, weights=weights)
    squares = squares * (ROBUST_FREEDOM + 1) / (ROBUST_FREEDOM + squares)
    return np.asarray(squares / np.average(squares, weights=weights))


def _size_and_tails(squares: Array, weights: Array, heavy_tails: bool) -> tuple[float, float]:
    """The likeliest variance and degrees of freedom of Student's t for these squared z-scores."""
    tests = weights.sum() + _PRIOR_TESTS
    mean_square = float(weights @ squares + _PRIOR_TESTS) / tests
    if not heavy_tails:
        return mean_square, math.inf
    fits = []
    for freedom in _FREEDOMS:
        variance = mean_square
        for _ in range(25):
            # The EM step: each square counts by how well it suits the present scale.
            relative = squares / variance / (freedom - 2)
            counted = squares * (freedom + 1) / (freedom - 2) / (1 + relative)
            variance = float(weights @ counted + _PRIOR_TESTS) / tests
        spread = variance * (freedom - 2)
        log_density = special.gammaln((freedom + 1) / 2) - special.gammaln(freedom / 2)
        log_density -= (math.log(spread) + (freedom + 1) * np.log1p(squares / spread)) / 2
        fits.append((_TAIL_PENALTY / freedom - 2 * float(weights @ log_density), variance, freedom))
    _, variance, freedom = min(fits)
    # Tails heavier than any t show in the mean square. It rests on few errors, so counts in part.
    return variance * max(mean_square / variance, 1.0) ** _MEAN_SQUARE_EXPONENT, freedom
