"""The steps of docs/tutorial-tie.md, done with the mouse inside QGIS desktop. scripts/screenshots runs this."""

import qgis.utils
from desktop_steps import ZIP, canvas, click, click_row, iface, pause, project, samples, shoot, until, window
from qgis.core import QgsFillSymbol, QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QFileDialog, QLineEdit


def pixel_at(x, y):
    return canvas.getCoordinateTransform().transform(QgsPointXY(x, y)).toQPointF().toPoint()


def name_file(path):
    yield from until(lambda: isinstance(QApplication.activeModalWidget(), QFileDialog))
    QApplication.activeModalWidget().findChild(QLineEdit, "fileNameEdit").setText(str(path))
    QApplication.activeModalWidget().accept()


def paint(name, fill, outline):
    """QGIS picks a new layer's colour at random."""
    (layer,) = project.mapLayersByName(name)
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"color": fill, "outline_color": outline}))
    iface.layerTreeView().refreshLayerSymbology(layer.id())
    layer.triggerRepaint()
    return layer


def steps(menus):
    next(action for menu in menus.submenus for action in menu.actions() if "estate" in action.text()).trigger()
    yield from pause(1)
    streets, plan = paint("estate_streets", "#d5d8dc", "#8a939e"), paint("estate_plan", "#f6e3b4", "#8a6d2b")
    assert project.crs().authid() == "EPSG:2193" and not plan.crs().isValid()
    iface.messageBar().clearWidgets()
    yield from click(menus.toolbar.widgetForAction(menus.tie_action))
    yield from until(lambda: menus.tie_panel)
    panel = menus.tie_panel
    pairs, results, buttons = panel.pairs, panel.results, panel.buttons
    window.resizeDocks([panel], [370], Qt.Orientation.Horizontal)
    assert panel.state.layers == [plan]

    def settle():
        yield from until(lambda: not panel.is_busy and not canvas.isDrawing())
        rows = map(results.models.topLevelItem, range(results.models.topLevelItemCount()))
        figures = (" | ".join(map(row.text, range(3))) for row in rows)
        print(results.headline.text(), *figures, results.notes.text(), sep="\n  ", flush=True)

    yield from click(pairs.add)
    yield from until(lambda: panel.dialog)
    yield from click(panel.dialog.first.browse)
    yield from name_file(samples() / "estate_marks.csv")
    yield from until(panel.dialog.add.isEnabled)
    yield from shoot("tie-add", panel.dialog)
    yield from click(panel.dialog.add)
    window.activateWindow()
    yield from settle()
    canvas.setExtent(streets.extent().buffered(20))
    canvas.refresh()
    yield from settle()
    assert panel.tie.suspect == "M5"
    yield from shoot("tie-suspect")

    yield from click(results.remedy)
    yield from settle()
    assert panel.tie.suspect is None
    yield from shoot("tie-fit")

    yield from click_row(results.models, 0)
    yield from settle()
    yield from click_row(results.models, 2)
    yield from click(pairs.pick)
    yield from settle()
    yield from shoot("tie-pick")
    yield from click(canvas, pixel_at(1401, 5201))
    yield from settle()
    yield from click(canvas, pixel_at(1562287, 5178645))
    yield from click(pairs.pick)
    yield from click(pairs.to_world)
    yield from settle()
    assert panel.state.pairs.source[-1] == 1400 + 5200j and panel.tie.misfit.check_rms < 0.02

    ZIP.with_name("estate").mkdir()
    yield from click(buttons.convert)
    yield from name_file(ZIP.with_name("estate"))
    yield from settle()
    (parcels,) = project.mapLayersByName("estate_plan (tied)")
    assert parcels.featureCount() == plan.featureCount() and streets.extent().contains(parcels.extent())
    print(iface.messageBar().currentItem().text(), flush=True)
    iface.messageBar().clearWidgets()
    yield from shoot("tie-converted")

    yield from click(buttons.assign)
    yield from settle()
    placed = canvas.mapSettings().layerExtentToOutputExtent(plan, plan.extent())
    assert placed.center().distance(parcels.extent().center()) < 0.001
    assert project.write(str(ZIP.with_name("estate.qgz")))
    iface.newProject(False)
    assert not panel.state.pairs.ids
    assert iface.addProject(str(ZIP.with_name("estate.qgz")))
    yield from settle()
    assert len(panel.tie.points.ids) == 9 and len(panel.state.layers) == 1

    results.models.setCurrentItem(results.models.topLevelItem(3))
    yield from click(pairs.pick)
    assert qgis.utils.unloadPlugin("isoscale")
    yield from pause()
    assert not window.findChild(QDockWidget, "IsoscaleTie")
