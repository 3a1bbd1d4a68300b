"""The patch of samples that all the targets in a cell share."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np

from ...base.arrays import Array, Flags, Rows, chunks, first_occurrences
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import spatial
from ...geometry.frame import project
from ...geometry.overlapping_cells import Cells, OverlappingCells
from ...geometry.points import nearest_rows
from ..search import PATCH_GROWTH
from ..system import System, Targets
from .neighbours import thinned_levels

# A cell is small enough if its patch has a radius of this many times the cell's reach.
_RADIUS_PER_REACH = 1.3
# A patch is one-sided, and does not surround its cell, if it passes any of these limits.
_MOST_OFF_CENTRE = 0.22  # its samples' centroid, as a share of its radius
_FARTHEST_NEAREST_SAMPLE = 0.5  # likewise
_LEAST_SPREAD = 0.55  # along any axis, as a share of that of even samples
# So it is if it has a void, as beside a track where the next lies just out of reach.
_PROBED_RADIUS = 0.75  # where voids are sought, as a share of its radius
_SAMPLES_IN_A_VOID = 6.5  # the number of even samples that would fill one
# A one-sided patch gains samples from several levels of thinning.
_LEVELS = 5
_FINEST_SPACING = 0.2  # as a share of the patch's radius
_SHARE_PER_LEVEL = 0.35  # of the patch's size
# The finest level that is kept has this many times the typical distance to the next sample.
_FIRST_LEVEL = 3.0
_CELLS_AT_A_TIME = 512


class PatchSamples:
    """Lays cells by the samples of `system`, and gives each the `size` nearest of every variable.

    Where those lie to one side, as in a gap or beside a track, sparser and farther ones join them.
    Nearness follows the model's anisotropy.
    """

    def __init__(self, system: System, size: int, feedback: Feedback) -> None:
        layout, dimension = system.samples.layout, system.samples.layout.frame.dimension
        # The cells take no heed of barriers.
        self._stretch = system.kernel.search_stretch()[: layout.frame.straight_axes]
        if layout.frame.straight_axes > dimension and system.samples.is_regional:
            # The third axis is only the Earth's curvature.
            self._stretch = self._stretch[:2]
        points = project(layout.points, self._stretch)
        self._cells = OverlappingCells(points)
        self._variables = [
            _Variable(points, rows, size, dimension, feedback) for rows in system.rows_by_variable
        ]

    def cells_of(self, targets: Targets) -> list[Cells]:
        """The cells that reach the targets, or the centres of blocks."""
        return self._cells.covering(project(targets.points, self._stretch), self._is_small_enough)

    def patches_of(self, cells: Cells, block_radius: float) -> Iterator[Rows]:
        """The rows of each cell's samples. They surround blocks of that radius too, if they can."""
        radius = _RADIUS_PER_REACH * cells.reach + block_radius if block_radius else 0.0
        for span in chunks(len(cells.centres), _CELLS_AT_A_TIME):
            by_variable = [each.patches(cells.centres[span], radius) for each in self._variables]
            yield from map(np.concatenate, zip(*by_variable))

    def block_radius(self, targets: Targets) -> float:
        """The distance from a block's centre to its farthest node; 0 for points."""
        if targets.nodes is None or not len(targets):
            return 0.0
        lags = (targets.nodes - targets.points[:, None]).reshape(-1, targets.points.shape[1])
        radius = np.linalg.norm(project(lags, self._stretch), axis=1).max()
        # Rounded up, since on the ellipsoid it differs a little from one tile to the next.
        return float(2 ** (np.ceil(2 * np.log2(radius) + 0.0137) / 2)) if radius else 0.0

    def _is_small_enough(self, centres: Array, reach: float) -> Flags:
        fits = [each.fits(centres, _RADIUS_PER_REACH * reach) for each in self._variables]
        return np.asarray(np.all(fits, axis=0))


