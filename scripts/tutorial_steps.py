"""The steps of docs/tutorial.md, done with the mouse inside QGIS desktop. scripts/screenshots runs this."""

import processing
import qgis.utils
from desktop_steps import (
    ZIP,
    canvas,
    choose,
    click,
    click_row,
    iface,
    pause,
    pixel_of,
    project,
    samples,
    shoot,
    until,
    window,
)
from qgis.core import QgsCoordinateReferenceSystem, QgsFillSymbol
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QFileDialog, QLineEdit, QPushButton, QToolBar


def add_area(name, crs):
    layer = iface.addVectorLayer(str(samples() / f"{name}.geojson"), "", "ogr")
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#e4e0d4", "outline_color": "#8a939e"}))
    iface.layerTreeView().refreshLayerSymbology(layer.id())
    yield from pause(1)
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    yield from pause()


def steps(menus):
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

    yield from choose(form.grid.family, "Free-form")
    yield from settle()
    yield from shoot("tutorial-free-form")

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

    yield from click(panel.buttons.use)
    yield from settle()
    assert project.ellipsoid() != "NONE"
    yield from shoot("tutorial-measure")
    yield from click(iface.messageBar().findChild(QPushButton, "PlanimetricOffer"))
    assert project.ellipsoid() == "NONE"

    form.grid.family.setCurrentIndex(0)
    yield from pause(0.2)
    assert qgis.utils.unloadPlugin("isoscale")  # in the middle of a fit
    yield from pause()
    assert not window.findChild(QDockWidget, "IsoscaleDesigner") and not window.findChild(QToolBar, "IsoscaleToolbar")
