"""Realizations: unconditional fields, plus the kriging of what they miss at the samples."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ..base.arrays import Array, chunks, finite_rows
from ..base.feedback import Feedback, advance
from ..base.lazy_scipy import special
from ..base.messages import VariokrigeError
from ..covariance.kernel import Kernel
from ..covariance.model import VariogramModel
from ..data.samples import Samples
from ..geometry.grid import Grid
from ..kriging.engine import KrigingEngine
from ..kriging.tiles import TargetTile
from ..links.back_transform import lower_bound
from ..links.bounds import Bounds
from ..links.transforms import Transform
from ..mean.design import Trend
from .waves import EVEN_STEPS, SHARING, WAVES, Lattice, Waves

MAX_REALIZATIONS = 2000
MAX_SAMPLE_VALUES = 100_000_000
# Up to this many samples, it is cheap for each realization to have its own frequencies.
_FEW_SAMPLES = 3000
_TOLERATED_MISFIT = 0.03
# If less than this share of a tile is wanted, its cells are quicker one by one.
_SPARSE_SHARE = 0.25


@dataclass(frozen=True)
class Draw:
    """How many realizations to draw, and from which seed."""

    count: int
    seed: int


@dataclass(frozen=True)
class Footprint:
    """What a simulation must know of its map: which lags it will be asked for.

    `outline` has points all over the map, and `cell` is the finest step, in the unit of distances.
    With `is_planar`, the map's grid is in the samples' own planar coordinates. With `is_averaged`,
    its cells are the nodes of blocks. The nugget averages out of a block but not out of a few
    nodes, so it is then not drawn. With `is_summed`, only sums over many cells are wanted. The
    nugget is then dealt out evenly, so that it averages out of those as it does out of an area.
    """

    outline: Samples
    cell: float
    is_planar: bool
    is_averaged: bool = False
    is_summed: bool = False


class Fields(Protocol):
    """Realizations of a Gaussian field with `model`, which can be evaluated tile by tile."""

    model: VariogramModel
    transform: Transform
    trend: Trend
    draw: Draw
    # The nugget that `scores` lack, because it is measurement error or averages out of a block.
    averaged_nugget: float
    # Whether tiles gain from threads.
    uses_threads: bool

    def scores(self, tile: TargetTile, feedback: Feedback) -> Array:
        """(realizations, m) on the model's scale; NaN where a cell is masked or lacks drift."""


class Unconditional:
    """Fields that follow a model about a known `mean`, which is on the scale of the model."""

    trend: Trend = "constant"
    uses_threads = True

    def __init__(
        self,
        model: VariogramModel,
        mean: float,
        transform: Transform,
        footprint: Footprint,
        draw: Draw,
        feedback: Feedback,
        filter_nugget: bool = False,
        bounds: Bounds | None = None,
    ) -> None:
        self.model, self.draw, self._mean, self._bounds = model, draw, mean, bounds
        self.transform = transform if bounds is None else bounds.around(transform)
        self.averaged_nugget = model.nugget if footprint.is_averaged or filter_nugget else 0.0
        self._noise = ZeroMeanFields(model, footprint.outline, footprint, draw, feedback)

    def scores(self, tile: TargetTile, feedback: Feedback) -> Array:
        """See `Fields`."""
        fields = self._noise.on_tile(tile, self.model.nugget - self.averaged_nugget, feedback)
        fields += self._mean
        if self._bounds is not None and self._bounds.by_place:
            ends = self._bounds.at(tile.centres).clip(lower_bound(self.transform))
            fields = fields.clip(*self.transform.forward(ends))
        return fields


