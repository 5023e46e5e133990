from types import SimpleNamespace

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsSnappingConfig,
    QgsSnappingUtils,
    QgsTolerance,
)
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPalette
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QWidget

from isoscale.ui.probe.readings import sexagesimal
from isoscale.ui.probe.tool import ProbeTool
from support.processing import memory_layer
from support.surveying import darboux_crs, line, sample_dem

FLINDERS_PEAK, BUNINYONG = (273741.297, 5796489.777), (228854.051, 5828259.038)


class Desk:
    """A canvas with the tool, worked by mouse events."""

    def __init__(self):
        self.canvas = QgsMapCanvas()
        self.canvas.resize(1000, 700)
        self.canvas.show()
        QApplication.processEvents()
        self.bare = self.contents()
        self.tool = ProbeTool(SimpleNamespace(mapCanvas=lambda: self.canvas))
        self.canvas.setMapTool(self.tool)

    def contents(self):
        return len(self.canvas.scene().items()), len(self.canvas.findChildren(QWidget))

    def look_at(self, crs, x, y, reach=80_000):
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
        self.canvas.setExtent(QgsRectangle(x - reach, y - reach, x + reach, y + reach))

    def pixel(self, x, y):
        point = self.canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
        return QPoint(round(point.x()), round(point.y()))

    def move(self, x, y):
        nothing = Qt.MouseButton.NoButton
        where = QPointF(self.pixel(x, y))
        event = QMouseEvent(QEvent.Type.MouseMove, where, nothing, nothing, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(self.canvas.viewport(), event)

    def click(self, x, y, button=Qt.MouseButton.LeftButton):
        self.move(x, y)
        QTest.mouseClick(self.canvas.viewport(), button, pos=self.pixel(x, y))

    def snap_to(self, layer):
        config = QgsSnappingConfig()
        config.setEnabled(True)
        config.setMode(QgsSnappingConfig.SnappingMode.AdvancedConfiguration)
        self.snapping = QgsSnappingUtils()
        self.snapping.setMapSettings(self.canvas.mapSettings())
        settings = QgsSnappingConfig.IndividualLayerSettings(
            True, QgsSnappingConfig.SnappingType.Vertex, 10, QgsTolerance.UnitType.Pixels
        )
        config.setIndividualLayerSettings(layer, settings)
        self.snapping.setConfig(config)
        self.snapping.locatorForLayer(layer).init()
        self.canvas.setSnappingUtils(self.snapping)

    def copied(self):
        QApplication.clipboard().clear()
        QTest.mouseClick(self.tool.card.copy_button, Qt.MouseButton.LeftButton)
        return {row.split("\t")[0]: row.split("\t")[1:] for row in QApplication.clipboard().text().splitlines()}

    @property
    def text(self):
        return self.tool.card.readout.text()


@pytest.fixture
def desk(qgis_app):
    made = Desk()
    yield made
    made.tool.cleanup()
    assert made.canvas.mapTool() is None and made.contents() == made.bare
    made.canvas.close()
    QgsProject.instance().removeAllMapLayers()


def test_the_cursor_reads_scale_convergence_and_the_combined_factor(desk):
    desk.look_at("EPSG:27200", 2680778.5727, 6132228.0764, reach=1)
    desk.move(2680778.5727, 6132228.0764)
    desk.tool.card.typed_height.setValue(480)
    desk.tool.card.geoid_height.setValue(20)
    rows = desk.copied()
    assert (rows["Scale error"], rows["Convergence"]) == (["-174.40 ppm"], ["-1°18′14.87″"])
    assert rows["Combined factor"] == ["0.99974719"]
    assert "a constant 480 metres, plus a geoid height of 20 m" in desk.text
    desk.tool.card.egm96.setChecked(True)
    assert "a constant 480 metres, plus the geoid EGM96" in desk.text and not desk.tool.card.geoid_height.isEnabled()
    desk.tool.card.egm96.setChecked(False)


@pytest.mark.filterwarnings("ignore:IndividualLayerSettings")  # the one constructor that every QGIS has
def test_two_snapped_clicks_reduce_flinders_peak_to_buninyong(desk):
    layer = memory_layer("LineString", "EPSG:7855", [line(FLINDERS_PEAK, BUNINYONG)])
    desk.look_at("EPSG:7855", *BUNINYONG)
    desk.snap_to(layer)
    desk.click(*FLINDERS_PEAK)
    desk.click(*BUNINYONG)
    desk.move(250_000, 5_850_000)
    rows = desk.copied()
    assert (rows["Grid length"], rows["Ellipsoid length"]) == (["54992.279 m"], ["54972.271 m"])
    assert (rows["Line scale factor"], rows["t - T at the end"]) == (["1.00036397"], ["-20.67″"])
    QTest.keyClick(desk.canvas, Qt.Key.Key_Escape)
    assert "Grid length" not in desk.text and "Scale error" in desk.text
    desk.click(*FLINDERS_PEAK)
    desk.move(*BUNINYONG)
    assert "54992.279" in desk.text
    desk.click(*BUNINYONG, Qt.MouseButton.RightButton)
    assert "Grid length" not in desk.text


def test_heights_come_from_a_chosen_dem_until_it_is_removed(desk, tmp_path):
    dem = sample_dem(tmp_path)
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(dem, "<b>terrain"))
    assert desk.tool.card.terrain.currentLayer() is None
    desk.tool.card.terrain.setLayer(layer)
    desk.look_at("EPSG:2274", 2_480_000, 830_000, reach=200_000)
    desk.move(2_480_000, 830_000)
    assert 236 < float(desk.copied()["Ellipsoidal height"][0].removesuffix(" m")) < 1076
    assert "“&lt;b&gt;terrain”" in desk.text
    desk.move(2_650_000, 830_000)
    assert (desk.copied()["Ellipsoidal height"], desk.copied()["Combined factor"]) == (["no data"], ["–"])
    QgsProject.instance().addMapLayer(QgsRasterLayer(dem, "photograph"))
    QgsProject.instance().removeMapLayer(layer)
    assert "a constant 0 metres" in desk.text


