"""A matplotlib figure in the window's colours, with handles that the mouse can drag."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backend_bases import MouseButton, MouseEvent
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.text import Text
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QShowEvent

from ...algorithms.layers.styles import CLASSES
from ...core.base.arrays import Array

try:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
except ImportError:
    from matplotlib.backends.backend_qt5agg import FigureCanvasQTAgg

# These read on light and on dark backgrounds.
COLOURS = (CLASSES[5], CLASSES[4], CLASSES[2], CLASSES[3])
MODEL_COLOUR = CLASSES[1]
# How near the mouse must be to grab a handle, in points of 1/72 inch.
_GRIP_POINTS = 9
# Handles keep apart by these shares of the axes' width or height.
_LEAST_GAP = (0.05, 0.1)


@dataclass(frozen=True)
class Handle:
    """A point that can be dragged. `move` gets the mouse's place, in the axes' units as x and y."""

    x: float
    y: float
    move: Callable[[float, float], None]

    def shown_at(self, x: float, y: float) -> Handle:
        """The handle in another place, from which a drag moves the true point just as far."""
        return Handle(x, y, lambda to_x, to_y: self.move(to_x - x + self.x, to_y - y + self.y))


class Canvas(FigureCanvasQTAgg):
    """A plot in the workbench. A subclass draws on `axes`, shows its handles, and calls `finish`.

    `axes` is None while the canvas is clear. `held` is the handle that is being dragged, if any.
    """

    # Called when a drag ends.
    on_drop: Callable[[], None]

    def __init__(self) -> None:
        super().__init__(Figure(figsize=(4, 3), constrained_layout=True))
        self.axes: Axes = None
        self.handles: list[Handle] = []
        self.held: Handle | None = None
        self._marks: Line2D | None = None
        self.setMinimumSize(220, 180)
        self.mpl_connect("button_press_event", self.pressed)
        self.mpl_connect("motion_notify_event", self._moved)
        self.mpl_connect("button_release_event", self.released)
        self.clear()

    def clear(self, note: str = "") -> None:
        """Empties the figure, and writes `note` in its middle."""
        self.figure.clear()
        self.axes, self.handles, self.held, self._marks = None, [], None, None
        self.figure.text(0.5, 0.5, note, ha="center", wrap=True)
        self.finish()

    def draw_idle(self) -> None:
        """Repaints soon, unless the plot is on a hidden tab. That is painted when it shows."""
        if self.isVisible():
            super().draw_idle()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.draw_idle()

    def finish(self) -> None:
        """Gives a newly drawn figure the colours of the window's theme, and repaints it."""
        # Themes that are style sheets leave a canvas's handle palette black on black.
        self.window().ensurePolished()
        background = self.window().palette().window().color()
        ink, paper = (
            ("#dddddd", background.name()) if background.lightness() < 128 else ("black", "white")
        )
        self.figure.set_facecolor(paper)
        for axes in self.figure.findobj(Axes):
            axes.set_facecolor("none")
            axes.set_anchor("C")
            axes.tick_params(colors=ink, labelsize=8)
            for spine in axes.spines.values():
                spine.set_color(ink)
        for text in self.figure.findobj(Text):
            text.set_color(ink)
        self.draw_idle()

    def show_handles(self, handles: list[Handle]) -> None:
        """Draws these handles in place of the former ones, each inside the axes and on its own."""
        if self._marks is None:
            style = {"ms": 10, "mfc": "white", "mec": MODEL_COLOUR, "mew": 2.5, "zorder": 9}
            (self._marks,) = self.axes.plot([], [], "o", clip_on=False, in_layout=False, **style)
        self.handles = _apart(handles, self.axes.viewLim.min, self.axes.viewLim.size)
        self._marks.set_data([each.x for each in self.handles], [each.y for each in self.handles])
        self.draw_idle()

    def point_under(self, event: MouseEvent, points: Array) -> int | None:
        """The row of the one of the `points` (n, 2) that the mouse is on, if any."""
        if not len(points):
            return None
        gaps = np.hypot(*(self.axes.transData.transform(points) - (event.x, event.y)).T)
        return int(gaps.argmin()) if gaps.min() < _GRIP_POINTS * self.figure.dpi / 72 else None

    def pressed(self, event: MouseEvent) -> None:
        """Grabs any handle under the mouse."""
        self.held = self._handle_under(event) if event.button == MouseButton.LEFT else None

    def released(self, event: MouseEvent) -> None:
        """Lets go of any handle."""
        was_held, self.held = self.held, None
        if was_held:
            self.on_drop()

    def _handle_under(self, event: MouseEvent) -> Handle | None:
        row = self.point_under(event, np.array([(each.x, each.y) for each in self.handles]))
        return None if row is None else self.handles[row]

    def _moved(self, event: MouseEvent) -> None:
        if self.held:
            x, y = self.axes.transData.inverted().transform((event.x, event.y)).tolist()
            self.held.move(x, y)
        else:
            self.setCursor(
                Qt.CursorShape.SizeAllCursor
                if self._handle_under(event)
                else Qt.CursorShape.ArrowCursor
            )


def _apart(handles: list[Handle], corner: Array, size: Array) -> list[Handle]:
    """The handles, within the box of that `corner` and `size` (2,), and none on another."""
    taken: list[Array] = []
    for handle in handles:
        share = ((np.array([handle.x, handle.y]) - corner) / size).clip(0, 0.98)
        # It gives way sideways, towards the middle.
        step = np.array([_LEAST_GAP[0] / 4 * (-1 if share[0] > 0.5 else 1), 0])
        while any((np.abs(share - other) < _LEAST_GAP).all() for other in taken):
            share = share + step
        taken.append(share)
    return [
        handle.shown_at(*(corner + share * size).tolist()) for handle, share in zip(handles, taken)
    ]
