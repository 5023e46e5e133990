"""A table of complex coefficients that takes pasted text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QEvent, QObject, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import (
    QApplication,
    QHeaderView,
    QStyledItemDelegate,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...algorithms.common.translation import say, tr
from ...geodesy.crs.coefficients import parse_coefficients
from ...geodesy.crs.text import number_text
from ...geodesy.errors import IsoscaleError
from ...geodesy.projections.polynomial import MAX_ORDER
from ...geodesy.values import looks_numeric, parse_value

_ROWS_IN_VIEW = 6


class CoefficientTable(QTableWidget):
    """A row for each power from 1; an empty cell is zero."""

    changed = pyqtSignal()
    #: Why a paste was refused.
    refused = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(MAX_ORDER, 2)
        self.setHorizontalHeaderLabels([tr("Real part"), tr("Imaginary part")])
        self.setVerticalHeaderLabels([f"B{power}" for power in range(1, MAX_ORDER + 1)])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        row_height = round(1.5 * self.fontMetrics().height())
        self.verticalHeader().setDefaultSectionSize(row_height)
        self.setMinimumHeight((_ROWS_IN_VIEW + 1) * self.rowHeight(0))
        self.setTabKeyNavigation(False)  # Tab leaves the table; the arrow keys move in it
        self.setItemDelegate(_LiveEditor(self))
        self.itemChanged.connect(self.changed)

    def text(self) -> str:
        """Return the coefficients as ``parse_coefficients`` reads them."""
        rows = [(row, [self._cell(row, column) for column in (0, 1)]) for row in range(MAX_ORDER)]
        return "\n".join(_line(row + 1, cells) for row, cells in rows if any(cells))

    def set_coefficients(self, coefficients: Sequence[complex]) -> None:
        padded = [[number_text(term.real), number_text(term.imag)] for term in coefficients] + [["", ""]] * MAX_ORDER
        self._fill(0, 0, padded[:MAX_ORDER])
        self.scrollToTop()

    def paste(self) -> None:
        """Fill a column of single numbers in from the current cell; anything else replaces the whole table."""
        text = QApplication.clipboard().text()
        lines, row = text.strip().splitlines(), max(self.currentRow(), 0)
        try:
            if 0 < len(lines) <= MAX_ORDER - row and all(map(_is_one_number, lines)):
                self._fill(row, max(self.currentColumn(), 0), [[line.strip()] for line in lines])
            else:
                self.set_coefficients(parse_coefficients(text))
        except IsoscaleError as error:
            self.refused.emit(tr("Nothing was pasted. {reason}", reason=say(error.notice)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif event.matches(QKeySequence.StandardKey.Delete):
            for item in self.selectedItems():
                item.setText("")
        else:
            super().keyPressEvent(event)

    def _cell(self, row: int, column: int) -> str:
        item = self.item(row, column)
        return item.text().strip() if item else ""

    def _fill(self, top: int, left: int, rows: list[list[str]]) -> None:
        self.blockSignals(True)
        for row, cells in enumerate(rows, top):
            for column, cell in enumerate(cells, left):
                self.setItem(row, column, QTableWidgetItem(cell))
        self.blockSignals(False)
        self.changed.emit()


class _LiveEditor(QStyledItemDelegate):
    """Hands over each keystroke, and leaves the pasting of several numbers to the table."""

    def createEditor(self, parent: QWidget, option: Any, index: Any) -> QWidget:
        editor = super().createEditor(parent, option, index)
        editor.textEdited.connect(self._commit)
        return editor

    def setEditorData(self, editor: Any, index: Any) -> None:
        if editor.text() != (index.data() or ""):  # or the cursor would jump at each keystroke
            super().setEditorData(editor, index)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        is_paste = event.type() == QEvent.Type.KeyPress and event.matches(QKeySequence.StandardKey.Paste)
        if is_paste and not _is_one_number(QApplication.clipboard().text()):
            self.closeEditor.emit(editor)
            self.parent().paste()
            return True
        return super().eventFilter(editor, event)

    def _commit(self) -> None:
        self.commitData.emit(self.sender())


def _is_one_number(text: str) -> bool:
    return len(text.split()) == 1 and looks_numeric(text) and not ("," in text and "." in text)


def _line(power: int, cells: list[str]) -> str:
    try:
        real, imaginary = (number_text(parse_value(cell or "0")) for cell in cells)
    except IsoscaleError as error:
        raise IsoscaleError("Coefficient B{power}: {reason}", power=power, reason=error.notice) from error
    return f"B{power} = {real} | {imaginary}"
