"""The cells that are simulated, and the blocks that they are averaged to."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Feedback, Kriging, Message, VariogramModel, VariokrigeError
from ...core.base.arrays import Array
from ...core.base.feedback import on_cluster
from ...core.geometry.grid import Tile
from ...core.kriging.bands import Risk
from ...core.kriging.tally import Tally
from ...core.kriging.tiles import Observer, Predictor, TargetTile
from ...core.simulation.block_averages import (
    FEWEST_NODES_A_SIDE,
    BlockAverages,
    block_grids,
    nodes_a_side,
)
from ...core.simulation.ranks import ranks_for
from ...core.simulation.realizations import Conditional, Draw, Fields, Footprint
from ...core.simulation.summaries import Probes, Realizations, Summarised, places_as_samples
from ...core.tools.series.engine import series_engine
from ...core.tools.series.simulation import RealizationsOverTime
from ..layers.crs import ellipsoid_if_geographic
from ..layers.raster_input import Raster
from ..parameters.grid import GridSettings, SupportSettings
from ..parameters.samples import BarrierSettings
from .barriers import load_barriers
from .canvas import Canvas, Ground, lay_canvas
from .maps import Maps
from .samples import SampleLayer
from .support import Support, make_support


@dataclass(frozen=True)
class SimulationCanvas:
    """Each cell of the `output` is the mean of `factor` by `factor` cells of `fine`.

    In 3D, the `support` has the levels of the map.
    """

    fine: Canvas
    output: Canvas
    factor: int = 1
    support: Support = field(default_factory=Support)
    # See `Footprint`.
    is_summed: bool = False

    @cached_property
    def footprint(self) -> Footprint:
        """What the simulation must know of the map."""
        canvas = self.fine
        places = canvas.to_ground.outline(canvas.grid.bounds)
        outline = places_as_samples(places, ellipsoid_if_geographic(canvas.ground.crs))
        cell = outline.layout.diagonal / math.hypot(canvas.grid.columns, canvas.grid.rows)
        if levels := self.support.levels:
            at_ends = [np.insert(places, 2, level, axis=1) for level in (min(levels), max(levels))]
            outline = places_as_samples(
                np.vstack(at_ends), ellipsoid_if_geographic(canvas.ground.crs)
            )
            cell = float(np.diff(np.unique(levels)).min(initial=cell))
        is_planar = not canvas.to_ground.is_needed and not outline.geographic
        if detours := canvas.ground.detours:
            outline, is_planar = replace(outline, detours=detours), is_planar and not detours.axes
        return Footprint(outline, cell, is_planar, self.factor > 1, self.is_summed)

    def probes(self, nugget: float = 0.0) -> Probes:
        """What keeps some of the simulated cells for the report."""
        cells = self.fine.grid.cells * self.support.level_count
        return Probes(cells, self.footprint.outline, nugget)

    def fine_tile(self, window: Tile, level: int) -> TargetTile:
        """The targets in a window of the fine grid, at the level of that number."""
        return self.support.at_level(self.fine.targets(window, self.factor > 1), level)


def output_canvas(canvas: Canvas, block_size: float | None) -> Canvas:
    """The canvas itself, or with a `block_size` blocks over it."""
    return _in_blocks(canvas, block_size, FEWEST_NODES_A_SIDE).output if block_size else canvas


def simulation_canvas(
    canvas: Canvas,
    block_size: float | None,
    support: Support,
    model: VariogramModel,
    feedback: Feedback,
) -> SimulationCanvas:
    """The `output_canvas`, with cells within its blocks that are as fine as the `model` needs."""
    if not block_size:
        return SimulationCanvas(canvas, canvas, support=support)
    coarsest = _in_blocks(canvas, block_size, FEWEST_NODES_A_SIDE)
    # The map's unit need not be that of the model's distances.
    size = coarsest.footprint.cell * coarsest.factor
    factor = nodes_a_side(model, size, coarsest.output.grid.cells, coarsest.factor, feedback)
    feedback.note(
        "Blocks: {grid}. Each is the mean of {count} by {count} points, at least half of "
        "which must have a value.",
        grid=coarsest.output.description(),
        count=factor,
    )
    return replace(_in_blocks(canvas, block_size, factor), support=support)


def _in_blocks(canvas: Canvas, size: float, least_factor: int) -> SimulationCanvas:
    ellipsoid = ellipsoid_if_geographic(canvas.crs)
    blocks, fine, factor = block_grids(canvas.grid, size, ellipsoid, least_factor)
    return SimulationCanvas(replace(canvas, grid=fine), replace(canvas, grid=blocks), factor)


def canvas_without_samples(
    settings: GridSettings,
    barriers: BarrierSettings | None,
    feedback: Feedback,
    rasters: Sequence[Raster] = (),
    crs: QgsCoordinateReferenceSystem | None = None,
    places: Array | None = None,
) -> Canvas:
    """A canvas whose distances are in the map's own CRS.

    Without an extent or a mask, it has that `crs` and covers those `places` (n, 2).
    """
    crs = crs or QgsCoordinateReferenceSystem()
    if barriers and not settings.mask:
        settings = replace(settings, mask=barriers.domain)
    if settings.extent and settings.extent.crs is not None:
        crs = settings.extent.crs
    elif settings.mask:
        crs = settings.mask.crs
    canvas = lay_canvas(
        Ground(np.empty((0, 2)) if places is None else places, crs, rasters), settings, feedback
    )
    ground = Ground(np.empty((0, 2)), canvas.crs, rasters)
    if barriers:
        west, south, east, north = canvas.grid.bounds
        x, y = np.meshgrid(np.linspace(west, east, 21), np.linspace(south, north, 21))
        loaded = load_barriers(
            barriers, np.column_stack([x.ravel(), y.ravel()]), canvas.crs, feedback
        )
        ground = replace(ground, detours=loaded.detours(None, feedback))
    return replace(canvas, ground=ground)


def simulation_support(
    layer: SampleLayer, levels: tuple[float, ...], feedback: Feedback
) -> Support:
    """The levels or the times that are simulated."""
    support = make_support(layer, SupportSettings(levels=levels), None, feedback)
    if support.times and support.levels:
        raise VariokrigeError("A map has either levels or times. Leave one of them unset.")
    return support


def conditional_fields(
    kriging: Kriging, canvas: SimulationCanvas, draw: Draw, feedback: Feedback
) -> Conditional | RealizationsOverTime:
    """Fields that pass through the samples of the `kriging`, at any times of the canvas."""
    if times := canvas.support.times:
        return RealizationsOverTime(
            series_engine(kriging), times.times, canvas.footprint, draw, feedback
        )
    return Conditional(kriging.engine, canvas.footprint, draw, feedback)


def independent_realizations(
    krigings: Sequence[Kriging], maps: Maps, draw: Draw, feedback: Feedback
) -> list[Predictor]:
    """Those of each of the `krigings`, in the cells of the `maps`."""
    canvas = SimulationCanvas(maps.canvas, maps.canvas, support=maps.support)
    drawn: list[Predictor] = []
    for index, kriging in enumerate(krigings):
        own = replace(draw, seed=draw.seed * len(krigings) + index)
        fields = Conditional(kriging.engine, canvas.footprint, own, feedback)
        drawn.append(Realizations(fields, canvas.probes(), ranks_for(kriging, fields, feedback)))
    return drawn


def simulate(
    fields: Fields | RealizationsOverTime,
    canvas: SimulationCanvas,
    maps: Maps,
    observers: Sequence[Observer],
    risk: Risk,
    kriging: Kriging | None,
    feedback: Feedback,
) -> Probes:
    """Fills the maps, shows the tiles to the `observers`, and returns some cells for the report.

    `kriging` is that which conditions the fields, if any does.
    """
    samples = kriging.samples if kriging else None
    nugget = fields.averaged_nugget if canvas.factor > 1 else 0.0
    probes, fine_tally = canvas.probes(nugget), Tally(samples)
    realizations: Predictor = (
        fields
        if isinstance(fields, RealizationsOverTime)
        else Realizations(fields, probes, ranks_for(kriging, fields, feedback))
    )
    observers = [*observers, probes.add_tile]
    if canvas.factor > 1:
        count, of_nodes = fields.draw.count, [fine_tally.add_tile, probes.add_tile]
        realizations = BlockAverages(
            realizations, count, canvas.factor, canvas.fine_tile, of_nodes, feedback.cluster
        )
        feedback = on_cluster(feedback, None)
    tally = maps.fill(Summarised(realizations, maps.bands, risk), samples, feedback, observers)
    (fine_tally if canvas.factor > 1 else tally).tell(Message("cells"), feedback)
    return probes
