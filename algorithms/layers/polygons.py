"""Polygons: the cells and nodes that they hold, and the outlines of barriers and a domain."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QTransform

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Flags, Rows, finite_rows
from ...core.base.feedback import advance, silent
from ...core.base.messages import Distance, rounded
from ...core.geometry.barriers.triangulation import Outline
from ...core.geometry.footprint import footprint
from ...core.geometry.frame import unwrapped, wrapped_from
from ...core.geometry.grid import Bounds, Grid, Tile, bounds_of
from ...core.geometry.ground_area import EVEN_SCALE_METRES, GroundArea
from ...core.geometry.support import Nodes, gather_into_nodes
from .crs import crs_name, warn_of_lone_crs
from .features import vertices_of
from .source import FeatureSource

# Fine cells along the side of a node.
_FINE = 4
# GDAL 3.11 merged its two memory drivers.
_MEMORY = "MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory"
# A layer with more vertices than this is simplified.
MOST_VERTICES = 150_000
# In longitude and latitude a long edge is a curve on the ground, so it is cut to this many degrees.
_LONGEST_EDGE = 0.05


def read_polygons(
    source: FeatureSource, crs: QgsCoordinateReferenceSystem, feedback: Feedback
) -> list[QgsGeometry]:
    """One geometry for each feature, in `crs` and with straight edges. It may be empty."""
    if source.kind != "polygon":
        raise VariokrigeError(
            '"{layer}" is not a polygon layer. Choose one that is.', layer=source.name
        )
    polygons = list(geometries_in(source, crs, feedback))
    return _gathered(polygons) if crs.isGeographic() else polygons


def _gathered(polygons: list[QgsGeometry]) -> list[QgsGeometry]:
    """With the parts on either side of 180° moved next to each other."""
    parts_of_each = [polygon.asGeometryCollection() for polygon in polygons]
    all_parts = [part for parts in parts_of_each for part in parts]
    west, _, east, _ = np.reshape([box_bounds(part.boundingBox()) for part in all_parts], (-1, 4)).T
    longitudes = np.linspace(west, east, 19).reshape(-1, 1)
    together = unwrapped(longitudes)
    if np.array_equal(together, longitudes):
        return polygons
    for part in all_parts:
        centre = np.array([[part.boundingBox().center().x()]])
        part.translate(float((wrapped_from(centre, together.min()) - centre)[0, 0]), 0)
    return [
        QgsGeometry.collectGeometry(parts) if parts else QgsGeometry() for parts in parts_of_each
    ]


def geometries_in(
    source: FeatureSource, crs: QgsCoordinateReferenceSystem, feedback: Feedback
) -> Iterator[QgsGeometry]:
    """The line or polygon of each feature, in `crs` and with straight edges."""
    moves = source.crs.isValid() and crs.isValid() and source.crs != crs
    transform = QgsCoordinateTransform(source.crs, crs, source.transform_context)
    for feature in source.features(silent(feedback)):
        geometry = feature.geometry()
        geometry.convertToStraightSegment()
        if moves and not geometry.isEmpty():
            # A long edge bends in another CRS.
            geometry = geometry.densifyByDistance(geometry.length() / 200 or 1.0)
            try:
                geometry.transform(transform)
            except QgsCsException:
                raise VariokrigeError(
                    'Feature {feature} of "{layer}" cannot be converted to {crs}. Clip the layer '
                    "to the area of the samples, and check its CRS.",
                    feature=str(feature.id()),
                    layer=source.name,
                    crs=crs_name(crs),
                ) from None
        yield geometry


def outline_round(places: Array, is_geographic: bool, has_drift: bool) -> QgsGeometry | None:
    """The `footprint` of samples at `places` (n, 2), as a polygon in their coordinates.

    None if they lie at one place, or go round the globe or a pole.
    """
    places, across = places[finite_rows(places)], 1.0
    if is_geographic and len(places):
        places = unwrapped(places)
        across = math.cos(math.radians(places[:, 1].mean()))
    if not len(places) or not np.ptp(places, axis=0).any():
        return None
    if is_geographic and np.ptp(places[:, 0]) > 180:
        return None
    found = footprint(places * (across, 1), has_drift)
    edges = [[QgsPointXY(*end) for end in edge] for edge in found.edges.tolist()]
    lines = QgsGeometry.fromMultiPolylineXY([edge for edge in edges if edge[0] != edge[1]])
    lone = QgsGeometry.fromMultiPointXY([start for start, end in edges if start == end])
    faces = [
        face
        for face in QgsGeometry.polygonize([lines]).asGeometryCollection()
        if not face.isEmpty() and found.holds(np.array([list(face.pointOnSurface().asPoint())]))[0]
    ]
    margins = [each.buffer(found.margin, 6) for each in (lines.mergeLines(), lone)]
    outline = QgsGeometry.unaryUnion([each for each in faces + margins if not each.isEmpty()])
    outline.transform(QTransform.fromScale(1 / across, 1))
    return outline


def memory_store() -> ogr.DataSource:
    """An empty store for GDAL's layers, which last only as long as it does."""
    return ogr.GetDriverByName(_MEMORY).CreateDataSource("")


