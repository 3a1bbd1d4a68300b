"""Overlapping cells that are small where samples are dense, and blend smoothly into each other.

A box is halved along each axis in turn, until its cells are small enough. Each cell then reaches a
little into its neighbours, where its weight falls smoothly to 0. The weights at any place sum to 1:
they are a partition of unity. The cells depend on the samples alone, never on the places asked for.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Flags, Rows

# A cell reaches this share of its half-side into each neighbour.
OVERLAP = 0.15
# Odd numbers keep the cells' centres off any lattice of samples, where distances would tie.
_BOX_WIDTH = 3.0137  # in widths of the samples
_BOX_SHIFT = 0.0371  # from the samples' centre, likewise
_MOST_HALVINGS = 26  # of each axis, which ends the search where many samples share a place

# Given the centres (c, axes) of cells and their common reach, which of them are small enough.
IsSmallEnough = Callable[[Array, float], Flags]


@dataclass(frozen=True)
class Cells:
    """c cells of one size, and the p pairs of a cell and a place within its reach.

    `centres` is (c, axes), and no place of a cell is farther than `reach` from its centre. The
    pairs are sorted by cell: those of cell i run from `starts[i]` to `starts[i + 1]`. Each has the
    row of its place in `places` (p,), and the cell's weight there in `weights` (p,).
    """

    centres: Array
    reach: float
    starts: Rows
    places: Rows
    weights: Array


class OverlappingCells:
    """The cells over a box round `points` (n, axes). Those at its edge go on without end."""

    def __init__(self, points: Array) -> None:
        low, high = points.min(axis=0), points.max(axis=0)
        width, axes = float((high - low).max()) or 1.0, len(low)
        self._centre = (low + high) / 2 + _BOX_SHIFT * width * np.arange(1, axes + 1) ** 0.5
        # With sides in this ratio, as those of a sheet of A4, a half has the shape of the whole.
        self._half_sides = _BOX_WIDTH * width / 2 * 2.0 ** (np.arange(axes)[::-1] / axes)

    def covering(self, places: Array, is_small_enough: IsSmallEnough) -> list[Cells]:
        """The cells that reach any of `places` (m, axes), from the largest to the smallest."""
        sizes = list(self._descend(places, is_small_enough))
        totals = np.zeros(len(places))
        for cells in sizes:
            totals += np.bincount(cells.places, cells.weights, len(places))
        for cells in sizes:
            cells.weights[:] /= totals[cells.places]
        return sizes

    def _descend(self, places: Array, is_small_enough: IsSmallEnough) -> Iterator[Cells]:
        centres, half_sides, axes = self._centre[None], self._half_sides.copy(), places.shape[1]
        # Each pair has its place, its cell, and its offset from the centre in half-sides.
        rows: Rows = np.arange(len(places))
        cell: Rows = np.zeros(len(places), np.intp)
        offsets = np.ascontiguousarray(((places - self._centre) / half_sides).clip(-1, 1).T)
        for depth in range(_MOST_HALVINGS * axes + 1):
            if not len(rows):
                return
            reach = (1 + OVERLAP) * float(np.linalg.norm(half_sides))
            is_final = is_small_enough(centres, reach) | (depth == _MOST_HALVINGS * axes)
            if is_final.any():
                done, left = np.flatnonzero(is_final[cell]), np.flatnonzero(~is_final[cell])
                starts = cell[done].searchsorted(np.append(np.flatnonzero(is_final), len(centres)))
                weights = smooth_step(_depth_in_overlap(offsets.take(done, 1))).prod(axis=0)
                yield Cells(centres[is_final], reach, starts, rows[done], weights)
                rows, cell, offsets = rows[left], cell[left], offsets.take(left, 1)

            axis = depth % axes
            half_sides[axis] /= 2
            lower, upper = (
                np.flatnonzero(np.abs(offsets[axis] - middle) < (1 + OVERLAP) / 2)
                for middle in (-0.5, 0.5)
            )
            pairs = np.concatenate([lower, upper])
            rows, offsets = rows.take(pairs), offsets.take(pairs, 1)
            offsets[axis] *= 2
            offsets[axis, : len(lower)] += 1
            offsets[axis, len(lower) :] -= 1
            # All lower halves come before all upper ones, so the pairs stay sorted by cell.
            cell = cell.take(pairs)
            cell[len(lower) :] += len(centres)
            step = np.eye(axes)[axis] * half_sides
            is_used = np.bincount(cell, minlength=2 * len(centres)) > 0
            centres = np.vstack([centres - step, centres + step])[is_used]
            cell = (is_used.cumsum() - 1).take(cell)


def _depth_in_overlap(offsets: Array) -> Array:
    """0 at the limit of a cell's reach, and 1 where an equal neighbour's reach ends."""
    return (1 + OVERLAP - np.abs(offsets)) / (2 * OVERLAP)


def smooth_step(position: Array) -> Array:
    """0 up to 0 and 1 from 1, joined by the cubic that is level at both ends."""
    position = position.clip(0.0, 1.0)
    return position * position * (3 - 2 * position)
