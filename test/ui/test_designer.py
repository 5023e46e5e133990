import json
import threading
from dataclasses import replace

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSettings,
)
from qgis.PyQt.QtCore import QObject, QPoint, Qt
from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QWidget

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from isoscale.geodesy.design.options import Family
from isoscale.ui.common.theme import Theme
from isoscale.ui.common.worker import Worker
from isoscale.ui.designer import snapshot, study
from isoscale.ui.designer.choices import GridChoices, Scope, SiteChoices, Weighting
from isoscale.ui.menus import Menus
from support.command_line import without_plugin
from support.data import ROOT
from support.designer import designer
from support.desktop import wait_until
from support.processing import memory_layer
from support.sweeps import swept

NEW_ZEALAND = ("EPSG:27200", 1.9e6, 5.2e6, 3.1e6, 6.9e6)
SOUTH, NORTH = "POLYGON((7 45, 9 45, 9 46, 7 46, 7 45))", "POLYGON((7 47, 11 47, 11 48, 7 48, 7 47))"


@pytest.fixture
def desk(qgis_app):
    with designer() as desk:
        yield desk


def open_on_boxes(desk, family=Family.STEREOGRAPHIC):
    layer = memory_layer("Polygon", "EPSG:4326", [SOUTH, NORTH], "people:double", [[1], [50]])
    QgsProject.instance().addMapLayer(layer)
    desk.look_at("EPSG:4326", 6, 44, 12, 49)
    desk.open()
    desk.grid.family.setCurrentIndex(family)
    return layer


class Gate:
    """Holds the worker's thread inside a function until it is released."""

    def __init__(self, monkeypatch, owner, name):
        self.reached, self.released = threading.Event(), threading.Event()
        original = getattr(owner, name)

        def held(*arguments):
            if not self.reached.is_set():
                self.reached.set()
                assert self.released.wait(60)
            return original(*arguments)

        monkeypatch.setattr(owner, name, held)


def test_new_zealand_has_the_figures_of_the_algorithm_beside_the_map_grid(desk, run):
    layer = desk.add_area("new_zealand")
    desk.look_at(*NEW_ZEALAND)
    desk.open()
    outcome, expected = desk.settle(), run("design", INPUT=layer)
    assert (outcome.figures.rms_ppm, outcome.figures.max_ppm) == (expected["RMS_PPM"], expected["MAX_PPM"])
    ours, nzmg, best, floor = desk.rows()
    assert best == ["Best existing: EPSG:27200", *nzmg[1:]] and "CRS: 100 and 219" in desk.results.headline.text()
    assert float(ours[2]) == pytest.approx(expected["MAX_PPM"], abs=0.5)
    assert "New Zealand Map Grid" in nzmg[0]
    assert [float(cell) for cell in nzmg[1:3]] == pytest.approx([100, 218], rel=0.01)  # by PROJ alone
    assert float(floor[2]) == pytest.approx(expected["FLOOR_PPM"], abs=0.1)
    chart = desk.results.chart
    assert list(chart.by_order) == list(range(2, 13))
    assert chart.by_order[2].max_ppm > chart.by_order[6].max_ppm > chart.by_order[12].max_ppm > outcome.floor

    limit = desk.panel.overlay.picture.scale.limit
    QTest.mouseClick(chart, Qt.MouseButton.LeftButton, pos=QPoint(round(chart.x_of(9)), 50))
    assert desk.settle().design.order == desk.grid.order.value() == 9
    assert desk.panel.overlay.picture.scale.limit == limit  # so that the better grid looks paler