class _Variable:
    """The samples at `rows` of `points`. The rows are sorted by place, which decides any tie."""

    def __init__(
        self, points: Array, rows: Rows, size: int, dimension: int, feedback: Feedback
    ) -> None:
        advance(feedback)
        self._points, self._rows, self._size, self._dimension = points, rows, size, dimension
        self._tree = spatial.cKDTree(points[rows], balanced_tree=False)
        advance(feedback)
        self._levels = thinned_levels(self._tree, rows, _FIRST_LEVEL, feedback)

    def fits(self, centres: Array, radius: float) -> Flags:
        """Whether a patch holds all the samples within `radius`, for each of `centres`."""
        to_next = self._tree.query(centres, [self._size + 1], distance_upper_bound=radius)[0]
        return np.asarray(np.isinf(to_next[:, 0]))

    def patches(self, centres: Array, radius: float) -> list[Rows]:
        """The rows of the samples for each of `centres`, with as many within `radius` as may be."""
        size = min(self._size, len(self._rows))
        most = min(PATCH_GROWTH * size, len(self._rows)) if radius else size
        distances, rows = nearest_rows(self._tree, self._rows, centres, most, np.inf, None)
        counts = (distances < radius).sum(axis=1).clip(size)
        patches = [nearest[:count] for nearest, count in zip(rows, counts.tolist())]
        if size == len(self._rows):
            return patches
        one_sided = np.flatnonzero(self._is_one_sided(centres, rows[:, :size], distances[:, :size]))
        far = self._far_samples(centres[one_sided], distances[one_sided, size - 1])
        for cell, far_rows in zip(one_sided.tolist(), far):
            patches[cell] = first_occurrences(np.append(patches[cell], far_rows[far_rows >= 0]))
        return patches

    def _is_one_sided(self, centres: Array, rows: Rows, distances: Array) -> Flags:
        """Which patches of `rows` (c, k), at rising `distances`, fail to surround their cell."""
        radius = distances[:, -1]
        lags = self._points[rows] - centres[:, None]
        off_centre = lags.mean(axis=1)
        centred = lags - off_centre[:, None]
        spreads, axes = np.linalg.eigh(centred.transpose(0, 2, 1) @ centred / rows.shape[1])
        # In the patch's radius, and along its own axes: on the globe they leave out the vertical.
        in_patch = lags @ axes[:, :, -self._dimension :] / radius.clip(1e-300)[:, None, None]
        # Evenly spread in a ball of d dimensions, samples have the variance r² / (d + 2).
        even_spread = radius**2 / (self._dimension + 2)
        return np.asarray(
            (np.linalg.norm(off_centre, axis=1) > _MOST_OFF_CENTRE * radius)
            | (distances[:, 0] > _FARTHEST_NEAREST_SAMPLE * radius)
            | (spreads[:, -self._dimension :][:, 0] < _LEAST_SPREAD**2 * even_spread)
            | _has_void(in_patch)
        )

    def _far_samples(self, centres: Array, radius: Array) -> Rows:
        """Rows (c, slots) from the levels that suit each patch's `radius`; -1 in an empty slot."""
        count = max(4, round(_SHARE_PER_LEVEL * self._size))
        spacings = (_FINEST_SPACING * radius / self._levels[0].spacing).clip(1)
        first = np.rint(np.log2(spacings)).astype(int).clip(0, max(len(self._levels) - _LEVELS, 0))
        result = np.full((len(centres), _LEVELS, count), -1)
        for index, (tree, level_rows, _) in enumerate(self._levels):
            users = np.flatnonzero((first <= index) & (index < first + _LEVELS))
            if len(users):
                available = min(count, len(level_rows))
                rows = nearest_rows(tree, level_rows, centres[users], available, np.inf, None)[1]
                result[users, index - first[users], :available] = rows
        return result.reshape(len(centres), _LEVELS * count)


def _has_void(samples: Array) -> Flags:
    """Which patches of `samples` (c, k, d), in a ball of radius 1, are empty in some direction."""
    _, count, dimension = samples.shape
    steps = np.array([step for step in product((-1, 0, 1), repeat=dimension) if any(step)])
    probes = _PROBED_RADIUS * steps / np.linalg.norm(steps, axis=1, keepdims=True)
    products = probes @ samples.transpose(0, 2, 1)
    squares = np.einsum("ckd,ckd->ck", samples, samples)[:, None] - 2 * products
    widest = squares.min(axis=2).max(axis=1) + _PROBED_RADIUS**2
    return np.asarray(widest > (_SAMPLES_IN_A_VOID / count) ** (2 / dimension))
