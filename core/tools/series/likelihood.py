"""What a fit needs of a model over time: its restricted likelihood, and its unknowns.

The likelihood is summed over blocks as if they were independent, but for the mean's coefficients
(Varin, Reid and Firth, 2011). Its maximum tends to the true model whichever blocks are taken.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from itertools import chain, cycle
from typing import cast

import numpy as np

from ...base.arrays import Array, Rows, chunks
from ...base.lazy_scipy import sparse, spatial
from ...covariance.kernel import Kernel
from ...covariance.model import Term, VariogramModel, is_nugget
from ...covariance.notation import Template, WrittenStructure
from ...covariance.space_time import SpaceTimeModel, correlation_of, model_of, time_correlation
from ...data.series import Series
from ...fitting.maximise import Optimum, sample_lengths
from ...fitting.unknowns import AnisotropySharing, Lengths, Role, Unknowns
from ...kriging.likelihood import Evaluation, Group, GroupedLikelihood, pairs_in
from .model import SeriesMean, standardised_drifts

# Few enough for the cells' factors to stay in the processor's cache.
_CELLS_AT_A_TIME = 4096
# A series of at most this many observations is one block, so its likelihood is exact.
_ONE_BLOCK = 500
_ROWS_A_BLOCK = 160
_MOST_BLOCKS = 60
# In turn: a block's number of stations, and of the nearest stations that they are drawn from.
_SHAPES = ((8, 8), (24, 24), (24, math.inf), (50, 50))
# The shares of a block in each run of times. Runs far apart tell what lasts from what passes.
_RUNS = (0.6, 0.2, 0.2)
# A range is at most this many times the longest length. A network often has no sill in sight.
_MAX_RANGE_FACTOR = 40.0
# At isotropy the deviance may have no slope to follow.
_START_ANISOTROPY = 0.01


class Blocks:
    """The `likelihood_blocks` of a `series` as `groups`, with these `rows`, some more than once.

    Entries of their K with the same pair of stations and the same time lag are one cell, whose
    covariance is computed only once.
    """

    def __init__(self, series: Series) -> None:
        self._series, self.groups = series, [Group(rows, 0) for rows in likelihood_blocks(series)]
        self.rows = np.concatenate([group.rows for group in self.groups])
        first, second = pairs_in(self.groups)
        self.diagonal, count = np.flatnonzero(first == second), series.station_count
        stations = np.sort([series.station[first], series.station[second]], axis=0)
        pairs, pair = np.unique(stations[0] * count + stations[1], return_inverse=True)
        self._pairs = np.divmod(pairs, count)
        lags = np.abs(series.times[first] - series.times[second])
        self._time_lags, lag = np.unique(lags, return_inverse=True)
        cells, self._cell = np.unique(pair * len(self._time_lags) + lag, return_inverse=True)
        self._cell_pair, self._cell_lag = np.divmod(cells, len(self._time_lags))
        self._pair_starts = self._cell_pair.searchsorted(np.arange(len(pairs) + 1))
        # x·x′ of each entry, for a model with changing slopes.
        drifts = standardised_drifts(series.samples, series.samples.drift)
        self._drift_products = np.einsum("ij,ij->i", drifts[first], drifts[second])
        self._spatial = lru_cache(maxsize=8)(self._spatial_correlation)
        self._temporal = lru_cache(maxsize=8)(lambda term: time_correlation(term, self._time_lags))

    def covariances(self, model: SpaceTimeModel) -> Array:
        """The entries of K, without measurement errors."""
        in_space, in_time = self._factors(model)
        by_cell = np.empty(len(self._cell_pair))
        for span in chunks(len(by_cell), _CELLS_AT_A_TIME):
            pairs, lags = self._cell_pair[span], self._cell_lag[span]
            by_cell[span] = np.einsum("ck,ck->c", in_space.take(pairs, 0), in_time.take(lags, 0))
        entries: Array = by_cell[self._cell]
        if model.slopes:
            of_slopes = model.of_slopes(self._time_lags)[self._cell_lag]
            entries += self._drift_products * of_slopes.take(self._cell)
        entries[self.diagonal] += model.noise
        return entries

    def weighted_sum(self, model: SpaceTimeModel, weights: Array) -> Callable[..., float]:
        """A quick function of a model, with the derivatives of Σ `weights` × entries at `model`."""
        sums = np.bincount(self._cell, weights)
        table = sparse.csr_matrix((sums, self._cell_lag, self._pair_starts))
        in_space, in_time = self._factors(model)
        derivatives = table @ in_time, table.T @ in_space
        by_noise, by_slope = float(weights[self.diagonal].sum()), np.zeros(len(self._time_lags))
        if model.slopes:
            sums = np.bincount(self._cell, weights * self._drift_products)
            by_slope += np.bincount(self._cell_lag, sums)

        def linear(near: SpaceTimeModel) -> float:
            rise = by_noise * near.noise + float(by_slope @ near.of_slopes(self._time_lags))
            pairs = zip(derivatives, self._factors(near))
            return rise + sum(float(np.einsum("ik,ik", *pair)) for pair in pairs)

        return linear

    def _spatial_correlation(self, term: Term) -> Array:
        first, second = self._pairs
        if not term or is_nugget(term):
            return (first == second).astype(float) if term else np.ones(len(first))
        kernel = Kernel(VariogramModel((term,)), self._series.samples)
        points = kernel.stretched(self._series.station_points)
        return kernel.paired([p.T[:, first] for p in points], [p.T[:, second] for p in points])

    def _factors(self, model: SpaceTimeModel) -> tuple[Array, Array]:
        """Each term's covariance (pairs, terms), and its correlation in time (lags, terms)."""
        in_space, in_time = [], []
        for term in model.products:
            # Two observations of one visit are in one cell, but do not share the noise.
            sill = 0.0 if term.is_noise or term.is_slope else term.sill
            in_space.append(sill * self._spatial(correlation_of(term.space)))
            in_time.append(self._temporal(correlation_of(term.time)))
        return np.column_stack(in_space), np.column_stack(in_time)


