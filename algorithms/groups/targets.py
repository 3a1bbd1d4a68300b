"""Features as the targets of kriging."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core import Message, VariokrigeError
from ...core.arrays import Array
from ..framework.run import Run
from ..layers.crs import Reprojection, require_plausible
from ..layers.features import read_points
from ..layers.raster_input import drift_at
from .samples import SampleLayer


def read_target_points(run: Run, source: Any, layer: SampleLayer) -> tuple[Array, Array, Array]:
    """Feature ids, places in the samples' CRS, and the drift there."""
    points = read_points(source, drift_fields_of(source, layer), run.stage(0.1, 0.15))
    located = np.isfinite(points.places[:, :2]).all(axis=1)
    require_plausible(points.places[located], source.sourceCrs(), source.sourceName())
    if not located.all():
        run.warn(
            Message(
                "{count} targets have no location, and so no estimate.", count=int((~located).sum())
            )
        )
    move = Reprojection(source.sourceCrs(), layer.crs, run.context.transformContext())
    places = move(points.places[:, :2])
    drift = drift_at(layer.rasters, places, layer.crs) if layer.rasters else points.numbers
    return points.ids, places, drift


def drift_fields_of(source: Any, layer: SampleLayer) -> list[str]:
    """The fields that must give the drift at the targets, where no raster does."""
    names = [] if layer.rasters else list(layer.samples.drift_names)
    for name in names:
        if source.fields().lookupField(name) < 0:
            raise VariokrigeError(
                '"{layer}" has no field "{name}" to give the drift. Add that field, or give a '
                "drift raster.",
                layer=source.sourceName(),
                name=name,
            )
    return names
