"""Reading a raster's values at points or its means over boxes, a window at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsRasterLayer

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array, Flags, Rows, even_steps
from ...core.base.feedback import advance
from ...core.geometry.frame import wrapped_from
from ...core.geometry.grid import Grid
from ...core.geometry.support import box_means
from ..framework.compat import GdalFailure, gdal_errors
from .crs import Reprojection, defined_crs, warn_of_lone_crs

_WINDOW_CELLS = 1_000_000
# In cells. A wider box is stood for by its middle, and a narrower one by its centre.
_WIDEST_BOX = 500
_NARROWEST_BOX = 0.05
# Small windows round some samples show whether a raster holds class codes.
_PROBE_WINDOWS = 24
_PROBE_WINDOW_SIDE = 48
_UNPLACED = (0.0, 1.0, 0.0, 0.0, 0.0, 1.0)


@dataclass(frozen=True)
class BandSource:
    """What QGIS knows of the band with this `number`, counted from 1.

    `user_nodata` has the ranges that the user has marked as NoData, after any scale and offset.
    `uses_file_nodata` is False if the user has switched the file's own off.
    """

    number: int
    user_nodata: tuple[tuple[float, float], ...]
    uses_file_nodata: bool


@dataclass(frozen=True)
class RasterSource:
    """What QGIS knows of a raster layer, for any thread to open. Get one from `raster_source`.

    `bands` are those to read.
    """

    name: str
    path: str
    crs: QgsCoordinateReferenceSystem
    transform_context: QgsCoordinateTransformContext
    bands: tuple[BandSource, ...]
    bilinear: bool


def raster_source(
    layer: QgsRasterLayer,
    transform_context: QgsCoordinateTransformContext,
    bilinear: bool = False,
    all_bands: bool = False,
) -> RasterSource:
    """The facts of a layer that GDAL can read. Call it in the layer's own thread."""
    if layer.providerType() != "gdal":
        raise VariokrigeError(
            'The raster "{name}" is a service or a virtual layer. Export it as a GeoTIFF, and '
            "use that.",
            name=str(layer.name()),
        )
    provider = layer.dataProvider()
    bands = tuple(
        BandSource(
            number,
            tuple((span.min(), span.max()) for span in provider.userNoDataValues(number)),
            provider.useSourceNoDataValue(number) or not provider.sourceHasNoDataValue(number),
        )
        for number in range(1, max(layer.bandCount() * all_bands, 1) + 1)
    )
    return RasterSource(
        str(layer.name()),
        layer.source().partition("|")[0],
        defined_crs(layer.crs()),
        transform_context,
        bands,
        bilinear,
    )


class _Band:
    """One band of an open `dataset`. Use it where GDAL's errors are caught."""

    def __init__(self, dataset: gdal.Dataset, source: BandSource) -> None:
        self._source, self._band = source, dataset.GetRasterBand(source.number)
        self._scale, self._offset = self._band.GetScale() or 1, self._band.GetOffset() or 0
        self._masked = self._band.GetMaskFlags() != gdal.GMF_ALL_VALID and source.uses_file_nodata
        self.is_alpha = self._band.GetColorInterpretation() == gdal.GCI_AlphaBand
        description = self._band.GetDescription()
        self.name = f"band {source.number}" + (f" ({description})" if description else "")

    def window(self, rows: slice, columns: slice) -> Array:
        """See `Raster.window`."""
        shape = rows.stop - rows.start, columns.stop - columns.start
        area = columns.start, rows.start, shape[1], shape[0]
        data = self._band.ReadRaster(*area, buf_type=gdal.GDT_Float64)
        values = np.frombuffer(data, float).reshape(shape)
        valid = np.abs(values) < 3e38
        if self._masked:
            mask = self._band.GetMaskBand().ReadRaster(*area)
            valid &= np.frombuffer(mask, np.uint8).reshape(shape) > 0
        values = np.where(valid, values, np.nan) * self._scale + self._offset
        for low, high in self._source.user_nodata:
            slack = 1e-7 * np.abs(values)
            # An open end of a range is NaN, which no value lies beyond.
            is_outside = (values < low - slack) | (values > high + slack)
            values[~is_outside] = np.nan
        return values


