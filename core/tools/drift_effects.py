"""What each drift does in a kriging: its effect, its worth, and how its slope varies by place."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..automatic.candidates import cross_validated
from ..base.arrays import Array, even_steps
from ..base.feedback import Feedback
from ..base.messages import VariokrigeError
from ..data.barriers import measured
from ..data.outliers import without_strays
from ..data.samples import Samples
from ..kriging.engine import KrigingEngine
from ..kriging.kriging import Kriging
from ..mean.curves import has_depth
from ..mean.design import Design
from ..validation.matched import matched_tests

_STEPS = 40
# An effect is averaged over the places and other drifts of this many samples.
_BACKGROUND_SAMPLES = 60
_MOST_MAPPED_SAMPLES = 2000
# Each drift's worth takes a cross-validation, so only those with the largest effects get one.
MOST_EFFECTS = 8
_NORMAL_95 = 1.96


@dataclass(frozen=True)
class DriftEffect:
    """The typical value (k,) in the data's units at `levels` (k,) of a drift, all else averaged.

    `low` and `high` (k,) are its 95% band, for the difference from the average level. `column` is
    the drift's, and None for the vertical coordinate. `cost` is the share by which the RMSE of
    cross-validation rises without it; NaN if that cannot be told.
    """

    column: int | None
    levels: Array
    values: Array
    low: Array
    high: Array
    cost: float = np.nan


class DriftEffects:
    """Those of the member whose drifts bend, or else of the heaviest one."""

    def __init__(self, kriging: Kriging) -> None:
        self._engine: KrigingEngine = max(
            kriging.engines,
            key=lambda e: e.options.curves.parameter_count if e.options.curves else 0,
        )
        self._design, self._scores = self._engine.design, measured(self._engine.system.samples)
        self._estimates, self._covariance = self._engine.solver.coefficients()

    @property
    def has_district_slopes(self) -> bool:
        """Whether the slopes differ from place to place."""
        curves = self._scores.curves
        return bool(curves and curves.district)

    def ranked(self, feedback: Feedback) -> list[DriftEffect]:
        """The largest effects of the quantities and of any depth, from the costliest to lose."""
        scores = self._scores
        columns: list[int | None] = [
            column
            for column, term in enumerate(scores.drift_terms)
            if term.kind != "class" and np.ptp(scores.drift[:, column])
        ]
        columns += [None] * bool(scores.curves and has_depth(scores))
        effects = sorted(
            map(self._effect, columns), key=lambda effect: -float(np.ptp(effect.values))
        )
        whole = (
            self._rmse(without_strays(self._engine.system.samples), feedback) if effects else 0.0
        )
        costed = [self._with_cost(effect, whole, feedback) for effect in effects[:MOST_EFFECTS]]
        return sorted(costed, key=lambda effect: -np.nan_to_num(effect.cost, nan=-np.inf))

    def local_slopes(self, column: int) -> tuple[Samples, Array]:
        """Some samples, and at each the slope (m,) over the middle 80% of the drift's values.

        It is in the data's units, for each unit of the drift.
        """
        samples = self._some(_MOST_MAPPED_SAMPLES)
        ends = np.quantile(self._scores.drift[:, column], [0.1, 0.9])
        if not np.ptp(ends):
            ends = np.quantile(self._scores.drift[:, column], [0, 1])
        low, high = (
            self._engine.options.back_transform.backward(
                self._columns(samples, column, level) @ self._estimates
            )
            for level in ends
        )
        return samples, (high - low) / np.ptp(ends)

    def _effect(self, column: int | None) -> DriftEffect:
        scores, samples = self._scores, self._some(_BACKGROUND_SAMPLES)
        own = scores.coordinates[:, 2] if column is None else scores.drift[:, column]
        levels = np.linspace(own.min(), own.max(), _STEPS)
        columns = np.array([self._columns(samples, column, level).mean(axis=0) for level in levels])
        departures = columns - columns[np.abs(levels[:, None] - own[:1000]).argmin(axis=0)].mean(
            axis=0
        )
        variance = np.einsum("kt,ts,ks->k", departures, self._covariance, departures)
        centre, margin = columns @ self._estimates, _NORMAL_95 * np.sqrt(variance.clip(0))
        backward = self._engine.options.back_transform.backward
        return DriftEffect(
            column, levels, backward(centre), backward(centre - margin), backward(centre + margin)
        )

    def _columns(self, samples: Samples, column: int | None, level: float) -> Array:
        """The design's columns at the `samples`, had each that `level` of one variable."""
        coordinates, drift = samples.coordinates.copy(), samples.drift.copy()
        if column is None:
            coordinates[:, 2] = level
        else:
            drift[:, column] = level
        return self._design.columns(self._engine.samples.layout.frame.embed(coordinates), drift)

    def _with_cost(self, effect: DriftEffect, whole: float, feedback: Feedback) -> DriftEffect:
        """The other drifts' coefficients are found anew, and the parameters stay."""
        if effect.column is None or not whole:
            return effect
        scores = without_strays(self._engine.system.samples)
        drift, terms = scores.drift.copy(), list(scores.drift_terms)
        # A band that is constant says nothing, and leaves the other columns in their places.
        drift[:, effect.column] = drift[:, effect.column].mean()
        terms[effect.column] = replace(terms[effect.column], kind="band")
        try:
            rmse = self._rmse(scores.changed(drift=drift, drift_terms=terms), feedback)
        except VariokrigeError:
            return effect
        return replace(effect, cost=rmse / whole - 1)

    def _rmse(self, scores: Samples, feedback: Feedback) -> float:
        """That of the medians in the automatic run's cross-validation, in the data's units."""
        options, tests = self._engine.options, matched_tests(scores, feedback)
        design = Design(scores, options.trend, feedback)
        estimate = cross_validated(scores, self._engine.model, design, tests, feedback).estimate
        observed, median = map(
            options.back_transform.backward, (scores.values[tests.rows], estimate)
        )
        return float(np.sqrt(np.nanmean((observed - median)[tests.is_decisive] ** 2)))

    def _some(self, count: int) -> Samples:
        return self._scores.subset(self._scores.layout.order[even_steps(len(self._scores), count)])
