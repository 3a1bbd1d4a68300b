"""Samples that are probably mistakes.

A stray lies far from all the rest, as after a typing error or with a missing position as 0, 0. A
suspect has a value that its neighbours contradict, as after a slipped decimal point.
"""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback, advance
from ..base.messages import Message, rounded
from ..geometry.points import nearest_rows
from .samples import Samples

# A stray's distance from the samples' middle, as a multiple of that of nine in ten of them.
_STRAY_DISTANCE = 10.0
# At most this share of the samples are strays. More are a second survey.
_MOST_STRAYS = 0.05
_FEWEST_FOR_STRAYS = 8
_FEWEST_FOR_SUSPECTS = 20
_NEIGHBOURS = 8
# A suspect's difference from its neighbours' median exceeds both of these multiples.
_TIMES_THE_TYPICAL = 5.0  # of the difference that nine in ten samples stay within
_TIMES_THE_SPREAD = 2.5  # of those neighbours' spread, so that a rough district has no suspects
_PROBES = 5000


def stray_samples(samples: Samples) -> Flags:
    """Which samples (n,) lie so far from the rest that they would set the size of the map."""
    layout = samples.layout
    straight = layout.points[:, : layout.frame.straight_axes]
    return layout.once("strays", lambda: _strays_among(straight)).copy()


def _strays_among(points: Array) -> Flags:
    count = len(points)
    distances = np.linalg.norm(points - np.median(points, axis=0), axis=1)
    survey_radius = float(np.sort(distances)[int(0.9 * (count - 1))])
    is_stray = distances > _STRAY_DISTANCE * survey_radius
    # Round a dense cluster, a sparse survey has samples at every distance. Strays come after a gap.
    is_apart = is_stray.any() and distances[is_stray].min() > 3 * distances[~is_stray].max()
    if (
        count < _FEWEST_FOR_STRAYS
        or not survey_radius
        or not is_apart
        or is_stray.sum() > max(1, _MOST_STRAYS * count)
    ):
        return np.zeros(count, bool)
    return np.asarray(is_stray)


def without_strays(samples: Samples) -> Samples:
    """The samples but for any strays; the very same object if there are none."""
    is_stray = stray_samples(samples)
    return samples.subset(~is_stray) if is_stray.any() else samples


def warn_of_strays(samples: Samples, ids: Rows, feedback: Feedback) -> None:
    """Names the first stray by its feature's id, from `ids` (n,)."""
    rows = np.flatnonzero(stray_samples(samples))
    if not len(rows):
        return
    x, y = samples.coordinates[rows[0], :2]
    first = {"feature": str(ids[rows[0]]), "x": f"{x:.9g}", "y": f"{y:.9g}"}
    if len(rows) == 1:
        warning = Message(
            "One sample lies far from all the others (feature {feature}, at {x}, {y}). It is "
            "kept, but the default extent and the automatic model ignore it. Check its "
            "coordinates, or filter it out.",
            **first,
        )
    else:
        warning = Message(
            "{count} samples lie far from all the others (first: feature {feature}, at {x}, "
            "{y}). They are kept, but the default extent and the automatic model ignore them. "
            "Check their coordinates, or filter them out.",
            count=len(rows),
            **first,
        )
    feedback.warn(warning)


def suspect_values(samples: Samples, feedback: Feedback) -> tuple[Rows, Array]:
    """The rows of the suspects, worst first, and the values that their neighbours suggest.

    They stand out from those far more than any others do, once any drift is taken off. Skewed
    amounts have natural peaks, so a value that is not negative must stand out on the logarithmic
    scale too.
    """
    values, layout = samples.values, samples.layout
    if len(samples) < _FEWEST_FOR_SUSPECTS + 2 * samples.drift.shape[1] or not np.ptp(values):
        return np.zeros(0, np.intp), np.zeros(0)
    residuals = _without_drift(samples, values)
    scales = [residuals]
    if values.min() >= 0:
        shift = np.quantile(values[values > 0], 0.25) if values.min() == 0 else 0.0
        scales.append(_without_drift(samples, np.log(values + shift)))
    probes = layout.order[:: math.ceil(len(samples) / _PROBES)]
    around_probes = _neighbours(samples, probes)
    typical_contrasts = [
        np.quantile(np.abs(_contrast(scale, probes, around_probes)), 0.9) for scale in scales
    ]
    # Samples that follow each other in the tree are near, which rules out most without a search.
    in_tree = layout.tree.indices
    steps = np.abs(np.diff(residuals[in_tree]))
    rows = in_tree[
        np.maximum(np.r_[0, steps], np.r_[steps, 0]) > typical_contrasts[0] * _TIMES_THE_TYPICAL / 2
    ]
    advance(feedback)
    near, is_suspect = _neighbours(samples, rows), np.ones(len(rows), bool)
    for scale, limit in zip(scales, typical_contrasts):
        # Without the highest and the lowest, which may be suspects themselves.
        spread = np.ptp(np.sort(scale[near], axis=1)[:, 1:-1], axis=1)
        size = np.abs(_contrast(scale, rows, near))
        is_suspect &= (
            (size > _TIMES_THE_TYPICAL * limit) & (size > _TIMES_THE_SPREAD * spread) & (limit > 0)
        )
    rows, contrast = rows[is_suspect], _contrast(residuals, rows[is_suspect], near[is_suspect])
    worst_first = np.argsort(-np.abs(contrast), kind="stable")
    return rows[worst_first], (values[rows] - contrast)[worst_first]


def warn_of_suspects(samples: Samples, ids: Rows, feedback: Feedback) -> None:
    """Names the features with suspect values, by their `ids` (n,). Nothing is removed."""
    rows, suggested = suspect_values(samples, feedback)
    if not len(rows):
        return
    listed = ", ".join(map(str, ids[rows[:10]])) + (", …" if len(rows) > 10 else "")
    feedback.warn(
        Message(
            "Feature {feature} has the value {value}, where its neighbours suggest about "
            "{suggested}. It is used as it is, and leaves a spot on the map. If it is a mistake, "
            "correct it or filter it out. Such features: {features}.",
            feature=str(ids[rows[0]]),
            value=samples.values[rows[0]],
            suggested=rounded(float(suggested[0])),
            features=listed,
        )
    )


def _neighbours(samples: Samples, rows: Rows) -> Rows:
    layout = samples.layout
    return nearest_rows(
        layout.tree, np.arange(len(samples)), layout.points[rows], _NEIGHBOURS, np.inf, rows
    )[1]


def _contrast(values: Array, rows: Rows, near: Rows) -> Array:
    return values[rows] - np.median(values[near], axis=1)


def _without_drift(samples: Samples, values: Array) -> Array:
    if not samples.drift.shape[1]:
        return values
    drift = samples.drift - samples.drift.mean(axis=0)
    drift /= np.abs(drift).max(axis=0).clip(1e-300)
    return values - drift @ np.linalg.lstsq(drift, values - values.mean(), rcond=None)[0]
