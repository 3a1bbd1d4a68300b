"""A model bound to the samples' frame: covariances between points, as the solvers need them."""

from __future__ import annotations

import copy
import functools
import itertools
from collections.abc import Sequence

import numpy as np

from ..base.arrays import Array, Rows, chunks
from ..base.lazy_scipy import distance, linalg
from ..base.messages import VariokrigeError
from ..data.samples import Samples
from ..geometry.frame import project
from .families import FAMILIES, shortest_period_per_scale
from .model import VariogramModel, term_sill, term_variogram
from .structure import Structure, make_structure

# Across barriers a stable structure stands in for a spherical one, to within a tenth of the sill.
_STAND_IN_RANGE = 0.95  # as a share of the spherical's range
_STAND_IN_EXPONENT = 1.5
# `Pairs` keeps its distances for this many anisotropies.
_ANISOTROPIES_KEPT = 4
_PAIRS_PER_PIECE = 16_000  # a piece stays in the processor's cache


class Kernel:
    """The covariance function of a model, for points in the frame of `samples`.

    Covariances leave out the nugget, which belongs to a sample and not to a distance. A model
    without a sill gives minus its variogram. Adding `offsets` to rows and columns makes that a true
    covariance, and changes no result so long as the mean is estimated.

    Anisotropy is applied once for each point and not for each pair: `stretched` maps the points by
    every distinct anisotropy matrix, and `between` and `paired` take what it returns.

    Attributes:
        nugget: The model's nugget, in the values' unit squared.
        sill: The sum of the partial sills of the terms that have one.
        bounded: Whether every term has a sill.
        axes: The number of columns of a point.
        stretches: The distinct anisotropy matrices.
        terms: For each term but the nugget, its structures, each with its index in `stretches`.
    """

    def __init__(self, model: VariogramModel, samples: Samples) -> None:
        self.model = model
        self.nugget = model.nugget
        self.bounded = model.has_sill
        self.sill = sum(term_sill(term) for term in model.continuous_terms if term[0].kind.bounded)
        layout = samples.layout
        self.axes = layout.frame.axes
        self._straight_axes = layout.frame.straight_axes
        self._is_curved = self._straight_axes > layout.frame.dimension
        self._diagonal = layout.diagonal or 1.0
        # Structures with the same anisotropy share their distances.
        self.stretches: list[Array] = []
        self.terms = [
            [factor for structure in term for factor in self._factors(structure, samples)]
            for term in model.continuous_terms
        ]
        if not self.stretches:
            self.stretches.append(np.eye(self.axes))

    def require_estimated_mean(self, mean: float | None) -> None:
        """Refuse a known `mean` (simple kriging) if the model has no sill."""
        if mean is not None and not self.bounded:
            raise VariokrigeError(
                "A known mean needs a model with a sill, and linear and power models have none. "
                "Leave the mean unset, or use a family such as spherical."
            )

    def stretched(self, points: Array) -> list[Array]:
        """`points` (n, axes) in the isotropic coordinates (n, k) of each of `stretches`."""
        return [project(points, matrix) for matrix in self.stretches]

    def at_distances(self, distances: Sequence[Array]) -> Array:
        """The covariances, given one array of distances for each of `stretches`, in their shape."""
        total = None
        for (first, index), *factors in self.terms:
            covariance = first.covariance(distances[index])
            for structure, factor_index in factors:
                covariance *= structure.covariance(distances[factor_index])
            total = covariance if total is None else np.add(total, covariance, out=total)
        return np.zeros_like(distances[0]) if total is None else total

    def between(self, rows: Sequence[Array], columns: Sequence[Array]) -> Array:
        """The covariance matrix (n, m) between n and m `stretched` points."""
        return self.at_distances([distance.cdist(a, b) for a, b in zip(rows, columns)])

    def among(self, points: Sequence[Array]) -> Array:
        """The covariance matrices (b, n, n) of b sets of n `stretched` points (k, b, n)."""
        return self.paired(
            [each[..., None] for each in points], [each[:, :, None] for each in points]
        )

    def paired(self, first: Sequence[Array], second: Sequence[Array]) -> Array:
        """The covariance of each point of `first` with its counterpart in `second`.

        Here the `stretched` points are transposed to (k, ...), and the trailing axes broadcast.
        """
        return self.at_distances([paired_distances(a, b) for a, b in zip(first, second)])

    def parts(self) -> list[Kernel]:
        """A kernel for each term but the nugget. All take this one's `stretched` points."""
        parts = [copy.copy(self) for _ in self.terms]
        for part, term in zip(parts, self.terms):
            part.terms = [term]
        return parts

    def offsets(self, points: Array) -> Array:
        """What to add to the rows and columns of −γ to make it a covariance; 0 with a sill.

        For `points` (n, axes) the result is (n,). γ(xᵢ) + γ(xⱼ) − γ(xᵢ − xⱼ) is the covariance of
        the increments from the frame's centre. A constant of the size of γ over the survey is
        added, so that a point at the centre has a variance too.
        """
        if self.bounded:
            return np.zeros(len(points))
        typical_lags = np.eye(self.axes) * self._diagonal / 4
        lags = np.vstack([points, typical_lags])
        gamma = self.sill - self.at_distances(
            [np.linalg.norm(stretched, axis=1) for stretched in self.stretched(lags)]
        )
        return gamma[: len(points)] + gamma[len(points) :].max()

    def matrix(self, points: Array) -> Array:
        """The positive semi-definite covariance matrix (n, n) of a few `points` (n, axes)."""
        stretched, offsets = self.stretched(points), self.offsets(points)
        return self.between(stretched, stretched) + offsets + offsets[:, None]

    def search_stretch(self) -> Array:
        """The anisotropy matrix for the neighbour search: that of the largest structure.

        One without a sill is measured by its γ across the survey. Zonal ones are passed over.
        """
        lags_across_survey = np.eye(self._straight_axes) * self._diagonal
        sizes = {}
        for term in self.model.continuous_terms:
            for structure in term:
                if structure.ratio == 0 or structure.vertical_ratio == 0:
                    continue
                if structure.kind.bounded:
                    sizes[structure] = term_sill(term)
                else:
                    sizes[structure] = term_variogram(term, lags_across_survey).max()
        if not sizes:
            return np.eye(self.axes)
        return self._with_detours(self._stretch(max(sizes, key=lambda structure: sizes[structure])))

    def _with_detours(self, matrix: Array) -> Array:
        """A detour counts as a way along the major axis."""
        added = self.axes - self._straight_axes
        return np.asarray(linalg.block_diag(matrix, np.eye(added))) if added else matrix

    def _factors(self, structure: Structure, samples: Samples) -> list[tuple[Structure, int]]:
        """The structure with its index in `stretches`, and any factor that barriers call for.

        A family that is valid only in a few dimensions keeps to the straight axes. It is multiplied
        by a like one along the others, and a product of covariances is always valid.
        """
        factors = [(structure, self.stretch_index(structure, samples))]
        if self.axes > self._straight_axes and not structure.kind.in_any_dimension:
            reach = _STAND_IN_RANGE * (structure.range or structure.scale)
            numbers = {"sill": 1.0, "range": reach, "exponent": _STAND_IN_EXPONENT}
            across = self._index_of(np.eye(self.axes)[self._straight_axes :])
            factors.append((make_structure(FAMILIES["stable"], numbers), across))
        return factors

    def _stretch(self, structure: Structure) -> Array:
        if not self._is_curved:
            return structure.stretch(self._straight_axes)
        # The third axis is then the Earth's curvature, and no depth.
        horizontal = structure.stretch(2)
        matrix = np.column_stack([horizontal, np.zeros(len(horizontal))])
        return np.vstack([matrix, [0, 0, 1]]) if len(horizontal) == 2 else matrix

    def stretch_index(self, structure: Structure, samples: Samples) -> int:
        """The index in `stretches` of the structure's matrix, which is added if it is new.

        A structure that is not valid in the samples' dimension is refused.
        """
        matrix = self._stretch(structure)
        if _valid_dimensions(structure) < len(matrix):
            _require_flat_enough(structure, samples)
            matrix = matrix[:2]
        rows = None if structure.kind.in_any_dimension else len(matrix)
        return self._index_of(self._with_detours(matrix)[:rows])

    def _index_of(self, matrix: Array) -> int:
        for index, known in enumerate(self.stretches):
            if np.array_equal(known, matrix):
                return index
        self.stretches.append(matrix)
        return len(self.stretches) - 1


