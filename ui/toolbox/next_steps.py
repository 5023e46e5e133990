"""The sentence that ends a run, with a button for each thing that its results are good for."""

from __future__ import annotations

import html
from functools import partial
from typing import Any, Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgisInterface, QgsMessageBar, QgsMessageBarItem
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QMenu, QPushButton

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.gis.spatial.crs import crs_from_text, name_of
from ...algorithms.common.translation import tr
from ...geodesy.errors import IsoscaleError
from ..common.crs_actions import save_crs, use_as_project_crs
from ..common.messages import Level, tell
from ..common.processing_plugin import open_algorithm
from ..print_layout import make_layout

# Their CRS describes coordinates that the user already has.
_PLACING = ("fitgrid", "localgrid")
_BUTTONS = 2


class NextStep(NamedTuple):
    label: str
    #: Does it, and may return a sentence to show; or fills the menu that the label opens.
    act: Callable[..., str | None]
    has_menu: bool = False


class NextSteps:
    def __init__(
        self, iface: QgisInterface, bar: QgsMessageBar, name: str, parameters: dict[str, Any], results: dict[str, Any]
    ) -> None:
        self._iface, self._bar, self._name, self._parameters, self._results = iface, bar, name, parameters, results
        self._wkt = results.get("CRS") or results.get("BEST_CRS")
        self._crs = crs_from_text(self._wkt) if self._wkt else None

    def offer(self) -> None:
        """The likeliest steps get a button each, and the rest share a menu."""
        steps = self._steps()
        if not steps:
            return
        item = QgsMessageBarItem("", html.escape(self._sentence(), quote=False), Level.Success, 0)
        shown = len(steps) if len(steps) == _BUTTONS + 1 else _BUTTONS
        for step in steps[:shown]:
            button = QPushButton(step.label, item)
            if step.has_menu:
                button.setMenu(self._filled(QMenu(button), step))
            else:
                button.clicked.connect(lambda _=False, step=step: self._take(step.act))
            item.layout().addWidget(button)
        if steps[shown:]:
            item.layout().addWidget(self._more(steps[shown:]))
        self._bar.pushItem(item)

    def _sentence(self) -> str:
        if self._crs is None:
            return tr("Done.")
        name = name_of(self._crs)
        return (
            tr("The best is “{name}”.", name=name) if self._name == "compare" else tr("“{name}” is ready.", name=name)
        )

    def _steps(self) -> list[NextStep]:
        results = self._results
        steps = [] if self._crs is None else self._crs_steps(self._crs)
        if results.get("PIPELINE") and self._crs is None and self._name != "export":
            steps.append(self._opening(tr("Transform a layer…"), "transform", PIPELINE=results["PIPELINE"]))
        if self._name == "distortion":
            steps.append(NextStep(tr("Print layout"), self._lay_out))
        if results.get("FOLDER"):
            steps.append(NextStep(tr("Open the folder"), partial(_open, results["FOLDER"])))
        if results.get("REPORT"):
            steps.insert(min(1, len(steps)), NextStep(tr("Open the report"), partial(_open, results["REPORT"])))
        if self._wkt:
            steps.append(NextStep(tr("Copy the CRS as WKT"), partial(_copy, self._wkt)))
        if results.get("PIPELINE"):
            steps.append(NextStep(tr("Copy the PROJ pipeline"), partial(_copy, results["PIPELINE"])))
        return steps

    def _crs_steps(self, crs: QgsCoordinateReferenceSystem) -> list[NextStep]:
        has_heights = any(self._parameters.get(name) for name in ("DEM", "HEIGHT", "USE_Z"))
        offer_in = self._iface.messageBar() if has_heights or self._name in (*_PLACING, "savecrs") else None
        use = NextStep(tr("Use as the project's CRS"), partial(use_as_project_crs, crs, offer_in))
        assign = NextStep(tr("Assign to a layer"), partial(self._list_layers, crs), has_menu=True)
        return [
            *([assign, use] if self._name in _PLACING else [use]),
            *([] if self._name == "savecrs" else [NextStep(tr("Save CRS"), partial(save_crs, crs))]),
            self._opening(tr("Reproject a vector layer to it…"), "reproject", TARGET_CRS=crs),
            self._opening(tr("Reproject a raster to it…"), "warp", TARGET_CRS=crs),
            self._opening(tr("Map its distortion…"), "distortion", CRS=crs),
            self._opening(tr("Export it for CAD and the field…"), "export", CRS=crs),
        ]

    def _lay_out(self) -> None:
        make_layout(self._iface)

    def _opening(self, label: str, name: str, **parameters: object) -> NextStep:
        return NextStep(label, partial(open_algorithm, self._iface, name, **parameters))

    def _more(self, steps: list[NextStep]) -> QPushButton:
        button = QPushButton(tr("More"))
        menu = QMenu(button)
        for step in steps:
            if step.has_menu:
                self._filled(menu.addMenu(step.label), step)
            else:
                menu.addAction(step.label, partial(self._take, step.act))
        button.setMenu(menu)
        return button

    def _filled(self, menu: QMenu, step: NextStep) -> QMenu:
        menu.aboutToShow.connect(partial(step.act, menu))
        return menu

    def _list_layers(self, crs: QgsCoordinateReferenceSystem, menu: QMenu) -> None:
        menu.clear()
        for layer in QgsProject.instance().layerTreeRoot().layerOrder():
            assign = partial(_assign, crs, layer.id())
            menu.addAction(layer.name().replace("&", "&&"), partial(self._take, assign))
        if menu.isEmpty():
            menu.addAction(tr("Add the drawing to the project first")).setEnabled(False)

    def _take(self, act: Callable[[], str | None]) -> None:
        try:
            done = act()
        except (IsoscaleError, OSError) as error:
            tell(self._bar, explain(error), Level.Critical)
        else:
            if done:
                tell(self._iface.messageBar(), done, Level.Success)


def _assign(crs: QgsCoordinateReferenceSystem, layer_id: str) -> str:
    layer = QgsProject.instance().mapLayer(layer_id)
    layer.setCrs(crs)
    layer.triggerRepaint()
    return tr("“{name}” has the new CRS in this project. Its file is unchanged.", name=layer.name())


def _copy(text: str) -> str:
    QApplication.clipboard().setText(text)
    return tr("It is on the clipboard.")


def _open(path: str) -> str | None:
    return None if QDesktopServices.openUrl(QUrl.fromLocalFile(path)) else tr("It is at {path}.", path=path)
