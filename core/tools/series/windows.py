"""Which observations serve a time: those near it one by one, and the others as stations' means.

The lasting effect of a place shows only in its whole record, which is too long to solve for. But
the mean of a record is as valid a datum as one observation, and its covariances are exact.
A large network is also cut into overlapping patches of stations.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Array, Flags, Rows
from ...base.lazy_scipy import blas, sparse, spatial
from ...data.series import Series
from ...geometry.overlapping_cells import OverlappingCells

# A series of at most this many observations is one window, and is therefore kriged exactly.
ALL_AT_ONCE = 1000
# The length of the gaps that cross-validation withholds.
VISITS_IN_A_GAP = 3
# The size of a span, and of the margin on each side of it.
_ROWS_A_STATION = 2
_FEWEST_ROWS = 100
_MOST_ROWS = 300
# The nearer mean reaches this many margins beyond the margin.
_NEAR_MARGINS = 4
_MOST_TIMES_IN_A_MEAN = 200
_ROWS_IN_THE_OVERVIEW = 700
_MEANS_IN_THE_OVERVIEW = 300
# A network within either of these limits is one patch.
_MOST_STATIONS_UNSPLIT = 200
_MOST_ROWS_UNSPLIT = 500
# A patch has enough stations to reach both of these.
_STATIONS_A_PATCH = 120
_ROWS_A_PATCH = 250
# No place of a patch is farther from its centre than this share of its farthest station.
_PATCH_REACH = 0.7


class Window:
    """The n data of one kriging system: single `rows` of a `series`, and then stations' means.

    Each of the `sets` of rows gives a mean for each station in it. No row is used twice.

    Attributes:
        stations: The numbers (s,) of its stations in the series.
        station: Which of those each datum (n,) belongs to.
        times: Its distinct times (u,).
        time: Which of those each datum (n,) has. The means are numbered on after them.
    """

    def __init__(self, series: Series, rows: Rows, sets: Sequence[Rows]) -> None:
        self.rows, count, averaged = rows, series.station_count, np.concatenate(sets)
        first = np.repeat(np.arange(len(sets)) * count, [len(each) for each in sets])
        means, mean_of_row = np.unique(first + series.station[averaged], return_inverse=True)
        # Each row of the series that is used, its datum, and its share in that.
        self._used = np.r_[self.rows, averaged]
        self._datum = np.r_[np.arange(len(self.rows)), len(self.rows) + mean_of_row]
        self._sizes = np.bincount(self._datum)
        self._share = 1 / self._sizes[self._datum]
        self.stations, self.station = np.unique(
            np.r_[series.station[self.rows], means % count], return_inverse=True
        )
        self.times, self._time_of_used = np.unique(series.times[self._used], return_inverse=True)
        single_time = self._time_of_used[: len(self.rows)]
        self.time = np.r_[single_time, len(self.times) + np.arange(len(means))]
        self._shares = self.by_time(np.ones(len(series)))[len(self.rows) :].toarray()

    def by_time(self, column: Array) -> Any:
        """What each time adds to the data's values of a `column`, as a sparse matrix (n, u)."""
        entries = self._share * column[self._used], (self._datum, self._time_of_used)
        return sparse.csr_matrix(entries)

    def of_rows(self, table: Array) -> Array:
        """The data's values (n, k), from a `table` that has a row for each of the series."""
        averaging = sparse.csr_matrix((self._share, (self._datum, np.arange(len(self._used)))))
        return np.asarray(averaging @ table[self._used])

    def variances_of_rows(self, variances: Array) -> Array:
        """The data's variances (n,), from independent ones for each row of the series."""
        return np.bincount(self._datum, variances[self._used]) / self._sizes**2

    def of_times(self, table: Array) -> Array:
        """The data's values (n, k), from a `table` (u, k) that has a row for each of `times`."""
        return np.asarray(self.stacked(table).take(self.time, 0))

    def stacked(self, table: Array) -> Array:
        """Such a `table`, and below it a row for each mean: what `time` refers to."""
        means = [blas.dgemm(1.0, self._shares, table)] if len(self._shares) else []
        return np.ascontiguousarray(np.vstack([table, *means]))


def gaps_of(series: Series) -> Rows:
    """A number (n,) for each run of `VISITS_IN_A_GAP` visits. Stations start theirs in turn."""
    run = (series.visit + series.station % VISITS_IN_A_GAP) // VISITS_IN_A_GAP
    return run * series.station_count + series.station


