"""Running the plugin's algorithms through Processing, from files to files."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from .. import classFactory


class Toolbox:
    def __init__(self) -> None:
        self._application = QgsApplication([], False)
        self._application.initQgis()
        self._plugin = classFactory(None)
        self._plugin.initProcessing()

    def run(self, name: str, **parameters: Any) -> tuple[dict[str, Any], float]:
        """The results, and the seconds that they took."""
        given = {key: str(own) if isinstance(own, Path) else own for key, own in parameters.items()}
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"variokrige:{name}")
        start = time.perf_counter()
        results, _ = algorithm.run(
            given, QgsProcessingContext(), QgsProcessingFeedback(), {}, False
        )
        return results, time.perf_counter() - start


def write_points(path: Path, rows: np.ndarray, crs: str | None = "EPSG:32632") -> Path:
    """Rows of x, y and z as a shapefile at `path`, with a CSV file beside it."""
    text = path.with_suffix(".csv")
    np.savetxt(text, rows, "%.17g", ",", header="x,y,z", comments="")
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(text), gdal.OF_VECTOR, open_options=options)
    gdal.VectorTranslate(str(path), source, dstSRS=crs, reproject=False)
    return path


def raster_values(path: Path) -> np.ndarray:
    """Row by row from the north."""
    dataset = gdal.Open(str(path))
    return np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64), float)
