"""Hearing when the chosen layers change."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal


class LayerWatch(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._signals: list[tuple[Any, str]] = []

    def follow(self, *layers: Any, selection_of: Any = None) -> None:
        """Listen to these layers and no others."""
        for layer, name in self._signals:
            if not sip.isdeleted(layer):
                getattr(layer, name).disconnect(self._tell)
        self._signals = [] if selection_of is None else [(selection_of, "selectionChanged")]
        for layer in {id(layer): layer for layer in layers if layer is not None}.values():
            names = ["dataChanged", "dataSourceChanged", "crsChanged", "nameChanged"]
            if isinstance(layer, QgsVectorLayer):
                names += ["layerModified", "afterRollBack", "subsetStringChanged", "updatedFields"]
            else:  # its no-data values have no signal of their own
                names += ["styleChanged"]
            self._signals += [(layer, name) for name in names]
        for layer, name in self._signals:
            getattr(layer, name).connect(self._tell)

    def _tell(self, *details: object) -> None:
        self.changed.emit()
