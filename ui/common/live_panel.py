"""The base of the docks that compute in the background as their settings change."""

from __future__ import annotations

from qgis.gui import QgisInterface, QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QCloseEvent, QHideEvent
from qgis.PyQt.QtWidgets import QFrame, QVBoxLayout, QWidget

from .run_buttons import RunButtons
from .watch import LayerWatch
from .worker import Worker

# Milliseconds in which changes are gathered into one request.
_PAUSE = 25


class LivePanel(QgsDockWidget):
    buttons: RunButtons

    def __init__(self, iface: QgisInterface, title: str, object_name: str) -> None:
        super().__init__(title, iface.mainWindow())
        self.setObjectName(object_name)
        self._iface, self._canvas, self._is_open = iface, iface.mapCanvas(), False
        self._worker, self._watch, self._timer = Worker(self), LayerWatch(self), QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_PAUSE)

    @property
    def is_busy(self) -> bool:
        return self._timer.isActive() or self._worker.is_busy or self.buttons.worker.is_busy

    def cleanup(self) -> None:
        """Call it before the panel is destroyed."""
        self.close()
        self._rest()
        self.buttons.stop()
        self._worker.stop()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():  # as when the window is minimised
            self._rest()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.buttons.stop()
        super().closeEvent(event)

    def _rest(self) -> None:
        """Stop, and let go of the map, the layers and their files."""
        self._is_open = False
        self._timer.stop()

    def _stack(self, *parts: QWidget, stretched: QWidget) -> None:
        """The parts scroll, and the buttons stay in sight below them."""
        body, whole, scroller = QWidget(), QWidget(), QgsScrollArea()
        inner, outer = QVBoxLayout(body), QVBoxLayout(whole)
        inner.setContentsMargins(0, 0, 0, 0)
        for part in parts:
            inner.addWidget(part, int(part is stretched))
        scroller.setWidget(body)
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        outer.setContentsMargins(6, 6, 6, 4)
        outer.addWidget(scroller)
        outer.addWidget(self.buttons)
        self.setWidget(whole)
