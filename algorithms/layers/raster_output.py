"""Writing a raster tile by tile."""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import groupby

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Flags
from ...core.base.feedback import advance
from ...core.geometry.grid import TILE, Grid, Tile
from ..framework.compat import GdalFailure, gdal_errors, gdal_option
from ..framework.outputs import Outputs
from .crs import crs_wkt, require_shared_crs_kept
from .layer_tree import present
from .styles import RasterStyle

NODATA = float(np.finfo(np.float32).min)
# A TIFF file holds no more.
MAX_BANDS = 65_535
# Cells times bands. That is 40 GB in single precision.
MAX_VALUES = 10_000_000_000
_PREVIEW_SIDE = 500
_ONE_BAND = ("AAIGrid", "GPKG")
_NORTH_UP = ("AAIGrid", "GPKG", "netCDF")
# netCDF's codes for these types.
_NETCDF_INTEGER = 4
_NETCDF_DOUBLE = 6
# Enough for the text of an ASCII grid to give back the same bits.
_SINGLE_DIGITS = 12
_DOUBLE_DIGITS = 17


def needs_double(values: Array) -> bool:
    """Whether single precision would lose the differences between values, or their squares."""
    size, spread = float(np.abs(values).max()), float(np.ptp(values))
    return bool(spread) and not (1e-12 < spread < 1e15 and size < 1e3 * spread)


def require_storable_bands(outputs: Outputs, name: str, count: int, grid: Grid) -> None:
    """Refuses a raster output of `count` bands that is too large, or too much for its format."""
    destination = outputs.destinations.get(name)
    if destination is None:
        return
    if count > MAX_BANDS:
        raise VariokrigeError(
            '"{path}" would have {count} bands, and the limit is {limit}. Ask for fewer levels or '
            "realizations, or skip this output.",
            path=destination.text,
            count=count,
            limit=MAX_BANDS,
        )
    if count * grid.cells > MAX_VALUES:
        raise VariokrigeError(
            '"{path}" would have {count} bands of {cells} cells, and the limit is {limit} values '
            "in all. Give larger cells or a smaller extent, or ask for fewer bands, such as times, "
            "levels or realizations.",
            path=destination.text,
            count=count,
            cells=grid.cells,
            limit=MAX_VALUES,
        )
    if count > 1 and destination.raster_driver in _ONE_BAND:
        raise VariokrigeError(
            'The format of "{path}" holds one band, and this output has {count}. Use .tif or .nc.',
            path=destination.text,
            count=count,
        )


