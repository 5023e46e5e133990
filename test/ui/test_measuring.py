"""The offer to measure on a ground grid."""

import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsPointXY, QgsProject
from qgis.PyQt.QtWidgets import QPushButton

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text
from isoscale.ui.common.crs_actions import use_as_project_crs
from isoscale.ui.common.measuring import offer_planimetric
from isoscale.ui.common.messages import Level, tell
from support.desktop import Desktop, wait_until

HEIGHT, ENDS = 580, ((-84.26, 36.59), (-84.24, 36.60))


@pytest.fixture
def desk(qgis_app):
    desk = Desktop()
    desk.look_at("EPSG:2274", 2.4e6, 7.5e5, 2.6e6, 9e5)
    QgsProject.instance().setEllipsoid("EPSG:7019")
    yield desk
    desk.close()


def measured(points):
    """Measure as QGIS's tool does."""
    project, ruler = QgsProject.instance(), QgsDistanceArea()
    ruler.setSourceCrs(project.crs(), project.transformContext())
    ruler.setEllipsoid(project.ellipsoid())
    return ruler.measureLine(*(QgsPointXY(*point) for point in points))


def test_one_click_makes_qgis_measure_ground_distances(desk, run):
    made = run("design", INPUT=desk.add_area("jacksboro"), FAMILY=3, HEIGHT=HEIGHT, GEOID_HEIGHT=0)
    for _ in range(2):
        tell(desk.bar, use_as_project_crs(crs_from_text(made["CRS"]), desk.bar), Level.Success)
        wait_until(lambda: "on the ellipsoid" in desk.message)
    assert len(desk.bar.items()) == 2 and QgsProject.instance().ellipsoid() == "EPSG:7030"
    points = [pyproj.Proj(made["PROJ"])(*end) for end in ENDS]
    space = pyproj.Transformer.from_crs(4979, 4978, always_xy=True)
    ground = sum((a - b) ** 2 for a, b in zip(*(space.transform(*end, HEIGHT) for end in ENDS))) ** 0.5
    assert (measured(points) / ground - 1) * 1e6 == pytest.approx(-91, abs=0.5)
    desk.bar.currentItem().findChild(QPushButton).click()
    assert (measured(points) / ground - 1) * 1e6 == pytest.approx(0, abs=2)
    wait_until(lambda: True)
    assert "now give grid distances" in desk.message and not desk.bar.findChildren(QPushButton, "PlanimetricOffer")
    desk.bar.clearWidgets()
    use_as_project_crs(crs_from_text(made["CRS"]))
    offer_planimetric(desk.bar)
    assert not desk.message and QgsProject.instance().ellipsoid() == "NONE"


def test_the_offer_goes_with_its_crs(desk):
    project = QgsProject.instance()
    offer_planimetric(desk.bar)
    project.crsChanged.emit()  # as when the CRS is saved
    assert "on the ellipsoid" in desk.message
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert not desk.message and project.ellipsoid() != "NONE"
    wait_until(lambda: True)
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
