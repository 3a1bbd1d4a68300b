"""A few compact zones from one or several maps, as polygons."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGeometry,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array, Rows
from ...core.base.feedback import advance
from ...core.base.messages import format_number, rounded
from ...core.geometry.grid import Grid
from ...core.tools.zones import clustered, compacted, patches_of, rounding_in_cells
from ..framework import POLYGONS, Algorithm, Form, Run, Values, tr, translatable
from ..framework.translate import area_unit
from ..layers.crs import ground_area, warn_of_lone_crs
from ..layers.polygons import memory_raster, memory_store
from ..layers.raster_input import Raster, RasterSource, drift_at
from ..layers.styles import LayerStyle, class_labels, shades
from ..layers.vector_file import require_storable_crs
from ..layers.vector_output import Column, new_shapes, write_layer
from ..parameters.inputs import read_rasters

_DEFAULT_ZONES = 3
_MOST_ZONES = 20
_MOST_CELLS = 2_000_000
# The default for the smallest patch, as a share of the map. What lies over a limit may be small.
_SMALLEST_SHARE = 0.01
_SMALLEST_SHARE_WITH_BREAKS = 0.001
# Of the ground over the lowest break.
_NOTABLY_MISSED = 0.05


@dataclass(frozen=True)
class _Settings:
    rasters: tuple[RasterSource, ...]
    count: int
    breaks: list[float]
    smallest: float | None


class MakeZones(Algorithm):
    key, section = "zones", "deliver"
    title = translatable("Zones")
    keywords = translatable(
        "management zones,prescription,variable rate,k-means,cluster,classify,polygons,excavation"
    )
    guide = translatable(
        "Divides one or several maps into a few compact zones, as polygons.\n\n"
        "Use it for a spreader or an excavator, which cannot follow every cell. Give the number of "
        "zones, to group the places that are alike in all maps, or give the values at which to "
        "divide the first map."
    )

    def declare(self, form: Form) -> None:
        form.rasters(
            "RASTERS",
            "Maps",
            "Such as the yields of several years, in any units. The zones take the cells and the "
            "CRS of the first, and cover the ground where all have values.",
        )
        form.integer(
            "COUNT",
            "Number of zones",
            "They are numbered as the first map rises. It is not used with breaks.",
            _DEFAULT_ZONES,
            2,
            _MOST_ZONES,
            optional=True,
        )
        form.text("BREAKS", "Breaks", "Values that divide the first map, such as 200,500.")
        form.number(
            "SMALLEST",
            "Smallest area (m²)",
            "A smaller patch joins its neighbour. Unset, 1% of the map, or 0.1% with breaks. With "
            "0, every cell keeps its own zone.",
            least=0,
        )
        form.layer_output(
            "OUTPUT",
            "Zones",
            "A polygon for each patch, with its zone, its area in m² and the mean of each map.",
            POLYGONS,
        )

    def read(self, values: Values) -> _Settings:
        rasters, breaks = (
            read_rasters(values, "RASTERS", False),
            sorted(set(values.numbers("BREAKS"))),
        )
        if not rasters:
            raise values.unreadable("RASTERS")
        if len(breaks) >= _MOST_ZONES:
            raise VariokrigeError("Give at most {limit} breaks.", limit=_MOST_ZONES - 1)
        return _Settings(rasters, values.integer("COUNT"), breaks, values.number("SMALLEST"))

    def execute(self, settings: _Settings, run: Run) -> None:
        first, breaks = settings.rasters[0], settings.breaks
        require_storable_crs(run.outputs, "OUTPUT", first.crs)
        grid, maps, areas = _read_maps(settings.rasters, run.stage(0, 0.4))
        smallest = settings.smallest
        if smallest is None:
            share = _SMALLEST_SHARE_WITH_BREAKS if breaks else _SMALLEST_SHARE
            smallest = rounded(share * float(np.nansum(areas)), 2)
        rounding = rounding_in_cells(areas, smallest)
        if breaks:
            by_value = np.where(np.isfinite(areas), 1 + np.searchsorted(breaks, maps[0]), 0)
        else:
            by_value = clustered(maps, settings.count, rounding)
        zones = compacted(by_value, areas, smallest, rounding, run.stage(0.4, 0.8))
        _tell_of_changes(by_value, zones, areas, smallest, run)
        if breaks:
            _tell_of_ground_missed(by_value, zones, areas, run)
        else:
            zones = np.searchsorted(np.union1d(zones, 0), zones)
            if zones.max() < settings.count:
                run.warning(
                    "The maps have only {count} {count:zone|zones} with patches of the "
                    "smallest area. For more, give a smaller one.",
                    count=int(zones.max()),
                )

        patches, zone_of = patches_of(zones)
        sizes, *means = _sizes_and_means(patches, areas, maps)
        names = ["mean"] if len(maps) == 1 else [f"mean_{k}" for k in range(1, len(maps) + 1)]
        for name, raster in zip(names, settings.rasters):
            run.note('The field {field} is the mean of "{name}".', field=name, name=raster.name)
        columns: dict[str, Column] = {"zone": zone_of[1:], "area": sizes, **dict(zip(names, means))}
        labels = _labels(zones, areas, maps, breaks)
        for label in filter(None, labels):
            run.note("Zone {label}", label=label)
        shapes = new_shapes(_polygons(patches, grid), QgsWkbTypes.Type.Polygon, first.crs)
        style = _ZoneStyle(tr("{name} zones", name=first.name), "zone", labels=labels)
        write_layer(run.outputs, "OUTPUT", shapes, columns, style, run, (0.8, 1))


def _read_maps(sources: tuple[RasterSource, ...], feedback: Feedback) -> tuple[Grid, Array, Array]:
    """The grid, the maps (q, rows, columns) and the cells' areas in m², NaN where any map is."""
    rasters = [Raster(source, feedback) for source in sources]
    grid, crs, ground = rasters[0].grid, rasters[0].crs, ground_area(rasters[0].crs)
    for raster in rasters:
        warn_of_lone_crs(raster.crs, crs, raster.name, feedback)
        if raster.bands > 1:
            feedback.warning('Only the first band of "{name}" is used.', name=raster.name)
    if not crs.isValid():
        feedback.warning("The first map has no CRS, so its unit is taken to be the metre.")
    if (step := math.ceil(math.sqrt(grid.cells / _MOST_CELLS))) > 1:
        grid = grid.coarsened(step)
        feedback.note("The map is large, so {step} × {step} cells count as one.", step=step)
    cells, tiles = np.empty((grid.rows, grid.columns, len(rasters) + 1)), list(grid.tiles())
    for done, tile in enumerate(tiles):
        advance(feedback, done / len(tiles))
        centres = grid.centres(tile)
        # The first map's own cells are read: the rounding of a mean would put some over a break.
        own = [rasters[0].window(*tile).ravel()] if step == 1 else []
        sides = np.tile(grid.cell_size, (len(centres), 1))
        means = drift_at(rasters[len(own) :], centres, crs, sides)
        square_metres = ground.of_cells(grid, tile) * ground.metres**2
        cells[tile] = np.column_stack([*own, means, square_metres]).reshape(cells[tile].shape)
    is_whole = np.isfinite(cells).all(axis=2)
    if not is_whole.any():
        raise VariokrigeError(
            "No cell has a value in every map. Check that they overlap, and each CRS."
        )
    if lacking := np.count_nonzero(np.isfinite(cells[..., 0]) & ~is_whole):
        feedback.warning(
            "{count} {count:cell|cells} of the first map {count:has|have} no value in another, "
            "and so no zone.",
            count=lacking,
        )
    cells[~is_whole] = np.nan
    return grid, np.moveaxis(cells[..., :-1], 2, 0), cells[..., -1]


