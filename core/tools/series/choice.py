"""The automatic model of a series: its structures, and the transform under which to krige it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, cast

import numpy as np

from ...automatic.curves import CURVE_GAIN
from ...base.feedback import Feedback, Stage, advance, silent
from ...base.messages import VariokrigeError
from ...covariance.model import Term
from ...covariance.space_time import SpaceTimeModel, parse_space_time_template
from ...covariance.structure import rounded_structure
from ...data.drift_terms import DriftCurves, free_drifts
from ...data.samples import Samples
from ...data.series import Series
from ...fitting.curves import fit_curves
from ...fitting.likelihood import fit_likelihood
from ...fitting.maximise import Optimum, SearchSettings, maximise_likelihood
from ...fitting.result import Fit
from ...fitting.unknowns import AnisotropyChoice
from ...kriging.engine import KrigingOptions
from ...kriging.ensemble import Ensemble, Member
from ...links.amounts import (
    FLOOR,
    curved_links,
    evidence_near_zero,
    floor_probability,
    log_slopes,
    skew_evidence,
)
from ...validation.scores import score
from ...variography.lags import has_directions
from .calibration import SeriesCalibration, cross_validate_windows
from .engine import SeriesEngine, prepare_series, scores_of
from .explanation import explain_fit
from .likelihood import BlockLikelihood, Blocks, SpaceTimeUnknowns
from .model import SeriesMean
from .solver import unstable_error
from .windows import VISITS_IN_A_GAP

# The stable family runs from rough to smooth, so one fit does what several families would.
NETWORK = (
    "nugget + space(nugget + stable) + time(stable) + space(stable) * time(stable)"
    " + space(nugget) * time(stable)"
)
ONE_STATION = "nugget + time(stable) + time(stable)"
CHANGING_SLOPES = " + slope(stable)"
FEWEST_OBSERVATIONS = 8
_FEWEST_FOR_DIRECTIONS = 20
_FEWEST_FOR_CURVES = 10
_DIGITS = 3
_SEARCH = SearchSettings(tolerance=0.02, max_evaluations=80, memory=30)
_WINDOWS_TO_COMPARE = 24
# The gain in deviance that a richer model needs. Blocks overlap, so chance gives more than usual.
_CLEAR_GAIN = 15.0
# What the lasting effect must gain by a range of its own, for each block that counts it.
_GAIN_FOR_A_RANGE = 6.0
# A transform must gain this much more for each observation. Skew in time alone gains less.
_GAIN_AN_OBSERVATION = 0.02
# The logarithm must gain this much more again, since the square root has safer means.
_PRICE_OF_THE_LOGARITHM = 0.1
# A term below this share of the variance is one that the fit has switched off.
_NEGLIGIBLE = 2e-5


@dataclass(frozen=True)
class _Form:
    """The `structures` to fit to the `samples`, and how. With `one_range`, space has only one."""

    samples: Samples
    blocks: Blocks
    options: KrigingOptions
    structures: str
    is_penalised: bool
    one_range: bool
    is_anisotropic: bool


@dataclass(frozen=True)
class _Fitted:
    """The `optimum` of a `form`, for values of that `variance` about their mean."""

    form: _Form
    optimum: Optimum
    variance: float

    def again(self, feedback: Feedback, **changes: Any) -> _Fitted:
        """The fit of a form with these `changes`, searched from this one."""
        return _fit(replace(self.form, **changes), feedback, self)

    def gain_over(self, other: _Fitted) -> float:
        return other.optimum.deviance - self.optimum.deviance

    def model(self) -> SpaceTimeModel:
        """The model with few digits, and without the terms that the fit has switched off."""

        def short(term: Term) -> Term:
            return tuple(rounded_structure(structure, _DIGITS) for structure in term)

        # The noise stays, since it keeps the equations of a smooth model stable.
        return SpaceTimeModel.of(
            replace(each, space=short(each.space), time=short(each.time))
            for each in cast(SpaceTimeModel, self.optimum.model).products
            if each.is_noise or each.sill > _NEGLIGIBLE * self.variance
        )


def fit_series(
    samples: Samples,
    options: KrigingOptions,
    feedback: Feedback,
    chooses_transform: bool = True,
    structures: str = "",
    anisotropy: AnisotropyChoice = "automatic",
    keeps_slopes: bool = False,
) -> tuple[Fit, Ensemble | None]:
    """Fits the `structures`, in the notation, or else the automatic model with its ensemble.

    The fit has an AIC if the series is short enough for the exact likelihood.
    The `samples` are in the data's units. With `keeps_slopes`, a drift is one line for all times.
    """
    series = Series(samples)
    _require_enough(series)
    is_network, blocks, is_automatic = series.station_count > 1, Blocks(series), not structures
    chooses_transform &= is_automatic and options.mean is None and samples.values.min() >= 0
    may_vary = bool(free_drifts(samples.drift_terms)) and not keeps_slopes
    plain, quiet = Stage(feedback, 0, 0.6 if chooses_transform else 1.0), silent(feedback)

    def better(best: _Fitted, least_gain: float, progress: float, **changes: Any) -> _Fitted:
        richer = best.again(Stage(plain, progress, progress + 0.2), **changes)
        return richer if richer.gain_over(best) > least_gain else best

    # One spatial range is tried first: it is enough for most networks, and maps faster.
    text = structures or (NETWORK if is_network else ONE_STATION)
    form = _Form(samples, blocks, options, text, is_automatic, is_automatic, anisotropy == "fit")
    best = _fit(form, Stage(plain, 0, 0.4))
    if is_automatic and is_network:
        if may_vary:
            best = better(best, _CLEAR_GAIN, 0.4, structures=text + CHANGING_SLOPES)
        visits = sum(len(np.unique(series.station[each.rows])) for each in blocks.groups)
        best = better(best, _GAIN_FOR_A_RANGE * visits / series.station_count, 0.6, one_range=False)
    can_tell = has_directions(samples) and series.station_count >= _FEWEST_FOR_DIRECTIONS
    if anisotropy == "automatic" and can_tell and best.model().structures:
        best = better(best, 2 * _CLEAR_GAIN, 0.8, is_anisotropic=True)

    aic = best.optimum.aic if len(blocks.groups) == 1 else None
    model, ensemble = cast(SpaceTimeModel, best.optimum.model), None
    if is_automatic:
        model = best.model()
        member = _for_amounts(best, Stage(feedback, 0.6, 1)) if chooses_transform else None
        member = member or Member(model, options.trend)
        own = member.options_for(samples, options)
        if may_vary and (curves := _lasting_curves(samples, own, quiet)):
            curved = _fit(replace(best.form, options=replace(own, curves=curves)), quiet)
            member = replace(member, model=curved.model(), curves=curves)
        ensemble = Ensemble((member,), uses_neighbours=True)
    coefficients = prepare_series(samples, model, options, quiet).coefficients
    return Fit(model, (), explain_fit(ensemble), None, aic, options.trend, coefficients), ensemble


def _fit(form: _Form, feedback: Feedback, near: _Fitted | None = None) -> _Fitted:
    """The likeliest model of that `form`, searched from any fit `near` it."""
    options = form.options
    scores = scores_of(form.samples.changed(curves=options.curves), options.transform)
    likelihood = BlockLikelihood(form.blocks, SeriesMean(scores, options, silent(feedback)))
    variance = likelihood.residual_variance
    if variance <= 1e-18 * np.mean(scores.samples.values**2):
        raise VariokrigeError(
            "The values do not vary about their mean, so no model can be fitted. Check the "
            "value field."
        )
    template = parse_space_time_template(form.structures)
    unknowns = SpaceTimeUnknowns(template, scores, form.one_range, form.is_anisotropic)
    start = unknowns.start_near(
        near.optimum if near else None, variance, variance / near.variance if near else 1.0
    )
    search = replace(_SEARCH, is_penalised=form.is_penalised)
    best = maximise_likelihood(likelihood, unknowns, search, feedback, start)
    if math.isinf(best.deviance):
        raise unstable_error()
    advance(feedback, 1)
    return _Fitted(form, best, variance)


def _lasting_curves(
    samples: Samples, options: KrigingOptions, feedback: Feedback
) -> DriftCurves | None:
    """How the stations' means bend with drifts that do not change; None unless they clearly do."""
    scores = scores_of(samples, options.transform)
    if scores.station_count < _FEWEST_FOR_CURVES or scores.changing_drifts():
        return None
    means = scores.station_means()
    try:
        straight = fit_likelihood(means, trend=options.trend, feedback=feedback)
        lines, curves = fit_curves(means, straight.model, options.trend, feedback)
    except VariokrigeError:
        # The means alone do not tell the terms of the mean.
        return None
    return curves.curves if lines.deviance - curves.deviance > CURVE_GAIN else None


