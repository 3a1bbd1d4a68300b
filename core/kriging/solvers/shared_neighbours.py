"""Kriging targets that lie much closer together than the samples do.

On a fine grid, a few adjacent targets have nearly the same neighbours. One search serves such a
group, and the neighbours that all its targets share are eliminated once.

The symbols are those of batch.py. With the shared neighbours first, K = [[A, Bᵀ], [B, C]] and
S = [S₁; S₂]. If A = L Lᵀ, then

    SᵀK⁻¹S = (L⁻¹S₁)ᵀ(L⁻¹S₁) + RᵀT⁻¹R,   where T = C − B A⁻¹Bᵀ and R = S₂ − B A⁻¹S₁.

So each target is left with the small system T of its own neighbours. The result is exact.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, Flags, Rows, chunks
from ...base.stacked import inverse_cholesky_factors, product
from ...geometry.points import KDTree
from ..system import System

# A group is a square of targets. Its side, counted in targets, grows with the search's radius.
_SIDE_PER_RADIUS = 0.25
_ADDED_SIDE = 2.5
_SHORTEST_SIDE = 4  # a smaller group shares too little to pay
_LONGEST_SIDE = 10
_FEWEST_TARGETS = 1000
_RADIUS_PROBES = 32
_SPARE_CANDIDATES = 2.0  # beyond what a group needs on average, in standard deviations
# Squared distances that differ by less than this share are a tie, which only the tree may decide.
_TIE = 1e-9
# With less noise than this share of the sill, the order of elimination shows in the 12th digit.
_LEAST_NOISE = 1e-3
_COVARIANCES_PER_STACK = 1_000_000


class TargetGroups(NamedTuple):
    """g groups of s targets, each group with c candidates for its targets' neighbours."""

    # (g, s): the rows of the targets. The last group may repeat one.
    targets: Rows
    # (g, c): the rows of the candidate samples.
    candidates: Rows
    # (g, s, c): which candidates are each target's nearest. All targets have equally many.
    is_neighbour: Flags


