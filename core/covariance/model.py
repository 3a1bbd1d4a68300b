"""A variogram model: a sum of terms, each one structure or a product of structures."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Array
from ..geometry.support import block_offsets
from .structure import Structure

# Structures whose covariances are multiplied. Most terms have just one.
Term = tuple[Structure, ...]
NUGGET: Term = (Structure("nugget", 1.0),)
# The average over all directions takes the middle of every 5° sector.
_ALL_AZIMUTHS = np.arange(2.5, 180, 5).tolist()


def is_nugget(term: Term) -> bool:
    """Whether the term has no covariance beyond distance 0, as any product with a nugget."""
    return any(structure.family == "nugget" for structure in term)


def term_sill(term: Term) -> float:
    """The product of the structures' partial sills; the slope for a family without a sill."""
    return math.prod(structure.sill for structure in term)


def correlation_of(term: Term) -> Term:
    """The term with a sill of 1. Any product with a nugget is just a nugget."""
    return NUGGET if is_nugget(term) else tuple(replace(each, sill=1.0) for each in term)


def term_variogram(term: Term, lags: Array) -> Array:
    """γ(h) = C(0) − C(h) of one term, of shape (n,), for lag vectors (n, axes)."""
    covariance = np.ones(len(lags))
    for structure in term:
        stretched = lags @ structure.stretch(lags.shape[1]).T
        covariance *= structure.covariance(np.sqrt((stretched * stretched).sum(axis=1)))
    return (term_sill(term) if term[0].kind.bounded else 0.0) - covariance


@dataclass(frozen=True, repr=False)
class VariogramModel:
    """A variogram model: a nugget and nested structures, which may be anisotropic.

    Get one from `parse_model` or a fit. `str(model)` is its notation, and reads back exactly.
    Sills are in the values' unit squared, and ranges in the distance unit.
    """

    terms: tuple[Term, ...]

    @property
    def nugget(self) -> float:
        """The jump of γ at distance 0."""
        return float(sum(term_sill(term) for term in self.terms if is_nugget(term)))

    @property
    def partial_sill(self) -> float | None:
        """The sill less the nugget; None if the model has no sill."""
        return sum(map(term_sill, self.continuous_terms), 0.0) if self.has_sill else None

    @property
    def range(self) -> float | None:
        """The longest range; None if the model has no sill, 0 if it is all nugget."""
        if not self.has_sill:
            return None
        # A product has died out as soon as one of its factors has.
        ranges = (min(factor.range or 0.0 for factor in term) for term in self.continuous_terms)
        return max(ranges, default=0.0)

    def variogram(self, distances: ArrayLike, azimuth: float | None = None) -> Array:
        """γ at horizontal `distances`, in the same shape.

        It is taken along `azimuth`, in degrees clockwise from north, or else averaged over all.
        """
        distances = np.asarray(distances, dtype=float)
        if azimuth is None and self.is_anisotropic:
            return np.mean([self.variogram(distances, angle) for angle in _ALL_AZIMUTHS], axis=0)
        angle = math.radians(azimuth or 0.0)
        lags = distances.reshape(-1, 1) * [math.sin(angle), math.cos(angle)]
        gamma = np.sum([term_variogram(term, lags) for term in self.terms], axis=0)
        return gamma.reshape(distances.shape)

    def __str__(self) -> str:
        return " + ".join(" * ".join(map(str, term)) for term in self.terms)

    def __repr__(self) -> str:
        return f"VariogramModel({str(self)!r})"

    @property
    def continuous_terms(self) -> list[Term]:
        """The terms that vary with distance: all but the nugget and those of sill 0."""
        return [term for term in self.terms if not is_nugget(term) and term_sill(term) > 0]

    @property
    def structures(self) -> list[Structure]:
        """Every structure of the `continuous_terms`, with products taken apart."""
        return [structure for term in self.continuous_terms for structure in term]

    @property
    def has_sill(self) -> bool:
        """Whether γ levels off, so that the values have a variance and a covariance."""
        return all(structure.kind.bounded for structure in self.structures)

    @property
    def is_anisotropic(self) -> bool:
        """Whether γ depends on the horizontal direction."""
        return any(
            structure.ratio != 1 or structure.dip or structure.plunge
            for structure in self.structures
        )

    def with_distances_scaled(self, factor: float) -> VariogramModel:
        """The same model in a unit in which every distance is a number `factor` times as large."""
        return VariogramModel(
            tuple(tuple(structure.rescaled(factor) for structure in term) for term in self.terms)
        )

    def with_added_nugget(self, amount: float) -> VariogramModel:
        """The model with one nugget, larger by `amount` in the values' unit squared."""
        others = [term for term in self.terms if not is_nugget(term)]
        return VariogramModel(((Structure("nugget", self.nugget + amount),), *others))


def mean_variogram(
    model: VariogramModel, sides: tuple[float, ...], shift: Array | float = 0.0
) -> float:
    """γ̄(v, v): the mean of γ over all pairs of points in a box v with these `sides`.

    With a `shift` (d,), the second point lies in a box that far away.
    It is integrated over the lags, each weighted by the share of the box in which it fits.
    """
    steps = 120 if len(sides) < 3 else 40
    even = block_offsets((2.0,) * len(sides), (steps,) * len(sides))
    # Squaring crowds the lags towards 0, where a short range needs them.
    lags, weights = even * np.abs(even) * sides, ((1 - even**2) * np.abs(even)).prod(axis=1)
    gamma = sum(term_variogram(term, lags + shift) for term in model.terms)
    return float(np.average(gamma, weights=weights))