@pytest.mark.parametrize(
    ("crs", "rotation"), swept([("EPSG:4326", 0), ("EPSG:3857", 0), ("EPSG:32632", 35)], [("EPSG:32632", 35)])
)
def test_the_overlay_has_the_colour_of_the_error_that_proj_finds(desk, crs, rotation):
    open_on_boxes(desk)
    to_map = pyproj.Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform
    desk.look_at(crs, *to_map(5, 43), *to_map(13, 50))
    desk.canvas.setRotation(rotation)
    grid, scale = pyproj.Proj(desk.settle().design.proj), desk.panel.overlay.picture.scale
    misses = []
    pixels = desk.canvas.getCoordinateTransform()
    for place in np.random.default_rng(6).uniform((7.2, 47.1), (10.8, 47.9), (40, 2)):
        pixel = pixels.transform(QgsPointXY(*to_map(*place)))
        middle = QgsRectangle(
            *(pixels.toMapCoordinates(int(pixel.x()) + i, int(pixel.y()) + i) for i in (0, 1))
        ).center()
        longitude, latitude = to_map(middle.x(), middle.y(), direction="INVERSE")
        error = (grid.get_factors(longitude, latitude).parallel_scale - 1) * 1e6
        wanted = 0.92 * np.array(QColor(int(scale.pixels(np.array([error]))[0])).getRgb()[:3]) + 0.08 * 255
        misses.append(abs(desk.colour_at(*to_map(longitude, latitude)).getRgb()[:3] - wanted).max())
    assert np.quantile(misses, 0.7) < 4  # the rest may lie on a line or a label
    centre, corner, between = (desk.colour_at(*to_map(*at)) for at in ((9, 47.1), (7.1, 45.1), (9, 46.5)))
    assert centre.blue() > centre.red() and corner.red() > corner.blue() and between == QColor("white")
    assert desk.panel.overlay.legend.isVisible() and len(scale.levels) > 3


@pytest.mark.sweep
def test_the_overlay_follows_the_map_at_once_and_can_be_hidden(desk):
    open_on_boxes(desk)
    desk.settle()
    before = desk.colour_at(7.1, 45.1)
    desk.look_at("EPSG:4326", 5, 44, 10, 48)
    assert abs(np.subtract(desk.colour_at(7.1, 45.1).getRgb(), before.getRgb())).max() < 12
    desk.results.on_map.setChecked(False)
    desk.settle()
    assert desk.colour_at(7.1, 45.1) == QColor("white") and desk.panel.overlay.legend is None


@pytest.mark.sweep
def test_an_area_across_the_antimeridian_is_drawn_without_a_band_round_the_world(desk):
    desk.add_area("fiji")
    desk.look_at("EPSG:4326", 170, -22, 181, -12)
    desk.open()
    desk.grid.family.setCurrentIndex(Family.STEREOGRAPHIC)
    desk.settle()
    assert desk.colour_at(178, -17.8) != QColor("white") == desk.colour_at(173, -16.8)


def test_a_stale_result_never_replaces_a_newer_one(desk, monkeypatch):
    gate = Gate(monkeypatch, study, "design_grid")
    open_on_boxes(desk, Family.LAMBERT)
    wait_until(gate.reached.is_set)  # the interface runs on meanwhile
    seen, display = [], desk.results.display
    monkeypatch.setattr(desk.results, "display", lambda new, *rest: (seen.append(new), display(new, *rest)))
    desk.grid.family.setCurrentIndex(Family.TRANSVERSE_MERCATOR)
    gate.released.set()
    desk.design()
    assert {outcome.design.family for outcome in seen} == {Family.TRANSVERSE_MERCATOR}
    assert seen[0].design.site.is_draft and not seen[-1].design.site.is_draft


def test_a_crs_made_in_the_background_keeps_its_definition(qgis_app):
    text = "+proj=tmerc +lon_0=12.3456 +k=0.99987 +ellps=GRS80"
    owner, made, taken = QObject(), threading.Event(), threading.Event()
    worker = Worker(owner)

    def work(progress):
        yield QgsCoordinateReferenceSystem.fromProj(text).isValid()
        made.set()
        taken.wait(60)

    worker.submit(work)
    assert made.wait(60)
    crs = QgsCoordinateReferenceSystem.fromProj(text)  # from QGIS's cache
    taken.set()
    worker.stop()
    QTest.qWait(300)  # time for a thread to end
    assert "12.3456" in wkt_of(crs)


def test_a_result_already_on_its_way_is_dropped_too(qgis_app):
    owner, sent, seen = QObject(), threading.Event(), []
    worker = Worker(owner)
    worker.produced.connect(seen.append)
    worker.failed.connect(seen.append)

    def old(progress):
        yield "old"
        sent.set()

    def new(progress):
        yield "new"
        raise KeyError("fault")

    worker.submit(old)
    assert sent.wait(60)
    worker.submit(new)
    wait_until(lambda: not worker.is_busy)
    worker.stop()
    assert seen[0] == "new" and "KeyError" in seen[1] and len(seen) == 2


