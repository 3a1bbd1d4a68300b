"""How much there is in each zone: sums over realizations, and their intervals.

A total is summed in each realization, and only then summarised. So its interval has the errors that
neighbouring cells share, which no sum of kriging variances has. See "Totals" in docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..base.arrays import Array, Rows, chunks
from ..base.feedback import Feedback
from ..links.transforms import Transform
from ..simulation.realizations import MAX_SAMPLE_VALUES
from ..simulation.summaries import Realized

# The ends of a 90% interval.
INTERVAL = (0.05, 0.95)
# With 400 realizations, chance moves those ends by about 3% of the interval's width.
_REALIZATIONS = 400
_FEWEST_REALIZATIONS = 200
# Realizations times cells, above which there are fewer realizations.
_AFFORDABLE_VALUES = 40_000_000
_FEWEST_CELLS = 40_000
_MOST_CELLS = 250_000
_FEWEST_CELLS_A_LEVEL = 2500
# Enough for a zone's mean to vary as that of an area does, and not as that of a few points.
_CELLS_A_SAMPLE = 20
_CELLS_IN_A_SMALL_ZONE = 64
_CELLS_AT_A_TIME = 2048
# An amount's quantile below this share of its standard deviation is 0 but for stray cells.
_NEGLIGIBLE = 0.01
# The nugget may make up this share of the variance of a zone's mean without a warning.
_TOLERATED_NUGGET = 0.2


def cells_for_totals(whole: float, zones: Array, samples: int, levels: int) -> int:
    """Into how many cells to cut the `whole` area, which holds `zones` (k,) of these areas."""
    for_small_zones = _CELLS_IN_A_SMALL_ZONE * whole / float(np.quantile(zones[zones > 0], 0.1))
    cells = np.clip(max(for_small_zones, _CELLS_A_SAMPLE * samples), _FEWEST_CELLS, _MOST_CELLS)
    return max(int(cells) // levels, _FEWEST_CELLS_A_LEVEL)


def realizations_for_totals(cells: int, samples: int) -> int:
    """How many to draw, with this number of `cells` at all levels."""
    affordable = min(max(_AFFORDABLE_VALUES // cells, _FEWEST_REALIZATIONS), _REALIZATIONS)
    return min(affordable, MAX_SAMPLE_VALUES // samples)


class ZoneSums:
    """Sums `realizations` over each of `zones` zones, a few cells at a time.

    `areas` (zones,) are those of the cells that were added, and `cells` their number. The last
    zone is the whole.
    """

    def __init__(self, zones: int, realizations: int, threshold: float | None) -> None:
        self.threshold = threshold
        self.areas, self.cells = np.zeros((2, zones))
        # The integral, and over the threshold the area, the volume and the integral.
        self._sums = np.zeros((4, realizations, zones))

    def add(self, zone: int, cells: Rows, values: Array, areas: Array, volumes: Array) -> None:
        """Adds the `cells` (c,) of `values` (realizations, m), with their parts (c,) in a zone."""
        self.cells[zone] += len(cells)
        self.areas[zone] += areas.sum()
        for span in chunks(len(cells), _CELLS_AT_A_TIME):
            own, sums = values[:, cells[span]], self._sums[:, :, zone]
            sums[0] += np.einsum("ij,j->i", own, areas[span])
            if self.threshold is not None:
                is_over = own > self.threshold
                sums[1:3] += np.einsum("ij,kj->ki", is_over, [areas[span], volumes[span]])
                sums[3] += np.einsum("ij,j->i", own * is_over, areas[span])

    def scale(self, factors: Array) -> None:
        """Lets each zone's cells stand for `factors` (zones,) times their area."""
        self.areas *= factors
        self._sums *= factors

    def quantities(self, density: float = 1.0) -> dict[str, Realized]:
        """Each quantity of the tutorial's table by its name, with NaN for an empty zone."""
        integral, over, volume, content = np.where(self.areas > 0, self._sums, np.nan)
        areas = self.areas.clip(1e-300)
        found = {"mean": integral / areas, "integral": integral}
        if self.threshold is not None:
            found.update(
                over=over,
                over_share=(over / areas).clip(max=1),
                over_mean=_where_defined(content / np.where(over > 0, over, np.nan)),
                over_volume=volume,
                over_mass=volume * density,
            )
        return {name: Realized(values) for name, values in found.items()}

    def columns(
        self, names: Iterable[str], quantiles: Sequence[float] = INTERVAL, density: float = 1.0
    ) -> dict[str, Array]:
        """The areas (zones,), and the mean, deviation and `quantiles` of the named quantities."""
        columns: dict[str, Array] = {"area": self.areas}
        quantities = self.quantities(density)
        for name in (name for name in names if name in quantities):
            realized, deviation = quantities[name], np.sqrt(quantities[name].variance)
            columns[name], columns[f"{name}_sd"] = realized.estimate, deviation
            negligible = _NEGLIGIBLE * deviation * (realized.values >= 0).all(axis=0)
            for level in quantiles:
                quantile = realized.quantile(level)
                quantile[np.abs(quantile) < negligible] = 0
                columns[f"{name}_q{100 * level:02g}".replace(".", "_")] = quantile
        return columns

    def warn_of_nugget(self, nugget: float, transform: Transform, feedback: Feedback) -> None:
        """Counts the zones whose mean owes much of its variance to the cells' `nugget`.

        A true mean over an area has none of it, but that of n cells keeps nugget / n. The nugget
        is on the scale of `transform`, and is converted at the zone's mean.
        """
        has_cells = np.flatnonzero(self.areas[:-1])
        means = Realized(self._sums[0][:, has_cells] / self.areas[has_cells])
        if not nugget or len(means.values) < 2:
            return
        scores, deviation = transform.forward(means.estimate), nugget**0.5
        spread = (
            transform.backward(scores + deviation) - transform.backward(scores - deviation)
        ) / 2
        is_inflated = spread**2 / self.cells[has_cells] > _TOLERATED_NUGGET * means.variance
        if is_inflated.any():
            feedback.warning(
                "{count} {count:zone holds|zones hold} too few cells for the nugget to average "
                "out, so the intervals are too wide. Give a smaller cell size, or a block "
                "size.",
                count=int(is_inflated.sum()),
            )


def _where_defined(values: Array) -> Array:
    """The `values` (realizations, zones), with each zone's known ones repeated in place of NaN."""
    known = np.isfinite(values).sum(axis=0).clip(1)
    known_first = np.take_along_axis(values, np.isnan(values).argsort(0, kind="stable"), axis=0)
    return np.take_along_axis(known_first, np.arange(len(values))[:, None] % known, axis=0)
