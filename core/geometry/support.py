"""The support of an estimate: points, or the nodes of blocks and polygons, with their drift."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, ByRow
from ..base.lazy_scipy import ndimage
from .frame import Frame, metres_per_degree

# A box in which less than this share has a value may owe that to rounding.
_LEAST_KNOWN_SHARE = 1e-3


@dataclass(frozen=True)
class Places(ByRow):
    """m targets in the samples' coordinates. NaN marks one that is masked or lacks its drift.

    Points have `coordinates` (m, d) and `drift` (m, q). Blocks are the means of p nodes, and have
    (m, p, d) and (m, p, q). Areas are blocks with `weights` (m, p): in a moving neighbourhood they
    use the neighbours of every node, where a block uses those of its centre. With
    `cell_sides` (m, d), in the coordinates' units, each node stands for a box of those sides.
    """

    coordinates: Array
    drift: Array
    weights: Array | None = None
    cell_sides: Array | None = None
    # (m,), where the samples have times.
    times: Array | None = None

    def __len__(self) -> int:
        return len(self.coordinates)

    @property
    def nodes_each(self) -> int:
        """p, which is 1 for points."""
        return int(self.coordinates.shape[1]) if self.coordinates.ndim == 3 else 1

    def nodes(self) -> Places:
        """The m × p nodes of blocks, as points. Those without weight are masked."""
        coordinates, count = self.coordinates, len(self) * self.nodes_each
        if self.weights is not None:
            coordinates = np.where(self.weights[..., None] > 0, coordinates, np.nan)
        points, drift = (each.reshape(count, each.shape[-1]) for each in (coordinates, self.drift))
        times = None if self.times is None else self.times.repeat(self.nodes_each)
        return Places(points, drift, times=times)

    def means(self, at_nodes: Array) -> Array:
        """Each block's mean (…, m) of values (…, m × p) at its `nodes`, passing over NaN."""
        values = at_nodes.reshape(*at_nodes.shape[:-1], len(self), self.nodes_each)
        shares = ~np.isnan(values) * (1.0 if self.weights is None else self.weights)
        sums, totals = (np.where(shares > 0, values, 0) * shares).sum(axis=-1), shares.sum(axis=-1)
        return np.asarray(sums / np.where(totals > 0, totals, np.nan))


def block_offsets(sides: tuple[float, ...], counts: tuple[int, ...]) -> Array:
    """The nodes that discretise a block, as offsets (nodes, dimension) from its centre.

    Each of the `sides` is cut into its count of equal parts, with a node in the middle of each
    part. Offsets have the sides' unit. See "Blocks and polygons" in docs/methods.md.
    """
    along_axes = [
        ((np.arange(count) + 0.5) / count - 0.5) * side for side, count in zip(sides, counts)
    ]
    return np.stack(np.meshgrid(*along_axes), axis=-1).reshape(-1, len(sides))


@dataclass(frozen=True)
class Nodes:
    """p points that stand for a polygon: `places` (p, 2), `shares` of its area, `drift` (p, q).

    Each stands for the polygon's part of a square whose side is `spacing`.
    """

    places: Array
    shares: Array
    drift: Array
    spacing: float = 0.0


def nodes_along(parts: Sequence[Array], count: int, ellipsoid: tuple[float, float] | None) -> Array:
    """The middles (count, 2) of equal steps along a line, whose `parts` have vertices (v, 2)."""
    starts = np.vstack([part[:-1] for part in parts])
    steps = np.vstack([np.diff(part, axis=0) for part in parts])
    lengths = np.linalg.norm(steps * coordinate_units(starts + steps / 2, ellipsoid), axis=1)
    ends, marks = lengths.cumsum(), (np.arange(count) + 0.5) / count * lengths.sum()
    rows = ends.searchsorted(marks)
    share = 1 - (ends[rows] - marks) / lengths[rows].clip(1e-300)
    return np.asarray(starts[rows] + share[:, None] * steps[rows])


def central_cell_sides(corners: Array, ellipsoid: tuple[float, float] | None) -> tuple[float, ...]:
    """The width and height of a cell, from a corner and the two next to it (3, 2)."""
    points = Frame.around(corners, ellipsoid).embed(corners)
    return tuple(np.linalg.norm(points[1:] - points[0], axis=1).tolist())


def block_nodes(centres: Array, offsets: Array, ellipsoid: tuple[float, float] | None) -> Array:
    """The nodes (m, p, d) round `centres` (m, d). On an `ellipsoid`, `offsets` are in metres."""
    return centres[:, None] + offsets / coordinate_units(centres, ellipsoid)[:, None]


