"""The point model behind means over areas: the mean of all that could give those means."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback, advance
from ...base.lazy_scipy import distance
from ...base.messages import Message, VariokrigeError, rounded
from ...covariance.families import FAMILIES
from ...covariance.model import VariogramModel
from ...covariance.structure import Structure, make_structure
from ...fitting.likelihood import FEWEST_SAMPLES, zero_variance_fit
from ...fitting.result import Candidate, Fit
from ...geometry.points import split_by_place
from ...kriging.likelihood import Evaluation, Likelihood, pairs_in
from ...mean.design import Design
from .system import Areas

# Each family, with the slope of its variogram at the origin for a sill and a range of 1.
_SLOPES = {"exponential": 3.0, "spherical": 1.5}
# The likelihood is that of a few groups of areas, which are taken as independent.
_GROUPS = 4
_GROUP_SIZE = 50
_WIDTH_PROBES = 1000  # the polygons that tell their typical width
_RANGES = 16  # that are tried
# Two structures whose ranges differ by less than this factor are merged.
_ALIKE_RANGES = 1.5
# With point samples these nuggets are tried too, as multiples of the sill. Together they have the
# same prior probability as no nugget.
_NUGGETS = (0.02, 0.06, 0.15, 0.4, 1.0, 3.0)
_SILLS = np.geomspace(1e-5, 30, 37)  # as multiples of the values' variance
# The model has no nugget while the posterior probability of that is above this.
_PROBABILITY_FOR_NO_NUGGET = 0.25


@dataclass(frozen=True)
class _GridPoint:
    """One family and range, with its deviance at the `likeliest_sill`, and the sill's mean.

    The `nugget` is a multiple of the sill.
    """

    family: str
    range: float
    nugget: float
    deviance: float
    likeliest_sill: float
    mean_sill: float


def deconvolve(areas: Areas, feedback: Feedback) -> Fit:
    """The posterior mean of the point variogram, given the areas' means.

    Averages can hardly tell a short range with a high sill from a longer one with a low sill, and
    the likeliest of these understates the variance more often than not. So all are averaged, each
    weighted by its restricted likelihood (Handcock and Stein, 1993). Averages hide the nugget, so
    only point samples can give the model one.
    See "Area-to-point kriging" in docs/methods.md.
    """
    samples = areas.samples
    if len(samples) > 1 and not np.ptp(samples.values):
        return zero_variance_fit(Design(samples, "constant", feedback), feedback)
    if len(samples) < FEWEST_SAMPLES:
        raise VariokrigeError(
            "Deriving a point model needs at least {needed} polygons or coarse cells with values "
            "that vary, and there are {count}. Give a model, such as linear(1).",
            needed=FEWEST_SAMPLES,
            count=len(samples),
        )
    likelihood, grid = _AreaLikelihood(areas, feedback), []
    # The prior is even in the logarithm of the range.
    for done, practical_range in enumerate(
        np.geomspace(*_range_bounds(areas), 2 * _RANGES + 1)[1::2]
    ):
        advance(feedback, done / _RANGES)
        grid += [
            each for family in _SLOPES for each in likelihood.grid_points(family, practical_range)
        ]
    deviances = np.array([point.deviance for point in grid])
    weights = np.exp((deviances.min() - deviances) / 2)
    has_nugget = np.array([point.nugget > 0 for point in grid])
    weights[has_nugget] /= len(_NUGGETS)
    if weights[~has_nugget].sum() > _PROBABILITY_FOR_NO_NUGGET * weights.sum():
        weights[has_nugget] = 0
    posterior = dict(zip(grid, (weights / weights.sum()).tolist()))
    candidates = sorted(
        (_likeliest(family, posterior) for family in _SLOPES), key=lambda best: best.score
    )
    reason = Message(
        "The point model was derived by deconvolution: it is the mean of many models, each "
        "weighted by how likely it makes the polygons' values. Averages hide any nugget, so the "
        "variance may be too small."
    )
    if areas.is_point.any():
        reason = Message(
            "The point model was derived from the polygons and the point samples together: it is "
            "the mean of many models, each weighted by how likely it makes their values."
        )
    nugget = sum(weight * point.nugget * point.mean_sill for point, weight in posterior.items())
    return Fit(_with_nugget(_mean_model(posterior), nugget), tuple(candidates), reason)


def _likeliest(family: str, posterior: dict[_GridPoint, float]) -> Candidate:
    """A family's likeliest model with its AIC, and the posterior probability of the family."""
    grid = [point for point in posterior if point.family == family]
    best = min(grid, key=lambda point: point.deviance)
    model = VariogramModel(((_structure(family, best.likeliest_sill, best.range),),))
    model = _with_nugget(model, best.nugget * best.likeliest_sill)
    parameters = 2 + bool(best.nugget)
    weight = sum(posterior[point] for point in grid)
    return Candidate(model, best.deviance + 2 * parameters, "constant", weight)


