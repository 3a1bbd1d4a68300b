"""Drawing the scores of a Gaussian field where they are only known to lie in an interval.

The field's model is not known either. So the scores are drawn under a model, the model is fitted
to them, and so on in turn: the stochastic EM algorithm (Celeux and Diebolt, 1985). See "Censored
values" in docs/methods.md.
"""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, Rows, even_steps
from ..base.feedback import Feedback, advance, silent
from ..base.lazy_scipy import optimize, special
from ..base.messages import VariokrigeError
from ..covariance.kernel import Kernel
from ..covariance.model import VariogramModel
from ..covariance.notation import parse_template
from ..data.drift_terms import free_drifts
from ..data.samples import Samples
from ..geometry.frame import project
from ..kriging.likelihood import Likelihood
from ..kriging.system import take_by_axis
from ..links.gibbs import Conditionals, truncated_normal
from ..mean.design import Design
from .maximise import Optimum, SearchSettings, maximise_likelihood, sample_lengths
from .unknowns import Unknowns

# Independent chains. There are fewer if together they would hold more than `_MOST_SCORES`.
_CHAINS = 48
_FEWEST_CHAINS = 4
_MOST_SCORES = 800_000
# A round is one fit of the model, and then the sweeps of the Gibbs sampler.
_ROUNDS = 8
_SWEEPS = 10
_NEIGHBOURS = 20
_STRUCTURES = ("nugget + exponential", "nugget + matern(smoothness=1.5)")
_SEARCH = SearchSettings(tolerance=0.1, max_evaluations=20)
_EXACT_SAMPLES = 300
_GROUPS = 32
# A smaller share of the scores' variance as nugget would hold each chain where it started.
_LEAST_NUGGET = 0.01
# The exact scores that each drift variable needs for the drift to be used.
_SCORES_A_DRIFT = 8
_MOST_FOR_THE_HISTOGRAM = 5000


@dataclass(frozen=True)
class LatentField:
    """Equally likely `scores` (n, chains) at the places of `samples`, and the field they follow.

    That has the `model` about its `mean` (n,). Each score lies between `lowest` and `highest` (n,).
    """

    samples: Samples
    scores: Array
    lowest: Array
    highest: Array
    model: VariogramModel
    mean: Array

    def deviance(self, feedback: Feedback) -> float:
        """−2 Σ log of each sample's density, or its interval's probability, given all the others.

        The chains were drawn knowing that sample too. Their harmonic mean takes it out again.
        """
        given = _conditionals(self.samples, self.model, np.arange(len(self.mean)), feedback)
        residuals, deviation = self.scores - self.mean[:, None], given.deviation[:, None]
        expected = np.einsum("ij,ijk->ik", given.weights, residuals[given.neighbours])
        low, high = (
            ((end - self.mean)[:, None] - expected) / deviation
            for end in (self.lowest, self.highest)
        )
        densities = np.exp(-(low**2) / 2) / (math.sqrt(2 * math.pi) * deviation)
        chances = np.where(low == high, densities, special.ndtr(high) - special.ndtr(low))
        return float(2 * np.log(np.mean(1 / chances.clip(1e-100), axis=1)).sum())


def fit_histogram(lowest: Array, highest: Array) -> tuple[Array, Array]:
    """The likeliest mean and deviation of normal scores between `lowest` and `highest` (n,)."""
    order = np.lexsort((highest, lowest))[even_steps(len(lowest), _MOST_FOR_THE_HISTOGRAM)]
    lowest, highest = lowest[order], highest[order]
    ends = np.where(np.isfinite(lowest), lowest, highest)
    centre, unit, is_exact = ends.mean(), ends.std() or 1.0, lowest == highest
    exact, low, high = (
        (scores - centre) / unit
        for scores in (lowest[is_exact], lowest[~is_exact], highest[~is_exact])
    )

    def deviance(numbers: Array) -> float:
        mean, deviation = numbers[0], math.exp(numbers[1])
        chances = special.ndtr((high - mean) / deviation) - special.ndtr((low - mean) / deviation)
        densities = ((exact - mean) / deviation) ** 2 + 2 * math.log(deviation)
        return float(densities.sum() - 2 * np.log(chances.clip(1e-300)).sum()) / len(ends)

    best = optimize.minimize(deviance, [0, 0], method="L-BFGS-B", bounds=[(-6, 6), (-3, 3)])
    return centre + unit * best.x[0], unit * np.exp(best.x[1])


