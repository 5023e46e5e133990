"""The table of pairs: a tick box, the errors and the coordinates of each."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QAbstractTableModel, QEvent, QItemSelectionModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableView

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.gis.tables.common_points import COORDINATES, HEIGHTS, SIGMA, CommonPoints
from ...algorithms.common.translation import tr
from ...geodesy.arrays import Floats, Integers
from ...geodesy.errors import IsoscaleError
from ...geodesy.values import parse_angle, parse_value
from ..common.theme import Theme
from .model_table import error_text
from .pairs import NO_PAIRS, columns_of, exact_text, renamed, ticked, with_value
from .trials import PairErrors

NAME, RESIDUAL, CHECK, HEIGHT = _FIRST_COLUMNS = range(4)
_Role = Qt.ItemDataRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_AXES = dict(zip(COORDINATES[2:], ("longitude", "latitude")))
_DELETE_KEYS = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)


class PairModel(QAbstractTableModel):
    """It only proposes edits. Sorting changes the order on show, and never the list's own."""

    edited = pyqtSignal(object)
    refused = pyqtSignal(str)

    def __init__(self, view: QTableView) -> None:
        super().__init__(view)
        self._view = view
        self.pairs = NO_PAIRS
        #: The place in the list of each row on show.
        self.order: Integers = np.arange(0)
        #: Degrees in a unit of the world's coordinates; 0 where those are lengths.
        self.degrees = 0.0
        self._columns: dict[str, Floats] = columns_of(NO_PAIRS)
        self._errors: PairErrors | None = None

    def show_pairs(self, pairs: CommonPoints) -> None:
        columns = columns_of(pairs)
        is_new = len(pairs.ids) != len(self.pairs.ids) or list(columns) != list(self._columns)
        if is_new:
            self.beginResetModel()
            self.order, self._errors = np.arange(len(pairs.ids)), None
        self.pairs, self._columns = pairs, columns
        if is_new:
            self.endResetModel()
        self._view.viewport().update()

    def show_errors(self, errors: PairErrors | None) -> None:
        self._errors = errors
        self._view.viewport().update()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.order)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(_FIRST_COLUMNS) + len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= self.columnCount():
            return None
        if role == _Role.DisplayRole:
            titles = tr("Pair"), tr("Residual (m)"), tr("Check (m)"), tr("Height (m)")
            return [*titles, *map(column_title, self._columns)][section]
        if role == _Role.ToolTipRole and section in _FIRST_COLUMNS:
            return [
                tr("Untick a pair to leave it out of the fit. Double-click a name or a coordinate to change it."),
                tr("How far the fit puts the point from its place in the world."),
                tr("The same distance for a fit to all the other pairs. A wrong pair stands out here."),
                tr("The fitted height less the given one. Untick it to leave out only the pair's height."),
            ][section]
        return None

    def flags(self, index: QModelIndex) -> Any:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if index.column() in (NAME, HEIGHT):
            flags |= Qt.ItemFlag.ItemIsUserCheckable
        return flags if index.column() in (RESIDUAL, CHECK, HEIGHT) else flags | Qt.ItemFlag.ItemIsEditable

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        row, column = int(self.order[index.row()]), index.column()
        is_used = self.pairs.ids[row] not in self.pairs.excluded
        is_suspect = is_used and self._errors is not None and bool(self._errors.suspects[row])
        if role in (_Role.DisplayRole, _Role.EditRole):
            return self._text(row, column, is_exact=role == _Role.EditRole)
        if role == _Role.CheckStateRole and column in (NAME, HEIGHT):
            is_ticked = is_used if column == NAME else self.pairs.ids[row] not in self.pairs.excluded_heights
            return Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
        if role == _Role.TextAlignmentRole and column != NAME:
            return _RIGHT
        if role == _Role.ForegroundRole and (is_suspect or not is_used):
            theme = Theme.of(self._view)
            return theme.warm if is_suspect else theme.muted
        if role == _Role.DecorationRole and column == CHECK and is_suspect:
            return QgsApplication.getThemeIcon("/mIconWarning.svg")
        if role == _Role.ToolTipRole and is_suspect:
            return tr("This pair disagrees with the others. Correct it, or untick it.")
        return None

    def setData(self, index: QModelIndex, value: Any, role: int = _Role.EditRole) -> bool:
        row = int(self.order[index.row()])
        try:
            if role == _Role.CheckStateRole:
                is_used = Qt.CheckState(value) == Qt.CheckState.Checked
                self.edited.emit(ticked(self.pairs, [row], is_used, only_heights=index.column() != NAME))
            elif index.column() == NAME:
                self.edited.emit(renamed(self.pairs, {self.pairs.ids[row]: value.strip()}))
            else:
                key = self._key(index.column())
                self.edited.emit(with_value(self.pairs, row, key, self._parsed(key, value)))
        except IsoscaleError as error:
            self.refused.emit(explain(error))
            return False
        return True

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self.beginResetModel()
        sign = 1 if order == Qt.SortOrder.AscendingOrder else -1
        values = np.arange(len(self.order)) if column <= NAME else self._values(column)
        self.order = np.argsort(sign * values, kind="stable")
        self.endResetModel()

    def _key(self, column: int) -> str:
        return list(self._columns)[column - len(_FIRST_COLUMNS)]

    def _values(self, column: int) -> Floats:
        if column not in _FIRST_COLUMNS:
            return self._columns[self._key(column)]
        if self._errors is None:
            return np.broadcast_to(np.nan, len(self.order))
        return (self._errors.residuals, self._errors.checks, self._errors.heights)[column - RESIDUAL]

    def _text(self, row: int, column: int, is_exact: bool) -> str:
        if column == NAME:
            return self.pairs.ids[row]
        value = float(self._values(column)[row])
        if column in _FIRST_COLUMNS:
            return error_text(value)
        if math.isnan(value):
            return ""
        decimals = 9 if self.degrees and self._key(column) in _AXES else 3
        return exact_text(value) if is_exact else f"{value:.{decimals}f}"

    def _parsed(self, key: str, text: str) -> float:
        if key in HEIGHTS and not text.strip():
            return math.nan
        if self.degrees and key in _AXES:
            return parse_angle(text, _AXES[key], self.degrees) / self.degrees
        return parse_value(text)


