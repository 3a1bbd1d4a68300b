"""Fitting a mean that bends with its drifts, together with the variogram of what it leaves.

The parameters of core/mean/curves.py, the nugget, and each structure's sill and ranges maximise the
restricted likelihood times normal priors on their logarithms.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..base.arrays import Array, Rows, first_occurrences
from ..base.feedback import Feedback, advance, silent
from ..base.lazy_scipy import linalg, spatial
from ..base.messages import rounded
from ..covariance.model import VariogramModel
from ..covariance.structure import Structure
from ..data.drift_terms import DriftCurves
from ..data.samples import Samples
from ..kriging.likelihood import Likelihood, NotPositiveDefinite, mean_coefficients, pairs_in
from ..mean.curves import Standardiser, basis_for, has_depth, matern, own_variables
from ..mean.design import Design, Trend
from .maximise import minimise
from .simplify import readable

# The likelihood is exact, and so takes no more samples than this.
MOST_SAMPLES = 500
_TOGETHER_IN_A_HOLE = 4
_MOST_EVALUATIONS = 35
# The places of the parameters in their vector. Then come q lines, q relevances, and for each
# structure the factors on its sill, its horizontal ranges and, in 3D, its vertical range.
_NUGGET, _CURVE, _DISTRICT, _DISTRICT_SCALE, _FIRST_LINE = range(5)
# The priors' medians, of which those by variable are divided by q. The curves' variances are
# shares of that of the values. A line's is a share of what straight lines leave, so that beside one
# strong drift the useless ones are still shrunk.
_CURVE_SHARE = 0.1
_DISTRICT_SHARE = 0.02
_DIAGONAL_SHARE = 0.15
_LINE_SHARE = 0.2
_RELEVANCE = 0.7
_PRIOR_DEVIATION = 2.0
_PRIOR_DEVIATION_OF_LENGTHS = 1.0
# In 3D, each hole starts with an offset that has this share of the variance.
_HOLE_SHARE = 0.05
# Beyond the samples, an effect goes on for this many sampled ranges times its strength squared.
# The strength is its variance over the residual one.
_REACH = 2.0
_LONGEST_REACH = 50.0
# A line that no curve contradicts gains that strength again with every 10 samples.
_SAMPLES_A_STRENGTH = 10
_LOG_STEP = 1e-4
_DIGITS = 3


@dataclass(frozen=True)
class CurvedFit:
    """The `curves`, and the `model` of what they leave. `deviance` has the priors' penalty."""

    curves: DriftCurves
    model: VariogramModel
    deviance: float


def fit_curves(
    samples: Samples, model: VariogramModel, trend: Trend, feedback: Feedback
) -> tuple[CurvedFit, CurvedFit]:
    """The fit with shrunk lines alone, and that with curves too.

    `samples` are on the scale of the `model`, which was fitted to them with straight drifts.
    """
    posterior = CurvePosterior(samples, model, trend, feedback)
    straight = posterior.mode(posterior.prior_centre, bends=False)
    curved = posterior.mode(posterior.curved_start(straight[0]), bends=True)
    return posterior.fit(*straight, bends=False), posterior.fit(*curved, bends=True)


