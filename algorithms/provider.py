"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import analyse, convert, design, transform
from .common.resources import icon_path, plugin_version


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

    def loadAlgorithms(self) -> None:
        for algorithm in (*design.ALGORITHMS, *convert.ALGORITHMS, *analyse.ALGORITHMS, *transform.ALGORITHMS):
            self.addAlgorithm(algorithm())