def memory_raster(values: Array | Rows) -> gdal.Dataset:
    """`values` (rows, columns) for GDAL, with the columns and rows as their coordinates."""
    rows, columns = values.shape
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((0, 1, 0, 0, 0, 1))
    raster.WriteRaster(0, 0, columns, rows, values.astype(float).tobytes())
    return raster


def box_bounds(box: QgsRectangle) -> Bounds:
    """The rectangle's west, south, east and north."""
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


class Mask:
    """`polygons` that select cells. `boxes` (polygons, 4) has the bounds of each."""

    def __init__(self, polygons: list[QgsGeometry]) -> None:
        self.polygons = polygons
        self._shapes = [ogr.CreateGeometryFromWkb(bytes(polygon.asWkb())) for polygon in polygons]
        self.boxes = np.array([box_bounds(polygon.boundingBox()) for polygon in polygons])

    @property
    def bounds(self) -> Bounds:
        """The west, south, east and north of all polygons."""
        return bounds_of(self.boxes.reshape(-1, 2))

    def touches(self, grid: Grid, geographic: bool) -> bool:
        """Whether a polygon reaches into the box round the grid."""
        west, south, east, north = grid.bounds
        box = Grid((west, east - west, 0.0, north, 0.0, south - north), 1, 1)
        return bool(self.covers(box, geographic, by_any_part=True)[0])

    def covers(self, grid: Grid, geographic: bool = False, by_any_part: bool = False) -> Flags:
        """For each cell, row by row, whether its centre, or else any part, is in a polygon."""
        inside = np.zeros(grid.cells, bool)
        left, *rest = grid.geotransform
        # The grid may count its longitudes a whole circle from the polygons'.
        for shift in (0, -360, 360) if geographic else (0,):
            shifted = Grid((left + shift, *rest), grid.columns, grid.rows)
            west, south, east, north = shifted.bounds
            overlap = (self.boxes[:, :2] <= (east, north)) & (self.boxes[:, 2:] >= (west, south))
            near = np.flatnonzero(overlap.all(axis=1))
            if len(near):
                inside |= self._burn(shifted, near, ["ALL_TOUCHED=TRUE"] if by_any_part else [])
        return inside

    def window(self, grid: Grid, geographic: bool) -> Tile | None:
        """The cells around the polygons; None if these reach past the grid's edge."""
        west, south, east, north = self.bounds
        if geographic:
            grid_west, _, grid_east, _ = grid.bounds
            between_centres = (grid_west + grid_east) / 2 - (west + east) / 2
            shift = 360 * round(between_centres / 360)
            west, east = west + shift, east + shift
        corners = np.array([[west, south], [west, north], [east, south], [east, north]])
        columns, rows = grid.positions(corners)
        # Less than half a cell past the edge holds no centre.
        left, right = round(min(columns)), round(max(columns))
        top, bottom = round(min(rows)), round(max(rows))
        if min(left, top) < 0 or right > grid.columns or bottom > grid.rows:
            return None
        return slice(top, bottom), slice(left, right)

    def cells_of(self, grid: Grid, geographic: bool) -> Rows:
        """The numbers of the cells in the polygons; none if these reach past the grid's edge."""
        tile = self.window(grid, geographic)
        if tile is None or not grid.part(tile).cells:
            return np.zeros(0, int)
        row, column = np.mgrid[tile].reshape(2, -1)[:, self.covers(grid.part(tile), geographic)]
        return row * grid.columns + column

    def _burn(self, grid: Grid, indices: Rows, options: list[str]) -> Flags:
        """As `covers`, for the polygons at `indices`, and with GDAL's `options`."""
        store = memory_store()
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
            gdal.RasterizeLayer(raster, [1], layer, burn_values=[1], options=options)
        finally:
            gdal.PopErrorHandler()
        return np.frombuffer(raster.ReadRaster(), np.uint8) > 0