def test_a_map_without_a_grid_says_so_and_a_new_crs_clears_the_line(desk):
    assert "not in a projected CRS" in desk.text
    desk.look_at("EPSG:3035", 5e6, 4e6)
    desk.click(5e6, 4e6)
    desk.click(5.05e6, 4e6)
    assert "Smallest scale" in desk.text and "Grid length" in desk.text
    desk.look_at("EPSG:4326", 10, 50, reach=1)
    desk.click(10, 50)
    assert "not in a projected CRS" in desk.text and not desk.tool.card.copy_button.isEnabled()
    desk.look_at(darboux_crs(), 0, 0, reach=5e7)
    desk.move(4e7, 4e7)
    assert "outside the grid" in desk.text and "Grid length" not in desk.text


def test_deactivating_leaves_nothing_and_keeps_the_settings(desk):
    desk.look_at("EPSG:7855", *BUNINYONG)
    desk.tool.card.typed_height.setValue(300)
    desk.click(*FLINDERS_PEAK)
    assert desk.contents() > desk.bare
    pan = QgsMapToolPan(desk.canvas)
    desk.canvas.setMapTool(pan)
    assert desk.contents() == desk.bare and not desk.tool.card.isVisible()
    desk.canvas.setMapTool(desk.tool)
    assert "a constant 300 metres" in desk.text and "Start" not in desk.text and desk.tool.card.isVisible()


def test_the_card_follows_a_dark_palette(desk):
    light = QApplication.palette()
    QApplication.setPalette(QPalette(QColor("#303030")))
    try:
        QApplication.processEvents()
        image = desk.tool.card.grab().toImage()
        text = desk.tool.card.readout.palette().color(QPalette.ColorRole.WindowText)
        assert image.pixelColor(4, 4).lightness() < 80 and text.lightness() > 200
    finally:
        QApplication.setPalette(light)


@pytest.mark.parametrize(
    ("degrees", "signed", "text"),
    [(359.9999999, False, "0°00′00.00″"), (-0.5, True, "−0°30′00.00″"), (10.999999, True, "+11°00′00.00″")],
)
def test_angles_carry_when_they_round(degrees, signed, text):
    assert sexagesimal(degrees, signed) == text
