"""Thousands of small kriging systems, solved side by side.

The symbols are those of ../system.py, for each target's own neighbours. The batch of b targets is
the last axis of every array, so each step of a factorisation is one array operation. That uses no
BLAS, and so runs well on threads.

Each K is factorised as L D Lᵀ, with the right-hand sides S = [k z F] eliminated along with it.
That gives SᵀK⁻¹S, which holds all that kriging needs. With G = FᵀK⁻¹F,

    u        = f − FᵀK⁻¹k              the shortfall of the simple-kriging weights
    ν        = G⁻¹u                    the multipliers, which are −μ
    λ        = K⁻¹(k + F ν)
    estimate = kᵀK⁻¹z + νᵀFᵀK⁻¹z
    variance = σ² − kᵀK⁻¹k + uᵀν

The first term of the mean is the constant, and the coefficients of the others are called slopes.
Those terms are measured from their values at the target, so f is (1, 0, …, 0).
"""

from __future__ import annotations

import math
import threading
from collections.abc import Callable

import numpy as np

from ...base.arrays import Array, Rows
from ..system import Solution, System, Targets, take_by_axis
from .shared_neighbours import SharedNeighbours

# Local slopes may add this many times the variance that the global ones give.
MAX_INFLATION = 25.0
# A sample at half presence has this share of its variogram to the target as extra noise.
_FADING_NOISE = 0.15
# Stands in for a presence of 0, so that an empty slot's noise is vast but finite.
_LEAST_PRESENCE = 1e-40
# More than rounding can take off a pivot, so that a repeated sample leaves one above 0.
_PIVOT_MARGIN = 3e-14
# The least pivot of a slope, as a share of the constant's.
_KRIGING_FLOOR = 1e-20
_LOCAL_MEAN_FLOOR = 1e-8
# Where k, z and F stand among the right-hand sides.
_COVARIANCES = 0
_VALUES = 1
_TERMS = slice(2, None)

_thread_storage = threading.local()


