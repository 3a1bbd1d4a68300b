"""Whether kriging's estimates, variances and intervals are right, against simulated truth.

Each case simulates surveys of a known model, and kriges them with that model. The cases are every
combination of transform, search, trend and measurement error, and either side of each number of
samples at which the method changes. Further cases know nothing, and make the automatic run. Each is
judged on every support. Last come the totals of `zones.py`. It needs no QGIS.
"""

from __future__ import annotations

import argparse
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from pathlib import Path
from typing import Literal, NamedTuple, get_args

import numpy as np

from ..core import (
    AutomaticKriging,
    Feedback,
    Kriging,
    Prediction,
    Samples,
    Search,
    cross_validate,
    fit_transform,
    parse_model,
)
from ..core.base.arrays import Array, Rows
from ..core.geometry.support import Places, block_offsets, gather_into_nodes
from ..core.kriging.engine import KrigingOptions
from ..core.kriging.ensemble import Ensemble
from ..core.kriging.search import SearchMethod
from ..core.mean.design import Trend
from .zones import SIMULATED, print_coverage, real_grids

MeasurementError = Literal["none", "error field", "filtered nugget"]
# The truth is known in the square cells of a map, all in metres.
_CELL, _CELLS_A_SIDE, _RANGE = 5.0, 200, 200.0
# The nugget's share of the sill, and the SD of a stated error as a share of the scores'.
_NUGGET_SHARE, _ERROR_SHARE = 0.15, 0.5
# With a trend, the scores rise by this many of their SDs across the map.
_TREND_RISE = 1.0
_NEIGHBOURS, _COVERAGE = 16, 0.9


class Scale(NamedTuple):
    """Values are `to_values` of scores with this `sill`, and are kriged with that `transform`."""

    transform: str
    sill: float
    to_values: Callable[[Array], Array]


SCALES = {
    "none": Scale("none", 1.0, lambda scores: scores + 5),
    "logarithm": Scale("logarithm", 0.6, np.exp),
    "square root": Scale("square root", 1.0, lambda scores: (scores + 4).clip(0) ** 2),
    "Box-Cox": Scale("box-cox(0.25)", 1.0, lambda scores: (1.25 + scores / 4).clip(0) ** 4),
    "normal score": Scale("normal score", 1.0, lambda scores: np.exp(0.6 * scores)),
    "70% zeros": Scale("normal score", 1.0, lambda scores: 10 * (scores - 0.5244).clip(0)),
}
SEARCHES: tuple[SearchMethod, ...] = ("all", "nearest", "seamless", "patches")
TRENDS: tuple[Trend, ...] = ("constant", "linear")
ERRORS: tuple[MeasurementError, ...] = get_args(MeasurementError)


@dataclass(frozen=True)
class Case:
    """One way of kriging. `scale` is a key of `SCALES`, and `count` the number of samples."""

    scale: str
    search: SearchMethod
    trend: Trend
    error: MeasurementError
    count: int = 200
    is_automatic: bool = False

    def __str__(self) -> str:
        return f"{self.scale}, {self.search}, {self.trend}, {self.error}, {self.count} samples" + (
            ", automatic" * self.is_automatic
        )


class Support(NamedTuple):
    """Targets as kriging takes them, and the `cells` (m, c) of the truth that each one averages."""

    places: Places
    cells: Rows


class Figure(NamedTuple):
    """A mean over surveys, and its standard error."""

    value: float
    error: float


class Calibration(NamedTuple):
    """How kriging fared, as a figure for each of `IDEAL`."""

    # The mean estimate over the mean truth.
    mean_ratio: Figure
    # The mean squared error over the mean variance.
    error_ratio: Figure
    # The mean of the squared z-scores.
    squared_z: Figure
    # The share of true values in the 90% interval.
    coverage: Figure


IDEAL = (1.0, 1.0, 1.0, _COVERAGE)


