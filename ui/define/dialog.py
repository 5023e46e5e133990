"""The dialog that defines a projection from published parameters."""

from __future__ import annotations

import html
import math
from pathlib import Path
from typing import Callable

from qgis.core import Qgis
from qgis.gui import QgisInterface, QgsMessageBar
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QGridLayout,
    QGroupBox,
    QLabel,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.framework.finding import SIGNPOSTS
from ...algorithms.common.gis.spatial.crs import crs_from_text
from ...algorithms.common.translation import say, tr
from ...algorithms.convert.user_crs import export_crs, set_project_crs
from ...geodesy.crs.definition import TypedProjection
from ...geodesy.errors import IsoscaleError
from ...geodesy.units import METRE, LengthUnit
from ..common.controls import paragraph
from ..common.crs_actions import save_crs
from ..common.help_links import open_help
from .form import DefinitionForm

_WIDTH_IN_DIGITS = 115
_STATUS_LINES = 4
_MESSAGE_SECONDS = 8


class DefineDialog(QDialog):
    def __init__(self, iface: QgisInterface | None, parent: QWidget | None = None) -> None:
        super().__init__(parent or (iface.mainWindow() if iface else None))
        self.setWindowTitle(tr("Define a projection from published parameters"))
        self._definition: TypedProjection | None = None
        self.messages = QgsMessageBar()
        self.form = DefinitionForm()
        self.status = paragraph(Qt.TextFormat.PlainText)
        self.status.setMinimumHeight(_STATUS_LINES * self.fontMetrics().lineSpacing())
        self.point = PointCheck()
        box = QDialogButtonBox(QDialogButtonBox.StandardButton.Close | QDialogButtonBox.StandardButton.Help)
        box.helpRequested.connect(lambda: open_help(SIGNPOSTS["define"].page))
        box.rejected.connect(self.reject)
        self.buttons = {
            "project": self._button(box, tr("Use as the project's CRS"), self._use_in_project),
            "save": self._button(box, tr("Save as a user CRS"), self._save),
            "export": self._button(box, tr("Export…"), self._export),
            "copy": self._button(box, tr("Copy WKT"), self._copy),
        }
        for button in box.buttons():
            button.setAutoDefault(False)  # Enter ends a number; it must not close the dialog or save a CRS
        layout = QVBoxLayout(self)
        for widget in (self.messages, self.form, self.status, self.point, box):
            layout.addWidget(widget, int(widget is self.form))
        self.resize(_WIDTH_IN_DIGITS * self.fontMetrics().horizontalAdvance("0"), 0)
        self.form.changed.connect(self._update)
        self.form.table.refused.connect(self._warn)
        self._update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _update(self) -> None:
        try:
            definition = self.form.definition()
            notices = [*definition.doubts(), definition.summary()]
            self._definition = definition
        except IsoscaleError as error:
            self._definition, notices = None, [error.notice]
        self.status.setText("\n".join(["⚠ " + say(notice) for notice in notices[:-1]] + [say(notices[-1])]))
        self.point.set_definition(self._definition)
        for button in self.buttons.values():
            button.setEnabled(self._definition is not None)

    def _button(self, box: QDialogButtonBox, label: str, action: Callable[[str], str]) -> QPushButton:
        button = box.addButton(label, QDialogButtonBox.ButtonRole.ActionRole)
        button.clicked.connect(lambda: self._act(action))
        return button

    def _act(self, action: Callable[[str], str]) -> None:
        """Hand the WKT to an action, and show what it says or why it failed."""
        if self._definition is None:
            return
        try:
            wkt = self._definition.wkt()
            crs_from_text(wkt)  # refuses what this PROJ cannot read
            done = action(wkt)
        except (IsoscaleError, OSError) as error:
            self._warn(explain(error))
        else:
            if done:
                self._tell(done, Qgis.MessageLevel.Success)

    def _use_in_project(self, wkt: str) -> str:
        set_project_crs(crs_from_text(wkt))
        return tr("The project is now drawn in this CRS.")

    def _save(self, wkt: str) -> str:
        return save_crs(crs_from_text(wkt))

    def _export(self, wkt: str) -> str:
        chooser = QFileDialog(self, tr("Export the CRS"), "", tr("WKT files (*.wkt)"))
        chooser.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        chooser.setDefaultSuffix("wkt")
        path = Path(chooser.selectedFiles()[0]) if chooser.exec() else None
        chooser.deleteLater()
        if path is None:
            return ""
        export_crs(wkt, path)
        return tr("Written to {path}.", path=path)

    def _copy(self, wkt: str) -> str:
        QApplication.clipboard().setText(wkt)
        return tr("The WKT is on the clipboard.")

    def _warn(self, text: str) -> None:
        self._tell(text, Qgis.MessageLevel.Warning)

    def _tell(self, text: str, level: Qgis.MessageLevel) -> None:
        self.messages.clearWidgets()
        self.messages.pushMessage(html.escape(text, quote=False), level, _MESSAGE_SECONDS)


