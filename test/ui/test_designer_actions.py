import json
import shlex
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsGeometry, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QMessageBox

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, wkt_of
from isoscale.geodesy.design.options import Family
from isoscale.ui.designer import command
from isoscale.ui.designer.choices import GridChoices, Scope, SiteChoices, Weighting
from support.data import SAMPLES
from support.designer import designer
from support.desktop import browsed, wait_until
from support.processing import memory_layer
from support.runs import cases

BOXES = ["POLYGON((-72 -35, -70 -35, -70 -34, -72 -34, -72 -35))", "POLYGON((-72 -33, -69 -33, -69 -32, -72 -33))"]


@pytest.fixture
def desk(qgis_app):
    with designer() as desk:
        yield desk


@pytest.fixture
def boxes(desk):
    layer = QgsProject.instance().addMapLayer(memory_layer("Polygon", "EPSG:4326", BOXES, "w:double", [[1], [9]]))
    desk.look_at("EPSG:4326", -180, -90, 180, 90)
    desk.open()
    desk.grid.choices = GridChoices(Family.LAMBERT)
    return layer


def click_and_name_file(desk, button, path):
    """Answer the real file dialog; with no path, cancel it."""

    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept() if path else dialog.reject()

    QTimer.singleShot(0, answer)
    desk.click(button)
    desk.design()


def run_copied(command_line):
    program, *words = shlex.split(QApplication.clipboard().text())
    done = command_line.call(*words[:2], "--json", *words[2:])
    assert program == "qgis_process" and done.returncode == 0, done.stderr
    return json.loads(done.stdout[done.stdout.index("{") :])["results"]


@pytest.mark.sweep
def test_the_project_gets_the_full_design_though_only_a_draft_is_on_show(desk, boxes, run):
    desk.grid.choices = GridChoices(order=4)
    wait_until(lambda: desk.panel.outcome)
    draft = desk.panel.outcome
    desk.click(desk.buttons.use)
    desk.design()
    expected = run("design", INPUT=boxes, ORDER=4)["CRS"]
    assert wkt_of(QgsProject.instance().crs()) == wkt_of(crs_from_text(expected))
    assert "now the project's CRS" in desk.message and draft.design.site.is_draft
    assert 2e5 < desk.canvas.extent().height() < 8e5
    desk.settle()
    assert desk.rows()[1][1:] == desk.rows()[0][1:] and desk.panel.overlay.picture
    desk.menus.remove()
    desk.menus = None
    assert wkt_of(QgsProject.instance().crs()).startswith("DERIVEDPROJCRS")  # it outlives the panel that made it


def test_the_map_goes_to_the_area_though_qgis_asks_for_a_transformation(desk, boxes):
    project = QgsProject.instance()

    def answer():
        """Do what QGIS does with the user's answer, while the CRS is being set."""
        context = project.transformContext()
        context.addCoordinateOperation(*map(QgsCoordinateReferenceSystem, ("EPSG:4326", "EPSG:4269")), "+proj=noop")
        project.setTransformContext(context)

    desk.design()
    project.crsChanged.connect(answer)
    try:
        desk.click(desk.buttons.use)
        wait_until(lambda: desk.message)
    finally:
        project.crsChanged.disconnect(answer)
    assert 2e5 < desk.canvas.extent().height() < 8e5


def test_the_copied_command_names_the_program_of_the_system(desk, tmp_path, monkeypatch):
    desk.add_area("jacksboro")
    desk.open()
    desk.grid.choices = GridChoices(order=2)
    desk.design()
    windows, bundle = tmp_path / "QGIS 3.44", tmp_path / "QGIS.app" / "Contents" / "MacOS"
    (bundle / "bin").mkdir(parents=True)
    (bundle / "bin" / "qgis_process").touch()
    folders = {"prefixPath": lambda: f"{windows}/apps/qgis-ltr", "applicationDirPath": lambda: str(bundle)}
    monkeypatch.setattr(command, "QgsApplication", SimpleNamespace(**folders), raising=False)
    for system, program in (
        ("nt", f'"{windows}/bin/qgis_process-qgis-ltr.bat"'),
        ("posix", f"{bundle}/bin/qgis_process"),
    ):
        monkeypatch.setattr(command, "os", SimpleNamespace(name=system))
        desk.click(desk.buttons.copy)
        text = QApplication.clipboard().text()
        assert text.startswith(f"{program} run isoscale:design") and f"OUTPUT={Path.home()}" in text


@pytest.mark.sweep
def test_saving_twice_makes_one_user_crs(desk, boxes):
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    desk.form.name.setText("Valley <b>grid</b>")
    desk.design()
    for _ in range(2):
        desk.click(desk.buttons.save)
        desk.design()
    (saved,) = [entry for entry in registry.userCrsList() if entry.name == "Valley <b>grid</b>"]
    registry.removeUserCrs(saved.id)
    assert "Valley &lt;b&gt;grid" in desk.message and QgsProject.instance().crs().authid() == "EPSG:4326"


