"""Kriging tested samples from outside their buffers, quickly enough to try many models."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, Flags, Rows, chunks
from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import lapack, linalg, spatial
from ..covariance.model import VariogramModel
from ..data.layout import Layout
from ..data.samples import Samples
from ..geometry.points import nearest_rows, thinned
from ..kriging.likelihood import Likelihood, cholesky
from ..kriging.solvers.batch import Batch
from ..kriging.system import PointSystem, Solution, System, Targets
from ..mean.design import Design
from .blind import blind_designs, without_own_leverage
from .buffers import Buffers

# Up to this many samples, each test uses all that are not withheld.
_EXACT_SAMPLES = 400
# A buffer must leave this many samples more than the mean has terms. Else it is dropped.
_SPARE_SAMPLES = 3
# The drift coefficients come from this many groups of samples.
_GROUPS_FOR_THE_DRIFT = 60
_TESTS_AT_A_TIME = 512
NEIGHBOURS = 36
_SECTORS = 8
_PER_SECTOR = 2
_CANDIDATES_PER_LEVEL = 48  # of thinning
# At a distance h, samples h / 3 apart tell nearly as much as all of them.
_DETAIL = 3.0
_SEARCHES_AT_A_TIME = 256


class BufferedKriging:
    """Finds the tests' neighbours once, for any values at the places of the `samples`."""

    def __init__(self, samples: Samples, buffers: Buffers, feedback: Feedback) -> None:
        self.buffers, self._points = buffers, samples.layout.points
        self._is_exact = len(samples) <= _EXACT_SAMPLES
        if not self._is_exact:
            self._neighbours, self._is_filled = surrounding_samples(samples, buffers, feedback)

    def solve(
        self, samples: Samples, model: VariogramModel, design: Design, feedback: Feedback
    ) -> Solution:
        """Each test's estimate, with the variance of a measurement there, on the model's scale.

        It is NaN where the other samples cannot tell. Raises `NotPositiveDefinite`.
        """
        result = Solution.empty(len(self.buffers))
        for is_withheld, blind in blind_designs(samples, design, feedback):
            system = PointSystem(samples, model, blind, filter_nugget=True)
            tests = is_withheld[self.buffers.rows]
            if self._is_exact:
                part = self._from_all(system, tests, feedback)
            else:
                part = self._from_neighbours(system, feedback)
            part.estimate += system.level
            result.fill(tests, part.take(tests))
        return result

    def _from_all(self, system: System, tests: Flags, feedback: Feedback) -> Solution:
        """In closed form, as Dubrule (1983) has it for one sample.

        With Q the samples' part of the inverse of the kriging matrix, the errors at a withheld
        set B are Q_BB⁻¹ (Q z)_B, and their covariance is Q_BB⁻¹. Only the `tests` (m,) that
        are flagged get their buffers.
        """
        count, rows, columns = len(system.values), self.buffers.rows, system.columns
        factor = cholesky(system.kernel.matrix(self._points) + np.diag(system.noise))
        precision = linalg.cho_solve((factor, True), np.eye(count))
        # K⁻¹F (FᵀK⁻¹F)⁻¹, which is the inverse's block for the Lagrange multipliers.
        multipliers = weighted = precision @ columns
        if system.design.size:
            gram = columns.T @ weighted + np.diag(system.design.precision)
            multipliers = weighted @ np.linalg.pinv(gram, hermitian=True)
        inverse = precision - multipliers @ weighted.T
        multipliers = system.design.free_part(multipliers)
        duals, diagonal = inverse @ system.values, inverse.diagonal()[rows]
        # The only sample that tells a drift coefficient cannot be estimated from the others.
        variance = 1 / np.where(diagonal > 1e-10 * precision.diagonal()[rows], diagonal, np.nan)
        errors = duals[rows] * variance
        lagrange = -(multipliers[rows] * columns[rows]).sum(axis=1) * variance
        for test in np.flatnonzero(self.buffers.radius * tests):
            advance(feedback)
            lags = self._points[None] - self._points[rows[test]]
            withheld = np.flatnonzero(self.buffers.take(slice(test, test + 1)).withholds(lags))
            factor, failed = lapack.dpotrf(inverse[np.ix_(withheld, withheld)], lower=1)
            if failed or count - len(withheld) < system.design.free_size + _SPARE_SAMPLES:
                continue
            is_tested = withheld == rows[test]
            covariances = linalg.cho_solve((factor, True), is_tested.astype(float))
            variance[test], errors[test] = covariances[is_tested][0], covariances @ duals[withheld]
            lagrange[test] = -covariances @ multipliers[withheld] @ columns[rows[test]]
        return Solution(system.values[rows] - errors, variance, lagrange, np.zeros(len(rows), bool))

    def _from_neighbours(self, system: System, feedback: Feedback) -> Solution:
        """As the search without seams does: with global drift coefficients and a local constant."""
        slopes: Array = np.zeros(0)
        slope_covariance: Array = np.zeros((0, system.design.size))
        if system.design.size > 1:
            likelihood = Likelihood(system.samples, system.design, 0, _GROUPS_FOR_THE_DRIFT)
            mean = likelihood.evaluate(likelihood.covariances(system.model))
            slopes, slope_covariance = mean.estimates[1:], mean.covariance[1:]
        trend = system.columns[:, 1:] @ slopes
        residuals, result = system.values - trend, Solution.empty(len(self.buffers))
        served = np.flatnonzero(self._is_filled.any(axis=1))
        for span in chunks(len(served), _TESTS_AT_A_TIME):
            advance(feedback)
            tests = served[span]
            rows, presence = self.buffers.rows[tests], self._is_filled[tests].T.astype(float)
            targets = Targets(self._points[rows], system.columns[rows], np.full(len(rows), -1))
            batch = Batch(system, targets, self._neighbours[tests].T, presence, residuals)
            part = batch.solve(slope_covariance, False)[0]
            part.estimate += trend[rows]
            part.variance += system.noise[rows]
            if system.design.curve_basis:
                local = batch.solve(0 * slope_covariance, False)[0].variance + system.noise[rows]
                part = without_own_leverage(part, system.values[rows], local)
            result.fill(tests, part)
        return result


