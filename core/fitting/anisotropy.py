"""Estimating geometric anisotropy: the azimuth of the major range, and the ratio of the ranges."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..base.feedback import Feedback
from ..base.messages import Message, require_choice
from ..covariance.notation import parse_template
from ..data.samples import Samples
from ..kriging.likelihood import Likelihood
from ..mean.design import Design, Trend, varies
from ..variography.lags import has_directions, require_directions
from .maximise import SearchSettings, maximise_likelihood, sample_lengths
from .unknowns import ANISOTROPY_CHOICES, AnisotropyChoice, AnisotropySharing, Unknowns

# The stable family runs from exponential to Gaussian, so the answer presumes no smoothness.
_STRUCTURES = "nugget + stable"
_FEWEST_SAMPLES = 12
# The likelihood is exact up to this many samples.
_EXACT_SAMPLES = 400
_VECCHIA_GROUPS = 80
# The 95% point of chi-squared with 2 degrees of freedom, for the azimuth and the ratio.
_SIGNIFICANT_GAIN = 5.99


@dataclass(frozen=True)
class Anisotropy:
    """An estimate of geometric anisotropy, and a sentence on whether it is significant.

    `azimuth` is that of the major range, in degrees clockwise from north, from 0 to 180. `ratio`
    is the minor range over the major. Both are NaN where the samples cannot tell.
    """

    azimuth: float
    ratio: float
    summary: Message


def feasible_anisotropy(samples: Samples, anisotropy: str) -> AnisotropyChoice:
    """The user's choice, but "none" for "automatic" where the samples show no directions."""
    choice = require_choice("anisotropy", anisotropy, ANISOTROPY_CHOICES)
    if choice == "fit":
        require_directions(samples)
    elif not has_directions(samples) or is_transect(samples):
        return "none"
    return choice


def is_transect(samples: Samples) -> bool:
    """Whether the samples lie on one straight line in plan, so that they show one direction."""
    plan = samples.layout.points[:, :2]
    centred = plan - plan.mean(axis=0)
    (xx, xy), (_, yy) = centred.T @ centred
    # Determinant over squared trace is about (width / length)², here (1 / 10,000)².
    return bool(xx * yy - xy * xy <= 1e-8 * (xx + yy) ** 2)


def fit_anisotropy(
    samples: Samples, trend: Trend, mean: float | None, feedback: Feedback
) -> Anisotropy:
    """Estimate the anisotropy of the residuals from the trend and drift, or from a known mean.

    It is fitted by restricted maximum likelihood, which is far steadier than an ellipse drawn on a
    variogram map, and tested against isotropy by the likelihood ratio (Wilks, 1938).
    """
    design = Design(samples, trend, feedback, mean)
    too_few = len(samples) < _FEWEST_SAMPLES + design.free_size
    if too_few or is_transect(samples) or not varies(samples, design):
        reason = Message(
            "The samples cannot show anisotropy: they are few, on a line, or all alike."
        )
        return Anisotropy(math.nan, math.nan, reason)
    likelihood = Likelihood(samples, design, _EXACT_SAMPLES, _VECCHIA_GROUPS)
    template, lengths = parse_template(_STRUCTURES), sample_lengths(samples)
    settings = SearchSettings()
    isotropic = maximise_likelihood(likelihood, Unknowns(template, lengths), settings, feedback)
    unknowns = Unknowns(template, lengths, AnisotropySharing.SHARED)
    anisotropic = maximise_likelihood(likelihood, unknowns, settings, feedback, isotropic)
    _nugget, (structure,) = anisotropic.model.terms
    summary = Message(
        "Values stay alike the longest along azimuth {azimuth}°. Across it, the range is {ratio} "
        "times as long."
        if isotropic.deviance - anisotropic.deviance > _SIGNIFICANT_GAIN
        else "There is no clear anisotropy. The best fit has azimuth {azimuth}° and ratio {ratio}, "
        "which chance could give.",
        azimuth=round(structure.azimuth) % 180,
        ratio=round(structure.ratio, 2),
    )
    return Anisotropy(structure.azimuth, structure.ratio, summary)
