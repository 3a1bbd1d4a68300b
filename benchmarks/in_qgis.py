"""Running the plugin's algorithms through Processing, from files to files."""

from __future__ import annotations

import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from .. import classFactory
from ..core.base.arrays import Array


@dataclass(frozen=True)
class TimedRun:
    """An algorithm's results by their ids, and the seconds that they took.

    `deafest` is the longest time in seconds for which it did not ask whether to cancel, and
    `unevenness` the largest difference between the shares of the progress bar and of the time.
    """

    results: dict[str, object]
    seconds: float
    deafest: float
    unevenness: float


class _Watcher(QgsProcessingFeedback):
    """Notes when it is asked whether to cancel, and when it is given which progress."""

    def __init__(self) -> None:
        super().__init__()
        self.asked: list[float] = []
        self.steps: list[tuple[float, float]] = []

    def isCanceled(self) -> bool:
        self.asked.append(time.perf_counter())
        return False

    def setProgress(self, percent: float) -> None:
        self.steps.append((time.perf_counter(), percent / 100))


class Toolbox:
    """QGIS without a window, with the plugin loaded. Make only one in a process."""

    def __init__(self) -> None:
        self._application = QgsApplication([], False)
        self._application.initQgis()
        self._plugin = classFactory(None)
        self._plugin.initProcessing()

    def run(self, name: str, **parameters: object) -> TimedRun:
        """Runs the algorithm with that id, such as "kriging", and times it."""
        given = {
            key: str(value) if isinstance(value, Path) else value
            for key, value in parameters.items()
        }
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"variokrige:{name}")
        watcher, start = _Watcher(), time.perf_counter()
        results, _ = algorithm.run(given, QgsProcessingContext(), watcher, {}, False)
        end = time.perf_counter()
        times, shown = np.array([(start, 0), *watcher.steps, (end, 1)]).T
        elapsed = (times - start) / (end - start)
        # The bar is compared just before and just after each of its steps.
        unevenness = np.abs(np.r_[elapsed - shown, elapsed[1:] - shown[:-1]]).max()
        deafest = np.diff(np.sort([start, *watcher.asked, end])).max()
        return TimedRun(results, end - start, float(deafest), float(unevenness))


def write_points(path: Path, rows: Array, crs: str | None = "EPSG:32632") -> Path:
    """Rows of x, y and z as a shapefile at `path`, with a CSV file beside it."""
    text = path.with_suffix(".csv")
    np.savetxt(text, rows, "%.17g", ",", header="x,y,z", comments="")
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(text), gdal.OF_VECTOR, open_options=options)
    gdal.VectorTranslate(str(path), source, dstSRS=crs, reproject=False)
    return path


def write_raster(path: Path, values: Array, side: float) -> Path:
    """The `values` (n, n) as a GeoTIFF of a square with this `side`, from the origin."""
    count = len(values)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), count, count, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((0, side / count, 0, side, 0, -side / count))
    raster.SetProjection("EPSG:32632")
    raster.WriteRaster(0, 0, count, count, values.astype(np.float32).tobytes())
    return path


def raster_values(path: Path) -> Array:
    """All of a raster's values as one flat array: band by band, and row by row from the north."""
    dataset = gdal.Open(str(path))
    return np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64), float)
