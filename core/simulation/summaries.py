"""Realizations in the data's units, and their summaries by cell."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback, Stage
from ..base.lazy_scipy import linalg
from ..data.samples import Samples
from ..kriging.averaging import student_quantile
from ..kriging.bands import Risk, summary_bands
from ..kriging.directions import WrappedError, no_threshold_error
from ..kriging.kriging import Kriging
from ..kriging.tiles import Band, Bands, Predictor, TargetTile
from ..links.back_transform import NuggetAveraged
from ..links.cycle import Cycle
from ..links.transforms import is_identity
from ..mean.shrinkage import varying_columns
from .ranks import Ranks
from .realizations import Fields

# A report's figures need no more than these.
_PROBED_CELLS = 2500
_PROBED_REALIZATIONS = 20
_FEWEST_PROBED_CELLS = 20
_TABULATED_SCORES = 1024
# Threads hold several tiles at a time, and each of this many realizations takes 52 MB.
_MOST_ON_THREADS = 400


class Realized:
    """The distribution that `values` (realizations, m) give each of m cells or zones."""

    def __init__(self, values: Array) -> None:
        self.values = values
        self.estimate: Array = values.mean(axis=0)

    @cached_property
    def variance(self) -> Array:
        """The sample variance (m,) of the realizations."""
        squares = sum((realization - self.estimate) ** 2 for realization in self.values)
        return np.divide(squares, max(len(self.values) - 1, 1))

    def exceedance(self, threshold: float) -> Array:
        """The share (m,) of the realizations that are above `threshold`."""
        return np.where(np.isnan(self.estimate), np.nan, (self.values > threshold).mean(axis=0))

    def quantile(self, probability: float) -> Array:
        """The value (m,) that the truth stays below with this probability.

        The truth is as one more realization, so it lies below the r-th smallest of n with the
        probability r / (n + 1). Ranks are interpolated, and end at the first and the last.
        """
        count = len(self.values)
        last = count - 1
        rank, fraction = divmod(min(max(probability * (count + 1) - 1, 0), last), 1)
        below, above = self._sorted[[int(rank), min(int(rank) + 1, last)]]
        return below + fraction * (above - below)

    @cached_property
    def _sorted(self) -> Array:
        return np.sort(self.values, axis=0)


def attained_probability(probability: float, count: int) -> float:
    """The probability that the truth is below that `Realized.quantile` of `count` realizations."""
    return min(max(probability, 1 / (count + 1)), count / (count + 1))


def warn_of_too_few(quantiles: Sequence[float], count: int, feedback: Feedback) -> None:
    """Warns if a quantile lies beyond the smallest or largest of `count` realizations."""
    rarest = min((min(probability, 1 - probability) for probability in quantiles), default=0.5)
    needed = math.ceil(1 / rarest - 1 - 1e-9)
    if count < needed:
        feedback.warning(
            "{count} {count:realization is|realizations are} too few for these quantiles. The "
            "smallest and largest stand in for the outer ones, and hold the true value with a "
            "probability of only {percent}%. Give at least {needed} realizations.",
            count=count,
            percent=round(100 * (count - 1) / (count + 1)),
            needed=needed,
        )


class Probes:
    """A random part of the first realizations' cells, on the model's scale, to check them by.

    The nodes of blocks are given back their `nugget`, so that they compare with point samples.
    """

    def __init__(self, cells: int, outline: Samples, nugget: float = 0.0) -> None:
        self._outline, self._share, self._nugget = outline, _PROBED_CELLS / cells, nugget
        self._parts: list[tuple[Array, Array, Array]] = []

    def __getstate__(self) -> dict[str, object]:
        # A cluster's workers only pick.
        return {**vars(self), "_parts": []}

    def pick(
        self, tile: TargetTile, scores: Array, forward: Callable[[Array], Array] = np.asarray
    ) -> Array:
        """`Band.PROBES`: for some cells, a row with the cell's number and then its scores.

        `forward` puts the `scores` (realizations, m) on the model's scale.
        """
        generator = np.random.default_rng([tile.level, *(side.start for side in tile.window)])
        kept = (generator.random(len(tile.centres)) < self._share) & np.isfinite(scores[0])
        values = forward(scores[:_PROBED_REALIZATIONS, kept]).T
        values = values + generator.standard_normal(values.shape) * self._nugget**0.5
        return np.column_stack([np.flatnonzero(kept), values])

    def add_tile(self, tile: TargetTile, bands: Bands) -> None:
        """An `Observer`, which keeps what was picked."""
        if (picked := bands.get(Band.PROBES)) is not None:
            kept = picked[:, 0].astype(np.intp)
            self._parts.append((tile.centres[kept], tile.drift[kept], picked[:, 1:]))

    def realizations(self) -> list[Samples]:
        """The kept cells of each realization; none if they are too few to show anything."""
        places, drift, values = map(np.concatenate, zip(*self._parts))
        if len(places) < _FEWEST_PROBED_CELLS + drift.shape[1]:
            return []
        if drift.size:
            # Classes and bands may repeat each other, and only what they span is taken off.
            drift = linalg.orth((drift - drift.mean(axis=0)) / varying_columns(drift), 1e-4)
        ellipsoid = self._outline.ellipsoid if self._outline.geographic else None
        cells = replace(places_as_samples(places, ellipsoid), detours=self._outline.layout.detours)
        return [replace(cells, values=column, drift=drift, drift_names=()) for column in values.T]


class Realizations:
    """Gives `fields` in the data's units, and a few of their scores for the `probes`.

    With `ranks`, they get the distribution of a whole kriging.
    """

    def __init__(self, fields: Fields, probes: Probes, ranks: Ranks | None = None) -> None:
        self._fields, self._probes, self._ranks = fields, probes, ranks
        self.uses_threads = fields.uses_threads and fields.draw.count <= _MOST_ON_THREADS

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """`Band.REALIZATIONS` (realizations, m), and `Band.PROBES`."""
        fields, values = self._fields, self._fields.scores(tile, Stage(feedback, 0, 0.7))
        if self._ranks:
            self._ranks.replace_by_quantiles(values, tile, Stage(feedback, 0.7, 1))
            picked = self._probes.pick(tile, values, fields.transform.forward)
        else:
            picked, backward = self._probes.pick(tile, values), _back_transform(fields, values)
            # One at a time and in place, as a tile of many realizations is large.
            for realization in values:
                realization[:] = backward(realization)
        return {Band.REALIZATIONS: values, Band.PROBES: picked}


def _back_transform(fields: Fields, scores: Array) -> Callable[[Array], Array]:
    """The function that turns these `scores` (realizations, m) into values.

    A nugget that is not drawn adds no variance, but through a curved back-transform it still adds
    to the mean. That integral is tabulated, as it is too slow for every cell.
    """
    if not fields.averaged_nugget or is_identity(fields.transform) or np.isnan(scores[0]).all():
        return fields.transform.backward
    tabulated = np.linspace(np.nanmin(scores), np.nanmax(scores), _TABULATED_SCORES)
    values = NuggetAveraged(fields.transform, fields.averaged_nugget).backward(tabulated)
    return lambda realization: np.interp(realization, tabulated, values)


@dataclass(frozen=True)
class Summarised:
    """Adds to the bands of `realizations` their mean, and what else is `wanted` of them."""

    realizations: Predictor
    wanted: Collection[Band]
    risk: Risk

    @property
    def uses_threads(self) -> bool:
        """Whether tiles gain from threads."""
        return self.realizations.uses_threads

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """`Band.REALIZATIONS`, with their mean as `Band.ESTIMATE`."""
        bands = self.realizations.predict_tile(tile, feedback)
        return {
            **bands,
            **summary_bands(Realized(bands[Band.REALIZATIONS]), self.wanted, self.risk),
        }


def places_as_samples(places: Array, ellipsoid: tuple[float, float] | None) -> Samples:
    """`places` (n, 2 or 3) as samples of value 0. On an `ellipsoid` they may lie past 180°."""
    values = np.zeros(len(places))
    if ellipsoid is None:
        return Samples(places, values)
    degrees = np.column_stack(
        [(places[:, 0] + 180) % 360 - 180, places[:, 1].clip(-90, 90), places[:, 2:]]
    )
    return Samples(degrees, values, geographic=True, ellipsoid=ellipsoid)


class RealizedDirections:
    """The distribution that `values` (realizations, m) on a `cycle` give each of m cells."""

    def __init__(self, values: Array, cycle: Cycle) -> None:
        self._values, self._cycle = values, cycle
        self.estimate = cycle.mean(values)

    @cached_property
    def variance(self) -> Array:
        """The mean squared turn (m,) from the mean direction, over one less than their number."""
        turns = self._turns.values
        return np.asarray((turns**2).sum(axis=0) / max(len(turns) - 1, 1))

    def quantile(self, probability: float) -> Array:
        """As `Realized.quantile`, with the circle cut opposite the mean direction."""
        return self._cycle.wrap(self.estimate + self._turns.quantile(probability))

    def exceedance(self, threshold: float) -> Array:
        """Refuses: a circle has no above."""
        raise no_threshold_error()

    @cached_property
    def _turns(self) -> Realized:
        return Realized(self._cycle.turn(self.estimate, self._values))


@dataclass(frozen=True)
class DirectionRealizations:
    """A predictor of realizations that have the estimate and the spread of `kriging`.

    `fields` are conditioned on its first component. Less that component's estimate, they are
    kriging errors with the model's variogram, and are 0 at the samples.
    """

    kriging: Kriging
    fields: Fields
    probes: Probes
    wanted: Collection[Band]
    risk: Risk
    uses_threads = False

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """`Band.REALIZATIONS` (realizations, m), their mean direction, and what else is wanted."""
        first = self.kriging.engine.predict_at_once(tile.places, feedback)
        error = cast(WrappedError, self.kriging.predict_at_once(tile.places, feedback).distribution)
        cycle, deviation = error.cycle, np.sqrt(first.variance.clip(1e-300))
        values = self.fields.scores(tile, feedback)
        # One at a time and in place, as a tile of many realizations is large.
        for realization in values:
            turns = student_quantile(error.freedom, (realization - first.estimate) / deviation)
            realization[:] = cycle.wrap(error.estimate + error.spread * turns)
        summary = summary_bands(RealizedDirections(values, cycle), self.wanted, self.risk)
        return {Band.REALIZATIONS: values, Band.PROBES: self.probes.pick(tile, values), **summary}
