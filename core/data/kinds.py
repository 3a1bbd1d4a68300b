"""Recognising values that need a setting of their own: censored, bounded, cyclic, parts, codes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..base.arrays import Array, Rows, non_negative_least_squares
from ..base.messages import Message, rounded
from .counts import are_whole
from .samples import Samples

_FEWEST_SAMPLES = 10
# A value that samples share is no chance once they reach both this count and this share.
_FEWEST_TIES = 3
_LEAST_SHARE_OF_TIES = 0.05
# Directions differ between neighbours by less than this share of what their numbers do.
_LARGEST_SHARE_ON_THE_CIRCLE = 0.6
# The parts of a whole may miss their total by this share, through rounding.
_ROUNDING_OF_PARTS = 0.01
_WHOLES = (1.0, 100.0)
# A field holds sizes if it is named so, or if counts that reach down to a few grow with it.
_SIZE_NAME = re.compile(
    r"(^|_)(pop(ulation)?\d*|people|size|tested|examined|trials|effort|exposure|hooks)($|_)", re.I
)
_SMALL_COUNT = 3
_LEAST_CORRELATION_WITH_SIZE = 0.5
_NEIGHBOURS_OF_A_SOURCE = 16
_STEP_OF_A_SOURCE = 1.5  # as a multiple of the median step between neighbours of one class
_FEWEST_CODES = 3  # two codes work as numbers
_MOST_LEVELS_SURELY_CODES = 8  # a quantity has more levels
MOST_CODES = 50
# The least share of the borders between codes that skip a level.
_SKIPPING = 0.3
# Codes lie in patches, so at least this share of neighbouring cells are equal.
_PATCHY = 0.5
# Without patches, neighbours must differ by this share of what random cells differ by.
_DISORDER = 0.6


def censoring_advice(samples: Samples) -> Message | None:
    """For censored values, or for a heap at the least value, which a limit may have left."""
    if count := int(samples.is_censored.sum()):
        return Message(
            "{count} {count:value is|values are} censored, and nothing need be set for them. "
            "These figures take an inferred value for each. Do not replace them with half the "
            "limit.",
            count=count,
        )
    least = samples.values.min()
    others = samples.values[samples.values > least]
    ties = len(samples) - len(others)
    # Rounded values tie everywhere, and not just at their least.
    most_elsewhere = np.unique(others, return_counts=True)[1].max(initial=0)
    is_heap = ties >= max(_FEWEST_TIES, _LEAST_SHARE_OF_TIES * len(samples), 3 * most_elsewhere)
    if least <= 0 or not len(others) or not is_heap:
        return None
    return Message(
        "{count} samples have the least value, {value}. If it stands for a non-detect, write the "
        "limit as in <0.1, or mark those samples in a non-detect flag field.",
        count=ties,
        value=least,
    )


def bounds_advice(values: Array) -> Message | None:
    """For `values` (n,) that look like fractions or percentages, and come near their top."""
    for whole in _WHOLES:
        is_within = values.min() >= 0 and 0.95 * whole <= values.max() <= whole
        is_wide = values.min() <= 0.1 * whole or (values == whole).sum() >= _FEWEST_TIES
        if is_within and is_wide and len(values) >= _FEWEST_SAMPLES:
            return Message(
                "Bounds: the values look like shares of {whole}. If they are, set the lower bound "
                "to 0 and the upper bound to {whole}, or the map will overshoot them.",
                whole=whole,
            )
    return None


def direction_advice(samples: Samples) -> Message | None:
    """For values that are near their neighbours' only if 360 is the same as 0."""
    values, layout = samples.values, samples.layout
    is_in_degrees = values.min() >= -180 and values.max() <= 360 and 300 < np.ptp(values) <= 360
    if not is_in_degrees or len(values) < _FEWEST_SAMPLES:
        return None
    steps = np.abs(values[layout.neighbours(3)] - values[:, None])
    on_the_circle = np.minimum(steps, 360 - steps)
    # Values without any structure would be 104° apart on the circle.
    typical = np.sqrt(np.mean(on_the_circle**2))
    if typical >= min(_LARGEST_SHARE_ON_THE_CIRCLE * np.sqrt(np.mean(steps**2)), 70):
        return None
    return Message(
        "Directions: values near 0 lie beside values near 360. If they are directions, set the "
        "cycle to 360, or the map will turn the wrong way round between them."
    )


