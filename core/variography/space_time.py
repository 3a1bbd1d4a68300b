"""The experimental variogram over distance and time lag. See "Time" in docs/methods.md."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Rows, chunks
from ..base.feedback import Feedback, advance
from ..base.messages import VariokrigeError
from ..data.series import Series
from .empirical import EmpiricalVariogram, Estimator, variogram_from_sums
from .lags import LagClasses
from .pairs import Sum

DEFAULT_TIME_LAGS = 10
MAX_TIME_LAGS = 200
_PAIRS_AT_A_TIME = 200_000


@dataclass(frozen=True)
class TimeLags:
    """Classes of time lag round 0, `width`, 2 `width` and so on up to `count` widths.

    Without a width, it is the series' typical time between visits.
    """

    count: int = DEFAULT_TIME_LAGS
    width: float | None = None


@dataclass(frozen=True)
class SpaceTimeVariogram:
    """The `classes` of distance at each time lag.

    `distance_class` numbers each one's distances, from 0 for a station with itself. `time_lag` has
    the centre of its time lags, and `mean_time_lag` their mean.
    """

    classes: EmpiricalVariogram
    distance_class: Rows
    time_lag: Array
    mean_time_lag: Array


def space_time_variogram(
    series: Series,
    residuals: Array,
    distances: LagClasses | None,
    time_lags: TimeLags,
    estimator: Estimator,
    max_pairs: float,
    seed: int,
    feedback: Feedback,
) -> SpaceTimeVariogram:
    """γ(h, u) of the `residuals` (n,) from the mean. One station alone has no `distances`.

    Past `max_pairs`, only a random part of the observations are paired with those that follow.
    """
    order, width = series.in_time_order, time_lags.width or series.time_step
    times, values = series.times[order], residuals[order]
    points = series.station_points[series.station[order]].T.copy()
    partners = (
        times.searchsorted(times + (time_lags.count + 0.5) * width) - 1 - np.arange(len(times))
    )
    firsts = _within_budget(partners, max_pairs, seed, feedback)
    intervals = distances.intervals if distances else 1
    sums = np.zeros((len(Sum) + 1, time_lags.count + 1, intervals))
    spans = chunks(len(firsts), max(_PAIRS_AT_A_TIME // max(int(partners.max()), 1), 1))
    for done, span in enumerate(spans):
        advance(feedback, done / len(spans))
        counts = partners[firsts[span]]
        first = firsts[span].repeat(counts)
        second = first + 1 + np.arange(len(first)) - (np.cumsum(counts) - counts).repeat(counts)
        lag, a, b = times[second] - times[first], values[first], values[second]
        distance = np.sqrt(sum((axis[first] - axis[second]) ** 2 for axis in points))
        cell = np.minimum(lag / width + 0.5, time_lags.count).astype(int) * intervals
        cell += distances.interval(distance) if distances else 0
        root = np.sqrt(np.abs(a - b)) if estimator == "cressie" else None
        terms = None, distance, (a - b) ** 2, (a + b) / 2, (a * a + b * b) / 2, root, lag
        for total, term in zip(sums, terms):
            total += np.bincount(cell, term, total.size).reshape(total.shape)
    if distances:
        sums = np.concatenate([sums[..., :1], distances.gather(sums)], axis=2)
    in_time, in_space = np.nonzero(sums[Sum.PAIRS])
    if not len(in_time):
        raise VariokrigeError(
            "No two samples fall in any class of distance and time lag. Raise the largest distance "
            "or the width of the time lags."
        )
    kept = sums[:, in_time, in_space]
    classes = variogram_from_sums(kept[:-1], estimator == "cressie")
    return SpaceTimeVariogram(classes, in_space, in_time * width, kept[-1] / kept[Sum.PAIRS])


def _within_budget(partners: Rows, max_pairs: float, seed: int, feedback: Feedback) -> Rows:
    """The observations to pair with their `partners` (n,), which is how many follow near enough."""
    total = int(partners.sum())
    if total <= max_pairs:
        return np.arange(len(partners))
    count = math.ceil(len(partners) * max_pairs / total)
    feedback.note(
        "There are {pairs} pairs within the time lags, so those of a random {count} of the "
        "observations are used.",
        pairs=total,
        count=count,
    )
    return np.sort(np.random.default_rng(seed).choice(len(partners), count, replace=False))