@pytest.mark.parametrize(("owner", "name"), [(study, "design_grid"), (snapshot.Snapshot, "read")])
def test_a_layer_removed_in_mid_fit_leaves_nothing(desk, monkeypatch, owner, name):
    gate, bare = Gate(monkeypatch, owner, name), len(desk.canvas.scene().items())
    layer = open_on_boxes(desk)
    desk.add_area("switzerland")  # which must not be taken in its place
    wait_until(gate.reached.is_set)
    QgsProject.instance().removeMapLayer(layer)
    gate.released.set()
    assert desk.settle() is None
    assert "Choose the area" in desk.results.headline.text() and not desk.buttons.use.isEnabled()
    assert len(desk.canvas.scene().items()) == bare and not desk.results.busy.isVisible()


@pytest.mark.sweep
def test_a_selection_an_edit_and_the_extent_each_give_their_own_area(desk):
    def box():
        usage = desk.settle().design.site.area.usage
        return usage.west, usage.south, usage.east, usage.north

    layer = open_on_boxes(desk)
    desk.form.area.scope.setCurrentIndex(Scope.SELECTION)
    assert desk.settle() is None and "Select some" in desk.results.headline.text()
    layer.selectByIds([1])
    assert box() == (7, 45, 9, 46)
    layer.startEditing()
    layer.changeGeometry(1, QgsGeometry.fromWkt(NORTH))
    assert box() == (7, 47, 11, 48)
    layer.rollBack()
    assert box() == (7, 45, 9, 46)
    desk.form.area.scope.setCurrentIndex(Scope.EXTENT)
    first, extent = box(), desk.canvas.extent()
    assert first == pytest.approx(
        (extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()), abs=0.02
    )
    desk.look_at("EPSG:4326", -71, -31, -70, -30)
    assert box() == first
    desk.click(desk.form.area.retake)
    assert box()[::2] == pytest.approx((-71, -70), abs=0.2)


@pytest.mark.sweep
def test_lines_ask_for_a_width_and_points_have_no_floor(desk):
    desk.look_at("EPSG:4326", 6, 44, 12, 49)
    desk.open()
    desk.grid.family.setCurrentIndex(Family.HOTINE)
    add = QgsProject.instance().addMapLayer
    desk.form.area.layer.setLayer(add(memory_layer("LineString", "EPSG:4326", ["LINESTRING(7 45, 9 47, 11 47.5)"])))
    assert desk.settle() is None and "width is needed" in desk.results.headline.text()
    desk.form.area.corridor.setValue(200)
    assert desk.settle().floor < 0.01 and desk.colour_at(9, 47) != QColor("white")
    desk.form.area.layer.setLayer(add(memory_layer("Point", "EPSG:4326", ["POINT(7 45)", "POINT(9 45)"])))
    assert desk.settle().floor is None and not desk.form.area.corridor.isVisible()


@pytest.mark.sweep
def test_a_removed_terrain_model_is_not_replaced_by_another_raster(desk):
    desk.add_area("jacksboro")
    dem, _ = desk.add_dem(), desk.add_dem()
    desk.look_at("EPSG:2274", 2.4e6, 7.5e5, 2.6e6, 9e5)
    desk.open()
    desk.grid.family.setCurrentIndex(Family.TRANSVERSE_MERCATOR)
    desk.form.terrain.dem.setLayer(dem)
    assert "plus the geoid EGM96" in " ".join(desk.settle().notes) and "•" in desk.form.tabs.tabText(1)
    desk.form.terrain.egm96.setChecked(False)
    assert "geoid" in desk.settle().warnings[0]
    assert float(desk.rows()[1][1]) == pytest.approx(57.2, rel=0.01)  # the state plane on the ground, by PROJ alone
    QgsProject.instance().removeMapLayer(dem)
    assert desk.settle().design.site.terrain is None


@pytest.mark.sweep
def test_weights_from_a_field_or_a_raster_give_the_figures_of_the_algorithm(desk, run):
    layer = open_on_boxes(desk)
    desk.form.site = SiteChoices(weighting=Weighting.FIELD, weight_field="people")
    expected = run("design", INPUT=layer, FAMILY=6, WEIGHT_FIELD="people")
    assert desk.design().figures.weighted_rms_ppm == expected["WEIGHTED_RMS_PPM"] != expected["RMS_PPM"]
    layer, raster = desk.add_area("jacksboro"), desk.add_dem()
    desk.form.area.layer.setLayer(layer)
    assert desk.design() is None and "Choose the field" in desk.results.headline.text()
    desk.form.weights.weighting.setCurrentIndex(Weighting.RASTER)  # which takes the only raster
    expected = run("design", INPUT=layer, FAMILY=6, WEIGHT_RASTER=raster)
    assert desk.design().figures.weighted_rms_ppm == expected["WEIGHTED_RMS_PPM"] != expected["RMS_PPM"]


