"""The search for the best places to add among c candidates, or for the stations to drop.

Let B (c, c) be the covariance of the errors of measurements at the candidates, A (m, c) that with
the errors at m cells, and W the cells' weights. With G = Aᵀ W A, measuring the set S lowers the
weighted sum of the cells' variances by the *gain* trace(B[S, S]⁻¹ G[S, S]).
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from ...base.arrays import Array, Rows, labels_of_rows
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import blas, lapack, spatial
from ...geometry.points import KDTree
from ...kriging.likelihood import cholesky
from .errors import Errors, Field, Network, Spots, whitened

Goal = Literal["mean variance", "largest variance", "doubt"]
GOALS: tuple[Goal, ...] = get_args(Goal)

# As a multiple of the field's variance: enough to heed the unknown mean, too little to cost digits.
_MEAN_PRIOR_VARIANCE = 30.0
_CANDIDATES_PER_PLACE = 10  # in the first round
_FEWEST_CANDIDATES = 1500
_MOST_CANDIDATES = 3500
# Later rounds look round each chosen place, within these multiples of the first round's spacing.
_LATER_RADII = (1.5, 1.0, 0.5, 0.3)
_LATER_CANDIDATES_PER_PLACE = 16
# Exchanges also start from k-means clusters, from more seeds if the places are few.
_CLUSTERED_PLACES = 250  # over all those starts
_MOST_STARTS = 10
# The largest variance is lowered by giving ever more weight to the cells that have it.
_REWEIGHINGS = 12
_REWEIGHING_POWER = 3.0
_MOST_WEIGHED_CELLS = 1500
# An exchange must raise the gain by this share of what the least useful chosen one gives.
_WORTH_AN_EXCHANGE = 1e-3
_LLOYD_STEPS = 30
_BISECTIONS = 12


@dataclass(frozen=True)
class Aim:
    """The `cells` that stand for the map, and their `weights` (m,) in the sum of variances.

    Each cell's variance is the model's times its one of the `factors` (m,). With `is_minimax`, it
    is the largest variance that counts instead.
    """

    cells: Spots
    weights: Array
    factors: Array
    is_minimax: bool


class _Round:
    """The choice among the `candidates`, for the `errors` at the cells of the `aim`."""

    def __init__(
        self, network: Network, errors: Errors, candidates: Spots, aim: Aim, feedback: Feedback
    ) -> None:
        at_candidates = network.errors_at(candidates)
        advance(feedback)
        self._among = at_candidates.of_measurements()
        self._to_cells = errors.covariances(at_candidates) * np.sqrt(aim.factors[:, None])
        self._variances, self._aim, self._feedback = errors.variances * aim.factors, aim, feedback
        self.selection = Selection(self._among, self._to_cells, aim.weights, feedback)

    def variances(self, chosen: Rows) -> Array:
        """The cells' variances (m,) once the `chosen` are measured."""
        white = whitened(cholesky(self._among[np.ix_(chosen, chosen)]), self._to_cells[:, chosen].T)
        return np.asarray(self._variances - np.einsum("km,km->m", white, white))

    def improved(self, starts: list[Rows]) -> Rows:
        """The best that exchanges make of any of the `starts`."""
        best = max(map(self.selection.exchanged, starts), key=self.selection.gain)
        return self._levelled(best, starts) if self._aim.is_minimax else best

    def at_the_largest(self, count: int) -> Rows:
        """`count` candidates, each the one that tells most of the cell that is then least known."""
        chosen: Rows = np.zeros(0, int)
        for _ in range(count):
            advance(self._feedback)
            told = self._to_cells[self.variances(chosen).argmax()] ** 2 / self._among.diagonal()
            told[chosen] = -np.inf
            chosen = np.append(chosen, told.argmax())
        return chosen

    def _levelled(self, chosen: Rows, others: list[Rows]) -> Rows:
        """The set with the lowest largest variance that reweighing finds (Lawson's method)."""
        tried, weights = [*others, chosen], self._aim.weights
        for _ in range(_REWEIGHINGS):
            variances = self.variances(tried[-1]).clip(0)
            weights = weights * (variances / variances.max()) ** _REWEIGHING_POWER
            weights = weights / weights.max()
            counted = weights >= np.sort(weights)[-_MOST_WEIGHED_CELLS:][0]
            selection = Selection(self._among, self._to_cells, weights * counted, self._feedback)
            tried.append(selection.exchanged(tried[-1], sweeps=2))
        return min(tried, key=lambda each: self.variances(each).max())


