"""Cartesian coordinates centred on the samples, in which every distance is measured."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Array

WGS84 = (6378137.0, 6356752.314245179)


@dataclass(frozen=True, eq=False)
class Frame:
    """Planar coordinates are only shifted, which keeps digits when they are in the millions.

    Longitude and latitude go on the ellipsoid, in metres east, north and up from the samples'
    centre. Distances are then chords, which keep valid every model that is valid in 3D.
    """

    dimension: int
    origin: Array
    ellipsoid: tuple[float, float] | None = None
    rotation: Array | None = None

    @staticmethod
    def around(coordinates: Array, ellipsoid: tuple[float, float] | None = None) -> Frame:
        if ellipsoid is None:
            centre = (coordinates.min(axis=0) + coordinates.max(axis=0)) / 2
            return Frame(coordinates.shape[1], centre)
        x, y, z = _geocentric(coordinates, ellipsoid).mean(axis=0)
        longitude = np.arctan2(y, x)
        latitude = np.arctan2(z * (ellipsoid[0] / ellipsoid[1]) ** 2, np.hypot(x, y))
        east = np.array([-np.sin(longitude), np.cos(longitude), 0])
        up = np.array([np.cos(longitude), np.sin(longitude), 0]) * np.cos(latitude)
        up[2] = np.sin(latitude)
        origin = _geocentric(np.degrees([[longitude, latitude]]), ellipsoid)[0]
        return Frame(2, origin, ellipsoid, np.array([east, np.cross(up, east), up]))

    @property
    def axes(self) -> int:
        """The number of columns that `embed` returns."""
        return len(self.origin)

    def embed(self, coordinates: Array) -> Array:
        if self.ellipsoid is None or self.rotation is None:
            return coordinates - self.origin
        return project(_geocentric(coordinates, self.ellipsoid) - self.origin, self.rotation)


def project(points: Array, matrix: Array) -> Array:
    """`points @ matrix.T` without BLAS, so that a row's result never depends on the others."""
    result = np.zeros((len(points), len(matrix)))
    for axis in range(points.shape[1]):
        result += points[:, axis, None] * matrix[:, axis]
    return result


def _geocentric(degrees: Array, ellipsoid: tuple[float, float]) -> Array:
    major, minor = ellipsoid
    longitude, latitude = np.radians(degrees[:, 0]), np.radians(degrees[:, 1])
    cosine, sine = np.cos(latitude), np.sin(latitude)
    normal = major**2 / np.hypot(major * cosine, minor * sine)
    return np.column_stack(
        [
            normal * cosine * np.cos(longitude),
            normal * cosine * np.sin(longitude),
            normal * sine * (minor / major) ** 2,
        ]
    )