class Batch:
    """The factorised systems of b `targets`. It is valid until its thread makes the next one.

    `rows` (neighbours, b) are the samples that each target uses, and `presence`, of that shape,
    says how fully each counts, from 0 to 1. `values` (n,) are z for all the samples.

    With `shared`, the first neighbours are eliminated group by group, and no weights can be had.
    """

    def __init__(
        self,
        system: System,
        targets: Targets,
        rows: Rows,
        presence: Array,
        values: Array,
        shared: SharedNeighbours | None = None,
    ) -> None:
        rows = np.ascontiguousarray(rows)
        self.system, self.targets, self.rows = system, targets, rows
        kernel = system.kernel
        covariances = system.covariances_to(targets, kernel, rows)
        noise = system.noise.take(rows)
        self._fading_noise: Array | None = None
        if presence.min() < 1:
            # A sample fades out by gaining noise. The 1e-8 lets even one at the target do so.
            variogram = kernel.sill + kernel.nugget + 1e-8 * system.typical_variance - covariances
            self._fading_noise = _FADING_NOISE * variogram * (1 / (presence + _LEAST_PRESENCE) - 1)
            noise += self._fading_noise
        self._target_variance = system.variance_of(targets)
        offsets = None
        self._variogram_to_target: Array | None = None
        if not kernel.bounded:
            # Increments from the target have a true covariance, γᵢ + γⱼ − γᵢⱼ. Any constant may be
            # added to it, and one of about its size keeps K well conditioned.
            variogram = self._variogram_to_target = kernel.sill - covariances
            constant = (variogram * presence).max(axis=0) + 1e-9 * system.typical_variance
            offsets = variogram + constant / 2
            covariances += offsets + constant / 2
            self._target_variance += constant
        if targets.collocated.max() >= 0:
            is_collocated = (rows == targets.collocated) & (presence > 0)
            covariances += system.target_nugget * is_collocated
        sides = [covariances, values.take(rows)]
        if system.design.size:
            sides.append(np.ones_like(covariances))
            for at_samples, at_targets in zip(system.columns.T[1:], targets.columns.T[1:]):
                sides.append(at_samples[rows] - at_targets)
        if shared is None:
            self._factorise(self._fill, noise, offsets, sides)
        else:
            whitened, sides = shared.eliminate(sides)
            self._factorise(shared.fill, noise[len(whitened) :], None, sides)

        # SᵀK⁻¹S = (L⁻¹S)ᵀ D⁻¹ (L⁻¹S).
        eliminated = self._eliminated_sides
        # Shrunk slopes are never estimated locally, so of G only the first row is needed.
        needed = slice(_TERMS.start + 1 if system.design.prior else None)
        products = np.einsum(
            "kib,kjb->ijb", eliminated, eliminated[:, needed] / self._pivots[:, None]
        )
        if shared is not None:
            products += np.einsum("kib,kjb->ijb", whitened, whitened[:, needed])
        self._explained_variance = products[_COVARIANCES, _COVARIANCES]  # kᵀK⁻¹k (b,)
        self._simple_estimate = products[_COVARIANCES, _VALUES]  # kᵀK⁻¹z (b,)
        self._reproduced_terms = products[_TERMS, _COVARIANCES]  # FᵀK⁻¹k (t, b)
        self._weighted_values = products[_TERMS, _VALUES]  # FᵀK⁻¹z (t, b)
        self._gram = products[_TERMS, _TERMS]  # G (t, t, b)
        if system.design.prior:
            self._gram = self._gram.transpose(1, 0, 2)

    def solve(self, slope_covariance: Array, local_drift: bool) -> tuple[Solution, Array]:
        """The solution, less the global slopes' part, and the multipliers ν (t, b).

        The values are residuals from global slopes, whose covariance with all the global
        coefficients is `slope_covariance` (t − 1, t). With `local_drift` the neighbours correct
        those slopes, but only as far as that keeps the variance within `MAX_INFLATION`.
        """
        count = len(self.targets)
        variance = self._target_variance - self._explained_variance
        solution = Solution(self._simple_estimate, variance, np.zeros(count), np.zeros(count, bool))
        multipliers: Array = np.empty((0, count))
        if self.system.design.size:
            multipliers = self._add_mean(solution, slope_covariance, local_drift)
        is_altered = self._variogram_to_target is not None or self._fading_noise is not None
        if (self.system.is_transformed and is_altered) or self.system.score_deviations is not None:
            self._add_terms_of_scores(solution, self.weights(multipliers))
        return solution, multipliers

    def _add_terms_of_scores(self, solution: Solution, weights: Array) -> None:
        """Adds to a `solution` what only scores need, given its `weights` (neighbours, b)."""
        # The samples do not really have the offsets or the fading noise, which lowered μᵀf.
        if self._variogram_to_target is not None:
            solution.lagrange += np.einsum("kb,kb->b", weights, self._variogram_to_target)
        if self._fading_noise is not None:
            solution.lagrange += np.einsum("kb,kb,kb->b", weights, weights, self._fading_noise) / 2
        if self.system.score_deviations is not None:
            kriged = np.einsum("kb,kbd->bd", weights, self.system.score_deviations[self.rows])
            solution.variance += (kriged**2).sum(axis=1)

    def _add_mean(self, solution: Solution, slope_covariance: Array, local_drift: bool) -> Array:
        """Adds the unknown mean to a `solution` of simple kriging, and gives the multipliers."""
        shortfall = -self._reproduced_terms
        shortfall[0] += 1
        # This makes it the variance of ordinary kriging.
        solution.variance += shortfall[0] ** 2 / self._gram[0, 0]
        slope_multipliers = shortfall[1:]
        if self.system.design.size > 1:
            slope_multipliers = self._add_slopes(solution, shortfall, slope_covariance, local_drift)
        # The slopes' multipliers may be damped, so the constant's meets its equation after them.
        left = shortfall[0] - np.einsum("ib,ib->b", self._gram[0, 1:], slope_multipliers)
        multipliers = np.vstack([left / self._gram[0, 0], slope_multipliers])
        correction = np.einsum("ib,ib->b", multipliers, self._weighted_values)
        solution.estimate = self._simple_estimate + correction
        solution.lagrange -= multipliers[0]
        return multipliers

    def _add_slopes(
        self, solution: Solution, shortfall: Array, slope_covariance: Array, local_drift: bool
    ) -> Array:
        """Adds the slopes' error to a `solution` of ordinary kriging, and gives their multipliers.

        Its weights leave a remainder r (t − 1, b) of the drift, which is multiplied by a blend of
        the local and the global slopes.
        """
        # The generalised least-squares mean of each term but the constant.
        term_means = self._gram[0, 1:] / self._gram[0, 0]
        remainder = shortfall[1:] - term_means * shortfall[0]
        multipliers = np.zeros_like(remainder)
        if local_drift:
            multipliers = self._solve_slopes(remainder[:, None], _KRIGING_FLOOR)[:, 0]
        local_error = np.einsum("ib,ib->b", remainder, multipliers)
        # The covariance (t, b) of r × the global slopes with each global coefficient.
        with_coefficients = np.einsum("ib,ij->jb", remainder, slope_covariance)
        global_error = np.einsum("ib,ib->b", with_coefficients[1:], remainder)
        with_target_mean = np.einsum("jb,bj->b", with_coefficients, self.targets.columns)
        # The weight of the local slopes, from 0 to 1. The global ones have the rest.
        local_share = np.zeros(len(self.targets))
        if local_drift:
            least = 1e-12 * self.system.typical_variance
            allowed = MAX_INFLATION * (solution.variance + global_error).clip(least)
            local_share = allowed / np.maximum(local_error, allowed)
            solution.borrowed = local_share < 1
        global_share = 1 - local_share
        solution.variance += local_share**2 * local_error + (1 - local_share**2) * global_error
        free_terms = self.system.design.free_part(self.targets.columns)
        solution.lagrange += global_share * (
            local_share * (local_error - global_error)
            - np.einsum("jb,bj->b", with_coefficients, free_terms)
        )
        if self.system.kernel.bounded:
            # The local constant and the global slopes err together, as they share samples. The
            # error of simple kriging is taken to be independent of both.
            with_local_mean = with_target_mean + (with_coefficients[1:] * term_means).sum(axis=0)
            shared_error = global_share * shortfall[0] * with_local_mean
            solution.variance += 2 * shared_error
            solution.lagrange -= shared_error
        return multipliers * local_share

    def simple_terms(self) -> Array:
        """FᵀK⁻¹k (t, b), with the terms as the system has them and not measured from the target."""
        terms = self._reproduced_terms.copy()
        terms[1:] += terms[:1] * self.targets.columns.T[1:]
        return terms

    def local_mean(self) -> tuple[Array, Array]:
        """β = G⁻¹FᵀK⁻¹z (t, b) from each target's neighbours, and its covariance G⁻¹ (t, t, b)."""
        gram = self._gram
        term_means = gram[0, 1:] / gram[0, 0]
        identity = np.broadcast_to(np.eye(len(term_means))[..., None], gram[1:, 1:].shape)
        result = np.empty_like(gram)
        result[1:, 1:] = self._solve_slopes(identity, _LOCAL_MEAN_FLOOR)
        result[0, 1:] = result[1:, 0] = -np.einsum("ijb,jb->ib", result[1:, 1:], term_means)
        result[0, 0] = 1 / gram[0, 0] - np.einsum("ib,ib->b", result[0, 1:], term_means)
        return np.einsum("ijb,jb->ib", result, self._weighted_values), result

    def weights(self, multipliers: Array) -> Array:
        """λ = K⁻¹(k + F ν), shape (neighbours, b), for the `multipliers` ν that `solve` gave."""
        of_terms = np.einsum("kib,ib->kb", self._eliminated_sides[:, _TERMS], multipliers)
        return self._back_substitute(self._eliminated_sides[:, _COVARIANCES] + of_terms)

    def dual_weights(self) -> Array:
        """K⁻¹z, shape (neighbours, b)."""
        return self._back_substitute(self._eliminated_sides[:, _VALUES].copy())

    def _back_substitute(self, result: Array) -> Array:
        """Turns an eliminated side L⁻¹s (neighbours, b) into K⁻¹s, in place."""
        for step in reversed(range(len(result))):
            result[step] -= np.einsum("ib,ib->b", self._upper[step, step + 1 :], result[step + 1 :])
            result[step] /= self._pivots[step]
        return result

    def _solve_slopes(self, right_sides: Array, floor: float) -> Array:
        """Solves the slopes' equations for (t − 1, sides, b), by Gauss-Jordan elimination.

        A term may be constant over a neighbourhood. Its pivot is then raised above rounding, and
        to the share `floor` of the constant's, so that its slope stays finite.
        """
        gram = self._gram
        schur_complement = gram[1:, 1:] - gram[1:, :1] * gram[:1, 1:] / gram[0, 0]
        augmented = np.concatenate([schur_complement, right_sides], axis=1)
        slope_count = len(augmented)
        for step in range(slope_count):
            least_pivot = 1e-13 * gram[step + 1, step + 1] + floor * gram[0, 0]
            augmented[step, step] = np.maximum(augmented[step, step], least_pivot)
            pivot_row = augmented[step] / augmented[step, step]
            augmented -= augmented[:, step, None] * pivot_row
            augmented[step] = pivot_row
        return augmented[:, slope_count:]

    def _fill(self, matrix: Array) -> None:
        """Writes the upper triangle of each K, without noise or offsets, into `matrix`."""
        system, count = self.system, len(self.rows)
        points = [take_by_axis(each, self.rows) for each in system.isotropic_points]
        for row in range(count):
            own, later = [each[:, row, None] for each in points], [each[:, row:] for each in points]
            matrix[row, row:count] = system.kernel.paired(own, later)

    def _factorise(
        self, fill: Callable[[Array], None], noise: Array, offsets: Array | None, sides: list[Array]
    ) -> None:
        """Gaussian elimination in place, which turns the upper triangle of [K S] into [D Lᵀ, L⁻¹S].

        Threads wait for Python's lock between array operations, so each step has few.
        """
        count, batch_size = noise.shape
        augmented = _workspace((count, count + len(sides), batch_size))
        fill(augmented)
        if offsets is not None:
            for step in range(count):
                augmented[step, step:count] += offsets[step:] + offsets[step]
        for index, side in enumerate(sides, count):
            augmented[:, index] = side
        # A view of the diagonal, which ends as D.
        pivots = np.einsum("iib->ib", augmented[:, :count])
        pivots += noise
        pivots *= 1 + _PIVOT_MARGIN
        for step in range(1, count):
            ratios = augmented[:step, step] / pivots[:step]
            augmented[step, step:] -= np.einsum("kib,kb->ib", augmented[:step, step:], ratios)
        self._pivots = pivots
        self._upper, self._eliminated_sides = augmented[:, :count], augmented[:, count:]


def _workspace(shape: tuple[int, int, int]) -> Array:
    """An uninitialised array in memory that this thread reuses, as fresh memory is slow."""
    size = math.prod(shape)
    if len(getattr(_thread_storage, "numbers", ())) < size:
        _thread_storage.numbers = np.empty(size)
    return _thread_storage.numbers[:size].reshape(shape)
