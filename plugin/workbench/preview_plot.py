"""The plots that answer a click: the preview maps, the variogram cloud and the cross-validation."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import MouseButton, MouseEvent
from matplotlib.widgets import RectangleSelector

from ...algorithms.framework.translate import length_text, tr
from ...algorithms.layers.styles import ERRORS, RasterStyle
from ...algorithms.plots.axes import distance_axis, identity_line, label, some
from ...algorithms.plots.maps import draw_samples, raster_map
from ...core.base.arrays import Array, Flags, Rows
from ...core.base.messages import format_number
from ...core.geometry.frame import wrapped_from
from .canvas import COLOURS, MODEL_COLOUR, Canvas
from .computing import Data, Neighbours, Preview, Views
from .history import TextTable

# The area of a neighbour's circle for the largest weight, in points squared.
_LARGEST_CIRCLE = 90
_ROWS_IN_VIEW = 5
# A mouse that moves by fewer pixels has clicked, and not dragged.
_CLICK_PIXELS = 4


class PreviewPlot(Canvas):
    """The estimates under the present model, beside their standard deviation."""

    # Receives the number of the cell that is clicked, row by row.
    on_click: Callable[[int], None]

    def show_maps(self, data: Data, preview: Preview) -> None:
        """Draws the maps anew, if there are any."""
        self.clear()
        if preview.cells is None:
            return
        self._grid, samples = data.grid, data.survey.layer.samples
        self._is_geographic = samples.geographic
        self._artists: list[Artist] = []
        is_narrow = data.grid.columns < 0.4 * data.grid.rows
        self._maps = self.figure.subplots(*((1, 2) if is_narrow else (2, 1)))
        for axes, values, style in zip(
            self._maps,
            (preview.cells.estimate, np.sqrt(preview.cells.variance)),
            (RasterStyle(tr("Estimate")), RasterStyle(tr("Standard deviation"), ERRORS)),
        ):
            cells = values.reshape(data.grid.rows, data.grid.columns)
            raster_map(axes, cells, data.grid, style, samples.geographic)
            draw_samples(axes, self._on_map(samples.coordinates))
            axes.set_axis_off()
        self.axes = self._maps[0]
        self.finish()

    def show_neighbours(self, neighbours: Neighbours | None) -> None:
        """Marks the place with a cross, and each neighbour by a circle whose area is its weight."""
        if self.axes is None:
            return
        for artist in self._artists:
            artist.remove()
        self._artists = self._marked(neighbours) if neighbours else []
        self.draw_idle()

    def _marked(self, neighbours: Neighbours) -> list[Artist]:
        sizes = (
            _LARGEST_CIRCLE * np.abs(neighbours.weights) / (np.abs(neighbours.weights).max() or 1)
        )
        colours = ["white" if weight < 0 else MODEL_COLOUR for weight in neighbours.weights]
        place = self._on_map(neighbours.place[None])[0]
        others = self._on_map(neighbours.coordinates)
        return [
            artist
            for axes in self._maps
            for artist in (
                axes.scatter(
                    *others.T, sizes, colours, edgecolors="black", linewidths=0.6, zorder=5
                ),
                axes.scatter(*place, 70, "white", marker="X", edgecolors="black", zorder=6),
            )
        ]

    def pressed(self, event: MouseEvent) -> None:
        if (
            self.axes is not None
            and event.inaxes in self._maps
            and event.button == MouseButton.LEFT
        ):
            centres = self._grid.centres(self._grid.whole)
            self.on_click(int(np.hypot(*(centres - (event.xdata, event.ydata)).T).argmin()))

    def _on_map(self, places: Array) -> Array:
        return wrapped_from(places, self._grid.bounds[0]) if self._is_geographic else places


class NeighbourTable(TextTable):
    """The samples that weigh most at the clicked place."""

    def __init__(self) -> None:
        super().__init__([tr("Feature"), tr("Distance"), tr("Value"), tr("Weight")], stretched=1)
        row_height = self.fontMetrics().height() + 4
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(row_height)
        self.verticalHeader().setDefaultSectionSize(row_height)
        self.setFixedHeight(
            self.horizontalHeader().sizeHint().height() + _ROWS_IN_VIEW * row_height + 4
        )
        self.hide()

    def show_neighbours(self, neighbours: Neighbours | None, unit: str = "") -> None:
        """Lists them, or with None hides the table."""
        self.setVisible(neighbours is not None)
        if neighbours:
            distances = (length_text(each, unit) for each in neighbours.distances)
            values, weights = (
                map(format_number, neighbours.values),
                map("{:.3f}".format, neighbours.weights),
            )
            self.show_rows(list(zip(map(str, neighbours.ids), distances, values, weights)))


class SelectingPlot(Canvas):
    """Points that are picked by a click, or by dragging a box round them."""

    # Receives the ids of the features behind the picked points.
    on_selection: Callable[[list[int]], None]
    _selector: RectangleSelector | None = None

    def offer(self, points: Array, ids: Rows) -> None:
        """Lets the user pick among `points` (n, 2), which stand for the features `ids` (n, k)."""
        self._points, self._ids = points, ids
        # The selector's box starts at the origin, and would stretch the axes to it.
        self.axes.set(xlim=self.axes.get_xlim(), ylim=self.axes.get_ylim())
        self._pressed_at: tuple[float, float] | None = None
        (self._marked,) = self.axes.plot([], [], "o", ms=7, mfc="none", mec=MODEL_COLOUR, mew=1.5)
        self._selector = RectangleSelector(self.axes, self._boxed, button=[MouseButton.LEFT])

    def clear(self, note: str = "") -> None:
        """Empties the figure, and stops listening for boxes."""
        if self._selector:
            self._selector.disconnect_events()
        self._selector = None
        super().clear(note)

    def pressed(self, event: MouseEvent) -> None:
        self._pressed_at = (event.x, event.y) if event.inaxes is self.axes else None

    def released(self, event: MouseEvent) -> None:
        if self._selector and self._is_click(event):
            nearest = self.point_under(event, self._points)
            self._pick(np.arange(len(self._points)) == nearest)

    def _is_click(self, release: MouseEvent) -> bool:
        start = self._pressed_at
        return (
            start is not None
            and np.hypot(release.x - start[0], release.y - start[1]) < _CLICK_PIXELS
        )

    def _boxed(self, _: MouseEvent, release: MouseEvent) -> None:
        if self._selector and not self._is_click(release):
            left, right, bottom, top = self._selector.extents
            x, y = self._points.T
            self._pick((left <= x) & (x <= right) & (bottom <= y) & (y <= top))

    def _pick(self, is_picked: Flags) -> None:
        self._marked.set_data(*self._points[is_picked].T)
        self.draw_idle()
        self.on_selection(np.unique(self._ids[is_picked]).tolist())


class CloudPlot(SelectingPlot):
    """The variogram cloud. A point is a pair of samples."""

    def show_cloud(self, views: Views, unit: str) -> None:
        """Draws the cloud anew, with nothing selected."""
        self.clear()
        self.axes, cloud = self.figure.subplots(), views.cloud
        self.axes.plot(cloud.distance, cloud.gamma, "o", ms=3, mew=0, alpha=0.5, color=COLOURS[0])
        self.axes.set(xlim=(0, None), ylim=(0, None))
        label(
            self.axes,
            distance_axis(self.axes.xaxis, unit),
            tr("Semivariance"),
            tr("Drag a box around pairs to select their samples"),
        )
        self.offer(
            np.column_stack([cloud.distance, cloud.gamma]),
            np.column_stack([views.ids[cloud.first], views.ids[cloud.second]]),
        )
        self.finish()


class ValidationPlot(SelectingPlot):
    """Each sample against its estimate from the others."""

    def show_validation(self, preview: Preview) -> None:
        """Draws the plot anew, with nothing selected."""
        self.clear()
        self.axes, validation = self.figure.subplots(), preview.validation
        observed, prediction = validation.observed, validation.prediction
        points = np.column_stack([prediction.estimate, observed])
        is_known = np.isfinite(points).all(axis=1)
        is_outside = (observed < prediction.quantile(0.025)) | (
            observed > prediction.quantile(0.975)
        )
        for rows, marker, colour, name in (
            (is_known & ~is_outside, "o", COLOURS[0], tr("Inside the 95% interval")),
            (is_outside, "D", COLOURS[1], tr("Outside it")),
        ):
            shown = points[rows][some(int(rows.sum()))]
            self.axes.plot(*shown.T, marker, ms=4, mew=0, color=colour, label=name)
        identity_line(self.axes, observed.min(), observed.max())
        self.axes.legend(frameon=False, fontsize=8, loc="upper left")
        label(
            self.axes,
            tr("Estimate from the other samples"),
            tr("Observed"),
            tr("Click a point, or drag a box, to select samples"),
        )
        self.offer(points[is_known], preview.fitted.survey.layer.ids[is_known, None])
        self.finish()