def discretised(
    polygon: QgsGeometry,
    side: int,
    ground: GroundArea,
    drift_at: Callable[[Array], Array],
) -> Nodes:
    """About `side`² nodes, each at the centre of the fine cells that it gathers.

    Cells without drift are left out, so the shares then sum to less than 1.
    `drift_at` gives the drift for places in the polygon's CRS.
    """
    if not polygon.isGeosValid():
        polygon = polygon.makeValid()
    size = math.sqrt(polygon.area()) / side
    parts = [_fine_cells(part, size) for part in polygon.asGeometryCollection() if part.area() > 0]
    places = np.vstack([np.empty((0, 2)), *(centres for centres, _ in parts)])
    areas = np.concatenate([np.empty(0), *(cell_areas for _, cell_areas in parts)])
    if not len(places):
        places, areas, size = np.array([list(polygon.pointOnSurface().asPoint())]), np.ones(1), 1.0
    areas = areas * ground.factors(places)
    corner = np.array(box_bounds(polygon.boundingBox())[:2])
    return gather_into_nodes(places, areas, drift_at(places), corner, size, 2 * side**2)


def polygon_areas(polygons: list[QgsGeometry], ground: GroundArea) -> Array:
    """The areas (k,) on the `ground` of projected or planar `polygons`, none of them empty."""
    step = EVEN_SCALE_METRES / ground.metres
    factors = ground.factors(np.array([list(each.centroid().asPoint()) for each in polygons]))
    for row, polygon in enumerate(polygons):
        # The scale at the centroid serves only a small one.
        if polygon.area() > step**2 and len(places := _fine_cells(polygon, step)[0]):
            factors[row] = ground.factors(places).mean()
    return factors * [polygon.area() for polygon in polygons]


def _fine_cells(part: QgsGeometry, size: float) -> tuple[Array, Array]:
    """The centres (cells, 2) and areas (cells,) of fine cells that fill one part of a polygon."""
    west, south, east, north = box_bounds(part.boundingBox())
    columns, rows = (
        _FINE * min(max(round(length / size), 1), 256) for length in (east - west, north - south)
    )
    width, height = (east - west) / columns, (north - south) / rows
    grid = Grid((west, width, 0.0, north, 0.0, -height), columns, rows)
    row, column = np.divmod(np.flatnonzero(Mask([part]).covers(grid)), columns)
    return grid.places(column + 0.5, row + 0.5), np.full(len(row), part.area() / max(len(row), 1))


def read_outline(
    barriers: FeatureSource | None,
    domain: FeatureSource | None,
    crs: QgsCoordinateReferenceSystem,
    feedback: Feedback,
) -> Outline:
    """The `barriers`, which are lines or polygons, and the polygons of the `domain`."""
    rings = _read(domain, read_polygons(domain, crs, feedback), crs, feedback) if domain else []
    if barriers is None:
        return Outline(domain=rings)
    if barriers.kind == "polygon":
        polygons = read_polygons(barriers, crs, feedback)
        return Outline(obstacles=_read(barriers, polygons, crs, feedback), domain=rings)
    if barriers.kind != "line":
        raise VariokrigeError(
            '"{layer}" holds neither lines nor polygons. Choose a layer that does as the barriers.',
            layer=barriers.name,
        )
    lines = list(geometries_in(barriers, crs, feedback))
    return Outline(walls=_read(barriers, lines, crs, feedback), domain=rings)