class RasterOutput:
    """The raster of the output `name`, with a band for each of `bands`. Use it in a `with` block.

    Making it checks that the format can hold it. It keeps the range of its values, and small
    `previews` of the first bands. With `double`, it stores 64 bits where the format can.
    """

    def __init__(
        self,
        outputs: Outputs,
        name: str,
        grid: Grid,
        crs: QgsCoordinateReferenceSystem,
        style: RasterStyle,
        bands: Sequence[str],
        double: bool,
        feedback: Feedback,
        compressed: bool = True,
    ) -> None:
        self._outputs, self._feedback, self._compressed = outputs, feedback, compressed
        self.name, self._file = name, outputs.files[name]
        self.grid, self.style, self.bands = grid, style, list(bands) or [style.title]
        self._crs = crs
        self._driver = outputs.destinations[name].raster_driver
        self._require_storable()
        self._double = double and self._driver != "GPKG"
        self._kind = gdal.GDT_Float64 if self._double else gdal.GDT_Float32
        # A south-up grid is turned over here, since the formats and versions of GDAL differ in it.
        self._is_flipped = grid.geotransform[5] > 0 and self._driver in _NORTH_UP
        staged = self._file.staged
        self._path = staged if self._driver == "GTiff" else staged.with_name(staged.name + ".tif")
        self._dataset: gdal.Dataset = None
        # For each written tile: its band, top, left, height and width, and its checksum.
        self._checksums: list[tuple[int, int, int, int, int, int]] = []
        # The least and the greatest value of each band.
        self.spans = np.tile([np.inf, -np.inf], (len(self.bands), 1))
        # A preview has every `_step`-th row and column.
        self._step = math.ceil(max(grid.columns, grid.rows) / _PREVIEW_SIDE)
        shape = math.ceil(grid.rows / self._step), math.ceil(grid.columns / self._step)
        self.previews = {
            band: np.full(shape, np.nan) for band in style.shown_bands(len(self.bands))
        }
        self.preview = self.previews[style.band]

    @property
    def low(self) -> float:
        """The least value written to any band."""
        return float(self.spans[:, 0].min())

    @property
    def high(self) -> float:
        """The greatest value written to any band."""
        return float(self.spans[:, 1].max())

    @property
    def spanning_style(self) -> RasterStyle:
        """The style, with a span that suits the band that is shown, or all that are times."""
        if self.style.times:
            return self.style.spanning(self.spans.ravel())
        return self.style.spanning(np.append(self.preview, self.spans[self.style.band]))

    def __enter__(self) -> RasterOutput:
        with self._writing():
            self._create()
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        try:
            if kind is None:
                with self._writing():
                    self._finish()
                self._outputs.results[self.name] = self._file.final
                present(self._outputs, self.name, self.spanning_style, self.bands)
        finally:
            with suppress(GdalFailure), gdal_errors():
                self._dataset = None

    def write(self, tile: Tile, values: Array, first_band: int = 0) -> None:
        """`values` has the tile's cells in its last axis, and before that the bands if several."""
        rows, columns = tile
        values = values.reshape(-1, rows.stop - rows.start, columns.stop - columns.start)
        for band, layer in enumerate(values, first_band):
            known = np.isfinite(layer)
            if known.any():
                self._note(band, tile, layer, known)
                stored = np.where(known, layer, NODATA)
                if not self._double:
                    stored = stored.clip(NODATA, -NODATA).astype(np.float32)
                with self._writing():
                    self._store(band, tile, stored)

    def _require_storable(self) -> None:
        require_storable_bands(self._outputs, self.name, len(self.bands), self.grid)
        if self._driver == "AAIGrid":
            require_shared_crs_kept(self._file.final, self._crs)
        _, _, column_skew, _, row_skew, _ = self.grid.geotransform
        if (column_skew or row_skew) and self._driver in _NORTH_UP:
            raise VariokrigeError(
                'The format of "{path}" holds only grids with north at the top. Use .tif.',
                path=self._file.final,
            )

    def _note(self, band: int, tile: Tile, layer: Array, known: Flags) -> None:
        """Adds a tile to the range of values and to the preview."""
        low, high = self.spans[band]
        self.spans[band] = (
            layer.min(where=known, initial=low),
            layer.max(where=known, initial=high),
        )
        if band in self.previews:
            (rows, columns), step = tile, self._step
            top, left = math.ceil(rows.start / step), math.ceil(columns.start / step)
            shown = layer[top * step - rows.start :: step, left * step - columns.start :: step]
            self.previews[band][top : top + len(shown), left : left + shown.shape[1]] = shown

    def _store(self, index: int, tile: Tile, stored: Array) -> None:
        (rows, columns), (height, width) = tile, stored.shape
        top = self.grid.rows - rows.stop if self._is_flipped else rows.start
        cells = (stored[::-1] if self._is_flipped else stored).tobytes()
        band = self._dataset.GetRasterBand(index + 1)
        band.WriteRaster(columns.start, top, width, height, cells)
        self._checksums.append((index, top, columns.start, height, width, zlib.crc32(cells)))
        # Else GDAL's cache would hold the whole grid.
        band.FlushCache()

    def _create(self) -> None:
        options = ["TILED=YES", f"BLOCKXSIZE={TILE}", f"BLOCKYSIZE={TILE}", "INTERLEAVE=BAND"]
        options += ["BIGTIFF=IF_SAFER"]
        options += ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1"] * self._compressed
        grid = self.grid
        self._dataset = gdal.GetDriverByName("GTiff").Create(
            str(self._path), grid.columns, grid.rows, len(self.bands), self._kind, options
        )
        west, width, column_skew, top, row_skew, height = grid.geotransform
        if self._is_flipped:
            top, height = top + grid.rows * height, -height
        self._dataset.SetGeoTransform((west, width, column_skew, top, row_skew, height))
        self._dataset.SetProjection(crs_wkt(self._crs))
        for key, text in self._outputs.provenance().items():
            self._dataset.SetMetadataItem(f"VARIOKRIGE_{key}", text)
        for index, title in enumerate(self.bands, 1):
            self._dataset.GetRasterBand(index).SetNoDataValue(NODATA)
            self._dataset.GetRasterBand(index).SetDescription(title)
        if self._driver == "netCDF" and (len(self.bands) > 1 or self.style.times):
            self._stack_bands()

    def _stack_bands(self) -> None:
        """As separate variables, a netCDF file's bands would not open as one layer."""
        axis, kind = "band", _NETCDF_INTEGER
        numbers = [str(index + 1) for index in range(len(self.bands))]
        if times := self.style.times:
            axis, kind, numbers = "time", _NETCDF_DOUBLE, list(map(repr, times.times.tolist()))
            for key, text in times.netcdf_attributes().items():
                self._dataset.SetMetadataItem(f"time#{key}", text)
        else:
            self._dataset.SetMetadataItem("VARIOKRIGE_BANDS", "; ".join(self.bands))
        for key, text in {
            "EXTRA": axis,
            f"{axis}_DEF": f"{len(numbers)},{kind}",
            f"{axis}_VALUES": ",".join(numbers),
        }.items():
            self._dataset.SetMetadataItem(f"NETCDF_DIM_{key}", f"{{{text}}}")
        for index, number in enumerate(numbers, 1):
            band = self._dataset.GetRasterBand(index)
            band.SetMetadata({"NETCDF_VARNAME": "value", f"NETCDF_DIM_{axis}": number})

    def _finish(self) -> None:
        """Closes the GeoTIFF, converts it if another format is wanted, and checks the result."""
        self._dataset.FlushCache()
        self._dataset = None
        if self._driver != "GTiff":
            self._convert()
        self._file.require_room()
        self._read_back()
        if self._driver != "GTiff":
            self._path.unlink()

    def _convert(self) -> None:
        digits = _DOUBLE_DIGITS if self._double else _SINGLE_DIGITS
        self._dataset = gdal.Open(str(self._path))
        copy = gdal.GetDriverByName(self._driver).CreateCopy(
            str(self._file.staged),
            self._dataset,
            strict=1,
            options=[f"SIGNIFICANT_DIGITS={digits}"] if self._driver == "AAIGrid" else [],
            callback=lambda *_: int(not self._feedback.cancelled()),
        )
        if copy is None:
            raise GdalFailure("the conversion failed")
        copy = self._dataset = None

    def _read_back(self) -> None:
        """Every cell must read as it was written. GDAL does not always say that a write failed."""
        kind = gdal.GetDataTypeName(self._kind)
        # Else GDAL leaves an .aux.xml beside some files, and guesses an ASCII grid's precision.
        with gdal_option("GDAL_PAM_ENABLED", "NO"), gdal_option("AAIGRID_DATATYPE", kind):
            self._dataset = gdal.Open(str(self._file.staged))
            # A row of tiles at a time, as some formats are read by whole lines.
            for (index, top), row in groupby(sorted(self._checksums), lambda tile: tile[:2]):
                advance(self._feedback)
                band = self._dataset.GetRasterBand(index + 1)
                for *_, left, height, width, checksum in row:
                    cells = band.ReadRaster(left, top, width, height, buf_type=self._kind)
                    if zlib.crc32(cells) != checksum:
                        raise GdalFailure("cells read back wrong")
                band.FlushCache()
            self._dataset = None

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            with self._file.writing():
                yield
        except VariokrigeError:
            # To GDAL, a conversion that was cancelled has failed.
            advance(self._feedback)
            raise
