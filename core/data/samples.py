"""Measured values at points, with what is known about each, and those that share a place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Array, ByRow, Flags, Rows, as_columns
from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import spatial
from ..base.messages import VariokrigeError
from ..geometry.barriers.creases import Creases
from ..geometry.barriers.detours import Detours
from ..geometry.frame import REGIONAL_REACH, WGS84, Frame
from ..geometry.points import connected_components
from .drift_terms import DriftCurves, DriftTerm
from .layout import Layout

# Beyond this, squares of squares overflow.
LARGEST_NUMBER = 1e60


class Link(Protocol):
    """What the mean of scores needs to know of the transform that gave them."""

    # The derivative of the score by the value, at the largest sample.
    top_slope: float

    def backward(self, scores: ArrayLike) -> Array:
        """The values that have these `scores`."""

    def drift_scores(self, drift: Array) -> Array:
        """The `drift` (m, q) on the scale on which the mean of the scores is linear in it."""


@dataclass(frozen=True)
class Counts(ByRow):
    """What lies behind n rates: their `sizes` (n,), and whether those `are_trials` or an effort.

    `smoothed` (n,) are the rates drawn towards their neighbours', the more the smaller their size.
    The samples' error variances are those at the neighbours' rate, so that no count has a say in
    its own weight. At the smoothed rate they are `own_factors` (n,) times as large.
    """

    sizes: Array
    smoothed: Array
    own_factors: Array
    are_trials: bool


@dataclass(frozen=True)
class Readings(ByRow):
    """What n corrected samples read, with its `error_variance`: tests are scored against that.

    A gross error `is_discounted`. If the samples `are_levelled`, none of them is exact.
    """

    values: Array
    error_variance: Array
    is_discounted: Flags
    are_levelled: bool


@dataclass(frozen=True, eq=False, init=False)
class Samples:
    """Measured `values` (n,) at `coordinates` (n, d), with d of 1 to 3. All must be finite.

    `drift` (n, q) holds the external drift variables at the samples, and `error_variance` (n,)
    the variance of their measurement error, in the values' unit squared. With `geographic`,
    coordinates are longitude and latitude in degrees on `ellipsoid` (its semi-axes in metres), and
    distances are in metres. The arrays are copied, and the copies are read-only.
    """

    coordinates: Array
    values: Array
    drift: Array
    drift_names: tuple[str, ...]
    error_variance: Array
    geographic: bool
    ellipsoid: tuple[float, float]
    # What follows is no part of the public class.
    # The kind of each drift column, with its name.
    drift_terms: tuple[DriftTerm, ...] = field(repr=False)
    # When each sample (n,) was taken, in days or the unit of a numeric field.
    times: Array | None = field(repr=False)
    # The barriers round which distances are measured.
    detours: Detours | None = field(repr=False)
    # Those of any breaklines, as a term of the mean.
    creases: Creases | None = field(repr=False)
    # Whether the samples were taken along lines that each have one value.
    on_contours: bool = field(repr=False)
    # Equally likely values (n, draws) of the field, if the samples leave some of them open. The
    # value of a censored sample is its first draw. One on a bound keeps that as its value, and its
    # draws lie beyond. A levelled one has their mean. All others have their value in every draw.
    draws: Array | None = field(repr=False)
    # Set where the values are counts over their sizes.
    counts: Counts | None = field(repr=False)
    # Set where gross errors or offsets were taken out of the values.
    readings: Readings | None = field(repr=False)
    # Set on scores whose mean is tempered beyond the samples.
    link: Link | None = field(repr=False)
    # Set on scores whose mean bends with the drifts.
    curves: DriftCurves | None = field(repr=False)

    def __init__(
        self,
        coordinates: ArrayLike,
        values: ArrayLike,
        *,
        drift: ArrayLike | None = None,
        drift_names: Sequence[str] = (),
        error_variance: ArrayLike | None = None,
        geographic: bool = False,
        ellipsoid: tuple[float, float] = WGS84,
        drift_terms: Sequence[DriftTerm] = (),
        times: Array | None = None,
        detours: Detours | None = None,
        creases: Creases | None = None,
        on_contours: bool = False,
        draws: Array | None = None,
        counts: Counts | None = None,
        readings: Readings | None = None,
        link: Link | None = None,
        curves: DriftCurves | None = None,
    ) -> None:
        coordinates = as_columns(coordinates, "coordinates")
        count = len(coordinates)
        if drift is None:
            drift = np.empty((count, 0))
        if error_variance is None:
            error_variance = np.zeros(count)
        arrays = {
            "coordinates": coordinates,
            "values": as_columns(values, "values").ravel(),
            "drift": as_columns(drift, "drift values"),
            "error_variance": as_columns(error_variance, "error variances").ravel(),
        }
        for name, array in arrays.items():
            _check_rows(name, array, count)
            read_only = np.array(array, order="C")
            read_only.flags.writeable = False
            object.__setattr__(self, name, read_only)
        # `replace` passes the old terms on beside other names or columns.
        names, count = [term.name for term in drift_terms], self.drift.shape[1]
        if len(names) != count or list(drift_names) not in ([], names):
            numbered = (f"drift {i + 1}" for i in range(count))
            drift_terms = [DriftTerm(name) for name in tuple(drift_names) or numbered]
        # The class is frozen.
        vars(self).update(
            drift_names=tuple(term.name for term in drift_terms),
            geographic=geographic,
            ellipsoid=ellipsoid,
            drift_terms=tuple(drift_terms),
            times=times,
            detours=detours,
            creases=creases,
            on_contours=on_contours,
            draws=draws,
            counts=counts,
            readings=readings,
            link=link,
            curves=curves,
        )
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
            points = Frame.around(self.coordinates[:, :2], self.ellipsoid).embed(self.coordinates)
            if np.linalg.norm(points, axis=1).max() > REGIONAL_REACH * self.ellipsoid[0]:
                raise VariokrigeError(
                    "With a vertical coordinate, longitude and latitude must stay within about "
                    "1,200 km of their centre. Project the samples, or split them."
                )

    def __len__(self) -> int:
        return len(self.values)

    @cached_property
    def layout(self) -> Layout:
        """Where the samples lie. It is computed once."""
        ellipsoid = self.ellipsoid if self.geographic else None
        return Layout(self.coordinates, self.values, ellipsoid, self.detours)

    @property
    def median(self) -> float:
        """The median value, in the values' unit."""
        return float(np.median(self.values))

    @property
    def is_censored(self) -> Flags:
        """Which samples (n,) have a value that was not measured, but inferred from a limit."""
        if self.draws is None:
            return np.zeros(len(self), bool)
        return np.asarray((np.ptp(self.draws, axis=1) > 0) & (self.values == self.draws[:, 0]))

    @property
    def is_regional(self) -> bool:
        """Whether one flat map, and so one north, serves all the samples."""
        if not self.geographic:
            return True
        farthest_from_centre = np.linalg.norm(self.layout.points[:, :3], axis=1).max()
        return bool(farthest_from_centre < REGIONAL_REACH * self.ellipsoid[0])

    def changed(self, **fields: Any) -> Samples:
        """As `replace`, for the same places, whose layout need not be computed again."""
        result = replace(self, **fields)
        vars(result)["layout"] = self.layout
        return result

    def with_values(self, values: Array, error_variance: Array | None = None) -> Samples:
        """Other `values` (n,) at the same places, and so without the draws or counts."""
        errors = self.error_variance if error_variance is None else error_variance
        return self.changed(values=values, error_variance=errors, draws=None, counts=None)

    def with_rows(
        self, coordinates: Array, values: Array, drift: Array, error_variance: Array
    ) -> Samples:
        """Other rows of the same survey, without times, draws, counts or readings."""
        return replace(
            self,
            coordinates=coordinates,
            values=values,
            drift=drift,
            error_variance=error_variance,
            times=None,
            draws=None,
            counts=None,
            readings=None,
        )

    def subset(self, rows: Rows | Flags) -> Samples:
        """The samples at `rows`, which are row numbers or a flag for each sample."""
        return replace(
            self,
            coordinates=self.coordinates[rows],
            values=self.values[rows],
            drift=self.drift[rows],
            error_variance=self.error_variance[rows],
            times=None if self.times is None else self.times[rows],
            draws=None if self.draws is None else self.draws[rows],
            counts=self.counts and self.counts.take(rows),
            readings=self.readings and self.readings.take(rows),
        )

    def without_drift(self) -> Samples:
        """The same samples, with no drift."""
        return self.changed(drift=self.drift[:, :0], drift_names=(), curves=None)

    def as_read(self) -> Samples:
        """The samples with their readings as their values, so that no test is spared an error."""
        if not (readings := self.readings):
            return self
        return self.changed(values=readings.values, error_variance=readings.error_variance)

    def as_first_drawn(self) -> Samples:
        """The samples with their first draw as their values, which vary as the field does."""
        return self if self.draws is None else self.with_values(self.draws[:, 0])


