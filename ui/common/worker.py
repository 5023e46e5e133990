"""A background thread that serves only the latest request."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Iterator
from typing import Callable

from qgis.core import QgsMessageLog
from qgis.PyQt.QtCore import QObject, QRunnable, Qt, pyqtSignal

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.translation import tr
from ...geodesy.errors import Cancelled, IsoscaleError
from ...geodesy.progress import Progress
from .threads import lasting_pool

#: Yields its results as they come. It calls its argument often, which raises once a newer request has been made.
Work = Callable[[Progress], Iterator[object]]


class Worker(QObject):
    """The signals come in the main thread, and only for the latest request."""

    produced = pyqtSignal(object)
    failed = pyqtSignal(str)
    finished = pyqtSignal()
    _sent = pyqtSignal(int, str, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.is_busy = False
        self._latest = 0
        self._waiting: Work | None = None
        self._lock, self._idle = threading.Lock(), threading.Event()
        self._idle.set()
        self._pool = lasting_pool()  # PyQt frees a waiting errand along with its last reference to the pool
        self._sent.connect(self._receive, Qt.ConnectionType.QueuedConnection)

    def submit(self, work: Work) -> None:
        with self._lock:
            self._latest += 1
            self._waiting, self.is_busy = work, True
            if self._idle.is_set():
                self._idle.clear()
                self._pool.start(_Task(self._serve))

    def cancel(self) -> None:
        with self._lock:
            self._latest += 1
            self._waiting, self.is_busy = None, False

    def stop(self) -> None:
        """Cancel, and wait for the thread to notice. Call this before the worker is destroyed."""
        self.cancel()
        self._idle.wait()

    def _serve(self) -> None:
        while True:
            with self._lock:
                work, ticket, self._waiting = self._waiting, self._latest, None
                if work is None:
                    self._idle.set()
                    return
            self._do(work, ticket)
            del work  # outside the lock, since that may close files

    def _do(self, work: Work, ticket: int) -> None:
        def check(fraction: float) -> None:
            if ticket != self._latest:
                raise Cancelled

        try:
            for result in work(check):
                self._sent.emit(ticket, "produced", result)
                check(1)
        except Cancelled:
            pass
        except (IsoscaleError, ModuleNotFoundError, OSError) as error:
            self._sent.emit(ticket, "failed", explain(error))
        except Exception as error:  # escaping from a thread, it would abort QGIS
            QgsMessageLog.logMessage(traceback.format_exc(), "Isoscale")
            message = tr("An unexpected fault: {reason}. The Log Messages panel has the details.", reason=repr(error))
            self._sent.emit(ticket, "failed", message)
        self._sent.emit(ticket, "finished", None)

    def _receive(self, ticket: int, kind: str, value: object) -> None:
        if ticket != self._latest:
            return
        if kind == "finished":
            self.is_busy = False
            self.finished.emit()
        else:
            (self.produced if kind == "produced" else self.failed).emit(value)


class _Task(QRunnable):
    def __init__(self, serve: Callable[[], None]) -> None:
        super().__init__()
        self._serve = serve

    def run(self) -> None:
        self._serve()
