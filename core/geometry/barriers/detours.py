"""The barriers of a survey, as the coordinates that they add to any place.

A known value on the domain's outline is held by places along it. Those alone would drag the mean to
their value, and a map from few samples would sag between them. So the mean gets a term, the bowl,
that is 0 on the outline and rises inwards.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...base.arrays import Array, Flags, Rows
from ...base.feedback import Feedback, Stage, advance
from ...base.lazy_scipy import sparse, spatial
from ...base.messages import Message
from ..lines import Lines, Stations
from ..points import KDTree, thinned
from .mesh import Plan, Surface, factorised
from .triangulation import as_lines
from .unfolding import place_landmarks, spread_over, unfold

# The distance put between parts that no path joins, in diagonals of the survey.
_BETWEEN_PARTS = 30.0
# A landmark beyond the samples' box counts this much, so that the ground there bends instead.
_IMPORTANCE_BEYOND = 0.01
_PAIRS_TO_CHECK = 200
_EDGE_SPACING = 1 / 80  # as a share of the survey's diagonal
_MOST_EDGE_PLACES = 3000
_MOST_EDGE_CANDIDATES = 100_000  # places between the vertices, from which those are picked
_BOWL_WIDTH = 1 / 4  # where it levels off, as a share of the diagonal
_RIM_WEIGHT = 1e4  # that holds it to 0 on the outline
# From steep banks and a flat floor, over a parabola, to gentle shores and a deep middle.
_BOWL_POWERS = (0.3, 0.5, 0.75, 1.0, 1.4)
_BOWL_NEIGHBOURS = 4


@dataclass(frozen=True, eq=False)
class Detours:
    """Get one from `find_detours`. Places are in the user's coordinates throughout.

    `values` (n, axes) are the added coordinates of the nodes of the ground that samples can reach,
    which lie at `places` (n, 2) in the plan. `nodes` (t, 3) has those of each triangle of the
    mesh, or −1. With `has_parts`, the last axis only keeps apart what no path joins. `edge`
    (e, 2) has the places along the domain's outline at which a known value is given.
    With those, `bowl` (n,) is 0 on that outline and rises inwards. To its `bowl_power`, it is a
    term of the mean.
    """

    plan: Plan
    nodes: Rows
    places: Array
    values: Array
    has_parts: bool
    edge: Array = field(default_factory=lambda: np.empty((0, 2)))
    bowl: Array | None = None
    bowl_power: float = 1.0

    @property
    def axes(self) -> int:
        """How many coordinates are added; 0 if no barrier is in the way."""
        return int(self.values.shape[1])

    def at(self, coordinates: Array) -> Array:
        """The added coordinates (m, axes). A place out of reach takes the nearest within it."""
        if not self.axes:
            return np.zeros((len(coordinates), 0))
        return self._interpolated(self.values, self.plan.flat(coordinates))

    def bowl_at(self, places: Array) -> Array:
        """The bowl's term (m,) at `places` (m, 2) in the plan; 0 without an edge."""
        if self.bowl is None:
            return np.zeros(len(places))
        return self._interpolated(self.bowl[:, None], places)[:, 0].clip(0) ** self.bowl_power

    def _interpolated(self, values: Array, places: Array) -> Array:
        """The nodes' `values` (n, k) at `places` (m, 2) in the plan."""
        places = np.nan_to_num(places)
        triangle, weights = self.plan.mesh.locate(places)
        nodes = self.nodes[triangle]
        if (is_beyond := nodes[:, 0] < 0).any():
            nodes[is_beyond] = self._tree.query(places[is_beyond])[1][:, None]
        first, second, third = (values[corner] for corner in nodes.T)
        # As differences, so that an axis that is level stays exactly so.
        return np.asarray(
            first + weights[:, 1:2] * (second - first) + weights[:, 2:] * (third - first)
        )

    def reaches(self, coordinates: Array) -> Flags:
        """To which of the finite `coordinates` (m, d) a path leads from some sample."""
        return np.asarray(self.nodes[self.plan.triangles_at(coordinates), 0] >= 0)

    def distances(self, origin: Array, coordinates: Array) -> Array:
        """From one place (d,) to others (m, d), in plan; NaN where no path leads."""
        both = np.vstack([origin, coordinates])
        points = np.hstack([self.plan.flat(both), self.at(both)])
        part = self.plan.mesh.part[self.plan.triangles_at(both)]
        return np.where(part == part[0], np.linalg.norm(points - points[0], axis=1), np.nan)[1:]

    def description(self) -> Message:
        """A sentence or two on what the barriers do to the distances."""
        if not self.axes:
            return Message("No barrier lengthens any path by much, so distances are straight.")
        round_them = Message("Distances are measured round the barriers.")
        if not self.has_parts:
            return round_them
        return Message(
            "{distances} The samples lie in {count} parts that no path joins, and these share "
            "only the model and the mean.",
            distances=round_them,
            count=len(np.unique(self.values[:, -1])),
        )

    @cached_property
    def _tree(self) -> KDTree:
        return spatial.cKDTree(self.places, balanced_tree=False)


