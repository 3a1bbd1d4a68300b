"""A shortcut for kriging from all samples, where covariances end at a short range.

k is then 0 but for the samples in reach of the target, so kᵀK⁻¹k needs only their rows and columns
of K⁻¹. Nothing is approximated: the result is that of all samples.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, Rows, even_steps, rows_by_label
from ...base.lazy_scipy import distance, lapack
from ..system import System

_MOST_SAMPLES = 4000  # bounds the memory of K⁻¹
# The shortcut saves nothing once a cell reaches more than this share of the samples.
_MOST_IN_REACH = 0.4
# An explicit inverse keeps too few digits once its diagonal is this many times 1 / sill.
_WORST_CONDITION = 1e5
_CELLS_A_SIDE = 16
# The samples in reach are counted around this many of them.
_PROBES = 50


@dataclass(frozen=True)
class Reach:
    """Samples at `points` (n, 1 or 2), whose covariances end at a `distance`, and K⁻¹ (n, n).

    Targets are taken by square cells. Those are fixed, so that no result depends on the tiling.
    """

    points: Array
    distance: float
    cell_size: float
    precision: Array

    def groups(self, targets: Array) -> Iterator[tuple[Rows, Rows]]:
        """For each cell, the rows of the `targets` (m, axes) in it, and of the samples in reach."""
        size, cells = self.cell_size, np.floor(targets[:, :2] / self.cell_size)
        for rows in rows_by_label(cells):
            lags = (np.abs(self.points - (cells[rows[0]] + 0.5) * size) - size / 2).clip(0)
            gaps = np.linalg.norm(lags, axis=1)
            # Out of every sample's reach k is 0, so the nearest will do.
            yield rows, np.flatnonzero(gaps <= max(self.distance, gaps.min()))

    def inverse_factor(self, rows: Rows) -> Array:
        """A lower triangle T, such that TᵀT is the part of K⁻¹ of the samples at `rows`."""
        # Cholesky gives UᵀU with U upper. Reversing before and after makes it lower.
        backwards = self.precision.take(rows[::-1], axis=0).take(rows[::-1], axis=1)
        return np.asfortranarray(lapack.dpotrf(backwards.T, lower=0, overwrite_a=1)[0][::-1, ::-1])


def reach_of(system: System, inverse_factor: Array) -> Reach | None:
    """The shortcut, given L⁻¹; or None where it is invalid, inaccurate or no faster."""
    layout, reach = system.samples.layout, system.model.range
    points = layout.points[:, :2]
    ends_at_range = system.has_point_covariances and all(
        each.kind.compact_support and each.ratio > 0 and 0 < each.vertical_ratio <= 1
        for each in system.model.structures
    )
    if not (reach and ends_at_range) or len(points) > _MOST_SAMPLES:
        return None
    cell_size = max(reach / 2, np.ptp(points, axis=0).max() / _CELLS_A_SIDE)
    probes = points[layout.order[even_steps(len(points), _PROBES)]]
    if (distance.cdist(probes, points) < reach + cell_size / 2).mean() > _MOST_IN_REACH:
        return None
    # The lower triangle of K⁻¹ = L⁻ᵀL⁻¹.
    lower = lapack.dlauum(inverse_factor, lower=1)[0]
    if lower.diagonal().max() * system.typical_variance > _WORST_CONDITION:
        return None
    return Reach(points, reach, cell_size, np.ascontiguousarray(lower + np.tril(lower, -1).T))
