"""A raster's geometry, cut into tiles."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, Rows, chunks
from ..base.messages import VariokrigeError, rounded

# The side of a tile, in cells.
TILE = 128
DEFAULT_CELLS = 250_000
MAX_CELLS = 2_000_000_000
_DEFAULT_CELLS_ALONG_STRIP = 5000
# Where little of the box is mapped, the cells shrink until that part has this share of the default.
_LEAST_MAPPED_SHARE = 0.2
# The box may then have this many times the cells that a run can afford to fill.
_MOST_BOX_FACTOR = 16
_AFFORDABLE_CELLS = 1_000_000
# Times a power of ten, these are the cell sizes that people choose.
_ROUND_SIZES = np.array([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10])
# In cells: an extent that is a whole number of cells, but for rounding, gains no extra one.
_SLACK = 1e-6

# West, south, east, north.
Bounds = tuple[float, float, float, float]
# Rows, then columns.
Tile = tuple[slice, slice]


@dataclass(frozen=True)
class Grid:
    """The cells of a raster, in the unit of its coordinate system.

    `geotransform` is GDAL's (x, a, b, y, c, d): the corner of the cell at a column and row lies at
    (x + a column + b row, y + c column + d row). A north-up grid has b = c = 0 and d < 0.
    """

    geotransform: tuple[float, ...]
    columns: int
    rows: int

    @staticmethod
    def filling(bounds: Bounds, size: float) -> Grid:
        """The fewest square cells of `size` that cover `bounds`, from the north-west corner.

        They start from the south instead if only that edge is a multiple of the size.
        """
        west, south, east, north = bounds
        width_in_cells, height_in_cells = (east - west) / size, (north - south) / size
        require_few_enough(width_in_cells, height_in_cells, size)
        columns = max(1, math.ceil(width_in_cells - _SLACK))
        rows = max(1, math.ceil(height_in_cells - _SLACK))
        if _is_multiple(south, size) and not _is_multiple(north, size):
            north = south + rows * size
        return Grid((west, size, 0.0, north, 0.0, -size), columns, rows)

    @staticmethod
    def around(bounds: Bounds, size: float) -> Grid:
        """Square cells with edges at multiples of `size`, that hold every point of `bounds`."""
        west, south, east, north = (edge / size for edge in bounds)
        require_few_enough(east - west, north - south, size)
        left, top = math.floor(west), math.ceil(north)
        columns, rows = math.floor(east) + 1 - left, top + 1 - math.ceil(south)
        return Grid((left * size, size, 0.0, top * size, 0.0, -size), columns, rows)

    @property
    def cells(self) -> int:
        """The number of cells."""
        return self.columns * self.rows

    @property
    def whole(self) -> Tile:
        """The tile that holds every cell."""
        return slice(0, self.rows), slice(0, self.columns)

    @property
    def cell_size(self) -> tuple[float, float]:
        """The width and height of a cell, along the grid's axes even if those are rotated."""
        _, a, b, _, c, d = self.geotransform
        return math.hypot(a, c), math.hypot(b, d)

    @property
    def bounds(self) -> Bounds:
        """The smallest north-up box that holds the grid's four corners."""
        corner_columns = np.array([0, 1, 0, 1]) * self.columns
        corner_rows = np.array([0, 0, 1, 1]) * self.rows
        return bounds_of(self.places(corner_columns, corner_rows))

    def places(self, column: Array | Rows, row: Array | Rows) -> Array:
        """The x and y (n, 2) at fractional columns and rows, which broadcast to n in all.

        Whole numbers are cell edges.
        """
        x, a, b, y, c, d = self.geotransform
        east, north = x + a * column + b * row, y + c * column + d * row
        return np.column_stack([east.ravel(), north.ravel()])

    def positions(self, places: Array) -> tuple[Array, Array]:
        """The fractional columns and rows (n,) of `places` (n, 2): the inverse of `places`."""
        x, a, b, y, c, d = self.geotransform
        east, north, determinant = places[:, 0] - x, places[:, 1] - y, a * d - b * c
        return (d * east - b * north) / determinant, (a * north - c * east) / determinant

    def north_up(self) -> Grid:
        """The same cells with the first row in the north. A rotated grid stays as it is."""
        x, a, b, y, c, d = self.geotransform
        if b or c or d < 0:
            return self
        return Grid((x, a, 0.0, y + d * self.rows, 0.0, -d), self.columns, self.rows)

    def cut(self, places: Array, outer_edge: bool, extend: bool) -> Grid | None:
        """The rectangle of this grid's cells that covers `places` (n, 2); None if it is empty.

        With `outer_edge` the places outline an extent, so one on the far edge of a cell does not
        bring in the next cell. With `extend` the rectangle may reach past this grid.
        """
        spans = []
        for position, count in zip(self.positions(places), (self.columns, self.rows)):
            first = math.floor(position.min() + _SLACK)
            last = math.floor(position.max() + (-_SLACK if outer_edge else _SLACK)) + 1
            spans.append((first, last) if extend else (max(first, 0), min(last, count)))
        (left, right), (top, bottom) = spans
        if right <= left or bottom <= top:
            return None
        return self.part((slice(top, bottom), slice(left, right)))

    def part(self, tile: Tile) -> Grid:
        """The cells of a tile, as a grid in their own right."""
        rows, columns = tile
        x, y = self.places(np.array([columns.start]), np.array([rows.start]))[0].tolist()
        _, a, b, _, c, d = self.geotransform
        return Grid((x, a, b, y, c, d), columns.stop - columns.start, rows.stop - rows.start)

    def divided(self, parts: int) -> Grid:
        """The same ground, with each cell cut into `parts` by `parts`."""
        x, a, b, y, c, d = self.geotransform
        steps = (x, a / parts, b / parts, y, c / parts, d / parts)
        return Grid(steps, self.columns * parts, self.rows * parts)

    def coarsened(self, step: int) -> Grid:
        """The grid whose cells are `step` × `step` of these."""
        x, a, b, y, c, d = self.geotransform
        geotransform = (x, a * step, b * step, y, c * step, d * step)
        return Grid(geotransform, math.ceil(self.columns / step), math.ceil(self.rows / step))

    def tiles(self) -> Iterator[Tile]:
        """Tiles of at most `TILE` cells a side that cover the grid, row by row."""
        for rows in chunks(self.rows, TILE):
            yield from ((rows, columns) for columns in chunks(self.columns, TILE))

    def centres(self, tile: Tile) -> Array:
        """The x and y (cells, 2) of the centres of a tile's cells, row by row."""
        rows, columns = (np.arange(span.start, span.stop) + 0.5 for span in tile)
        return self.places(columns, rows[:, None])