def _with_nugget(model: VariogramModel, nugget: float) -> VariogramModel:
    return model.with_added_nugget(rounded(nugget, 4)) if nugget else model


def _mean_model(posterior: dict[_GridPoint, float]) -> VariogramModel:
    """The grid's weighted sum as two structures: of the shorter ranges, and of the longer.

    They are parted at the mean logarithm of the range.
    """
    log_middle = sum(weight * math.log(point.range) for point, weight in posterior.items())
    shorter = {point: posterior[point] for point in posterior if math.log(point.range) < log_middle}
    longer = {point: posterior[point] for point in posterior if point not in shorter}
    structures = [_merged(half) for half in (shorter, longer) if sum(half.values()) > 1e-6]
    ranges = [structure.range or 0.0 for structure in structures]
    if max(ranges) < _ALIKE_RANGES * min(ranges):
        structures = [_merged(posterior)]
    return VariogramModel(tuple((structure,) for structure in structures))


def _merged(weights: dict[_GridPoint, float]) -> Structure:
    """One structure with the sill and the slope at the origin of the models' weighted sum."""
    sill, slope, by_family = 0.0, 0.0, dict.fromkeys(_SLOPES, 0.0)
    for point, weight in weights.items():
        sill += weight * point.mean_sill
        slope += weight * point.mean_sill * _SLOPES[point.family] / point.range
        by_family[point.family] += weight
    family = max(by_family, key=lambda name: by_family[name])
    return _structure(family, sill, _SLOPES[family] * sill / slope)


def _structure(family: str, sill: float, practical_range: float) -> Structure:
    numbers = {"sill": rounded(sill, 4), "range": rounded(practical_range, 4)}
    return make_structure(FAMILIES[family], numbers)


