"""The buttons that put a design to use. None hands out the preview: each has the algorithm make and check it anew."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsProcessingUtils, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.gis.spatial.crs import crs_from_text
from ...algorithms.common.translation import tr
from ...geodesy.errors import Cancelled, IsoscaleError
from ..common.controls import tool_button
from ..common.crs_actions import open_report, save_crs, use_as_project_crs
from ..common.file_dialogs import ask_for_export_folder, ask_to_save, last_folder
from ..common.messages import Level, tell
from ..common.private_run import Finished
from ..common.worker import Worker
from .command import command, file_stem
from .form import Form
from .full_design import FullDesign
from .snapshot import Layers


class Actions(QWidget):
    #: The design has become the project's CRS.
    adopted = pyqtSignal()

    def __init__(self, iface: QgisInterface, form: Form) -> None:
        super().__init__()
        self._iface, self._form = iface, form
        self._run: FullDesign | None = None
        self._then: Callable[[dict[str, Any]], str] = str
        self._is_ready = self._is_on_ground = False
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
        self.save.clicked.connect(lambda: self._start(lambda results: save_crs(crs_from_text(results["CRS"]))))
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
        self._is_on_ground = self._form.terrain.is_used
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
        # Told as soon as the map follows: QGIS may then ask for a transformation, and the panel drops its design.
        followed = self._iface.mapCanvas().destinationCrsChanged
        followed.connect(self.adopted)
        offer_in = self._iface.messageBar() if self._is_on_ground else None
        done = use_as_project_crs(crs_from_text(results["CRS"]), offer_in)
        followed.disconnect(self.adopted)
        self.adopted.emit()
        return done

    def _export(self) -> None:
        folder = ask_for_export_folder(self)
        if folder is None:
            return
        done = tr("Written to {path}. Send the whole folder.", path=folder)
        self._start(lambda results: done, FOLDER=str(folder))

    def _report(self) -> None:
        name = file_stem(self._form.options.name) + ".html"
        self._start(
            lambda results: open_report(results["REPORT"]), REPORT=QgsProcessingUtils.generateTempFilename(name)
        )

    def _copy(self) -> None:
        def ask(name: str) -> Path | None:
            title = tr("A command needs a file: save the features of “{name}”", name=name)
            return ask_to_save(self, title, file_stem(name) + "_area.gpkg", tr("GeoPackage (*.gpkg)"))

        try:
            folder = last_folder()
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

    def _complain(self, message: str) -> None:
        self._tell(message, Level.Critical)

    def _tell(self, message: str, level: Qgis.MessageLevel, warnings: Sequence[str] = ()) -> None:
        tell(self._iface.messageBar(), message, level, warnings)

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
