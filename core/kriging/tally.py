"""What is gathered while a map is made: counts for warnings, and totals."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..base.arrays import Array, Flags
from ..base.feedback import Feedback
from ..base.messages import Message, Quantity, VariokrigeError, translatable
from ..data.barriers import cut_off_warning, no_path_error, unreached_counts
from ..data.samples import Samples
from ..geometry.grid import Tile
from .extrapolation import Extrapolation
from .prediction import Prediction
from .tiles import Band, Bands, TargetTile

_ON_CLOSED_GROUND = translatable(
    "{count} of the {targets} {count:lies|lie} outside the domain or inside a barrier, and "
    "{count:has|have} no estimate."
)
_WITHOUT_DRIFT = translatable(
    "{count} of the {targets} {count:has|have} no drift value, and so no estimate."
)
_WITHOUT_NEIGHBOURS = translatable(
    "{count} of the {targets} {count:has|have} too few samples within the radius, and so no "
    "estimate."
)
_NEGATIVE = translatable(
    "{count} of the {targets} {count:has|have} a negative estimate, though no sample is negative. "
    "If the variable can be negative, as a temperature can, that may well be right. If it cannot, "
    "set the lower bound to 0."
)
_BORROWED = translatable(
    "At {count} of the {targets} the neighbours could not tell the trend or drift, so the "
    "coefficients from all samples stood in."
)


class Tally:
    """Counts over a run's targets. Without `samples` there is no drift, and any sign is fine."""

    def __init__(self, samples: Samples | None) -> None:
        self.estimated = self.without_drift = self.without_neighbours = self.borrowed = 0
        # Targets outside the domain or in a barrier, and those that no path from a sample reaches.
        self._samples, self.on_closed_ground, self.cut_off = samples, 0, 0
        # Negative estimates count only where no sample is negative, and past rounding.
        self.negative, self._negative_below = 0, -math.inf
        if samples and samples.values.min() >= 0:
            self._negative_below = -1e-9 * float(samples.values[:1000].max())
        # So do estimates that lie beyond the samples by more than the samples' whole range.
        self.far_beyond, self._farthest, self._span = 0, math.nan, (-math.inf, math.inf)
        if samples and np.ptp(samples.values):
            self._span = float(samples.values.min()), float(samples.values.max())
        self._extrapolation = Extrapolation(samples) if samples and samples.drift_names else None

    def add_tile(self, tile: TargetTile, bands: Bands) -> None:
        """Counts a tile. A cell is negative if its estimate is, or any of its realizations."""
        first_row = next(iter(bands.values())).reshape(-1, len(tile.centres))[0]
        self._add_targets(tile.centres, tile.drift, np.isfinite(first_row))
        if Band.REALIZATIONS in bands:
            self._add_negatives(bands[Band.REALIZATIONS].min(axis=0))
        elif Band.ESTIMATE in bands:
            self._add_negatives(bands[Band.ESTIMATE])
            self._add_far_beyond(bands[Band.ESTIMATE], tile.drift)
        if Band.BORROWED in bands:
            self.borrowed += int(np.count_nonzero(bands[Band.BORROWED]))

    def add_tile_over_time(self, tile: TargetTile, bands: Bands) -> None:
        """Counts a tile whose bands have a row for each time. What lacks there counts only once."""
        estimates = bands[Band.ESTIMATE]
        if not tile.level:
            self._add_targets(tile.centres, tile.drift, np.isfinite(estimates[0]))
        for row in estimates:
            self._add_negatives(row)
            self._add_far_beyond(row, tile.drift)

    def add_prediction(self, centres: Array, drift: Array, prediction: Prediction) -> None:
        """Counts the targets at `centres` (m, d), whose drift is `drift` (m, q)."""
        self._add_targets(centres, drift, np.isfinite(prediction.estimate))
        self._add_negatives(prediction.estimate)
        self._add_far_beyond(prediction.estimate, drift)
        self.borrowed += int(np.count_nonzero(prediction.borrowed))

    def tell(self, targets: Message, feedback: Feedback) -> None:
        """Says what was counted, and fails if nothing was estimated. `targets` is a plural noun."""
        if not self.estimated and self.on_closed_ground + self.cut_off:
            raise no_path_error(targets)
        if not self.estimated:
            raise VariokrigeError(
                "None of the {targets} could be estimated: {drift} {drift:lacks|lack} a drift "
                "value, {near} {near:has|have} too few samples within the radius, and any others "
                "are masked or empty. Check the extent, mask, radius and each CRS.",
                targets=targets,
                drift=self.without_drift,
                near=self.without_neighbours,
            )
        if self.cut_off:
            feedback.warn(cut_off_warning(self.cut_off, targets))
        for say, text, count in (
            (feedback.warn, _ON_CLOSED_GROUND, self.on_closed_ground),
            (feedback.warn, _WITHOUT_DRIFT, self.without_drift),
            (feedback.warn, _WITHOUT_NEIGHBOURS, self.without_neighbours),
            (feedback.warn, _NEGATIVE, self.negative),
            (feedback.info, _BORROWED, self.borrowed),
        ):
            if count:
                say(Message(text, count=count, targets=targets))
        if self._extrapolation:
            self._extrapolation.tell(targets, self.estimated, feedback)
        if self.far_beyond:
            feedback.warning(
                "{count} of the {targets} {count:has an estimate|have estimates} far beyond "
                "the samples, which run from {low} to {high}. They reach {farthest}. A "
                "logarithm, a trend or a very smooth model does that away from the samples. "
                "Mask the map to the sampled area, or leave the transform, the trend and the "
                "model unset.",
                count=self.far_beyond,
                targets=targets,
                low=self._span[0],
                high=Quantity(self._span[1]),
                farthest=Quantity(self._farthest),
            )

    def tell_of_overshoot(self, feedback: Feedback) -> None:
        """Instead of `tell`, for methods that have no search, drift or transform to offer."""
        if self.negative:
            feedback.warning(
                "{count} {count:cell is|cells are} negative, though no value is. This method "
                "overshoots where values fall steeply.",
                count=self.negative,
            )

    def _add_targets(self, centres: Array, drift: Array, is_estimated: Flags) -> None:
        # numpy is slow to reduce along a short axis, unless that is the outer one in memory.
        is_wanted = np.isfinite(centres.T, order="C").all(axis=0)
        has_drift = is_wanted & np.isfinite(drift.T, order="C").all(axis=0)
        self.estimated += int(np.count_nonzero(is_estimated))
        self.without_drift += int(np.count_nonzero(is_wanted & ~has_drift))
        is_lost, closed, cut_off = has_drift & ~is_estimated, 0, 0
        if self._samples:
            closed, cut_off = unreached_counts(self._samples, centres[is_lost])
        self.on_closed_ground, self.cut_off = self.on_closed_ground + closed, self.cut_off + cut_off
        self.without_neighbours += int(np.count_nonzero(is_lost)) - closed - cut_off
        if self._extrapolation and drift.size:
            self._extrapolation.add(drift[is_estimated])

    def _add_negatives(self, estimates: Array) -> None:
        self.negative += int(np.count_nonzero(estimates < self._negative_below))

    def _add_far_beyond(self, estimates: Array, drift: Array) -> None:
        low, high = self._span
        if math.isinf(low):
            return
        middle = (low + high) / 2
        is_far = np.abs(estimates - middle) > 1.5 * (high - low)
        if self._extrapolation and drift.size:
            # An extrapolated drift is a good reason to leave that range, and has its own warning.
            is_far[is_far] = ~self._extrapolation.matters(drift[is_far])
        self.far_beyond += int(is_far.sum())
        if is_far.any():
            far = np.append(estimates[is_far], self._farthest)
            self._farthest = float(far[np.nanargmax(np.abs(far - middle))])


class Totals:
    """Sums over the cells that have an estimate, for each of the `rows` of that band.

    `areas_of` gives the areas (m,) of the cells in a window. `area` and `integral` are (rows,).
    """

    def __init__(self, areas_of: Callable[[Tile], Array], rows: int = 1) -> None:
        self._areas_of = areas_of
        self.area, self.integral = np.zeros((2, rows))

    @property
    def mean(self) -> Array:
        """The mean (rows,) by area."""
        return np.asarray(self.integral / np.where(self.area > 0, self.area, np.nan))

    def add_tile(self, tile: TargetTile, bands: Bands) -> None:
        """An `Observer`."""
        estimates = np.atleast_2d(bands[Band.ESTIMATE])
        areas = self._areas_of(tile.window) * np.isfinite(estimates)
        self.area += areas.sum(axis=1)
        self.integral += (areas * np.nan_to_num(estimates)).sum(axis=1)
