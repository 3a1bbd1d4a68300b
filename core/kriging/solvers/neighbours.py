"""Finding each target's nearest samples, and how fully each one counts.

In the search without seams, samples fade out towards the neighbourhood's edge, so none enters or
leaves with a jump. In a gap, or beside a densely logged track, the nearest samples are one clump on
one side. There, samples thinned to a spacing like the gap's width fade in as well.
See "Search" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, Rows, chunks
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import spatial
from ...geometry.frame import project
from ...geometry.overlapping_cells import smooth_step
from ...geometry.points import KDTree, nearest_rows, thinned
from ..search import Search
from ..system import System, Targets
from .shared_neighbours import TargetGroups, group_targets

# A sector stays short if it is not filled from this many times the samples that are wanted.
_SECTOR_DEPTH = 64
# Bounds the memory of a search by sectors.
_CANDIDATES_AT_A_TIME = 500_000
# Targets are solved together if their numbers of neighbours round up to one multiple of this.
_SIZE_STEP = 8
# Fading starts this far along the way from the nearest sample to the edge.
_FADE_START = 0.75
# Thinned samples fade in by the nearest sample's distance, as a share of the edge's.
_GAP_START = 0.36
_GAP_FULL = 0.55
# Those shares suit this many neighbours.
_USUAL_COUNT = 32
_LEVELS_AT_ONCE = 4  # of thinning
_SPACING_PER_GAP = 0.4  # the middle level's spacing, as a share of the gap
_FEWEST_PER_LEVEL = 4  # samples
_RADIUS_PARTS = 10  # thinned samples also fade out over the last such part of a search radius
# Keeps a ratio of distances finite where they are 0.
_TINY = 1e-300
# A level with no more samples than this needs no coarser one.
_COARSEST_SIZE = 16
# The samples' spacing is measured at about this many of them.
_SPACING_PROBES = 10_000


@dataclass(frozen=True)
class Neighbours:
    """The samples that some of the targets use, in equally many slots for each."""

    # (b,): the rows of these targets among all that were searched for.
    targets: Rows
    # (slots, b): the rows of their samples.
    rows: Rows
    # (slots, b): 1 for a sample that counts fully, down to 0 for an empty slot.
    presence: Array


class NearestSamples:
    """A search among the samples at `rows`, with distances that follow the model's anisotropy.

    `rows` are sorted by place, so the input's order cannot decide between equally near samples.
    """

    def __init__(self, system: System, search: Search, rows: Rows, feedback: Feedback) -> None:
        advance(feedback)
        self.search = search
        self.stretch = system.kernel.search_stretch()
        points = project(system.samples.layout.points[rows], self.stretch)
        # Stored in the order of the tree's leaves, near samples are near in memory too.
        order = spatial.cKDTree(points, balanced_tree=False).indices
        advance(feedback)
        self.rows, self.points = rows[order], points[order]
        self.tree = spatial.cKDTree(self.points, balanced_tree=False)
        # The margin takes in a sample that lies exactly at the radius.
        self.radius = np.inf if search.radius is None else search.radius * (1 + 1e-12)

    def find(self, targets: Targets) -> list[Neighbours]:
        """The targets' neighbours. A target with too few within the radius is left out."""
        places = project(targets.points, self.stretch)
        if self.search.sectors > 1:
            distances, rows = self._query_by_sector(places, targets.withheld)
        else:
            distances, rows = self.query(places, self.search.max_points, targets.withheld)
        is_filled = np.isfinite(distances)
        if is_filled.all():
            return [Neighbours(np.arange(len(rows)), rows.T, np.broadcast_to(1.0, rows.T.shape))]
        served = np.flatnonzero(is_filled.sum(axis=1) >= self.search.min_points)
        used_slots = is_filled.any(axis=0)
        presence = is_filled[served].T[used_slots].astype(float)
        return [Neighbours(served, rows[served].T[used_slots], presence)]

    def find_in_groups(self, targets: Targets) -> TargetGroups | None:
        """The same neighbours as `find` gives, for those targets that fall into tight groups."""
        if self.search.sectors > 1 or targets.withheld is not None:
            return None
        places = project(targets.points, self.stretch)
        return group_targets(self.tree, self.rows, places, self.search.max_points, self.radius)

    def query(self, places: Array, count: int, withheld: Rows | None) -> tuple[Array, Rows]:
        """Distances and rows (m, up to `count`), nearest first. Empty slots are at infinity."""
        return nearest_rows(self.tree, self.rows, places, count, self.radius, withheld)

    def _query_by_sector(self, places: Array, withheld: Rows | None) -> tuple[Array, Rows]:
        """As `query`, but each sector has an equal run of the slots for its own nearest samples.

        Targets with a sector that is still short look again, among four times as many candidates.
        """
        sectors = self.search.sectors
        per_sector = max(1, self.search.max_points // sectors)
        slot_count = sectors * per_sector
        distances = np.full((len(places), slot_count), np.inf)
        rows = np.zeros(distances.shape, dtype=np.intp)
        point_of_row = np.empty((self.rows.max() + 1, self.points.shape[1]))
        point_of_row[self.rows] = self.points
        pending: Rows = np.arange(len(places))
        depth = 2 * slot_count
        while len(pending) and depth <= _SECTOR_DEPTH * slot_count:
            depth = min(depth, len(self.rows))
            for span in chunks(len(pending), _CANDIDATES_AT_A_TIME // depth + 1):
                part = pending[span]
                candidate_distances, candidates = self.query(
                    places[part], depth, None if withheld is None else withheld[part]
                )
                sector_of = _sector(point_of_row[candidates] - places[part, None], sectors)
                for sector in range(sectors):
                    inside = (sector_of == sector) & np.isfinite(candidate_distances)
                    rank = inside.cumsum(axis=1) - 1
                    target, position = np.nonzero(inside & (rank < per_sector))
                    slots = part[target], sector * per_sector + rank[target, position]
                    distances[slots] = candidate_distances[target, position]
                    rows[slots] = candidates[target, position]
            if depth == len(self.rows):
                break
            pending = pending[np.isinf(distances[pending]).any(axis=1)]
            depth *= 4
        return distances, rows


def grouped_by_size(targets: Rows, rows: Rows, presence: Array) -> list[Neighbours]:
    """Groups of `targets` with about equally many neighbours, so that few slots stay empty.

    `rows` and `presence` are (targets, slots), with empty slots anywhere.
    """
    filled_first = np.argsort(presence == 0, axis=1, kind="stable")
    rows = np.take_along_axis(rows, filled_first, 1)
    presence = np.take_along_axis(presence, filled_first, 1)
    counts = np.count_nonzero(presence, axis=1)
    size_classes = (counts + _SIZE_STEP - 1) // _SIZE_STEP
    groups = []
    for size_class in np.unique(size_classes):
        members = np.flatnonzero(size_classes == size_class)
        width = counts[members].max()
        groups.append(
            Neighbours(targets[members], rows[members, :width].T, presence[members, :width].T)
        )
    return groups


def merge_variables(by_variable: list[list[Neighbours]], count: int) -> list[Neighbours]:
    """The neighbours of all variables, for those of `count` targets that have some of the first."""
    if len(by_variable) == 1:
        return by_variable[0]
    widths = [max(len(group.rows) for group in groups) for groups in by_variable]
    rows, presence = np.zeros((count, sum(widths)), np.intp), np.zeros((count, sum(widths)))
    for start, groups in zip(np.cumsum([0, *widths]), by_variable):
        for group in groups:
            slots = group.targets, slice(start, start + len(group.rows))
            rows[slots], presence[slots] = group.rows.T, group.presence.T
    served = np.flatnonzero(presence[:, : widths[0]].any(axis=1))
    return grouped_by_size(served, rows[served], presence[served])


def _sector(lags: Array, sectors: int) -> Rows:
    """The sector of each lag (..., axes), counted from the first axis towards the second."""
    across = lags[..., 1] if lags.shape[-1] > 1 else 0.0
    angle = np.arctan2(across, lags[..., 0])
    return np.floor(angle * (sectors / 2 / np.pi)).astype(int) % sectors


class SeamlessSamples(NearestSamples):
    """A search in which every sample's presence is a continuous function of the target's place."""

    def __init__(self, system: System, search: Search, rows: Rows, feedback: Feedback) -> None:
        super().__init__(system, search, rows, feedback)
        self._levels = thinned_levels(self.tree, self.rows, 1.0, feedback)

    def find(self, targets: Targets) -> list[Neighbours]:
        """The targets' neighbours. A target with too few within the radius is left out."""
        places = project(targets.points, self.stretch)
        count = self.search.max_points
        distances, rows = self.query(places, count + 1, targets.withheld)
        served = np.isfinite(distances).sum(axis=1) >= self.search.min_points
        presence, edge = self._fade(distances)
        rows = rows[:, :-1]
        to_nearest = np.where(served, distances[:, 0], 0.0)
        gap_weight = _gap_weight(to_nearest / edge.clip(_TINY), count)
        surrounded = np.flatnonzero(served & (gap_weight == 0))
        in_gap = np.flatnonzero(served & (gap_weight > 0))
        groups = [Neighbours(surrounded, rows[surrounded].T, presence[surrounded].T)]
        if len(in_gap):
            withheld = None if targets.withheld is None else targets.withheld[in_gap]
            far_rows, far_presence = self._thinned(places[in_gap], to_nearest[in_gap], withheld)
            rows = np.hstack([rows[in_gap], far_rows])
            presence = np.hstack([presence[in_gap], far_presence * gap_weight[in_gap, None]])
            groups += grouped_by_size(in_gap, *_without_repeats(rows, presence))
        return groups

    def _fade(self, distances: Array) -> tuple[Array, Array]:
        """The presence (m, slots) and the edge's distance (m,), from `distances` (m, slots + 1).

        The edge is at the last sample, which is the first that is not used, or at the radius.
        """
        edge = np.minimum(distances[:, -1], self.radius)
        inside = distances[:, :-1]
        is_filled = np.isfinite(inside)
        nearest = np.where(is_filled[:, :1], inside[:, :1], 0.0)
        beyond_nearest = np.where(is_filled, inside, nearest) - nearest
        way_to_edge = beyond_nearest / (edge[:, None] - nearest).clip(_TINY)
        return is_filled * smooth_step((1 - way_to_edge) / (1 - _FADE_START)), edge

    def _thinned(
        self, places: Array, to_nearest: Array, withheld: Rows | None
    ) -> tuple[Rows, Array]:
        """Rows and presence (m, slots), from the levels whose spacings suit each target's gap."""
        count = max(_FEWEST_PER_LEVEL, self.search.max_points)
        best_level = np.log2(to_nearest * _SPACING_PER_GAP / self._levels[0].spacing)
        best_level = best_level.clip(0, len(self._levels) - 1)
        rows = np.zeros((len(places), _LEVELS_AT_ONCE, count), dtype=np.intp)
        presence = np.zeros(rows.shape)
        for index, level in enumerate(self._levels):
            level_weight = smooth_step(_LEVELS_AT_ONCE - 2 * np.abs(best_level - index))
            users = np.flatnonzero(level_weight)
            if not len(users):
                continue
            users_withheld = None if withheld is None else withheld[users]
            distances, level_rows = nearest_rows(
                level.tree, level.rows, places[users], count + 1, self.radius, users_withheld
            )
            level_presence = self._fade(distances)[0] * level_weight[users, None]
            if self.search.radius:
                way_from_radius = 1 - distances[:, :-1] / self.radius
                level_presence *= smooth_step(way_from_radius * _RADIUS_PARTS)
            # A target's levels are consecutive, so no two of them fall on the same slots.
            slots = users, index % _LEVELS_AT_ONCE, slice(level_presence.shape[1])
            rows[slots], presence[slots] = level_rows[:, :-1], level_presence
        return rows.reshape(len(places), -1), presence.reshape(len(places), -1)


def _gap_weight(nearest_over_edge: Array, count: int) -> Array:
    """How far each target lies in a gap, from 0 to 1.

    Among evenly spread samples, the nearest of `count` is about 1 / √count as far as the edge. In
    a gap it is almost as far. With few neighbours, the ratio must be higher to mean a gap.
    """
    start = max(_GAP_START, 1 - (1 - _GAP_START) * np.sqrt(count / _USUAL_COUNT))
    excess = (nearest_over_edge - start) / (1 - start) * (1 - _GAP_START)
    return smooth_step(excess / (_GAP_FULL - _GAP_START))


def _without_repeats(rows: Rows, presence: Array) -> tuple[Rows, Array]:
    """Empties slots (m, slots) so that each sample counts once, at its greatest presence."""
    # The fraction sorts a sample's repeats by falling presence.
    order = np.argsort(rows + (1 - presence) / 2, axis=1)
    rows, presence = np.take_along_axis(rows, order, 1), np.take_along_axis(presence, order, 1)
    is_repeat = rows[:, 1:] == rows[:, :-1]
    presence[:, 1:][is_repeat] = 0
    return rows, presence


class Level(NamedTuple):
    """The samples that are left at one `spacing`: a `tree` of their places, and their `rows`."""

    tree: KDTree
    rows: Rows
    spacing: float


def thinned_levels(tree: KDTree, rows: Rows, first: float, feedback: Feedback) -> list[Level]:
    """Ever fewer samples: the most central one in each cell of a grid whose spacing doubles.

    It starts at `first` times the median distance from a point of the `tree` to the next.
    """
    points, levels = tree.data, list[Level]()
    extent = float(np.ptp(points, axis=0).max()) or 1.0
    # The nearest point to a probe is the probe itself.
    to_next = tree.query(points[:: max(1, len(points) // _SPACING_PROBES)], 2)[0][:, 1]
    spacing = first * float(np.clip(np.median(to_next), extent * 1e-6, extent))
    while not levels or len(rows) > _COARSEST_SIZE:
        advance(feedback)
        kept = thinned(points, spacing)
        points, rows = points[kept], rows[kept]
        levels.append(Level(spatial.cKDTree(points, balanced_tree=False), rows, spacing))
        spacing *= 2
    return levels
