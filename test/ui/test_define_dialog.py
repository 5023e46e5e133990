"""The dialog for published parameters, driven by keyboard and mouse."""

import pyproj
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from isoscale.geodesy.projections.named import NZMG_COEFFICIENTS
from isoscale.ui.define.dialog import DefineDialog
from support.data import ROOT


@pytest.fixture
def dialog(qgis_app):
    dialog = DefineDialog(None)
    dialog.show()
    yield dialog
    dialog.close()
    dialog.deleteLater()
    QgsProject.instance().clear()


def type_in(edit, text):
    edit.clear()
    QTest.keyClicks(edit, text)


def point(dialog, longitude, latitude):
    type_in(dialog.point.longitude, longitude)
    type_in(dialog.point.latitude, latitude)
    return [float(edit.text()) for edit in dialog.point.results if edit.text()]


def fill(dialog, datum, **fields):
    dialog.form.datum.setCrs(QgsCoordinateReferenceSystem(datum))
    for field, text in fields.items():
        type_in(dialog.form.fields[field], text)


def click(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def test_the_false_origin_and_the_test_point_are_in_the_grids_unit(dialog):
    dialog.form.choices["PRESET"].setCurrentIndex(1)
    dialog.form.choices["UNITS"].setCurrentIndex(1)
    expected = (2510000 + 170778.5727 / 0.3048, 6023150 + 109078.0765 / 0.3048)
    assert point(dialog, "175", "-40")[:2] == pytest.approx(expected, abs=0.002)
    assert dialog.point.labels[2].text() == "Easting (ft)"
    assert pyproj.CRS(dialog.form.definition().wkt()).axis_info[0].unit_name == "foot"
    dialog.form.choices["PRESET"].setCurrentIndex(2)
    assert dialog.point.labels[2].text() == "Easting (m)"


def paste(widget, text):
    QApplication.clipboard().setText(text)
    QTest.keyClick(widget, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)


def open_editor(table, row, column):
    table.setCurrentCell(row, column)
    QTest.keyClick(table, Qt.Key.Key_F2)
    return next(editor for editor in table.findChildren(QLineEdit) if editor.isVisible())


def test_it_starts_empty_and_says_what_is_missing(dialog):
    assert "Choose a preset" in dialog.status.text()
    assert not any(button.isEnabled() for button in dialog.buttons.values())
    fill(dialog, "EPSG:4272", origin_lon="173")
    assert "“Latitude of origin” is needed" in dialog.status.text()
    QTest.keyClick(dialog.form.fields["origin_lon"], Qt.Key.Key_Return)
    assert dialog.isVisible()


def test_the_test_point_agrees_with_proj(dialog):
    dialog.form.choices["PRESET"].setCurrentIndex(1)
    assert [edit.text() for edit in dialog.point.results[:2]] == ["2510000.0000", "6023150.0000"]
    official = pyproj.Proj("EPSG:27200")
    factors = official.get_factors(175.5, -40.25)
    east, north, scale, convergence = point(dialog, "175 30 E", "40 15 S")
    assert (east, north) == pytest.approx(official(175.5, -40.25), abs=2e-4)
    assert scale == pytest.approx(factors.parallel_scale, abs=1e-8)
    assert convergence == pytest.approx(factors.meridian_convergence, abs=1e-6)
    assert point(dialog, "175", "40") == [] and "outside" in dialog.point.note.text()
    assert point(dialog, "175", "4o") == [] and "not an angle" in dialog.point.note.text()


def test_laborde_in_grads_from_paris_and_in_degrees(dialog):
    form = dialog.form
    form.choices["PRESET"].setCurrentIndex(2)
    assert form.fields["azimuth"].isVisible() and not form.table.isVisible()
    published = pytest.approx([188333.848, 1098841.091], abs=0.001)  # IOGP Guidance Note 7-2
    assert point(dialog, "46.800381173", "-17.988666667")[:2] == published
    form.choices["ANGLE_UNIT"].setCurrentIndex(0)
    form.choices["MERIDIAN"].setCurrentIndex(0)
    fill(dialog, "EPSG:4297", origin_lon="46 26 14.025", origin_lat="-18.9", azimuth="18,9")
    assert point(dialog, "44 27 27.26 E", "16 11 23.28 S")[:2] == published
    assert form.choices["PRESET"].currentIndex() == 0 and form.name.text().endswith(", changed")


def test_fields_of_another_method_are_hidden_and_ignored(dialog):
    dialog.form.choices["PRESET"].setCurrentIndex(1)
    dialog.form.choices["METHOD"].setCurrentIndex(3)
    fill(dialog, "EPSG:4272", cubic_a="3e-15", cubic_b="-1e-15")
    w = complex(*pyproj.Proj(proj="sterea", lon_0=173, lat_0=-41, ellps="intl")(175, -40))
    z = w + (3e-15 + 1e-15j) * w**3 / 3 + 2510000 + 6023150j
    assert point(dialog, "175", "-40")[:2] == pytest.approx([z.real, z.imag], abs=1e-4)


def test_snyders_alaska_and_then_a_standard_family(dialog):
    form = dialog.form
    form.choices["METHOD"].setCurrentIndex(5)
    fill(dialog, "EPSG:4267", origin_lon="152 W", origin_lat="64 N")
    paste(form.table, (ROOT / "test" / "data" / "cases" / "alaska_coefficients.txt").read_text())
    assert point(dialog, "-145", "60")[:2] == pytest.approx([389141.322, -423913.251], abs=0.001)
    form.choices["METHOD"].setCurrentIndex(8)
    fill(dialog, "EPSG:4267", azimuth="-20", skew_angle="-15")
    hotine = pyproj.Proj(proj="omerc", lonc=-152, lat_0=64, alpha=-20, gamma=-15, ellps="clrk66")
    assert point(dialog, "-145", "60")[:2] == pytest.approx(hotine(-145, 60), abs=1e-4)
    assert not any(part.isVisible() for part in (form.table, form.fields["valid_range"], form.choices["AXIS_ORDER"]))


@pytest.mark.parametrize("way", ["button", "table", "editor", "columns"])
def test_pasted_coefficients(dialog, way):
    fill(dialog, "EPSG:4272", origin_lon="173", origin_lat="-41", false_easting="2 510 000", false_northing="6023150")
    table, terms = dialog.form.table, [complex(term) for term in NZMG_COEFFICIENTS]
    text = "\n".join(f"B{k}\t{term.real}\t{term.imag}" for k, term in enumerate(terms, 1)).replace("-", "−")
    if way == "button":
        QApplication.clipboard().setText(text)
        click(dialog.form.paste_button)
    elif way == "columns":
        for column, part in enumerate(("real", "imag")):
            table.setCurrentCell(0, column)
            paste(table, "\r\n".join(str(getattr(term, part)).replace(".", ",") for term in terms))
    else:
        paste(table if way == "table" else open_editor(table, 3, 1), text)
    expected = pytest.approx([2680778.5727, 6132228.0765], abs=2e-4)
    assert point(dialog, "175", "-40")[:2] == expected
    paste(table, "0.75 0\nB2 is lost")
    assert "Line 2" in dialog.messages.currentItem().text() and point(dialog, "175", "-40")[:2] == expected


def test_a_cell_counts_as_it_is_typed(dialog):
    dialog.form.choices["PRESET"].setCurrentIndex(1)
    before = point(dialog, "167", "-46")
    editor = open_editor(dialog.form.table, 5, 1)
    QTest.keyClick(editor, Qt.Key.Key_Home)
    QTest.keyClick(editor, Qt.Key.Key_Delete)
    assert editor.text() == "1.1651967" and editor.cursorPosition() == 0
    assert abs(float(dialog.point.results[0].text()) - before[0]) > 10
    QTest.keyClicks(editor, "x")
    assert "B6" in dialog.status.text() and not dialog.buttons["save"].isEnabled()
    assert not dialog.point.results[0].text()


def test_the_buttons_hand_over_the_algorithms_crs(dialog, run, tmp_path):
    dialog.form.choices["PRESET"].setCurrentIndex(2)
    type_in(dialog.form.name, "<b>Grille</b>")
    wkt = run("define", PRESET=2, NAME="<b>Grille</b>")["CRS"]
    click(dialog.buttons["copy"])
    assert QApplication.clipboard().text() == wkt
    click(dialog.buttons["project"])
    assert wkt.partition("+design=")[2][:12] in wkt_of(QgsProject.instance().crs())

    def choose_file(name="grille"):
        chooser = dialog.findChild(QFileDialog)
        chooser.findChild(QLineEdit, "fileNameEdit").setText(str(tmp_path / name))
        chooser.accept()

    QTimer.singleShot(0, choose_file)
    click(dialog.buttons["export"])
    assert (tmp_path / "grille.wkt").read_text(encoding="utf-8") == wkt
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QTimer.singleShot(0, lambda: choose_file("grille.prj"))
    click(dialog.buttons["export"])
    assert "standard projection only" in dialog.messages.currentItem().text() and len(list(tmp_path.iterdir())) == 1
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    for _ in range(2):
        click(dialog.buttons["save"])
    saved = [entry.id for entry in registry.userCrsList() if entry.name.startswith("<b>Grille</b>")]
    for number in saved:
        registry.removeUserCrs(number)
    assert len(saved) == 1 and "&lt;b&gt;Grille" in dialog.messages.currentItem().text()
