"""The full, checked design: a run of ``design``, and perhaps of ``export``."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsMapLayer

from ...algorithms.design.design import DesignAlgorithm
from ...algorithms.export.export import Export
from ...geodesy.design.options import DesignOptions
from ...geodesy.progress import Progress
from ..common.private_run import Finished, PrivateRun
from .choices import Scope, SiteChoices, Weighting, plain_parameters
from .snapshot import Layers


class FullDesign(PrivateRun):
    def __init__(self, site: SiteChoices, options: DesignOptions, layers: Layers, outputs: dict[str, str]) -> None:
        """With a ``FOLDER`` among the outputs, the design is exported to it."""
        self._folder = outputs.get("FOLDER")
        super().__init__(2 if self._folder else 1)
        self._parameters: dict[str, Any] = {**plain_parameters(site, options), **outputs}
        for name, layer in layers_by_parameter(site, layers).items():
            self._parameters[name] = self.copy(layer, name == "INPUT" and site.scope == Scope.SELECTION)

    def results(self, progress: Progress) -> Iterator[Finished]:
        """Cancel it through ``feedback``."""
        results = self.step(DesignAlgorithm(), self._parameters)
        if self._folder:
            area = {name: self._parameters.get(name) for name in ("INPUT", "WIDTH")}
            results = self.step(Export(), {"CRS": results["CRS"], **area, "FOLDER": self._folder})
        yield self.finished(results)


def layers_by_parameter(site: SiteChoices, layers: Layers) -> dict[str, QgsMapLayer]:
    weights = "POINTS" if site.weighting == Weighting.TOWNS else "WEIGHT_RASTER"
    named = {"INPUT": layers.area, "DEM": layers.dem, "GEOID": layers.geoid, weights: layers.weights}
    return {name: layer for name, layer in named.items() if layer is not None}
