"""Where to sample contours and tracks. See "Lines as samples" in docs/methods.md.

All the vertices of a contour would crowd each other out of a neighbourhood, and a long straight
stretch has none. So the spacing along a line follows the distance to the lines beside it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Flags, Rows, labels_of_rows
from ..base.feedback import Feedback, advance
from ..geometry.lines import Lines, Stations

MOST_SAMPLES = 200_000
# A square is quartered while it holds too much line. It ends about three times as wide as the
# lines are apart.
_MOST_LINE_IN_A_SQUARE = 3.5  # in sides of the square
_LARGEST_SHARE_IN_A_SQUARE = 1 / 8  # of all the lines
_MOST_QUARTERINGS = 20
# The spacing is the side of such a square, halved repeatedly.
_HALVINGS_IF_LEVEL = 2
_HALVINGS_IF_MEASURED = 6  # where the value changes along a line, each vertex is a measurement
_FEWEST_ON_A_RING = 6  # such as the contour round a summit
# The lines' density is measured at their vertices, and at this number of places between them.
_PROBES = 100_000


@dataclass(frozen=True)
class LineSampling:
    """The `stations` to use, and their median `spacing` along the lines.

    If it `is_capped`, the spacing was widened to keep their number down.
    """

    stations: Stations
    spacing: float
    is_capped: bool
    # Whether most stations are on lines of one value.
    is_mostly_level: bool


def sample_lines(
    lines: Lines, values: Array, attributes: Array, feedback: Feedback, most: int = MOST_SAMPLES
) -> LineSampling:
    """About `most` stations or fewer on `lines`, which are Cartesian and have `values` (v,).

    Only a level line, which has one value all along, is sampled between its vertices. Lines that
    agree in that value and their other `attributes` (k, c) are of one kind. They are thinned
    together, so that it is no matter how they are split into features.
    """
    firsts = lines.firsts
    is_level = np.minimum.reduceat(values, firsts) == np.maximum.reduceat(values, firsts)
    traits = np.column_stack([is_level, is_level * values[firsts], attributes])
    kind = labels_of_rows(np.nan_to_num(traits, nan=np.inf))
    lines = Lines(lines.vertices - lines.vertices.min(axis=0), lines.line)
    width = float(lines.vertices.max()) * (1 + 1e-9) or 1.0
    level_steps = lines.steps * is_level[lines.line]
    probes = _divided(level_steps, level_steps.sum() / _PROBES or 1.0)
    dense = Lines(probes.interpolate(lines.vertices), lines.line[probes.rows])
    depth = _quarterings(dense, width, feedback)
    depth += np.where(is_level, _HALVINGS_IF_LEVEL, _HALVINGS_IF_MEASURED)[dense.line]
    depth = np.maximum(depth, _depth_of_rings(lines, width)[dense.line])
    # A segment takes the finest spacing that any part of it needs.
    depth = np.maximum.reduceat(depth, np.flatnonzero(probes.share == 0))
    ends = _ends(lines, is_level, kind)

    # The finest spacings give way first. Lines that all differ need a sample each, whatever `most`.
    deepest = finest = int(depth.max())
    while True:
        advance(feedback)
        spacing = width / 2.0 ** depth.clip(max=deepest)
        if (level_steps / spacing).sum() <= 2 * most or not deepest:
            stations = _thinned(lines, level_steps, spacing, kind, ends)
            if len(stations.rows) <= max(most, 2 * int(kind.max())) or not deepest:
                break
        deepest -= 1
    is_mostly_level = bool(is_level[lines.line[stations.rows]].mean() > 0.5)
    return LineSampling(
        stations, _typical_spacing(lines, stations), deepest < finest, is_mostly_level
    )


def _divided(steps: Array, spacing: Array | float) -> Stations:
    return Stations.dividing(np.rint(steps / spacing).astype(np.intp).clip(1))


def _quarterings(lines: Lines, width: float, feedback: Feedback) -> Rows:
    """How often (v,) the square of that `width` is quartered round each vertex."""
    # Sorted by their coordinates' interleaved bits, the vertices of any square follow each other.
    whole = (lines.vertices / width * 2**_MOST_QUARTERINGS).astype(np.int64)
    code, axes = np.zeros(len(whole), np.int64), whole.shape[1]
    for bit in range(_MOST_QUARTERINGS):
        advance(feedback)
        for axis in range(axes):
            code |= (whole[:, axis] >> bit & 1) << (bit * axes + axis)
    rows, steps, depth = np.argsort(code), lines.steps, np.zeros(len(code), np.intp)
    for level in range(_MOST_QUARTERINGS):
        advance(feedback)
        side, squares = width / 2**level, code[rows] >> axes * (_MOST_QUARTERINGS - level)
        square = (np.diff(squares, prepend=squares[:1]) > 0).cumsum()
        is_crowded = (
            np.bincount(square, steps[rows].clip(max=side / 2)) > _MOST_LINE_IN_A_SQUARE * side
        )
        is_crowded |= np.bincount(square) > max(_LARGEST_SHARE_IN_A_SQUARE * len(depth), 1)
        rows = rows[is_crowded[square]]
        depth[rows] += 1
        if not len(rows):
            break
    return depth


def _depth_of_rings(lines: Lines, width: float) -> Rows:
    """How often (k,) the `width` must be halved to leave each ring its samples; 0 if open."""
    lengths = lines.lengths
    is_ring = lines.is_closed & (lengths > 0)
    halvings = np.log2(
        _FEWEST_ON_A_RING * width / np.where(is_ring, lengths, _FEWEST_ON_A_RING * width)
    )
    return np.ceil(halvings).astype(np.intp)


def _ends(lines: Lines, is_level: Flags, kind: Rows) -> Rows:
    """For each vertex (v,): 1 at a loose end, −1 where level lines of two kinds meet, else 0."""
    rows, kinds = np.r_[lines.firsts, lines.lasts], np.tile(kind, 2)
    place = labels_of_rows(lines.vertices[rows])
    with_kind = labels_of_rows(np.column_stack([place, kinds]))
    meeting, alike = np.bincount(place)[place], np.bincount(with_kind)[with_kind]
    ends = np.zeros(len(lines.line), np.intp)
    ends[rows[meeting == 1]] = 1
    ends[rows[(alike < meeting) & np.tile(is_level & (lines.lengths > 0), 2)]] = -1
    return ends


def _thinned(lines: Lines, level_steps: Array, spacing: Array, kind: Rows, ends: Rows) -> Stations:
    """In each square of the `spacing` (v,), the most central station of each kind of line.

    A loose end comes first, since the map reaches that far. A place that two values claim is
    passed over, and the middles of its segments stand in.
    """
    pieces = np.rint(level_steps / spacing).astype(np.intp).clip(1)
    is_disputed = (ends < 0) | (np.roll(ends, -1) < 0)
    stations = Stations.dividing(np.where(is_disputed & (level_steps > 0), pieces.clip(2), pieces))
    end = np.where(stations.share == 0, ends[stations.rows], 0)
    stations, end = stations.take(end >= 0), end[end >= 0]
    side, kinds = spacing[stations.rows], kind[lines.line[stations.rows]]
    places = stations.interpolate(lines.vertices)
    squares, within = np.divmod(places / side[:, None], 1)
    group = labels_of_rows(np.column_stack([kinds, side, squares]))
    order = np.lexsort((((within - 0.5) ** 2).sum(axis=1), stations.share > 0, -end, group))
    chosen = order[np.diff(group[order], prepend=-1) > 0]
    # Where two lines join, their spacings may differ, and both may have chosen the joint.
    joint = labels_of_rows(np.column_stack([kinds[chosen], places[chosen]]))
    return stations.take(np.sort(chosen[np.unique(joint, return_index=True)[1]]))


def _typical_spacing(lines: Lines, stations: Stations) -> float:
    steps = lines.steps
    along = (steps.cumsum() - steps)[stations.rows] + stations.share * steps[stations.rows]
    return float(np.median(np.diff(along))) if len(along) > 1 else 0.0
