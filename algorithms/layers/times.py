"""Times to and from QGIS: in a field, and as the bands of a raster, such as radar rain."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsDateTimeRange, QgsRasterLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import silent
from ...core.data.time_axis import MILLISECONDS_A_DAY, TimeAxis, periods_of
from ..framework.compat import none_if_null
from ..importer.dates import EPOCH, DateOrder, UnreadableTime, tell_of_zones
from ..importer.time_columns import Times, differing_parts, qt_moment, read_time_column
from .raster_input import Raster, RasterSource
from .source import FeatureSource

_FIRST_WITH_TIMES_OF_BANDS = 33800
# An older QGIS drops the zone of a time as it reads a file.
_FIRST_TO_KEEP_ZONES = 33000

# The unit of a time axis in the CF conventions, such as "hours since 1900-1-1 00:00:00".
_SINCE = re.compile(
    r"(day|hour|minute|second)s? since (\d+)-(\d+)-(\d+)(?:[ T](\d+):(\d+))?", re.IGNORECASE
)
_UNITS_A_DAY = {"day": 1, "hour": 24, "minute": 1440, "second": 86_400}
_REAL_CALENDARS = ("standard", "gregorian", "proleptic_gregorian")


def read_times(
    source: FeatureSource, name: str, ids: Rows, order: DateOrder | None, feedback: Feedback
) -> Times:
    """The time in the field of that `name`, for each of the features with these `ids` (n,)."""
    index = source.field_index(name)
    by_id = {each.id(): each[index] for each in source.features(silent(feedback), [index])}
    cells = [none_if_null(by_id.get(feature_id)) for feature_id in ids.tolist()]
    cells = [cell.toString() if isinstance(cell, QTime) else cell for cell in cells]
    if any(isinstance(cell, (QDate, QDateTime)) for cell in cells):
        _tell_of_field_zones(name, cells, feedback)
        return Times(np.array(list(map(_days, cells))), TimeAxis(True))
    try:
        return read_time_column(name, cells, order, feedback)
    except UnreadableTime as error:
        holders = (
            each for each, cell in zip(ids, cells) if str(cell).strip().startswith(error.text)
        )
        raise VariokrigeError(
            'Field "{name}" holds "{text}" at feature {feature}, which is no date that exists, and '
            "no number. Write dates as in 2021-03-04 or 2021-03-04T09:40.",
            name=name,
            text=error.text,
            feature=str(next(holders, ids[0])),
        ) from None


def _days(cell: object) -> float:
    """The days since 1970 of a date, or of a date and time; NaN for NULL."""
    if isinstance(cell, QDate):
        return EPOCH.daysTo(cell) if cell.isValid() else np.nan
    if not isinstance(cell, QDateTime):
        return np.nan
    # In the hour that this computer's clock skips in spring, only the parts are valid.
    clock = cell.time().msecsSinceStartOfDay() - 1000 * (_offset(cell) or 0)
    return (_days(cell.date()) * MILLISECONDS_A_DAY + clock) / MILLISECONDS_A_DAY


def _offset(moment: QDateTime) -> int | None:
    """The seconds by which its zone is ahead of UTC. QGIS calls a time without a zone local."""
    return None if moment.timeSpec() == Qt.TimeSpec.LocalTime else int(moment.offsetFromUtc())


def _tell_of_field_zones(name: str, cells: list[object], feedback: Feedback) -> None:
    moments = [cell for cell in cells if isinstance(cell, QDateTime) and cell.date().isValid()]
    offsets = set(map(_offset, moments))
    tell_of_zones(name, offsets, feedback)
    has_clock_times = any(moment.time().msecsSinceStartOfDay() for moment in moments)
    if Qgis.QGIS_VERSION_INT < _FIRST_TO_KEEP_ZONES and offsets == {None} and has_clock_times:
        feedback.warning(
            'This QGIS drops time zones as it reads a file, so the times in "{name}" are taken as '
            "they stand. If their zones differ, as round a change to summer time, store them as "
            "text or in UTC, or use QGIS 3.30 or later.",
            name=name,
        )


@dataclass(frozen=True)
class BandTimes:
    """The sorted `times` (u,) of a raster's bands. A lone one stands for a `step`."""

    times: Array
    axis: TimeAxis
    step: float

    def netcdf_attributes(self) -> dict[str, str]:
        """What makes a dimension of these times the time axis of the CF conventions."""
        if not self.axis.has_dates:
            return {"long_name": "time", "axis": "T"}
        return {
            "standard_name": "time",
            "units": "days since 1970-01-01 00:00:00",
            "calendar": "proleptic_gregorian",
            "axis": "T",
        }

    def apply(self, layer: QgsRasterLayer) -> None:
        """Lets the Temporal Controller choose the band, in a QGIS that can."""
        if not self.axis.has_dates or Qgis.QGIS_VERSION_INT < _FIRST_WITH_TIMES_OF_BANDS:
            return
        properties = layer.temporalProperties()
        properties.setMode(Qgis.RasterTemporalMode.FixedRangePerBand)
        properties.setFixedRangePerBand(
            {
                band: QgsDateTimeRange(qt_moment(start), qt_moment(end), True, False)
                for band, (start, end) in enumerate(periods_of(self.times, self.step).tolist(), 1)
            }
        )
        properties.setIsActive(True)


