"""Polygons, and the cells of a grid whose centres they hold."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry

from ...core import VariokrigeError
from ...core.arrays import Array
from ...core.feedback import silent
from ...core.grid import Bounds, Grid, bounds_of
from ..framework.run import Run
from .crs import crs_name
from .features import features, require_polygons

# GDAL 3.11 merged its two memory drivers.
_MEMORY = "MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory"


def read_polygons(run: Run, source: Any, crs: Any) -> Iterator[QgsGeometry]:
    """One geometry for each feature, in `crs` and with straight edges. It may be empty."""
    require_polygons(source)
    own = source.sourceCrs()
    moves = own.isValid() and crs.isValid() and own != crs
    transform = QgsCoordinateTransform(own, crs, run.context.transformContext())
    for feature in features(source, silent(run)):
        geometry = feature.geometry()
        geometry.convertToStraightSegment()
        if moves and not geometry.isEmpty():
            # A long edge bends in another CRS.
            geometry = geometry.densifyByDistance(geometry.constGet().perimeter() / 200 or 1.0)
            try:
                geometry.transform(transform)
            except QgsCsException:
                raise VariokrigeError(
                    'Feature {feature} of "{layer}" cannot be converted to {crs}. Clip the layer '
                    "to the area of the samples, and check its CRS.",
                    feature=str(feature.id()),
                    layer=source.sourceName(),
                    crs=crs_name(crs),
                ) from None
        yield geometry


def box_bounds(box: Any) -> Bounds:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


class Mask:
    def __init__(self, polygons: list[QgsGeometry]) -> None:
        self._shapes = [ogr.CreateGeometryFromWkb(bytes(polygon.asWkb())) for polygon in polygons]
        self.boxes = np.array([box_bounds(polygon.boundingBox()) for polygon in polygons])

    @property
    def bounds(self) -> Bounds:
        return bounds_of(self.boxes.reshape(-1, 2))

    def covers(self, grid: Grid, geographic: bool = False) -> Array:
        """For each cell, row by row, whether its centre is in a polygon."""
        inside = np.zeros(grid.cells, bool)
        for turn in (0, -360, 360) if geographic else (0,):
            x, *rest = grid.geotransform
            turned = Grid((x + turn, *rest), grid.columns, grid.rows)
            west, south, east, north = turned.bounds
            near = (self.boxes[:, :2] <= (east, north)) & (self.boxes[:, 2:] >= (west, south))
            if near.all(axis=1).any():
                inside |= self._burn(turned, np.flatnonzero(near.all(axis=1)))
        return inside

    def _burn(self, grid: Grid, indices: Array) -> Array:
        store = ogr.GetDriverByName(_MEMORY).CreateDataSource("")
        layer = store.CreateLayer("mask")
        for index in indices:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(self._shapes[index])
            layer.CreateFeature(feature)
        raster = gdal.GetDriverByName("MEM").Create("", grid.columns, grid.rows)
        raster.SetGeoTransform(grid.geotransform)
        # GDAL warns that the layer has no CRS.
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            gdal.RasterizeLayer(raster, [1], layer, burn_values=[1])
        finally:
            gdal.PopErrorHandler()
        return np.frombuffer(raster.ReadRaster(), np.uint8) > 0
