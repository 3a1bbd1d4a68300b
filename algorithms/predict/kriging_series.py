"""Kriging over time."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import cast

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields
from qgis.PyQt.QtCore import QDate, QDateTime

from ...core import Feedback, Kriging, Message, VariokrigeError
from ...core.base.arrays import Array, Rows, chunks
from ...core.base.cluster import AtHome
from ...core.base.feedback import silent
from ...core.data.series import Series
from ...core.kriging.bands import Risk
from ...core.kriging.tally import Tally
from ...core.tools.series.filling import fill_records
from ...core.tools.series.maps import TIMES_A_PASS, SeriesPredictor
from ..framework import POINTS, Algorithm, Form, Run, Values, tr, translatable
from ..framework.compat import make_field, none_if_null
from ..importer.time_columns import qt_moment
from ..layers.source import FeatureSource
from ..layers.styles import LayerStyle
from ..layers.times import BandTimes
from ..layers.vector_file import Shapes, require_storable_crs
from ..layers.vector_output import point_shapes, write_layer
from ..parameters.grid import declare_blocks, declare_grid
from ..parameters.maps import declare_risk, declare_risk_maps, risk_maps, variance_maps
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_model_output, declare_variance, give_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import Settings, read_settings
from ..parameters.time import TimeSettings, declare_time, declare_times_to_map
from ..pipeline.kriging import SurveyKriging, fit_survey
from ..pipeline.maps import Maps, maps_over
from ..pipeline.series import STACKED_NAME
from ..pipeline.survey import load_survey
from ..reports.findings import add_map_findings, map_summary
from ..reports.model import add_kriging
from ..reports.page import Report, declare_report, write_report
from ..reports.series import add_record
from ..reports.summary import summarise

_MOST_FILLED = 20_000_000


class KrigingOverTime(Algorithm):
    key, section = "krigingseries", "predict"
    title = translatable("Kriging over time")
    keywords = translatable(
        "space-time,spatio-temporal,time series,stations,daily,gap filling,dates,animation,NetCDF"
    )
    guide = translatable(
        "Maps station records for every date, and fills their gaps.\n\n"
        "Give a value field and a time field, or else one field for each time. One model is "
        "fitted to all dates, so a thin day borrows from the days round it, and from what each "
        "station usually shows. The maps share one grid and one colour scale, with a band for "
        "each time."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, vertical=False, cleaning=False)
        declare_time(form, is_basic=True)
        form.field(
            "FIELDS",
            "Or: one field for each time",
            "For a table with a row for each station. The times are the dates or numbers in the "
            "fields' names, such as t2021_03_04 or rain1990.",
            many=True,
        )
        declare_times_to_map(form)
        declare_mean(form, basic_transform=False)
        declare_barriers(form)
        declare_model(form)
        declare_variance(form)
        declare_grid(form)
        declare_blocks(form)
        declare_risk(form)
        form.raster_output("OUTPUT", "Estimates", "A band for each time, in the data's units.")
        form.raster_output(
            "OUTPUT_VARIANCE", "Variances", "The expected squared error of each band's estimates."
        )
        declare_risk_maps(form)
        form.layer_output(
            "OUTPUT_FILLED",
            "Stations with their gaps filled",
            "A point for each station and mapped time. The field estimated is 1 where the value "
            "was not measured.",
            POINTS,
            by_default=False,
        )
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> Settings:
        fields, field = tuple(dict.fromkeys(values.fields("FIELDS"))), values.text("TIME_FIELD")
        if bool(field) == bool(fields) or (fields and values.text("FIELD")):
            raise VariokrigeError(
                "Give either a value field and a time field, or one field for each time."
            )
        return read_settings(values, fields_of_times=fields)

    def execute(self, settings: Settings, run: Run) -> None:
        require_storable_crs(run.outputs, "OUTPUT_FILLED", settings.samples.source.crs)
        survey = load_survey(settings, run.stage(0, 0.03))
        layer, fills = survey.layer, run.outputs.wants("OUTPUT_FILLED")
        offered = [*variance_maps(layer.name), *risk_maps(layer.name, settings.risk)]
        maps = maps_over(layer, offered, settings, run.outputs, run)
        if fills and Series(layer.samples).station_count * maps.support.level_count > _MOST_FILLED:
            raise VariokrigeError(
                "The filled table would have over {limit} rows. Give fewer times, or skip it.",
                limit=_MOST_FILLED,
            )
        prepared, mapped = 0.1 if settings.model.given else 0.35, 0.8 if fills else 0.96
        fitted = fit_survey(survey, settings, run.stage(0.03, prepared))
        give_model(run, fitted.model_file)
        times = cast(BandTimes, maps.support.times)
        _write_maps(fitted.kriging, maps, times, settings.risk, run.stage(prepared, mapped))
        if fills:
            _write_filled(run, fitted, times, cast(TimeSettings, settings.samples.time), mapped)
        write_report(run, layer.name, _fill_report, fitted, maps, settings.risk)


def _write_maps(
    kriging: Kriging, maps: Maps, times: BandTimes, risk: Risk, feedback: Feedback
) -> None:
    tally, spans = Tally(kriging.samples), chunks(len(times.times), TIMES_A_PASS)
    at_time = AtHome(maps.support.at_time) if maps.support.has_dated_drift else None
    passes = (
        ([span.start], SeriesPredictor(kriging, times.times[span], maps.bands, risk, at_time))
        for span in spans
    )
    maps.write_in_passes(passes, len(spans), feedback, [tally.add_tile_over_time])
    tally.tell(Message("cells"), feedback)


def _write_filled(
    run: Run, fitted: SurveyKriging, times: BandTimes, time: TimeSettings, start: float
) -> None:
    layer, series = fitted.survey.layer, Series(fitted.kriging.samples)
    records = fill_records(
        fitted.kriging, layer.at_their_times, times.times, run.stage(start, 0.92)
    )
    run.note(
        "The filled table has {rows} {rows:row|rows}, of which {count} {count:is|are} estimated.",
        rows=len(records.values),
        count=int(records.is_estimated.sum()),
    )
    if series.changing_drifts() - layer.drift.dated_rasters.keys():
        run.warning(
            "The drift changes within a station, so its gaps take the station's mean drift."
        )
    skipped = [time.field, layer.name, *time.fields]
    shapes = rows_by_station_and_time(
        series.samples.coordinates[series.station_rows],
        layer.crs,
        station_attributes(layer.source, layer.ids, series.station, skipped, run),
        time.field or "time",
        times,
    )
    is_taken = layer.name.lower() in ("variance", "estimated")
    columns = {
        STACKED_NAME if is_taken else layer.name: records.values,
        "variance": records.variance,
        "estimated": records.is_estimated.astype(int),
    }
    title = tr("{name} with gaps filled", name=layer.name)
    write_layer(run.outputs, "OUTPUT_FILLED", shapes, columns, LayerStyle(title), run, (0.92, 0.97))


def _fill_report(report: Report, fitted: SurveyKriging, maps: Maps, risk: Risk) -> None:
    sentences = summarise(fitted, report.run)
    if Series(fitted.kriging.samples).station_count > 1:
        add_map_findings(report, maps, sentences, risk.threshold)
    else:
        report.conclude(map_summary(maps), *sentences)
    add_record(report, fitted.survey, fitted.kriging)
    add_kriging(report, fitted)


def station_attributes(
    source: FeatureSource, ids: Rows, station: Rows, skipped: Collection[str], feedback: Feedback
) -> tuple[QgsFields, list[list[object]]]:
    """The fields that never change within a station, such as its name, and each station's cells.

    `ids` and `station` (n,) are those of the observations. `skipped` fields are not looked at.
    """
    left_out = {source.fields.lookupField(name) for name in (*skipped, "fid")}
    lasting = [index for index in range(len(source.fields)) if index not in left_out]
    stations_of: dict[int, set[int]] = {}
    for feature_id, number in zip(ids.tolist(), station.tolist()):
        stations_of.setdefault(feature_id, set()).add(number)
    cells: dict[int, list[object]] = {}
    for feature in source.features(silent(feedback), lasting):
        own = list(map(none_if_null, feature.attributes()))
        for number in stations_of.get(feature.id(), ()):
            first = cells.setdefault(number, own)
            lasting = [index for index in lasting if first[index] == own[index]]
    fields = QgsFields()
    for index in lasting:
        fields.append(source.fields.at(index))
    return fields, [[cells[number][index] for index in lasting] for number in sorted(cells)]


def rows_by_station_and_time(
    places: Array,
    crs: QgsCoordinateReferenceSystem,
    attributes: tuple[QgsFields, list[list[object]]],
    time_name: str,
    times: BandTimes,
) -> Shapes:
    """A point for each of the stations at `places` (s, d) and each time, station by station."""
    fields, cells = QgsFields(attributes[0]), attributes[1]
    kind: type = float
    moments: list[object] = times.times.tolist()
    if times.axis.has_dates:
        kind = QDateTime if (times.times % 1).any() else QDate
        exact = map(qt_moment, times.times.tolist())
        moments = [moment if kind is QDateTime else moment.date() for moment in exact]
    while fields.lookupField(time_name) >= 0:
        time_name += "_2"
    fields.append(make_field(time_name, kind))
    points = point_shapes(np.asarray(places), crs)

    def features() -> Iterator[QgsFeature]:
        for point, own in zip(points.features, cells):
            for moment in moments:
                feature = QgsFeature(point)
                feature.setAttributes([*own, moment])
                yield feature

    return replace(points, features=features(), fields=fields)