def combinations() -> list[Case]:
    """Every combination of transform, search, trend and measurement error."""
    return [Case(*choices) for choices in product(SCALES, SEARCHES, TRENDS, ERRORS)]


def automatic_cases() -> list[Case]:
    """Each kind of values, with and without a trend, for the run that is given no model."""
    return [
        Case(scale, "automatic", trend, "none", is_automatic=True)
        for scale, trend in product(SCALES, TRENDS)
    ]


def size_changes() -> list[Case]:
    """Either side of the limits of exact slopes, of all samples, and of one factorisation."""
    limits: list[tuple[SearchMethod, int]] = [
        ("seamless", 1000),
        ("automatic", 1500),
        ("all", 2500),
    ]
    return [
        Case("logarithm", search, "linear", "none", count)
        for search, limit in limits
        for count in (limit, limit + 1)
    ]


def _centres(cells: Rows) -> Array:
    return (np.stack(np.divmod(cells, _CELLS_A_SIDE), axis=-1) + 0.5) * _CELL


def _squares(cells_a_side: int, per_row: int) -> Rows:
    """The cells (m, c) of squares that are spread evenly over the map."""
    starts = np.linspace(0, _CELLS_A_SIDE - cells_a_side, per_row).astype(int)
    steps = np.arange(cells_a_side)
    corners, within = (np.add.outer(part * _CELLS_A_SIDE, part).ravel() for part in (starts, steps))
    return corners[:, None] + within


def _blocks(side: float, per_row: int) -> Support:
    cells = _squares(round(side / _CELL), per_row)
    nodes = _centres(cells).mean(axis=1)[:, None] + block_offsets((side, side), (4, 4))
    cell_sides = np.full((len(cells), 2), side / 4)
    return Support(Places(nodes, nodes[..., :0], cell_sides=cell_sides), cells)


def _triangles(side: float, per_row: int, nodes_a_side: int) -> Support:
    count = round(side / _CELL)
    cells = _squares(count, per_row)[:, np.tri(count, dtype=bool).ravel()]
    centres = _centres(cells)
    spacing = np.sqrt(cells.shape[1]) * _CELL / nodes_a_side
    first = centres[0]
    nodes = gather_into_nodes(
        first, np.ones(len(first)), first[:, :0], first[0] - _CELL / 2, spacing, 2 * nodes_a_side**2
    )
    coordinates = nodes.places + (centres[:, :1] - first[0])
    shares = np.tile(nodes.shares, (len(cells), 1))
    cell_sides = np.full((len(cells), 2), nodes.spacing)
    return Support(Places(coordinates, coordinates[..., :0], shares, cell_sides), cells)


@lru_cache
def supports() -> dict[str, Support]:
    """The targets. The blocks of 130 and 140 m lie either side of the change to whole cells."""
    points = _squares(1, 12)
    return {
        "point": Support(Places(_centres(points[:, 0]), np.empty((len(points), 0))), points),
        "block of 60 m": _blocks(60, 5),
        "block of 130 m": _blocks(130, 4),
        "block of 140 m": _blocks(140, 4),
        "block of 330 m": _blocks(330, 2),
        "polygon of 200 m": _triangles(200, 2, 8),
        "polygon of 1,000 m": _triangles(1000, 1, 16),
    }


def _spherical_field(random: np.random.Generator) -> Array:
    """A field of unit sill in every cell, exact by circulant embedding."""
    size = _CELLS_A_SIDE + round(_RANGE / _CELL)
    steps = np.minimum(np.arange(size), size - np.arange(size))
    lags = np.minimum(np.hypot(steps, steps[:, None]) * _CELL / _RANGE, 1)
    spectrum = np.fft.rfft2(1 - 1.5 * lags + 0.5 * lags**3).real.clip(0)
    field = np.fft.irfft2(np.sqrt(spectrum) * np.fft.rfft2(random.normal(size=(size, size))))
    return field[:_CELLS_A_SIDE, :_CELLS_A_SIDE].ravel()


