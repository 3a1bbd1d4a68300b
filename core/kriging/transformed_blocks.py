"""Block kriging under a transform: a block's mean and its error, from the scores of its nodes.

Each node's error is expanded in Hermite polynomials. The terms of degree k at two nodes have the
correlation ρᵏ, where ρ is that of the errors of their scores. The mean of ρ over a block is known
from block kriging, with each node weighted by how much its error counts in the data's units. The
means of its powers are taken from the shape of the model. See "Transforms" in docs/methods.md.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..base.arrays import Array, Flags
from ..base.feedback import Feedback
from ..covariance.model import VariogramModel, term_sill, term_variogram
from ..links.back_transform import (
    NuggetAveraged,
    back_transformed_moments,
    growth_rates,
    lognormal_error_parts,
    score_with_mean,
)
from ..links.hermite import DEGREES, expand
from ..links.transforms import Transform
from .blocks import (
    FinerNodes,
    as_blocks,
    finer_nodes,
    is_wider_than_search,
    krige_areas_by_node,
    model_correlation,
    nodes_of,
)
from .cells import coarse_sides
from .prediction import OnModelScale, Prediction
from .search import Search, most_in_a_block
from .solvers.local import LocalSolver, Solver
from .system import Solution, Targets

# No cell counts for less than this share of a block's mean sensitivity.
_LEAST_EMPHASIS = 1e-6
# The widths of the squares that make a `PowerCurve`, as multiples of the coarse side.
_WIDTHS = np.geomspace(0.05, 5e4, 49)
# Lags along a square's side are put in classes with these edges, as shares of the side.
_LAG_EDGES = np.r_[0, np.geomspace(1e-6, 0.03, 30)[:-1], np.geomspace(0.03, 1, 16)]
_BISECTIONS = 40
# These stand in for 0 under a division.
_TINY = 1e-300
_SMALLEST_DEVIATION = 1e-100


@dataclass(frozen=True)
class TransformedBlocks:
    """Estimates the mean of each block in the data's units, as that of its nodes' estimates.

    The model's `nugget` averages out. `on_model_scale` turns what the `solver` gives into scores.
    A transform that is a histogram of n samples errs alike all over the map, by about the `shared`
    part 2 / n of a point's error variance.
    """

    solver: Solver
    transform: Transform
    nugget: float
    search: Search
    on_model_scale: Callable[[Solution], Solution]
    shared: float = 0.0

    def predict(
        self, usable: Flags, blocks: Targets, nodes: Targets, is_area: bool, feedback: Feedback
    ) -> Prediction:
        """A prediction for m places, whose `usable` ones (m,) are the `blocks` of these `nodes`."""
        system, places = self.solver.system, np.flatnonzero(usable)
        curve = power_curve(system.model, system.samples.coordinates.shape[1])
        scores = Solution.empty(len(usable))
        estimate, variance, dispersion = np.full((3, len(usable)), np.nan)
        for fine in finer_nodes(system, nodes, blocks):
            at_nodes = self.solver.solve(fine.nodes, True, feedback)
            at_nodes.variance -= system.target_nugget
            errors = node_errors(self.transform, self.nugget, self.on_model_scale(at_nodes))

            part, part_nodes = blocks.take(fine.rows), nodes_of(nodes, blocks, fine.rows)
            shares = np.asarray(part.shares)
            emphasis = _emphasis(errors.sensitivity, fine, shares)
            weighted = as_blocks(system, part_nodes, shares * emphasis, part.cell_edges)
            # The block keeps the neighbours of its own centre.
            weighted = replace(weighted, points=part.points)
            moments = block_moments(
                self.transform,
                self.nugget,
                errors,
                fine.shares,
                np.take_along_axis(emphasis, fine.cells, axis=1),
                self.on_model_scale(self._solve(weighted, part_nodes, is_area, feedback)),
                model_correlation(system, weighted),
                curve,
                self.shared,
            )
            rows = places[fine.rows]
            estimate[rows], variance[rows] = moments.estimate, moments.variance
            dispersion[rows] = moments.dispersion
            scores.fill(rows, moments.scores)
        on_model_scale = OnModelScale(scores, NuggetAveraged(self.transform, dispersion))
        return Prediction(estimate, variance, scores.borrowed, on_model_scale)

    def _solve(
        self, blocks: Targets, nodes: Targets, is_area: bool, feedback: Feedback
    ) -> Solution:
        """Kriges the scores of `blocks`, from the same samples as their nodes' estimates use."""
        solver = self.solver
        if not isinstance(solver, LocalSolver):
            return solver.solve(blocks, True, feedback)
        if is_area:
            return krige_areas_by_node(solver, nodes, blocks, feedback)
        solution = solver.solve(blocks, True, feedback)
        rows = np.flatnonzero(
            is_wider_than_search(solver.system, blocks, most_in_a_block(self.search))
        )
        wide = krige_areas_by_node(
            solver, nodes_of(nodes, blocks, rows), blocks.take(rows), feedback
        )
        solution.fill(rows, replace(wide, borrowed=solution.borrowed[rows]))
        return solution


