"""The toolbar and the menu. What they open is imported on first use, so that QGIS starts quickly."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.common.resources import icon_path
from ..algorithms.common.translation import tr
from .example_models import ExampleModelsMenu

if TYPE_CHECKING:
    from .define.dialog import DefineDialog
    from .designer.panel import DesignerPanel
    from .probe.tool import ProbeTool

_MENU = "&Isoscale"


class Menus:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self.panel: DesignerPanel | None = None
        self.probe: ProbeTool | None = None
        self.dialog: DefineDialog | None = None
        self.toolbar = iface.addToolBar("Isoscale")
        self.toolbar.setObjectName("IsoscaleToolbar")
        self.designer_action = self._action("isoscale", tr("Design a grid"), self._toggle_designer)
        self.probe_action = self._action("probe", tr("Probe the grid's distortion"), self._start_probe)
        self.define_action = self._action("design", tr("Define a projection from published parameters…"), self._define)
        self.designer_action.setCheckable(True)
        self.probe_action.setCheckable(True)
        self.examples = ExampleModelsMenu(iface)
        iface.addPluginToMenu(_MENU, self.examples.menuAction())

    def remove(self) -> None:
        if self.panel is not None:
            self.panel.cleanup()
            self._iface.removeDockWidget(self.panel)
            sip.delete(self.panel)
        if self.probe is not None:
            self.probe.cleanup()
        if self.dialog is not None:
            self.dialog.close()
            sip.delete(self.dialog)
        self.panel = self.probe = self.dialog = None
        for action in (self.designer_action, self.probe_action, self.define_action):
            self._iface.removePluginMenu(_MENU, action)
            self._iface.unregisterMainWindowAction(action)
            sip.delete(action)
        self._iface.removePluginMenu(_MENU, self.examples.menuAction())
        sip.delete(self.examples)
        self._iface.mainWindow().removeToolBar(self.toolbar)
        sip.delete(self.toolbar)

    def _action(self, icon: str, text: str, slot: Callable[..., None]) -> QAction:
        action = QAction(QIcon(icon_path(icon)), text, self._iface.mainWindow())
        action.setObjectName(f"Isoscale_{icon}")
        action.triggered.connect(slot)
        self.toolbar.addAction(action)
        self._iface.addPluginToMenu(_MENU, action)
        self._iface.registerMainWindowAction(action, "")  # so that the user can give it a shortcut
        return action

    def _toggle_designer(self, is_wanted: bool) -> None:
        if self.panel is None:
            from .designer.panel import DesignerPanel

            self.panel = DesignerPanel(self._iface)
            self.panel.hide()
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self.panel.visibilityChanged.connect(self.designer_action.setChecked)
        if is_wanted:
            self.panel.show()
            self.panel.raise_()
            self.panel.setFocus()
        else:
            self.panel.close()

    def _start_probe(self, is_wanted: bool) -> None:
        if self.probe is None:
            from .probe.tool import ProbeTool

            self.probe = ProbeTool(self._iface)
            self.probe.setAction(self.probe_action)
        canvas = self._iface.mapCanvas()
        (canvas.setMapTool if is_wanted else canvas.unsetMapTool)(self.probe)

    def _define(self, checked: bool = False) -> None:
        if self.dialog is None:
            from .define.dialog import DefineDialog

            self.dialog = DefineDialog(self._iface, self._iface.mainWindow())
        self.dialog.show()
        self.dialog.raise_()
        self.dialog.activateWindow()