class BlockLikelihood(GroupedLikelihood):
    """That of the values about their `mean`, in the `blocks` of their series."""

    def __init__(self, blocks: Blocks, mean: SeriesMean) -> None:
        data = np.column_stack([mean.at_samples, mean.values])[blocks.rows]
        super().__init__(blocks.groups, data, mean.level, mean.precision)
        self._blocks, self._errors = blocks, mean.series.samples.error_variance[blocks.rows]
        self.residual_variance = float(np.mean(mean.least_squares_residuals() ** 2))

    def covariances(self, model: VariogramModel) -> Array:
        entries = self._blocks.covariances(cast(SpaceTimeModel, model))
        entries[self._blocks.diagonal] += self._errors
        return entries

    def response(self, model: VariogramModel, at: Evaluation) -> Callable[[VariogramModel], float]:
        linear = self._blocks.weighted_sum(cast(SpaceTimeModel, model), at.sensitivity())
        here = linear(model)
        return lambda near: linear(near) - here


def likelihood_blocks(series: Series) -> list[Rows]:
    """The rows of small blocks that between them show every scale in space and in time.

    They are drawn by place and time alone, with a fixed seed.
    """
    order = series.in_time_order
    if len(series) <= _ONE_BLOCK:
        return [order]
    generator, tree = np.random.default_rng(0), spatial.cKDTree(series.station_points)
    count = min(_MOST_BLOCKS, math.ceil(2 * len(series) / _ROWS_A_BLOCK))
    # Stations with few visits must be more, to fill a block.
    fewest = math.ceil(_ROWS_A_BLOCK * series.station_count / len(series))
    centres = order[((np.arange(count) + 0.5) * len(series) / count).astype(int)]
    stations_in_order, blocks = series.station[order], []
    stretch = max(fewest / _SHAPES[0][0], 1)
    for centre, shape in zip(centres, cycle(_SHAPES)):
        size, choice = (int(min(number * stretch, series.station_count)) for number in shape)
        seed = series.station_points[generator.integers(series.station_count)]
        nearest = np.atleast_1d(tree.query(seed, choice)[1])
        rows = order[np.isin(stations_in_order, generator.choice(nearest, size, replace=False))]
        middles = [series.times[rows].searchsorted(series.times[centre])]
        middles += generator.integers(len(rows), size=len(_RUNS) - 1).tolist()
        runs = [_run(len(rows), middle, share) for middle, share in zip(middles, _RUNS)]
        blocks.append(rows[np.unique(np.concatenate(runs))])
    return blocks


