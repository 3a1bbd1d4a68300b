"""The Gibbs sampler, for normal scores that are only known to lie in an interval.

Such are the scores of samples that share one value, such as zeros. One score for them all would
vary less than the model says, and bias the map low. Scores at random would hide the spatial
structure. So they are drawn several times, from a Gaussian field that agrees with the other
samples. See "Transforms" in docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import product

import numpy as np

from ..base.arrays import Array, Rows, chunks
from ..base.lazy_scipy import spatial, special
from ..base.stacked import inverse_cholesky_factors
from ..data.samples import Samples
from ..geometry.points import nearest_rows

# A sweep takes the samples in this many random groups, so that neighbours seldom move together.
_GROUPS = 8
# Each score is drawn given this many neighbours.
_NEIGHBOURS = 12
# Large surveys get fewer chains and sweeps, to keep within the limits on scores and on draws.
_CHAINS = 24
_FEWEST_CHAINS = 4
_MOST_SCORES = 400_000
_SWEEPS = 40
_FEWEST_SWEEPS = 6
_MOST_DRAWS = 8_000_000
# The field's variogram is fitted to the pairs of some samples with their nearest ones.
_PROBES = 2000
_PAIRS_PER_PROBE = 48
_LAG_CLASSES = 10
_NUGGETS = (0.01, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1.0)
_RANGES = np.geomspace(0.1, 100, 31)  # as multiples of the longest lag
_SYSTEMS_AT_A_TIME = 512


class Conditionals:
    """The simple kriging of the r scores at `rows` (r,), each from its `count` nearest `points`.

    `covariances` gives the matrices (b, k, k) among b sets of rows (b, k). The `neighbours` (r, k)
    get the `weights` (r, k), and `deviation` (r,) is the standard deviation of the error.
    """

    def __init__(
        self, points: Array, rows: Rows, count: int, covariances: Callable[[Rows], Array]
    ) -> None:
        self.rows, self.neighbours = rows, _nearest_others(points, rows, count)[1]
        # With the score itself last, the last column of L⁻ᵀ is (−λ, 1) / σ.
        sets = np.column_stack([self.neighbours, rows])
        last = np.empty(sets.shape)
        for part in chunks(len(rows), _SYSTEMS_AT_A_TIME):
            last[part] = inverse_cholesky_factors(covariances(sets[part]))[:, :, -1]
        self.deviation = 1 / last[:, -1]
        self.weights = -last[:, :-1] * self.deviation[:, None]

    def sweep(
        self, scores: Array, lowest: Array, highest: Array, generator: np.random.Generator
    ) -> None:
        """Draws each of those `scores` (n, chains) anew, between `lowest` and `highest` (n, 1)."""
        for group in np.array_split(generator.permutation(len(self.rows)), _GROUPS):
            mean = np.einsum("ij,ijk->ik", self.weights[group], scores[self.neighbours[group]])
            drawn, uniform = self.rows[group], generator.random(mean.shape)
            scores[drawn] = truncated_normal(
                mean, self.deviation[group, None], lowest[drawn], highest[drawn], uniform
            )


def _nearest_others(points: Array, rows: Rows, count: int) -> tuple[Array, Rows]:
    """The distances to the nearest others of the points at `rows`, and their rows: (k, count)."""
    tree, count = spatial.cKDTree(points), min(count, len(points) - 1)
    return nearest_rows(tree, np.arange(len(points)), points[rows], count, np.inf, rows)


def truncated_normal(
    mean: Array, deviation: Array, low: Array, high: Array, uniform: Array
) -> Array:
    """Normal draws between `low` and `high`, from `uniform` ones between 0 and 1."""
    # Probabilities are precise in the lower tail, so an interval above the mean is mirrored.
    sign = np.where(high - mean > mean - low, -1.0, 1.0)
    at_low, at_high = (special.ndtr(sign * (end - mean) / deviation) for end in (low, high))
    probability = (at_low + uniform * (at_high - at_low)).clip(1e-300)
    return (mean + sign * deviation * special.ndtri(probability)).clip(low, high)


def untied_scores(samples: Samples, tied_scores: Array, lowest: Array, highest: Array) -> Array:
    """Equally likely scores (n, draws), each between its sample's `lowest` and `highest` (n,).

    `tied_scores` (n,) are those in which equal values have one score. The draws are seeded, and do
    not depend on the order of the samples.
    """
    layout = samples.layout
    order = np.lexsort((tied_scores, *layout.points.T))
    points, lowest, highest = layout.points[order], lowest[order, None], highest[order, None]
    chains = max(_FEWEST_CHAINS, min(_CHAINS, _MOST_SCORES // len(points)))
    scores = np.repeat(tied_scores[order, None].clip(lowest, highest), chains, axis=1)
    rows = np.flatnonzero(lowest < highest)
    if len(points) > 2 and len(rows):
        nugget, reach = _fitted_field(points, tied_scores[order])

        def covariances(sets: Rows) -> Array:
            between = np.linalg.norm(points[sets, None] - points[sets][:, None], axis=3)
            return _correlation(between, nugget, reach) + nugget * np.eye(sets.shape[1])

        conditionals = Conditionals(points, rows, _NEIGHBOURS, covariances)
        random = np.random.default_rng(0)
        for _ in range(max(_FEWEST_SWEEPS, min(_SWEEPS, _MOST_DRAWS // (len(rows) * chains)))):
            conditionals.sweep(scores, lowest, highest, random)
    return scores[np.argsort(order)]


def _correlation(distances: Array, nugget: float, reach: float) -> Array:
    """That of two different samples, under a nugget and a spherical structure of range `reach`."""
    scaled = np.minimum(distances / reach, 1)
    return (1 - nugget) * (1 - 1.5 * scaled + 0.5 * scaled**3)


def _fitted_field(points: Array, tied_scores: Array) -> tuple[float, float]:
    """The nugget and range of the Gaussian field that, once tied, has the samples' variogram."""
    probes = np.arange(0, len(points), max(1, len(points) // _PROBES))
    distances, others = _nearest_others(points, probes, _PAIRS_PER_PROBE)
    halved_squares = (tied_scores[others] - tied_scores[probes, None]).ravel() ** 2 / 2
    by_distance = np.argsort(distances, axis=None, kind="stable")
    # The short lags matter most, so their classes are the smallest.
    ends = np.unique((np.linspace(0, 1, _LAG_CLASSES + 1) ** 2 * len(by_distance)).astype(int))
    classes = np.split(by_distance, ends[1:-1])
    lags = np.array([distances.ravel()[pairs].mean() for pairs in classes])
    observed = np.array([halved_squares[pairs].mean() for pairs in classes])
    counts = np.diff(ends)
    correlations, tied_variogram = _tied_variogram(tied_scores)

    def misfit(field: tuple[float, float]) -> float:
        expected = np.interp(_correlation(lags, *field), correlations, tied_variogram).clip(1e-9)
        return float(counts @ (observed / expected + np.log(expected)))

    return min(product(_NUGGETS, (_RANGES * (lags[-1] or 1.0)).tolist()), key=misfit)


def _tied_variogram(tied_scores: Array) -> tuple[Array, Array]:
    """Correlations of two normal scores from 0 to 1, and their variogram once they are tied."""
    correlations = 1 - np.linspace(1, 0, 21) ** 2
    probabilities = (np.arange(400) + 0.5) / 400
    first, tied_first = special.ndtri(probabilities), np.quantile(tied_scores, probabilities)
    independent = special.ndtri((np.arange(40) + 0.5) / 40)[:, None]
    variogram = []
    for correlation in correlations:
        second = correlation * first + np.sqrt(1 - correlation**2) * independent
        variogram.append(np.mean((np.interp(second, first, tied_first) - tied_first) ** 2) / 2)
    return correlations, np.array(variogram)