class PointCheck(QGroupBox):
    """A point to compare with the publication's. Without one, it shows the origin."""

    def __init__(self) -> None:
        super().__init__(tr("Test point, on the grid's datum"))
        self._definition: TypedProjection | None = None
        self.longitude, self.latitude = QLineEdit(), QLineEdit()
        self.results = [QLineEdit(readOnly=True, frame=False) for _ in range(4)]
        self.note = paragraph(Qt.TextFormat.PlainText)
        labels = [
            tr("Longitude"),
            tr("Latitude"),
            *_axis_labels(METRE),
            tr("Scale factor"),
            tr("Convergence (°)"),
        ]
        layout = QGridLayout(self)
        self.labels = [QLabel(text) for text in labels]
        for column, (label, edit) in enumerate(zip(self.labels, [self.longitude, self.latitude, *self.results])):
            label.setBuddy(edit)
            layout.addWidget(label, 0, column)
            layout.addWidget(edit, 1, column)
        layout.addWidget(self.note, 2, 0, 1, len(labels))
        for edit in (self.longitude, self.latitude):
            edit.textChanged.connect(self._update)

    def set_definition(self, definition: TypedProjection | None) -> None:
        self._definition = definition
        self.longitude.setPlaceholderText(definition.origin_lon if definition else "")
        self.latitude.setPlaceholderText(definition.origin_lat if definition else "")
        for label, text in zip(self.labels[2:], _axis_labels(definition.unit if definition else METRE)):
            label.setText(text)
        self._update()

    def _update(self) -> None:
        texts, note = [""] * len(self.results), ""
        if self._definition is not None:
            try:
                texts, note = self._figures(self._definition)
            except IsoscaleError as error:
                note = say(error.notice)
        for edit, text in zip(self.results, texts):
            edit.setText(text)
        self.note.setText(note)

    def _figures(self, definition: TypedProjection) -> tuple[list[str], str]:
        longitude = definition.longitude(self.longitude.text().strip() or definition.origin_lon)
        latitude = definition.latitude(self.latitude.text().strip() or definition.origin_lat)
        plane = complex(definition.projection.to_plane(longitude, latitude)) / definition.unit.metres
        if not math.isfinite(abs(plane)):
            raise IsoscaleError("The point lies outside the projection's valid range. Check its signs and its unit.")
        scale, convergence = map(float, definition.projection.scale_and_convergence(longitude, latitude))
        figures = ((plane.real, 4), (plane.imag, 4), (scale, 9), (convergence, 7))
        note = tr(
            "Read as longitude {longitude:.9f}° from Greenwich and latitude {latitude:.9f}°.",
            longitude=longitude,
            latitude=latitude,
        )
        return [f"{round(value, digits) + 0.0:.{digits}f}" for value, digits in figures], note


def _axis_labels(unit: LengthUnit) -> list[str]:
    return [tr("Easting ({unit})", unit=unit.proj_name), tr("Northing ({unit})", unit=unit.proj_name)]
