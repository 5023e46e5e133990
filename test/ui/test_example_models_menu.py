"""The menu of example models, with QGIS's own model designer."""

from pathlib import Path
from types import SimpleNamespace

from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent

from isoscale.ui.example_models import ExampleModelsMenu
from support.data import ROOT
from support.desktop import Desktop
from support.models import load_model


def test_each_model_opens_as_an_unsaved_copy(qgis_app, monkeypatch):
    monkeypatch.syspath_prepend(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.ProcessingConfig import ProcessingConfig
    from processing.modeler.ModelerDialog import ModelerDialog

    ProcessingConfig.initialize()
    desktop = Desktop()
    menu = ExampleModelsMenu(desktop)
    shipped = {load_model(path).name() for path in (ROOT / "models").iterdir()}
    assert {action.text() for action in menu.actions()} == shipped
    menu.actions()[0].trigger()
    assert "Processing plugin" in desktop.message

    monkeypatch.setitem(utils.plugins, "processing", SimpleNamespace(updateModel=lambda: None))
    for action in menu.actions():
        action.trigger()
        designer = ModelerDialog.dlgs[-1]
        assert designer.isVisible()
        assert (designer.model().name(), designer.model().sourceFilePath()) == (action.text(), "")
        assert designer.model().validate()[0]
        designer.close()
        QgsApplication.sendPostedEvents(designer, QEvent.Type.DeferredDelete)
    desktop.close()
