"""As much of QGIS's window as the plugin's interface needs, made of real widgets."""

import time
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QMainWindow

from .data import SAMPLES, area_path


def wait_until(condition, seconds=240):
    end = time.monotonic() + seconds
    QApplication.processEvents()
    while not condition():
        assert time.monotonic() < end, "timed out"
        time.sleep(0.005)
        QApplication.processEvents()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@contextmanager
def browsed():
    """Gives the list of the files that go to the browser."""
    opened = []

    class Browser(QObject):
        @pyqtSlot(QUrl)
        def show(self, url):
            opened.append(Path(url.toLocalFile()))

    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "show")
    try:
        yield opened
    finally:
        QDesktopServices.unsetUrlHandler("file")


class Desktop:
    """Takes the place of ``iface``, which only the QGIS program itself has."""

    def __init__(self):
        self.window, self.canvas, self.bar = QMainWindow(), QgsMapCanvas(), QgsMessageBar()
        self.window.setCentralWidget(self.canvas)
        self.menu = self.window.menuBar().addMenu("Plugins")
        self.window.resize(1000, 800)
        self.window.show()
        self.addToolBar = self.window.addToolBar
        self.addDockWidget, self.removeDockWidget = self.window.addDockWidget, self.window.removeDockWidget
        self.shortcuts = set()
        self.opened_layouts = []
        self.openLayoutDesigner = self.opened_layouts.append
        QgsProject.instance().crsChanged.connect(self._follow_project)

    def close(self):
        QgsProject.instance().crsChanged.disconnect(self._follow_project)
        self.window.close()
        QgsProject.instance().clear()

    def add_area(self, name):
        return QgsProject.instance().addMapLayer(QgsVectorLayer(str(area_path(name)), name))

    def add_dem(self):
        return QgsProject.instance().addMapLayer(QgsRasterLayer(str(SAMPLES / "jacksboro_dem.tif"), "dem"))

    def look_at(self, crs, *box):
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(crs))
        self.canvas.setExtent(QgsRectangle(*box))

    @property
    def message(self):
        return self.bar.currentItem().text() if self.bar.currentItem() else ""

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def messageBar(self):
        return self.bar

    def activeLayer(self):
        return next(iter(QgsProject.instance().mapLayers().values()), None)

    def addPluginToMenu(self, name, action):
        self.menu.addAction(action)

    def removePluginMenu(self, name, action):
        self.menu.removeAction(action)

    def registerMainWindowAction(self, action, shortcut):
        self.shortcuts.add(action)

    def unregisterMainWindowAction(self, action):
        self.shortcuts.remove(action)

    def _follow_project(self):
        self.canvas.setDestinationCrs(QgsProject.instance().crs())
