"""The variogram cloud: single pairs of samples."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Flags, Rows
from ..base.feedback import Feedback
from ..base.messages import TypedDistance, VariokrigeError
from ..data.description import regression
from ..data.samples import Samples
from .lags import LagClasses
from .pairs import PairBlock, map_pairs, rows_within_budget

DEFAULT_PAIRS = 20_000
# The share of a thinned cloud that goes to the largest differences.
_EXTREME_SHARE = 0.1
_PAIRS_VISITED = 100_000_000


@dataclass(frozen=True, eq=False)
class Cloud:
    """Pairs of samples in order of distance. Every array has one entry for each pair.

    Attributes:
        first: The lower row of the two samples.
        second: The higher row.
        distance: In the distance unit.
        difference: The second value less the first.
        azimuth: In degrees clockwise from north, from 0 to 180.
        lag: The lag class, counted from 1.
        sampled: Whether the pair is part of a fair draw, and not kept only for being extreme.
        total: The number of pairs within reach, before the cloud was thinned.
    """

    first: Rows
    second: Rows
    distance: Array
    difference: Array
    azimuth: Array
    lag: Rows
    sampled: Flags
    total: int

    @property
    def gamma(self) -> Array:
        """Half the squared difference of each pair, in the values' unit squared."""
        return self.difference**2 / 2

    @property
    def root_difference(self) -> Array:
        """√|difference| of each pair, in which outliers weigh less (Cressie and Hawkins, 1980)."""
        return np.sqrt(np.abs(self.difference))

    @property
    def lag_vectors(self) -> Array:
        """East and north (2, pairs) of a vector with each pair's distance and azimuth."""
        angle = np.radians(self.azimuth)
        return np.array([np.sin(angle), np.cos(angle)]) * self.distance

    def sampled_by_lag(self) -> list[Flags]:
        """For each lag class that has any, nearest first, its pairs that are in the fair draw."""
        return [self.sampled & (self.lag == lag) for lag in np.unique(self.lag[self.sampled])]

    def most_different_pairs(self) -> Rows:
        """The 1% of the pairs, and at least 10, that differ most for their distance, worst first.

        Each pair's γ is divided by the mean γ of its lag class, so that a near pair can stand out
        as well as a distant one.
        """
        lag_means = np.bincount(self.lag, self.gamma) / np.bincount(self.lag).clip(1)
        relative_gamma = self.gamma / lag_means[self.lag].clip(1e-300)
        count = max(10, len(relative_gamma) // 100)
        return np.argsort(-relative_gamma, kind="stable")[:count]

    def commonest_sample(self, pairs: Rows) -> tuple[int, int]:
        """The row of the sample that is in most of `pairs`, and in how many of them it is."""
        rows, counts = np.unique(np.r_[self.first[pairs], self.second[pairs]], return_counts=True)
        return int(rows[counts.argmax()]), int(counts.max())

    def scattergram(self, pairs: Flags, values: Array) -> tuple[Array, Array, float]:
        """The samples' `values` (n,) at the tails and heads of `pairs`, and their correlation.

        Each pair is there both ways round. So both ends have the same variance, and the slope is
        Pearson's r. It is 0 if they do not vary.
        """
        first, second = values[self.first[pairs]], values[self.second[pairs]]
        tail, head = np.r_[first, second], np.r_[second, first]
        return tail, head, regression(tail, head)[0]


def variogram_cloud(
    samples: Samples, values: Array, classes: LagClasses, limit: int, seed: int, feedback: Feedback
) -> Cloud:
    """The pairs within the reach of `classes`, with their differences in `values` (n,).

    Past `limit` pairs the cloud is thinned to each lag's largest differences, which show the
    outliers, and a draw from all pairs that `seed` fixes.
    """
    rows = rows_within_budget(samples, classes.reach, _PAIRS_VISITED, seed, feedback)
    selector = _PairSelector(samples, values, classes, limit, seed)
    parts = map_pairs(samples, rows, classes.reach, selector.from_blocks, feedback)
    total, (first, second) = selector.merged(parts)
    if not total:
        raise VariokrigeError(
            "No two samples lie within {reach} of each other. Raise the largest distance.",
            reach=TypedDistance(classes.reach),
        )
    sampled: Flags = np.ones(len(first), bool)
    if total > limit:
        extreme = selector.extremes(first, second)
        sampled = selector.drawn(first, second, limit - int(extreme.sum()))
        kept = extreme | sampled
        first, second, sampled = first[kept], second[kept], sampled[kept]
        feedback.warning(
            "Of {total} pairs, {kept} are kept: the {extreme} largest differences, lag by "
            "lag, and a random draw with seed {seed}.",
            total=total,
            kept=len(first),
            extreme=int(extreme.sum()),
            seed=str(seed),
        )
    first, second = np.minimum(first, second), np.maximum(first, second)
    points = samples.layout.points
    lags = points[second] - points[first]
    distance = np.linalg.norm(lags, axis=1)
    north = lags[:, 1] if lags.shape[1] > 1 else 0
    azimuth = np.degrees(np.arctan2(lags[:, 0], north)) % 180
    order = np.lexsort((second, first, distance))
    return Cloud(
        first=first[order],
        second=second[order],
        distance=distance[order],
        difference=(values[second] - values[first])[order],
        azimuth=azimuth[order],
        lag=classes.interval(distance[order]).clip(1),
        sampled=sampled[order],
        total=total,
    )


class _PairSelector:
    """Thins the pairs as they come, to those that can still end up in the cloud.

    A selection is the number of pairs seen, and the rows (2, pairs) of those that are kept.
    """

    def __init__(
        self, samples: Samples, values: Array, classes: LagClasses, limit: int, seed: int
    ) -> None:
        layout = samples.layout
        self._points, self._values, self._classes = layout.points, values, classes
        self._limit = limit
        self._extremes_per_lag = int(limit * _EXTREME_SHARE / len(classes.upper))
        # Each sample has a random odd key. A pair's key is their product modulo 2⁶⁴, and the lowest
        # keys are drawn, so the draw does not depend on the order in which the pairs are visited.
        self._keys = np.empty(len(samples), np.uint64)
        draws = np.random.default_rng(seed).integers(2**63, size=len(samples), dtype=np.uint64)
        self._keys[layout.order] = draws * np.uint64(2) + np.uint64(1)

    def from_blocks(self, blocks: Iterator[PairBlock]) -> tuple[int, Rows]:
        """The selection from the pairs of `blocks`."""
        return self.merged(map(self._within_reach, blocks))

    def merged(self, selections: Iterable[tuple[int, Rows]]) -> tuple[int, Rows]:
        """One selection from several, thinned whenever it grows to twice the limit."""
        total = 0
        kept: Rows = np.empty((2, 0), np.intp)
        for count, pairs in selections:
            total += count
            kept = np.hstack([kept, pairs])
            if kept.shape[1] > 2 * self._limit:
                first, second = kept
                is_wanted = self.extremes(first, second) | self.drawn(first, second, self._limit)
                kept = kept[:, is_wanted]
        return total, kept

    def drawn(self, first: Rows, second: Rows, count: int) -> Flags:
        """Which pairs are in the random draw of `count`."""
        keys = self._keys[first] * self._keys[second]
        return keys <= np.partition(keys, count - 1)[count - 1]

    def extremes(self, first: Rows, second: Rows) -> Flags:
        """Which pairs have one of the largest differences of their lag class."""
        is_extreme, wanted = np.zeros(len(first), bool), self._extremes_per_lag
        if not wanted:
            return is_extreme
        lags = self._points.take(first, axis=0) - self._points.take(second, axis=0)
        lag_class = self._classes.interval(np.sqrt(np.einsum("ij,ij->i", lags, lags)))
        differences = np.abs(self._values[first] - self._values[second])
        for index in np.flatnonzero(np.bincount(lag_class)):
            members = np.flatnonzero(lag_class == index)
            if len(members) > wanted:
                members = members[np.argpartition(-differences[members], wanted)[:wanted]]
            is_extreme[members] = True
        return is_extreme

    def _within_reach(self, block: PairBlock) -> tuple[int, Rows]:
        reach = self._classes.reach * (1 + 1e-9)
        row, column = np.nonzero((block.distances > 0) & (block.distances <= reach))
        return len(row), np.array([block.rows[row], block.columns[column]])