class Conditional:
    """Fields that pass through the samples of `kriging`, whose one factorisation serves them all.

    Each is S(x) + Σ λᵢ(x) (zᵢ − S(xᵢ)), with S an unconditional field and λ the kriging weights.
    See "Simulation" in docs/methods.md.
    """

    def __init__(
        self, kriging: KrigingEngine, footprint: Footprint, draw: Draw, feedback: Feedback
    ) -> None:
        self.model, self.transform, self.draw = kriging.model, kriging.options.back_transform, draw
        self.trend, self._kriging, self.footprint = kriging.options.trend, kriging, footprint
        self.uses_threads = kriging.uses_threads
        is_left_out = footprint.is_averaged or kriging.options.filter_nugget
        self.averaged_nugget = self.model.nugget if is_left_out else 0.0
        samples, layout = kriging.system.samples, kriging.system.samples.layout
        require_few_enough_values(len(samples), draw)
        self._noise = ZeroMeanFields(self.model, samples, footprint, draw, feedback)
        misses = kriging.system.drawn_values(draw.count) - self._noise.at(layout.points, feedback)
        # Drawn by place, so that the order of the samples does not matter.
        generator, order = np.random.default_rng([draw.seed, 2]), layout.order
        self._sample_nuggets = np.empty(misses.shape, np.float32)
        for miss, nugget in zip(misses, self._sample_nuggets):
            normal = generator.standard_normal((2, len(order)))
            nugget[order] = normal[0] * self.model.nugget**0.5
            miss[order] -= nugget[order] + normal[1] * samples.error_variance[order] ** 0.5
        # Shrunk coefficients are random, so each unconditional field draws its own from the prior.
        design = kriging.system.design
        self._effects = generator.standard_normal((draw.count, design.size)) * design.precision
        if design.prior:
            misses -= np.einsum("rt,nt->rn", self._effects, kriging.system.columns)
        self._krige_misses = kriging.solver.estimator(misses.T)

    def scores(self, tile: TargetTile, feedback: Feedback) -> Array:
        """See `Fields`."""
        kriging, system = self._kriging, self._kriging.system
        fields = self._noise.on_tile(tile, self.model.nugget - self.averaged_nugget, feedback)
        cells = np.flatnonzero(np.isfinite(fields[0]))
        for span in chunks(len(cells), max(2048, 2_000_000 // self.draw.count)):
            advance(feedback)
            rows = cells[span]
            targets = kriging.point_targets(tile.centres[rows], tile.drift[rows])
            if self.averaged_nugget:
                # A node stands for the points around it, which share no sample's nugget.
                targets = replace(targets, collocated=np.full(len(rows), -1))
            on_sample = targets.collocated >= 0
            if on_sample.any():
                # A cell on a sample has that sample's nugget.
                nuggets = self._sample_nuggets[:, targets.collocated[on_sample]]
                smooth = self._noise.at(targets.points[on_sample], feedback)
                fields[:, rows[on_sample]] = smooth + nuggets
            kriged = self._krige_misses(targets, feedback)
            if system.design.prior:
                kriged += np.einsum("rt,mt->rm", self._effects, targets.columns)
            kriged += system.level
            # A slice is far quicker than a list of the same cells.
            fields[:, span if len(cells) == fields.shape[1] else rows] += kriged
            exact, sample_rows = kriging.exact_targets(targets)
            is_served = np.isfinite(fields[:, rows[exact]])
            fields[:, rows[exact]] = np.where(is_served, system.samples.values[sample_rows], np.nan)
        return fields


def require_few_enough_values(samples: int, draw: Draw) -> None:
    """Refuses a conditional simulation whose values at the samples would not fit in memory."""
    if draw.count * samples > MAX_SAMPLE_VALUES:
        raise VariokrigeError(
            "With {samples} samples, a run takes at most {limit} realizations. Make several "
            "runs with different seeds.",
            samples=samples,
            limit=MAX_SAMPLE_VALUES // samples,
        )


class ZeroMeanFields:
    """Waves in the frame of `samples`, for all lags from a quarter of a cell to the whole map."""

    def __init__(
        self,
        model: VariogramModel,
        samples: Samples,
        footprint: Footprint,
        draw: Draw,
        feedback: Feedback,
        waves: int = WAVES,
    ) -> None:
        layout = samples.layout
        self._frame, self._draw, self._is_planar = layout.frame, draw, footprint.is_planar
        self._detours, self._is_summed = layout.detours, footprint.is_summed
        everywhere = np.vstack([layout.points, layout.frame.embed(footprint.outline.coordinates)])
        longest = max(float(np.linalg.norm(np.ptp(everywhere, axis=0))), 4 * footprint.cell)
        shortest = max(min(footprint.cell, float(np.median(layout.spacing))) / 4, 1e-7 * longest)
        is_cheap = footprint.is_planar and len(samples) <= _FEW_SAMPLES and not footprint.is_summed
        sharing = 1 if is_cheap else SHARING
        self._waves = Waves(Kernel(model, samples), shortest, longest, draw.seed, sharing, waves)
        if self._waves.error > _TOLERATED_MISFIT:
            feedback.warning(
                "The simulated variogram differs from the model's by up to {percent}% at some "
                "lags, as the model swings more than the simulation can follow.",
                percent=round(100 * self._waves.error),
            )

    def at(self, points: Array, feedback: Feedback) -> Array:
        """(realizations, points) without the nugget, for points in the frame."""
        return self._waves.at(points, self._draw.count, feedback)

    def on_tile(self, tile: TargetTile, nugget: float, feedback: Feedback) -> Array:
        """(realizations, m), with independent noise of variance `nugget` in each cell."""
        grid = tile.grid.part(tile.window)
        usable = finite_rows(np.hstack([tile.centres, tile.drift]))
        if self._detours:
            usable[usable] = self._detours.reaches(tile.centres[usable])
        fields = np.full((self._draw.count, grid.cells), np.nan)
        if not usable.any():
            return fields
        if self._is_planar and not (self._is_summed and usable.mean() < _SPARSE_SHARE):
            fields[:] = self._waves.on(
                self._lattice(grid, tile.centres[0, 2:]), self._draw.count, feedback
            )
        else:
            fields[:, usable] = self.at(self._frame.embed(tile.centres[usable]), feedback)
        if nugget:
            rows, columns = tile.window
            level = [tile.level] if tile.level else []
            key = [self._draw.seed, 1, rows.start, columns.start, *level]
            generator = np.random.default_rng(key)
            for realization in fields:
                noise = (
                    _even_noise(grid, generator)
                    if self._is_summed
                    else generator.standard_normal(grid.cells)
                )
                realization += noise * nugget**0.5
        fields[:, ~usable] = np.nan
        return fields

    def _lattice(self, grid: Grid, level: Array) -> Lattice:
        """`level` is (1,) in 3D, and else empty."""
        first_cell = np.r_[grid.centres((slice(0, 1), slice(0, 1)))[0], level]
        first_centre = self._frame.embed(first_cell[None])[0]
        _, east_by_column, east_by_row, _, north_by_column, north_by_row = grid.geotransform
        steps = np.array([[east_by_row, north_by_row], [east_by_column, north_by_column]])
        down, across = np.pad(steps, ((0, 0), (0, len(level))))
        return Lattice(first_centre, down, across, grid.rows, grid.columns)


def _even_noise(grid: Grid, generator: np.random.Generator) -> Array:
    """Standard normal values (cells,) of which any few neighbours span the whole distribution."""
    down, across = EVEN_STEPS[3]
    turns = np.add.outer(down * np.arange(grid.rows), across * np.arange(grid.columns)).ravel()
    return np.asarray(special.ndtri(((turns + generator.random()) % 1).clip(1e-12)))
