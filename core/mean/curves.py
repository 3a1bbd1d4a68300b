"""A mean that bends with its drifts, as terms of the covariance.

Let x be the standardised drifts, u the same with their skew evened out, h the distance, and
M(d) = (1 + d) exp(−d) Matérn's correlation of smoothness 1.5. The mean has the covariance

    Σ bⱼ xⱼ x′ⱼ  +  c M(√Σ wⱼ (uⱼ − u′ⱼ)²)  +  s M(h / r) Σ wⱼ xⱼ x′ⱼ / Σ wⱼ

Its terms are straight lines, one curve of all drifts together, and slopes that differ by district.
None of them is local in space. So they are written as a few dozen columns whose coefficients are
standard normal (Williams and Seeger, 2001), which every solver takes.

See "Drifts that bend" in docs/methods.md.
"""

from __future__ import annotations

import hashlib
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, ByRow, chunks, even_steps
from ..base.lazy_scipy import blas, distance
from ..covariance import families
from ..data.drift_terms import DriftCurves
from ..data.samples import Samples

# u is the mean of x and of the drift's rank, which is interpolated between these quantiles.
_QUANTILES = np.linspace(0, 1, 17)
# The columns are anchored at samples, which are picked from at most this many.
_CANDIDATE_ANCHORS = 1500
_MOST_ANCHORS = 130
# Their principal components are kept: more for few samples, where each column costs less.
_FEWEST_COMPONENTS = 32
_COMPONENTS_TIMES_SAMPLES = 160_000
# Together they may miss no more than this share of the residual variance.
_TOLERATED_MISS = 0.02
# Beyond the samples, the mean goes on with its slope over this last share of their range.
_END_SHARE = 0.3
# The covariances of this many targets stay in the processor's cache.
_TARGETS_AT_A_TIME = 1024


def curve_variables(samples: Samples, points: Array, drift: Array) -> Array:
    """What a curve of these `samples` depends on (m, q), at `points` with that `drift`."""
    quantities = drift[:, [term.kind != "class" for term in samples.drift_terms]]
    return np.hstack([quantities, points[:, 2:3]]) if has_depth(samples) else quantities


def has_depth(samples: Samples) -> bool:
    """Whether the samples lie at several depths, and in more than one hole."""
    return 0 < samples.layout.height < 0.9999 * samples.layout.diagonal


def curve_count(samples: Samples) -> int:
    """q, the number of `curve_variables`."""
    return sum(term.kind != "class" for term in samples.drift_terms) + has_depth(samples)


def own_variables(samples: Samples) -> Array:
    """The `curve_variables` (n, q) at the samples, with the drifts on the scale of the model."""
    drift = samples.link.drift_scores(samples.drift) if samples.link else samples.drift
    return curve_variables(samples, samples.layout.points, drift)


def matern(distances: Array) -> Array:
    """M in the formula above."""
    return families.matern(distances, 1.5)


class Standardiser:
    """Turns variables into x and u, which have the variance 1 over the sampled `variables`."""

    def __init__(self, variables: Array) -> None:
        self.low, self.high = variables.min(axis=0), variables.max(axis=0)
        self._centre = variables.mean(axis=0)
        is_constant = self.high - self.low <= 1e-12 * np.abs(variables).max(axis=0)
        self.deviation = np.where(is_constant, np.inf, variables.std(axis=0))
        self._ranks = []
        for quantiles in np.quantile(variables, _QUANTILES, axis=0).T:
            knots, which = np.unique(quantiles, return_inverse=True)
            self._ranks.append((knots, np.bincount(which, _QUANTILES) / np.bincount(which)))
        self._spread = np.ones(len(self.low))
        self._spread = np.where(is_constant, 1.0, self.evened(variables).std(axis=0))

    def standardised(self, variables: Array) -> Array:
        """x (m, q)."""
        return (variables - self._centre) / self.deviation

    def evened(self, variables: Array) -> Array:
        """u (m, q)."""
        ranks = [np.interp(column, *table) for column, table in zip(variables.T, self._ranks)]
        return (np.transpose(ranks) * 12**0.5 + self.standardised(variables)) / self._spread


@dataclass(frozen=True)
class _Sites(ByRow):
    """m places as the covariance sees them: h / r (m, axes), √w u (m, q) and √(w / Σ w) x."""

    places: Array
    evened: Array
    slopes: Array


