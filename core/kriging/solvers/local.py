"""What the solvers share that krige each target from only some of the samples."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple, Union

import numpy as np

from ...base.arrays import Array, chunks
from ...base.feedback import Feedback, advance
from ...base.threads import ordered_map
from ..likelihood import mean_weights
from ..system import Solution, System, Targets
from .all_samples import AllSamples

TARGETS_PER_SEARCH = 16_384


class AreaWeights(NamedTuple):
    """The means, over the nodes of one area, of what each node's own neighbours give."""

    # NaN if a node has too few neighbours.
    estimate: float
    # λ (n,).
    weights: Array
    # FᵀK⁻¹k (t,): the terms of the mean that the weights of simple kriging reproduce.
    simple_terms: Array


class LocalSolver(ABC):
    """A `Solver` that kriges the residuals from the global slopes, with a local constant.

    Slopes are the coefficients of trend and drift, and the global ones come from all samples.
    """

    # Whether tiles gain from Python's threads. If not, BLAS is already using the cores.
    uses_threads = True

    def __init__(self, system: System) -> None:
        self.system = system
        # (t − 1,).
        self.slopes: Array = np.zeros(0)
        # (t − 1, t): the covariance of the slopes with all the coefficients.
        self.slope_cross_covariance: Array = np.zeros((0, system.design.size))
        if system.design.size > 1:
            estimates, covariance = self.coefficients()
            self.slopes = estimates[1:]
            self.slope_cross_covariance = covariance[1:].copy()
            if system.is_transformed and not system.kernel.bounded:
                self.slope_cross_covariance[:, 0] -= system.slopes_of_offsets()
        # (n,): the values less the global slopes' part.
        self.residuals = system.values - self.global_drift(system.columns)

    @abstractmethod
    def solve(self, targets: Targets, with_variance: bool, feedback: Feedback) -> Solution:
        """The estimate and the kriging variance of each target."""

    @abstractmethod
    def solve_area(self, nodes: Targets, shares: Array, feedback: Feedback) -> AreaWeights:
        """Kriges p `nodes`, and averages the results by their `shares` (p,)."""

    def weights(self, targets: Targets, feedback: Feedback) -> Array:
        """λ (targets, samples) of a few targets. It weighs the residuals from the global slopes."""
        each = (targets.take(rows) for rows in chunks(len(targets), 1))
        return np.array([self.solve_area(target, np.ones(1), feedback).weights for target in each])

    def coefficients(self) -> tuple[Array, Array]:
        """The generalised least-squares coefficients (t,) of all samples, and their covariance."""
        return self._global_mean

    @cached_property
    def _global_mean(self) -> tuple[Array, Array]:
        return self.system.global_mean()

    def leave_one_out(self, feedback: Feedback) -> Solution:
        """Each sample's true value as kriged from its neighbours. The global slopes are kept."""
        layout, count = self.system.samples.layout, len(self.system.values)
        targets = Targets(
            layout.points,
            self.system.columns,
            collocated=np.full(count, -1),
            withheld=np.arange(count),
        )
        result, spans = Solution.empty(count), chunks(count, TARGETS_PER_SEARCH)
        # By place, so that neighbouring targets share their samples.
        parts = [layout.order[span] for span in spans]
        solutions = ordered_map(
            lambda rows: self.solve(targets.take(rows), True, feedback), parts, feedback.threads
        )
        for span, rows, solution in zip(spans, parts, solutions):
            result.fill(rows, solution)
            advance(feedback, span.stop / count)
        return result

    def estimator(self, values: Array) -> Callable[[Targets, Feedback], Array]:
        """A function to krige each column of `values` (samples, sets), giving (sets, targets).

        Each set has its own global slopes, so that in a simulation they err with the field.
        """
        system, slopes = self.system, np.zeros((0, values.shape[1]))
        if system.design.size > 1:
            slope_weights = mean_weights(system.samples, system.model, system.design)[1:]
            slopes = np.einsum("ij,jk->ik", slope_weights, values)
        trend = np.einsum("ij,jk->ik", system.columns[:, 1:], slopes)
        residuals = np.subtract(values, trend, order="C")

        def estimate(targets: Targets, feedback: Feedback) -> Array:
            kriged = self._kriged(residuals, targets, feedback)
            if len(slopes):
                kriged += np.einsum("ij,jk->ki", targets.columns[:, 1:], slopes)
            return kriged

        return estimate

    @abstractmethod
    def _kriged(self, values: Array, targets: Targets, feedback: Feedback) -> Array:
        """λᵀ `values` (sets, targets), for `values` (samples, sets); NaN without neighbours."""

    def global_drift(self, columns: Array) -> Array:
        """The global slopes' part of the mean, for each row of `columns` (m, t)."""
        return np.einsum("ij,j->i", columns[:, 1:], self.slopes)


# Both solve one `System` for any targets, with estimates less the system's level.
Solver = Union[AllSamples, LocalSolver]
