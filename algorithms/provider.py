"""The Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingDestinationParameter, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import compare, convert, datums, design, distortion, export, local, plane, survey, zones
from .common.framework.point_files import LayerOrPointFile
from .common.gis.gdal_calls import share_grid_folders
from .common.resources import icon_path, plugin_version
from .survey import expressions


class IsoscaleProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "isoscale"

    def name(self) -> str:
        return "Isoscale"

    def versionInfo(self) -> str:
        return plugin_version()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("isoscale")

    def isSupportedOutputValue(
        self, value: Any, parameter: QgsProcessingDestinationParameter, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        if value and isinstance(parameter, LayerOrPointFile):
            return True, ""  # only the algorithm knows which endings suit its input
        return super().isSupportedOutputValue(value, parameter, context)

    def load(self) -> bool:
        share_grid_folders()
        expressions.register_functions()
        return super().load()

    def unload(self) -> None:
        expressions.unregister_functions()

    def loadAlgorithms(self) -> None:
        for package in (design, zones, local, convert, export, compare, distortion, survey, plane, datums):
            for algorithm in package.ALGORITHMS:
                self.addAlgorithm(algorithm())
