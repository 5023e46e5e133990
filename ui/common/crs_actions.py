"""What a button does with a new CRS or its report. Each returns the sentence to show."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...algorithms.common.gis.spatial.crs import wkt_of
from ...algorithms.common.translation import tr
from ...algorithms.convert.user_crs import find_user_crs, save_user_crs, set_project_crs
from .measuring import offer_planimetric


def use_as_project_crs(crs: QgsCoordinateReferenceSystem, offer_in: QgsMessageBar | None = None) -> str:
    """Give the message bar if the grid is, or may be, true at ground level: it offers to measure on the grid."""
    saved = find_user_crs(crs)
    set_project_crs(saved or crs)
    if offer_in is not None:
        QTimer.singleShot(0, lambda: offer_planimetric(offer_in))  # above the sentence that the caller shows
    if saved is None:
        return tr("This is now the project's CRS. “Save CRS” gives it a name and a code in QGIS.")
    return tr("This is now the project's CRS.")


def save_crs(crs: QgsCoordinateReferenceSystem) -> str:
    saved = save_user_crs(crs)
    if wkt_of(QgsProject.instance().crs()) == wkt_of(crs):
        set_project_crs(saved)
        QgsProject.instance().crsChanged.emit()  # QGIS sees no change, but its status bar should show the code
    return tr("Saved as “{name}” ({code}).", name=saved.description(), code=saved.authid())


def open_report(path: str) -> str:
    if QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
        return tr("The report is in your browser. Save it from there to keep it.")
    return tr("No browser could be started. The report is at {path} until QGIS closes.", path=path)
