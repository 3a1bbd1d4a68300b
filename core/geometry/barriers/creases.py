"""The creases that breaklines put in the ground: lines of known height, where the slope may break.

A stationary field has no kinks, so the mean gets a term that has them: the *creases*. A thin plate
u is laid through the points and the lines, with a hinge along each line. Its slope jumps there by
a. The creases c have the same jumps, and next to no curvature anywhere else:

    c / L² − ∇²c = a on the lines, and 0 off them

The heights less c are then smooth, as kriging needs. See "Breaklines" in docs/methods.md.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback, Stage, advance
from ...base.lazy_scipy import sparse, spatial
from ..frame import Frame
from ..lines import Lines, Stations
from .mesh import Mesh, Surface, factorised
from .triangulation import SIDE_ENDS, Focus, Outline, nearest_on_segments, triangulate

_CREASE_WIDTH = 1 / 4  # L, as a share of the survey's diagonal
# The weight of a point against the plate's bending, over the ground that it stands for.
_POINT_WEIGHT = 500.0
_DOUBT_GROWS_OVER = 1 / 3  # spacings of the points, from any sample
_DOUBT_FADES_OVER = 2.0  # likewise, from a line
_NEAR_SEGMENTS = 8  # that a node of the mesh is compared with
_SHORT_SEGMENT = 1 / 256  # of the diagonal


@dataclass(frozen=True, eq=False)
class Creases:
    """The `heights` c (t, 3) at the corners of a `mesh`, which lies in the plane of the `frame`.

    The jumps are only estimates, so beside a line the error soon grows to that of open ground.
    `doubt` (t, 3) is the share of that error. Samples at the `unmeasured` places (k, 2), in the
    user's coordinates, shape the map but not the model.
    """

    frame: Frame
    mesh: Mesh
    heights: Array
    doubt: Array
    unmeasured: Array = field(default_factory=lambda: np.empty((0, 2)))

    def at(self, frame: Frame, points: Array) -> Array:
        """c (m,) at `points` (m, axes) of another `frame`."""
        return self._interpolated(self.heights, frame, points)

    def least_variance(self, typical: float, frame: Frame, points: Array) -> Array:
        """That (m,) at such `points`, given the `typical` one of open ground."""
        return typical * self._interpolated(self.doubt, frame, points) ** 2

    def _interpolated(self, at_corners: Array, frame: Frame, points: Array) -> Array:
        places = np.nan_to_num(frame.moved_to(self.frame, points)[:, :2])
        triangle, weights = self.mesh.locate(places)
        return np.asarray((at_corners[triangle] * weights).sum(axis=1))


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
    triangle, weights = mesh.locate(places)
    stiffness, held = surface.stiffness(), surface.interpolation(surface.nodes[triangle], weights)
    bending = stiffness @ sparse.diags(~is_hinge / surface.areas) @ stiffness
    spacing = spacing_of(places, lines)
    weight = _POINT_WEIGHT / spacing**2
    system = (bending + weight * held.T @ held).tocsr()
    loads = weight * held.T @ (values - level) - system @ plate
    advance(feedback, 0.6)
    plate[~is_hinge] = factorised(system[~is_hinge][:, ~is_hinge])(loads[~is_hinge])
    advance(feedback, 0.9)
    membrane = stiffness + sparse.diags(surface.areas / (_CREASE_WIDTH * focus.diagonal) ** 2)
    creases = factorised(membrane)(is_hinge * (stiffness @ plate))

    to_line, to_point = (
        spatial.cKDTree(each).query(surface.places)[0] / spacing
        for each in (surface.places[is_hinge], places)
    )
    doubt = (np.minimum(to_line, to_point) / _DOUBT_GROWS_OVER).clip(max=1)
    doubt *= np.exp(-((to_line / _DOUBT_FADES_OVER) ** 2))
    return Creases(frame, mesh, creases[surface.nodes], doubt[surface.nodes])


def _heights_at(places: Array, lines: Lines, heights: Array, focus: Focus) -> Array:
    """Those (m,) of the lines, at `places` (m, 2) on them."""
    stations = Stations.every(lines, _SHORT_SEGMENT * focus.diagonal)
    dense = Lines(stations.interpolate(lines.vertices), lines.line[stations.rows])
    heights, starts = stations.interpolate(heights[:, None])[:, 0], np.flatnonzero(dense.steps)
    segments = dense.vertices[np.column_stack([starts, starts + 1])]
    ranks = list(range(1, min(_NEAR_SEGMENTS, len(starts)) + 1))
    near = spatial.cKDTree(segments.mean(axis=1)).query(places, ranks)[1]
    gaps = nearest_on_segments(places, segments[near])[1]
    start = starts[near[np.arange(len(near)), gaps.argmin(axis=1)]]
    share = np.linalg.norm(places - dense.vertices[start], axis=1) / dense.steps[start]
    return Stations(start, share.clip(max=1)).interpolate(heights[:, None])[:, 0]


def spacing_of(places: Array, lines: Lines) -> float:
    """The distance between the `places` (n, 2), if they were spread evenly over the survey."""
    sides = np.ptp(np.vstack([places, lines.vertices]), axis=0)
    return max(math.sqrt(sides.prod() / len(places)), float(sides.max()) / len(places))
