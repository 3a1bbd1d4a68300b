"""Kriging of many fields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from textwrap import shorten

import numpy as np

from ...core import Feedback, Message, VariokrigeError
from ...core.automatic.explanation import describe_calibration
from ...core.base.arrays import Array, finite_rows
from ...core.base.feedback import Stage
from ...core.base.messages import Quantity, translatable
from ...core.data.composition import Part, closed_parts
from ...core.kriging.bands import FieldsPredictor
from ...core.kriging.tally import Tally
from ...core.kriging.tiles import Band, Bands, TargetTile
from ...core.links.bounds import Bounds
from ...core.links.transforms import needs_positive
from ..framework.algorithm import Algorithm
from ..framework.form import Form
from ..framework.run import Run
from ..framework.translate import tr
from ..framework.values import Values
from ..layers.raster_output import needs_double
from ..layers.styles import RasterStyle
from ..parameters.maps import on_a_cycle, variance_maps
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_variance
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import KrigingSettings, Settings, declare_kriged_cells, read_settings
from ..pipeline.canvas import canvas_over
from ..pipeline.kriging import SurveyKriging, fit_share, fit_survey, reading_share
from ..pipeline.maps import Maps
from ..pipeline.samples import SampleLayer, load_with_duplicates, without_duplicates
from ..pipeline.support import Support, make_support
from ..pipeline.survey import Survey, load_survey, survey_of, transform_name
from ..reports.barriers import add_barriers, conclude_on_barriers
from ..reports.maps import add_panels, describe_totals
from ..reports.model import add_members
from ..reports.page import Report, declare_report, write_report
from ..reports.summary import accuracy_of, quantity

MAX_FIELDS = 100
_FIELDS_MAPPED_IN_REPORT = 12
_LONGEST_LIST = 120  # characters


@dataclass(frozen=True)
class _Settings(Settings):
    names: tuple[str, ...]
    total: float | None


class KrigingOfFields(Algorithm):
    key, section = "krigingfields", "predict"
    title = translatable("Kriging of many fields")
    keywords = translatable(
        "batch,multiple,columns,bands,composition,compositional,texture,sand,silt,clay,elements"
    )
    guide = translatable(
        "Maps several fields on one grid, with a band for each.\n\n"
        "Use it for the many elements of a survey. Each field gets its own automatic model, from "
        "the samples that have a value in it. For the parts of a whole, such as sand, silt and "
        "clay, give their total: the maps then add up to it in every cell."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, many_fields=True)
        form.number(
            "TOTAL",
            "Total of the parts",
            "If the fields are the parts of a whole: what they add up to, such as 100.",
        )
        declare_mean(form, basic_transform=False)
        declare_barriers(form)
        declare_model(form)
        declare_variance(form)
        declare_kriged_cells(form)
        form.raster_output("OUTPUT", "Estimates", "A band for each field, in its own units.")
        form.raster_output(
            "OUTPUT_VARIANCE", "Variances", "The expected squared error of each band's estimates."
        )
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        names, total = tuple(dict.fromkeys(values.fields("FIELDS"))), values.number("TOTAL")
        if not 0 < len(names) <= MAX_FIELDS:
            raise VariokrigeError("Choose from 1 to {limit} value fields.", limit=MAX_FIELDS)
        shared = read_settings(values)
        if total is not None:
            _require_composition(names, total, shared)
        return _Settings(**vars(shared), names=names, total=total)

    def execute(self, settings: _Settings, run: Run) -> None:
        read = reading_share(settings.samples)
        names, total, reading = settings.names, settings.total, run.stage(0, read)
        if len(names) > 1:
            _warn_of_shared_settings(settings, run)
        if total is None:
            surveys = _load_fields(names, settings, reading)
        else:
            surveys = _load_parts(names, total, settings, reading)
        layer = max((survey.layer for survey in surveys), key=lambda each: len(each.samples))
        support = make_support(layer, settings.support, settings.search, run)
        maps = _maps(surveys, support, settings, run)
        if not surveys[0].cycle:
            maps.sum_over_domain(len(names))
        share = fit_share(settings.model, len(layer.samples), maps.target_count)
        work, fits = run.stage(read, 0.98), []
        for index, survey in enumerate(surveys):
            with _about_field(names, index, Stage(work, 0, share)) as stage:
                fits.append(fit_survey(survey, settings, stage))
        krigings, tallies = [fitted.kriging for fitted in fits], _FieldTallies(surveys)
        predictor = FieldsPredictor(krigings, Band.VARIANCE in maps.bands, total)
        maps.write(predictor, Stage(work, share, 1), [tallies.add_tile])
        tallies.tell(run)
        closure = None if total is None else tallies.closure()
        write_report(run, layer.source.name, _add_fields, fits, maps, closure)


def _require_composition(names: Sequence[str], total: float, settings: Settings) -> None:
    if total <= 0 or len(names) < 2:
        raise VariokrigeError(
            "A total must be above 0, and needs at least two parts. Correct it, or leave it unset."
        )
    if settings.samples.barriers and settings.samples.barriers.edge_value is not None:
        raise VariokrigeError(
            "The parts of a total cannot all have one value on the outline. Leave that value unset."
        )
    mean = settings.mean
    if mean.cycle or mean.known_mean is not None:
        raise VariokrigeError(
            "The parts of a total are no directions, and have no mean in common. Leave the cycle "
            "and the known mean unset."
        )
    its_own = Bounds(), Bounds(0), Bounds(upper=total), Bounds(0, total)
    if mean.bounds not in its_own or any(mean.bound_rasters):
        raise VariokrigeError(
            "The parts of a total lie between 0 and that total, and take no other bounds. Leave "
            "the bounds unset."
        )


def _warn_of_shared_settings(settings: _Settings, feedback: Feedback) -> None:
    samples = settings.samples
    if settings.model.given:
        feedback.warn(
            Message(
                "The given model serves every field. Unless they vary alike, leave it unset, so "
                "that each gets its own."
            )
        )
    for name in filter(None, (samples.censored_field, samples.error_field)):
        feedback.warn(
            Message(
                'Field "{name}" is applied to every value field. If it belongs to one of them, '
                "map that one on its own.",
                name=name,
            )
        )


def _maps(surveys: Sequence[Survey], support: Support, settings: _Settings, run: Run) -> Maps:
    """The rasters, on a grid that covers the samples of every field."""
    layers = [survey.layer for survey in surveys]
    canvas = canvas_over(layers[0], settings.grid, run, layers[1:])
    offered = on_a_cycle(variance_maps(settings.names[0]), surveys[0].cycle)
    offered = [
        replace(
            output,
            style=replace(output.style, previews=_FIELDS_MAPPED_IN_REPORT),
            row_names=settings.names,
        )
        for output in offered
    ]
    hardest_to_store = max((layer.samples.values for layer in layers), key=needs_double)
    return Maps(run.outputs, offered, canvas, run, hardest_to_store, support)


class _AboutField(Stage):
    """Puts a field's name before each message."""

    def __init__(self, whole: Feedback, name: str, start: float, end: float) -> None:
        super().__init__(whole, start, end)
        self._name = name

    def info(self, message: Message) -> None:
        super().info(Message("{name}: {text}", name=self._name, text=message))

    def warn(self, message: Message) -> None:
        super().warn(Message("{name}: {text}", name=self._name, text=message))


