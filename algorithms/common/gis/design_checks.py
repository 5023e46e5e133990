"""Having PROJ confirm a design before it is handed out, as a CRS and as a .prj file."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....geodesy.crs.datum import horizontal
from ....geodesy.crs.wkt import parse_wkt
from ....geodesy.design.designer import Design
from ....geodesy.errors import IsoscaleError
from .coordinates import LonLat
from .crs import crs_from_text, name_of, wkt_of

# Metres.
_AGREEMENT = 1e-4
_POINTS = 2000


def require_clear_axes(crs: QgsCoordinateReferenceSystem) -> None:
    """Refuse planetocentric angles: QGIS takes a layer's x for their latitude, and GDAL for their longitude."""
    axes = horizontal(parse_wkt(wkt_of(crs))).find("CS")
    if axes is not None and str(axes).startswith("CS[spherical"):
        raise IsoscaleError(
            "QGIS and GDAL disagree on which coordinate is the latitude in {name}, which is planetocentric. "
            "Reproject the layer to a projected CRS first, and check its place on the map.",
            name=name_of(crs),
        )


def checked_crs(design: Design) -> QgsCoordinateReferenceSystem:
    """Return the design's CRS, once PROJ has given the same coordinates with it, both ways."""
    crs = crs_from_text(design.wkt)
    if not disagreement(design, crs) < _AGREEMENT:
        raise IsoscaleError(
            "PROJ cannot reproduce this design to 0.1 mm over the whole area, so it is not safe to use. "
            "Choose another family, a lower order or a smaller area."
        )
    return crs


def esri_wkt(design: Design) -> str:
    """Return a standard design as the text of a .prj file, once that has given the same coordinates."""
    text = checked_crs(design).toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT1_ESRI)
    if not design.family.is_standard or not text or not disagreement(design, crs_from_text(text)) < _AGREEMENT:
        raise IsoscaleError("A .prj file cannot hold this projection exactly. Use the .wkt file, or another family.")
    return text


def disagreement(design: Design, crs: QgsCoordinateReferenceSystem) -> float:
    """Return the most metres by which PROJ departs from the design, either way; NaN if it fails anywhere."""
    area, check = design.site.area, design.site.check
    inside = check[:: max(len(check) // _POINTS, 1)]
    longitude, latitude = np.hstack(
        [area.frame.to_geographic(area.outline(_POINTS)), (inside.longitude, inside.latitude)]
    )
    ours, metres = design.projection.to_plane(longitude, latitude), design.options.unit.metres
    converter = LonLat(crs)
    x, y = converter.from_degrees(longitude, latitude)
    back = design.projection.to_plane(*converter.to_degrees(ours.real / metres, ours.imag / metres))
    return float(np.max([abs((x + 1j * y) * metres - ours), abs(back - ours)]))
