"""The buttons that put a design to use. None hands out the preview: each has the algorithm make and check it anew."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QPushButton

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.gis.spatial.crs import crs_from_text
from ...algorithms.common.gis.spatial.grid_store import needed_grid_file
from ...algorithms.common.translation import tr
from ...geodesy.errors import Cancelled, IsoscaleError
from ..common.controls import tool_button
from ..common.crs_actions import open_report, save_crs, use_as_project_crs
from ..common.file_dialogs import ask_for_export_folder, ask_to_save, file_stem, last_folder
from ..common.help_links import manual_button
from ..common.messages import Level
from ..common.run_buttons import RunButtons, Sequel
from .command import command
from .form import Form
from .full_design import FullDesign
from .snapshot import Layers


class Actions(RunButtons):
    #: The design has become the project's CRS.
    adopted = pyqtSignal()

    def __init__(self, iface: QgisInterface, form: Form) -> None:
        super().__init__(iface)
        self._form, self._is_on_ground = form, False
        self.use = QPushButton(tr("Use as the project's CRS"))
        self.use.setToolTip(tr("Check the design with PROJ, and draw the map in it."))
        self.save = tool_button("mActionFileSave", tr("Save CRS"), tr("Save it as a user CRS, for every CRS chooser."))
        self.export = tool_button("mActionSharingExport", tr("Export…"), tr("Write a folder for CAD and the field."))
        self.report = tool_button("mActionOpenTable", tr("Report"), tr("Open the full report in your browser."))
        self.copy = tool_button("mActionEditCopy", tr("Command"), tr("Copy these settings as a qgis_process command."))
        self.manual = manual_button("designer")
        self.progress.setFormat(tr("Checking the full design…"))
        self.use.clicked.connect(lambda: self._start(self._use))
        self.save.clicked.connect(lambda: self._start(_save))
        self.export.clicked.connect(self._export)
        self.report.clicked.connect(self._report)
        self.copy.clicked.connect(self._copy)
        self._lay_out([self.use], [self.save, self.export, self.report, self.copy], self.manual)

    def _layers(self) -> Layers:
        return Layers.of(self._form.site, self._form.area.extent)

    def _start(self, then: Sequel, **outputs: str) -> None:
        try:
            run = FullDesign(self._form.site, self._form.options, self._layers(), outputs)
        except IsoscaleError as error:
            self._complain(explain(error))
            return
        self._is_on_ground = self._form.terrain.is_used
        self._submit(run, run.results, then)

    def _use(self, results: dict[str, Any]) -> str:
        # Told as soon as the map follows: QGIS may then ask for a transformation, and the panel drops its design.
        followed = self._iface.mapCanvas().destinationCrsChanged
        followed.connect(self.adopted)
        offer_in = self._iface.messageBar() if self._is_on_ground else None
        crs = crs_from_text(results["CRS"])
        done = use_as_project_crs(crs, offer_in)
        followed.disconnect(self.adopted)
        self.adopted.emit()
        return _with_file(done, crs)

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


def _save(results: dict[str, Any]) -> str:
    crs = crs_from_text(results["CRS"])
    return _with_file(save_crs(crs), crs)


def _with_file(done: str, crs: QgsCoordinateReferenceSystem) -> str:
    return done + " " + tr("Its grid file must travel with the data.") if needed_grid_file(crs) else done
