"""The full, checked design: a run of ``design``, and perhaps of ``export``, on private copies of the layers."""

from __future__ import annotations

from collections.abc import Iterator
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
from ...algorithms.design.design import DesignAlgorithm
from ...algorithms.export.export import Export
from ...geodesy.design.options import DesignOptions
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress
from .choices import Scope, SiteChoices, Weighting, plain_parameters
from .snapshot import Layers


@dataclass(frozen=True)
class Finished:
    results: dict[str, Any]
    warnings: list[str]


class FullDesign:
    """Make it, and let go of it, in the main thread. The user may remove or edit the layers while it runs."""

    def __init__(self, site: SiteChoices, options: DesignOptions, layers: Layers, outputs: dict[str, str]) -> None:
        """With a ``FOLDER`` among the outputs, the design is exported to it."""
        self.feedback, self._folder = _Feedback(), outputs.get("FOLDER")
        self._steps = QgsProcessingMultiStepFeedback(2 if self._folder else 1, self.feedback)
        self._project = QgsProject()
        self._transforms = QgsProject.instance().transformContext()
        self._parameters: dict[str, Any] = {**plain_parameters(site, options), **outputs}
        for name, layer in layers_by_parameter(site, layers).items():
            is_selection = name == "INPUT" and site.scope == Scope.SELECTION
            self._parameters[name] = self._copy(layer, is_selection)

    def results(self, progress: Progress) -> Iterator[Finished]:
        """Cancel it through ``feedback``."""
        results = self._run(DesignAlgorithm(), self._parameters)
        if self._folder:
            self._steps.setCurrentStep(1)
            area = {name: self._parameters.get(name) for name in ("INPUT", "WIDTH")}
            results = self._run(Export(), {"CRS": results["CRS"], **area, "FOLDER": self._folder})
        yield Finished(results, list(dict.fromkeys(self.feedback.warnings)))

    def _run(self, algorithm: Algorithm, parameters: dict[str, Any]) -> dict[str, Any]:
        context = QgsProcessingContext()
        context.setProject(self._project)
        context.setTransformContext(self._transforms)
        algorithm.initAlgorithm()
        try:
            return algorithm.processAlgorithm(parameters, context, self._steps)
        except QgsProcessingException as error:
            raise IsoscaleError("{reason}", reason=error) from None

    def _copy(self, layer: QgsMapLayer, is_selection: bool) -> QgsProcessingFeatureSourceDefinition | str:
        if isinstance(layer, QgsVectorLayer) and layer.isModified():  # a clone would lack the unsaved edits
            copy, is_selection = layer.materialize(feature_request(layer, is_selection)), False
        else:
            copy = layer.clone()
        copy.setCrs(layer.crs())
        self._project.addMapLayer(copy, False)
        return QgsProcessingFeatureSourceDefinition(copy.id(), True) if is_selection else copy.id()


def layers_by_parameter(site: SiteChoices, layers: Layers) -> dict[str, QgsMapLayer]:
    weights = "POINTS" if site.weighting == Weighting.TOWNS else "WEIGHT_RASTER"
    named = {"INPUT": layers.area, "DEM": layers.dem, weights: layers.weights}
    return {name: layer for name, layer in named.items() if layer is not None}


def feature_request(layer: QgsVectorLayer, is_selection: bool) -> QgsFeatureRequest:
    return QgsFeatureRequest().setFilterFids(layer.selectedFeatureIds()) if is_selection else QgsFeatureRequest()


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)
