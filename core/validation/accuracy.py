"""How far a kriging's map is likely to be off, from the tests that its calibration has made."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..data.outliers import without_strays
from ..kriging.kriging import Kriging
from ..links.cycle import Cycle
from .calibrated import OPTIMISM, withheld_predictions


@dataclass(frozen=True)
class Accuracy:
    """The `rmse` of `count` withheld samples, and the RMSE `of_the_mean` as their estimate."""

    count: int
    rmse: float
    of_the_mean: float

    @staticmethod
    def of(observed: Array, estimate: Array, cycle: Cycle | None = None) -> Accuracy | None:
        """That of the `observed` (m,) which have an `estimate` (m,); None if fewer than two do."""
        observed, estimate = observed[np.isfinite(estimate)], estimate[np.isfinite(estimate)]
        if len(observed) < 2:
            return None
        guesses = estimate, cycle.mean(observed) if cycle else observed.mean()
        errors = (cycle.turn(guess, observed) if cycle else observed - guess for guess in guesses)
        return Accuracy(len(observed), *(math.sqrt(np.mean(each**2)) for each in errors))


def map_accuracy(
    kriging: Kriging, feedback: Feedback, cells: Array | None = None
) -> Accuracy | None:
    """That of samples withheld as far from the others as the map is; None if they cannot tell.

    The map has these `cells` (m, d), or else fills the samples' hull. A model that was fitted to
    the samples has seen the withheld ones too, so its error is raised as its calibration's is.
    """
    tested, predictions = withheld_predictions(kriging, feedback, cells)
    if not predictions:
        return None
    estimate = kriging.link.combine(predictions, None, ()).estimate
    found = Accuracy.of(tested.values, estimate, kriging.options.cycle)
    if found and kriging.ensemble.is_fitted:
        optimism = math.sqrt(1 + OPTIMISM / len(without_strays(kriging.samples)))
        return replace(found, rmse=found.rmse * optimism)
    return found
