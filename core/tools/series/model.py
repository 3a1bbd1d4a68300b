"""The model of a series at any sites: its covariances, and its mean with any season."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, ByRow, Flags, chunks
from ...base.feedback import Feedback
from ...base.lazy_scipy import distance
from ...base.messages import VariokrigeError
from ...covariance.kernel import Kernel
from ...covariance.model import Term, VariogramModel, is_nugget
from ...covariance.space_time import SpaceTimeModel, correlation_of, time_correlation
from ...data.samples import LARGEST_NUMBER, Samples
from ...data.series import Series
from ...geometry.support import Places
from ...kriging.engine import KrigingOptions
from ...mean.design import Coefficient, Design
from ...mean.shrinkage import prior_of

# This bounds the memory of the lags within areas.
_LAGS_AT_A_TIME = 200_000
# The sine and cosine of a season must vary by this much over the sampled times, in any mixture.
_LEAST_SWING = 0.02


@dataclass(frozen=True)
class Sites(ByRow):
    """m targets in the samples' frame, each the mean of p `nodes` (m, p, axes).

    Those have their `drift` (m, p, q). The `shares` (m, p) of a target sum to 1. Unless they
    `are_areas`, p is 1.
    """

    nodes: Array
    drift: Array
    shares: Array
    are_areas: bool = False

    @staticmethod
    def at(points: Array, drift: Array | None = None) -> Sites:
        """The `points` (m, axes), with any `drift` (m, q)."""
        drift = points[:, :0] if drift is None else drift
        return Sites(points[:, None], drift[:, None], np.ones((len(points), 1)))

    @staticmethod
    def of(places: Places, samples: Samples) -> tuple[Flags, Sites]:
        """Which of the `places` can be reached and have their drift, and those as sites."""
        shape, layout = (len(places), places.nodes_each), samples.layout
        coordinates = places.coordinates.reshape(*shape, places.coordinates.shape[-1])
        drift = places.drift.reshape(*shape, places.drift.shape[-1])
        known = (np.abs(np.concatenate([coordinates, drift], axis=2)) < LARGEST_NUMBER).all(axis=2)
        if layout.detours:
            known[known] = layout.detours.reaches(coordinates[known])
        shares = known * (1.0 if places.weights is None else places.weights)
        usable = np.asarray(shares.any(axis=1))
        nodes = np.zeros((*shape, layout.frame.axes))
        nodes[known] = layout.frame.embed(coordinates[known])
        return usable, Sites(
            nodes[usable],
            np.where(known[..., None], drift, 0.0)[usable],
            shares[usable] / shares[usable].sum(axis=1, keepdims=True),
            places.coordinates.ndim == 3,
        )

    def __len__(self) -> int:
        return len(self.nodes)

    @property
    def centres(self) -> Array:
        """The mean (m, axes) of each one's nodes."""
        return self.averaged(self.nodes)

    def node_by_node(self) -> Sites:
        """The m·p nodes, each as an area too small to have any extent, but without a nugget."""
        count = self.shares.size
        nodes, drift = (each.reshape(count, 1, each.shape[2]) for each in (self.nodes, self.drift))
        return Sites(nodes, drift, np.ones((count, 1)), True)

    def averaged(self, at_nodes: Array) -> Array:
        """The mean (m, k) over each one's nodes, of what they have `at_nodes` (m, p, k)."""
        return np.einsum("mpk,mp->mk", at_nodes, self.shares)


