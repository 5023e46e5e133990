"""A fault of QGIS near 180° that looks like lost data."""

from __future__ import annotations

from qgis.core import Qgis, QgsProject, QgsVectorLayer

from ...algorithms.common.crs import is_derived

# The fault is seen in QGIS 3.44, and not in this version.
_SOUND_UP_TO = 32299


def may_hide_layers(project: QgsProject) -> bool:
    """Tell whether a view of the project's area can both cross 180° and leave its polynomial grid's range.

    QGIS then takes the wrong side of the globe for the view, and draws nothing of a layer in longitude and latitude.
    """
    crs, layers = project.crs(), project.mapLayers().values()
    if Qgis.QGIS_VERSION_INT <= _SOUND_UP_TO or not is_derived(crs):
        return False
    box = crs.bounds()
    is_near = max(abs(box.xMinimum()), abs(box.xMaximum())) + 2 * max(abs(box.width()), box.height()) > 180
    return is_near and any(isinstance(layer, QgsVectorLayer) and layer.crs().isGeographic() for layer in layers)
