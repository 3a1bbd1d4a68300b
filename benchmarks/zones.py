"""Whether the default run's intervals hold for points, blocks, polygons and totals.

The truth is a simulated field, or a window of a complete real grid. Samples are drawn from it at
random, and the automatic model is fitted to them. It needs no QGIS.
"""

from __future__ import annotations

import subprocess
import tempfile
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

import numpy as np

from ..core import AutomaticKriging, Feedback, Samples
from ..core.base.arrays import Array
from ..core.base.feedback import silent
from ..core.geometry.grid import Grid
from ..core.geometry.support import Places, block_offsets
from ..core.kriging.tiles import TargetTile
from ..core.simulation.ranks import Ranks
from ..core.simulation.realizations import Conditional, Draw, Footprint
from ..core.simulation.summaries import places_as_samples
from ..core.tools.totals import INTERVAL, ZoneSums
from .datasets import columns

# The map is a square of this side, in metres. The truth has finer cells than the simulation.
_SIDE = 1000.0
_TRUE_CELLS = 200
_CELLS = 50
_REALIZATIONS = 199
# The zones are squares, with these numbers of them along the map's side.
_ZONES_A_SIDE = (5, 2, 1)
FIGURES = (
    "Points",
    "Polygons of 200 m",
    "Means of 200 m",
    "Areas of 200 m",
    "Polygons of 500 m",
    "Means of 500 m",
    "Areas of 500 m",
    "Whole polygon",
    "Whole mean",
    "Whole area",
)
# Gives the true values (n, n), with n a multiple of 10, from the north-west corner.
Truth = Callable[[np.random.Generator], Array]


def gaussian_field(random: np.random.Generator) -> Array:
    """Of variance 1, with a range of 200 to 500 m, one of three families, and perhaps a nugget."""
    size = 2 * _TRUE_CELLS
    steps = np.minimum(np.arange(size), size - np.arange(size)) * _SIDE / _TRUE_CELLS
    lags = np.hypot(steps, steps[:, None]) / random.uniform(200, 500)
    spherical = 1 - 1.5 * lags.clip(0, 1) + 0.5 * lags.clip(0, 1) ** 3
    families = np.exp(-3 * lags), spherical, (1 + 4.7 * lags) * np.exp(-4.7 * lags)
    spectrum = np.fft.rfft2(families[random.integers(3)]).real.clip(0)
    field = np.fft.irfft2(np.sqrt(spectrum) * np.fft.rfft2(random.normal(size=(size, size))))
    field, nugget = field[:_TRUE_CELLS, :_TRUE_CELLS], random.choice([0, 0, 0.05, 0.2])
    return np.asarray(field * (1 - nugget) ** 0.5 + nugget**0.5 * random.normal(size=field.shape))


SIMULATED: dict[str, Truth] = {
    "Normal": lambda random: 10 + gaussian_field(random),
    "Lognormal, σ = 1": lambda random: np.exp(gaussian_field(random)),
    "Lognormal, σ = 1.8": lambda random: np.exp(1.8 * gaussian_field(random)),
    "Rain, 62% zeros": lambda random: 10 * (gaussian_field(random) - 0.3).clip(0) ** 1.5,
    "Calm to rough": lambda random: gaussian_field(random) * np.linspace(0.15, 2.15, _TRUE_CELLS),
}


def window_of(grid: Array, side: int) -> Truth:
    """A random square of a complete real `grid`, with this `side` in cells."""

    def window(random: np.random.Generator) -> Array:
        row, column = (random.integers(count - side + 1) for count in grid.shape)
        return grid[row : row + side, column : column + side]

    return window


def real_grids(data: Path | None) -> dict[str, Truth]:
    """Colorado's DEM, Walker Lake from R's gstat, and from any `data` Heaton's temperatures."""
    from osgeo import gdal

    dem = gdal.Open(str(Path(__file__).parents[1] / "sample_data" / "colorado_dem.tif"))
    found = {"Colorado's DEM": window_of(dem.ReadAsArray().astype(float), 100)}
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            ["Rscript", str(Path(__file__).with_name("gstat_data.R")), folder], check=True
        )
        found["Walker Lake"] = window_of(
            _gridded(columns(Path(folder, "Walker Lake.grid.csv"))), 200
        )
    if data:
        parts = [columns(data / "external" / f"heaton_{part}.csv") for part in ("train", "test")]
        found["Heaton"] = window_of(_gridded(np.vstack(parts)), 200)
    return found


