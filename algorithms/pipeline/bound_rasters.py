"""Bounds that are rasters, such as the ground above a water table."""

from __future__ import annotations

import threading
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Feedback, Message, VariokrigeError
from ...core.base.arrays import Array, finite_rows
from ...core.base.cluster import AtHome
from ...core.links.bounds import Bounds
from ..layers.crs import warn_of_lone_crs
from ..layers.raster_input import Raster
from ..parameters.mean import MeanSettings
from .samples import SampleLayer

# If a larger share of the samples lies beyond a raster, it is not their bound.
_MOST_BEYOND = 0.8


class _BoundRasters:
    """Gives `Bounds.by_place` for coordinates in `crs`, in any thread."""

    def __init__(
        self, mean: MeanSettings, crs: QgsCoordinateReferenceSystem, feedback: Feedback
    ) -> None:
        self._rasters = [Raster(each, feedback) if each else None for each in mean.bound_rasters]
        self._crs, self._feedback = crs, feedback
        # GDAL lets only one thread at a time read a raster.
        self._lock, self._has_warned = threading.Lock(), False
        for raster in filter(None, self._rasters):
            warn_of_lone_crs(raster.crs, crs, raster.name, feedback)

    def __call__(self, coordinates: Array) -> Array:
        ends, is_wanted = np.full((2, len(coordinates)), np.nan), finite_rows(coordinates)
        with self._lock:
            for end, raster in zip(ends, self._rasters):
                if raster:
                    end[is_wanted] = raster.values(coordinates[is_wanted], self._crs)
                    if np.isnan(end[is_wanted]).any() and not self._has_warned:
                        self._has_warned = True
                        self._feedback.warning(
                            'Some places lie outside "{name}" or on its NoData. It does not '
                            "bound the results there.",
                            name=raster.name,
                        )
        return ends


def with_rasters(
    bounds: Bounds, mean: MeanSettings, crs: QgsCoordinateReferenceSystem, feedback: Feedback
) -> Bounds:
    """The constant `bounds`, with any rasters of the form for places in `crs`."""
    if not any(mean.bound_rasters):
        return bounds
    return replace(bounds, by_place=AtHome(_BoundRasters(mean, crs, feedback)))


def tell_of_samples_beyond(
    layer: SampleLayer, bounds: Bounds, mean: MeanSettings, feedback: Feedback
) -> None:
    """Counts the samples that lie beyond a raster of the `bounds`, and refuses too many."""
    samples, ids = layer.measured.samples, layer.measured.ids
    excess = np.where(samples.is_censored, 0, bounds.excess(samples))
    for source, sign in zip(mean.bound_rasters, (-1, 1)):
        if not (source and (is_beyond := sign * excess > 0).any()):
            continue
        found = Message(
            '{count} of {total} samples {count:lies|lie} above the upper bound "{name}", by up to '
            "{most} (feature {feature})."
            if sign > 0
            else '{count} of {total} samples {count:lies|lie} below the lower bound "{name}", by '
            "up to {most} (feature {feature}).",
            count=int(is_beyond.sum()),
            total=len(samples),
            name=source.name,
            most=(sign * excess).max(),
            feature=str(ids[(sign * excess).argmax()]),
        )
        if is_beyond.mean() > _MOST_BEYOND:
            raise VariokrigeError(
                "{found} Check that it is the right bound, in the values' unit and datum.",
                found=found,
            )
        feedback.warning(
            "{found} They are used as measured, and the results stop at the bound there too.",
            found=found,
        )
