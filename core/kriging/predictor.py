"""Kriging: the one public entry to both solvers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Array, as_columns, chunks
from ..design import Coefficient, Design
from ..feedback import Feedback, advance
from ..fitting.likelihood import varies
from ..messages import Message, VariokrigeError
from ..models.model import VariogramModel
from ..parallel import ordered_map
from ..samples import LARGEST_NUMBER, Samples
from ..transforms import Transform
from .all_samples import AllSamples
from .blocks import as_blocks, from_all_nodes, in_data_units
from .nearest import Nearest
from .prediction import Prediction, back_transformed, joined
from .remote import remote_map
from .search import Search, describe_search, resolve_search
from .stability import stabilised
from .system import Solution, System, Targets, typical_variance

_PIECE = 16_384


class Kriging:
    """Simple kriging with a `mean`; else ordinary, universal or external-drift kriging.

    `trend` is "constant", "linear" or "quadratic", and the drift is the samples' own. With
    `filter_nugget` the nugget is measurement error, so the map no longer passes through the
    samples. With a `transform`, the model and `mean` are on its scale, while samples and results
    are in the data's units. `model` may gain a small nugget if the equations need one.
    """

    def __init__(
        self,
        samples: Samples,
        model: VariogramModel,
        *,
        trend: str = "constant",
        mean: float | None = None,
        transform: Transform | None = None,
        search: Search | None = None,
        filter_nugget: bool = False,
        feedback: Feedback | None = None,
    ) -> None:
        feedback = feedback or Feedback()
        self.samples = samples
        self._transform = transform or Transform()
        samples = self._transform.apply(samples)
        self.search = resolve_search(search or Search(), len(samples), feedback)
        self._design = Design(samples, trend, feedback, mean)
        self._certain = typical_variance(model, samples) == 0
        if self._certain and varies(samples, self._design):
            raise VariokrigeError(
                "The model is 0 at every distance, but the values vary. Give a sill above 0."
            )
        if self._certain:
            # Any model gives the same estimate from samples that lie exactly on their mean.
            self.model, solvable = model, model._with_added_nugget(1.0)
        else:
            self.model = solvable = stabilised(samples, model, self._design, feedback)
        advance(feedback)
        self._system = System(samples, solvable, self._design, filter_nugget)
        self._solver = make_solver(self._system, self.search, feedback)

    @property
    def coefficients(self) -> tuple[Coefficient, ...]:
        """The generalised least-squares mean, trend and drift coefficients over all samples."""
        estimates, covariance = self._solver.coefficients()
        return self._design.coefficients(estimates, covariance * (not self._certain))

    def predict(
        self,
        coordinates: Any,
        drift: Any = None,
        *,
        weights: Any = None,
        variance: bool = True,
        feedback: Feedback | None = None,
    ) -> Prediction:
        """Estimates at `coordinates` (m, d), where the drift variables are `drift` (m, q).

        With `coordinates` (m, p, d) and `drift` (m, p, q), each target is a block: the mean over
        its p nodes. With `weights` (m, p) it is an area, which uses the neighbours of every node.
        """
        feedback = feedback or Feedback()
        given = self._checked(coordinates, drift, weights)
        size = max(1, _PIECE // (given[0].shape[1] if given[0].ndim == 3 else 1))
        spans = chunks(len(given[0]), size) or [slice(0, 0)]
        pieces = (tuple(part[span] for part in given) for span in spans)
        parts = []
        for part in self.predict_tiles(pieces, variance=variance, feedback=feedback):
            parts.append(part)
            advance(feedback, len(parts) / len(spans))
        return joined(parts)

    def predict_tiles(
        self,
        tiles: Iterable[tuple[Any, ...]],
        *,
        variance: bool = True,
        executor: Executor | None = None,
        tiles_ahead: int = 16,
        feedback: Feedback | None = None,
    ) -> Iterator[Prediction]:
        """A prediction for each (coordinates, drift) in turn, with only a few tiles in memory.

        They run on threads, or on `executor` with `tiles_ahead` of them submitted at a time.
        """
        feedback = feedback or Feedback()
        if executor is not None:
            work = partial(self._predict_tile, variance, Feedback())
            return remote_map(work, _until_cancelled(tiles, feedback), executor, tiles_ahead)
        threads = feedback.threads if self._solver.uses_threads else 1
        return ordered_map(partial(self._predict_tile, variance, feedback), tiles, threads)

    def _description(self) -> Message:
        search = describe_search(self.search, len(self.samples))
        return Message("{kind}, from {search}.", kind=self._kind(), search=search)

    def _kind(self) -> Message:
        design = self._design
        kind = Message("Ordinary kriging")
        if design.mean is not None:
            kind = Message("Simple kriging with mean {mean}", mean=design.mean)
        elif design.trend == "linear":
            kind = Message("Universal kriging with a linear trend")
        elif design.trend == "quadratic":
            kind = Message("Universal kriging with a quadratic trend")
        if design.drift_names:
            names = ", ".join(design.drift_names)
            kind = (
                Message("Kriging with external drift ({names})", names=names)
                if design.trend == "constant"
                else Message("{kind} and external drift ({names})", kind=kind, names=names)
            )
        if str(self._transform) != "none":
            kind = Message("{kind} after the transform {name}", kind=kind, name=self._transform)
        return kind

    def _on(self, samples: Samples, model: VariogramModel, feedback: Feedback) -> Kriging:
        """The same kriging of a part of the samples, for predicting the others."""
        return Kriging(
            samples,
            model,
            trend=self._design.trend,
            mean=self._design.mean,
            transform=self._transform,
            search=self.search,
            # A repeated measurement does not share the nugget of the one that was kept.
            filter_nugget=True,
            feedback=feedback,
        )

    def _leave_one_out(self, feedback: Feedback) -> Prediction:
        return self._finished(self._solver.leave_one_out(feedback))

    def _checked(self, coordinates: Any, drift: Any, weights: Any = None) -> tuple[Array, ...]:
        coordinates = as_columns(coordinates, "target coordinates", stacked=True)
        shape = coordinates.shape[:-1]
        drift = np.empty((*shape, 0)) if drift is None else as_columns(drift, "drift values", True)
        expected = self.samples.coordinates.shape[1], self.samples.drift.shape[1]
        if (coordinates.shape[-1], drift.shape[-1]) != expected or drift.shape[:-1] != shape:
            raise VariokrigeError(
                "Like the samples, each target needs {axes} coordinates and {drifts} drift "
                "values. Give one row of each for every target.",
                axes=expected[0],
                drifts=expected[1],
            )
        if weights is None:
            return coordinates, drift
        weights = as_columns(weights, "weights")
        if weights.shape != shape or not (weights >= 0).all():
            raise VariokrigeError("Give a weight of 0 or more for each node of each block.")
        return coordinates, drift, weights

    def _usable_targets(self, tile: tuple[Any, ...]) -> tuple[Array, Targets, Targets]:
        """Which targets have coordinates and drift, those targets, and their nodes as points."""
        coordinates, drift, *weights = self._checked(*tile)
        known = (np.abs(np.concatenate([coordinates, drift], axis=-1)) < LARGEST_NUMBER).all(
            axis=-1
        )
        if known.ndim == 1:
            targets = self._targets(coordinates[known], drift[known])
            return known, targets, targets
        shares = known * (weights[0] if weights else 1.0)
        usable = shares.any(axis=1)
        # A node without a share stands where one with a share does.
        stand_in = np.where(shares > 0, np.arange(shares.shape[1]), shares.argmax(axis=1)[:, None])
        picked = np.repeat(np.flatnonzero(usable), shares.shape[1]), stand_in[usable].ravel()
        nodes = self._targets(coordinates[picked], drift[picked])
        shares = shares[usable] / shares[usable].sum(axis=1, keepdims=True)
        return usable, as_blocks(self._system, nodes, shares), nodes

    def _predict_tile(
        self, variance: bool, feedback: Feedback, tile: tuple[Any, ...]
    ) -> Prediction:
        usable, targets, nodes = self._usable_targets(tile)
        is_transformed = str(self._transform) != "none"
        solution = Solution.empty(len(usable))
        if len(tile) > 2 and isinstance(self._solver, Nearest):
            solution.fill(usable, from_all_nodes(self._solver, nodes, targets, feedback))
        else:
            solution.fill(usable, self._solver.solve(targets, variance or is_transformed, feedback))
        if targets.shares is not None and is_transformed:
            at_nodes = self._finished(self._solver.solve(nodes, True, feedback))
            shares = np.zeros((len(usable), targets.shares.shape[1]))
            estimates = shares.copy()
            shares[usable] = targets.shares
            estimates[usable] = at_nodes.estimate.reshape(targets.shares.shape)
            return in_data_units(self._scores(solution), estimates, shares, self._transform)
        rows, twins = self._exact_targets(targets)
        rows = np.flatnonzero(usable)[rows]
        served = np.isfinite(solution.estimate[rows])
        rows, twins = rows[served], twins[served]
        solution.variance[rows] = solution.lagrange[rows] = 0.0
        prediction = self._finished(solution)
        prediction.estimate[rows] = self.samples.values[twins]
        if not variance:
            prediction.variance[:] = np.nan
        return prediction

    def _targets(self, coordinates: Array, drift: Array) -> Targets:
        samples, stacked = self.samples, self._system.samples
        points = stacked._frame.embed(coordinates)
        twin = np.full(len(points), -1)
        if not self._system.filter_nugget:
            gaps, rows = samples._tree.query(
                samples._frame.embed(coordinates), 2, distance_upper_bound=samples._tolerance
            )
            # Where several samples share a place, their nugget can only be measurement error.
            alone = np.isfinite(gaps[:, 0]) & np.isinf(gaps[:, 1])
            twin[alone] = rows[alone, 0]
            points[alone] = stacked._points[twin[alone]]
        return Targets(points, self._system.design.columns(points, drift), twin)

    def _exact_targets(self, targets: Targets) -> tuple[Array, Array]:
        """The targets that are a sample over again, and those samples."""
        rows = np.flatnonzero(targets.twin >= 0)
        twins = targets.twin[rows]
        same = (np.abs(targets.columns[rows] - self._system.columns[twins]) < 1e-9).all(axis=1)
        same &= self._system.samples.error_variance[twins] == 0
        return rows[same], twins[same]

    def _finished(self, solution: Solution) -> Prediction:
        return back_transformed(self._scores(solution), self._transform)

    def _scores(self, solution: Solution) -> Solution:
        uncertain = not self._certain
        return replace(
            solution,
            estimate=solution.estimate + self._system.level,
            # Rounding can leave a variance a hair below 0.
            variance=solution.variance.clip(0) * uncertain,
            # Without a sill the values have no variance for the estimate's to fall short of.
            lagrange=solution.lagrange * (uncertain and self._system.kernel.bounded),
        )


def make_solver(system: System, search: Search, feedback: Feedback) -> AllSamples | Nearest:
    return (
        AllSamples(system, feedback)
        if search.method == "all"
        else Nearest(system, search, feedback)
    )


def _until_cancelled(tiles: Iterable[Any], feedback: Feedback) -> Iterator[Any]:
    for tile in tiles:
        advance(feedback)
        yield tile
