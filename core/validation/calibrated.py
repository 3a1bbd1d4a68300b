"""A kriging whose variance matches the errors that it makes at withheld samples."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..base.arrays import Array, Rows
from ..base.feedback import Feedback, silent
from ..data.barriers import is_on_edge
from ..data.gaps import map_gaps
from ..data.outliers import stray_samples, without_strays
from ..data.samples import Samples
from ..kriging.averaging import Average
from ..kriging.doubt import Doubt
from ..kriging.engine import KrigingEngine, KrigingOptions, prepare_kriging
from ..kriging.ensemble import Ensemble
from ..kriging.kriging import Kriging, PrepareEngine
from ..kriging.prediction import Prediction, back_transformed
from ..kriging.system import Solution
from ..kriging.zeros import before_the_cut, trace_for, wet_share
from ..mean.design import Design
from .calibration import Calibration, calibrate
from .matched import MatchedTests, matched_tests
from .splitters import enough_folds
from .withheld import scores_at

# Fitting to n samples makes their errors look smaller than new ones, by about 1 + this / n.
OPTIMISM = 4.0
FEWEST_TO_CALIBRATE = 5
# The variance of offsets is itself estimated, so they err by about this multiple of their draws'.
_DOUBT_OF_OFFSETS = 1.7
# A map gets tests of its own if its gaps differ from those of the samples' hull by this factor.
_OTHER_GAPS = 1.5


def build_kriging(
    samples: Samples,
    ensemble: Ensemble,
    options: KrigingOptions,
    is_calibrated: bool,
    feedback: Feedback,
    prepare_engine: PrepareEngine = prepare_kriging,
) -> Kriging:
    """`Kriging.of`, calibrated if `is_calibrated` and the samples allow it."""
    if not is_calibrated:
        # Doubt about a floor shows only in a calibrated variance.
        ensemble = replace(ensemble, members=tuple(ensemble.weighted), floor=None)
    kriging = Kriging.of(samples, ensemble, options, feedback, prepare_engine)
    if is_calibrated:
        kriging.calibrations = calibrations_for(kriging, feedback)
    if kriging.calibrations:
        dry_share = 1 - wet_share(kriging.engine.options.transform)
        kriging.doubt = Doubt.of(without_strays(samples), dry_share)
        is_cut = any(wet_share(each.options.transform) < 1 for each in kriging.engines)
        if is_cut and isinstance(kriging.link, Average) and not kriging.link.floor:
            tested, predictions = withheld_predictions(kriging, feedback)
            chances = kriging.combined_at_samples(tested, predictions).exceedance(0.0)
            trace = trace_for(chances[chances >= 0], tested.values[chances >= 0] > 0)
            kriging.link = replace(kriging.link, trace=trace)
    return kriging


def calibrations_for(kriging: Kriging, feedback: Feedback) -> list[Calibration]:
    """One for each of its link's weights; none if the samples cannot tell. Strays have no say."""
    if not (solutions := withheld_solutions(kriging, feedback)):
        return []
    samples = without_strays(kriging.samples)
    tests = matched_tests(samples, feedback)
    scores = [_scores(engine) for engine in kriging.engines]
    is_fitted, calibrations = kriging.ensemble.is_fitted, []
    all_misses = kriging.link.misses(kriging.engines, scores, solutions, samples.values, tests.rows)
    for engine, misses in zip(kriging.engines, all_misses):
        optimism = OPTIMISM + (
            engine.options.curves.parameter_count if engine.options.curves else 0
        )
        inflation = 1 + optimism / len(samples) if is_fitted else 1.0
        calibration = calibrate(tests, misses, inflation)
        if is_fitted and math.isfinite(calibration.freedom):
            freedom = min(calibration.freedom, max(len(samples) - engine.design.free_size - 2, 3))
            calibration = replace(calibration, freedom=freedom)
        if creases := samples.creases:
            typical = float(np.nanmean(misses.errors**2))
            least = partial(creases.least_variance, typical, samples.layout.frame)
            calibration = replace(calibration, least_variance=least)
        deviations = engine.system.score_deviations
        if samples.readings and samples.readings.are_levelled and deviations is not None:
            # Tests cannot see an error of the level, which all their neighbours share.
            doubt = _DOUBT_OF_OFFSETS * float(np.median((deviations**2).sum(axis=1)))
            calibration = replace(calibration, least_variance=partial(_everywhere, doubt))
        calibrations.append(calibration)
    return calibrations if any(len(each.rows) for each in calibrations) else []


