"""The model for one transform of the values: candidates, stacked by their cross-validation errors.

See "The automatic run" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..base.feedback import Feedback, Stage, silent
from ..base.messages import VariokrigeError, rounded, translatable
from ..covariance.model import VariogramModel
from ..data.barriers import measured
from ..data.samples import Samples
from ..fitting.automatic import EXPONENTIAL, FEWEST_TO_TEST, STRUCTURES, fit_candidates
from ..fitting.maximise import sample_lengths
from ..fitting.result import Candidate
from ..fitting.simplify import simplified
from ..geometry.points import thinned
from ..kriging.stability import stabilised
from ..kriging.system import Solution
from ..mean.design import Design, Trend, varies
from ..mean.shrinkage import prior_key
from ..validation.matched import MatchedTests
from ..validation.stacking import stacking_weights

# Prior weights are relative to that of the lowest AIC. The likelihood can mislead, so it rules
# no candidate out. On tracks with errors of their own, even a pure nugget can earn a weight.
_LEAST_PRIOR = 0.1
_PRIOR_OF_THINNED = 0.5
# The spacing of the thinned samples, in median gaps of the map.
_THINNED_SPACING = 1.5
_FEWEST_THINNED = 25
_HIDDEN_SHARE = 0.8  # the mean of a half-normal variable, in standard errors


class Origin(Enum):
    """How a candidate was fitted. The values describe it to the user."""

    LIKELIHOOD = translatable("Likelihood")
    THINNED = translatable("Likelihood of thinned samples")


@dataclass(frozen=True)
class CandidateModel:
    """A candidate, with its `rmse` in cross-validation, under its transform, and its `weight`."""

    origin: Origin
    model: VariogramModel
    rmse: float
    weight: float


@dataclass(frozen=True)
class SelectedModel:
    """The weighted mean of the `candidates` as one `model`, and the `trend` that they share."""

    model: VariogramModel
    trend: Trend
    candidates: tuple[CandidateModel, ...]


def select_model(
    samples: Samples,
    trend: Trend | None,
    mean: float | None,
    tests: MatchedTests,
    feedback: Feedback,
) -> SelectedModel:
    """The model for `samples`, which are already transformed. A `trend` of None is left open."""
    own, quiet = measured(samples), silent(feedback)
    fits = likelihood_fits(own, trend, mean, Stage(feedback, 0, 0.8, quiet=True))
    design, lengths = Design(samples, fits[0].trend or "constant", quiet, mean), sample_lengths(own)
    origins, models = [Origin.LIKELIHOOD] * len(fits), [fit.model for fit in fits]
    priors = [max(fit.weight / fits[0].weight, _LEAST_PRIOR) for fit in fits]
    # Down a borehole the closest pairs tell the vertical range and the nugget, as the map needs.
    needs_thinning = tests.has_gaps and not lengths.vertical
    if needs_thinning and (across_gaps := _fit_to_thinned(own, design, tests.gap, quiet)):
        origins.append(Origin.THINNED)
        models.append(across_gaps)
        priors.append(_PRIOR_OF_THINNED)

    estimates = [cross_validated(samples, model, design, tests, quiet).estimate for model in models]
    errors = (samples.values[tests.rows] - np.array(estimates))[:, tests.is_decisive]
    weights = stacking_weights(errors, np.array(priors), tests.independent_tests).tolist()
    rmses = np.sqrt(np.nanmean(errors**2, axis=1)).tolist()
    # Values that are noise by both the AIC and cross-validation get a flat map, and no bumps.
    if not models[0].structures and np.argmin(rmses) == 0 and len(own) >= FEWEST_TO_TEST:
        weights = [1.0] + [0.0] * (len(models) - 1)
    candidates = tuple(map(CandidateModel, origins, models, rmses, weights))
    return SelectedModel(simplified(models, weights, lengths), design.trend, candidates)


def likelihood_fits(
    samples: Samples, trend: Trend | None, mean: float | None, feedback: Feedback
) -> list[Candidate]:
    """The automatic structures, from the likeliest. The search for offsets shares these fits."""
    return samples.layout.once(
        (prior_key(samples), samples.link, samples.curves, trend, mean),
        lambda: fit_candidates(samples, trend, mean, STRUCTURES, "automatic", feedback),
    )


def with_hidden_nugget(
    selected: SelectedModel, scores: Samples, tests: MatchedTests, feedback: Feedback
) -> SelectedModel:
    """The model, with the variation that the errors of counted `scores` could hide.

    The likeliest variance of small counts' true rates is often near 0, and far below its posterior
    mean. Tests with the variances v tell it only to within √(2 / Σ v⁻²).
    """
    design = Design(scores, selected.trend, silent(feedback))
    variance = cross_validated(scores, selected.model, design, tests, silent(feedback)).variance
    # What exact values would leave unknown as well is the calibration's concern.
    exact = np.nanmean(variance - scores.error_variance[tests.rows])
    noisy, sharp = np.sqrt([2 / np.nansum(variance**-2.0), 2 * exact**2 / len(variance)])
    hidden = rounded(_HIDDEN_SHARE * max(float(noisy - sharp), 0.0), 3)
    return replace(selected, model=selected.model.with_added_nugget(hidden))


def cross_validated(
    samples: Samples, model: VariogramModel, design: Design, tests: MatchedTests, feedback: Feedback
) -> Solution:
    """The model's estimates and variances (m,) for the withheld samples."""
    solvable = stabilised(samples, model, design, feedback)
    return tests.kriging.solve(samples, solvable, design, feedback)


def _fit_to_thinned(
    samples: Samples, design: Design, gap: float, feedback: Feedback
) -> VariogramModel | None:
    """An exponential model at the scale of the map's gaps; None if too few samples are left.

    The likelihood of all samples is ruled by their closest pairs, which lie along the tracks or
    within the clusters. Thinned to the size of the gaps, their pairs point every way.
    """
    layout = samples.layout
    rows = layout.order[thinned(layout.points[layout.order], _THINNED_SPACING * gap)]
    if len(rows) < _FEWEST_THINNED + samples.drift.shape[1]:
        return None
    sparse = samples.subset(rows)
    try:
        design = Design(sparse, design.trend, feedback, design.mean)
    except VariokrigeError:
        # The thinned samples no longer tell a drift's coefficient.
        return None
    if not varies(sparse, design):
        return None
    fits = fit_candidates(sparse, design.trend, design.mean, [EXPONENTIAL], "automatic", feedback)
    return fits[0].model