def _tell_of_changes(by_value: Rows, zones: Rows, areas: Array, smallest: float, run: Run) -> None:
    if not zones.any():
        raise VariokrigeError(
            "No part of the map is as large as {smallest} m². Give a smaller area.",
            smallest=smallest,
        )
    moved = float(areas[(zones != by_value) & (zones > 0)].sum())
    run.note(
        "No patch is smaller than {smallest} m². For that, and to round the borders, {area} m² "
        "({percent}%) went to a neighbouring zone.",
        smallest=smallest,
        area=moved,
        percent=rounded(100 * moved / float(np.nansum(areas)), 2),
    )
    if lost := float(areas[(zones == 0) & (by_value > 0)].sum()):
        run.warning("Islands under the smallest area, {area} m² in all, have no zone.", area=lost)
    for zone in np.setdiff1d(by_value, [0, *np.unique(zones)]).tolist():
        run.warning(
            "Class {zone} has {area} m², but in no patch of the smallest area, so it is no "
            "zone. To keep it, give a smaller area.",
            zone=zone,
            area=float(areas[by_value == zone].sum()),
        )


def _tell_of_ground_missed(by_value: Rows, zones: Rows, areas: Array, run: Run) -> None:
    if missed := float(areas[(zones < by_value) & (zones > 0)].sum()):
        is_notable = missed > _NOTABLY_MISSED * float(areas[by_value > 1].sum())
        found = Message(
            "{area} m² over a break went to a lower zone. To keep all, give a smallest area of 0.",
            area=rounded(missed),
        )
        (run.warn if is_notable else run.info)(found)


