"""Further coordinates in which straight distances are about as long as the paths round barriers.

Path lengths themselves can make a covariance invalid. Distances in any number of coordinates
cannot, so long as the family is valid in that many dimensions. The paths are measured between
landmarks, whose further coordinates are then interpolated over the open ground.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...base.arrays import Array, Rows, chunks
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import blas, csgraph, distance, linalg, optimize, sparse
from .mesh import Mesh, Surface, factorised
from .triangulation import Focus

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

MOST_LANDMARKS = 1000
# The spacing of landmarks, as shares of the survey's diagonal.
_CLOSEST = 1 / 100
_WIDEST = 1 / 16
# Their spacing grows by this share of the distance from a barrier.
_GRADING = 0.5
# A path along the mesh's edges zigzags. Between near landmarks it is taken as the straight line
# if it is at most this multiple of their distance.
_ZIGZAG_FACTOR = 1.5
_NEAR_LANDMARKS = 20
# A chain of such lines can exceed the straight line that it stands for by this factor.
_CHAIN_FACTOR = 1.04
# No barrier is in the way unless some path exceeds the straight line by this factor.
_LEAST_DETOUR = 1.25
MOST_AXES = 8
# The weight on keeping the coordinates level, which also does away with needless ones.
_LEVELLING = 0.03
# Pairs with a barrier between them are few, and so get up to this extra weight.
_BARRIER_PAIR_WEIGHT = 5.0
_STEPS = 60
# An axis is dropped unless somewhere it makes up this share of a path.
_LEAST_SHARE = 0.2
# The landmarks' values are smoothed over the ground, and then what they lost is added back.
_SMOOTHING = 0.5  # as a share of their spacing
_CORRECTIONS = 2


@dataclass(frozen=True)
class Landmarks:
    """l landmarks at some `nodes` (l,) of a surface. Each stands for the ground nearest to it.

    `owner` (n,) has the landmark of each node, and `areas` (l,) that ground's area. `straight` and
    `paths` (l, l) are the distances without and with the barriers; infinite where no path leads.
    """

    nodes: Rows
    owner: Rows
    areas: Array
    straight: Array
    paths: Array

    @property
    def resolution(self) -> Array:
        """The mean width (l, l) of each two landmarks' grounds."""
        spacing = np.sqrt(self.areas)
        return np.asarray((spacing + spacing[:, None]) / 2)

    def lengthened(self) -> Rows:
        """The pairs (p, 2) whose path is clearly longer than the straight line."""
        is_long = self.paths > _LEAST_DETOUR * self.straight + self.resolution / 2
        return np.argwhere(is_long & np.isfinite(self.paths))


def place_landmarks(mesh: Mesh, surface: Surface, focus: Focus, feedback: Feedback) -> Landmarks:
    """About `MOST_LANDMARKS` at most, closest beside the barriers and among the samples."""
    nodes, count = _spread(mesh, surface, focus), len(surface.places)
    advance(feedback)
    first, second, lengths = surface.edges()
    reach, _, source = csgraph.dijkstra(
        _graph(first, second, lengths, count),
        directed=False,
        indices=nodes,
        return_predecessors=True,
        min_only=True,
    )
    owner = np.searchsorted(nodes, source)
    # Two landmarks are joined by the shortest path over the border between their grounds.
    by_edges = _all_paths(
        _graph(owner[first], owner[second], reach[first] + lengths + reach[second], len(nodes)),
        feedback,
    )
    straight = distance.cdist(surface.places[nodes], surface.places[nodes])
    is_link = np.zeros(by_edges.shape, bool)
    is_link[owner[first], owner[second]] = True
    np.put_along_axis(is_link, np.argsort(by_edges, axis=1)[:, : _NEAR_LANDMARKS + 1], True, 1)
    first, second = np.nonzero(is_link & np.isfinite(by_edges))
    lengths = np.maximum(straight, by_edges - (_ZIGZAG_FACTOR - 1) * straight)[first, second]
    paths = _all_paths(_graph(first, second, lengths, len(nodes)), feedback)
    areas = np.bincount(owner, surface.areas).astype(float)
    return Landmarks(nodes, owner, areas, straight, np.maximum(straight, paths / _CHAIN_FACTOR))


def _spread(mesh: Mesh, surface: Surface, focus: Focus) -> Rows:
    """Sorted nodes: the most central one in each square, where squares grow away from barriers."""
    places, closest = surface.places, _CLOSEST
    unit = focus.diagonal * focus.coarsening(places)
    graded = np.minimum(_GRADING * mesh.nearest_shore(places).gap, _WIDEST * unit)
    while True:
        smallest = closest * focus.diagonal
        doublings = np.floor(np.log2(np.maximum(graded, closest * unit) / smallest) + 1e-9)
        squares, within = np.divmod(places / (smallest * 2**doublings)[:, None], 1)
        keys = np.vstack([surface.part, doublings, *squares.T])
        order = np.lexsort((((within - 0.5) ** 2).sum(axis=1), *keys))
        nodes = order[np.r_[True, np.diff(keys[:, order]).any(axis=0)]]
        if len(nodes) <= MOST_LANDMARKS or closest > 1:
            return np.sort(nodes)
        closest *= max(1.1, (len(nodes) / MOST_LANDMARKS) ** 0.5)


def _graph(first: Rows, second: Rows, lengths: Array, count: int) -> csr_matrix:
    """The shortest of any links between each two of `count` items."""
    links = np.flatnonzero(first != second)
    links = links[np.argsort(lengths[links], kind="stable")]
    links = links[np.unique(first[links] * count + second[links], return_index=True)[1]]
    ends = first[links].astype(np.int32), second[links].astype(np.int32)
    # A length of 0 would be taken for no link.
    return sparse.csr_matrix((lengths[links].clip(1e-300), ends), (count, count))