def composition_advice(name: str, columns: Mapping[str, Array]) -> Message | None:
    """For the field `name`, if it and some of the other `columns` (n,) have a constant sum."""
    usable = {
        key: column
        for key, column in columns.items()
        if np.isfinite(column).mean() > 0.8 and np.nanmax(column) > np.nanmin(column) >= 0
    }
    if name not in usable or len(usable) < 2:
        return None
    table = np.column_stack(list(usable.values()))
    table = table[np.isfinite(table).all(axis=1)]
    if len(table) < max(_FEWEST_SAMPLES, 2 * len(usable)) or not table.any(axis=0).all():
        return None
    # A part falls by 1 where another rises by 1, and does not follow the remaining fields.
    own = list(usable).index(name)
    centred = table - table.mean(axis=0)
    others = np.delete(centred, own, axis=1)
    weights = np.insert(non_negative_least_squares(-others, centred[:, own]), own, 1.0)
    is_part = np.abs(weights - 1) < 0.2
    totals = table[:, is_part].sum(axis=1)
    if is_part.sum() < 2 or totals.std() > _ROUNDING_OF_PARTS * min(
        totals.mean(), 10 * table[:, is_part].std(axis=0).max()
    ):
        return None
    return Message(
        "Composition: the fields {names} add up to {total}. Map them together with Kriging of "
        "many fields and that total, so that the maps add up to it too.",
        names=", ".join(key for key, part in zip(usable, is_part.tolist()) if part),
        total=rounded(float(totals.mean()), 2),
    )


def counts_advice(name: str, columns: Mapping[str, Array]) -> Message | None:
    """For the field `name`, if it holds counts, and another of the `columns` (n,) their sizes."""
    counts = columns.get(name, np.zeros(0))
    for other, column in columns.items() if np.isfinite(counts).sum() >= _FEWEST_SAMPLES else ():
        rows = np.isfinite(counts) & (column > 0)
        if other == name or rows.mean() < 0.8 or not np.ptp(column[rows]) * np.ptp(counts[rows]):
            continue
        own, sizes = counts[rows], column[rows]
        is_part = own.min() <= _SMALL_COUNT and are_whole(sizes) and (own <= sizes).all()
        grows = np.corrcoef(own, sizes)[0, 1] > _LEAST_CORRELATION_WITH_SIZE
        is_named = _SIZE_NAME.search(other) and not _SIZE_NAME.search(name)
        if own.min() >= 0 and are_whole(own) and (is_named or (is_part and grows)):
            return Message(
                'Counts: the values look like counts, and "{size}" like the people, trials or '
                "effort behind them. If so, choose it as the size field. The map is then the rate, "
                "and a small sample counts for less.",
                size=other,
            )
    return None


def source_advice(name: str, samples: Samples, classes: Rows) -> Message | None:
    """For a field whose `classes` (n,) read differently even where they lie side by side."""
    near = samples.layout.neighbours(_NEIGHBOURS_OF_A_SOURCE)
    steps, is_other = (
        samples.values[:, None] - samples.values[near],
        classes[near] != classes[:, None],
    )
    usual = np.median(np.abs(steps[~is_other])) if not is_other.all() else np.inf
    for own in np.unique(classes):
        across = is_other & (classes == own)[:, None]
        if across.any(axis=1).sum() >= _FEWEST_SAMPLES and (
            abs(step := float(np.median(steps[across]))) > _STEP_OF_A_SOURCE * usual > 0
        ):
            return Message(
                'Offsets: where the classes of "{name}" meet, the values jump by about {step}. If '
                "they are machines, campaigns or laboratories, choose it as the source field. If "
                "they are kinds of ground, it is a class drift.",
                name=name,
                step=rounded(abs(step), 2),
            )
    return None


def could_be_codes(values: Array) -> bool:
    """Whether the finite `values` are whole numbers, and few enough to name classes."""
    values = values[np.isfinite(values)]
    return bool((values == values.round()).all()) and len(np.unique(values)) <= MOST_CODES


def are_few_codes(values: Array) -> bool:
    """Whether `values` (n,) are so few whole numbers, each so often, that they may be classes."""
    levels = len(np.unique(values))
    is_few = 1 < levels <= min(_MOST_LEVELS_SURELY_CODES, len(values) / _FEWEST_TIES)
    return is_few and could_be_codes(values)


def look_like_codes(windows: Sequence[Array], others: Array) -> bool:
    """Whether `windows` (rows, columns) of a raster, with `others` (n,) of its values, are codes.

    A quantity passes through every level on its way from one to another, but any class may border
    on any other. NaN is NoData.
    """
    values = np.concatenate([others, *(window.ravel() for window in windows)])
    levels = np.unique(values[np.isfinite(values)])
    if len(levels) < _FEWEST_CODES or not could_be_codes(levels):
        return False
    if len(levels) <= _MOST_LEVELS_SURELY_CODES:
        return True
    ranks = [np.where(np.isfinite(each), np.searchsorted(levels, each), np.nan) for each in windows]
    steps = np.concatenate([np.diff(each, axis=axis).ravel() for each in ranks for axis in (0, 1)])
    steps = np.abs(steps[np.isfinite(steps)])
    if not steps.any():
        return False
    borders = steps[steps > 0]
    if (steps == 0).mean() >= _PATCHY:
        return bool((borders > 1).mean() >= _SKIPPING)
    spread = np.nanstd(np.concatenate([each.ravel() for each in ranks]))
    return bool(np.sqrt((steps**2).mean() / 2) >= _DISORDER * spread)
