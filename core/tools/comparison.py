"""Ranking methods by their errors on the same tests, and telling which differences are chance.

Each method learns from what a round lets it see, and predicts. See "Comparing methods" in
docs/methods.md.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, cast, get_args

import numpy as np

from ..automatic.choice import Choice, choose
from ..automatic.curves import DriftShape
from ..base.arrays import Array, Flags
from ..base.feedback import Feedback, Stage
from ..base.messages import VariokrigeError
from ..data.gaps import map_gaps
from ..data.samples import Samples
from ..fitting.automatic import averaged_fit, fit_candidates
from ..fitting.likelihood import fit_without_variance
from ..kriging.engine import KrigingOptions
from ..kriging.ensemble import Ensemble, Member
from ..kriging.prediction import Prediction, back_transformed, selected
from ..kriging.system import Solution
from ..links.transforms import Transform
from ..mean.curves import curve_count
from ..mean.design import Design, Trend, least_squares_rows
from ..validation.buffers import matched_buffers
from ..validation.calibrated import build_kriging
from ..validation.cross import predict_rounds
from ..validation.scores import Scores, error_scores, margin_of_chance, score
from ..validation.splitters import Round
from ..validation.withheld import predict_withheld
from .censored import with_likeliest_values
from .deterministic import DETERMINISTIC_METHODS, DeterministicMethod, Interpolator

TextbookKriging = Literal[
    "simple kriging", "ordinary kriging", "universal kriging", "external drift kriging"
]
Automatic = Literal["automatic", "automatic with straight drifts"]
Method = Literal[DeterministicMethod, "regression", TextbookKriging, Automatic]

_POWERS = (0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 6.0)
_TESTS_OF_A_POWER = 400
# Those that a careful user would try for a textbook kriging, each without a handicap.
_STRUCTURES = ("nugget + exponential", "nugget + spherical")

# Roughly how long each takes, for the progress bar.
_EFFORT = {
    "automatic": 30.0,
    "automatic with straight drifts": 20.0,
    "thiessen": 0.1,
    "spline": 1.0,
    "regression": 0.1,
}
_USUAL_EFFORT = 5.0


@dataclass(frozen=True)
class Standing:
    """A `method`'s `scores`. Those of its stated error are NaN if it has none.

    `excess` is its mean squared error less the best method's, and `margin` half the width of the
    95% interval of that. Both are in the values' unit squared.
    """

    method: Method
    scores: Scores
    excess: float
    margin: float

    @property
    def is_within_chance(self) -> bool:
        """Whether it could be as good as the best method, for all that these tests show."""
        return self.excess <= self.margin

    @property
    def rmse_interval(self) -> tuple[float, float]:
        """The RMSE at either end of the interval, if the best method's stays as it is."""
        squared = self.scores.rmse**2
        return max(squared - self.margin, 0) ** 0.5, (squared + self.margin) ** 0.5


def compare_methods(
    samples: Samples,
    tested: Samples,
    rounds: Sequence[Round],
    assumed: Assumptions,
    feedback: Feedback,
) -> list[Standing]:
    """The standings from the lowest RMSE, on those of the `tested` that every method estimates."""
    methods, tested = methods_for(samples, assumed), tested.as_read()
    ends = np.cumsum([0, *(_EFFORT.get(method, _USUAL_EFFORT) for method in methods)])
    results: dict[Method, Prediction | Array] = {}
    for method, start, end in zip(methods, ends / ends[-1], ends[1:] / ends[-1]):
        try:
            results[method] = _in_all_rounds(
                method, len(tested), rounds, assumed, Stage(feedback, start, end, quiet=True)
            )
        except VariokrigeError as error:
            feedback.warning(
                '"{method}" is left out: {problem}', method=method, problem=error.message
            )
    estimates = {
        method: result.estimate if isinstance(result, Prediction) else result
        for method, result in results.items()
    }
    is_common = _common_tests(list(estimates.values()), feedback)
    rows, observed = np.flatnonzero(is_common), tested.values[is_common]
    squares = {
        method: np.where(is_common, (tested.values - each) ** 2, np.nan)
        for method, each in estimates.items()
    }
    ranked, standings = sorted(squares, key=lambda method: squares[method][rows].mean()), []
    for method in ranked:
        if isinstance(result := results[method], Prediction):
            scores = score(observed, selected(result, rows))
        else:
            scores = Scores(*error_scores(observed - result[rows]), math.nan, math.nan, math.nan)
        excess = squares[method] - squares[ranked[0]]
        standings.append(
            Standing(method, scores, float(excess[rows].mean()), margin_of_chance(excess, tested))
        )
    return standings


def _in_all_rounds(
    method: Method, count: int, rounds: Sequence[Round], assumed: Assumptions, feedback: Feedback
) -> Prediction | Array:
    if method not in DETERMINISTIC_METHODS:
        predict = partial(predict_round, method, assumed)
        return predict_rounds(count, rounds, predict, feedback)
    estimates = np.full(count, np.nan)
    for each in rounds:
        estimates[each.rows] = interpolate_round(cast(DeterministicMethod, method), each, feedback)
    return estimates


def _common_tests(estimates: list[Array], feedback: Feedback) -> Flags:
    is_common = np.asarray(np.isfinite(estimates).all(axis=0))
    if not is_common.any():
        raise VariokrigeError("No sample could be estimated by every method. Add samples.")
    if not is_common.all():
        feedback.warning(
            "{count} {count:sample|samples} could not be estimated by every method, and "
            "{count:is|are} left out of all scores.",
            count=int((~is_common).sum()),
        )
    return is_common


