"""The deterministic methods, put to the same test as kriging."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..deterministic import METHODS, Interpolator
from ..feedback import Feedback
from ..samples import Samples
from .cross import Validation

MAX_COMPARED = 5000


def compared_residuals(
    samples: Samples, validation: Validation, test: Samples | None, feedback: Feedback
) -> dict[str, Array]:
    """Residuals by method, "kriging" first, on at most `MAX_COMPARED` of the kriged samples."""
    rows = (test or samples)._order
    rows = rows[np.isfinite(validation.prediction.estimate[rows])]
    rows = np.random.default_rng(0).permutation(rows)[:MAX_COMPARED]
    estimates = {method: np.empty(len(rows)) for method in METHODS}
    if validation._fold is not None:
        for index in np.unique(validation._fold[rows]):
            others, own = samples._take(validation._fold != index), validation._fold[rows] == index
            for method, column in estimates.items():
                places = samples.coordinates[rows[own]]
                column[own] = Interpolator(others, method).predict(places, feedback)
    else:
        for method, column in estimates.items():
            interpolator = Interpolator(samples, method)
            column[:] = (
                interpolator.predict(test.coordinates[rows], feedback)
                if test
                else interpolator.leave_one_out(rows, feedback)
            )
    estimates = {"kriging": validation.prediction.estimate[rows], **estimates}
    return {method: validation.observed[rows] - column for method, column in estimates.items()}
