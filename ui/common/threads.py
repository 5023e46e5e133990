"""Threads that last as long as QGIS does.

QGIS shares each CRS through a cache, and empties it when the thread that first made it ends. Every copy then stays
"valid" but has no definition: the project's CRS too, if it was designed in the background.
"""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QThreadPool

_POOL_NAME = "IsoscaleThreads"
_NEVER = -1
_MOST_THREADS = 4


def keep_task_threads() -> None:
    """Keep the threads that Processing runs in, which Qt would end after 30 idle seconds."""
    for pool in (QThreadPool.globalInstance(), *QgsApplication.taskManager().findChildren(QThreadPool)):
        pool.setExpiryTimeout(_NEVER)


def lasting_pool() -> QThreadPool:
    """Return the plugin's own pool. Its idle threads outlive an unload, and serve again after a reload."""
    application = QgsApplication.instance()
    pool = application.findChild(QThreadPool, _POOL_NAME)
    if pool is None:
        pool = QThreadPool(application)
        pool.setObjectName(_POOL_NAME)
        pool.setExpiryTimeout(_NEVER)
        pool.setMaxThreadCount(_MOST_THREADS)
    return pool
