"""Kriging a series window by window, in the symbols of core/kriging/system.py.

With K = L Lᵀ, everything is whitened by L⁻¹. The coefficients β of the mean have the precision
A = Fᵀ K⁻¹ F + P, where the prior precision P brings in what the rest of the series says of them.
For a target with w = L⁻¹ k and d = f − (L⁻¹ F)ᵀ w,

    estimate = fᵀβ + wᵀ L⁻¹ (z − F β)        variance = σ² − wᵀw + dᵀ A⁻¹ d

z has r columns: the values, and in a simulation one more for each realization. Results come as one
array (r + 2, m), whose rows are the r estimates, the variance and μᵀf.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ...base.arrays import Array, Rows, chunks, rows_by_label
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import blas, lapack, linalg, spatial
from ...base.messages import VariokrigeError
from ...covariance.space_time import SpaceTimeModel
from ...data.series import Series
from ...kriging.system import Solution
from .model import SeriesMean, Sites, SpaceTimeKernel
from .windows import ALL_AT_ONCE, Spans, StationPatches, Window, gaps_of, overview

# A pivot of K below this share of the variance keeps too few digits.
_SMALLEST_PIVOT = 1e-11
# Keeps A invertible where a window says nothing of a term.
_RIDGE = 1e-12
_ROWS_AT_A_TIME = 32
# This bounds the memory of the covariances between a window and its targets' nodes.
_TARGETS_AT_A_TIME = 1000
_NODES_AT_A_TIME = 16_000


@dataclass(frozen=True)
class Coefficients:
    """The normal prior or posterior of β: its `centre` (t, r) and `precision` (t, t)."""

    centre: Array
    precision: Array

    @cached_property
    def covariance(self) -> Array:
        """The inverse (t, t) of the precision."""
        return symmetric_inverse(self.precision)


def symmetric_inverse(matrix: Array) -> Array:
    """The inverse of a small positive semi-definite matrix, kept finite by a slight ridge."""
    if not len(matrix):
        return matrix
    ridge = _RIDGE * (np.diag(matrix) + _RIDGE * np.trace(matrix))
    factor = linalg.cho_factor(matrix + np.diag(ridge), check_finite=False)
    return np.asarray(linalg.cho_solve(factor, np.eye(len(matrix)), check_finite=False))


def unstable_error() -> VariokrigeError:
    """For a model whose covariance matrix cannot be factorised."""
    return VariokrigeError(
        "With this model the kriging equations have no stable solution: it is very smooth, or it "
        "leaves no room for differences that the samples have. Add a nugget to it."
    )


class WindowSystem:
    """The factorised equations of a window's `data`, given the `prior` of the mean's coefficients.

    `values` has a row for each of the series, and the r columns of z.
    """

    def __init__(
        self,
        data: Window,
        kernel: SpaceTimeKernel,
        mean: SeriesMean,
        values: Array,
        prior: Coefficients,
    ) -> None:
        self.data, self.kernel, self._mean, series = data, kernel, mean, mean.series
        self.points = series.station_points[data.stations]
        self._drifts_by_time = [data.by_time(drift) for drift in kernel.sample_drifts.T]
        self._factor = self._factorised(series.samples.error_variance)
        self._values, self._columns = data.of_rows(values), data.of_rows(mean.at_samples)
        whitened = self.whitened(np.hstack([self._values, self._columns]))
        white_values, columns = np.hsplit(whitened, [values.shape[1]])
        precision = prior.precision + columns.T @ columns
        misfit = white_values - columns @ prior.centre
        centre = prior.centre + symmetric_inverse(precision) @ (columns.T @ misfit)
        self.coefficients = Coefficients(centre, precision)
        # (n, r + t): the whitened residuals z − F β, and the whitened columns.
        self.white = np.hstack([white_values - columns @ centre, columns])

    def _factorised(self, error_variance: Array) -> Array:
        data, kernel = self.data, self.kernel
        matrix = np.diag(data.variances_of_rows(kernel.model.noise + error_variance))
        among_stations = kernel.spatial_covariances(self.points, Sites.at(self.points))
        for column, in_space in enumerate(among_stations.take(data.station, 2)):
            in_time = data.of_times(kernel.temporal(column, data.times, data.times))
            in_time = data.stacked(in_time.T)
            # Only the half that is factorised, and a few rows at a time, for the processor's cache.
            for rows in chunks(len(matrix), _ROWS_AT_A_TIME):
                part = in_space[data.station[rows], rows.start :]
                part *= in_time[data.time[rows], rows.start :]
                matrix[rows, rows.start :] += part
        for by_time, with_times in zip(self._drifts_by_time, self.with_slopes(data.times)):
            matrix += by_time @ with_times.T
        least = _SMALLEST_PIVOT * matrix.diagonal().max()
        factor, failure = lapack.dpotrf(matrix.T, lower=1, overwrite_a=1)
        if failure or factor.diagonal().min() ** 2 <= least:
            raise unstable_error()
        return np.asarray(factor)

    def whitened(self, columns: Array) -> Array:
        """L⁻¹ times `columns` (n, k)."""
        return np.asarray(blas.dtrsm(1.0, self._factor, columns, lower=1))

    def temporal(self, times: Array) -> list[Array]:
        """For each of the kernel's temporal correlations, that (n, m) of the data with `times`."""
        data, kernel = self.data, self.kernel
        columns = range(len(kernel.in_time))
        return [data.of_times(kernel.temporal(column, data.times, times)) for column in columns]

    def with_slopes(self, times: Array) -> list[Array]:
        """For each varying drift, the covariances (n, m) of the data with its slope at `times`."""
        if not self._drifts_by_time:
            return []
        of_slopes = self.kernel.model.of_slopes(self.data.times[:, None] - times)
        return [by_time @ of_slopes for by_time in self._drifts_by_time]

    def solve(self, sites: Sites, columns: Array, times: Array, filter_nugget: bool) -> Array:
        """For m targets at these `sites` and `times` (m,), whose mean has `columns` (m, t)."""
        data, kernel = self.data, self.kernel
        distinct, which = np.unique(times, return_inverse=True)
        covariances = np.zeros((len(data.station), len(times)))
        in_space = kernel.spatial_covariances(self.points, sites)
        for by_station, by_time in zip(in_space, self.temporal(distinct)):
            covariances += by_station[data.station] * by_time[:, which]
        for drift, with_slope in zip(kernel.varying_drifts(sites).T, self.with_slopes(distinct)):
            covariances += drift * with_slope[:, which]
        if not filter_nugget:
            is_same = kernel.coincide(self.points, sites)[data.station[: len(data.rows)]]
            is_same *= self._mean.series.times[data.rows, None] == times
            # Where a visit has several observations, their nugget can only be measurement error.
            is_same *= is_same.sum(axis=0) == 1
            covariances[: len(data.rows)] += kernel.model.noise * is_same
        white = self.whitened(covariances)
        along = blas.dgemm(1.0, white, self.white, trans_a=1)
        unexplained = kernel.variances(sites, not filter_nugget) - np.square(white).sum(axis=0)
        return solution(self.coefficients, self._mean, columns, along, unexplained)

    def withheld(self, rows: Rows, groups: Rows | None) -> Solution:
        """The observations at these single `rows` (m,), each predicted without all in its group.

        `groups` has a label for each row of the series. Without it, a group is a whole station.
        With Q the data's block of the inverse of the kriging matrix, the errors of a group g are
        Q[g, g]⁻¹ (Q z)[g], with the covariance Q[g, g]⁻¹ (Dubrule, 1983).
        """
        data = self.data
        labels = data.station
        if groups is not None:
            labels = np.r_[groups[data.rows], np.full(len(labels) - len(data.rows), -1)]
        order = np.argsort(data.rows)
        tested = order[data.rows[order].searchsorted(rows)]
        weighted = blas.dtrsm(1.0, self._factor, self.white, lower=1, trans_a=1)
        multipliers = weighted[:, 1:] @ self.coefficients.covariance
        result, is_free = Solution.empty(len(labels)), self._mean.precision == 0
        for label in np.unique(labels[tested]):
            group = np.flatnonzero(labels == label)
            block = self._inverse[np.ix_(group, group)]
            block += np.tril(block, -1).T - multipliers[group] @ weighted[group, 1:].T
            covariance = symmetric_inverse(block)
            result.estimate[group] = self._values[group, 0] - covariance @ weighted[group, 0]
            result.variance[group] = covariance.diagonal()
            lagrange = covariance @ multipliers[group] * self._columns[group]
            result.lagrange[group] = -lagrange[:, is_free].sum(axis=1)
        return result.take(tested)

    @cached_property
    def _inverse(self) -> Array:
        """The lower triangle of K⁻¹."""
        return np.asarray(lapack.dpotri(self._factor, lower=1)[0])


def solution(
    coefficients: Coefficients, mean: SeriesMean, columns: Array, along: Array, unexplained: Array
) -> Array:
    """The formulas at the top, for m targets whose mean has `columns` (m, t).

    `along` (m, r + t) is wᵀ times the whitened residuals and columns, and `unexplained` (m,) is
    σ² − wᵀw. `coefficients` has β and A.
    """
    from_residuals, matched = np.hsplit(along, [coefficients.centre.shape[1]])
    unmatched = columns - matched
    multipliers = np.einsum("mi,ij->mj", unmatched, coefficients.covariance)
    estimates = np.einsum("mi,ir->rm", columns, coefficients.centre) + from_residuals.T
    variance = (unexplained + np.einsum("mi,mi->m", multipliers, unmatched)).clip(0)
    lagrange = -np.einsum("mi,mi,i->m", multipliers, columns, mean.precision == 0)
    return np.vstack([estimates, variance, lagrange])


def as_solution(results: Array) -> Solution:
    """The `results` (r + 2, m) for the first column of z."""
    return Solution(results[0], results[-2], results[-1], np.zeros(results.shape[1], bool))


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