class DatedRaster(Raster):
    """A raster whose bands have these `times`. Read as any other, it gives its first band."""

    def __init__(self, source: RasterSource, times: Times, feedback: Feedback) -> None:
        numbers = range(1, len(times.values) + 1)
        bands = tuple(replace(source.bands[0], number=number) for number in numbers)
        super().__init__(replace(source, bands=bands), feedback)
        self.times, self._every_band = times, self._bands
        self._bands, self.band_names = self._bands[:1], [self.name]

    def values_at(self, places: Array, crs: QgsCoordinateReferenceSystem, times: Array) -> Array:
        """The values (m,) at `places` (m, d) and `times` (m,); NaN at a time without a band."""
        band = self.times.axis.covering(self.times.values, times)
        values = np.full(len(times), np.nan)
        for index in np.unique(band[band >= 0]):
            rows = band == index
            values[rows] = self._read(places[rows], crs, [self._every_band[index]])[:, 0]
        return values


def dated_if_it_is(
    raster: Raster, times: Times, order: DateOrder | None, feedback: Feedback
) -> Raster:
    """The `raster` as a `DatedRaster`, if its bands have times like the samples' `times`."""
    if raster.bands == 1 or len(raster.source.bands) > 1:
        return raster
    bands = [raster.dataset.GetRasterBand(number + 1) for number in range(raster.bands)]
    own = _on_time_axis(raster.dataset, bands) or _in_names(bands, order, silent(feedback))
    if not own or own.axis != times.axis or len(set(own.values)) < raster.bands:
        return raster
    is_covered = own.axis.covering(own.values, times.values) >= 0
    if not own.axis.has_dates and is_covered.mean() <= 0.5:
        # Numbers such as those of "Band 1" and "Band 2" need not be times.
        return raster
    if is_covered.any():
        return DatedRaster(raster.source, own, feedback)
    first, last = own.axis.names(np.array([own.values.min(), own.values.max()]))
    raise VariokrigeError(
        'The bands of "{name}" run from {first} to {last}, and no sample has one of their dates. '
        "Choose a raster of the samples' dates, or one with a single band.",
        name=raster.name,
        first=first,
        last=last,
    )


def _on_time_axis(dataset: gdal.Dataset, bands: list[gdal.Band]) -> Times | None:
    """The times of a NetCDF file whose one further dimension is time."""
    name = (dataset.GetMetadataItem("NETCDF_DIM_EXTRA") or "").strip("{}")
    texts = [band.GetMetadataItem(f"NETCDF_DIM_{name}") for band in bands]
    if not all(texts):
        return None
    numbers, facts = np.array(texts, float), dataset.GetMetadata()
    if not (since := _SINCE.match(facts.get(f"{name}#units", ""))):
        return Times(numbers, TimeAxis(False)) if facts.get(f"{name}#axis") == "T" else None
    if facts.get(f"{name}#calendar", "standard").lower() not in _REAL_CALENDARS:
        return None
    year, month, day, hour, minute = (int(part or 0) for part in since.groups()[1:])
    start = EPOCH.daysTo(QDate(year, month, day)) + (hour + minute / 60) / 24
    return Times(start + numbers / _UNITS_A_DAY[since[1].lower()], TimeAxis(True))


def _in_names(bands: list[gdal.Band], order: DateOrder | None, feedback: Feedback) -> Times | None:
    """The dates or numbers in the names of the `bands`, if each has one."""
    names = [band.GetDescription() for band in bands]
    with suppress(UnreadableTime):
        times = read_time_column(", ".join(names[:2]), differing_parts(names), order, feedback)
        return times if np.isfinite(times.values).all() else None
    return None
