"""The panel that ties a drawing: its pairs, its fits and its map."""

import json

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from isoscale.geodesy.transform.height_fit import HeightModel
from isoscale.geodesy.transform.plane_fit import PlaneModel
from isoscale.ui.tie.import_dialog import TWO_TABLES
from isoscale.ui.tie.pair_table import CHECK, HEIGHT, NAME, RESIDUAL
from isoscale.ui.tie.state import ENTRY
from support.common_points import by_crs, by_pipeline, noise, scatter, table
from support.data import ROOT, SAMPLES
from support.desktop import wait_until
from support.processing import memory_layer
from support.sweeps import first_quick
from support.tie import tie_desk

CASES, MARKS = ROOT / "test" / "data" / "cases", SAMPLES / "estate_marks.csv"
NZTM = ("EPSG:2193", 1561700, 5178300, 1562400, 5178900)
SQUARE = "A 0 0 1561000 5178000\nB 100 0 1561100 5178000\nC 100 100 1561100 5178100\nD 0 100 1561000 5178100"


@pytest.fixture
def desk(qgis_app):
    with tie_desk() as desk:
        desk.look_at(*NZTM)
        yield desk


def similarity(source, target):
    scale, shift = np.polyfit(source - source[0], target - target[0], 1)
    return lambda points: scale * (points - source[0]) + shift + target[0]


def test_a_bad_pair_is_named_marked_and_left_out_and_the_drawing_is_previewed(desk):
    plan = desk.add_sample("estate_plan.csv")
    desk.take(MARKS)
    pairs = desk.panel.state.pairs
    assert desk.panel.state.drawing == (plan.id(),) and desk.panel.state.crs.authid() == "EPSG:2193"
    source, target = pairs.source, pairs.target
    without = [similarity(np.delete(source, row), np.delete(target, row)) for row in range(9)]
    checks = [abs(fit(source[row]) - target[row]) for row, fit in enumerate(without)]
    assert list(map(float, desk.column(CHECK))) == pytest.approx(checks, abs=6e-4)
    residuals = similarity(source, target)(source) - target
    assert list(map(float, desk.column(RESIDUAL))) == pytest.approx(abs(residuals), abs=6e-4)
    arrows = desk.panel.scene.marks.arrows
    assert (
        arrows.misses == pytest.approx(residuals, abs=1e-6)
        and arrows.suspects.tolist() == [False] * 4 + [True] + [False] * 4
    )
    assert "M5 is suspect" in desk.headline and desk.colour_at(target[4]).red() > 2 * desk.colour_at(target[4]).blue()

    tie = desk.press(desk.results.remedy)
    assert desk.panel.state.pairs.excluded == {"M5"} and not desk.results.remedy.isVisible()
    assert (tie.scale, tie.rotation) == (pytest.approx(0.99962, abs=4e-5), pytest.approx(23.4, abs=2e-3))
    assert desk.column(RESIDUAL)[4] == "–" and float(desk.column(CHECK)[4]) == pytest.approx(checks[4], abs=6e-4)
    assert [row[0].split(",")[0] for row in desk.models()] == [
        "Shift",
        "Rigid",
        "Helmert",
        "Affine",
        "Conformal polynomial",
    ]
    shift, rigid, helmert = (float(row[2]) for row in desk.models()[:3])
    assert shift > 10 and rigid > 0.05 and helmert < 0.025
    lot, street = without[4](np.array([1315 + 5020j, 1060 + 4985j]))
    assert desk.colour_at(lot).name() != "#ffffff" == desk.colour_at(street).name()
    assert not plan.crs().isValid() and list(QgsProject.instance().mapLayers()) == [plan.id()]

    desk.press(desk.panel.pairs.preview)
    assert desk.colour_at(lot).name() == "#ffffff"
    desk.press(desk.panel.pairs.preview)
    assert desk.tick(4).suspect == "M5"
    assert desk.type_in(4, 6, "1562132.599").suspect is None
    assert desk.press(desk.panel.pairs.undo).suspect == "M5"
    desk.panel.close()
    assert desk.colour_at(lot).name() == desk.colour_at(target[4]).name() == "#ffffff"


