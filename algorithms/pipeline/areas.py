"""From polygons that hold averages to `Areas`, and to the cells of the map that each one holds."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core import Feedback, Message, Samples, VariokrigeError
from ...core.base.arrays import Array, Rows, chunks, finite_rows
from ...core.base.feedback import Stage, advance
from ...core.data.counts import as_rates, size_of
from ...core.data.screening import Requirement, usable_rows, value_of, warn_of_marks, without_marks
from ...core.geometry.grid import DEFAULT_CELLS
from ...core.geometry.support import Nodes
from ...core.links.bounds import Bounds
from ...core.tools.areas.system import Areas, warn_if_sources_disagree
from ...core.tools.areas.whole_map import MapCells
from ...core.tools.censored import with_likeliest_values, within_bounds
from ..layers.crs import ellipsoid, ground_area, require_plausible, warn_of_distances
from ..layers.features import read_attributes
from ..layers.polygons import Mask, discretised, read_polygons
from ..layers.raster_input import drift_at
from ..parameters.grid import GridSettings
from ..parameters.samples import Duplicates, SampleSettings
from .canvas import Canvas, Ground, empty_mask_error, lay_canvas
from .sample_drift import SampleDrift
from .samples import SampleLayer, load_beside, without_duplicates
from .survey import require_within

# The whole map is held in memory with its drifts, to make it average back to the areas.
MAX_CELLS = 10_000_000
MAX_DRIFT_VALUES = 50_000_000
_CELLS_AT_A_TIME = 250_000
_NODES_A_SIDE = 5
# Between point samples the map has finer detail, so the polygons then need more nodes.
_NODES_A_SIDE_WITH_POINTS = 9


@dataclass(frozen=True)
class AreaLayer:
    """The `areas` of the variable `name`, within `bounds`, and the `cells` of its `canvas`.

    The `coarse` areas are the same, with few enough nodes to fit and calibrate a model quickly.
    """

    name: str
    areas: Areas
    coarse: Areas
    bounds: Bounds
    canvas: Canvas
    cells: MapCells


def load_areas(
    settings: SampleSettings,
    points: SampleSettings | None,
    drift: SampleDrift,
    bounds: Bounds,
    grid: GridSettings,
    feedback: Feedback,
) -> AreaLayer:
    """The polygons that have a value, as a few nodes each, and any `points`. Repeats are merged."""
    source, name, size_field = settings.source, settings.field, settings.size_field
    crs, polygons = source.crs, read_polygons(source, source.crs, feedback)
    ids, numbers = read_attributes(source, [name, size_field or name], feedback)
    values, sizes = without_marks(name, numbers[:, 0], feedback), numbers[:, 1]
    locations = np.array([np.nan if polygon.isEmpty() else 0.0 for polygon in polygons])
    needs = [Requirement(locations, Message("have no location")), value_of(name, values)]
    needs += [size_of(size_field, sizes)] if size_field else []
    usable = np.flatnonzero(usable_rows(needs, ids, source.name, feedback))
    warn_of_marks(name, values[usable], ids[usable], feedback)
    repeats = _equal_polygons(polygons, usable, feedback)
    shapes, ids = [polygons[group[0]] for group in repeats], ids[[group[0] for group in repeats]]
    values = np.array([(np.sum if size_field else np.mean)(values[group]) for group in repeats])
    corners = Mask(shapes).boxes.reshape(-1, 2)
    require_plausible(corners, crs, source.name)
    warn_of_distances(corners, crs, feedback)

    # An edge that lies on a cell's edge needs no cell beyond it.
    ground = Ground(corners + 1e-9 * (corners.mean(axis=0) - corners), crs, drift.all_rasters)
    canvas = lay_canvas(ground, replace(grid, most_default_cells=DEFAULT_CELLS), feedback)
    cells, on_map = (
        cells_of(canvas, grid, Stage(feedback, 0, 0.5)),
        read_polygons(source, canvas.crs, feedback),
    )
    members = [
        Mask([on_map[group[0]]]).cells_of(canvas.grid, canvas.crs.isGeographic())
        for group in repeats
    ]
    cells = cells.with_members(members)
    areas = _as_areas(shapes, values, _NODES_A_SIDE, crs, Stage(feedback, 0.5, 1))
    columns = mean_drift(areas, cells, ground)[0]
    need = Requirement(columns.sum(axis=1), Message("lie outside the drift or on its NoData"))
    rows = np.flatnonzero(usable_rows([need], ids, source.name, feedback))
    samples = areas.samples.changed(drift=np.nan_to_num(columns), drift_terms=drift.terms).subset(
        rows
    )
    if size_field:
        pooled = np.array([sizes[repeats[row]].sum() for row in rows])
        samples, name = as_rates(samples, pooled, ids[rows], feedback), f"{name} / {size_field}"
    averages = SampleLayer(samples, ids[rows], source, crs, name, drift)
    if samples.counts:
        bounds = bounds.of_rates(samples.counts)
    else:
        require_within(averages, bounds)
    coarse = areas = replace(areas.take(rows), samples=samples)
    if points:
        at_points = _load_points(points, averages, bounds, feedback)
        fine = _as_areas(shapes, values, _NODES_A_SIDE_WITH_POINTS, crs, Stage(feedback, 1, 1))
        areas = replace(fine.take(rows), samples=samples).with_points(at_points)
        coarse = coarse.with_points(at_points)
        warn_if_sources_disagree(areas, feedback)
    cells = replace(cells, members=[cells.members[row] for row in rows])
    return AreaLayer(name, areas, coarse, bounds, canvas, cells)


def cells_of(canvas: Canvas, settings: GridSettings, feedback: Feedback) -> MapCells:
    """All cells of the map with their drift, and as yet in no area."""
    grid, ground = canvas.grid, canvas.ground
    for raster in ground.rasters:
        raster.warn_of_assumptions(ground.crs)
    # The first reading of a class raster settles its classes, so it is from all over the map.
    probes = np.random.default_rng(0).random((2, _CELLS_AT_A_TIME)) * [[grid.columns], [grid.rows]]
    count = drift_at(ground.rasters, grid.places(*probes), canvas.crs).shape[1]
    if grid.cells > (limit := min(MAX_CELLS, MAX_DRIFT_VALUES // max(count, 1))):
        raise VariokrigeError(
            "This algorithm takes at most {limit} cells. Give a larger cell size.", limit=limit
        )
    cells = MapCells(np.empty((grid.cells, 2)), np.empty(grid.cells), np.empty((grid.cells, count)))
    for rows in chunks(grid.rows, _CELLS_AT_A_TIME // grid.columns + 1):
        advance(feedback, rows.start / grid.rows)
        window, span = (
            (rows, grid.whole[1]),
            slice(rows.start * grid.columns, rows.stop * grid.columns),
        )
        tile = canvas.targets(window, averages_drift=bool(settings.cell_size or settings.template))
        cells.centres[span], cells.drift[span] = tile.centres, tile.drift
        cells.sizes[span] = canvas.areas(window)
    if np.isnan(cells.centres).all():
        raise empty_mask_error()
    if not finite_rows(cells.drift).any():
        raise VariokrigeError("No cell of the map has a value of each drift. Check their extents.")
    return cells


def mean_drift(areas: Areas, cells: MapCells, ground: Ground) -> tuple[Array, Array]:
    """Each area's mean drift (n, q), and the share (n,) of its nodes that have one.

    The mean is that of its cells. If the map lacks some, it is that of the squares round its nodes.
    """
    means, known = cells.mean_drift(), np.ones(len(areas.nodes))
    if means.size and len(rows := np.flatnonzero(~finite_rows(means))):
        lacking = areas.take(rows)
        sides = np.array(
            [np.ptp(each, axis=0) / max(len(each) ** 0.5 - 1, 1) for each in lacking.nodes]
        )
        nodes, sides = np.vstack(lacking.nodes), sides[lacking.area_of_node]
        columns = drift_at(ground.rasters, nodes, ground.crs, sides)
        has_drift = finite_rows(columns)
        known[rows] = lacking.averaged(has_drift * 1.0)
        totals = lacking.averaged(np.where(has_drift, columns.T, 0))
        means[rows] = (totals / np.where(known[rows], known[rows], np.nan)).T
    return means, known


def _as_areas(
    polygons: list[QgsGeometry],
    means: Array,
    side: int,
    crs: QgsCoordinateReferenceSystem,
    feedback: Feedback,
) -> Areas:
    """With about `side`² nodes each."""
    each: list[Nodes] = []
    ground = ground_area(crs)
    for polygon in polygons:
        advance(feedback, len(each) / len(polygons))
        each.append(discretised(polygon, side, ground, lambda places: places[:, :0]))
    centres = [nodes.shares @ nodes.places for nodes in each]
    samples = Samples(centres, means, geographic=crs.isGeographic(), ellipsoid=ellipsoid(crs))
    return Areas(samples, [nodes.places for nodes in each], [nodes.shares for nodes in each])


def _load_points(
    settings: SampleSettings, averages: SampleLayer, bounds: Bounds, feedback: Feedback
) -> Samples:
    layer = load_beside(averages, settings, averages.drift, feedback)
    require_within(layer, bounds)
    layer = without_duplicates(layer, Duplicates.AVERAGE, feedback)
    feedback.note(
        "{points} point samples are used beside the {polygons} polygons.",
        points=len(layer.samples),
        polygons=len(averages.samples),
    )
    return with_likeliest_values(within_bounds(layer.samples, bounds))


def _equal_polygons(polygons: list[QgsGeometry], rows: Rows, feedback: Feedback) -> list[list[int]]:
    """The `rows`, in groups of equal geometry."""
    groups: dict[bytes, list[int]] = {}
    for row in rows.tolist():
        polygons[row].normalize()
        groups.setdefault(bytes(polygons[row].asWkb()), []).append(row)
    if len(groups) < len(rows):
        feedback.warning(
            "{count} polygons repeat another. Each takes the average of its values, or the sum "
            "of its counts.",
            count=len(rows) - len(groups),
        )
    return list(groups.values())
