"""Gives the algorithms their dialogs and their Help. Both are imported on first use."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialog

from ...algorithms.common.framework.algorithm import Algorithm
from ..common import help_links

if TYPE_CHECKING:
    from ..manual.window import ManualWindow


class DesktopHost(QObject):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self.manual: ManualWindow | None = None
        Algorithm.host = self
        QDesktopServices.setUrlHandler(help_links.SCHEME, self.show_help)

    def remove(self) -> None:
        QDesktopServices.unsetUrlHandler(help_links.SCHEME)
        Algorithm.host = None
        if self.manual is not None:
            sip.delete(self.manual)
        self.manual = None

    def dialog(self, algorithm: Algorithm, parent: QObject | None) -> QDialog | None:
        try:
            from .dialog import RunDialog
        except ImportError:  # a QGIS that has moved the class then shows its own dialog
            return None
        return RunDialog(self._iface, algorithm, parent)

    def help_url(self, page: str) -> str:
        return help_links.help_url(page)

    @pyqtSlot(QUrl)
    def show_help(self, url: QUrl) -> None:
        if self.manual is None:
            from ..manual.window import ManualWindow

            self.manual = ManualWindow(self._iface.mainWindow())
        self.manual.open(url.path())
