"""Links to the manual. QGIS's Help buttons hand a URL to Qt, which gives those of this scheme back to the plugin."""

from __future__ import annotations

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QToolButton

from ...algorithms.common.translation import tr
from .controls import tool_button

SCHEME = "isoscale-manual"


def help_url(page: str) -> str:
    return f"{SCHEME}:{page}"


def open_help(page: str) -> None:
    QDesktopServices.openUrl(QUrl(help_url(page)))


def manual_button(page: str) -> QToolButton:
    button = tool_button("mActionHelpContents", tr("Manual"), tr("Manual"), with_text=False)
    button.clicked.connect(lambda: open_help(page))
    return button
