"""Realizations of blocks, as the means of finer cells."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import chunks
from ..base.cluster import Cluster, spread
from ..base.feedback import Feedback, Stage, advance, on_cluster
from ..covariance.model import VariogramModel, mean_variogram, term_variogram
from ..geometry.frame import metres_per_degree
from ..geometry.grid import TILE, Grid, Tile, require_few_enough
from ..kriging.tiles import Band, Bands, Observer, Predictor, TargetTile

FEWEST_NODES_A_SIDE = 4
# Too few nodes overstate the variance of blocks. The excess is a share of that variance.
_WANTED_EXCESS = 0.03  # nodes are added until it is this small
_MOST_ADDED_NODES = 1_000_000  # in the whole map
_TOLERATED_EXCESS = 0.1  # a larger one is warned of
# That variance is taken within a square of this many blocks a side, which needs no sill.
_BLOCKS_A_SIDE = 20


def block_grids(
    grid: Grid,
    size: float,
    ellipsoid: tuple[float, float] | None,
    least_factor: int,
) -> tuple[Grid, Grid, int]:
    """Square blocks of `size` over `grid`, from its corner, with cells about as fine as its own.

    `size` is in the grid's unit, or in metres at the middle latitude of a grid on an `ellipsoid`.
    Gives the grid of the blocks, that of the cells, and how many of those lie along a block's side.
    That is at least `least_factor`.
    """
    unit = np.ones(2)
    if ellipsoid is not None:
        _, south, _, north = grid.bounds
        unit = metres_per_degree(np.array([(south + north) / 2]), ellipsoid)[0]
    cells_across, cells_down = (size / (unit * grid.cell_size)).tolist()
    factor = min(max(round(max(cells_across, cells_down)), least_factor), TILE)
    columns, rows = grid.columns / cells_across, grid.rows / cells_down
    require_few_enough(columns * factor, rows * factor, size)
    steps = np.multiply(grid.geotransform, (1, cells_across, cells_down) * 2)
    blocks = Grid(tuple(steps.tolist()), math.ceil(columns - 1e-6), math.ceil(rows - 1e-6))
    return blocks, blocks.divided(factor), factor


def nodes_a_side(
    model: VariogramModel, size: float, blocks: int, least: int, feedback: Feedback
) -> int:
    """How many nodes along its side, `least` or more, give a block of `size` its true variance.

    A structure whose range is short beside the nodes' spacing does not average out as it should.
    `size` is in the model's unit, and the number of `blocks` in the map limits the work.
    """
    structures = VariogramModel(tuple(model.continuous_terms))
    if not structures.terms:
        return least
    within = mean_variogram(structures, (size, size))
    variance = mean_variogram(structures, (size * _BLOCKS_A_SIDE,) * 2) - within

    def excess(count: int) -> float:
        return within - _mean_variogram_of_nodes(structures, size, count)

    count, most = least, min(TILE, math.isqrt(_MOST_ADDED_NODES // blocks))
    while count < most and excess(count) > _WANTED_EXCESS * variance:
        count = min(math.ceil(1.25 * count), most)
    if excess(count) > _TOLERATED_EXCESS * variance > 0:
        feedback.warning(
            "The model has a range too short for {count} by {count} points in a block, so the "
            "blocks' variance is about {percent}% too large. Give a smaller cell size, or "
            "write that structure as a nugget.",
            count=count,
            percent=round(100 * excess(count) / variance),
        )
    return count


def _mean_variogram_of_nodes(model: VariogramModel, size: float, count: int) -> float:
    """The mean of γ over all pairs of the `count` by `count` nodes in a square of `size`."""
    steps = np.arange(1 - count, count)
    lags_in_steps = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    pairs = (count - np.abs(lags_in_steps)).prod(axis=1)
    gamma = sum(term_variogram(term, lags_in_steps * size / count) for term in model.terms)
    return float(np.average(gamma, weights=pairs))


@dataclass(frozen=True)
class BlockAverages:
    """Averages the `count` realizations of `cells` over blocks of `factor` by `factor` cells.

    A block needs a value in at least half of its cells. `fine_tile` gives the targets in a window
    of the fine grid and at a level. The `observers` see those, which any `cluster` simulates.
    """

    cells: Predictor
    count: int
    factor: int
    fine_tile: Callable[[Tile, int], TargetTile]
    observers: Sequence[Observer]
    cluster: Cluster | None = None
    uses_threads = False

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """`Band.REALIZATIONS` (realizations, blocks), in the data's units."""
        height, width = (side.stop - side.start for side in tile.window)
        means, factor = np.empty((self.count, height, width)), self.factor
        # A few blocks at a time, so that their cells are no more than a tile's.
        parts = list(itertools.product(*(chunks(side, TILE // factor) for side in (height, width))))

        def fine_tile(part: tuple[slice, ...]) -> TargetTile:
            down, across = (
                slice((side.start + own.start) * factor, (side.start + own.stop) * factor)
                for side, own in zip(tile.window, part)
            )
            return self.fine_tile((down, across), tile.level)

        inner, cells = on_cluster(Stage(feedback, 0, 0), self.cluster), self.cells
        simulated = spread(cells.predict_tile, map(fine_tile, parts), inner, cells.uses_threads)
        for done, ((fine, bands), (rows, columns)) in enumerate(zip(simulated, parts), 1):
            advance(feedback, done / len(parts))
            for observe in self.observers:
                observe(fine, bands)
            values = bands[Band.REALIZATIONS].reshape(
                self.count, rows.stop - rows.start, factor, -1, factor
            )
            known = np.isfinite(values[0]).sum(axis=(1, 3))
            totals = np.nan_to_num(values, copy=False).sum(axis=(2, 4))
            means[:, rows, columns] = totals / np.where(2 * known >= factor**2, known, np.nan)
        return {Band.REALIZATIONS: means.reshape(self.count, -1)}