def _all_paths(graph: csr_matrix, feedback: Feedback) -> Array:
    count = graph.shape[0]
    result = np.empty((count, count))
    for span in chunks(count, 200):
        advance(feedback)
        result[span] = csgraph.dijkstra(graph, directed=False, indices=np.arange(count)[span])
    return result


def unfold(landmarks: Landmarks, importance: Array, feedback: Feedback) -> Array:
    """The further coordinates e (l, k) of the landmarks.

    With straight distances d and paths D, they minimise the stress Σ w (√(d² + |Δe|²) − D)².
    The weights make every scale count alike, and each landmark by its `importance` (l,). They
    favour the pairs that are near but for a barrier, since values would leak between those.
    """
    straight, is_joined = landmarks.straight, np.isfinite(landmarks.paths)
    paths = np.where(is_joined, landmarks.paths, straight)
    resolved = landmarks.resolution
    mass, lengths = importance * landmarks.areas, np.maximum(paths, resolved)
    weights = is_joined * np.outer(mass, mass) / lengths**4
    weights *= lengths / np.maximum(straight, resolved)
    weights *= 1 + _BARRIER_PAIR_WEIGHT * (1 - straight / paths.clip(1e-300))
    np.fill_diagonal(weights, 0)
    start = _classical_scaling(paths**2 - straight**2, weights.sum(axis=1))
    coordinates = _least_stress(start, straight, paths, weights, feedback)
    return _needed_axes(coordinates, np.where(is_joined, lengths, np.inf), mass)


def _classical_scaling(squares: Array, mass: Array) -> Array:
    """Coordinates (l, k) whose squared distances come nearest to `squares` (Torgerson, 1952)."""
    shares = (mass + 1e-3 * mass.mean()) / (1.001 * mass.sum())
    means = (squares * shares).sum(axis=1)
    products = (means + means[:, None] - means @ shares - squares) / 2
    root, count = np.sqrt(shares), len(shares)
    wanted = [max(count - MOST_AXES, 0), count - 1]
    sizes, axes = linalg.eigh(root[:, None] * products * root, subset_by_index=wanted)
    return np.asarray(axes * np.sqrt(sizes.clip(0)) / root[:, None])


def _least_stress(
    start: Array, straight: Array, paths: Array, weights: Array, feedback: Feedback
) -> Array:
    """L-BFGS on Lᵀe, where L Lᵀ is the weights' Laplacian. Its steps are then smooth."""
    totals, squares = weights.sum(axis=1), straight**2
    np.fill_diagonal(squares, 1)
    laplacian = np.diag(totals * (1 + 1e-6) + 1e-12 * totals.max()) - weights
    scale = float((weights * (paths - straight) ** 2).sum())
    factor = linalg.cholesky(laplacian / scale, lower=True)
    levelling = _LEVELLING * weights * (straight / paths.clip(1e-300)) ** 4
    pull, levelled = weights * paths, weights + levelling
    fixed = float((weights * (squares + paths**2)).sum())

    def coordinates_of(unknowns: Array) -> Array:
        return np.asarray(
            blas.dtrsm(1.0, factor, unknowns.reshape(start.shape), lower=1, trans_a=1)
        )

    def stress(unknowns: Array) -> tuple[float, Array]:
        advance(feedback)
        e = coordinates_of(unknowns)
        apart = distance.cdist(e, e, "sqeuclidean")
        value = fixed + np.einsum("ij,ij", levelled, apart)
        apart += squares
        lengths = np.sqrt(apart, out=apart)
        value -= 2 * np.einsum("ij,ij", pull, lengths)
        forces = np.subtract(levelled, np.divide(pull, lengths, out=lengths), out=lengths)
        slope = 4 * (forces.sum(axis=1)[:, None] * e - blas.dgemm(1.0, forces.T, e))
        return value / scale, blas.dtrsm(1 / scale, factor, slope, lower=1).ravel()

    first = blas.dgemm(1.0, factor, start, trans_a=1).ravel()
    options = {"maxiter": _STEPS, "ftol": 1e-6}
    return coordinates_of(
        optimize.minimize(stress, first, jac=True, method="L-BFGS-B", options=options).x
    )


def _needed_axes(coordinates: Array, lengths: Array, mass: Array) -> Array:
    """The principal axes, from the largest, without those that hardly change any distance."""
    centred = coordinates - mass @ coordinates / mass.sum()
    turned = centred @ np.linalg.eigh(centred.T @ (mass[:, None] * centred))[1][:, ::-1]
    shares = np.array([(np.abs(axis - axis[:, None]) / lengths).max() for axis in turned.T])
    return np.asarray(turned[:, shares > _LEAST_SHARE])


def spread_over(surface: Surface, landmarks: Landmarks, values: Array) -> Array:
    """Smooth values (n, k) at all nodes that nearly agree with the landmarks' `values` (l, k).

    Each landmark's value diffuses from its own ground, and so never across a barrier.
    """
    if not values.size:
        return np.zeros((len(surface.places), 0))
    owner = landmarks.owner
    holding = (surface.areas / landmarks.areas[owner].clip(1e-300)).clip(1e-9) / _SMOOTHING**2
    solve = factorised(surface.stiffness() + sparse.diags(holding))
    result = np.zeros((len(owner), values.shape[1]))
    for _ in range(_CORRECTIONS + 1):
        lacking = (values - result[landmarks.nodes])[owner]
        result += solve(holding[:, None] * solve(holding[:, None] * lacking))
    return result
