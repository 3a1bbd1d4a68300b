"""Change of support: how the means of blocks vary, given the histogram and variogram of points.

Where extra samples were taken round high values, a variogram of the values is too high at short
lags, and blocks seem to vary too little. Normal scores vary alike at all levels, and a likelihood
is not misled by places that were chosen from earlier samples. So the scores are fitted, and their
model is turned into one of the values. See "Change of support" in docs/methods.md.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, chunks, non_negative_least_squares
from ..base.feedback import Feedback, Stage, silent
from ..base.lazy_scipy import optimize, special
from ..base.messages import Distance, Message, TypedDistance, VariokrigeError
from ..covariance.model import VariogramModel, mean_variogram, term_variogram
from ..covariance.structure import Structure
from ..data.description import preferential_weights
from ..data.samples import Samples
from ..fitting.least_squares import fit_variogram
from ..fitting.likelihood import fit_likelihood
from ..fitting.simplify import readable
from ..links.transforms import fit_transform
from ..variography.empirical import variogram_by_dips

POLYNOMIALS = 200
# The normal scores at which an anamorphosis is tabulated.
SCORES = np.linspace(-6, 6, 1201)
# Steps of the anamorphosis are merged to at most this many in each unit of score.
_STEPS_A_UNIT = 200
# A model whose variance is off by more than this factor is likely one of other values.
_TOLERATED_RATIO = 0.6
# A lesser mismatch is warned of if it moves the blocks' variance by more than this share.
_TOLERATED_EFFECT = 0.15
_AZIMUTHS = (22.5, 67.5, 112.5, 157.5)
# Beyond this many samples, the likelihood sees fewer of the close pairs than a variogram does.
_MOST_FOR_LIKELIHOOD = 1500
_MOST_LAG_CLASSES = 100
_MOST_PAIRS = 50_000_000
# The correlations of normal scores at which those of the values are tabulated, crowded towards 1.
_CORRELATIONS = 1 - np.linspace(1, 0, 400) ** 2
# The values' model is fitted at lags up to the samples' extent.
_LAGS = 400
_SHORTEST_LAG = 1e-4  # as a share of that extent
# Values are less correlated than their scores, so their ranges are tried at these shares.
_RANGE_SHARES = np.geomspace(0.2, 1.2, 19).tolist()


@dataclass(frozen=True)
class Distribution:
    """A histogram: rising `values` (k,), and `shares` (k,) that sum to 1."""

    values: Array
    shares: Array

    def at_scores(self) -> Array:
        """The quantile that goes with each of `SCORES`."""
        rows = np.searchsorted(np.cumsum(self.shares), special.ndtr(SCORES))
        return self.values[rows.clip(max=len(self.values) - 1)]

    def above(self, thresholds: Array) -> tuple[Array, Array]:
        """The proportion above each threshold, and those values' part of the overall mean.

        In mining these are the tonnage and the metal.
        """
        first_above = np.searchsorted(self.values, thresholds, "right")

        def sum_above(terms: Array) -> Array:
            return np.r_[np.cumsum(terms[::-1])[::-1], 0][first_above]

        return sum_above(self.shares).clip(0, 1), sum_above(self.shares * self.values)


class Anamorphosis:
    """Z = Σ φₖ Hₖ(Y) / k!, with Y standard normal and Hₖ the Hermite polynomials.

    It is fitted to the samples with their `weights` (n,), which sum to 1, and else decluster them.
    In the discrete Gaussian model, a block with support coefficient r has Σ φₖ rᵏ Hₖ(Y) / k!.
    See "Change of support" in docs/methods.md.
    """

    def __init__(self, samples: Samples, weights: Array | None = None) -> None:
        weights = preferential_weights(samples) if weights is None else weights
        values, group = np.unique(samples.values[weights > 0], return_inverse=True)
        if len(values) < 2:
            raise VariokrigeError(
                "The values do not vary, so no support changes them. Check the field."
            )
        shares = np.bincount(group, weights[weights > 0]).astype(float)
        self.points = Distribution(values, shares)
        self.mean = float(shares @ values)
        self.variance = float(shares @ (values - self.mean) ** 2)
        # Z is a staircase in Y, which climbs by these jumps at these scores.
        scores, jumps = special.ndtri(np.cumsum(shares)[:-1]), np.diff(values)
        step = np.unique(np.rint(scores * _STEPS_A_UNIT), return_inverse=True)[1]
        self._jumps = np.bincount(step, jumps)
        self._scores = np.bincount(step, jumps * scores) / self._jumps
        # φₖ² / k! is the variance that polynomial k carries. This recurrence gives the normal
        # density times the normalised polynomial k − 1.
        self._variances = np.empty(POLYNOMIALS)
        previous = np.zeros(len(self._scores))
        current = np.exp(-(self._scores**2) / 2) / np.sqrt(2 * np.pi)
        for k in range(1, POLYNOMIALS + 1):
            self._variances[k - 1] = (self._jumps @ current) ** 2 / k
            following = (self._scores * current - (k - 1) ** 0.5 * previous) / k**0.5
            previous, current = current, following

    def coefficient(self, variance: float) -> float:
        """The support coefficient r, from 0 to 1, at which Σ φₖ² r²ᵏ / k! is `variance`."""
        if variance >= self.variance:
            return 1.0
        wanted = min(variance, self.covariance(np.ones(1))[0] * (1 - 1e-12))
        return float(optimize.brentq(lambda r: self.covariance(np.square(r)) - wanted, 0, 1))

    def covariance(self, correlation: Array) -> Array:
        """Σ φₖ² ρᵏ / k!: the covariance of two values whose normal scores have `correlation` ρ."""
        # What the polynomials leave of the samples' variance counts as one more term.
        terms = np.r_[0, self._variances, max(self.variance - self._variances.sum(), 0)]
        return np.asarray(np.polyval(terms[::-1], correlation), float)

    def values(self, r: float) -> Array:
        """A block's value at each of `SCORES`: the whole Hermite series, summed in closed form."""
        climbed, deviation = np.empty(len(SCORES)), max(1 - r * r, 1e-12) ** 0.5
        for rows in chunks(len(SCORES), 200):
            past_step = special.ndtr((r * SCORES[rows, None] - self._scores) / deviation)
            climbed[rows] = np.einsum("ij,j->i", past_step, self._jumps)
        return np.maximum.accumulate(self.points.values[0] + climbed)

    def blocks(self, r: float) -> Distribution:
        """The histogram of blocks with support coefficient `r`, by the discrete Gaussian model."""
        scores = np.linspace(SCORES[0], SCORES[-1], 100_001)
        density = np.exp(-(scores**2) / 2)
        return Distribution(np.interp(scores, SCORES, self.values(r)), density / density.sum())

    def affine(self, variance: float) -> Distribution:
        """The affine correction: the points' histogram, shrunk about its mean to `variance`."""
        shrunk = (self.points.values - self.mean) * self.affine_factor(variance)
        return Distribution(self.mean + shrunk, self.points.shares)

    def affine_factor(self, variance: float) -> float:
        """√(`variance` / the points' variance)."""
        return float((variance / self.variance) ** 0.5)


