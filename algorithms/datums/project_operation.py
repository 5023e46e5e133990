"""Making a pipeline the project's transformation between two CRSs."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QObject, QThread, pyqtSignal, pyqtSlot


@dataclass(frozen=True)
class ChosenOperation:
    source: QgsCoordinateReferenceSystem
    target: QgsCoordinateReferenceSystem
    pipeline: str

    def added_to(self, transforms: QgsCoordinateTransformContext) -> QgsCoordinateTransformContext:
        changed = QgsCoordinateTransformContext(transforms)
        changed.removeCoordinateOperation(self.target, self.source)  # it would win on the way back
        changed.addCoordinateOperation(self.source, self.target, self.pipeline, False)
        return changed

    def adopt(self, context: QgsProcessingContext) -> None:
        """Set it for the later steps of a model, and for the project."""
        context.setTransformContext(self.added_to(context.transformContext()))
        project = context.project()
        setter = _Setter(self, project)
        # Older QGIS finishes the steps of a model in the model's thread, where a project must not be changed.
        if QThread.currentThread() != project.thread():
            setter.moveToThread(project.thread())
            _waiting.append(setter)
        setter.wanted.connect(setter.set)
        setter.wanted.emit()


class _Setter(QObject):
    wanted = pyqtSignal()

    def __init__(self, operation: ChosenOperation, project: QgsProject) -> None:
        super().__init__()
        self._operation, self._project = operation, project

    @pyqtSlot()
    def set(self) -> None:
        self._project.setTransformContext(self._operation.added_to(self._project.transformContext()))
        self._project.setDirty(True)


_waiting: list[_Setter] = []