def surrounding_samples(
    samples: Samples, buffers: Buffers, feedback: Feedback
) -> tuple[Rows, Flags]:
    """The rows (m, `NEIGHBOURS`) of each test's neighbours, and which of those slots are filled."""
    layout = samples.layout
    rows = np.zeros((len(buffers), NEIGHBOURS), np.intp)
    is_filled = np.ones(rows.shape, bool)
    alone, buffered = np.flatnonzero(buffers.radius == 0), np.flatnonzero(buffers.radius)
    if len(alone):
        tested, all_rows = buffers.rows[alone], np.arange(len(samples))
        rows[alone] = nearest_rows(
            layout.tree, all_rows, layout.points[tested], NEIGHBOURS, np.inf, tested
        )[1]
    if not len(buffered):
        return rows, is_filled
    candidates, sparsest = _candidates(layout, buffers.take(buffered), feedback)
    for span in chunks(len(buffered), _SEARCHES_AT_A_TIME):
        advance(feedback)
        tests = buffers.take(buffered[span])
        lags = layout.points[candidates[span]] - layout.points[tests.rows, None]
        distances = np.linalg.norm(lags, axis=2)
        is_repeat = np.diff(candidates[span], axis=1, prepend=-1) == 0
        distances[is_repeat | tests.withholds(lags)] = np.inf
        chosen = _most_telling(lags, distances, sparsest[candidates[span]])
        rows[buffered[span]] = np.take_along_axis(candidates[span], chosen, 1)
        is_filled[buffered[span]] = np.isfinite(np.take_along_axis(distances, chosen, 1))
    return rows, is_filled


def _candidates(layout: Layout, buffers: Buffers, feedback: Feedback) -> tuple[Rows, Array]:
    """Sorted rows (m, k) of the nearest on each level, and each sample's sparsest level (n,).

    A level is the samples thinned to a spacing, and the spacing doubles from one to the next.
    """
    spacing = max(
        float(buffers.radius.min()) / 8, float(np.median(layout.spacing)), layout.diagonal * 1e-6
    )
    level, sparsest = layout.order, np.zeros(len(layout.points))
    nearest_by_level: list[Rows] = []
    while not nearest_by_level or (
        len(level) > _CANDIDATES_PER_LEVEL and spacing < 4 * buffers.radius.max()
    ):
        advance(feedback)
        level = level[thinned(layout.points[level], spacing)]
        sparsest[level] = spacing
        # A far finer level has all its nearest inside the buffer, and a far coarser one none near.
        is_useful = (buffers.radius < 32 * spacing) & (spacing < 4 * buffers.radius)
        is_useful |= not nearest_by_level
        tree = spatial.cKDTree(layout.points[level], balanced_tree=False)
        # The other slots hold the tested sample, which its own buffer withholds.
        nearest = np.repeat(buffers.rows[:, None], _CANDIDATES_PER_LEVEL, axis=1)
        positions = tree.query(layout.points[buffers.rows[is_useful]], _CANDIDATES_PER_LEVEL)[1]
        nearest[is_useful] = level.take(positions, mode="clip")
        nearest_by_level.append(nearest)
        spacing *= 2
    sparsest[level] = np.inf
    return np.sort(np.hstack(nearest_by_level), axis=1), sparsest


def _most_telling(lags: Array, distances: Array, sparsest: Array) -> Rows:
    """Which `NEIGHBOURS` of k candidates (m, k) to use. Withheld ones are at infinity."""
    # First the nearest of each sector, then those sparse enough for their distance, then any.
    precedence = np.where(sparsest * _DETAIL >= distances, 1, 2)
    north = lags[..., 1] if lags.shape[2] > 1 else 0.0
    sector = np.rint(np.arctan2(north, lags[..., 0]) * _SECTORS / (2 * np.pi)) % _SECTORS
    tests = np.arange(len(lags))[:, None]
    for index in range(_SECTORS):
        in_sector = np.where(sector == index, distances, np.inf)
        nearest = np.argsort(in_sector, axis=1, kind="stable")[:, :_PER_SECTOR]
        precedence[tests, nearest] *= np.isinf(in_sector[tests, nearest])
    precedence[np.isinf(distances)] = 3
    return np.lexsort((distances, precedence))[:, :NEIGHBOURS]
