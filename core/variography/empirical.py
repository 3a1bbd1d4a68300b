"""The experimental variogram."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ..arrays import Array
from ..design import Design, least_squares_residuals
from ..feedback import Feedback
from ..messages import Message, VariokrigeError, require_choice
from ..samples import Samples
from .lags import DEFAULT_LAGS, Direction, LagClasses, directions, lag_classes
from .pairs import MAX_PAIRS, PairBlock, lag_components, map_pairs, rows_within_budget

ESTIMATORS = ("matheron", "cressie")
ENOUGH_PAIRS = 30


@dataclass(frozen=True, eq=False)
class EmpiricalVariogram:
    """One entry for each lag class that has pairs. `azimuth` is NaN for all directions.

    `angle_tolerance` is the half-angle, in degrees, over which the class's pairs spread.
    """

    distance: Array
    gamma: Array
    pairs: Array
    azimuth: Array
    angle_tolerance: Array
    covariance: Array
    correlation: Array

    def _take(self, rows: Array) -> EmpiricalVariogram:
        return replace(self, **{name: column[rows] for name, column in vars(self).items()})

    def _by_direction(self) -> list[tuple[float | None, EmpiricalVariogram]]:
        everywhere = np.isnan(self.azimuth)
        parts: list[tuple[float | None, EmpiricalVariogram]] = [
            (azimuth, self._take(self.azimuth == azimuth))
            for azimuth in dict.fromkeys(self.azimuth[~everywhere].tolist())
        ]
        return [(None, self._take(everywhere)), *parts] if everywhere.any() else parts


def empirical_variogram(
    samples: Samples,
    *,
    trend: str = "constant",
    max_distance: float | None = None,
    lags: int = DEFAULT_LAGS,
    lag_width: float | None = None,
    lag_tolerance: float | None = None,
    estimator: str = "matheron",
    azimuths: Sequence[float] = (),
    angle_tolerance: float = 22.5,
    bandwidth: float | None = None,
    max_pairs: float = MAX_PAIRS,
    seed: int = 0,
    feedback: Feedback | None = None,
) -> EmpiricalVariogram:
    """The variogram of the least-squares residuals from the trend and the samples' drift.

    "matheron" is half the mean squared difference. "cressie" is the robust estimator of Cressie
    and Hawkins, mean(√|difference|)⁴ / (0.914 + 0.988 / pairs). `max_distance` defaults to a third
    of the samples' diagonal. Past `max_pairs`, a random part of the samples is used.
    """
    feedback = feedback or Feedback()
    require_choice("estimator", estimator, ESTIMATORS)
    classes = lag_classes(samples, max_distance, lags, lag_width, lag_tolerance)
    cones = directions(samples, azimuths, angle_tolerance, bandwidth)
    values = least_squares_residuals(samples, Design(samples, trend, feedback))
    rows = rows_within_budget(samples, classes.reach, max_pairs, seed, feedback)
    summer = _Summer(samples, values, classes, cones, estimator == "cressie")
    sums = classes.gather(
        reduce(np.add, map_pairs(samples, rows, classes.reach, summer.run, feedback))
    )
    direction, lag = np.nonzero(sums[:, 0])
    if not len(lag):
        raise VariokrigeError(
            "No two samples fall in any lag class up to {reach}; the samples span {span}. Raise "
            "the largest distance or the tolerances.",
            reach=classes.reach,
            span=samples._diagonal,
        )
    pairs = sums[direction, 0, lag]
    distance, squared, mean, mean_square, root = sums[direction, 1:, lag].T / pairs
    variance = (mean_square - mean**2).clip(0)
    covariance = variance - squared / 2
    azimuth, half_angle = np.full(len(lag), np.nan), np.full(len(lag), 90.0)
    for index, cone in enumerate(cones):
        own = direction == index
        azimuth[own], half_angle[own] = cone.azimuth, cone.half_angle(distance[own])
    _warn_of_thin_classes(pairs, sums[:, 0].size, feedback)
    return EmpiricalVariogram(
        distance,
        root**4 / (0.914 + 0.988 / pairs) if summer.robust else squared / 2,
        pairs.astype(np.int64),
        azimuth,
        half_angle,
        covariance,
        covariance / np.where(variance > 0, variance, np.nan),
    )


@dataclass(frozen=True)
class _Summer:
    """By direction and interval: sums of 1, distance, difference², value, value², √|diff.|"""

    samples: Samples
    values: Array
    classes: LagClasses
    cones: list[Direction]
    robust: bool

    def run(self, blocks: Iterator[PairBlock]) -> Array:
        sums = np.zeros((len(self.cones) or 1, 6, self.classes.intervals))
        for block in blocks:
            interval = self.classes.interval(block.distances)
            differences = self.values[block.rows, None] - self.values[block.columns]
            if not self.cones:
                self._add(sums[0], block, interval, differences)
                continue
            east, north = lag_components(self.samples, block)
            for total, cone in zip(sums, self.cones):
                within = np.where(cone.excludes(east, north, block.distances), 0, interval)
                self._add(total, block, within, differences)
        return sums

    def _add(self, sums: Array, block: PairBlock, interval: Array, differences: Array) -> None:
        # A set of bins for each column gives the sums of values without another pass over the
        # pairs, and spares the processor from adding to one bin many times in a row.
        shape = len(block.columns), self.classes.intervals
        interval += np.arange(shape[0]) * shape[1]

        def total(weights: Array | None) -> Array:
            flat = None if weights is None else weights.ravel()
            return np.bincount(interval.ravel(), flat, shape[0] * shape[1]).reshape(shape)

        value = self.values[block.columns, None]
        count, rise, squared = total(None), total(differences), total(differences * differences)
        sums[0] += count.sum(axis=0)
        sums[1] += total(block.distances).sum(axis=0)
        sums[2] += squared.sum(axis=0)
        sums[3] += (count * value + rise / 2).sum(axis=0)
        sums[4] += ((count * value + rise) * value + squared / 2).sum(axis=0)
        if self.robust:
            sums[5] += total(np.sqrt(np.abs(differences))).sum(axis=0)


def _warn_of_thin_classes(pairs: Array, classes: int, feedback: Feedback) -> None:
    thin = int((pairs < ENOUGH_PAIRS).sum())
    if thin:
        feedback.warn(
            Message(
                "{thin} of {total} lag classes have fewer than {enough} pairs, so their values "
                "are unreliable. Use wider lags or a wider angle tolerance.",
                thin=thin,
                total=len(pairs),
                enough=ENOUGH_PAIRS,
            )
        )
    if len(pairs) < classes:
        feedback.info(
            Message(
                "{count} lag classes have no pairs and are left out.", count=classes - len(pairs)
            )
        )
