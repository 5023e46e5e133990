"""Making a free-form CRS's grid file again, in the background, when the project or a layer needs it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSlot

from ..algorithms.common.gis.spatial.grid_store import install, installed_path, making_notice, needed_grid_file
from ..algorithms.common.translation import say, tr
from ..geodesy.crs.grid_file import GridFile
from ..geodesy.progress import Progress
from .common.messages import Level, tell
from .common.worker import Worker

_SECONDS_SHOWN = 20


class GridFileWatch(QObject):
    """Qt drops the connections of a deleted object, so it need not keep track of the layers."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface, self._is_making = iface, False
        #: The first is being seen to.
        self._waiting: list[GridFile] = []
        self._worker = Worker(self)
        self._worker.produced.connect(self._announce)
        self._worker.failed.connect(self._fail)
        self._worker.finished.connect(self._go_on)
        project = QgsProject.instance()
        project.crsChanged.connect(self._check_project)
        project.layersAdded.connect(self._watch)
        self._check_project()
        self._watch(list(project.mapLayers().values()))

    def remove(self) -> None:
        self._worker.stop()
        sip.delete(self)

    @pyqtSlot()
    def _check_project(self) -> None:
        self._check(QgsProject.instance().crs())

    @pyqtSlot()
    def _check_layer(self) -> None:
        self._check(self.sender().crs())

    def _watch(self, layers: list[QgsMapLayer]) -> None:
        for layer in layers:
            layer.crsChanged.connect(self._check_layer)
            self._check(layer.crs())

    def _check(self, crs: QgsCoordinateReferenceSystem) -> None:
        file = needed_grid_file(crs)
        if file is not None and file not in self._waiting:
            self._waiting.append(file)
            if len(self._waiting) == 1:
                self._worker.submit(partial(_provide, file))

    def _announce(self, file: GridFile) -> None:
        self._is_making = True
        bar = self._iface.messageBar()
        bar.pushMessage("Isoscale", say(making_notice(file)), Level.Info, _SECONDS_SHOWN)

    def _fail(self, message: str) -> None:
        self._is_making = False
        tell(self._iface.messageBar(), message, Level.Critical)

    def _go_on(self) -> None:
        file = self._waiting.pop(0)
        if self._is_making:
            self._is_making = False
            done = tr("The grid file {name} is installed, and the map is in place.", name=file.name)
            tell(self._iface.messageBar(), done, Level.Success)
            for layer in QgsProject.instance().mapLayers().values():
                layer.triggerRepaint()
        if self._waiting:
            self._worker.submit(partial(_provide, self._waiting[0]))


def _provide(file: GridFile, progress: Progress) -> Iterator[GridFile]:
    """Yield the file before it is made, if it must be."""
    if installed_path(file) is None:
        yield file
        install(file, progress)
