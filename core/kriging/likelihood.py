"""The restricted likelihood of a model: exact for few samples, Vecchia's approximation for many.

With the symbols of system.py, and covariances s K for a scale s, the deviance is

    −2 log likelihood = log det K + log det FᵀK⁻¹F + rᵀK⁻¹r / s + (n − t) log 2πs

where r = z − F β are the residuals from the generalised least-squares coefficients β (Patterson
and Thompson, 1971). If some coefficients have a prior of precision P, then s P is added to FᵀK⁻¹F,
and s βᵀPβ to rᵀK⁻¹r.

See "Likelihood fit" in docs/methods.md.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array, Rows
from ..base.lazy_scipy import blas, distance, lapack, spatial
from ..base.messages import Message, VariokrigeError, translatable
from ..covariance.kernel import Kernel, Pairs
from ..covariance.model import VariogramModel
from ..data.layout import Layout
from ..data.samples import Samples
from ..geometry.points import split_by_place
from ..mean.design import Design, least_squares_residuals

# Values that lie exactly on their mean would give a scale of 0, which has no logarithm.
_SMALLEST_SCALE = 1e-200
# With a prior, the scale is sought on a grid that is refined round its best point.
_SCALE_SPAN = 1e13  # from the grid's lowest scale to its highest
_SCALE_GRID_POINTS = 33
_SCALE_REFINEMENTS = 7

_GROUP_SIZE = 40  # in Vecchia's approximation
_CONDITIONING_SIZE = 56  # the earlier samples on which a group is conditioned
# The conditioning samples are the earlier ones among this many around the group's centre.
_CANDIDATES = 14 * _CONDITIONING_SIZE
# Each level multiplies the number of samples by this.
_LEVEL_GROWTH = 3
SINGULAR = translatable(
    "With this model the kriging equations have no solution: it makes some samples exact copies "
    "of others. Add a small nugget to the model."
)


class NotPositiveDefinite(VariokrigeError):
    """K is singular: the model makes some samples copies of others, to within rounding."""


@dataclass(frozen=True)
class Evaluation:
    """The likelihood of one model, with its covariances multiplied by `scale`."""

    # −2 log likelihood.
    deviance: float
    scale: float
    # β (t,), and its covariance (t, t).
    estimates: Array
    covariance: Array
    # The entries of K that it is of, and a function for the deviance's derivative by each.
    entries: Array
    sensitivity: Callable[[], Array]


@dataclass(frozen=True)
class Group:
    """One factor of a likelihood. The first `conditioning` of `rows` only condition the others."""

    rows: Rows
    conditioning: int


class GroupedLikelihood(ABC):
    """The likelihood as a product over `groups` of samples, which hold `count` of them.

    `data` has the row [F, z − `level`] of each sample of each group in turn, and `precision` (t,)
    is the diagonal of P. A subclass says what a model's `covariances` are.
    """

    # The values' variance about their least-squares mean.
    residual_variance: float
    # Whether the likeliest scale has a closed form. Known error variances rule that out.
    can_free_scale = False

    def __init__(self, groups: list[Group], data: Array, level: float, precision: Array) -> None:
        self.groups, self._level, self._precision = groups, level, precision
        self.count = sum(len(group.rows) - group.conditioning for group in groups)
        sizes = np.array([len(group.rows) for group in groups])
        self._data = np.split(data, np.cumsum(sizes)[:-1])
        ends = np.cumsum(sizes * (sizes + 1) // 2).tolist()
        self._entries = [slice(start, end) for start, end in zip([0, *ends], ends)]

    @abstractmethod
    def covariances(self, model: VariogramModel) -> Array:
        """The lower triangle of each group's K, end to end: (entries,)."""

    def response(self, model: VariogramModel, at: Evaluation) -> Callable[[VariogramModel], float]:
        """A function for the deviance's rise from `model`, evaluated `at`, to a nearby one."""
        sensitivity = at.sensitivity()
        # Not by BLAS, which would wake its threads for this.
        return lambda near: float(
            np.einsum("i,i", self.covariances(near) - at.entries, sensitivity)
        )

    def at(self, model: VariogramModel, free_scale: bool = False) -> Evaluation | None:
        """As `evaluate`, for a `model`; None if that makes K singular."""
        try:
            return self.evaluate(self.covariances(model), free_scale)
        except NotPositiveDefinite:
            return None

    def evaluate(self, covariances: Array, free_scale: bool = False) -> Evaluation:
        """The deviance and β. The scale is the likeliest one with `free_scale`, and else 1.

        With K = L Lᵀ, the rows of L⁻¹[F z] are uncorrelated ("whitened"), and each is conditional
        on those above it. Without its conditioning rows, every group thus adds rows to one
        ordinary least-squares problem. Raises `NotPositiveDefinite`.
        """
        groups, factors = self.groups, list(self._factors(covariances))
        whitened = [blas.dtrsm(1.0, *each, trans_a=1) for each in zip(factors, self._data)]
        pivots = [each.diagonal()[group.conditioning :] for each, group in zip(factors, groups)]
        log_determinant = 2 * np.log(np.concatenate(pivots)).sum()
        stacked = np.vstack([part[group.conditioning :] for group, part in zip(groups, whitened)])
        columns, values = stacked[:, :-1], stacked[:, -1]
        is_shrunk, scale = self._precision > 0, 1.0
        if shrunk := int(is_shrunk.sum()):
            if free_scale:
                free_size = len(is_shrunk) - shrunk
                scale = max(likeliest_scale(columns, values, free_size), _SMALLEST_SCALE)
            # The prior is one more row for each shrunk term, with the value 0.
            columns = np.vstack([columns, np.diag(np.sqrt(scale * self._precision))[is_shrunk]])
            values = np.pad(values, (0, shrunk))
            gram = blas.dgemm(1.0, columns, columns, trans_a=1)
        else:
            gram = np.einsum("ij,ik->jk", columns, columns)
        eigenvalues, eigenvectors = np.linalg.eigh(gram)
        # A rare drift value can be missing from the groups that were kept.
        eigenvalues = eigenvalues.clip(1e-14 * eigenvalues.max(initial=0))
        # root rootᵀ = (FᵀK⁻¹F)⁻¹.
        root = eigenvectors / np.sqrt(eigenvalues)
        estimates = root @ (root.T @ (values @ columns))
        sum_of_squares = float(((values - columns @ estimates) ** 2).sum())
        freedom = self.count - len(estimates)
        if free_scale and not shrunk:
            scale = max(sum_of_squares / freedom, _SMALLEST_SCALE)
        deviance = log_determinant + np.log(eigenvalues).sum() + sum_of_squares / scale
        deviance += freedom * math.log(2 * math.pi * scale) + shrunk * math.log(2 * math.pi)

        def sensitivity() -> Array:
            # [F z] times this is [F root, r / √s].
            standardising = np.zeros((len(estimates) + 1, len(estimates) + 1))
            standardising[:-1, :-1] = root
            standardising[:, -1] = np.r_[-estimates, 1] / math.sqrt(scale)
            parts = (part @ standardising for part in whitened)
            return np.concatenate(list(map(_derivatives, groups, factors, parts)))

        # The constant comes first, unless the mean is known and there are no terms.
        with_level = estimates + self._level * (np.arange(len(estimates)) == 0)
        covariance = root @ root.T * scale
        return Evaluation(float(deviance), scale, with_level, covariance, covariances, sensitivity)

    def _factors(self, covariances: Array) -> Iterator[Array]:
        """Each group's Lᵀ. LAPACK reads the lower triangle of its K as the upper one."""
        for group, entries in zip(self.groups, self._entries):
            matrix = lapack.dtpttr(len(group.rows), covariances[entries])[0]
            factor, failed = lapack.dpotrf(matrix, lower=0, overwrite_a=1, clean=0)
            if failed:
                raise NotPositiveDefinite(SINGULAR)
            yield factor