class PairTable(QTableView):
    removal_asked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.rows = PairModel(self)
        self.setModel(self.rows)
        self.setAccessibleName(tr("Pairs of points"))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setEditTriggers(QAbstractItemView.EditTrigger.DoubleClicked | QAbstractItemView.EditTrigger.EditKeyPressed)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        height = round(1.35 * self.fontMetrics().height())
        self.setMinimumHeight(6 * height)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(height)
        self.verticalHeader().setDefaultSectionSize(height)
        header = self.horizontalHeader()
        # With the table's own, it would ask every selected row for its flags at each repaint.
        header.setSelectionModel(QItemSelectionModel(self.rows, self))
        header.setResizeContentsPrecision(20)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)

    @property
    def chosen(self) -> list[int]:
        """The places in the list of the selected pairs."""
        spans = self.selectionModel().selection()
        return [row for span in spans for row in self.rows.order[span.top() : span.bottom() + 1].tolist()]

    def show_pairs(self, pairs: CommonPoints, degrees: float, with_heights: bool) -> None:
        order, was = self.rows.order, self.rows.degrees
        self.rows.degrees = degrees
        self.rows.show_pairs(pairs)
        self.setColumnHidden(HEIGHT, not with_heights)
        if self.rows.order is not order:
            self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        if self.rows.order is not order or was != degrees:
            self.resizeColumnsToContents()

    def reveal(self, row: int, is_chosen: bool = False) -> None:
        index = self.rows.index(int(np.argmax(self.rows.order == row)), NAME)
        self.scrollTo(index, QAbstractItemView.ScrollHint.PositionAtCenter)
        if is_chosen:
            flags = QItemSelectionModel.SelectionFlag
            self.selectionModel().setCurrentIndex(index, flags.ClearAndSelect | flags.Rows)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and event.key() in _DELETE_KEYS:
            event.accept()  # or QGIS would delete the selected features
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        pairs, chosen = self.rows.pairs, self.chosen
        if event.key() in _DELETE_KEYS:
            self.removal_asked.emit()
        elif event.key() == Qt.Key.Key_Space and chosen:
            self.rows.edited.emit(ticked(pairs, chosen, pairs.ids[chosen[0]] in pairs.excluded))
        else:
            super().keyPressEvent(event)


def column_title(key: str) -> str:
    titles = (tr("Drawing X"), tr("Drawing Y"), tr("World X"), tr("World Y"), tr("Drawing Z"), tr("World Z"))
    return tr("Standard deviation (m)") if key == SIGMA else titles[(*COORDINATES, *HEIGHTS).index(key)]