def bounds_of(places: Array) -> Bounds:
    """The bounding box of `places` (n, 2)."""
    # Column by column is twenty times as fast as along an axis.
    x, y = places.T
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())


def one_two_five(limit: float) -> float:
    """The largest number of the series …, 0.5, 1, 2, 5, 10, … up to a positive `limit`."""
    digits, _, power = f"{limit:.9e}".partition("e")
    return float(f"{max(each for each in (1, 2, 5) if each <= float(digits))}e{power}")


def round_size(size: float) -> float:
    """The round number nearest in ratio to a positive `size`: 237 gives 250."""
    power = 10.0 ** math.floor(math.log10(size))
    nearest = _ROUND_SIZES[np.abs(np.log(_ROUND_SIZES * power / size)).argmin()]
    return rounded(nearest * power)


def default_size(bounds: Bounds, most: int | None = None, mapped_share: float = 1.0) -> float:
    """A round cell size for about `DEFAULT_CELLS` or any `most`, and 5,000 along a thin strip.

    It is smaller where the `mapped_share` of the box is small, as for a river.
    """
    west, south, east, north = bounds
    width, height = east - west, north - south
    affordable = min(most or _AFFORDABLE_CELLS, _AFFORDABLE_CELLS)
    cells = min(DEFAULT_CELLS, affordable)
    if mapped_share < _LEAST_MAPPED_SHARE:
        wanted = cells * _LEAST_MAPPED_SHARE / mapped_share if mapped_share else math.inf
        return round_size(math.sqrt(width * height / min(wanted, _MOST_BOX_FACTOR * affordable)))
    by_length = max(width, height) / _DEFAULT_CELLS_ALONG_STRIP
    return round_size(max(math.sqrt(width * height / cells), by_length))


def require_few_enough(columns: float, rows: float, size: float) -> None:
    """Refuse a grid of more than `MAX_CELLS` cells of `size`, and suggest a larger size."""
    cells = max(columns, 1) * max(rows, 1)
    if not cells <= MAX_CELLS:
        raise VariokrigeError(
            "Cells of {size} would make {cells} of them, and the limit is {limit}. A cell size of "
            "{enough} gives about 25 million. Give a larger size or a smaller extent.",
            size=size,
            cells=int(cells) if cells < 1e18 else cells,
            limit=MAX_CELLS,
            enough=round_size(size * math.sqrt(min(cells, 1e300) / 25e6)),
        )


def _is_multiple(edge: float, size: float) -> bool:
    return abs(edge / size - round(edge / size)) < _SLACK