@contextmanager
def _about_field(names: Sequence[str], index: int, feedback: Feedback) -> Iterator[Feedback]:
    """Feedback for one field's share of the work. Its messages and errors name the field."""
    name = names[index]
    try:
        yield _AboutField(feedback, name, index / len(names), (index + 1) / len(names))
    except VariokrigeError as error:
        raise VariokrigeError("{name}: {text}", name=name, text=error.message) from None


def _load_fields(
    names: Sequence[str], settings: KrigingSettings, feedback: Feedback
) -> list[Survey]:
    """The survey of each field, from the samples that have a value in it."""
    surveys = []
    for index, name in enumerate(names):
        with _about_field(names, index, feedback) as stage:
            samples = replace(settings.samples, field=name)
            surveys.append(load_survey(replace(settings, samples=samples), stage, takes_cycle=True))
    _require_same_drift([survey.layer for survey in surveys])
    return surveys


def _load_parts(
    names: Sequence[str], total: float, settings: KrigingSettings, feedback: Feedback
) -> list[Survey]:
    """As `_load_fields`, for parts that add up to `total` at each sample."""
    mean, given = settings.mean, settings.model.given
    is_positive = needs_positive(transform_name(mean, given))
    layers, surveys = [], []
    for index, name in enumerate(names):
        with _about_field(names, index, Stage(feedback, 0, 0.7)) as stage:
            samples = replace(settings.samples, field=name)
            layers.append(load_with_duplicates(samples, mean.drift, stage, is_positive))
    _require_same_drift(layers)
    parts = [Part(layer.name, layer.samples, layer.ids) for layer in layers]
    for index, (layer, part) in enumerate(zip(layers, closed_parts(parts, total, feedback))):
        with _about_field(names, index, Stage(feedback, 0.7, 1)) as stage:
            closed = replace(layer, samples=part.samples, ids=part.ids)
            closed = without_duplicates(closed, settings.samples.duplicates, stage)
            surveys.append(survey_of(closed, mean, stage, given))
    return surveys