def _read(
    source: FeatureSource,
    shapes: list[QgsGeometry],
    crs: QgsCoordinateReferenceSystem,
    feedback: Feedback,
) -> list[Array]:
    """The vertices (v, 2) of each line, or of each ring of the polygons' union."""
    warn_of_lone_crs(source.crs, crs, source.name, feedback)
    if source.kind == "polygon":
        shapes = [_union(shapes, source.name, feedback)]
    shapes = _few_enough([each for each in shapes if not each.isEmpty()], source.name, feedback)
    if crs.isGeographic():
        shapes = [each.densifyByDistance(_LONGEST_EDGE) for each in shapes]
    lines = [line[:, :2] for shape in shapes for line in _lines_of(shape)]
    lines = [line for line in lines if np.isfinite(line).all() and np.ptp(line, axis=0).any()]
    if not lines:
        raise VariokrigeError(
            '"{layer}" has no lines or polygons. Check its filter and selection.', layer=source.name
        )
    return lines


def _union(polygons: list[QgsGeometry], layer: str, feedback: Feedback) -> QgsGeometry:
    """A border that two polygons share is no barrier."""
    parts, mended = [], 0
    for polygon in (each for each in polygons if not each.isEmpty()):
        advance(feedback)
        is_valid = polygon.isGeosValid()
        mended += not is_valid
        # Each part on its own, or the overlap of two would become a hole.
        pieces = [polygon] if is_valid else polygon.asGeometryCollection()
        parts += [each if is_valid else each.makeValid() for each in pieces]
    if mended:
        feedback.warning(
            '{count} polygons of "{layer}" are not valid, as when a ring crosses itself, and are '
            "mended.",
            count=mended,
            layer=layer,
        )
    parts = [each for part in parts for each in _polygons_in(part)]
    if len(polygons) == 1 and not mended:
        return polygons[0]
    union = QgsGeometry.unaryUnion(parts) if parts else QgsGeometry()
    if parts and union.isEmpty():
        raise VariokrigeError(
            'The polygons of "{layer}" cannot be joined. Run Fix geometries on them.', layer=layer
        )
    return union


def _polygons_in(shape: QgsGeometry) -> Iterator[QgsGeometry]:
    """Mending can leave lines and points beside the polygons."""
    for part in shape.asGeometryCollection():
        if part.isMultipart():
            yield from _polygons_in(part)
        elif part.type() == QgsWkbTypes.GeometryType.PolygonGeometry and not part.isEmpty():
            yield part


def _few_enough(shapes: list[QgsGeometry], layer: str, feedback: Feedback) -> list[QgsGeometry]:
    def vertices_in(geometries: list[QgsGeometry]) -> int:
        return sum(each.constGet().nCoordinates() for each in geometries)

    if (count := vertices_in(shapes)) <= MOST_VERTICES:
        return shapes
    tolerance = sum(each.length() for each in shapes) / count / 8
    for _ in range(8):
        advance(feedback)
        tolerance *= 2
        simpler = [each.simplify(tolerance) for each in shapes]
        simpler = [old if new.isEmpty() else new for old, new in zip(shapes, simpler)]
        if vertices_in(simpler) <= MOST_VERTICES:
            feedback.warning(
                '"{layer}" has {count} vertices, and is simplified to within {distance}. To keep '
                "its detail, clip it to the area of the samples.",
                layer=layer,
                count=count,
                distance=Distance(rounded(tolerance)),
            )
            return simpler
    raise VariokrigeError(
        '"{layer}" has too many shapes to keep to {limit} vertices. Clip it to the area of the '
        "samples, or leave out the smallest.",
        layer=layer,
        limit=MOST_VERTICES,
    )


def _lines_of(shape: QgsGeometry) -> Iterator[Array]:
    is_line = shape.type() == QgsWkbTypes.GeometryType.LineGeometry
    for part in [shape] if is_line else _polygons_in(shape):
        yield from vertices_of(part if is_line else QgsGeometry(part.constGet().boundary()))