class Pairs:
    """E pairs of the `samples` at rows `first` and `second` (E,), for the many models of a fit."""

    def __init__(self, samples: Samples, first: Rows, second: Rows) -> None:
        self._lags = [axis.take(first) - axis.take(second) for axis in samples.layout.points.T]
        self._with_itself = np.flatnonzero(first == second)
        self._error_variance = samples.error_variance[first[self._with_itself]]
        self._pieces = chunks(len(first), _PAIRS_PER_PIECE)
        self._kept: dict[bytes, Array] = {}

    def covariances(self, kernel: Kernel) -> Array:
        """The covariances (E,), with the nugget and the error variances but without offsets."""
        distances = [self._distances(matrix) for matrix in kernel.stretches]
        result = np.empty(len(distances[0]))
        for piece in self._pieces:
            result[piece] = kernel.at_distances([each[piece] for each in distances])
        result[self._with_itself] += kernel.nugget + self._error_variance
        return result

    def _distances(self, stretch: Array) -> Array:
        """The length (E,) of each lag, once the matrix `stretch` has undone the anisotropy."""
        distances = self._kept.pop(stretch.tobytes(), None)
        if distances is None:
            squares = np.zeros(len(self._lags[0]))
            for piece, row in itertools.product(self._pieces, stretch):
                along = (lag[piece] * by for lag, by in zip(self._lags, row) if by)
                squares[piece] += functools.reduce(np.add, along) ** 2
            distances = np.sqrt(squares, out=squares)
        latest = list(self._kept.items())[1 - _ANISOTROPIES_KEPT :]
        self._kept = dict([*latest, (stretch.tobytes(), distances)])
        return distances