@dataclass(frozen=True)
class BlockSupport:
    """Blocks of `size`, whose means have this `variance` and support `coefficient` r."""

    anamorphosis: Anamorphosis
    model: VariogramModel
    size: float
    variance: float
    coefficient: float
    # The size twice, and in 3D the height.
    sides: tuple[float, ...]

    def variogram(self, distances: Array) -> Array:
        """γ (n,) between blocks at horizontal `distances` (n,), averaged over directions.

        For the blocks v and w it is γ̄(v, w) − γ̄(v, v).
        """
        angles = np.radians(_AZIMUTHS)
        steps = np.column_stack([np.sin(angles), np.cos(angles), 0 * angles])[:, : len(self.sides)]
        between = [
            [mean_variogram(self.model, self.sides, h * step) for step in steps] for h in distances
        ]
        return np.mean(between, axis=1) - mean_variogram(self.model, self.sides)

    def summary(self) -> Message:
        """The points and the blocks, in a sentence."""
        return Message(
            "Points have a declustered mean of {mean} and a variance of {points}. Blocks of {size} "
            "have the same mean and a variance of {variance}, so the support coefficient is {r}.",
            mean=self.anamorphosis.mean,
            points=self.anamorphosis.variance,
            size=Distance(self.size),
            variance=self.variance,
            r=self.coefficient,
        )


def block_support(
    samples: Samples,
    anamorphosis: Anamorphosis,
    model: VariogramModel,
    size: float,
    height: float,
    feedback: Feedback,
) -> BlockSupport:
    """Square blocks of `size`, and in 3D of `height`. The model is of the untransformed values."""
    extent = samples.layout.extent
    sides, expected = (size, size, height)[: len(extent)], mean_variogram(model, extent)
    is_alike = _TOLERATED_RATIO < expected / anamorphosis.variance < 1 / _TOLERATED_RATIO
    if not is_alike:
        feedback.warning(
            "Over the samples' extent the model gives a variance of {expected}, but the "
            "samples have {variance}. Check that it is a model of these untransformed values.",
            expected=expected,
            variance=anamorphosis.variance,
        )
    variance = block_variance(anamorphosis, model, sides)
    if is_alike:
        rescaled = anamorphosis.variance * (1 - mean_variogram(model, sides) / expected)
        if abs(variance - rescaled) > _TOLERATED_EFFECT * variance:
            feedback.warning(
                "The model gives a variance of {expected}, and the declustered samples have "
                "{variance}, so the blocks' variance is doubtful. Samples that crowd round "
                "high values inflate a variogram. Give no model, and one is fitted that "
                "allows for this.",
                expected=expected,
                variance=anamorphosis.variance,
            )
    return BlockSupport(
        anamorphosis, model, size, variance, anamorphosis.coefficient(variance), sides
    )