class SpaceTimeKernel:
    """C(h, u) = Σ sills[p, q] ρₚ(h) τ_q(u), for points in the frame of `samples`.

    It is a table: spatial correlations down, temporal ones across, and sills within.
    Terms with the same correlation share a row or a column, so that each is computed once. The
    model's `noise` is left out, as it belongs to an observation and not to a lag. Changing slopes
    add x·x′ B(u), where x are the `varying_drifts` and B is the model's `of_slopes`.

    Attributes:
        in_space: The distinct spatial correlations ρ. The empty one is 1 at any distance.
        in_time: The distinct temporal correlations τ, likewise.
        sills: (p, q), in the values' unit squared.
    """

    def __init__(self, model: SpaceTimeModel, samples: Samples) -> None:
        terms = [term for term in model.products if term.sill]
        terms = [term for term in terms if not (term.is_noise or term.is_slope)]
        self.in_space = list(dict.fromkeys([(), *(correlation_of(term.space) for term in terms)]))
        self.in_time = list(dict.fromkeys(correlation_of(term.time) for term in terms)) or [()]
        self.sills = np.zeros((len(self.in_space), len(self.in_time)))
        for term in terms:
            row = self.in_space.index(correlation_of(term.space))
            self.sills[row, self.in_time.index(correlation_of(term.time))] += term.sill
        self.model, self._samples = model, samples
        # x (n, j) of the samples.
        self.sample_drifts = self.varying_drifts(Sites.at(samples.layout.points, samples.drift))
        self._tolerance = samples.layout.tolerance
        self._kernels = {
            term: Kernel(VariogramModel((term,)), samples)
            for term in self.in_space
            if term and not is_nugget(term)
        }

    @property
    def continuous(self) -> list[int]:
        """The rows of the correlations that fall with distance: not the constant or the nugget."""
        return [self.in_space.index(term) for term in self._kernels]

    def coincide(self, stations: Array, sites: Sites) -> Array:
        """1 where one of the `stations` (s, axes) is at one of m `sites`, and else 0: (s, m)."""
        if sites.are_areas:
            return np.zeros((len(stations), len(sites)))
        return (distance.cdist(stations, sites.nodes[:, 0]) <= self._tolerance).astype(float)

    def spatial(self, row: int, stations: Array, sites: Sites) -> Array:
        """ρ (s, m) of that `row`, between the `stations` (s, axes) and m `sites`."""
        term: Term = self.in_space[row]
        if not (kernel := self._kernels.get(term)):
            return self.coincide(stations, sites) if term else np.ones((len(stations), len(sites)))
        stretched = kernel.stretched(stations)
        if not sites.are_areas:
            return kernel.between(kernel.stretched(sites.nodes[:, 0]), stretched).T
        nodes = sites.nodes.reshape(-1, stations.shape[1])
        to_nodes = kernel.between(stretched, kernel.stretched(nodes))
        return np.einsum("smp,mp->sm", to_nodes.reshape(-1, *sites.shares.shape), sites.shares)

    def spatial_covariances(self, stations: Array, sites: Sites) -> Array:
        """What multiplies each temporal correlation: Σₚ sills[p, q] ρₚ, of shape (q, s, m)."""
        total = np.zeros((len(self.in_time), len(stations), len(sites)))
        for row, sills in enumerate(self.sills):
            correlations = self.spatial(row, stations, sites)
            for column in np.flatnonzero(sills):
                total[column] += sills[column] * correlations
        return total

    def variances(self, sites: Sites, with_nugget: bool) -> Array:
        """The variance (m,) of the value at each site. Over an area, every nugget averages out."""
        squares = (self.varying_drifts(sites) ** 2).sum(axis=1)
        of_slopes = sum(term.sill for term in self.model.slopes) * squares
        if not sites.are_areas:
            return np.asarray(self.sills.sum() + self.model.noise * with_nugget + of_slopes)
        variances = np.asarray(self.sills[0].sum() + of_slopes)
        for row, kernel in zip(self.continuous, self._kernels.values()):
            for span in chunks(len(sites), max(_LAGS_AT_A_TIME // sites.shares.shape[1] ** 2, 1)):
                nodes, shares = sites.nodes[span], sites.shares[span]
                stretched = kernel.stretched(nodes.reshape(-1, nodes.shape[2]))
                within = kernel.among([each.T.reshape(-1, *shares.shape) for each in stretched])
                mean = np.einsum("mp,mpq,mq->m", shares, within, shares)
                variances[span] += self.sills[row].sum() * mean
        return variances

    def temporal(self, column: int, first: Array, second: Array) -> Array:
        """τ (n, m) of that `column`, between the times `first` (n,) and `second` (m,)."""
        return time_correlation(self.in_time[column], first[:, None] - second)

    def varying_drifts(self, sites: Sites) -> Array:
        """x (m, j): the standardised drifts at the `sites` whose slopes change, if any do."""
        if not self.model.slopes:
            return np.zeros((len(sites), 0))
        return standardised_drifts(self._samples, sites.averaged(sites.drift))


def standardised_drifts(samples: Samples, drift: Array) -> Array:
    """The `drift` (m, q) without classes and bands, in standard deviations of the `samples`."""
    free = np.flatnonzero([not term.is_shrunk for term in samples.drift_terms])
    sampled = samples.drift[:, free]
    return np.asarray((drift[:, free] - sampled.mean(axis=0)) / sampled.std(axis=0).clip(1e-300))


class SeriesMean:
    """The t columns of the mean: those of a `Design`, and last the season's sine and cosine.

    Attributes:
        level: Is taken off the values, so that large ones lose no digits.
        values: The samples' values (n,) less the `level`.
        at_samples: The columns (n, t) at the samples.
        precision: The prior precision (t,) of each coefficient, which is 0 for a free one.
    """

    def __init__(self, series: Series, options: KrigingOptions, feedback: Feedback) -> None:
        self.series, samples, self.season = series, series.samples, options.season
        # Repeated visits are no further evidence on what a class or band does.
        is_shrunk = any(term.is_shrunk for term in samples.drift_terms)
        prior = prior_of(series.station_means()) if is_shrunk else None
        self.design = Design(samples, options.trend, feedback, options.mean, prior)
        if self.season:
            _require_season_seen(series.sampled_times, self.season, options.mean)
        self.level = float(np.median(samples.values)) if options.mean is None else options.mean
        self.values = samples.values - self.level
        in_space = self.design.columns(samples.layout.points, samples.drift)
        self.at_samples = np.hstack([in_space, self.in_time(series.times)])
        self.precision = np.r_[self.design.precision, np.zeros(2 if self.season else 0)]

    def in_space(self, sites: Sites) -> Array:
        """The first columns (m, t or t − 2), which do not depend on the time."""
        count, nodes, axes = sites.nodes.shape
        drift = sites.drift.reshape(count * nodes, sites.drift.shape[2])
        at_nodes = self.design.columns(sites.nodes.reshape(-1, axes), drift)
        return sites.averaged(at_nodes.reshape(count, nodes, self.design.size))

    def in_time(self, times: Array) -> Array:
        """The last columns (m, 0 or 2), which depend on nothing else."""
        return _waves(times, self.season) if self.season else np.zeros((len(times), 0))

    def least_squares_residuals(self) -> Array:
        """The values (n,) less their ordinary least-squares fit."""
        coefficients = np.linalg.lstsq(self.at_samples, self.values, rcond=None)[0]
        return self.values - self.at_samples @ coefficients

    def coefficients(self, estimates: Array, covariance: Array) -> tuple[Coefficient, ...]:
        """The trend and drift in the user's units, from the `estimates` (t,) of the columns."""
        size = self.design.size
        estimates = estimates[:size] + self.level * (np.arange(size) == 0)
        return self.design.coefficients(estimates, covariance[:size, :size])

    def amplitude(self, estimates: Array) -> float:
        """How far the season swings to either side of the mean, given the `estimates` (t,)."""
        return float(np.linalg.norm(estimates[self.design.size :]))


def _waves(times: Array, period: float) -> Array:
    phase = 2 * np.pi * (times % period) / period
    return np.column_stack([np.sin(phase), np.cos(phase)])


def _require_season_seen(times: Array, period: float, known_mean: float | None) -> None:
    if known_mean is not None:
        raise VariokrigeError("A known mean leaves no room for a season. Leave one of them unset.")
    waves = _waves(times, period)
    swings = np.linalg.svd(waves - waves.mean(axis=0), compute_uv=False) / np.sqrt(len(times))
    if len(times) < 4 or swings.min() < _LEAST_SWING:
        raise VariokrigeError(
            "The sampled times cover too little of a season of {period} to fit it: the record is "
            "too short for it, or the visits too far apart. Give its period in days, such as "
            "365.25, or in the unit of a numeric time field, or leave it unset.",
            period=f"{period:g}",
        )