@pytest.mark.sweep
def test_pins_are_measured_anew_shown_recalled_and_removed(desk):
    open_on_boxes(desk)
    desk.settle()
    assert desk.rows()[1][1:] == ["–"] * 3 and "not a projected" in desk.table.topLevelItem(1).toolTip(1)
    first = desk.rows()[0]
    for _ in range(2):
        desk.click(desk.results.pin)
    desk.grid.family.setCurrentIndex(Family.LAMBERT)
    desk.click(desk.results.pin)  # before its result has come
    desk.settle()
    assert desk.rows()[2:4] == [
        ["Oblique stereographic, balanced", *first[1:]],
        ["Lambert conformal conic, balanced", *desk.rows()[0][1:]],
    ]
    desk.grid.tolerance.setValue(1000)
    desk.settle()
    assert desk.rows()[2][3] == "100%" != first[3]
    for _ in range(2):
        QTest.keyClick(desk.table, Qt.Key.Key_Down)
    desk.settle()
    assert desk.panel.overlay.legend.title == "Oblique stereographic, balanced"
    QTest.keyClick(desk.table, Qt.Key.Key_Return)
    assert desk.settle().design.family == Family.STEREOGRAPHIC and desk.grid.tolerance.value() == 20
    desk.table.setCurrentItem(desk.table.topLevelItem(2))
    QTest.keyClick(desk.table, Qt.Key.Key_Delete)
    desk.settle()
    assert [row[0] for row in desk.rows()[2::2]] == ["Lambert conformal conic, balanced", "Floor"]


def test_a_far_island_that_sets_the_maximum_is_pointed_out(desk):
    shapes = [SOUTH, "POLYGON((-20 30, -19.9 30, -19.9 30.1, -20 30))"]
    QgsProject.instance().addMapLayer(memory_layer("Polygon", "EPSG:4326", shapes))
    desk.open()
    desk.grid.choices = GridChoices(Family.STEREOGRAPHIC, criterion=1)
    desk.design()
    assert "near longitude -20.0°, latitude 30.0°" in desk.results.cautions.text()


def test_the_automatic_order_moves_the_slider(desk):
    open_on_boxes(desk, Family.POLYNOMIAL)
    desk.grid.tolerance.setValue(1000)
    desk.grid.automatic.setChecked(True)
    assert desk.design().design.order == desk.grid.order.value() == 2 and not desk.grid.order.isEnabled()


def test_a_refusal_clears_the_old_figures(desk):
    layer = open_on_boxes(desk)
    assert desk.design()
    layer.setCrs(QgsCoordinateReferenceSystem())
    assert desk.settle() is None and "has no CRS" in desk.results.headline.text()
    assert desk.rows()[0][1:] == ["–"] * 3 and desk.panel.overlay.picture is None


@pytest.mark.sweep
def test_the_keyboard_reaches_every_control_in_order(desk):
    open_on_boxes(desk, Family.POLYNOMIAL)
    desk.window.activateWindow()
    desk.design()
    area, grid, results, buttons = desk.form.area, desk.grid, desk.results, desk.buttons
    desk.panel.setFocus()
    for expected in (
        *(area.scope, area.layer, desk.form.tabs.tabBar(), grid.family, grid.criterion, grid.order, grid.automatic),
        *(grid.tolerance, desk.table, results.on_map, results.pin),
        *(buttons.use, buttons.manual, buttons.save, buttons.export, buttons.report, buttons.copy),
    ):
        assert QApplication.focusWidget() is expected
        QTest.keyClick(expected, Qt.Key.Key_Tab)
    QTest.keyClick(grid.order, Qt.Key.Key_Left)
    assert desk.design().design.order == 5


def test_settings_come_back_but_heights_only_with_their_layer(desk):
    def restart():
        desk.menus.remove()
        desk.menus = Menus(desk)
        desk.open()

    layer = open_on_boxes(desk)
    grid = GridChoices(Family.LAMBERT, 2, 9, 12.5, True, 2, false_easting=5e5, area_weight=30.0)
    site = SiteChoices(0, layer.id(), None, "EPSG:4258", "", 0.0, 1, 48.5, Weighting.FIELD, "", "people", "Alps")
    desk.form.site, desk.grid.choices = site, grid
    desk.design()
    restart()
    assert (desk.form.site, desk.grid.choices) == (site, grid)
    QgsProject.instance().clear()
    assert desk.form.site == SiteChoices() and desk.grid.choices.false_easting is None
    restart()
    assert (desk.form.site, desk.grid.choices) == (SiteChoices(), replace(grid, false_easting=None))
    for damaged in ("[", "7", json.dumps({"family": 99, "order": "six", "new": 1})):
        QgsSettings().setValue("isoscale/designer/grid", damaged)
        restart()
        assert desk.grid.choices == GridChoices()


