"""Kriging from a moving neighbourhood: thousands of small systems solved side by side.

The batch is the last axis of every array, so each step of a Cholesky factorisation is one plain
array operation. That uses no BLAS, and so runs well on threads.
"""

from __future__ import annotations

import math
import threading
from functools import cached_property

import numpy as np

from ..arrays import Array, chunks
from ..feedback import Feedback, advance
from ..fitting.vecchia import NotPositiveDefinite, mean_coefficients
from ..parallel import ordered_map
from .all_samples import singular_error
from .neighbours import NearestSamples
from .patches import NeighbourCovariances, lengths, patch_order
from .seamless import SeamlessSamples
from .search import Search
from .system import Solution, System, Targets

# Local drift coefficients may make the variance this many times what the global ones give.
MAX_INFLATION = 25.0
# A sample at half presence has this share of its variogram to the target as extra noise.
_FADE = 0.15
# About 2,000 targets of 32 neighbours. A power of 2 would collide in the processor's cache.
_BATCH_NUMBERS = 2_520_000
_SEARCH_CHUNK = 16_384
_thread = threading.local()


class Nearest:
    """The mean is always estimated locally, and so are drift coefficients where that is sound.

    Without seams they are the global ones, as in kriging from all samples.
    """

    uses_threads = True

    def __init__(self, system: System, search: Search) -> None:
        self.system = system
        seamless = search.method == "seamless"
        self._finder = (SeamlessSamples if seamless else NearestSamples)(system, search)
        self._local_drift = not seamless
        self._slopes, self._slope_covariance = np.zeros(0), np.zeros((0, 0))
        if system.design.size > 1:
            estimates, covariance = self.coefficients()
            self._slopes, self._slope_covariance = estimates[1:], covariance[1:, 1:]
        self._residuals = system.values - np.einsum("ij,j->i", system.columns[:, 1:], self._slopes)

    def coefficients(self) -> tuple[Array, Array]:
        return self._global_mean

    @cached_property
    def _global_mean(self) -> tuple[Array, Array]:
        try:
            return mean_coefficients(self.system.samples, self.system.model, self.system.design)
        except NotPositiveDefinite:
            raise singular_error() from None

    def solve(self, targets: Targets, with_variance: bool, feedback: Feedback) -> Solution:
        result = Solution.empty(len(targets))
        order = patch_order(targets.points) if len(targets) else np.arange(0)
        for span in chunks(len(targets), _SEARCH_CHUNK):
            part = targets.take(order[span])
            for found in self._finder.find(part):
                batch = max(16, _BATCH_NUMBERS // (len(found.rows) + 3) ** 2)
                for own in chunks(len(found.targets), batch):
                    advance(feedback)
                    rows = found.targets[own]
                    solution = self._solve_batch(
                        part.take(rows), found.rows[:, own], found.presence[:, own]
                    )
                    result.fill(order[span][rows], solution)
        return result

    def leave_one_out(self, feedback: Feedback) -> Solution:
        count = len(self.system.values)
        targets = Targets(
            self.system.samples._points, self.system.columns, np.full(count, -1), np.arange(count)
        )
        result, spans = Solution.empty(count), chunks(count, _SEARCH_CHUNK)
        # By place, so that neighbouring targets find their samples in the processor's cache.
        parts = [self.system.samples._order[span] for span in spans]
        solutions = ordered_map(
            lambda rows: self.solve(targets.take(rows), True, feedback), parts, feedback.threads
        )
        for span, rows, solution in zip(spans, parts, solutions):
            result.fill(rows, solution)
            advance(feedback, span.stop / count)
        return result

    def _solve_batch(self, targets: Targets, rows: Array, presence: Array) -> Solution:
        system, kernel = self.system, self.system.kernel
        rows = np.ascontiguousarray(rows)
        # Coordinates from the target, for each anisotropy: (axes, neighbours, batch).
        lags = [
            axes.take(rows, axis=1) - own.T[:, None]
            for axes, own in zip(system.places_by_axis, kernel.stretched(targets.points))
        ]
        right = kernel.at_distances([lengths(lag) for lag in lags])
        diagonal = system.noise.take(rows)
        if presence.min() < 1:
            # Absence is noise: infinite for an empty slot, and growing smoothly as a sample fades.
            scale = _FADE * (kernel.sill + kernel.nugget + 1e-8 * system.size - right)
            diagonal += scale * (1 / (presence + 1e-40) - 1)
        variance = np.full(len(targets), kernel.sill + system.target_nugget)
        offsets = None
        if not kernel.bounded:
            # Increments from the target itself, plus a constant, have a true covariance.
            gamma = kernel.sill - right
            constant = (gamma * presence).max(axis=0) + 1e-9 * system.size
            offsets = gamma + constant / 2
            right += offsets + constant / 2
            variance += constant
        if targets.twin.max() >= 0:
            right += system.target_nugget * ((rows == targets.twin) & (presence > 0))
        sides = [right, self._residuals.take(rows)]
        if system.design.size:
            sides.append(np.ones_like(right))
            for column, own in zip(system.columns.T[1:], targets.columns.T[1:]):
                sides.append(column.take(rows) - own)
        products = self._products(rows, diagonal, offsets, np.stack(sides))
        return self._combine(products, variance, targets)

    def _products(self, rows: Array, diagonal: Array, offsets: Array | None, sides: Array) -> Array:
        """Sᵀ K⁻¹ S for the `sides` S, which ride along as extra rows while K becomes L D Lᵀ.

        Threads wait for Python's lock between array operations, so there are few in each step.
        """
        count, batch = rows.shape
        factor = self._workspace((count, count + len(sides), batch))
        NeighbourCovariances(self.system, rows).fill(factor)
        if offsets is not None:
            for step in range(count):
                factor[step, step:count] += offsets[step:] + offsets[step]
        factor[:, count:] = sides.transpose(1, 0, 2)
        pivots = np.einsum("iib->ib", factor[:, :count])
        pivots += diagonal
        # As much as rounding can take, so that a repeated sample leaves a pivot above 0.
        pivots *= 1 + 1e-15 * count
        for step in range(1, count):
            ratios = factor[:step, step] / pivots[:step]
            factor[step, step:] -= np.einsum("kib,kb->ib", factor[:step, step:], ratios)
        solved = factor[:, count:]
        return np.einsum("kib,kjb->ijb", solved, solved / pivots[:, None])

    @staticmethod
    def _workspace(shape: tuple[int, int, int]) -> Array:
        if len(getattr(_thread, "numbers", ())) < math.prod(shape):
            _thread.numbers = np.zeros(math.prod(shape))
        return _thread.numbers[: math.prod(shape)].reshape(shape)

    def _combine(self, products: Array, variance: Array, targets: Targets) -> Solution:
        """`products` are those among the covariances, the values, the constant and the drift."""
        count = len(variance)
        estimate, variance = products[0, 1], variance - products[0, 0]
        result = Solution(estimate, variance, np.zeros(count), np.zeros(count, bool))
        if len(products) == 2:
            return result
        # What the weights still owe each column. Drift is measured from the target's own.
        unmet, gram = -products[2:, 0], products[2:, 2:]
        unmet[0] += 1
        # The estimate and the Lagrange term are both linear in what is owed.
        values = np.stack([products[2:, 1], np.zeros_like(unmet)], axis=1)
        values[0, 1] = -1
        ridge = 1e-13 * np.einsum("iib->ib", gram) + 1e-20 * gram[0, 0]
        shift, inflation, unmet, values, gram = _eliminate(unmet, values, gram, 0.0)
        result.variance += inflation
        if len(unmet):
            result.estimate += np.einsum("ij,j->i", targets.columns[:, 1:], self._slopes)
            from_global = np.einsum("ib,ij,jb->b", unmet, self._slope_covariance, unmet)
            local, inflation = np.zeros((2, count)), np.zeros(count)
            for least in ridge[1:]:
                more_shift, more, unmet, values, gram = _eliminate(unmet, values, gram, least)
                local, inflation = local + more_shift, inflation + more
            allowed = MAX_INFLATION * (variance + from_global).clip(1e-12 * self.system.size)
            trust = allowed / np.maximum(inflation, allowed) * self._local_drift
            result.variance += trust**2 * inflation + (1 - trust**2) * from_global
            result.borrowed = (trust < 1) & self._local_drift
            shift += trust * local
        result.estimate += shift[0]
        result.lagrange = shift[1]
        return result


def _eliminate(unmet: Array, values: Array, gram: Array, least: Array | float) -> tuple[Array, ...]:
    """Meet the first constraint: its change to estimate and variance, and what then remains."""
    pivot = np.maximum(gram[0, 0], least)
    ratios = gram[0, 1:] / pivot
    return (
        unmet[0] * values[0] / pivot,
        unmet[0] ** 2 / pivot,
        unmet[1:] - ratios * unmet[0],
        values[1:] - ratios[:, None] * values[0],
        gram[1:, 1:] - ratios[:, None] * gram[0, 1:],
    )