def _require_enough(series: Series) -> None:
    if len(series.sampled_times) < 2:
        raise VariokrigeError(
            "All samples have the same time, so nothing can be learnt about time. Check the time "
            "field, or use Kriging without one."
        )
    if len(series) < FEWEST_OBSERVATIONS:
        raise VariokrigeError(
            "A fit over time needs at least {needed} observations, and there {count:is|are} "
            "{count}. Add samples, or give a model.",
            needed=FEWEST_OBSERVATIONS,
            count=len(series),
        )


def _for_amounts(plain: _Fitted, feedback: Feedback) -> Member | None:
    """The member for values that cannot be negative; None if nothing says that they cannot."""
    samples, options, rows = plain.form.samples, plain.form.options, plain.form.blocks.rows
    members, gains = [Member(plain.model(), options.trend, link=FLOOR)], []
    links, quiet = curved_links(samples.values), silent(feedback)
    transforms = [link.fitted_to(samples) for link in links]
    for index, (link, transform) in enumerate(zip(links, transforms)):
        stage = Stage(feedback, index / 2, (index + 1) / 2)
        fit = plain.again(stage, options=replace(options, transform=transform))
        members.append(Member(fit.model(), options.trend, link=link))
        if samples.counts:
            # Chance hides the shape of the true rates, and the square root evens out their errors.
            return members[-1]
        jacobian = 2 * log_slopes(transform, samples.values)[rows].sum()
        price = _GAIN_AN_OBSERVATION + _PRICE_OF_THE_LOGARITHM * (link.kind == "logarithm")
        gains.append(fit.gain_over(plain) + jacobian - price * len(rows))

    options = KrigingOptions(options.trend, season=options.season)
    floored = _tested(samples, options, members[0], quiet)
    found, level = cast(SeriesCalibration, floored.calibration).tests, floored.solver.mean.level
    estimate, variance = found.without_gap.estimate + level, found.without_gap.variance
    evidence = evidence_near_zero(samples.values[found.rows], estimate, variance)
    if floor_probability(evidence + skew_evidence(samples.values, transforms, max(gains))) < 0.5:
        return None
    if max(gains) <= _CLEAR_GAIN:
        return members[0]
    # A heap of zeros misleads the likelihood, so withheld observations have the last word.
    engines = [floored, *(_tested(samples, options, member, quiet) for member in members[1:])]
    crps = np.array([sum(score(*each).crps for each in engine.tested()) for engine in engines])
    # The likeliest transform stays unless another wins by more than chance would.
    crps[1 + np.argmax(gains)] /= 1 + (VISITS_IN_A_GAP / len(found.rows)) ** 0.5
    return members[int(np.nanargmin(crps))]


def _tested(
    samples: Samples, options: KrigingOptions, member: Member, feedback: Feedback
) -> SeriesEngine:
    """The `member`'s engine, calibrated on a few windows."""
    model = cast(SpaceTimeModel, member.model)
    engine = prepare_series(samples, model, member.options_for(samples, options), feedback)
    found = cross_validate_windows(engine.solver, feedback, _WINDOWS_TO_COMPARE)
    return replace(engine, calibration=SeriesCalibration(engine.solver, found, True, False))
