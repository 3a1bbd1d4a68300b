"""How far a kriging's map is likely to be off, from the tests that its calibration has made."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..data.barriers import is_on_edge
from ..data.outliers import stray_samples, without_strays
from ..kriging.kriging import Kriging
from ..kriging.prediction import back_transformed
from ..links.cycle import Cycle
from .calibrated import OPTIMISM, withheld_solutions
from .matched import matched_tests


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


def map_accuracy(kriging: Kriging, feedback: Feedback) -> Accuracy | None:
    """That of samples withheld as far from the others as the map is; None if they cannot tell.

    A calibrated kriging has made these tests already. A model that was fitted to the samples has
    seen the withheld ones too, so its error is raised as its calibration's is.
    """
    if not (solutions := withheld_solutions(kriging, feedback)):
        return None
    kept = np.flatnonzero(~stray_samples(kriging.samples))
    tests = matched_tests(without_strays(kriging.samples), feedback)
    predictions = [
        back_transformed(
            replace(scores, variance=scores.variance.clip(0)), engine.options.back_transform
        )
        for engine, scores in zip(kriging.engines, solutions)
    ]
    rows, estimate = kept[tests.rows], kriging.link.combine(predictions, None, ()).estimate
    counts = tests.is_matched & ~is_on_edge(kriging.samples)[rows]
    found = Accuracy.of(
        kriging.samples.values[rows[counts]], estimate[counts], kriging.options.cycle
    )
    if found and kriging.ensemble.is_fitted:
        optimism = math.sqrt(1 + OPTIMISM / len(kept))
        return replace(found, rmse=found.rmse * optimism)
    return found