def coordinate_units(centres: Array, ellipsoid: tuple[float, float] | None) -> Array:
    """The length (m, d) of a unit of each coordinate at `centres`: 1, or the metres in a degree."""
    units = np.ones_like(centres)
    if ellipsoid is not None:
        units[:, :2] = metres_per_degree(centres[:, 1], ellipsoid)
    return units


def block_drift(at_nodes: Array, round_nodes: Array, at_centres: Array) -> tuple[Array, Array]:
    """The drift to use at each node (m, p, q), and each block's mean (m, q).

    The mean is that of `round_nodes` (m, p, q), the means over the nodes' cells. The values
    `at_nodes` are shifted to it, and so keep the spread that a back-transform needs.
    A block has a drift only if its centre has. Nodes without one take the mean.
    """

    def known_mean(values: Array) -> Array:
        is_known = np.isfinite(values) & np.isfinite(at_centres)[:, None]
        counts, totals = is_known.sum(axis=1), np.where(is_known, values, 0.0).sum(axis=1)
        return np.where(counts, totals / counts.clip(1), at_centres)

    mean = known_mean(round_nodes)
    return mean[:, None] + np.nan_to_num(at_nodes - known_mean(at_nodes)[:, None]), mean


def slab_shares(levels: Array) -> Array:
    """The share (k,) of the ground that each of the `levels` (k,) stands for: half way to the next.

    The outermost reach as far outwards as inwards.
    """
    distinct, which, repeats = np.unique(levels, return_inverse=True, return_counts=True)
    slabs = np.gradient(distinct) if len(distinct) > 1 else np.ones(1)
    return np.asarray((slabs / repeats)[which] / slabs.sum())


def box_means(layers: Array, centres: Array, sides: Array) -> Array:
    """The means (m, k) of a raster's `layers` (rows, columns, k) over m boxes, passing over NaN.

    `centres` and `sides` are (m, 2), in rows and columns. A cell counts by its part in the box.
    """
    low, high = (centres - sides / 2).T, (centres + sides / 2).T
    corners = np.stack([high, low, [high[0], low[1]], [low[0], high[1]]], axis=1)

    def sums(layer: Array) -> Array:
        # The sum over all that lies before a place is bilinear within each cell.
        before = np.pad(layer.cumsum(axis=0, dtype=float).cumsum(axis=1), (1, 0))
        at_corners = ndimage.map_coordinates(before, corners, order=1, mode="nearest")
        return np.asarray(at_corners[0] + at_corners[1] - at_corners[2] - at_corners[3])

    means, is_known, areas = np.empty((len(centres), layers.shape[2])), np.zeros(0, bool), None
    for mean, layer in zip(means.T, layers.transpose(2, 0, 1)):
        if areas is None or not np.array_equal(is_known, np.isfinite(layer)):
            is_known = np.isfinite(layer)
            areas = sums(is_known)
            areas[areas < _LEAST_KNOWN_SHARE * sides.prod(axis=1)] = np.nan
        # Sums of differences keep more digits.
        level = layer[is_known][:1].sum()
        mean[:] = level + sums(np.where(is_known, layer - level, 0.0)) / areas
    return means


def gather_into_nodes(
    places: Array, areas: Array, drift: Array, corner: Array, size: float, most: int
) -> Nodes:
    """Merges a polygon's fine cells into at most `most` nodes, one for each square of a lattice.

    The cells have `places` (c, 2), `areas` (c,) and `drift` (c, q). The lattice starts at `corner`
    with squares of `size`, which grow until they are few enough. Cells without drift are left
    out, so that the shares then sum to less than 1.
    """
    has_drift = np.isfinite(drift).all(axis=1)
    places, areas, drift = places[has_drift], areas[has_drift], drift[has_drift]
    node = np.zeros(0, int)
    while len(places):
        square = np.floor((places - corner) / size)
        node = np.unique(square[:, 0] + 1j * square[:, 1], return_inverse=True)[1]
        if node.max() < most:
            break
        size *= 1.4
    node_areas = np.bincount(node, areas)
    columns = (*places.T, *drift.T)
    means = np.array([np.bincount(node, areas * column) / node_areas for column in columns]).T
    shares = node_areas / (node_areas.sum() or 1.0) * has_drift.mean()
    return Nodes(means[:, :2], shares, means[:, 2:], size if len(shares) > 1 else 0.0)
