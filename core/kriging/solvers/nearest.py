"""Kriging from a moving neighbourhood. See "Search" in docs/methods.md."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...base.arrays import Array, Rows, chunks
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import sparse
from ...covariance.kernel import Kernel
from ..search import Search
from ..system import Solution, System, Targets
from .batch import Batch
from .local import TARGETS_PER_SEARCH, AreaWeights, LocalSolver
from .neighbours import NearestSamples, SeamlessSamples, merge_variables
from .shared_neighbours import can_share, stacked_groups

# About 1,000 targets of 32 neighbours. A power of 2 would collide in the processor's cache.
_NUMBERS_PER_BATCH = 1_265_000
_SMALLEST_BATCH = 16
# Ordinary kriging has the right-hand sides k, z and the constant.
_USUAL_SIDES = 3


class Nearest(LocalSolver):
    """The `Solver` in which each target has its own neighbours.

    The "nearest" search corrects the global slopes locally, where the neighbours determine them;
    "seamless" keeps the global ones. So do both with classes or many bands, which a few
    neighbours cannot tell.
    """

    def __init__(self, system: System, search: Search, feedback: Feedback) -> None:
        is_nearest = search.method != "seamless"
        self._local_drift = is_nearest and not system.design.prior
        finder = NearestSamples if is_nearest else SeamlessSamples
        self._finders = [finder(system, search, rows, feedback) for rows in system.rows_by_variable]
        self._can_share = is_nearest and can_share(system)
        advance(feedback)
        super().__init__(system)

    def solve(self, targets: Targets, with_variance: bool, feedback: Feedback) -> Solution:
        """The estimate of each target, and its kriging variance, which here costs nothing more."""
        result = Solution.empty(len(targets))
        for rows, batch in self._batches_without_weights(targets, feedback):
            solution, _ = batch.solve(self.slope_cross_covariance, self._local_drift)
            result.fill(rows, solution)
        result.estimate += self.global_drift(targets.columns)
        return result

    def solve_area(self, nodes: Targets, shares: Array, feedback: Feedback) -> AreaWeights:
        """Kriges p `nodes`, and averages the results by their `shares` (p,)."""
        estimates, weights = np.full(len(nodes), np.nan), np.zeros(len(self.residuals))
        simple_terms = np.zeros(self.system.design.size)
        for rows, batch in self._batches(nodes, feedback):
            solution, multipliers = batch.solve(self.slope_cross_covariance, self._local_drift)
            estimates[rows] = solution.estimate
            shared_weights = batch.weights(multipliers) * shares[rows]
            weights += np.bincount(batch.rows.ravel(), shared_weights.ravel(), len(weights))
            simple_terms += batch.simple_terms() @ shares[rows]
        estimate = (estimates + self.global_drift(nodes.columns)) @ shares
        return AreaWeights(float(estimate), weights, simple_terms)

    def components(self, targets: Targets, kernels: Sequence[Kernel], feedback: Feedback) -> Array:
        """What each of `kernels` adds to the estimates of simple kriging: (kernels, targets)."""
        result = np.full((len(kernels), len(targets)), np.nan)
        for rows, batch in self._batches(targets, feedback):
            for component, kernel in zip(result, kernels):
                covariances = self.system.covariances_to(batch.targets, kernel, batch.rows)
                component[rows] = (batch.dual_weights() * covariances).sum(axis=0)
        return result

    def local_coefficients(self, targets: Targets, feedback: Feedback) -> tuple[Array, Array]:
        """The coefficients (t, m) from each target's neighbours, and their covariance (t, t, m).

        The targets' columns must be (1, 0, …, 0), so that the constant means the same everywhere.
        """
        terms = self.system.design.size
        corrections = np.full((terms, len(targets)), np.nan)
        covariance = np.full((terms, terms, len(targets)), np.nan)
        for rows, batch in self._batches(targets, feedback):
            corrections[:, rows], covariance[..., rows] = batch.local_mean()
        return corrections + np.r_[self.system.level, self.slopes][:, None], covariance

    def _kriged(self, values: Array, targets: Targets, feedback: Feedback) -> Array:
        result = np.full((len(targets), values.shape[1]), np.nan)
        for rows, batch in self._batches(targets, feedback):
            weights = batch.weights(batch.solve(self.slope_cross_covariance, self._local_drift)[1])
            starts = np.arange(len(rows) + 1) * len(weights)
            entries = weights.T.ravel(), batch.rows.T.ravel(), starts
            result[rows] = sparse.csr_matrix(entries, (len(rows), len(values))) @ values
        return result.T

    def _batches_without_weights(
        self, targets: Targets, feedback: Feedback
    ) -> Iterator[tuple[Rows, Batch]]:
        """As `_batches`, but targets in tight groups share the work on their common neighbours."""
        is_left = np.ones(len(targets), bool)
        for span in chunks(len(targets), TARGETS_PER_SEARCH) if self._can_share else ():
            groups = self._finders[0].find_in_groups(targets.take(span))
            for shared in stacked_groups(self.system, groups) if groups else ():
                advance(feedback)
                rows, presence = span.start + shared.targets, np.ones((1, 1))
                is_left[rows] = False
                part = targets.take(rows)
                yield rows, Batch(self.system, part, shared.rows, presence, self.residuals, shared)
        left = np.flatnonzero(is_left)
        for rows, batch in self._batches(targets.take(left), feedback):
            yield left[rows], batch

    def _batches(self, targets: Targets, feedback: Feedback) -> Iterator[tuple[Rows, Batch]]:
        """Each batch, after the rows of its targets. One with too few neighbours is in none."""
        system, values = self.system, self.residuals
        for span in chunks(len(targets), TARGETS_PER_SEARCH):
            searched = targets.take(span)
            by_variable = [finder.find(searched) for finder in self._finders]
            for neighbours in merge_variables(by_variable, len(searched)):
                numbers_each = (len(neighbours.rows) + _USUAL_SIDES) ** 2
                batch_size = max(_SMALLEST_BATCH, _NUMBERS_PER_BATCH // numbers_each)
                for part in chunks(len(neighbours.targets), batch_size):
                    advance(feedback)
                    rows, presence = neighbours.rows[:, part], neighbours.presence[:, part]
                    served = span.start + neighbours.targets[part]
                    yield served, Batch(system, targets.take(served), rows, presence, values)
