"""What makes a map's contours readable: round levels, a smooth surface, and unbroken dashes."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Array, Flags
from ..base.lazy_scipy import ndimage
from ..base.messages import VariokrigeError, rounded

MAX_LEVELS = 200
_MOST_CLASSES = 12
# A step widens towards the map's error, but leaves this many classes.
_FEWEST_CLASSES = 5
# This share of the cells at each end may lie beyond the last level.
_TAIL = 0.005
# Where equal steps would put more than this share of a map into one class, the steps grow.
_CROWDED = 0.65


def contour_levels(
    values: Array, errors: Array, interval: float | None
) -> tuple[Array, Array, Array]:
    """The levels (k,) for finite `values`, the interval (k,) at each, and a legend's breaks.

    Without an `interval` they are `round_levels`. The breaks are the levels, or some of many.
    """
    if not interval:
        levels = round_levels(values, float(np.median(errors)))
        steps = np.gradient(levels) if len(levels) > 1 else np.full(len(levels), np.ptp(values))
        return levels, steps, levels
    levels = levels_every(interval, values)
    every = next(k for k in (1, 2, 5, 10, 20) if len(levels) <= k * (_MOST_CLASSES - 1))
    return levels, np.full(len(levels), interval), levels[np.round(levels / interval) % every == 0]


def round_levels(values: Array, error: float = 0.0, most: int = _MOST_CLASSES) -> Array:
    """Round levels that cut a map's finite `values` into at most `most` classes.

    Their step is no finer than the typical `error` if it can be. A skewed amount, which equal steps
    would show in one colour, gets levels such as 1, 2, 5, 10.
    """
    low, high = np.quantile(values, [_TAIL, 1 - _TAIL]).tolist()
    if high - low <= 1e-9 * abs(high):
        return np.zeros(0)
    steps = _series_between((high - low) / most / 2, 2 * (high - low))
    options = [(step, _multiples(step, low, high)) for step in steps]
    (step, levels), *coarser = [each for each in options if len(each[1]) < most]
    for wider, fewer in coarser:
        if step < error and len(fewer) + 1 >= _FEWEST_CLASSES:
            step, levels = wider, fewer
    if low >= 0 and levels[0] == step and np.mean(values <= step) > _CROWDED:
        return np.array(_series_between(max(low, high / 1e4), high)[1 - most :])
    return levels


def levels_every(interval: float, values: Array) -> Array:
    """The multiples of `interval` within the range of the finite `values`."""
    low, high = float(values.min()), float(values.max())
    if (high - low) / interval > MAX_LEVELS:
        raise VariokrigeError(
            "The values run from {low} to {high}, so an interval of {interval} gives more than "
            "{limit} contour levels. Give a larger interval, or leave it unset.",
            low=low,
            high=high,
            interval=interval,
            limit=MAX_LEVELS,
        )
    return _multiples(interval, low, high)


def _multiples(step: float, low: float, high: float) -> Array:
    counts = range(math.floor(low / step) + 1, math.ceil(high / step))
    return np.array([rounded(count * step, 14) for count in counts])


def _series_between(low: float, high: float) -> list[float]:
    """The numbers of the series …, 0.5, 1, 2, 5, 10, … from a positive `low` to `high`."""
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    series = (float(f"{digit}e{power}") for power in powers for digit in (1, 2, 5))
    return [number for number in series if low < number < high]


def smoothed(values: Array, cells: float | Array) -> Array:
    """`values` (rows, columns) under a Gaussian filter whose SD is `cells`. NaN stays NaN."""
    is_known = np.isfinite(values)
    total, weight = (
        ndimage.gaussian_filter(np.where(is_known, each, 0.0), cells, mode="constant")
        for each in (values, 1.0)
    )
    return np.asarray(total / np.where(is_known, weight, np.nan))


def stretches(vertices: Array, flags: Flags, shortest: float) -> list[tuple[Array, bool]]:
    """A line of `vertices` (v, 2) in pieces along which the `flags` (v,) are mostly the same.

    A piece under the `shortest` length joins its neighbours, the shortest of them first.
    """
    along = np.r_[0, np.linalg.norm(np.diff(vertices, axis=0), axis=1).cumsum()]
    cuts = [0, *(np.flatnonzero(flags[1:] != flags[:-1]) + 1).tolist(), len(flags) - 1]
    while len(cuts) > 2 and (lengths := np.diff(along[cuts])).min() < shortest:
        piece = int(lengths.argmin())
        del cuts[max(piece, 1) : min(piece + 2, len(cuts) - 1)]
    return [
        (vertices[start : end + 1], bool(flags[start : end + 1].mean() > 0.5))
        for start, end in zip(cuts, cuts[1:])
    ]
