"""Fitting a model to the samples themselves, by restricted maximum likelihood.

See "Likelihood fit" in docs/methods.md.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..base.feedback import Feedback, Stage, advance, silent
from ..base.messages import Message, VariokrigeError
from ..covariance.kernel import Kernel
from ..covariance.model import VariogramModel
from ..covariance.notation import Template, parse_template
from ..data.samples import Samples
from ..kriging.likelihood import Likelihood, NotPositiveDefinite, mean_coefficients
from ..mean.design import Coefficient, Design, Trend, explained_by_mean, varies
from .automatic import (
    STRUCTURES,
    averaged_fit,
    feasible_anisotropy,
    fit_candidates,
    is_transect,
    linear_design,
)
from .maximise import Optimum, SearchSettings, maximise_likelihood, sample_lengths
from .result import Candidate, Fit, warn_of_doubts, warn_of_no_structure
from .unknowns import AnisotropyChoice, AnisotropySharing, Lengths, Unknowns, distinct_variants

# With fewer, not even a nugget, a sill and a range can be told apart.
FEWEST_SAMPLES = 6
# Fewer samples of rounded values can lie on a plane by chance.
_FEWEST_FOR_AN_EXACT_PLANE = 15
# For given structures. Near this count the exact likelihood costs as much as its approximation,
# and past it the cost grows with the cube of the count.
_EXACT_SAMPLES = 300
_GROUPS = 100  # of the approximation, at most
_SEARCH = SearchSettings(starts=3)
# The search's share of the progress bar. The rest is for the coefficients of the mean.
_SEARCH_PROGRESS = 0.95
# A model is mostly nugget if γ at the samples' spacing is this share of γ at their diagonal.
_MOSTLY_NUGGET = 2 / 3
_MOST_OF_THE_VARIANCE = 0.5
# The stable family runs from exponential to Gaussian, so an anisotropy presumes no smoothness.
_ANY_SMOOTHNESS = "nugget + stable"
_FEWEST_FOR_ANISOTROPY = 12
# The 95% point of chi-squared with 2 degrees of freedom, for the azimuth and the ratio.
_SIGNIFICANT_GAIN = 5.99


def fit_likelihood(
    samples: Samples,
    structures: str | None = None,
    *,
    trend: str | None = None,
    mean: float | None = None,
    anisotropy: str = "automatic",
    feedback: Feedback | None = None,
) -> Fit:
    """Fit a model to the samples by restricted maximum likelihood (Patterson and Thompson, 1971).

    For values z with covariance matrix C, and residuals r from the generalised least-squares fit
    of the trend and drift columns X, this minimises log|C| + log|XᵀC⁻¹X| + rᵀC⁻¹r. With many
    samples it uses the approximation of Vecchia (1988).

    `structures` is model notation such as "nugget + matern", and the parameters that it leaves out
    are fitted. With None, four sets of structures are fitted and averaged by their AIC.
    `AutomaticKriging` also cross-validates them, and its `fit` has the model that the Kriging
    algorithm gives. With no `trend`, those four choose between constant and linear, and given
    structures use a constant. `mean` is a known mean, as in simple kriging. `anisotropy` is "none",
    "fit", or "automatic": kept where it fits clearly better.
    """
    feedback = feedback or Feedback()
    anisotropy_choice = feasible_anisotropy(samples, anisotropy)
    template = parse_template(structures) if structures else None
    if exact := fit_without_variance(samples, trend, mean, feedback, tries_trend=not template):
        return exact
    search_stage = Stage(feedback, 0, _SEARCH_PROGRESS)
    if template:
        design = Design(samples, trend or "constant", silent(feedback), mean)
        fit = _fit_template(samples, template, design, anisotropy_choice, search_stage)
        warn_of_doubts(
            fit.model, _lengths_of_the_survey(samples), feedback, explained_by_mean(samples, design)
        )
    else:
        candidates = fit_candidates(samples, trend, mean, STRUCTURES, anisotropy, search_stage)
        fit = averaged_fit(samples, candidates)
        design = Design(samples, fit.trend or "constant", silent(feedback), mean)
        tell_of_no_structure(samples, fit.model, design, feedback)
    advance(feedback)
    return replace(fit, coefficients=coefficients_of_mean(samples, fit.model, design))


def fit_without_variance(
    samples: Samples,
    trend: str | None,
    mean: float | None,
    feedback: Feedback,
    tries_trend: bool = True,
) -> Fit | None:
    """The fit for values that their mean explains exactly, and else None. Refuses too few samples.

    With `tries_trend`, a trend that is left open may be linear.
    """
    # Checked before the design too, whose own errors would hide that samples are lacking.
    _require_enough_samples(samples, mean_terms=1)
    design = Design(samples, trend or "constant", feedback, mean)
    _require_enough_samples(samples, design.free_size)
    if not varies(samples, design):
        return zero_variance_fit(design, feedback)
    has_enough = len(samples) >= _FEWEST_FOR_AN_EXACT_PLANE + design.free_size - 1
    may_slope = tries_trend and has_enough and trend is None and mean is None
    linear = linear_design(samples, feedback) if may_slope else None
    return zero_variance_fit(linear, feedback) if linear and not varies(samples, linear) else None


def described_fit(samples: Samples, model: VariogramModel, design: Design, reason: Message) -> Fit:
    """A model that was chosen in another way, with its AIC and the coefficients of its mean."""
    evaluation = Likelihood(samples, design, _EXACT_SAMPLES, _GROUPS).at(model)
    numbers = 1 + 2 * len(model.structures) + 2 * model.is_anisotropic
    aic = evaluation.deviance + 2 * numbers if evaluation else None
    coefficients = coefficients_of_mean(samples, model, design)
    return Fit(model, (), reason, aic=aic, trend=design.trend, coefficients=coefficients)


def tell_of_no_structure(
    samples: Samples, model: VariogramModel, design: Design, feedback: Feedback
) -> None:
    """Says so if a model of these samples is nearly a pure nugget, or adds little to their mean."""
    explained = explained_by_mean(samples, design)
    if warn_of_no_structure(model, _lengths_of_the_survey(samples), feedback, explained):
        return
    if explained > _MOST_OF_THE_VARIANCE and is_mostly_nugget(samples, model):
        feedback.note(
            "The trend and drift explain {percent}% of the variance, and what is left is "
            "mostly noise. The map therefore follows them closely.",
            percent=round(100 * explained),
        )


def is_mostly_nugget(samples: Samples, model: VariogramModel) -> bool:
    """Whether neighbouring samples are hardly more alike, by the model, than distant ones."""
    lengths = _lengths_of_the_survey(samples)
    near, far = model.variogram([lengths.shortest, lengths.longest])
    return bool(near >= _MOSTLY_NUGGET * far)


def _lengths_of_the_survey(samples: Samples) -> Lengths:
    return replace(sample_lengths(samples), longest=samples.layout.diagonal)


def zero_variance_fit(design: Design, feedback: Feedback) -> Fit:
    """The fit for values that the design's mean explains exactly: nugget(0), with a warning."""
    if design.size > 1:
        reason = Message(
            "The values do not vary about the trend and drift, which explain them exactly. The "
            "variance is therefore 0."
        )
    else:
        reason = Message("The values do not vary, so the map is constant and its variance is 0.")
    feedback.warn(reason)
    model = VariogramModel(()).with_added_nugget(0.0)
    return Fit(model, (), reason, trend=design.trend)


