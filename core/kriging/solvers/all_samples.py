"""Kriging from all samples: one factorisation, then one triangular product for each chunk.

The symbols are those of ../system.py. With Cholesky's K = L Lᵀ, a vector multiplied by L⁻¹ is
called whitened. The whitened terms of the mean are factorised in turn, as L⁻¹F = Q R with
orthonormal columns in Q (n, t). Then

    β        = R⁻¹ Qᵀ L⁻¹z                  the generalised least-squares coefficients
    estimate = kᵀ K⁻¹(z − F β) + fᵀβ        dual kriging (Chilès and Delfiner, 2012)
    u        = R⁻ᵀ(f − FᵀK⁻¹k)              the shortfall of the simple-kriging weights
    variance = σ² − |L⁻¹k|² + |u|²

So an estimate costs about n operations, and its variance n². Shrunk terms add rows below L⁻¹F.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Optional

import numpy as np

from ...base.arrays import Array, Rows, chunks
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import blas, lapack
from ...base.stacked import product
from ...covariance.kernel import Kernel
from ..likelihood import cholesky
from ..system import Solution, System, Targets
from .reach import Reach, reach_of

_NODES_PER_CHUNK = 1024
# Covariances are computed in pieces of this many numbers, which stay in the processor's cache.
_NUMBERS_PER_PIECE = 32_768
# BLAS rounds a ragged last column differently, which would tie results to the tiling. Targets are
# therefore padded to a multiple of this.
_BLAS_WIDTH = 32
_MOST_FOR_THREADS = 400
# K is factorised in blocks of samples, so that a large one can be cancelled.
_FIRST_BLOCK = 2500
_LATER_BLOCKS = 384
# For up to this many terms of the mean, BLAS is no faster, and its rounding depends on the tile.
_FEW_TERMS = 12

_Group = tuple[list[Rows], Optional[Rows]]


class AllSamples:
    """The `Solver` for a unique neighbourhood. It holds L⁻¹, which is (n, n)."""

    def __init__(self, system: System, feedback: Feedback) -> None:
        self.system = system
        # With more samples the time goes into products, for which BLAS brings its own threads.
        self.uses_threads = len(system.values) <= _MOST_FOR_THREADS
        self._inverse_factor = _inverse_cholesky_factor(system, feedback)
        # Q (n, t) and R (t, t). Simple kriging has no terms to factorise.
        self._basis: Array = self._whitened(system.columns)
        # R⁻¹. Times its transpose, it is the covariance of β.
        self._root: Array = np.empty((0, 0))
        if self._basis.size:
            basis, triangle = np.linalg.qr(system.design.with_prior_rows(self._basis))
            self._basis = basis[: len(system.values)]
            self._root = lapack.dtrtri(triangle)[0]
        dual_weights, coefficients = self._dual_form(system.values[:, None])
        self._dual_weights, self._coefficients = dual_weights[:, 0], coefficients[:, 0]
        # K⁻¹F R⁻¹ (n, t).
        self._drift_duals = self._times_inverse_transpose(self._basis)
        # All that k is multiplied by.
        self._duals = np.asfortranarray(np.hstack([dual_weights, self._drift_duals]))
        # The offsets o add o(target) − λᵀo to μᵀf, and uncertain scores add |Dᵀλ|² to the variance.
        # Both come of kriging [o D] as values.
        deviations = [] if system.score_deviations is None else [system.score_deviations]
        self._others = np.column_stack([system.offsets, *deviations])
        self._form_of_others = self._dual_form(self._others)

    @cached_property
    def reach(self) -> Reach | None:
        """The shortcut for a range that is short beside the survey, if it applies."""
        return reach_of(self.system, self._inverse_factor)

    def coefficients(self) -> tuple[Array, Array]:
        """β (t,), with the system's level in its constant, and its covariance (t, t)."""
        coefficients = self._coefficients.copy()
        coefficients[:1] += self.system.level
        return coefficients, self._root @ self._root.T

    def solve(self, targets: Targets, with_variance: bool, feedback: Feedback) -> Solution:
        """The estimate of each target, and its kriging variance or NaN."""
        result = Solution.empty(len(targets))
        for parts, in_reach in self._groups(targets, use_reach=with_variance):
            factor = self._inverse_factor if with_variance else None
            if in_reach is not None and self.reach:
                factor = self.reach.inverse_factor(in_reach)
            for rows in parts:
                advance(feedback)
                result.fill(rows, self._solve_chunk(targets.take(rows), in_reach, factor))
        return result

    def leave_one_out(self, feedback: Feedback) -> Solution:
        """Each sample's true value as kriged from the others, in closed form (Dubrule, 1983).

        Let P be the samples' block of the inverse of the whole kriging matrix. The error at
        sample i is (P z)ᵢ / Pᵢᵢ, and has the variance 1 / Pᵢᵢ. P z are the dual weights.
        """
        system = self.system
        simple_precision = np.einsum("ij,ij->j", self._inverse_factor, self._inverse_factor)
        precision = simple_precision - (self._drift_duals**2).sum(axis=1)
        # A sample that alone determines a drift coefficient cannot be estimated from the others.
        variance = 1 / np.where(precision > 1e-10 * simple_precision, precision, np.nan)
        estimate = system.values - self._dual_weights * variance
        # The same inverse has K⁻¹F (FᵀK⁻¹F)⁻¹ beside P, whose row i is −μ / variance.
        free_terms = system.design.free_part(system.columns) @ self._root
        lagrange = -(self._drift_duals * free_terms).sum(axis=1) * variance
        errors_of_others = self._form_of_others[0] * variance[:, None]
        lagrange -= errors_of_others[:, 0]
        variance += ((self._others - errors_of_others)[:, 1:] ** 2).sum(axis=1)
        measurement_error = system.noise - system.target_nugget
        borrowed = np.zeros(len(estimate), bool)
        return Solution(estimate, variance - measurement_error, lagrange, borrowed)

    def weights(self, targets: Targets, feedback: Feedback) -> Array:
        """λ = L⁻ᵀ(L⁻¹k + Q u) for each target: (targets, samples)."""
        covariances = self._padded_covariances(targets, None)[: len(targets)]
        shortfall = targets.columns @ self._root - covariances @ self._drift_duals
        whitened = self._whitened(covariances.T) + self._basis @ shortfall.T
        return self._times_inverse_transpose(whitened).T

    def mean(self, targets: Targets) -> Array:
        """The estimated or known mean (m,) at the targets. The `components` add to it."""
        return np.asarray(
            np.einsum("ij,j->i", targets.columns, self._coefficients) + self.system.level
        )

    def components(self, targets: Targets, kernels: Sequence[Kernel], feedback: Feedback) -> Array:
        """What each of `kernels` adds to the estimates, kᵀK⁻¹(z − F β): (kernels, targets)."""
        result = np.empty((len(kernels), len(targets)))
        for rows in _pieces(len(targets), len(self.system.values)):
            advance(feedback)
            for component, kernel in zip(result, kernels):
                covariances = self.system.covariances_to(targets.take(rows), kernel)
                component[rows] = np.einsum("ij,j->i", covariances, self._dual_weights)
        return result

    def estimator(self, values: Array) -> Callable[[Targets, Feedback], Array]:
        """A function to krige each column of `values` (samples, sets), giving (sets, targets)."""
        form = self._dual_form(values)

        def estimate(targets: Targets, feedback: Feedback) -> Array:
            result = np.empty((values.shape[1], len(targets)))
            for parts, in_reach in self._groups(targets, use_reach=True):
                for rows in parts:
                    advance(feedback)
                    part = targets.take(rows)
                    covariances = self._padded_covariances(part, in_reach)
                    result[:, rows] = _from_dual_form(form, part, covariances, in_reach)
            return result

        return estimate

    def _dual_form(self, values: Array) -> tuple[Array, Array]:
        """K⁻¹(z − F β) (n, sets) and β (t, sets), for each column z of `values`."""
        whitened = self._whitened(values)
        projections = np.einsum("ij,ik->jk", self._basis, whitened)
        whitened -= np.einsum("ij,jk->ik", self._basis, projections)
        return self._times_inverse_transpose(whitened), self._root @ projections

    def _whitened(self, columns: Array) -> Array:
        """L⁻¹ times `columns`."""
        if not columns.size:
            return columns
        return blas.dtrmm(1.0, self._inverse_factor, columns, lower=1)

    def _times_inverse_transpose(self, columns: Array) -> Array:
        """L⁻ᵀ times `columns`. After whitening, that makes K⁻¹."""
        if not columns.size:
            return columns
        return blas.dtrmm(1.0, self._inverse_factor, columns, lower=1, trans_a=1)

    def _groups(self, targets: Targets, use_reach: bool) -> Iterator[_Group]:
        """Rows of targets in chunks, with the samples that matter to them; None for all samples."""
        groups: Iterable[tuple[Rows, Rows | None]] = [(np.arange(len(targets)), None)]
        if use_reach and targets.nodes is None and self.reach:
            groups = self.reach.groups(targets.points)
        nodes_each = 1 if targets.nodes is None else targets.nodes.shape[1]
        size = max(_BLAS_WIDTH, _NODES_PER_CHUNK // nodes_each)
        for rows, in_reach in groups:
            yield [rows[span] for span in chunks(len(rows), size)], in_reach

    def _padded_covariances(self, targets: Targets, in_reach: Rows | None) -> Array:
        """A row k for each target and then rows of 0, for the samples `in_reach` or for all."""
        system, kernel, count = self.system, self.system.kernel, len(targets)
        sample_count = len(system.values if in_reach is None else in_reach)
        covariances = np.empty((math.ceil(count / _BLAS_WIDTH) * _BLAS_WIDTH, sample_count))
        covariances[count:] = 0
        at_sample = np.flatnonzero(targets.collocated >= 0)
        sample_columns = targets.collocated[at_sample]
        if in_reach is None:
            for rows in _pieces(count, sample_count):
                covariances[rows] = system.covariances_to(targets.take(rows), kernel)
        else:
            target_points = kernel.stretched(targets.points)
            sample_points = system.isotropic_points_of(in_reach)
            sample_columns = np.searchsorted(in_reach, sample_columns)
            for rows in _pieces(count, sample_count):
                piece = [points[rows] for points in target_points]
                covariances[rows] = kernel.between(piece, sample_points)
        if not kernel.bounded:
            covariances[:count] += kernel.offsets(targets.points)[:, None] + system.offsets
        covariances[at_sample, sample_columns] += system.target_nugget
        return covariances

    def _solve_chunk(self, targets: Targets, rows: Rows | None, factor: Array | None) -> Solution:
        """From the samples at `rows`, or all. The variance needs their inverse `factor`."""
        system, result = self.system, Solution.empty(len(targets))
        covariances = self._padded_covariances(targets, rows)
        duals = self._duals if rows is None else np.asfortranarray(self._duals[rows])
        products = _dots(duals.T, covariances[: len(targets)])
        result.estimate = products[0] + np.einsum("ij,j->i", targets.columns, self._coefficients)
        if factor is None:
            return result
        offsets = system.kernel.offsets(targets.points)
        result.variance, result.lagrange = system.variance_of(targets) + 2 * offsets, -offsets
        if system.score_deviations is not None or not system.kernel.bounded:
            others = _from_dual_form(self._form_of_others, targets, covariances, rows)
            result.lagrange += others[0]
            result.variance += (others[1:] ** 2).sum(axis=0)
        target_drift = _dots(self._root.T, targets.columns)
        shortfall = target_drift - products[1:]
        if system.design.prior:
            target_drift = _dots(self._root.T, system.design.free_part(targets.columns))
        result.lagrange -= (target_drift * shortfall).sum(axis=0)
        explained = self._explained_variance(covariances, factor)[: len(targets)]
        result.variance += (shortfall**2).sum(axis=0) - explained
        return result

    def _explained_variance(self, covariances: Array, inverse_factor: Array) -> Array:
        """|L⁻¹k|² for each row k of `covariances`, which may be overwritten."""
        if not self.uses_threads:
            whitened = blas.dtrmm(1.0, inverse_factor, covariances.T, lower=1, overwrite_b=1).T
            return np.einsum("ij,ij->i", whitened, whitened)
        total = np.zeros(len(covariances))
        # A few rows of L⁻¹ at a time, each as far as the diagonal.
        for rows in chunks(len(inverse_factor), _BLAS_WIDTH):
            strip = inverse_factor[rows, : rows.stop].T
            whitened = product(covariances[None, :, : rows.stop], strip[None])[0]
            total += np.einsum("ij,ij->i", whitened, whitened)
        return total


def _from_dual_form(
    form: tuple[Array, Array], targets: Targets, covariances: Array, in_reach: Rows | None
) -> Array:
    """kᵀK⁻¹(z − F β) + fᵀβ (sets, m), from the targets' padded `covariances` k."""
    dual_weights, coefficients = form
    weights = dual_weights if in_reach is None else dual_weights[in_reach]
    residuals = blas.dgemm(1.0, weights, covariances.T, trans_a=1)[:, : len(targets)]
    return np.asarray(residuals + np.einsum("ij,jk->ki", targets.columns, coefficients))


def _pieces(row_count: int, row_length: int) -> list[slice]:
    """Runs of rows that fit in the processor's cache."""
    return chunks(row_count, max(1, _NUMBERS_PER_PIECE // row_length))


def _inverse_cholesky_factor(system: System, feedback: Feedback) -> Array:
    """L⁻¹ (n, n), grown by a border of samples at a time so that a large one can be cancelled.

    Let K = [[A, B], [Bᵀ, C]], where the inverse factor M of A is known. With S = M B, and N the
    inverse factor of the Schur complement C − SᵀS, that of K is [[M, 0], [−N SᵀM, N]].
    """
    count = len(system.values)
    start = min(count, _FIRST_BLOCK)
    advance(feedback, 0.0)
    inverse = _factorise_and_invert(_covariance_rows(system, 0, start))
    while start < count:
        advance(feedback, (start / count) ** 3)
        end = min(count, start + _LATER_BLOCKS)
        border = _covariance_rows(system, start, end)
        side = blas.dtrmm(1.0, inverse, border[:, :start].T, lower=1)
        schur_complement = border[:, start:]
        schur_complement -= blas.dgemm(1.0, side, side, trans_a=1)
        corner = _factorise_and_invert(schur_complement)
        side = blas.dtrmm(1.0, inverse, side, lower=1, trans_a=1, overwrite_b=1)
        grown = np.zeros((end, end), order="F")
        grown[:start, :start], grown[start:, start:] = inverse, corner
        grown[start:, :start] = blas.dgemm(-1.0, corner, side, trans_b=1)
        inverse, start = grown, end
    return inverse


def _covariance_rows(system: System, start: int, end: int) -> Array:
    """K[start:end, :end], with its noise and offsets."""
    covariances = np.empty((end - start, end))
    for rows in _pieces(end - start, len(system.values)):
        sample_rows = slice(start + rows.start, start + rows.stop)
        covariances[rows] = system.covariances_between(sample_rows, slice(end))
    if not system.kernel.bounded:
        covariances += system.offsets[start:end, None] + system.offsets[:end]
    corner = covariances[:, start:]
    corner[np.diag_indices(end - start)] += system.noise[start:end]
    return covariances


def _factorise_and_invert(matrix: Array) -> Array:
    """The inverse of the lower Cholesky factor of a symmetric `matrix`, which is overwritten."""
    return lapack.dtrtri(cholesky(matrix, overwrite=True), lower=1, overwrite_c=1)[0]


def _dots(first: Array, second: Array) -> Array:
    """The product (k, m) of each row of `first` (k, n) with each row of `second` (m, n)."""
    if len(first) > _FEW_TERMS:
        return np.asarray(blas.dgemm(1.0, first, second.T))
    return np.array([np.einsum("ij,j->i", second, row) for row in first]).reshape(-1, len(second))