def best_additions(
    field: Field, sampled: Spots, candidates: Spots, count: int, aim: Aim, feedback: Feedback
) -> Rows:
    """`count` of the `candidates` to add to the `sampled` spots, from the most useful."""
    network = Network(field, sampled, _MEAN_PRIOR_VARIANCE)
    errors, tree = network.errors_at(aim.cells), spatial.cKDTree(candidates.points)
    most = int(np.clip(_CANDIDATES_PER_PLACE * count, _FEWEST_CANDIDATES, _MOST_CANDIDATES))
    offered = evenly_spread(candidates.points, most)
    coarse = candidates.points[offered]
    clustered = [
        in_clusters(aim.cells.points, aim.weights * aim.factors, sampled.points, tree, count, seed)
        for seed in range(min(math.ceil(_CLUSTERED_PLACES / count), _MOST_STARTS))
    ]
    advance(feedback, 0.2)
    offered = np.union1d(offered, clustered)
    current = _Round(network, errors, candidates.take(offered), aim, feedback)
    starts = [current.selection.added_greedily(count, np.arange(len(offered)))]
    starts += [offered.searchsorted(each) for each in clustered]
    starts += [current.at_the_largest(count)] if aim.is_minimax else []
    chosen = offered[current.improved(starts)]

    if len(offered) < len(candidates):
        spacing = float(np.median(spatial.cKDTree(coarse).query(coarse, [2])[0]))
        generator = np.random.default_rng(0)
        for index, zoom in enumerate(_LATER_RADII):
            advance(feedback, 0.6 + 0.1 * index)
            each = min(_LATER_CANDIDATES_PER_PLACE, _MOST_CANDIDATES // count)
            near = tree.query_ball_point(candidates.points[chosen], zoom * spacing)
            offered = np.union1d(
                chosen, np.concatenate([generator.permutation(rows)[:each] for rows in near])
            )
            current = _Round(network, errors, candidates.take(offered), aim, feedback)
            chosen = offered[current.improved([offered.searchsorted(chosen)])]
    return offered[current.selection.added_greedily(count, offered.searchsorted(chosen))]


def best_removals(
    field: Field, fixed: Spots, stations: Spots, count: int, aim: Aim, feedback: Feedback
) -> Rows:
    """`count` of the `stations` to drop, from the least missed. The `fixed` spots all stay."""
    network, everyone = Network(field, fixed, _MEAN_PRIOR_VARIANCE), np.arange(len(stations))
    current = _Round(network, network.errors_at(aim.cells), stations, aim, feedback)
    advance(feedback, 0.3)
    kept = np.setdiff1d(everyone, current.selection.removed_greedily(count, everyone))
    advance(feedback, 0.5)
    return current.selection.removed_greedily(
        count, np.setdiff1d(everyone, current.improved([kept]))
    )


class Selection:
    """For the matrices B, A and the `weights` (m,) above. Its methods take and give positions."""

    def __init__(self, among: Array, to_cells: Array, weights: Array, feedback: Feedback) -> None:
        self._among, self._feedback = among, feedback
        # Cells of hardly any weight only cost time.
        counted = np.flatnonzero(weights > 1e-4 * weights.max())
        weighted = to_cells[counted] * np.sqrt(weights[counted, None])
        upper = blas.dsyrk(1.0, weighted.T)
        self._products = upper + np.triu(upper, 1).T

    def gain(self, chosen: Rows) -> float:
        """By how much measuring the `chosen` lowers the weighted sum."""
        inside = np.ix_(chosen, chosen)
        return float(np.einsum("ij,ij", _inverse(self._among[inside]), self._products[inside]))

    def added_greedily(self, count: int, allowed: Rows) -> Rows:
        """`count` of the `allowed`, each the one that gains most beside those before it."""
        inside = np.ix_(allowed, allowed)
        among, products = self._among[inside], self._products[inside]
        # Row j of `shares` is how the j-th pick's innovation enters every candidate's error.
        shares, in_products = np.zeros((2, count, len(allowed)))
        variance, squares = among.diagonal(), products.diagonal()
        picks: list[int] = []
        for step in range(count):
            advance(self._feedback)
            gains = squares / variance.clip(1e-300)
            gains[picks] = -np.inf
            picks.append(pick := int(gains.argmax()))
            before, scale = shares[:step], variance[pick] ** 0.5
            share = (among[pick] - before[:, pick] @ before) / scale
            product = products[pick] - before[:, pick] @ in_products[:step]
            product = (product - in_products[:step, pick] @ before) / scale
            # With this, each pick takes share ⊗ product + product ⊗ share off G.
            product -= share * gains[pick] / 2
            shares[step], in_products[step] = share, product
            variance, squares = variance - share**2, squares - 2 * share * product
        return allowed[picks]

    def removed_greedily(self, count: int, allowed: Rows) -> Rows:
        """`count` of the `allowed` of all candidates, each the one that is then least missed."""
        precision = _inverse(self._among)
        losses = blas.dgemm(
            1.0, precision[allowed], blas.dgemm(1.0, self._products, precision[:, allowed])
        )
        precision = precision[np.ix_(allowed, allowed)]
        picks: list[int] = []
        for _ in range(count):
            advance(self._feedback)
            missed = losses.diagonal() / precision.diagonal().clip(1e-300)
            missed[picks] = np.inf
            picks.append(pick := int(missed.argmin()))
            share = precision[pick] / precision[pick, pick]
            update = np.outer(share, losses[pick] - share * losses[pick, pick] / 2)
            losses = losses - update - update.T
            precision = precision - np.outer(share, precision[pick])
        return allowed[picks]

    def exchanged(self, chosen: Rows, sweeps: int = 20) -> Rows:
        """The `chosen`, with one swapped for another candidate for as long as that gains."""
        chosen, gain = chosen.copy(), self.gain(chosen)
        for _ in range(sweeps):
            start = gain
            changes, least = self._changes(chosen)
            changes[:, chosen] = -np.inf
            best = changes.argmax(axis=1)
            promised = changes[np.arange(len(chosen)), best]
            # Each change holds only while the others stay, so it is checked when its turn comes.
            for position in np.argsort(-promised)[: np.count_nonzero(promised > least)]:
                advance(self._feedback)
                tried = np.where(np.arange(len(chosen)) == position, best[position], chosen)
                if best[position] not in chosen and (reached := self.gain(tried)) > gain + least:
                    chosen, gain = tried, reached
            if gain == start:
                break
        return chosen

    def _changes(self, chosen: Rows) -> tuple[Array, float]:
        """What the gain changes by (k, c) if a candidate replaces each of the `chosen`.

        Also the least change that is worth an exchange.
        """
        inside = np.ix_(chosen, chosen)
        precision, products = _inverse(self._among[inside]), self._products[inside]
        weights = blas.dgemm(1.0, precision, self._among[chosen])
        misfit = blas.dgemm(1.0, products, weights) - self._products[chosen]
        variance = self._among.diagonal() - np.einsum("kc,kc->c", self._among[chosen], weights)
        squares = self._products.diagonal() + np.einsum(
            "kc,kc->c", weights, misfit - self._products[chosen]
        )
        own = precision.diagonal()[:, None]
        losses = np.einsum("ij,ji->i", blas.dgemm(1.0, precision, products), precision)[:, None]
        freed = weights / own
        squares = squares - 2 * freed * blas.dgemm(1.0, precision, misfit) + freed**2 * losses
        changes = squares / (variance + freed * weights).clip(1e-300) - losses / own
        return changes, _WORTH_AN_EXCHANGE * float(np.abs(losses / own).min())


def _inverse(matrix: Array) -> Array:
    lower = lapack.dpotri(cholesky(matrix), lower=1)[0]
    return np.asarray(lower + np.tril(lower, -1).T)


def evenly_spread(points: Array, most: int) -> Rows:
    """The rows of up to `most` of the `points` (n, axes): the middle one of each small box."""
    if len(points) <= most:
        return np.arange(len(points))
    points = points - points.min(axis=0)
    low, high = np.log(points.max()) - np.log(most), np.log(2 * points.max())
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        is_too_fine = labels_of_rows(points // np.exp(middle)).max() >= most
        low, high = (middle, high) if is_too_fine else (low, middle)
    box = labels_of_rows(points // np.exp(high))
    centres = np.column_stack([np.bincount(box, axis) / np.bincount(box) for axis in points.T])
    order = np.lexsort((np.linalg.norm(points - centres[box], axis=1), box))
    return np.sort(order[np.unique(box[order], return_index=True)[1]])


def in_clusters(
    cells: Array, weights: Array, sampled: Array, candidates: KDTree, count: int, seed: int
) -> Rows:
    """`count` distinct `candidates` near the centres of k-means clusters of the `cells` (m, axes).

    The `sampled` points are centres that stay where they are. Cells count by their `weights`.
    """
    generator = np.random.default_rng(seed)
    to_sampled = np.full(len(cells), np.linalg.norm(np.ptp(cells, axis=0)) + 1e-9)
    if len(sampled):
        to_sampled = spatial.cKDTree(sampled).query(cells)[0]
    # As in k-means++, each starts in a cell that is drawn by its squared distance from the others.
    centres, gaps = np.empty((count, cells.shape[1])), to_sampled
    for centre in centres:
        odds = weights * gaps**2 + 1e-300
        centre[:] = cells[generator.choice(len(cells), p=odds / odds.sum())]
        gaps = np.minimum(gaps, np.linalg.norm(cells - centre, axis=1))
    for _ in range(_LLOYD_STEPS):
        gaps, owner = spatial.cKDTree(centres).query(cells)
        shares = weights * (gaps < to_sampled)
        totals = np.bincount(owner, shares, count)
        sums = np.column_stack([np.bincount(owner, shares * axis, count) for axis in cells.T])
        centres[totals > 0] = sums[totals > 0] / totals[totals > 0, None]
    picks: list[int] = []
    for nearest in candidates.query(centres, count)[1].reshape(count, count).tolist():
        picks.append(next(row for row in nearest if row not in picks))
    return np.array(picks)
