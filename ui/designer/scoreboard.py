"""The table of figures: the design, its rivals and the floor. The current row is the one that the map shows."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QFont, QFontMetrics, QIcon, QKeyEvent
from qgis.PyQt.QtWidgets import QHeaderView, QSizePolicy, QTreeWidget, QTreeWidgetItem

from ...algorithms.common.reports.report import figure_text
from ...algorithms.common.resources import icon_path
from ...algorithms.common.translation import tr
from ...geodesy.area.sample import Shares, Statistics
from ...geodesy.wording import percent_text
from .rivals import Rival
from .study import Outcome

_RMS, _WEIGHTED, _MAX, _WITHIN, _TOWNS, _WEIGHT = _FIGURES = range(1, 7)
_AWAITED = ""
_FEWEST_ROWS, _MOST_ROWS = 4, 7
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Scoreboard(QTreeWidget):
    shown_changed = pyqtSignal()
    recall_asked = pyqtSignal()
    unpin_asked = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._rivals: list[Rival] = []
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setAccessibleName(tr("Scale error of each grid"))
        self.setHeaderLabels(
            [tr("Scale error, ppm"), tr("RMS"), tr("Weighted"), tr("Max"), tr("Within"), tr("Towns"), tr("Weight")]
        )
        tooltips = [
            tr("1 ppm is 1 mm in a kilometre. Click a row to see that grid on the map."),
            tr("The typical size of the scale error over the area, in ppm."),
            tr("The RMS under your weights, in ppm."),
            tr("The largest size of the scale error, in ppm."),
            tr("The share of the area within the tolerance."),
            tr("The share of the towns within the tolerance, each counting once."),
            tr("The share of your weights, such as people, within the tolerance."),
        ]
        self.header().setStretchLastSection(False)
        self.header().setSectionsMovable(False)
        for column, tooltip in enumerate(tooltips):
            self.headerItem().setToolTip(column, tooltip)
            mode = QHeaderView.ResizeMode.ResizeToContents if column else QHeaderView.ResizeMode.Stretch
            self.header().setSectionResizeMode(column, mode)
            if column:
                self.headerItem().setTextAlignment(column, _RIGHT)
        self.currentItemChanged.connect(self.shown_changed)
        self.itemDoubleClicked.connect(self.recall_asked)

    @property
    def shown(self) -> Rival | None:
        """The current row's rival; None for the design."""
        row = self.indexOfTopLevelItem(self.currentItem()) if self.currentItem() else 0
        return self._rivals[row - 1] if 0 < row <= len(self._rivals) and self._rivals[row - 1].wkt else None

    def show_design(self) -> None:
        self.setCurrentItem(self.topLevelItem(0))

    def display(self, outcome: Outcome | None, rivals: Sequence[Rival]) -> None:
        shown, was_blocked = self.shown, self.blockSignals(True)
        best = outcome.best if outcome else None
        self._rivals = rivals = [*rivals, *filter(None, [best])]
        count = len(rivals) + 1 + (outcome is not None and outcome.floor is not None)
        while self.topLevelItemCount() > count:
            self.takeTopLevelItem(count)
        while self.topLevelItemCount() < count:
            self.addTopLevelItem(QTreeWidgetItem())
        cells = _cells(outcome.figures, outcome.shares) if outcome else _cells(None)
        self._fill(0, tr("This design"), QIcon(icon_path("isoscale")), cells, is_bold=True)
        for row, rival in enumerate(rivals, 1):
            icon, hint = _badge(rival, rival is best)
            figures = None if outcome is None else outcome.rivals.get(rival.wkt, _AWAITED)
            cells = _cells(figures, outcome.rival_shares.get(rival.wkt) if outcome else None)
            self._fill(row, rival.label, icon, cells, figures if isinstance(figures, str) else hint)
            if not rival.wkt:
                self.topLevelItem(row).setFlags(Qt.ItemFlag.ItemIsEnabled)
        if outcome is not None and outcome.floor is not None:
            hint = tr("No conformal projection can have a lower maximum over this area.")
            cells = [figure_text(outcome.floor) if column == _MAX else "" for column in _FIGURES]
            self._fill(count - 1, tr("Floor"), QIcon(icon_path("floor")), cells, hint)
            self.topLevelItem(count - 1).setFlags(Qt.ItemFlag.ItemIsEnabled)
        self._choose_columns(outcome)
        self.setCurrentItem(self.topLevelItem(self._rivals.index(shown) + 1 if shown in self._rivals else 0))
        self.blockSignals(was_blocked)
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        rows = min(max(self.topLevelItemCount(), _FEWEST_ROWS), _MOST_ROWS)
        frame = self.height() - self.contentsRect().height()
        return QSize(200, self.header().sizeHint().height() + rows * self._row_height + frame + 1)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            event.accept()  # or QGIS would delete the selected features
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.unpin_asked.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.recall_asked.emit()
        else:
            super().keyPressEvent(event)

    @property
    def _row_height(self) -> int:
        return round(1.35 * self.fontMetrics().height())

    def _choose_columns(self, outcome: Outcome | None) -> None:
        """A dock has room for four figures: those that the criterion is about."""
        shown = {_RMS, _MAX, _WITHIN}
        if outcome is not None and outcome.design.site.is_weighted:
            shown.add(_WEIGHTED)
            if outcome.is_for_coverage:
                shown = {_MAX, _WITHIN, _WEIGHT, _RMS if outcome.shares.towns is None else _TOWNS}
        self.headerItem().setText(_WITHIN, tr("Area") if _WEIGHT in shown else tr("Within"))
        for column in _FIGURES:
            self.setColumnHidden(column, column not in shown)

    def _fill(self, row: int, label: str, icon: QIcon, cells: list[str], hint: str = "", is_bold: bool = False) -> None:
        item, font = self.topLevelItem(row), QFont(self.font())
        font.setBold(is_bold)
        tooltip = f"<b>{html.escape(label)}</b><br>{html.escape(hint)}"
        item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)
        item.setIcon(0, icon)
        item.setSizeHint(0, QSize(0, self._row_height))
        for column, text in enumerate([label, *cells]):
            item.setText(column, text)
            item.setFont(column, font)
            item.setToolTip(column, tooltip)
            if column:
                item.setTextAlignment(column, _RIGHT)
                item.setSizeHint(column, QSize(QFontMetrics(font).horizontalAdvance(text + "00"), 0))


def _badge(rival: Rival, is_best: bool) -> tuple[QIcon, str]:
    """Return a row's icon and hint."""
    if is_best:
        return QgsApplication.getThemeIcon("/mIconFavorites.svg"), rival.about
    if rival.choices:
        return QIcon(icon_path("pin")), tr("Double-click to go back to its settings.")
    return QgsApplication.getThemeIcon("/mActionSetProjection.svg"), tr("The project's CRS.")


def _cells(figures: Statistics | str | None, shares: Shares | None = None) -> list[str]:
    """``figures`` may be the reason why there are none."""
    if not isinstance(figures, Statistics) or shares is None:
        return ["…" if figures == _AWAITED else "–"] * len(_FIGURES)
    errors = map(figure_text, (figures.rms_ppm, figures.weighted_rms_ppm, figures.max_ppm))
    return [*errors, *("–" if share is None else tr("{share}%", share=percent_text(share, 0)) for share in shares)]
