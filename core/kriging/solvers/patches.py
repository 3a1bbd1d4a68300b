"""Kriging from shared patches. See "Search" in docs/methods.md.

The targets in a cell share one patch of samples, and so one factorisation. Where cells overlap,
their results are blended. The symbols are those of ../system.py. In a patch, ordinary kriging of
any values v is

    s     = 1 − 1ᵀK⁻¹k                  the shortfall of the simple-kriging weights
    λᵀv   = kᵀK⁻¹v + s v̄                where v̄ = 1ᵀK⁻¹v / 1ᵀK⁻¹1 is the patch's mean
    error = σ² − kᵀK⁻¹k + s² / 1ᵀK⁻¹1   the kriging variance

The blend of the variances is never less than the variance of the blend. With K = L Lᵀ, a vector
multiplied by L⁻¹ is called whitened.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, Rows, chunks
from ...base.feedback import Feedback, advance
from ...base.stacked import BORDER, inverse_cholesky_factors, product
from ...geometry.overlapping_cells import Cells
from ..likelihood import SINGULAR, NotPositiveDefinite
from ..search import PATCH_SIZE, Search
from ..system import Solution, System, Targets, take_by_axis
from .local import AreaWeights, LocalSolver
from .patch_samples import PatchSamples

# Shares of its diagonal that are added to K in turn, if rounding leaves it without a factor.
_MARGINS = (0.0, 1e-13, 1e-11)
# The covariances that are computed at a time. Fewer would make threads wait for Python's lock, and
# more would leave the processor's cache.
_NUMBERS_PER_PIECE = 200_000
_LEAST_FILLED = 0.75
# Smaller patches would have cells so small that little is shared.
_SMALLEST_PATCH = 16


def _slots_for(sample_count: Rows) -> Rows:
    """The number of slots in a stack for patches of `sample_count` samples."""
    return -(-sample_count // BORDER) * BORDER


class PatchStack:
    """The factorised K of b `patches`, which list the rows of their samples, in k slots each.

    `rows` (b, k) has those rows. A slot that is left over repeats the first, and has no weight.

    `offsets` (b, k) are 0 under a model with a sill. Without one they make −γ a covariance, that
    of the increments from the first sample plus a constant, and must be added to each target's k.
    """

    def __init__(self, system: System, patches: Sequence[Rows]) -> None:
        sizes = np.array([len(rows) for rows in patches])
        self._is_filled = np.arange(_slots_for(sizes.max())) < sizes[:, None]
        self.rows: Rows = np.zeros(self._is_filled.shape, np.intp)
        self.rows[self._is_filled] = np.concatenate(patches)
        self.rows = np.where(self._is_filled, self.rows, self.rows[:, :1])
        covariances = system.covariances_among(self.rows)
        self.offsets = np.zeros(self.rows.shape)
        if not system.kernel.bounded:
            variogram = system.kernel.sill - covariances[:, 0]
            constant = variogram.max(axis=1, keepdims=True) / 2 + 1e-9 * system.typical_variance
            self.offsets = variogram + constant
            covariances += self.offsets[:, None] + self.offsets[:, :, None]
        diagonal = np.einsum("bii->bi", covariances)
        diagonal += system.noise.take(self.rows)
        left_over = np.nonzero(~self._is_filled)
        covariances[left_over] = 0
        covariances.transpose(0, 2, 1)[left_over] = 0
        diagonal[left_over] = system.typical_variance
        # L⁻ᵀ (b, k, k).
        self._whitening = _whitening(covariances)
        self._whitening[left_over] = 0

    def whitened(self, vectors: Array) -> Array:
        """L⁻¹ times each of m `vectors` (b, m, k) for each patch."""
        return product(vectors, self._whitening)

    def weights(self, whitened: Array) -> Array:
        """L⁻ᵀ times each of `whitened` (b, m, k). After whitening, that makes K⁻¹."""
        return product(whitened, self._whitening.transpose(0, 2, 1))

    def whitened_units(self, rows: Rows) -> Array:
        """L⁻¹eᵢ (b, m, k), of length 1, for each sample of `rows` (b, m); 0 for one not there.

        Taking its direction out of whitened vectors leaves that sample out (Dubrule, 1983).
        """
        is_sample = rows[:, :, None] == self.rows[:, None]
        units = self._whitening[np.arange(len(rows))[:, None], is_sample.argmax(axis=2)]
        units *= (is_sample.any(axis=2) / np.linalg.norm(units, axis=2))[:, :, None]
        return np.asarray(units)


def _whitening(covariances: Array) -> Array:
    """L⁻ᵀ of each K. Only one that needs a margin gets it, whatever else is in the stack."""
    if len(covariances) > 1:
        with suppress(np.linalg.LinAlgError):
            return inverse_cholesky_factors(covariances)
        return np.concatenate([_whitening(each[None]) for each in covariances])
    identity = np.eye(covariances.shape[1])
    for margin in _MARGINS:
        with suppress(np.linalg.LinAlgError):
            return inverse_cholesky_factors(covariances * (1 + margin * identity))
    raise NotPositiveDefinite(SINGULAR)


class _Piece(NamedTuple):
    """m pairs of a cell and a target for each patch of a `stack`, with their `whitened` k.

    `pairs` (b, m) are positions among the cells' pairs, and `whitened` is (b, m, k). The patch has
    the weight `blend` (b, m) at those targets. A cell with fewer repeats its last, with weight 0.
    """

    stack: PatchStack
    pairs: Rows
    blend: Array
    whitened: Array


class Patches(LocalSolver):
    """The `Solver` in which near targets share their samples."""

    def __init__(self, system: System, search: Search, feedback: Feedback) -> None:
        size = max(PATCH_SIZE * search.max_points, _SMALLEST_PATCH)
        self._samples = PatchSamples(system, size, feedback)
        advance(feedback)
        super().__init__(system)
        # All that is kriged: the residuals, the slopes' terms, and the draws of uncertain scores.
        columns = [self.residuals[:, None], system.columns[:, 1:]]
        if system.score_deviations is not None:
            columns.append(system.score_deviations)
        self._columns = np.hstack(columns)

    def solve(self, targets: Targets, with_variance: bool, feedback: Feedback) -> Solution:
        """The estimate of each target, and its kriging variance."""
        count, variance = len(targets), self.system.variance_of(targets)
        blend = np.zeros((3, count))
        for cells in self._samples.cells_of(targets):
            products = self._products(cells, targets, feedback)
            results = self._results(*products, targets.columns[cells.places])
            for total, result in zip(blend, results):
                total += np.bincount(cells.places, result * cells.weights, count)
        estimate = blend[0] + self.global_drift(targets.columns)
        return Solution(estimate, variance + blend[1], blend[2], np.zeros(count, bool))

    def solve_area(self, nodes: Targets, shares: Array, feedback: Feedback) -> AreaWeights:
        """Kriges p `nodes`, and averages the results by their `shares` (p,)."""
        system = self.system
        weights, simple_terms = np.zeros(len(system.values)), np.zeros(system.design.size)
        for cells in self._samples.cells_of(nodes):
            for stack, pairs, blend, whitened in self._pieces(cells, nodes, feedback):
                # Kriging is linear in k, so the nodes of a patch can be summed first.
                node_shares = shares[cells.places[pairs]] * blend
                total, sums = product(node_shares[:, None], whitened), node_shares.sum(axis=1)
                columns = system.columns[stack.rows]
                simple_terms += np.einsum("bk,bkt->t", stack.weights(total)[:, 0], columns)
                np.add.at(weights, stack.rows, self._weights(stack, total, sums[:, None])[:, 0])
        used = np.flatnonzero(weights)
        estimate = weights[used] @ self.residuals[used] + self.global_drift(nodes.columns) @ shares
        return AreaWeights(float(estimate), weights, simple_terms)

    def _kriged(self, values: Array, targets: Targets, feedback: Feedback) -> Array:
        result = np.zeros((len(targets), values.shape[1]))
        for cells in self._samples.cells_of(targets):
            for stack, pairs, blend, whitened in self._pieces(cells, targets, feedback):
                weights = self._weights(stack, whitened, 1.0) * blend[:, :, None]
                for own, rows, at, is_pair in zip(weights, stack.rows, pairs, blend > 0):
                    kriged = product(own[None], values[None, rows])[0]
                    result[cells.places[at[is_pair]]] += kriged[is_pair]
        return result.T

    def _weights(self, stack: PatchStack, whitened: Array, total: Array | float) -> Array:
        """λ (b, m, k) for `whitened` k. If the mean is unknown, they sum to `total` (b, m)."""
        if self.system.design.size:
            ones = stack.whitened(np.ones(stack.rows.shape)[:, None])
            shortfall = total - np.einsum("bmk,bk->bm", whitened, ones[:, 0])
            mean_weights = ones / np.square(ones).sum(axis=2, keepdims=True)
            whitened = whitened + shortfall[:, :, None] * mean_weights
        return stack.weights(whitened)

    def _products(
        self, cells: Cells, targets: Targets, feedback: Feedback
    ) -> tuple[Array, Array, Array]:
        """kᵀK⁻¹k (p,), kᵀK⁻¹S and 1ᵀK⁻¹S (p, c + 2), for the p pairs of a cell and a target."""
        explained, last = np.empty(len(cells.places)), None
        simple, gram = np.empty((2, len(cells.places), self._columns.shape[1] + 2))
        for stack, pairs, _, whitened in self._pieces(cells, targets, feedback):
            if stack is not last:
                last, sides = stack, self._whitened_sides(stack)
                patch_gram = product(sides[:, None, :, 0], sides)
            gram[pairs] = patch_gram
            if targets.withheld is not None:
                units = stack.whitened_units(targets.withheld[cells.places[pairs]])
                whitened -= units * np.einsum("bmk,bmk->bm", whitened, units)[:, :, None]
                along_units = product(units, sides)
                gram[pairs] = patch_gram - along_units[:, :, :1] * along_units
            explained[pairs] = np.einsum("bmk,bmk->bm", whitened, whitened)
            simple[pairs] = product(whitened, sides)
        return explained, simple, gram

    def _whitened_sides(self, stack: PatchStack) -> Array:
        """L⁻¹S (b, k, c + 2), where S = [1, the solver's c columns, the offsets]."""
        sides = np.ones((len(stack.rows), self._columns.shape[1] + 2, stack.rows.shape[1]))
        sides[:, 1:-1] = self._columns.take(stack.rows, axis=0).transpose(0, 2, 1)
        sides[:, -1] = stack.offsets
        return np.ascontiguousarray(stack.whitened(sides).transpose(0, 2, 1))

    def _results(self, explained: Array, simple: Array, gram: Array, columns: Array) -> list[Array]:
        """The kriged residual, the variance less σ², and μᵀf, for pairs whose f are `columns`."""
        system, terms = self.system, self.system.design.size
        kriged, variance, lagrange = simple[:, 1:], -explained, np.zeros(len(columns))
        if terms:
            shortfall = 1 - simple[:, 0]
            multiplier = shortfall / gram[:, 0]
            kriged = kriged + multiplier[:, None] * gram[:, 1:]
            variance += shortfall * multiplier
            # The samples do not really have the offsets, which lowered μᵀf.
            lagrange = kriged[:, -1] - multiplier
        if terms > 1:
            # The weights leave this much of the drift to the global slopes, which err.
            remainder = columns[:, 1:] - kriged[:, 1:terms]
            with_coefficients = product(remainder[None], self.slope_cross_covariance[None])[0]
            variance += np.einsum("pi,pi->p", with_coefficients[:, 1:], remainder)
            lagrange -= np.einsum("pj,pj->p", with_coefficients, system.design.free_part(columns))
            if system.kernel.bounded:
                # The local constant and the global slopes err together, as they share samples.
                term_means = gram[:, 2 : terms + 1] / gram[:, :1]
                with_local_mean = with_coefficients[:, 0]
                with_local_mean += np.einsum("pi,pi->p", with_coefficients[:, 1:], term_means)
                variance += 2 * shortfall * with_local_mean
                lagrange -= shortfall * with_local_mean
        variance += (kriged[:, max(terms, 1) : -1] ** 2).sum(axis=1)
        return [kriged[:, 0], variance, lagrange]

    def _pieces(self, cells: Cells, targets: Targets, feedback: Feedback) -> Iterator[_Piece]:
        """All the pairs of `cells`, each in one piece."""
        system, paired = self.system, targets.take(cells.places)
        covariances_to, counts = self._covariances_of(paired), np.diff(cells.starts)
        has_collocated = bool(system.target_nugget and (paired.collocated >= 0).any())
        patches = list(self._samples.patches_of(cells, self._samples.block_radius(targets)))
        for members in _alike_cells(np.array([len(rows) for rows in patches]), counts):
            stack = PatchStack(system, [patches[cell] for cell in members.tolist()])
            first, count = cells.starts[members, None], counts[members, None]
            for span in chunks(int(count.max()), max(1, _NUMBERS_PER_PIECE // stack.rows.size)):
                advance(feedback)
                within = np.arange(span.start, span.stop)
                pairs = first + np.minimum(within, count - 1)
                covariances = covariances_to(pairs, stack.rows)
                if not system.kernel.bounded:
                    covariances += stack.offsets[:, None]
                if has_collocated:
                    is_collocated = paired.collocated[pairs][:, :, None] == stack.rows[:, None]
                    covariances += system.target_nugget * is_collocated
                blend = cells.weights[pairs] * (within < count)
                yield _Piece(stack, pairs, blend, stack.whitened(covariances))

    def _covariances_of(self, targets: Targets) -> Callable[[Rows, Rows], Array]:
        """A function for k (b, m, k), given rows (b, m) of `targets` and (b, k) of the samples."""
        system, kernel = self.system, self.system.kernel
        stretched = kernel.stretched(targets.points)

        def to_points(pairs: Rows, rows: Rows) -> Array:
            return kernel.paired(
                [take_by_axis(points, pairs)[..., None] for points in stretched],
                [take_by_axis(points, rows)[:, :, None] for points in system.isotropic_points],
            )

        def to_any_targets(pairs: Rows, rows: Rows) -> Array:
            neighbours = rows.T.repeat(pairs.shape[1], axis=1)
            covariances = system.covariances_to(targets.take(pairs.ravel()), kernel, neighbours)
            return np.ascontiguousarray(covariances.T).reshape(*pairs.shape, -1)

        are_points = targets.nodes is None and system.has_point_covariances
        return to_points if are_points else to_any_targets


def _alike_cells(sample_counts: Rows, pair_counts: Rows) -> Iterator[Rows]:
    """Groups of cells to stack: with equally many slots, and about equally many pairs."""
    slots = _slots_for(sample_counts)
    for size in np.unique(slots).tolist():
        alike = np.flatnonzero(slots == size)
        alike = alike[np.argsort(-pair_counts[alike], kind="stable")]
        while len(alike):
            most = pair_counts[alike[0]]
            stacked = alike[: max(1, _NUMBERS_PER_PIECE // (size * max(most, size)))]
            # Cells are padded to the most pairs, so those with far fewer go in another stack.
            stacked = stacked[pair_counts[stacked] >= _LEAST_FILLED * most - size / 4]
            yield stacked
            alike = alike[len(stacked) :]
