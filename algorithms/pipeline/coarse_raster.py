"""From a coarse raster to `Areas`, and to the cells of the fine map that each one holds."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Feedback, Samples, VariokrigeError
from ...core.base.arrays import Array, Flags, Rows
from ...core.data.screening import without_marks
from ...core.geometry.frame import wrapped_from
from ...core.geometry.grid import Grid, Tile, bounds_of
from ...core.links.bounds import Bounds
from ...core.tools.areas.kriging import cells_at, nodes_of_cells
from ...core.tools.areas.system import Areas, Lattice
from ..layers.crs import Reprojection, ellipsoid, require_plausible
from ..layers.raster_input import Raster, RasterSource
from ..parameters.grid import Extent, GridSettings
from .areas import AreaLayer, cells_of, mean_drift
from .canvas import Canvas, Ground, lay_canvas
from .sample_drift import SampleDrift

MAX_COARSE_CELLS = 250_000
_MARGIN = 4  # coarse cells round the map, which serve the fit and the cells at its edge
_LEAST_FINENESS = 1.5  # fine cells across a coarse one
_INSET = 1e-3  # of a corner, so that its longitude does not wrap round
_NODES_A_SIDE = 4  # of a coarse cell, for the fit
# Without a drift or a cell size, each coarse cell is cut evenly, to give about this many.
_DEFAULT_CELLS, _DEFAULT_FINENESS = 1_000_000, (2, 10)
# Coarse cells that reach past the drift are left out, if that leaves at least this many.
_FEWEST_WHOLE = 9


def load_coarse_raster(
    source: RasterSource,
    drift: SampleDrift,
    bounds: Bounds,
    settings: GridSettings,
    feedback: Feedback,
) -> AreaLayer:
    """The cells of the raster that have a value and lie in or near the map."""
    raster = Raster(source, feedback)
    if raster.bands > 1:
        feedback.warning('Only the first band of "{name}" is used.', name=raster.name)
    canvas, crs = _canvas(raster, drift, settings, feedback), raster.crs
    window = _window(raster, canvas)
    grid, values = raster.grid.part(window), raster.window(*window).ravel()
    values = without_marks(raster.name, values, feedback)
    # A mask only hides cells, so that those in it do not depend on it.
    cells = cells_of(replace(canvas, mask=None), settings, feedback)
    cells.centres[:] = _beside(cells.centres, grid, crs.isGeographic())
    owner = np.concatenate([cells_at(grid, part) for part in np.array_split(cells.centres, 16)])
    owner[np.isnan(values[owner])] = -1
    cells.centres[owner < 0] = np.nan
    if (owner < 0).all():
        raise VariokrigeError(
            '"{name}" has no value in the map. Check each extent and CRS.', name=raster.name
        )
    used = np.flatnonzero(np.isfinite(values))
    require_plausible(centres := grid.centres(grid.whole)[used], crs, raster.name)
    if (is_beyond := ~np.isclose(bounds.clip(values[used]), values[used], 1e-6, 0)).any():
        raise VariokrigeError(
            '"{name}" has {count} values beyond the bounds (first: {value}). Widen the bounds.',
            name=raster.name,
            count=int(is_beyond.sum()),
            value=values[used][is_beyond][0],
        )

    row, column = np.divmod(used, grid.columns)
    fineness, is_whole = _on_the_map(grid, column, row, canvas)
    order = np.argsort(owner, kind="stable")
    starts, stops = owner[order].searchsorted([used, used + 1])
    cells = cells.with_members(
        [order[a:b] for a, b in zip(starts, np.where(is_whole, stops, starts))]
    )

    samples = Samples(
        centres, values[used], geographic=crs.isGeographic(), ellipsoid=ellipsoid(crs)
    )
    nodes = nodes_of_cells(grid, column, row, min(fineness, _NODES_A_SIDE))
    columns, known = mean_drift(Areas.evenly(samples, nodes), cells, canvas.ground)
    rows = np.flatnonzero(_with_drift(known, feedback))
    samples = replace(samples.subset(rows), drift=columns[rows], drift_terms=tuple(drift.terms))
    areas = Areas.evenly(samples, nodes[rows], Lattice(grid, used[rows], fineness))
    cells = replace(cells, members=[cells.members[each] for each in rows])
    return AreaLayer(raster.name, areas, areas, bounds, canvas, cells)


def _canvas(
    raster: Raster, drift: SampleDrift, settings: GridSettings, feedback: Feedback
) -> Canvas:
    """By default over the ground that the raster shares with the first drift."""
    context, grid = settings.transform_context, raster.grid
    places = Reprojection(raster.crs, raster.crs, context).outline(grid.bounds)
    for other in drift.all_rasters[:1]:
        in_other = Reprojection(raster.crs, other.crs, context)(places)
        own = Reprojection(other.crs, raster.crs, context).outline(other.grid.bounds)
        places = np.vstack([places[_is_on(other, in_other)], own[_is_on(raster, own)]])
        if not len(places):
            raise VariokrigeError(
                '"{name}" and "{drift}" share no ground. Check the extent and CRS of each.',
                name=raster.name,
                drift=other.name,
            )
    if not (drift.all_rasters or settings.template or settings.cell_size or settings.crs):
        fineness = np.clip(round((_DEFAULT_CELLS / grid.cells) ** 0.5), *_DEFAULT_FINENESS)
        settings = replace(settings, cell_size=float(min(grid.cell_size) / fineness))
    if settings.cell_size and not (settings.extent or settings.template or settings.mask):
        settings = replace(settings, extent=Extent(bounds_of(places), raster.crs))
    # An edge that lies on a cell's edge needs no cell beyond it.
    just_inside = places + 1e-6 * (places.mean(axis=0) - places)
    return lay_canvas(Ground(just_inside, raster.crs, drift.all_rasters), settings, feedback)


def _beside(places: Array, grid: Grid, geographic: bool) -> Array:
    """The `places` (m, 2), with their longitudes counted as the `grid` counts them."""
    west, _, east, _ = grid.bounds
    return wrapped_from(places, (west + east) / 2 - 180) if geographic else places


def _is_on(raster: Raster, places: Array) -> Flags:
    """Which `places` (m, 2) in its CRS lie on a raster, or on its edge."""
    grid = raster.grid
    shares = np.transpose(grid.positions(_beside(places, grid, raster.crs.isGeographic())))
    return np.asarray((np.abs(shares / (grid.columns, grid.rows) - 0.5) <= 0.5 + 1e-9).all(axis=1))


def _window(raster: Raster, canvas: Canvas) -> Tile:
    """The coarse cells under the map, and a margin."""
    grid, outline = raster.grid, canvas.to_ground.outline(canvas.grid.bounds)
    positions = np.array(grid.positions(_beside(outline, grid, raster.crs.isGeographic())))
    ends = np.array(
        [positions.min(1, initial=1e9) - _MARGIN, positions.max(1, initial=0) + _MARGIN + 1]
    )
    columns, rows = map(slice, *ends.clip(0, (grid.columns, grid.rows)).astype(int).tolist())
    if (
        not 0
        < (count := (columns.stop - columns.start) * (rows.stop - rows.start))
        <= MAX_COARSE_CELLS
    ):
        raise VariokrigeError(
            "The map covers {count} coarse cells, and must cover from 1 to {limit}. Change its "
            "extent.",
            count=max(count, 0),
            limit=MAX_COARSE_CELLS,
        )
    return rows, columns


def _on_the_map(grid: Grid, columns: Rows, rows: Rows, canvas: Canvas) -> tuple[int, Flags]:
    """How many fine cells a coarse one is wide, and which of these (n,) lie wholly in the map."""
    across, down = np.array([[0, 0, 1, 1], [0, 1, 0, 1]]).clip(_INSET, 1 - _INSET)
    places = canvas.to_map(grid.places(columns[:, None] + across, rows[:, None] + down))
    places = _beside(places, canvas.grid, canvas.crs.isGeographic())
    corners = np.reshape(canvas.grid.positions(places), (2, -1, 4))
    first, second = corners[..., 3] - corners[..., 0], corners[..., 2] - corners[..., 1]
    fineness = np.sqrt(np.nanmedian(np.abs(first[0] * second[1] - first[1] * second[0])) / 2)
    if not fineness >= _LEAST_FINENESS:
        raise VariokrigeError(
            "The cells of the map are hardly smaller than those of the coarse raster. Give a "
            "smaller cell size, or put the finest drift first."
        )
    # Less than half a cell past the edge holds no centre.
    ends = np.array([canvas.grid.columns, canvas.grid.rows])[:, None, None]
    is_whole = ((corners > -0.5) & (corners < ends + 0.5)).all(axis=(0, 2))
    return max(round(fineness), 2), np.asarray(is_whole)


def _with_drift(known: Array, feedback: Feedback) -> Flags:
    """Which coarse cells (n,) to use, given the share of each in which the drift is `known`."""
    is_whole = known > 1 - 1e-9
    is_used = is_whole if is_whole.sum() >= _FEWEST_WHOLE else known > 0
    if not is_used.any():
        raise VariokrigeError("The drifts cover too little of any coarse cell. Give wider ones.")
    if count := int((~is_whole & (known > 0)).sum()):
        feedback.note(
            "{count} coarse cells reach past the drifts, so their mean drift is unknown. Their "
            "ground is estimated from the others."
            if is_whole.sum() >= _FEWEST_WHOLE
            else "{count} coarse cells reach past the drifts, and each is taken as the mean of "
            "the part that those cover. The variance may be too small.",
            count=count,
        )
    return is_used
