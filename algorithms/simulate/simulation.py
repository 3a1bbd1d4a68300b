"""Gaussian simulation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import Feedback, Message, ModelFile, VariokrigeError
from ...core.base.arrays import Array
from ...core.kriging.bands import Risk
from ...core.kriging.tiles import Band
from ...core.links.transforms import fixed_transform
from ...core.simulation.realizations import (
    Conditional,
    Draw,
    Fields,
    Unconditional,
    require_few_enough_values,
)
from ...core.simulation.summaries import DirectionRealizations, warn_of_too_few
from ...core.tools.series.simulation import RealizationsOverTime
from ...core.tools.totals import ZoneSums
from ..framework import POLYGONS, Algorithm, Form, Run, Values, tr, translatable
from ..framework.run import measure_in
from ..layers.crs import distance_unit
from ..layers.styles import LayerStyle, RasterStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import source_shapes, write_layer
from ..parameters.grid import GridSettings, declare_grid, declare_levels, read_grid
from ..parameters.maps import (
    MapOutput,
    declare_risk,
    declare_risk_maps,
    on_a_cycle,
    read_risk,
    require_no_threshold,
    risk_maps,
)
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_model_output, give_model, tell_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import (
    KrigingSettings,
    WithoutSamples,
    declare_search,
    declare_seed,
    read_kriging,
    read_without_samples,
)
from ..parameters.simulation import ZoneSettings, declare_simulation, declare_zones, read_zones
from ..parameters.time import declare_time, declare_times_to_map, read_time
from ..pipeline.barriers import tell_of_families
from ..pipeline.bound_rasters import with_rasters
from ..pipeline.canvas import Canvas, canvas_over
from ..pipeline.kriging import SurveyKriging, fit_share, fit_survey
from ..pipeline.maps import Maps, grid_for
from ..pipeline.model import in_unit
from ..pipeline.simulation import (
    SimulationCanvas,
    canvas_without_samples,
    conditional_fields,
    output_canvas,
    simulate,
    simulation_canvas,
    simulation_support,
)
from ..pipeline.support import Support
from ..pipeline.survey import load_survey, transform_name
from ..pipeline.zone_totals import ZoneLayer, Zones, box_round
from ..reports.page import declare_report, write_report
from ..reports.simulation import add_direction_simulation, add_simulation


@dataclass(frozen=True)
class _Settings:
    field: KrigingSettings | WithoutSamples
    draw: Draw
    grid: GridSettings
    block_size: float | None
    risk: Risk
    zones: ZoneSettings
    levels: tuple[float, ...]


class Simulation(Algorithm):
    key, section = "simulation", "simulate"
    title = translatable("Gaussian simulation")
    keywords = translatable(
        "conditional,unconditional,realizations,stochastic,risk,uncertainty,random field"
    )
    guide = translatable(
        "Makes many equally likely maps that pass through the samples and are as rough as "
        "reality.\n\n"
        "Use it to learn how much land is over a limit, which a smooth kriged map misjudges, or "
        "to carry uncertainty into another model. In each cell they agree with Kriging. Without "
        "samples, give a model and an extent for unconditional fields."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, optional=True)
        declare_time(form)
        declare_times_to_map(form.advanced)
        declare_mean(form)
        declare_barriers(form)
        declare_model(form)
        declare_simulation(form)
        declare_seed(form)
        declare_grid(form)
        declare_search(form)
        declare_levels(form)
        declare_risk(form)
        declare_zones(form.advanced)
        form.raster_output("OUTPUT", "Realizations", "A band for each.", optional=True)
        form.raster_output("OUTPUT_MEAN", "Mean", "The mean of the realizations.")
        declare_risk_maps(form)
        form.layer_output(
            "OUTPUT_ZONES",
            "Zone statistics",
            "The zones, with the average, standard deviation and quantiles of their mean and of "
            "their area over the threshold.",
            POLYGONS,
            by_default=False,
        )
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        if values.is_set("OUTPUT_ZONES") and not values.is_set("ZONES"):
            raise VariokrigeError("The zone statistics need zones. Choose polygons, or skip them.")
        return _Settings(
            read_kriging(values) if values.is_set("INPUT") else _read_without_samples(values),
            Draw(values.integer("REALIZATIONS"), values.integer("SEED")),
            read_grid(values),
            values.length("BLOCK_SIZE"),
            read_risk(values),
            read_zones(values),
            values.numbers("LEVELS"),
        )

    def execute(self, settings: _Settings, run: Run) -> None:
        if settings.zones.source:
            require_storable_crs(run.outputs, "OUTPUT_ZONES", settings.zones.source.crs)
        if isinstance(settings.field, KrigingSettings):
            _conditional(settings.field, settings, run)
        else:
            _unconditional(settings.field, settings, run)


def _read_without_samples(values: Values) -> WithoutSamples:
    if read_time(values):
        raise VariokrigeError("A time field needs samples. Give samples, or leave it unset.")
    field = read_without_samples(values)
    mean, barriers = field.mean, field.barriers
    if mean.drift.rasters or mean.drift.class_rasters or mean.trend not in (None, "constant"):
        raise VariokrigeError(
            "Without samples, a trend or drift has no coefficients. Leave it out."
        )
    if mean.cycle or field.given.cycle:
        raise VariokrigeError(
            "A model of directions does not say which one prevails. Give samples, or leave the "
            "cycle unset."
        )
    if barriers and barriers.edge_value is not None:
        raise VariokrigeError(
            "An unconditional field passes through no value, on the outline or elsewhere. Give "
            "samples, or leave the outline's value unset."
        )
    return field


def _conditional(field: KrigingSettings, settings: _Settings, run: Run) -> None:
    survey = load_survey(field, run.stage(0, 0.03), takes_cycle=True)
    layer, cycle, draw = survey.layer, survey.cycle, settings.draw
    require_few_enough_values(len(layer.samples), draw)
    require_no_threshold(settings.risk, cycle)
    if cycle and (settings.block_size or settings.zones.source):
        raise VariokrigeError(
            "Blocks and zones take the plain mean of their cells, which has no meaning on a cycle. "
            "Leave them unset."
        )
    support = simulation_support(layer, settings.levels, run)
    cells = canvas_over(layer, grid_for(support, settings.grid, draw.count), run)
    offered = on_a_cycle(_offered(layer.name, settings), cycle)
    maps, zones = _maps_and_zones(offered, cells, support, layer.samples.values, settings, run)
    targets = cells.grid.cells * support.level_count
    fitted_at = 0.03 + 0.9 * fit_share(field.model, len(layer.samples), targets, draw.count)
    fitted, mapping = (
        fit_survey(survey, field, run.stage(0.03, fitted_at)),
        run.stage(fitted_at, 0.98),
    )
    give_model(run, fitted.model_file)
    canvas = simulation_canvas(cells, settings.block_size, support, fitted.engine.model, run)
    fields = conditional_fields(fitted.kriging, canvas, draw, run)
    if not cycle or not isinstance(fields, Conditional):
        _write(fields, fitted, canvas, maps, zones, settings, run, mapping)
        return
    _tell_of_draw(settings, Band.QUANTILES in maps.bands, run)
    probes = canvas.probes()
    predictor = DirectionRealizations(fitted.kriging, fields, probes, maps.bands, settings.risk)
    tally = maps.fill(predictor, survey.counted, mapping, [probes.add_tile])
    tally.tell(Message("cells"), run)
    write_report(run, layer.name, add_direction_simulation, fitted, draw.count, maps, probes)


def _maps_and_zones(
    offered: list[MapOutput],
    cells: Canvas,
    support: Support,
    typical_values: Array,
    settings: _Settings,
    run: Run,
) -> tuple[Maps, ZoneLayer]:
    output = output_canvas(cells, settings.block_size)
    maps = Maps(run.outputs, offered, output, run, typical_values, support)
    return maps, ZoneLayer.read(settings.zones, output.crs, run)


def _tell_of_draw(settings: _Settings, has_quantiles: bool, run: Run) -> None:
    draw = settings.draw
    run.note("{count} realizations, with seed {seed}.", count=draw.count, seed=str(draw.seed))
    if has_quantiles:
        warn_of_too_few(settings.risk.quantiles, draw.count, run)


def _unconditional(field: WithoutSamples, settings: _Settings, run: Run) -> None:
    transform = fixed_transform(transform_name(field.mean, field.given))
    mean, bounds = field.mean.known_mean or 0.0, field.mean.bounds or field.given.bounds
    cells = canvas_without_samples(settings.grid, field.barriers, run)
    support = Support(settings.levels)
    deviation = (field.given.model.nugget + (field.given.model.partial_sill or 1.0)) ** 0.5
    typical_values = mean + np.array([-deviation, deviation])
    offered = _offered(tr("Field"), settings)
    maps, zones = _maps_and_zones(offered, cells, support, typical_values, settings, run)
    unit = distance_unit(cells.crs)
    measure_in(unit, run)
    model = in_unit(field.given, unit, run)
    run.note("Unconditional simulation, with mean {mean} before any back-transform.", mean=mean)
    if not model.has_sill:
        run.note("The model has no sill, so each field takes the mean at the map's centre.")
    stored = ModelFile(model, unit, str(transform), bounds=bounds)
    tell_model(stored, run)
    tell_of_families(model, cells.ground.detours, run)
    give_model(run, stored)
    canvas = simulation_canvas(cells, settings.block_size, support, model, run)
    bounds = with_rasters(bounds, field.mean, cells.crs, run)
    fields = Unconditional(
        model, mean, transform, canvas.footprint, settings.draw, run, field.filter_nugget, bounds
    )
    _write(fields, None, canvas, maps, zones, settings, run, run.stage(0.02, 0.98))


def _offered(name: str, settings: _Settings) -> list[MapOutput]:
    numbers = range(1, settings.draw.count + 1)
    each = [tr("realization {number}", number=str(number)) for number in numbers]
    realizations = RasterStyle(tr("{name} realizations", name=name))
    mean = RasterStyle(tr("{name} mean", name=name), prominence=1)
    return [
        MapOutput("OUTPUT", Band.REALIZATIONS, realizations, each),
        MapOutput("OUTPUT_MEAN", Band.ESTIMATE, mean),
        *risk_maps(name, settings.risk),
    ]


def _write(
    fields: Fields | RealizationsOverTime,
    fitted: SurveyKriging | None,
    canvas: SimulationCanvas,
    maps: Maps,
    named: ZoneLayer,
    settings: _Settings,
    run: Run,
    mapping: Feedback,
) -> None:
    survey, kriging = (fitted.survey, fitted.kriging) if fitted else (None, None)
    name = survey.layer.name if survey else tr("Field")
    source, risk = settings.zones.source, settings.risk
    writes_zones = source is not None and run.outputs.wants("OUTPUT_ZONES")
    _tell_of_draw(settings, writes_zones or Band.QUANTILES in maps.bands, run)
    sums = ZoneSums(len(named.ids) + 1, settings.draw.count, risk.threshold)
    polygons = [*named.polygons, box_round(maps.canvas)]
    zones = Zones(polygons, maps.canvas, sums, maps.support.level_shares)
    probes = simulate(fields, canvas, maps, [zones.add_tile], risk, kriging, mapping)
    zones.finish(run)
    sums.warn_of_nugget(fields.model.nugget - fields.averaged_nugget, fields.transform, run)
    if source and writes_zones:
        found = sums.columns(["mean", "over"], risk.quantiles)
        if risk.threshold is not None:
            found["over_share"] = sums.quantities()["over_share"].estimate
        columns = {key: column[:-1] for key, column in found.items()}
        style = LayerStyle.graduated(tr("{name} zones", name=name), "mean", columns["mean"])
        shapes = source_shapes(source, named.ids, run)
        write_layer(run.outputs, "OUTPUT_ZONES", shapes, columns, style, run)
    write_report(run, name, add_simulation, survey, fields, maps, probes, named.names, sums)