def _require_same_drift(layers: Sequence[SampleLayer]) -> None:
    """The drift of a tile is read once, so its columns must suit every field."""
    for layer in layers:
        if layer.samples.drift_names != layers[0].samples.drift_names:
            raise VariokrigeError(
                'The samples of "{first}" and "{second}" lie in different classes. Map those '
                "fields one at a time, with the same grid.",
                first=layers[0].name,
                second=layer.name,
            )


class _FieldTallies:
    """A `Tally` for each field, and for the parts of a whole how far they were moved."""

    def __init__(self, surveys: Sequence[Survey]) -> None:
        self._names = [survey.layer.name for survey in surveys]
        self._tallies = [Tally(survey.counted) for survey in surveys]
        self._summed_miss, self._largest_miss, self._cells = 0.0, 0.0, 0

    def add_tile(self, tile: TargetTile, bands: Bands) -> None:
        """Counts a tile whose bands are (fields, m)."""
        for index, tally in enumerate(self._tallies):
            tally.add_tile(tile, {band: rows[index] for band, rows in bands.items()})
        if Band.CORRECTION in bands:
            moves = bands[Band.CORRECTION].T
            misses = np.abs(moves[finite_rows(moves)].sum(axis=1))
            self._summed_miss += float(misses.sum())
            self._largest_miss = float(misses.max(initial=self._largest_miss))
            self._cells += len(misses)

    def tell(self, feedback: Feedback) -> None:
        """Says what was counted, and fails if a field has no estimate."""
        for index, tally in enumerate(self._tallies):
            with _about_field(self._names, index, feedback) as stage:
                tally.tell(Message("cells"), stage)
        if self._cells:
            feedback.info(self.closure())

    def closure(self) -> Message:
        """How far the parts were from their total before they were made to add up."""
        return Message(
            "The parts add up to the total in every cell. Kriged on their own, they missed it by "
            "{mean} on average and by {most} at most. That was shared out by their variances.",
            mean=self._summed_miss / self._cells,
            most=self._largest_miss,
        )


def _add_fields(
    report: Report, fits: Sequence[SurveyKriging], maps: Maps, closure: Message | None
) -> None:
    """Adds a table of all fields, and each one's maps and model. `closure` is that of a whole."""
    names = [fitted.survey.layer.name for fitted in fits]
    report.conclude(
        Message(
            "{count} {count:field is|fields are} mapped by kriging, with a band for each: {names}.",
            count=len(names),
            names=shorten(", ".join(names), _LONGEST_LIST, placeholder=" …"),
        ),
        *([closure] if closure else []),
        *describe_totals(maps, names),
    )
    report.heading("Fields", is_open=True)
    report.table(
        ["Field", "Samples", "Censored", "Least estimate", "Greatest estimate", "Typical error"],
        (_summary(report, fitted, maps, index, len(fits)) for index, fitted in enumerate(fits)),
    )
    report.paragraph(Message("The typical error is the RMSE of withheld samples."))
    add_barriers(report, fits[0].survey.layer)
    report.heading("Maps and models")
    for index, (name, fitted) in enumerate(zip(names, fits)):
        report.paragraph(
            Message("{name}: {text}", name=name, text=fitted.description),
            describe_calibration(fitted.kriging),
        )
        add_members(report, fitted.kriging.ensemble)
        if index in maps.rasters[Band.ESTIMATE].previews:
            conclude_on_barriers(report, fitted.survey, fitted.chosen)
            places = fitted.survey.layer.measured.samples.coordinates
            add_panels(report, maps.canvas, _panels(report, maps, index), places)


def _summary(
    report: Report, fitted: SurveyKriging, maps: Maps, index: int, count: int
) -> list[object]:
    """A field's row of the table. In 3D, it has every `count`-th band from its `index`."""
    layer, accuracy = fitted.survey.layer.measured, accuracy_of(fitted, report.run)
    spans = maps.rasters[Band.ESTIMATE].spans[index::count]
    return [
        layer.name,
        len(layer.samples),
        int(layer.samples.is_censored.sum()),
        Quantity(spans[:, 0].min()),
        Quantity(spans[:, 1].max()),
        quantity(accuracy.rmse, 2) if accuracy else None,
    ]


def _panels(report: Report, maps: Maps, index: int) -> list[tuple[Array, RasterStyle]]:
    """The estimate in the band of that number, and any standard deviation."""
    estimate, variance = maps.rasters[Band.ESTIMATE], maps.rasters.get(Band.VARIANCE)
    name = estimate.bands[index]
    title = report.titled(tr("{name} estimate", name=name))
    panels = [(estimate.previews[index], replace(estimate.style, title=title))]
    if variance:
        title = report.titled(tr("{name} standard deviation", name=name))
        panels.append((np.sqrt(variance.previews[index]), replace(variance.style, title=title)))
    return panels