def looks_like_degrees(coordinates: Array) -> bool:
    """Whether the first two columns could be longitude (within ±360) and latitude (within ±90)."""
    return bool((np.abs(coordinates[:, :2]) <= (360 + 1e-9, 90 + 1e-9)).all())


def _check_rows(name: str, array: Array, count: int) -> None:
    """Refuse an array that has not `count` rows, or that holds NaN or too large a number."""
    if len(array) != count:
        raise VariokrigeError(
            "There {count:is|are} {count} {count:point|points} but {rows} {rows:row|rows} of "
            "{name}. Give one row for each point.",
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


def first_at_location(samples: Samples, feedback: Feedback) -> Rows:
    """For each sample, the lowest row (n,) at the same place; its own if it has no duplicate.

    Samples are at one place if a chain of steps within the layout's tolerance joins them.
    """
    layout = samples.layout
    order = layout.order
    advance(feedback)
    # Exact repeats go first: a logger standing still would give millions of close pairs.
    ordered = layout.points[order]
    is_new = np.r_[True, (ordered[1:] != ordered[:-1]).any(axis=1)]
    distinct = ordered[is_new]
    tree = spatial.cKDTree(distinct, balanced_tree=False)
    advance(feedback)
    pairs = tree.query_pairs(layout.tolerance, output_type="ndarray")
    advance(feedback)
    location_of_distinct = connected_components(pairs[:, 0], pairs[:, 1], len(distinct))
    location = np.empty(len(samples), dtype=int)
    location[order] = location_of_distinct[np.cumsum(is_new) - 1]
    _, first_row = np.unique(location, return_index=True)
    return first_row[location]


def average_duplicates(samples: Samples, first: Rows) -> tuple[Samples, Rows]:
    """One sample for each location, and the row of the first sample at each.

    `first` (n,) comes from `first_at_location`. Values, draws and drift are averaged. The error
    variance is that of a mean of k independent measurements: their mean error variance over k.
    Rates weigh by their sizes, which pools their counts.
    """
    rows, location = np.unique(first, return_inverse=True)
    sizes = samples.counts.sizes if samples.counts else np.ones(len(samples))
    totals = np.bincount(location, sizes).astype(float)

    def mean(column: Array) -> Array:
        # Averaging the differences leaves equal values exactly as they were.
        return column[rows] + np.bincount(location, (column - column[first]) * sizes) / totals

    drift = np.empty((len(rows), samples.drift.shape[1]))
    for index, column in enumerate(samples.drift.T):
        drift[:, index] = mean(column)
    merged = samples.with_rows(
        coordinates=samples.coordinates[rows],
        values=mean(samples.values),
        drift=drift,
        error_variance=mean(samples.error_variance * sizes) / totals,
    )
    if samples.counts:
        merged = merged.changed(counts=replace(samples.counts.take(rows), sizes=totals))
    if samples.times is not None:
        merged = merged.changed(times=samples.times[rows])
    if (draws := samples.draws) is not None:
        merged = merged.changed(draws=np.column_stack([mean(draw) for draw in draws.T]))
    return merged, rows
