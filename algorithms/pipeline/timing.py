"""What the times of a layer of samples mean, and the times of its targets, tests and maps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import Feedback, VariokrigeError
from ...core.base.arrays import Array, Rows
from ...core.base.messages import rounded
from ...core.data.time_axis import TimeAxis
from ..framework.translate import tr
from ..importer.time_columns import MAX_TIMES, read_time_list, usual_step
from ..layers.source import FeatureSource
from ..layers.times import BandTimes, read_times
from ..parameters.time import TimeSettings
from .sample_drift import SampleDrift


@dataclass(frozen=True)
class Timing:
    """The distinct times that are `sampled`, and those `listed` with or without a value.

    `step` is the typical time between visits.
    """

    settings: TimeSettings
    axis: TimeAxis
    sampled: Array
    listed: Array
    step: float

    def of_features(self, source: FeatureSource, ids: Rows, feedback: Feedback) -> Array:
        """The times (m,) of the targets or tests with these `ids`, from their own time field."""
        field = self.settings.field
        if not source.has_field(field):
            raise VariokrigeError(
                '"{layer}" has no field "{name}" to give the time of each feature. Add that field. '
                "For a map of every time, use Kriging over time.",
                layer=source.name,
                name=field,
            )
        times = read_times(source, field, ids, self.settings.order, feedback)
        is_known = np.isfinite(times.values)
        if not is_known.any() or times.axis != self.axis:
            raise VariokrigeError(
                'Field "{name}" holds dates in the samples, but none in "{layer}". Give both dates.'
                if self.axis.has_dates
                else 'Field "{name}" holds numbers in the samples, but none in "{layer}". Give '
                "both numbers.",
                name=field,
                layer=source.name,
            )
        if not is_known.all():
            feedback.warning(
                '{count} {count:feature|features} of "{layer}" {count:has|have} no time, and '
                "so no estimate (first: feature {feature}).",
                count=int((~is_known).sum()),
                layer=source.name,
                feature=str(ids[~is_known][0]),
            )
        self.warn_of_distant(times.values[is_known], feedback)
        return times.values

    def of_bands(self, drift: SampleDrift, feedback: Feedback) -> BandTimes:
        """The times to map, but for those at which a raster of the `drift` has no band."""
        times, text, order = self.listed, self.settings.to_map, self.settings.order
        if text:
            step = usual_step(times, self.step, self.axis)
            times = read_time_list(text, tr("Times to map"), self.axis, step, order, feedback)
        times = times[drift.covers(times, feedback)]
        if len(times) > MAX_TIMES:
            first, last = self.axis.names(times[[0, -1]])
            raise VariokrigeError(
                'There are over {limit} times to map. Give fewer as "Times to map" (TIMES), such '
                "as {first} to {last} by {step}.",
                limit=MAX_TIMES,
                first=first,
                last=last,
                step=f"{rounded((times[-1] - times[0]) / 100, 1):g}",
            )
        self.warn_of_distant(times, feedback)
        return BandTimes(times, self.axis, self.step)

    def warn_of_distant(self, times: Array, feedback: Feedback) -> None:
        """Warns of `times` (m,) that lie before or after all observations."""
        if count := int(
            ((times < self.sampled[0] - self.step) | (times > self.sampled[-1] + self.step)).sum()
        ):
            first, last = self.axis.names(self.sampled[[0, -1]])
            feedback.warning(
                "{count} {count:time lies|times lie} outside the record, which runs from "
                "{first} to {last}. Estimates there fall back to the usual value of each "
                "place.",
                count=count,
                first=first,
                last=last,
            )
