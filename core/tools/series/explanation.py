"""A kriging over time, in sentences."""

from __future__ import annotations

import numpy as np

from ...automatic.explanation import describe_members
from ...base.feedback import Feedback, silent
from ...base.messages import Message, in_sequence, rounded
from ...data.series import Series
from ...data.time_axis import TimeAxis
from ...kriging.ensemble import Ensemble
from ...kriging.kriging import Kriging
from ...links.transforms import is_identity
from .calibration import SeriesCalibration, cross_validate_windows
from .engine import series_engine

# With fewer stations, how places differ is mostly a guess.
_FEW_STATIONS = 5
# A model is contradicted if the errors differ from what it states by this factor, either way.
_CONTRADICTED = 3.0
_FEWEST_TO_CHECK = 30


def describe_series(series: Series, axis: TimeAxis) -> Message:
    """The size of the series, in a few words."""
    first, last = axis.names(series.sampled_times[[0, -1]])
    return Message(
        "There are {count} observations, from {first} to {last}. Stations: {stations}. "
        "Distinct times: {times}. Typical time between visits: {step}.",
        count=len(series),
        first=first,
        last=last,
        stations=series.station_count,
        times=len(series.sampled_times),
        step=axis.duration(series.time_step),
    )


def explain_fit(ensemble: Ensemble | None) -> Message:
    """How a model was found, and any transforms of an automatic one's `ensemble`."""
    reason = Message("The model over space and time was fitted by restricted likelihood.")
    return in_sequence(reason, *(describe_members(ensemble) if ensemble else ()))


def describe_over_time(kriging: Kriging) -> Message:
    """Says which observations enter an estimate, and how the mean changes over time."""
    engine = series_engine(kriging)
    solver = engine.solver
    text = Message(
        "Kriging over space and time, from all observations."
        if solver.is_exact
        else "Kriging over space and time, from the observations near each time and from the "
        "stations' means over the rest."
    )
    if solver.mean.season and is_identity(engine.options.transform):
        swing = rounded(solver.mean.amplitude(solver.coefficients.centre[:, 0]))
        season = Message("The season swings by {swing} to either side of the mean.", swing=swing)
        text = in_sequence(text, season)
    if engine.model.slopes and solver.kernel.sample_drifts.size:
        slopes = Message(
            "The drift has a slope of its own at each time, which borrows from the times round it. "
            "Its coefficient is the average slope."
        )
        text = in_sequence(text, slopes)
    return text


def describe_calibration(calibration: SeriesCalibration) -> Message:
    """Says how the stated error differs from the model's."""
    text = Message(
        "The standard deviation is calibrated on withheld observations. It is typically {gaps} "
        "times the model's in a station's gaps, and {elsewhere} times at other places.",
        gaps=round(calibration.in_gaps.constant**0.5, 2),
        elsewhere=round(calibration.elsewhere.constant**0.5, 2),
    )
    if calibration.neighbours and calibration.neighbours.is_used:
        follows = Message("A station's gaps also draw on which neighbours its record follows.")
        text = in_sequence(follows, text)
    if calibration.in_gaps.exponent or calibration.elsewhere.exponent:
        return in_sequence(
            text, Message("It is wider at times when neighbouring stations differ more than usual.")
        )
    return text


def tell_over_time(kriging: Kriging, feedback: Feedback) -> None:
    """Logs any calibration. Warns of too few stations, and of a model that samples contradict."""
    engine = series_engine(kriging)
    stations = engine.solver.series.station_count
    if stations == 1:
        feedback.warning(
            "There is only one station, so this is a time series. Estimates and errors hold "
            "for that place alone, and say nothing of any other."
        )
    elif stations < _FEW_STATIONS:
        feedback.warning(
            "{count} stations say little of how places differ. Their gaps can be filled, but "
            "the error away from them may be larger than stated.",
            count=stations,
        )
    if engine.calibration:
        feedback.info(describe_calibration(engine.calibration))
    elif len(engine.samples) >= _FEWEST_TO_CHECK:
        tests = cross_validate_windows(engine.solver, silent(feedback), most=3)
        errors = engine.solver.mean.values[tests.rows] - tests.without_gap.estimate
        ratio = float(np.mean(errors**2 / tests.without_gap.variance)) ** 0.5
        if not 1 / _CONTRADICTED < ratio < _CONTRADICTED:
            feedback.warning(
                "The samples contradict the model: the errors of withheld observations are "
                "{ratio} times what it states. Check its units and transform, or leave it "
                "unset.",
                ratio=rounded(ratio, 2),
            )
