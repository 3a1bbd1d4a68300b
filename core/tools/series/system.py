"""The kriging equations of one window, in the symbols of core/kriging/system.py.

With K = L Lᵀ, everything is whitened by L⁻¹. The coefficients β of the mean have the precision
A = Fᵀ K⁻¹ F + P, where the prior precision P brings in what the rest of the series says of them.
For a target with w = L⁻¹ k and d = f − (L⁻¹ F)ᵀ w,

    estimate = fᵀβ + wᵀ L⁻¹ (z − F β)        variance = σ² − wᵀw + dᵀ A⁻¹ d

z has r columns: the values, and in a simulation one more for each realization. Results come as one
array (r + 2, m), whose rows are the r estimates, the variance and μᵀf.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Array, Rows, chunks
from ...base.lazy_scipy import blas, lapack, linalg
from ...base.messages import VariokrigeError
from ...kriging.system import Solution
from .covariance import Sites, SpaceTimeKernel
from .mean import SeriesMean
from .windows import Window

# A pivot of K below this share of the variance keeps too few digits.
_SMALLEST_PIVOT = 1e-11
# Keeps A invertible where a window says nothing of a term.
_RIDGE = 1e-12
_ROWS_AT_A_TIME = 32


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
        for spatial, temporal in zip(in_space, self.temporal(distinct)):
            covariances += spatial[data.station] * temporal[:, which]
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
