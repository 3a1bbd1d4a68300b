"""Samples on contours: recognising and thinning them, and bounding the ground between them.

Only the samples are used, so lines and their vertices are treated alike. Vertices are thinned
because close pairs all have one value, which would make the ground seem smoother than it is.
See "Contours" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Flags, Rows, rows_by_label
from ..base.lazy_scipy import ndimage, sparse, sparse_linalg, spatial
from ..geometry.lines import normals_of, unit_vectors
from ..geometry.points import connected_components, thinned
from .samples import Samples

_FEWEST_ON_A_LEVEL = 3
_NEAREST_EXPOSED = 6
_MOST_SOLVER_STEPS = 2000
# Beyond this, the triangulation would take longer than the map.
_MOST_VERTICES = 300_000
# Of contours, at least this share of the triangles joins only one level, or two successive ones.
_LEAST_SHARE_IN_ORDER = 0.75
# A slope that would pass this many contours, and meets none, must level off.
_INTERVALS_AHEAD = 3
# Ground has levelled off at this multiple of the spacing of the contours beside it.
_SPACINGS_TO_LEVEL = 2
# Each ramp turns a measure into a weight, from 0 at its start to 1 at its end.
_CLEARANCE_RAMP = (0.4, 0.8)
_AGREEMENT_RAMP = (0.2, 0.6)
_EXPOSURE_RAMP = (1.03, 1.15)
# A vertex is on a side of the hull within this share of the way to the next contour.
_ON_A_CUT = 0.2
# Flatness is smoothed on a lattice over the contours' box. All three are in its steps.
_LATTICE_STEPS = 150
_LATTICE_MARGIN = 40
_SMOOTHING_STEPS = 2
_FEWEST_VERTICES = 50
_FEWEST_LEVELS = 3
_PROBES = 2000
_VERTEX_NEIGHBOURS = 6
# At least this share of the vertices has a nearest neighbour of the very same value.
_LEAST_SHARE_LEVEL = 0.8
# At least this share has all such neighbours along one line.
_LEAST_SHARE_IN_LINE = 0.5
_SINE_OFF_LINE = 0.4  # of the largest angle to that line
# The widest spacing, as shares of a ring's width and of the survey's.
_SHARE_OF_A_RING = 1 / 3
_SHARE_OF_THE_SURVEY = 1 / 20


@dataclass(frozen=True)
class HeightBands:
    """For m places: the ground lies from the nearest contour's `level` up to a signed `step` on.

    It may pass the level by `near_slack` steps, and the other end by `far_slack`. `flatness` is 0
    on a slope, and 1 where the ground must have levelled off. All are (m,).
    """

    level: Array
    step: Array
    near_slack: Array
    far_slack: Array
    flatness: Array


class Contours:
    """Vertices at `points` (n, 2) with their `levels` (n,), and any `spots` (k, 2) of known height.

    Get one from `contours_of`.
    """

    def __init__(
        self, points: Array, levels: Array, spots: Array, triangles: Rows, is_ordered: Flags
    ) -> None:
        self._spots = spatial.cKDTree(spots) if len(spots) else None
        self._points, self._levels, self._tree = points, levels, spatial.cKDTree(points)
        size = float(np.ptp(points, axis=0).max())
        rank = np.unique(levels, return_inverse=True)[1]
        gaps, near = nearest_on_level(points, rank, 2)
        self._spacing = gaps[:, 1]
        normals = normals_of(unit_vectors(points[near] - points[:, None]))

        first, second = triangles[is_ordered].ravel(), triangles[is_ordered][:, [1, 2, 0]].ravel()
        first, second = np.r_[first, second], np.r_[second, first]
        lags, rises = points[second] - points[first], levels[second] - levels[first]
        sides = _uphill_sides(normals, first, second, unit_vectors(lags), rises)
        self._uphill = normals * np.sign(sides)[:, None]
        self._agreement = np.interp(np.abs(sides), _AGREEMENT_RAMP, (0, 1))
        self._steps = _steps(rank[first], rises, int(rank.max()) + 1)[rank]
        self._run = np.full(len(points), np.inf)
        np.minimum.at(self._run, first[rises != 0], np.hypot(*lags[rises != 0].T))
        self._run[np.isinf(self._run)] = np.median(self._run[np.isfinite(self._run)])
        # Where levels are skipped, and on the hull, contours break off.
        hull = spatial.ConvexHull(points, qhull_options="QJ")
        self._exposed = exposed = np.union1d(hull.vertices, triangles[~is_ordered])
        # A side of the hull on which other levels end too is where the layer was clipped.
        self._cuts = np.array([[0, 0, -size]])
        for side, level in zip(hull.equations, levels[hull.simplices[:, 0]]):
            is_on = points[exposed] @ side[:2] + side[2] > -_ON_A_CUT * self._run[exposed]
            if (levels[exposed[is_on]] != level).any():
                self._cuts = np.vstack([self._cuts, side])

        self._step = size / _LATTICE_STEPS
        self._corner = points.min(axis=0) - _LATTICE_MARGIN * self._step
        shape = (np.ptp(points, axis=0) / self._step).astype(int) + 2 * _LATTICE_MARGIN
        nodes = self._corner + self._step * np.indices(shape).reshape(2, -1).T
        self._flatness = ndimage.gaussian_filter(
            self._flatness_at(nodes).reshape(shape), _SMOOTHING_STEPS
        )

    def bands(self, places: Array) -> HeightBands:
        """What is known of the ground at the finite `places` (m, 2)."""
        gap, row = self._tree.query(places)
        uphill = ((places - self._points[row]) * self._uphill[row]).sum(axis=1)
        level, step = self._levels[row], self._steps[row, (uphill > 0).astype(int)]
        # 0 would be a contour too.
        step = np.where(level > 0, np.maximum(step, -level), step)
        trust = self._agreement[row] * self._shelter(places, gap, level, step)
        beyond = (places @ self._cuts[:, :2].T + self._cuts[:, 2]).max(axis=1)
        trust *= (1 - beyond / self._run[row]).clip(0, 1)
        if self._spots:
            # A spot height says more of the ground round it than a farther contour does.
            trust *= (self._spots.query(places)[0] / gap.clip(1e-300)).clip(max=1) ** 2
        far_slack = 1 / trust.clip(1e-6) - 1
        # Close beside a line, the side is in doubt, as the line bends between its vertices.
        along = np.sqrt((gap**2 - uphill**2).clip(0))
        doubt = (1 - np.abs(uphill) / (self._spacing[row] / 2 + along / 2)).clip(0)
        positions = ((places - self._corner) / self._step).T
        flatness = ndimage.map_coordinates(self._flatness, positions, order=1, mode="nearest")
        flatness = np.minimum(flatness, gap / (_SPACINGS_TO_LEVEL * self._run[row]))
        return HeightBands(
            level, step, doubt + far_slack, far_slack, flatness * trust * (1 - doubt)
        )

    def _shelter(self, places: Array, gap: Array, level: Array, step: Array) -> Array:
        """0 to 1 (m,): 0 where a contour outside the band breaks off as near as the nearest."""
        ranks = list(range(1, min(_NEAREST_EXPOSED, len(self._exposed)) + 1))
        gaps, near = spatial.cKDTree(self._points[self._exposed]).query(places, ranks)
        steps_on = (self._levels[self._exposed][near] - level[:, None]) / step[:, None]
        foreign = np.where(np.abs(steps_on - 0.5) > 0.501, gaps, np.inf).min(axis=1)
        return np.interp(foreign / gap.clip(1e-300), _EXPOSURE_RAMP, (0, 1))

    def _flatness_at(self, places: Array) -> Array:
        """0 to 1 (m,), by how clear of contours the way straight on from the nearest one is."""
        gap, row = self._tree.query(places)
        way, run = unit_vectors(places - self._points[row]), self._run[row]
        clearance = np.ones(len(places))
        for intervals in range(2, _INTERVALS_AHEAD + 1):
            reach = np.maximum(gap, intervals * run)
            ahead = self._tree.query(self._points[row] + reach[:, None] * way)[0]
            clearance = np.minimum(clearance, ahead / reach)
        levelled = (gap / (_SPACINGS_TO_LEVEL * run)).clip(max=1)
        return np.asarray(np.interp(clearance, _CLEARANCE_RAMP, (0, 1)) * levelled)


def contours_of(samples: Samples) -> Contours | None:
    """The contours that the samples lie on. None if their levels follow in no order."""
    layout = samples.layout
    if layout.detours or not samples.is_regional or len(samples) > _MOST_VERTICES:
        return None
    rows = np.unique(layout.points[:, :2], axis=0, return_index=True)[1]
    _, level, counts = np.unique(samples.values[rows], return_inverse=True, return_counts=True)
    # Spot heights are no contours.
    is_spot = counts[level] < _FEWEST_ON_A_LEVEL
    rows, spots = rows[~is_spot], layout.points[rows[is_spot], :2]
    points, levels = layout.points[rows, :2], samples.values[rows]
    if len(np.unique(levels)) < 2:
        return None
    triangles = spatial.Delaunay(points, qhull_options="QJ").simplices
    spans = np.ptp(np.unique(levels, return_inverse=True)[1][triangles], axis=1)
    if np.sum(spans == 1) <= _LEAST_SHARE_IN_ORDER * np.sum(spans > 0):
        return None
    return Contours(points, levels, spots, triangles, spans <= 1)


def nearest_on_level(points: Array, rank: Rows, count: int) -> tuple[Array, Rows]:
    """The distances and the rows (n, count) of each vertex's nearest on the level of its `rank`."""
    apart = np.column_stack([points, 2 * np.ptp(points, axis=0).max() * rank])
    gaps, near = spatial.cKDTree(apart).query(apart, list(range(2, count + 2)))
    return gaps, near


