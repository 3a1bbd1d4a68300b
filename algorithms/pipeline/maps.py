"""The one tile loop: it masks, predicts, counts and writes every raster of every algorithm."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace

import numpy as np

from ...core import Feedback, Samples
from ...core.base.arrays import Array
from ...core.base.cluster import spread
from ...core.base.feedback import Stage, advance
from ...core.data.series import Series
from ...core.geometry.grid import Tile
from ...core.kriging.tally import Tally, Totals
from ...core.kriging.tiles import Band, Bands, Observer, Predictor, TargetTile
from ..framework.outputs import Outputs
from ..framework.translate import with_unit
from ..layers.raster_output import RasterOutput, needs_double
from ..layers.styles import RasterStyle
from ..parameters.grid import GridSettings
from ..parameters.maps import MapOutput
from ..parameters.settings import Settings
from .canvas import Canvas, canvas_over
from .samples import SampleLayer
from .support import Support, make_support

# Over time, a default grid has this many values in all its bands, but no fewer cells than that.
_DEFAULT_VALUES = 10_000_000
_FEWEST_DEFAULT_CELLS = 10_000
_LEVELS_SHOWN = 3
_IN_THE_UNIT = (Band.ESTIMATE, Band.STANDARD_DEVIATION, Band.QUANTILES, Band.REALIZATIONS)


class Maps:
    """The rasters that the user wants of those `offered`, on one canvas.

    Making it checks their formats and any cluster, so do that before any long work.
    `typical_values` decide whether 32 bits are enough.
    """

    def __init__(
        self,
        outputs: Outputs,
        offered: Sequence[MapOutput],
        canvas: Canvas,
        feedback: Feedback,
        typical_values: Array | None = None,
        support: Support | None = None,
    ) -> None:
        if feedback.cluster:
            feedback.cluster.connect(feedback)
        self.canvas, self.support = canvas, support or Support()
        self._wanted = [output for output in offered if outputs.wants(output.name)]
        self.totals: Totals | None = None
        is_double = typical_values is not None and needs_double(typical_values)
        self.rasters = {
            output.band: RasterOutput(
                outputs,
                output.name,
                canvas.grid,
                canvas.crs,
                self._style(output, outputs.request.value_unit),
                self.support.band_names(output.row_names),
                is_double,
                feedback,
                # Realizations are so rough that only their empty cells would shrink much.
                bool(output.band is not Band.REALIZATIONS or canvas.mask or canvas.ground.detours),
            )
            for output in self._wanted
        }

    def _style(self, output: MapOutput, value_unit: str) -> RasterStyle:
        """The output's style, with the unit in its title, and with any levels or times."""
        style, is_variance = output.style, output.band is Band.VARIANCE
        if is_variance or output.band in _IN_THE_UNIT:
            style = replace(style, title=with_unit(style.title, value_unit, is_variance))
        support, count = self.support, self.support.level_count
        opening = 0
        if support.levels and support.layer and not support.times:
            # The layer opens on the level nearest to the middle of the samples.
            middle = np.median(support.layer.samples.coordinates[:, 2])
            opening = int(np.abs(np.subtract(support.levels, middle)).argmin())
        if output.row_names:
            return replace(style, band=style.band + opening * len(output.row_names))
        shown = np.linspace(0, count - 1, _LEVELS_SHOWN).round().astype(int).tolist()
        stack = list(dict.fromkeys([opening, *shown])) if support.times or count > 1 else []
        return replace(style, band=opening, stack=stack, times=support.times)

    @property
    def bands(self) -> frozenset[Band]:
        """Those that a predictor must give."""
        return frozenset(self.rasters)

    @property
    def target_count(self) -> int:
        """The number of cells at all levels."""
        return self.canvas.grid.cells * self.support.level_count

    def sum_over_domain(self, rows: int = 1) -> None:
        """Has the estimate's `rows` summed as they are written, if the map is one of a domain."""
        detours = self.canvas.ground.detours
        if detours and detours.plan.outline.domain and not self.support.levels:
            self.totals = Totals(self.canvas.areas, rows)

    def fill(
        self,
        predictor: Predictor,
        samples: Samples | None,
        feedback: Feedback,
        observers: Sequence[Observer] = (),
    ) -> Tally:
        """As `write`, with a tally that compares the tiles with `samples`."""
        tally = Tally(samples)
        self.write(predictor, feedback, [tally.add_tile, *observers])
        return tally

    def write(
        self, predictor: Predictor, feedback: Feedback, observers: Sequence[Observer]
    ) -> None:
        """Writes all tiles but the blank, a few at a time, and shows each to the `observers`."""
        count = self.support.level_count
        self.write_in_passes([(range(count), predictor)], count, feedback, observers)

    def write_in_passes(
        self,
        passes: Iterable[tuple[Sequence[int], Predictor]],
        count: int,
        feedback: Feedback,
        observers: Sequence[Observer],
    ) -> None:
        """As `write`, for predictors that are each asked at some levels, `count` in all.

        The bands of one may go on with the rows of the levels that follow.
        """
        observers = [*observers, self.totals.add_tile] if self.totals else observers
        windows = [each for each in self.canvas.grid.tiles() if not self.canvas.is_blank(each)]
        total, done = max(count * len(windows), 1), 0
        with ExitStack() as stack:
            for raster in self.rasters.values():
                stack.enter_context(raster)
            for levels, predictor in passes:
                # A tile that runs alone moves the bar itself, as a simulation's can take long.
                step = 0.0 if predictor.uses_threads else 1 / total
                within = Stage(feedback, done / total, done / total + step)
                with closing(self._predictions(predictor, windows, levels, within)) as tiles:
                    for tile, bands in tiles:
                        self._store(tile, bands, observers)
                        done += 1
                        advance(feedback, done / total)
                        within.start, within.end = done / total, done / total + step

    def _store(self, tile: TargetTile, bands: Bands, observers: Sequence[Observer]) -> None:
        for observe in observers:
            observe(tile, bands)
        for output in self._wanted:
            first_band = tile.level * (len(output.row_names) or 1)
            self.rasters[output.band].write(tile.window, bands[output.band], first_band)

    def _predictions(
        self,
        predictor: Predictor,
        windows: Sequence[Tile],
        levels: Sequence[int],
        feedback: Feedback,
    ) -> Generator[tuple[TargetTile, Bands], None, None]:
        # Masks and drift rasters are read here, in one thread, as GDAL requires.
        tiles = (
            self.support.at_level(cells, level)
            for cells in map(self.canvas.targets, windows)
            for level in levels
        )
        return spread(predictor.predict_tile, tiles, feedback, predictor.uses_threads)


def maps_over(
    layer: SampleLayer,
    offered: Sequence[MapOutput],
    settings: Settings,
    outputs: Outputs,
    feedback: Feedback,
) -> Maps:
    """The `offered` rasters of these samples' variable, with the form's grid and support."""
    support = make_support(layer, settings.support, settings.search, feedback)
    canvas = canvas_over(layer, grid_for(support, settings.grid), feedback)
    return Maps(outputs, offered, canvas, feedback, layer.samples.values, support)


def grid_for(support: Support, settings: GridSettings, bands_a_time: int = 1) -> GridSettings:
    """The `settings`, with a default grid that is the coarser the more times are mapped."""
    if not (support.times and support.layer):
        return settings
    cells = max(_DEFAULT_VALUES // (support.level_count * bands_a_time), _FEWEST_DEFAULT_CELLS)
    # One station says nothing of other places.
    is_network = Series(support.layer.samples).station_count > 1
    return replace(settings, most_default_cells=cells if is_network else 1)
