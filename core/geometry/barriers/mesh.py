"""The ground as triangles that are cut apart along the barriers, and places on that mesh."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...base.arrays import Array, Flags, Rows
from ...base.feedback import Feedback, Stage, advance
from ...base.lazy_scipy import sparse, sparse_linalg, spatial
from ...base.messages import VariokrigeError
from ..frame import REGIONAL_REACH, Frame
from ..points import KDTree, connected_components
from .triangulation import (
    SIDE_ENDS,
    Focus,
    Outline,
    Triangulation,
    nearest_on_segments,
    triangulate,
)

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

CLOSED = -1
# A place is in a triangle until it is this share of its height outside.
_SLACK = 1e-9
_MOST_STEPS = 1000
_NEAR_SIDES = 16  # of the shore, that a place is compared with
# The focus is at least this share of the outline's size, as when there is one sample.
_SMALLEST_FOCUS = 1e-3
# A place is moved onto open ground by this share of the survey's diagonal.
_INSET = 1e-6


class Shore(NamedTuple):
    """For m places: the nearest point (m, 2) of a barrier, its `gap`, and its open `triangle`."""

    feet: Array
    gap: Array
    triangle: Rows


class Mesh:
    """The triangles of a triangulation, with what lies on either side of the barriers.

    Attributes:
        points: (t, 3, 2), the corners of each triangle.
        areas: (t,).
        part: (t,), which connected part of the open ground each is in, from 0; or `CLOSED`.
        nodes: (t, 3), the corners as nodes. A vertex on a barrier is one node for each side.
    """

    def __init__(self, triangles: Triangulation, outline: Outline) -> None:
        self.points, self._neighbours = triangles.vertices[triangles.corners], triangles.neighbours
        self._is_barrier, self.bridged = triangles.is_barrier, triangles.bridged
        self._low, self._high = triangles.vertices.min(axis=0), triangles.vertices.max(axis=0)
        self.areas = np.abs(_cross(*(self.points[:, 1:] - self.points[:, :1]).swapaxes(0, 1))) / 2
        self.centres: Array = self.points.mean(axis=1)
        self._tree = spatial.cKDTree(self.centres, balanced_tree=False)

        first, side = np.nonzero(~self._is_barrier & (self._neighbours >= 0))
        second = self._neighbours[first, side]
        face = connected_components(first, second, len(self.areas))
        by_size = np.lexsort((-self.areas, face))
        largest = by_size[np.diff(face[by_size], prepend=-1) > 0]
        is_open = outline.is_open(self.centres[largest])
        self.part: Rows = np.where(is_open, is_open.cumsum() - 1, CLOSED)[face]

        # Two triangles share the nodes at the ends of a side that is no barrier.
        own = SIDE_ENDS[side]
        vertex = triangles.corners[first[:, None], own]
        other = (triangles.corners[second, None] == vertex[:, :, None]).argmax(axis=2)
        corners = (3 * first[:, None] + own).ravel(), (3 * second[:, None] + other).ravel()
        self.nodes: Rows = connected_components(*corners, 3 * len(self.areas)).reshape(-1, 3)

    def locate(self, places: Array) -> tuple[Rows, Array]:
        """The triangle (m,) of each of the finite `places` (m, 2), and its corners' weights (m, 3).

        From a near triangle it walks towards the place. One beyond the mesh counts as on its edge.
        """
        places = places.clip(self._low, self._high)
        triangle, weights = self._tree.query(places)[1], np.empty((len(places), 3))
        walking: Rows = np.arange(len(places))
        for _ in range(_MOST_STEPS):
            if not len(walking):
                break
            weights[walking] = found = self._weights(triangle[walking], places[walking])
            following = self._neighbours[triangle[walking], found.argmin(axis=1)]
            is_outside = (found.min(axis=1) < -_SLACK) & (following >= 0)
            walking = walking[is_outside]
            triangle[walking] = following[is_outside]
        return triangle, weights.clip(0, 1)

    def nearest_shore(self, places: Array) -> Shore:
        """Where a barrier that borders on open ground comes nearest to the `places` (m, 2)."""
        triangles, sides, tree = self._shores
        if not len(triangles):
            return Shore(places, np.full(len(places), np.inf), np.zeros(len(places), np.intp))
        near = tree.query(places, list(range(1, min(_NEAR_SIDES, len(triangles)) + 1)))[1]
        feet, gaps = nearest_on_segments(places, sides[near])
        best = np.arange(len(places)), gaps.argmin(axis=1)
        return Shore(feet[best], gaps[best], triangles[near[best]])

    def has_shore_near(self, low: Array, high: Array) -> bool:
        """Whether open ground may border on the box with the corners `low` and `high` (2,)."""
        start, end = self._shores[1].swapaxes(0, 1)
        overlaps = (np.minimum(start, end) <= high) & (np.maximum(start, end) >= low)
        return bool(overlaps.all(axis=1).any())

    def is_crossed_by(self, segment: Array) -> bool:
        """Whether the `segment` (2, 2) passes through a barrier, and does not merely touch one."""
        sides = self._shores[1]
        along, across = segment[1:] - segment[:1], sides[:, 1] - sides[:, 0]
        turn, offset = _cross(along, across), sides[:, 0] - segment[0]
        is_parallel = np.abs(turn) <= _SLACK * np.linalg.norm(along) * np.hypot(*across.T)
        turn[is_parallel] = np.inf
        on_segment, on_side = _cross(offset, across) / turn, _cross(offset, along) / turn
        return bool(((np.abs(on_segment - 0.5) < 0.499) & (np.abs(on_side - 0.5) <= 0.5)).any())

    @cached_property
    def _shores(self) -> tuple[Rows, Array, KDTree]:
        triangle, side = np.nonzero(self._is_barrier & (self.part != CLOSED)[:, None])
        sides = self.points[triangle[:, None], SIDE_ENDS[side]]
        return triangle, sides, spatial.cKDTree(sides.mean(axis=1))

    def _weights(self, triangle: Rows, places: Array) -> Array:
        a, b, c = (self.points[triangle] - places[:, None]).swapaxes(0, 1)
        areas = np.column_stack([_cross(b, c), _cross(c, a), _cross(a, b)])
        # Qhull lists the corners anticlockwise, so the sum is twice the triangle's area.
        return np.asarray(areas / (areas[:, :1] + areas[:, 1:2] + areas[:, 2:]).clip(1e-300))


class Surface:
    """Some `triangles` (t,) of a mesh, as a surface to measure paths and to smooth on.

    Attributes:
        nodes: (t, 3), numbered afresh from 0.
        places: (n, 2), of the nodes.
        areas: (n,), a third of the area of each node's triangles.
        part: (n,), as in the mesh.
    """

    def __init__(self, mesh: Mesh, triangles: Rows) -> None:
        _, first, nodes = np.unique(mesh.nodes[triangles], return_index=True, return_inverse=True)
        self._points, self._triangle_areas = mesh.points[triangles], mesh.areas[triangles]
        self.nodes: Rows = nodes.reshape(-1, 3)
        self.places: Array = self._points.reshape(-1, 2)[first]
        self.part: Rows = mesh.part[triangles][first // 3]
        self.areas = np.bincount(self.nodes.ravel(), self._triangle_areas.repeat(3) / 3)

    def edges(self) -> tuple[Rows, Rows, Array]:
        """The two nodes (e,) and the length (e,) of each edge, once."""
        ends = np.sort(self.nodes[:, SIDE_ENDS].reshape(-1, 2), axis=1).astype(np.int64)
        first, second = np.divmod(np.unique(ends @ [len(self.places), 1]), len(self.places))
        return first, second, np.linalg.norm(self.places[first] - self.places[second], axis=1)

    def interpolation(self, corners: Rows, weights: Array) -> csr_matrix:
        """The matrix (m, n) from nodes to m places with these `corners` and `weights` (m, 3)."""
        at = np.arange(len(corners)).repeat(3), corners.ravel()
        return sparse.csr_matrix((weights.ravel(), at), (len(corners), len(self.areas)))

    def stiffness(self) -> csr_matrix:
        """The matrix S (n, n) for which fᵀS f = ∫ |∇f|², if f is linear in each triangle."""
        sides = self._points[:, SIDE_ENDS[:, 1]] - self._points[:, SIDE_ENDS[:, 0]]
        products = sides @ sides.swapaxes(1, 2)
        # A triangle with no area would tie its corners with infinite strength.
        areas = np.maximum(self._triangle_areas, 1e-6 * np.trace(products, axis1=1, axis2=2))
        at = self.nodes.repeat(3, axis=1).ravel(), np.tile(self.nodes, 3).ravel()
        return sparse.csr_matrix(((products / (4 * areas[:, None, None])).ravel(), at))


def factorised(matrix: csr_matrix) -> Callable[[Array], Array]:
    """A function that solves systems with a symmetric, positive definite `matrix`."""
    options = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0}
    factors = sparse_linalg.splu(matrix.tocsc(), options={"SymmetricMode": True}, **options)
    return lambda right: np.asarray(factors.solve(right))


def _cross(first: Array, second: Array) -> Array:
    return np.asarray(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0])


class Settled(NamedTuple):
    """m places at their new `coordinates`, and how far `ashore` on closed ground each was."""

    coordinates: Array
    is_moved: Flags
    ashore: Array


@dataclass(frozen=True, eq=False)
class Plan:
    """The `outline`, in the user's coordinates, and its `mesh` in the plane of the `frame`."""

    outline: Outline
    frame: Frame
    focus: Focus
    mesh: Mesh

    def flat(self, coordinates: Array) -> Array:
        """The places (m, 2) in the mesh's plane, for the user's `coordinates` (m, 2 or 3)."""
        return self.frame.embed(coordinates[:, :2])[:, :2]

    def triangles_at(self, coordinates: Array) -> Rows:
        """The triangle (m,) of the mesh at each of the finite `coordinates`."""
        return self.mesh.locate(self.flat(coordinates))[0]

    def is_open(self, coordinates: Array) -> Flags:
        """Which of the finite `coordinates` (m, d) lie in the domain and in no obstacle."""
        return np.asarray(self.mesh.part[self.triangles_at(coordinates)] != CLOSED)

    def is_closed_round(self, coordinates: Array) -> bool:
        """Whether all the ground in the box round the finite `coordinates` (m, d) is closed."""
        if not len(coordinates) or self.is_open(coordinates[:1])[0]:
            return False
        places = self.flat(coordinates)
        return not self.mesh.has_shore_near(places.min(axis=0), places.max(axis=0))

    def parts_at(self, coordinates: Array | None) -> Rows:
        """The parts of the open ground that hold any of the `coordinates`; with None, all."""
        triangles = slice(None) if coordinates is None else self.triangles_at(coordinates)
        return np.asarray(np.setdiff1d(self.mesh.part[triangles], CLOSED))

    def settled(self, coordinates: Array) -> Settled:
        """The finite `coordinates` (m, d), with those on a barrier or on closed ground moved."""
        places, inset = self.flat(coordinates), _INSET * self.focus.diagonal
        own, shore = self.mesh.locate(places)[0], self.mesh.nearest_shore(places)
        is_closed = self.mesh.part[own] == CLOSED
        rows = np.flatnonzero((is_closed | (shore.gap < inset / 10)) & np.isfinite(shore.gap))
        triangle = np.where(is_closed, shore.triangle, own)[rows]
        inwards = self.mesh.centres[triangle] - shore.feet[rows]
        inwards *= (inset / np.linalg.norm(inwards, axis=1).clip(inset))[:, None]
        moved, is_moved = np.array(coordinates), np.zeros(len(places), bool)
        moved[rows, :2] = self._unflattened(shore.feet[rows] + inwards, coordinates[rows, :2])
        is_moved[rows] = True
        return Settled(moved, is_moved, np.where(is_closed, shore.gap, 0.0))

    def _unflattened(self, places: Array, near: Array) -> Array:
        """The user's coordinates (m, 2) of `places`, by Newton's method from coordinates `near`."""
        if not self.frame.ellipsoid:
            return places + self.frame.origin
        for _ in range(4):
            here = self.flat(near)
            (a, c), (b, d) = ((self.flat(near + 1e-6 * way) - here).T / 1e-6 for way in np.eye(2))
            east, north = (places - here).T / (a * d - b * c)
            near = near + np.column_stack([d * east - b * north, a * north - c * east])
        return near


