"""The menu that adds the shipped samples to the project."""

from __future__ import annotations

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.common.resources import PLUGIN_FOLDER
from ..algorithms.common.translation import tr

_FOLDER = PLUGIN_FOLDER / "samples"


class SampleDataMenu(QMenu):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(tr("Add sample data"), iface.mainWindow())
        # The lowest layer first.
        sets = {
            tr("New Zealand"): ("new_zealand.geojson",),
            tr("Madagascar, for Laborde's grid"): ("madagascar.geojson",),
            tr("Jacksboro, with terrain"): ("jacksboro_dem.tif", "jacksboro.geojson"),
            tr("Iowa's counties, towns and terrain"): ("iowa_dem.tif", "iowa_counties.geojson", "iowa_towns.geojson"),
            tr("An estate plan to tie to its streets"): ("estate_plan.csv", "estate_streets.geojson"),
            tr("An old grid's points and parcels"): ("old_grid_points.csv", "old_grid_parcels.csv"),
            tr("Points on several datums"): ("datum_points.csv", "datum_network.csv"),
        }
        for title, files in sets.items():
            self.addAction(title).triggered.connect(lambda _=False, files=files: _add(iface, files))
        self.addSeparator()
        self.addAction(tr("Open the folder"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(_FOLDER))))


def _add(iface: QgisInterface, files: tuple[str, ...]) -> None:
    for path in (_FOLDER / name for name in files):
        if path.suffix == ".tif":
            layer = QgsRasterLayer(str(path), path.stem)
        else:
            layer = QgsVectorLayer(str(path), path.stem, "ogr")
            layer.setReadOnly(True)  # an update of the plugin would undo any edit
        QgsProject.instance().addMapLayer(layer)
    if layer.crs().isValid():
        canvas = iface.mapCanvas()
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        canvas.refresh()