def chains_for(count: int) -> int:
    """How many draws are made of the scores of `count` samples."""
    return max(_FEWEST_CHAINS, min(_CHAINS, _MOST_SCORES // count))


def latent_field(
    samples: Samples, scores: Array, lowest: Array, highest: Array, feedback: Feedback
) -> LatentField:
    """Draws scores at the places of `samples`, from a field with their drift.

    Where `lowest` is below `highest` (n,), they lie between those. Elsewhere they are the given
    `scores` (n, chains). They are seeded, and do not depend on the order of the samples.
    """
    order = samples.layout.order
    samples = replace(samples.subset(order), error_variance=np.zeros(len(samples)))
    scores, lowest, highest = scores[order], lowest[order, None], highest[order, None]
    rows, generator = np.flatnonzero(lowest < highest), np.random.default_rng(0)
    uniform = generator.random(scores[rows].shape)
    histogram = fit_histogram(lowest[:, 0], highest[:, 0])
    scores[rows] = truncated_normal(*histogram, lowest[rows], highest[rows], uniform)
    field = _Field(samples, len(samples) - len(rows), feedback)
    for done in range(_ROUNDS):
        advance(feedback, done / _ROUNDS)
        model, mean = field.fit(scores[:, done % scores.shape[1]])
        conditionals = _conditionals(samples, model, rows, feedback)
        residuals = scores - mean[:, None]
        for _ in range(_SWEEPS):
            advance(feedback)
            conditionals.sweep(
                residuals, lowest - mean[:, None], highest - mean[:, None], generator
            )
        scores[rows] = (residuals[rows] + mean[rows, None]).clip(lowest[rows], highest[rows])
    back = np.argsort(order)
    return LatentField(
        samples.subset(back), scores[back], lowest[back, 0], highest[back, 0], model, mean[back]
    )


class _Field:
    """Fits one set of scores after another at the `samples`, of which `exact` are known."""

    def __init__(self, samples: Samples, exact: int, feedback: Feedback) -> None:
        self._feedback = silent(feedback)
        self._samples = samples.with_values(samples.values).without_drift()
        self._design = Design(self._samples, "constant", self._feedback)
        if (
            samples.drift_names
            and max(free_drifts(samples.drift_terms), 1) * _SCORES_A_DRIFT <= exact
        ):
            # A drift that explains nothing is refused later, by whatever needs it.
            with suppress(VariokrigeError):
                self._design, self._samples = Design(samples, "constant", self._feedback), samples
        self._optima: dict[str, Optimum] = {}

    def fit(self, scores: Array) -> tuple[VariogramModel, Array]:
        """The likeliest model of the `scores` (n,), and their mean (n,)."""
        samples = self._samples.with_values(scores)
        likelihood = Likelihood(samples, self._design, _EXACT_SAMPLES, _GROUPS)
        for text in _STRUCTURES:
            unknowns = Unknowns(parse_template(text), sample_lengths(samples))
            self._optima[text] = maximise_likelihood(
                likelihood, unknowns, _SEARCH, self._feedback, self._optima.get(text)
            )
        model = min(self._optima.values(), key=lambda optimum: optimum.deviance).model
        model = model.with_added_nugget(max(_LEAST_NUGGET * scores.var() - model.nugget, 0.0))
        if not (evaluation := likelihood.at(model)):
            return model, np.full(len(scores), samples.median)
        columns = self._design.columns(samples.layout.points, samples.drift)
        return model, np.einsum("nt,t->n", columns, evaluation.estimates)


def _conditionals(
    samples: Samples, model: VariogramModel, rows: Rows, feedback: Feedback
) -> Conditionals:
    """The simple kriging of the samples at `rows`, each from its nearest others."""
    kernel, points = Kernel(model, samples), samples.layout.points
    stretched = kernel.stretched(points)

    def covariances(sets: Rows) -> Array:
        advance(feedback)
        among = kernel.among([take_by_axis(each, sets) for each in stretched])
        return among + kernel.nugget * np.eye(sets.shape[1])

    return Conditionals(project(points, kernel.search_stretch()), rows, _NEIGHBOURS, covariances)