def block_variance(
    anamorphosis: Anamorphosis, model: VariogramModel, sides: tuple[float, ...]
) -> float:
    """The variance of the means of blocks with these `sides`, in the values' unit squared.

    By Krige's relation it is the points' variance less γ̄(v, v), the mean variogram in a block.
    """
    within = mean_variogram(model, sides)
    if within >= 0.999 * anamorphosis.variance:
        raise VariokrigeError(
            "Within {size}, the model's variance is {within}, no less than the {variance} of "
            "all the samples, so means of that size would not vary. Give a smaller size, or a "
            "model of these untransformed values that has spatial structure.",
            size=TypedDistance(sides[0]),
            within=within,
            variance=anamorphosis.variance,
        )
    return anamorphosis.variance - within


def nearest_shares(samples: Samples, cells: Array, areas: Array) -> Array:
    """The share (n,) of the `cells` (m, d), which have these `areas`, that is nearest to each."""
    nearest = samples.layout.tree.query(samples.layout.frame.embed(cells))[1]
    return np.asarray(np.bincount(nearest, areas, len(samples)) / areas.sum())


def grade_tonnage(supports: Mapping[str, Distribution], thresholds: Array) -> dict[str, Array]:
    """For each support, by name: the proportion above each threshold, its mean and its total."""
    columns = {"threshold": thresholds}
    for name, distribution in supports.items():
        proportion, total = distribution.above(thresholds)
        columns[f"{name}_proportion"] = proportion
        columns[f"{name}_mean"] = total / np.where(proportion > 0, proportion, np.nan)
        columns[f"{name}_total"] = total
    return columns


def fit_support_model(
    samples: Samples, anamorphosis: Anamorphosis, feedback: Feedback
) -> VariogramModel:
    """A model of the values that gives the variance of `anamorphosis` over the samples' extent."""
    transform, extent = fit_transform(samples, "normal score"), samples.layout.extent
    scores = samples.with_values(transform.forward(samples.values))
    model = _model_of_scores(scores, feedback)
    if model.structures:
        lags = _lags_within(extent)
        gamma = sum(term_variogram(term, lags) for term in model.terms)
        of_scores = 1 - np.asarray(gamma) / mean_variogram(model, extent)
        # Tied values share one score, which is thus itself a function of a normal variable.
        of_normal = np.interp(of_scores, _correlations(Anamorphosis(scores)), _CORRELATIONS)
        of_values = np.interp(of_normal, _CORRELATIONS, _correlations(anamorphosis))
        # Far apart, a correlation about the samples' own mean falls below 0. That is kept.
        model = _refitted(model, lags, 1 - np.where(of_scores > 0, of_values, of_scores))
    feedback.note("The model was fitted to the normal scores, and converted to one of the values.")
    return readable(model, anamorphosis.variance / mean_variogram(model, extent))


def _model_of_scores(scores: Samples, feedback: Feedback) -> VariogramModel:
    """The automatic model; for many samples, a least-squares fit."""
    fitting = Stage(feedback, 0, 1, quiet=True)
    if len(scores) > _MOST_FOR_LIKELIHOOD:
        lags = min(math.isqrt(len(scores)), _MOST_LAG_CLASSES)
        variogram = variogram_by_dips(
            scores, [], lags=lags, max_pairs=_MOST_PAIRS, feedback=fitting
        )
        structures = "nugget + spherical + exponential"
        return fit_variogram(variogram, structures, feedback=silent(feedback)).model
    fit = fit_likelihood(scores, trend="constant", feedback=fitting)
    if not fit.candidates or not fit.candidates[0].model.structures:
        feedback.warning(
            "The samples show little spatial structure, so the blocks' variance is very "
            "uncertain. Give a model if you know one."
        )
    return fit.model


def _correlations(anamorphosis: Anamorphosis) -> Array:
    """The correlation of the values at each of `_CORRELATIONS`."""
    covariances = anamorphosis.covariance(_CORRELATIONS)
    return covariances / covariances[-1]


def _lags_within(extent: tuple[float, ...]) -> Array:
    """Lag vectors (lags, axes) in all directions, evenly spread in log length."""
    directions = np.random.default_rng(0).normal(size=(_LAGS, len(extent)))
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    return np.geomspace(_SHORTEST_LAG, 1, _LAGS)[:, None] * directions * extent


def _refitted(model: VariogramModel, lags: Array, gamma: Array) -> VariogramModel:
    """The model's structures with new sills, and ranges in proportion, that best follow `gamma`."""
    weights = 1 / np.sqrt(gamma.clip(1e-3))
    fits = []
    for share in _RANGE_SHARES:
        structures = [Structure("nugget", 1.0)]
        for structure in model.structures:
            structures.append(replace(structure.rescaled(share), sill=1.0))
        columns = np.array([term_variogram((structure,), lags) for structure in structures])
        sills = non_negative_least_squares((columns * weights).T, gamma * weights)
        misfit = float(np.linalg.norm((sills @ columns - gamma) * weights))
        terms = [
            (replace(part, sill=sill),) for part, sill in zip(structures, sills.tolist()) if sill
        ]
        fits.append((misfit, VariogramModel(tuple(terms))))
    return min(fits, key=lambda fit: fit[0])[1]
