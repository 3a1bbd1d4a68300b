"""Surfaces that never cross, such as the tops of formations, each kriged from the one above.

As heights, a surface is Zₖ = min(Zₖ₋₁, a + b Zₖ₋₁ − Gₖ), where the gap Gₖ is kriged. Mostly a = 0
and b = 1, and the gap is a thickness. Depths are the same with the signs turned. See "Ordered
surfaces" in docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.messages import VariokrigeError
from ..data.drift_terms import DriftTerm
from ..data.samples import Samples
from ..fitting.automatic import EXPONENTIAL, PenalisedFitter
from ..fitting.likelihood import FEWEST_SAMPLES, coefficients_of_mean
from ..geometry.support import Places
from ..kriging.bands import in_sets
from ..kriging.cut_off import quantiles_at
from ..kriging.kriging import Kriging
from ..kriging.tiles import Band, Bands, Predictor, TargetTile
from ..links.bounds import Bounds
from ..mean.design import Design, varies

# A slope b is taken to be 1 if it is within this many standard errors of that, or this near to it.
_CLEAR_DEPARTURE = 2.0
_LEAST_DEPARTURE = 0.2
# A cell's surfaces are combined at this prime number of equally likely outcomes. Each surface takes
# them in the order of the one above times this, which leaves the errors of any two uncorrelated.
_OUTCOMES = 251
_MULTIPLIER = 54
_PROBABILITIES = (np.arange(_OUTCOMES) + 0.5) / _OUTCOMES
# Stands in for 0 under a division.
_TINY = 1e-300


@dataclass(frozen=True)
class Relation:
    """How a surface follows the one above: by the `intercept` a and the `slope` b."""

    intercept: float = 0.0
    slope: float = 1.0

    @staticmethod
    def of(samples: Samples, above: Array, feedback: Feedback) -> Relation:
        """For `samples` of a surface, and the height (n,) of the one `above` at each.

        Eroded ground says little of the flat beds below it, and its relief must not show in them.
        """
        with suppress(VariokrigeError):
            drift, terms = np.c_[samples.drift, above], (*samples.drift_terms, DriftTerm("above"))
            joined = samples.changed(drift=drift, drift_terms=terms, drift_names=())
            design = Design(joined, "constant", feedback)
            if len(samples) >= FEWEST_SAMPLES + design.free_size and varies(joined, design):
                model = PenalisedFitter(joined, design, feedback).fit(EXPONENTIAL).model
                slope = coefficients_of_mean(joined, model, design)[-1]
                least = max(_CLEAR_DEPARTURE * slope.standard_error, _LEAST_DEPARTURE)
                if abs(slope.value - 1) > least:
                    intercept = np.median(samples.values - slope.value * above)
                    return Relation(float(intercept), slope.value)
        return Relation()

    def below(self, above: Array, gap: Array) -> Array:
        """a + b `above` − `gap`."""
        return self.intercept + self.slope * above - gap


@dataclass(frozen=True)
class OrderedSurfaces:
    """A `Predictor` with a row for each surface, from `krigings` of the top one and of each gap.

    `sign` is 1 for heights and −1 for depths. The rest is as in `FieldsPredictor`.
    """

    krigings: Sequence[Kriging]
    relations: Sequence[Relation]
    sign: float
    bounds: Bounds
    quantiles: Sequence[float] = ()
    realizations: Sequence[Predictor] = ()

    @property
    def uses_threads(self) -> bool:
        """Whether tiles gain from threads."""
        return not self.realizations and all(each.uses_threads for each in self.krigings)

    def with_next(self, gap: Kriging, relation: Relation) -> OrderedSurfaces:
        """These and one more surface."""
        return replace(self, krigings=[*self.krigings, gap], relations=[*self.relations, relation])

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """The bands of `predict`, and any realizations."""
        bands = self.predict(tile.places, feedback)
        if self.realizations:
            top, *gaps = (each.predict_tile(tile, feedback) for each in self.realizations)
            surfaces, ends = [top[Band.REALIZATIONS]], self.bounds.at(tile.centres)
            for relation, gap in zip(self.relations, gaps):
                free = relation.below(surfaces[-1], self.sign * gap[Band.REALIZATIONS])
                surfaces.append(self._kept(free, surfaces[-1], ends))
            bands[Band.REALIZATIONS] = in_sets(surfaces)
        return bands

    def predict(self, places: Places, feedback: Feedback) -> dict[Band, Array]:
        """The estimates and the variances (surfaces, m), and the quantiles (rows, m).

        Where nothing is cut off, estimates and variances add up. Equally likely outcomes tell what
        the cutting changes in those, and give the quantiles.
        """
        top, *gaps = (kriging.predict_at_once(places, feedback) for kriging in self.krigings)
        ends, order = places.means(self.bounds.at(places.nodes().coordinates)), np.arange(_OUTCOMES)
        estimates, variances, outcomes = (
            [top.estimate],
            [top.variance],
            quantiles_at(top, _PROBABILITIES),
        )
        quantiles = [self._quantiles(outcomes)]
        for relation, gap in zip(self.relations, gaps):
            order = (order * _MULTIPLIER + _OUTCOMES // 3) % _OUTCOMES
            free = relation.below(outcomes, self.sign * quantiles_at(gap, _PROBABILITIES[order]))
            outcomes = self._kept(free, outcomes, ends)
            estimate = relation.below(estimates[-1], self.sign * gap.estimate)
            estimate += (outcomes - free).mean(axis=0)
            estimates.append(self._kept(estimate, estimates[-1], ends))
            ratio = (outcomes.var(axis=0) + _TINY) / (free.var(axis=0) + _TINY)
            variances.append((relation.slope**2 * variances[-1] + gap.variance) * ratio)
            quantiles.append(self._quantiles(outcomes))
        return {
            Band.ESTIMATE: np.array(estimates),
            Band.VARIANCE: np.array(variances),
            Band.BORROWED: np.array([each.borrowed for each in (top, *gaps)], float),
            Band.QUANTILES: in_sets(quantiles),
        }

    def _kept(self, free: Array, above: Array, ends: Array) -> Array:
        """The `free` values (…, m) of a surface, under the one `above` and within the `ends`."""
        return np.asarray(self.sign * np.minimum(self.sign * free, self.sign * above)).clip(*ends)

    def _quantiles(self, outcomes: Array) -> Array:
        if not self.quantiles:
            return outcomes[:0]
        # The outcome of rank i stands for the probability (i + ½) / count.
        levels = ((np.array(self.quantiles) * _OUTCOMES - 0.5) / (_OUTCOMES - 1)).clip(0, 1)
        return np.asarray(np.quantile(outcomes, levels, axis=0))
