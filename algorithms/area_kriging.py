"""Area-to-point kriging."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import Fit, Message, ModelFile, Samples, VariogramModel, VariokrigeError
from ..core.arrays import Array
from ..core.feedback import advance
from ..core.fitting.deconvolution import deconvolve
from ..core.kriging.areas import ALL_AREAS, NEAREST_AREAS, Areas, krige_from_areas
from ..core.messages import translatable
from .framework.algorithm import Algorithm
from .framework.form import POLYGONS, Form
from .framework.run import Run
from .groups.grid import Canvas, Ground, declare_grid, read_canvas
from .groups.maps import Maps, Product, declare_variance_maps
from .groups.model import (
    declare_model,
    declare_model_output,
    give_model,
    read_given_model,
    unit_factor,
)
from .groups.samples import usable_rows, warn_of_marks
from .layers.crs import distance_unit, ellipsoid, require_plausible, warn_of_distances
from .layers.features import read_attributes
from .layers.polygons import Mask, discretised, read_polygons
from .layers.styles import ERRORS
from .reports.maps import add_maps, map_summary
from .reports.model import add_candidates, add_model_figure
from .reports.page import Report, declare_report, write_report

MAX_CELLS = 10_000_000
_NODES_A_SIDE = 5


class AreaKriging(Algorithm):
    key, section = "areakriging", "predict"
    title = translatable("Area-to-point kriging")
    keywords = translatable("polygons,downscaling,disaggregation,deconvolution,averages,areal")
    guide = translatable(
        "Turns values that are averages over polygons into a smooth raster, with its variance.\n\n"
        "Use it for rates by district, or for means by field or by coarse cell. The raster "
        "averages back to each polygon's value. Divide totals by their areas first. Without a "
        "model, that of point values is derived from the averages."
    )

    def declare(self, form: Form) -> None:
        form.source("INPUT", "Polygons", "Each holds the average over its area.", POLYGONS)
        form.field(
            "FIELD",
            "Value field",
            "The average, as numbers or as text that holds numbers.",
            optional=False,
        )
        declare_model(form, filtering=False)
        declare_grid(form)
        declare_variance_maps(form)
        declare_model_output(form)
        declare_report(form)

    def execute(self, run: Run) -> None:
        given, source, name = read_given_model(run), run.source("INPUT"), run.text("FIELD")
        if given and given.transform not in (None, "none"):
            raise VariokrigeError(
                "Averages need a model of the values themselves, without a transform."
            )
        areas, rows, corners = _read_areas(run, source, name)
        canvas, unit = (
            read_canvas(
                run,
                Ground(corners + 1e-9 * (corners.mean(axis=0) - corners), source.sourceCrs(), []),
            ),
            distance_unit(source.sourceCrs()),
        )
        grid = canvas.grid
        if grid.cells > MAX_CELLS:
            raise VariokrigeError(
                "This algorithm takes at most {limit} cells. Give a larger cell size.",
                limit=MAX_CELLS,
            )
        products = [
            Product("OUTPUT", Message("{name} estimate", name=name), lambda found, _: found[0]),
            Product(
                "OUTPUT_VARIANCE",
                Message("{name} variance", name=name),
                lambda found, _: found[1],
                ERRORS,
            ),
        ]
        maps = Maps(run, canvas, products, areas.samples.values)
        fit = None
        if given:
            model = given.model._rescaled(unit_factor(run, given, unit))
        else:
            fit = deconvolve(areas, run.stage(0.1, 0.3))
            model = fit.model
            run.info(fit.reason)
        if not model._structures:
            raise VariokrigeError("A nugget averages out of a polygon. Give a model with a range.")
        give_model(run, ModelFile(model, unit, "none", "constant", ()))
        if len(rows) > ALL_AREAS:
            run.info(Message("Each cell uses the nearest {count} polygons.", count=NEAREST_AREAS))
        places = canvas.targets((slice(0, grid.rows), slice(0, grid.columns)))[0]
        wanted, found = np.isfinite(places[:, 0]), np.full((2, grid.cells), np.nan)
        if not wanted.any():
            raise VariokrigeError(
                "The mask holds no cell's centre. Check it, the extent and the cell size."
            )
        solution = krige_from_areas(areas, model, places[wanted], run.stage(0.3, 0.85))
        found[:, wanted] = solution.estimate, solution.variance
        polygons = list(read_polygons(run, source, canvas.crs))
        summary = _honour(
            run, canvas, [polygons[row] for row in rows], areas.samples.values, found[0]
        )
        with maps.opened() as write:
            for tile in grid.tiles():
                write(tile, found.reshape(2, grid.rows, grid.columns)[:, tile[0], tile[1]])
        write_report(run, name, _fill_report, maps, summary, model, fit, unit)


def _read_areas(run: Run, source: Any, name: str) -> tuple[Areas, Array, Array]:
    """The usable polygons, their rows in the layer, and the corners of their boxes."""
    crs, (ids, values) = source.sourceCrs(), read_attributes(source, [name], run)
    polygons = list(read_polygons(run, source, crs))
    needs = [
        (
            np.array([np.nan if own.isEmpty() else 0.0 for own in polygons]),
            Message("have no location"),
        ),
        (values[:, 0], Message('have no value of "{name}"', name=name)),
    ]
    rows = np.flatnonzero(usable_rows(run, needs, ids, source.sourceName()))
    warn_of_marks(run, name, values[rows, 0], ids[rows])
    corners = Mask([polygons[row] for row in rows]).boxes.reshape(-1, 2)
    require_plausible(corners, crs, source.sourceName())
    warn_of_distances(corners, crs, run.context.transformContext(), run)
    nodes = []
    for row in rows:
        advance(run, 0.1 * row / len(polygons))
        nodes.append(discretised(polygons[row], _NODES_A_SIDE, crs, lambda places: places[:, :0]))
    centres = [own.shares @ own.places for own in nodes]
    samples = Samples(
        centres, values[rows, 0], geographic=crs.isGeographic(), ellipsoid=ellipsoid(crs)
    )
    return (
        Areas(samples, [own.places for own in nodes], [own.shares for own in nodes]),
        rows,
        corners,
    )


def _honour(
    run: Run, canvas: Canvas, polygons: list[Any], values: Array, estimate: Array
) -> Message:
    """Shifts each polygon's cells by what their mean still lacks, as nodes are not cells."""
    grid, members = canvas.grid, []
    for polygon, value in zip(polygons, values):
        advance(run)
        cells = Mask([polygon]).cells_of(grid)
        if len(cells) and np.isfinite(estimate[cells]).all():
            row, column = np.divmod(cells, grid.columns)
            latitude = grid.places(column + 0.5, row + 0.5)[:, 1] * canvas.crs.isGeographic()
            members.append((cells, np.cos(np.radians(latitude)), value))
    before, shared = (
        estimate.copy(),
        np.bincount(np.concatenate([[0], *(own[0] + 1 for own in members)]))[1:] > 1,
    )
    for _ in range(50 if shared.any() else 1):
        for cells, areas, value in members:
            estimate[cells] += value - np.average(estimate[cells], weights=areas)
    if shared.any():
        run.warn(
            Message(
                "Polygons overlap in {count} cells. If their values contradict each other, the "
                "raster cannot average back to all of them.",
                count=int(shared.sum()),
            )
        )
    summary = Message(
        "The raster averages back to {count} of the {total} polygons: those that it covers wholly "
        "and with at least one cell. Making that exact moved no cell by more than {shift}.",
        count=len(members),
        total=len(polygons),
        shift=float(np.nanmax(np.abs(estimate - before))),
    )
    run.info(summary)
    return summary


def _fill_report(
    report: Report, maps: Maps, summary: Message, model: VariogramModel, fit: Fit | None, unit: str
) -> None:
    report.conclude(map_summary(maps.rasters), summary)
    add_maps(report, maps.canvas, maps.rasters, samples=False)
    report.heading("Model")
    report.code(model)
    add_model_figure(report, model, unit)
    if fit:
        add_candidates(report, fit)
