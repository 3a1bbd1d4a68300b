"""Which samples to withhold, so that a test is as hard as the map (Milà and others, 2022).

Leaving one out flatters tracks and clusters, because a neighbour is always at hand. Here each
tested sample has a buffer in which all samples are withheld. The buffers follow the distances from
the map's cells to their nearest samples. See "The automatic run" in docs/methods.md.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, ByRow, Flags, Rows
from ..data.barriers import is_on_edge
from ..data.samples import Samples

# A buffer is used only where it is this many times the distance to the sample's nearest neighbour.
# Random samples then have hardly any, since for them leaving one out is the right test.
_WORTH_A_BUFFER = 1.6
# A sample is on a track if this share of the directions to its neighbours lies along one line.
_ALONG_TRACK = 0.85
_TRACK_NEIGHBOURS = 6
# Directions count by distance to this power, so that a track shows even if the next is close.
_NEARNESS_POWER = 6
# Tracks lie about four typical gaps apart, so the widest of these buffers reach the next ones.
_GAPS_ACROSS_TRACKS = (1.0, 4.0)
# A test's own track is what lies within this angle of its direction, up to this many radii away.
_TRACK_ANGLE = math.radians(15)
_TRACK_RADII = 8.0
# No sample is tested twice, so a cell takes the first free one of its nearest.
_CANDIDATES = 64
_FEWEST_SAMPLES_PER_TEST = 2


@dataclass(frozen=True)
class Buffers(ByRow):
    """m tests: each of the sample at `rows`, with all samples nearer than `radius` withheld.

    A radius of 0 withholds the sample alone. A test with a unit vector in `track` (m, axes) also
    withholds its own track: a wedge along that vector. Zeros, or None, withhold no track.
    """

    rows: Rows
    radius: Array
    track: Array | None = None

    def __len__(self) -> int:
        return len(self.rows)

    def withholds(self, lags: Array) -> Flags:
        """Which samples (m, k) each test withholds, from their `lags` (m, k, axes) to its own."""
        distances, radius = np.linalg.norm(lags, axis=2), self.radius[:, None]
        if self.track is None:
            return np.asarray(distances < radius)
        along = np.abs(np.einsum("ijk,ik->ij", lags, self.track))
        on_track = (along > math.cos(_TRACK_ANGLE) * distances) & (along < _TRACK_RADII * radius)
        return np.asarray((distances < radius) | on_track)


def without_buffers(samples: Samples, most: int) -> Buffers:
    """Leave-one-out tests of up to `most` samples, drawn by place so that their order is moot."""
    rows = samples.layout.order[np.random.default_rng(0).permutation(len(samples))]
    rows = rows[~is_on_edge(samples)[rows]][:most]
    return Buffers(rows, np.zeros(len(rows)))


def matched_buffers(samples: Samples, gaps: Array, most: int) -> Buffers:
    """Tests of up to `most` samples, about as far from the rest as the map's `gaps` are."""
    layout, rows = samples.layout, without_buffers(samples, most).rows
    nearest = layout.tree.query(layout.points[rows], 2)[0][:, 1]
    # The samples with the closest neighbours stand for the cells with the closest samples. In
    # coarse classes, so that a logger's slight changes of pace do not decide which those are.
    spacing = nearest + layout.tolerance
    closeness = np.round(2 * np.log(spacing / np.median(spacing)))
    ranks = np.argsort(np.argsort(closeness, kind="stable"))
    radius = np.quantile(gaps, (ranks + 0.5) / len(rows))
    return Buffers(rows, np.where(radius > _WORTH_A_BUFFER * nearest, radius, 0.0))


def with_tests_across_tracks(samples: Samples, matched: Buffers, gap: float) -> Buffers:
    """The `matched` tests, and then each again, made to look across to other tracks.

    `gap` is the map's median one. Cells lie beside tracks. A small round buffer would reward a
    model for what it does along them, where samples also share their pass's own error.
    """
    radius = gap * np.linspace(*_GAPS_ACROSS_TRACKS, len(matched))
    directions, on_track = _track_directions(samples, matched.rows)
    track = np.vstack([np.zeros_like(directions), directions * on_track[:, None]])
    return Buffers(np.tile(matched.rows, 2), np.r_[matched.radius, radius], track)


def lie_on_tracks(samples: Samples, rows: Rows) -> bool:
    """Whether most of the samples at `rows` are on lines: tracks, sections, contours, boreholes."""
    if samples.layout.frame.dimension == 1 or len(samples) <= 2 * _TRACK_NEIGHBOURS:
        return False
    # By chance, a third of random samples are. The margin keeps a handful of them from passing.
    return bool(_track_directions(samples, rows)[1].mean() > 0.5 + 1 / math.sqrt(len(rows)))


def _track_directions(samples: Samples, rows: Rows) -> tuple[Array, Flags]:
    """The main direction (m, axes) to the neighbours of `rows`, and whether they keep to it."""
    layout = samples.layout
    distances, near = layout.tree.query(layout.points[rows], _TRACK_NEIGHBOURS + 1)
    distances = distances[:, 1:].clip(layout.tolerance)
    directions = (layout.points[near[:, 1:]] - layout.points[rows, None]) / distances[..., None]
    weights = (distances[:, 1:2] / distances).clip(max=1) ** _NEARNESS_POWER
    spreads, axes = np.linalg.eigh(np.einsum("ij,ijk,ijl->ikl", weights, directions, directions))
    return axes[:, :, -1], spreads[:, -1] > _ALONG_TRACK * spreads.sum(axis=1)


def buffers_for_cells(samples: Samples, cells: Array, most: int, widening: float = 1.0) -> Buffers:
    """Tests of up to `most` samples, each beside one of the `cells` (m, d), which are shuffled.

    The buffer's radius is that cell's distance to its nearest sample, times `widening`. This is
    for contours. They crowd on steep ground, where they are easy to predict, and leave the flats
    empty, so tests of random samples would say little about the map.
    """
    layout = samples.layout
    cells = cells[: min(most, max(len(samples) // _FEWEST_SAMPLES_PER_TEST, 1))]
    ranks = list(range(1, min(_CANDIDATES, len(samples)) + 1))
    distances, nearest = layout.tree.query(layout.frame.embed(cells), ranks)
    gap_at: dict[int, float] = {}
    taken = set(np.flatnonzero(is_on_edge(samples)).tolist())
    for gap, candidates in zip(distances[:, 0].tolist(), nearest.tolist()):
        if (row := next((row for row in candidates if row not in taken), None)) is not None:
            taken.add(row)
            gap_at[row] = gap
    return Buffers(np.array(list(gap_at)), widening * np.array(list(gap_at.values())))
