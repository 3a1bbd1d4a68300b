"""Maps of a series: many places at each of a few times.

At one time, a target's covariances with the n data of a window are k = B c. Here c has 1, the
target's spatial correlations with the s stations, and any varying drifts, while B depends on the
time alone. So wᵀw = cᵀ (Bᵀ K⁻¹ B) c costs s² for each cell and not n², and c serves every time.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from ...base.arrays import Array, Flags, Rows, chunks
from ...base.feedback import Feedback, Stage, advance
from ...base.lazy_scipy import blas
from ...kriging.bands import Risk, summary_bands
from ...kriging.kriging import Kriging
from ...kriging.prediction import Prediction
from ...kriging.tiles import Band, Bands, TargetTile
from .engine import series_engine
from .model import Sites
from .solver import Coefficients, WindowSolver, WindowSystem, as_solution, solution

# The times of one pass over the map. Their equations are all held in memory.
TIMES_A_PASS = 64
# Few enough for the nodes' correlations to stay in the processor's cache.
_NODES_AT_A_TIME = 2048
_PATCHES_KEPT = 8


@dataclass(frozen=True)
class _AtOneTime:
    """The equations of a window at one time, with G = L⁻¹ B for c of length k.

    `along` (k, r + t) is Gᵀ times the window's `white`. `triangle` (k, k) is the upper half of
    Gᵀ G, with the other half folded onto it.
    """

    coefficients: Coefficients
    along: Array
    triangle: Array

    @staticmethod
    def of(system: WindowSystem, stations: Rows, time: Array) -> _AtOneTime:
        kernel, data = system.kernel, system.data
        by_row = np.hstack(system.temporal(time)) @ kernel.sills.T
        is_of_station = data.stations[data.station, None] == stations
        parts = (by_row[:, [row]] * is_of_station for row in kernel.continuous)
        white = system.whitened(np.hstack([by_row[:, :1], *parts, *system.with_slopes(time)]))
        upper = blas.dsyrk(1.0, white, trans=1)
        return _AtOneTime(
            system.coefficients,
            blas.dgemm(1.0, white, system.white, trans_a=1),
            np.asfortranarray(upper + np.triu(upper, 1)),
        )


class MapSolver:
    """Gives what its `solver` does, but far faster, for many sites at a few `times` (u,)."""

    def __init__(self, solver: WindowSolver, times: Array, filter_nugget: bool) -> None:
        self._solver, self._times, self._filter_nugget = solver, times, filter_nugget
        self._equations = lru_cache(maxsize=_PATCHES_KEPT)(self._equations_of)

    def solve(self, sites: Sites, slots: Sequence[int], feedback: Feedback) -> Array:
        """The results (slots, r + 2, m) at the times in these `slots`, counted from 0."""
        solver, times = self._solver, self._times[list(slots)]
        sums = np.zeros((len(slots), solver.values.shape[1] + 2, len(sites)))
        for share in solver.patches.covering(sites.centres) if len(sites) else ():
            equations = self._equations(share.stations, feedback)
            wanted = [equations[slot] for slot in slots]
            stations = solver.series.station_points[list(share.stations)]
            for part in chunks(len(share.places), max(_NODES_AT_A_TIME // sites.nodes.shape[1], 1)):
                advance(feedback)
                rows = share.places[part]
                local = self._in_patch(wanted, times, stations, sites.take(rows))
                sums[..., rows] += share.weights[part] * local
        # A cell on a station shares the nuggets of its observations, which c does not hold.
        rows = np.flatnonzero(solver.station_at(sites) >= 0)
        if len(rows):
            repeated, quiet = sites.take(np.tile(rows, len(times))), Stage(feedback, 0, 0)
            exact = solver.solve(repeated, times.repeat(len(rows)), self._filter_nugget, quiet)
            sums[..., rows] = exact.reshape(-1, len(times), len(rows)).swapaxes(0, 1)
        return sums

    def _equations_of(self, stations: tuple[int, ...], feedback: Feedback) -> list[_AtOneTime]:
        solver, equations = self._solver, []
        for time, span in zip(self._times, solver.spans(stations).of(self._times).tolist()):
            advance(feedback)
            system = solver.system(stations, span)
            equations.append(_AtOneTime.of(system, np.array(stations), np.array([time])))
        return equations

    def _in_patch(
        self, equations: list[_AtOneTime], times: Array, stations: Array, sites: Sites
    ) -> Array:
        kernel, mean = self._solver.kernel, self._solver.mean
        correlations = (kernel.spatial(row, stations, sites) for row in kernel.continuous)
        c = np.vstack([np.ones(len(sites)), *correlations, kernel.varying_drifts(sites).T])
        c, variances = np.asfortranarray(c), kernel.variances(sites, not self._filter_nugget)
        in_space, results = mean.in_space(sites), []
        for at_time, in_time in zip(equations, mean.in_time(times)):
            along = blas.dgemm(1.0, c, at_time.along, trans_a=1)
            unexplained = variances - np.einsum("km,km->m", c, blas.dtrmm(1.0, at_time.triangle, c))
            columns = np.hstack([in_space, np.tile(in_time, (len(sites), 1))])
            results.append(solution(at_time.coefficients, mean, columns, along, unexplained))
        return np.array(results)


class SeriesPredictor:
    """The maps of a `kriging` at a few `times` (u,). Each of the `wanted` bands has u rows.

    If the drift changes over time, `at_level` gives a tile with that of another time.
    """

    # The work is in large products, for which BLAS has threads of its own.
    uses_threads = False

    def __init__(
        self,
        kriging: Kriging,
        times: Array,
        wanted: Collection[Band],
        risk: Risk,
        at_level: Callable[[TargetTile, int], TargetTile] | None = None,
    ) -> None:
        self._engine, self._times, self._at_level = series_engine(kriging), times, at_level
        self._wanted, self._risk, self._constraint = wanted, risk, kriging.constraint
        self._solver = MapSolver(self._engine.solver, times, kriging.options.filter_nugget)

    def predict_tile(self, tile: TargetTile, feedback: Feedback) -> Bands:
        """The estimate in the data's units, and the other `wanted` bands: (u, ..., m) each."""
        bands: dict[Band, Array] = {}
        for slot, usable, cells in self._predictions(tile, feedback):
            advance(feedback)
            for band, values in summary_bands(cells, self._wanted, self._risk).items():
                if band not in bands:
                    shape = len(self._times), *values.shape[:-1], len(usable)
                    bands[band] = np.full(shape, np.nan)
                bands[band][slot][..., usable] = values
        return bands

    def _predictions(
        self, tile: TargetTile, feedback: Feedback
    ) -> Iterator[tuple[int, Flags, Prediction]]:
        """For each time: its slot, which cells are usable, and their prediction."""
        engine, every = self._engine, range(len(self._times))
        for slots in [[slot] for slot in every] if self._at_level else [list(every)]:
            dated = self._at_level(tile, tile.level + slots[0]) if self._at_level else tile
            usable, sites = Sites.of(dated.places, engine.samples)
            for slot, cells in zip(slots, self._at_sites(sites, slots, feedback)):
                if not self._constraint:
                    yield slot, usable, cells
                    continue
                times = np.full(len(sites), self._times[slot])
                places = replace(dated.places.take(usable), times=times)
                yield slot, usable, self._constraint(places, cells, feedback)

    def _at_sites(self, sites: Sites, slots: list[int], feedback: Feedback) -> Iterator[Prediction]:
        engine = self._engine
        if engine.needs_nodes(sites):
            for slot in slots:
                solve = partial(self._solver.solve, slots=[slot], feedback=feedback)
                yield engine.transformed_areas(sites, self._times[[slot]], solve)
            return
        station = engine.solver.station_at(sites)
        for slot, results in zip(slots, self._solver.solve(sites, slots, feedback)):
            yield engine.in_data_units(as_solution(results), self._times[[slot]], station)