def _is_in_the_way(plan: Plan, landmarks: Array, pairs: Rows) -> bool:
    """Whether a barrier parts some of the `pairs` (p, 2). If not, a coarse mesh made them long."""
    checked = pairs[:: len(pairs) // _PAIRS_TO_CHECK + 1]
    return any(map(plan.mesh.is_crossed_by, landmarks[checked]))


def find_detours(plan: Plan, parts: Rows, feedback: Feedback) -> Detours:
    """Over those sorted `parts` of the open ground that samples lie in."""
    mesh = plan.mesh
    reached = np.flatnonzero(np.isin(mesh.part, parts))
    surface = Surface(mesh, reached)
    advance(feedback, 0.1)
    landmarks = place_landmarks(mesh, surface, plan.focus, Stage(feedback, 0.1, 0.4))
    is_beyond = plan.focus.coarsening(surface.places[landmarks.nodes]) > 1
    importance = np.where(is_beyond, _IMPORTANCE_BEYOND, 1.0)
    values: Array = np.zeros((len(surface.places), 0))
    if _is_in_the_way(plan, surface.places[landmarks.nodes], landmarks.lengthened()):
        advance(feedback, 0.4)
        unfolded = unfold(landmarks, importance, feedback)
        advance(feedback, 0.9)
        values = spread_over(surface, landmarks, unfolded)
    if len(parts) > 1:
        apart = np.searchsorted(parts, surface.part) * _BETWEEN_PARTS * plan.focus.diagonal
        values = np.column_stack([values, apart])
    nodes = np.full(mesh.nodes.shape, -1)
    nodes[reached] = surface.nodes
    return Detours(plan, nodes, surface.places, values, len(parts) > 1)


def with_edge(detours: Detours) -> Detours:
    """With places just inside the domain's outline, islands included, wherever samples reach it."""
    plan = detours.plan
    rings, spacing = as_lines(plan.outline.domain), _EDGE_SPACING * plan.focus.diagonal
    steps = Lines(plan.flat(rings.vertices), rings.line).steps
    pieces = np.ceil(steps / max(spacing / 3, steps.sum() / _MOST_EDGE_CANDIDATES))
    on_outline = Stations.dividing(pieces.astype(np.intp).clip(1)).interpolate(rings.vertices)
    settled = plan.settled(on_outline)
    # Where an obstacle covers the outline, the nearest open ground is no edge.
    places = settled.coordinates[settled.ashore < spacing / 20]
    places = places[detours.reaches(places)]
    if not len(places):
        return detours
    detours = replace(detours, bowl=_bowl(detours, places))
    # The two banks of a narrow spit are far apart by these, so each keeps its own places.
    points = np.hstack([plan.flat(places), detours.at(places)])
    while True:
        rows = np.sort(thinned(points, spacing))
        if len(rows) <= _MOST_EDGE_PLACES or spacing > plan.focus.diagonal:
            return replace(detours, edge=places[rows[are_apart(points[rows], spacing / 3)]])
        spacing *= 1.3


def with_bowl_fitted(detours: Detours, coordinates: Array, departures: Array) -> Detours:
    """With the power of the bowl that best carries `departures` (n,) from the edge's value over.

    Each is predicted by scaling the bowl to its neighbours, since basins differ in depth.
    """
    places = detours.plan.flat(coordinates)
    if len(places) <= _BOWL_NEIGHBOURS:
        return detours
    points = np.hstack([places, detours.at(coordinates)])
    near = spatial.cKDTree(points).query(points, _BOWL_NEIGHBOURS + 1)[1][:, 1:]
    heights, errors = replace(detours, bowl_power=1.0).bowl_at(places), []
    for shape in (heights**power for power in _BOWL_POWERS):
        squares = (shape[near] ** 2).sum(axis=1).clip(1e-300)
        scale = (shape[near] * departures[near]).sum(axis=1) / squares
        errors.append(np.abs(departures - scale * shape).sum())
    return replace(detours, bowl_power=_BOWL_POWERS[int(np.argmin(errors))])


def _bowl(detours: Detours, on_outline: Array) -> Array:
    """The height u (n,) of a membrane under even pressure, held at the places `on_outline`.

    It solves u / L² − ∇²u = 1, so it levels off at a distance L from the outline.
    """
    plan = detours.plan
    surface = Surface(plan.mesh, np.flatnonzero(detours.nodes[:, 0] >= 0))
    triangle, weights = plan.mesh.locate(plan.flat(on_outline))
    held = surface.interpolation(detours.nodes[triangle], weights)
    loads = surface.areas / (_BOWL_WIDTH * plan.focus.diagonal) ** 2
    system = surface.stiffness() + sparse.diags(loads) + _RIM_WEIGHT * held.T @ held
    return np.asarray(factorised(system)(loads).clip(0))


def are_apart(points: Array, least: float) -> Flags:
    """Which of the `points` (n, axes) to keep, so that no two are closer than `least`."""
    is_kept = np.ones(len(points), bool)
    for first, second in sorted(spatial.cKDTree(points).query_pairs(least)):
        is_kept[second] &= not is_kept[first]
    return is_kept