@pytest.mark.sweep
@pytest.mark.parametrize("kind", cases(["scratch", "file", "edited"], "edited"))
def test_an_export_holds_the_selection_and_outlives_its_layer(desk, boxes, run, tmp_path, kind):
    is_edited = kind == "edited"
    if kind != "scratch":
        path = run("native:savefeatures", INPUT=boxes, OUTPUT=tmp_path / "boxes.gpkg")["OUTPUT"]
        boxes = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "test"))
        desk.form.area.layer.setLayer(boxes)
    boxes.selectByIds([2])
    if is_edited:
        boxes.startEditing()
        boxes.changeGeometry(2, QgsGeometry.fromWkt(BOXES[0]))
    desk.form.area.scope.setCurrentIndex(Scope.SELECTION)
    desk.design()
    (folder := tmp_path / "grid").mkdir()
    desk.buttons.export.clicked.connect(lambda: QgsProject.instance().removeMapLayer(boxes))
    click_and_name_file(desk, desk.buttons.export, folder)
    expected = run("design", INPUT=memory_layer("Polygon", "EPSG:4326", [BOXES[not is_edited]]), FAMILY=4)["CRS"]
    assert "Written to" in desk.message
    assert next(folder.glob("*.wkt")).read_text(encoding="utf-8").strip() == wkt_of(crs_from_text(expected))


@pytest.mark.sweep
def test_a_polynomial_in_feet_is_exported_with_a_grid_file_and_replaced_only_on_request(desk, boxes, tmp_path):
    desk.grid.choices = GridChoices(order=3, rounded=True, unit=2)  # the rounding does not apply
    assert "US survey foot" in desk.design().wkt and desk.grid.unit.isEnabled()
    click_and_name_file(desk, desk.buttons.export, tmp_path)
    files = {path.suffix: path for path in tmp_path.iterdir()}
    assert {".wkt", ".gsb", ".html"} <= set(files) and "Warnings" in desk.message
    assert "survey foot" in files[".prj"].read_text().replace("Foot_US", "survey foot")
    files[".wkt"].write_text("mine")

    def refuse():
        question = QApplication.activeModalWidget()
        if isinstance(question, QMessageBox):
            question.button(QMessageBox.StandardButton.No).click()

    timer = QTimer()
    timer.timeout.connect(refuse)
    timer.start(10)
    click_and_name_file(desk, desk.buttons.export, tmp_path)
    assert files[".wkt"].read_text() == "mine"


def test_cancelling_changes_nothing(desk, boxes):
    desk.design()
    desk.click(desk.buttons.use)
    desk.click(desk.buttons.cancel)
    desk.settle()
    assert QgsProject.instance().crs().authid() == "EPSG:4326" and not desk.message and desk.buttons.use.isEnabled()


@pytest.mark.sweep
def test_the_report_goes_to_the_browser(desk, boxes):
    with browsed() as opened:
        desk.design()
        desk.click(desk.buttons.report)
        desk.design()
    assert "Lambert conformal conic" in opened[0].read_text(encoding="utf-8")


@pytest.mark.sweep
def test_the_copied_command_gives_the_design_on_the_ground(desk, command_line, tmp_path):
    QgsProject.instance().setPresetHomePath(str(tmp_path))
    layer, dem = desk.add_area("jacksboro"), desk.add_dem()
    desk.open()
    name = 'Bob\'s "grid" = $HOME; été'
    desk.form.site = SiteChoices(layer=layer.id(), datum="EPSG:6318", dem=dem.id(), geoid_height=-30.5, name=name)
    desk.grid.choices = GridChoices(Family.TRANSVERSE_MERCATOR, 1, tolerance=12.5, rounded=True, unit=2)
    shown = desk.design()
    desk.click(desk.buttons.copy)
    results = run_copied(command_line)
    assert results["RMS_PPM"] == pytest.approx(shown.figures.rms_ppm, abs=1e-6)
    assert results["WITHIN_PERCENT"] == pytest.approx(shown.figures.within_percent, abs=1e-6)
    assert results["PROJ"] == shown.design.proj and "$HOME; été" in results["CRS"]
    assert (tmp_path / "bob_s_grid_home_été.html").exists()
    dem.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    desk.design()
    desk.click(desk.buttons.copy)
    assert "a command would not see them" in desk.message


@pytest.mark.sweep
def test_the_copied_command_saves_towns_that_gdal_would_not_read_as_points(desk, command_line, tmp_path):
    layer = desk.add_area("switzerland")
    table = (SAMPLES / "swiss_towns.csv").as_uri() + "?xField=lon&yField=lat&crs=EPSG:4326"
    towns = QgsProject.instance().addMapLayer(QgsVectorLayer(table, "towns", "delimitedtext"))
    desk.open()
    desk.grid.choices = GridChoices(criterion=1, order=3)
    desk.form.site = SiteChoices(
        layer=layer.id(), weighting=Weighting.TOWNS, weight_layer=towns.id(), weight_field="population"
    )
    figures = desk.design().figures
    assert figures.weighted_rms_ppm < figures.rms_ppm and len(desk.rows()[0]) == 5
    QApplication.clipboard().setText("mine")
    click_and_name_file(desk, desk.buttons.copy, None)
    assert QApplication.clipboard().text() == "mine"
    click_and_name_file(desk, desk.buttons.copy, tmp_path / "the towns")
    assert run_copied(command_line)["WEIGHTED_RMS_PPM"] == pytest.approx(figures.weighted_rms_ppm, abs=1e-6)


@pytest.mark.sweep
def test_the_copied_command_saves_the_extent(desk, boxes, command_line, tmp_path):
    desk.look_at("EPSG:32719", 2e5, 6.1e6, 4e5, 6.3e6)
    desk.form.area.scope.setCurrentIndex(Scope.EXTENT)
    shown = desk.design()
    click_and_name_file(desk, desk.buttons.copy, tmp_path / "view")
    assert run_copied(command_line)["PROJ"] == shown.design.proj
    desk.click(desk.buttons.use)
    desk.design()
    assert wkt_of(QgsProject.instance().crs()).startswith('PROJCRS["Isoscale grid"')