def test_too_few_a_mirror_image_and_a_name_twice_each_get_a_message(desk):
    assert desk.take(text="A 0 0 1561000 5178000") is None
    assert "needs 2, and has 1" in desk.headline and not desk.buttons.convert.isEnabled()
    assert desk.choose(PlaneModel.SHIFT).move(np.array([5j])) == pytest.approx(1561000 + 5178005j, abs=1e-6)
    assert "too few pairs to check" in desk.headline
    assert desk.tick(0) is None and "No pair is ticked" in desk.headline
    desk.choose(PlaneModel.HELMERT)

    dialog = desk.begin_import(text=SQUARE.replace("B ", "A "))
    assert "The same name stands in" in desk.read() and not dialog.add.isEnabled()
    dialog.text.setPlainText(SQUARE)
    desk.read()
    desk.click(dialog.add)
    assert "has these pairs already (1): A" in desk.read()
    dialog.text.setPlainText(SQUARE.replace("B 100 0", "B 0 100").replace("D 0 100", "D 100 0"))
    desk.read()
    assert desk.press(dialog.replace) is None and "mirror image" in desk.headline
    assert desk.press(desk.results.remedy).rotation == pytest.approx(0, abs=1e-9)
    desk.add_sample("estate_plan.csv")
    desk.settle()
    assert "not the layers" in desk.results.notes.text() and "far from the drawing" in desk.results.notes.text()

    desk.type_in(1, NAME, "C")
    assert "empty or taken" in desk.message and desk.column(NAME) == list("ABCD")
    desk.take(text="B 50 50 1561050 5178050")
    assert desk.column(NAME)[-1] == "B (2)" and "got a number" in desk.results.notes.text()


def test_clicks_snap_first_to_the_drawing_and_then_to_the_world(desk):
    plan = desk.add_sample("estate_plan.csv")
    corners = np.array([1000 + 5000j, 1400 + 5200j])
    world = corners * 1j + (1567000.123 + 5177500.456j)
    degrees = by_crs("EPSG:2193", "EPSG:4167", world)
    shapes = [f"Point({point.real!r} {point.imag!r})" for point in degrees.tolist()]
    marks = QgsProject.instance().addMapLayer(
        memory_layer("Point", "EPSG:4167", shapes, "name:string", [["IT 1"], ["IT 2"]])
    )
    desk.canvas.setLayers([marks, plan])
    desk.panel.places.crs.setCrs(QgsProject.instance().crs())
    desk.click(desk.panel.pairs.pick)
    assert desk.canvas.extent().contains(plan.extent()) and "point of the drawing" in desk.panel.pairs.prompt.text()
    desk.click_map(1140 + 5000j)
    QTest.keyClick(desk.canvas, Qt.Key.Key_Escape)
    for corner, place in zip(corners, world):
        desk.click_map(corner)
        assert "place in the world" in desk.panel.pairs.prompt.text()
        desk.click_map(place)
    pairs = desk.panel.state.pairs
    assert pairs.ids == ["IT 1", "IT 2"] and pairs.source.tolist() == corners.tolist()
    assert pairs.target == pytest.approx(world, abs=1e-5) and desk.panel.tie.rotation == pytest.approx(-90, abs=1e-5)

    step = desk.canvas.mapUnitsPerPixel()
    desk.click_map(corners[0], 6, Qt.KeyboardModifier.ControlModifier)
    assert desk.panel.picker.pending == pytest.approx(corners[0] + 6 * step, abs=step)
    desk.panel.close()
    assert desk.canvas.mapTool() is None and not desk.panel.pairs.pick.isChecked() and not desk.panel.picker.pending


@pytest.mark.sweep
def test_picks_on_a_web_map_keep_the_drawings_shape(desk):
    corners = np.array([0, 1000, 1000 + 1000j, 1000j])
    places = by_crs("EPSG:32631", "EPSG:3857", corners + (500_000 + 100_000j))
    for crs, points in ((None, corners), ("EPSG:3857", places)):
        shapes = [f"Point({point.real!r} {point.imag!r})" for point in points.tolist()]
        QgsProject.instance().addMapLayer(memory_layer("Point", crs, shapes))
    desk.look_at("EPSG:3857", 0, 1e6, 1, 1e6 + 1)
    desk.canvas.setLayers(list(QgsProject.instance().mapLayers().values()))
    desk.click(desk.panel.pairs.pick)
    for place in np.c_[corners, places].ravel():
        desk.click_map(place)
    assert desk.panel.state.crs.authid() == "EPSG:4326" and desk.column(NAME) == list("1234")
    assert desk.panel.tie.misfit.rms < 1e-3  # in Web Mercator itself it would be 2 m