class Likelihood(GroupedLikelihood):
    """That of `samples` about one `design` of their mean, prepared for trying many models.

    It is exact up to `exact` samples. Past that it is Vecchia's, with about `groups` groups.
    """

    def __init__(self, samples: Samples, design: Design, exact: int, groups: int) -> None:
        self.samples, self.design, self.is_exact = samples, design, len(samples) <= exact
        layout, middle = samples.layout, level(samples, design)
        chosen = [Group(layout.order, 0)] if self.is_exact else vecchia_groups(samples, groups)
        rows = np.concatenate([group.rows for group in chosen])
        columns = design.columns(layout.points[rows], samples.drift[rows])
        data = np.column_stack([columns, samples.values[rows] - middle])
        super().__init__(chosen, data, middle, design.precision)
        self.can_free_scale = not samples.error_variance.any()
        self._pairs = Pairs(samples, *pairs_in(chosen))

    @cached_property
    def residual_variance(self) -> float:  # type: ignore[override]
        return float(np.mean(least_squares_residuals(self.samples, self.design) ** 2))

    def approximation_note(self) -> Message:
        """Tells the user how many samples an approximate likelihood uses."""
        return Message(
            "The likelihood is Vecchia's approximation, from {used} of the {count} samples in "
            "groups at every scale.",
            used=self.count,
            count=len(self.samples),
        )

    def covariances(self, model: VariogramModel) -> Array:
        kernel = Kernel(model, self.samples)
        result = self._pairs.covariances(kernel)
        for group, entries in () if kernel.bounded else zip(self.groups, self._entries):
            offsets = kernel.offsets(self.samples.layout.points[group.rows])
            result[entries] += (offsets + offsets[:, None])[np.tri(len(offsets), dtype=bool)]
        return result

    def coefficient_weights(self, model: VariogramModel) -> Array:
        """(FᵀK⁻¹F)⁻¹ FᵀK⁻¹ (t, n): the weights that give the β of `evaluate` from any values."""
        columns, gram = np.zeros((len(self.samples), self.design.size)), np.diag(self._precision)
        factors = self._factors(self.covariances(model))
        for group, factor, data in zip(self.groups, factors, self._data):
            whitened = blas.dtrsm(1.0, factor, data[:, :-1], trans_a=1)
            whitened[: group.conditioning] = 0
            gram += whitened.T @ whitened
            columns[group.rows] += blas.dtrsm(1.0, factor, whitened)
        return np.einsum("ij,nj->in", np.linalg.pinv(gram, 1e-14, hermitian=True), columns)


