"""Zones: a map's cells in a few classes, as compact patches that have a smallest area.

A map is (rows, columns), with NaN where it has no value. Zones count from 1, and 0 is no zone.
"""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Array, Rows
from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import distance, ndimage
from ..geometry.points import connected_components
from .isolines import smoothed

# Borders are rounded over this share of the side of the smallest patch, but of the map's side over
# no more than the second. A round patch of the smallest area then loses an eighth of it.
_ROUNDING = 1 / 5
_MOST_ROUNDING = 1 / 40
# At each end of a map's range, this share of its cells is too few to draw a zone to itself.
_TAIL = 0.005
_CELLS_CLUSTERED = 10_000
_STARTS = 10
_STEPS = 40


def rounding_in_cells(areas: Array, smallest: float) -> float:
    """The SD of the filter that rounds the zones of a map whose cells have these `areas`."""
    side = math.sqrt(np.isfinite(areas).sum())
    return min(_ROUNDING * math.sqrt(smallest / np.nanmean(areas)), _MOST_ROUNDING * side)


def clustered(maps: Array, count: int, rounding: float) -> Rows:
    """The zones of `maps` (q, rows, columns) by k-means, numbered as the first map rises.

    Each map is smoothed a little and standardised, so all count alike whatever their units.
    """
    is_known = np.isfinite(maps[0])
    cells = np.column_stack([smoothed(each, rounding / 2)[is_known] for each in maps])
    cells = cells.clip(*np.quantile(cells, [_TAIL, 1 - _TAIL], axis=0))
    # A map that is flat but for rounding errors must not count.
    spread = np.maximum(cells.std(axis=0), 1e-9 * np.abs(cells).max(axis=0) + 1e-300)
    cells = ((cells - cells.mean(axis=0)) / spread).round(4)
    generator = np.random.default_rng(0)
    some = cells[generator.permutation(len(cells))[:_CELLS_CLUSTERED]]
    _, centres = min((_k_means(some, count, generator) for _ in range(_STARTS)), key=lambda t: t[0])
    zones = np.zeros(is_known.shape, int)
    zones[is_known] = 1 + distance.cdist(cells, centres[np.lexsort(centres.T[::-1])]).argmin(axis=1)
    return zones


def _k_means(cells: Array, count: int, generator: np.random.Generator) -> tuple[float, Array]:
    """The sum of squares and up to `count` centres, by Lloyd's steps from a k-means++ start."""
    centres = cells[[generator.integers(len(cells))]]
    while len(centres) < count and (gaps := distance.cdist(cells, centres).min(axis=1) ** 2).any():
        centres = np.vstack([centres, generator.choice(cells, p=gaps / gaps.sum())])
    for _ in range(_STEPS):
        squares = distance.cdist(cells, centres, "sqeuclidean")
        nearest = squares.argmin(axis=1)
        centres = np.array([cells[nearest == each].mean(axis=0) for each in np.unique(nearest)])
    return float(squares.min(axis=1).sum()), centres


def compacted(
    zones: Rows, areas: Array, smallest: float, rounding: float, feedback: Feedback
) -> Rows:
    """The `zones` with round borders, and with no patch under the `smallest` area.

    A small patch joins a larger one: of the nearest zone by number, and then with the longest
    common border. One that borders on none is left out.
    """
    numbers = np.unique(zones[zones > 0])
    votes = [smoothed(np.where(zones > 0, zones == each, np.nan), rounding) for each in numbers]
    zones = np.where(zones > 0, numbers[np.nan_to_num(np.array(votes)).argmax(axis=0)], 0)
    patches, zone_of = patches_of(zones)
    sizes = np.bincount(patches.ravel(), np.nan_to_num(areas).ravel())
    borders = _borders(patches)
    owner = np.arange(len(zone_of))
    # In rounds from the smallest up, so that small patches can grow large together.
    while (is_small := (sizes < smallest) & (sizes > 0) & (zone_of > 0)).any():
        advance(feedback)
        one, other = borders
        is_due = is_small & (sizes <= 2 * sizes[is_small].min())
        zone_of[np.setdiff1d(np.flatnonzero(is_due), one)] = 0
        rank = sizes.argsort(kind="stable").argsort()
        choices = borders[:, is_due[one] & (rank[other] > rank[one])]
        (small, large), lengths = np.unique(choices, axis=1, return_counts=True)
        order = np.lexsort((-lengths, np.abs(zone_of[small] - zone_of[large]), small))
        best = order[np.unique(small[order], return_index=True)[1]]
        zone_of[small[best]] = zone_of[large[best]]
        # Patches of one zone that now touch are one.
        is_alike = zone_of[one] == zone_of[other]
        joined = connected_components(one[is_alike], other[is_alike], len(zone_of))
        zone_of = zone_of[np.unique(joined, return_index=True)[1]]
        owner, sizes, borders = joined[owner], np.bincount(joined, sizes), joined[borders]
        borders = borders[:, borders[0] != borders[1]]
    return zone_of[owner[patches]]


def patches_of(zones: Rows) -> tuple[Rows, Rows]:
    """The patch (rows, columns) of each cell, and the zone (p,) of each patch.

    A patch is cells of one zone that share sides. They count from 1, zone by zone, and patch 0 is
    all that has no zone.
    """
    patches, zone_of = np.zeros(zones.shape, int), [0]
    for zone in np.unique(zones[zones > 0]).tolist():
        labels, count = ndimage.label(zones == zone)
        patches += np.where(labels, labels + len(zone_of) - 1, 0)
        zone_of += [zone] * count
    return patches, np.array(zone_of)


def _borders(patches: Rows) -> Rows:
    """The two patches (2, b) at each side of a cell that lies between two, in both orders."""
    pairs = np.hstack([[each[:-1].ravel(), each[1:].ravel()] for each in (patches, patches.T)])
    pairs = pairs[:, (pairs[0] != pairs[1]) & pairs.all(axis=0)]
    return np.hstack([pairs, pairs[::-1]])