def _everywhere(variance: float, points: Array) -> Array:
    return np.full(len(points), variance)


def withheld_solutions(kriging: Kriging, feedback: Feedback) -> Sequence[Solution]:
    """Each engine's estimates in the `matched_tests`, made once; none if nothing can be tested."""
    samples = without_strays(kriging.samples)
    is_certain = any(engine.is_certain for engine in kriging.engines)
    if len(samples) < FEWEST_TO_CALIBRATE or not samples.layout.diagonal or is_certain:
        return ()
    if not kriging.withheld:
        kriging.withheld = _all_tested(kriging, matched_tests(samples, feedback), feedback)
    return kriging.withheld


def withheld_predictions(
    kriging: Kriging, feedback: Feedback, cells: Array | None = None
) -> tuple[Samples, list[Prediction]]:
    """Withheld samples and each engine's predictions of them; none if nothing can be tested.

    They are as far from the other samples as any `cells` (m, d) are, and else as their hull is.
    """
    samples, solutions = without_strays(kriging.samples), withheld_solutions(kriging, feedback)
    if not solutions:
        return samples, []
    tests = matched_tests(samples, feedback)
    if cells is not None and not samples.on_contours:
        gaps = map_gaps(samples, cells)
        if not 1 / _OTHER_GAPS < np.median(gaps) / max(tests.gap, 1e-300) < _OTHER_GAPS:
            tests = MatchedTests(samples, feedback, gaps)
            solutions = _all_tested(kriging, tests, feedback)
    rows = np.flatnonzero(tests.is_matched & ~is_on_edge(samples)[tests.rows])
    return samples.subset(tests.rows[rows]), [
        back_transformed(
            replace(scores, variance=scores.variance.clip(0)).take(rows),
            engine.options.back_transform,
        )
        for engine, scores in zip(kriging.engines, solutions)
    ]


def widening(kriging: Kriging) -> tuple[Rows, Array]:
    """The rows of the tested samples, and there the standard deviation over the model's."""
    ratios = np.zeros(len(kriging.samples))
    calibrated_rows = np.flatnonzero(~stray_samples(kriging.samples))
    for weight, calibration in zip(kriging.link.weights, kriging.calibrations):
        ratio = np.full(len(ratios), np.nan)
        ratio[calibrated_rows[calibration.rows]] = np.sqrt(calibration.tested_factors)
        ratios += weight * ratio
    rows = np.flatnonzero(np.isfinite(ratios))
    return rows, ratios[rows]


def _scores(engine: KrigingEngine) -> Samples:
    """The engine's own samples but for strays, on the scale of its model."""
    samples = without_strays(engine.samples)
    if samples is engine.samples and engine.system.has_point_covariances:
        return engine.system.samples
    return engine.options.scores(samples)


def _all_tested(kriging: Kriging, tests: MatchedTests, feedback: Feedback) -> list[Solution]:
    return [_tested(kriging, engine, tests, silent(feedback)) for engine in kriging.engines]


def _tested(
    kriging: Kriging, engine: KrigingEngine, tests: MatchedTests, feedback: Feedback
) -> Solution:
    """The engine's estimates of the scores that the `tests` withhold."""
    options, scores = engine.options, _scores(engine)
    if engine.system.has_point_covariances:
        design = Design(scores, options.trend, feedback, options.mean)
        kriged = tests.kriging.solve(scores, engine.model, design, feedback)
        return before_the_cut(kriged, options.transform)
    # Cokriging has no closed form for a buffer, and withholds folds instead.
    samples, options = without_strays(engine.samples), replace(options, filter_nugget=True)
    solution = Solution.empty(len(samples))
    for fold in enough_folds(samples):
        others = kriging.prepare_engine(fold.given, engine.model, options, feedback)
        solution.fill(fold.rows, scores_at(others, fold.tested, feedback))
    return solution.take(tests.rows)