def cholesky(matrix: Array, overwrite: bool = False) -> Array:
    """The lower factor L of a symmetric `matrix`, which may be empty."""
    if not len(matrix):
        return matrix
    factor, failed = lapack.dpotrf(matrix.T, lower=1, overwrite_a=overwrite)
    if failed:
        raise NotPositiveDefinite(SINGULAR)
    return np.asarray(factor)


def pairs_in(groups: list[Group]) -> Rows:
    """The rows of the two samples behind each entry of the groups' K: (2, entries)."""
    sizes = {len(group.rows) for group in groups}
    triangles = {size: np.array(np.tril_indices(size)) for size in sizes}
    return np.hstack([group.rows.take(triangles[len(group.rows)]) for group in groups])


def _derivatives(group: Group, factor: Array, whitened: Array) -> Array:
    """The deviance's derivative by each entry of one group's K, whose Lᵀ is `factor`.

    It follows from d(deviance) = trace(W dK), as an entry off the diagonal stands for two.
    W = K⁻¹ − A Aᵀ with A = K⁻¹[F root, r / √s], less the same for the conditioning samples alone.
    `whitened` is LᵀA. All three parts are products of L⁻ᵀ times some columns with themselves.
    """
    size, given, terms = len(factor), group.conditioning, whitened.shape[1]
    columns = np.zeros((size, size - given + 2 * terms), order="F")
    np.fill_diagonal(columns[given:, : size - given], 1.0)
    columns[:given, -2 * terms : -terms] = whitened[:given]
    columns[:, -terms:] = whitened
    columns = blas.dtrsm(1.0, factor, columns, overwrite_b=1)
    derivatives = blas.dsyrk(2.0, columns[:, :-terms])
    derivatives = blas.dsyrk(-2.0, columns[:, -terms:], beta=1.0, c=derivatives, overwrite_c=1)
    np.fill_diagonal(derivatives, derivatives.diagonal() / 2)
    return np.asarray(lapack.dtrttp(derivatives)[0])


def level(samples: Samples, design: Design) -> float:
    """What is taken off the values to keep their digits: the known mean, or else the median."""
    return samples.median if design.mean is None else design.mean


def mean_coefficients(
    samples: Samples, model: VariogramModel, design: Design
) -> tuple[Array, Array]:
    """β = (FᵀK⁻¹F)⁻¹ FᵀK⁻¹z (t,) for the design's columns, and its covariance (FᵀK⁻¹F)⁻¹."""
    likelihood = _for_the_mean(samples, design)
    evaluation = likelihood.evaluate(likelihood.covariances(model))
    return evaluation.estimates, evaluation.covariance


def mean_weights(samples: Samples, model: VariogramModel, design: Design) -> Array:
    """The weights (t, n) by which `mean_coefficients` combines the samples' values."""
    return _for_the_mean(samples, design).coefficient_weights(model)


def _for_the_mean(samples: Samples, design: Design) -> Likelihood:
    """Slopes enter every estimate, and need many samples. A constant alone is only reported."""
    if design.size > 1:
        return Likelihood(samples, design, exact=2000, groups=400)
    return Likelihood(samples, design, exact=500, groups=100)


