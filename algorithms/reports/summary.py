"""A fitted kriging in the words of the analyst's client, for a report or a print sheet."""

from __future__ import annotations

import math

import numpy as np

from ...core import Feedback, Message
from ...core.base.feedback import silent
from ...core.base.messages import Quantity, rounded
from ...core.data.drift_terms import drift_summary
from ...core.data.gaps import cells_among
from ...core.data.series import Series
from ...core.links.amounts import FLOOR
from ...core.links.transforms import is_identity
from ...core.tools.series.engine import series_engine
from ...core.validation.accuracy import Accuracy, map_accuracy
from ..pipeline.canvas import Canvas
from ..pipeline.kriging import SurveyKriging
from ..pipeline.samples import SampleLayer

# An error above this share of the mean's is hardly a gain over the mean.
_HARDLY_BETTER = 0.975


def summarise(
    fitted: SurveyKriging, feedback: Feedback, canvas: Canvas | None = None
) -> list[Message]:
    """Three sentences: what was mapped, by which method, and how well. `Run.say` adds the unit."""
    layer, accuracy = fitted.survey.layer, describe_accuracy(accuracy_of(fitted, feedback, canvas))
    if layer.timing and len(tests := _tests_over_time(fitted)) > 1 and tests[0]:
        accuracy = Message(
            "{accuracy} That is at a place without a station. In a gap of a station's record it "
            "is {rmse}.",
            accuracy=accuracy,
            rmse=quantity(tests[0].rmse, 2),
        )
    return [describe_samples(layer), describe_method(fitted), accuracy]


def quantity(value: float, digits: int = 3) -> Quantity:
    """A rounded value of the variable, which a sentence shows with its unit."""
    return Quantity(rounded(value, digits))


def digits_for(low: float, high: float) -> int:
    """How many digits suit estimates from `low` to `high`: one more where the two are close."""
    return 3 if 10 * (high - low) > max(-low, high) else 4


def value_range(low: float, high: float, is_measured: bool = False) -> Message:
    """As in "from 3.2 to 7.5 °C". Estimates are rounded, and what `is_measured` is not."""
    digits = 15 if is_measured else digits_for(low, high)
    if not is_measured and abs(low) < 1e-4 * (high - low):
        # Such as 5e-05 mm of rain, whose digits mean nothing.
        low = 0.0
    return Message("from {low} to {high}", low=rounded(low, digits), high=quantity(high, digits))


def percent(share: float) -> str | None:
    """A share in whole percent, for a table's cell; None for NaN."""
    return None if math.isnan(share) else f"{round(100 * share)}%"


def describe_samples(layer: SampleLayer) -> Message:
    """The variable's name, and how many samples it has of which values."""
    samples = layer.measured.samples
    found = Message("{count} {count:sample|samples}", count=len(samples))
    if layer.timing:
        series = Series(samples)
        first, last = layer.timing.axis.names(series.sampled_times[[0, -1]])
        found = Message(
            "{count} observations at {stations} {stations:station|stations} between {first} and "
            "{last}",
            count=len(samples),
            stations=series.station_count,
            first=first,
            last=last,
        )
    # The values of non-detects are inferred, and are quoted only if there are no others.
    censored = int(samples.is_censored.sum())
    values = samples.values[~samples.is_censored] if censored < len(samples) else samples.values
    is_measured = censored < len(samples) and not samples.readings
    if censored:
        found = Message(
            "{samples} ({count} only known to lie beyond a limit)",
            samples=found,
            count=censored,
        )
    return Message(
        '"{name}" is estimated from {samples}, with values {span} once their errors are corrected.'
        if samples.readings
        else '"{name}" is estimated from {samples}, with values {span}.',
        name=layer.name,
        samples=found,
        span=value_range(values.min(), values.max(), is_measured),
    )


def describe_method(fitted: SurveyKriging) -> Message:
    """Kriging in one plain sentence, with any drift and transform."""
    kriging, layer = fitted.kriging, fitted.survey.layer
    method = Message(
        "kriging, a weighted average of the samples near each place and time"
        if layer.timing
        else "kriging, a weighted average of the samples near each place"
    )
    if drift := drift_summary(layer.samples.drift_terms):
        method = Message("{method}, guided by {drift}", method=method, drift=drift)
    is_skewed = any((each.link or FLOOR).kind != FLOOR.kind for each in kriging.ensemble.weighted)
    return Message(
        "The method is {method}; it allows for skewed values."
        if is_skewed or not is_identity(fitted.survey.transform)
        else "The method is {method}.",
        method=method,
    )


def accuracy_of(
    fitted: SurveyKriging, feedback: Feedback, canvas: Canvas | None
) -> Accuracy | None:
    """That of any `canvas`; of a series, at a place without a station if one could be withheld."""
    if not fitted.survey.layer.timing:
        centres = canvas.mapped_centres() if canvas else np.empty((0, 2))
        cells = cells_among(fitted.kriging.samples, centres) if len(centres) else None
        return map_accuracy(fitted.kriging, silent(feedback), cells)
    return next(reversed(_tests_over_time(fitted)), None)


def _tests_over_time(fitted: SurveyKriging) -> list[Accuracy | None]:
    """Those of its calibration, if any: in gaps of the records, and then without the station."""
    tests = series_engine(fitted.kriging).tested()
    return [Accuracy.of(observed, prediction.estimate) for observed, prediction in tests]


def describe_accuracy(accuracy: Accuracy | None) -> Message:
    """The typical error, beside that of guessing the mean."""
    if not accuracy:
        return Message("The accuracy was not tested on withheld samples.")
    return Message(
        "Tested on {count} withheld samples, the typical error (RMSE) is {rmse}, against {guess} "
        "for guessing their average."
        if accuracy.rmse < _HARDLY_BETTER * accuracy.of_the_mean
        else "Tested on {count} withheld samples, the typical error (RMSE) is {rmse}, which is "
        "hardly better than guessing their average.",
        count=accuracy.count,
        rmse=quantity(accuracy.rmse, 2),
        guess=quantity(accuracy.of_the_mean, 2),
    )
