"""Kriging under one linear model: a prepared system and its solver. A `Kriging` has one or more."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..base.arrays import Array, Flags, Rows, chunks
from ..base.feedback import Feedback, advance
from ..base.messages import Message, VariokrigeError
from ..base.threads import ordered_map
from ..covariance.model import VariogramModel
from ..data.barriers import measured
from ..data.drift_terms import DriftCurves, drift_summary
from ..data.samples import LARGEST_NUMBER, Samples
from ..geometry.support import Places
from ..links.back_transform import NuggetAveraged
from ..links.bounds import Bounds
from ..links.cycle import Cycle
from ..links.transforms import NormalScore, Transform, is_identity
from ..mean.design import Coefficient, Design, Trend, varies
from .blocks import as_blocks, coarse_cell_edges, krige_areas_by_node
from .prediction import Prediction, back_transformed, joined
from .search import Search, describe_search, resolve_search, round_barriers
from .solvers.all_samples import AllSamples
from .solvers.local import LocalSolver, Solver
from .solvers.nearest import Nearest
from .solvers.patches import Patches
from .stability import stabilised
from .system import PointSystem, Solution, System, Targets, typical_variance
from .transformed_blocks import TransformedBlocks
from .zeros import before_the_cut, wet_share

# Targets are predicted this many nodes at a time, which bounds the memory of each thread.
_NODES_AT_A_TIME = 16_384


@dataclass(frozen=True)
class KrigingOptions:
    """All that defines a kriging beside its samples and model. See `Kriging` for each."""

    trend: Trend = "constant"
    mean: float | None = None
    transform: Transform = field(default_factory=Transform)
    search: Search = field(default_factory=Search)
    filter_nugget: bool = False
    bounds: Bounds = field(default_factory=Bounds)
    cycle: Cycle | None = None
    # For samples with times: the period of a swing in their mean.
    season: float | None = None
    curves: DriftCurves | None = None

    def scores(self, samples: Samples) -> Samples:
        """The `samples` on the scale of the model, with what their mean needs to know."""
        scores = self.transform.apply(samples)
        return scores.changed(curves=self.curves) if self.curves else scores

    @property
    def back_transform(self) -> Transform:
        """What turns scores into values: the transform, within the bounds."""
        return self.bounds.around(self.transform)


@dataclass(frozen=True)
class KrigingEngine:
    """A kriging system with its solver. Get one from `prepare_kriging`.

    `samples` are in the data's units, and those of `system` on the scale of the model. `model`
    has any nugget that the equations needed, and the search in `options` is never "automatic".
    `design` has the terms of the mean; in cokriging, the system's design has more. With
    `is_certain` the samples lie exactly on their mean, so every variance is 0.
    """

    samples: Samples
    model: VariogramModel
    options: KrigingOptions
    design: Design
    system: System
    solver: Solver
    is_certain: bool = False

    @property
    def uses_threads(self) -> bool:
        """Whether tiles gain from threads."""
        return self.solver.uses_threads

    @property
    def nugget(self) -> float:
        """That of the scores in its predictions."""
        return self.model.nugget / wet_share(self.options.transform)

    @property
    def coefficients(self) -> tuple[Coefficient, ...]:
        """The generalised least-squares terms of the mean, over all samples."""
        estimates, covariance = self.solver.coefficients()
        terms = self.system.design.coefficients(estimates, covariance * (not self.is_certain))
        return terms[: len(self.design.terms)]

    def predict(self, places: Places, feedback: Feedback, with_variance: bool = True) -> Prediction:
        """Estimates in the data's units for any number of targets, on threads and with progress."""
        spans = chunks(len(places), max(1, _NODES_AT_A_TIME // places.nodes_each)) or [slice(0, 0)]
        work = partial(self.predict_at_once, feedback=feedback, with_variance=with_variance)
        threads = feedback.threads if self.solver.uses_threads else 1
        parts = []
        for part in ordered_map(work, map(places.take, spans), threads):
            parts.append(part)
            advance(feedback, len(parts) / len(spans))
        return joined(parts)

    def predict_at_once(
        self, places: Places, feedback: Feedback, with_variance: bool = True
    ) -> Prediction:
        """Estimates in the data's units for one tile of targets, in the calling thread."""
        usable, targets, nodes = self.usable_targets(places)
        if targets.shares is not None and self.system.is_transformed:
            is_area = places.weights is not None
            kriging = TransformedBlocks(
                self.solver,
                self.options.back_transform,
                self.nugget,
                self.options.search,
                partial(self.on_model_scale, lacks_nugget=True),
                2 * isinstance(self.options.transform, NormalScore) / len(self.samples),
            )
            return kriging.predict(usable, targets, nodes, is_area, feedback)
        solution = Solution.empty(len(usable))
        if places.weights is not None and isinstance(self.solver, LocalSolver):
            solution.fill(usable, krige_areas_by_node(self.solver, nodes, targets, feedback))
        else:
            needs_variance = with_variance or self.system.is_transformed
            solution.fill(usable, self.solver.solve(targets, needs_variance, feedback))
        rows, sample_rows = self.exact_targets(targets)
        rows = np.flatnonzero(usable)[rows]
        served = np.isfinite(solution.estimate[rows])
        rows, sample_rows = rows[served], sample_rows[served]
        solution.variance[rows] = solution.lagrange[rows] = 0.0
        prediction = self.in_data_units(solution)
        prediction.estimate[rows] = self.samples.values[sample_rows]
        if not with_variance:
            prediction.variance[:] = np.nan
        return prediction

    def usable_targets(self, places: Places) -> tuple[Flags, Targets, Targets]:
        """Which of the m places have coordinates and drift, those as targets, and their nodes.

        For points, the nodes are the targets. For blocks, they list each block's nodes in turn.
        """
        coordinates, drift = places.coordinates, places.drift
        numbers = np.concatenate([coordinates, drift], axis=-1)
        known = (np.abs(numbers) < LARGEST_NUMBER).all(axis=-1)
        if detours := self.samples.layout.detours:
            known[known] = detours.reaches(coordinates[known])
        if known.ndim == 1:
            targets = self.point_targets(coordinates[known], drift[known])
            return known, targets, targets
        shares = known * (1.0 if places.weights is None else places.weights)
        usable = shares.any(axis=1)
        # A node without a share may lack coordinates, so it is moved onto one that has a share.
        stand_in = np.where(shares > 0, np.arange(shares.shape[1]), shares.argmax(axis=1)[:, None])
        picked = np.repeat(np.flatnonzero(usable), shares.shape[1]), stand_in[usable].ravel()
        nodes = self.point_targets(coordinates[picked], drift[picked])
        shares = shares[usable] / shares[usable].sum(axis=1, keepdims=True)
        edges = None
        if places.cell_sides is not None:
            centres = np.einsum(
                "ij,ijk->ik",
                shares,
                coordinates[picked].reshape(*shares.shape, coordinates.shape[2]),
            )
            edges = coarse_cell_edges(self.system, centres, places.cell_sides[usable])
        return usable, as_blocks(self.system, nodes, shares, edges), nodes

    def point_targets(self, coordinates: Array, drift: Array) -> Targets:
        """Finite `coordinates` (m, d) and `drift` (m, q), as the system needs them."""
        layout, system_layout = self.samples.layout, self.system.samples.layout
        points = system_layout.frame.embed(coordinates)
        collocated = np.full(len(points), -1)
        if not self.system.filter_nugget:
            # Where several samples share a place, their nugget can only be measurement error.
            own = points if layout is system_layout else layout.frame.embed(coordinates)
            collocated = layout.lone_samples_at(own)
            alone = collocated >= 0
            points[alone] = system_layout.points[collocated[alone]]
        # In cokriging, further drift columns hold the other variables' means: 0 for a target.
        drift = np.pad(drift, [(0, 0), (0, self.system.samples.drift.shape[1] - drift.shape[1])])
        return Targets(points, self.system.design.columns(points, drift), collocated)

    def exact_targets(self, targets: Targets) -> tuple[Rows, Rows]:
        """The rows of the targets at which kriging returns a sample's value, and of those samples.

        Such a target has the sample's place and drift, and the sample was measured without error.
        """
        rows = np.flatnonzero(targets.collocated >= 0)
        sample_rows = targets.collocated[rows]
        differences = np.abs(targets.columns[rows] - self.system.columns[sample_rows])
        exact = np.asarray((differences < 1e-9).all(axis=1))
        exact &= self.system.samples.error_variance[sample_rows] == 0
        if self.samples.readings and self.samples.readings.are_levelled:
            exact[:] = False
        if len(rows):
            exact &= ~self.samples.is_censored[sample_rows]
        return rows[exact], sample_rows[exact]

    def on_model_scale(self, solution: Solution, lacks_nugget: bool = False) -> Solution:
        """A solver's result as scores: with the system's level added, and no variance below 0."""
        is_uncertain = not self.is_certain
        scores = replace(
            solution,
            estimate=solution.estimate + self.system.level,
            variance=solution.variance.clip(0) * is_uncertain,
            lagrange=solution.lagrange * is_uncertain,
        )
        nugget = self.model.nugget if lacks_nugget or self.system.filter_nugget else 0.0
        return before_the_cut(scores, self.options.transform, nugget)

    def in_data_units(self, solution: Solution) -> Prediction:
        """A solver's result for points, back-transformed."""
        transform, system = self.options.back_transform, self.system
        if system.filter_nugget and self.model.nugget and not is_identity(transform):
            transform = NuggetAveraged(transform, self.nugget)
        return back_transformed(self.on_model_scale(solution), transform)


def prepare_kriging(
    samples: Samples, model: VariogramModel, options: KrigingOptions, feedback: Feedback
) -> KrigingEngine:
    """Builds the system for `samples` in the data's units, and factorises or indexes it."""
    scaled = options.scores(samples)
    search = resolve_search(options.search, len(samples), feedback)
    options = replace(options, search=round_barriers(search, samples))
    design = Design(scaled, options.trend, feedback, options.mean)
    is_certain = typical_variance(model, scaled) == 0
    if is_certain and varies(scaled, design):
        raise VariokrigeError(
            "The model is 0 at every distance, but the values vary. Give a sill above 0."
        )
    if is_certain:
        # Any model gives the same estimate from samples that lie exactly on their mean.
        solvable = model.with_added_nugget(1.0)
    else:
        model = solvable = stabilised(scaled, model, design, feedback)
    advance(feedback)
    system = PointSystem(scaled, solvable, design, options.filter_nugget)
    system.use_transform(options.transform, samples, feedback, bool(options.bounds))
    solver = make_solver(system, options.search, feedback)
    return KrigingEngine(samples, model, options, design, system, solver, is_certain)


def make_solver(system: System, search: Search, feedback: Feedback) -> Solver:
    """The solver for a search that `resolve_search` has settled."""
    if search.method == "all":
        return AllSamples(system, feedback)
    if search.method == "patches":
        return Patches(system, search, feedback)
    return Nearest(system, search, feedback)


def require_sill(kriging: KrigingEngine, purpose: Message) -> None:
    if not kriging.system.kernel.bounded:
        raise VariokrigeError(
            "Under a model without a sill, values wander without limit, so {what} has no meaning. "
            "Use a family such as spherical or exponential.",
            what=purpose,
        )


def describe_kriging(kriging: KrigingEngine, with_transform: bool = True) -> Message:
    """A sentence that names the kind of kriging and its search."""
    search = describe_search(kriging.options.search, len(measured(kriging.samples)))
    return Message(
        "{kind}, from {search}.", kind=kind_of_kriging(kriging, with_transform), search=search
    )


def kind_of_kriging(kriging: KrigingEngine, with_transform: bool = True) -> Message:
    """The name of the kind: simple, ordinary, universal or external drift, and any transform."""
    design = kriging.design
    kind = Message("Ordinary kriging")
    if design.mean is not None:
        kind = Message("Simple kriging with mean {mean}", mean=design.mean)
    elif design.trend == "linear":
        kind = Message("Universal kriging with a linear trend")
    elif design.trend == "quadratic":
        kind = Message("Universal kriging with a quadratic trend")
    if design.drift_names:
        names = drift_summary(design.drift_terms)
        kind = (
            Message("Kriging with external drift ({names})", names=names)
            if design.trend == "constant"
            else Message("{kind} and external drift ({names})", kind=kind, names=names)
        )
    if with_transform and not is_identity(kriging.options.transform):
        kind = Message(
            "{kind} after the transform {name}", kind=kind, name=kriging.options.transform
        )
    return kind