class CurveBasis:
    """The columns of the `curves` for these `samples`. Get one from `basis_for`.

    They are q lines, the curves' principal components, and last one that is 0 at the samples. That
    carries the variance which the others lack away from them.
    """

    def __init__(self, samples: Samples, curves: DriftCurves) -> None:
        layout, variables = samples.layout, own_variables(samples)
        self.curves, self.standardiser = curves, Standardiser(variables)
        self._scale = curves.district_scale * layout.diagonal
        self._lines, self._relevance = np.sqrt(curves.lines), np.array(curves.relevance)

        rows = layout.order[even_steps(len(samples), _CANDIDATE_ANCHORS)]
        candidates = self._sites(layout.points[rows], variables[rows])
        most = max(_COMPONENTS_TIMES_SAMPLES // len(samples), _FEWEST_COMPONENTS)
        tolerated = _TOLERATED_MISS * curves.residual
        anchors, factor = self._anchored(candidates, min(_MOST_ANCHORS, 2 * most), tolerated / 2)
        self._anchors, self._weights = candidates.take(anchors), np.zeros((0, 0))
        if anchors:
            variances, axes = np.linalg.eigh(blas.dgemm(1 / len(rows), factor, factor, trans_b=1))
            axes = axes[:, np.cumsum(variances) > tolerated / 2][:, -most:]
            # (anchors, components): turns the covariances with the anchors into the columns.
            self._weights = blas.dtrsm(1.0, factor[:, anchors].T, axes, lower=1, trans_a=1)
        missed = self._variances(candidates) - (self._components(candidates) ** 2).sum(axis=1)
        self._most_missed = float(missed.max())
        # What the columns miss of the curve at a typical sample acts as noise.
        self.missed_variance = max(float(missed.mean()), 0.0)
        self.size = len(self._lines) + self._weights.shape[1] + 1

    def columns(self, points: Array, variables: Array) -> Array:
        """The columns (m, size) at `points` (m, axes), whose `curve_variables` are (m, q)."""
        result = np.empty((len(points), self.size))
        for rows in chunks(len(points), _TARGETS_AT_A_TIME):
            result[rows] = self._continued(points[rows], variables[rows])
        return result

    def _continued(self, points: Array, variables: Array) -> Array:
        """The columns, which beyond the sampled ranges go on straight, and then level off."""
        low, high = self.standardiser.low, self.standardiser.high
        inside, widths = variables.clip(low, high), np.where(high > low, high - low, np.inf)
        result = self._within(points, inside)
        rows = np.flatnonzero(((variables < low) | (variables > high))[:, high > low].any(axis=1))
        if len(rows):
            excess = (variables - inside)[rows] / widths
            followed = self.curves.reach * np.tanh(excess / self.curves.reach)
            steps = np.abs(followed).max(axis=1, keepdims=True) / _END_SHARE
            back = inside[rows] - followed / steps * (high - low)
            result[rows, :-1] += steps * (result[rows] - self._within(points[rows], back))[:, :-1]
            # That the line might as well have gone on, and that the curve might bend anew.
            deviations = (high - low) / self.standardiser.deviation
            doubt = (((excess - followed) * deviations * self._lines) ** 2).sum(axis=1)
            doubt += self.curves.curve * (
                1 - matern(_lengths(excess * deviations, self._relevance))
            )
            result[rows, -1] = np.sqrt(result[rows, -1] ** 2 + doubt)
        return result

    def _within(self, points: Array, variables: Array) -> Array:
        sites = self._sites(points, variables)
        anchored = self._components(sites)
        missed = self._variances(sites) - np.einsum("mk,mk->m", anchored, anchored)
        lines = self.standardiser.standardised(variables) * self._lines
        return np.column_stack([lines, anchored, np.sqrt((missed - self._most_missed).clip(0))])

    def _components(self, sites: _Sites) -> Array:
        if not self._weights.size:
            return np.zeros((len(sites.places), 0))
        covariances = self._covariances(sites, self._anchors)
        return np.asarray(blas.dgemm(1.0, self._weights, covariances.T, trans_a=1).T)

    def _sites(self, points: Array, variables: Array) -> _Sites:
        return _Sites(
            points / self._scale,
            self.standardiser.evened(variables) * np.sqrt(self._relevance),
            self.standardiser.standardised(variables)
            * np.sqrt(self._relevance / self._relevance.sum()),
        )

    def _covariances(self, first: _Sites, second: _Sites) -> Array:
        """The last two terms (m, k) of the formula above."""
        result = self.curves.curve * matern(distance.cdist(first.evened, second.evened))
        if self.curves.district:
            slopes = blas.dgemm(self.curves.district, second.slopes, first.slopes, trans_b=1).T
            result += slopes * matern(distance.cdist(first.places, second.places))
        return result

    def _variances(self, sites: _Sites) -> Array:
        return np.asarray(self.curves.curve + self.curves.district * (sites.slopes**2).sum(axis=1))

    def _anchored(self, candidates: _Sites, most: int, tolerated: float) -> tuple[list[int], Array]:
        """Pivoted Cholesky: the rows of the anchors, and the factor (anchors, candidates)."""
        anchors: list[int] = []
        missed = self._variances(candidates)
        factor = np.zeros((most, len(missed)))
        while len(anchors) < most and missed.mean() > tolerated:
            # Rounded, so that the last bits do not choose between equals.
            done, row = len(anchors), int((missed / missed.max()).round(9).argmax())
            column = self._covariances(candidates, candidates.take([row]))[:, 0]
            column -= np.einsum("k,kn->n", factor[:done, row], factor[:done])
            factor[done] = column / np.sqrt(column[row])
            missed = (missed - factor[done] ** 2).clip(0)
            anchors.append(row)
        return anchors, factor[: len(anchors)]


def basis_for(samples: Samples, curves: DriftCurves) -> CurveBasis:
    """The basis of the `curves` for these samples. It is computed once."""
    digest = hashlib.sha256(own_variables(samples).tobytes()).digest()
    return samples.layout.once((curves, digest), lambda: CurveBasis(samples, curves))


def _lengths(steps: Array, weights: Array) -> Array:
    return np.asarray(np.sqrt((steps**2 * weights).sum(axis=1)))
