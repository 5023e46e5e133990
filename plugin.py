"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import IsoscaleProvider


class IsoscalePlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: IsoscaleProvider | None = None

    def initProcessing(self) -> None:
        """Register what needs no window; ``qgis_process`` calls only this."""
        if self._provider is None:
            self._provider = IsoscaleProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
