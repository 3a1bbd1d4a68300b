"""Whether the values are amounts, and if so, under which transforms to krige them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.feedback import Feedback, silent
from ..base.messages import VariokrigeError
from ..covariance.model import VariogramModel
from ..data.barriers import is_on_edge, measured
from ..data.samples import Samples
from ..fitting.automatic import EXPONENTIAL, PenalisedFitter
from ..links.amounts import (
    FLOOR,
    AmountLink,
    amount_drifts,
    curved_links,
    evidence_near_zero,
    floor_probability,
    log_slopes,
    skew_evidence,
    within_the_extremes,
)
from ..mean.design import Design, Trend, varies
from ..validation.matched import MatchedTests
from .candidates import cross_validated

# A gain in deviance that chance gives a transform about once in a hundred times.
_CLEAR_GAIN = 6.0
# The untransformed values are left out if a transform gains this much more for each sample.
_DECISIVE_GAIN_PER_SAMPLE = 0.1
# So is a transform that loses this much to the other.
_HOPELESS_LOSS_PER_SAMPLE = 0.6
# The largest share of samples within two measurement errors of 0 that a transform can bear.
_MOST_LOST_IN_ERROR = 0.4
# Rates are judged as any values are, if at most this share of the counts is small.
_SMALL_COUNT = 10
_MOST_SMALL_COUNTS = 0.1


@dataclass(frozen=True)
class Amounts:
    """The `probability` of a floor at 0, and the `links` to krige under if it is the likelier.

    Links that were compared have their `rough_models`.
    """

    probability: float = 0.0
    links: tuple[AmountLink, ...] = ()
    rough_models: tuple[VariogramModel, ...] = ()


@dataclass(frozen=True)
class _RoughFit:
    """An exponential `model` of the scores under one `link`, and the `deviance` of the values."""

    link: AmountLink
    deviance: float = math.inf
    model: VariogramModel | None = None


def judge_amounts(
    samples: Samples, trend: Trend, tests: MatchedTests, feedback: Feedback
) -> Amounts:
    """For `samples` in the data's units, and their cross-validation."""
    if samples.values.min() < 0:
        return Amounts()
    counts = samples.counts
    if counts and counts.are_trials and counts.smoothed.max() > 0.5:
        return Amounts(1.0, (AmountLink("angular"),))
    if counts and np.mean(counts.smoothed * counts.sizes < _SMALL_COUNT) > _MOST_SMALL_COUNTS:
        # Chance hides the shape of the true rates, and untransformed ones would be biased low.
        return Amounts(1.0, tuple(curved_links(samples.values)))
    if (samples.values[is_on_edge(samples)] == 0).any():
        # The outline's zeros are no heap, and under a transform a shore could not be steep.
        return Amounts(1.0, (FLOOR,))
    # Measurement errors would blur the comparison, which is only about the values' shape.
    exact, quiet = samples.with_values(samples.values, np.zeros(len(samples))), silent(feedback)
    own = measured(exact)
    try:
        own = own.subset(within_the_extremes(own.values))
        plain = _rough_fit(own, FLOOR, trend, quiet)
    except VariokrigeError:
        # An extreme sample alone tells a drift's coefficient.
        own = measured(exact)
        plain = _rough_fit(own, FLOOR, trend, quiet)
    if plain.model is None:
        return Amounts()
    curved = [_rough_fit(own, link, trend, quiet) for link in curved_links(samples.values)]
    if amount_drifts(samples):
        alike = [
            _rough_fit(own, replace(fit.link, transforms_drift=True), trend, quiet)
            for fit in curved
        ]
        # Each drift's link is one more parameter, at Schwarz's price.
        price = len(amount_drifts(samples)) * math.log(len(own))
        if np.mean([a.deviance - b.deviance for a, b in zip(curved, alike)]) > price:
            curved = alike
    gain = plain.deviance - min(fit.deviance for fit in curved)

    design = Design(exact, trend, quiet)
    solution = cross_validated(exact, plain.model, design, tests, quiet)
    solution, tested = solution.take(tests.is_matched), exact.values[tests.rows[tests.is_matched]]
    probability = floor_probability(
        evidence_near_zero(tested, solution.estimate, solution.variance)
        + skew_evidence(own.values, [fit.link.fitted_to(own) for fit in curved], gain)
    )
    if counts:
        probability = 1.0
    if probability < 0.5:
        return Amounts(probability)
    # A transform magnifies the errors of low values, which then lose their weight to high ones.
    samples = measured(samples)
    lost = np.mean(samples.values < 2 * np.sqrt(samples.error_variance))
    # Creases are those of the values themselves.
    if lost > _MOST_LOST_IN_ERROR or samples.creases:
        return Amounts(probability, (FLOOR,))
    worst = plain.deviance + _CLEAR_GAIN
    # The square root of values that are far more skewed is too high wherever they are low. A heap
    # of zeros would decide this by itself.
    if samples.values.all():
        worst = min(worst, plain.deviance - gain + _HOPELESS_LOSS_PER_SAMPLE * len(own))
    kept = [fit for fit in curved if fit.deviance < worst]
    is_decisive = gain > _CLEAR_GAIN + _DECISIVE_GAIN_PER_SAMPLE * len(own)
    # Zeros that stand for values beyond a bound are no evidence against the untransformed field.
    is_cut_off = samples.as_first_drawn().values.min() < 0
    kept = kept if is_decisive and not is_cut_off else [plain, *kept]
    models = tuple(fit.model for fit in kept if fit.model)
    return Amounts(probability, tuple(fit.link for fit in kept), models)


def _rough_fit(samples: Samples, link: AmountLink, trend: Trend, feedback: Feedback) -> _RoughFit:
    transform = link.fitted_to(samples)
    scores = transform.apply(samples)
    design = Design(scores, trend, feedback)
    if not varies(scores, design):
        return _RoughFit(link)
    fitter = PenalisedFitter(scores, design, feedback)
    optimum = fitter.fit(EXPONENTIAL)
    each = optimum.deviance / (fitter.likelihood.count - design.free_size)
    each -= 2 * float(log_slopes(transform, samples.values).mean())
    return _RoughFit(link, each * (len(scores) - design.free_size), optimum.model)