def _sizes_and_means(groups: Rows, areas: Array, maps: Array) -> list[Array]:
    """The area (g,) of each group of cells from number 1 on, and then each map's mean (g,)."""
    sizes, *sums = (
        np.bincount(groups[groups > 0], each[groups > 0])[1:] for each in (areas, *(areas * maps))
    )
    return [sizes.astype(float), *(each / np.where(sizes, sizes, np.nan) for each in sums)]


def _labels(zones: Rows, areas: Array, maps: Array, breaks: list[float]) -> tuple[str, ...]:
    """The legend's line for each zone from 1 on; empty for one that does not occur."""
    sizes, means, *_ = _sizes_and_means(zones, areas, maps[:1])
    values = (
        class_labels(breaks)
        if breaks
        else [tr("mean {mean}", mean=rounded(mean)) for mean in means]
    )
    unit, unit_size = area_unit(float(sizes.sum()))
    return tuple(
        f"{zone}: {value} ({format_number(rounded(size / unit_size))} {unit})" if size else ""
        for zone, (size, value) in enumerate(zip(sizes.tolist(), values), 1)
    )


def _polygons(patches: Rows, grid: Grid) -> list[QgsGeometry]:
    """The outline of each patch, from number 1 on."""
    raster, store = memory_raster(patches), memory_store()
    raster.SetGeoTransform(grid.geotransform)
    layer = store.CreateLayer("patches")
    layer.CreateField(ogr.FieldDefn("patch", ogr.OFTInteger))
    gdal.Polygonize(raster.GetRasterBand(1), None, layer, 0)
    outlines = {}
    for feature in layer:
        outlines[feature.GetField(0)] = polygon = QgsGeometry()
        polygon.fromWkb(bytes(feature.GetGeometryRef().ExportToWkb()))
    return [outlines[patch] for patch in range(1, patches.max() + 1)]


@dataclass(frozen=True)
class _ZoneStyle(LayerStyle):
    """A colour for each of the `labels` that is not empty."""

    labels: tuple[str, ...] = ()

    def apply(self, layer: QgsVectorLayer) -> None:
        categories = [
            QgsRendererCategory(zone, QgsFillSymbol.createSimple({"color": colour.name()}), label)
            for zone, (label, colour) in enumerate(
                zip(self.labels, shades(self.ramp, len(self.labels))), 1
            )
            if label
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(self.field, categories))
        # The samples and the map below show through.
        layer.setOpacity(0.75)