def _uphill_sides(normals: Array, first: Rows, second: Rows, ways: Array, rises: Array) -> Array:
    """1 (n,) where a normal points uphill, −1 where downhill, and less where edges disagree.

    The e edges lead from `first` to `second`, along `ways` (e, 2). One that `rises` tells the side.
    A level one passes it on, mirrored: along a contour, or across a summit or a plain.
    """
    count = len(normals)
    out, back = ((normals[rows] * ways).sum(axis=1) for rows in (first, second))
    links = ((normals[first] * normals[second]).sum(axis=1) - 2 * out * back) ** 3 * (rises == 0)
    votes = out**3 * np.sign(rises)
    weights = np.bincount(first, np.abs(links) + np.abs(votes), count) + 1e-9
    matrix = sparse.diags(weights) - sparse.coo_matrix((links, (first, second)), (count, count))
    sides = sparse_linalg.cg(
        matrix, np.bincount(first, votes, count), atol=0, maxiter=_MOST_SOLVER_STEPS
    )[0]
    return np.asarray(sides)


def _steps(rank: Rows, rises: Array, count: int) -> Array:
    """The steps (count, 2) down and up from each level. The last repeats the one before it."""
    down, up = np.zeros((2, count))
    np.minimum.at(down, rank, rises)
    np.maximum.at(up, rank, rises)
    usual = np.median(up[up > 0])
    down, up = np.where(down < 0, down, -up), np.where(up > 0, up, -down)
    return np.where(up[:, None] > 0, np.column_stack([down, up]), [-usual, usual])


