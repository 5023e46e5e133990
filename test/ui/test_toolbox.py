"""From the menu to an algorithm's dialog, through a run, to the next step."""

import gc
from types import SimpleNamespace

import pytest
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProject,
)
from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QLabel, QMenu, QPushButton, QTextEdit

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from isoscale.ui.menus import Menus
from support.data import ROOT
from support.desktop import Desktop, wait_until
from support.runs import RUNS, write_inputs

ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
SCALED = {"CRS": "EPSG:2232", "GROUND_FACTOR": 1.000293326, "LOCAL_X": -2e6, "LOCAL_Y": -1e6, "NAME": "Plan <b>7 & 8"}


@pytest.fixture
def desk(processing_plugin, monkeypatch):
    desk = Desktop()
    desk.menus = Menus(desk)
    monkeypatch.setitem(utils.plugins, "processing", SimpleNamespace())
    monkeypatch.setattr("processing.tools.general.iface", desk)
    yield desk
    for dialog in dialogs(desk):
        sip.delete(dialog)
    desk.menus.remove()
    gc.collect()
    desk.close()


def dialogs(desk):
    return desk.window.findChildren(QgsProcessingAlgorithmDialogBase)


def actions(menu):
    for action in menu.actions():
        yield from actions(action.menu()) if action.menu() else [action]


def choose(menu, text):
    menu.aboutToShow.emit()
    (action,) = [action for action in actions(menu) if action.text().startswith(text)]
    action.trigger()


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"isoscale:{name}")


def opened(desk, name):
    choose(desk.menu, algorithm(name).displayName())
    return dialogs(desk)[-1]


def ran(dialog, **parameters):
    """Return the results, and the buttons that follow, by their labels."""
    ended = []
    dialog.algorithmFinished.connect(lambda is_done, results: ended.append(results))
    dialog.setParameters(parameters)
    dialog.runButton().click()
    wait_until(lambda: ended)
    offer = dialog.messageBar().currentItem()
    return ended[0], {button.text(): button for button in offer.findChildren(QPushButton)} if offer else {}


def test_the_menu_reaches_every_algorithm(desk):
    texts = [action.text() for action in actions(desk.menu)]
    assert [name for name in RUNS if texts.count(algorithm(name).displayName() + "…") != 1] == []


def test_the_menu_opens_and_closes_the_tie_panel(desk):
    choose(desk.menu, "Tie a drawing to the world")
    assert desk.menus.tie_panel.isVisible()
    desk.menus.tie_panel.close()
    assert not desk.menus.tie_action.isChecked()


def test_without_processing_the_menu_says_so(desk, monkeypatch):
    monkeypatch.delitem(utils.plugins, "processing")
    choose(desk.menu, "Map distortion")
    assert "Processing plugin" in desk.message and not dialogs(desk)


@pytest.mark.parametrize("name", RUNS)
def test_a_dialog_shows_at_most_nine_inputs(qgis_app, name):
    inputs = [item for item in algorithm(name).parameterDefinitions() if not item.isDestination()]
    shown = [item.name() for item in inputs if not item.flags() & ADVANCED]
    assert 0 < len(shown) <= 9, shown


def test_essential_inputs_are_not_called_optional(desk):
    labels = [label.text() for label in opened(desk, "localgrid").findChildren(QLabel)]
    assert "Base CRS" in labels and "Name of the local grid [optional]" in labels


def test_help_opens_the_algorithms_page(desk):
    opened(desk, "zones").buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
    wait_until(lambda: desk.menus.host.manual)
    assert desk.menus.host.manual.page.source().fileName() == "zones.md"


def test_a_new_crs_ends_with_a_sentence_and_places_a_drawing(desk):
    drawing, dialog = desk.add_area("fiji"), opened(desk, "localgrid")
    results, buttons = ran(dialog, **SCALED)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    assert "PROJCRS" not in log and "+proj" not in log and "OUTPUT: " in log.replace("\xa0", " ")
    assert dialog.messageBar().currentItem().text() == "“Plan &lt;b&gt;7 &amp; 8” is ready."
    assert drawing.crs().authid() == "EPSG:4326"

    choose(buttons["Assign to a layer"].menu(), "fiji")
    placed = QgsCoordinateTransform(drawing.crs(), Crs("EPSG:2232"), QgsProject.instance())
    assert tuple(placed.transform(1140921.0436, 690495.7209)) == pytest.approx((3140000, 1690000), abs=0.003)
    choose(buttons["More"].menu(), "Copy the CRS")
    assert QApplication.clipboard().text() == results["CRS"]


