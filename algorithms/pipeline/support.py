"""What an estimate stands for: a point or a block, and in 3D its level."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core import Feedback, Samples, Search, VariokrigeError
from ...core.base.arrays import Array, even_steps
from ...core.base.messages import Distance
from ...core.geometry.support import (
    Places,
    block_drift,
    block_nodes,
    block_offsets,
    coordinate_units,
    slab_shares,
)
from ...core.kriging.search import most_in_a_block, resolve_search
from ...core.kriging.tiles import TargetTile
from ..framework.translate import tr
from ..layers.crs import ellipsoid_if_geographic
from ..layers.raster_input import drift_at
from ..layers.times import BandTimes
from ..parameters.grid import MAX_LEVELS, SupportSettings
from .samples import SampleLayer

_MAX_LAYERS = 4


@dataclass(frozen=True)
class Blocks:
    """`offsets` (p, d) lead from a block's centre to its nodes, beside the samples of `layer`.

    Each node stands for a cell with `cell_sides` (d,).
    """

    offsets: Array
    cell_sides: Array
    layer: SampleLayer

    def around(self, centres: Array, drift: Array) -> tuple[Places, Array]:
        """The blocks at `centres` (m, d), where the drift is (m, q), and each one's mean drift."""
        ellipsoid = ellipsoid_if_geographic(self.layer.crs)
        nodes = block_nodes(centres, self.offsets, ellipsoid)
        at_nodes = np.repeat(drift[:, None], len(self.offsets), axis=1)
        cell_sides = self.cell_sides / coordinate_units(centres, ellipsoid)
        if self.layer.rasters:
            places = nodes.reshape(-1, centres.shape[1])
            points, means = (
                drift_at(self.layer.rasters, places, self.layer.crs, sides).reshape(
                    *nodes.shape[:2], -1
                )
                for sides in (None, cell_sides[:, :2].repeat(len(self.offsets), axis=0))
            )
            has_raster, drift = self.layer.drift.has_raster, drift.copy()
            at_nodes[..., has_raster], drift[:, has_raster] = block_drift(
                points, means, drift[:, has_raster]
            )
        return Places(nodes, at_nodes, cell_sides=cell_sides), drift


@dataclass(frozen=True)
class Support:
    """By default, points in two dimensions. Any `times` of the samples' `layer` serve as levels."""

    levels: Sequence[float] = ()
    blocks: Blocks | None = None
    times: BandTimes | None = None
    layer: SampleLayer | None = None

    @property
    def level_count(self) -> int:
        """The number of levels or times, and 1 for a plain map."""
        return len(self.times.times) if self.times else len(self.levels) or 1

    @property
    def level_shares(self) -> Array:
        """The share of the whole that each level or time stands for. Times count alike."""
        return slab_shares(np.array(self.levels or range(self.level_count), float))

    @property
    def has_dated_drift(self) -> bool:
        """Whether a drift raster has a band for each time."""
        return bool(self.layer and self.layer.drift.dated_rasters)

    def band_names(self, names: Sequence[str]) -> list[str]:
        """All `names` for the first level, then for the next."""
        levels = [tr("level {level}", level=f"{level:g}") for level in self.levels]
        levels = self.times.axis.names(self.times.times) if self.times else levels
        if levels and names:
            return [f"{level}, {name}" for level in levels for name in names]
        return levels or list(names)

    def at_level(self, tile: TargetTile, index: int) -> TargetTile:
        """A tile of cell centres at the level of that number, with its blocks."""
        centres, drift, blocks = tile.centres, tile.drift, None
        if self.levels:
            centres = np.column_stack([centres, np.full(len(centres), self.levels[index])])
        if self.blocks:
            blocks, drift = self.blocks.around(centres, drift)
        return self.at_time(replace(tile, centres=centres, drift=drift, blocks=blocks), index)

    def at_time(self, tile: TargetTile, index: int) -> TargetTile:
        """A tile from `at_level`, with the drift of the time of that number."""
        if not (self.times and self.layer and self.has_dated_drift):
            return replace(tile, level=index)
        times, layer = np.full(len(tile.centres), self.times.times[index]), self.layer
        blocks = layer.at_their_times(replace(tile.blocks, times=times)) if tile.blocks else None
        drift = layer.drift.dated(tile.drift, tile.centres, layer.crs, times)
        return replace(tile, drift=drift, blocks=blocks, level=index)


def make_support(
    layer: SampleLayer,
    settings: SupportSettings,
    search: Search | None,
    feedback: Feedback,
    is_map: bool = True,
) -> Support:
    """Checks the settings against the samples, and says what each estimate will stand for."""
    samples, levels = layer.samples, settings.levels or ()
    dimension = samples.coordinates.shape[1]
    size, height = settings.block_size, settings.block_height
    if dimension == 3 and settings.levels is not None and not 0 < len(levels) <= MAX_LEVELS:
        raise VariokrigeError(
            "The samples have a vertical coordinate, from {low} to {high}. Give the levels to "
            "map, at most {limit}.",
            low=samples.coordinates[:, 2].min(),
            high=samples.coordinates[:, 2].max(),
            limit=MAX_LEVELS,
        )
    require_room_for_height(settings, samples)
    times = layer.timing.of_bands(layer.drift, feedback) if layer.timing and is_map else None
    if not size:
        return Support(levels, None, times, layer)
    count = settings.points_a_side
    layers = min(count, _MAX_LAYERS) if height else 1
    sides, counts = (size, size, height)[:dimension], (count, count, layers)[:dimension]
    offsets = block_offsets(sides, counts)
    feedback.note(
        "Each estimate is the mean of a block {size} wide, from {count} {count:point|points}.",
        size=Distance(size),
        count=len(offsets),
    )
    if dimension == 2 and search and not layer.timing:
        _warn_of_crowded_blocks(
            samples, size, resolve_search(search, len(samples), feedback), feedback
        )
    return Support(levels, Blocks(offsets, np.divide(sides, counts), layer), times, layer)


def require_room_for_height(settings: SupportSettings, samples: Samples) -> None:
    """Refuses a block height where there are no blocks, or no third dimension."""
    if settings.block_height and (samples.coordinates.shape[1] < 3 or not settings.block_size):
        raise VariokrigeError("A block height needs a block size and a vertical coordinate.")


def _warn_of_crowded_blocks(
    samples: Samples, size: float, search: Search, feedback: Feedback
) -> None:
    if search.method == "all":
        return
    layout = samples.layout
    probes = layout.points[even_steps(len(samples), 200)]
    inside = np.median(layout.tree.query_ball_point(probes, size / 2, np.inf, return_length=True))
    if inside > most_in_a_block(search):
        feedback.warning(
            "A block holds about {count} samples, but only the {most} nearest its centre "
            "are used. Raise the number of samples, or krige to polygons.",
            count=int(inside),
            most=most_in_a_block(search),
        )
