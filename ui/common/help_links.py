"""Links to the manual. QGIS's Help buttons hand a URL to Qt, which gives those of this scheme back to the plugin."""

from __future__ import annotations

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

SCHEME = "isoscale-manual"


def help_url(page: str) -> str:
    return f"{SCHEME}:{page}"


def open_help(page: str) -> None:
    QDesktopServices.openUrl(QUrl(help_url(page)))
