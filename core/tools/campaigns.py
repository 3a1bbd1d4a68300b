"""Two campaigns of one variable: which samples are pairs, and what the others' partners would be.

A place that only one campaign visited gets equally likely values for the other, drawn from a joint
model of both. Every place then has a difference, and kriging counts the doubt about it as it does
that about a censored value. See "Change" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, Flags, Rows, chunks
from ..base.feedback import Feedback, advance, silent
from ..base.lazy_scipy import blas, linalg, spatial
from ..covariance.coregionalization import NUGGET, CoKernel, Coregionalization
from ..covariance.model import Term
from ..covariance.structure import Structure
from ..data.drift_terms import DriftTerm, free_drifts
from ..data.samples import Samples
from ..fitting.automatic import EXPONENTIAL, MATERN, TWO_SCALES, fit_candidates
from ..fitting.likelihood import fit_without_variance
from ..links.transforms import Transform, score_draws
from ..mean.design import Design, Trend, least_squares_residuals
from .cokriging.fit import likeliest_sills
from .cokriging.system import JointLikelihood, Stack

# The expected share of chance neighbours among the samples that are paired though they lie apart.
_FALSE_PAIRS = 0.05
# A model is fitted to no fewer samples of a campaign, or pairs, beside one for each drift.
_FEWEST_TO_FIT = 10
# A change that does not vary gets this share of the values' standard deviation, to be solvable.
_LEAST_DEVIATION = 1e-4
# Large surveys get fewer draws, so that together they hold at most `_MOST_SCORES`.
_DRAWS = 200
_FEWEST_DRAWS = 16
_MOST_SCORES = 800_000
# Missing values are drawn in groups, given their neighbours. In a small survey those are all.
_GROUP_SIZE = 64
_FEWEST_NEIGHBOURS = 32
_MOST_NEIGHBOURS_IN_ALL = 500_000


@dataclass(frozen=True)
class Campaigns:
    """The earlier and the later `samples`, at n places in all.

    `rows` (2, n) has the row of each place among each campaign's samples, or −1.
    """

    samples: tuple[Samples, Samples]
    rows: Rows

    @staticmethod
    def of(before: Samples, after: Samples, may_move: bool = True) -> Campaigns:
        """Samples at one place are a pair. So are, if they `may_move`, those too near for chance.

        By chance, a place has another within d with the probability 1 − 2^−(d / median spacing)².
        The rule of Benjamini and Hochberg (1995) says how small that must be.
        """
        layout = before.layout
        distances, nearest = layout.tree.query(layout.frame.embed(after.coordinates))
        is_paired = distances <= layout.tolerance
        if may_move and len(before) > 1:
            chances = 1 - 0.5 ** ((distances / np.median(layout.spacing)) ** 2)
            ranked = np.sort(chances[~is_paired])
            is_small = ranked * len(ranked) <= _FALSE_PAIRS * np.arange(1, len(ranked) + 1)
            is_paired |= chances <= ranked[is_small].max(initial=0)
        # Of several later samples beside an earlier one, the nearest is its partner.
        by_distance = np.flatnonzero(is_paired)[np.argsort(distances[is_paired], kind="stable")]
        earlier, first = np.unique(nearest[by_distance], return_index=True)
        alone = np.setdiff1d(np.arange(len(after)), by_distance[first])
        rows = np.full((2, len(before) + len(alone)), -1)
        rows[0, : len(before)] = np.arange(len(before))
        rows[1, earlier], rows[1, len(before) :] = by_distance[first], alone
        return Campaigns((before, after), rows)

    @property
    def is_paired(self) -> Flags:
        """Which places (n,) both campaigns visited."""
        return np.asarray((self.rows >= 0).all(axis=0))

    @property
    def pairs(self) -> Campaigns:
        """Only those places."""
        return replace(self, rows=self.rows[:, self.is_paired])

    def can_fit(self, count: int) -> bool:
        """Whether `count` samples are enough for a model with these drifts."""
        return count >= _FEWEST_TO_FIT + free_drifts(self.samples[0].drift_terms)

    @cached_property
    def places(self) -> Samples:
        """A sample at each place, with the mean of the values there. A pair has its first place."""
        before, after = self.samples
        coordinates, drift, values = (
            self.by_place(getattr(before, name), getattr(after, name))
            for name in ("coordinates", "drift", "values")
        )
        first = np.where(np.isnan(coordinates[0]), coordinates[1], coordinates[0])
        mean = np.nanmean(values, axis=0)
        places = before.with_rows(first, mean, np.nanmean(drift, axis=0), np.zeros(len(mean)))
        return replace(places, on_contours=False)

    @property
    def pooled(self) -> Samples:
        """The samples of both campaigns as one set."""
        columns = (
            np.concatenate([getattr(samples, name) for samples in self.samples])
            for name in ("coordinates", "values", "drift", "error_variance")
        )
        return self.samples[0].with_rows(*columns)

    def by_place(self, before: Array, after: Array) -> Array:
        """(2, n, …), from arrays with a row for each sample. It is NaN where there is none."""
        table = np.array([before[self.rows[0]], after[self.rows[1]]])
        table[self.rows < 0] = np.nan
        return table

    def scores(self, transform: Transform, draws: int = 1) -> tuple[Array, Array]:
        """The scores (2, n, draws), NaN where there is no sample, and their error variances."""
        tables, errors = [], []
        for samples in self.samples:
            scores, drawn = transform.apply(samples), score_draws(transform, samples)
            drawn = scores.values[:, None] if drawn is None else drawn
            tables.append(drawn[:, np.arange(draws) % drawn.shape[1]])
            errors.append(scores.error_variance)
        return self.by_place(*tables), np.nan_to_num(self.by_place(*errors))

    def differences(self, transform: Transform) -> Samples:
        """The later less the earlier score, for campaigns that have only pairs."""
        scores, errors = self.scores(transform)
        return self.places.with_values(scores[1, :, 0] - scores[0, :, 0], errors.sum(axis=0))

    def completed(self, transform: Transform, feedback: Feedback) -> tuple[Campaigns, Array]:
        """The pairing that suits the values best, and its `scores` with all that is missing drawn.

        Samples that lie a little apart may be one well that was located anew, or two wells.
        """
        apart, fit = Campaigns.of(*self.samples, may_move=False), None
        if not apart.is_paired.all() and self.can_fit(min(map(len, self.samples))):
            shape = _shape_of(self, transform, silent(feedback))
            pairings = [self] if np.array_equal(apart.rows, self.rows) else [self, apart]
            fits = [_JointFit(each, transform, shape, feedback) for each in pairings]
            fit = min(fits, key=lambda each: each.evaluation.deviance)
        best = fit.campaigns if fit else self.pairs
        count = int(np.clip(_MOST_SCORES // len(best.places), _FEWEST_DRAWS, _DRAWS))
        scores = best.scores(transform, count)[0]
        return best, fit.filled(scores, feedback) if fit else scores


@dataclass(frozen=True)
class _Shape:
    """What a joint fit starts from: its `terms` and `trend`, and two standard `deviations`.

    Those are of the mean of the two campaigns, and of their difference.
    """

    terms: tuple[Term, ...]
    trend: Trend
    deviations: Array


def _shape_of(campaigns: Campaigns, transform: Transform, feedback: Feedback) -> _Shape:
    """From the structures that suit the mean alone, and the pairs' differences alone."""
    scores, places = campaigns.scores(transform)[0][..., 0], campaigns.places
    centred = scores - np.nanmean(scores, axis=1, keepdims=True)
    variables = [places.with_values(np.nanmean(centred, axis=0))]
    if campaigns.can_fit(int(campaigns.is_paired.sum())):
        variables.append(campaigns.pairs.differences(transform))
    # A regional change may show in neither.
    structures = [Structure("matern", 1.0, places.layout.diagonal / 8, shape=1.5)]
    least, deviations = _LEAST_DEVIATION * (np.nanstd(scores) or 1.0), []
    trends: list[Trend] = []
    for samples in variables:
        fit = (
            fit_without_variance(samples, None, None, feedback)
            or fit_candidates(
                samples, None, None, (EXPONENTIAL, MATERN, TWO_SCALES), "automatic", feedback
            )[0]
        )
        structures += [replace(each, sill=1.0) for each in fit.model.structures if each.sill]
        trends.append(fit.trend or "constant")
        residuals = least_squares_residuals(samples, Design(samples, trends[-1], feedback))
        deviations.append(max(residuals.std(), least))
    terms = (NUGGET, *((each,) for each in structures))
    return _Shape(terms, trends[0], np.array(deviations)[[0, -1]])


