"""The candidates of the automatic model, each fitted by penalised restricted likelihood.

An exponential structure is fitted first, and decides on the trend and the anisotropy. The other
structures start from it. Each candidate gets the weight exp(−AIC / `_AIC_PER_E_FOLD`).

See "The automatic run" in docs/methods.md. `benchmarks/ablation.py` measures what each rule is
worth.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.feedback import Feedback, advance, silent
from ..base.lazy_scipy import special
from ..base.messages import Message, VariokrigeError, require_choice
from ..covariance.notation import parse_template
from ..data.drift_terms import free_drifts
from ..data.samples import Samples
from ..kriging.likelihood import Likelihood
from ..mean.design import Design
from ..variography.lags import has_directions, require_directions
from .maximise import Optimum, SearchSettings, maximise_likelihood, sample_lengths
from .result import Candidate, Fit
from .simplify import readable, simplified
from .unknowns import ANISOTROPY_CHOICES, AnisotropyChoice, AnisotropySharing, Unknowns

EXPONENTIAL = "nugget + exponential"
MATERN = "nugget + matern(smoothness=1.5)"
TWO_SCALES = "nugget + matern(smoothness=1.5) + exponential"
GAUSSIAN = "nugget + gaussian"
STRUCTURES = (EXPONENTIAL, MATERN, TWO_SCALES, GAUSSIAN)

# Added to the Gaussian's AIC, because it predicts very badly when it is wrong.
_GAUSSIAN_HANDICAP = 6.0
# Akaike weights have 2 here (Burnham and Anderson, 2002), which trusts the likelihood too far.
_AIC_PER_E_FOLD = 8.0
# With fewer samples, a test can prove neither a trend nor the absence of structure.
FEWEST_TO_TEST = 35
# The likelihood is exact up to this many samples.
_EXACT_SAMPLES = 250
_VECCHIA_GROUPS = 24
# The candidates are averaged, so each fit can be rough.
_SEARCH = SearchSettings(tolerance=0.05, max_evaluations=40, is_penalised=True)


class PenalisedFitter:
    """Fits structures to the residuals of `samples` from one `design` of the mean."""

    def __init__(self, samples: Samples, design: Design, feedback: Feedback) -> None:
        self.samples, self.design, self._feedback = samples, design, feedback
        self.likelihood = Likelihood(samples, design, _EXACT_SAMPLES, _VECCHIA_GROUPS)
        lengths = sample_lengths(samples)
        self.lengths = replace(lengths, max_range_factor=lengths.automatic_range_factor)

    def fit(
        self, structures: str, anisotropic: bool = False, start: Optimum | None = None
    ) -> Optimum:
        """The posterior mode, searched for from the parameters of `start` if it is given."""
        sharing = AnisotropySharing.SHARED if anisotropic else AnisotropySharing.ISOTROPIC
        unknowns = Unknowns(parse_template(structures), self.lengths, sharing)
        starts = [start]
        if start and structures == TWO_SCALES:
            starts.append(self._short_under_long(start))
        return maximise_likelihood(self.likelihood, unknowns, _SEARCH, self._feedback, *starts)

    def unrestricted_deviance(self, optimum: Optimum) -> float:
        """−2 log of the ordinary likelihood, which can be compared between trends.

        It exceeds the restricted one by log|2π V|, where V is the covariance of the coefficients.
        """
        if not (evaluation := self.likelihood.at(optimum.model)):
            return math.inf
        variances = np.abs(np.linalg.eigvalsh(evaluation.covariance))
        return evaluation.deviance + float(np.log(2 * math.pi * variances).sum())

    def _short_under_long(self, single: Optimum) -> Optimum:
        """A start for `TWO_SCALES`, from which its structures do not swap their parts."""
        unknowns = Unknowns(parse_template(TWO_SCALES), replace(self.lengths, vertical=0.0))
        (nugget, sill), longest = single.sills, self.lengths.longest
        ranges = np.array([min(single.model.range or longest, longest / 4) / 2, longest])
        return Optimum(unknowns, unknowns.start(ranges), np.array([nugget, sill / 4, sill]), 0.0)


def fit_candidates(
    samples: Samples,
    trend: str | None,
    mean: float | None,
    structures: Sequence[str],
    anisotropy: str,
    feedback: Feedback,
) -> list[Candidate]:
    """A fit of each of `structures` to values that vary, from the lowest AIC, with its weight.

    They share one trend, which is chosen if `trend` and `mean` are None. A pure nugget is
    always among them.
    """
    fitter, latest = _fit_the_mean(samples, trend, mean, feedback)
    anisotropy, is_anisotropic = feasible_anisotropy(samples, anisotropy), False
    if anisotropy != "none":
        stretched = fitter.fit(EXPONENTIAL, True, latest)
        gain = latest.deviance - stretched.deviance
        if anisotropy == "fit" or _passes_schwarz(gain, 2, samples):
            latest, is_anisotropic = stretched, True

    aics = {}
    for done, text in enumerate(structures, 1):
        advance(feedback, done / (len(structures) + 1))
        # A Gaussian structure is smoother than the way round a barrier's end.
        if text == GAUSSIAN and fitter.lengths.are_bent:
            continue
        optimum = latest if text == EXPONENTIAL else fitter.fit(text, is_anisotropic, latest)
        aics[readable(optimum.model)] = optimum.aic + _GAUSSIAN_HANDICAP * (text == GAUSSIAN)
        if text != TWO_SCALES:
            latest = optimum
    noise = fitter.fit("nugget")
    aics[readable(noise.model)] = noise.aic

    if not fitter.likelihood.is_exact:
        feedback.info(fitter.likelihood.approximation_note())
    weights = special.softmax(np.array(list(aics.values())) / -_AIC_PER_E_FOLD)
    candidates = [
        Candidate(model, aic, fitter.design.trend, weight)
        for (model, aic), weight in zip(aics.items(), weights.tolist())
    ]
    return sorted(candidates, key=lambda candidate: candidate.score)


def averaged_fit(samples: Samples, candidates: Sequence[Candidate]) -> Fit:
    """One model for the weighted mean of the `candidates`, with the mean of their AICs."""
    models, weights = [each.model for each in candidates], [each.weight for each in candidates]
    reason = Message(
        "The model is the mean of {count} {count:fit|fits}, weighted by AIC.", count=len(models)
    )
    model = simplified(models, weights, sample_lengths(samples))
    aic = sum(each.weight * each.score for each in candidates if each.weight)
    return Fit(model, tuple(candidates), reason, aic=aic, trend=candidates[0].trend)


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


def linear_design(samples: Samples, feedback: Feedback) -> Design | None:
    """The design with a linear trend; None if that has no meaning, or repeats the drift."""
    try:
        return Design(samples, "linear", silent(feedback)) if samples.is_regional else None
    except VariokrigeError:
        return None


def _fit_the_mean(
    samples: Samples, trend: str | None, mean: float | None, feedback: Feedback
) -> tuple[PenalisedFitter, Optimum]:
    """The fitter for the given trend, or for the better one, and its isotropic exponential fit."""
    design = Design(samples, trend or "constant", silent(feedback), mean)
    fitter = PenalisedFitter(samples, design, feedback)
    optimum = fitter.fit(EXPONENTIAL)
    can_test = len(samples) >= FEWEST_TO_TEST + free_drifts(samples.drift_terms)
    if trend is None and mean is None and can_test and (linear := linear_design(samples, feedback)):
        sloping = PenalisedFitter(samples, linear, feedback)
        with_trend = sloping.fit(EXPONENTIAL, start=optimum)
        gain = fitter.unrestricted_deviance(optimum) - sloping.unrestricted_deviance(with_trend)
        if _passes_schwarz(gain, linear.size - design.size, samples):
            return sloping, with_trend
    return fitter, optimum


def _passes_schwarz(gain: float, parameters: int, samples: Samples) -> bool:
    """Whether further `parameters` each lower the deviance by over log n (Schwarz, 1978)."""
    return gain > parameters * math.log(len(samples))
