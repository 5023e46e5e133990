"""QGIS measures on the ellipsoid by default, which undoes a grid that is true at ground level."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.gui import QgsMessageBar, QgsMessageBarItem
from qgis.PyQt.QtWidgets import QPushButton

from ...algorithms.common.translation import tr
from .messages import Level, tell

_PLANIMETRIC = "NONE"
_BUTTON_NAME = "PlanimetricOffer"


def offer_planimetric(bar: QgsMessageBar) -> None:
    """Offer to measure on the grid, unless the project does. Call it once a ground grid is the project's CRS."""
    project = QgsProject.instance()
    if project.ellipsoid() == _PLANIMETRIC:
        return
    for earlier in bar.items():
        if earlier.findChild(QPushButton, _BUTTON_NAME):
            bar.popWidget(earlier)
    text = tr("QGIS measures on the ellipsoid, not the ground.")
    button, crs = QPushButton(tr("Measure on the grid")), project.crs()
    button.setObjectName(_BUTTON_NAME)
    button.setToolTip(tr("Set the ellipsoid to “None / Planimetric” in the project's properties."))
    offer = QgsMessageBarItem("Isoscale", text, Level.Warning, 0)
    offer.layout().addWidget(button)

    def accept() -> None:
        bar.popWidget(offer)
        project.setEllipsoid(_PLANIMETRIC)
        done = tr(
            "The measuring tools now give grid distances. $length and $area use each layer's own CRS, so reproject "
            "a layer before you compute them."
        )
        tell(bar, done, Level.Info)

    def withdraw() -> None:
        if project.crs() != crs:
            bar.popWidget(offer)

    button.clicked.connect(accept)
    project.crsChanged.connect(withdraw)
    offer.destroyed.connect(lambda: project.crsChanged.disconnect(withdraw))
    bar.pushItem(offer)
