"""Calibrating the variances of a series, by cross-validation in some of its windows.

There are two kinds of target, each with its own test: a gap in a station's record, and a place
without a station. For each, the variance is the model's times c × roughness^a.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, Rows
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import spatial
from ...data.series import Series
from ...kriging.system import Solution
from ...validation.calibrated import OPTIMISM
from .solver import WindowSolver
from .windows import VISITS_IN_A_GAP

# The number of windows tested is this over the number of stations, within the next two limits.
_STATIONS_OF_ALL_WINDOWS = 4000
_FEWEST_WINDOWS = 24
_MOST_WINDOWS = 80
# The model's own variance counts as this many independent tests that bear it out.
_PRIOR_TESTS = 6.0
_EXPONENTS = np.linspace(0, 1.2, 13)
# The gain in deviance that an exponent, the stations' factors or their neighbours need to be used.
_LEAST_GAIN = 6.0
# The candidates for the weight, in tests, that draws a station's factor towards 1.
_SHRINKAGES = (10.0, 30.0, 90.0)
# The weight, in pairs of stations, that draws a time's roughness towards 1.
_PRIOR_PAIRS = 2.0
_NEIGHBOURS = 12
# The candidates for their ridge, as the number of observations that draw each coefficient to 0.
_RIDGES = (30.0, 100.0, 300.0)


@dataclass(frozen=True)
class WindowTests:
    """The observations at `rows` (m,), predicted without their gap and without their station.

    A lone station cannot be withheld, and has no `without_station`.
    """

    rows: Rows
    without_gap: Solution
    without_station: Solution | None


def cross_validate_windows(
    solver: WindowSolver, feedback: Feedback, most: int = _MOST_WINDOWS
) -> WindowTests:
    """Tests the observations of up to `most` windows, from all over the series."""
    series, order = solver.series, solver.series.in_time_order
    can_withhold = series.station_count > max(solver.mean.design.free_size, 1)
    parts: dict[tuple[tuple[int, ...], int], tuple[Rows, list[Solution]]] = {}
    count = min(max(_STATIONS_OF_ALL_WINDOWS // series.station_count, _FEWEST_WINDOWS), most)
    positions = (np.arange(count) + 0.5) * len(order) / count
    for done, anchor in enumerate(order[positions.astype(int)]):
        advance(feedback, done / count)
        place = series.station_points[series.station[[anchor]]]
        stations = max(solver.patches.covering(place), key=lambda share: share.weights[0]).stations
        spans = solver.spans(stations)
        span = int(spans.of(series.times[[anchor]])[0])
        if (stations, span) not in parts:
            system = solver.system(stations, span)
            rows = system.data.rows[spans.of(series.times[system.data.rows]) == span]
            rows = rows[np.isin(series.station[rows], solver.patches.inner(stations, place))]
            groupings = (solver.gaps, None)[: 1 + can_withhold]
            parts[stations, span] = rows, [system.withheld(rows, groups) for groups in groupings]
    rows_by_window, by_window = zip(*parts.values())
    without_gap, *others = map(Solution.joined, zip(*by_window))
    return WindowTests(np.concatenate(rows_by_window), without_gap, next(iter(others), None))


@dataclass(frozen=True)
class Scaling:
    """The factor `constant` × roughness^`exponent` on a variance."""

    constant: float = 1.0
    exponent: float = 0.0

    def factor(self, roughness: Array) -> Array:
        """The factor for each `roughness`."""
        return self.constant * roughness**self.exponent


class SeriesCalibration:
    """The scaling `in_gaps` of the stations' records and `elsewhere`, which the `tests` give.

    Some stations are noisier than others, so gaps have a further factor `by_station` (s,). For each
    observation, `without_gap` (n,) is what that would be had the errors in its gap not been seen.
    The estimates in gaps are first corrected by any regression on the `neighbours`.
    `is_fitted` says that the model has seen the samples.
    """

    def __init__(
        self, solver: WindowSolver, tests: WindowTests, is_fitted: bool, uses_neighbours: bool
    ) -> None:
        series, rows, values = solver.series, tests.rows, solver.mean.values[tests.rows]
        self.tests, self.neighbours, estimate = tests, None, tests.without_gap.estimate
        if uses_neighbours and series.station_count > 1:
            self.neighbours = NeighbourRegression(solver, rows, estimate)
            estimate = estimate + self.neighbours.corrections_withheld(rows, estimate)
        self.roughness = Roughness(series, solver.mean.least_squares_residuals())
        roughness, gaps = self.roughness.without(rows), len(rows) / VISITS_IN_A_GAP
        squares = (values - estimate) ** 2 / tests.without_gap.variance
        first_guess = _scaling(squares, roughness, gaps, False).factor(roughness)
        self.by_station, self.without_gap = _station_factors(solver, rows, squares / first_guess)
        squares /= self.without_gap[rows]
        self.in_gaps = self.elsewhere = _scaling(squares, roughness, gaps, is_fitted)
        if elsewhere := tests.without_station:
            squares = (values - elsewhere.estimate) ** 2 / elsewhere.variance
            # The errors at one station have its lasting effect in common.
            stations = len(np.unique(series.station[rows]))
            self.elsewhere = _scaling(squares, roughness, stations, is_fitted)

    def factors(self, times: Array, station: Rows) -> Array:
        """The factor (m,) for targets at a `station`, or none (-1), and `times` (m,) or (1,)."""
        roughness = self.roughness.at(times)
        in_gaps = self.in_gaps.factor(roughness) * self.by_station[station]
        return np.where(station < 0, self.elsewhere.factor(roughness), in_gaps)

    def factors_withheld(self, rows: Rows, by_station: bool) -> Array:
        """The factor (m,) for the observations at `rows`, withheld with their station or gap."""
        roughness = self.roughness.without(rows)
        if by_station:
            return self.elsewhere.factor(roughness)
        return self.in_gaps.factor(roughness) * self.without_gap[rows]


def _station_factors(solver: WindowSolver, rows: Rows, squares: Array) -> tuple[Array, Array]:
    """Each station's mean (s,) of the `squares` at `rows`, drawn towards 1, and that (n,) of each
    observation's station without its gap. The shrinkage is the one that best predicts those.
    """
    station, gaps = solver.series.station, solver.gaps
    terms = np.ones(len(rows)), squares
    sums = np.array([np.bincount(station[rows], term, station.max() + 1) for term in terms])
    own = np.array([np.bincount(gaps[rows], term, gaps.max() + 1) for term in terms])
    counts, totals = (sums[:, station] - own[:, gaps]).clip(0)
    best, least = (np.ones(sums.shape[1]), np.ones(len(station))), squares.sum() - _LEAST_GAIN
    for shrinkage in _SHRINKAGES:
        withheld = (totals + shrinkage) / (counts + shrinkage)
        if (deviance := np.sum(np.log(withheld[rows]) + squares / withheld[rows])) < least:
            best, least = ((sums[1] + shrinkage) / (sums[0] + shrinkage), withheld), deviance
    return best


def _scaling(squares: Array, roughness: Array, independent: float, is_fitted: bool) -> Scaling:
    """The likeliest for squared z-scores (m,) that are worth that number of `independent` ones."""
    logarithms = np.log(roughness)
    means = np.array([np.mean(squares * np.exp(-power * logarithms)) for power in _EXPONENTS])
    deviance = np.log(means.clip(1e-300)) + _EXPONENTS * logarithms.mean()
    best = np.argmin(deviance * len(squares) / VISITS_IN_A_GAP + _LEAST_GAIN * (_EXPONENTS > 0))
    constant = (means[best] * independent + _PRIOR_TESTS) / (independent + _PRIOR_TESTS)
    optimism = 1 + is_fitted * OPTIMISM / independent
    return Scaling(float(constant * optimism), float(_EXPONENTS[best]))


class Roughness:
    """How much neighbouring stations differ at each time, over how much they usually do.

    It tells a calm day from a stormy one, given the `residuals` (n,) of a series from its mean.
    Times are cut into slots of the typical time between visits. Each observation is paired with
    the nearest other station in its slot. The square of their difference is divided by the mean of
    such squares at its station, and these ratios are averaged over the slot.
    """

    def __init__(self, series: Series, residuals: Array) -> None:
        self._step, self._start = series.time_step, series.sampled_times[0]
        steps = np.rint(self._in_steps(series.times))
        self._slots, self._slot = np.unique(steps, return_inverse=True)
        first, second = self._pairs(series)
        squares, station = (residuals[first] - residuals[second]) ** 2, series.station[first]
        usual = np.bincount(station, squares)[station] / np.bincount(station)[station]
        # The mean of one or two squares says little, so that over all stations counts once more.
        visits = np.bincount(station)[station]
        usual = (usual * visits + squares.sum() / max(len(squares), 1)) / (visits + 1)
        terms = np.ones(len(first)), squares / usual.clip(1e-300)
        slots, rows = len(self._slots), len(series)
        self._sums = np.array([np.bincount(self._slot[first], term, slots) for term in terms])
        self._own_sums = np.array(
            [np.bincount(first, term, rows) + np.bincount(second, term, rows) for term in terms]
        )

    def at(self, times: Array) -> Array:
        """The roughness (m,) at `times` (m,). It is linear between slots, and 1 in an empty one."""
        slots = np.union1d(self._slots, np.r_[self._slots - 1, self._slots + 1])
        levels = np.ones(len(slots))
        levels[slots.searchsorted(self._slots)] = _shrunk(self._sums)
        return np.interp(self._in_steps(times), slots, levels)

    def without(self, rows: Rows) -> Array:
        """The roughness (m,) in the slot of each of the `rows` (m,), had it not been observed."""
        return _shrunk((self._sums[:, self._slot[rows]] - self._own_sums[:, rows]).clip(0))

    def _in_steps(self, times: Array) -> Array:
        return (times - self._start) / self._step

    def _pairs(self, series: Series) -> tuple[Rows, Rows]:
        """The rows that have another station in their slot, and that station's row."""
        order = series.in_time_order
        visits = self._slot[order] * series.station_count + series.station[order]
        rows = order[np.unique(visits, return_index=True)[1]]
        points = series.station_points[series.station[rows]]
        apart = 2 * float(np.linalg.norm(np.ptp(points, axis=0))) + 1
        places = np.column_stack([points, apart * self._slot[rows]])
        distances, nearest = spatial.cKDTree(places).query(places, [2])
        is_paired = distances[:, 0] < 0.75 * apart
        return rows[is_paired], rows[nearest[is_paired, 0]]


