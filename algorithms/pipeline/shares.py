"""The share of a map over each threshold by Kriging's own model, to set beside another method's."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...core import Feedback, Kriging, Search
from ...core.base.arrays import Array, finite_rows
from ...core.base.feedback import silent
from ...core.geometry.grid import Grid
from ...core.kriging.tiles import TargetTile
from ..parameters.mean import MeanSettings
from ..parameters.model import ModelSettings
from ..parameters.settings import Settings
from .canvas import Canvas, empty_mask_error
from .kriging import fit_survey
from .support import Support
from .survey import load_survey

# At all levels together.
_MOST_CELLS = 10_000
_FEWEST_CELLS_A_LEVEL = 100


class CoarseMap:
    """Enough of a map's cells, at each of its levels, to tell a mean over it."""

    def __init__(self, canvas: Canvas, support: Support) -> None:
        grid, wanted = canvas.grid, max(_MOST_CELLS // support.level_count, _FEWEST_CELLS_A_LEVEL)
        # Counted as if the mask filled a fifth of its box.
        step = math.ceil(math.sqrt(grid.cells / wanted / (5 if canvas.mask else 1)))
        steps = np.multiply(grid.geotransform, (1, step, step) * 2).tolist()
        coarse = Grid(tuple(steps), max(grid.columns // step, 1), max(grid.rows // step, 1))
        canvas = replace(canvas, grid=coarse)
        cells = canvas.targets(coarse.whole)
        is_mapped = finite_rows(cells.centres)
        if not is_mapped.any():
            raise empty_mask_error()
        cells = replace(cells, centres=cells.centres[is_mapped], drift=cells.drift[is_mapped])
        self.tiles = [support.at_level(cells, level) for level in range(support.level_count)]
        self.areas = np.tile(canvas.areas(coarse.whole)[is_mapped], len(self.tiles))

    def means(self, of_tile: Callable[[TargetTile], Array]) -> Array:
        """The means (k,) by area of what `of_tile` gives (k, m), passing over NaN."""
        values = np.hstack([of_tile(tile) for tile in self.tiles])
        areas = self.areas * np.isfinite(values)
        return np.asarray((np.nan_to_num(values) * areas).sum(axis=1) / areas.sum(axis=1))

    def shares_over(
        self, kriging: Kriging, thresholds: Sequence[float], feedback: Feedback
    ) -> Array:
        """The expected share (k,) of the area over each of the `thresholds`."""

        def probabilities(tile: TargetTile) -> Array:
            prediction = kriging.predict_places(tile.places, silent(feedback))
            return np.array([prediction.exceedance(threshold) for threshold in thresholds])

        return self.means(probabilities)


def default_kriging(settings: Settings, feedback: Feedback) -> Kriging:
    """What Kriging makes of the samples with no further setting. It tells nothing."""
    plain = replace(settings, mean=MeanSettings(), model=ModelSettings(), search=Search())
    return fit_survey(load_survey(plain, silent(feedback)), plain, silent(feedback)).kriging
