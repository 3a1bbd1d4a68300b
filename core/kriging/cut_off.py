"""Cutting a prediction off at bounds that vary by place, such as the ground above a water table.

As with constant bounds, the variable is a field Z that is cut off: min(max(Z, L(x)), U(x)). A
point's quantiles are those of Z, cut off, and its mean and variance follow from them by quadrature.
A block is the mean of nodes that are each cut off. See "Bounds" in docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, chunks
from ..base.lazy_scipy import blas, special
from ..geometry.support import Places
from ..links.bounds import Bounds
from .prediction import ErrorDistribution, Prediction

# A table of quantiles has a row for each of these normal scores, which have these probabilities.
_SCORES, _STEP = np.linspace(-4.5, 4.5, 37, retstep=True)
_WEIGHTS = np.exp(-(_SCORES**2) / 2) / np.exp(-(_SCORES**2) / 2).sum()
# Gauss-Hermite quadrature, over how a node's score differs from its block's.
_WITHIN, _WITHIN_WEIGHTS = np.polynomial.hermite_e.hermegauss(9)
_NODES_AT_A_TIME = 16_384
# Stands in for 0 under a division.
_TINY = 1e-300


@dataclass(frozen=True)
class Clipped:
    """The `free` distribution of m targets, whose values stop at the `ends` (2, m)."""

    free: ErrorDistribution
    ends: Array

    def quantile(self, probability: float) -> Array:
        """See `ErrorDistribution`."""
        return self.free.quantile(probability).clip(*self.ends)

    def exceedance(self, threshold: float) -> Array:
        """See `ErrorDistribution`."""
        lower, upper = self.ends
        return self.free.exceedance(threshold).clip(threshold < lower, threshold < upper)


@dataclass(frozen=True)
class _Tabulated:
    """The distribution of m targets, from a `table` of their quantiles."""

    table: Array

    def quantile(self, probability: float) -> Array:
        return _looked_up(self.table, special.ndtri([[probability]]))[0]

    def exceedance(self, threshold: float) -> Array:
        steps = np.diff(self.table, axis=0).clip(_TINY)
        steps_below = ((threshold - self.table[:-1]).clip(0, steps) / steps).sum(axis=0)
        return np.asarray(special.ndtr(-_SCORES[0] - _STEP * steps_below))


def cut_points(free: Prediction, ends: Array) -> Prediction:
    """The `free` prediction of m points, cut off at their lower and upper `ends` (2, m)."""
    table = _quantiles(free)
    kept = table.clip(*ends)
    return _moved(free, table, kept, _mean(kept != table), Clipped(free, ends))


def cut_off(
    free: Prediction, places: Places, bounds: Bounds, predict: Callable[[Places], Prediction]
) -> Prediction:
    """The `free` prediction at any `places`, within the `bounds`. `predict` gives that of nodes."""
    if places.coordinates.ndim == 2:
        return cut_points(free, bounds.at(places.coordinates))
    table = _quantiles(free)
    kept, ends, cut_share = np.empty_like(table), np.empty((2, len(places))), np.empty(len(places))
    for span in chunks(len(places), _NODES_AT_A_TIME // places.nodes_each + 1):
        blocks = places.take(span)
        nodes = blocks.nodes()
        at_nodes, node_ends = predict(nodes), bounds.at(nodes.coordinates)
        uncut = _quantiles(at_nodes)
        cut = uncut.clip(*node_ends)
        inside = np.where(np.isfinite(uncut[0]), 1 - _mean(cut != uncut), np.nan)
        share, squares, deviation = blocks.means(
            np.array([inside, inside**2, at_nodes.variance**0.5])
        )
        # The squared correlation of a node's error with the block's, and with that of the part
        # which is not cut off. Errors average out less over that part, as it is smaller.
        whole = (free.variance[span] / (deviation**2).clip(_TINY)).clip(_TINY, 1)
        part = whole / (whole + (1 - whole) * share**2 / squares.clip(_TINY))
        # The second term gives a block that is clear of its bounds the quantiles that it had.
        kept[:, span] = _given_block(blocks.means(cut), part) + share * (
            table[:, span] - _given_block(blocks.means(uncut), whole)
        )
        ends[:, span], cut_share[span] = blocks.means(node_ends + 0 * inside), 1 - share
    kept = np.sort(kept, axis=0)
    return _moved(free, table, kept.clip(*ends), cut_share, Clipped(_Tabulated(kept), ends))


def _moved(
    free: Prediction, table: Array, kept: Array, cut_share: Array, distribution: Clipped
) -> Prediction:
    """The `free` prediction, changed as its `table` of quantiles is in becoming `kept`.

    An unbiased estimate is not quite the mean of its quantiles. That difference goes as far as the
    distribution is cut off, which `cut_share` (m,) says.
    """
    estimate = free.estimate + _mean(kept - table) - cut_share * _mean(free.estimate - table)
    estimate = estimate.clip(*distribution.ends)
    ratio = _mean((kept - estimate) ** 2) / _mean((table - free.estimate) ** 2).clip(_TINY)
    return Prediction(estimate, free.variance * ratio.clip(max=1), free.borrowed, distribution)


def _given_block(table: Array, squared_correlation: Array) -> Array:
    """The mean of the nodes' `table` at each score of their block: the discrete Gaussian model."""
    shared, own = _SCORES[:, None] * squared_correlation**0.5, (1 - squared_correlation) ** 0.5
    values = [_looked_up(table, shared + own * score) for score in _WITHIN]
    return np.asarray(np.average(values, axis=0, weights=_WITHIN_WEIGHTS))


def quantiles_at(prediction: Prediction, probabilities: Array) -> Array:
    """Its quantiles (k, m) at many `probabilities` (k,), interpolated between a few."""
    weights = _looked_up(np.eye(len(_SCORES)), special.ndtri(probabilities)[:, None])
    return np.asarray(blas.dgemm(1.0, _quantiles(prediction).T, weights.T).T)


def _quantiles(prediction: Prediction) -> Array:
    return np.array([prediction.quantile(each) for each in special.ndtr(_SCORES).tolist()])


def _mean(table: Array) -> Array:
    return np.asarray(np.einsum("k,km->m", _WEIGHTS, table))


def _looked_up(table: Array, scores: Array) -> Array:
    """The quantiles at normal `scores` (k, m or 1), linear between the `table`'s rows."""
    position = np.nan_to_num((scores - _SCORES[0]) / _STEP)
    row = position.clip(0, len(_SCORES) - 2).astype(np.intp)
    below, above = (np.take_along_axis(table, row + step, axis=0) for step in (0, 1))
    return np.asarray(below + (position - row) * (above - below))
