"""Choosing the ensemble: a model for each transform of the values, and the members' weights."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback, Stage, silent
from ..base.messages import VariokrigeError
from ..covariance.model import VariogramModel
from ..data.barriers import is_on_edge, measured
from ..data.outliers import without_strays
from ..data.samples import Samples
from ..fitting.likelihood import described_fit, fit_without_variance, tell_of_no_structure
from ..fitting.result import Fit
from ..kriging.engine import KrigingOptions
from ..kriging.ensemble import Ensemble, Member
from ..kriging.search import Search
from ..kriging.zeros import before_the_cut
from ..links.amounts import FLOOR, AmountLink
from ..links.bounds import Bounds
from ..links.hermite import normal_mean
from ..links.transforms import Transform
from ..mean.curves import curve_count
from ..mean.design import Design, Trend
from ..validation.matched import MatchedTests, matched_tests
from ..validation.stacking import stacking_weights
from .amounts import Amounts, judge_amounts
from .candidates import CandidateModel, cross_validated, select_model, with_hidden_nugget
from .curves import DriftShape, with_curves
from .explanation import explain

# Each member costs a whole kriging, and more samples than this can tell the best transform.
_MOST_SAMPLES_TO_AVERAGE = 10_000
# Past this many samples, transforms are blended only if that lowers the RMSE by this share.
_MOST_SAMPLES_TO_BLEND_FREELY = 2500
_LEAST_GAIN_OF_A_BLEND = 0.005


@dataclass(frozen=True)
class Choice:
    """The automatic run's findings.

    `plain` is one stationary model of the values under the run's own transform: the one to quote.
    `candidates` are the candidates for it. `ensemble` is what the map is made with.
    """

    plain: Fit
    ensemble: Ensemble
    candidates: tuple[CandidateModel, ...] = ()


def trend_for_search(trend: Trend | None, search: Search) -> Trend | None:
    """The `trend` to choose under, which is not left open if the resolved `search` is Nearest.

    Its local mean follows any trend, while local slopes would run wild across a gap.
    """
    return trend or ("constant" if search.method == "nearest" else None)


def choose(
    samples: Samples,
    trend: Trend | None,
    mean: float | None,
    transform: Transform | None,
    feedback: Feedback,
    bounds: Bounds | None = None,
    shape: DriftShape = "straight",
) -> Choice:
    """The automatic choice for `samples` in the data's units. What is None is left to it.

    Values that do not vary get a model of 0. Stray samples take no part.
    """
    non_strays = without_strays(samples)
    scores = (transform or Transform()).apply(non_strays)
    if exact := fit_without_variance(scores, trend, mean, feedback):
        return Choice(exact, Ensemble((Member(exact.model, exact.trend or "constant"),)))
    if not np.ptp(measured(scores).values) and np.ptp(scores.values):
        raise VariokrigeError(
            "All samples have one value, and the outline has another, so no model can be fitted. "
            "Check the value field, or give a model."
        )
    tests = matched_tests(non_strays, feedback)
    amounts = Amounts()
    if transform is None and mean is None:
        amounts = judge_amounts(non_strays, trend or "constant", tests, feedback)
    may_bend = shape != "straight" and curve_count(non_strays) > 0
    options = KrigingOptions(
        mean=mean, transform=transform or Transform(), bounds=bounds or Bounds()
    )
    stack = _Stack(non_strays, options, tests, silent(feedback))
    # On a domain's outline the field meets 0, and does not go beyond.
    has_zeros = bool(samples.values[is_on_edge(samples)].all() and not samples.values.all())
    # A count of 0 is chance, and says of no place that its rate is 0.
    has_zeros &= not samples.counts
    links = [replace(link, cuts_at_zero=has_zeros) for link in amounts.links]
    if len(non_strays) > _MOST_SAMPLES_TO_BLEND_FREELY and amounts.rough_models:
        links = stack.earning_their_time(links, amounts.rough_models, trend or "constant")
    shares = np.linspace(0.1, 1, len(links) + 2 + may_bend).tolist()
    plain = select_model(scores, trend, mean, tests, Stage(feedback, shares[0], shares[1]))
    members = []
    for index, link in enumerate(links, 1):
        selected, stage = plain, Stage(feedback, shares[index], shares[index + 1])
        transformed = link.fitted_to(non_strays).apply(non_strays)
        if link.kind != FLOOR.kind:
            selected = select_model(transformed, trend, None, tests, stage)
        if samples.counts:
            selected = with_hidden_nugget(selected, transformed, tests, stage)
        # Without a trend or drift there is no mean to temper, so the model file need not say so.
        has_slopes = bool(samples.drift_names) or may_bend or selected.trend != "constant"
        stored = replace(link, is_tempered=link.is_tempered and has_slopes)
        members.append(Member(selected.model, selected.trend, link=stored))
    members = members or [Member(plain.model, plain.trend)]
    members = stack.weighted(members)
    if may_bend:
        stage = Stage(feedback, shares[-2], 1)
        candidates = with_curves(members, non_strays, options, shape == "curved", tests, stage)
        members = stack.weighted(candidates) if len(candidates) > len(members) else candidates
    ensemble = Ensemble(tuple(members))
    # Only a trend or drift takes the estimates far enough from the samples for the floor to matter.
    if 0 < amounts.probability < 1 and (samples.drift_names or plain.trend != "constant"):
        without_floor = [Member(plain.model, plain.trend, 0.0)] if amounts.links else []
        ensemble = Ensemble((*members, *without_floor), amounts.probability)
    heaviest, quiet = ensemble.members[0], silent(feedback)
    if not heaviest.curves:
        own_scores = heaviest.options_for(non_strays, options).scores(non_strays)
        design = Design(scores, heaviest.trend, quiet, mean)
        tell_of_no_structure(own_scores, heaviest.model, design, feedback)
    reason = explain(ensemble, plain.candidates, tests)
    fit = described_fit(scores, plain.model, Design(scores, plain.trend, quiet, mean), reason)
    return Choice(fit, ensemble, plain.candidates)


class _Stack:
    """Weighs members of a run with these `options`, by their errors in the `tests`."""

    def __init__(
        self, samples: Samples, options: KrigingOptions, tests: MatchedTests, feedback: Feedback
    ) -> None:
        self._samples, self._options, self._tests, self._feedback = (
            samples,
            options,
            tests,
            feedback,
        )
        self._errors = functools.cache(self._errors_of)

    def weighted(self, members: Sequence[Member]) -> list[Member]:
        """Those that earn a weight, of two decimals, from the heaviest. They bring prior ones."""
        if len(members) == 1:
            return list(members)
        errors = np.array([self._errors(replace(member, weight=1.0)) for member in members])
        weights = stacking_weights(
            errors, np.array([member.weight for member in members]), self._tests.independent_tests
        )
        count = 1 if len(self._samples) > _MOST_SAMPLES_TO_AVERAGE else np.count_nonzero(weights)
        kept = np.argsort(-weights, kind="stable")[:count]
        weights = np.round(weights[kept] / weights[kept].sum(), 2)
        weights[0] = round(1 - weights[1:].sum(), 2)
        return [replace(members[row], weight=share) for row, share in zip(kept, weights.tolist())]

    def earning_their_time(
        self, links: Sequence[AmountLink], models: Sequence[VariogramModel], trend: Trend
    ) -> list[AmountLink]:
        """The `links` that are worth a full fit and a kriging, going by their rough `models`."""
        rough = [Member(model, trend, link=link) for link, model in zip(links, models)]
        blend = self.weighted(rough)
        errors = np.array([self._errors(replace(member, weight=1.0)) for member in blend])
        together = np.nanmean(([member.weight for member in blend] @ errors) ** 2) ** 0.5
        alone = np.nanmean(errors**2, axis=1) ** 0.5
        if together > (1 - _LEAST_GAIN_OF_A_BLEND) * alone.min():
            blend = [blend[alone.argmin()]]
        return [member.link for member in blend if member.link]

    def _errors_of(self, member: Member) -> Array:
        """The errors of the member's back-transformed estimates in the decisive tests."""
        samples, tests = self._samples, self._tests
        options = member.options_for(samples, self._options)
        scores = options.scores(samples)
        design = Design(scores, member.trend, self._feedback)
        solution = cross_validated(scores, member.model, design, tests, self._feedback)
        solution = before_the_cut(solution, options.transform)
        smoothing = (solution.variance + 2 * solution.lagrange).clip(0)
        estimate = normal_mean(options.back_transform.backward, solution.estimate, smoothing)
        # The curves' parameters were fitted to these very samples.
        optimism = member.curves.parameter_count / len(samples) if member.curves else 0.0
        errors = (samples.values[tests.rows] - estimate) * math.sqrt(1 + optimism)
        return np.asarray(errors[tests.is_decisive])
