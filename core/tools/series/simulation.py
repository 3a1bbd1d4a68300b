"""Realizations over time. See "Time" in docs/methods.md.

With S an unconditional field over space and time, and S* its kriging from the observations' places
and times, a realization is the kriged estimate plus √c (S − S*). The calibration gives c.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import cast

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...covariance.kernel import Kernel
from ...covariance.model import VariogramModel, is_nugget
from ...covariance.space_time import SpaceTimeTerm
from ...covariance.structure import Structure
from ...data.series import Series
from ...kriging.tiles import Band, Bands, TargetTile
from ...links.back_transform import NuggetAveraged
from ...links.transforms import is_identity
from ...simulation.realizations import Draw, Footprint
from ...simulation.waves import SHARING, Waves
from .engine import CERTAIN, SeriesEngine
from .maps import TIMES_A_PASS, MapSolver
from .model import Sites
from .solver import WindowSolver

# The waves follow the model down to this share of a cell, and of the shortest step in time.
_FINEST_DETAIL = 0.25


@dataclass(frozen=True)
class _WithTimeAxis:
    """What `Waves` needs of a `Kernel`, for a frame that has time as its last axis."""

    terms: list[list[tuple[Structure, int]]]
    stretches: Sequence[Array]
    axes: int
    bounded: bool = True


class _Unconditional:
    """Fields of mean 0 that follow the `engine`'s model but for its noise, at the mapped `times`.

    Time is one more axis of the waves, scaled so that its shortest lag is as long as that in space.
    """

    def __init__(
        self, engine: SeriesEngine, times: Array, footprint: Footprint, draw: Draw
    ) -> None:
        self._engine, self._draw = engine, draw
        series, layout = Series(engine.samples), engine.samples.layout
        places = np.vstack(
            [series.station_points, layout.frame.embed(footprint.outline.coordinates)]
        )
        spacing = float(np.median(series.station_means().layout.spacing)) or footprint.cell
        step = float(np.diff(times).min(initial=series.time_step))
        self._shortest = _FINEST_DETAIL * min(footprint.cell, spacing)
        self._start, self._speed = times[0], self._shortest / (_FINEST_DETAIL * step)
        duration = float(np.ptp(np.r_[times, series.sampled_times])) + step
        self._longest = max(float(np.linalg.norm(np.ptp(places, axis=0))), self._speed * duration)
        products = [each for each in engine.model.products if each.sill and not each.is_noise]
        in_space = [each for each in products if each.space]
        self._continuous = self._waves([p for p in in_space if not is_nugget(p.space)], 0)
        self._nuggets = self._waves([p for p in in_space if is_nugget(p.space)], 1)
        self._shared = self._waves([p for p in products if not (p.space or p.is_slope)], 2)
        drifts = engine.solver.kernel.sample_drifts.shape[1]
        self._slopes = [self._waves(engine.model.slopes, 3 + index) for index in range(drifts)]
        # Shrunk coefficients are random, so each field draws its own from their prior.
        precision = engine.solver.mean.design.precision
        generator = np.random.default_rng([draw.seed, 3])
        self._effects = generator.standard_normal((draw.count, len(precision))) * precision

    def at(self, sites: Sites, times: Array, feedback: Feedback) -> Array:
        """(realizations, m) at `sites` of one node each, and `times` (m,). Areas have no nugget."""
        solver, count = self._engine.solver, self._draw.count
        along_time = (times - self._start) * self._speed
        points = np.column_stack([sites.centres, along_time])
        fields = self._continuous.at(points, count, feedback).astype(float)
        if not sites.are_areas:
            fields += self._nuggets.at(points, count, feedback)
        _, first, which = np.unique(times, return_index=True, return_inverse=True)
        factors = [np.ones(len(times)), *solver.kernel.varying_drifts(sites).T]
        for waves, factor in zip([self._shared, *self._slopes], factors):
            fields += waves.at(points[first], count, feedback)[:, which] * factor
        return fields + np.einsum("rt,mt->rm", self._effects, solver.mean.in_space(sites))

    def _waves(self, products: Sequence[SpaceTimeTerm], stream: int) -> Waves:
        axes = self._engine.samples.layout.frame.axes
        # The first two stretches pick out time, and space.
        stretches, terms = np.vsplit(np.roll(np.eye(axes + 1), 1, axis=0), [1]), []
        for product in products:
            term = [(structure.rescaled(self._speed), 0) for structure in product.time]
            if is_nugget(product.space):
                term += [(structure, 1) for structure in product.space]
            elif product.space:
                kernel = Kernel(VariogramModel((product.space,)), self._engine.samples)
                term += [(structure, len(stretches) + k) for structure, k in kernel.terms[0]]
                stretches += [np.pad(each, ((0, 0), (0, 1))) for each in kernel.stretches]
            terms.append(term)
        seed = int(np.random.default_rng([self._draw.seed, 4, stream]).integers(2**62))
        kernel = cast(Kernel, _WithTimeAxis(terms, stretches, axes + 1))
        return Waves(kernel, self._shortest, self._longest, seed, SHARING)


class RealizationsOverTime:
    """A `Predictor` of realizations that pass through the observations of an `engine`.

    A tile's level is its position among the `times` (u,).
    """

    uses_threads = False

    def __init__(
        self,
        engine: SeriesEngine,
        times: Array,
        footprint: Footprint,
        draw: Draw,
        feedback: Feedback,
    ) -> None:
        self.model, self.transform, self.draw = engine.model, engine.options.back_transform, draw
        self._engine, self._times, self._is_averaged = engine, times, footprint.is_averaged
        # The part of the nugget that is measurement error, or averages out of a block.
        self.averaged_nugget = self.model.noise * engine.options.filter_nugget
        if footprint.is_averaged:
            self.averaged_nugget = self.model.nugget
        self._fields, solver = _Unconditional(engine, times, footprint, draw), engine.solver
        series, samples = solver.series, solver.series.samples
        stations = Sites.at(series.station_points[series.station], samples.drift)
        observed = self._fields.at(stations, series.times, feedback)
        # Drawn by time and place, so that the order of the rows does not matter.
        order, generator = series.in_time_order, np.random.default_rng([draw.seed, 2])
        deviations = np.sqrt(self.model.noise + samples.error_variance[order])
        observed[:, order] += generator.standard_normal(observed.shape) * deviations
        values = np.column_stack([solver.mean.values, observed.T])
        self._solver = WindowSolver(series, self.model, solver.mean, solver.is_exact, values)
        self._pass = lru_cache(maxsize=1)(self._solver_of_pass)

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """`Band.REALIZATIONS` (realizations, m), in the data's units."""
        engine, time = self._engine, self._times[[tile.level]]
        usable, sites = Sites.of(tile.places, engine.samples)
        sites = replace(sites, are_areas=self._is_averaged)
        fields = self._fields.at(sites, time.repeat(len(sites)), feedback)
        if not self.averaged_nugget:
            key = [self.draw.seed, 1, *(span.start for span in tile.window), tile.level]
            fields += np.random.default_rng(key).normal(0, self.model.noise**0.5, fields.shape)
        number, slot = divmod(tile.level, TIMES_A_PASS)
        (results,) = self._pass(number).solve(sites, [slot], feedback)
        estimate, kriged_fields, variance = results[0], results[1:-2], results[-2]
        factors = engine.factors(time, self._solver.station_at(sites))
        deviations = np.sqrt(factors) * (variance > CERTAIN * self.model.variance)
        scores = engine.solver.mean.level + estimate + deviations * (fields - kriged_fields)
        transform = engine.back_transform_at(time)
        if self.averaged_nugget and not is_identity(transform):
            transform = NuggetAveraged(transform, self.averaged_nugget * factors)
        values = np.full((self.draw.count, len(usable)), np.nan)
        values[:, usable] = [transform.backward(realization) for realization in scores]
        return {Band.REALIZATIONS: values.clip(*engine.options.bounds.at(tile.centres))}

    def _solver_of_pass(self, number: int) -> MapSolver:
        times = self._times[number * TIMES_A_PASS :][:TIMES_A_PASS]
        return MapSolver(self._solver, times, self._engine.options.filter_nugget)
