"""Kriging from all samples: one factorisation, then one triangular product for each chunk."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, chunks
from ..feedback import Feedback, advance
from ..lazy_scipy import blas, lapack
from ..messages import VariokrigeError
from .system import Solution, System, Targets

_CHUNK = 512
# Covariances are computed in pieces of this many numbers, which stay in the processor's cache.
_PIECE = 32_768


class AllSamples:
    """With K = L Lᵀ, everything is a product of vectors that were multiplied by L⁻¹."""

    # BLAS brings its own threads.
    uses_threads = False

    def __init__(self, system: System, feedback: Feedback) -> None:
        self.system = system
        self._offsets = system.kernel.offsets(system.samples._points)
        self._inverse = self._inverse_factor(feedback)
        whitened = blas.dtrmm(
            1.0, self._inverse, np.column_stack([system.columns, system.values]), lower=1
        )
        columns, values = whitened[:, :-1], whitened[:, -1]
        basis, triangle = np.linalg.qr(columns) if columns.size else (columns, np.empty((0, 0)))
        # `_root` times its transpose is the coefficients' covariance.
        self._root = np.linalg.inv(triangle)
        self._estimates = self._root @ (values @ basis)
        # The dual weights, then the columns that give the error due to estimating the mean.
        remainder = np.column_stack([values - basis @ (values @ basis), basis])
        self._duals = blas.dtrmm(1.0, self._inverse, remainder, lower=1, trans_a=1)

    def coefficients(self) -> tuple[Array, Array]:
        estimates = self._estimates.copy()
        estimates[:1] += self.system.level
        return estimates, self._root @ self._root.T

    def solve(self, targets: Targets, with_variance: bool, feedback: Feedback) -> Solution:
        result = Solution.empty(len(targets))
        for rows in chunks(len(targets), _CHUNK):
            advance(feedback)
            result.fill(rows, self._solve_chunk(targets.take(rows), with_variance))
        return result

    def leave_one_out(self, feedback: Feedback) -> Solution:
        """In closed form (Dubrule, 1983): the diagonal of the inverse system holds the errors."""
        precision = np.einsum("ij,ij->j", self._inverse, self._inverse)
        diagonal = precision - (self._duals[:, 1:] ** 2).sum(axis=1)
        # The only sample that tells a drift coefficient cannot be estimated from the others.
        variance = 1 / np.where(diagonal > 1e-10 * precision, diagonal, np.nan)
        estimate = self.system.values - self._duals[:, 0] * variance
        own_error = self.system.noise - self.system.target_nugget
        # The inverse system's corner block holds each sample's multipliers.
        corner = (self._duals[:, 1:] * (self.system.columns @ self._root)).sum(axis=1)
        lagrange = -corner * variance
        return Solution(estimate, variance - own_error, lagrange, np.zeros(len(estimate), bool))

    def _solve_chunk(self, targets: Targets, with_variance: bool) -> Solution:
        system, count = self.system, len(targets)
        # BLAS rounds a ragged last column differently, which would tie results to the tiling.
        right = np.zeros((-(-count // 32) * 32, len(system.values)))
        offsets = system.kernel.offsets(targets.points)
        self._fill(right, system.kernel.stretched(targets.points), offsets)
        shared = np.flatnonzero(targets.twin >= 0)
        right[shared, targets.twin[shared]] += system.target_nugget
        products = np.stack([np.einsum("ij,j->i", right[:count], d) for d in self._duals.T])
        estimate = products[0] + np.einsum("ij,j->i", targets.columns, self._estimates)
        variance, lagrange = np.full((2, count), np.nan)
        if with_variance:
            whitened = blas.dtrmm(1.0, self._inverse, right.T, lower=1, overwrite_b=1).T[:count]
            wanted = np.einsum("ij,jk->ki", targets.columns, self._root)
            unmet = wanted - products[1:]
            lagrange = -(wanted * unmet).sum(axis=0)
            variance = system.kernel.sill + system.target_nugget + 2 * offsets
            variance += (unmet**2).sum(axis=0) - np.einsum("ij,ij->i", whitened, whitened)
        return Solution(estimate, variance, lagrange, np.zeros(count, bool))

    def _fill(self, matrix: Array, places: list[Array], offsets: Array) -> None:
        """Covariances from each of `places` to the first samples, as many as there are columns."""
        kernel, width = self.system.kernel, matrix.shape[1]
        samples = [part[:width] for part in self.system.places]
        for rows in chunks(len(offsets), max(1, _PIECE // width)):
            matrix[rows] = kernel.between([part[rows] for part in places], samples)
            if not kernel.bounded:
                matrix[rows] += offsets[rows, None] + self._offsets[:width]

    def _inverse_factor(self, feedback: Feedback) -> Array:
        """L⁻¹, grown by a border at a time so that a large one can be cancelled."""
        system, count = self.system, len(self.system.values)
        inverse, start = np.empty((0, 0)), 0
        while start < count:
            advance(feedback, (start / count) ** 3)
            end = min(count, start + (384 if start else 2500))
            border, own = np.empty((end - start, end)), slice(start, end)
            self._fill(border, [part[own] for part in system.places], self._offsets[own])
            corner = border[:, start:]
            corner[np.diag_indices(end - start)] += system.noise[own]
            if start:
                side = blas.dtrmm(1.0, inverse, border[:, :start].T, lower=1)
                corner -= blas.dgemm(1.0, side, side, trans_a=1)
            corner, failed = lapack.dpotrf(corner.T, lower=1, overwrite_a=1)
            if failed:
                raise singular_error()
            corner = lapack.dtrtri(corner, lower=1, overwrite_c=1)[0]
            if start:
                side = blas.dtrmm(1.0, inverse, side, lower=1, trans_a=1, overwrite_b=1)
                grown = np.zeros((end, end), order="F")
                grown[:start, :start], grown[own, own] = inverse, corner
                grown[own, :start] = blas.dgemm(-1.0, corner, side, trans_b=1)
                corner = grown
            inverse, start = corner, end
        return inverse


def singular_error() -> VariokrigeError:
    return VariokrigeError(
        "With this model the kriging equations have no solution: it makes some samples exact "
        "copies of others. Add a small nugget to the model."
    )
