"""Sets of points: nearest neighbours, compact and connected groups, thinning, and the hull."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..base.arrays import Array, Rows, even_steps
from ..base.lazy_scipy import csgraph, sparse, spatial

# Along an axis with less than this share of the largest spread, the points count as flat.
_FLAT = 1e-6
_MOST_HULL_POINTS = 20_000  # their hull is as good as that of all
# scipy's cKDTree, which is imported only on first use.
KDTree = Any


def nearest_rows(
    tree: KDTree, rows: Rows, places: Array, count: int, reach: float, without: Rows | None
) -> tuple[Array, Rows]:
    """The distances and sample rows of the `count` samples nearest to each of `places` (m, d).

    `rows` gives the sample row of each point of `tree`. `without` (m,) names a row to pass over
    for each place, as cross-validation needs. Both results are (m, at most count), nearest first.
    A slot with no sample within `reach` has an infinite distance and an arbitrary row.
    """
    if without is not None:
        count += 1
    count = min(count, len(rows) + 1)
    distances, indices = tree.query(places, count, distance_upper_bound=reach)
    distances = distances.reshape(len(places), count)
    # The tree marks an empty slot with an index one past its last point.
    neighbours = rows.take(indices.reshape(len(places), count), mode="clip")
    if without is None:
        return distances, neighbours
    is_left_out = (neighbours == without[:, None]) & np.isfinite(distances)
    # Move the row to leave out to the end. Where it is absent, the farthest is dropped instead.
    kept = np.argsort(is_left_out, axis=1, kind="stable")[:, :-1]
    return np.take_along_axis(distances, kept, 1), np.take_along_axis(neighbours, kept, 1)


def split_by_place(points: Array, rows: Rows, size: int) -> list[Rows]:
    """The `rows` of `points` (n, d), in compact groups of at most `size`.

    As in a k-d tree, a set that is too large is cut across the longest side of its bounding box.
    The cut falls where it leads to the fewest groups, of nearly equal size.
    """
    groups, pending = [], [rows]
    while pending:
        part = pending.pop()
        if len(part) <= size:
            groups.append(part)
            continue
        # Axis by axis, as numpy is slow to reduce along the rows of a narrow array.
        along_longest_side = max((axis[part] for axis in points.T), key=np.ptp)
        groups_needed = math.ceil(len(part) / size)
        cut = len(part) * (groups_needed // 2) // groups_needed
        part = part[np.argsort(along_longest_side, kind="stable")]
        pending += [part[cut:], part[:cut]]
    return groups


def connected_components(first: Rows, second: Rows, count: int) -> Rows:
    """The group (count,) of each item, from 0, where `first` (l,) is linked with `second` (l,)."""
    links = sparse.coo_matrix((np.ones(len(first), bool), (first, second)), (count, count))
    return np.asarray(csgraph.connected_components(links, directed=False)[1], np.intp)


def thinned(points: Array, spacing: float) -> Rows:
    """The rows of the most central of `points` (n, axes) in each cell of a grid of `spacing`."""
    cell_ids, off_centre = np.zeros(len(points), np.int64), np.zeros(len(points))
    for coordinates in points.T[::-1]:
        positions = (coordinates - coordinates.min()) / spacing
        cells = positions.astype(np.int64)
        cell_ids = cell_ids * (cells.max() + 1) + cells
        off_centre += (positions - cells - 0.5) ** 2
    order = np.lexsort((off_centre, cell_ids))
    return order[np.r_[True, np.diff(cell_ids[order]) != 0]]


def places_in_hull(points: Array, count: int) -> Array:
    """About `count` places (m, d) in the hull of `points` (n, d), be it a line or a plane."""
    points = points[even_steps(len(points), _MOST_HULL_POINTS)]
    centre = points.mean(axis=0)
    _, spreads, axes = np.linalg.svd(points - centre, full_matrices=False)
    axes = axes[spreads > _FLAT * spreads[0]]
    if not len(axes):
        return centre[None]
    along_axes = (points - centre) @ axes.T
    low, sides = along_axes.min(axis=0), np.ptp(along_axes, axis=0)
    # In the unit box, so that a thin hull is no harder than a round one.
    in_box = np.random.default_rng(0).random((2 * count, len(axes)))
    if len(axes) > 1:
        faces = spatial.ConvexHull((along_axes - low) / sides, qhull_options="QJ").equations
        in_box = in_box[(in_box @ faces[:, :-1].T + faces[:, -1] <= 0).all(axis=1)]
    return centre + (low + in_box[:count] * sides) @ axes
