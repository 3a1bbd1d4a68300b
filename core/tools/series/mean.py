"""The mean of a series: the usual trend and drift, and a season."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.messages import VariokrigeError
from ...data.series import Series
from ...kriging.engine import KrigingOptions
from ...mean.design import Coefficient, Design
from ...mean.shrinkage import prior_of
from .covariance import Sites

# The sine and cosine of a season must vary by this much over the sampled times, in any mixture.
_LEAST_SWING = 0.02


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
