"""Averages over polygons, with any point samples beside them, and their kriging system."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...base.arrays import Array, Flags, Rows, chunks
from ...base.feedback import Feedback
from ...base.lazy_scipy import blas, linalg, spatial
from ...base.messages import rounded
from ...covariance.kernel import Kernel
from ...covariance.model import VariogramModel
from ...data.samples import Samples
from ...geometry.grid import Grid
from ...geometry.points import KDTree
from ...kriging.system import typical_variance

# Added to K's diagonal, as a share of the variance: areas that add up to others make it singular.
_RIDGE = 1e-9
_PAIRS_AT_A_TIME = 50_000
# Points and polygons disagree if their mean difference exceeds both this number of its standard
# errors and the differences' standard deviation.
_STANDARD_ERRORS = 4.0
_FEWEST_TO_COMPARE = 5


@dataclass(frozen=True)
class Lattice:
    """The areas are those `cells` (n,) of a `grid`, each `fineness` cells of the map wide."""

    grid: Grid
    cells: Rows
    fineness: int


@dataclass(frozen=True)
class Areas:
    """n averages over areas. `samples` has the centre, the value and the mean drift of each.

    Each area is a set of `nodes` (p, 2) whose `shares` (p,) sum to 1; p differs between areas.
    Those that `point_flags` (n,) marks are point samples, with one node. They come last.
    """

    samples: Samples
    nodes: Sequence[Array]
    shares: Sequence[Array]
    point_flags: Flags | None = None
    lattice: Lattice | None = None

    @staticmethod
    def evenly(samples: Samples, nodes: Array, lattice: Lattice | None = None) -> Areas:
        """Areas whose `nodes` (n, p, 2) all have the same share."""
        shares = [np.full(nodes.shape[1], 1 / nodes.shape[1])] * len(nodes)
        return Areas(samples, list(nodes), shares, lattice=lattice)

    @property
    def is_point(self) -> Flags:
        """Which (n,) are point samples. The others are polygons."""
        return np.zeros(len(self.nodes), bool) if self.point_flags is None else self.point_flags

    @cached_property
    def area_of_node(self) -> Rows:
        """For each node as `points` lists them, the row of its area."""
        return np.repeat(np.arange(len(self.nodes)), list(map(len, self.shares)))

    @cached_property
    def polygon_nodes(self) -> KDTree:
        """A k-d tree of the polygons' nodes, in the samples' frame."""
        return spatial.cKDTree(self.points()[~self.is_point[self.area_of_node]])

    @cached_property
    def polygons_of_points(self) -> Rows:
        """`nearest_polygons` for the point samples."""
        return self.nearest_polygons(self.samples.layout.points[self.is_point])

    def nearest_polygons(self, points: Array) -> Rows:
        """The row (m,) of the polygon that has the node nearest to each of `points` (m, axes)."""
        return np.asarray(self.area_of_node[self.polygon_nodes.query(points)[1]])

    def with_points(self, points: Samples) -> Areas:
        """These polygons, and after them the `points`, which are in the same CRS."""
        count = len(self.samples) + len(points)
        samples = self.samples.with_rows(
            np.vstack([self.samples.coordinates, points.coordinates]),
            np.r_[self.samples.values, points.values],
            np.vstack([self.samples.drift, points.drift]),
            np.r_[self.samples.error_variance, points.error_variance],
        )
        nodes = [*self.nodes, *points.coordinates[:, None]]
        shares = [*self.shares, *np.ones((len(points), 1))]
        return Areas(samples, nodes, shares, np.arange(count) >= len(self.samples))

    def with_values(self, values: Array, error_variance: Array | None = None) -> Areas:
        """The same areas, with other `values` (n,)."""
        return replace(self, samples=self.samples.with_values(values, error_variance))

    def take(self, rows: Rows) -> Areas:
        """The areas at `rows`."""
        nodes, shares = [self.nodes[row] for row in rows], [self.shares[row] for row in rows]
        return Areas(self.samples.subset(rows), nodes, shares, self.is_point[rows])

    def points(self) -> Array:
        """The nodes of all areas in turn, in the samples' frame."""
        return self.samples.layout.frame.embed(np.vstack(self.nodes))

    def averaged(self, at_nodes: Array) -> Array:
        """The mean over each area, from (…, nodes) as `points` lists them to (…, n)."""
        starts = self.area_of_node.searchsorted(np.arange(len(self.nodes)))
        return np.add.reduceat(at_nodes * np.concatenate(self.shares), starts, axis=-1)


