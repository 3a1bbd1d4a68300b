"""A variogram model: a sum of terms, each one structure or a product of structures."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from .structure import Structure

Term = tuple[Structure, ...]


def is_nugget(term: Term) -> bool:
    return any(structure.family == "nugget" for structure in term)


def term_sill(term: Term) -> float:
    return math.prod(structure.sill for structure in term)


def term_variogram(term: Term, lags: Array) -> Array:
    """γ of one term for lag vectors (n, axes)."""
    covariance = np.ones(len(lags))
    for structure in term:
        stretched = lags @ structure.stretch(lags.shape[1]).T
        covariance *= structure.covariance(np.sqrt((stretched * stretched).sum(axis=1)))
    return (term_sill(term) if term[0].kind.bounded else 0.0) - covariance


@dataclass(frozen=True, repr=False)
class VariogramModel:
    """Get one from `parse_model` or a fit. `str(model)` is its notation, and reads back exactly."""

    _terms: tuple[Term, ...]

    @property
    def nugget(self) -> float:
        return float(sum(term_sill(term) for term in self._terms if is_nugget(term)))

    @property
    def partial_sill(self) -> float | None:
        """The sill less the nugget; None if the model has no sill."""
        return sum(map(term_sill, self._continuous), 0.0) if self._bounded else None

    @property
    def range(self) -> float | None:
        """The longest range; None if the model has no sill, 0 if it is all nugget."""
        if not self._bounded:
            return None
        ranges = (min(part.range or 0.0 for part in term) for term in self._continuous)
        return max(ranges, default=0.0)

    def variogram(self, distances: Any, azimuth: float | None = None) -> Array:
        """γ at the distances, along an azimuth in degrees or averaged over all directions."""
        distances = np.asarray(distances, dtype=float)
        if azimuth is None and self._anisotropic:
            return np.mean([self.variogram(distances, a) for a in np.arange(2.5, 180, 5)], axis=0)
        angle = math.radians(azimuth or 0.0)
        lags = distances.reshape(-1, 1) * [math.sin(angle), math.cos(angle)]
        return np.sum([term_variogram(term, lags) for term in self._terms], axis=0).reshape(
            distances.shape
        )

    @property
    def _continuous(self) -> list[Term]:
        return [term for term in self._terms if not is_nugget(term) and term_sill(term) > 0]

    @property
    def _structures(self) -> list[Structure]:
        return [structure for term in self._continuous for structure in term]

    @property
    def _bounded(self) -> bool:
        return all(structure.kind.bounded for structure in self._structures)

    @property
    def _anisotropic(self) -> bool:
        return any(s.ratio != 1 or s.dip or s.plunge for s in self._structures)

    def _rescaled(self, factor: float) -> VariogramModel:
        return VariogramModel(
            tuple(tuple(s.rescaled(factor) for s in term) for term in self._terms)
        )

    def _with_added_nugget(self, amount: float) -> VariogramModel:
        others = [term for term in self._terms if not is_nugget(term)]
        return VariogramModel(((Structure("nugget", self.nugget + amount),), *others))

    def __str__(self) -> str:
        return " + ".join(" * ".join(map(str, term)) for term in self._terms)

    def __repr__(self) -> str:
        return f"VariogramModel({str(self)!r})"
