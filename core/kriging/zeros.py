"""Amounts with a heap of zeros, such as rain, as a Gaussian field that is cut off at 0.

Kriging their scores gives the mean of the field after the cut, and a variance that is an average
over wet and dry places. Taken for those of the field itself, they would make a dry district drizzle
half the time, and showers too light. So both are turned into those of the field before the cut.
For a field of mean m and deviation s, with u = m / s, the mean after the cut is

    s ψ(u),   where ψ(u) = u Φ(u) + φ(u).

See "Amounts" in docs/methods.md.
"""

from __future__ import annotations

import functools
import math
from dataclasses import replace

import numpy as np

from ..base.arrays import Array, Flags
from ..base.lazy_scipy import special
from ..links.amounts import AmountTransform
from ..links.gibbs import truncated_normal
from ..links.transforms import Transform
from .system import Solution

# Where all neighbours are dry, ψ is taken as this. That leaves a chance of 5% that it is wet.
_LEAST_MEAN = 0.02
# With a smaller share of zeros, kriging hardly feels the cut, and the mean moves only in part.
_FULL_DRY_SHARE = 0.2
# The traces that are tried, in standard deviations.
_TRACES = np.linspace(0, 0.7, 15)


def wet_share(transform: Transform) -> float:
    """The share of the samples above 0, if their zeros are taken for a cut; and else 1."""
    return transform.wet_share if isinstance(transform, AmountTransform) else 1.0


def before_the_cut(scores: Solution, transform: Transform, nugget: float = 0.0) -> Solution:
    """The field's own estimates and variances, from its kriged `scores` after the cut.

    `nugget` is any that their variance leaves out.
    """
    wet = wet_share(transform)
    if wet == 1:
        return scores
    deviation = np.sqrt((scores.variance + nugget).clip(1e-200) / wet)
    kriged = (scores.estimate - transform.forward(0.0)) / deviation
    # Kriging can undershoot 0, which no mean after the cut does. This hyperbola stays above it.
    after = (kriged + np.hypot(kriged, 2 * _LEAST_MEAN)) / 2
    means, centres = _means_after_the_cut()
    drop = (kriged - np.interp(after, means, centres, right=math.inf)).clip(0)
    drop *= min((1 - wet) / _FULL_DRY_SHARE, 1.0) * (scores.variance + nugget > 0)
    return replace(
        scores,
        estimate=scores.estimate - drop * deviation,
        variance=scores.variance / wet,
        lagrange=scores.lagrange / wet,
    )


def errors_beyond_the_cut(field: Solution, transform: Transform) -> Array:
    """Likely errors (m,) of the `field`'s estimates, if the true values are all 0. Seeded."""
    cut = transform.forward(0.0) - field.estimate
    deviation, uniform = np.sqrt(field.variance.clip(1e-200)), np.random.default_rng(0).random
    return truncated_normal(0 * cut, deviation, cut - math.inf, cut, uniform(len(cut)))


def trace_for(chances: Array, is_wet: Flags) -> float:
    """How far to raise the cut, so that withheld samples' `chances` (m,) of rain are right in sum.

    Kriging blurs the edge of a shower, and so spreads traces of it over dry ground. They add next
    to nothing to the amount, but much to the wet area.
    """
    expected = special.ndtr(special.ndtri(chances) - _TRACES[:, None]).mean(axis=1)
    return float(np.interp(-is_wet.mean(), -expected, _TRACES))


@functools.cache
def _means_after_the_cut() -> tuple[Array, Array]:
    """ψ(u), and u."""
    centres = np.linspace(-5, 6, 1101)
    density = np.exp(-(centres**2) / 2) / math.sqrt(2 * math.pi)
    return centres * special.ndtr(centres) + density, centres
