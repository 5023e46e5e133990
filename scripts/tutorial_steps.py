"""The steps of docs/tutorial.md, done with the mouse inside QGIS desktop. scripts/screenshots runs this."""

import faulthandler
import os
import subprocess
import sys
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
import qgis.utils
from PIL import Image
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFillSymbol, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QFileDialog, QLineEdit, QToolBar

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


def add_area(name, crs):
    layer = iface.addVectorLayer(str(samples() / f"{name}.geojson"), "", "ogr")
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#e4e0d4", "outline_color": "#8a939e"}))
    iface.layerTreeView().refreshLayerSymbology(layer.id())
    yield from pause(1)
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    yield from pause()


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


def steps():
    yield from pause(2)
    pyplugin_installer.instance().installFromZipFile(str(ZIP))
    menus = qgis.utils.plugins["isoscale"].menus
    assert "scipy" not in sys.modules
    tidy_window()
    yield from add_area("new_zealand", "EPSG:27200")
    iface.messageBar().clearWidgets()
    yield from click(menus.toolbar.widgetForAction(menus.designer_action))
    yield from until(lambda: menus.panel)
    panel = menus.panel
    form, results, table = panel.form, panel.results, panel.results.table

    def settle():
        yield from until(lambda: not panel.is_busy and not canvas.isDrawing())
        assert panel.outcome is not None, results.headline.text()
        rows = (table.topLevelItem(row) for row in range(table.topLevelItemCount()))
        print(results.headline.text(), *(" | ".join(map(row.text, range(5))) for row in rows), sep="\n  ", flush=True)

    iface.zoomFull()
    yield from settle()
    yield from shoot("designer")

    yield from click_row(table, 1)
    yield from settle()
    yield from shoot("tutorial-project-crs")

    yield from click(results.pin)
    yield from click(results.chart, QPoint(round(results.chart.x_of(12)), results.chart.height() // 2))
    yield from settle()
    yield from shoot("tutorial-order")

    yield from click(results.pin)
    yield from choose(form.grid.family, "Best standard projection")
    yield from settle()
    yield from shoot("tutorial-standard")

    yield from click_row(table, 2, times=2)
    yield from settle()
    assert form.grid.choices.order == 6
    for button in (panel.buttons.use, panel.buttons.save):
        iface.messageBar().clearWidgets()
        yield from click(button)
        yield from settle()
    assert project.crs().authid().startswith("USER:")
    yield from shoot("tutorial-use")

    ZIP.with_name("grid").mkdir()
    yield from click(panel.buttons.export)
    yield from until(lambda: isinstance(QApplication.activeModalWidget(), QFileDialog))
    QApplication.activeModalWidget().findChild(QLineEdit, "fileNameEdit").setText(str(ZIP.with_name("grid")))
    QApplication.activeModalWidget().accept()
    yield from settle()
    assert next(ZIP.with_name("grid").glob("*.wkt")).read_text(encoding="utf-8").startswith("DERIVEDPROJCRS")
    yield from click(panel.buttons.copy)
    print(QApplication.clipboard().text(), flush=True)

    source = iface.activeLayer()
    parameters = {"INPUT": source, "TARGET_CRS": project.crs(), "OUTPUT": "TEMPORARY_OUTPUT"}
    moved = project.mapLayer(processing.runAndLoadResults("isoscale:reproject", parameters)["OUTPUT"])
    assert moved.crs() == project.crs()
    moved.setRenderer(source.renderer().clone())
    iface.messageBar().clearWidgets()
    for action in (menus.designer_action, menus.probe_action):
        yield from click(menus.toolbar.widgetForAction(action))
    yield from until(lambda: not canvas.isDrawing())
    for longitude, latitude in ((172.64, -43.53), (174.76, -36.9)):  # Christchurch and Auckland
        yield from click(canvas, pixel_of(longitude, latitude))
    yield from shoot("tutorial-probe", rest=False)
    for action in (menus.probe_action, menus.designer_action):
        yield from click(menus.toolbar.widgetForAction(action))

    iface.newProject(False)
    iface.addRasterLayer(str(samples() / "jacksboro_dem.tif"), "jacksboro_dem")
    yield from add_area("jacksboro", "EPSG:2274")
    iface.messageBar().clearWidgets()
    iface.zoomFull()
    yield from choose(form.grid.family, "Best standard projection")
    yield from click(form.tabs.tabBar(), form.tabs.tabBar().tabRect(1).center())
    yield from choose(form.terrain.dem, "jacksboro_dem")
    yield from settle()
    assert form.site.geoid_model
    yield from shoot("tutorial-ground")

    form.grid.family.setCurrentIndex(0)
    yield from pause(0.2)
    assert qgis.utils.unloadPlugin("isoscale")  # in the middle of a fit
    yield from pause()
    assert not window.findChild(QDockWidget, "IsoscaleDesigner") and not window.findChild(QToolBar, "IsoscaleToolbar")
    ZIP.with_name("finished").touch()
    project.setDirty(False)


def fail(*error):
    traceback.print_exception(*error)
    window.grab().save(str(IMAGES / "failure.png"))
    os._exit(1)


def advance(remaining=steps()):  # noqa: B008
    faulthandler.dump_traceback_later(PATIENCE, exit=True, file=sys.__stderr__)
    try:
        next(remaining)
    except StopIteration:
        iface.actionExit().trigger()
    else:
        QTimer.singleShot(50, advance)


sys.excepthook = fail
watchman = QTimer(timeout=accept_datum_question)
watchman.start(500)
QTimer.singleShot(0, advance)
