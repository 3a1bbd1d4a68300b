"""Uniform conditioning."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core import Message, VariokrigeError
from ...core.base.arrays import Array
from ...core.base.feedback import advance
from ...core.geometry.grid import Tile
from ...core.geometry.support import central_cell_sides
from ...core.kriging.tiles import Band
from ...core.tools.uniform_conditioning import UniformConditioning, cell_coefficient
from ..framework import Algorithm, Form, Run, Values, tr, translatable
from ..layers.crs import ellipsoid_if_geographic
from ..layers.raster_input import Raster, RasterSource
from ..layers.raster_output import require_storable_bands
from ..layers.styles import SHARES, RasterStyle
from ..parameters.grid import declare_block_size
from ..parameters.inputs import read_raster
from ..parameters.maps import MapOutput
from ..parameters.model import declare_model, declare_model_output
from ..parameters.samples import declare_samples
from ..parameters.settings import Settings, read_settings
from ..pipeline.canvas import Canvas, Ground
from ..pipeline.maps import Maps
from ..reports.maps import add_maps
from ..reports.model import add_model
from ..reports.page import Report, declare_report, write_report
from .change_of_support import SurveyBlocks, add_supports, load_blocks


@dataclass(frozen=True)
class _Settings(Settings):
    cells: RasterSource
    thresholds: tuple[float, ...]
    variance_from_raster: bool


class ProportionsInCells(Algorithm):
    key, section = "uniformconditioning", "simulate"
    title = translatable("Uniform conditioning")
    keywords = translatable(
        "panels,recoverable,downscaling,exceedance,discrete Gaussian,blocks,proportion"
    )
    guide = translatable(
        "Maps what share of the small blocks in each coarse cell is over each threshold.\n\n"
        "Use it when you know only the means of large cells, from a climate or air-quality model "
        "or from block kriging, and the limit applies to smaller units. The samples give the "
        "histogram, and the model is that of the untransformed values."
    )

    def declare(self, form: Form) -> None:
        declare_samples(form, errors=False, vertical=False)
        form.raster(
            "CELLS",
            "Coarse cells",
            "Each cell holds its mean, in the samples' units.",
            optional=False,
        )
        declare_block_size(form)
        form.text("THRESHOLDS", "Thresholds", "Such as 200,500,1000.", optional=False)
        declare_model(form, filtering=False)
        form.advanced.choice(
            "CELL_VARIANCE",
            "Variance of the cells",
            "Kriged cells are smoother than true means. For those, take it from the raster, if "
            "that covers about the area of the samples.",
            [translatable("From the model"), translatable("From the raster")],
        )
        form.raster_output("OUTPUT", "Proportions", "A band for each threshold, from 0 to 1.")
        declare_model_output(form)
        declare_report(form)

    def read(self, values: Values) -> _Settings:
        thresholds, cells = values.numbers("THRESHOLDS"), read_raster(values, "CELLS")
        if cells is None or not thresholds:
            raise VariokrigeError("Give the coarse cells and at least one threshold.")
        return _Settings(
            **vars(read_settings(values)),
            cells=cells,
            thresholds=thresholds,
            variance_from_raster=values.choice("CELL_VARIANCE", (False, True)),
        )

    def execute(self, settings: _Settings, run: Run) -> None:
        raster = Raster(replace(settings.cells, bilinear=False), run)
        require_storable_bands(run.outputs, "OUTPUT", len(settings.thresholds), raster.grid)
        loaded = load_blocks(settings, run)
        layer = loaded.survey.layer
        raster.warn_of_assumptions(layer.crs)
        ground = Ground(layer.samples.coordinates, layer.crs, [raster])
        canvas = Canvas(raster.grid, raster.crs, ground, layer.source.transform_context)

        def read_cells(window: Tile) -> Array:
            advance(run)
            return raster.window(*window).ravel()

        cell_values = (
            map(read_cells, raster.grid.tiles()) if settings.variance_from_raster else None
        )
        coefficient = cell_coefficient(loaded.blocks, _cell_sides(canvas), cell_values)
        conditioning = UniformConditioning(
            loaded.blocks, coefficient, np.array(settings.thresholds)
        )
        names = [
            tr("share over {threshold}", threshold=f"{threshold:.12g}")
            for threshold in settings.thresholds
        ]
        style = RasterStyle(tr("{name} proportions", name=layer.name), SHARES, (0, 1))
        maps = Maps(
            run.outputs, [MapOutput("OUTPUT", Band.PROBABILITIES, style, names)], canvas, run
        )
        maps.fill(conditioning, None, run.stage(0.5, 0.95), [conditioning.add_tile])
        conditioning.tell_of_cells_outside(run)
        run.info(conditioning.summary())
        write_report(
            run, layer.name, _fill_report, loaded, maps, conditioning.summary(), coefficient
        )


def _cell_sides(canvas: Canvas) -> tuple[float, ...]:
    """The width and height of the middle cell, in the unit of the samples' distances."""
    grid = canvas.grid
    corners = grid.places(
        grid.columns // 2 + np.array([0, 1, 0]), grid.rows // 2 + np.array([0, 0, 1])
    )
    return central_cell_sides(canvas.to_ground(corners), ellipsoid_if_geographic(canvas.ground.crs))


def _fill_report(
    report: Report, loaded: SurveyBlocks, maps: Maps, correlation: Message, cell_coefficient: float
) -> None:
    raster = maps.rasters[Band.PROBABILITIES]
    for band, preview in raster.previews.items():
        percent = round(100 * float(np.nanmean(preview)), 1)
        report.conclude(
            "Over the whole map, the {band} is {percent}%.",
            band=raster.bands[band],
            percent=percent,
        )
    report.conclude(loaded.blocks.summary(), correlation)
    add_maps(report, maps, every_band=True)
    values_for, blocks = loaded.blocks.anamorphosis.values, loaded.blocks.coefficient
    add_supports(
        report,
        loaded,
        {tr("Blocks"): values_for(blocks), tr("Cells"): values_for(cell_coefficient)},
    )
    add_model(report, loaded.survey, loaded.chosen, ())
