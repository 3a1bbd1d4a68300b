"""The change between two campaigns, as a function of the krigings of their scores.

With the back-transform g, the mean S of the two scores and their difference D, the change is
g(S + D / 2) − g(S − D / 2). Without a transform or bounds that is D itself, and S is not needed.
See "Change" in docs/methods.md.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..automatic.amounts import judge_amounts
from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.lazy_scipy import special
from ..data.samples import Samples
from ..fitting.automatic import EXPONENTIAL, PenalisedFitter
from ..geometry.grid import Tile
from ..geometry.support import Places
from ..kriging.kriging import Kriging
from ..kriging.prediction import Prediction
from ..kriging.tiles import Band, Bands, TargetTile
from ..links.amounts import AmountTransform, curved_links, log_slopes
from ..links.back_transform import lower_bound
from ..links.bounds import Bounds
from ..links.transforms import Transform
from ..mean.design import Design, varies
from ..validation.matched import matched_tests
from .campaigns import Campaigns

# Gauss-Hermite quadrature, for each of S and D.
_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(9)
_WEIGHTS /= _WEIGHTS.sum()
# A rise or a fall is called clear from this probability on.
CLEAR = 0.95
# The variance of the map's mean is that of about this many of its cells.
_KEPT_CELLS = 600
# Stands in for 0 under a division.
_TINY = 1e-300


def scales_for(campaigns: Campaigns) -> list[AmountTransform]:
    """The square root and the logarithm for the values of both campaigns, if none is negative."""
    values = campaigns.pooled.values
    if values.min() < 0 or not values.any():
        return []
    return [AmountTransform(link.kind, link.shift, values.max()) for link in curved_links(values)]


def likeliest_scale(campaigns: Campaigns, feedback: Feedback) -> Transform:
    """For amounts, the scale on which the change is most alike at low and at high values.

    Without enough pairs to tell, it is the scale that suits the values themselves.
    """
    places, scales = campaigns.places, scales_for(campaigns)
    if not scales or not campaigns.can_fit(len(places)):
        return Transform()
    if not judge_amounts(places, "constant", matched_tests(places, feedback), feedback).links:
        return Transform()
    pairs = campaigns.pairs
    has_pairs = campaigns.can_fit(pairs.rows.shape[1]) and pairs.places.values.any()
    levels = (pairs if has_pairs else campaigns).places.values

    def deviance(scale: Transform) -> float:
        scores = pairs.differences(scale) if has_pairs else scale.apply(places)
        design = Design(scores, "constant", feedback)
        if not varies(scores, design):
            return -math.inf
        # The Jacobian makes the deviances those of the same numbers (Box and Cox, 1964).
        slope = log_slopes(scale, levels).mean() if isinstance(scale, AmountTransform) else 0.0
        fit = PenalisedFitter(scores, design, feedback).fit(EXPONENTIAL)
        return float(fit.deviance - 2 * (len(scores) - design.free_size) * slope)

    return min([Transform(), *scales], key=deviance)


def as_samples(campaigns: Campaigns, scale: Transform, scores: Array) -> tuple[Samples, Samples]:
    """D and S at every place, from the `scores` (2, n, draws) of `Campaigns.completed`."""
    errors = campaigns.scores(scale)[1].sum(axis=0)

    def samples(draws: Array, error_variance: Array) -> Samples:
        drawn = campaigns.places.with_values(draws[:, 0], error_variance)
        return drawn.changed(draws=draws) if np.ptp(draws, axis=1).any() else drawn

    return samples(scores[1] - scores[0], errors), samples(scores.mean(axis=0), errors / 4)


@dataclass(frozen=True)
class Change:
    """A `Predictor` from the krigings of the `difference` D and of any `level` S."""

    difference: Kriging
    level: Kriging | None
    scale: Transform
    bounds: Bounds

    @property
    def uses_threads(self) -> bool:
        """Whether tiles gain from threads."""
        return self.difference.uses_threads

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """See `predict`."""
        return self.predict(tile.places, feedback)

    def predict(self, places: Places, feedback: Feedback) -> Bands:
        """The estimate and variance (m,) of the change, and the chances of a rise and of a fall.

        Those two are `Band.EXCEEDANCE` and `Band.PROBABILITIES`.
        """
        difference = self.difference.predict_at_once(places, feedback)
        estimate, variance, moves = difference.estimate, difference.variance, np.ones(len(places))
        if self.level and places.coordinates.ndim == 2:
            level = self.level.predict_at_once(places, feedback)
            estimate, variance, moves = self._in_data_units(difference, level, places.coordinates)
        elif self.level:
            nodes = places.nodes()
            own, level = (k.predict_at_once(nodes, feedback) for k in (self.difference, self.level))
            at_nodes = self._in_data_units(own, level, nodes.coordinates)
            estimate, moves = places.means(at_nodes[[0, 2]])
            # Errors average out over a block as those of D do.
            deviation, of_scores = places.means(np.sqrt([at_nodes[1], own.variance]))
            variance = variance * (deviation / of_scores.clip(_TINY)) ** 2
        rise = np.where(np.isnan(estimate), np.nan, difference.exceedance(0.0))
        fall = np.where(difference.variance == 0, estimate < 0, 1 - rise)
        return {
            Band.ESTIMATE: estimate,
            Band.VARIANCE: variance,
            Band.EXCEEDANCE: rise * moves,
            Band.PROBABILITIES: fall * moves,
        }

    def _in_data_units(self, difference: Prediction, level: Prediction, places: Array) -> Array:
        """The change's mean and variance at points, and the chance that it is not 0: (3, m).

        It is 0 where both values lie on one bound. The errors of D and S are taken as independent.
        """
        ends = self.bounds.at(places).clip(lower_bound(self.scale))
        halves, levels = (
            each.estimate + _NODES[:, None] * each.variance**0.5 for each in (difference, level)
        )
        halves = halves / 2
        mean, square = np.zeros((2, len(places)))
        for weight, middle in zip(_WEIGHTS, levels):
            before, after = self.scale.backward([middle - halves, middle + halves]).clip(*ends)
            mean += weight * np.einsum("k,km->m", _WEIGHTS, after - before)
            square += weight * np.einsum("k,km->m", _WEIGHTS, (after - before) ** 2)
        typical_half = np.sqrt(difference.estimate**2 + difference.variance) / 2
        open_ends = np.where(np.isfinite(ends), self.scale.forward(np.nan_to_num(ends)), ends)
        reach = open_ends + np.array([-typical_half, typical_half]) - level.estimate
        below, inside = special.ndtr(reach / np.sqrt(level.variance.clip(_TINY)))
        return np.array([mean, (square - mean**2).clip(0), inside - below])


class ChangeTotals:
    """Sums over a map of change, whose cells' areas `areas_of` gives."""

    def __init__(self, areas_of: Callable[[Tile], Array]) -> None:
        self._areas_of, self._generator = areas_of, np.random.default_rng(0)
        self._sums = np.zeros(4)
        # For the cells with the lowest random keys: that key, the area, the place and the drift.
        self._kept: list[Array] = []
        self._axes = 0

    def add_tile(self, tile: TargetTile, bands: Bands) -> None:
        """An `Observer`."""
        is_mapped, self._axes = np.isfinite(bands[Band.ESTIMATE]), tile.centres.shape[1]
        areas = self._areas_of(tile.window)
        rises, falls = bands[Band.EXCEEDANCE] >= CLEAR, bands[Band.PROBABILITIES] >= CLEAR
        terms = np.array([is_mapped, np.nan_to_num(bands[Band.ESTIMATE]), rises, falls])
        self._sums += np.einsum("km,m->k", terms, areas)
        keys = self._generator.random(len(areas))
        cells = np.column_stack([keys, areas, tile.centres, tile.drift])[is_mapped]
        cells = np.vstack([*self._kept, cells])
        self._kept = [cells[np.argsort(cells[:, 0])[:_KEPT_CELLS]]]

    @property
    def means(self) -> list[float]:
        """The mean change, and the shares of the area with a clear rise and with a clear fall."""
        return list(self._sums[1:] / self._sums[0])

    def deviation(self, change: Change, feedback: Feedback) -> float:
        """The standard deviation of the error of that mean."""
        areas, places, drift = np.split(self._kept[0][None, :, 1:], [1, 1 + self._axes], axis=2)
        whole = change.predict(Places(places, drift, areas[..., 0]), feedback)
        return float(whole[Band.VARIANCE][0] ** 0.5)
