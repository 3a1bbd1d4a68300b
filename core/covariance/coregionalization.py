"""The linear model of coregionalization: shared structures, each with a matrix of sills."""

from __future__ import annotations

import copy
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from ..base.arrays import Array, Rows
from ..base.lazy_scipy import distance
from ..base.messages import VariokrigeError
from ..data.samples import Samples
from .kernel import Kernel, paired_distances
from .model import NUGGET, Term, VariogramModel, correlation_of, term_sill
from .notation import parse_signed_model


def pair_labels(count: int) -> dict[str, tuple[int, int]]:
    """The label of each direct and cross model, with the indices of its two variables.

    For a `count` of 2 that is {"1": (0, 0), "2": (1, 1), "1,2": (0, 1)}.
    """
    direct = {str(index + 1): (index, index) for index in range(count)}
    return {**direct, **{f"{a + 1},{b + 1}": (a, b) for a, b in combinations(range(count), 2)}}


@dataclass(frozen=True, eq=False)
class Coregionalization:
    """γᵢⱼ(h) = Σₛ Bₛ[i, j] gₛ(h), for variables i and j (Wackernagel, 2003).

    `terms` are the gₛ, each of sill 1 and the first being the nugget. `sills` (terms, variables,
    variables) are the Bₛ, which must be positive semi-definite. See "Cokriging" in docs/methods.md.
    """

    terms: tuple[Term, ...]
    sills: Array

    def model(self, first: int, second: int) -> VariogramModel:
        """The cross-variogram of two variables, counted from 0; of one, its direct variogram."""
        sills = self.sills[:, first, second].tolist()
        terms = [(replace(term[0], sill=sill), *term[1:]) for term, sill in zip(self.terms, sills)]
        return VariogramModel(tuple(terms))

    def correlation(self, first: int, second: int) -> float:
        """The correlation of two variables at one place: Cᵢⱼ / √(Cᵢᵢ Cⱼⱼ), where C = Σₛ Bₛ."""
        totals = self.sills.sum(axis=0)
        return float(totals[first, second] / np.sqrt(totals[first, first] * totals[second, second]))

    def cross_covariance(self, first: int, second: int, distances: Array) -> Array:
        """Cᵢⱼ(h) = Σₛ Bₛ[i, j] − γᵢⱼ(h) at `distances` (m,), averaged over all azimuths."""
        total_sill = float(self.sills[:, first, second].sum())
        return total_sill - self.model(first, second).variogram(distances)

    def texts(self) -> dict[str, str]:
        """The notation of each direct and cross model, by its label in `pair_labels`."""
        labels = pair_labels(self.sills.shape[1])
        return {label: str(self.model(*pair)) for label, pair in labels.items()}

    def rescaled(self, factor: float) -> Coregionalization:
        """The same model where every distance is a number `factor` times as large."""
        scaled = VariogramModel(self.terms).with_distances_scaled(factor)
        return replace(self, terms=scaled.terms)

    def __str__(self) -> str:
        return "; ".join(f"{label}: {text}" for label, text in self.texts().items())


def split_texts(text: str, count: int) -> dict[str, str]:
    """The models between semicolons by label, for `count` variables: "1: …; 2: …; 1,2: …".

    A model without a label takes the one at its place in `pair_labels`, or "?" past their end.
    """
    default_labels = iter(pair_labels(count))
    texts = {}
    for part in text.split(";"):
        if part.strip():
            default_label = next(default_labels, "?")
            label, _, model = part.rpartition(":")
            texts["".join(label.split()) or default_label] = model
    return texts