@pytest.mark.sweep
def test_a_map_without_a_crs_previews_and_gets_the_worlds_with_the_assignment(desk):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem())
    desk.add_sample("estate_plan.csv")
    desk.begin_import(MARKS).crs.setCrs(QgsCoordinateReferenceSystem("EPSG:2193"))
    tie = desk.finish_import()
    assert desk.colour_at(tie.move(np.array([1015 + 5070j]))[0]).name() != "#ffffff"
    desk.press(desk.buttons.assign)
    assert QgsProject.instance().crs().authid() == "EPSG:2193" and "Warnings: 1" in desk.message


@pytest.mark.sweep
def test_two_lists_are_matched_by_name_and_the_rest_are_listed(desk):
    dialog = desk.begin_import()
    dialog.kind.setCurrentIndex(TWO_TABLES)
    dialog.drawing.setLayer(QgsProject.instance().addMapLayer(QgsVectorLayer(str(CASES / "list_local.csv"), "local")))
    dialog.world.choose_file(CASES / "list_utm.csv")
    dialog.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:32719"))
    tie = desk.finish_import()
    assert "NEW1" in desk.results.notes.text() and tie.scale == pytest.approx(0.9991, abs=1e-9)
    assert tie.move(np.array([20500 + 108500j])) == pytest.approx(496481.550 + 7316402.350j, abs=1e-3)


@pytest.mark.sweep
def test_link_lines_and_columns_chosen_by_hand(desk, tmp_path):
    lines = ["LineString(0 0, 1561000 5178000)", "LineString(100 0, 1561000 5178200)"]
    links = QgsProject.instance().addMapLayer(memory_layer("LineString", "EPSG:2193", lines))
    desk.begin_import().first.setLayer(links)
    tie = desk.finish_import()
    assert (tie.scale, tie.rotation) == pytest.approx((2, -90))
    (tmp_path / "odd.txt").write_text(
        "Survey of 1961\n\nname;p;q;r;s\nA;0;0;5178000;1561000\nB;0;10,5;5178000;1561021\n"
    )
    dialog = desk.begin_import(tmp_path / "odd.txt")
    desk.read()
    for key, name in zip(("SOURCE_X", "SOURCE_Y", "TARGET_X", "TARGET_Y"), "qpsr"):
        dialog.columns[key].setCurrentText(name)
    assert "Pairs found: 2" in desk.read()
    tie = desk.press(dialog.replace)
    assert (tie.scale, tie.rotation) == pytest.approx((2, 0), abs=1e-9) and desk.column(NAME) == ["A", "B"]


@pytest.mark.parametrize("name", first_quick(["gnss_control.csv", "gnss_control.loc"]))
def test_gnss_control_gives_a_site_calibration(desk, name):
    desk.look_at("EPSG:32719", 0, 0, 1, 1)
    dialog = desk.begin_import(CASES / name)
    if name.endswith("csv"):
        assert "needs a geographic CRS" in desk.read() and not dialog.add.isEnabled()
    dialog.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    desk.finish_import()
    desk.panel.options.heights.setCurrentIndex(HeightModel.PLANE)
    desk.settle()
    from pyproj import Transformer

    *place, height = Transformer.from_pipeline(desk.panel.export.pipeline).transform(20500, 108500, 3000)
    assert place == pytest.approx([-69.0450783640, -24.2635359808], abs=2e-8)
    assert height == pytest.approx(3035.870, abs=2e-3) and not desk.table.isColumnHidden(HEIGHT)
    places = desk.panel.scene.marks.arrows.places
    assert places == pytest.approx(by_crs("EPSG:4326", "EPSG:32719", desk.panel.state.pairs.target), abs=1e-3)
    assert desk.canvas.extent().contains(places[0].real, places[0].imag)
    first = desk.column(NAME)[0]
    tie = desk.tick(0, HEIGHT)
    assert first in tie.points.ids and first not in tie.heights.ids


@pytest.mark.sweep
def test_packed_angles(desk):
    rows = "A 0 0 -118.372699967 37.300100019\nB -1940 1480 -118.384600124 37.314799862"
    dialog = desk.begin_import(text=rows)
    dialog.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:4269"))
    dialog.packed.click()
    desk.finish_import()
    assert desk.panel.state.pairs.target[0] == pytest.approx(-118.624166575 + 37.500277831j, abs=1e-9)


