"""The part of a report that says how much there is, in all zones together and in each."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from qgis.core import QgsGeometry

from ...core import Message
from ...core.base.arrays import Array
from ...core.base.messages import Quantity, translatable
from ...core.kriging.tiles import Band, Bands, TargetTile
from ...core.simulation.summaries import attained_probability
from ...core.tools.totals import INTERVAL
from ..framework.translate import area_unit, tr, with_unit
from ..layers.features import vertices_of
from ..layers.styles import SHARES, RasterStyle
from ..pipeline.canvas import Canvas
from ..pipeline.kriging import SurveyKriging
from ..pipeline.zone_totals import ZoneLayer
from ..plots.axes import Figure, literal
from ..plots.maps import draw_lines
from .maps import draw_maps
from .model import add_kriging
from .page import Report
from .summary import summarise

# The overview has at most this many cells a side, and names at most this many zones.
_OVERVIEW_SIDE = 500
_MOST_NAMES = 20
_MOST_OUTLINES = 2000

# The columns of `ZoneSums`, with all zones together in the last row.
Columns = Mapping[str, Array]


class Overview:
    """Observes a simulation, for a small map of its mean or of exceeding any `threshold`."""

    def __init__(self, canvas: Canvas, threshold: float | None, levels: int) -> None:
        self.canvas, self.threshold, self.levels, grid = canvas, threshold, levels, canvas.grid
        self._step = math.ceil(max(grid.rows, grid.columns) / _OVERVIEW_SIDE)
        shape = (math.ceil(grid.rows / self._step), math.ceil(grid.columns / self._step))
        self._sums, self._counts = np.zeros((2, *shape))

    def add_tile(self, tile: TargetTile, bands: Bands) -> None:
        """Adds the tile's cells to those of the overview that hold them."""
        shown, is_known = bands[Band.ESTIMATE], np.isfinite(bands[Band.ESTIMATE])
        if self.threshold is not None:
            shown = (bands[Band.REALIZATIONS] > self.threshold).mean(axis=0)
        cells = tuple(np.mgrid[tile.window].reshape(2, -1)[:, is_known] // self._step)
        np.add.at(self._sums, cells, shown[is_known])
        np.add.at(self._counts, cells, 1)

    @property
    def values(self) -> Array:
        """(rows, columns), and NaN where nothing was simulated."""
        return np.asarray(self._sums / np.where(self._counts > 0, self._counts, np.nan))


def add_totals(
    report: Report,
    fitted: SurveyKriging,
    zones: ZoneLayer,
    columns: Columns,
    overview: Overview,
    count: int,
) -> None:
    """Fills the report of Totals, from `count` realizations. Areas are in m²."""
    name, threshold, total = fitted.survey.layer.name, overview.threshold, columns["area"][-1]
    unit, size = area_unit(total)
    whole = with_interval(columns, "area", unit, size)
    if threshold is not None:
        over = Message(
            "{area} exceed {threshold}.",
            area=with_interval(columns, "over", unit, size),
            threshold=Quantity(threshold),
        )
        share = Message(
            "That is {share} of the {whole} that were counted.",
            share=with_interval(columns, "over_share", "%", 0.01),
            whole=whole,
        )
        report.conclude(over, share)
    if "over_volume" in columns:
        volume, mass = (
            with_interval(columns, key, unit) if key in columns else None
            for key, unit in (("over_volume", "m³"), ("over_mass", "t"))
        )
        if mass:
            report.conclude(
                "Its volume is {volume}, and its mass {mass}.", volume=volume, mass=mass
            )
        else:
            report.conclude("Its volume is {volume}.", volume=volume)
    report.conclude(
        Message(
            'Over {whole}, the mean of "{name}" is {mean}.',
            whole=whole,
            name=name,
            mean=with_interval(columns, "mean", report.run.value_unit),
        ),
        describe_intervals(count),
    )
    if overview.levels > 1:
        report.conclude(
            "The figures are averages over all times, or over all levels by the depth that each "
            "stands for."
        )
    title = report.titled(tr("{name} mean", name=name))
    style = RasterStyle(title)
    if threshold is not None:
        title = report.run.say(Message("Probability of over {limit}", limit=Quantity(threshold)))
        style = RasterStyle(title, SHARES, (0, 1))
    report.main_figure("", _draw_overview, overview, style, zones)
    add_zone_table(report, zones.names, columns, unit, size)
    report.heading("Method and accuracy", is_open=True)
    report.paragraph(*summarise(fitted, report.run, overview.canvas))
    add_kriging(report, fitted)


def describe_intervals(count: int) -> Message:
    """What the brackets mean, if they come from `count` realizations."""
    low, high = (attained_probability(end, count) for end in INTERVAL)
    return Message(
        "The true figure lies within each bracket with a probability of {percent}%, by {count} "
        "{count:simulation|simulations} of the ground between the samples.",
        percent=round(100 * (high - low)),
        count=count,
    )


def add_zone_table(
    report: Report, names: Sequence[str], columns: Columns, unit: str, size: float = 1.0
) -> None:
    """Adds a row for all zones and for each. Areas are shown in a `unit` that is of this `size`."""
    value_unit = report.run.value_unit
    shown = {
        "area": (translatable("Area"), unit, size),
        "mean": (translatable("Mean"), value_unit, 1.0),
        "integral": (translatable("Integral"), f"{value_unit} × m²" if value_unit else "", 1.0),
        "over": (translatable("Area over the threshold"), unit, size),
        "over_mean": (translatable("Its mean"), value_unit, 1.0),
        "over_volume": (translatable("Its volume"), "m³", 1.0),
        "over_mass": (translatable("Its mass"), "t", 1.0),
    }
    # With a threshold, the integral is seldom what is asked. It is in the layer.
    keys = [key for key in shown if key in columns and (key != "integral" or "over" not in columns)]
    rows = list(enumerate(names))
    if len(columns["area"]) > len(names) > 1:
        rows.insert(0, (-1, tr("All zones")))
    report.heading("Zones", is_open=True)
    report.table(
        [
            "Zone",
            *(Message("{title}", title=with_unit(tr(shown[k][0]), shown[k][1])) for k in keys),
        ],
        (
            [name, *(with_interval(columns, key, "", shown[key][2], row) for key in keys)]
            for row, name in rows
        ),
    )


def with_interval(
    columns: Columns, key: str, unit: str = "", size: float = 1.0, row: int = -1
) -> Message:
    """A quantity as "121 ha (107 to 135)", in as many digits as its interval warrants."""
    keys = [each for each in (key, f"{key}_q05", f"{key}_q95") if each in columns]
    figures = np.array([columns[each][row] for each in keys]) / size
    if np.isnan(figures).any():
        return Message("{value}", value="–")
    # Where all realizations agree, they still differ by their rounding.
    is_certain = np.ptp(figures) <= 1e-6 * abs(figures[0])
    precision = (abs(figures[0]) / 100 or 1.0) if is_certain else np.ptp(figures) / 10
    decimals = min(-math.floor(math.log10(precision)), 12)
    value, *ends = (
        f"{round(each, decimals) + 0:,.{max(decimals, 0)}f}" for each in figures.tolist()
    )
    value += unit if unit in ("", "%") else f" {unit}"
    if len(ends) < 2:
        return Message("{value}", value=value)
    return Message("{value} ({low} to {high})", value=value, low=ends[0], high=ends[1])


def _draw_overview(
    figure: Figure, overview: Overview, style: RasterStyle, zones: ZoneLayer
) -> None:
    canvas = overview.canvas
    draw_maps(figure, canvas, [(overview.values, style)], canvas.ground.places)
    drawn = [pair for pair in zip(zones.names, zones.polygons) if pair[1].area() > 0]
    for name, polygon in drawn if len(drawn) <= _MOST_OUTLINES else ():
        for part in polygon.asGeometryCollection():
            for ring in vertices_of(QgsGeometry(part.constGet().boundary())) if part.area() else ():
                draw_lines(figure.axes[0], ring[:, :2])
        if 1 < len(drawn) <= _MOST_NAMES:
            box = {"facecolor": "white", "alpha": 0.8, "linewidth": 0, "pad": 1}
            place = polygon.pointOnSurface().asPoint()
            figure.axes[0].text(
                *place, literal(name[:24]), ha="center", size=8, bbox=box, clip_on=True
            )