class AreaSystem:
    """Ordinary kriging with covariances averaged over the areas' nodes (Kyriakidis, 2004).

    It gives weights, which serve the values and each drift alike. With the symbols of
    core/kriging/system.py, let w = K⁻¹1 / 1ᵀK⁻¹1 be the weights of the mean. Then

        λ = P k + w        P = K⁻¹ − w 1ᵀK⁻¹

    The error of an area that is withheld is (P z)ᵢ / Pᵢᵢ, with the variance 1 / Pᵢᵢ (Dubrule,
    1983). The nugget averages out of an area, and belongs to the targets and the point samples.
    """

    def __init__(self, areas: Areas, model: VariogramModel) -> None:
        self._areas, self._kernel, points = areas, Kernel(model, areas.samples), areas.points()
        self._nodes = self._kernel.stretched(points)
        self._offsets = areas.averaged(self._kernel.offsets(points))
        noise = areas.samples.error_variance + _RIDGE * typical_variance(model, areas.samples)
        noise += self._kernel.nugget * areas.is_point
        # K (n, n).
        self.covariances: Array = areas.averaged(self._to_areas(points).T) + np.diag(noise)

    def to_targets(self, places: Array) -> tuple[Array, Array]:
        """k (m, n) and σ² (m,) of points at `places` (m, 2)."""
        layout, kernel = self._areas.samples.layout, self._kernel
        points, rows = layout.frame.embed(places), np.flatnonzero(self._areas.is_point)
        covariances = self._to_areas(points)
        if len(rows):
            # A target at a point sample shares its nugget.
            gaps, nearest = spatial.cKDTree(layout.points[rows]).query(points)
            covariances[np.arange(len(points)), rows[nearest]] += kernel.nugget * (
                gaps <= layout.tolerance
            )
        return covariances, kernel.sill + kernel.nugget + 2 * kernel.offsets(points)

    def _to_areas(self, points: Array) -> Array:
        """The covariances (m, n) between `points` (m, axes) and the means, without the nugget."""
        kernel, result = self._kernel, np.empty((len(points), len(self._offsets)))
        stretched = kernel.stretched(points)
        for rows in chunks(len(points), max(1, _PAIRS_AT_A_TIME // len(self._nodes[0]))):
            to_nodes = kernel.between([part[rows] for part in stretched], self._nodes)
            result[rows] = self._areas.averaged(to_nodes)
        return result + self._offsets + kernel.offsets(points)[:, None]


class Inverse:
    """The `precision` P (n, n) and the weights of an `AreaSystem` with these `covariances` K."""

    def __init__(self, covariances: Array) -> None:
        inverse = linalg.cho_solve(linalg.cho_factor(covariances), np.eye(len(covariances)))
        self._of_mean, self._mean_variance = inverse.sum(axis=1) / inverse.sum(), 1 / inverse.sum()
        self.precision: Array = inverse - np.outer(self._of_mean, inverse.sum(axis=1))

    def weights(self, covariances: Array, variances: Array) -> tuple[Array, Array]:
        """λ (m, n) and the kriging variance (m,), of targets with k (m, n) and σ² (m,)."""
        departures = blas.dgemm(1.0, self.precision, covariances.T).T
        explained = np.einsum("mn,mn->m", departures + 2 * self._of_mean, covariances)
        return departures + self._of_mean, (variances + self._mean_variance - explained).clip(0)


def warn_if_sources_disagree(areas: Areas, feedback: Feedback) -> None:
    """Warns if the points lie all above or all below their polygons, as in another unit."""
    values = areas.samples.values
    differences = values[areas.is_point] - values[areas.polygons_of_points]
    if len(differences) < _FEWEST_TO_COMPARE:
        return
    bias, spread = float(differences.mean()), float(differences.std(ddof=1))
    if abs(bias) > spread * max(1, _STANDARD_ERRORS / math.sqrt(len(differences))):
        feedback.warning(
            "The point samples differ from their polygons' averages by {bias} on average. Both "
            "are honoured, which leaves a spot at each point. Check that they are the same "
            "variable, in the same unit.",
            bias=rounded(bias),
        )
