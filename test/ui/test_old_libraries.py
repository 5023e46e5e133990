"""On a QGIS whose GDAL is too old, as on macOS up to 3.42, Isoscale says once which QGIS is needed."""

import sys

import pytest
from osgeo import gdal
from qgis.core import QgsExpression, QgsProcessingException

from support.desktop import Desktop
from support.processing import memory_layer

NEEDED = "needs GDAL 3.6 or later, and this QGIS has GDAL 3.3.2"


@pytest.fixture(autouse=True)
def gdal_of_2021(qgis_app, monkeypatch):
    monkeypatch.setattr(gdal, "VersionInfo", lambda request="VERSION_NUM": "3.3.2" if "NAME" in request else "3030200")
    monkeypatch.delattr(gdal, "GetThreadLocalConfigOption")


def test_an_algorithm_says_so(run):
    layer = memory_layer("Point", "EPSG:4326", ["Point(175 -40)"])
    with pytest.raises(QgsProcessingException, match=NEEDED):
        run("reproject", INPUT=layer, TARGET_CRS="EPSG:2193", OUTPUT="memory:")


def test_an_expression_says_so():
    expression = QgsExpression("grid_scale(make_point(20, 60), 'EPSG:3034', 'EPSG:4258')")
    expression.evaluate()
    assert NEEDED in expression.evalErrorString()


def test_the_desktop_says_so_in_place_of_a_toolbar(monkeypatch):
    desktop = Desktop()
    plugin = sys.modules["isoscale"].classFactory(desktop)
    monkeypatch.setattr(plugin, "initProcessing", lambda: None)  # the tests' own provider is there already
    plugin.initGui()
    assert NEEDED in desktop.message and not desktop.menu.actions()
    plugin.unload()
    desktop.close()
