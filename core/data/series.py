"""Samples with a time, as the records of stations, and finding stations that were located anew.

Where each visit has its own fix, as from a hand-held GPS, places are linked at the least distance
that leaves groups far apart. A group is one station if its places scatter about one spot and are
visited one after another. See "Time" in docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np

from ..base.arrays import Array, Rows
from ..base.feedback import Feedback
from ..base.lazy_scipy import spatial
from ..geometry.points import connected_components
from .samples import Samples, first_at_location

# No fix is farther than this from all the other fixes of its station.
LONGEST_LINK_METRES = 100.0
_LINK_GROWTH = 1.25
# Stations are typically at least this many links apart.
_LINKS_APART = 3
# A link of this many times the typical distance from a fix to its station joins all its fixes.
_AMPLE_LINK = 7
_FEWEST_STATIONS = 3
# Fewer visits may lie together by chance, unless most of the survey's places do.
_VISITS_BEYOND_CHANCE = 5
# Two stations in one group are at least this many standard deviations of a fix apart.
_RESOLVED = 4.0
_SPLIT_STEPS = 5
# Stations with coordinates of their own leave less than this share of the places with one visit.
_LEAST_SHARE_VISITED_ONCE = 1 / 3
# Two visits are of one round if they are closer than this share of the mean time between visits.
_SAME_ROUND = 0.05
# In a nest of wells, more than this share of the steps between places stay within a round.
_MOST_STEPS_IN_A_ROUND = 0.3
# Half the mean squared step is the places' variance for errors, and under this share for a path.
_SHORT_STEPS = 1 / 3


@dataclass(frozen=True, eq=False)
class Series:
    """The n `samples` that have times, seen as the records of stations. A station is a place."""

    samples: Samples

    @property
    def times(self) -> Array:
        """The time (n,) of each observation."""
        return cast(Array, self.samples.times)

    @cached_property
    def station(self) -> Rows:
        """Each observation's station (n,), numbered by place and not by the order of the rows."""
        samples = self.samples

        def numbered() -> Rows:
            first, rank = first_at_location(samples, Feedback()), np.full(len(self), len(self))
            np.minimum.at(rank, first[samples.layout.order], np.arange(len(self)))
            return np.unique(rank[first], return_inverse=True)[1]

        return samples.layout.once("stations", numbered)

    def __len__(self) -> int:
        return len(self.times)

    @cached_property
    def in_time_order(self) -> Rows:
        """The rows (n,) by time, and within a time by station."""
        return np.lexsort((self.station, self.times))

    @cached_property
    def station_rows(self) -> Rows:
        """The earliest row (s,) of each station."""
        order = self.in_time_order
        return order[np.unique(self.station[order], return_index=True)[1]]

    @property
    def station_count(self) -> int:
        """The number of places, s."""
        return len(self.station_rows)

    @cached_property
    def station_points(self) -> Array:
        """The stations (s, axes) in the samples' frame."""
        return self.samples.layout.points[self.station_rows]

    @cached_property
    def sampled_times(self) -> Array:
        """The distinct times, in order."""
        return np.unique(self.times)

    @cached_property
    def visit(self) -> Rows:
        """How many earlier observations (n,) each row's station has."""
        order = np.lexsort((self.times, self.station))
        stations, visit = self.station[order], np.empty(len(self), int)
        visit[order] = np.arange(len(self)) - stations.searchsorted(stations)
        return visit

    @cached_property
    def time_step(self) -> float:
        """The median time between two visits of a station, or failing that between any two."""
        order = np.lexsort((self.times, self.station))
        steps = np.diff(self.times[order])[self.visit[order][1:] > 0]
        steps = steps[steps > 0] if steps.any() else np.diff(self.sampled_times)
        return float(np.median(steps)) if len(steps) else 1.0

    def changing_drifts(self) -> set[int]:
        """The columns of the drift that differ from one visit of a station to another."""
        drift = self.samples.drift
        is_same = np.isclose(drift, drift[self.station_rows[self.station]], rtol=1e-9, atol=0)
        return set(np.flatnonzero(~is_same.all(axis=0)).tolist())

    @property
    def has_wandering_stations(self) -> bool:
        """Whether most places have one visit and another place all but on them, as from a GPS."""
        if self.station_count <= max(len(self) / 2, 2):
            return False
        gaps = spatial.cKDTree(self.station_points).query(self.station_points, [2])[0]
        span = np.linalg.norm(np.ptp(self.station_points, axis=0))
        # Scattered places would be about span / (3 √n) apart.
        return bool(np.median(gaps) < span / self.station_count**0.5 / 100)

    def first_of_visit(self) -> Rows:
        """For each row, the lowest row (n,) with the same station and time."""
        visits = self.sampled_times.searchsorted(self.times) * self.station_count + self.station
        _, first, visit = np.unique(visits, return_index=True, return_inverse=True)
        return first[visit]

    def station_means(self) -> Samples:
        """A sample for each station, with the means of its values and drift."""
        samples, visits = self.samples, np.bincount(self.station)
        columns = np.column_stack([samples.values, samples.drift]).T
        values, *drift = (np.bincount(self.station, column) / visits for column in columns)
        places = samples.coordinates[self.station_rows]
        return samples.with_rows(places, values, np.reshape(drift, (-1, len(visits))).T, 0 * values)