def likeliest_scale(columns: Array, values: Array, free_size: int) -> float:
    """The s that minimises the deviance of whitened `values` (n,), whose variance is s.

    The coefficients of the whitened `columns` (n, t) past the first `free_size` are standard
    normal. Let the free terms be projected out, λ be the eigenvalues of the others' Gram matrix,
    and c their products with the values y in its eigenvectors. Up to a constant, the deviance is

        (n − free_size) log s + Σ log(1 + λ / s) + (yᵀy − Σ c² / (λ + s)) / s
    """
    basis = np.linalg.qr(columns[:, :free_size])[0]
    left = np.column_stack([columns[:, free_size:], values])
    left -= basis @ (basis.T @ left)
    gram, freedom = blas.dgemm(1.0, left, left, trans_a=1), len(values) - free_size
    if gram[-1, -1] <= 0:
        return 0.0
    eigenvalues, eigenvectors = np.linalg.eigh(gram[:-1, :-1])
    eigenvalues, products = eigenvalues.clip(0)[:, None], (gram[-1, :-1] @ eigenvectors)[:, None]
    low, high = np.log(gram[-1, -1] / np.array([_SCALE_SPAN, 1.0]))
    for _ in range(_SCALE_REFINEMENTS):
        logs = np.linspace(low, high, _SCALE_GRID_POINTS)
        step = (high - low) / (_SCALE_GRID_POINTS - 1)
        scales = np.exp(logs)
        squares = gram[-1, -1] - (products**2 / (eigenvalues + scales)).sum(axis=0)
        deviances = freedom * logs + np.log1p(eigenvalues / scales).sum(axis=0)
        best = logs[(deviances + squares.clip(gram[-1, -1] / _SCALE_SPAN) / scales).argmin()]
        low, high = best - step, best + step
    return float(np.exp(best))


def vecchia_groups(samples: Samples, budget: int) -> list[Group]:
    """At most about `budget` groups for Vecchia's (1988) approximation, from coarse to fine.

    The density of all samples is a product of conditional densities, each of a small group given
    only the nearest of the samples before it. Samples are shuffled and cut into levels, each
    several times as dense as the one before, so early levels measure long distances and late ones
    short. Past a budget every level keeps equally many groups. Otherwise the shortest lags would
    outweigh the long ones, which decide how gaps are filled. The rows' order is moot.
    """
    layout = samples.layout
    return layout.once(("groups", budget), lambda: _groups(layout, budget))


def _groups(layout: Layout, budget: int) -> list[Group]:
    points = layout.points
    order = layout.order[np.random.default_rng(0).permutation(len(points))]
    ends = _level_ends(len(order))
    groups = [Group(order[: ends[0]], 0)]
    is_earlier = np.zeros(len(points), bool)
    is_earlier[order[: ends[0]]] = True
    for levels_done, (start, end) in enumerate(zip(ends, ends[1:])):
        levels_left = len(ends) - 1 - levels_done
        groups_allowed = max(1, (budget - len(groups)) // levels_left)
        region_size = max(_GROUP_SIZE, math.ceil((end - start) / groups_allowed))
        tree = spatial.cKDTree(points[order[:end]], balanced_tree=False, compact_nodes=False)
        for region in split_by_place(points, order[start:end], region_size):
            middle = points[region[len(region) // 2]]
            members = _nearest(points, region, middle, _GROUP_SIZE)
            near = order[tree.query(points[members].mean(axis=0), min(_CANDIDATES, end))[1]]
            candidates = near[is_earlier[near]]
            distances = distance.cdist(points[candidates], points[members]).min(axis=1)
            conditioning = candidates[np.argsort(distances, kind="stable")[:_CONDITIONING_SIZE]]
            groups.append(Group(np.concatenate([conditioning, members]), len(conditioning)))
            is_earlier[region] = True
    return groups


def _level_ends(count: int) -> list[int]:
    """How many samples there are up to the end of each level. The first is taken exactly."""
    full_group = _GROUP_SIZE + _CONDITIONING_SIZE
    ends = [count]
    while ends[0] > 1.5 * full_group:
        ends.insert(0, max(ends[0] // _LEVEL_GROWTH, full_group))
    return ends


def _nearest(points: Array, rows: Rows, place: Array, count: int) -> Rows:
    """The `count` of `rows` that lie nearest to `place`, in their given order."""
    if len(rows) <= count:
        return rows
    distances = distance.cdist(place[None], points.take(rows, axis=0))[0]
    return rows[np.sort(np.argpartition(distances, count)[:count])]
