"""Strays: samples far from all the rest, as after a typing error or with 0, 0 for no position."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback
from ..base.messages import Message
from .samples import Samples

# A stray's distance from the samples' middle, as a multiple of that of nine in ten of them.
_STRAY_DISTANCE = 10.0
# At most this share of the samples are strays. More are a second survey.
_MOST_STRAYS = 0.05
_FEWEST_FOR_STRAYS = 8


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
