"""The toolbar, and the menu by job. What they open is imported on first use, so that QGIS starts quickly."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QMenu

from ..algorithms.common.resources import CONTENTS_PAGE, icon_path
from ..algorithms.common.translation import tr
from .common.help_links import open_help
from .common.processing_plugin import open_algorithm
from .example_models import ExampleModelsMenu
from .sample_data import SampleDataMenu
from .toolbox.host import DesktopHost

if TYPE_CHECKING:
    from .define.dialog import DefineDialog
    from .designer.panel import DesignerPanel
    from .probe.tool import ProbeTool
    from .tie.panel import TiePanel

_MENU = "&Isoscale"


class Menus:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self.host = DesktopHost(iface)
        self.panel: DesignerPanel | None = None
        self.tie_panel: TiePanel | None = None
        self.probe: ProbeTool | None = None
        self.dialog: DefineDialog | None = None
        self.toolbar = iface.addToolBar("Isoscale")
        self.toolbar.setObjectName("IsoscaleToolbar")
        self.designer_action = self._tool("isoscale", tr("Design a grid (live panel)"), self._toggle_designer)
        self.tie_action = self._tool("tie", tr("Tie a drawing to the world (live panel)"), self._toggle_tie)
        self.probe_action = self._tool("probe", tr("Probe the grid's distortion"), self._start_probe)
        self.define_action = self._tool("design", tr("Define a projection from published parameters…"), self._define)
        for action in (self.designer_action, self.tie_action, self.probe_action):
            action.setCheckable(True)
        self.layout_action = _entry("mActionNewLayout", tr("Print layout of the distortion maps"), self._lay_out)
        self.manual_action = _entry("mActionHelpContents", tr("Manual"), lambda: open_help(CONTENTS_PAGE))
        self.submenus = [*self._jobs(), SampleDataMenu(iface), ExampleModelsMenu(iface)]
        for action in self._entries():
            iface.addPluginToMenu(_MENU, action)

    def remove(self) -> None:
        for panel in (self.panel, self.tie_panel):
            if panel is not None:
                panel.cleanup()
                self._iface.removeDockWidget(panel)
                sip.delete(panel)
        if self.probe is not None:
            self.probe.cleanup()
        if self.dialog is not None:
            self.dialog.close()
            sip.delete(self.dialog)
        self.panel = self.tie_panel = self.probe = self.dialog = None
        self.host.remove()
        for action in self._entries():
            self._iface.removePluginMenu(_MENU, action)
        for action in self.toolbar.actions():
            self._iface.unregisterMainWindowAction(action)
            sip.delete(action)
        self._iface.mainWindow().removeToolBar(self.toolbar)
        for part in (*self.submenus, self.layout_action, self.manual_action, self.toolbar):
            sip.delete(part)

    def _entries(self) -> list[QAction]:
        return [*(menu.menuAction() for menu in self.submenus), self.manual_action]

    def _jobs(self) -> list[QMenu]:
        return [
            self._job(
                tr("Make a grid"), "compare", self.designer_action, "design", "zones", "localgrid", self.define_action
            ),
            self._job(tr("Use a grid"), "savecrs", "reproject", "warp", "export"),
            self._job(
                tr("Measure distortion"),
                self.probe_action,
                "distortion",
                self.layout_action,
                "pointfactors",
                "reducelines",
            ),
            self._job(
                tr("Tie a drawing, a site or an old grid"), self.tie_action, "fitgrid", "transform", "deformation"
            ),
            self._job(
                tr("Change datum or zone"), "fitdatum", "shiftgrid", "gridformula", "geodesictransfer", "adjustdatums"
            ),
        ]

    def _job(self, title: str, *entries: QAction | str) -> QMenu:
        """A string is the name of an algorithm."""
        menu = QMenu(title, self._iface.mainWindow())
        for entry in entries:
            if isinstance(entry, str):
                algorithm = QgsApplication.processingRegistry().algorithmById(f"isoscale:{entry}")
                action = menu.addAction(algorithm.icon(), algorithm.displayName() + "…")
                action.triggered.connect(lambda _=False, name=entry: open_algorithm(self._iface, name))
            else:
                menu.addAction(entry)
        return menu

    def _tool(self, icon: str, text: str, slot: Callable[..., None]) -> QAction:
        action = QAction(QIcon(icon_path(icon)), text, self._iface.mainWindow())
        action.setObjectName(f"Isoscale_{icon}")
        action.triggered.connect(slot)
        self.toolbar.addAction(action)
        self._iface.registerMainWindowAction(action, "")  # so that the user can give it a shortcut
        return action

    def _toggle_designer(self, is_wanted: bool) -> None:
        if self.panel is None:
            from .designer.panel import DesignerPanel

            self.panel = DesignerPanel(self._iface)
            self._dock(self.panel, self.designer_action)
        _show_panel(self.panel, is_wanted)

    def _toggle_tie(self, is_wanted: bool) -> None:
        if self.tie_panel is None:
            from .tie.panel import TiePanel

            self.tie_panel = TiePanel(self._iface)
            self._dock(self.tie_panel, self.tie_action)
        _show_panel(self.tie_panel, is_wanted)

    def _dock(self, panel: QDockWidget, action: QAction) -> None:
        panel.hide()
        self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, panel)
        panel.visibilityChanged.connect(action.setChecked)

    def _start_probe(self, is_wanted: bool) -> None:
        if self.probe is None:
            from .probe.tool import ProbeTool

            self.probe = ProbeTool(self._iface)
            self.probe.setAction(self.probe_action)
        canvas = self._iface.mapCanvas()
        (canvas.setMapTool if is_wanted else canvas.unsetMapTool)(self.probe)

    def _lay_out(self) -> None:
        from .print_layout import make_layout

        make_layout(self._iface)

    def _define(self, checked: bool = False) -> None:
        if self.dialog is None:
            from .define.dialog import DefineDialog

            self.dialog = DefineDialog(self._iface, self._iface.mainWindow())
        self.dialog.show()
        self.dialog.raise_()
        self.dialog.activateWindow()


def _entry(icon: str, text: str, slot: Callable[[], None]) -> QAction:
    action = QAction(QgsApplication.getThemeIcon(f"/{icon}.svg"), text)
    action.triggered.connect(lambda: slot())
    return action


def _show_panel(panel: QDockWidget, is_wanted: bool) -> None:
    if is_wanted:
        panel.show()
        panel.raise_()
        panel.setFocus()
    else:
        panel.close()