def lay_plan(
    outline: Outline, sampled: Array, ellipsoid: tuple[float, float] | None, feedback: Feedback
) -> Plan:
    """The plan for samples at `sampled` (n, d). With an `ellipsoid`, all are in degrees."""
    frame = Frame.around(sampled[:, :2], ellipsoid)
    if ellipsoid:
        everything = frame.embed(np.vstack([sampled[:, :2], outline.lines.vertices]))
        if np.linalg.norm(everything, axis=1).max() > 3 * REGIONAL_REACH * ellipsoid[0]:
            raise VariokrigeError(
                "In longitude and latitude, the samples and the barriers must stay within about "
                "3,800 km of the samples' centre. Clip the barriers, or project the samples."
            )
    flat = outline.mapped(lambda vertices: frame.embed(vertices)[:, :2])
    places, lines = frame.embed(sampled[:, :2])[:, :2], flat.lines
    low, high = places.min(axis=0), places.max(axis=0)
    size = float(np.linalg.norm(np.ptp(np.vstack([lines.vertices, places]), axis=0)))
    margin = size / 4 if np.linalg.norm(high - low) < _SMALLEST_FOCUS * size else 0.0
    focus = Focus(low - margin, high + margin)
    triangles = triangulate(lines, focus, Stage(feedback, 0, 0.8))
    advance(feedback, 0.8)
    return Plan(outline, frame, focus, Mesh(triangles, flat))
