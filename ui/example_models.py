"""The menu that opens the example models in QGIS's model designer."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.common.resources import PLUGIN_FOLDER
from ..algorithms.common.translation import tr


class ExampleModelsMenu(QMenu):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Example models"), iface.mainWindow())
        self._iface = iface
        titles = {
            "design_reproject_map": tr("Design, reproject and map"),
            "fit_old_grid": tr("Fit an old grid and convert a layer"),
        }
        for name, title in titles.items():
            self.addAction(title).triggered.connect(lambda _=False, name=name: self._open(name))

    def _open(self, name: str) -> None:
        if "processing" not in utils.plugins:
            self._iface.messageBar().pushWarning(
                "Isoscale", tr("Models need the Processing plugin. Turn it on in the plugin manager.")
            )
            return
        from processing.modeler.ModelerDialog import ModelerDialog

        # Loaded without its path, so that saving asks for a file of the user's own, which outlasts an update.
        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(PLUGIN_FOLDER / "models" / f"{name}.model3"))
        designer = ModelerDialog.create(model)
        designer.update_model.connect(utils.plugins["processing"].updateModel)
        designer.show()