def _shrunk(sums: Array) -> Array:
    pairs, ratios = sums
    return np.asarray((ratios + _PRIOR_PAIRS) / (pairs + _PRIOR_PAIRS))


class NeighbourRegression:
    """Which of its neighbours a station follows, beyond what their distance says.

    The model knows only distances. But two gauges may be read at the same hour, or lie in one
    valley. So the error of the `estimate` (m,) of the observations at `rows` (m,), each without its
    gap, is ridge-regressed on how each neighbour differs from the estimate at that time.
    """

    def __init__(self, solver: WindowSolver, rows: Rows, estimate: Array) -> None:
        self._solver, series, values = solver, solver.series, solver.mean.values
        self._usual = np.bincount(series.station, values) / np.bincount(series.station)
        ranks = np.arange(2, min(_NEIGHBOURS + 1, series.station_count) + 1)
        tree = spatial.cKDTree(series.station_points)
        self._neighbours = tree.query(series.station_points, ranks)[1]
        visits = series.sampled_times.searchsorted(series.times) * series.station_count
        order = series.in_time_order
        self._visits, self._values = (visits + series.station)[order], values[order]

        station, errors = series.station[rows], values[rows] - estimate
        predictors = self._predictors(station, series.times[rows], estimate)
        self._gaps, first, gap = np.unique(solver.gaps[rows], True, True)
        # XᵀX with Xᵀy beside it, for each gap and for each station.
        terms = np.column_stack([predictors, errors])
        of_gaps = np.zeros((len(first), predictors.shape[1], terms.shape[1]))
        np.add.at(of_gaps, gap, predictors[:, :, None] * terms[:, None])
        of_stations = np.zeros((series.station_count, *of_gaps.shape[1:]))
        np.add.at(of_stations, station[first], of_gaps)
        variances = np.r_[predictors[:, 0].var(), np.full(len(ranks), predictors[:, 1:].var())]
        # The coefficients of each station, and then those without each tested gap.
        sums = np.concatenate([of_stations, of_stations[station[first]] - of_gaps])
        self._coefficients = np.zeros(sums.shape[:2])
        least = errors @ errors * np.exp(-_LEAST_GAIN * VISITS_IN_A_GAP / len(rows))
        for ridge in _RIDGES if variances.all() else ():
            spreads, axes = np.linalg.eigh(sums[..., :-1] + ridge * np.diag(variances))
            along_axes = np.einsum("sjk,sj->sk", axes, sums[..., -1]) / spreads
            coefficients = np.einsum("sjk,sk->sj", axes, along_axes)
            left = errors - (predictors * coefficients[series.station_count + gap]).sum(axis=1)
            if left @ left < least:
                self._coefficients, least = coefficients, left @ left

    @property
    def is_used(self) -> bool:
        """Whether it has earned its place."""
        return bool(self._coefficients.any())

    def corrections(self, station: Rows, times: Array, estimate: Array) -> Array:
        """What to add (m,) to the `estimate` at a `station`, or none (-1). Only gaps get any."""
        times, corrections = np.broadcast_to(times, len(station)), np.zeros(len(station))
        rows = np.flatnonzero(station >= 0)
        rows = rows[np.isnan(self._observed(station[rows, None], times[rows])[:, 0])]
        predictors = self._predictors(station[rows], times[rows], estimate[rows])
        corrections[rows] = (predictors * self._coefficients[station[rows]]).sum(axis=1)
        return corrections

    def corrections_withheld(self, rows: Rows, estimate: Array) -> Array:
        """The same for the observations at `rows` (m,), whose own gaps have no say in it."""
        series, gaps = self._solver.series, self._solver.gaps[rows]
        station, gap = series.station[rows], self._gaps.searchsorted(gaps)
        own = np.where(np.isin(gaps, self._gaps), series.station_count + gap, station)
        predictors = self._predictors(station, series.times[rows], estimate)
        return np.asarray((predictors * self._coefficients[own]).sum(axis=1))

    def _predictors(self, station: Rows, times: Array, estimate: Array) -> Array:
        """(m, 1 + neighbours): the estimate's anomaly, and how far each neighbour's is above it.

        An anomaly is taken from the station's mean. Where no neighbour reports, all are 0.
        """
        neighbours, anomaly = self._neighbours[station], estimate - self._usual[station]
        excess = self._observed(neighbours, times) - self._usual[neighbours] - anomaly[:, None]
        return np.column_stack([anomaly * np.isfinite(excess).any(axis=1), np.nan_to_num(excess)])

    def _observed(self, stations: Rows, times: Array) -> Array:
        """The scores (m, k) of `stations` (m, k) at `times` (m,); NaN where there is none."""
        series = self._solver.series
        slot = series.sampled_times[:-1].searchsorted(times)
        visits = slot[:, None] * series.station_count + stations
        row = self._visits[:-1].searchsorted(visits)
        is_observed = (self._visits[row] == visits) & (series.sampled_times[slot] == times)[:, None]
        return np.where(is_observed, self._values[row], np.nan)