def _survey(case: Case, seed: int) -> tuple[Samples, Array, Array]:
    """The samples, and in every cell the true value of a point and of a tiny block."""
    scale, random = SCALES[case.scale], np.random.default_rng(seed)
    deviation, nugget_deviation = np.sqrt(scale.sill * np.array([1, _NUGGET_SHARE]))
    scores = _spherical_field(random) * deviation * np.sqrt(1 - _NUGGET_SHARE)
    # Normal scores have the variance 1 with the trend included, so theirs is left at 0.
    if case.trend == "linear" and scale.transform != "normal score":
        scores += _TREND_RISE * deviation * np.linspace(-0.5, 0.5, len(scores))
    rough_scores = scores + nugget_deviation * random.normal(size=len(scores))
    rough = scale.to_values(rough_scores)
    table, noise = np.linspace(-7, 7, 281), np.linspace(-5, 5, 101)
    density = np.exp(-(noise**2) / 2)
    means = scale.to_values(table[:, None] + nugget_deviation * noise) @ density / density.sum()
    smooth = np.interp(scores, table, means)

    free = np.setdiff1d(np.arange(len(scores)), supports()["point"].cells)
    cells = random.choice(free, case.count, replace=False)
    values, error_variance = rough[cells], np.zeros(case.count)
    if case.error == "error field":
        # Unbiased gamma errors that grow with the value, and are stated from the measured one.
        levels = scale.to_values(table)
        spreads = np.gradient(levels, table) * _ERROR_SHARE * deviation
        rows = np.flatnonzero(values > 0)
        shape = (values[rows] / np.interp(values[rows], levels, spreads)).clip(1) ** 2
        values[rows] *= random.gamma(shape) / shape
        error_variance[rows] = (
            np.minimum(np.interp(values[rows], levels, spreads), values[rows]) ** 2
        )
    samples = Samples(_centres(cells), values, error_variance=error_variance)
    return samples, smooth if case.error == "filtered nugget" else rough, smooth


def _sums(truth: Array, prediction: Prediction) -> list[float]:
    """The numerator and the denominator of each figure of a `Calibration`, for one survey."""
    squared_errors = (truth - prediction.estimate) ** 2
    low, high = (prediction.quantile((1 + side * _COVERAGE) / 2) for side in (-1, 1))
    # An end of the interval may lie in a spike of zeros, and then holds only its share of it.
    spike = 1 - prediction.exceedance(0) if (truth == 0).any() else np.ones(len(truth))
    share_inside = (spike.clip(max=(1 + _COVERAGE) / 2) - (1 - _COVERAGE) / 2).clip(0)
    inside = np.where(truth == 0, share_inside / spike.clip(1e-9), (low <= truth) & (truth <= high))
    return [
        *(prediction.estimate.sum(), truth.sum()),
        *(squared_errors.sum(), prediction.variance.sum()),
        *((squared_errors / prediction.variance.clip(1e-12)).sum(), len(truth)),
        *(inside.sum(), len(truth)),
    ]


def survey_sums(case: Case, seeds: Iterable[int], names: Sequence[str]) -> dict[str, Array]:
    """For each named support or "left out", the sums (surveys, 8) that `summarised` takes."""
    scale, feedback, sums = SCALES[case.scale], Feedback(), defaultdict(list)
    sill = scale.sill
    if case.scale == "normal score" and case.error == "error field":
        # These scores have the variance 1 with their errors included.
        sill /= 1 + _ERROR_SHARE**2
    nugget = _NUGGET_SHARE * sill
    model = parse_model(f"nugget({nugget}) + spherical({sill - nugget}, {_RANGE})")
    options = KrigingOptions(
        case.trend,
        search=Search(case.search, _NEIGHBOURS),
        filter_nugget=case.error == "filtered nugget",
    )
    for seed in seeds:
        samples, at_points, in_blocks = _survey(case, seed)
        if case.is_automatic:
            kriging: Kriging = AutomaticKriging(samples, feedback=feedback)
        else:
            own = replace(options, transform=fit_transform(samples, scale.transform))
            kriging = Kriging.of(samples, Ensemble.of(model, options.trend), own, feedback)
        for name in names:
            if name == "left out":
                truth, prediction = (
                    samples.values,
                    cross_validate(kriging, feedback=feedback).prediction,
                )
            else:
                places, cells = supports()[name]
                truth = (at_points if name == "point" else in_blocks)[cells].mean(axis=1)
                prediction = kriging.predict_at_once(places, feedback)
            sums[name].append(_sums(truth, prediction))
    return {name: np.array(rows) for name, rows in sums.items()}