def _require_enough_samples(samples: Samples, mean_terms: int) -> None:
    """Each term of the mean past the constant takes a sample. Equal values need only two."""
    needed = FEWEST_SAMPLES + max(mean_terms - 1, 0)
    all_equal = samples.values.min() == samples.values.max() and len(samples) > 1
    all_collocated = samples.layout.diagonal == 0
    if (len(samples) < needed and not all_equal) or all_collocated:
        raise VariokrigeError(
            "Fitting a model needs at least {needed} samples at different places, and there "
            "{count:is|are} {count}. Add samples, or give a model such as linear(1).",
            needed=needed,
            count=1 if all_collocated else len(samples),
        )


def coefficients_of_mean(
    samples: Samples, model: VariogramModel, design: Design
) -> tuple[Coefficient, ...]:
    """The generalised least-squares terms of the mean; none if the model makes K singular."""
    try:
        return design.coefficients(*mean_coefficients(samples, model, design))
    except NotPositiveDefinite:
        return ()


def _fit_template(
    samples: Samples,
    template: Template,
    design: Design,
    anisotropy: AnisotropyChoice,
    feedback: Feedback,
) -> Fit:
    """The given structures, with the anisotropy that has the lowest AIC unless it is prescribed."""
    likelihood = Likelihood(samples, design, _EXACT_SAMPLES, _GROUPS)
    optima = _optima(likelihood, template, anisotropy != "none", _SEARCH, feedback)
    if anisotropy == "fit":
        optima = optima[-1:]
    candidates = [Candidate(optimum.model, optimum.aic, design.trend) for optimum in optima]
    best, *others = sorted(candidates, key=lambda candidate: candidate.score)
    if not math.isfinite(best.score):
        raise VariokrigeError(
            "With these structures some samples are exact copies of others, so the likelihood "
            "cannot be computed. Add a nugget and leave its sill free."
        )
    if others:
        reason = Message("Of the fits with and without anisotropy, this one has the lowest AIC.")
    else:
        reason = Message("The structures were given, and their free numbers fitted.")
    if not likelihood.is_exact:
        feedback.info(likelihood.approximation_note())
    ranked = (replace(best, weight=1.0), *others)
    return Fit(best.model, ranked, reason, aic=best.score, trend=design.trend)


