"""The one protocol behind every map: a predictor turns a tile of targets into named bands."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import Protocol

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..geometry.grid import Grid, Tile
from ..geometry.support import Places


class Band(Enum):
    """What a predictor can give for m cells: an array (m,), or (rows, m) where a comment says."""

    ESTIMATE = auto()
    VARIANCE = auto()
    STANDARD_DEVIATION = auto()
    EXCEEDANCE = auto()
    QUANTILES = auto()  # a row for each quantile
    EXTRAPOLATION = auto()  # 1 where a value lies outside the range that the samples cover
    BORROWED = auto()  # 1 where the global drift coefficients stood in for the local ones
    COMPONENTS = auto()  # a row for the mean, and one for each term of the model
    COEFFICIENTS = auto()  # a row for each term of the mean
    STANDARD_ERRORS = auto()  # a row for each term of the mean
    PROBABILITIES = auto()  # a row for each threshold or class
    CLASS = auto()
    CORRECTION = auto()  # how far an estimate was moved to make it valid
    REALIZATIONS = auto()  # a row for each
    PROBES = auto()  # a few cells of some realizations, for a report: see `Probes`


Bands = Mapping[Band, Array]


@dataclass(frozen=True)
class TargetTile:
    """The m cells in `window` of `grid`, row by row, at the level or time of that number.

    `centres` (m, d) are in the samples' coordinates, and NaN where a cell is masked. `drift`
    (m, q) is NaN where a drift raster has no value. For block kriging, `blocks` has each cell's
    nodes, and `drift` is the mean over them.
    """

    grid: Grid
    window: Tile
    centres: Array
    drift: Array
    blocks: Places | None = None
    level: int = 0

    @property
    def places(self) -> Places:
        """What is to be estimated: the blocks if there are any, and else the centres."""
        return Places(self.centres, self.drift) if self.blocks is None else self.blocks


class Predictor(Protocol):
    """Anything that makes a map."""

    @property
    def uses_threads(self) -> bool:
        """Whether several tiles may run at once, and gain by it."""

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """The bands of these cells. The first band is NaN at those that have no result."""


# Sees each tile with its bands, in order and in one thread, to sum something over the map.
Observer = Callable[[TargetTile, Bands], None]


@dataclass(frozen=True)
class StoredBands:
    """A predictor for maps that must be computed whole. Each of `bands` is (rows, columns)."""

    bands: Bands
    uses_threads = False

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """The part of each band that lies in the tile."""
        return {band: values[tile.window].ravel() for band, values in self.bands.items()}