def _emphasis(sensitivity: Array, fine: FinerNodes, shares: Array) -> Array:
    """Each cell's mean `sensitivity` (k·q,) over its block's, in the shape of `shares` (k, p)."""
    cells = np.arange(len(shares))[:, None] * shares.shape[1] + fine.cells
    totals = np.bincount(
        cells.ravel(), np.nan_to_num(sensitivity) * fine.shares.ravel(), shares.size
    )
    totals = totals.reshape(shares.shape)
    block_means = totals.sum(axis=1, keepdims=True)
    relative = totals / np.where(shares * block_means > 0, shares * block_means, 1.0)
    emphasis = relative.clip(_LEAST_EMPHASIS)
    return emphasis / (shares * emphasis).sum(axis=1, keepdims=True)


class PowerCurve:
    """The means of ρᵏ over the pairs of points in a square, as its width, and so that of ρ, varies.

    ρ is the correlation of the model's structures. One without a sill is like the exponential near
    lag 0, and is taken as that.
    """

    def __init__(self, model: VariogramModel, dimension: int) -> None:
        coarse_side, terms = coarse_sides(model, dimension).min(), model.continuous_terms
        has_range = model.has_sill and math.isfinite(coarse_side)
        middles = (_LAG_EDGES[1:] + _LAG_EDGES[:-1]) / 2
        # The lag between two points of a line has a triangular density.
        chances = 2 * (1 - middles) * np.diff(_LAG_EDGES)
        x, y = np.meshgrid(np.r_[middles, -middles], middles)
        chance = np.outer(chances, np.r_[chances, chances] / 2).ravel()
        lags = np.column_stack([x.ravel(), y.ravel(), np.zeros(x.size)])[:, :dimension]
        means = []
        for width in _WIDTHS[::-1]:
            if has_range:
                variogram = np.sum(
                    [term_variogram(term, lags * width * coarse_side) for term in terms], 0
                )
                correlation = 1 - variogram / sum(map(term_sill, terms))
            else:
                correlation = np.exp(-width / 4 * np.linalg.norm(lags, axis=1))
            means.append([chance @ power for power in np.cumprod([correlation] * len(DEGREES), 0)])
        # (degrees, widths), from an infinite square to a point.
        self._means = np.array([np.zeros(len(DEGREES)), *means, np.ones(len(DEGREES))]).T.clip(0)
        self._means[0] = np.maximum.accumulate(self._means[0])

    def means(self, mean_correlation: Array) -> Array:
        """The means of ρᵏ (degrees, m) in the squares where ρ has these means (m,)."""
        return np.array([np.interp(mean_correlation, self._means[0], row) for row in self._means])


@lru_cache(maxsize=8)
def power_curve(model: VariogramModel, dimension: int) -> PowerCurve:
    """The model's `PowerCurve`, which is kept for the next tile."""
    return PowerCurve(model, dimension)


@dataclass(frozen=True)
class BlockMoments:
    """The `estimate` of m blocks in the data's units, and its mean squared error `variance`.

    The true mean is distributed as φ(y + ε), averaged over ε. There y is normal, with the estimate
    and variance of `scores`, and ε is normal with the variance `dispersion`.
    """

    estimate: Array
    variance: Array
    scores: Solution
    dispersion: Array


@dataclass(frozen=True)
class NodeErrors:
    """The true values of n nodes, without their nugget, and the errors of their estimates.

    Arrays are in the data's units, and (n,) or (degrees, n).
    """

    # On the scale of the model.
    scores: Solution
    estimate: Array
    # The mean and the Hermite terms of the distribution that the quantiles describe.
    mean: Array
    terms: Array
    # The mean squared error is the sum of the squares of these two. The second comes from the
    # unknown mean alone.
    error_terms: Array
    mean_error: Array

    @property
    def sensitivity(self) -> Array:
        """The error in the data's units for each unit of error in the score."""
        return np.sqrt((self.error_terms**2).sum(axis=0) / self.scores.variance.clip(_TINY))


def node_errors(transform: Transform, nugget: float, scores: Solution) -> NodeErrors:
    """Back-transforms the `scores` of nodes, whose variances leave out the `nugget`."""
    variance, lagrange = scores.variance, scores.lagrange
    estimate, squared_error = back_transformed_moments(
        NuggetAveraged(transform, nugget), scores.estimate, variance, variance + 2 * lagrange
    )
    spread = variance + nugget
    expansion = expand(transform.backward, scores.estimate, spread)
    kept = np.sqrt(variance / spread.clip(_TINY))
    terms = expansion.coefficients * np.cumprod([kept] * len(DEGREES), axis=0)
    curvature = growth_rates(expansion.coefficients, spread)[0]
    from_variance, from_mean = lognormal_error_parts(curvature * variance, curvature * lagrange)
    mean_share = from_mean / (from_variance + from_mean).clip(_TINY)
    unit_terms = terms / np.sqrt((terms**2).sum(axis=0)).clip(_TINY)
    error_terms = unit_terms * np.sqrt(squared_error * (1 - mean_share))
    mean_error = np.sqrt(squared_error * mean_share)
    return NodeErrors(scores, estimate, expansion.mean, terms, error_terms, mean_error)


