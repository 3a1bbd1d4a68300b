"""From each cell's distribution to the bands of a map, and kriging as a `Predictor`."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.messages import VariokrigeError
from .extrapolation import DriftRange
from .kriging import Kriging
from .prediction import ErrorDistribution
from .tiles import Band, Bands, Predictor, TargetTile

DEFAULT_QUANTILES = (0.05, 0.5, 0.95)
_BANDS_OF_THE_ERROR = {Band.VARIANCE, Band.STANDARD_DEVIATION, Band.EXCEEDANCE, Band.QUANTILES}

# The least variance of a part, as a share of the total squared, so that certain parts share alike.
_LEAST_VARIANCE = 1e-24


@dataclass(frozen=True)
class Risk:
    """A `threshold` in the data's units, and the probabilities of the `quantiles` to give."""

    threshold: float | None = None
    quantiles: tuple[float, ...] = DEFAULT_QUANTILES

    def __post_init__(self) -> None:
        if not all(0 < probability < 1 for probability in self.quantiles):
            raise VariokrigeError(
                "Give quantiles as probabilities between 0 and 1, such as 0.05,0.95."
            )


class CellDistribution(ErrorDistribution, Protocol):
    """What is known of the true values of m cells: a `Prediction`, or an ensemble of fields."""

    @property
    def estimate(self) -> Array:
        """The mean (m,), in the data's units."""

    @property
    def variance(self) -> Array:
        """The expected squared error (m,) of the estimate."""


def summary_bands(
    cells: CellDistribution, wanted: Collection[Band], risk: Risk
) -> dict[Band, Array]:
    """The estimate, and those of its variance, exceedance and quantiles that are `wanted`."""
    bands = {Band.ESTIMATE: cells.estimate}
    if Band.VARIANCE in wanted:
        bands[Band.VARIANCE] = cells.variance
    if Band.STANDARD_DEVIATION in wanted:
        bands[Band.STANDARD_DEVIATION] = np.sqrt(cells.variance)
    if Band.EXCEEDANCE in wanted and risk.threshold is not None:
        bands[Band.EXCEEDANCE] = cells.exceedance(risk.threshold)
    if Band.QUANTILES in wanted:
        bands[Band.QUANTILES] = np.array([cells.quantile(level) for level in risk.quantiles])
    return bands


class KrigingPredictor:
    """Kriging or cokriging of a map. The variance is computed only if a `wanted` band needs it."""

    def __init__(self, kriging: Kriging, wanted: Collection[Band], risk: Risk) -> None:
        self._kriging, self._wanted, self._risk = kriging, wanted, risk
        self._sampled_drift = DriftRange.covered_by(kriging.samples)
        self.uses_threads = kriging.uses_threads

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """The estimate in the data's units, and the other `wanted` bands."""
        with_variance = not _BANDS_OF_THE_ERROR.isdisjoint(self._wanted)
        prediction = self._kriging.predict_at_once(tile.places, feedback, with_variance)
        bands = summary_bands(prediction, self._wanted, self._risk)
        bands[Band.BORROWED] = prediction.borrowed.astype(float)
        if Band.EXTRAPOLATION in self._wanted:
            outside = self._sampled_drift.excludes(tile.drift).any(axis=1)
            bands[Band.EXTRAPOLATION] = np.where(np.isfinite(prediction.estimate), outside, np.nan)
        return bands


@dataclass(frozen=True)
class FieldsPredictor:
    """Gives a row for each of the `krigings`. With a `total`, they are the parts of a whole.

    Any `quantiles` and `realizations`, of which there is a predictor for each kriging, come in
    sets: all the fields of one, and then of the next. See "Many fields" in docs/methods.md.
    """

    krigings: Sequence[Kriging]
    with_variance: bool
    total: float | None = None
    quantiles: Sequence[float] = ()
    realizations: Sequence[Predictor] = ()

    @property
    def uses_threads(self) -> bool:
        """Whether tiles gain from threads."""
        return not self.realizations and all(kriging.uses_threads for kriging in self.krigings)

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """The estimate and the variance (fields, m), and for a whole how far each part moved."""
        with_variance = self.with_variance or self.total is not None or bool(self.quantiles)
        predictions = [
            kriging.predict_at_once(tile.places, feedback, with_variance)
            for kriging in self.krigings
        ]
        estimate = np.array([prediction.estimate for prediction in predictions])
        variance = np.array([prediction.variance for prediction in predictions])
        bands = {
            Band.ESTIMATE: estimate,
            Band.VARIANCE: variance,
            Band.BORROWED: np.array([prediction.borrowed for prediction in predictions], float),
        }
        if self.quantiles:
            rows = [each.quantile(level) for level in self.quantiles for each in predictions]
            bands[Band.QUANTILES] = np.array(rows)
        if self.realizations:
            drawn = [
                each.predict_tile(tile, feedback)[Band.REALIZATIONS] for each in self.realizations
            ]
            bands[Band.REALIZATIONS] = in_sets(drawn)
        if self.total is not None:
            bands[Band.ESTIMATE] = adding_up(estimate, variance, self.total)
            bands[Band.CORRECTION] = bands[Band.ESTIMATE] - estimate
            bands[Band.VARIANCE] = np.where(np.isnan(bands[Band.ESTIMATE]), np.nan, variance)
        return bands


def in_sets(fields: Sequence[Array]) -> Array:
    """From (r, m) for each of k fields, the rows (r × k, m): every field's first, and so on."""
    return np.stack(fields, axis=1).reshape(-1, fields[0].shape[1])


def adding_up(estimate: Array, variance: Array, total: float) -> Array:
    """The parts (k, m) nearest to their `estimate` that add up to `total` and are not negative.

    They minimise Σ (part − estimate)² / variance, so each takes a share of the miss in proportion
    to its variance. A target that lacks one part gets none.
    """
    weights = variance.clip(_LEAST_VARIANCE * total**2)
    is_free = np.ones(estimate.shape, bool)
    # Each round holds at 0 the parts that went below it (Michelot, 1986). One always stays free.
    for _ in range(len(estimate)):
        free, shares = estimate * is_free, weights * is_free
        parts = free + (total - free.sum(axis=0)) * shares / shares.sum(axis=0)
        if not (is_negative := parts < 0).any():
            break
        is_free &= ~is_negative
    return np.asarray(parts.clip(0, total))
