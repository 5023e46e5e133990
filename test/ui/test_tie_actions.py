"""The buttons of the panel that ties a drawing."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsRasterLayer
from qgis.PyQt.QtWidgets import QMessageBox

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from isoscale.geodesy.transform.height_fit import HeightModel
from isoscale.geodesy.units import FOOT, METRE
from isoscale.ui.tie.pairs import columns_of
from isoscale.ui.tie.runs import fit_parameters
from isoscale.ui.tie.state import MODELS
from support.common_points import by_crs
from support.data import ROOT, SAMPLES
from support.desktop import browsed
from support.processing import memory_layer
from support.tie import tie_desk, vertices

CASES = ROOT / "test" / "data" / "cases"
IN_FEET = """name,source_x,source_y,source_z,target_x,target_y,target_z,sigma
A,0,0,10,1561000.01,5178000,12.06,0.01
"B, old",900,0,20,1561274.30,5178000,15.08,0.02
C,900,700,5,1561274.32,5178213.36,10.52,0.05
D,0,700,40,1561000.03,5178213.35,21.22,0.01
E,400,300,15,1561121.92,5178091.44,13.57,0.01
F,200,600,25,1561060.95,5178182.88,16.61,0.03"""
Answer = QMessageBox.StandardButton


def truth(plan):
    """How the sample was made."""
    return (plan - (1000 + 5000j)) * 0.99962 * np.exp(-1j * np.radians(23.4)) + (1561840 + 5178620j)


@pytest.fixture
def desk(qgis_app):
    with tie_desk() as desk:
        desk.look_at("EPSG:2193", 1561700, 5178300, 1562400, 5178900)
        yield desk


@pytest.fixture
def plan(desk):
    layer = desk.add_sample("estate_plan.csv")
    desk.take(SAMPLES / "estate_marks.csv")
    desk.press(desk.results.remedy)
    return layer


def tied(name):
    return QgsProject.instance().mapLayersByName(f"{name} (tied)")[0]


def test_a_conversion_writes_new_files_though_the_layer_goes_meanwhile(desk, plan, tmp_path):
    old, colour = vertices(plan), plan.renderer().symbol().color()
    (tmp_path / "estate_plan_tied.gpkg").write_text("mine")
    desk.answer(desk.buttons.convert, tmp_path)
    assert not plan.crs().isValid()
    QgsProject.instance().removeMapLayer(plan)
    desk.settle()
    layer = tied("estate_plan")
    assert vertices(layer) == pytest.approx(truth(old), abs=0.02) and layer.crs().authid() == "EPSG:2193"
    assert layer.renderer().symbol().color() == colour and next(layer.getFeatures())["parcel"] == "Lot 1"
    assert "estate_plan_tied_2.gpkg" in desk.message and (tmp_path / "estate_plan_tied.gpkg").read_text() == "mine"


@pytest.mark.sweep
def test_a_layers_own_crs_is_replaced_only_with_leave(desk, plan):
    plan.setCrs(QgsCoordinateReferenceSystem("EPSG:27200"))
    desk.settle()
    desk.answer(desk.buttons.assign, Answer.No)
    assert plan.crs().authid() == "EPSG:27200"
    desk.answer(desk.buttons.assign, Answer.Yes)
    desk.settle()
    assert by_crs(wkt_of(plan.crs()), "EPSG:2193", vertices(plan)) == pytest.approx(truth(vertices(plan)), abs=0.02)
    assert not desk.panel.scene.preview.is_shown
    first = wkt_of(plan.crs())
    desk.tick(0)
    desk.press(desk.buttons.assign)
    assert wkt_of(plan.crs()) != first


@pytest.mark.sweep
def test_a_scan_is_previewed_and_converted_from_the_georeferencers_file(desk, tmp_path):
    pixels = np.full((1500, 2000), 200, np.uint8)
    pixels[600:800, 900:1100] = 20
    scan = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "scan.tif"), 2000, 1500)
    scan.GetRasterBand(1).WriteArray(pixels)
    del scan
    desk.look_at("EPSG:25832", 0, 0, 1, 1)
    QgsProject.instance().addMapLayer(QgsRasterLayer(str(tmp_path / "scan.tif"), "scan"))
    tie = desk.take(CASES / "scan.tif.points")
    assert len(tie.points.ids) == 5 and len(tie.excluded.ids) == 1 and tie.scale == pytest.approx(0.5)
    assert desk.colour_at(500470 + 5599620j).lightness() < 130 < desk.colour_at(500420 + 5599620j).lightness()
    desk.answer(desk.buttons.convert, tmp_path)
    desk.settle()
    layer = tied("scan")
    assert layer.crs().authid() == "EPSG:25832"
    assert [layer.dataProvider().sample(QgsPointXY(x, 5599650), 1)[0] for x in (500449, 500451)] == [200, 20]


@pytest.mark.sweep
def test_a_calibration_converts_heights_and_names_a_layer_that_fails(desk, tmp_path):
    for name, shapes in (("pegs", ["PointZ(20500 108500 3000)"]), ("empty", [])):
        QgsProject.instance().addMapLayer(memory_layer("PointZ", None, shapes)).setName(name)
    desk.begin_import(CASES / "gnss_control.csv").crs.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    desk.finish_import()
    desk.panel.options.heights.setCurrentIndex(HeightModel.PLANE)
    desk.settle()
    desk.answer(desk.buttons.convert, tmp_path)
    desk.settle()
    peg = next(tied("pegs").getFeatures()).geometry().vertexAt(0)
    assert (peg.x(), peg.y()) == pytest.approx((-69.0450783640, -24.2635359808), abs=2e-8)
    assert peg.z() == pytest.approx(3035.870, abs=2e-3) and "Not converted: empty" in desk.message


@pytest.mark.sweep
def test_the_crs_is_saved_exported_and_reported(desk, plan, tmp_path):
    desk.panel.options.name.setText("Estate grid")
    desk.type_in(1, 0, "#2")
    desk.press(desk.buttons.save)
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    (saved,) = [entry for entry in registry.userCrsList() if entry.name == "Estate grid"]
    registry.removeUserCrs(saved.id)
    desk.answer(desk.buttons.export, tmp_path)
    desk.settle()
    for text in (saved.wkt, next(tmp_path.glob("*.prj")).read_text()):
        assert by_crs(text, "EPSG:2193", vertices(plan)) == pytest.approx(truth(vertices(plan)), abs=0.02)
    with browsed() as opened:
        desk.press(desk.buttons.report)
    assert "The 8 common points" in opened[0].read_text(encoding="utf-8")


@pytest.mark.sweep
def test_the_reports_run_repeats_every_fit_and_saved_pairs_come_back(desk, run, tmp_path):
    desk.take(text=IN_FEET)
    options = desk.panel.options
    options.unit.setCurrentIndex(3)
    options.heights.setCurrentIndex(HeightModel.OFFSET)
    options.height_units[0].setCurrentIndex(2)
    options.degree.setValue(2)
    options.scale.setValue(0.30481)
    desk.tick(1)
    desk.tick(3, 3)
    for model in MODELS:
        tie = desk.choose(model)
        results = run("fitgrid", **fit_parameters(desk.panel.state, tie))
        assert (results["CRS"], results["PIPELINE"]) == (desk.panel.export.wkt, desk.panel.export.pipeline)
        assert results["CHECK_RMS_M"] == tie.misfit.check_rms
    before = desk.panel.state
    desk.answer(desk.buttons.save_pairs, tmp_path / "pairs")
    QgsProject.instance().clear()
    desk.take(tmp_path / "pairs.csv")
    after = desk.panel.state
    assert after.crs == before.crs and after.pairs.ids == before.pairs.ids and after.pairs.sigmas is not None
    assert (after.pairs.excluded, after.pairs.excluded_heights) == ({"B, old"}, {"B, old", "D"})
    np.testing.assert_equal(columns_of(after.pairs), columns_of(before.pairs))
    assert after.height_units == before.height_units


def test_a_loc_file_comes_in_the_drawings_unit_and_the_report_keeps_the_unit_of_its_heights(desk, run):
    options = desk.panel.options
    options.unit.setCurrentIndex(3)
    desk.take(CASES / "gnss_control.loc")
    assert desk.panel.state.pairs.source[0] == pytest.approx((18000 + 109000j) * 3937 / 1200, rel=1e-12)
    assert options.height_units[1].isEnabled()
    options.height_units[1].setCurrentIndex(2)
    tie = desk.settle()
    assert tie.site.height == pytest.approx(3076 * 0.3048, abs=15)
    assert run("fitgrid", **fit_parameters(desk.panel.state, tie))["SCALE_FACTOR"] == tie.scale


def test_the_units_that_came_with_pairs_are_pointed_out_and_undone(desk):
    desk.take(text=IN_FEET.replace("source_z", "source_z (ft)"))
    for text, unit in ((IN_FEET, FOOT), (IN_FEET.replace("source_z", "source_z (m)"), METRE)):
        dialog = desk.begin_import(text=text)
        desk.read()
        desk.press(dialog.replace)
        assert desk.panel.state.height_units == (unit, None)
        assert ("still those of the earlier pairs" in desk.results.notes.text()) == (unit == FOOT)
    desk.press(desk.panel.pairs.undo)
    assert desk.panel.state.height_units == (FOOT, None)
