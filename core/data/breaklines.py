"""Breaklines: lines of known height, along which the slope of the ground may break.

A stationary field has no kinks, so the mean gets a term that has them: the *creases*. A thin plate
u is laid through the points and the lines, with a hinge along each line. Its slope jumps there by
a. The creases c have the same jumps, and next to no curvature anywhere else:

    c / L² − ∇²c = a on the lines, and 0 off them

The heights less c are then smooth, as kriging needs. See "Breaklines" in docs/methods.md.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback, Stage, advance
from ..base.lazy_scipy import sparse, spatial
from ..geometry.barriers.mesh import Mesh, Surface, factorised
from ..geometry.barriers.triangulation import (
    SIDE_ENDS,
    Focus,
    Outline,
    nearest_on_segments,
    triangulate,
)
from ..geometry.frame import Frame
from ..geometry.lines import Lines, Stations

_CREASE_WIDTH = 1 / 4  # L, as a share of the survey's diagonal
# The weight of a point against the plate's bending, over the ground that it stands for.
_POINT_WEIGHT = 1000.0
_SAMPLES_PER_SPACING = 3  # along a line, to one spacing of the points
_NEAR_SEGMENTS = 8  # that a node of the mesh is compared with
_SHORT_SEGMENT = 1 / 256  # of the diagonal


@dataclass(frozen=True, eq=False)
class Creases:
    """The `heights` c (t, 3) at the corners of a `mesh`, which lies in the plane of the `frame`."""

    frame: Frame
    mesh: Mesh
    heights: Array

    def at(self, frame: Frame, points: Array) -> Array:
        """c (m,) at `points` (m, axes) of another `frame`."""
        places = np.nan_to_num(frame.moved_to(self.frame, points)[:, :2])
        triangle, weights = self.mesh.locate(places)
        return np.asarray((self.heights[triangle] * weights).sum(axis=1))


def creases_of(
    frame: Frame, lines: Lines, heights: Array, places: Array, values: Array, feedback: Feedback
) -> Creases:
    """For `lines` with `heights` (v,), and `values` at `places` (n, 2), in the `frame`'s plane."""
    everything = np.vstack([places, lines.vertices])
    focus = Focus(everything.min(axis=0), everything.max(axis=0))
    cut = triangulate(lines, focus, Stage(feedback, 0, 0.5))
    mesh = Mesh(replace(cut, is_barrier=np.zeros_like(cut.is_barrier)), Outline())
    surface = Surface(mesh, np.arange(len(mesh.areas)))
    is_hinge = np.zeros(len(surface.areas), bool)
    is_hinge[surface.nodes[:, SIDE_ENDS][cut.is_barrier]] = True

    plate, level = np.zeros(len(is_hinge)), np.median(heights)
    plate[is_hinge] = _heights_at(surface.places[is_hinge], lines, heights - level, focus)
    stiffness, held = surface.stiffness(), surface.interpolation(*mesh.locate(places))
    bending = stiffness @ sparse.diags(~is_hinge / surface.areas) @ stiffness
    weight = _POINT_WEIGHT * len(places) / focus.diagonal**2
    system = (bending + weight * held.T @ held).tocsr()
    loads = weight * held.T @ (values - level) - system @ plate
    advance(feedback, 0.6)
    plate[~is_hinge] = factorised(system[~is_hinge][:, ~is_hinge])(loads[~is_hinge])
    advance(feedback, 0.9)
    membrane = stiffness + sparse.diags(surface.areas / (_CREASE_WIDTH * focus.diagonal) ** 2)
    return Creases(frame, mesh, factorised(membrane)(is_hinge * (stiffness @ plate))[surface.nodes])


def _heights_at(places: Array, lines: Lines, heights: Array, focus: Focus) -> Array:
    """Those (m,) of the lines, at `places` (m, 2) on them."""
    stations = Stations.every(lines, _SHORT_SEGMENT * focus.diagonal)
    dense = Lines(stations.interpolate(lines.vertices), lines.line[stations.rows])
    heights, starts = stations.interpolate(heights[:, None])[:, 0], np.flatnonzero(dense.steps)
    segments = dense.vertices[np.column_stack([starts, starts + 1])]
    ranks = list(range(1, min(_NEAR_SEGMENTS, len(starts)) + 1))
    near = spatial.cKDTree(segments.mean(axis=1)).query(places, ranks)[1]
    start = starts[
        near[np.arange(len(near)), nearest_on_segments(places, segments[near])[1].argmin(1)]
    ]
    share = np.linalg.norm(places - dense.vertices[start], axis=1) / dense.steps[start]
    return Stations(start, share.clip(max=1)).interpolate(heights[:, None])[:, 0]


def stations_on(lines: Lines, places: Array) -> Stations:
    """Where breaklines serve as samples: rather closer together than the points at `places`."""
    sides = np.ptp(np.vstack([places, lines.vertices]), axis=0)
    spacing = np.linalg.norm(sides) / math.sqrt(2 * len(places)) / _SAMPLES_PER_SPACING
    stations = Stations.every(lines, spacing)
    steps, line = lines.steps, lines.line[stations.rows]
    along = (steps.cumsum() - steps)[stations.rows] + stations.share * steps[stations.rows]
    is_next = np.diff((along - along[line.searchsorted(line)]) // (spacing / 2), prepend=-1) != 0
    return stations.take(
        is_next | (np.diff(line, prepend=-1) > 0) | (np.diff(line, append=-1) != 0)
    )
