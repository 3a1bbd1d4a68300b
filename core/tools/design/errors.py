"""How kriging errors at places go together. That depends on where samples are, not on values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, ByRow
from ...base.lazy_scipy import blas, distance, linalg
from ...covariance.kernel import Kernel
from ...covariance.model import VariogramModel
from ...data.samples import Samples
from ...kriging.likelihood import cholesky
from ...kriging.system import typical_variance
from ...mean.design import Design

# This share of the variance is added to every measurement, which keeps near ones solvable.
_JITTER = 1e-8


@dataclass(frozen=True)
class Spots(ByRow):
    """m places: their `points` (m, axes) in the frame, and the `columns` (m, t) of the mean.

    A measurement there has the error variance `errors` (m,), beside the nugget.
    """

    points: Array
    columns: Array
    errors: Array

    def __len__(self) -> int:
        return len(self.points)


class Field:
    """A `model` and the `design` of its mean, in the frame of the `reference` samples."""

    def __init__(self, model: VariogramModel, design: Design, reference: Samples) -> None:
        self.model, self.design, self.reference = model, design, reference
        self.kernel, self.variance = Kernel(model, reference), typical_variance(model, reference)
        self.kernel.require_estimated_mean(design.mean)

    def spots(self, coordinates: Array, drift: Array, errors: Array | None = None) -> Spots:
        """The places at `coordinates` (m, d) with that `drift` (m, q)."""
        points = self.reference.layout.frame.embed(coordinates)
        errors = np.zeros(len(points)) if errors is None else errors
        return Spots(points, self.design.columns(points, drift), errors)

    def covariances(self, first: Spots, second: Spots) -> Array:
        """Those (n, m) of the field without its nugget."""
        kernel = self.kernel
        matrix = kernel.between(kernel.stretched(first.points), kernel.stretched(second.points))
        if not kernel.bounded:
            matrix += kernel.offsets(first.points)[:, None] + kernel.offsets(second.points)
        return matrix

    def noise(self, spots: Spots) -> Array:
        """The variance (m,) that a measurement at each shares with no other."""
        return self.model.nugget + _JITTER * self.variance + spots.errors

    def coincide(self, first: Spots, second: Spots) -> Array:
        """1 where a spot of `first` is at one of `second`, and else 0: (n, m)."""
        apart = distance.cdist(first.points, second.points)
        return (apart <= self.reference.layout.tolerance).astype(float)


@dataclass(frozen=True)
class Errors:
    """The errors of kriging at some `spots`, without their nugget.

    Their covariance is that of the field, less `explained`ᵀ `explained`, plus `of_mean`ᵀ `of_mean`.
    Those two are (samples, m) and (t, m).
    """

    field: Field
    spots: Spots
    explained: Array
    of_mean: Array

    @property
    def variances(self) -> Array:
        """The variance (m,) of each."""
        kernel = self.field.kernel
        prior = kernel.sill + 2 * kernel.offsets(self.spots.points)
        return prior - (self.explained**2).sum(axis=0) + (self.of_mean**2).sum(axis=0)

    def covariances(self, other: Errors) -> Array:
        """Those (m, k) with the k `other` errors."""
        matrix = self.field.covariances(self.spots, other.spots)
        for sign, ours, theirs in (
            (-1.0, self.explained, other.explained),
            (1.0, self.of_mean, other.of_mean),
        ):
            if len(ours):
                matrix += blas.dgemm(sign, theirs, ours, trans_a=1).T
        return matrix

    def of_measurements(self) -> Array:
        """The covariance matrix (m, m) of the errors of measurements at the spots."""
        return self.covariances(self) + np.diag(self.field.noise(self.spots))


class Network:
    """The kriging of a `field` from measurements at the `sampled` spots, which may be none.

    The mean's coefficients have a prior variance of `vagueness` times the field's. As that grows,
    this becomes universal kriging, yet it stays defined without any samples.
    """

    def __init__(self, field: Field, sampled: Spots, vagueness: float) -> None:
        self._field, self._sampled = field, sampled
        self._factor = cholesky(field.covariances(sampled, sampled) + np.diag(field.noise(sampled)))
        self._columns = whitened(self._factor, sampled.columns)
        prior = np.where(
            field.design.precision > 0, field.design.precision, 1 / (vagueness * field.variance)
        )
        self._of_mean = cholesky(self._columns.T @ self._columns + np.diag(prior))

    def errors_at(self, spots: Spots, shares_nugget: bool = False) -> Errors:
        """With `shares_nugget`, a spot that lies on a sample has that sample's nugget."""
        covariances = self._field.covariances(spots, self._sampled)
        if shares_nugget:
            covariances += self._field.model.nugget * self._field.coincide(spots, self._sampled)
        explained = whitened(self._factor, covariances.T)
        unmatched = spots.columns.T - np.einsum("nt,nm->tm", self._columns, explained)
        return Errors(self._field, spots, explained, whitened(self._of_mean, unmatched))


def whitened(factor: Array, columns: Array) -> Array:
    """L⁻¹ times `columns`."""
    if not columns.size:
        return columns
    return np.asarray(linalg.solve_triangular(factor, columns, lower=True, check_finite=False))
