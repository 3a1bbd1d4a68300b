"""A nugget for models that make the kriging equations singular to within rounding.

A very smooth model, or samples very close together, give the covariance matrix K an eigenvalue near
0. Rounding then decides the weights. A nugget raises every eigenvalue by its own size.
"""

from __future__ import annotations

import math

import numpy as np

from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import linalg
from ..base.messages import rounded
from ..covariance.kernel import Kernel
from ..covariance.model import VariogramModel
from ..data.samples import Samples
from ..mean.design import Design
from .likelihood import Likelihood
from .system import typical_variance

# Below this share of the variance, an eigenvalue keeps too few digits.
SMALLEST_EIGENVALUE = 1e-11
# Of many samples, K is examined only on patches.
_PATCHES = 12
_PATCH_SIZE = 150
# The nuggets that are tried, as shares of the variance: two for each power of 10.
_NUGGET_SHARES = np.logspace(-9, 0, 19)


def stabilised(
    samples: Samples, model: VariogramModel, design: Design, feedback: Feedback
) -> VariogramModel:
    """The model itself if K is sound; else, with a warning, the model plus the likeliest nugget."""
    variance = typical_variance(model, samples)
    # No eigenvalue lies below the noise on K's diagonal.
    if model.nugget + samples.error_variance.min() >= 10 * SMALLEST_EIGENVALUE * variance:
        return model
    if _smallest_eigenvalue(samples, model) >= SMALLEST_EIGENVALUE * variance:
        return model
    likelihood = Likelihood(samples, design, exact=300, groups=40)

    def deviance(added: float) -> float:
        advance(feedback)
        found = likelihood.at(model.with_added_nugget(added))
        return found.deviance if found else math.inf

    nuggets = [rounded(variance * share, 1) for share in _NUGGET_SHARES]
    has_residuals = len(samples) > design.free_size
    added = min(nuggets, key=deviance) if has_residuals else nuggets[0]
    feedback.warning(
        "With this model the kriging equations have no stable solution: it is very smooth, or "
        "samples lie very close together. A nugget of {added} was added, the size that suits "
        "the samples best. To choose it yourself, put a nugget in the model.",
        added=added,
    )
    return model.with_added_nugget(added)


def _smallest_eigenvalue(samples: Samples, model: VariogramModel) -> float:
    """K's smallest eigenvalue; or that of patches around close pairs, where K fails first."""
    kernel, layout = Kernel(model, samples), samples.layout
    if len(samples) <= 3 * _PATCH_SIZE:
        patches = [layout.order]
    else:
        to_next_sample = layout.tree.query(layout.points[layout.order], 2)[0][:, 1]
        # From the closest pair to the median one, and mostly the closest.
        ranks = np.unique(np.geomspace(1, len(samples) / 2, _PATCHES).astype(int)) - 1
        centres = layout.order[np.argsort(to_next_sample, kind="stable")[ranks]]
        patches = list(layout.tree.query(layout.points[centres], _PATCH_SIZE)[1])
    noise = kernel.nugget + samples.error_variance
    matrices = (kernel.matrix(layout.points[rows]) + np.diag(noise[rows]) for rows in patches)
    return float(min(linalg.eigvalsh(matrix, subset_by_index=(0, 0))[0] for matrix in matrices))
