"""The footprint of a survey: the ground that its samples stand for, in a plane.

It is the samples' Delaunay triangulation, less the triangles that can be reached from outside
across long sides only, and widened by a margin. So it follows a corridor or a field's shape, and
keeps the gaps among the samples. What is long follows from the samples' own spacing.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.lazy_scipy import csgraph, sparse, spatial
from .points import connected_components, thinned

_MOST_POINTS = 30_000
# A side is long from this many spacings on. The survey's outline does not cross such a bay.
_LONG_SIDE = 3
# A drift raster tells of the land between the stations, so much wider bays are mapped.
_LONG_SIDE_WITH_DRIFT = 15
# Without a drift, a void within the survey is left out if it is this many long sides across.
_VOID = 4
# Up to this many separate fields or outlying stations are not joined up.
_MOST_PARTS = 3
# A track that goes to and fro covers an area if it crosses it this many times.
_FEWEST_PASSES = 6
# Of the largest part's diagonal, so that a single track still shows on a page.
_LEAST_MARGIN = 0.005


@dataclass(frozen=True)
class Footprint:
    """All ground within `margin` of the `edges` (k, 2, 2), and the faces between them that it
    `holds`. That function takes places (m, 2). A lone sample is an edge of no length.
    """

    edges: Array
    margin: float
    holds: Callable[[Array], Flags]


def footprint(places: Array, has_drift: bool = False) -> Footprint:
    """That of samples at `places` (n, 2), of which at least two differ."""
    centre, diagonal = places.mean(axis=0), math.hypot(*np.ptp(places, axis=0))
    points, thinning = _few_enough(np.unique(places, axis=0) - centre, diagonal)
    # Four far corners stand for the outside. With them, samples on a line have triangles too.
    far = 100 * diagonal * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
    mesh = spatial.Delaunay(np.vstack([points, far]))
    is_real = (mesh.simplices < len(points)).all(axis=1)
    # Side j of a triangle lies opposite its corner j, and borders on its neighbour j.
    ends = mesh.simplices[:, [[1, 2], [2, 0], [0, 1]]]
    steps = mesh.points[ends[..., 1]] - mesh.points[ends[..., 0]]
    lengths = np.linalg.norm(steps, axis=2)
    areas = np.abs(steps[:, 0, 0] * steps[:, 1, 1] - steps[:, 0, 1] * steps[:, 1, 0]) / 2
    # Between two tracks, a triangle's middle side is their distance.
    widths = np.median(lengths, axis=1)

    spacing = _widest_link(ends, lengths, len(points))
    across_tracks = float(np.median(widths[is_real])) if is_real.any() else 0.0
    if across_tracks * _FEWEST_PASSES < math.sqrt(areas[is_real].sum()):
        spacing = max(spacing, across_tracks)
    long_side = spacing * (_LONG_SIDE_WITH_DRIFT if has_drift else _LONG_SIDE)

    is_open = ~is_real if has_drift else ~is_real | (widths > _VOID * long_side)
    triangle, side = np.nonzero((lengths > long_side) & (mesh.neighbors >= 0))
    voids = connected_components(triangle, mesh.neighbors[triangle, side], len(lengths))
    is_kept = ~np.isin(voids, voids[is_open])

    is_short = (lengths <= long_side) & (ends < len(points)).all(axis=2)
    edges = np.sort(ends[is_short & ~is_kept[:, None]])
    lone = np.setdiff1d(mesh.simplices[mesh.simplices < len(points)], ends[is_short])
    lone = np.setdiff1d(lone, mesh.simplices[is_kept])
    edges = np.unique(np.vstack([edges, np.column_stack([lone, lone])]), axis=0)
    # Half a spacing gives a lattice or parallel tracks their true area.
    width = _median_by_area(widths[is_kept], areas[is_kept]) if is_kept.any() else spacing
    return Footprint(
        centre + points[edges],
        max(
            min(width, spacing) / 2,
            _LEAST_MARGIN * _largest_part(points, ends[is_short]),
            math.sqrt(2) * thinning,
        ),
        lambda where: is_kept[mesh.find_simplex(where - centre)],
    )


def _few_enough(points: Array, diagonal: float) -> tuple[Array, float]:
    """The `points`, or if they are many one from each cell of a grid; and its spacing, or 0."""
    kept, spacing = points, 0.0
    while len(kept) > _MOST_POINTS:
        spacing = 1.5 * spacing or diagonal / 2000
        kept = points[thinned(points, spacing)]
    return kept, spacing


def _widest_link(ends: Rows, lengths: Array, count: int) -> float:
    """The longest side that it takes to join the first `count` points into a few parts."""
    pairs, first = np.unique(np.sort(ends.reshape(-1, 2)), axis=0, return_index=True)
    is_real = pairs[:, 1] < count
    sides = (lengths.ravel()[first][is_real], tuple(pairs[is_real].T))
    links = np.sort(csgraph.minimum_spanning_tree(sparse.coo_matrix(sides, (count, count))).data)
    return float(links[max(len(links) - _MOST_PARTS, len(links) // 2)])


def _largest_part(points: Array, links: Rows) -> float:
    """The diagonal of the `points` in the largest group that the `links` (k, 2) join."""
    parts = connected_components(links[:, 0], links[:, 1], len(points))
    return math.hypot(*np.ptp(points[parts == np.bincount(parts).argmax()], axis=0))


def _median_by_area(widths: Array, areas: Array) -> float:
    order = np.argsort(widths)
    return float(widths[order][np.cumsum(areas[order]).searchsorted(areas.sum() / 2)])
