"""The table in which structures are typed and locked, and the box with the model as text."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtGui import QFocusEvent, QKeyEvent
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QPlainTextEdit,
    QTableWidget,
    QTableWidgetItem,
)

from ...algorithms.framework.translate import tr, unit_label
from ...core import Message, VariokrigeError
from ...core.base.messages import rounded
from ...core.covariance.families import FAMILIES
from .draft import Draft, Part

# The table's columns.
_LOCK = 0
_FAMILY = 1
_FIRST_NUMBER = 2
_RANGE = 3
# The table grows with the model, within these limits.
_FEWEST_ROWS = 3
_MOST_ROWS = 7
_TEXT_LINES = 3


class StructureTable(QTableWidget):
    """A row for each part of the draft.

    `refused` carries the `Message` of an edit that was undone. `length` is a distance that suits
    the samples: a structure without a range takes it when it changes to a family that has one.
    """

    refused = pyqtSignal(object)

    def __init__(self, draft: Draft) -> None:
        headings = [
            tr("Lock"),
            tr("Family"),
            tr("Partial sill"),
            tr("Range"),
            tr("Azimuth"),
            tr("Ratio"),
            tr("Shape"),
        ]
        super().__init__(0, len(headings))
        self._draft, self.length = draft, 1.0
        self.setHorizontalHeaderLabels(headings)
        self.horizontalHeaderItem(_LOCK).setToolTip(
            tr("Fit and dragging leave a locked structure alone.")
        )
        self.horizontalHeaderItem(len(headings) - 1).setToolTip(
            tr("The smoothness, exponent or period.")
        )
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(_FAMILY, QHeaderView.ResizeMode.Stretch)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setEditTriggers(QAbstractItemView.EditTrigger.AllEditTriggers)
        self.itemChanged.connect(self._edited)
        self.currentCellChanged.connect(self._moved)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        draft.changed.connect(self._show)
        self._show()

    def show_unit(self, unit: str) -> None:
        """Names the `unit` of the ranges in their heading."""
        self.horizontalHeaderItem(_RANGE).setText(f"{tr('Range')} ({unit_label(unit)})")

    def _show(self) -> None:
        self.blockSignals(True)
        former_rows, parts = self.rowCount(), self._draft.parts
        self.setRowCount(len(parts))
        for row, part in enumerate(parts):
            if row >= former_rows:
                self._add_row(row)
            self.cellWidget(row, _FAMILY).setCurrentIndex(
                list(FAMILIES).index(part.structure.family)
            )
            self.item(row, _LOCK).setCheckState(
                Qt.CheckState.Checked if part.locked else Qt.CheckState.Unchecked
            )
            numbers = part.numbers()
            for column, name in enumerate(_number_names(part), _FIRST_NUMBER):
                self.item(row, column).setText(
                    f"{rounded(numbers[name], 6):.12g}" if name in numbers else ""
                )
                flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
                self.item(row, column).setFlags(
                    flags | Qt.ItemFlag.ItemIsEditable if name in numbers else flags
                )
        operators = ["×" if part.multiplies else "+" for part in parts]
        self.setVerticalHeaderLabels(
            [
                f"{operator} ▸" if row == self._draft.current else operator
                for row, operator in enumerate(operators)
            ]
        )
        rows = min(max(len(parts), _FEWEST_ROWS), _MOST_ROWS)
        frame = self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth()
        self.setFixedHeight(frame + rows * self.verticalHeader().defaultSectionSize())
        self.blockSignals(False)

    def _add_row(self, row: int) -> None:
        for column in range(self.columnCount()):
            self.setItem(row, column, QTableWidgetItem())
        self.item(row, _LOCK).setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
        families = QComboBox()
        families.addItems([tr(family.label) for family in FAMILIES.values()])
        families.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        families.setMinimumContentsLength(11)
        families.activated.connect(partial(self._family_chosen, row))
        self.setCellWidget(row, _FAMILY, families)

    def _family_chosen(self, row: int, choice: int) -> None:
        try:
            self._draft.set_family(row, list(FAMILIES)[choice], self.length)
        except VariokrigeError as error:
            self._refuse(error.message)

    def _edited(self, item: QTableWidgetItem) -> None:
        row, text = item.row(), item.text()
        try:
            if item.column() == _LOCK:
                self._draft.lock(row, item.checkState() == Qt.CheckState.Checked)
            else:
                name = _number_names(self._draft.parts[row])[item.column() - _FIRST_NUMBER]
                self._draft.edit({row: {name: float(text.replace(",", "."))}})
        except VariokrigeError as error:
            self._refuse(error.message)
        except ValueError:
            self._refuse(Message('"{text}" is not a number.', text=text))

    def _moved(self, row: int, *_: int) -> None:
        if row >= 0 and row != self._draft.current:
            self._draft.current = row
            self._draft.changed.emit()

    def _refuse(self, message: Message) -> None:
        self._show()
        self.refused.emit(message)


def _number_names(part: Part) -> list[str]:
    """The name in the notation of what each column of numbers holds for this part."""
    shape = part.structure.kind.shape
    return ["sill", "range", "azimuth", "ratio", shape.name if shape else ""]


class ModelText(QPlainTextEdit):
    """It wraps, so that a long model is in view. `typed` fires on Enter, or on leaving an edit."""

    typed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setPlaceholderText(tr("Model text"))
        self.setTabChangesFocus(True)
        margins = 2 * (self.frameWidth() + int(self.document().documentMargin()) + 1)
        self.setFixedHeight(_TEXT_LINES * self.fontMetrics().lineSpacing() + margins)

    def text(self) -> str:
        """What the box holds."""
        return str(self.toPlainText())

    def event(self, event: QEvent) -> bool:
        # With no typing to undo, Ctrl+Z is the window's.
        if event.type() == QEvent.Type.ShortcutOverride and not self.document().isModified():
            return False
        return bool(super().event(event))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._finish()
        super().focusOutEvent(event)

    def _finish(self) -> None:
        if self.document().isModified() and self.text().strip():
            self.document().setModified(False)
            self.typed.emit()