def test_a_layer_that_goes_in_mid_fit_is_named_and_the_pairs_stay(desk):
    plan = desk.add_sample("estate_plan.csv")
    desk.take(text=SQUARE)
    desk.results.models.choose(PlaneModel.RIGID)
    wait_until(lambda: desk.panel.export)
    QgsProject.instance().removeMapLayer(plan)
    assert desk.settle() and not desk.panel.scene.preview.is_shown and len(desk.column(NAME)) == 4
    assert "Removed from the project, and so from the drawing: estate_plan" in desk.results.notes.text()
    desk.press(desk.buttons.assign)
    assert "No layer is chosen" in desk.message


def test_the_project_keeps_the_pairs_and_a_new_one_starts_empty(desk, tmp_path):
    project, plan = QgsProject.instance(), desk.add_sample("estate_plan.csv").id()
    assert not project.readEntry(*ENTRY)[1]
    desk.take(text=SQUARE.replace("A ", "<Ä&1> "))
    desk.panel.options.name.setText("Mine")
    desk.panel.options.scale.setValue(0.9996)
    desk.choose(PlaneModel.RIGID)
    desk.tick(2)
    before = desk.panel.export
    assert project.write(str(tmp_path / "job.qgz"))
    project.clear()
    assert desk.column(NAME) == [] and not project.readEntry(*ENTRY)[1] and not project.isDirty()
    assert project.read(str(tmp_path / "job.qgz"))
    assert desk.settle().scale == pytest.approx(0.9996) and desk.panel.export == before and not project.isDirty()
    assert desk.panel.state.drawing == (plan,) and desk.panel.places.drawing.currentText() == "estate_plan"
    desk.unload()
    desk.open()
    assert desk.settle().points.ids == ["<Ä&1>", "B", "D"] and desk.panel.options.name.text() == "Mine"


SPOILT = [
    ({"version": 2}, "newer Isoscale"),
    (None, "damaged"),
    ({"source_x": [1, 2]}, "damaged"),
    ({"target_y": [1, 2, None, 4]}, "damaged"),
    ({"names": list("AACD")}, "damaged"),
    ({"model": "real"}, "damaged"),
    ({"crs": "nonsense"}, "damaged"),
    ({"held_scale": "1"}, "damaged"),
]


@pytest.mark.parametrize(("change", "words"), first_quick(SPOILT))
def test_an_entry_that_cannot_be_read_is_left_alone(desk, change, words):
    project = QgsProject.instance()
    desk.take(text=SQUARE)
    text = project.readEntry(*ENTRY)[0]
    spoilt = json.dumps({**json.loads(text), **change}) if change else text[:50]
    desk.unload()
    project.writeEntry(*ENTRY, spoilt)
    desk.open()
    assert words in desk.results.notes.text() and desk.column(NAME) == []
    assert desk.take(text=SQUARE) and project.readEntry(*ENTRY)[0] == spoilt
    desk.press(desk.results.remedy)
    assert project.readEntry(*ENTRY)[0] == text


@pytest.mark.sweep
def test_ten_thousand_pairs_are_sorted_ticked_and_removed(desk, tmp_path):
    source = scatter(1, 10_000, width=20_000)
    truth = source * (0.6 + 0.8j) + 2e-9 * source**2 + (1562000 + 5178000j)
    target = truth + noise(2, 10_000, 0.01)
    target[7776] += 3
    assert desk.take(table(tmp_path, source, target)["INPUT"]).suspect == "P7777"
    desk.table.sortByColumn(CHECK, Qt.SortOrder.DescendingOrder)
    assert desk.table.rows.index(0, NAME).data() == "P7777"
    desk.tick(0)
    assert desk.choose(PlaneModel.CONFORMAL).polynomial.terms.degree == 2
    assert by_pipeline(desk.panel.export.pipeline, source) == pytest.approx(truth, abs=2e-3)
    assert not desk.canvas.grab().isNull()
    desk.table.selectAll()
    QTest.keyClick(desk.table, Qt.Key.Key_Delete)
    assert desk.column(NAME) == []
    desk.click(desk.panel.pairs.undo)
    assert desk.panel.state.pairs.excluded == {"P7777"}
    wait_until(lambda: desk.panel.shown)  # and it is unloaded in mid-fit
