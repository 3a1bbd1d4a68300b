"""The kriging equations: the samples' side, the targets' side, and what solving them gives.

For n samples and a mean with t terms, the weights λ (n,) and the Lagrange multipliers μ (t,) of
one target solve

    K λ + F μ = k
    Fᵀ λ      = f

K (n, n) holds the covariances between the samples, and k (n,) those to the target. F (n, t) holds
the terms of the mean at the samples, and f (t,) those at the target. With the values z (n,), the
estimate is λᵀz, and the kriging variance is σ² − λᵀk − μᵀf, where σ² is the target's variance.
Simple kriging has t = 0, and ordinary kriging t = 1 (Chilès and Delfiner, 2012).

The coefficients of classes and bands have a prior of precision P, and the second equation is then
Fᵀλ − P μ = f. The sum μᵀf that a back-transform needs has only the terms without a prior.

The solvers use these symbols throughout. See "Kriging" in docs/methods.md.
"""

from __future__ import annotations

import copy
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ..base.arrays import Array, ByRow, Flags, Rows, chunks
from ..base.feedback import Feedback
from ..covariance.kernel import Kernel
from ..covariance.model import VariogramModel
from ..data.samples import Samples
from ..links.transforms import NormalScore, Transform, is_identity, score_draws
from ..mean.design import Design
from .cells import CellAverages, coarse_sides
from .likelihood import level, mean_coefficients

# This bounds the memory of the lags between samples and the nodes of blocks.
_LAGS_AT_A_TIME = 200_000


