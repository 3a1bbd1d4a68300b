"""The grid group, which lays the cells of a map, and the support group: blocks and levels."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core import VariokrigeError
from ...core.geometry.grid import Bounds
from ..framework import POLYGONS, Form, Values
from ..layers.polygons import box_bounds
from ..layers.raster_input import RasterSource
from ..layers.source import FeatureSource
from .inputs import read_optional_source, read_raster

MAX_LEVELS = 1000
_MAX_POINTS_A_SIDE = 20


@dataclass(frozen=True)
class Extent:
    """`crs` is None for bare numbers, which are in the CRS of the map."""

    bounds: Bounds
    crs: QgsCoordinateReferenceSystem | None


@dataclass(frozen=True)
class GridSettings:
    """What is None follows from the rest, from the drift rasters, or from the samples."""

    transform_context: QgsCoordinateTransformContext
    extent: Extent | None = None
    cell_size: float | None = None
    template: RasterSource | None = None
    crs: QgsCoordinateReferenceSystem | None = None
    mask: FeatureSource | None = None
    # Fewer than usual, where a map has many bands or is held whole in memory.
    most_default_cells: int | None = None
    # Whether the samples' outline is the mask, where there is neither a mask nor a domain.
    clip: bool = False


def declare_grid(form: Form) -> None:
    """Adds the group."""
    form.if_room.extent(
        "EXTENT",
        "Extent",
        "The outer edge of the cells. Unset, that of the template, the mask or the samples.",
    )
    form.number(
        "PIXEL_SIZE",
        "Cell size",
        "In the unit of the map's CRS. Unset, that of the template or the first drift raster, or "
        "a round size that gives about 250,000 cells, and more where little of the box is mapped.",
        least=0,
    )
    form.advanced.raster(
        "TEMPLATE", "Template raster", "The map takes this raster's CRS and cells."
    )
    form.advanced.crs(
        "TARGET_CRS",
        "CRS of the map",
        "Unset, that of the template, the first drift raster or the samples. Distances are "
        "always measured in the samples' CRS.",
    )
    form.if_room.source(
        "MASK",
        "Mask",
        "Only cells whose centres lie in these polygons are computed.",
        POLYGONS,
        optional=True,
    )
    form.advanced.choice(
        "CLIP",
        "Clip the map",
        "The samples' outline follows a field or a corridor, with a margin of half their spacing. "
        "A mask or a domain goes first. Unset, the map fills its rectangle.",
        ["No", "To the samples' outline"],
        default=None,
    )


def read_grid(values: Values) -> GridSettings:
    """The group's settings."""
    return GridSettings(
        values.transform_context,
        _read_extent(values),
        values.length("PIXEL_SIZE"),
        read_raster(values, "TEMPLATE"),
        values.crs("TARGET_CRS"),
        read_optional_source(values, "MASK"),
        clip=values.choice("CLIP", (False, True)),
    )


def _read_extent(values: Values) -> Extent | None:
    box = values.read("EXTENT", values.algorithm.parameterAsExtent)
    if box is None:
        return None
    if not (box.isFinite() and box.width() > 0 and box.height() > 0):
        raise VariokrigeError(
            "The extent has no area. Give xmin,xmax,ymin,ymax, or leave it unset."
        )
    crs = values.read("EXTENT", values.algorithm.parameterAsExtentCrs)
    return Extent(box_bounds(box), None if values.lacks_crs("EXTENT") else crs)


@dataclass(frozen=True)
class SupportSettings:
    """Lengths are in the unit of distances. Without a `block_size`, targets are points.

    `levels` is None where the targets are features, which have their own vertical coordinate.
    """

    block_size: float | None = None
    block_height: float = 0.0
    points_a_side: int = 4
    levels: tuple[float, ...] | None = None


def declare_blocks(form: Form) -> None:
    """Adds the blocks of block kriging."""
    form.advanced.number(
        "BLOCK_SIZE",
        "Block size",
        "Estimates the mean of a square of this side around each cell or point, which has a "
        "smaller variance. In the samples' unit, or metres for longitude and latitude.",
        least=0,
    )
    form.advanced.number("BLOCK_HEIGHT", "Block height", "In 3D. Unset, blocks are flat.", least=0)
    form.advanced.integer(
        "BLOCK_POINTS",
        "Points along a block's side",
        "A block is the mean of this many by this many points. A polygon gets four times as many "
        "a side, up to 32.",
        4,
        1,
        _MAX_POINTS_A_SIDE,
        optional=True,
    )


def declare_levels(form: Form) -> None:
    """Adds the levels of a map in 3D."""
    form.advanced.text(
        "LEVELS",
        "Levels",
        "In 3D: the vertical coordinates to map, such as 0,-5,-10 or 300 to 210 by -5. Each gets "
        "a band. Without a vertical coordinate field, the geometry's Z is used.",
    )


def declare_block_size(form: Form) -> None:
    """Adds the block size alone, as a required parameter: for change of support."""
    form.number(
        "BLOCK_SIZE",
        "Block size",
        "The side of the square unit that is judged, such as a parcel. In the samples' unit, or "
        "metres for longitude and latitude.",
        least=0,
        optional=False,
    )


def read_support(values: Values) -> SupportSettings:
    """The settings of whichever of these parameters the algorithm has."""
    return SupportSettings(
        values.length("BLOCK_SIZE"),
        values.length("BLOCK_HEIGHT") or 0.0,
        values.integer("BLOCK_POINTS") or SupportSettings.points_a_side,
        values.numbers("LEVELS") if values.has("LEVELS") else None,
    )
