"""The engine of a `Kriging` whose samples have times: from a solver's scores to the data's units.

It differs from the engine in space in two ways. Its back-transform uses the calibrated variance,
so that a dry day is mapped as dry. And that goes on straight past the highest value of each time.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import cast

import numpy as np

from ...base.arrays import Array, Rows
from ...base.feedback import Feedback, Stage, advance
from ...base.messages import VariokrigeError
from ...covariance.space_time import SpaceTimeModel
from ...data.samples import Samples
from ...data.series import Series
from ...geometry.support import Places
from ...kriging.engine import KrigingOptions
from ...kriging.ensemble import Ensemble
from ...kriging.kriging import Kriging, PrepareEngine
from ...kriging.prediction import OnModelScale, Prediction, back_transformed, scattered
from ...kriging.system import Solution
from ...kriging.transformed_blocks import block_moments, node_errors, power_curve
from ...links.amounts import AmountTransform
from ...links.back_transform import NuggetAveraged
from ...links.transforms import Transform, is_identity, score_errors
from ...mean.design import Coefficient, Design
from ...validation.calibrated import FEWEST_TO_CALIBRATE
from ...validation.splitters import Round
from .calibration import SeriesCalibration, cross_validate_windows
from .model import SeriesMean, Sites
from .solver import WindowSolver, as_solution, by_label
from .windows import VISITS_IN_A_GAP

# A variance below this share of the model's is that of an observation itself, but for rounding.
CERTAIN = 1e-10
# No node counts for less than this share of its area's mean sensitivity.
_LEAST_EMPHASIS = 1e-6
# The highest value is rounded up to this many steps a doubling, so that many times share one.
_STEPS_A_DOUBLING = 4
# With more stations × times than this, visits are so sparse that no time has a level of its own.
_LARGEST_TABLE = 20_000_000


@dataclass(frozen=True)
class SeriesEngine:
    """Get one from `prepare_series`. `samples` are in the data's units; `solver` has scores."""

    samples: Samples
    model: SpaceTimeModel
    options: KrigingOptions
    solver: WindowSolver
    calibration: SeriesCalibration | None = None
    uses_threads = False

    @property
    def design(self) -> Design:
        """The trend and drift."""
        return self.solver.mean.design

    @property
    def coefficients(self) -> tuple[Coefficient, ...]:
        """The generalised least-squares terms of the mean. A changing slope has its average."""
        posterior = self.solver.coefficients
        return self.solver.mean.coefficients(posterior.centre[:, 0], posterior.covariance)

    def predict(self, places: Places, feedback: Feedback, with_variance: bool = True) -> Prediction:
        """Estimates in the data's units; NaN where a place lacks coordinates, drift or a time."""
        rows, sites, times = self._usable(places)
        if not self.needs_nodes(sites):
            scores = as_solution(
                self.solver.solve(sites, times, self.options.filter_nugget, feedback)
            )
            prediction = self.in_data_units(scores, times, self.solver.station_at(sites))
            return scattered(len(places), [(rows, prediction)])
        parts, (distinct, which) = [], np.unique(times, return_inverse=True)
        for slot, group in by_label(which):
            advance(feedback, slot / len(distinct))
            solve = partial(self._at_time, distinct[slot], Stage(feedback, 0, 0))
            areas = self.transformed_areas(sites.take(group), distinct[[slot]], solve)
            parts.append((rows[group], areas))
        return scattered(len(places), parts)

    predict_at_once = predict

    def predict_withheld(self, round_: Round, feedback: Feedback) -> Prediction:
        """The measurements that a round of cross-validation tests, with their own errors."""
        if round_.without:
            by_station = round_.without == "station"
            self._require_enough_to_withhold(by_station)
            tests = self.solver.withheld(round_.rows, by_station, feedback)
            return self._withheld(round_.rows, tests, by_station)
        tested = round_.tested
        places = Places(tested.coordinates, tested.drift, times=tested.times)
        rows, sites, times = self._usable(places)
        scores = as_solution(self.solver.solve(sites, times, True, feedback))
        shifts, errors = score_errors(self.options.transform, tested)
        station = self.solver.station_at(sites)
        scores = self._corrected(scores, times, station)
        scores.estimate -= shifts[rows]
        scores.variance += self.model.noise + errors[rows]
        factors = self.factors(times, station)
        return scattered(len(tested), [(rows, self._back_transformed(scores, times, factors, 0.0))])

    def tested(self) -> list[tuple[Array, Prediction]]:
        """The values that its calibration withheld, predicted in gaps and without stations."""
        if not self.calibration:
            return []
        found = self.calibration.tests
        return [
            (self.samples.values[found.rows], self._withheld(found.rows, tests, by_station))
            for tests, by_station in ((found.without_gap, False), (found.without_station, True))
            if tests
        ]

    def _withheld(self, rows: Rows, tests: Solution, by_station: bool) -> Prediction:
        """The prediction of the observations at `rows` (m,), from the solver's `tests` of them."""
        series, calibration = self.solver.series, self.calibration
        factors = (
            calibration.factors_withheld(rows, by_station) if calibration else np.ones(len(rows))
        )
        shifts = score_errors(self.options.transform, self.samples)[0][rows]
        if calibration and calibration.neighbours and not by_station:
            shifts = shifts - calibration.neighbours.corrections_withheld(rows, tests.estimate)
        tests = replace(tests, estimate=tests.estimate - shifts)
        return self._back_transformed(tests, series.times[rows], factors, 0.0, series.station[rows])

    def factors(self, times: Array, station: Rows) -> Array:
        """The calibration's factor (m,) on the variance. `times` is (m,), or (1,) for all."""
        if not self.calibration:
            return np.ones(len(station))
        return self.calibration.factors(times, station)

    def in_data_units(self, scores: Solution, times: Array, station: Rows) -> Prediction:
        """The solver's `scores`, calibrated and back-transformed. See `factors` for the rest."""
        scores = self._corrected(scores, times, station)
        filtered_noise = self.model.noise * self.options.filter_nugget
        return self._back_transformed(scores, times, self.factors(times, station), filtered_noise)

    def needs_nodes(self, sites: Sites) -> bool:
        """Whether the `sites` are areas whose mean is not that of their scores."""
        return bool(len(sites)) and sites.are_areas and not is_identity(self.options.back_transform)

    def transformed_areas(
        self, areas: Sites, time: Array, solve: Callable[[Sites], Array]
    ) -> Prediction:
        """The means in the data's units at one `time` (1,), whose solver's results `solve` gives.

        See core/kriging/transformed_blocks.py.
        """
        factor, transform = self.factors(time, np.array([-1])), self.back_transform_at(time)
        nugget, shares = self.model.nugget * float(factor[0]), areas.shares

        def scores_of_areas(sites: Sites) -> Solution:
            return self._calibrated(as_solution(solve(sites).reshape(-1, len(sites))), factor)

        errors = node_errors(transform, nugget, scores_of_areas(areas.node_by_node()))
        sensitivity = errors.sensitivity.reshape(shares.shape)
        emphasis = sensitivity / (shares * sensitivity).sum(axis=1, keepdims=True).clip(1e-300)
        emphasis = emphasis.clip(_LEAST_EMPHASIS, 1 / _LEAST_EMPHASIS)
        emphasis /= (shares * emphasis).sum(axis=1, keepdims=True)
        weighted = replace(areas, shares=shares * emphasis)
        at_point = max(self.model.variance - self.model.nugget, 1e-300)
        correlation = (self.solver.kernel.variances(weighted, False) / at_point).clip(0, 1)
        curve = power_curve(self.model, self.samples.coordinates.shape[1])
        moments = block_moments(
            transform,
            nugget,
            errors,
            shares,
            emphasis,
            scores_of_areas(weighted),
            correlation,
            curve,
        )
        distribution = OnModelScale(moments.scores, NuggetAveraged(transform, moments.dispersion))
        return Prediction(moments.estimate, moments.variance, moments.scores.borrowed, distribution)

    def back_transform_at(self, time: Array) -> Transform:
        """What turns scores into values at one `time` (1,)."""
        if not self._highest:
            return self.options.back_transform
        return self._straight_from(self._highest.at(time)[0])

    def _back_transformed(
        self,
        scores: Solution,
        times: Array,
        factors: Array,
        filtered_noise: float,
        withheld: Rows | None = None,
    ) -> Prediction:
        """`withheld` (m,) are the stations that the targets do not see."""
        scores = self._calibrated(scores, factors)

        def back(transform: Transform, rows: Rows | slice) -> Prediction:
            if filtered_noise and not is_identity(transform):
                transform = NuggetAveraged(transform, filtered_noise * factors[rows])
            return back_transformed(scores.take(rows), transform)

        if not (self._highest and len(factors)):
            return back(self.options.back_transform, slice(None))
        if withheld is None:
            highest = self._highest.at(times)
        else:
            medians = self.options.transform.backward(scores.estimate)
            highest = self._highest.without(withheld, times, medians)
        tops, level = np.unique(highest, return_inverse=True)
        groups = by_label(np.broadcast_to(level, len(factors)))
        parts = [(rows, back(self._straight_from(tops[k]), rows)) for k, rows in groups]
        return scattered(len(factors), parts)

    def _corrected(self, scores: Solution, times: Array, station: Rows) -> Solution:
        if not (self.calibration and self.calibration.neighbours):
            return scores
        corrections = self.calibration.neighbours.corrections(station, times, scores.estimate)
        return replace(scores, estimate=scores.estimate + corrections)

    def _straight_from(self, value: float) -> Transform:
        """No observation of that time says that the transform keeps curving past this `value`."""
        transform = cast(AmountTransform, self.options.transform)
        return self.options.bounds.around(transform.straight_from(value))

    def _calibrated(self, scores: Solution, factors: Array) -> Solution:
        factors = factors * ~(scores.variance < CERTAIN * self.model.variance)
        estimate = scores.estimate + self.solver.mean.level
        variance, lagrange = scores.variance * factors, scores.lagrange * factors
        return Solution(estimate, variance, lagrange, scores.borrowed)

    def _require_enough_to_withhold(self, by_station: bool) -> None:
        stations = self.solver.series.station_count
        needed = VISITS_IN_A_GAP + len(self.solver.mean.precision) + 1
        if by_station and stations <= max(self.design.free_size, 1):
            raise VariokrigeError(
                "{count} {count:station is|stations are} too few to withhold one. Choose gaps in "
                "time as the method.",
                count=stations,
            )
        if len(self.samples) < needed:
            raise VariokrigeError(
                "Cross-validation needs at least {needed} samples, and there {count:is|are} "
                "{count}. Add samples.",
                needed=needed,
                count=len(self.samples),
            )

    def _usable(self, places: Places) -> tuple[Rows, Sites, Array]:
        """The rows of the `places` that can be kriged, and their sites and times."""
        (usable, sites), times = Sites.of(places, self.samples), cast(Array, places.times)
        has_time = np.flatnonzero(np.isfinite(times[usable]))
        rows = np.flatnonzero(usable)[has_time]
        return rows, sites.take(has_time), times[rows]

    def _at_time(self, time: float, feedback: Feedback, sites: Sites) -> Array:
        return self.solver.solve(sites, np.full(len(sites), time), True, feedback)

    @cached_property
    def _highest(self) -> HighestByTime | None:
        transform = self.options.transform
        is_tempered = isinstance(transform, AmountTransform) and transform.is_tempered
        return HighestByTime(Series(self.samples)) if is_tempered else None