def summarised(sums: Array) -> Calibration:
    """The figures for the `sums` (surveys, 8) of independent surveys."""
    above, below = sums[:, ::2], sums[:, 1::2]
    ratios = above.sum(axis=0) / below.sum(axis=0)
    errors = np.sqrt(((above - ratios * below) ** 2).sum(axis=0)) / below.sum(axis=0)
    # A few intervals may all hold by chance, so the coverage has at least its binomial error.
    errors[-1] = max(errors[-1], np.sqrt(_COVERAGE * (1 - _COVERAGE) / below[:, -1].sum()))
    return Calibration(*map(Figure, ratios.tolist(), errors.tolist()))


def _print_table(title: str, groups: dict[str, list[Array]]) -> None:
    print(f"\n| {title} | Mean ratio | Error ratio | Squared z | 90% holds |\n{'| --- ' * 5}|")
    for label, parts in groups.items():
        figures = [f"{value:.2f} ± {error:.2f}" for value, error in summarised(np.vstack(parts))]
        print(f"| {label} | {' | '.join(figures)} |")


def main() -> None:
    """Prints the figures by each choice and support, and then the single cases that are far off."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--surveys", type=int, default=20, help="surveys for each case")
    parser.add_argument("--data", type=Path, help="the folder with Heaton's temperatures")
    arguments = parser.parse_args()
    surveys, names = arguments.surveys, ["left out", *supports()]
    tables: dict[str, dict[str, list[Array]]] = defaultdict(lambda: defaultdict(list))
    far_off: dict[str, list[Array]] = {}
    cases = combinations() + size_changes() + automatic_cases()
    for index, case in enumerate(cases):
        print(f"{index + 1} of {len(cases)}: {case}", file=sys.stderr)
        seeds = range(index * surveys, (index + 1) * surveys)
        for name, sums in survey_sums(case, seeds, names).items():
            kind = name.partition(" of ")[0]
            if case in size_changes():
                tables["Samples, search, support"][f"{case.count:,}, {case.search}, {kind}"].append(
                    sums
                )
            else:
                title = "Automatic run, support" if case.is_automatic else "Values, support"
                tables[title][f"{case.scale}, {kind}"].append(sums)
            if case in combinations() and case.scale != "70% zeros":
                tables["Search, support"][f"{case.search}, {name}"].append(sums)
                tables["Trend, error, support"][f"{case.trend}, {case.error}, {kind}"].append(sums)
            if misses(summarised(sums)):
                far_off[f"{case}, {name}"] = [sums]
    for title, groups in {**tables, "Far off": far_off}.items():
        _print_table(title, groups)
    truths = {**SIMULATED, **real_grids(arguments.data)}
    for count in (120, 40, 500):
        print_coverage(truths, count, surveys)


def misses(
    calibration: Calibration, allowed: Sequence[float] = (0.02, 0.15, 0.2, 0.03)
) -> list[str]:
    """The figures that are farther from ideal than is `allowed`, plus three standard errors."""
    return [
        f"{name} is {value:.3f} ± {error:.3f}"
        for name, (value, error), ideal, margin in zip(
            Calibration._fields, calibration, IDEAL, allowed
        )
        if not abs(value - ideal) <= margin + 3 * error
    ]


if __name__ == "__main__":
    main()
