"""The menu that opens the example models in QGIS's model designer."""

from __future__ import annotations

from qgis import gui
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.common.resources import PLUGIN_FOLDER
from ..algorithms.common.translation import tr
from .common.processing_plugin import has_processing

# Python would delete a window that nothing refers to.
_designers: list[gui.QgsModelDesignerDialog] = []


class ExampleModelsMenu(QMenu):
    def __init__(self, iface: gui.QgisInterface) -> None:
        super().__init__(tr("Example models"), iface.mainWindow())
        self._iface = iface
        titles = {
            "design_reproject_map": tr("Design, reproject and map"),
            "fit_old_grid": tr("Fit an old grid and convert a layer"),
        }
        for name, title in titles.items():
            self.addAction(title).triggered.connect(lambda _=False, name=name: self._open(name))

    def _open(self, name: str) -> None:
        if not has_processing(self._iface):
            return
        # Loaded without its path, so that saving asks for a file of the user's own, which outlasts an update.
        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(PLUGIN_FOLDER / "models" / f"{name}.model3"))
        designer = _new_designer()
        designer.setModel(model)
        saved = designer.modelUpdated if hasattr(designer, "modelUpdated") else designer.update_model
        saved.connect(_refresh_toolbox)
        designer.show()


def _new_designer() -> gui.QgsModelDesignerDialog:
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:  # QGIS 4 is moving all of it into its base class
        _designers.append(gui.QgsModelDesignerDialog())
        return _designers[-1]
    return ModelerDialog.create()


def _refresh_toolbox() -> None:
    QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