def paired_distances(first: Array, second: Array) -> Array:
    """Between points (k, ...) that broadcast. Axis by axis, which needs less memory than lags."""
    squares = first[0] - second[0]
    squares *= squares
    for a, b in zip(first[1:], second[1:]):
        lag = a - b
        lag *= lag
        squares += lag
    return np.sqrt(squares, out=squares)


def _valid_dimensions(structure: Structure) -> int:
    """The highest dimension, up to 3, in which the structure is a valid model."""
    if structure.family != "damped_cosine":
        return structure.kind.dimensions
    # The margin admits a period at the limit that was rounded when it was written.
    period = structure.shape / structure.scale * (1 + 1e-5)
    return max(d for d in (1, 2, 3) if period >= shortest_period_per_scale(d))


def _require_flat_enough(structure: Structure, samples: Samples) -> None:
    """Refuse a structure in too many dimensions. Regional degrees count as a plane."""
    dimension = samples.layout.frame.dimension if samples.is_regional else 3
    if _valid_dimensions(structure) >= dimension:
        return
    if structure.family == "damped_cosine":
        raise VariokrigeError(
            "{structure} is not a valid model in {dimension} dimensions. Give a period of at "
            "least {period}, a shorter range, or ratio=0 for a wave in one direction.",
            structure=str(structure),
            dimension=dimension,
            period=shortest_period_per_scale(dimension) * structure.scale,
        )
    raise VariokrigeError(
        "The {family} family is not valid for these samples, which span {dimension} dimensions "
        "(longitude and latitude over a continent count as 3). Use the spherical family.",
        family=structure.family,
        dimension=dimension,
    )