def _optima(
    likelihood: Likelihood,
    template: Template,
    with_anisotropy: bool,
    settings: SearchSettings,
    feedback: Feedback,
) -> list[Optimum]:
    """The isotropic fit, and any with more and more anisotropy, each starting from the last."""
    samples, optima = likelihood.samples, list[Optimum]()
    # Longitude and latitude are embedded in three axes, in which the model must be valid.
    lengths, axes = sample_lengths(samples), samples.layout.frame.straight_axes
    sharings = AnisotropySharing if with_anisotropy else [AnisotropySharing.ISOTROPIC]
    variants = distinct_variants(Unknowns(template, lengths, each, None, axes) for each in sharings)
    for index, unknowns in enumerate(variants):
        advance(feedback, index / len(variants))
        optima.append(maximise_likelihood(likelihood, unknowns, settings, feedback, *optima[-1:]))
        Kernel(optima[-1].model, samples).require_estimated_mean(likelihood.design.mean)
    return optima


@dataclass(frozen=True)
class Anisotropy:
    """An estimate of geometric anisotropy, and a sentence on whether it is significant.

    `azimuth` is that of the major range, in degrees clockwise from north, from 0 to 180. `ratio`
    is the minor range over the major. Both are NaN where the samples cannot tell.
    """

    azimuth: float
    ratio: float
    summary: Message


def fit_anisotropy(
    samples: Samples, trend: Trend, mean: float | None, feedback: Feedback
) -> Anisotropy:
    """Estimate the anisotropy of the residuals from the trend and drift, or from a known mean.

    It is fitted by restricted maximum likelihood, which is far steadier than an ellipse drawn on a
    variogram map, and tested against isotropy by the likelihood ratio (Wilks, 1938).
    """
    design = Design(samples, trend, feedback, mean)
    too_few = len(samples) < _FEWEST_FOR_ANISOTROPY + design.free_size
    if too_few or is_transect(samples) or not varies(samples, design):
        reason = Message(
            "The samples cannot show anisotropy: they are few, on a line, or all alike."
        )
        return Anisotropy(math.nan, math.nan, reason)
    likelihood = Likelihood(samples, design, exact=400, groups=80)
    template, quiet = parse_template(_ANY_SMOOTHNESS), silent(feedback)
    isotropic, anisotropic = _optima(likelihood, template, True, SearchSettings(), quiet)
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