@pytest.mark.sweep
def test_closing_and_unloading_in_mid_fit_leave_nothing(desk):
    def contents():
        wait_until(lambda: True)
        return len(desk.canvas.scene().items()), len(desk.canvas.findChildren(QWidget))

    bare, layer = contents(), open_on_boxes(desk)
    QgsProject.instance().setDirty(False)
    desk.settle()
    assert contents() != bare and desk.menus.designer_action.isChecked()
    desk.panel.close()
    assert contents() == bare and not desk.menus.designer_action.isChecked()
    assert list(QgsProject.instance().mapLayers().values()) == [layer] and not QgsProject.instance().isDirty()
    desk.open()
    desk.grid.choices = GridChoices(order=20)
    wait_until(lambda: desk.panel.overlay.picture)
    desk.click(desk.buttons.use)
    desk.menus.probe_action.trigger()
    desk.menus.define_action.trigger()
    assert desk.canvas.mapTool() is desk.menus.probe and desk.menus.dialog.isVisible()
    desk.menus.remove()
    desk.menus = None
    layer.selectAll()
    desk.look_at("EPSG:3857", 0, 0, 1, 1)
    assert contents() == bare and not desk.menu.actions() and not desk.shortcuts and not desk.message
    assert not [child for child in desk.window.findChildren(QObject) if "Isoscale" in child.objectName()]


@pytest.mark.sweep
@pytest.mark.parametrize(("paper", "ink"), [("#efefef", "#000000"), ("#323232", "#eeeeee")])
def test_painted_text_keeps_its_contrast_in_either_theme(desk, paper, ink):
    def luminance(colour):
        return np.dot(np.power(colour.getRgbF()[:3], 2.2), (0.2126, 0.7152, 0.0722)) + 0.05

    open_on_boxes(desk)
    desk.settle()
    palette = desk.window.palette()
    palette.setColor(QPalette.ColorRole.Window, QColor(paper))
    palette.setColor(QPalette.ColorRole.WindowText, QColor(ink))
    desk.window.setPalette(palette)
    theme = Theme.of(desk.results.chart)
    for colour in (theme.ink, theme.muted, theme.cool, theme.warm, theme.good, theme.caution):
        assert abs(np.log(luminance(colour) / luminance(QColor(paper)))) > np.log(4.5)
    assert theme.muted.name() in desk.results.notes.text()
    assert desk.panel.overlay.legend.grab().toImage().pixelColor(4, 20) == QColor(paper)


@pytest.mark.sweep
def test_the_legend_is_readable_in_the_night_mapping_theme(desk):
    open_on_boxes(desk)
    desk.settle()
    palette = QApplication.palette()
    QgsApplication.setUITheme("Night Mapping")
    try:
        legend = desk.panel.overlay.legend
        place = legend.pos() + QPoint(4, 20)
        assert desk.canvas.grab().toImage().pixelColor(place).lightness() < 80 < Theme.of(legend).muted.lightness()
    finally:
        QgsApplication.setUITheme("default")
        QApplication.setPalette(palette)


@pytest.mark.sweep
def test_loading_with_a_window_imports_neither_scipy_nor_matplotlib(tmp_path):
    code = f"""
sys.path.insert(0, {str(ROOT / "test")!r})
import conftest
from support.desktop import Desktop
desktop = Desktop()
plugin = sys.modules["isoscale"].classFactory(desktop)
plugin.initGui()
from qgis.PyQt.QtCore import QThreadPool
pools = [QThreadPool.globalInstance(), *QgsApplication.taskManager().findChildren(QThreadPool)]
assert all(pool.expiryTimeout() < 0 for pool in pools)
result = [bool(desktop.menu.actions()), "scipy" in sys.modules, "matplotlib" in sys.modules]
plugin.unload()
result += [len(desktop.menu.actions()), QgsApplication.processingRegistry().providerById("isoscale") is None]
conftest.PROFILE.cleanup()
"""
    assert without_plugin(code, tmp_path) == [True, False, False, 0, True]