class _JointFit:
    """The likeliest coregionalization of both `campaigns`, each with its own mean and slopes."""

    def __init__(
        self, campaigns: Campaigns, transform: Transform, shape: _Shape, feedback: Feedback
    ) -> None:
        self.campaigns, places = campaigns, campaigns.places
        scores, errors = campaigns.scores(transform)
        self._variable = np.arange(2).repeat(len(places))
        self._is_known = campaigns.rows.ravel() >= 0
        drift = np.tile(places.drift, (2, 1))
        is_free = [not term.is_shrunk for term in places.drift_terms]
        later = self._variable[:, None] * np.column_stack([np.ones(len(drift)), drift[:, is_free]])
        self._both = replace(
            places,
            coordinates=np.tile(places.coordinates, (2, 1)),
            values=np.nan_to_num(scores.ravel()),
            error_variance=errors.ravel(),
            drift=np.hstack([drift, later]),
            drift_terms=places.drift_terms + (DriftTerm("campaign"),) * later.shape[1],
            drift_names=(),
        )
        known = self._both.subset(self._is_known)
        design = Design(known, shape.trend, silent(feedback))
        self._stack = Stack(known, self._variable[self._is_known], design)
        # The sills are sought for the mean and the difference, which may be of very unlike sizes.
        basis = np.array([[1, -0.5], [1, 0.5]]) * shape.deviations
        sills = likeliest_sills(self._stack, shape.terms, basis, feedback)
        self.model = Coregionalization(shape.terms, sills)
        self.evaluation = JointLikelihood(self._stack, shape.terms).evaluate(sills)

    def filled(self, scores: Array, feedback: Feedback) -> Array:
        """The `scores` (2, n, draws), with conditional simulations in place of NaN."""
        both, known, generator = self._both, self._stack.samples, np.random.default_rng(0)

        def noise(count: int) -> Array:
            """Standard normal, but of mean 0 exactly, so that the draws average to the kriging."""
            normal = generator.standard_normal((count, scores.shape[2]))
            return normal - normal.mean(axis=1, keepdims=True)

        points = known.layout.frame.embed(both.coordinates)
        covariance = self.evaluation.covariance
        coefficients = linalg.cholesky(covariance, lower=True) @ noise(len(covariance))
        coefficients += self.evaluation.estimates[:, None]
        means = self._stack.design.columns(points, both.drift) @ coefficients
        residuals, is_known = scores.reshape(means.shape) - means, self._is_known.copy()

        kernel = CoKernel(self.model, known)
        stretched = kernel.stretched(points)
        stretched[-1][:, 0] = self._variable
        nuggets = self.model.sills[0].diagonal()[self._variable] + both.error_variance
        order = both.layout.order
        tree = spatial.cKDTree(points[order])
        # The tree's own order keeps the places of a group together.
        missing = order[tree.indices][~is_known[order[tree.indices]]]
        count = min(len(both), max(_FEWEST_NEIGHBOURS, _MOST_NEIGHBOURS_IN_ALL // len(both)))
        for group in chunks(len(missing), _GROUP_SIZE):
            advance(feedback)
            drawn = missing[group]
            near = order[np.unique(tree.query(points[drawn], count)[1])]
            given = near[is_known[near]]
            rows, size = np.r_[given, drawn], len(given)
            own = [each[rows] for each in stretched]
            factor = linalg.cholesky(kernel.between(own, own) + np.diag(nuggets[rows]), lower=True)
            white = linalg.solve_triangular(factor[:size, :size], residuals[given], lower=True)
            residuals[drawn] = blas.dgemm(1.0, factor[size:], np.vstack([white, noise(len(drawn))]))
            is_known[drawn] = True
        return np.where(np.isnan(scores), (residuals + means).reshape(scores.shape), scores)
