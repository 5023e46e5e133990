"""The buttons that put a fit to use."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.gis.listing import listed
from ...algorithms.common.gis.spatial.crs import crs_from_text, wkt_of
from ...algorithms.common.translation import tr
from ...algorithms.convert.user_crs import find_user_crs
from ...algorithms.export.export import Export
from ...algorithms.plane.fit_grid import FitGrid
from ...algorithms.plane.grid_tie import GridTie
from ...geodesy.errors import IsoscaleError
from ..common.controls import tool_button
from ..common.crs_actions import open_report, save_crs
from ..common.file_dialogs import ask_for_export_folder, ask_for_folder, ask_to_save, file_stem
from ..common.messages import Level
from ..common.run_buttons import RunButtons
from .pairs import write_csv
from .runs import LayerConversion, SingleRun, fit_parameters
from .state import TieState


class TieActions(RunButtons):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface)
        self._state = TieState()
        self._tie: GridTie | None = None
        # The CRS that each layer got here, which the next fit may replace unasked.
        self._assigned: dict[str, str] = {}
        self.convert, self.assign = QPushButton(tr("Convert the drawing…")), QPushButton(tr("Assign the CRS"))
        self.convert.setToolTip(tr("Write copies of the drawing's layers in the world's coordinates."))
        self.assign.setToolTip(tr("Give the drawing's layers the fitted CRS. They keep their own coordinates."))
        self.save = tool_button("mActionFileSave", tr("Save CRS"), tr("Save it as a user CRS, for every CRS chooser."))
        self.export = tool_button("mActionSharingExport", tr("Export…"), tr("Write a folder for CAD and the field."))
        self.report = tool_button("mActionOpenTable", tr("Report"), tr("Open the full report in your browser."))
        self.save_pairs = tool_button("mActionFileSaveAs", tr("Save pairs…"), tr("Write the pairs to a CSV file."))
        self.convert.clicked.connect(self._convert)
        self.assign.clicked.connect(self._assign)
        self.save.clicked.connect(lambda: self._attempt(lambda: save_crs(self._fitted_crs)))
        self.export.clicked.connect(self._send)
        self.report.clicked.connect(self._report)
        self.save_pairs.clicked.connect(self._save_pairs)
        self._lay_out([self.convert, self.assign], [self.save, self.export, self.report, self.save_pairs])

    def offer(self, state: TieState, tie: GridTie | None) -> None:
        """``tie`` is the fit for this very state, once PROJ has checked it."""
        self._state, self._tie = state, tie
        self.set_ready(tie is not None)

    def set_ready(self, is_ready: bool) -> None:
        super().set_ready(is_ready)
        if not self._wkt:
            for button in (self.assign, self.save, self.export):
                button.setEnabled(False)
        self.save_pairs.setEnabled(bool(self._state.pairs.ids))

    @property
    def _wkt(self) -> str:
        return (self._tie and self._tie.export.wkt) or ""

    @property
    def _fitted_crs(self) -> QgsCoordinateReferenceSystem:
        return crs_from_text(self._wkt)

    @property
    def _doubts(self) -> list[str]:
        suspect = self._tie and self._tie.suspect
        return [tr("The suspect pair {name} is still in the fit.", name=suspect)] if suspect else []

    def _drawing(self) -> list[QgsMapLayer]:
        layers = self._state.layers
        if not layers:
            self._complain(tr("No layer is chosen. Tick the drawing's layers under “Drawing”."))
        return layers

    def _assign(self) -> None:
        state, crs, layers = self._state, self._fitted_crs, self._drawing()
        doubts = self._doubts
        if state.fits_heights:
            doubts.append(tr("A CRS moves no heights. Convert the drawing to get the world's."))
        spare = ("", wkt_of(crs))
        own = [one.name() for one in layers if wkt_of(one.crs()) not in (*spare, self._assigned.get(one.id()))]
        question = tr("These layers have a CRS already: {names}. Replace it with the fitted one?", names=listed(own))
        if own and QMessageBox.question(self, tr("Assign the CRS"), question) != QMessageBox.StandardButton.Yes:
            return
        crs, layers = find_user_crs(crs) or crs, state.layers  # some may have gone meanwhile
        if not layers:
            return
        for layer in layers:
            layer.setCrs(crs)
            layer.triggerRepaint()
            self._assigned[layer.id()] = wkt_of(layer.crs())
        QgsProject.instance().setDirty(True)
        self._give_the_map_a_crs()
        names = listed([layer.name() for layer in layers])
        done = tr("The fitted CRS is assigned to {names}. The project keeps it; the files are unchanged.", names=names)
        self._tell(done, Level.Warning if doubts else Level.Success, doubts)

    def _convert(self) -> None:
        state, tie = self._state, self._tie
        folder = ask_for_folder(self, tr("A folder for the converted layers")) if self._drawing() else None
        if folder is None or tie is None or not self._drawing():
            return
        try:
            run = LayerConversion(state.layers, state, tie.export, folder)
        except IsoscaleError as error:
            self._complain(explain(error))
            return
        run.feedback.warnings += self._doubts
        self.progress.setFormat(tr("Converting…"))
        self._submit(run, run.results, self._load)

    def _load(self, results: dict[str, Any]) -> str:
        self._give_the_map_a_crs()
        for name, style, path in reversed(results["LAYERS"]):
            kind = QgsRasterLayer if path.suffix == ".tif" else QgsVectorLayer
            layer = kind(str(path), tr("{name} (tied)", name=name))
            if kind is QgsVectorLayer:  # a scan's style would hide the alpha band that marks its empty corners
                style.writeToLayer(layer)
            QgsProject.instance().addMapLayer(layer)
        paths = [converted.path for converted in results["LAYERS"]]
        names = listed([path.name for path in paths])
        done = tr("Added to the map: {names}, in {path}.", path=paths[0].parent, names=names)
        return (
            tr("Not converted: {names}.", names=listed(results["FAILED"])) + " " + done if results["FAILED"] else done
        )

    def _give_the_map_a_crs(self) -> None:
        """Without one, QGIS draws every layer at its own coordinates."""
        if not QgsProject.instance().crs().isValid() and self._state.crs.isValid():
            QgsProject.instance().setCrs(self._state.crs)

    def _send(self) -> None:
        wkt, folder = self._wkt, ask_for_export_folder(self)
        if folder is not None:
            run = SingleRun(Export(), {"CRS": wkt, "FOLDER": str(folder)})
            run.feedback.warnings += self._doubts
            self.progress.setFormat(tr("Exporting…"))
            self._submit(run, run.results, lambda _: tr("Written to {path}. Send the whole folder.", path=folder))

    def _report(self) -> None:
        if self._tie is None:
            return
        path = QgsProcessingUtils.generateTempFilename(file_stem(self._state.name) + ".html")
        try:
            run = SingleRun(FitGrid(), {**fit_parameters(self._state, self._tie), "REPORT": path})
        except (IsoscaleError, OSError) as error:
            self._complain(explain(error))
            return
        self.progress.setFormat(tr("Writing the report…"))
        self._submit(run, run.results, lambda results: open_report(results["REPORT"]))

    def _save_pairs(self) -> None:
        state = self._state
        path = ask_to_save(self, tr("Save the pairs"), file_stem(state.name or "tie") + "_pairs.csv", "CSV (*.csv)")
        if path is None:
            return

        def write() -> str:
            write_csv(state.pairs, wkt_of(state.crs), path, state.height_units)
            return tr("The pairs are in {path}. “Add pairs” reads them back.", path=path)

        self._attempt(write)