class CurvePosterior:
    """−2 log of the posterior density of the parameters' logarithms, for some of the samples."""

    def __init__(
        self, samples: Samples, model: VariogramModel, trend: Trend, feedback: Feedback
    ) -> None:
        self._samples, self._trend, self._feedback = samples, trend, feedback
        rows, variables = _rows_to_fit(samples), own_variables(samples)
        standardiser, count = Standardiser(variables), variables.shape[1]
        self._lines = slice(_FIRST_LINE, _FIRST_LINE + count)
        self._relevance = slice(_FIRST_LINE + count, _FIRST_LINE + 2 * count)
        # The lines are in the covariance here, so the design has them with a variance of 0.
        no_lines = DriftCurves((0.0,) * count, (1.0,) * count, 0.0, 0.0, 1.0, 1.0, (1.0,) * count)
        self._fitted = own = samples.subset(rows).changed(curves=no_lines)
        self._likelihood = Likelihood(own, Design(own, trend, silent(feedback)), len(rows), 1)

        # Each of these has an entry for every pair of samples.
        first, second = pairs_in(self._likelihood.groups)
        self._is_own = first == second
        self._errors = self._is_own * own.error_variance[first]
        x, u = standardiser.standardised(variables[rows]), standardiser.evened(variables[rows])
        self._products, self._squares = (x[first] * x[second]).T, ((u[first] - u[second]) ** 2).T
        lags = own.layout.points[first] - own.layout.points[second]
        self._distances = np.linalg.norm(lags, axis=1) / samples.layout.diagonal

        variance, self._spacing = (
            float(samples.values.var()),
            float(np.median(samples.layout.spacing)),
        )
        self._structures, self._factors_each = list(model.structures), 2 + has_depth(samples)
        if has_depth(samples):
            self._structures.append(_offsets_of_holes(samples, _HOLE_SHARE * variance))
        nugget = model.nugget + 0.01 * float(model.variogram([self._spacing])[0]) + 1e-8 * variance
        unexplained = float(model.variogram([samples.layout.diagonal / 4])[0]) + 1e-8 * variance
        shared = [nugget, _CURVE_SHARE * variance, _DISTRICT_SHARE * variance, _DIAGONAL_SHARE]
        by_variable = np.repeat([_LINE_SHARE * unexplained, _RELEVANCE], count) / count
        factors = np.ones(len(self._structures) * self._factors_each)
        self.prior_centre = np.log(np.r_[shared, by_variable, factors])
        self._factors = np.arange(self._relevance.stop, len(self.prior_centre)).reshape(
            -1, self._factors_each
        )
        self._prior_deviation = np.full(len(self.prior_centre), _PRIOR_DEVIATION)
        lengths = [_DISTRICT_SCALE, *self._factors[:, 1:].ravel()]
        self._prior_deviation[lengths] = _PRIOR_DEVIATION_OF_LENGTHS

    def curved_start(self, straight: Array) -> Array:
        """Where to start the search for curves, given the mode with `straight` lines.

        Among many variables, a curve of all alike can miss the one that bends. So there is also a
        start at which the variable with the best parabola has all the relevance again.
        """
        even = (straight + self.prior_centre) / 2
        values, variables = self._fitted.values, own_variables(self._fitted)
        misfits = []
        for evened in Standardiser(variables).evened(variables).T:
            columns = np.vander(evened, 3)
            misfits.append(np.var(values - columns @ linalg.lstsq(columns, values)[0]))
        focused = even.copy()
        focused[self._relevance.start + np.argmin(misfits)] = math.log(_RELEVANCE)
        return min(even, focused, key=lambda logs: self.objective(logs, bends=True)[0])

    def mode(self, start: Array, bends: bool) -> tuple[Array, float]:
        """The parameters' logarithms where the posterior is highest, and the objective there."""
        unit, reach = self._likelihood.count / 16, 5 * self._prior_deviation
        bounds = list(zip(self.prior_centre - reach, self.prior_centre + reach))
        options = {"maxfun": _MOST_EVALUATIONS, "ftol": 0.03 / unit}
        return minimise(partial(self.objective, bends=bends), start, bounds, unit, options)

    def fit(self, logs: Array, deviance: float, bends: bool) -> CurvedFit:
        """The result for these logarithms of the parameters, in few digits."""
        numbers = np.array([rounded(number, _DIGITS) for number in np.exp(logs).tolist()])
        terms = (
            (_scaled(each, *numbers[at]),) for each, at in zip(self._structures, self._factors)
        )
        model = VariogramModel(((Structure("nugget", numbers[_NUGGET]),), *terms))
        curves = DriftCurves(
            tuple(numbers[self._lines].tolist()),
            tuple(numbers[self._relevance].tolist()),
            float(numbers[_CURVE] * bends),
            float(numbers[_DISTRICT] * bends),
            float(numbers[_DISTRICT_SCALE]),
            rounded(float(model.variogram([self._spacing])[0]), _DIGITS),
            (1.0,) * len(numbers[self._lines]),
        )
        curves = replace(curves, reach=self._reach(curves, model))
        missed = basis_for(self._samples, curves).missed_variance
        return CurvedFit(curves, readable(model.with_added_nugget(missed)), deviance)

    def _reach(self, curves: DriftCurves, model: VariogramModel) -> tuple[float, ...]:
        """See `DriftCurves`. An effect is measured by shuffling its variable among the samples."""
        own = self._fitted.changed(curves=curves)
        design, basis = Design(own, self._trend, silent(self._feedback)), basis_for(own, curves)
        coefficients = mean_coefficients(own, model, design)[0][-basis.size :]
        points, variables = own.layout.points, own_variables(own)
        mean, order = (
            basis.columns(points, variables),
            np.random.default_rng(0).permutation(len(own)),
        )
        strengths = np.empty(variables.shape[1])
        for index in range(len(strengths)):
            shuffled = variables.copy()
            shuffled[:, index] = variables[order, index]
            change = np.einsum("nt,t->n", basis.columns(points, shuffled) - mean, coefficients)
            strengths[index] = np.mean(change**2) / 2 / curves.residual
        if not curves.bends:
            strengths *= max(len(self._samples) / _SAMPLES_A_STRENGTH, 1)
        reach = (_REACH * strengths**2).clip(1e-6, _LONGEST_REACH)
        return tuple(rounded(each, _DIGITS) for each in reach.tolist())

    def objective(self, logs: Array, bends: bool) -> tuple[float, Array]:
        """The objective and its gradient, by the chain rule through each pair's covariance."""
        advance(self._feedback)
        numbers, gradient = np.exp(logs), np.zeros(len(logs))
        in_space = [
            self._covariances(each, numbers[at])
            for each, at in zip(self._structures, self._factors)
        ]
        lines, relevance = numbers[self._lines], numbers[self._relevance]
        covariances = self._errors + numbers[_NUGGET] * self._is_own + sum(in_space)
        covariances += np.einsum("j,jp->p", lines, self._products)
        if bends:
            apart = np.sqrt(np.einsum("j,jp->p", relevance, self._squares))
            scaled, shares = self._distances / numbers[_DISTRICT_SCALE], relevance / relevance.sum()
            curve, nearness = matern(apart), matern(scaled)
            slopes = np.einsum("j,jp->p", shares, self._products)
            covariances += numbers[_CURVE] * curve + numbers[_DISTRICT] * nearness * slopes
        try:
            evaluation = self._likelihood.evaluate(covariances)
        except NotPositiveDefinite:
            return math.inf, gradient
        by_pair = evaluation.sensitivity()

        def along(derivative: Array) -> Array:
            return np.asarray(np.einsum("...p,p->...", derivative, by_pair))

        gradient[_NUGGET] = by_pair[self._is_own].sum()
        for structure, at, own in zip(self._structures, self._factors, in_space):
            gradient[at[0]] = along(own) / numbers[at[0]]
            for index, step in zip(at[1:], np.eye(len(at))[1:] * _LOG_STEP):
                rise = along(self._covariances(structure, numbers[at] * np.exp(step)) - own)
                gradient[index] = rise / _LOG_STEP / numbers[index]
        gradient[self._lines] = along(self._products)
        if bends:
            gradient[_CURVE], gradient[_DISTRICT] = along(curve), along(nearness * slopes)
            by_scale = (
                along(slopes * nearness * scaled**2 / (1 + scaled)) / numbers[_DISTRICT_SCALE]
            )
            gradient[_DISTRICT_SCALE] = numbers[_DISTRICT] * by_scale
            by_square = np.einsum("jp,p->j", self._squares, by_pair * curve / (1 + apart)) / -2
            by_share = (
                np.einsum("jp,p->j", self._products, by_pair * nearness) - gradient[_DISTRICT]
            )
            gradient[self._relevance] = numbers[_CURVE] * by_square
            gradient[self._relevance] += numbers[_DISTRICT] * by_share / relevance.sum()
        departures = (logs - self.prior_centre) / self._prior_deviation
        objective = evaluation.deviance + float(departures @ departures)
        return objective, gradient * numbers + 2 * departures / self._prior_deviation

    def _covariances(self, structure: Structure, factors: Array) -> Array:
        """Those of each pair, under the `structure` with these factors."""
        model = VariogramModel(((_scaled(structure, *factors),),))
        return self._likelihood.covariances(model) - self._errors