def kriging_over_time(
    samples: Samples,
    ensemble: Ensemble,
    options: KrigingOptions,
    is_calibrated: bool,
    feedback: Feedback,
) -> Kriging:
    """As `build_kriging`, for `samples` with times and an `ensemble` of one model over time."""
    prepare = partial(prepare_series, calibrated_as=ensemble if is_calibrated else None)
    # Its engines have no single system, so it does not serve what asks for one, such as weights.
    return Kriging.of(samples, ensemble, options, feedback, cast(PrepareEngine, prepare))


def series_engine(kriging: Kriging) -> SeriesEngine:
    """The one engine of a `kriging_over_time`."""
    return cast(SeriesEngine, kriging.engine)


def prepare_series(
    samples: Samples,
    model: SpaceTimeModel,
    options: KrigingOptions,
    feedback: Feedback,
    calibrated_as: Ensemble | None = None,
) -> SeriesEngine:
    """The engine for `samples` in the data's units, and a `model` of their scores.

    With an ensemble that it is `calibrated_as`, its variances match its errors.
    """
    if not model.variance:
        raise VariokrigeError("The model is 0 at every distance and time lag. Give a sill above 0.")
    scores = scores_of(samples.changed(curves=options.curves), options.transform)
    mean = SeriesMean(scores, options, feedback)
    solver = WindowSolver(scores, model, mean, options.search.method == "all")
    calibration = None
    if (ensemble := calibrated_as) and len(samples) >= FEWEST_TO_CALIBRATE + len(mean.precision):
        found = cross_validate_windows(solver, feedback)
        calibration = SeriesCalibration(solver, found, ensemble.is_fitted, ensemble.uses_neighbours)
    return SeriesEngine(samples, model, options, solver, calibration)