def thinned_contour_rows(samples: Samples) -> Rows | None:
    """The rows to keep, if the samples are the vertices of contours."""
    if not _lie_on_level_lines(samples):
        return None
    points = samples.layout.points[:, :2]
    rank = np.unique(samples.values, return_inverse=True)[1]
    halvings = np.round(-np.log2(_spacing(points, rank).clip(samples.layout.tolerance)))
    by_place = np.lexsort(tuple(points.T))
    alike = [by_place[rows] for rows in rows_by_label(np.column_stack([halvings, rank])[by_place])]
    kept = [rows[thinned(points[rows], 0.5 ** halvings[rows[0]])] for rows in alike]
    rows = np.sort(np.concatenate(kept))
    return rows if contours_of(samples.subset(rows)) else None


def _lie_on_level_lines(samples: Samples) -> bool:
    """Whether values change across lines of points. Along a track, even rounded ones change."""
    if samples.coordinates.shape[1] != 2 or len(samples) < _FEWEST_VERTICES:
        return False
    if not _FEWEST_LEVELS <= len(np.unique(samples.values)) <= len(samples) / _VERTEX_NEIGHBOURS:
        return False
    layout = samples.layout
    rows = layout.order[:: len(samples) // _PROBES + 1]
    gaps, near = layout.tree.query(layout.points[rows], list(range(2, _VERTEX_NEIGHBOURS + 2)))
    ways = unit_vectors(layout.points[near, :2] - layout.points[rows, None, :2])
    is_level = samples.values[near] == samples.values[rows, None]
    sines = np.einsum("nka,na->nk", ways, normals_of(ways * is_level[..., None]))
    is_along = np.abs(sines) < _SINE_OFF_LINE
    return bool(
        np.mean(is_level[:, 0] & (gaps[:, 0] > 0)) > _LEAST_SHARE_LEVEL
        and (is_along | ~is_level).all(axis=1).mean() > _LEAST_SHARE_IN_LINE
        and np.sum(is_along & ~is_level) <= np.sum(~is_along & ~is_level)
    )


def _spacing(points: Array, rank: Rows) -> Array:
    """The spacing (n,) to thin to: the distance to the next level, and less on small rings."""
    spacing, is_odd = np.empty(len(points)), rank % 2 == 1
    for own in (is_odd, ~is_odd):
        spacing[own] = spatial.cKDTree(points[~own]).query(points[own])[0]
    near = nearest_on_level(points, rank, _VERTEX_NEIGHBOURS)[1]
    line = connected_components(
        np.arange(len(near)).repeat(_VERTEX_NEIGHBOURS), near.ravel(), len(near)
    )
    centres = np.column_stack([np.bincount(line, axis) / np.bincount(line) for axis in points.T])
    radii = np.bincount(line, np.hypot(*(points - centres[line]).T)) / np.bincount(line)
    widest = _SHARE_OF_THE_SURVEY * np.ptp(points, axis=0).max()
    return np.minimum(spacing, (_SHARE_OF_A_RING * 2 * radii[line]).clip(max=widest))
