"""The solver for a series: it kriges the scores patch by patch, and window by window."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache

import numpy as np

from ...base.arrays import Array, Rows, chunks, rows_by_label
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import spatial
from ...covariance.space_time import SpaceTimeModel
from ...data.series import Series
from ...kriging.system import Solution
from .covariance import Sites, SpaceTimeKernel
from .mean import SeriesMean
from .system import Coefficients, WindowSystem, as_solution, symmetric_inverse
from .windows import ALL_AT_ONCE, Spans, StationPatches, Window, gaps_of, overview

# This bounds the memory of the covariances between a window and its targets' nodes.
_TARGETS_AT_A_TIME = 1000
_NODES_AT_A_TIME = 16_000


class WindowSolver:
    """For a `series` of scores with that `mean`. With `is_exact`, one system holds all of them.

    It kriges the scores less the mean's level, or else the r columns of `values` (n, r).
    `gaps` (n,) are those of `gaps_of`.
    """

    def __init__(
        self,
        series: Series,
        model: SpaceTimeModel,
        mean: SeriesMean,
        is_exact: bool,
        values: Array | None = None,
    ) -> None:
        self.series, self.model, self.mean = series, model, mean
        self.values = mean.values[:, None] if values is None else values
        self.kernel = SpaceTimeKernel(model, series.samples)
        self.patches, self.gaps = StationPatches(series, is_exact), gaps_of(series)
        self.is_exact = is_exact or (self.patches.is_whole and len(series) <= ALL_AT_ONCE)
        self._stations = spatial.cKDTree(series.station_points)
        self.spans = lru_cache(maxsize=64)(self._spans)
        self.system = lru_cache(maxsize=1)(self._system)
        centre = np.zeros((len(mean.precision), self.values.shape[1]))
        self._own_prior = Coefficients(centre, np.diag(mean.precision))

    @cached_property
    def coefficients(self) -> Coefficients:
        """What the whole series says of the mean's coefficients."""
        if self.is_exact:
            return self.system(tuple(range(self.series.station_count)), 0).coefficients
        return self._system_of(overview(self.series), self._own_prior).coefficients

    @cached_property
    def _prior(self) -> Coefficients:
        """What a window cannot see for itself. With all stations' means, only the season."""
        if not self.patches.is_whole:
            return self.coefficients
        if self.is_exact or not self.mean.season:
            return self._own_prior
        centre, precision = self._own_prior.centre.copy(), self._own_prior.precision.copy()
        centre[-2:] = self.coefficients.centre[-2:]
        precision[-2:, -2:] = symmetric_inverse(self.coefficients.covariance[-2:, -2:])
        return Coefficients(centre, precision)

    def _spans(self, stations: tuple[int, ...]) -> Spans:
        order = self.series.in_time_order
        rows = order[np.isin(self.series.station[order], stations)]
        return Spans(self.series, rows, self.gaps, self.is_exact)

    def _system(self, stations: tuple[int, ...], span: int) -> WindowSystem:
        return self._system_of(self.spans(stations).window(span), self._prior)

    def _system_of(self, window: Window, prior: Coefficients) -> WindowSystem:
        return WindowSystem(window, self.kernel, self.mean, self.values, prior)

    def solve(self, sites: Sites, times: Array, filter_nugget: bool, feedback: Feedback) -> Array:
        """The results (r + 2, m) for targets at these `sites` and `times` (m,)."""
        columns = np.hstack([self.mean.in_space(sites), self.mean.in_time(times)])

        def solve(system: WindowSystem, rows: Rows) -> Array:
            return system.solve(sites.take(rows), columns[rows], times[rows], filter_nugget)

        at_a_time = min(_TARGETS_AT_A_TIME, max(_NODES_AT_A_TIME // sites.nodes.shape[1], 1))
        return self._blended(sites.centres, times, solve, feedback, at_a_time)

    def station_at(self, sites: Sites) -> Rows:
        """The station (m,) at each of the `sites`; -1 where there is none."""
        if sites.are_areas:
            return np.full(len(sites), -1)
        tolerance = self.series.samples.layout.tolerance
        distances, nearest = self._stations.query(sites.centres, distance_upper_bound=tolerance)
        return np.where(np.isfinite(distances), nearest, -1)

    def withheld(self, rows: Rows, by_station: bool, feedback: Feedback) -> Solution:
        """The observations at `rows` (m,), each predicted without its station, or else its gap.

        The variance is that of the observation.
        """

        def solve(system: WindowSystem, targets: Rows) -> Array:
            tests = system.withheld(rows[targets], None if by_station else self.gaps)
            return np.array([tests.estimate, tests.variance, tests.lagrange])

        points, times = self.series.station_points[self.series.station[rows]], self.series.times
        return as_solution(self._blended(points, times[rows], solve, feedback, len(rows)))

    def _blended(
        self,
        points: Array,
        times: Array,
        solve: Callable[[WindowSystem, Rows], Array],
        feedback: Feedback,
        at_a_time: int,
    ) -> Array:
        """The weighted sum over the patches of what `solve` gives for the targets of a window."""
        sums, done = np.zeros((self.values.shape[1] + 2, len(times))), 0.0
        for share in self.patches.covering(points) if len(points) else ():
            for span, inside in by_label(self.spans(share.stations).of(times[share.places])):
                for part in chunks(len(inside), at_a_time):
                    targets, weights = share.places[inside[part]], share.weights[inside[part]]
                    local = solve(self.system(share.stations, span), targets)
                    sums[:, targets] += weights * local
                    done += weights.sum()
                    advance(feedback, min(done / len(times), 1))
        return sums


def by_label(labels: Rows) -> Iterator[tuple[int, Rows]]:
    """Each distinct one of `labels` (m,), in order, with the positions that have it."""
    return ((labels[rows[0]].item(), rows) for rows in rows_by_label(labels))
