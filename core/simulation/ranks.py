"""Giving realizations the distribution that a whole `Kriging` has in each cell.

A realization follows one Gaussian model, that of the heaviest member. So each simulated score is
replaced by the kriging's quantile of the same rank, which has all members and the calibration.
A share of that rank comes from a smooth field of its own, which stands for doubt about the model.
See "Simulation" in docs/methods.md.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.feedback import Feedback, advance, silent
from ..base.lazy_scipy import special
from ..geometry.support import Places
from ..kriging.kriging import Kriging
from ..kriging.tiles import TargetTile
from ..kriging.zeros import wet_share
from .realizations import Conditional, Fields, ZeroMeanFields

# Ranks are written as standard normal scores. The quantiles are tabulated at these.
_RANKS, _STEP = np.linspace(-4.5, 4.5, 46, retstep=True)
_NUGGET_NODES, _NUGGET_WEIGHTS = np.polynomial.hermite_e.hermegauss(5)
# The doubt is smooth, and needs few waves. Its seeds are none that a user can give.
_DOUBT_WAVES = 128
_DOUBT_SEEDS = 2**62


def ranks_for(kriging: Kriging | None, fields: Fields, feedback: Feedback) -> Ranks | None:
    """None if the `fields` already have the distribution of the `kriging`, or there is none."""
    if kriging is None or not isinstance(fields, Conditional):
        return None
    is_one_model = len(kriging.engines) == 1 and wet_share(kriging.engine.options.transform) == 1
    if is_one_model and not (kriging.calibrations or kriging.constraint):
        return None
    return Ranks(kriging, fields, feedback)


class Ranks:
    """Turns `fields` that the heaviest member conditions into realizations of the `kriging`."""

    def __init__(self, kriging: Kriging, fields: Conditional, feedback: Feedback) -> None:
        self._kriging, self._is_averaged = kriging, fields.footprint.is_averaged
        self._doubt_share, self._doubts = 0.0, None
        if doubt := kriging.doubt:
            draw = replace(fields.draw, seed=fields.draw.seed + _DOUBT_SEEDS)
            self._doubt_share = doubt.share + doubt.everywhere
            generator = np.random.default_rng(draw.seed)
            self._everywhere = generator.normal(0, doubt.everywhere**0.5, draw.count)
            self._doubts = ZeroMeanFields(
                doubt.model, kriging.samples, fields.footprint, draw, silent(feedback), _DOUBT_WAVES
            )

    def replace_by_quantiles(self, scores: Array, tile: TargetTile, feedback: Feedback) -> None:
        """Turns the `scores` (realizations, m) into values, in place.

        If the cells are nodes of blocks, the scores lack the nugget. Each value is then the mean
        over that.
        """
        cells, kriging = np.flatnonzero(np.isfinite(scores[0])), self._kriging
        if not len(cells):
            return
        places, engine = Places(tile.centres[cells], tile.drift[cells]), kriging.engine
        targets = engine.point_targets(places.coordinates, places.drift)
        members = [each.predict_at_once(places, feedback) for each in kriging.engines]
        own = members[0].on_model_scale.solution
        if wet_share(engine.options.transform) < 1:
            # The fields are of the scores themselves, and not of what lies behind their cut.
            own = engine.solver.solve(targets, True, feedback)
            own.estimate += engine.system.level
        centre = own.estimate
        # On a sample all quantiles are equal, so any rank will do.
        deviation = np.where(own.variance > 0, own.variance, np.inf) ** 0.5
        deviation /= (1 - self._doubt_share) ** 0.5
        prediction = kriging.combined(places, members, feedback)
        table = np.array([prediction.quantile(p) for p in special.ndtr(_RANKS).tolist()])
        if self._is_averaged and not engine.options.filter_nugget:
            shifts = np.outer(_NUGGET_NODES, engine.model.nugget**0.5 / deviation)
            shifted = [[_looked_up(table, rank + shift) for shift in shifts] for rank in _RANKS]
            table = np.average(shifted, axis=1, weights=_NUGGET_WEIGHTS)
        # A cell on a censored sample keeps its draw, which lies beyond the limit.
        is_kept = (targets.collocated >= 0) & kriging.samples.is_censored[targets.collocated]
        kept = cells[is_kept & (not self._is_averaged)]
        draws = engine.options.back_transform.backward(scores[:, kept])
        doubts = self._doubts.on_tile(tile, 0.0, feedback) if self._doubts else None
        for index, realization in enumerate(scores):
            advance(feedback)
            ranks = (realization[cells] - centre) / deviation
            if doubts is not None:
                ranks += doubts[index, cells] + self._everywhere[index]
            realization[cells] = _looked_up(table, ranks)
        scores[:, kept] = draws


def _looked_up(table: Array, ranks: Array) -> Array:
    """The values (m,) at `ranks` (m,), interpolated in a `table` with a row for each of _RANKS."""
    position = ((ranks - _RANKS[0]) / _STEP).clip(0, len(_RANKS) - 1 - 1e-9)
    row, cells = position.astype(np.intp), len(ranks)
    entries = row * cells + np.arange(cells)
    below, above = table.take(entries), table.take(entries + cells)
    return np.asarray(below + (position - row) * (above - below))
