"""What the tutorials' scripts share: working QGIS desktop with the mouse, and taking pictures of it."""

import faulthandler
import os
import subprocess
import sys
import time
import traceback
from pathlib import Path

import pyplugin_installer
import qgis.utils
from PIL import Image
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar

IMAGES, ZIP = Path(os.environ["ISOSCALE_IMAGES"]), Path(os.environ["ISOSCALE_ZIP"])
PATIENCE = 120
iface, project = qgis.utils.iface, QgsProject.instance()
window, canvas = iface.mainWindow(), iface.mapCanvas()


def xdotool(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)


def pause(seconds=0.4):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        yield


def until(condition):
    end = time.monotonic() + PATIENCE
    yield from pause()
    while not condition():
        assert time.monotonic() < end, "timed out"
        yield
    yield from pause()


def point_at(widget, place=None):
    spot = widget.mapToGlobal(widget.rect().center() if place is None else place) * widget.devicePixelRatioF()
    xdotool("mousemove", spot.x(), spot.y())


def click(widget, place=None, times=1):
    point_at(widget, place)
    xdotool("click", "--repeat", times, "--delay", 60, 1)
    yield from pause()


def choose(box, text):
    yield from click(box)
    view = box.view()
    yield from click(view.viewport(), view.visualRect(box.model().index(box.findText(text), 0)).center())
    assert box.currentText() == text


def click_row(table, row, times=1):
    yield from click(table.viewport(), table.visualItemRect(table.topLevelItem(row)).center(), times)


def pixel_of(longitude, latitude):
    to_map = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), project.crs(), project)
    return canvas.getCoordinateTransform().transform(to_map.transform(longitude, latitude)).toQPointF().toPoint()


def shoot(name, widget=window, rest=True):
    if rest:
        point_at(window, QPoint(window.width() // 2, 8))
    yield from pause()
    path = IMAGES / f"{name}.png"
    widget.grab().save(str(path))
    Image.open(path).convert("RGB").quantize(255, Image.MAXCOVERAGE, kmeans=2).save(path, optimize=True)


def accept_datum_question():
    dialog = QApplication.activeModalWidget()
    if dialog is not None and "DatumTransform" in dialog.objectName():
        dialog.accept()


def samples():
    return Path(sys.modules["isoscale"].__file__).with_name("samples")


def tidy_window():
    """Fit the small screen: only the toolbars and panels that the tutorial uses."""
    for bar in window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar", "IsoscaleToolbar"))
        if bar.isVisible():
            window.addToolBar(bar)
    for bar in window.findChildren(QToolBar):
        window.removeToolBarBreak(bar)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    window.setGeometry(QApplication.primaryScreen().geometry())
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [170], Qt.Orientation.Horizontal)
    window.activateWindow()


def fail(*error):
    traceback.print_exception(*error)
    window.grab().save(str(IMAGES / "failure.png"))
    os._exit(1)


def advance(remaining):
    faulthandler.dump_traceback_later(PATIENCE, exit=True, file=sys.__stderr__)
    try:
        next(remaining)
    except StopIteration:
        iface.actionExit().trigger()
    else:
        QTimer.singleShot(50, lambda: advance(remaining))


def from_start_to_end(steps):
    yield from pause(2)
    pyplugin_installer.instance().installFromZipFile(str(ZIP))
    menus = qgis.utils.plugins["isoscale"].menus
    assert "scipy" not in sys.modules
    tidy_window()
    yield from steps(menus)
    ZIP.with_name("finished").touch()
    project.setDirty(False)


def follow(steps):
    """``steps`` takes the plugin's menus, and yields whenever QGIS is to have its turn."""
    sys.excepthook = fail
    QTimer(window, timeout=accept_datum_question).start(500)
    QTimer.singleShot(0, lambda: advance(from_start_to_end(steps)))