def scores_of(samples: Samples, transform: Transform) -> Series:
    """The series on the scale of the model.

    A censored value enters as the mean of its draws, with their variance as a measurement error.
    """
    if samples.counts:
        return Series(transform.apply(samples))
    shifts, errors = score_errors(transform, samples)
    scores = transform.forward(samples.values[:, None] if samples.draws is None else samples.draws)
    # What `apply` gives knows how its mean is to be tempered.
    scored = transform.apply(samples) if isinstance(transform, AmountTransform) else samples
    return Series(scored.with_values(scores.mean(axis=1) + shifts, errors + scores.var(axis=1)))


class HighestByTime:
    """The highest value of a `series` at any time. A record is linear between its visits."""

    def __init__(self, series: Series) -> None:
        values, order = series.samples.values, series.in_time_order
        self._times, self._least = series.sampled_times, values[values > 0].min()
        # At each time: the highest value, its station, and the highest at any other.
        self._first, self._second = np.zeros((2, len(self._times)))
        self._station_of_first = np.full(len(self._times), -1)
        if series.station_count * len(self._times) > _LARGEST_TABLE:
            self._first[:] = values.max()
            return
        for station, visits in by_label(series.station[order]):
            times, own = series.times[order[visits]], values[order[visits]]
            record = np.interp(self._times, times, own)
            np.maximum.at(record, self._times.searchsorted(times), own)
            self._second = np.maximum(self._second, np.minimum(self._first, record))
            self._station_of_first[record > self._first] = station
            self._first = np.maximum(self._first, record)

    def at(self, times: Array) -> Array:
        """The highest value (m,) at `times` (m,)."""
        return self._rounded_up(np.interp(np.nan_to_num(times), self._times, self._first))

    def without(self, stations: Rows, times: Array, medians: Array) -> Array:
        """The same at sampled `times` (m,), where estimated `medians` stand in for `stations`."""
        slots = self._times.searchsorted(times)
        is_own = self._station_of_first[slots] == stations
        others = np.where(is_own, self._second[slots], self._first[slots])
        return self._rounded_up(np.fmax(others, medians))

    def _rounded_up(self, values: Array) -> Array:
        steps = np.ceil(_STEPS_A_DOUBLING * np.log2((values / self._least).clip(1)))
        return np.asarray(self._least * 2 ** (steps / _STEPS_A_DOUBLING))