class System:
    """The samples' side of the kriging equations, on the scale of the model.

    K is never stored here. A solver builds the part that it needs as
    K[i, j] = `covariances_between`(i, j) + `offsets`[i] + `offsets`[j], plus `noise` where i = j.
    Cokriging and area-to-point kriging supply other covariances to the same solvers.
    """

    # Whether every covariance is that of `model` between two points, so that a solver may infer
    # from the model's range alone which of them are 0.
    has_point_covariances = False
    # Whether the values are scores. Only their back-transform needs `Solution.lagrange`, so
    # without this a solver may leave its costlier terms out.
    is_transformed = False

    def __init__(
        self, samples: Samples, model: VariogramModel, design: Design, filter_nugget: bool
    ) -> None:
        layout = samples.layout
        self.samples, self.model, self.design = samples, model, design
        self.filter_nugget = filter_nugget
        self.kernel = Kernel(model, samples)
        self.kernel.require_estimated_mean(design.mean)
        # z (n,) is kept less a level, so that large values lose no digits.
        self.level = level(samples, design)
        self.values = samples.values - self.level
        # F (n, t).
        self.columns = design.columns(layout.points, samples.drift)
        # For each anisotropy in the model, the samples' coordinates in which it is isotropic.
        self.isotropic_points = self.kernel.stretched(layout.points)
        # (n,), and 0 if the model has a sill. Else they turn minus the variogram into a covariance.
        self.offsets = self.kernel.offsets(layout.points)
        # (n,): the variance that a sample shares with no other.
        self.noise = self.kernel.nugget + samples.error_variance
        # The nugget that a point target has as well, unless it is measurement error.
        self.target_nugget = 0.0 if filter_nugget else self.kernel.nugget
        # The variance that tolerances are shares of.
        self.typical_variance = typical_variance(model, samples)
        # The samples of each variable are searched separately.
        self.rows_by_variable: list[Rows] = [layout.order]
        # (n,): the variable of each sample, where 0 is that of the targets.
        self.variable: Rows = np.zeros(len(samples), np.intp)
        # D (n, draws), where scores are uncertain: D Dᵀ is their covariance about `values`.
        self.score_deviations: Array | None = None

    def use_transform(
        self, transform: Transform, samples: Samples, feedback: Feedback, is_bounded: bool = False
    ) -> None:
        """Tells the system that its first values are the scores of `samples` under `transform`.

        Censored values and tied normal scores are known only through draws. Their mean is then
        kriged, and their spread adds |Dᵀλ|² to the kriging variance.
        """
        self.is_transformed = is_bounded or not is_identity(transform)
        draws = score_draws(transform, samples)
        if draws is None:
            return
        mean, count = draws.mean(axis=1), draws.shape[1]
        self.values[: len(mean)] = mean - self.level
        self.score_deviations = np.zeros((len(self.values), count))
        self.score_deviations[: len(mean)] = (draws - mean[:, None]) / np.sqrt(count - 1)
        if isinstance(transform, NormalScore) and len(transform.spikes):
            feedback.note(
                "{count} samples share their value with many others. Their normal scores are "
                "inferred from their neighbours.",
                count=int(np.isin(samples.values, transform.spikes).sum()),
            )

    def with_design(self, design: Design) -> System:
        """The same equations, for a mean whose terms are the same but have another prior."""
        other = copy.copy(self)
        other.design = design
        other.columns = design.columns(self.samples.layout.points, self.samples.drift)
        return other

    def drawn_values(self, count: int) -> Array:
        """z (count, n): one of the draws of the scores after another, or else always the same."""
        deviations = self.score_deviations
        if deviations is None:
            return np.broadcast_to(self.values, (count, len(self.values)))
        draws = deviations.shape[1]
        return self.values + deviations.T[np.arange(count) % draws] * np.sqrt(draws - 1)

    @cached_property
    def cell_averages(self) -> CellAverages:
        """The corrections for blocks whose nodes lie far apart beside the model's ranges."""
        frame = self.samples.layout.frame
        return CellAverages(coarse_sides(self.model, frame.dimension), frame.straight_axes)

    def covariances_at_lags(self, kernel: Kernel, variable: int, lags: Array) -> Array:
        """The covariances (k,) between a target and a sample of `variable` at `lags` (k, axes)."""
        origin = kernel.stretched(np.zeros((1, kernel.axes)))
        return kernel.between(origin, kernel.stretched(lags))[0]

    def isotropic_points_of(self, rows: Rows | slice) -> list[Array]:
        """The `isotropic_points` of the samples at `rows`."""
        return [points[rows] for points in self.isotropic_points]

    def covariances_between(self, rows: Rows | slice, columns: Rows | slice) -> Array:
        """The block of K between two sets of samples, without the noise and the offsets."""
        return self.kernel.between(
            self.isotropic_points_of(rows), self.isotropic_points_of(columns)
        )

    def covariances_among(self, rows: Rows) -> Array:
        """`covariances_between` (b, k, k) each of b sets of samples `rows` (b, k) and itself."""
        return np.array([self.covariances_between(each, each) for each in rows])

    def covariances_to(self, targets: Targets, kernel: Kernel, rows: Rows | None = None) -> Array:
        """k under `kernel`, without the nugget and the offsets. A block's is its nodes' mean.

        The shape is (targets, samples). With `rows` (neighbours, targets), which lists the samples
        that each target uses, it is that of `rows`.
        """
        sample_points = self.isotropic_points
        if rows is not None:
            sample_points = [take_by_axis(points, rows) for points in sample_points]

        def covariances_at(points: Array) -> Array:
            target_points = kernel.stretched(points)
            if rows is None:
                return kernel.between(target_points, sample_points)
            return kernel.paired([part.T[:, None] for part in target_points], sample_points).T

        if targets.nodes is None or targets.shares is None:
            total = covariances_at(targets.points)
        else:
            total = covariances_at(targets.nodes[:, 0]) * targets.shares[:, :1]
            for node in range(1, targets.nodes.shape[1]):
                total += covariances_at(targets.nodes[:, node]) * targets.shares[:, node, None]
            if targets.cell_edges is not None:
                self._average_over_cells(total, targets, kernel, rows)
        return total if rows is None else total.T

    def _average_over_cells(
        self, covariances: Array, blocks: Targets, kernel: Kernel, rows: Rows | None
    ) -> None:
        """Turns `covariances` (blocks, samples) with the nodes into those with their cells."""
        nodes, shares, edges = map(np.asarray, (blocks.nodes, blocks.shares, blocks.cell_edges))
        points = self.samples.layout.points
        radius = np.linalg.norm(nodes - blocks.points[:, None], axis=2).max(axis=1)
        radius += self.cell_averages.reach(edges)
        sample_rows = np.arange(len(points))[None] if rows is None else rows.T
        distances = np.linalg.norm(points[sample_rows] - blocks.points[:, None], axis=2)
        is_near = distances < np.where(edges.any(axis=(1, 2)), radius, 0.0)[:, None]
        sample_rows = np.broadcast_to(sample_rows, is_near.shape)
        for variable in range(len(self.rows_by_variable)):
            near_blocks, slots = np.nonzero(is_near & (self.variable[sample_rows] == variable))
            for part in chunks(len(slots), max(1, _LAGS_AT_A_TIME // shares.shape[1])):
                block, slot = near_blocks[part], slots[part]
                covariances[block, slot] += self.cell_averages.to_points(
                    partial(self.covariances_at_lags, kernel, variable),
                    (variable, *map(tuple, kernel.terms)),
                    nodes[block],
                    shares[block],
                    edges[block],
                    points[sample_rows[block, slot]],
                )

    def variance_of(self, targets: Targets) -> Array:
        """σ² (m,): each target's variance before any sample is known, without the offsets."""
        if targets.block_variance is None:
            return np.full(len(targets), self.kernel.sill + self.target_nugget)
        return targets.block_variance.copy()

    def global_mean(self) -> tuple[Array, Array]:
        """The generalised least-squares coefficients (t,) of F, and their covariance (t, t)."""
        return mean_coefficients(self.samples, self.model, self.design)

    def slopes_of_offsets(self) -> Array:
        """What the offsets add to the covariance (t − 1,) of the global constant with the slopes.

        That is their own generalised least-squares slopes.
        """
        offsets = self.samples.with_values(self.offsets)
        return mean_coefficients(offsets, self.model, self.design)[0][1:]


class PointSystem(System):
    """The usual system: one variable, sampled at points."""

    has_point_covariances = True

    def covariances_among(self, rows: Rows) -> Array:
        """As in `System`, for all sets at once."""
        return self.kernel.among([take_by_axis(points, rows) for points in self.isotropic_points])


def take_by_axis(points: Array, rows: Rows) -> Array:
    """`points[rows]` with the coordinate axis first and contiguous: (axes, *rows.shape)."""
    axes = points.shape[1]
    axis = np.arange(axes).reshape((axes,) + (1,) * rows.ndim)
    return points.ravel().take(rows * axes + axis)


def typical_variance(model: VariogramModel, samples: Samples) -> float:
    """The total sill; or for a model without one, the variogram across the samples' extent."""
    if model.partial_sill is None:
        extent = samples.layout.diagonal or 1.0
        return float(model.variogram(np.array([extent]))[0])
    return model.nugget + model.partial_sill


@dataclass(frozen=True)
class Targets(ByRow):
    """The targets' side of the kriging equations, for m points or blocks."""

    # (m, axes), in the samples' frame. For a block, its centre.
    points: Array
    # f (m, t).
    columns: Array
    # (m,): the row of the sample at each target's place, or -1. The two share their nugget.
    collocated: Rows
    # (m,): the row of a sample that each target must not use.
    withheld: Rows | None = None
    # A block is the mean of its `nodes` (m, p, axes), weighted by `shares` (m, p) that sum to 1.
    nodes: Array | None = None
    shares: Array | None = None
    # (m,): the mean covariance between each block's nodes.
    block_variance: Array | None = None
    # (m, d, axes): the sides of the cell that each node stands for, as vectors. They are 0 in a
    # block whose nodes are close enough to stand for themselves.
    cell_edges: Array | None = None

    def __len__(self) -> int:
        return len(self.points)


@dataclass
class Solution(ByRow):
    """What a solver gives for m targets, on the scale of the model. Every array is (m,)."""

    # λᵀz, less the system's level. NaN where the search found too few samples.
    estimate: Array
    # The kriging variance.
    variance: Array
    # μᵀf, the covariance between the estimate and its error. The estimate's variance falls short of
    # the true value's by `variance + 2 * lagrange`. Without a sill, it is that for K = −γ.
    lagrange: Array
    # Where the neighbours could not determine the drift coefficients, so global ones stood in.
    borrowed: Flags

    @staticmethod
    def empty(count: int) -> Solution:
        """A solution in which no target has an estimate yet."""
        estimate, variance = np.full((2, count), np.nan)
        return Solution(estimate, variance, np.zeros(count), np.zeros(count, bool))

    @staticmethod
    def joined(parts: Sequence[Solution]) -> Solution:
        """One solution for the targets of all `parts` in turn."""
        return Solution(
            **{
                name: np.concatenate([vars(part)[name] for part in parts])
                for name in vars(parts[0])
            }
        )

    def fill(self, rows: Rows | Flags | slice, part: Solution) -> None:
        """Copies `part` into the targets at `rows`."""
        for name, column in vars(self).items():
            column[rows] = getattr(part, name)
