"""What menus and buttons need of QGIS's Processing plugin, which the user may have turned off."""

from __future__ import annotations

from qgis import utils
from qgis.gui import QgisInterface

from ...algorithms.common.translation import tr
from .messages import Level, tell


def has_processing(iface: QgisInterface) -> bool:
    """Tell the user if not."""
    if "processing" not in utils.plugins:
        message = tr("This needs the Processing plugin. Turn it on in the plugin manager.")
        tell(iface.messageBar(), message, Level.Warning)
    return "processing" in utils.plugins


def open_algorithm(iface: QgisInterface, name: str, **parameters: object) -> None:
    if has_processing(iface):
        from processing.tools.general import createAlgorithmDialog

        createAlgorithmDialog(f"isoscale:{name}", parameters).show()
