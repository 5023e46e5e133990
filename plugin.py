"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.common.gis.gdal_calls import require_gdal
from .algorithms.common.translation import say
from .algorithms.provider import IsoscaleProvider
from .geodesy.errors import IsoscaleError


class IsoscalePlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: IsoscaleProvider | None = None
        self.menus: Any = None
        self._watches: list[Any] = []

    def initProcessing(self) -> None:
        """Register what needs no window; ``qgis_process`` calls only this."""
        if self._provider is None:
            self._provider = IsoscaleProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        # Not at the top, since qgis_process has no use for widgets.
        from .ui.antimeridian_watch import AntimeridianWatch
        from .ui.common.threads import keep_task_threads
        from .ui.grid_file_watch import GridFileWatch
        from .ui.menus import Menus

        keep_task_threads()
        self.initProcessing()
        try:
            require_gdal()
        except IsoscaleError as error:
            self._iface.messageBar().pushCritical("Isoscale", say(error.notice))
            return
        self.menus = Menus(self._iface)
        self._watches = [AntimeridianWatch(self._iface), GridFileWatch(self._iface)]

    def unload(self) -> None:
        if self.menus is not None:
            self.menus.remove()
            for watch in self._watches:
                watch.remove()
            self.menus, self._watches = None, []
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
