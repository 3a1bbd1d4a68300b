"""Coordinate reference systems: their units, and moving arrays of points between them."""

from __future__ import annotations

import math
import re
import struct
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array
from ...core.base.units import UNKNOWN, unit_name
from ...core.data.samples import looks_like_degrees
from ...core.geometry.frame import WGS84, Frame, unwrapped
from ...core.geometry.grid import Bounds
from ...core.geometry.ground_area import GroundArea
from ..framework.compat import GdalFailure, gdal_errors
from ..framework.datasets import neighbour
from ..framework.staging import read_bytes

_SCALE_TOLERANCE = 0.05
_UNDEFINED = re.compile(r'^\w+\["Undefined (geographic |Cartesian )?SRS"', re.IGNORECASE)


def defined_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS, or an invalid one in place of the stand-in that a GeoPackage has for none."""
    is_stand_in = not crs.authid().startswith("EPSG") and _UNDEFINED.search(crs_wkt(crs))
    return QgsCoordinateReferenceSystem() if is_stand_in else crs


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """What to call the CRS in a message: its code, if it has one."""
    return str(crs.authid() or crs.description() or crs.toProj())


def crs_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS as text for GDAL; empty if there is none."""
    variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
    return str(crs.toWkt(variant)) if crs.isValid() else ""


def distance_unit(crs: QgsCoordinateReferenceSystem) -> str:
    """The unit in which distances are measured: metres for longitude and latitude."""
    if not crs.isValid():
        return UNKNOWN
    return "metre" if crs.isGeographic() else unit_name(_reference(crs).GetLinearUnits())


def ellipsoid(crs: QgsCoordinateReferenceSystem) -> tuple[float, float]:
    """The semi-axes in metres. For planar coordinates, those of WGS 84."""
    if not crs.isGeographic():
        return WGS84
    reference = _reference(crs)
    return reference.GetSemiMajor(), reference.GetSemiMinor()


def ellipsoid_if_geographic(crs: QgsCoordinateReferenceSystem) -> tuple[float, float] | None:
    """The semi-axes in metres for longitude and latitude, and None for planar coordinates."""
    return ellipsoid(crs) if crs.isGeographic() else None


def local_plane(degrees: Array, axes: tuple[float, float] = WGS84) -> QgsCoordinateReferenceSystem:
    """An equal-area projection in metres about the middle of `degrees` (n, d), on an ellipsoid."""
    longitude, latitude = unwrapped(degrees).mean(axis=0)[:2].tolist()
    # With +over, a map that runs on past 180° stays in one piece.
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=laea +lon_0={longitude} +lat_0={latitude} +a={axes[0]} +b={axes[1]} +units=m +over"
    )


def ground_area(crs: QgsCoordinateReferenceSystem) -> GroundArea:
    """What measures true areas in the coordinates of `crs`, in its `distance_unit` squared."""
    reference = _reference(crs)
    if not reference.IsProjected():
        return GroundArea(ellipsoid_if_geographic(crs))
    axes = reference.GetSemiMajor(), reference.GetSemiMinor()
    return GroundArea(axes, partial(_to_degrees, reference), reference.GetLinearUnits())


def _to_degrees(reference: osr.SpatialReference, places: Array) -> Array:
    """Longitude and latitude (n, 2) of projected `places` (n, 2), with NaN where that fails.

    It asks GDAL, because QGIS leaves coordinates as they are if it cannot set up one of the CRSs.
    """
    angles = np.full(places.shape, np.nan)
    with suppress(GdalFailure), gdal_errors():
        geographic = reference.CloneGeogCS()
        for each in (reference, geographic):
            each.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        transformation = osr.CreateCoordinateTransformation(reference, geographic)
        if transformation is not None:
            angles = np.array(transformation.TransformPoints(places.tolist()))[:, :2]
    # Some French grids have their angles in grads.
    return np.where(np.isfinite(angles), angles * math.degrees(reference.GetAngularUnits()), np.nan)


def require_plausible(places: Array, crs: QgsCoordinateReferenceSystem, layer: str) -> None:
    """Refuses `places` (n, d) that are labelled as degrees, but cannot be."""
    if not crs.isGeographic() or not len(places):
        return
    if not math.isclose(_reference(crs).GetAngularUnits(), math.pi / 180, rel_tol=1e-6):
        raise VariokrigeError(
            "{crs} measures angles in a unit other than degrees. Reproject the layer.",
            crs=crs_name(crs),
        )
    if not looks_like_degrees(places):
        raise VariokrigeError(
            '"{layer}" is labelled {crs}, in degrees, but its x reaches {x} and its y {y}. Assign '
            "the CRS that the coordinates are really in, or swap x and y.",
            layer=layer,
            crs=crs_name(crs),
            x=np.abs(places[:, 0]).max(),
            y=np.abs(places[:, 1]).max(),
        )


