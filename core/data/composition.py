"""Samples of the parts of a whole, such as sand, silt and clay, made to add up to their total."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback
from ..base.messages import VariokrigeError, rounded
from .samples import Samples

# Parts may miss their total by this share, through rounding and the laboratory's losses.
TOLERATED_MISS = 0.05
# A smaller miss comes from storing the numbers, and is not worth a word.
_NEGLIGIBLE_MISS = 1e-6


@dataclass(frozen=True)
class Part:
    """The `samples` of the part of that `name`, and the id (n,) of each one's feature."""

    name: str
    samples: Samples
    ids: Rows


def closed_parts(parts: Sequence[Part], total: float, feedback: Feedback) -> list[Part]:
    """The parts, such that those of each sample add up to `total`. Each change is told.

    A small miss is spread in proportion, a lone missing part is what the others leave, and a
    sample with a large miss is left out. A censored part counts as unknown, and stays as it is.
    """
    for part in parts:
        _require_not_negative(part)
    sites, ids, rows_of = _sites(parts)
    values = np.full((len(parts), len(ids)), np.nan)
    is_given = np.zeros(values.shape, bool)
    for index, (part, rows) in enumerate(zip(parts, rows_of)):
        values[index, rows] = np.where(part.samples.is_censored, np.nan, part.samples.values)
        is_given[index, rows] = True
    sums, unknown = np.nansum(values, axis=0), np.isnan(values).sum(axis=0)
    miss = np.where(unknown > 0, (sums - total).clip(0), np.abs(sums - total)) / total
    is_wrong = miss > TOLERATED_MISS
    _require_right_total(sums, is_wrong, unknown == 0, total)
    is_lone_gap = ~is_given & (unknown == 1) & ~is_wrong
    is_scaled = (miss > 0) & ~is_wrong
    values[:, is_scaled] *= total / sums[is_scaled]
    values = np.where(is_lone_gap, (total - sums).clip(0), values)
    _tell(feedback, ids, sums, is_wrong, is_scaled & (miss > _NEGLIGIBLE_MISS), is_lone_gap)
    return [
        _with_closed_values(part, rows, sites, ids, closed, (given | is_filled) & ~is_wrong)
        for part, rows, closed, given, is_filled in zip(
            parts, rows_of, values, is_given, is_lone_gap
        )
    ]


def _sites(parts: Sequence[Part]) -> tuple[Samples, Rows, list[Rows]]:
    """Every sample that has any part, its feature's id, and which of them each part's rows are."""
    ids = np.concatenate([part.ids for part in parts])
    stacked = {
        name: np.concatenate([getattr(part.samples, name) for part in parts])
        for name in ("coordinates", "values", "drift", "error_variance")
    }
    # One feature may have several points.
    keys = np.column_stack([np.unique(ids, return_inverse=True)[1], stacked["coordinates"]])
    _, first, site = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    sites = replace(parts[0].samples, **{name: array[first] for name, array in stacked.items()})
    ends = np.cumsum([len(part.ids) for part in parts])
    return sites, ids[first], np.split(site.ravel(), ends[:-1])


def _with_closed_values(
    part: Part, rows: Rows, sites: Samples, ids: Rows, closed: Array, is_kept: Flags
) -> Part:
    """The part at the `sites` that are kept. `closed` (sites,) is NaN where it is censored."""
    if not is_kept.any():
        raise VariokrigeError(
            'Every sample of "{name}" has parts that miss the total. Correct them, or the total.',
            name=part.name,
        )
    given = part.samples.draws
    draws = np.repeat(closed[:, None], 1 if given is None else given.shape[1], axis=1)
    if given is not None:
        censored = part.samples.is_censored
        draws[rows[censored]] = given[censored]
    samples = sites.subset(is_kept).with_values(draws[is_kept, 0])
    samples = samples.changed(on_contours=part.samples.on_contours)
    samples = samples if given is None else samples.changed(draws=draws[is_kept])
    return Part(part.name, samples, ids[is_kept])


def _require_not_negative(part: Part) -> None:
    if (is_negative := part.samples.values < 0).any():
        raise VariokrigeError(
            'Field "{field}" has {count} {count:value|values} below 0 (first: feature {feature}), '
            "which no part of a total can be. Correct {count:it, or empty it if it marks|them, or "
            "empty them if they mark} a missing value.",
            field=part.name,
            count=int(is_negative.sum()),
            feature=str(part.ids[is_negative][0]),
        )


def _require_right_total(sums: Array, is_wrong: Flags, is_whole: Flags, total: float) -> None:
    # Rows of nothing but zeros are a common way to write that nothing was measured.
    judged = (is_whole | is_wrong) & (sums > 0)
    if 2 * is_wrong[judged].sum() > judged.sum():
        raise VariokrigeError(
            "The fields typically add up to {typical}, and not to the total of {total}. Choose "
            "every part, correct the total, or leave it unset.",
            typical=rounded(float(np.median(sums[judged]))),
            total=total,
        )


def _tell(
    feedback: Feedback, ids: Rows, sums: Array, is_wrong: Flags, is_scaled: Flags, is_filled: Flags
) -> None:
    if is_wrong.any():
        feedback.warning(
            "The parts of {count} {count:sample|samples} miss the total by over {percent}%, "
            "so {count:that sample is|those samples are} left out (first: feature {feature}, "
            "whose parts add up to {sum}).",
            count=int(is_wrong.sum()),
            percent=100 * TOLERATED_MISS,
            feature=str(ids[is_wrong][0]),
            sum=sums[is_wrong][0],
        )
    if is_scaled.any():
        feedback.note(
            "The parts of {count} {count:sample|samples} miss the total a little, and are "
            "scaled to it.",
            count=int(is_scaled.sum()),
        )
    if is_filled.any():
        feedback.note(
            "{count} {count:sample lacks|samples lack} one part, which is taken to be what "
            "the others leave of the total.",
            count=int(is_filled.sum()),
        )