class Raster:
    """The wanted bands of an open raster. A point takes its cell's value, or the bilinear one."""

    def __init__(self, source: RasterSource, feedback: Feedback) -> None:
        self.name, self.crs = source.name, source.crs
        self.source, self._feedback = source, feedback
        self._reprojections: list[tuple[QgsCoordinateReferenceSystem, Reprojection]] = []
        try:
            with gdal_errors():
                self.dataset = gdal.Open(source.path)
                first, *others = (_Band(self.dataset, band) for band in source.bands)
        except GdalFailure as error:
            raise self._unreadable(error) from None
        self.bands = int(self.dataset.RasterCount)
        self.grid = Grid(self._geotransform(), self.dataset.RasterXSize, self.dataset.RasterYSize)
        # An alpha band is the others' mask, and no variable.
        self._bands = [first, *(band for band in others if not band.is_alpha)]
        self.band_names = [self.name]
        if len(self._bands) > 1:
            self.band_names = [f"{self.name} {band.name}" for band in self._bands]

    def warn_of_assumptions(self, crs: QgsCoordinateReferenceSystem) -> None:
        """Warns of unused bands, and of a missing CRS. `crs` is the samples'."""
        if self.bands > len(self.source.bands):
            self._feedback.warn(self._note_of_unused_bands())
        warn_of_lone_crs(self.crs, crs, self.name, self._feedback)

    def values(self, places: Array, crs: QgsCoordinateReferenceSystem) -> Array:
        """The values (m,) at `places` (m, d) in `crs`; NaN outside the raster and on NoData."""
        return self._read(places, crs, self._bands[:1])[:, 0]

    def columns(self, places: Array, crs: QgsCoordinateReferenceSystem) -> Array:
        """As `values`, which are the first band's, for all the wanted bands: (m, bands)."""
        return self._read(places, crs, self._bands)

    def means(self, places: Array, crs: QgsCoordinateReferenceSystem, sides: Array) -> Array:
        """As `columns`, but the means over boxes with those `sides` (m, 2) round the places."""
        result = self.columns(places, crs)
        column, row, inside = self._positions(places, crs)
        centres, boxes = np.column_stack([row, column]), self._in_cells(places, crs, sides)
        # Within one cell, bilinear values are nearer the truth than the cell's own.
        inside &= boxes.max(axis=1) > (1 if self.source.bilinear else _NARROWEST_BOX)
        widest = boxes[inside].max(initial=0)
        for part in self._parts(column, row, inside, result.shape[1], widest):
            low = np.floor(centres[part].min(axis=0) - widest / 2).astype(int).clip(0)
            high = np.ceil(centres[part].max(axis=0) + widest / 2).astype(int)
            high = high.clip(max=(self.grid.rows, self.grid.columns))
            layers = self._layers(*map(slice, low.tolist(), high.tolist()))
            result[part] = box_means(layers, centres[part] - low, boxes[part])
        return result

    def _layers(self, rows: slice, columns: slice) -> Array:
        """What `columns` gives, for every cell of a window: (rows, columns, bands)."""
        return np.dstack([self._window(band, rows, columns) for band in self._bands])

    def _in_cells(self, places: Array, crs: QgsCoordinateReferenceSystem, sides: Array) -> Array:
        """The rows and columns (m, 2) that boxes with those `sides` (m, 2) in `crs` span."""
        move, places = self._reprojection(crs), places[:, :2]
        start, spans = move(places), np.zeros_like(places)
        for axis in np.eye(2):
            step: Array = move(places + sides * axis) - start
            if self.crs.isGeographic():
                step = wrapped_from(step, -180)
            spans += (
                np.subtract(self.grid.positions(start + step), self.grid.positions(start)).T ** 2
            )
        return np.sqrt(spans[:, ::-1]).clip(max=_WIDEST_BOX)

    def windows_around(
        self, places: Array, crs: QgsCoordinateReferenceSystem, band: int
    ) -> list[Array]:
        """Small windows round some of `places` (m, d), of a `band` that is counted from 0."""

        def span(position: float, size: int) -> slice:
            start = max(min(int(position) - _PROBE_WINDOW_SIDE // 2, size - _PROBE_WINDOW_SIDE), 0)
            return slice(start, min(start + _PROBE_WINDOW_SIDE, size))

        columns, rows, inside = self._positions(
            places[even_steps(len(places), _PROBE_WINDOWS)], crs
        )
        return [
            self._window(
                self._bands[band], span(row, self.grid.rows), span(column, self.grid.columns)
            )
            for row, column in zip(rows[inside], columns[inside])
        ]

    def _note_of_unused_bands(self) -> Message:
        return Message(
            'The raster "{name}" has {count} bands, and only the first is used. To use them all, '
            'set "Drift bands" (DRIFT_BANDS) to all.',
            name=self.name,
            count=self.bands,
        )

    def _positions(
        self, places: Array, crs: QgsCoordinateReferenceSystem
    ) -> tuple[Array, Array, Flags]:
        """The column and the row (m,) of `places`, counted in cells, and which lie inside."""
        places = self._reprojection(crs)(places[:, :2])
        if self.crs.isGeographic():
            places = wrapped_from(places, self.grid.bounds[0] - 1e-9)
        # A point on an edge belongs to the cell after it, whatever the rounding.
        column, row = (position + 1e-7 for position in self.grid.positions(places))
        inside = (column >= 0) & (column <= self.grid.columns + 2e-7)
        inside &= (row >= 0) & (row <= self.grid.rows + 2e-7)
        return column, row, inside

    def _read(self, places: Array, crs: QgsCoordinateReferenceSystem, bands: list[_Band]) -> Array:
        column, row, inside = self._positions(places, crs)
        result = np.full((len(places), len(bands)), np.nan)
        for part in self._parts(column, row, inside, len(bands)):
            for index, band in enumerate(bands):
                result[part, index] = self._at(band, column[part], row[part])
        return result

    def _parts(
        self, column: Array, row: Array, wanted: Flags, bands: int, box: float = 0.0
    ) -> Iterator[Rows]:
        """The `wanted` positions, in groups that one window holds with a `box` round each."""
        # The window of all the bands must stay in GDAL's cache while each is read.
        most_cells = max(_WINDOW_CELLS / max(bands / 8, 1), 2 * (box + 3) ** 2)
        pending = [np.flatnonzero(wanted)] if wanted.any() else []
        while pending:
            advance(self._feedback)
            part = pending.pop()
            width, height = np.ptp(column[part]) + box + 3, np.ptp(row[part]) + box + 3
            if width * height <= most_cells:
                yield part
            else:
                along = (column if width > height else row)[part]
                is_low = along < (along.min() + along.max()) / 2
                pending += [part[is_low], part[~is_low]]

    def window(self, rows: slice, columns: slice) -> Array:
        """The values (rows, columns) as QGIS shows them: scaled, with NaN for NoData."""
        return self._window(self._bands[0], rows, columns)

    def _window(self, band: _Band, rows: slice, columns: slice) -> Array:
        try:
            with gdal_errors():
                return band.window(rows, columns)
        except GdalFailure as error:
            raise self._unreadable(error) from None

    def _geotransform(self) -> tuple[float, ...]:
        """Where the cells lie. GDAL gives `_UNPLACED` for a raster that does not say."""
        geotransform = tuple(self.dataset.GetGeoTransform())
        if geotransform != _UNPLACED:
            return geotransform
        has_tie_points = any(map(self.dataset.GetMetadata, ("RPC", "GEOLOCATION")))
        if self.dataset.GetGCPCount() or has_tie_points:
            raise VariokrigeError(
                'The raster "{name}" is placed only by control points, so its cells form no '
                "regular grid. Run Warp (reproject) on it, and use the result.",
                name=self.name,
            )
        if self.dataset.GetGeoTransform(can_return_null=True) is None:
            # QGIS draws it downwards from the origin.
            return (0.0, 1.0, 0.0, 0.0, 0.0, -1.0)
        return geotransform

    def _at(self, band: _Band, column: Array, row: Array) -> Array:
        """The values at positions counted in cells, which one window covers."""
        left, top = max(int(column.min()) - 1, 0), max(int(row.min()) - 1, 0)
        right = min(int(column.max()) + 2, self.grid.columns)
        window = self._window(
            band, slice(top, min(int(row.max()) + 2, self.grid.rows)), slice(left, right)
        )

        def cells(row: Array, column: Array) -> Array:
            indices = (np.floor(row).astype(np.intp) - top, np.floor(column).astype(np.intp) - left)
            return window.take(np.ravel_multi_index(indices, window.shape, mode="clip"))

        containing = cells(row, column)
        if not self.source.bilinear:
            return containing
        # From here, positions count from the centre of the first cell.
        row, column = row - 0.5 - 1e-7, column - 0.5 - 1e-7
        row_weights, column_weights = (1 - row % 1, row % 1), (1 - column % 1, column % 1)
        total, weights = np.zeros((2, len(containing)))
        for down, across in ((0, 0), (0, 1), (1, 0), (1, 1)):
            value = cells(row + down, column + across)
            weight = np.where(np.isfinite(value), row_weights[down] * column_weights[across], 0)
            total, weights = total + weight * np.nan_to_num(value), weights + weight
        return total / np.where(np.isfinite(containing), weights, np.nan)

    def _reprojection(self, crs: QgsCoordinateReferenceSystem) -> Reprojection:
        for known, reprojection in self._reprojections:
            if known is crs:
                return reprojection
        context = self.source.transform_context
        self._reprojections.append((crs, Reprojection(crs, self.crs, context)))
        return self._reprojections[-1][1]

    def _unreadable(self, error: GdalFailure) -> VariokrigeError:
        return VariokrigeError(
            'The raster "{name}" cannot be read ({reason}). Export it as a GeoTIFF, and use that.',
            name=self.name,
            reason=str(error),
        )


def drift_at(
    rasters: Sequence[Raster],
    places: Array,
    crs: QgsCoordinateReferenceSystem,
    sides: Array | None = None,
) -> Array:
    """The rasters' values (m, q) at `places` (m, d) in `crs`, or over boxes of `sides` (m, 2)."""
    columns = (
        raster.columns(places, crs) if sides is None else raster.means(places, crs, sides)
        for raster in rasters
    )
    return np.hstack([places[:, :0], *columns])
