"""The workbench's earlier states: those for undo and redo, and those that the user has kept."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ...algorithms.framework.translate import tr
from ...core import Scores
from ...core.base.messages import format_number
from .data_panel import Choices
from .draft import Version

_MOST_STEPS = 200
_RMSE_COLUMN = 1


@dataclass(frozen=True)
class State:
    """A `version` of the model, and the `choices` that it is for."""

    choices: Choices
    version: Version


class History:
    """A line of states, with a place in it. A new state drops those that were undone."""

    def __init__(self) -> None:
        self._done: list[State] = []
        self._undone: list[State] = []

    def record(self, state: State) -> None:
        """Adds the state, unless it is the present one."""
        if self._done[-1:] != [state]:
            self._done, self._undone = [*self._done[-_MOST_STEPS:], state], []

    def before(self, present: State) -> State | None:
        """Where `undo` would lead. The `present` is not yet recorded while it has no model."""
        earlier = self._done[:-1] if self._done[-1:] == [present] else self._done
        return earlier[-1] if earlier else None

    @property
    def after(self) -> State | None:
        """Where `redo` would lead."""
        return self._undone[-1] if self._undone else None

    def undo(self, present: State) -> None:
        """Steps back from the `present`."""
        if self._done[-1] == present:
            self._undone.append(self._done.pop())

    def redo(self) -> None:
        """Steps forward again."""
        self._done.append(self._undone.pop())


class TextTable(QTableWidget):
    """A table that is only read. The column at `stretched` takes the room that is left."""

    def __init__(self, headings: Sequence[str], stretched: int) -> None:
        super().__init__(0, len(headings))
        self.setHorizontalHeaderLabels(headings)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(stretched, QHeaderView.ResizeMode.Stretch)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)

    def show_rows(self, rows: Sequence[Sequence[str]]) -> None:
        """Replaces all its rows."""
        self.setRowCount(len(rows))
        for row, cells in enumerate(rows):
            for column, text in enumerate(cells):
                self.setItem(row, column, QTableWidgetItem(text))


class KeptModels(TextTable):
    """A row for each kept state. `chosen` carries the one that is double-clicked."""

    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__([tr("Model"), "RMSE", "MSSE", tr("Inside 95%"), "CRPS"], stretched=0)
        self._kept: list[tuple[State, str, Scores]] = []
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setToolTip(
            tr(
                "Double-click a model to go back to it, or press Delete to drop it. The scores are "
                "in the data's units, whatever the transform. A field's lowest RMSE is bold."
            )
        )
        self.cellActivated.connect(lambda row, _: self.chosen.emit(self._kept[row][0]))

    def keep(self, state: State, description: str, scores: Scores) -> None:
        """Adds a row, in place of any of the same state."""
        others = [kept for kept in self._kept if kept[0] != state]
        self._kept = [*others, (state, description, scores)]
        self._show()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and self.currentRow() >= 0:
            del self._kept[self.currentRow()]
            self._show()
        else:
            super().keyPressEvent(event)

    def _show(self) -> None:
        self.show_rows([(text, *_score_texts(scores)) for _, text, scores in self._kept])
        errors = [((s.choices.samples, s.choices.field), own.rmse) for s, _, own in self._kept]
        for row, (variable, error) in enumerate(errors):
            font = self.font()
            font.setBold(error == min(rmse for other, rmse in errors if other == variable))
            self.item(row, _RMSE_COLUMN).setFont(font)


def _score_texts(scores: Scores) -> tuple[str, ...]:
    rmse, crps = format_number(scores.rmse), format_number(scores.crps)
    return rmse, f"{scores.msse:.2f}", f"{scores.coverage_95:.0%}", crps
