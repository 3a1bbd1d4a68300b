"""Measured values at points, with what is known about each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .arrays import Array, as_columns
from .frame import REGIONAL_REACH, WGS84, Frame
from .lazy_scipy import spatial
from .messages import VariokrigeError

# Beyond this, squares of squares overflow.
LARGEST_NUMBER = 1e60


@dataclass(frozen=True, eq=False, init=False)
class Samples:
    """`coordinates` (n, d) with d of 1 to 3, and `values` (n,), all finite.

    `drift` (n, q) holds the external drift variables at the samples, and `error_variance` (n,)
    their measurement error. With `geographic`, coordinates are longitude and latitude in degrees
    on `ellipsoid` (its semi-axes), and distances are in metres.
    """

    coordinates: Array
    values: Array
    drift: Array
    drift_names: tuple[str, ...]
    error_variance: Array
    geographic: bool
    ellipsoid: tuple[float, float]

    def __init__(
        self,
        coordinates: Any,
        values: Any,
        *,
        drift: Any = None,
        drift_names: Sequence[str] = (),
        error_variance: Any = None,
        geographic: bool = False,
        ellipsoid: tuple[float, float] = WGS84,
    ) -> None:
        coordinates = as_columns(coordinates, "coordinates")
        count = len(coordinates)
        arrays = {
            "coordinates": coordinates,
            "values": as_columns(values, "values").ravel(),
            "drift": np.empty((count, 0)) if drift is None else as_columns(drift, "drift values"),
            "error_variance": np.zeros(count)
            if error_variance is None
            else as_columns(error_variance, "error variances").ravel(),
        }
        for name, array in arrays.items():
            _check_rows(name, array, count)
            own = np.array(array, order="C")
            own.flags.writeable = False
            object.__setattr__(self, name, own)
        names = tuple(drift_names) or tuple(f"drift {i + 1}" for i in range(self.drift.shape[1]))
        object.__setattr__(self, "drift_names", names)
        object.__setattr__(self, "geographic", geographic)
        object.__setattr__(self, "ellipsoid", ellipsoid)
        self._check()

    def _check(self) -> None:
        if not len(self):
            raise VariokrigeError("There are no samples. Give at least one point with a value.")
        dimension = self.coordinates.shape[1]
        if dimension not in ((2, 3) if self.geographic else (1, 2, 3)):
            raise VariokrigeError(
                "The coordinates have {count} columns. Give 1 to 3, or longitude and latitude.",
                count=dimension,
            )
        if len(self.drift_names) != self.drift.shape[1]:
            raise VariokrigeError("Give one name for each column of drift values.")
        if self.error_variance.min() < 0:
            raise VariokrigeError("A measurement-error variance is negative. Give 0 or more.")
        if self.geographic and not looks_like_degrees(self.coordinates):
            raise VariokrigeError(
                "The coordinates are not longitude and latitude in degrees. Give longitude "
                "first, or leave `geographic` off for planar coordinates."
            )
        if self.geographic and dimension == 3:
            flat = Frame.around(self.coordinates[:, :2], self.ellipsoid).embed(self.coordinates)
            if np.linalg.norm(flat, axis=1).max() > REGIONAL_REACH * self.ellipsoid[0]:
                raise VariokrigeError(
                    "With a vertical coordinate, longitude and latitude must stay within about "
                    "1,200 km of their centre. Project the samples, or split them."
                )

    def __len__(self) -> int:
        return len(self.values)

    def _with(self, **changes: Any) -> Samples:
        fields = {name: getattr(self, name) for name in self.__dataclass_fields__}
        return Samples(**{**fields, **changes})

    def _take(self, rows: Array) -> Samples:
        names = ("coordinates", "values", "drift", "error_variance")
        return self._with(**{name: getattr(self, name)[rows] for name in names})

    @cached_property
    def _median(self) -> float:
        return float(np.median(self.values))

    @cached_property
    def _frame(self) -> Frame:
        return Frame.around(self.coordinates, self.ellipsoid if self.geographic else None)

    @cached_property
    def _points(self) -> Array:
        return self._frame.embed(self.coordinates)

    @cached_property
    def _tree(self) -> Any:
        return spatial.cKDTree(self._points, balanced_tree=False)

    @cached_property
    def _diagonal(self) -> float:
        """The diagonal of the bounding box."""
        return float(np.linalg.norm(np.ptp(self._points, axis=0)))

    @cached_property
    def _height(self) -> float:
        """The vertical extent: 0 without a vertical coordinate."""
        return float(np.ptp(self.coordinates[:, 2:], axis=0).sum())

    @cached_property
    def _tolerance(self) -> float:
        """Points closer than this are at one place: it covers rounding in the coordinates."""
        size = self.ellipsoid[0] if self.geographic else np.abs(self.coordinates).max()
        return float(max(1e-8 * self._diagonal, 4 * np.finfo(float).eps * size, 1e-150))

    @cached_property
    def _spacing(self) -> Array:
        """The distance from a sample to the next, for at most 10,000 of them."""
        probes = self._points[self._order[:: max(1, len(self) // 10_000)]]
        return self._tree.query(probes, 2)[0][:, 1]

    @cached_property
    def _order(self) -> Array:
        """Rows sorted by place. Seeded choices follow it, so row order does not matter."""
        return np.lexsort((self.values, *self.coordinates.T))


def looks_like_degrees(coordinates: Array) -> bool:
    return bool((np.abs(coordinates[:, :2]) <= (360 + 1e-9, 90 + 1e-9)).all())


def _check_rows(name: str, array: Array, count: int) -> None:
    if len(array) != count:
        raise VariokrigeError(
            "There are {count} points but {rows} rows of {name}. Give one row for each point.",
            count=count,
            rows=len(array),
            name=name,
        )
    bad = np.argwhere(~(np.abs(array) < LARGEST_NUMBER))
    if len(bad):
        raise VariokrigeError(
            "Row {row} of {name} holds {value}. Leave out samples with missing or infinite "
            "numbers, and rescale numbers beyond {limit}.",
            row=str(bad[0][0]),
            name=name,
            value=array[tuple(bad[0])],
            limit=LARGEST_NUMBER,
        )
