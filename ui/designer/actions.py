"""The buttons that put a design to use. None hands out the preview: each has the algorithm make and check it anew."""

from __future__ import annotations

import html
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsProcessingUtils, QgsProject, QgsSettings
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QApplication,
    QFileDialog,
    QHBoxLayout,
    QMessageBox,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.gis.spatial.crs import crs_from_text, wkt_of
from ...algorithms.common.translation import tr
from ...algorithms.convert.user_crs import find_user_crs, save_user_crs, set_project_crs
from ...geodesy.errors import Cancelled, IsoscaleError
from .command import command, file_stem
from .controls import tool_button
from .form import Form
from .full_design import Finished, FullDesign
from .snapshot import Layers
from .worker import Worker

_FOLDER = "isoscale/designer/folder"
_SECONDS_SHOWN = 8
Level = Qgis.MessageLevel


def _folder() -> Path:
    """Return where the user last saved from this panel, or else the project's folder or their own."""
    return Path(QgsSettings().value(_FOLDER, "") or QgsProject.instance().homePath() or Path.home())


class Actions(QWidget):
    #: The design has become the project's CRS.
    adopted = pyqtSignal()

    def __init__(self, iface: QgisInterface, form: Form) -> None:
        super().__init__()
        self._iface, self._form = iface, form
        self._run: FullDesign | None = None
        self._then: Callable[[dict[str, Any]], str] = str
        self._is_ready = False
        self._returns_to: QWidget | None = None
        self.worker = Worker(self)
        self.worker.produced.connect(self._finish)
        self.worker.failed.connect(self._complain)
        self.worker.finished.connect(self._tidy)
        self.use = QPushButton(tr("Use as the project's CRS"))
        self.use.setToolTip(tr("Check the design with PROJ, and draw the map in it."))
        self.save = tool_button("mActionFileSave", tr("Save CRS"), tr("Save it as a user CRS, for every CRS chooser."))
        self.export = tool_button("mActionSharingExport", tr("Export…"), tr("Write a folder for CAD and the field."))
        self.report = tool_button("mActionOpenTable", tr("Report"), tr("Open the full report in your browser."))
        self.copy = tool_button("mActionEditCopy", tr("Command"), tr("Copy these settings as a qgis_process command."))
        self.progress, self.cancel = QProgressBar(), QPushButton(tr("Cancel"))
        self.progress.setFormat(tr("Checking the full design…"))
        self.use.clicked.connect(lambda: self._start(self._use))
        self.save.clicked.connect(lambda: self._start(self._save))
        self.export.clicked.connect(self._export)
        self.report.clicked.connect(self._report)
        self.copy.clicked.connect(self._copy)
        self.cancel.clicked.connect(self.stop)
        self._lay_out()
        self._tidy()

    def set_ready(self, is_ready: bool) -> None:
        self._is_ready = is_ready
        for button in (self.use, self.save, self.export, self.report, self.copy):
            button.setEnabled(is_ready and self._run is None)

    def stop(self) -> None:
        if self._run is not None:
            self._run.feedback.cancel()
            self.worker.stop()
            self._tidy()

    def _layers(self) -> Layers:
        return Layers.of(self._form.site, self._form.area.extent)

    def _start(self, then: Callable[[dict[str, Any]], str], **outputs: str) -> None:
        try:
            self._run = FullDesign(self._form.site, self._form.options, self._layers(), outputs)
        except IsoscaleError as error:
            self._complain(explain(error))
            return
        self._then, self._returns_to = then, self.focusWidget()
        self._run.feedback.progressChanged.connect(self._advance, Qt.ConnectionType.QueuedConnection)
        self.progress.setValue(0)
        self._show_running()
        self.worker.submit(self._run.results)

    def _advance(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def _finish(self, finished: Finished) -> None:
        try:
            done = self._then(finished.results)
        except (IsoscaleError, OSError) as error:
            self._complain(explain(error))
            return
        self._tell(done, Level.Warning if finished.warnings else Level.Success, finished.warnings)

    def _tidy(self) -> None:
        self.worker.stop()  # so that the copied layers are freed here, and not in its thread
        self._run = None
        self._show_running()

    def _show_running(self) -> None:
        is_running, had_focus = self._run is not None, self.isAncestorOf(QApplication.focusWidget())
        for widget, is_shown in ((self.use, not is_running), (self.progress, is_running), (self.cancel, is_running)):
            widget.setVisible(is_shown)
        self.set_ready(self._is_ready)
        if had_focus:
            (self.cancel if is_running else self._returns_to or self.use).setFocus()

    def _use(self, results: dict[str, Any]) -> str:
        crs = crs_from_text(results["CRS"])
        saved = find_user_crs(crs)
        # Told as soon as the map follows: QGIS may then ask for a transformation, and the panel drops its design.
        followed = self._iface.mapCanvas().destinationCrsChanged
        followed.connect(self.adopted)
        set_project_crs(saved or crs)
        followed.disconnect(self.adopted)
        self.adopted.emit()
        if saved is None:
            return tr("This is now the project's CRS. “Save CRS” gives it a name and a code in QGIS.")
        return tr("This is now the project's CRS.")

    def _save(self, results: dict[str, Any]) -> str:
        crs = crs_from_text(results["CRS"])
        saved = save_user_crs(crs)
        if wkt_of(QgsProject.instance().crs()) == wkt_of(crs):
            set_project_crs(saved)
            QgsProject.instance().crsChanged.emit()  # QGIS sees no change, but its status bar should show the code
        return tr("Saved as “{name}” ({code}).", name=saved.description(), code=saved.authid())

    def _export(self) -> None:
        title = tr("Export the CRS to a folder")
        dialog = QFileDialog(self, title, str(_folder()))
        dialog.setFileMode(QFileDialog.FileMode.Directory)
        dialog.setOption(QFileDialog.Option.ShowDirsOnly)
        folder = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        dialog.deleteLater()
        if folder is None:
            return
        question = tr("{name} holds a CRS already. Replace any files of the same name?", name=folder.name)
        if any(folder.glob("*.wkt")) and QMessageBox.question(self, title, question) != QMessageBox.StandardButton.Yes:
            return
        QgsSettings().setValue(_FOLDER, str(folder))
        done = tr("Written to {path}. Send the whole folder.", path=folder)
        self._start(lambda results: done, FOLDER=str(folder))

    def _report(self) -> None:
        name = file_stem(self._form.options.name) + ".html"
        self._start(self._open_report, REPORT=QgsProcessingUtils.generateTempFilename(name))

    def _open_report(self, results: dict[str, Any]) -> str:
        if QDesktopServices.openUrl(QUrl.fromLocalFile(results["REPORT"])):
            return tr("The report is in your browser. Save it from there to keep it.")
        return tr("No browser could be started. The report is at {path} until QGIS closes.", path=results["REPORT"])

    def _copy(self) -> None:
        def ask(name: str) -> Path | None:
            title = tr("A command needs a file: save the features of “{name}”", name=name)
            return self._ask_for_geopackage(title, file_stem(name) + "_area")

        try:
            folder = _folder()
            QApplication.clipboard().setText(command(self._form.site, self._form.options, self._layers(), folder, ask))
        except Cancelled:
            return
        except (IsoscaleError, OSError) as error:
            self._complain(explain(error))
            return
        project = QgsProject.instance()
        if project.transformContext().coordinateOperations() and (project.isDirty() or not project.fileName()):
            text = tr("Copied. The command needs the project's datum transformations: save the project and copy again.")
            self._tell(text, Level.Warning)
        else:
            self._tell(
                tr("The qgis_process command is on the clipboard. It writes in {path}.", path=folder), Level.Success
            )

    def _ask_for_geopackage(self, title: str, stem: str) -> Path | None:
        dialog = QFileDialog(self, title, str(_folder()), tr("GeoPackage (*.gpkg)"))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.selectFile(stem + ".gpkg")
        path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        dialog.deleteLater()
        if path is None:
            return None
        QgsSettings().setValue(_FOLDER, str(path.parent))
        return path if path.suffix.lower() == ".gpkg" else path.with_name(path.name + ".gpkg")

    def _complain(self, message: str) -> None:
        self._tell(message, Level.Critical)

    def _tell(self, message: str, level: Qgis.MessageLevel, warnings: Sequence[str] = ()) -> None:
        """The bar has room for one line, so warnings go behind its “Show more” button."""
        bar, seconds = self._iface.messageBar(), _SECONDS_SHOWN if level == Level.Success else 0
        if warnings:
            message += " " + tr("Warnings: {count}.", count=len(warnings))
        more = ["\n\n".join(warnings)] if warnings else []
        bar.pushMessage("Isoscale", html.escape(message, quote=False), *more, level, seconds)

    def _lay_out(self) -> None:
        layout, first, second = QVBoxLayout(self), QHBoxLayout(), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(first)
        layout.addLayout(second)
        second.setSpacing(0)
        for widget in (self.use, self.progress, self.cancel):
            first.addWidget(widget)
        for button in (self.save, self.export, self.report, self.copy):
            second.addWidget(button)
