"""Maps of points and rasters, and the ellipse of an anisotropy."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...core import Samples
from ...core.base.arrays import Array
from ...core.geometry.frame import unwrapped
from ...core.geometry.grid import Grid, one_two_five
from ..framework.translate import length_text
from ..layers.styles import CLASSES, Ramp, RasterStyle
from .axes import GREY, Axes, Colorbar, Figure, colour_map, label, literal, some, tick_plainly

if TYPE_CHECKING:
    from matplotlib.cm import ScalarMappable
    from matplotlib.path import Path
    from qgis.core import QgsGeometry

MAPS_PER_ROW = 2
# More samples than this would hide the raster under them.
MAX_SAMPLES_ON_A_MAP = 2000
_METRES_PER_DEGREE = 111_200
# The ids of axes that wait for their scale bar.
_MAP = "map"
_MAP_IN_DEGREES = "map in degrees"


def map_axes(axes: Axes, title: str, latitude: float | None) -> None:
    """Gives both axes one scale on the ground. `latitude` is None unless they are in degrees."""
    label(axes, title=title)
    axes.set_aspect(1 if latitude is None else 1 / max(math.cos(math.radians(latitude)), 0.1))
    axes.set_gid(_MAP if latitude is None else _MAP_IN_DEGREES)
    axes.locator_params(nbins=4)
    axes.tick_params(labelsize=7, colors=GREY)
    for axis in (axes.xaxis, axes.yaxis):
        tick_plainly(axis, "" if latitude is None else "°")


def add_scale_bars(figure: Figure, unit: str, ground_per_unit: float = 1.0) -> None:
    """Gives each finished map that lacks one a bar of a round length on the ground.

    Unless a map is in degrees, one step of its coordinates is `ground_per_unit` times the `unit`.
    """
    from matplotlib.lines import Line2D
    from matplotlib.offsetbox import AnchoredOffsetbox, AuxTransformBox, TextArea, VPacker

    for axes in figure.axes:
        own_unit, scale = unit or "unknown", ground_per_unit
        if axes.get_gid() == _MAP_IN_DEGREES:
            own_unit, scale = "metre", _METRES_PER_DEGREE / float(axes.get_aspect())
        # Labelled axes are those of lags, and show their own scale.
        elif axes.get_gid() != _MAP or axes.get_xlabel():
            continue
        length = one_two_five(abs(np.ptp(axes.get_xlim())) * scale / 3)
        line, text = AuxTransformBox(axes.transData), length_text(length, own_unit)
        line.add_artist(Line2D([0, length / scale], [0, 0], color="black", solid_capstyle="butt"))
        parts = VPacker(
            pad=0, sep=3, align="center", children=[line, TextArea(text, textprops={"size": 8})]
        )
        bar = AnchoredOffsetbox("lower right", child=parts)
        bar.patch.set(alpha=0.75, linewidth=0)
        axes.add_artist(bar).set_in_layout(False)
        axes.set_gid("")


def sample_map(axes: Axes, samples: Samples, title: str = "") -> Array:
    """Makes the axes a map round the samples, and returns their places (n, 2) on it."""
    places = unwrapped(samples.coordinates) if samples.geographic else samples.coordinates
    map_axes(axes, title, places[:, 1].mean() if samples.geographic else None)
    axes.set_adjustable("datalim")
    return places[:, :2]


def point_map(
    axes: Axes, samples: Samples, values: Array, title: str, ramp: Ramp, **limits: float
) -> Colorbar:
    """Draws the samples coloured by `values` (n,), and returns their colour bar.

    `limits` are matplotlib's `vmin` and `vmax`, the values at the ends of the ramp.
    """
    places, rows = sample_map(axes, samples, title), some(len(values))
    size = float(np.clip(8000 / len(values[rows]), 2, 36))
    edges = {"edgecolors": GREY, "linewidths": 0.3 if size > 10 else 0.0}
    shown = axes.scatter(
        *places[rows].T, size, values[rows], cmap=colour_map(ramp), **edges, **limits
    )
    return colour_bar(axes, shown)


def colour_bar(axes: Axes, shown: ScalarMappable) -> Colorbar:
    """Adds the legend of what is `shown`, close beside the map whatever its shape."""
    from matplotlib.transforms import ScaledTranslation

    inches = axes.figure.dpi_scale_trans + ScaledTranslation(1, 0.5, axes.transAxes)
    place = axes.inset_axes((0.12, -0.9, 0.16, 1.8), transform=inches)
    bar = axes.figure.colorbar(shown, cax=place)
    tick_plainly(bar.ax.yaxis)
    bar.ax.tick_params(labelsize=8)
    return bar


def raster_map(axes: Axes, values: Array, grid: Grid, style: RasterStyle, geographic: bool) -> None:
    """Draws `values` (rows, columns) over the extent of `grid`, with a colour bar."""
    from matplotlib.colors import ListedColormap
    from matplotlib.transforms import Affine2D

    low, high = style.spanning(values).span or (0, 1)
    colours, class_count = colour_map(style.ramp), len(style.classes)
    if class_count:
        # Classes count from 1, and the colours repeat if there are too few.
        colours = ListedColormap([CLASSES[index % len(CLASSES)] for index in range(class_count)])
        low, high = 0.5, class_count + 0.5
    x, x_per_column, x_per_row, y, y_per_column, y_per_row = grid.geotransform
    cells_to_map = Affine2D.from_values(x_per_column, y_per_column, x_per_row, y_per_row, x, y)
    image = axes.imshow(
        values,
        colours,
        vmin=low,
        vmax=high,
        extent=(0, grid.columns, grid.rows, 0),
        interpolation="nearest",
        transform=cells_to_map + axes.transData,
    )
    west, south, east, north = grid.bounds
    axes.set(xlim=(west, east), ylim=(south, north))
    map_axes(axes, style.title, (south + north) / 2 if geographic else None)
    bar = colour_bar(axes, image)
    if class_count:
        bar.set_ticks(range(1, class_count + 1))
        bar.set_ticklabels([literal(name[:20]) for name in style.classes])


def draw_samples(axes: Axes, places: Array) -> None:
    """Draws a dot at each of the `places` (n, d), unless they are too many."""
    if len(places) <= MAX_SAMPLES_ON_A_MAP:
        axes.plot(*places[:, :2].T, "o", ms=2.2, color="black", mec="white", mew=0.3)


def polygon_path(polygon: QgsGeometry) -> Path:
    """The rings of any polygon, wound so that its holes stay empty."""
    from matplotlib.path import Path

    parts = polygon.forceRHR().asGeometryCollection()
    rings = [ring for part in parts if part.area() for ring in part.asPolygon()]
    paths = [Path(list(map(list, ring)), closed=True) for ring in rings]
    return Path.make_compound_path(*paths) if paths else Path(np.empty((0, 2)))


def draw_lines(axes: Axes, vertices: Array) -> None:
    """Draws barriers from their `vertices` (v, 2), with NaN between the lines."""
    axes.plot(*vertices.T, color="black", lw=0.9, scalex=False, scaley=False)


def ellipse(length: float, azimuth: float, ratio: float) -> Array:
    """East and north (2, points) of the closed outline of an ellipse round the origin.

    Its long half-axis has `length` and `azimuth`, in degrees clockwise from north, and the short
    one is `ratio` times as long. The outline starts at the end of the long half-axis, and reaches
    that of the short one a quarter of the way round.
    """
    phase, angle = np.linspace(0, 2 * np.pi, 97), math.radians(azimuth)
    along, across = length * np.cos(phase), length * ratio * np.sin(phase)
    sine, cosine = math.sin(angle), math.cos(angle)
    return np.array([along * sine + across * cosine, along * cosine - across * sine])


def draw_ellipse(axes: Axes, length: float, azimuth: float, ratio: float) -> None:
    """Draws an `ellipse` in white on black, which shows on any colour."""
    for colour, width in (("black", 2.5), ("white", 1.2)):
        axes.plot(*ellipse(length, azimuth, ratio), color=colour, lw=width)
