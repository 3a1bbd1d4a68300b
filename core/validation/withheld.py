"""Predicting measurements that a kriging does not see: in closed form, or as new samples."""

from __future__ import annotations

from dataclasses import replace
from typing import Protocol, cast

import numpy as np

from ..base.feedback import Feedback, Stage
from ..data.samples import Samples
from ..kriging.cut_off import cut_points
from ..kriging.engine import KrigingEngine
from ..kriging.kriging import Kriging, checked_places
from ..kriging.prediction import Prediction, back_transformed
from ..kriging.system import Solution
from ..kriging.zeros import before_the_cut
from ..links.transforms import score_errors
from .blind import blind_leave_one_out
from .buffered import BufferedKriging
from .splitters import Round


class _EngineOverTime(Protocol):
    def predict_withheld(self, round_: Round, feedback: Feedback) -> Prediction: ...


def predict_withheld(kriging: Kriging, round_: Round, feedback: Feedback) -> Prediction:
    """The round's tested samples, by a `kriging` of its given ones, with their own errors."""
    tested, buffers, count = round_.tested.as_read(), round_.buffers, len(kriging.engines)
    tests = None
    if buffers is not None and not round_.uses_search:
        tests = BufferedKriging(kriging.samples, buffers, feedback)
    predictions = []
    for index, engine in enumerate(kriging.engines):
        stage = Stage(feedback, index / count, (index + 1) / count)
        if tested.times is not None:
            predictions.append(cast(_EngineOverTime, engine).predict_withheld(round_, stage))
            continue
        if buffers is None:
            scores = scores_at(engine, tested, stage)
        elif tests is None:
            scores = engine.on_model_scale(blind_leave_one_out(engine, stage))
            scores = _with_measurement_error(scores, engine, engine.samples.as_read())
            scores = scores.take(buffers.rows)
        else:
            scores = _outside_buffers(engine, tests, tested, stage)
            is_uncertain = not engine.is_certain
            scores.variance = scores.variance.clip(0) * is_uncertain
            scores.lagrange *= is_uncertain
            scores = before_the_cut(scores, engine.options.transform)
        predictions.append(back_transformed(scores, engine.options.back_transform))
    free = kriging.combined_at_samples(
        tested, predictions, None if buffers is None else buffers.rows
    )
    bounds = kriging.options.bounds
    if not bounds.by_place:
        return free
    # A sample beyond its bound shows that the bound does not hold there.
    is_beyond = bounds.excess(tested) != 0
    ends = np.where(is_beyond, [[-np.inf], [np.inf]], bounds.at(tested.coordinates))
    return cut_points(free, ends)


def _outside_buffers(
    engine: KrigingEngine, tests: BufferedKriging, tested: Samples, feedback: Feedback
) -> Solution:
    """The `tests`' scores. Corrected samples have the errors of their readings, and no others."""
    system, readings = engine.system, tested.readings
    samples = system.samples
    if readings and readings.are_levelled:
        # The map is of the mean of their draws.
        samples = samples.with_values(system.values + system.level)
    scores = tests.solve(samples, system.model, engine.design, feedback)
    if readings:
        scores.variance += score_errors(engine.options.transform, tested)[1]
        scores.variance -= samples.error_variance[tests.buffers.rows]
    return scores


def scores_at(engine: KrigingEngine, tested: Samples, feedback: Feedback) -> Solution:
    """The scores of measurements at `tested` samples that the engine has not seen."""
    places = checked_places(engine.samples, tested.coordinates, tested.drift)
    solution = engine.predict(places, feedback).on_model_scale.solution
    return _with_measurement_error(solution, engine, tested)


def _with_measurement_error(solution: Solution, engine: KrigingEngine, tested: Samples) -> Solution:
    """The solution for measurements at the `tested` samples, from that for the true values."""
    filtered_nugget = engine.nugget if engine.system.filter_nugget else 0.0
    shifts, error_variance = score_errors(engine.options.transform, tested)
    variance = solution.variance + filtered_nugget + error_variance
    return replace(solution, estimate=solution.estimate - shifts, variance=variance)
