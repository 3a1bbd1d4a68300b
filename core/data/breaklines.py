"""Lines of known height beside the points: breaklines, and contours.

Both become samples. Breaklines also give the mean its `Creases`, and contours leave the ground
smooth. See "Breaklines" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback, Stage
from ..base.messages import rounded
from ..geometry.barriers.creases import creases_of, spacing_of
from ..geometry.barriers.detours import are_apart
from ..geometry.frame import Frame
from ..geometry.lines import Lines, Stations
from .contours import contours_of
from .line_samples import sample_lines
from .samples import Samples

_SAMPLES_PER_SPACING = 3  # along a breakline, to one spacing of the points
# Level lines are contours if they have this many levels, and this share of equal intervals.
_FEWEST_LEVELS = 3
_SHARE_OF_EQUAL_INTERVALS = 0.75
# With fewer points, the model cannot be fitted without the breaklines.
_FEWEST_POINTS_ALONE = 30
# Samples on lines give way to any other within this share of the survey's diagonal.
_SAME_PLACE = 1e-5
# Lines contradict the points where they differ from them by this multiple of the relief.
_CONTRADICTION = 3
_FEWEST_TO_CONTRADICT = 10


def samples_on_lines(points: Samples, lines: Lines, feedback: Feedback) -> tuple[Samples, Rows]:
    """Samples to add to the `points`, with any creases; and the line (m,) that each is on.

    The vertices (v, 3) of the `lines` are in the points' coordinates, with the height last.
    """
    ellipsoid = points.ellipsoid if points.geographic else None
    frame = Frame.around(np.vstack([points.coordinates, lines.vertices[:, :2]]), ellipsoid)
    places, values = frame.embed(points.coordinates)[:, :2], points.values
    flat = Lines(frame.embed(lines.vertices[:, :2])[:, :2], lines.line)

    def located(rows: Rows, stations: Stations) -> tuple[Array, Rows]:
        """The places and heights (m, 3) of stations on the vertices at `rows`, and their lines."""
        vertices = stations.interpolate(lines.vertices[rows], points.geographic)
        return vertices, lines.line[rows][stations.rows]

    heights, found, creases = lines.vertices[:, 2], [], None
    is_contour, stations = _contours_among(flat, heights, feedback)
    if is_contour.any():
        found.append(located(np.flatnonzero(is_contour), stations))
        places = np.vstack([places, frame.embed(found[0][0][:, :2])[:, :2]])
        values = np.r_[values, found[0][0][:, 2]]
    if len(rows := np.flatnonzero(~is_contour)):
        breaks = flat.take(rows)
        found.append(located(rows, _stations_on(breaks, places)))
        creases = creases_of(frame, breaks, heights[rows], places, values, Stage(feedback, 0, 1))
        if len(places) >= _FEWEST_POINTS_ALONE:
            creases = replace(creases, unmeasured=found[-1][0][:, :2])
    vertices, line = (np.concatenate(parts) for parts in zip(*found))
    kept = _apart(points, vertices, feedback)
    feedback.note(
        "{breaklines} breaklines, along which the slope may break, and {contours} contours are "
        "used as {count} samples beside the points.",
        breaklines=int((~is_contour[flat.firsts]).sum()),
        contours=int(is_contour[flat.firsts].sum()),
        count=len(kept),
    )
    zeros = np.zeros((len(kept), points.drift.shape[1] + 1))
    added = points.with_rows(vertices[kept, :2], vertices[kept, 2], zeros[:, 1:], zeros[:, 0])
    are_mostly_contours = not creases and len(kept) > len(points)
    return replace(added, creases=creases, on_contours=are_mostly_contours), line[kept]


def _contours_among(lines: Lines, heights: Array, feedback: Feedback) -> tuple[Flags, Stations]:
    """Which vertices (v,) are on contours, and where among those vertices to sample them."""
    firsts, none = lines.firsts, Stations(np.zeros(0, np.intp), np.zeros(0))
    is_level = np.minimum.reduceat(heights, firsts) == np.maximum.reduceat(heights, firsts)
    intervals = np.diff(np.unique(heights[firsts][is_level]))
    if len(intervals) + 1 >= _FEWEST_LEVELS and (
        np.isclose(intervals, np.median(intervals), rtol=0.01).mean() >= _SHARE_OF_EQUAL_INTERVALS
    ):
        level, levels = lines.take(is_level[lines.line]), heights[is_level[lines.line]]
        stations = sample_lines(level, levels, np.empty((is_level.sum(), 0)), feedback).stations
        if contours_of(Samples(stations.interpolate(level.vertices), levels[stations.rows])):
            return is_level[lines.line], stations
    return np.zeros(len(heights), bool), none


def _stations_on(lines: Lines, places: Array) -> Stations:
    """Where breaklines serve as samples: at their ends, and closer together than the `places`."""
    spacing = spacing_of(places, lines) / _SAMPLES_PER_SPACING
    stations, steps = Stations.every(lines, spacing), lines.steps
    along = (steps.cumsum() - steps)[stations.rows] + stations.share * steps[stations.rows]
    is_first = np.diff(lines.line[stations.rows], prepend=-1) > 0
    # Of vertices that crowd, one is kept in each stretch.
    is_next = np.diff(along // (spacing / 2), prepend=-1) > 0
    return stations.take(is_next | is_first | np.roll(is_first, -1))


def _apart(points: Samples, vertices: Array, feedback: Feedback) -> Rows:
    """The rows of the `vertices` (m, 3) that repeat no point, nor each other where lines meet."""
    layout = points.layout
    places = layout.frame.embed(vertices[:, :2])
    gaps, nearest = layout.tree.query(places)
    misfits = np.abs(vertices[:, 2] - points.values[nearest])
    # A bank may tower over flat ground, so the lines' own relief counts too.
    relief = max(np.ptp(points.values), np.ptp(np.quantile(vertices[:, 2], [0.1, 0.9])))
    is_wild = misfits > _CONTRADICTION * relief
    if len(points) >= _FEWEST_TO_CONTRADICT and relief and is_wild.any():
        feedback.warning(
            "At {count} of {total} places, the lines differ from the points beside them by "
            "{misfit} or more. Check every vertex's height, and that both hold the same variable, "
            "in the same unit and from the same datum.",
            count=int(is_wild.sum()),
            total=len(vertices),
            misfit=rounded(float(misfits[is_wild].min())),
        )
    least = _SAME_PLACE * float(np.linalg.norm(np.ptp(np.vstack([places, layout.points]), axis=0)))
    return np.flatnonzero((gaps > least) & are_apart(places, least))
