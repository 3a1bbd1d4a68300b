"""Fitting a linear model of coregionalization by restricted maximum likelihood.

The structures and their ranges come from fitting each variable alone. Then all the sills are fitted
together. Each matrix of sills is written as A Aᵀ, and so is valid for any A. The variables need not
share their places. See "Cokriging" in docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback, Stage, advance, silent
from ...base.lazy_scipy import optimize
from ...base.messages import VariokrigeError, rounded
from ...covariance.coregionalization import NUGGET, Coregionalization
from ...covariance.model import Term
from ...covariance.structure import Structure
from ...data.samples import Samples
from ...fitting.likelihood import FEWEST_SAMPLES, fit_likelihood
from ...fitting.result import Candidate
from ...kriging.likelihood import NotPositiveDefinite
from ...mean.design import Design, Trend, least_squares_residuals, varies
from .system import JointLikelihood, Stack, stacked

_MOST_STRUCTURES = 3
# Structures whose ranges differ by less than this factor cannot be told apart.
_RANGE_FACTOR = 2.0
_SMOOTH_HANDICAP = 4.0  # in AIC
# As a share of the variance: it keeps closely related variables from being exact copies.
_LEAST_NUGGET = 1e-5
# Sills are rounded. A margin on the diagonal keeps their matrices valid all the same.
_DIGITS = 5
_ROUNDING_MARGIN = 1e-4  # as a share of the sill, for each variable
# The optimiser minimises the deviance of about this many samples, so its steps suit any survey.
_SAMPLES_PER_OBJECTIVE = 4
# The likeliest sills often lie on the edge of what is valid: no nugget, or a correlation of 1. Few
# samples cannot prove that, and the variances would be too small. So each matrix's log determinant
# is taken off the deviance with this weight, as a weak Wishart prior would.
_PRIOR_WEIGHT = 1.0
# Stands in for the infinite deviance of a singular model.
_SINGULAR = 1e12
# A secondary variable is thinned for the fit if it exceeds both of these.
_DENSE_COUNT = 1000
_DENSE_RATIO = 3  # to the number of primary samples
_KEPT_PER_PRIMARY_SAMPLE = 2
_KEPT_AT_RANDOM = 500


def fit_coregionalization(
    named: Sequence[tuple[str, Samples]], trend: Trend, feedback: Feedback
) -> Coregionalization:
    """The likeliest joint model of the variables, each with its name and the primary first.

    Each has its own mean and `trend`. A sill is in the product of its two variables' units.
    """
    variables = [samples for _, samples in named]
    designs = [Design(samples, trend, silent(feedback)) for samples in variables]
    for (name, samples), design in zip(named, designs):
        if len(samples) < FEWEST_SAMPLES or not varies(samples, design):
            raise VariokrigeError(
                'A joint fit needs at least {needed} samples of "{name}", with values that vary. '
                "Give a model, or use Kriging.",
                needed=FEWEST_SAMPLES,
                name=name,
            )
    residuals = map(least_squares_residuals, variables, designs)
    deviations = np.array([part.std() for part in residuals])
    terms = _shared_terms(variables, trend, Stage(feedback, 0, 0.6, quiet=True))
    primary = variables[0]
    thinned = [primary, *(_thinned(secondary, primary) for secondary in variables[1:])]
    stack = stacked(thinned, deviations[0] / deviations, trend)
    basis = deviations[0] * np.eye(len(variables))
    sills = likeliest_sills(stack, terms, basis, feedback) / deviations[0] ** 2
    sills = sills * (1 + _ROUNDING_MARGIN * len(variables) * np.eye(len(variables)))
    in_data_units = sills * deviations * deviations[:, None]
    return Coregionalization(terms, np.vectorize(rounded)(in_data_units, _DIGITS))


def likeliest_sills(stack: Stack, terms: Sequence[Term], basis: Array, feedback: Feedback) -> Array:
    """The sills (terms, v, v) of v variables that are `basis` (v, v) times others of variance 1."""
    likelihood, count = JointLikelihood(stack, terms), len(basis)
    divisor = len(stack.variable) / _SAMPLES_PER_OBJECTIVE
    # The data's unit adds this to the objective. It would shift the optimiser's relative tolerance.
    unit_term = 2 * _SAMPLES_PER_OBJECTIVE * np.log(np.abs(basis).max())

    def sills_of(roots: Array) -> Array:
        sills = roots @ roots.transpose(0, 2, 1)
        sills[0] += _LEAST_NUGGET * np.eye(count)
        return sills

    def objective_and_gradient(flat_roots: Array) -> tuple[float, Array]:
        advance(feedback)
        roots = flat_roots.reshape(-1, count, count)
        try:
            evaluation = likelihood.evaluate(basis @ sills_of(roots) @ basis.T)
        except NotPositiveDefinite:
            return _SINGULAR, np.zeros_like(flat_roots)
        eigenvalues, vectors = np.linalg.eigh(sills_of(roots) + _LEAST_NUGGET * np.eye(count))
        deviance = evaluation.deviance - _PRIOR_WEIGHT * np.log(eigenvalues).sum()
        by_sill = basis.T @ likelihood.sill_gradient(evaluation.sensitivity()) @ basis
        by_sill -= _PRIOR_WEIGHT * (vectors / eigenvalues[:, None]) @ vectors.transpose(0, 2, 1)
        # The chain rule through A Aᵀ.
        by_root = (by_sill + by_sill.transpose(0, 2, 1)) @ roots
        return deviance / divisor - unit_term, by_root.ravel() / divisor

    # The variables start uncorrelated, with their variance shared equally between the terms.
    start = np.tile(np.eye(count), (len(terms), 1, 1)).ravel() / np.sqrt(len(terms))
    options = {"maxfun": 120, "ftol": 1e-7}
    best = optimize.minimize(
        objective_and_gradient, start, jac=True, method="L-BFGS-B", options=options
    )
    return np.asarray(basis @ sills_of(best.x.reshape(-1, count, count)) @ basis.T)


def _shared_terms(
    variables: Sequence[Samples], trend: Trend, feedback: Feedback
) -> tuple[Term, ...]:
    """The nugget, then the structures that suit each variable alone, by range and with sill 1.

    Of structures with similar ranges, that of the variable with more samples is kept.
    """
    kept: list[Structure] = []
    for index, samples in enumerate(sorted(variables, key=len, reverse=True)):
        stage = Stage(feedback, index / len(variables), (index + 1) / len(variables))
        candidates = fit_likelihood(samples, trend=trend, feedback=stage).candidates
        best = min(candidates, key=_preference)
        for structure in best.model.structures:
            ratios = [_mean_range(structure) / _mean_range(other) for other in kept]
            is_distinct = not any(1 / _RANGE_FACTOR < ratio < _RANGE_FACTOR for ratio in ratios)
            if is_distinct and len(kept) < _MOST_STRUCTURES:
                kept.append(replace(structure, sill=1.0))
    return NUGGET, *((structure,) for structure in sorted(kept, key=_mean_range))


def _preference(candidate: Candidate) -> float:
    """The AIC, raised for a smooth structure.

    Under one, detail that the variables share goes to the nugget, and helps only at the samples.
    """
    is_smooth = any(each.family != "exponential" for each in candidate.model.structures)
    return candidate.score + _SMOOTH_HANDICAP * is_smooth


def _mean_range(structure: Structure) -> float:
    """The geometric mean of the major and minor ranges."""
    return (structure.range or 0.0) * structure.ratio**0.5


def _thinned(secondary: Samples, primary: Samples) -> Samples:
    """The samples of a dense `secondary` that say most about its relation to the `primary`."""
    if len(secondary) <= max(_DENSE_COUNT, _DENSE_RATIO * len(primary)):
        return secondary
    layout = secondary.layout
    _, beside = layout.tree.query(layout.frame.embed(primary.coordinates), _KEPT_PER_PRIMARY_SAMPLE)
    at_random = np.random.default_rng(0).choice(layout.order, _KEPT_AT_RANDOM, replace=False)
    return secondary.subset(np.union1d(beside, at_random))