def group_targets(
    tree: KDTree, rows: Rows, places: Array, count: int, reach: float
) -> TargetGroups | None:
    """Groups of `places` (m, axes) with the `count` nearest samples of each; None if none pay.

    `rows` gives the sample row of each point of `tree`. A group is left out if one of its places
    has a tie, a neighbour beyond `reach`, or perhaps one that is no candidate.
    """
    if len(places) < _FEWEST_TARGETS or places.shape[1] < 2 or len(rows) <= count:
        return None
    spacing = math.sqrt(np.ptp(places[:, 0]) * np.ptp(places[:, 1]) / len(places))
    radius = float(np.median(tree.query(places[:: len(places) // _RADIUS_PROBES], [count])[0]))
    if not spacing or not radius:
        return None
    side = min(round(_SIDE_PER_RADIUS * radius / spacing + _ADDED_SIDE), _LONGEST_SIDE)
    if side < _SHORTEST_SIDE:
        return None
    order = _square_order(places, side**2)
    targets = np.pad(order, (0, -len(order) % side**2), mode="edge").reshape(-1, side**2)
    grouped = places.take(targets, axis=0)
    centres = (grouped.min(axis=1) + grouped.max(axis=1)) / 2
    offsets = grouped - centres[:, None]
    from_centre = np.sqrt(np.einsum("gsa,gsa->gs", offsets, offsets))

    needed = count * (1 + float(np.median(from_centre.max(axis=1))) / radius) ** 2
    wanted = round(needed + _SPARE_CANDIDATES * math.sqrt(needed)) + 1
    distances, nearest = tree.query(centres, min(wanted, 4 * count, len(rows)))
    # Every sample nearer to a target than this is among the candidates.
    certain = distances[:, -1:] - from_centre if nearest.shape[1] < len(rows) else np.inf

    squares = _squared_distances(offsets, tree.data.take(nearest, axis=0) - centres[:, None])
    limit = np.partition(squares, count - 1, axis=2)[:, :, count - 1] * (1 + _TIE)
    is_neighbour = squares <= limit[:, :, None]
    is_settled = np.sqrt(limit) < np.minimum(certain, reach)
    is_settled &= is_neighbour.sum(axis=2, dtype=np.int16) == count
    settled = is_settled.all(axis=1)
    return TargetGroups(targets[settled], rows[nearest[settled]], is_neighbour[settled])


def _square_order(points: Array, size: int) -> Rows:
    """An order of `points` (m, axes) in which each `size` consecutive ones make about a square.

    It runs along horizontal strips, to the right and to the left in turn.
    """
    x, y = (points[:, axis] - points[:, axis].min() for axis in (0, 1))
    width, height = x.max(), y.max()
    strip_count = max(1, round(np.sqrt(len(points) / size * height / width)))
    # Both factors just below 1 keep the points on the far edges in their strips.
    strip = np.floor(y * (strip_count * (1 - 1e-9) / height))
    along_strip = np.abs(strip % 2 - x * (0.999 / width))
    return np.argsort(strip + along_strip, kind="stable")


def _squared_distances(targets: Array, samples: Array) -> Array:
    """(g, s, c), between `targets` (g, s, axes) and `samples` (g, c, axes) about each centre."""
    of_targets, of_samples = (
        np.einsum("gpa,gpa->gp", points, points)[:, :, None] for points in (targets, samples)
    )
    # |t − s|² = −2 t·s + |t|² + |s|², as one product.
    left = np.concatenate([-2 * targets, of_targets, np.ones_like(of_targets)], axis=2)
    right = np.concatenate([samples, np.ones_like(of_samples), of_samples], axis=2)
    return np.asarray(left @ right.transpose(0, 2, 1))


def can_share(system: System) -> bool:
    """Whether the results need no weights, and do not depend on how the targets are grouped."""
    is_plain = system.has_point_covariances and system.score_deviations is None
    is_noisy = system.noise.min() > _LEAST_NOISE * system.kernel.sill
    return bool(is_plain and system.kernel.bounded and is_noisy)


def stacked_groups(system: System, groups: TargetGroups) -> Iterator[SharedNeighbours]:
    """The `groups`, in stacks that share about equally many neighbours."""
    targets, candidates, is_neighbour = groups
    group_count, size, candidate_count = is_neighbour.shape
    users = is_neighbour.sum(axis=1, dtype=np.int16)
    order = np.argsort((users == size).sum(axis=1), kind="stable")
    numbers_each = candidate_count**2 + size * (candidate_count // 3) ** 2
    for span in chunks(group_count, max(1, _COVARIANCES_PER_STACK // numbers_each)):
        rows = order[span]
        stack = TargetGroups(targets[rows], candidates[rows], is_neighbour[rows])
        yield SharedNeighbours(system, stack, users[rows])


class SharedNeighbours:
    """A stack of g `groups` of s targets, with the number of `users` (g, c) of each candidate.

    `targets` (b,) lists the b = g s targets, and `rows` (neighbours, b) their samples. The first
    of those are the same throughout a group.
    """

    def __init__(self, system: System, groups: TargetGroups, users: Rows) -> None:
        count, size, width = groups.is_neighbour.shape
        neighbours = int(groups.is_neighbour[0, 0].sum())
        shared = min(int((users == size).sum(axis=1).min()), neighbours - 1)
        order = np.argsort(-users, axis=1, kind="stable")
        ranks = np.argsort(order, axis=1)
        used = np.take_along_axis(groups.candidates, order[:, : (users > 0).sum(axis=1).max()], 1)

        # Each target's own neighbours (own, b), as positions among its group's unshared samples.
        is_own = groups.is_neighbour & (ranks >= shared)[:, None]
        self._group = np.arange(count).repeat(size)
        candidates = np.flatnonzero(is_own).reshape(count * size, -1).T % width
        self._own = ranks.take(candidates + self._group * width) - shared
        own_rows = used.take(self._own + (self._group * used.shape[1] + shared))
        self.targets = groups.targets.ravel()
        self.rows: Rows = np.vstack([used[:, :shared].T.repeat(size, axis=1), own_rows])

        covariances = system.covariances_among(used)
        np.einsum("gii->gi", covariances)[:, :shared] += system.noise.take(used[:, :shared])
        whitening = inverse_cholesky_factors(covariances[:, :shared, :shared])
        whitened = product(covariances[:, shared:, :shared], whitening)
        transposed = np.ascontiguousarray(whitened.transpose(0, 2, 1))
        # T (g, unshared, unshared), without the noise.
        self._tables = covariances[:, shared:, shared:] - product(whitened, transposed)
        # L⁻¹ above B A⁻¹: (g, used, shared).
        inverse = np.ascontiguousarray(whitening.transpose(0, 2, 1))
        self._elimination = np.concatenate([inverse, product(whitened, inverse)], axis=1)

    def eliminate(self, sides: list[Array]) -> tuple[Array, list[Array]]:
        """L⁻¹S₁ (shared, sides, b), and R side by side, from `sides` of (neighbours, b) each."""
        (count, used, shared), batch_size = self._elimination.shape, len(self.targets)
        size = batch_size // count
        positions = (self._own + (self._group * used + shared)) * size
        positions += np.arange(batch_size) % size
        whitened, remainders = np.empty((shared, len(sides), count, size)), []
        for index, side in enumerate(sides):
            by_group = side[:shared].reshape(shared, count, size).transpose(1, 0, 2)
            eliminated = self._elimination @ by_group
            whitened[:, index] = eliminated[:, :shared].transpose(1, 0, 2)
            remainders.append(side[shared:] - eliminated.take(positions))
        return whitened.reshape(shared, len(sides), batch_size), remainders

    def fill(self, matrix: Array) -> None:
        """Writes the upper triangle of each target's T into `matrix` (own, own or more, b)."""
        own, unshared = len(self._own), self._tables.shape[1]
        row_starts = (self._own + self._group * unshared) * unshared
        for row in range(own):
            # No position is out of bounds; "wrap" is only the fastest mode.
            positions = self._own[row:] + row_starts[row]
            self._tables.take(positions, mode="wrap", out=matrix[row, row:own])
