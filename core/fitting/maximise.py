"""Finding the parameters of one set of structures that make the samples most likely.

The search minimises the deviance, -2 log of the restricted likelihood, by L-BFGS-B (Byrd and
others, 1995). See "Likelihood fit" in docs/methods.md.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import optimize
from ..covariance.model import VariogramModel
from ..data.samples import Samples
from ..kriging.likelihood import Evaluation, GroupedLikelihood
from .unknowns import Lengths, Role, Unknowns, clipped

# The step of the finite differences of the covariances.
_STEP = 1e-6
_LOG_SILL_BOUNDS = (math.log(1e-7), math.log(1e4))
# Stands for the objective of a singular model: the optimiser cannot handle infinity.
_SINGULAR = 1e15
# The nugget starts at this share of the residuals' variance.
_START_NUGGET = 0.15
_TRIAL_RANGES = 5
# A penalised fit has normal priors on logarithms, with these medians and standard deviations.
_RANGE_MEDIAN = 0.7  # in halves of the samples' diagonal
_RANGE_LOG_SD = 1.5
_NUGGET_MEDIAN = 0.1  # as a share of the partial sill
_NUGGET_LOG_SD = 2.5
_ANISOTROPY_LOG_SD = 0.5  # about a ratio of 1


@dataclass(frozen=True)
class Optimum:
    """The most likely `vector` and free `sills` of the `unknowns`, and the deviance there.

    The deviance is infinite if the covariance matrix is singular.
    """

    unknowns: Unknowns
    vector: Array
    sills: Array
    deviance: float

    @property
    def model(self) -> VariogramModel:
        """The fitted model, with its parameters rounded for reading."""
        return self.unknowns.model(self.vector, self.sills, rounded=True)

    @property
    def aic(self) -> float:
        """The deviance plus 2 for each fitted parameter (Akaike, 1974)."""
        return self.deviance + 2 * self.unknowns.count


def sample_lengths(samples: Samples) -> Lengths:
    """The distances that the samples cover: from their median spacing to half their diagonal."""
    layout = samples.layout
    spacings = layout.spacing[layout.spacing > layout.tolerance]
    spacing = float(np.median(spacings)) if len(spacings) else layout.diagonal / 100
    # In a single borehole there is no horizontal range to compare the vertical one with.
    is_single_borehole = layout.height >= 0.9999 * layout.diagonal
    return Lengths(
        shortest=min(spacing, layout.diagonal / 10),
        longest=layout.diagonal / 2,
        vertical=0.0 if is_single_borehole else layout.height / 2,
        are_bent=layout.is_bent,
    )


@dataclass(frozen=True)
class SearchSettings:
    """How thorough the search is, and whether a prior restrains it."""

    # The search stops at a gain in deviance of about this much.
    tolerance: float = 1e-5
    max_evaluations: int = 200
    # The number of descents, which start from the likeliest of the trial ranges.
    starts: int = 1
    # Whether priors restrain the ranges, the nugget and the anisotropy.
    is_penalised: bool = False
    # The number of past steps from which the search judges the curvature.
    memory: int = 10


def maximise_likelihood(
    likelihood: GroupedLikelihood,
    unknowns: Unknowns,
    settings: SearchSettings,
    feedback: Feedback,
    *earlier: Optimum | None,
) -> Optimum:
    """The values of the unknowns that make the samples most likely.

    The search starts from the best trial ranges, or from the parameters of `earlier` optima. The
    last of those has the same structures, and the others lend what it lacks, such as an anisotropy.
    `feedback` is only asked whether to cancel.
    """
    search = _Search(likelihood, unknowns, settings, feedback)
    known = [optimum for optimum in earlier if optimum]
    starts = [search.start_from(known)] if known else search.trial_starts()[: settings.starts]
    optima = [search.descend(start) for start in starts]
    return min(optima, key=lambda optimum: optimum.deviance)


def minimise(
    objective: Callable[[Array], tuple[float, Array]],
    start: Array,
    bounds: list[tuple[float, float]],
    unit: float,
    options: dict[str, float],
) -> tuple[Array, float]:
    """Where an `objective`, which comes with its gradient, is least by L-BFGS-B, and its value.

    It is measured from its value at the `start`, so that the data's unit does not matter. In the
    given `unit` the first step, which is the gradient itself, should be of a sensible length.
    """
    values = []

    def scaled(point: Array) -> tuple[float, Array]:
        value, gradient = objective(point)
        values.append(value)
        # Without a ceiling, one singular model would shrink the next step to nothing.
        return min(value - values[0], 100 * unit) / unit, gradient / unit

    best = optimize.minimize(scaled, start, (), "L-BFGS-B", True, bounds=bounds, options=options)
    return best.x, values[0] + best.fun * unit


class _Search:
    """The optimiser's view of a fit. A point is the unknowns' vector, then log sills.

    Sills are in units of the residuals' variance. Where no sill is held above 0, their common
    factor has a closed form: the last sill then stays at 1, and is no part of the point.
    """

    def __init__(
        self,
        likelihood: GroupedLikelihood,
        unknowns: Unknowns,
        settings: SearchSettings,
        feedback: Feedback,
    ) -> None:
        self._likelihood, self._unknowns = likelihood, unknowns
        self._settings, self._feedback = settings, feedback
        self._variance = likelihood.residual_variance
        free_terms, held_sills = [], []
        for term, has_free_sill in zip(unknowns.template, unknowns.free_sills):
            if has_free_sill:
                free_terms.append(term)
            else:
                held_sills.append(math.prod(written.numbers["sill"] for written in term))
        self._free_scale = bool(free_terms) and not any(held_sills) and likelihood.can_free_scale
        self._is_nugget = np.array([term[0].family.name == "nugget" for term in free_terms], bool)
        self._vector_size = len(unknowns.roles)
        searched_sills = len(free_terms) - 1 if self._free_scale else len(free_terms)
        self._last: tuple[Array, Evaluation | None] | None = None
        self._bounds = unknowns.bounds + [_LOG_SILL_BOUNDS] * searched_sills

    def trial_starts(self) -> list[Array]:
        """Points at several ranges, the most likely first. The structures share the variance."""
        structure_count = max(1, int((~self._is_nugget).sum()))
        sills = np.where(self._is_nugget, _START_NUGGET, 1 / structure_count) * self._variance
        vectors = self._unknowns.trial_starts(_TRIAL_RANGES)
        return sorted((self._point(vector, sills) for vector in vectors), key=self._objective)

    def start_from(self, earlier: list[Optimum]) -> Array:
        """The point with the parameters of `earlier` optima, repeated where they have too few."""
        unknowns, sills = self._unknowns, earlier[-1].sills
        vector = unknowns.start(np.ones(len(unknowns.positions(Role.RANGE))))
        for optimum in earlier:
            for role in set(unknowns.roles) & set(optimum.unknowns.roles):
                positions = unknowns.positions(role)
                known = optimum.vector[optimum.unknowns.positions(role)]
                vector[positions] = np.resize(known, len(positions))
        # From a sill near 0 the logarithm has no slope to climb back on.
        return self._point(vector, sills.clip(1e-3 * sills.max(initial=0)))

    def descend(self, start: Array) -> Optimum:
        """The local optimum downhill from `start`."""
        point, settings, unit = start, self._settings, self._likelihood.count / 8
        if len(start):
            options: dict[str, float] = {
                "maxfun": settings.max_evaluations,
                "maxcor": settings.memory,
            }
            options["ftol"] = options["gtol"] = settings.tolerance / unit
            point = minimise(self._objective_and_gradient, start, self._bounds, unit, options)[0]
        vector, sills = point[: self._vector_size], self._sills(point)
        evaluation = self._evaluated(point)
        if evaluation is None:
            return Optimum(self._unknowns, vector, sills, math.inf)
        return Optimum(self._unknowns, vector, sills * evaluation.scale, evaluation.deviance)

    def _point(self, vector: Array, sills: Array) -> Array:
        sills = sills.clip(1e-12 * self._variance)
        relative_sills = sills[:-1] / sills[-1] if self._free_scale else sills / self._variance
        return clipped(np.concatenate([vector, np.log(relative_sills)]), self._bounds)

    def _sills(self, point: Array) -> Array:
        log_sills = point[self._vector_size :]
        if self._free_scale:
            log_sills = np.append(log_sills, 0.0)
        return np.exp(log_sills) * self._variance

    def _model(self, point: Array) -> VariogramModel:
        return self._unknowns.model(point[: self._vector_size], self._sills(point))

    def _evaluated(self, point: Array) -> Evaluation | None:
        """The deviance there. The last is kept, as a search often ends on it."""
        if self._last is None or not np.array_equal(self._last[0], point):
            advance(self._feedback)
            self._last = point.copy(), self._likelihood.at(self._model(point), self._free_scale)
        return self._last[1]

    def _prior_penalty(self, point: Array) -> float:
        """-2 log of the prior density, up to a constant."""
        if not self._settings.is_penalised:
            return 0.0
        ranges = point[self._unknowns.positions(Role.RANGE)] - math.log(_RANGE_MEDIAN)
        anisotropy = point[self._unknowns.positions(Role.COSINE, Role.SINE)]
        z_scores = [*ranges / _RANGE_LOG_SD, *anisotropy / _ANISOTROPY_LOG_SD]
        if len(ranges):
            sills = self._sills(point)
            nugget = sills[self._is_nugget].sum() / sills[~self._is_nugget].sum()
            z_scores.append(math.log(nugget / _NUGGET_MEDIAN) / _NUGGET_LOG_SD)
        return float(np.square(z_scores).sum())

    def _objective(self, point: Array) -> float:
        evaluation = self._evaluated(point)
        return evaluation.deviance + self._prior_penalty(point) if evaluation else _SINGULAR

    def _objective_and_gradient(self, point: Array) -> tuple[float, Array]:
        """The gradient is by the chain rule, so that one factorisation serves all its entries.

        The deviance's derivative by each covariance is exact. Only the covariances' derivatives
        by the point are finite differences.
        """
        evaluation, gradient = self._evaluated(point), np.zeros(len(point))
        if evaluation is None:
            return _SINGULAR, gradient
        penalty = self._prior_penalty(point)
        rise_to = self._likelihood.response(self._model(point), evaluation)
        for index, step in enumerate(np.eye(len(point)) * _STEP):
            rise = rise_to(self._model(point + step))
            gradient[index] = (rise + self._prior_penalty(point + step) - penalty) / _STEP
        return evaluation.deviance + penalty, gradient