def _range_bounds(areas: Areas) -> tuple[float, float]:
    layout = areas.samples.layout
    polygons = areas.nodes[: (~areas.is_point).sum() : len(areas.nodes) // _WIDTH_PROBES + 1]
    width = float(np.median([np.ptp(layout.frame.embed(each), axis=0).max() for each in polygons]))
    # Ranges far shorter than an area's width all give the same averages.
    shortest, longest = width / 2, 4 * max(layout.diagonal, width)
    if areas.is_point.sum() > 1:
        points = areas.samples.subset(areas.is_point)
        shortest = min(shortest, 2 * float(np.median(points.layout.spacing)))
    return max(shortest, layout.diagonal / 1e4), longest


class _AreaLikelihood:
    def __init__(self, areas: Areas, feedback: Feedback) -> None:
        layout, self._feedback = areas.samples.layout, feedback
        groups = split_by_place(layout.points, layout.order, _GROUP_SIZE)
        if len(groups) > 1:
            # Compact groups tell the short distances, and one from all over the long ones.
            all_over = np.concatenate(groups)[:: math.ceil(len(areas.samples) / _GROUP_SIZE)]
            groups = [*groups[:: math.ceil(len(groups) / (_GROUPS - 1))], all_over]
            if areas.is_point.any():
                # Few points among many polygons could be missing from all of those.
                step = math.ceil(2 * areas.is_point.sum() / _GROUP_SIZE)
                pairs = np.array([np.flatnonzero(areas.is_point), areas.polygons_of_points])
                groups.append(np.unique(pairs[:, np.argsort(pairs[1], kind="stable")[::step]]))
        self._nuggets = (0.0, *_NUGGETS) if areas.is_point.any() else (0.0,)
        # Known errors, which counts have, leave the likeliest sill no closed form.
        has_errors = areas.samples.error_variance.any()
        self._trial_sills = areas.samples.values.var() * _SILLS if has_errors else None
        self._groups = [areas.take(rows) for rows in groups]
        self._distances = [distance.cdist(group.points(), group.points()) for group in self._groups]
        self._likelihoods = [
            Likelihood(each.samples, Design(each.samples, "constant", feedback), len(each.nodes), 1)
            for each in self._groups
        ]
        self._pairs = [pairs_in(likelihood.groups) for likelihood in self._likelihoods]

    def grid_points(self, family: str, practical_range: float) -> list[_GridPoint]:
        """One for each nugget."""
        structure = make_structure(FAMILIES[family], {"sill": 1, "range": practical_range})
        covariances = []
        for group, distances in zip(self._groups, self._distances):
            advance(self._feedback)
            covariances.append(group.averaged(group.averaged(structure.covariance(distances)).T))
        return [
            _GridPoint(family, practical_range, nugget, *self._fit(covariances, nugget))
            for nugget in self._nuggets
        ]

    def _fit(self, covariances: list[Array], nugget: float) -> tuple[float, float, float]:
        """−2 log of the restricted likelihood, the likeliest sill, and the sill's mean.

        The groups share one sill s, the mean of their own sills sᵢ by degrees of freedom fᵢ. That
        adds Σ fᵢ log(s / sᵢ) to their deviances. Under a prior even in its logarithm, the sill's
        posterior mean is s f / (f − 2), where f = Σ fᵢ.
        """
        if self._trial_sills is not None:
            return self._fit_with_errors(covariances, nugget, self._trial_sills)
        fits = self._evaluated(covariances, nugget, None)
        deviances, sills = np.array([(fit.deviance, fit.scale) for fit in fits]).T
        freedoms = np.array([likelihood.count - 1 for likelihood in self._likelihoods])
        sill, freedom = float(np.average(sills, weights=freedoms)), float(freedoms.sum())
        deviance = deviances.sum() + freedoms @ (math.log(sill) - np.log(sills))
        return float(deviance), sill, sill * freedom / (freedom - 2)

    def _fit_with_errors(
        self, covariances: list[Array], nugget: float, sills: Array
    ) -> tuple[float, float, float]:
        """As `_fit`, by trying the `sills`. The prior is even in their root, as they may be 0."""
        deviances = np.array(
            [sum(f.deviance for f in self._evaluated(covariances, nugget, sill)) for sill in sills]
        )
        weights = np.exp((deviances.min() - deviances) / 2) * np.sqrt(sills)
        marginal = deviances.min() - 2 * math.log(weights.sum())
        return marginal, sills[deviances.argmin()], weights @ sills / weights.sum()

    def _evaluated(
        self, covariances: list[Array], nugget: float, sill: float | None
    ) -> list[Evaluation]:
        """Each group's likelihood under this `sill`, or else under its likeliest."""
        found = []
        for group, covariance, likelihood, (first, second) in zip(
            self._groups, covariances, self._likelihoods, self._pairs
        ):
            matrix = (covariance + np.diag(1e-7 + nugget * group.is_point)) * (sill or 1.0)
            matrix += np.diag(group.samples.error_variance)
            found.append(likelihood.evaluate(matrix[first, second], free_scale=not sill))
        return found