def _gridded(table: Array) -> Array:
    """Rows of x, y and a value on a lattice as an array, with NaN where there is none."""
    column, row = (np.unique(axis.round(5), return_inverse=True)[1] for axis in table.T[:2])
    grid = np.full((row.max() + 1, column.max() + 1), np.nan)
    grid[row, column] = table[:, 2]
    return grid


def intervals_held(truth: Array, count: int, random: np.random.Generator) -> Array:
    """For each of `FIGURES`, the share of the 90% intervals that hold, from `count` samples."""
    fine, quiet = _grid(len(truth)), silent(Feedback())
    known = random.permutation(np.flatnonzero(np.isfinite(truth)))
    centres, values = fine.centres(fine.whole), truth.ravel()
    sampled, tested = known[:count], known[count : count + 500]
    kriging = AutomaticKriging(Samples(centres[sampled], values[sampled]), feedback=quiet)
    threshold = float(np.quantile(values[sampled], 0.75))
    at_points = kriging.predict(centres[tested])
    held = [_share_held(values[tested], map(at_points.quantile, INTERVAL))]

    grid = _grid(_CELLS)
    cells = grid.centres(grid.whole)
    tile = TargetTile(grid, grid.whole, cells, cells[:, :0])
    outline = places_as_samples(np.reshape(grid.bounds, (2, 2)), None)
    footprint = Footprint(outline, _SIDE / _CELLS, is_planar=True, is_summed=True)
    draw = Draw(_REALIZATIONS, int(random.integers(2**31)))
    fields = Conditional(kriging.engine, footprint, draw, quiet)
    realizations = fields.scores(tile, quiet)
    Ranks(kriging, fields, quiet).replace_by_quantiles(realizations, tile, quiet)
    numbers = np.arange(grid.cells, dtype=float).reshape(_CELLS, -1)
    for per_side in _ZONES_A_SIDE:
        in_zones = _by_zone(truth, per_side)
        means = np.nanmean(in_zones, axis=1)
        shares = (in_zones > threshold).sum(axis=1) / np.isfinite(in_zones).sum(axis=1)
        polygons = kriging.predict_places(_squares(per_side), quiet)
        sums = ZoneSums(per_side**2, _REALIZATIONS, threshold)
        for zone, own in enumerate(_by_zone(numbers, per_side).astype(np.intp)):
            sums.add(zone, own, realizations, np.ones(len(own)), np.ones(len(own)))
        table = sums.columns(["mean", "over_share"])
        held.append(_share_held(means, map(polygons.quantile, INTERVAL)))
        for name, true in (("mean", means), ("over_share", shares)):
            held.append(_share_held(true, (table[f"{name}_q05"], table[f"{name}_q95"])))
    return np.array(held)


def coverage(truth: Truth, count: int, seeds: Iterable[int]) -> Array:
    """The `intervals_held` (surveys, figures) in a survey for each of the `seeds`."""
    generators = map(np.random.default_rng, seeds)
    return np.array([intervals_held(truth(random), count, random) for random in generators])


def print_coverage(truths: Mapping[str, Truth], count: int, surveys: int) -> None:
    """Prints a table with a row for each of the `truths`, whose surveys have `count` samples."""
    print(f"\n| {count} samples | {' | '.join(FIGURES)} |\n{'| --- ' * (len(FIGURES) + 1)}|")
    for index, (name, truth) in enumerate(truths.items(), 1):
        held = coverage(truth, count, range(1000 * index, 1000 * index + surveys)).mean(axis=0)
        print(f"| {name} | {' | '.join(f'{share:.2f}' for share in held)} |", flush=True)


def _grid(cells: int) -> Grid:
    return Grid((0.0, _SIDE / cells, 0.0, _SIDE, 0.0, -_SIDE / cells), cells, cells)


def _by_zone(cells: Array, per_side: int) -> Array:
    """The `cells` (n, n) of each square (zones, c), row by row."""
    side = len(cells) // per_side
    return cells.reshape(per_side, side, per_side, side).swapaxes(1, 2).reshape(per_side**2, -1)


def _squares(per_side: int) -> Places:
    """The zones as Kriging to features takes polygons."""
    zones, side = _grid(per_side), _SIDE / per_side
    nodes = zones.centres(zones.whole)[:, None] + block_offsets((side, side), (16, 16))
    shares, cell_sides = np.ones(nodes.shape[:2]), np.full((len(nodes), 2), side / 16)
    return Places(nodes, nodes[..., :0], shares, cell_sides)


def _share_held(truth: Array, ends: Iterable[Array]) -> float:
    low, high = ends
    return float(np.mean((low <= truth + 1e-9) & (truth <= high + 1e-9)))
