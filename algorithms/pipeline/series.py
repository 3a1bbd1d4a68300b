"""From a long or a wide table to samples with times."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Feedback, ModelFile, VariokrigeError
from ...core.base.arrays import Array, finite_rows
from ...core.base.feedback import Stage
from ...core.base.messages import Distance, rounded
from ...core.base.units import UNKNOWN, metres_per_unit
from ...core.data.screening import usable_rows, value_of
from ...core.data.series import LONGEST_LINK_METRES, Series, station_rows
from ...core.geometry.frame import Frame
from ...core.tools.series.explanation import describe_series
from ..framework.run import measure_in
from ..importer.time_columns import Times, times_in_names
from ..layers.crs import distance_unit, ellipsoid_if_geographic
from ..layers.features import Points, ValueField, read_stacked_points
from ..layers.times import read_times
from ..parameters.mean import MeanSettings
from ..parameters.samples import SampleSettings
from ..parameters.time import TimeSettings
from .sample_drift import open_drift
from .sample_points import has_value, read_sample_points
from .samples import (
    SampleLayer,
    fields_to_read,
    layer_of_points,
    warn_of_places,
    without_duplicates,
)
from .timing import Timing

# What the values of a wide table are called.
STACKED_NAME = "value"


def load_series(
    samples: SampleSettings,
    time: TimeSettings,
    mean: MeanSettings,
    given: ModelFile | None,
    is_logarithmic: bool,
    feedback: Feedback,
) -> SampleLayer:
    """As `load_samples`, with a `time`. A `given` model fills in the season if that is unset."""
    _require_suited_to_time(samples, mean, given)
    drift, source = open_drift(mean.drift, feedback), samples.source
    reading = Stage(feedback, 0, 0.5)
    measure_in(distance_unit(source.crs), feedback)
    if time.fields:
        samples = replace(samples, field=STACKED_NAME, use_z=False)
        value = ValueField(STACKED_NAME, flags=samples.censored_field)
        points = read_stacked_points(
            source, fields_to_read(samples, drift), time.fields, value, reading
        )
        by_field = times_in_names(time.fields, time.order, feedback)
        times = Times(np.tile(by_field.values, len(points.ids) // len(time.fields)), by_field.axis)
    else:
        points = read_sample_points(samples, fields_to_read(samples, drift), reading)
        times = read_times(source, time.field, points.ids, time.order, feedback)
    has_time = usable_rows([value_of(time.field, times.values)], points.ids, source.name, feedback)
    rows = np.flatnonzero(has_time)
    rows = rows[has_value(points.take(rows), samples, feedback)]
    points = _at_stations(points.take(rows), times.values[rows], samples, feedback)

    drift = drift.over_time(times, time.order, feedback)
    drift.covers(times.values[rows], feedback)
    stage = Stage(feedback, 0.5, 0.9)
    layer = layer_of_points(
        points, samples, source.crs, drift, stage, is_logarithmic, times.values[rows]
    )
    warn_of_places(layer, feedback)
    layer = without_duplicates(layer, samples.duplicates, feedback)
    series = Series(layer.samples)
    _warn_of_records(series, feedback)
    if given and given.series and not time.season:
        time = replace(time, season=given.series.season)
    listed = np.unique(times.values[has_time])
    timing = Timing(time, times.axis, series.sampled_times, listed, series.time_step)
    feedback.info(describe_series(series, times.axis))
    return replace(layer, timing=timing)


def _warn_of_records(series: Series, feedback: Feedback) -> None:
    if series.samples.is_censored.any():
        feedback.warning(
            "Censored values are inferred from their station and its neighbours without "
            "regard to time, and then count as measurements with that much error."
        )
    if series.has_wandering_stations:
        feedback.warning(
            "Most places have one visit, yet lie very close to another. Each counts as a "
            "station of its own. If they are repeated visits, give each station the same "
            "coordinates in all its rows."
        )


def _at_stations(
    points: Points, times: Array, settings: SampleSettings, feedback: Feedback
) -> Points:
    """The points at `times` (n,), with the visits of each station at one place. The log tells."""
    rows, crs = np.flatnonzero(finite_rows(points.places[:, :2])), settings.source.crs
    if not len(rows) or settings.source.kind == "line":
        return points
    places, unit = points.places[rows, :2], distance_unit(crs)
    flat = Frame.around(places, ellipsoid_if_geographic(crs)).embed(places)
    levels = points.numbers.get(settings.vertical.field, np.zeros(len(times)))
    levels = points.places[:, 2] if settings.vertical.from_z else levels
    longest = LONGEST_LINK_METRES / (1.0 if unit == UNKNOWN else metres_per_unit(unit))
    central = station_rows(flat, levels[rows], times[rows], longest)
    moves = np.linalg.norm(flat[central] - flat, axis=1)
    if not moves.any():
        return points
    stations = np.unique(central[moves > 0])
    feedback.warning(
        "{visits} visits seem to be of {stations} {stations:station that was|stations that "
        "were} located anew each time. Each is moved to its station's middle, by at most "
        "{distance} (first: feature {feature}). If that is wrong, give each station the same "
        "coordinates in all its rows.",
        visits=int(np.isin(central, stations).sum()),
        stations=len(stations),
        distance=Distance(rounded(float(moves.max()))),
        feature=str(points.ids[rows[moves > 0][0]]),
    )
    moved = points.places.copy()
    moved[rows, :2] = places[central]
    return replace(points, places=moved)


def _require_suited_to_time(
    samples: SampleSettings, mean: MeanSettings, given: ModelFile | None
) -> None:
    if mean.cycle or (given and given.cycle):
        raise VariokrigeError(
            "Directions cannot be kriged over time. Leave the cycle unset, and krige their sine "
            "and their cosine as two fields."
        )
    if mean.drift.shape == "curved":
        raise VariokrigeError(
            "Over time a drift bends only if the stations' means call for it. Leave the shape of "
            "the drifts unset."
        )
    if samples.barriers and samples.barriers.edge_value is not None:
        raise VariokrigeError(
            "A value on the outline cannot be combined with time. Leave it unset, or add places "
            "on the outline to the samples of each time."
        )
