"""Fitting a model to the samples themselves, by restricted maximum likelihood.

See "Likelihood fit" in docs/methods.md.
"""

from __future__ import annotations

import math
from dataclasses import replace

from ..base.feedback import Feedback, Stage, advance, silent
from ..base.messages import Message, VariokrigeError
from ..covariance.kernel import Kernel
from ..covariance.model import VariogramModel
from ..covariance.notation import Template, parse_template
from ..data.samples import Samples
from ..kriging.likelihood import Likelihood, NotPositiveDefinite, mean_coefficients
from ..mean.design import Coefficient, Design, explained_by_mean, varies
from .anisotropy import feasible_anisotropy
from .automatic import STRUCTURES, averaged_fit, fit_candidates, linear_design
from .maximise import (
    Optimum,
    SearchSettings,
    maximise_likelihood,
    sample_lengths,
)
from .result import Candidate, Fit, warn_of_doubts, warn_of_no_structure
from .unknowns import (
    AnisotropyChoice,
    AnisotropySharing,
    Lengths,
    Unknowns,
    distinct_variants,
)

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
        feedback.info(
            Message(
                "The trend and drift explain {percent}% of the variance, and what is left is "
                "mostly noise. The map therefore follows them closely.",
                percent=round(100 * explained),
            )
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
    """Fit given structures with more and more anisotropy, each fit starting from the last."""
    likelihood = Likelihood(samples, design, _EXACT_SAMPLES, _GROUPS)
    # Longitude and latitude are embedded in three axes, in which the model must be valid.
    lengths, dimension = sample_lengths(samples), samples.layout.frame.straight_axes
    sharings = [AnisotropySharing.ISOTROPIC] if anisotropy == "none" else list(AnisotropySharing)
    variants = distinct_variants(
        Unknowns(template, lengths, sharing, dimension=dimension) for sharing in sharings
    )
    optima: list[Optimum] = []
    for index, unknowns in enumerate(variants):
        advance(feedback, index / len(variants))
        simpler = optima[-1] if optima else None
        optimum = maximise_likelihood(likelihood, unknowns, _SEARCH, feedback, simpler)
        Kernel(optimum.model, samples).require_estimated_mean(design.mean)
        optima.append(optimum)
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