def warn_of_lone_crs(
    layer_crs: QgsCoordinateReferenceSystem,
    samples_crs: QgsCoordinateReferenceSystem,
    layer: str,
    feedback: Feedback,
) -> None:
    """Warns if only one of a `layer` and the samples has a CRS, so that it is not reprojected."""
    if layer_crs.isValid() != samples_crs.isValid():
        feedback.warning(
            'Only one of "{layer}" and the samples has a CRS, so their coordinates are taken to be '
            "the same. If they are not, assign the CRS.",
            layer=layer,
        )


def warn_of_distances(places: Array, crs: QgsCoordinateReferenceSystem, feedback: Feedback) -> None:
    """Warns if there is no CRS, or if it distorts distances by over 5% at the `places` (n, d)."""
    if not crs.isValid():
        feedback.warning(
            "The samples have no CRS, so their coordinates are taken as planar. If they are "
            "longitude and latitude, assign a CRS such as EPSG:4326."
        )
        return
    reference = _reference(crs)
    if not reference.IsProjected():
        return
    step = 10 / reference.GetLinearUnits()
    probes = np.median(places[:, :2], axis=0) + np.array([[0, 0], [step, 0], [0, step]])
    degrees = _to_degrees(reference, probes)
    if not np.isfinite(degrees).all():
        return
    axes = reference.GetSemiMajor(), reference.GetSemiMinor()
    ground = Frame.around(degrees, axes).embed(degrees)
    scales = 10 / np.linalg.norm(ground[1:] - ground[0], axis=1).clip(1e-9)
    worst = scales[np.abs(np.log(scales)).argmax()]
    if abs(worst - 1) > _SCALE_TOLERANCE:
        feedback.warning(
            "At the samples, the scale of {crs} makes distances {scale} times the true ones, and "
            "so ranges too. For true distances, reproject to a local CRS or to EPSG:4326.",
            crs=crs_name(crs),
            scale=round(float(worst), 2),
        )


def require_shared_crs_kept(path: str, crs: QgsCoordinateReferenceSystem) -> None:
    """Refuses an output in `crs` whose .prj would change the CRS of a data set beside it."""
    other = neighbour(Path(path), (".shp", ".asc", ".bil", ".flt"))
    if other is None:
        return
    prj = neighbour(Path(path), [".prj"])
    is_kept = _is_described_by(crs, prj) if prj and crs.isValid() else not (prj or crs.isValid())
    if not is_kept:
        raise VariokrigeError(
            '"{path}" would share its .prj file with "{other}", which has another CRS. Choose '
            "another name.",
            path=path,
            other=str(other),
        )


def _is_described_by(crs: QgsCoordinateReferenceSystem, prj: Path) -> bool:
    # Both go through Esri's dialect, which leaves out the order of the axes.
    stored, wanted = osr.SpatialReference(), osr.SpatialReference()
    try:
        with gdal_errors():
            stored.ImportFromESRI(read_bytes(str(prj), 100_000).decode("latin-1").splitlines())
            wanted.ImportFromESRI([_reference(crs).ExportToWkt(["FORMAT=WKT1_ESRI"])])
            return bool(stored.IsSame(wanted))
    except GdalFailure:
        return False


class Reprojection:
    """Moves the first two columns. A point that cannot be moved becomes NaN.

    Where either CRS is missing, the coordinates are taken to be the same.
    """

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self._target = target
        self.is_needed = bool(source.isValid() and target.isValid() and source != target)
        if self.is_needed:
            self._transform = QgsCoordinateTransform(source, target, context)
            if not self._transform.isValid():
                raise VariokrigeError(
                    "Coordinates cannot be converted from {source} to {target}. Give the layers "
                    "the same CRS.",
                    source=crs_name(source),
                    target=crs_name(target),
                )

    def __call__(self, places: Array) -> Array:
        """The `places` (n, d) in the target CRS."""
        if not self.is_needed:
            return places
        result, known = places.copy(), np.isfinite(places[:, :2]).all(axis=1)
        result[known, :2] = self._moved(places[known, :2])
        result[~np.isfinite(result[:, :2]).all(axis=1), :2] = np.nan
        return result

    def outline(self, bounds: Bounds) -> Array:
        """Points all over a rectangle, moved. Longitudes stay together across 180°."""
        x, y = np.meshgrid(np.linspace(*bounds[::2], 21), np.linspace(*bounds[1::2], 21))
        places = self(np.column_stack([x.ravel(), y.ravel()]))
        places = places[np.isfinite(places[:, 0])]
        return unwrapped(places) if self.is_needed and self._target.isGeographic() else places

    def _moved(self, places: Array) -> Array:
        # As one line, the points cross into QGIS and back without a Python loop.
        line = QgsGeometry()
        line.fromWkb(struct.pack("<BII", 1, 2, len(places)) + places.astype("<f8").tobytes())
        try:
            line.transform(self._transform)
        except QgsCsException:
            if len(places) == 1:
                return np.full((1, 2), np.nan)
            return np.vstack([self._moved(half) for half in np.array_split(places, 2)])
        return np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2)


def _reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    return osr.SpatialReference(crs_wkt(crs))
