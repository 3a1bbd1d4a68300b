"""Kriging of many fields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import finite_rows
from ...core.base.feedback import Stage
from ...core.data.composition import Part, closed_parts
from ...core.kriging.bands import FieldsPredictor
from ...core.kriging.tally import Tally
from ...core.kriging.tiles import Band, Bands, TargetTile
from ...core.links.bounds import Bounds
from ...core.links.transforms import needs_positive
from ...core.simulation.realizations import MAX_REALIZATIONS, Draw
from ...core.tools.ordered import OrderedSurfaces
from ..framework import Algorithm, Form, Run, Values, tr, translatable
from ..layers.raster_output import needs_double
from ..layers.styles import RasterStyle
from ..parameters.maps import MapOutput, on_a_cycle, variance_maps
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_variance
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import (
    KrigingSettings,
    Settings,
    declare_kriged_cells,
    declare_seed,
    read_settings,
)
from ..pipeline.canvas import canvas_over
from ..pipeline.kriging import SurveyKriging, fit_share, fit_survey, reading_share
from ..pipeline.maps import Maps
from ..pipeline.ordered import direction_of, gap_survey
from ..pipeline.samples import SampleLayer, load_with_duplicates, without_duplicates
from ..pipeline.simulation import independent_realizations
from ..pipeline.support import Support, make_support
from ..pipeline.survey import Survey, load_survey, survey_of, transform_name
from ..reports.fields import add_fields
from ..reports.page import declare_report, write_report

MAX_FIELDS = 100
_FIELDS_MAPPED_IN_REPORT = 12


@dataclass(frozen=True)
class _Settings(Settings):
    names: tuple[str, ...]
    total: float | None
    is_ordered: bool
    # How many realizations there are of each field.
    sets: int


class KrigingOfFields(Algorithm):
    key, section = "krigingfields", "predict"
    title = translatable("Kriging of many fields")
    keywords = translatable(
        "batch,multiple,columns,bands,composition,compositional,texture,sand,silt,clay,elements,"
        "surfaces,horizons,formation tops,stratigraphy"
    )
    guide = translatable(
        "Maps several fields on one grid, with a band for each.\n\n"
        "Use it for the many elements of a survey. Each field gets its own automatic model, from "
        "the samples that have a value in it. For the parts of a whole, such as sand, silt and "
        "clay, give their total: the maps then add up to it in every cell. Formation tops and "
        "other ordered surfaces never cross."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, many_fields=True)
        form.number(
            "TOTAL",
            "Total of the parts",
            "If the fields are the parts of a whole: what they add up to, such as 100.",
        )
        form.flag(
            "ORDERED",
            "Surfaces that never cross",
            "The fields are heights or depths of surfaces, from the top down. Deep ones then "
            "borrow from those above. Write a surface below a hole's end as <120, or as a depth "
            ">35.",
            optional=True,
        )
        form.advanced.text(
            "QUANTILES",
            "Quantiles",
            "Probabilities such as 0.1,0.9. Unset, a quantile output has 0.05,0.5,0.95.",
        )
        form.advanced.integer(
            "REALIZATIONS",
            "Realizations",
            "How many sets of the fields the output of that name has.",
            10,
            1,
            MAX_REALIZATIONS,
            optional=True,
        )
        declare_seed(form, optional=True)
        declare_mean(form, basic_transform=False)
        declare_barriers(form)
        declare_model(form)
        declare_variance(form)
        declare_kriged_cells(form)
        form.raster_output("OUTPUT", "Estimates", "A band for each field, in its own units.")
        form.raster_output(
            "OUTPUT_VARIANCE", "Variances", "The expected squared error of each band's estimates."
        )
        form.raster_output(
            "OUTPUT_QUANTILES",
            "Quantile bands",
            "All fields at one quantile, and then at the next.",
            by_default=False,
            implied_by="QUANTILES",
        )
        form.raster_output(
            "OUTPUT_REALIZATIONS",
            "Realizations",
            "Equally likely sets of the fields. Unless ordered, they are drawn independently.",
            by_default=False,
        )
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        names, total = tuple(dict.fromkeys(values.fields("FIELDS"))), values.number("TOTAL")
        if not 0 < len(names) <= MAX_FIELDS:
            raise VariokrigeError("Choose from 1 to {limit} value fields.", limit=MAX_FIELDS)
        shared = read_settings(values)
        if total is not None:
            _require_composition(names, total, shared)
        is_ordered, count = values.flag("ORDERED"), values.integer("REALIZATIONS") or 1
        if is_ordered and (total is not None or shared.mean.cycle or shared.samples.size_field):
            raise VariokrigeError(
                "Ordered surfaces have no total, no cycle and no size field. Leave those unset."
            )
        return _Settings(
            **vars(shared), names=names, total=total, is_ordered=is_ordered, sets=count
        )

    def execute(self, settings: _Settings, run: Run) -> None:
        read = reading_share(settings.samples)
        names, total, reading = settings.names, settings.total, run.stage(0, read)
        if len(names) > 1:
            _warn_of_shared_settings(settings, run)
        if total is None:
            surveys = _load_fields(names, settings, reading)
        else:
            surveys = _load_parts(names, total, settings, reading)
        _require_possible_sets(settings, surveys, run)
        layer = max((survey.layer for survey in surveys), key=lambda each: len(each.samples))
        support = make_support(layer, settings.support, settings.search, run)
        maps = _maps(surveys, support, settings, run)
        if not surveys[0].cycle:
            maps.sum_over_domain(len(names))
        share = fit_share(settings.model, len(layer.samples), maps.target_count)
        work, tallies = run.stage(read, 0.98), _FieldTallies(surveys)
        fit = _fit_surfaces if settings.is_ordered else _fit_fields
        fits, predictor = fit(surveys, settings, maps, Stage(work, 0, share))
        if Band.QUANTILES in maps.bands:
            predictor = replace(predictor, quantiles=settings.risk.quantiles)
        if Band.REALIZATIONS in maps.bands:
            draw = Draw(settings.sets, settings.seed)
            drawn = independent_realizations(predictor.krigings, maps, draw, run)
            predictor = replace(predictor, realizations=drawn)
        maps.write(predictor, Stage(work, share, 1), [tallies.add_tile])
        tallies.tell(run)
        closure, slopes = None if total is None else tallies.closure(), []
        if isinstance(predictor, OrderedSurfaces):
            slopes = [relation.slope for relation in predictor.relations]
            closure = Message("The surfaces never cross, as each is kriged from the one before it.")
        write_report(run, layer.source.name, add_fields, fits, maps, closure, slopes)


def _fit_fields(
    surveys: Sequence[Survey], settings: _Settings, maps: Maps, feedback: Feedback
) -> tuple[list[SurveyKriging], FieldsPredictor | OrderedSurfaces]:
    fits = []
    for index, survey in enumerate(surveys):
        with _about_field(settings.names, index, feedback) as stage:
            fits.append(fit_survey(survey, settings, stage))
    krigings = [fitted.kriging for fitted in fits]
    return fits, FieldsPredictor(krigings, Band.VARIANCE in maps.bands, settings.total)


def _fit_surfaces(
    surveys: Sequence[Survey], settings: _Settings, maps: Maps, feedback: Feedback
) -> tuple[list[SurveyKriging], FieldsPredictor | OrderedSurfaces]:
    """The krigings of the first surface and of each gap below it, and the surfaces they make."""
    with _about_field(settings.names, 0, feedback) as stage:
        fits = [fit_survey(surveys[0], settings, stage)]
    surfaces = OrderedSurfaces([fits[0].kriging], [], 1.0, surveys[0].bounds)
    surfaces = replace(surfaces, sign=direction_of(surfaces, surveys[-1], feedback))
    for index, survey in enumerate(surveys[1:], 1):
        with _about_field(settings.names, index, feedback) as stage:
            gaps, relation = gap_survey(surfaces, survey.layer, settings, stage)
            fits.append(fit_survey(gaps, settings, stage))
        surfaces = surfaces.with_next(fits[-1].kriging, relation)
    return fits, surfaces


def _require_possible_sets(settings: _Settings, surveys: Sequence[Survey], run: Run) -> None:
    """Refuses the quantiles and realizations that cannot be made."""
    is_drawn = run.outputs.wants("OUTPUT_REALIZATIONS")
    if settings.total is not None and (is_drawn or run.outputs.wants("OUTPUT_QUANTILES")):
        raise VariokrigeError("Quantiles and realizations would miss the total. Skip them.")
    too_many = settings.sets * len(surveys) > MAX_REALIZATIONS
    if is_drawn and (surveys[0].cycle or settings.support.block_size or too_many):
        raise VariokrigeError(
            "Here realizations have at most {limit} bands, no blocks and no cycle. Ask for fewer, "
            "or use Gaussian simulation.",
            limit=MAX_REALIZATIONS,
        )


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
        feedback.warning(
            "The given model serves every field. Unless they vary alike, leave it unset, so "
            "that each gets its own."
        )
    for name in filter(None, (samples.censored_field, samples.error_field)):
        feedback.warning(
            'Field "{name}" is applied to every value field. If it belongs to one of them, '
            "map that one on its own.",
            name=name,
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
    quantiles = [tr("quantile {level}", level=level) for level in settings.risk.quantiles]
    drawn = [tr("realization {number}", number=str(k + 1)) for k in range(settings.sets)]
    for name, band, sets in (
        ("OUTPUT_QUANTILES", Band.QUANTILES, quantiles),
        ("OUTPUT_REALIZATIONS", Band.REALIZATIONS, drawn),
    ):
        rows = [f"{each}, {field}" for each in sets for field in settings.names]
        offered.append(MapOutput(name, band, RasterStyle(rows[0]), rows))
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


def _load_fields(names: Sequence[str], settings: _Settings, feedback: Feedback) -> list[Survey]:
    """The survey of each field, from the samples that have a value in it."""
    surveys = []
    for index, name in enumerate(names):
        with _about_field(names, index, feedback) as stage:
            samples = replace(settings.samples, field=name, has_gaps=settings.is_ordered)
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
            tally.add_tile(tile, {b: bands[b][index] for b in (Band.ESTIMATE, Band.BORROWED)})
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
