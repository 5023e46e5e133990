"""The menu of example models, with QGIS's own model designer."""

import sys
from types import SimpleNamespace

import pytest
from qgis import gui, utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QObject, pyqtSignal

from isoscale.ui.example_models import ExampleModelsMenu
from support.data import ROOT
from support.desktop import Desktop
from support.models import load_model


def test_each_model_opens_as_an_unsaved_copy(processing_plugin, monkeypatch):
    from processing.modeler.ModelerDialog import ModelerDialog

    desktop = Desktop()
    menu = ExampleModelsMenu(desktop)
    shipped = {load_model(path).name() for path in (ROOT / "models").iterdir()}
    assert {action.text() for action in menu.actions()} == shipped
    menu.actions()[0].trigger()
    assert "Processing plugin" in desktop.message

    monkeypatch.setitem(utils.plugins, "processing", SimpleNamespace())
    for action in menu.actions():
        action.trigger()
        designer = ModelerDialog.dlgs[-1]
        assert designer.isVisible()
        assert (designer.model().name(), designer.model().sourceFilePath()) == (action.text(), "")
        assert designer.model().validate()[0]
        designer.close()
        QgsApplication.sendPostedEvents(designer, QEvent.Type.DeferredDelete)
    desktop.close()


@pytest.mark.parametrize("has_python_class", [True, False])
def test_the_model_designer_of_qgis_4(qgis_app, monkeypatch, has_python_class):
    shown = []

    class Designer(QObject):
        """As much of QGIS 4's designer as is used, since that QGIS cannot be run here."""

        modelUpdated = pyqtSignal()

        def setModel(self, model):
            self.model = model

        def show(self):
            shown.append(self)

    module = SimpleNamespace(ModelerDialog=SimpleNamespace(create=Designer)) if has_python_class else None
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", module)
    monkeypatch.setattr(gui, "QgsModelDesignerDialog", Designer)
    monkeypatch.setitem(utils.plugins, "processing", SimpleNamespace())
    desktop = Desktop()
    menu = ExampleModelsMenu(desktop)
    menu.actions()[0].trigger()
    (designer,) = shown
    assert designer.model.name() == menu.actions()[0].text() and designer.receivers(designer.modelUpdated) == 1
    desktop.close()
