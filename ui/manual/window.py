"""The window that shows the manual's pages."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsApplication
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QResizeEvent, QTextCursor
from qgis.PyQt.QtWidgets import QAction, QMainWindow, QTextBrowser, QWidget

from ...algorithms.common.resources import CONTENTS_PAGE, manual_path
from ...algorithms.common.translation import tr
from .typesetting import fit_pictures, typeset


class ManualWindow(QMainWindow):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Isoscale's manual"))
        self.resize(880, 680)
        self.page = _Browser()
        self.setCentralWidget(self.page)
        self._bar = self.addToolBar(self.windowTitle())
        self._bar.setMovable(False)
        self._bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._bar.toggleViewAction().setVisible(False)
        self.back = self._action("mActionArrowLeft", tr("Back"), self.page.backward)
        self.page.backwardAvailable.connect(self.back.setEnabled)
        self.contents = self._action("mActionHelpContents", tr("Contents"), lambda: self.open(CONTENTS_PAGE))
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Find on this page"))
        self.search.returnPressed.connect(self._find_next)
        self._bar.addWidget(self.search)

    def open(self, page: str) -> None:
        self.show()
        self.page.setSource(QUrl.fromLocalFile(str(manual_path(page))))
        self.raise_()
        self.activateWindow()

    def _action(self, icon: str, text: str, slot: Callable[[], None]) -> QAction:
        return self._bar.addAction(QgsApplication.getThemeIcon(f"/{icon}.svg"), text, slot)

    def _find_next(self) -> None:
        if not self.page.find(self.search.text()):
            self.page.moveCursor(QTextCursor.MoveOperation.Start)
            self.page.find(self.search.text())


class _Browser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self.anchorClicked.connect(self._follow)
        self.sourceChanged.connect(self._typeset)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        fit_pictures(self.document(), self.viewport().width(), self.devicePixelRatioF())

    def _follow(self, link: QUrl) -> None:
        target = self.source().resolved(link)
        if target.isLocalFile() and target.path().endswith(".md"):
            self.setSource(target)
        else:
            QDesktopServices.openUrl(target)

    def _typeset(self, source: QUrl) -> None:
        self.document().setBaseUrl(source.adjusted(QUrl.UrlFormattingOption.RemoveFilename))
        typeset(self.document(), self.palette())
        fit_pictures(self.document(), self.viewport().width(), self.devicePixelRatioF())
        self.scrollToAnchor(source.fragment())
