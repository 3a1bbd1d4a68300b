"""Visiting every pair of samples within a distance, a block at a time, and summing by lag."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import TypeVar

import numpy as np

from ..base.arrays import Array, Rows, chunks
from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import distance, sparse
from ..base.messages import rounded
from ..base.threads import ordered_map
from ..data.samples import Samples
from ..geometry.points import split_by_place
from .lags import Direction, LagClasses

MAX_PAIRS = 500_000_000
# Samples in a group. A small group wastes few pairs beyond the reach.
_GROUP_SIZE = 64
# The most pairs in a block. Large blocks make few calls.
BLOCK_PAIRS = 1_000_000
# Random pairs from which the share within reach is estimated.
_PROBED_PAIRS = 200_000
Result = TypeVar("Result")


@dataclass(frozen=True)
class PairBlock:
    """The pairs between the samples `rows` (r,) and the samples `columns` (c,).

    `distances` is (r, c). A pair that must not be counted, as it appears twice, has distance 0.
    """

    rows: Rows
    columns: Rows
    distances: Array


def rows_within_budget(
    samples: Samples, reach: float, budget: float, seed: int, feedback: Feedback
) -> Rows:
    """All rows, or a seeded random part of them that has about `budget` pairs within `reach`."""
    layout = samples.layout
    count, rows = len(samples), layout.order
    if count * (count - 1) / 2 <= budget:
        return rows
    generator = np.random.default_rng(seed)
    first, second = layout.points[rows[generator.integers(count, size=(2, _PROBED_PAIRS))]]
    share = (np.linalg.norm(first - second, axis=1) <= reach).mean()
    pairs = share * count * (count - 1) / 2
    if pairs <= budget:
        return rows
    kept = int(count * np.sqrt(budget / pairs))
    feedback.note(
        "The samples form about {pairs} pairs, more than the limit of {limit}. The pairs "
        "among {kept} of the {count} samples, drawn at random with seed {seed}, are used.",
        pairs=int(rounded(pairs, 2)),
        limit=int(budget),
        kept=kept,
        count=count,
        seed=str(seed),
    )
    return rows[np.sort(generator.choice(count, kept, replace=False))]


def map_pairs(
    samples: Samples,
    rows: Rows,
    reach: float,
    work: Callable[[Iterator[PairBlock]], Result],
    feedback: Feedback,
) -> Iterator[Result]:
    """The results of `work` over blocks that hold, once each, all pairs of `rows` within `reach`.

    The samples are split into compact groups. `work` runs on threads, once for each group, on its
    pairs with itself and with the later groups near it. Blocks also hold some pairs beyond reach.
    """
    points = samples.layout.points
    groups = split_by_place(points, rows, _GROUP_SIZE)
    sizes = np.array([len(group) for group in groups])
    starts = np.cumsum(sizes) - sizes
    grouped_rows = np.concatenate(groups)
    grouped_points = points[grouped_rows]
    # The corners of each group's bounding box.
    low = np.minimum.reduceat(grouped_points, starts)
    high = np.maximum.reduceat(grouped_points, starts)

    def blocks(group: int) -> Iterator[PairBlock]:
        gaps = np.maximum(low[group:] - high[group], low[group] - high[group:]).clip(0)
        near = group + np.flatnonzero(np.linalg.norm(gaps, axis=1) <= reach * (1 + 1e-8))
        partners = _joined_ranges(starts[near], sizes[near])
        size = sizes[group]
        group_points = grouped_points.take(partners[:size], axis=0)
        for span in chunks(len(partners), BLOCK_PAIRS // _GROUP_SIZE):
            advance(feedback)
            distances = distance.cdist(grouped_points.take(partners[span], axis=0), group_points)
            if span.start == 0:
                # The first partners are the group itself: keep each of those pairs once.
                distances[:size] *= np.tri(size, k=-1)
            yield PairBlock(grouped_rows.take(partners[span]), groups[group], distances)

    results = ordered_map(lambda group: work(blocks(group)), range(len(groups)), feedback.threads)
    for done, result in enumerate(results, 1):
        # The pairs that remain are those between the groups that remain.
        advance(feedback, 1 - (1 - done / len(groups)) ** 2)
        yield result


def _joined_ranges(starts: Rows, sizes: Rows) -> Rows:
    """range(start, start + size) for each start and size, end to end."""
    starts_in_result = np.cumsum(sizes) - sizes
    indices = np.repeat(starts - starts_in_result, sizes)
    indices += np.arange(len(indices))
    return indices


def lag_components(samples: Samples, block: PairBlock) -> list[Array]:
    """The lags (r, c) east, north and, in 3D, up, from each row's sample to each column's."""
    layout = samples.layout
    first, second = layout.points[block.rows], layout.points[block.columns]
    lags: list[Array] = [
        second[:, axis] - first[:, axis, None] for axis in range(layout.frame.dimension)
    ]
    if layout.frame.axes == len(lags):
        return lags
    # The straight line's direction, but the length of the chord or of the way round barriers.
    lengthening = block.distances / np.sqrt(sum(lag**2 for lag in lags)).clip(1e-150)
    return [lag * lengthening for lag in lags]


class Sum(IntEnum):
    """What is summed over the pairs, whose two values are a and b."""

    PAIRS = 0  # 1
    DISTANCE = 1
    SQUARED_DIFFERENCE = 2  # (a − b)²
    VALUE = 3  # (a + b) / 2
    SQUARED_VALUE = 4  # (a² + b²) / 2
    ROOT_DIFFERENCE = 5  # √|a − b|


@dataclass(frozen=True)
class PairSummer:
    """Sums the pairs of `values` (n,) by direction and by interval of distance.

    No `cones` means one direction that takes every pair. `Sum.ROOT_DIFFERENCE` is slow, and stays 0
    unless the estimator is `robust`.
    """

    samples: Samples
    values: Array
    classes: LagClasses
    cones: list[Direction]
    robust: bool

    def sum_blocks(self, blocks: Iterator[PairBlock]) -> Array:
        """The sums over `blocks`, of shape (directions, len(Sum), intervals)."""
        sums = np.zeros((len(self.cones) or 1, len(Sum), self.classes.intervals))
        for block in blocks:
            # Each column has its own bins, so sums over its pairs need only the rows' values.
            first_bins: Rows = (
                np.arange(len(block.columns), dtype=np.int32) * self.classes.intervals
            )
            bins = self.classes.interval(block.distances, first_bins)
            if not self.cones:
                self._add(sums[0], block, bins)
                continue
            lags = lag_components(self.samples, block)
            for cone_sums, cone in zip(sums, self.cones):
                # Excluded pairs go to the bin for distance 0, which belongs to no class.
                outside = cone.excludes(lags, block.distances)
                self._add(cone_sums, block, np.where(outside, first_bins, bins))
        return sums

    def _add(self, sums: Array, block: PairBlock, bins: Rows) -> None:
        """Add the block's pairs, which fall in `bins` (r, c), to `sums` (len(Sum), intervals)."""
        row_count, column_count = bins.shape
        # A sparse matrix (bins, rows) with an entry for each pair. Its product with a vector sums
        # by bin, twice as fast as bincount. Its entries are swapped for each quantity.
        starts = np.arange(row_count + 1, dtype=np.int32) * column_count
        by_bin = sparse.csc_matrix(
            (block.distances.ravel(), bins.ravel(), starts),
            shape=(column_count * self.classes.intervals, row_count),
        )
        ones = np.ones(row_count)
        sums[Sum.DISTANCE] += (by_bin @ ones).reshape(column_count, -1).sum(axis=0)
        # Measuring from a value nearby keeps digits when (a − b)² is expanded.
        centre = self.values[block.columns[0]]
        a, b = self.values[block.rows] - centre, self.values[block.columns] - centre
        if self.robust:
            by_bin.data = np.sqrt(np.abs(a[:, None] - b)).ravel()
            sums[Sum.ROOT_DIFFERENCE] += (by_bin @ ones).reshape(column_count, -1).sum(axis=0)
        by_bin.data = _block_of_ones()[: bins.size]
        powers_of_a = np.stack([by_bin @ ones, by_bin @ a, by_bin @ a**2])
        powers_of_b = b ** np.arange(3)[:, None]
        # products[p, q] holds, for each interval, the sum of a^p b^q.
        products = np.einsum("pjk,qj->pqk", powers_of_a.reshape(3, column_count, -1), powers_of_b)
        pairs = products[0, 0]
        values = (products[1, 0] + products[0, 1]) / 2
        squares = (products[2, 0] + products[0, 2]) / 2
        sums[Sum.PAIRS] += pairs
        sums[Sum.SQUARED_DIFFERENCE] += np.maximum(2 * (squares - products[1, 1]), 0)
        sums[Sum.VALUE] += values + pairs * centre
        sums[Sum.SQUARED_VALUE] += squares + (2 * values + pairs * centre) * centre


@cache
def _block_of_ones() -> Array:
    return np.ones(BLOCK_PAIRS)