def station_rows(points: Array, levels: Array, times: Array, longest_link: float) -> Rows:
    """For each visit, the row (n,) whose place stands for its station. That may be its own.

    `points` (n, axes) are horizontal and Cartesian, in the unit of `longest_link`. Visits at
    different vertical `levels` (n,) are never of one station.
    """
    result = np.arange(len(points))
    group, link = _groups(points, longest_link)
    group = np.unique(np.column_stack([group, levels]), axis=0, return_inverse=True)[1].ravel()
    order = np.lexsort((*points.T, times, group))
    groups = np.split(order, np.flatnonzero(np.diff(group[order])) + 1)
    groups = [rows for rows in groups if len(rows) > 1 and np.ptp(points[rows], axis=0).any()]
    if 2 * sum(map(len, groups)) < len(points):
        groups = [rows for rows in groups if len(rows) >= _VISITS_BEYOND_CHANCE]
    standing = [rows for rows in groups if not _is_path(points[rows])]
    # Among moving platforms, one that seems to stand does so by chance.
    if 2 * len(standing) <= len(groups):
        return result
    error = float(np.median([_spread(points[rows]) for rows in standing]))
    duration = float(np.ptp(times))
    for rows in (part for each in standing for part in _resolved(points, each, error)):
        if _spread(points[rows]) < link and _is_one_station(points[rows], times[rows], duration):
            off_centre = np.linalg.norm(points[rows] - points[rows].mean(axis=0), axis=1)
            result[rows] = rows[off_centre.argmin()]
    return result


def _groups(points: Array, longest_link: float) -> tuple[Rows, float]:
    """The group (n,) of each point, and the link. Without clear groups, each place is its own."""
    places, place, visits = np.unique(points, axis=0, return_inverse=True, return_counts=True)
    found: tuple[Rows, float] = place.ravel(), 0.0
    link = longest_link
    if (visits == 1).any() and len(places) > _FEWEST_STATIONS:
        link = float(np.median(_gaps(places)[visits == 1]))
    while 0 < link < longest_link:
        group = _linked(places, link)
        sizes = np.bincount(group)
        if len(sizes) < _FEWEST_STATIONS:
            break
        centres = np.column_stack([np.bincount(group, axis) / sizes for axis in places.T])
        radius = np.median(np.linalg.norm(places - centres[group], axis=1))
        if radius < link <= np.median(_gaps(centres)) / _LINKS_APART:
            found = group[place.ravel()], link
            if link > _AMPLE_LINK * radius > 0:
                break
        elif found[1]:
            break
        link *= _LINK_GROWTH
    return found


def _gaps(places: Array) -> Array:
    """The distance (n,) from each place to the nearest other."""
    return np.asarray(spatial.cKDTree(places).query(places, 2)[0][:, 1])


def _linked(places: Array, link: float) -> Rows:
    """The groups (n,) that steps of about `link` or less join."""
    # Rounding keeps the pairs few, however many visits a station has.
    cells, cell = np.unique(np.round(places * (4 / link)), axis=0, return_inverse=True)
    pairs = spatial.cKDTree(cells).query_pairs(4, output_type="ndarray")
    return connected_components(pairs[:, 0], pairs[:, 1], len(cells))[cell.ravel()]


def _spread(points: Array) -> float:
    """The standard deviation along a horizontal axis."""
    return float(np.sqrt(points.var(axis=0, ddof=1).sum() / 2))


def _resolved(points: Array, rows: Rows, error: float) -> Iterator[Rows]:
    """The `rows`, cut by two-means wherever they are two clouds of fixes with that `error`."""
    offsets = points[rows] - points[rows].mean(axis=0)
    is_first = offsets @ offsets[np.linalg.norm(offsets, axis=1).argmax()] > 0
    for _ in range(_SPLIT_STEPS):
        if not 1 < is_first.sum() < len(rows) - 1:
            yield rows
            return
        parts = rows[is_first], rows[~is_first]
        first, second = (points[part].mean(axis=0) for part in parts)
        is_first = (points[rows] - (first + second) / 2) @ (first - second) > 0
    scatter = max(error, min(_spread(points[part]) for part in parts))
    if np.linalg.norm(first - second) < _RESOLVED * scatter:
        yield rows
        return
    for part in parts:
        yield from _resolved(points, part, error)


def _is_path(points: Array) -> bool:
    """Whether places, in order of time, lie nearer to the one before than errors would."""
    places = points[np.r_[True, np.diff(points, axis=0).any(axis=1)]]
    mean_squared_step = (np.diff(places, axis=0) ** 2).sum(axis=1).mean()
    return bool(mean_squared_step / 2 < _SHORT_STEPS * places.var(axis=0, ddof=1).sum())


def _is_one_station(points: Array, times: Array, duration: float) -> bool:
    """Whether visits, in order of time, are neither of fixed stations nor of a nest of wells."""
    visits = np.unique(points, axis=0, return_counts=True)[1]
    if np.mean(visits == 1) < _LEAST_SHARE_VISITED_ONCE:
        return False
    # A logger's readings at one place say nothing of how the places follow each other.
    waits = np.diff(times)[np.diff(points, axis=0).any(axis=1)]
    is_in_a_round = waits <= _SAME_ROUND * duration / (len(waits) + 1)
    return bool(is_in_a_round.mean() <= _MOST_STEPS_IN_A_ROUND)
