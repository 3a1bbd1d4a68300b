"""Counts with a size: cases among people, positives among those tested, or catch by effort.

A count k of size n measures a true rate λ as k / n. Its error has the variance V(λ) / n, where
V(λ) = λ (1 − λ) for positives among trials (binomial), and else λ (Poisson). A rate of 0 is no
more certain than its size allows, so V is taken at a rate that is drawn towards the neighbours'.
See "Counts" in docs/methods.md.
"""

from __future__ import annotations

from itertools import product

import numpy as np

from ..base.arrays import Array, Rows
from ..base.feedback import Feedback
from ..base.lazy_scipy import spatial
from ..base.messages import Message, VariokrigeError
from ..geometry.points import nearest_rows
from .samples import Counts, Samples, first_at_location
from .screening import Requirement
from .series import Series

_NEIGHBOURS = 12
# The variances of a true rate about its neighbours' that are tried, as multiples of V².
_SPREADS = np.geomspace(1e-3, 30, 19)
# For catches that are weighed and not counted: the factors on V that are tried, in mean catches.
_DISPERSIONS = np.geomspace(1e-4, 10, 16)
_SHARE_OF_SLIPS = 0.05  # if fewer counts exceed their size, they may be typing errors


def size_of(name: str, sizes: Array) -> Requirement:
    """That each of the `sizes` (n,) in the field `name` is above 0."""
    return Requirement(
        np.where(sizes > 0, sizes, np.nan), Message('have no size above 0 in "{name}"', name=name)
    )


def as_rates(counted: Samples, sizes: Array, ids: Rows, feedback: Feedback) -> Samples:
    """The rates, with their error variances, of samples whose values are counts of `sizes` (n,).

    The sizes are above 0. Samples at one place and time share one true rate.
    """
    counts, is_whole = counted.values, are_whole(counted.values)
    are_trials = _are_trials(counts, sizes, ids, feedback)
    in_time = counted.times is not None
    first = Series(counted).first_of_visit() if in_time else first_at_location(counted, feedback)
    rows, place = np.unique(first, return_inverse=True)
    cases, trials = (np.bincount(place, each).astype(float) for each in (counts, sizes))
    around = _rate_around(counted.subset(rows), cases, trials, are_trials)

    def unit_variance(rates: Array) -> Array:
        return rates * (1 - rates) if are_trials else rates

    def variances(spread: float, dispersion: float) -> tuple[Array, Array]:
        """Of the true rates about those `around`, and of the counting."""
        return spread * unit_variance(around) ** 2, dispersion * unit_variance(around) / trials

    def deviance(parameters: tuple[float, float]) -> float:
        total = np.add(*variances(*parameters))
        return float((np.log(total) + (cases / trials - around) ** 2 / total).sum())

    dispersions = [1.0] if is_whole else _DISPERSIONS * cases.mean()
    spread, dispersion = min(product(_SPREADS, dispersions), key=deviance)
    signal, noise = variances(spread, dispersion)
    smoothed = (around + (cases / trials - around) * signal / (signal + noise))[place]
    of_one = unit_variance(around)[place]
    rates = counted.with_values(
        counts / sizes, (counted.error_variance / sizes + dispersion * of_one) / sizes
    )
    return rates.changed(
        counts=Counts(sizes, smoothed, unit_variance(smoothed) / of_one, are_trials)
    )


def _are_trials(counts: Array, sizes: Array, ids: Rows, feedback: Feedback) -> bool:
    """Whether the counts could be positives among trials. The log says what they are taken for."""
    if counts.min() < 0:
        raise VariokrigeError(
            "The count of feature {feature} is negative. Correct it, or leave the size unset.",
            feature=str(ids[counts.argmin()]),
        )
    if not are_whole(counts):
        feedback.warning(
            "The counts are not whole numbers, so they are taken for amounts, such as a catch "
            "by weight, and divided by their sizes. If they are rates already, multiply them "
            "by their sizes first."
        )
        return False
    is_over = counts > sizes
    if are_whole(sizes) and not is_over.any():
        feedback.note("The counts are taken for cases among trials, so the rate is from 0 to 1.")
        return True
    feedback.note("The counts are taken for events by effort, so the rate may pass 1.")
    if 0 < is_over.mean() < _SHARE_OF_SLIPS:
        feedback.warning(
            "Only {count} counts exceed their size (first: feature {feature}). If the sizes "
            "are people or trials, correct those, and the rate will stay below 1.",
            count=int(is_over.sum()),
            feature=str(ids[is_over][0]),
        )
    return False


def are_whole(numbers: Array) -> bool:
    """Whether all are whole, but for the rounding of a rate times a size."""
    return bool(np.allclose(numbers, numbers.round(), rtol=1e-6, atol=1e-6))


def _rate_around(samples: Samples, cases: Array, sizes: Array, are_trials: bool) -> Array:
    """The pooled rate (n,) of each sample's nearest others. It is never 0, nor 1 for trials."""
    points, rows = samples.layout.points, np.arange(len(samples))
    if samples.times is not None and np.ptp(samples.times):
        span = samples.layout.diagonal or 1.0
        points = np.column_stack([points, samples.times * span / np.ptp(samples.times)])
    count = min(_NEIGHBOURS, len(rows) - 1)
    near: Rows = rows[:, None]
    if count:
        near = nearest_rows(spatial.cKDTree(points), rows, points, count, np.inf, rows)[1]
    # Half a case, and for trials half a miss, is Jeffreys's prior.
    half = min(0.5, cases[cases > 0].min(initial=1.0) / 2)
    return np.asarray((cases[near].sum(axis=1) + half) / (sizes[near].sum(axis=1) + are_trials))
