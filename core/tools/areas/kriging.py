"""The weights of area-to-point kriging, from polygons or from the cells of a coarse raster.

See "Area-to-point kriging" in docs/methods.md.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...base.arrays import Array, Flags, Rows, chunks, first_occurrences, rows_by_label
from ...base.cluster import spread
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import sparse, spatial
from ...base.messages import VariokrigeError
from ...covariance.model import VariogramModel
from ...geometry.grid import Grid
from ...geometry.points import KDTree, split_by_place
from .system import Areas, AreaSystem, Inverse, Lattice

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

    # The rows (b,) of some places, the areas' weights (b, n) there, and the kriging variance (b,).
    Batch = tuple[Rows, csr_matrix, Array]

# Up to this number of polygons every cell uses all of them, and past that the nearest.
_ALL_POLYGONS = 40
_NEAREST_POLYGONS = 24
# Likewise for point samples. The nearest come on top of those in the cell's own polygon.
_ALL_POINTS = 500
_NEAREST_POINTS = 150
_MOST_POINTS_PER_POLYGON = 2000
_CELLS_AT_A_TIME = 8192
_CELLS_IN_A_STRIP = 65_536
# A polygon is withheld from a compact group of at most this size.
_GROUP_SIZE = 64
# Counts borrow from farther away, so their groups are widened by this number of the nearest.
_GROUP_OF_COUNTS = 128
# On a lattice, each cell uses a window that reaches this number of coarse cells to each side.
_WINDOW_REACH = 2
_MOST_NODES_A_SIDE = 10  # of a coarse cell
# In degrees, coarse cells share their weights while their shapes differ by less than this share.
_ALIKE_SHAPES = 0.1
_ON_AN_EDGE = 1e-7  # cells; such a place belongs to the cell after it, whatever the rounding


def weights_of(areas: Areas, model: VariogramModel) -> PolygonWeights | LatticeWeights:
    """The kriging of points from the `areas`, under a `model` of points."""
    if areas.lattice:
        return LatticeWeights(areas, areas.lattice, model)
    return PolygonWeights(areas, model)


def weights_at(
    weights: PolygonWeights | LatticeWeights, places: Array, feedback: Feedback
) -> Iterator[Batch]:
    """As `weights.at`. A cluster gets the `places` (m, 2) in strips."""
    if not feedback.cluster:
        yield from weights.at(places, feedback)
        return
    strips = chunks(len(places), _CELLS_IN_A_STRIP)
    work = spread(
        lambda part, own: list(weights.at(part, own)), (places[s] for s in strips), feedback, False
    )
    for strip, (_, batches) in zip(strips, work):
        yield from ((strip.start + rows, own, variance) for rows, own, variance in batches)
        advance(feedback, strip.stop / len(places))


class PolygonWeights:
    """Each place has its own weights, for the polygons and point samples near it."""

    def __init__(self, areas: Areas, model: VariogramModel) -> None:
        self.areas, self._model = areas, model
        self._polygon_count = int((~areas.is_point).sum())
        self._points = areas.samples.layout.points[areas.is_point]
        self._uses_all_polygons = self._polygon_count <= _ALL_POLYGONS
        most_points = _ALL_POINTS if self._uses_all_polygons else _NEAREST_POINTS
        self._uses_all_points = len(self._points) <= most_points
        most = int(np.bincount(areas.polygons_of_points).max(initial=0))
        if most > _MOST_POINTS_PER_POLYGON:
            raise VariokrigeError(
                "One polygon has {count} point samples in or near it, and at most {limit} can be "
                "used. Thin the points, or use Kriging with the points alone.",
                count=most,
                limit=_MOST_POINTS_PER_POLYGON,
            )

    def tell_of_search(self, feedback: Feedback) -> None:
        """Logs which polygons and points each cell uses, unless it uses all."""
        if not self._uses_all_polygons:
            feedback.note("Each cell uses the nearest {count} polygons.", count=_NEAREST_POLYGONS)
        if not self._uses_all_points:
            feedback.note(
                "Each cell uses the point samples in its polygon, and the {count} nearest.",
                count=_NEAREST_POINTS,
            )

    def precision(self, feedback: Feedback) -> csr_matrix:
        """P (n, n), in which each row comes from the system of a group round its area."""
        layout, count, parts = self.areas.samples.layout, len(self.areas.nodes), []
        added = min(_GROUP_OF_COUNTS, count) if self.areas.samples.error_variance.any() else 1
        for rows in split_by_place(layout.points, layout.order, _GROUP_SIZE):
            advance(feedback)
            near = layout.tree.query(layout.points[rows].mean(axis=0), [*range(1, added + 1)])[1]
            group = first_occurrences(np.r_[rows, near])
            inverse = Inverse(AreaSystem(self.areas.take(group), self._model).covariances)
            parts.append((rows, _spread(inverse.precision[: len(rows)], group, count)))
        return _in_order(parts)

    def at(self, places: Array, feedback: Feedback) -> Iterator[Batch]:
        """The weights at the finite `places` (m, 2), a few at a time."""
        done = 0
        for cells, neighbours in self._neighbourhoods(places) if len(places) else ():
            system = AreaSystem(self.areas.take(neighbours), self._model)
            inverse = Inverse(system.covariances)
            for span in chunks(len(cells), _CELLS_AT_A_TIME):
                weights, variance = inverse.weights(*system.to_targets(places[cells[span]]))
                yield cells[span], _spread(weights, neighbours, len(self.areas.nodes)), variance
                done += len(variance)
                advance(feedback, done / len(places))

    def _neighbourhoods(self, places: Array) -> Iterator[tuple[Rows, Rows]]:
        """Rows of the `places` (m, 2) that share a system, with the rows of its areas.

        All cells that are nearest to one polygon share theirs, so their mean gives back its value.
        """
        areas = self.areas
        if self._uses_all_polygons and self._uses_all_points:
            yield np.arange(len(places)), np.arange(len(areas.nodes))
            return
        nearest = areas.nearest_polygons(areas.samples.layout.frame.embed(places))
        point_tree = None if self._uses_all_points else spatial.cKDTree(self._points)
        for cells in rows_by_label(nearest):
            polygon = nearest[cells[0]]
            nodes = areas.samples.layout.frame.embed(areas.nodes[polygon])
            points = self._polygon_count + self._points_near(polygon, nodes, point_tree)
            yield cells, np.r_[self._polygons_near(polygon, nodes), points]

    def _polygons_near(self, polygon: int, nodes: Array) -> Rows:
        """By their closest nodes, so that a large polygon counts as near all along its edge."""
        if self._uses_all_polygons:
            return np.arange(self._polygon_count)
        tree = self.areas.polygon_nodes
        depth = min(len(tree.data), len(tree.data) // self._polygon_count * _NEAREST_POLYGONS + 1)
        rows = _by_nearness(tree, nodes[:: math.ceil(len(nodes) / 12)], depth)
        return first_occurrences(np.r_[polygon, self.areas.area_of_node[rows]])[:_NEAREST_POLYGONS]

    def _points_near(self, polygon: int, nodes: Array, tree: KDTree | None) -> Rows:
        if tree is None:
            return np.arange(len(self._points))
        inside = np.flatnonzero(self.areas.polygons_of_points == polygon)
        count = min(len(inside) + _NEAREST_POINTS, len(self._points))
        return first_occurrences(np.r_[inside, _by_nearness(tree, nodes, count)])[:count]


class LatticeWeights:
    """Coarse cells whose windows have the same gaps share one table of weights.

    The table holds those at a fine lattice of places within the window's middle cell.
    """

    def __init__(self, areas: Areas, lattice: Lattice, model: VariogramModel) -> None:
        self.areas, self._model, self._lattice = areas, model, lattice
        grid, side = lattice.grid, 2 * _WINDOW_REACH + 1
        self._nodes_a_side = min(lattice.fineness, _MOST_NODES_A_SIDE)
        area_in = np.full(grid.cells, -1, np.int32)
        area_in[lattice.cells] = np.arange(len(lattice.cells))
        padded = np.pad(area_in.reshape(grid.rows, -1), _WINDOW_REACH, constant_values=-1)
        # (coarse cells, side²): the areas in the window round each, with −1 for a gap.
        self._windows = sliding_window_view(padded, (side, side)).reshape(grid.cells, -1)
        latitudes = np.radians(grid.centres(grid.whole)[:, 1]) * areas.samples.geographic
        widths = np.cos(latitudes).clip(_ALIKE_SHAPES)
        self._shapes = np.rint(np.log(widths) / _ALIKE_SHAPES).astype(np.int64)
        self._kinds = (self._windows >= 0) @ 2 ** np.arange(side**2) + self._shapes * 2 ** (side**2)
        self._systems: dict[int, tuple[Array, Array, Array]] = {}

    def tell_of_search(self, feedback: Feedback) -> None:
        """Logs which coarse cells each cell uses."""
        side = 2 * _WINDOW_REACH + 1
        feedback.note("Each cell uses {side} × {side} coarse cells.", side=side)

    def precision(self, feedback: Feedback) -> csr_matrix:
        """P (n, n), in which each row comes from the window round its cell."""
        cells, parts = self._lattice.cells, []
        for rows in rows_by_label(self._kinds[cells]):
            advance(feedback)
            is_there, inverse = self._inverse(cells[rows[0]])
            middle = inverse.precision[[is_there[: len(is_there) // 2].sum()] * len(rows)]
            parts.append(
                (rows, _spread(middle, self._windows[cells[rows]][:, is_there], len(cells)))
            )
        return _in_order(parts)

    def at(self, places: Array, feedback: Feedback) -> Iterator[Batch]:
        """The weights at the `places` (m, 2) on the grid, but for those whose window is empty."""
        grid, steps, done = self._lattice.grid, 2 * self._nodes_a_side, 0
        cells = cells_at(grid, places)
        for alike in rows_by_label(self._kinds[cells]):
            if (self._windows[cells[alike[0]]] < 0).all():
                continue
            is_there, inverse = self._inverse(cells[alike[0]])
            _, covariances, variances = self._system(cells[alike[0]])
            table = np.column_stack(inverse.weights(covariances[:, is_there], variances))
            for rows in (alike[span] for span in chunks(len(alike), _CELLS_AT_A_TIME)):
                within = (
                    np.array(grid.positions(places[rows])) - divmod(cells[rows], grid.columns)[::-1]
                )
                found = _bilinear(within * steps, steps) @ table
                neighbours = self._windows[cells[rows]][:, is_there]
                yield rows, _spread(found[:, :-1], neighbours, len(self.areas.nodes)), found[:, -1]
                done += len(rows)
                advance(feedback, done / len(places))

    def _inverse(self, cell: int) -> tuple[Flags, Inverse]:
        """Which of the window round a coarse `cell` are no gaps, and the inverse for those."""
        is_there = self._windows[cell] >= 0
        return is_there, Inverse(self._system(cell)[0][is_there][:, is_there])

    def _system(self, cell: int) -> tuple[Array, Array, Array]:
        """K of a whole window of that `cell`'s shape, and k and σ² at the places of the table."""
        if (shape := int(self._shapes[cell])) not in self._systems:
            grid, window = self._lattice.grid, self._windows[cell]
            (row, column), reach = (
                divmod(cell, grid.columns),
                np.arange(-_WINDOW_REACH, _WINDOW_REACH + 1),
            )
            columns, rows = np.meshgrid(column + reach, row + reach)
            nodes = nodes_of_cells(grid, columns, rows, self._nodes_a_side)
            # The samples only give the frame, so any that are near will do.
            samples = self.areas.samples.subset(np.resize(window[window >= 0], len(window)))
            system = AreaSystem(Areas.evenly(samples, nodes), self._model)
            steps = np.linspace(0, 1, 2 * self._nodes_a_side + 1)
            targets = system.to_targets(grid.places(column + steps, row + steps[:, None]))
            self._systems[shape] = system.covariances, *targets
        return self._systems[shape]