def read_coregionalization(texts: Mapping[str, str], count: int) -> Coregionalization:
    """The model of `count` variables, from a text for each of `pair_labels`, checked to be valid.

    Structures that differ only in their sill are one term. Where a text lacks it, its sill is 0.
    """
    labels = pair_labels(count)
    if set(texts) != set(labels):
        raise VariokrigeError(
            "Cokriging of {count} variables needs a model for each and for each pair, written "
            '"{labels}". Give them all, or none to have them fitted.',
            count=count,
            labels="; ".join(f"{label}: …" for label in labels),
        )
    sills = {NUGGET: np.zeros((count, count))}
    for label, (first, second) in labels.items():
        for term in parse_signed_model(texts[label]).terms:
            if not term[0].kind.bounded:
                raise VariokrigeError(
                    "Cokriging needs structures with a sill. Use a family such as spherical."
                )
            matrix = sills.setdefault(correlation_of(term), np.zeros((count, count)))
            matrix[first, second] += term_sill(term)
            matrix[second, first] = matrix[first, second]
    total_sills = sum(sills.values(), np.zeros((count, count)))
    # Dividing by these makes the test of the eigenvalues independent of the variables' units.
    scales = np.sqrt(np.abs(np.outer(total_sills.diagonal(), total_sills.diagonal())))
    for term, matrix in sills.items():
        if not scales.all() or np.linalg.eigvalsh(matrix / scales)[0] < -1e-9:
            raise VariokrigeError(
                "The sills of {structure} make no valid model. Each variable needs a sill above "
                "0, and a pair's may not exceed the geometric mean of its two variables' sills "
                "for that same structure and range.",
                structure=" * ".join(map(str, term)).replace("(1", "(…", 1),
            )
    return Coregionalization(tuple(sills), np.array(list(sills.values())))


class CoKernel(Kernel):
    """The direct and cross covariances of a coregionalization.

    A list of `stretched` points has one more entry than a `Kernel`'s: a column (n, 1) with the
    index of each point's variable. `model`, `nugget` and `sill` are those of the primary variable.
    """

    def __init__(self, model: Coregionalization, samples: Samples) -> None:
        super().__init__(VariogramModel(model.terms), samples)
        self._unit_kernels = super().parts()
        self._sills = model.sills
        self._tolerance = samples.layout.tolerance
        self.model = model.model(0, 0)
        self.nugget = self.model.nugget
        self.sill = math.fsum(model.sills[1:, 0, 0])
        # A direct nugget belongs to the sample. A cross nugget acts between collocated samples.
        nuggets = model.sills[0]
        self.shared_nuggets = nuggets - np.diag(np.diag(nuggets))
        self._isotropic_index = self.stretch_index(NUGGET[0], samples)

    def without_nugget(self) -> CoKernel:
        """A copy in which collocated samples of two variables share no nugget."""
        kernel = copy.copy(self)
        kernel.shared_nuggets = np.zeros_like(self.shared_nuggets)
        return kernel

    def stretched(self, points: Array) -> list[Array]:
        """As for `Kernel`, and then a column that marks the points as of the primary variable."""
        return [*super().stretched(points), np.zeros((len(points), 1), np.intp)]

    def between(self, rows: Sequence[Array], columns: Sequence[Array]) -> Array:
        """The covariance matrix (n, m) between n and m `stretched` points of any variables."""
        *row_points, row_variables = rows
        *column_points, column_variables = columns
        distances = [distance.cdist(a, b) for a, b in zip(row_points, column_points)]
        return self.for_variables(distances, row_variables, column_variables.T)

    def paired(self, first: Sequence[Array], second: Sequence[Array]) -> Array:
        """As for `Kernel`, for points of any variables."""
        *first_points, first_variables = first
        *second_points, second_variables = second
        distances = list(map(paired_distances, first_points, second_points))
        return self.for_variables(distances, first_variables[0], second_variables[0])

    def for_variables(
        self, distances: Sequence[Array], first: Array | Rows, second: Array | Rows
    ) -> Array:
        """Cᵢⱼ at `distances`, for variable indices i and j that broadcast to their shape."""
        # The index of (i, j) in a flattened matrix of sills.
        pair = np.asarray(first * len(self.shared_nuggets) + second, dtype=np.intp)
        is_collocated = distances[self._isotropic_index] <= self._tolerance
        total = self.shared_nuggets.take(pair) * is_collocated
        for kernel, sills in zip(self._unit_kernels, self._sills[1:]):
            total += kernel.at_distances(distances) * sills.take(pair)
        return total