def test_a_polynomial_crs_goes_on_to_the_project_and_the_next_dialog(desk):
    results, buttons = ran(opened(desk, "savecrs"), CRS="EPSG:27200")
    assert "Save CRS" not in [action.text() for action in actions(buttons["More"].menu())]
    QgsApplication.coordinateReferenceSystemRegistry().removeUserCrs(int(results["CODE"].partition(":")[2]))

    from processing.tools.general import createAlgorithmDialog

    dialog = createAlgorithmDialog("isoscale:define")
    dialog.show()
    results, buttons = ran(dialog, PRESET=1)
    buttons["Use as the project's CRS"].click()
    assert "horner" in wkt_of(QgsProject.instance().crs())
    choose(buttons["More"].menu(), "Export")
    assert wkt_of(dialogs(desk)[-1].createProcessingParameters()["CRS"]) == wkt_of(QgsProject.instance().crs())


def test_a_pipeline_goes_on_to_transform(desk, tmp_path):
    results, buttons = ran(opened(desk, "geodesictransfer"), **RUNS["geodesictransfer"].given(write_inputs(tmp_path)))
    buttons["Transform a layer…"].click()
    assert dialogs(desk)[-1].mainWidget().wrappers["PIPELINE"].parameterValue() == results["PIPELINE"]


def test_distortion_maps_go_on_to_a_print_layout(desk):
    choose(desk.menu, "Print layout")
    assert "no distortion map" in desk.message
    ran(opened(desk, "distortion"), CRS="EPSG:2056", REPORT=None)[1]["Print layout"].click()
    (layout,) = QgsProject.instance().layoutManager().printLayouts()
    assert "LV95" in layout.name()


@pytest.mark.sweep
@pytest.mark.parametrize("name", [name for name in RUNS if name != "define"])
def test_every_dialog_opens_with_a_help_button(desk, name):
    dialog = opened(desk, name)
    assert type(dialog).__name__ == "RunDialog"
    assert dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).isVisible()


def test_a_run_ends_though_its_input_was_removed_meanwhile(desk):
    area, dialog = desk.add_area("switzerland"), opened(desk, "design")
    dialog.setParameters({"INPUT": area})
    QgsProject.instance().removeMapLayer(area)
    context = QgsProcessingContext()
    dialog.iterateParam = None
    dialog.finish(True, {"CRS": wkt_of(Crs("EPSG:2056"))}, context, QgsProcessingFeedback())
    assert "is ready" in dialog.messageBar().currentItem().text()


def test_a_failed_run_offers_nothing(desk):
    assert ran(opened(desk, "localgrid"), CRS="EPSG:4326")[1] == {}


def test_every_sample_opens(desk):
    (menu,) = [menu for menu in desk.window.findChildren(QMenu) if menu.title() == "Add sample data"]
    for action in menu.actions()[:-2]:
        action.trigger()
    layers = QgsProject.instance().mapLayers().values()
    assert len(layers) > 10 and all(layer.isValid() for layer in layers)


@pytest.mark.parametrize(
    ("name", "file", "given"),
    [
        ("reproject", "out.txt", {"SOURCE_CRS": "EPSG:32631", "TARGET_CRS": "EPSG:32731"}),
        ("transform", "out.pnt", {"PIPELINE": "+proj=affine +yoff=10000000"}),
    ],
)
def test_a_point_file_can_be_saved_as_text(desk, tmp_path, name, file, given):
    (tmp_path / "in.txt").write_text("1,5000.000,500000.000,100.00,IRON PIN\n")
    ran(opened(desk, name), INPUT=str(tmp_path / "in.txt"), LAYOUT=1, OUTPUT=str(tmp_path / file), **given)
    assert (tmp_path / file).read_text().startswith("1,10005000.000,500000.000,100.00")
    assert "*.txt" in algorithm(name).parameterDefinition("OUTPUT").createFileFilter()


@pytest.mark.parametrize(("name", "scale"), [("scan.tif.points", 0.5), ("gnss_control.loc", 1)])
def test_the_dialog_of_a_fit_takes_files_that_are_no_layers(desk, name, scale):
    results, _ = ran(opened(desk, "fitgrid"), INPUT=str(ROOT / "test" / "data" / "cases" / name), REPORT=None)
    assert results["SCALE_FACTOR"] == pytest.approx(scale, abs=1e-4)