def cells_at(grid: Grid, places: Array) -> Rows:
    """The number (m,) of the cell at each of `places` (m, 2), row by row; −1 for none."""
    column, row = (np.floor(position + _ON_AN_EDGE) for position in grid.positions(places))
    is_inside = (column >= 0) & (column < grid.columns) & (row >= 0) & (row < grid.rows)
    return np.asarray(np.where(is_inside, row * grid.columns + column, -1), np.intp)


def nodes_of_cells(grid: Grid, columns: Rows, rows: Rows, side: int) -> Array:
    """`side`² even nodes (n, side², 2) in each of the n cells at those `columns` and `rows`."""
    across, down = (np.indices((side, side)).reshape(2, -1) + 0.5) / side
    places = grid.places(columns.reshape(-1, 1) + across, rows.reshape(-1, 1) + down)
    return places.reshape(columns.size, side**2, 2)


def _bilinear(positions: Array, steps: int) -> csr_matrix:
    """The matrix that interpolates a table of (`steps` + 1)² rows at `positions` (2, m) in it."""
    column, row = corner = positions.astype(np.intp).clip(0, steps - 1)
    across, down = (np.array([1 - share, share]) for share in positions - corner)
    corners = (row * (steps + 1) + column)[:, None] + [0, 1, steps + 1, steps + 2]
    return _spread((down[:, None] * across).reshape(4, -1).T, corners, (steps + 1) ** 2)


def _spread(numbers: Array, columns: Rows, count: int) -> csr_matrix:
    """The `numbers` (b, k) as a sparse matrix (b, count), in the `columns` (k,) or (b, k)."""
    starts = np.arange(len(numbers) + 1) * numbers.shape[1]
    entries = numbers.ravel(), np.broadcast_to(columns, numbers.shape).ravel(), starts
    return sparse.csr_matrix(entries, (len(numbers), count))


def _in_order(parts: list[tuple[Rows, csr_matrix]]) -> csr_matrix:
    """One matrix, from `parts` for some of its rows each."""
    rows, blocks = zip(*parts)
    return sparse.vstack(blocks, "csr")[np.argsort(np.concatenate(rows))]


def _by_nearness(tree: KDTree, nodes: Array, depth: int) -> Rows:
    """The `depth` nearest in the `tree` to each of the `nodes`, all sorted by their distance."""
    distances, rows = tree.query(nodes, depth)
    return np.asarray(rows.ravel()[np.argsort(distances.ravel(), kind="stable")])
