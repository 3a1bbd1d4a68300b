"""A sampling design: the places in their order, and the variance that each step leaves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, Rows, chunks
from ...base.feedback import Feedback, Stage, advance
from ...base.lazy_scipy import spatial, special
from ...base.messages import VariokrigeError
from ...covariance.model import VariogramModel
from ...covariance.structure import Structure
from ...kriging.kriging import Kriging
from ...kriging.likelihood import cholesky
from ...kriging.prediction import Prediction
from ...kriging.tiles import Band, Bands, TargetTile
from .errors import Field, Network, Spots, whitened
from .search import Aim, Goal, best_additions, best_removals, evenly_spread

MAX_COUNT = 500
MAX_STATIONS = 3000
_CELLS_OF_THE_SEARCH = 5000
_EDGE_CELLS = 400
_CELLS_AT_A_TIME = 2000
# The stated variances are those of a random part of the cells, which is smaller for many samples.
_MOST_CELLS = 20_000
_FEWEST_CELLS = 4000
_MOST_OPERATIONS = 2e10  # cells × samples²
# These two are multiples of the field's variance.
_MEAN_PRIOR_VARIANCE = 1e7  # the mean is then as good as unknown
_UNDEFINED_VARIANCE = 1e4  # above it, the samples do not determine the mean
# A pure nugget prefers no place, so a faint structure spreads the places out.
_FAINT_SILL = 0.01  # as a share of the nugget


@dataclass(frozen=True)
class Plan:
    """The `rows` of the k places to add or drop, in order.

    `mean` and `largest` (k + 1,) are the map's kriging variances at the start and after each step,
    with the `Stakes`' factors. They are NaN while the samples are too few to krige from. `doubt`
    (k + 1,) is the share of the map that is then expected on the wrong side of any threshold.
    """

    rows: Rows
    mean: Array
    largest: Array
    doubt: Array | None = None


@dataclass(frozen=True)
class Stakes:
    """What a kriging knows of m cells beyond the model that a design is made with.

    `factors` (m,) turn the model's variances into its calibrated ones. With a threshold, it has the
    probability of `exceedance`, and `doubts` are the weights of the model's variances.
    """

    factors: Array
    exceedance: Array | None = None
    doubts: Array | None = None

    @staticmethod
    def of(
        prediction: Prediction, variance: Array, threshold: float | None, scales: bool
    ) -> Stakes:
        """From the model's `variance` (m,). The `prediction` gives factors if it `scales`."""
        factors = variance_factors(prediction.variance, variance) if scales else 0 * variance + 1
        if threshold is None:
            return Stakes(np.nan_to_num(factors))
        probability = np.nan_to_num(prediction.exceedance(threshold))
        if not (probability * (1 - probability)).max() > 1e-6:
            raise VariokrigeError(
                "No cell is in doubt about the threshold of {threshold}. Check its unit, or choose "
                "another goal.",
                threshold=threshold,
            )
        doubts = probability * (1 - probability) / variance.clip(1e-3 * np.nanmax(variance))
        return Stakes(np.nan_to_num(factors), probability, np.nan_to_num(doubts))


@dataclass(frozen=True)
class VarianceAfter:
    """A predictor of the variance of the kriging `after` a design, whose values mean nothing.

    With the `calibrated` kriging of today and that by the design's `model`, it has their ratio.
    """

    after: Kriging
    calibrated: Kriging | None = None
    model: Kriging | None = None
    uses_threads = False

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """`Band.VARIANCE` (m,)."""
        variance = self.after.predict_at_once(tile.places, feedback).variance
        if self.calibrated and self.model:
            variance *= variance_factors(
                self.calibrated.predict_at_once(tile.places, feedback).variance,
                self.model.predict_at_once(tile.places, feedback).on_model_scale.solution.variance,
            )
        return {Band.VARIANCE: variance}


def variance_factors(calibrated: Array, of_the_model: Array) -> Array:
    """The ratios (m,) of these variances. On a sample both are 0, and the median stands in."""
    is_known = of_the_model > 0
    factors = calibrated / np.where(is_known, of_the_model, np.nan)
    return np.where(is_known, factors, np.median(factors[is_known]) if is_known.any() else 1.0)


def plan_additions(
    field: Field,
    sampled: Spots,
    candidates: Spots,
    cells: Spots,
    count: int,
    goal: Goal,
    stakes: Stakes | None,
    feedback: Feedback,
) -> Plan:
    """The `count` best of the `candidates`, for a map of those `cells` with any `stakes`."""
    stakes = stakes or Stakes(np.ones(len(cells)))
    if count > len(candidates):
        raise VariokrigeError(
            "There {candidates:is|are} only {candidates} {candidates:place|places} without a "
            "sample to choose {count} from. Give more candidates or smaller cells, or ask for "
            "fewer.",
            candidates=len(candidates),
            count=count,
        )
    aim = _aim(cells, goal, stakes)
    sampled = _that_matter(sampled, cells, feedback)
    searched = _with_structure(field, cells, feedback)
    rows = best_additions(searched, sampled, candidates, count, aim, Stage(feedback, 0, 0.8))
    added = candidates.take(rows)
    return Plan(rows, *_outcomes(field, sampled, added, cells, stakes, Stage(feedback, 0.8, 1)))


