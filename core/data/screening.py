"""Checks on what was read: rows that lack something, and marks such as -9999 for "no value"."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Flags, Rows, even_steps
from ..base.feedback import Feedback
from ..base.messages import Message, VariokrigeError
from .samples import Samples

# Runs of nines or eights, the null of well logs, and the limits of 16- and 32-bit integers.
_MARK = re.compile(r"-9{2,}(\.9+)?|9{3,}(\.9+)?|-?999\.25|-?3276[78]|65535|-8{3,}|-2147483648")
# From here on a number may be the limit of a floating-point type, such as -3.4e38.
_HUGE = 1e20
# A mark is beyond doubt if it lies outside the other values by this multiple of their range.
_CERTAIN_GAP = 5
# Laboratories have few detection limits, and seldom report a value below the lowest.
_MOST_LIMITS = 6
_FEWEST_NON_DETECTS = 3
_SHARE_BELOW_LIMIT = 0.05


@dataclass(frozen=True)
class Requirement:
    """A `column` (n,) that a row needs. Where it is NaN, the rows "`lack`", as in "have no x".

    That message is given the `count` of those rows, for its verb to agree with.
    """

    column: Array
    lack: Message


def value_of(name: str, column: Array) -> Requirement:
    """That a row has a value in the field of that `name`."""
    return Requirement(column, Message('{count:has|have} no value of "{name}"', name=name))


def usable_rows(needs: Sequence[Requirement], ids: Rows, layer: str, feedback: Feedback) -> Flags:
    """Which features (n,) of `layer` meet all `needs`. The others are counted, each only once."""
    if not len(ids):
        raise VariokrigeError(
            '"{layer}" has no features. Check its filter and selection.', layer=layer
        )
    usable = np.ones(len(ids), bool)
    for need in needs:
        lost = usable & np.isnan(need.column)
        usable &= ~lost
        lack = Message(need.lack.template, **need.lack.values, count=int(lost.sum()))
        if not usable.any():
            raise VariokrigeError(
                'No sample is left in "{layer}": the last {count} {lack}. Check the fields, and '
                "the CRS and extent of each layer.",
                layer=layer,
                count=int(lost.sum()),
                lack=lack,
            )
        if lost.any():
            feedback.warning(
                '{count} of {total} features in "{layer}" {lack}, and {count:is|are} left out '
                "(first: feature {feature}).",
                count=int(lost.sum()),
                total=len(ids),
                layer=layer,
                lack=lack,
                feature=str(ids[lost][0]),
            )
    return usable


def without_marks(name: str, values: Array, feedback: Feedback, keep: Flags | None = None) -> Array:
    """The `values` (n,) with NaN for marks such as -9999, except in the rows to `keep`."""
    candidates = values if keep is None else np.where(keep, np.nan, values)
    for mark in certain_missing_marks(candidates):
        values = np.where(candidates == mark, np.nan, values)
        feedback.warning(
            '"{name}" is {mark} at {count} {count:sample|samples}, which is taken to mean no '
            "value.",
            name=name,
            mark=f"{mark:.7g}",
            count=int((candidates == mark).sum()),
        )
    return values


def warn_of_negated_limits(name: str, values: Array, feedback: Feedback) -> None:
    """Warns if the negative `values` (n,) look like non-detects, as some assay tables have them."""
    if limits := likely_negated_limits(values):
        quoted = name.replace('"', '""')
        feedback.warning(
            '{count} {count:value|values} of "{name}" {count:is|are} negative, and all of '
            "them are one of: {limits}. They are used as numbers, but probably stand for "
            "values below a detection limit. To have them read so, make a text field in the "
            "Field calculator with {formula} and choose that.",
            count=int((values < 0).sum()),
            name=name,
            limits=", ".join(f"{limit:.7g}" for limit in limits),
            formula=f"""replace(to_string("{quoted}"), '-', '<')""",
        )


def warn_of_marks(name: str, values: Array, ids: Rows, feedback: Feedback) -> None:
    """Warns of numbers such as -9999 among the `values` (n,) of the features with these `ids`."""
    for mark in likely_missing_marks(values):
        feedback.warning(
            '"{name}" is {mark} at {count} {count:sample|samples} (first: feature {feature}). '
            "That is likely a missing-value mark, but it is used as a number. Filter those "
            "samples out, or set them to NULL.",
            name=name,
            mark=f"{mark:.7g}",
            count=int((values == mark).sum()),
            feature=str(ids[values == mark][0]),
        )


def warn_of_disagreement(
    raster: str, in_raster: Array, field: str, in_field: Array, feedback: Feedback
) -> None:
    """Warns if a drift's raster and its field differ at the samples by more than the field varies.

    A field in other units, or paired with the wrong raster, would ruin the map unseen.
    """
    both = np.isfinite(in_raster)
    if both.sum() < 3:
        return
    difference = float(np.median(np.abs(in_raster[both] - in_field[both])))
    if difference > in_field[both].std() > 0:
        feedback.warning(
            'At the samples, field "{field}" and raster "{raster}" typically differ by {gap}. '
            "They must be the same variable in the same unit, and listed in the same order.",
            field=field,
            raster=raster,
            gap=difference,
        )


def warn_if_apart(samples: Samples, others: Samples, layer: str, feedback: Feedback) -> None:
    """Warns if the `others`, from `layer`, lie farther from the samples than either set is wide."""
    layout = samples.layout
    probes = layout.frame.embed(others.coordinates[even_steps(len(others), 1000)])
    if layout.tree.query(probes)[0].min() > max(layout.diagonal, others.layout.diagonal) > 0:
        feedback.warning('"{layer}" lies far from every sample. Check its CRS.', layer=layer)


def likely_missing_marks(values: Array) -> list[float]:
    """The numbers among `values` (n,) that probably mean "no value", in ascending order.

    Each is a customary mark, is one of the three lowest or highest distinct values, and stands
    well apart from the rest: 999 is a mark among percentages, but not among altitudes.
    """
    distinct = np.unique(values[np.isfinite(values)])
    extremes = np.unique(np.r_[distinct[:3], distinct[-3:]]).tolist()
    suspects = [value for value in extremes if is_customary_mark(value)]
    rest = distinct[~np.isin(distinct, suspects)]
    if not len(rest):
        return []
    return [value for value in suspects if _stands_apart(value, rest)]


def certain_missing_marks(values: Array) -> list[float]:
    """Those of the likely marks among `values` (n,) that no measurement could explain.

    A 999 not far above the others may be a hot spot, and one -999 among depths a deep place.
    """
    marks = likely_missing_marks(values)
    if not marks:
        return []
    rest = values[np.isfinite(values) & ~np.isin(values, marks)]
    lowest, highest = rest.min(), rest.max()
    reach = _CERTAIN_GAP * (highest - lowest)
    return [
        mark
        for mark in marks
        if not lowest - reach <= mark <= highest + reach
        or _is_alone_below_zero(mark, lowest)
        or (mark < 0 and np.count_nonzero(values == mark) > 1)
    ]


def likely_negated_limits(values: Array) -> list[float]:
    """The negative `values` (n,), if they look like detection limits: -5 written for <5.

    They then repeat, and the positive values start at the lowest limit, where those of a
    quantity that crosses zero would go on down to it.
    """
    negative, others = values[values < 0], values[values >= 0]
    limits = np.unique(negative)
    if len(negative) < max(2 * len(limits), _FEWEST_NON_DETECTS) or len(limits) > _MOST_LIMITS:
        return []
    if len(np.unique(others)) <= len(limits) or np.mean(others < -limits[-1]) > _SHARE_BELOW_LIMIT:
        return []
    return list(limits[::-1].tolist())


def is_customary_mark(value: float) -> bool:
    """Whether programs and people use this number to mean "no value"."""
    # Seven digits undo the rounding of a mark that was stored in single precision.
    text = f"{value:.7g}" if abs(value) < 1e7 else f"{value:.0f}"
    return abs(value) >= _HUGE or _MARK.fullmatch(text) is not None


def _stands_apart(value: float, rest: Array) -> bool:
    """Whether `value` is over half their range outside the sorted `rest`, or alone is negative."""
    if abs(value) >= _HUGE and abs(value) <= 1e6 * np.abs(rest).max():
        return False  # All the values are huge, so their unit is to blame.
    lowest, highest = rest[0], rest[-1]
    margin = (highest - lowest) / 2
    return not lowest - margin <= value <= highest + margin or _is_alone_below_zero(value, lowest)


def _is_alone_below_zero(value: float, lowest: float) -> bool:
    """Whether it is negative, and the `lowest` of the other values hardly so, or not at all."""
    return bool(value < 0 and lowest > value / 10)
