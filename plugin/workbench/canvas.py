"""A matplotlib figure in the window's colours, with handles that the mouse can drag."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.text import Text
from qgis.PyQt.QtCore import Qt

from ...algorithms.layers.styles import CLASSES

try:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
except ImportError:
    from matplotlib.backends.backend_qt5agg import FigureCanvasQTAgg

# These read on light and on dark backgrounds.
COLOURS = (CLASSES[5], CLASSES[4], CLASSES[2], CLASSES[3])
MODEL_COLOUR = CLASSES[1]
_GRIP_POINTS = 9


@dataclass(frozen=True)
class Handle:
    x: float
    y: float
    move: Callable[[float, float], None]


class Canvas(FigureCanvasQTAgg):
    """A subclass draws on `axes`, lists its `handles`, and calls `finish`."""

    def __init__(self) -> None:
        super().__init__(Figure(figsize=(4, 3), constrained_layout=True))
        self.axes: Any = None
        self.handles: list[Handle] = []
        self.held: Handle | None = None
        self._marks: Any = None
        self.setMinimumSize(220, 180)
        self.mpl_connect("button_press_event", self._pressed)
        self.mpl_connect("motion_notify_event", self._moved)
        self.mpl_connect("button_release_event", self._released)
        self.clear()

    def clear(self, note: str = "") -> None:
        self.figure.clear()
        self.axes, self.handles, self.held, self._marks = None, [], None, None
        self.figure.text(0.5, 0.5, note, ha="center", wrap=True)
        self.finish()

    def finish(self) -> None:
        """After the axes are drawn anew."""
        # Themes that are style sheets leave a canvas's own palette black on black.
        self.window().ensurePolished()
        behind = self.window().palette().window().color()
        ink, paper = ("#dddddd", behind.name()) if behind.lightness() < 128 else ("black", "white")
        self.figure.set_facecolor(paper)
        for axes in self.figure.axes:
            axes.set_facecolor("none")
            axes.set_anchor("C")
            axes.tick_params(colors=ink, labelsize=8)
            for spine in axes.spines.values():
                spine.set_color(ink)
        for text in self.figure.findobj(Text):
            text.set_color(ink)
        self.draw_idle()

    def show_handles(self, handles: list[Handle]) -> None:
        if self._marks is None:
            style = {"ms": 10, "mfc": "white", "mec": MODEL_COLOUR, "mew": 2.5, "zorder": 9}
            (self._marks,) = self.axes.plot([], [], "o", clip_on=False, in_layout=False, **style)
        self.handles = handles
        self._marks.set_data([own.x for own in handles], [own.y for own in handles])
        self.draw_idle()

    def _under(self, event: Any) -> Handle | None:
        if not self.handles:
            return None
        pixels = self.axes.transData.transform([(own.x, own.y) for own in self.handles])
        gaps = np.hypot(*(pixels - (event.x, event.y)).T)
        return (
            self.handles[gaps.argmin()]
            if gaps.min() < _GRIP_POINTS * self.figure.dpi / 72
            else None
        )

    def _pressed(self, event: Any) -> None:
        self.held = self._under(event) if event.button == 1 else None

    def _moved(self, event: Any) -> None:
        if self.held:
            x, y = self.axes.transData.inverted().transform((event.x, event.y)).tolist()
            self.held.move(x, y)
        else:
            self.setCursor(
                Qt.CursorShape.SizeAllCursor if self._under(event) else Qt.CursorShape.ArrowCursor
            )

    def _released(self, _: Any) -> None:
        self.held = None