def plan_removals(
    field: Field,
    fixed: Spots,
    stations: Spots,
    cells: Spots,
    count: int,
    goal: Goal,
    stakes: Stakes | None,
    feedback: Feedback,
) -> Plan:
    """As `plan_additions`, for the `count` `stations` that the map would miss least."""
    most = len(stations) - max(field.design.free_size - len(fixed), 1)
    if len(stations) > MAX_STATIONS or count > most:
        raise VariokrigeError(
            "A network of {stations} stations is too large to thin: the limit is {limit}. Thin a "
            "part at a time."
            if len(stations) > MAX_STATIONS
            else "Of {stations} {stations:station|stations} at most {limit} can be dropped. Ask "
            "for fewer.",
            stations=len(stations),
            limit=min(most, MAX_STATIONS),
        )
    stakes = stakes or Stakes(np.ones(len(cells)))
    searched, aim = _with_structure(field, cells, feedback), _aim(cells, goal, stakes)
    rows = best_removals(searched, fixed, stations, count, aim, Stage(feedback, 0, 0.8))
    in_order = np.r_[np.setdiff1d(np.arange(len(stations)), rows), rows[::-1]]
    mean, largest, _ = _outcomes(
        field,
        fixed,
        stations.take(in_order),
        cells,
        Stakes(stakes.factors),
        Stage(feedback, 0.8, 1),
    )
    return Plan(rows, mean[::-1][: count + 1], largest[::-1][: count + 1])


def _aim(cells: Spots, goal: Goal, stakes: Stakes) -> Aim:
    weights = stakes.factors if stakes.doubts is None else stakes.doubts
    counted = np.flatnonzero(weights > 1e-3 * weights.mean())
    rows = counted[evenly_spread(cells.points[counted], _CELLS_OF_THE_SEARCH)]
    gaps, nearest = spatial.cKDTree(cells.points[rows]).query(cells.points[counted])
    if goal == "largest variance":
        # It tends to lie on the map's edge, beyond the middle of any box.
        outermost = counted[np.argsort(-gaps)]
        rows = np.union1d(rows, outermost[:_EDGE_CELLS])
        return Aim(cells.take(rows), np.ones(len(rows)), stakes.factors[rows], True)
    summed = np.bincount(nearest, weights[counted], len(rows)).astype(float)
    return Aim(cells.take(rows), summed, np.ones(len(rows)), False)


def _that_matter(sampled: Spots, cells: Spots, feedback: Feedback) -> Spots:
    """Up to `MAX_STATIONS` of the samples: an even spread of those nearest to the cells."""
    if len(sampled) <= MAX_STATIONS:
        return sampled
    near = np.unique(spatial.cKDTree(sampled.points).query(cells.points, 8)[1])
    kept = near[evenly_spread(sampled.points[near], MAX_STATIONS)]
    feedback.warning(
        "Of the {count} samples, {kept} that are spread over the map stand for all. So the "
        "stated mean variances are too high. The variance raster uses every sample.",
        count=len(sampled),
        kept=len(kept),
    )
    return sampled.take(kept)


def _with_structure(field: Field, cells: Spots, feedback: Feedback) -> Field:
    if field.model.continuous_terms:
        return field
    feedback.warning(
        "The model is a pure nugget, so no place is better than another. They are spread out."
    )
    scale = float(np.linalg.norm(np.ptp(cells.points, axis=0))) / 10 or 1.0
    faint = Structure("exponential", _FAINT_SILL * field.variance, scale)
    return Field(VariogramModel((*field.model.terms, (faint,))), field.design, field.reference)


def _outcomes(
    field: Field, sampled: Spots, added: Spots, cells: Spots, stakes: Stakes, feedback: Feedback
) -> tuple[Array, Array, Array | None]:
    """The figures (k + 1,) of a `Plan`, as the k `added` come in."""
    most = int(
        np.clip(_MOST_OPERATIONS / (len(sampled) + len(added)) ** 2, _FEWEST_CELLS, _MOST_CELLS)
    )
    rows = np.random.default_rng(0).permutation(len(cells))[:most]
    cells = cells.take(rows)
    network, nugget = Network(field, sampled, _MEAN_PRIOR_VARIANCE), field.model.nugget
    at_added = network.errors_at(added)
    factor = cholesky(at_added.of_measurements())
    total, largest, unscaled, doubt = np.zeros((4, len(added) + 1))
    for span in chunks(len(cells), _CELLS_AT_A_TIME):
        advance(feedback, span.start / len(cells))
        errors = network.errors_at(cells.take(span), shares_nugget=True)
        covariances = at_added.covariances(errors) + nugget * field.coincide(added, errors.spots)
        explained = np.cumsum(whitened(factor, covariances) ** 2, axis=0)
        variances = (errors.variances + nugget - np.pad(explained, ((1, 0), (0, 0)))).clip(0)
        unscaled = np.maximum(unscaled, variances.max(axis=1))
        if stakes.exceedance is not None:
            doubt += _misclassified(stakes.exceedance[rows[span]], variances).sum(axis=1)
        variances *= stakes.factors[rows[span]]
        total, largest = total + variances.sum(axis=1), np.maximum(largest, variances.max(axis=1))
    is_defined = unscaled < _UNDEFINED_VARIANCE * field.variance
    mean, largest = np.where(is_defined, [total / len(cells), largest], np.nan)
    return mean, largest, None if stakes.exceedance is None else doubt / len(cells)


def _misclassified(exceedance: Array, variances: Array) -> Array:
    """The chance (k + 1, m) that the likelier side of the threshold will be the wrong one.

    `exceedance` (m,) is today's, and `variances` are the model's today and after each step. For a
    normal error that is twice Owen's T(z, √(remaining / removed variance)), with z today's score.
    """
    removed = (variances[0] - variances).clip(1e-12 * variances[0] + 1e-300)
    scores = special.ndtri(exceedance.clip(1e-12, 1 - 1e-12))
    return np.asarray(2 * special.owens_t(scores, np.sqrt(variances / removed)))
