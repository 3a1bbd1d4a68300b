"""Targets that are means over nodes. See "Blocks and polygons" in docs/methods.md."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..base.arrays import Array, Flags, Rows, chunks
from ..base.feedback import Feedback, advance
from ..data.gaps import typical_gap
from ..geometry.support import block_offsets
from .solvers.local import AreaWeights, LocalSolver
from .system import Solution, System, Targets

# These two bound the memory of the covariances between nodes, and between samples.
_NODE_PAIRS_AT_A_TIME = 100_000
_SAMPLES_AT_A_TIME = 64
# Finer nodes are kriged this many at a time.
_NODES_AT_A_TIME = 16_384
_MOST_PARTS_PER_CELL = 64
_MOST_NODES_PER_BLOCK = 16_384
# A cell is also coarse beyond this many distances from the map to a sample. Below, it is as gstat.
_COARSE_GAPS = 2.0
# A block reaches the edge of a neighbourhood if its nodes reach this share of the way there.
_WIDE_SHARE = 0.75
# Empty slots of a neighbourhood get weights below this, rather than exactly 0.
_NEGLIGIBLE_WEIGHT = 1e-30


def coarse_cell_edges(system: System, centres: Array, cell_sides: Array) -> Array | None:
    """The sides of coarse cells as vectors (m, d, axes), and 0 for others; None if all are fine.

    `centres` and `cell_sides` are both (m, d), in the samples' coordinates.
    """
    frame = system.samples.layout.frame
    edges = np.zeros((*cell_sides.shape, frame.axes))
    for axis, direction in enumerate(np.eye(frame.dimension)):
        half_side = cell_sides * direction / 2
        ends = frame.embed_straight(centres + half_side), frame.embed_straight(centres - half_side)
        edges[:, axis, : frame.straight_axes] = ends[0] - ends[1]
    # Among dense samples a block's error is so small that even that of fine nodes would show.
    limits, gap = system.cell_averages.coarse_sides, typical_gap(system.samples) or np.inf
    limits = np.where(limits < np.inf, limits.clip(max=_COARSE_GAPS * gap), limits)
    is_coarse = (np.linalg.norm(edges, axis=2) > limits).any(axis=1)
    return edges * is_coarse[:, None, None] if is_coarse.any() else None


def as_blocks(system: System, nodes: Targets, shares: Array, edges: Array | None) -> Targets:
    """m blocks, from their m·p `nodes`, listed block by block, and their `shares` (m, p).

    A block's centre and drift are the weighted means of its nodes'. The nugget averages out.
    `edges` are those of `coarse_cell_edges`.
    """
    points = nodes.points.reshape(*shares.shape, nodes.points.shape[1])
    columns = nodes.columns.reshape(*shares.shape, nodes.columns.shape[1])
    return Targets(
        points=np.einsum("ij,ijk->ik", shares, points),
        columns=np.einsum("ij,ijk->ik", shares, columns),
        collocated=np.full(len(shares), -1),
        nodes=points,
        shares=shares,
        block_variance=_block_variances(system, points, shares, edges),
        cell_edges=edges,
    )


def _block_variances(system: System, points: Array, shares: Array, edges: Array | None) -> Array:
    """Σᵢ Σⱼ sᵢ sⱼ C(xᵢ − xⱼ) for blocks with nodes x (m, p, axes) and shares s (m, p).

    A run of blocks with one shape, such as the cells of a raster, is computed once.
    """
    kernel, node_count = system.kernel, shares.shape[1]
    # Lags are rounded far below the samples' tolerance, so that equal shapes compare equal.
    quantum = system.samples.layout.tolerance / 16
    lags = np.rint((points - points[:, :1]) / quantum) * quantum
    is_new_shape = np.ones(len(points), bool)
    is_new_shape[1:] = (lags[1:] != lags[:-1]).any(axis=(1, 2))
    is_new_shape[1:] |= (shares[1:] != shares[:-1]).any(axis=1)
    if edges is not None:
        is_new_shape[1:] |= (np.abs(edges[1:] - edges[:-1]) > quantum).any(axis=(1, 2))
    lags, shares = lags[is_new_shape], shares[is_new_shape]
    variances = np.empty(len(lags))
    for rows in chunks(len(lags), max(1, _NODE_PAIRS_AT_A_TIME // node_count**2)):
        isotropic = kernel.stretched(lags[rows].reshape(-1, lags.shape[2]))
        by_axis = [part.T.reshape(-1, *shares[rows].shape) for part in isotropic]
        node_to_block = np.einsum("ijk,ik->ij", kernel.among(by_axis), shares[rows])
        variances[rows] = np.einsum("ij,ij->i", node_to_block, shares[rows])
    if edges is not None:
        shape_edges = edges[is_new_shape]
        covariance = partial(system.covariances_at_lags, kernel, 0)
        name = (0, *map(tuple, kernel.terms))
        for row in np.flatnonzero(shape_edges.any(axis=(1, 2))):
            variances[row] += system.cell_averages.within(
                covariance, name, lags[row], shares[row], shape_edges[row]
            )
    shape_of_block = np.cumsum(is_new_shape) - 1
    return variances[shape_of_block]


def model_correlation(system: System, blocks: Targets) -> Array:
    """The mean correlation (m,) within each block, nugget aside; 1 for a model without a sill."""
    if not (system.kernel.bounded and system.kernel.sill):
        return np.ones(len(blocks))
    return (system.variance_of(blocks) / system.kernel.sill).clip(0, 1)


class FinerNodes(NamedTuple):
    """The k·q `nodes` of the k blocks at `rows`, with their `shares` (k, q)."""

    rows: Rows
    nodes: Targets
    shares: Array
    # (k, q): the block's original node in whose cell each lies.
    cells: Rows


def finer_nodes(
    system: System, nodes: Targets, blocks: Targets, alone: bool = False
) -> Iterator[FinerNodes]:
    """The nodes at which to krige `blocks` point by point: more of them where cells are coarse.

    It gives a few blocks at a time, or one if `alone`. No node counts as lying on a sample.
    """
    if not len(blocks):
        return
    shares = np.asarray(blocks.shares)
    node_counts = (shares > 0).sum(axis=1)
    edges: Array = np.zeros((len(blocks), 0, nodes.points.shape[1]))
    parts: Rows = np.ones((len(blocks), 0), int)
    if blocks.cell_edges is not None:
        edges = blocks.cell_edges
        parts = _parts_of_cells(system, edges, node_counts)
    kinds, kind_of_block = np.unique(
        np.column_stack([node_counts, parts]), axis=0, return_inverse=True
    )
    for kind, (node_count, *counts) in enumerate(kinds):
        alike = np.flatnonzero(kind_of_block.ravel() == kind)
        offsets = block_offsets((1.0,) * len(counts), tuple(counts)) if counts else np.zeros((1, 0))
        at_a_time = 1 if alone else max(1, _NODES_AT_A_TIME // (node_count * len(offsets)))
        for span in chunks(len(alike), at_a_time):
            rows = alike[span]
            block, node = np.nonzero(shares[rows])
            picked = np.repeat(rows[block] * shares.shape[1] + node, len(offsets))
            fine = replace(nodes.take(picked), collocated=np.full(len(picked), -1))
            if len(offsets) > 1:
                moves = np.einsum("qd,kda->kqa", offsets, edges[rows])[block]
                fine = _moved(system, fine, moves.reshape(len(picked), -1))
            by_block = picked.reshape(len(rows), -1)
            yield FinerNodes(
                rows, fine, shares.ravel()[by_block] / len(offsets), by_block % shares.shape[1]
            )


def _parts_of_cells(system: System, edges: Array, node_counts: Rows) -> Rows:
    """Into how many parts (m, d) to cut the cells of each block, along each of their sides."""
    wanted = (np.linalg.norm(edges, axis=2) / system.cell_averages.coarse_sides).clip(1)
    allowed = np.minimum(_MOST_PARTS_PER_CELL, _MOST_NODES_PER_BLOCK / node_counts).clip(1)
    excess = (wanted.prod(axis=1) / allowed).clip(1) ** (1 / (wanted > 1).sum(axis=1).clip(1))
    return np.rint(wanted / excess[:, None]).clip(1).astype(np.intp)


def _moved(system: System, nodes: Targets, moves: Array) -> Targets:
    """The `nodes` moved by `moves` (m, axes). The trend follows them, and the drift stays."""
    points = nodes.points + moves
    drift = np.tile(system.samples.drift.mean(axis=0), (len(nodes), 1))
    change = system.design.columns(points, drift) - system.design.columns(nodes.points, drift)
    return replace(nodes, points=points, columns=nodes.columns + change)


def nodes_of(nodes: Targets, blocks: Targets, rows: Rows) -> Targets:
    """Those of the `nodes` of all `blocks` that belong to the blocks at `rows`."""
    count = np.asarray(blocks.shares).shape[1]
    return nodes.take((rows[:, None] * count + np.arange(count)).ravel())


def is_wider_than_search(system: System, blocks: Targets, neighbours: int) -> Flags:
    """Which blocks (m,) reach the edge of the nearest `neighbours` samples to their centre."""
    if neighbours >= len(system.values):
        return np.zeros(len(blocks), bool)
    radius = np.linalg.norm(np.asarray(blocks.nodes) - blocks.points[:, None], axis=2).max(axis=1)
    to_last, _ = system.samples.layout.tree.query(blocks.points, neighbours + 1)
    return radius > _WIDE_SHARE * to_last[:, -1]


def krige_areas_by_node(
    solver: LocalSolver, nodes: Targets, blocks: Targets, feedback: Feedback
) -> Solution:
    """Kriges areas that may be wider than a neighbourhood, as the mean of their nodes' estimates.

    Each node uses its own neighbours. An area gets no estimate if one of its nodes gets none.
    """
    result = Solution.empty(len(blocks))
    for row, area_nodes, (shares,), _ in finer_nodes(solver.system, nodes, blocks, alone=True):
        area = solver.solve_area(area_nodes, shares, feedback)
        if np.isfinite(area.estimate):
            result.estimate[row] = area.estimate
            result.variance[row], result.lagrange[row] = _estimation_error(
                solver, blocks.take(row), area, feedback
            )
    return result


def _estimation_error(
    solver: LocalSolver, block: Targets, area: AreaWeights, feedback: Feedback
) -> tuple[float, float]:
    """The variance of one area's error, and the error's covariance with the estimate.

    For any weights λ they are σ² − 2 λᵀk + λᵀK λ and λᵀk − λᵀK λ, plus the global slopes' part.
    """
    system = solver.system
    rows = np.flatnonzero(np.abs(area.weights) > _NEGLIGIBLE_WEIGHT)
    weights = area.weights[rows]
    with_area = weights @ system.covariances_to(block, system.kernel, rows[:, None])[:, 0]
    estimate_variance = weights**2 @ system.noise[rows]
    for part in chunks(len(rows), _SAMPLES_AT_A_TIME):
        advance(feedback)
        covariances = system.covariances_between(rows[part], rows)
        estimate_variance += np.einsum("i,ij,j", weights[part], covariances, weights)
    variance = system.variance_of(block)[0] - 2 * with_area + estimate_variance
    if system.score_deviations is not None:
        variance += ((weights @ system.score_deviations[rows]) ** 2).sum()
    # Fᵀλ falls short of f by the drift that the weights leave to the global slopes.
    wanted, reproduced = block.columns[0], weights @ system.columns[rows]
    shortfall = (wanted - reproduced)[1:]
    with_coefficients = shortfall @ solver.slope_cross_covariance
    # The local constants and the global slopes err together, as for a point.
    shared_error = 0.0
    if system.kernel.bounded:
        shared_error = with_coefficients @ (reproduced - area.simple_terms)
    variance += with_coefficients[1:] @ shortfall + 2 * shared_error
    with_mean = with_coefficients @ system.design.free_part(wanted)
    lagrange = with_area - estimate_variance - with_mean - shared_error
    return float(variance), float(lagrange)
