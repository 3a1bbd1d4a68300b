"""What all figures share: colours, labels and units.

matplotlib may be missing, so no module of `algorithms` imports it on loading.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...core.base.arrays import Array
from ...core.base.messages import format_number
from ..framework.translate import reads_better_in_kilometres, tr, unit_label
from ..layers.styles import CLASSES, Ramp

if TYPE_CHECKING:
    from matplotlib.axes import Axes as Axes
    from matplotlib.axis import Axis
    from matplotlib.colorbar import Colorbar as Colorbar
    from matplotlib.colors import Colormap
    from matplotlib.figure import Figure as Figure
else:
    # Other modules import these for their annotations.
    Axes = Colorbar = Figure = object


COLOURS = CLASSES[:7]
GREY = "#66717a"
MAX_DOTS = 20_000
# Fewer samples give no variogram worth a figure.
FEWEST_TO_DRAW = 15
# Smaller numbers, such as years, get no separator of thousands.
_LEAST_TO_GROUP = 10_000


def distance_axis(axis: Axis, unit: str) -> str:
    """Ticks an `axis` of distances in kilometres if those read better, and returns its label.

    Call it once the data are drawn. They stay in `unit`.
    """
    if reads_better_in_kilometres(max(map(abs, axis.get_view_interval())), unit):
        axis.set_major_formatter(lambda metres, _: format_number(metres / 1000).replace("-", "−"))
        unit = "kilometre"
    return tr("Distance ({unit})", unit=unit_label(unit))


def tick_plainly(axis: Axis, suffix: str = "") -> None:
    """Writes each tick in full, such as 5,000,000, with no power of ten or offset beside it."""

    def text(value: float, _: int) -> str:
        ends = axis.get_view_interval()
        # A tick at 0 may miss it by rounding.
        value = value if abs(value) > 1e-9 * abs(ends[1] - ends[0]) else 0.0
        grouping = "," if max(map(abs, ends)) >= _LEAST_TO_GROUP else ""
        return f"{value:{grouping}.12g}{suffix}".replace("-", "−")

    axis.set_major_formatter(text)


def literal(text: str) -> str:
    """`text` with its dollar signs escaped, which matplotlib would read as a formula."""
    return text.replace("$", r"\$")


def label(axes: Axes, x: str = "", y: str = "", title: str = "") -> None:
    """Sets the axis labels and the title, already translated, and styles the frame."""
    axes.set(xlabel=literal(x), ylabel=literal(y))
    axes.set_title(literal(title), fontsize=10)
    axes.tick_params(labelsize=8)
    for axis in (axes.xaxis, axes.yaxis):
        if axis.isDefault_majfmt:
            tick_plainly(axis)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def some(count: int) -> slice:
    """Evenly spaced rows out of `count`, at most `MAX_DOTS` of them."""
    return slice(None, None, max(math.ceil(count / MAX_DOTS), 1))


def dots(axes: Axes, x: Array, y: Array) -> None:
    """Draws a scatter plot of `x` and `y` (n,). Many dots are drawn smaller, and thinned."""
    size, alpha = (4, 0.7) if len(x) < 1000 else (2, 0.3)
    shown = some(len(x))
    axes.plot(x[shown], y[shown], "o", ms=size, alpha=alpha, color=COLOURS[0], mew=0)


def identity_line(axes: Axes, low: float, high: float) -> None:
    """Draws y = x in grey, from `low` to `high`."""
    axes.plot([low, high], [low, high], color=GREY, lw=1)


def panel_rows(panels: int, per_row: int) -> int:
    """The number of rows in which a figure lays out its `panels`."""
    return math.ceil(panels / per_row)


def panels_of(figure: Figure, count: int, per_row: int) -> Iterator[Axes]:
    """Adds `count` panels to the figure, row by row."""
    for number in range(1, count + 1):
        yield figure.add_subplot(panel_rows(count, per_row), min(count, per_row), number)


def colour_map(ramp: Ramp) -> Colormap:
    """A layer's colour ramp as matplotlib takes it."""
    from matplotlib.colors import LinearSegmentedColormap

    return LinearSegmentedColormap.from_list("ramp", ramp)