def _scaled(structure: Structure, sill: float, length: float, height: float = 0.0) -> Structure:
    """With its sill, its horizontal ranges and any vertical range multiplied by those factors."""
    vertical_ratio = structure.vertical_ratio * (height / length if height else 1.0)
    return replace(
        structure,
        sill=float(structure.sill * sill),
        scale=float(structure.scale * length),
        vertical_ratio=float(vertical_ratio),
    )


def _offsets_of_holes(samples: Samples, sill: float) -> Structure:
    """A structure that is alike down a whole hole, and has died out at the next one."""
    places = np.unique(samples.layout.points[:, :2], axis=0)
    scale = float(np.quantile(spatial.cKDTree(places).query(places, 2)[0][:, 1], 0.5)) / 10
    return Structure("exponential", sill, scale, vertical_ratio=samples.layout.height / scale)


def _rows_to_fit(samples: Samples) -> Rows:
    """All rows, or random ones with a neighbour, who tells the nugget. In 3D they bring several."""
    layout, together = samples.layout, _TOGETHER_IN_A_HOLE if has_depth(samples) else 2
    if len(samples) <= MOST_SAMPLES:
        return layout.order
    drawn = np.random.default_rng(0).choice(layout.order, MOST_SAMPLES, replace=False)
    groups = layout.tree.query(layout.points[drawn], together)[1]
    # Without depth, most are single, as the curves need many different drift values.
    groups = groups[: None if has_depth(samples) else MOST_SAMPLES // 4]
    rows = np.r_[groups.ravel(), drawn]
    return first_occurrences(rows)[:MOST_SAMPLES]
