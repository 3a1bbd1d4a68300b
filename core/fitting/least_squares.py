"""Fitting a model to an experimental variogram by weighted least squares.

See "Least-squares fit" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Literal, get_args

import numpy as np

from ..base.arrays import Array, non_negative_least_squares
from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import optimize
from ..base.messages import Message, VariokrigeError, require_choice
from ..covariance.families import FAMILIES
from ..covariance.model import VariogramModel, term_variogram
from ..covariance.notation import Template, parse_template
from ..variography.empirical import EmpiricalVariogram
from .result import Candidate, Fit, warn_of_doubts
from .unknowns import (
    ANISOTROPY_CHOICES,
    AnisotropyChoice,
    AnisotropySharing,
    Lengths,
    Unknowns,
    distinct_variants,
)

LagWeights = Literal["pairs_over_distance_squared", "cressie", "pairs", "equal"]
LAG_WEIGHTS: tuple[LagWeights, ...] = get_args(LagWeights)
# The families that are tried, each with a nugget, when no structures are given.
RANKED_FAMILIES = (
    "spherical",
    "exponential",
    "gaussian",
    "circular",
    "pentaspherical",
    "cubic",
    "matern",
    "linear",
    "power",
)
# Lag classes share samples, so their errors are far from independent and the AIC does not apply.
# Instead, each further fitted number must cut the error by this factor.
PENALTY_PER_UNKNOWN = 1.25
# The model is averaged over this many directions within each lag class.
_RAYS = 12
# A direction that dips by more degrees than this tells of the vertical range.
_STEEP_DIP = 45
_CURVE_POINTS = 200
_TRIAL_RANGES = 14
_CRESSIE_ITERATIONS = 8
_QUICK_STARTS = 3
_QUICK_STEPS_PER_START = 5
_QUICK_FINAL_STEPS = 20  # from the best start only
# The model's γ is kept above this share of the largest observed one, so that it can divide.
_LEAST_GAMMA = 1e-9


def fit_variogram(
    variogram: EmpiricalVariogram,
    structures: str | None = None,
    *,
    weights: str = "pairs_over_distance_squared",
    anisotropy: str = "automatic",
    feedback: Feedback | None = None,
) -> Fit:
    """Fit a model to an experimental variogram, by minimising Σ w · (observed γ − model γ)².

    `structures` is model notation such as "nugget + spherical(range=900)", and the numbers that it
    leaves out are fitted. With None, the common families are fitted and ranked.

    For a lag class of N pairs at distance h, `weights` sets w: "pairs_over_distance_squared" is
    N / h², "cressie" is N / model γ² (Cressie, 1985), "pairs" is N and "equal" is 1.
    `anisotropy` is "none", "fit", or "automatic": fitted where it clearly lowers the error.
    """
    feedback = feedback or Feedback()
    lag_weights = require_choice("weights", weights, LAG_WEIGHTS)
    anisotropy_choice = require_choice("anisotropy", anisotropy, ANISOTROPY_CHOICES)
    problem = _LeastSquares(variogram, lag_weights)
    families = [name for name in RANKED_FAMILIES if FAMILIES[name].dimensions >= problem.dimension]
    texts = [structures] if structures else [f"nugget + {name}" for name in families]
    trials = [
        unknowns
        for text in texts
        for unknowns in _anisotropy_variants(parse_template(text), problem, anisotropy_choice)
    ]
    _require_enough_classes(trials[0], variogram)
    best, *others = _ranked_candidates(trials, problem, feedback)
    warn_of_doubts(best.model, problem.lengths, feedback)
    if others:
        reason = Message(
            "Of {count} {count:candidate|candidates} this one has the least weighted squared "
            "error, once each fitted number is charged {percent}% of it.",
            count=1 + len(others),
            percent=round(100 * (PENALTY_PER_UNKNOWN - 1)),
        )
    else:
        reason = Message("The structures were given, and their free numbers fitted.")
    return Fit(best.model, (replace(best, weight=1.0), *others), reason, weighted_sse=best.score)


def quick_fit(
    variogram: EmpiricalVariogram, structures: str, anisotropy: AnisotropyChoice, feedback: Feedback
) -> VariogramModel:
    """As `fit_variogram` with "none" or "fit", for a user who waits.

    With several unknowns beside the sills, it follows only the most promising start to its end.
    """
    problem = _LeastSquares(variogram, "pairs_over_distance_squared")
    (unknowns,) = _anisotropy_variants(parse_template(structures), problem, anisotropy)
    _require_enough_classes(unknowns, variogram)
    model = problem.solve(unknowns, feedback, is_quick=len(unknowns.roles) > 1)
    warn_of_doubts(model, problem.lengths, feedback)
    return model


def _require_enough_classes(unknowns: Unknowns, variogram: EmpiricalVariogram) -> None:
    if unknowns.count > len(variogram.gamma):
        raise VariokrigeError(
            "Fitting {needed} numbers needs at least {needed} lag classes with pairs, and the "
            "variogram has {count}. Use more samples or lags, or hold some numbers fixed.",
            needed=unknowns.count,
            count=len(variogram.gamma),
        )


def lag_rays(variogram: EmpiricalVariogram) -> Array:
    """Lag vectors that fan out evenly over the directions of each lag class.

    The shape is (classes, rays, axes), in map units east, north and, if any class dips, up. A
    class's γ is a mean over its angle tolerance, so an anisotropic model must be averaged likewise.
    """
    omnidirectional = np.isnan(variogram.azimuth)
    centre = np.where(omnidirectional, 0, variogram.azimuth)
    half_angle = np.where(omnidirectional, 90.0, variogram.angle_tolerance)
    fan = (np.arange(_RAYS) + 0.5) * 2 / _RAYS - 1  # The middles of equal steps from -1 to 1.
    azimuth = np.radians(centre[:, None] + half_angle[:, None] * fan)
    dip = np.repeat(np.radians(np.nan_to_num(variogram.dip))[:, None], _RAYS, axis=1)
    components = [np.sin(azimuth) * np.cos(dip), np.cos(azimuth) * np.cos(dip)]
    if dip.any():
        components.append(np.sin(dip))
    return np.stack(components, axis=-1) * variogram.distance[:, None, None]


def gamma_by_term(model: VariogramModel, rays: Array) -> Array:
    """Each term's γ in each lag class, averaged over the class's `lag_rays`.

    The shape is (classes, terms), in the values' unit squared. A row sums to the model's γ.
    """
    lags = rays.reshape(-1, rays.shape[2])
    by_term = [term_variogram(term, lags).reshape(rays.shape[:2]) for term in model.terms]
    return np.stack(by_term, axis=-1).mean(axis=1)


def _anisotropy_variants(
    template: Template, problem: _LeastSquares, anisotropy: AnisotropyChoice
) -> list[Unknowns]:
    """The template with each kind of anisotropy that is to be tried, simplest first."""
    azimuths = problem.azimuths
    structures = [written for term in template for written in term]
    if anisotropy == "fit" and len(azimuths) < 2:
        raise VariokrigeError(
            "Fitting anisotropy needs a variogram in 2 or more directions. Compute it again with "
            "azimuths such as 0,45,90,135."
        )
    if anisotropy == "none" or len(azimuths) < 2:
        sharings = [AnisotropySharing.ISOTROPIC]
    elif anisotropy == "fit" or any("azimuth" in written.numbers for written in structures):
        sharings = [AnisotropySharing.PER_STRUCTURE]
    else:
        sharings = list(AnisotropySharing)
    # Two directions cannot tell both the azimuth and the ratio.
    axis = float(azimuths[0]) if len(azimuths) == 2 else None
    dimension = min(problem.dimension, *(written.family.dimensions for written in structures))
    return distinct_variants(
        Unknowns(template, problem.lengths, sharing, axis, dimension) for sharing in sharings
    )


def _ranked_candidates(
    trials: list[Unknowns], problem: _LeastSquares, feedback: Feedback
) -> list[Candidate]:
    """Fit each trial that has enough lag classes, and sort them by their penalised error."""
    candidates, penalised_errors = [], []
    for index, unknowns in enumerate(trials):
        advance(feedback, index / len(trials))
        if unknowns.count > len(problem.gamma):
            continue
        model = problem.solve(unknowns, feedback)
        error = problem.weighted_sse(model)
        candidates.append(Candidate(model, error))
        penalty = PENALTY_PER_UNKNOWN**unknowns.count
        penalised_errors.append(max(error, problem.negligible_error) * penalty)
    return [candidates[index] for index in np.argsort(penalised_errors, kind="stable")]


class _LeastSquares:
    """One experimental variogram and its weights, to which any structures can be fitted.

    γ is linear in the sills, so they are solved for inside each step of the search for the other
    numbers. This is variable projection (Golub and Pereyra, 1973).
    """

    def __init__(self, variogram: EmpiricalVariogram, weights: LagWeights) -> None:
        self.gamma, self._rays = variogram.gamma, lag_rays(variogram)
        if not self.gamma.any():
            raise VariokrigeError(
                "The variogram is 0 at every lag: the values do not vary, so there is nothing to "
                "fit. Check the field."
            )
        distance = variogram.distance
        steep = np.abs(np.nan_to_num(variogram.dip)) > _STEEP_DIP
        # A vertical ratio needs both steep and flat directions.
        vertical = 0.0 if steep.all() else distance[steep].max(initial=0)
        self.lengths = Lengths(distance.min(), distance.max(), vertical=vertical)
        self.dimension = 3 if vertical else 2
        self.azimuths = np.unique(variogram.azimuth[~np.isnan(variogram.azimuth)] % 180)
        # Cressie's weights are those of the pairs, applied to errors relative to the model's γ.
        self._errors_are_relative = weights == "cressie"
        self._weights = np.ones(len(distance)) if weights == "equal" else variogram.pairs * 1.0
        if weights == "pairs_over_distance_squared":
            self._weights /= distance**2
        self._root_weights = np.sqrt(self._weights / self._weights.max())
        self._largest_gamma = self.gamma.max()
        # Fits with less error than this are all perfect, and the simplest of them wins.
        error_unit = 1 if self._errors_are_relative else self._largest_gamma**2
        self.negligible_error = 1e-10 * self._weights.sum() * error_unit

    def weighted_sse(self, model: VariogramModel) -> float:
        """Σ w · (observed γ − model γ)² over the lag classes."""
        expected = gamma_by_term(model, self._rays).sum(axis=1)
        errors = self.gamma - expected
        if self._errors_are_relative:
            errors = errors / expected.clip(_LEAST_GAMMA * self._largest_gamma)
        return float((self._weights * errors**2).sum())

    def solve(
        self, unknowns: Unknowns, feedback: Feedback, is_quick: bool = False
    ) -> VariogramModel:
        """The model of least error. There are local minima, so several starts are refined."""

        def residuals(vector: Array) -> Array:
            advance(feedback)
            return self._best_sills(unknowns, vector)[1]

        def refined(starts: list[Array], tolerance: float, steps: int) -> Array:
            bounds = tuple(np.transpose(unknowns.bounds))
            results = [
                optimize.least_squares(
                    residuals, start, bounds=bounds, ftol=tolerance, gtol=1e-14, max_nfev=steps
                )
                for start in starts
            ]
            # Of results that differ only by rounding, take the first.
            least_cost = min(result.cost for result in results)
            return next(result.x for result in results if result.cost <= least_cost * (1 + 1e-7))

        starts = unknowns.trial_starts(_TRIAL_RANGES)
        starts.sort(key=lambda start: float((residuals(start) ** 2).sum()))
        if not unknowns.roles:
            best = starts[0]
        elif is_quick:
            promising = refined(starts[:_QUICK_STARTS], 1e-3, _QUICK_STEPS_PER_START)
            best = refined([promising], 1e-5, _QUICK_FINAL_STEPS)
        else:
            best = refined(starts[: 2 + len(unknowns.roles)], 1e-12, 60)
        sills, _ = self._best_sills(unknowns, best)
        return unknowns.model(best, sills, rounded=True)

    def _best_sills(self, unknowns: Unknowns, vector: Array) -> tuple[Array, Array]:
        """The free sills that suit a `vector` of unknowns, and each lag class's weighted residual.

        They are found by non-negative least squares, in units of the largest γ.
        """
        is_free = np.array(unknowns.free_sills)
        by_term = gamma_by_term(unknowns.model(vector, np.ones(is_free.sum())), self._rays)
        held_gamma = by_term[:, ~is_free].sum(axis=1) / self._largest_gamma
        gamma_per_sill = by_term[:, is_free]
        observed = self.gamma / self._largest_gamma
        sills = np.zeros(is_free.sum())
        root_weights, target = self._root_weights, observed
        for _ in range(_CRESSIE_ITERATIONS if self._errors_are_relative else 1):
            if len(sills):
                sills = non_negative_least_squares(
                    gamma_per_sill * root_weights[:, None], (target - held_gamma) * root_weights
                )
            expected = (held_gamma + gamma_per_sill @ sills).clip(_LEAST_GAMMA)
            # Relative errors, observed / expected - 1, are not linear in the sills. The next
            # pass is a Gauss-Newton step on them, limited so that it cannot overshoot far.
            ratio = (observed / expected).clip(0.2, 5)
            root_weights = self._root_weights * ratio / expected
            target = expected * (2 - 1 / ratio)
        errors = observed / expected - 1 if self._errors_are_relative else observed - expected
        return sills * self._largest_gamma, errors * self._root_weights


def model_curve(model: VariogramModel, direction: EmpiricalVariogram) -> tuple[Array, Array]:
    """Distances and the model's γ, from just above 0 to just past the last class of `direction`.

    A class's γ is a mean over its angle tolerance, so the model is averaged over the same angles,
    as in a least-squares fit. All classes of `direction` must have one azimuth and dip.
    """
    distance = np.linspace(1e-6, 1.04, _CURVE_POINTS) * direction.distance.max()
    # A bandwidth narrows the tolerance as the distance grows.
    order = np.argsort(direction.distance)
    tolerance = np.interp(distance, direction.distance[order], direction.angle_tolerance[order])
    # Copies of the first class carry its azimuth and dip to every point of the curve.
    classes = direction.take(np.zeros(_CURVE_POINTS, int))
    classes.distance[:], classes.angle_tolerance[:] = distance, tolerance
    return distance, gamma_by_term(model, lag_rays(classes)).sum(axis=1)
