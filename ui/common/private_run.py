"""Running algorithms from a panel, on private copies of the layers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProject,
    QgsVectorLayer,
)

from ...algorithms.common.framework.algorithm import Algorithm
from ...geodesy.errors import IsoscaleError


@dataclass(frozen=True)
class Finished:
    results: dict[str, Any]
    warnings: list[str]


class PrivateRun:
    """Make it, and let go of it, in the main thread. The user may remove or edit the layers while it runs."""

    def __init__(self, step_count: int = 1) -> None:
        #: Shows the progress, and cancels.
        self.feedback = _Feedback()
        self._steps, self._step = QgsProcessingMultiStepFeedback(step_count, self.feedback), 0
        self._project = QgsProject()
        self._transforms = QgsProject.instance().transformContext()

    def copy(self, layer: QgsMapLayer, is_selection: bool = False) -> QgsProcessingFeatureSourceDefinition | str:
        """Return the value for a parameter. Call it in the main thread."""
        copy = private_copy(layer, is_selection)
        is_selection = is_selection and not layer.isModified()
        self._project.addMapLayer(copy, False)
        return QgsProcessingFeatureSourceDefinition(copy.id(), True) if is_selection else copy.id()

    def step(self, algorithm: Algorithm, parameters: dict[str, Any]) -> dict[str, Any]:
        self._steps.setCurrentStep(self._step)
        self._step += 1
        context = QgsProcessingContext()
        context.setProject(self._project)
        context.setTransformContext(self._transforms)
        algorithm.initAlgorithm()
        try:
            return algorithm.processAlgorithm(parameters, context, self._steps)
        except QgsProcessingException as error:
            raise IsoscaleError("{reason}", reason=error) from None

    def finished(self, results: dict[str, Any]) -> Finished:
        return Finished(results, list(dict.fromkeys(self.feedback.warnings)))


def private_copy(layer: QgsMapLayer, is_selection: bool = False) -> QgsMapLayer:
    """Of a layer with unsaved edits, which a clone would lack, it holds just the features that are wanted."""
    is_edited = isinstance(layer, QgsVectorLayer) and layer.isModified()
    copy = layer.materialize(feature_request(layer, is_selection)) if is_edited else layer.clone()
    copy.setCrs(layer.crs())
    return copy


def feature_request(layer: QgsVectorLayer, is_selection: bool) -> QgsFeatureRequest:
    return QgsFeatureRequest().setFilterFids(layer.selectedFeatureIds()) if is_selection else QgsFeatureRequest()


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)