def _run(count: int, middle: int, share: float) -> Rows:
    """Consecutive positions among `count`, round the `middle`."""
    length = min(round(share * _ROWS_A_BLOCK), count)
    start = min(max(middle - length // 2, 0), count - length)
    return np.arange(start, start + length)


class SpaceTimeUnknowns(Unknowns):
    """Those of a `template` for a `series`. With `one_range`, space has one range and shape."""

    def __init__(
        self, template: Template, series: Series, one_range: bool, is_anisotropic: bool
    ) -> None:
        self._one_range, step = one_range, series.time_step
        self._known: dict[object, dict[Role, int]] = {}
        self._in_time = Lengths(step, max(float(np.ptp(series.times)), step) / 2, _MAX_RANGE_FACTOR)
        in_space = Lengths(1.0, 1.0)
        if series.station_count > 1:
            in_space = sample_lengths(series.station_means())
        sharing = AnisotropySharing.SHARED if is_anisotropic else AnisotropySharing.ISOTROPIC
        super().__init__(template, replace(in_space, max_range_factor=_MAX_RANGE_FACTOR), sharing)

    def model(self, vector: Array, sills: Array, rounded: bool = False) -> SpaceTimeModel:
        """As for any `Unknowns`."""
        return model_of(self.template, super().model(vector, sills, rounded).terms)

    def start_near(self, earlier: Optimum | None, variance: float, sill_factor: float) -> Optimum:
        """A start with what an `earlier` fit of the same first terms found, its sills scaled.

        Other terms share the `variance`, and other ranges are spread over the lags of their axis.
        """
        vector = self.start(np.ones(len(self.positions(Role.RANGE))))
        vector[self.positions(Role.COSINE, Role.SINE)] = _START_ANISOTROPY
        pairs = list(zip(chain(*self.template), chain(*self.slots)))
        for axis in ("space", "time", "slope"):
            along = {s[Role.RANGE]: w for w, s in pairs if w.axis == axis and Role.RANGE in s}
            for rank, (position, written) in enumerate(along.items(), 1):
                lengths = self._lengths_of(written)
                span, share = lengths.longest / lengths.shortest, rank / (len(along) + 1)
                vector[position] = math.log(3 * (2 * span) ** share / span)
        sills = np.full(sum(self.free_sills), variance / len(self.template))
        if earlier:
            sills[: len(earlier.sills)] = earlier.sills * sill_factor
            for (_, own), known in zip(pairs, chain(*earlier.unknowns.slots)):
                for role, position in known.items():
                    vector[own[role]] = earlier.vector[position]
        return Optimum(self, vector, sills, math.inf)

    def _lengths_of(self, written: WrittenStructure) -> Lengths:
        return self.lengths if written.axis == "space" else self._in_time

    def _add_structure(self, written: WrittenStructure) -> dict[Role, int]:
        """A structure that is written once has one set of parameters, in however many products."""
        is_shared = self._one_range and written.axis == "space" and written.family.has_range
        if (key := "space" if is_shared else written.position) not in self._known:
            self._known[key] = super()._add_structure(written)
        return self._known[key]
