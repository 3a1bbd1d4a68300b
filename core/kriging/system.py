"""What both solvers share: the samples' side of the kriging system, and the targets' side."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..design import Design
from ..fitting.vecchia import level
from ..models.kernel import Kernel
from ..models.model import VariogramModel
from ..samples import Samples


class System:
    def __init__(
        self, samples: Samples, model: VariogramModel, design: Design, filter_nugget: bool
    ) -> None:
        self.samples, self.model, self.design = samples, model, design
        self.filter_nugget = filter_nugget
        self.kernel = Kernel(model, samples)
        self.kernel.require_estimated_mean(design.mean)
        self.level = level(samples, design)
        self.values = samples.values - self.level
        self.columns = design.columns(samples._points, samples.drift)
        self.places = self.kernel.stretched(samples._points)
        self.places_by_axis = [np.ascontiguousarray(part.T) for part in self.places]
        self.noise = self.kernel.nugget + samples.error_variance
        # The nugget that a target has as well, unless it is measurement error.
        self.target_nugget = 0.0 if filter_nugget else self.kernel.nugget
        self.size = typical_variance(model, samples)


def typical_variance(model: VariogramModel, samples: Samples) -> float:
    reach = np.array([samples._diagonal or 1.0])
    if model.partial_sill is None:
        return float(model.variogram(reach)[0])
    return model.nugget + model.partial_sill


@dataclass(frozen=True)
class Targets:
    """`twin` is the row of the one sample at each target's place, whose nugget it shares, or -1.

    `without` is the row of a sample that each target must not use.
    """

    points: Array
    columns: Array
    twin: Array
    without: Array | None = None

    def __len__(self) -> int:
        return len(self.points)

    def take(self, rows: Array | slice) -> Targets:
        return replace(self, **{k: v[rows] for k, v in vars(self).items() if v is not None})


@dataclass
class Solution:
    """Estimates less the system's level, with NaN where the search found too few samples.

    `lagrange` is the multipliers times the target's drift columns, with the sign that makes the
    estimate's own variance fall short of the true value's by `variance + 2 * lagrange`.
    `borrowed` marks targets whose neighbours could not tell the drift coefficients.
    """

    estimate: Array
    variance: Array
    lagrange: Array
    borrowed: Array

    @staticmethod
    def empty(count: int) -> Solution:
        estimate, variance = np.full((2, count), np.nan)
        return Solution(estimate, variance, np.zeros(count), np.zeros(count, bool))

    def fill(self, rows: Array | slice, part: Solution) -> None:
        for name, column in vars(self).items():
            column[rows] = getattr(part, name)
