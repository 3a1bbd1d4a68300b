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
from ..base.lazy_scipy import spatial
from ..geometry.points import nearest_rows
from .samples import Counts, Samples

_NEIGHBOURS = 12
# The variances of a true rate about its neighbours' that are tried, as multiples of V².
_SPREADS = np.geomspace(1e-3, 30, 19)
# For catches that are weighed and not counted: the factors on V that are tried, in mean catches.
_DISPERSIONS = np.geomspace(1e-4, 10, 16)


def as_rates(counted: Samples, sizes: Array, first: Rows) -> Samples:
    """The rates, with their error variances, of samples whose values are counts of `sizes` (n,).

    `first` (n,) has the first sample at each one's place and time. Such samples share one rate.
    """
    counts, is_whole = counted.values, are_whole(counted.values)
    are_trials = is_whole and are_whole(sizes) and bool((counts <= sizes).all())
    rows, place = np.unique(first, return_inverse=True)
    cases, trials = np.bincount(place, counts), np.bincount(place, sizes)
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
    errors = counted.error_variance / sizes**2 + dispersion * unit_variance(smoothed) / sizes
    rates = counted.with_values(counts / sizes, errors)
    return rates.changed(counts=Counts(sizes, smoothed, are_trials))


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
    near = rows[:, None]
    if count:
        near = nearest_rows(spatial.cKDTree(points), rows, points, count, np.inf, rows)[1]
    # Half a case, and for trials half a miss, is Jeffreys's prior.
    half = min(0.5, cases[cases > 0].min(initial=1.0) / 2)
    return np.asarray((cases[near].sum(axis=1) + half) / (sizes[near].sum(axis=1) + are_trials))