def block_moments(
    transform: Transform,
    nugget: float,
    nodes: NodeErrors,
    shares: Array,
    emphasis: Array,
    weighted: Solution,
    model_correlation: Array,
    curve: PowerCurve,
    shared_part: float = 0.0,
) -> BlockMoments:
    """Back-transforms m blocks, whose m·p `nodes` have `shares` (m, p).

    `weighted` is the kriging of the blocks' scores with those shares times `emphasis` (m, p),
    which still sum to 1. `model_correlation` (m,) is the mean of ρ with those weights before any
    sample is known.
    """

    def mean(by_node: Array) -> Array:
        by_block = by_node.reshape(*by_node.shape[:-1], *shares.shape)
        return np.einsum("...ij,ij->...i", by_block, shares)

    scores, node_emphasis, node_count = nodes.scores, emphasis.ravel(), shares.shape[1]
    deviation = np.sqrt(scores.variance) * node_emphasis
    mean_deviation = mean(deviation).clip(_SMALLEST_DEVIATION)
    correlation = (weighted.variance / mean_deviation**2).clip(0, 1)
    shared, local = _averaging(correlation, model_correlation, curve)

    def variance_of_mean(terms: Array) -> Array:
        # The weighted kriging accounts for terms in proportion to `deviation`.
        in_proportion = np.repeat(mean(terms) / mean_deviation, node_count, axis=1) * deviation
        uneven = mean((terms - in_proportion) ** 2 / node_emphasis)
        return (shared * mean(terms) ** 2 + local * uneven).sum(axis=0)

    # The error from the unknown mean, and the estimate's offset from the mean of the distribution,
    # remain as far as the nodes share that unknown mean.
    typical_lagrange = mean(np.abs(scores.lagrange) * node_emphasis).clip(_SMALLEST_DEVIATION)
    sharing = (np.abs(weighted.lagrange) / typical_lagrange).clip(0, 1)
    estimate = np.where(np.isfinite(weighted.estimate), mean(nodes.estimate), np.nan)
    averaged_error = variance_of_mean(nodes.error_terms)
    of_histogram = shared_part * mean((nodes.error_terms**2).sum(axis=0))
    variance = averaged_error + (sharing * mean(nodes.mean_error)) ** 2 + of_histogram

    true_mean = estimate + sharing * (mean(nodes.mean) - estimate)
    true_variance = averaged_error + sharing * (variance_of_mean(nodes.terms) - averaged_error)
    between_nodes = mean((scores.estimate - np.repeat(mean(scores.estimate), node_count)) ** 2)
    total = mean(scores.variance) + nugget + between_nodes
    centre, block_share = _gaussian_model(transform, true_mean, true_variance + of_histogram, total)
    block_scores = replace(weighted, estimate=centre, variance=total * block_share)
    return BlockMoments(estimate, variance, block_scores, total * (1 - block_share))


def _averaging(
    correlation: Array, model_correlation: Array, curve: PowerCurve
) -> tuple[Array, Array]:
    """What averaging leaves of each degree's variance (degrees, m), given the mean ρ (m,).

    The first result is for the mean of the nodes' terms. The second is for their spread about it,
    which counts only where the errors are correlated over a small part of the block.
    """
    # Samples shorten the errors' range. An unknown mean instead adds a floor under ρ.
    floor = ((correlation - model_correlation) / (1 - model_correlation).clip(_TINY)).clip(0, 1)
    above_floor = curve.means(np.minimum(correlation, model_correlation))
    local = np.zeros_like(above_floor)
    for degree in DEGREES:
        for power in DEGREES[:degree]:
            weight = math.comb(degree, power) * floor ** (degree - power) * (1 - floor) ** power
            local[degree - 1] += weight * above_floor[power - 1]
    return local + floor ** DEGREES[:, None], local * (1 - np.sqrt(above_floor))


def _gaussian_model(
    transform: Transform, mean: Array, variance: Array, total: Array
) -> tuple[Array, Array]:
    """The discrete Gaussian model (Rivoirard, 1994) of blocks with this `mean` and `variance` (m,).

    The score of a point in the block has the variance `total`. The results are its mean, and the
    share r² of that variance which belongs to the block as a whole.
    """
    centre = score_with_mean(transform, mean, total)
    squares = expand(transform.backward, centre, total).coefficients ** 2
    low, high = np.zeros(len(mean)), np.ones(len(mean))
    for _ in range(_BISECTIONS):
        share = (low + high) / 2
        is_too_wide = (
            share * np.polynomial.polynomial.polyval(share, squares, tensor=False) > variance
        )
        low, high = np.where(is_too_wide, low, share), np.where(is_too_wide, share, high)
    return centre, low
