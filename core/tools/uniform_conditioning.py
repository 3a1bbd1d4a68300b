"""Uniform conditioning: the share of blocks above a threshold, in a cell whose mean is known."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.lazy_scipy import special
from ..base.messages import Message, TypedDistance, VariokrigeError
from ..kriging.tiles import Band, Bands, TargetTile
from .change_of_support import SCORES, BlockSupport, block_variance


def cell_coefficient(
    blocks: BlockSupport, sides: tuple[float, ...], cell_values: Iterable[Array] | None
) -> float:
    """The support coefficient of cells with these `sides`.

    Their variance is that of `cell_values`, which come a tile at a time, or with None the model's.
    """
    if not min(sides) >= blocks.size * 0.999:
        raise VariokrigeError(
            "The cells are {width} by {height}, and blocks of {size} do not fit in them. Give a "
            "smaller block size or a coarser raster.",
            width=TypedDistance(sides[0]),
            height=TypedDistance(sides[1]),
            size=TypedDistance(blocks.size),
        )
    anamorphosis = blocks.anamorphosis
    if cell_values is None:
        variance = block_variance(anamorphosis, blocks.model, sides)
        return anamorphosis.coefficient(min(variance, blocks.variance))
    count, total, squares = 0, 0.0, 0.0
    for values in cell_values:
        offsets = values[np.isfinite(values)] - anamorphosis.mean
        count += len(offsets)
        total += offsets.sum()
        squares += (offsets**2).sum()
    variance = squares / max(count, 1) - (total / max(count, 1)) ** 2
    if not 0 < variance < blocks.variance:
        raise VariokrigeError(
            "The cells' variance of {cells} must lie between 0 and the blocks' {blocks}. Take "
            "it from the model instead.",
            cells=variance,
            blocks=blocks.variance,
        )
    return anamorphosis.coefficient(variance)


class UniformConditioning:
    """Gives 1 − G((y_c − ρ·Y(V)) / √(1 − ρ²)) for each threshold (Rivoirard, 1994).

    G is the normal distribution function, y_c the threshold's score under the blocks'
    anamorphosis, and Y(V) the cell's under that of cells. ρ is the cells' `coefficient` over the
    blocks'. `read_cells` gives the means (m,) of the cells in a window of the grid.
    """

    uses_threads = False

    def __init__(self, blocks: BlockSupport, coefficient: float, thresholds: Array) -> None:
        self._coefficient = coefficient
        self.correlation = coefficient / blocks.coefficient
        self._cell_values = blocks.anamorphosis.values(coefficient)
        block_values = blocks.anamorphosis.values(blocks.coefficient)
        self._threshold_scores = _scores_of(thresholds, block_values, np.inf)
        self._lowest, self._highest = float(self._cell_values[0]), float(self._cell_values[-1])
        self._known = self._outside = 0

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """The proportions (thresholds, m), for cells whose means are the tile's one drift."""
        means = tile.drift[:, 0]
        scores = _scores_of(means, self._cell_values, SCORES[-1])
        deviation = max(1 - self.correlation**2, 1e-12) ** 0.5
        margin = self.correlation * scores - self._threshold_scores[:, None]
        return {Band.PROBABILITIES: special.ndtr(margin / deviation)}

    def add_tile(self, tile: TargetTile, bands: Bands) -> None:
        """An `Observer`, which counts the means beyond the anamorphosis."""
        self._known += int(np.isfinite(tile.drift).sum())
        self._outside += int(((tile.drift < self._lowest) | (tile.drift > self._highest)).sum())

    def tell_of_cells_outside(self, feedback: Feedback) -> None:
        """Counts the cells so far whose means no support could have, and fails if that is all."""
        if self._outside == self._known:
            raise VariokrigeError(
                "No cell has a value from {low} to {high}, as the samples allow. Check that the "
                "raster holds the same variable in the same unit.",
                low=self._lowest,
                high=self._highest,
            )
        counted = Message(
            "{count} of {total} cells {count:lies|lie} outside the anamorphosis's range of {low} "
            "to {high}, and {count:is|are} taken to lie at its end.",
            count=self._outside,
            total=self._known,
            low=self._lowest,
            high=self._highest,
        )
        (feedback.warn if self._outside else feedback.info)(counted)

    def summary(self) -> Message:
        """How closely a block follows its cell, in a sentence."""
        return Message(
            "A cell's coefficient is {s}, so its correlation with a block in it is {rho}.",
            s=self._coefficient,
            rho=self.correlation,
        )


def _scores_of(values: Array, anamorphosis: Array, beyond: float) -> Array:
    """The inverse of an anamorphosis tabulated at `SCORES`; ±`beyond` past its ends."""
    scores = np.interp(values, anamorphosis, SCORES, left=-beyond)
    return np.where(values >= anamorphosis[-1], beyond, scores)