@dataclass(frozen=True)
class Assumptions:
    """What the user has said of the mean. `trend` and `transform` are None where left open."""

    options: KrigingOptions
    trend: Trend | None
    transform: Transform | None
    shape: DriftShape = "automatic"


def methods_for(samples: Samples, assumed: Assumptions) -> list[Method]:
    """Those that have a meaning for these samples."""
    methods: list[Method] = [*DETERMINISTIC_METHODS, "ordinary kriging", "universal kriging"]
    if assumed.options.mean is not None:
        methods.append("simple kriging")
    if samples.drift_names:
        methods += ["regression", "external drift kriging"]
    methods.append("automatic")
    if curve_count(samples) and assumed.shape != "straight":
        methods.append("automatic with straight drifts")
    return methods


def predict_round(
    method: Method, assumed: Assumptions, round_: Round, feedback: Feedback
) -> Prediction:
    """The prediction of the tested samples, by a method that states its error."""
    if method == "regression":
        return _regressed(round_, assumed.options, feedback)
    is_automatic = is_automatic_run(method)
    given, options = as_used_by(method, round_.given), options_for(method, assumed)
    if is_automatic:
        choice = automatic_choice(method, round_.seen, assumed, feedback)
        ensemble = choice.ensemble
        # The one negative value may be among those withheld.
        if not ensemble.takes(given):
            ensemble = Ensemble((Member(choice.plain.model, choice.plain.trend or "constant"),))
    else:
        ensemble = Ensemble((textbook_member(method, round_.seen, assumed, feedback),))
    kriging = build_kriging(given, ensemble, options, is_automatic, feedback)
    tested = as_used_by(method, round_.tested)
    return predict_withheld(kriging, replace(round_, tested=tested), feedback)


def as_used_by(method: Method, samples: Samples) -> Samples:
    """The samples without any drift that a kriging of that kind does not use."""
    return samples if uses_drift(method) else samples.without_drift()


def is_automatic_run(method: Method) -> bool:
    """Whether the method is the automatic run, with any shape of the drifts."""
    return method in get_args(Automatic)


def uses_drift(method: Method) -> bool:
    """Whether the method takes the drift."""
    return method in ("regression", "external drift kriging") or is_automatic_run(method)


def options_for(method: Method, assumed: Assumptions) -> KrigingOptions:
    """The options of a kriging of that kind."""
    trend: Trend = "constant"
    if method == "universal kriging":
        trend = "quadratic" if assumed.trend == "quadratic" else "linear"
    elif method == "external drift kriging":
        trend = assumed.trend or "constant"
    mean = assumed.options.mean if method == "simple kriging" or is_automatic_run(method) else None
    # A repeated measurement does not share the nugget of the one that was kept.
    return replace(assumed.options, trend=trend, mean=mean, filter_nugget=True)


def automatic_choice(
    method: Method, samples: Samples, assumed: Assumptions, feedback: Feedback
) -> Choice:
    """The automatic run's choice for these samples."""
    options, shape = assumed.options, assumed.shape if method == "automatic" else "straight"
    return choose(
        samples, assumed.trend, options.mean, assumed.transform, feedback, options.bounds, shape
    )


def textbook_member(
    method: Method, samples: Samples, assumed: Assumptions, feedback: Feedback
) -> Member:
    """One stationary model for a kriging of that kind, by restricted likelihood."""
    options = options_for(method, assumed)
    scores = options.transform.apply(as_used_by(method, samples))
    fit = fit_without_variance(scores, options.trend, options.mean, feedback)
    if fit:
        return Member(fit.model, options.trend)
    fits = fit_candidates(scores, options.trend, options.mean, _STRUCTURES, "none", feedback)
    return Member(averaged_fit(scores, fits).model, options.trend)


def tuned_power(samples: Samples, feedback: Feedback) -> float:
    """The power of inverse distance with the least squared error at the map's distances."""
    tests = matched_buffers(samples, map_gaps(samples), _TESTS_OF_A_POWER)

    def squared_error(power: float) -> float:
        estimates = Interpolator(samples, "inverse distance", power).withheld(tests, feedback)
        return float(np.sum((estimates - samples.values[tests.rows]) ** 2))

    return min(_POWERS, key=squared_error)


def interpolate_round(method: DeterministicMethod, round_: Round, feedback: Feedback) -> Array:
    """The estimates (m,) of the tested samples, by a method that states no error."""
    power = 2.0
    if method == "inverse distance":
        power = tuned_power(with_likeliest_values(round_.seen), feedback)
    interpolator = Interpolator(with_likeliest_values(round_.given), method, power)
    if round_.buffers is None:
        return interpolator.predict(round_.tested.coordinates, feedback)
    return interpolator.withheld(round_.buffers, feedback)


def _regressed(round_: Round, options: KrigingOptions, feedback: Feedback) -> Prediction:
    """Least squares on the drift. With the leverage h, the variance is s² (1 + h)."""
    scores = options.transform.apply(round_.seen)
    design, layout = Design(scores, "constant", feedback), scores.layout
    columns = design.columns(layout.points, scores.drift)
    inverse = np.linalg.pinv(least_squares_rows(design, columns))
    coefficients = inverse[:, : len(scores)] @ scores.values
    freedom = max(len(scores) - np.einsum("nt,tn", columns, inverse[:, : len(scores)]), 1)
    scatter = np.sum((scores.values - columns @ coefficients) ** 2) / freedom
    tested = design.columns(layout.frame.embed(round_.tested.coordinates), round_.tested.drift)
    leverage = np.einsum("mt,tu,mu->m", tested, inverse @ inverse.T, tested)
    solution = Solution(
        tested @ coefficients,
        scatter * (1 + leverage),
        -scatter * leverage,
        np.zeros(len(tested), bool),
    )
    return back_transformed(solution, options.back_transform)
