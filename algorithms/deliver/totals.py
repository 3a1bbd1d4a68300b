"""Totals: how much there is in each zone, with its interval."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ...core import VariokrigeError
from ...core.base.feedback import silent
from ...core.geometry.grid import Grid, round_size
from ...core.kriging.bands import Risk
from ...core.simulation.realizations import Draw, require_few_enough_values
from ...core.simulation.summaries import warn_of_too_few
from ...core.tools.totals import INTERVAL, ZoneSums, cells_for_totals, realizations_for_totals
from ..framework import POLYGONS, Algorithm, Form, Run, Values, tr, translatable
from ..layers.crs import distance_unit, ground_area
from ..layers.polygons import box_bounds, read_polygons
from ..layers.raster_input import Raster, RasterSource
from ..layers.styles import LayerStyle
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import new_shapes, source_shapes, write_layer
from ..parameters.grid import GridSettings, declare_grid, declare_levels
from ..parameters.inputs import read_raster
from ..parameters.mean import declare_mean
from ..parameters.model import declare_model, declare_model_output, give_model
from ..parameters.samples import declare_barriers, declare_samples
from ..parameters.settings import Settings, declare_search, declare_seed, read_settings
from ..parameters.simulation import ZoneSettings, declare_simulation, declare_zones, read_zones
from ..parameters.time import declare_time, declare_times_to_map
from ..pipeline.canvas import Canvas, canvas_over, extent_in, warn_if_far
from ..pipeline.kriging import fit_survey
from ..pipeline.maps import Maps
from ..pipeline.samples import SampleLayer
from ..pipeline.simulation import (
    conditional_fields,
    output_canvas,
    simulate,
    simulation_canvas,
    simulation_support,
)
from ..pipeline.survey import load_survey
from ..pipeline.zone_totals import Touched, ZoneLayer, Zones, box_round, valid
from ..reports.page import declare_report, write_report
from ..reports.totals import Overview, add_totals

# However scattered the zones, their box has no more cells than this.
_MOST_CELLS_IN_THE_BOX = 25_000_000
# A zone with fewer cells is more like a point than an area.
_FEWEST_CELLS_IN_A_ZONE = 4


@dataclass(frozen=True)
class _Settings(Settings):
    zones: ZoneSettings
    # The count is 0 if it is left to the run.
    draw: Draw
    thickness: float | RasterSource | None
    density: float | None


class Totals(Algorithm):
    key, section = "totals", "deliver"
    title = translatable("Totals")
    keywords = translatable(
        "area over a threshold,hectares,volume,mass,tonnes,zonal mean,parcel,integral,interval"
    )
    guide = translatable(
        "Gives each zone's mean, and its area, volume and mass over a threshold, with 90% "
        "intervals.\n\n"
        "Use it to say how many hectares or tonnes exceed a limit. Counting the cells of a kriged "
        "map gets that wrong, as the map is smoother than the ground. This sums realizations of "
        "Kriging's own model instead."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form)
        declare_zones(form)
        form.number("THRESHOLD", "Threshold", "Adds the area above it, and the mean of that area.")
        form.if_room.number(
            "THICKNESS",
            "Thickness in metres",
            "Of the layer that the samples stand for, or in 3D that all levels do together. Adds "
            "the volume over the threshold.",
            least=0,
        )
        form.advanced.raster(
            "THICKNESS_RASTER", "Thickness raster", "In metres, where the thickness varies."
        )
        form.if_room.number(
            "DENSITY", "Density in t/m³", "Adds the mass of that volume, in tonnes.", least=0
        )
        declare_time(form.advanced)
        declare_times_to_map(form.advanced)
        declare_mean(form)
        declare_barriers(form)
        declare_model(form.advanced)
        declare_simulation(form.advanced, picks_count=True)
        declare_seed(form)
        declare_grid(form.advanced)
        declare_search(form)
        declare_levels(form)
        form.layer_output(
            "OUTPUT",
            "Totals",
            "The zones, with each quantity, its standard deviation and its 90% interval. Areas "
            "are in m² on the ground.",
            POLYGONS,
        )
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        shared = replace(read_settings(values), risk=Risk(values.number("THRESHOLD"), INTERVAL))
        fixed, raster = values.length("THICKNESS"), read_raster(values, "THICKNESS_RASTER")
        density = values.length("DENSITY")
        if fixed and raster:
            raise VariokrigeError("Give either a thickness or a thickness raster, not both.")
        if density and not (fixed or raster):
            raise VariokrigeError("A mass needs a thickness. Give one, or leave the density unset.")
        if (fixed or raster) and shared.risk.threshold is None:
            raise VariokrigeError(
                "The volume and the mass are those over a threshold. Give one, or leave the "
                "thickness unset."
            )
        return _Settings(
            **vars(shared),
            zones=read_zones(values),
            draw=Draw(values.integer("REALIZATIONS"), values.integer("SEED")),
            thickness=fixed or raster,
            density=density,
        )

    def execute(self, settings: _Settings, run: Run) -> None:
        barriers = settings.samples.barriers
        source = (
            settings.zones.source or settings.grid.mask or (barriers.domain if barriers else None)
        )
        survey = load_survey(settings, run.stage(0, 0.03))
        layer, block_size = survey.layer, settings.support.block_size
        require_storable_crs(run.outputs, "OUTPUT", source.crs if source else layer.crs)
        support = simulation_support(layer, settings.support.levels or (), run)
        named, cells = _zones_and_cells(
            layer, replace(settings.zones, source=source), settings, support.level_count, run
        )
        count = settings.draw.count or realizations_for_totals(
            _cells_in(named.polygons[-1], cells) * support.level_count, len(layer.samples)
        )
        draw = replace(settings.draw, count=count)
        require_few_enough_values(len(layer.samples), draw)
        run.note(
            "{count} {count:realization|realizations}, with seed {seed}.",
            count=count,
            seed=str(draw.seed),
        )
        warn_of_too_few(INTERVAL, count, run)
        thickness, output = settings.thickness or 1.0, output_canvas(cells, block_size)
        zones = Zones(
            named.polygons,
            output,
            ZoneSums(len(named.polygons), count, settings.risk.threshold),
            support.level_shares,
            by_parts=True,
            thickness=Raster(thickness, run) if isinstance(thickness, RasterSource) else thickness,
        )
        fitted = fit_survey(survey, settings, run.stage(0.03, 0.1))
        give_model(run, fitted.model_file)
        canvas = simulation_canvas(cells, block_size, support, fitted.engine.model, run)
        canvas = replace(canvas, is_summed=True)
        overview = Overview(output, settings.risk.threshold, support.level_count)
        simulate(
            conditional_fields(fitted.kriging, canvas, draw, run),
            canvas,
            Maps(run.outputs, [], output, run, support=support),
            [zones.add_tile, overview.add_tile],
            settings.risk,
            fitted.kriging,
            run.stage(0.1, 0.95),
        )
        _finish(zones, output, run)

        names = ["mean", "integral", "over", "over_share", "over_mean"]
        names += ["over_volume"] * bool(settings.thickness) + ["over_mass"] * bool(settings.density)
        columns = zones.sums.columns(names, density=settings.density or 1.0)
        of_zones = {name: column[:-1] for name, column in columns.items()}
        shown = "over_share" if "over_share" in columns else "mean"
        style = LayerStyle.graduated(tr("{name} totals", name=layer.name), shown, of_zones[shown])
        if source:
            shapes = source_shapes(source, named.ids, run)
        else:
            outline = QgsGeometry.collectGeometry(named.polygons[:1])
            shapes = new_shapes([outline], QgsWkbTypes.Type.MultiPolygon, cells.crs)
        write_layer(run.outputs, "OUTPUT", shapes, of_zones, style, run)
        write_report(run, layer.name, add_totals, fitted, named, columns, overview, count)


def _zones_and_cells(
    layer: SampleLayer, zones: ZoneSettings, settings: _Settings, levels: int, run: Run
) -> tuple[ZoneLayer, Canvas]:
    """The zones and then their union, within any mask, and the cells that they touch."""
    grid = settings.grid
    canvas = canvas_over(layer, replace(grid, mask=zones.source, clip=True), silent(run))
    if canvas.mask is None:
        raise VariokrigeError("The samples enclose no area. Give zones or a mask.")
    named = ZoneLayer.read(zones, canvas.crs, run)
    if not zones.source:
        named = ZoneLayer(np.zeros(1, int), [tr("the samples' outline")], canvas.mask.polygons)
    polygons = _within_limits(named.polygons, grid, canvas, zones.source is grid.mask, run)
    areas = np.array([max(polygon.area(), 0) for polygon in polygons])
    filled = [polygon for polygon, area in zip(polygons, areas) if area]
    union = QgsGeometry.unaryUnion(filled) if filled else QgsGeometry()
    if not union.intersects(box_round(canvas)):
        raise VariokrigeError("No zone lies within the mask and the extent. Check each CRS.")
    if areas.sum() > 1.001 * union.area():
        run.note("Some zones overlap. All zones together count such ground once.")
    if not (grid.cell_size or grid.template):
        west, south, east, north = box_bounds(union.boundingBox())
        cell_area = union.area() / cells_for_totals(union.area(), areas, len(layer.samples), levels)
        least = (east - west) * (north - south) / _MOST_CELLS_IN_THE_BOX
        size = round_size(math.sqrt(max(cell_area, least)))
        canvas = replace(canvas, grid=Grid.filling((west, south, east, north), size))
    run.note("Grid: {grid}.", grid=canvas.description())
    warn_if_far(canvas, run)
    return replace(named, polygons=[*polygons, union]), replace(canvas, mask=Touched(filled))


def _within_limits(
    polygons: list[QgsGeometry], grid: GridSettings, canvas: Canvas, are_mask: bool, run: Run
) -> list[QgsGeometry]:
    """The parts of the `polygons` within any extent and any mask, unless they `are_mask`."""
    limits, parts = [], polygons
    if grid.mask and not are_mask:
        limits.append(
            QgsGeometry.unaryUnion([*map(valid, read_polygons(grid.mask, canvas.crs, run))])
        )
    if grid.extent:
        bounds = extent_in(grid.extent, canvas.crs, grid.transform_context)
        limits.append(QgsGeometry.fromRect(QgsRectangle(*bounds)))
    for limit in limits:
        parts = [part.intersection(limit) for part in parts]
    if cut := sum(
        part.area() < 0.999 * whole.area() for part, whole in zip(parts, polygons) if whole
    ):
        run.warning(
            "{count} {count:zone reaches|zones reach} past the mask or the extent. Only what "
            "lies within is counted.",
            count=cut,
        )
    return parts


def _cells_in(polygon: QgsGeometry, canvas: Canvas) -> int:
    return math.ceil(polygon.area() / math.prod(canvas.grid.cell_size))


def _finish(zones: Zones, canvas: Canvas, run: Run) -> None:
    """Completes the sums, and turns them into square metres."""
    zones.finish(run)
    if not zones.sums.areas[-1]:
        raise VariokrigeError(
            "No cell of any zone could be simulated. Check the drift and each CRS."
        )
    zones.sums.scale(np.array(ground_area(canvas.crs).metres ** 2))
    if distance_unit(canvas.crs) == "unknown":
        run.warning("The samples have no CRS, so their coordinates are taken for metres.")
    cells = zones.sums.cells[:-1]
    if few := int(((cells > 0) & (cells < _FEWEST_CELLS_IN_A_ZONE)).sum()):
        run.warning(
            "{count} {count:zone is|zones are} hardly larger than a cell, so the intervals "
            "are too wide. Run the small zones on their own, or give a smaller cell size.",
            count=few,
        )
