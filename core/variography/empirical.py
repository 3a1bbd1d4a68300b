"""Experimental variograms: by lag class, as a map of lag vectors, and between two variables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, Literal, get_args

import numpy as np

from ..base.arrays import Array, ByRow, even_steps
from ..base.feedback import Feedback
from ..base.messages import TypedDistance, VariokrigeError, require_choice
from ..data.samples import Samples
from ..geometry.grid import Grid
from ..mean.design import Design, least_squares_residuals
from .lags import (
    DEFAULT_LAGS,
    LagClasses,
    directions,
    lag_classes,
    layer_thickness,
    require_directions,
)
from .pairs import (
    MAX_PAIRS,
    PairBlock,
    PairSummer,
    Sum,
    lag_components,
    map_pairs,
    rows_within_budget,
)

Estimator = Literal["matheron", "cressie"]
ESTIMATORS: tuple[Estimator, ...] = get_args(Estimator)
# The rule of thumb of Journel and Huijbregts (1978) for a lag class that can be trusted.
ENOUGH_PAIRS = 30
MAX_MAP_LAGS = 200
_FEWEST_COLLOCATED = 20
# About this many samples of each variable are paired.
_MOST_SAMPLES = 2000


@dataclass(frozen=True, eq=False)
class EmpiricalVariogram(ByRow):
    """An experimental variogram. Every array has one entry for each lag class that has pairs.

    Attributes:
        distance: The mean distance of the class's pairs.
        gamma: The semivariance, in the values' unit squared.
        pairs: The number of pairs.
        azimuth: In degrees clockwise from north; NaN for all directions.
        angle_tolerance: The half-angle, in degrees, over which the class's pairs spread.
        covariance: Between the two ends of the pairs, about the mean of both ends.
        correlation: That covariance over the variance of the ends; NaN if they do not vary.
        dip: In degrees above the horizontal; NaN but for the directions of 3D samples.
    """

    distance: Array
    gamma: Array
    pairs: Array
    azimuth: Array
    angle_tolerance: Array
    covariance: Array
    correlation: Array
    dip: Array = field(default_factory=lambda: np.empty(0))

    def __post_init__(self) -> None:
        if not len(self.dip):
            object.__setattr__(self, "dip", np.full(len(self.gamma), np.nan))

    def by_direction(self) -> list[EmpiricalVariogram]:
        """One variogram for each pair of azimuth and dip, in the order in which they appear."""
        # NaN does not equal itself, so an impossible angle stands in for it.
        angles = np.nan_to_num(np.column_stack([self.azimuth, self.dip]), nan=1000)
        distinct = dict.fromkeys(map(tuple, angles.tolist()))
        return [self.take((angles == pair).all(axis=1)) for pair in distinct]


def empirical_variogram(
    samples: Samples,
    *,
    trend: str = "constant",
    max_distance: float | None = None,
    lags: int = DEFAULT_LAGS,
    lag_width: float | None = None,
    lag_tolerance: float | None = None,
    estimator: str = "matheron",
    azimuths: Sequence[float] = (),
    angle_tolerance: float = 22.5,
    bandwidth: float | None = None,
    dip: float | None = None,
    max_pairs: float = MAX_PAIRS,
    seed: int = 0,
    feedback: Feedback | None = None,
) -> EmpiricalVariogram:
    """The experimental variogram of the least-squares residuals from the trend and the drift.

    For the N differences d in a lag class, the `estimator` "matheron" is mean(d²) / 2 (Matheron,
    1963), and "cressie" is the robust mean(√|d|)⁴ / (0.914 + 0.988 / N) (Cressie and Hawkins,
    1980). See "Variogram" in docs/methods.md.

    Args:
        trend: "constant", "linear" or "quadratic".
        max_distance: By default a third of the samples' diagonal. With a dip other than 0, half of
            how far the samples extend in that direction.
        lags: The number of classes, unless `lag_width` is given.
        lag_tolerance: How far from its centre a class reaches; by default half the width.
        azimuths: In degrees clockwise from north, for one variogram each; none for all directions.
        angle_tolerance: The degrees by which a pair may depart from a direction.
        bandwidth: How far to the side of a direction's axis a pair may lie.
        dip: For 3D samples, in degrees: 0 gives the horizontal variogram and 90 the vertical.
        max_pairs: Past this many pairs, a random part of the samples is used, drawn with `seed`.
    """
    feedback = feedback or Feedback()
    robust = require_choice("estimator", estimator, ESTIMATORS) == "cressie"
    layout = samples.layout
    if max_distance is None and dip and layout.height:
        extent_along_dip = layout.height / abs(np.sin(np.radians(dip)))
        max_distance = min(layout.diagonal, extent_along_dip) / 2
    classes = lag_classes(samples, max_distance, lags, lag_width, lag_tolerance)
    cones = directions(samples, azimuths, angle_tolerance, bandwidth, dip)
    values = least_squares_residuals(samples, Design(samples, trend, feedback))
    rows = rows_within_budget(samples, classes.reach, max_pairs, seed, feedback)
    summer = PairSummer(samples, values, classes, cones, robust)
    sums_by_group = map_pairs(samples, rows, classes.reach, summer.sum_blocks, feedback)
    sums = classes.gather(reduce(np.add, sums_by_group))
    counts = sums[:, Sum.PAIRS]
    direction, lag = np.nonzero(counts)
    if not len(lag):
        raise VariokrigeError(
            "No two samples fall in any lag class up to {reach}; the samples span {span}. Raise "
            "the largest distance or the tolerances.",
            reach=TypedDistance(classes.reach),
            span=TypedDistance(layout.diagonal),
        )
    variogram = variogram_from_sums(sums[direction, :, lag].T, robust)
    for index, cone in enumerate(cones):
        in_cone = direction == index
        variogram.azimuth[in_cone] = cone.azimuth
        variogram.angle_tolerance[in_cone] = cone.half_angle(variogram.distance[in_cone])
    _warn_of_thin_classes(counts[direction, lag], counts.size, feedback)
    return replace(variogram, dip=np.full(len(lag), np.nan if dip is None else dip))


def variogram_from_sums(sums: Array, robust: bool) -> EmpiricalVariogram:
    """The variogram over all directions, from each `Sum` for each class: (sums, classes)."""
    pairs = sums[Sum.PAIRS]
    means = sums / pairs
    matheron = means[Sum.SQUARED_DIFFERENCE] / 2
    gamma = means[Sum.ROOT_DIFFERENCE] ** 4 / (0.914 + 0.988 / pairs) if robust else matheron
    variance = (means[Sum.SQUARED_VALUE] - means[Sum.VALUE] ** 2).clip(0)
    covariance = variance - matheron
    return EmpiricalVariogram(
        distance=means[Sum.DISTANCE],
        gamma=gamma,
        pairs=pairs.astype(np.int64),
        azimuth=np.full(len(pairs), np.nan),
        angle_tolerance=np.full(len(pairs), 90.0),
        covariance=covariance,
        correlation=covariance / np.where(variance > 0, variance, np.nan),
    )


def variogram_by_dips(
    samples: Samples, dips: Sequence[float], **options: Any
) -> EmpiricalVariogram:
    """The variograms at each of `dips`, end to end. `options` are those of `empirical_variogram`.

    Without `dips`, 3D samples give the horizontal and the vertical variogram; if one has no pairs,
    it is left out with a warning. Beside other dips, the vertical variogram takes the default
    largest distance, half the samples' height.
    """
    if not dips and not samples.layout.height:
        return empirical_variogram(samples, **options)
    feedback = options.get("feedback") or Feedback()
    parts, problem = [], None
    for dip in dips or (0.0, 90.0):
        dip_options = options.copy()
        if abs(dip) == 90 and list(dips) != [dip]:
            dip_options.update(max_distance=None, lag_width=None, lag_tolerance=None)
        try:
            parts.append(empirical_variogram(samples, dip=dip, **dip_options))
        except VariokrigeError as error:
            # Only one of the two default directions may fail, and none that was asked for.
            if dips or problem:
                raise
            problem = error.message
            feedback.warning("At dip {dip}°: {problem}", dip=dip, problem=problem)
    columns = {
        name: np.concatenate([vars(part)[name] for part in parts]) for name in vars(parts[0])
    }
    return EmpiricalVariogram(**columns)


def _warn_of_thin_classes(pairs: Array, classes: int, feedback: Feedback) -> None:
    thin = int((pairs < ENOUGH_PAIRS).sum())
    if thin:
        feedback.warning(
            "{thin} of {total} lag {total:class|classes} {thin:has|have} fewer than {enough} "
            "pairs, so {thin:its value is|their values are} unreliable. Use wider lags or a "
            "wider angle tolerance.",
            thin=thin,
            total=len(pairs),
            enough=ENOUGH_PAIRS,
        )
    if len(pairs) < classes:
        feedback.note(
            "{count} lag {count:class has no pairs and is|classes have no pairs and are} left out.",
            count=classes - len(pairs),
        )


@dataclass(frozen=True, eq=False)
class VariogramMap:
    """`gamma` and its number of `pairs` for the cells of `grid`, each of shape (rows, columns).

    The grid's coordinates are the lag east and north, so lag 0 is the middle cell. A cell without
    pairs has a `gamma` of NaN.
    """

    grid: Grid
    gamma: Array
    pairs: Array


def variogram_map(
    samples: Samples, values: Array, classes: LagClasses, seed: int, feedback: Feedback
) -> VariogramMap:
    """Half the mean squared difference of `values` (n,), for square cells of the lag vector.

    The cells are as wide as the `classes`, and there are as many on each side of the middle one.
    In 3D only pairs that are nearly level count. With too many pairs, `seed` draws the samples.
    """
    require_directions(samples)
    lags, width = len(classes.upper), classes.width
    if lags > MAX_MAP_LAGS:
        raise VariokrigeError(
            "A variogram map takes at most {limit} lags, not {count}. Use wider lags.",
            limit=MAX_MAP_LAGS,
            count=lags,
        )
    side, half_side = 2 * lags + 1, (lags + 0.5) * width

    def sums(blocks: Iterator[PairBlock]) -> Array:
        """The number of pairs and the sum of their squared differences, (2, cells)."""
        total = np.zeros((2, side * side))
        for block in blocks:
            components = lag_components(samples, block)
            east, north = (np.rint(part / width) for part in components[:2])
            inside = (block.distances > 0) & (np.maximum(abs(east), abs(north)) <= lags)
            if len(components) == 3:
                inside &= np.abs(components[2]) <= layer_thickness(samples)
            cell = ((lags - north) * side + east + lags)[inside].astype(np.intp)
            differences = (values[block.rows, None] - values[block.columns])[inside]
            total[0] += np.bincount(cell, minlength=side * side)
            total[1] += np.bincount(cell, differences**2, side * side)
        return total

    reach = half_side * np.sqrt(2)
    rows = rows_within_budget(samples, reach, MAX_PAIRS / 4, seed, feedback)
    one_way = reduce(np.add, map_pairs(samples, rows, reach, sums, feedback))
    # A pair counts at h and at −h, whose cell is as far from the end of the flattened map.
    pairs, squares = (one_way + one_way[:, ::-1]).reshape(2, side, side)
    if not pairs.any():
        raise VariokrigeError(
            "No two samples lie within {reach} of each other. Raise the largest distance.",
            reach=TypedDistance(classes.reach),
        )
    gamma = squares / np.where(pairs > 0, 2 * pairs, np.nan)
    # In the middle cell those two are the same, so its pairs were counted twice.
    pairs[lags, lags] /= 2
    grid = Grid((-half_side, width, 0.0, half_side, 0.0, -width), side, side)
    return VariogramMap(grid, gamma, pairs)


def cross_variogram(
    first: Samples, second: Samples, reach: float, feedback: Feedback
) -> tuple[Array, Array] | None:
    """The mean distance and the cross-variogram, each (classes,), for lags up to `reach`.

    γ₁₂ is half the mean product of the two variables' differences, so it needs collocated samples:
    with fewer than 20 the result is None. It comes from two direct variograms, as
    (γ(z₁ + a z₂) − γ(z₁ − a z₂)) / 4a. See "Cokriging" in docs/methods.md.
    """
    second_layout = second.layout
    gaps, nearest = second_layout.tree.query(second_layout.frame.embed(first.coordinates))
    is_collocated = gaps <= first.layout.tolerance
    if is_collocated.sum() < _FEWEST_COLLOCATED:
        return None
    collocated = first.subset(is_collocated)
    second_values = second.values[nearest[is_collocated]]
    # This is a. With equal spreads, neither variable is lost in the rounding of the other.
    factor = (collocated.values.std() or 1.0) / (second_values.std() or 1.0)
    of_sum, of_difference = (
        empirical_variogram(
            replace(collocated, values=collocated.values + sign * factor * second_values),
            max_distance=reach,
            max_pairs=_MOST_SAMPLES**2,
            feedback=feedback,
        )
        for sign in (1, -1)
    )
    return of_sum.distance, (of_sum.gamma - of_difference.gamma) / (4 * factor)


def cross_covariance(first: Samples, second: Samples, reach: float) -> tuple[Array, Array]:
    """The mean distance and the cross-covariance, each (classes,), for lags up to `reach`.

    C₁₂ is the mean of (z₁ − m₁)(z₂ − m₂) over the pairs of one sample of each variable, so it needs
    no collocated samples. Classes without pairs are left out.
    """
    layout = first.layout
    first_rows, second_rows = (
        each.layout.order[even_steps(len(each), _MOST_SAMPLES)] for each in (first, second)
    )
    lags = layout.points[first_rows, None] - layout.frame.embed(second.coordinates[second_rows])
    distances = np.linalg.norm(lags, axis=-1).ravel()
    products = np.outer(
        first.values[first_rows] - first.values.mean(),
        second.values[second_rows] - second.values.mean(),
    )
    pairs, distance_sums, product_sums = (
        np.histogram(distances, DEFAULT_LAGS, (0, reach), weights=weights)[0]
        for weights in (None, distances, products.ravel())
    )
    filled = pairs > 0
    return distance_sums[filled] / pairs[filled], product_sums[filled] / pairs[filled]