class Spans:
    """The time line of some `rows` of a series, cut into spans that each have a `Window`.

    The `rows` are in time order, and `gaps` (n,) are those of `gaps_of`. The spans depend on the
    samples alone, so a time gets the same value whichever others are asked for.
    """

    def __init__(self, series: Series, rows: Rows, gaps: Rows, is_exact: bool) -> None:
        self._series, self._rows = series, rows
        self._times, self._gaps = series.times[rows], gaps[rows]
        stations = len(np.unique(series.station[rows]))
        self._size = int(np.clip(_ROWS_A_STATION * stations, _FEWEST_ROWS, _MOST_ROWS))
        if is_exact or len(rows) <= ALL_AT_ONCE:
            self._size = len(rows)
        self._firsts = np.append(np.unique(self._times, return_index=True)[1], len(rows))
        count = round(len(rows) / self._size)
        self._edges = np.unique([self._cut(row) for row in np.linspace(0, len(rows), count + 1)])
        inner = self._edges[1:-1]
        self._borders = (self._times[inner - 1] + self._times[inner]) / 2

    def of(self, times: Array) -> Rows:
        """The span (m,) of each of the `times`. The first and the last go on without end."""
        return self._borders.searchsorted(times)

    def window(self, span: int) -> Window:
        """The span and its margins row by row, then the means near them, then those of the rest."""
        start, end = self._edges[span : span + 2]
        # No part of a gap that validation withholds may stay in a mean.
        is_single = np.isin(self._gaps, self._gaps[start:end])
        is_single[self._cut(start - self._size) : self._cut(end + self._size)] = True
        is_near, reach = np.zeros(len(self._rows), bool), (1 + _NEAR_MARGINS) * self._size
        is_near[self._cut(start - reach) : self._cut(end + reach)] = True
        rings = (np.flatnonzero(ring & ~is_single) for ring in (is_near, ~is_near))
        sets = [self._rows[ring[_at_few_times(self._times[ring])]] for ring in rings]
        return Window(self._series, self._rows[is_single], sets)

    def _cut(self, position: float) -> int:
        """The position among the rows nearest to this one at which a new time begins."""
        after = min(max(int(self._firsts.searchsorted(position)), 1), len(self._firsts) - 1)
        return int(min(self._firsts[after - 1 : after + 1], key=lambda row: abs(row - position)))


def overview(series: Series) -> Window:
    """A window for the mean's coefficients, with single rows and stations' means from all over."""
    order = series.in_time_order
    is_single = np.zeros(len(order), bool)
    is_single[np.random.default_rng(0).permutation(len(order))[:_ROWS_IN_THE_OVERVIEW]] = True
    others = order[~is_single]
    step = math.ceil(series.station_count / _MEANS_IN_THE_OVERVIEW)
    others = others[series.station[others] % step == 0]
    return Window(series, order[is_single], [others[_at_few_times(series.times[others])]])


def _at_few_times(times: Array) -> Rows:
    """The positions of those `times` that are among a limited, even choice."""
    distinct, which = np.unique(times, return_inverse=True)
    return np.flatnonzero(which % max(math.ceil(len(distinct) / _MOST_TIMES_IN_A_MEAN), 1) == 0)


@dataclass(frozen=True)
class Share:
    """The `stations` of a patch, in order, and its `weights` at the `places` that it serves."""

    stations: tuple[int, ...]
    places: Rows
    weights: Array


class StationPatches:
    """The patches of a series. With `is_exact` there is only one, whatever its size."""

    def __init__(self, series: Series, is_exact: bool) -> None:
        self._count, frame = series.station_count, series.samples.layout.frame
        self._size = max(_STATIONS_A_PATCH, _ROWS_A_PATCH * self._count // len(series))
        self.is_whole = (
            is_exact or self._count <= _MOST_STATIONS_UNSPLIT or len(series) <= _MOST_ROWS_UNSPLIT
        )
        self._axes = frame.dimension if series.samples.is_regional else frame.straight_axes
        points = series.station_points[:, : self._axes]
        self._tree, self._cells = spatial.cKDTree(points), OverlappingCells(points)

    def covering(self, points: Array) -> Iterator[Share]:
        """The patches that serve `points` (m, axes). The weights at each point sum to 1."""
        if self.is_whole:
            yield Share(tuple(range(self._count)), np.arange(len(points)), np.ones(len(points)))
            return
        for cells in self._cells.covering(points[:, : self._axes], self._is_small_enough):
            nearest = np.sort(self._tree.query(cells.centres, self._size)[1])
            for stations, start, end in zip(nearest.tolist(), cells.starts, cells.starts[1:]):
                yield Share(tuple(stations), cells.places[start:end], cells.weights[start:end])

    def inner(self, stations: tuple[int, ...], place: Array) -> Rows:
        """Those of a patch's `stations` that it serves well, near a `place` (1, axes) of it."""
        if self.is_whole:
            return np.array(stations)
        nearest = self._tree.query(place[0, : self._axes], self._size // 4)[1]
        return np.intersect1d(stations, nearest)

    def _is_small_enough(self, centres: Array, reach: float) -> Flags:
        return np.asarray(reach <= _PATCH_REACH * self._tree.query(centres, [self._size])[0][:, 0])
