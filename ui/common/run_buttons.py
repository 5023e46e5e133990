"""The buttons at the foot of a panel, which give way to a progress bar while algorithms run for one of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from qgis.core import Qgis
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.translation import tr
from ...geodesy.errors import IsoscaleError
from .messages import Level, tell
from .private_run import Finished, PrivateRun
from .worker import Work, Worker

#: Takes a run's results, in the main thread, and returns the sentence to show.
Sequel = Callable[[dict[str, Any]], str]


class RunButtons(QWidget):
    """A subclass makes its buttons, and hands them to ``_lay_out``."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self._run: PrivateRun | None = None
        self._then: Sequel = str
        self._is_ready = False
        self._returns_to: QWidget | None = None
        self._main: Sequence[QWidget] = ()
        self._others: Sequence[QWidget] = ()
        self.worker = Worker(self)
        self.worker.produced.connect(self._finish)
        self.worker.failed.connect(self._complain)
        self.worker.finished.connect(self._tidy)
        self.progress, self.cancel = QProgressBar(), QPushButton(tr("Cancel"))
        self.cancel.clicked.connect(self.stop)

    def set_ready(self, is_ready: bool) -> None:
        self._is_ready = is_ready
        for button in (*self._main, *self._others):
            button.setEnabled(is_ready and self._run is None)

    def stop(self) -> None:
        if self._run is not None:
            self._run.feedback.cancel()
            self.worker.stop()
            self._tidy()

    def _submit(self, run: PrivateRun, work: Work, then: Sequel) -> None:
        self._run, self._then, self._returns_to = run, then, self.focusWidget()
        run.feedback.progressChanged.connect(self._advance, Qt.ConnectionType.QueuedConnection)
        self.progress.setValue(0)
        self._show_running()
        self.worker.submit(work)

    def _advance(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def _finish(self, finished: Finished) -> None:
        self._attempt(lambda: self._then(finished.results), finished.warnings)

    def _attempt(self, action: Callable[[], str], warnings: Sequence[str] = ()) -> None:
        try:
            done = action()
        except (IsoscaleError, OSError) as error:
            self._complain(explain(error))
            return
        self._tell(done, Level.Warning if warnings else Level.Success, warnings)

    def _tidy(self) -> None:
        self.worker.stop()  # so that the copied layers are freed here, and not in its thread
        self._run = None
        self._show_running()

    def _show_running(self) -> None:
        is_running, had_focus = self._run is not None, self.isAncestorOf(QApplication.focusWidget())
        rows = self._main, (self.progress, self.cancel)
        for widget in rows[not is_running]:  # first, or the dock would widen to hold both
            widget.hide()
        for widget in rows[is_running]:
            widget.show()
        self.set_ready(self._is_ready)
        if had_focus:
            (self.cancel if is_running else self._returns_to or self._main[0]).setFocus()

    def _complain(self, message: str) -> None:
        self._tell(message, Level.Critical)

    def _tell(self, message: str, level: Qgis.MessageLevel, warnings: Sequence[str] = ()) -> None:
        tell(self._iface.messageBar(), message, level, warnings)

    def _lay_out(self, main: Sequence[QWidget], others: Sequence[QWidget], *always_ready: QWidget) -> None:
        self._main, self._others = main, others
        layout, first, second = QVBoxLayout(self), QHBoxLayout(), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(first)
        layout.addLayout(second)
        second.setSpacing(0)
        for widget in (*main, self.progress, self.cancel, *always_ready):
            first.addWidget(widget)
        for button in others:
            second.addWidget(button)
        self._tidy()
