"""Cokriging: the same system, with covariances that depend on the pair of variables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..design import Coefficient, Design
from ..feedback import Feedback
from ..fitting.joint import JointLikelihood
from ..messages import Message
from ..models.coregionalization import CoKernel, Coregionalization
from ..models.kernel import Kernel
from ..samples import Samples
from ..transforms import Transform
from ..variables import Stack, stacked
from .predictor import Kriging, make_solver
from .search import Search, describe_search, resolve_search
from .stability import stabilised
from .system import System, Targets


class CoSystem(System):
    kernel: CoKernel

    def __init__(self, stack: Stack, model: Coregionalization, filter_nugget: bool) -> None:
        super().__init__(stack.samples, model.model(0, 0), stack.design, filter_nugget)
        self._stack, self._joint = stack, model
        self.kernel = CoKernel(model, stack.samples)
        self.places = [*self.kernel.stretched(stack.samples._points)[:-1], stack.variable[:, None]]
        self.noise = model.sills[0].diagonal()[stack.variable] + stack.samples.error_variance
        order = stack.samples._order
        self.variables = [order[stack.variable[order] == own] for own in np.unique(stack.variable)]

    def towards(self, targets: Targets, kernel: Kernel, rows: Array | None = None) -> Array:
        if self.filter_nugget or targets.nodes is not None:
            kernel = self.kernel.without_nugget()
        return super().towards(targets, kernel, rows)

    def global_mean(self) -> tuple[Array, Array]:
        result = JointLikelihood(self._stack, self._joint.terms).evaluate(self._joint.sills)
        return result.estimates + self.level * np.eye(self.design.size, 1)[:, 0], result.covariance


class Cokriging(Kriging):
    """`secondaries` are on the scale of the model, and each gets its own mean and trend.

    With a known `mean`, theirs are taken as known too: the averages of their values.
    """

    def __init__(
        self,
        samples: Samples,
        secondaries: Sequence[Samples],
        model: Coregionalization,
        trend: str,
        mean: float | None,
        transform: Transform,
        search: Search,
        filter_nugget: bool,
        feedback: Feedback,
    ) -> None:
        self.samples, self._transform, self._certain = samples, transform, False
        variables = [transform.apply(samples), *secondaries]
        self.search = resolve_search(search, sum(map(len, variables)), feedback)
        self._design = Design(variables[0], trend, feedback, mean)
        sills = model.sills.copy()
        for index, own in enumerate(variables):
            design = Design(own, trend, feedback)
            sills[0, index, index] = stabilised(
                own, model.model(index, index), design, feedback
            ).nugget
        self.joint = replace(model, sills=sills)
        self.model = self.joint.model(0, 0)
        # On one scale, the variables can share a search's rules for fading and for local means.
        totals = sills.sum(axis=0).diagonal()
        factors = np.sqrt(totals[0] / totals)
        scaled = replace(model, sills=sills * factors * factors[:, None])
        self._system = CoSystem(stacked(variables, factors, trend, mean), scaled, filter_nugget)
        self._solver = make_solver(self._system, self.search, feedback)

    @property
    def coefficients(self) -> tuple[Coefficient, ...]:
        found = self._system.design.coefficients(*self._solver.coefficients())
        return found[: len(self._design.terms)]

    def _description(self) -> Message:
        return Message(
            "{kind}, as cokriging, from {search}.",
            kind=self._kind(),
            search=describe_search(self.search, len(self._system.values)),
        )

    def _targets(self, coordinates: Array, drift: Array) -> Targets:
        others = self._system.samples.drift.shape[1] - drift.shape[1]
        return super()._targets(coordinates, np.hstack([drift, np.zeros((len(drift), others))]))
