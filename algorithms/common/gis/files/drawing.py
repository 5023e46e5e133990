"""A DXF drawing, in the unit of its CRS."""

from __future__ import annotations

import math
import re
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPoint, QgsWkbTypes

from .....geodesy.errors import IsoscaleError
from .....geodesy.units import FOOT
from ..gdal_calls import attempt, failing_with_cause, quiet_gdal
from ..spatial.crs import metres_per_unit

# Metres: 2 mm on a plan at 1:250.
_TEXT_HEIGHT = 0.5
# DXF's codes by the metres in the unit. The US survey foot's is too new for this version of the format.
_UNIT_CODES = {1.0: 6, FOOT.metres: 2}
_UNITLESS = 0
# GDAL leaves braces bare, where they mean formatting. They pass through it as letters that no text has.
_HIDDEN_BRACES = str.maketrans("{}", "\ue07b\ue07d")
_STATED_UNIT = re.compile(rb"(\$INSUNITS\s+70\s+)\d+")


class Drawing:
    """It is made in memory, since GDAL crashes on closing one whose disk is full. ``key`` tells it from others."""

    def __init__(self, key: str, crs: QgsCoordinateReferenceSystem) -> None:
        self._path, metres = f"/vsimem/{key}.dxf", metres_per_unit(crs)
        self._unit = _UNIT_CODES.get(metres, _UNITLESS) if crs.isValid() else _UNITLESS
        self._text_height = _TEXT_HEIGHT / metres
        self._dataset = attempt(ogr.GetDriverByName("DXF").CreateDataSource, self._path)
        self._layer = attempt(self._dataset.CreateLayer, "entities")

    def add(self, geometry: QgsGeometry) -> None:
        if geometry.isMultipart():
            for part in geometry.asGeometryCollection():
                self.add(part)
        elif geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry and not geometry.isEmpty():
            self.add(QgsGeometry(geometry.constGet().boundary()))  # as a hatch it would lose its Z values
        elif not geometry.isEmpty():
            shape = geometry.constGet().segmentize()
            shape.dropMValue()
            if shape.is3D() and any(math.isnan(vertex.z()) for vertex in shape.vertices()):
                shape.dropZValue()
            self._put(ogr.CreateGeometryFromWkb(shape.asWkb().data()), "0")

    def add_point(self, point: QgsPoint, name: str, description: str) -> None:
        """Put the point and each kind of text on a layer of its own, so that they can be switched off."""
        has_elevation = math.isfinite(point.z())
        elevation = f"{point.z():.3f}" if has_elevation else ""

        def place(right: float, up: float) -> ogr.Geometry:
            made = ogr.Geometry(ogr.wkbPoint)
            x, y = point.x() + right * self._text_height, point.y() + up * self._text_height
            made.AddPoint(x, y, point.z()) if has_elevation else made.AddPoint_2D(x, y)
            return made

        self._put(place(0, 0), "POINTS")
        for line, (layer, text) in enumerate(
            {"NAMES": name, "ELEVATIONS": elevation, "DESCRIPTIONS": description}.items()
        ):
            if text:
                self._put(place(0.5, 0.2 - 1.4 * line), f"POINT_{layer}", text)

    def save(self, path: Path) -> None:
        with failing_with_cause():
            self._layer = self._dataset = None
        content = bytes(gdal.VSIGetMemFileBuffer_unsafe(self._path))
        content = content.replace(rb"\U+e07b", rb"\{").replace(rb"\U+e07d", rb"\}")
        # GDAL says inches, by which CAD would scale the drawing when it is inserted into another.
        path.write_bytes(_STATED_UNIT.sub(rb"\g<1>%d" % self._unit, content, count=1))

    def discard(self) -> None:
        with quiet_gdal():
            self._layer = self._dataset = None
            gdal.Unlink(self._path)

    def _put(self, geometry: ogr.Geometry, layer: str, text: str = "") -> None:
        feature = ogr.Feature(self._layer.GetLayerDefn())
        feature.SetGeometry(geometry)
        feature.SetField("Layer", layer)
        if text:
            escaped = text.replace("\\", "\\\\").replace('"', '\\"').translate(_HIDDEN_BRACES)
            feature.SetStyleString(f'LABEL(t:"{escaped}",s:{self._text_height:.3g}g,p:1)')
        with quiet_gdal():
            if self._layer.CreateFeature(feature) != ogr.OGRERR_NONE:
                raise IsoscaleError("A feature could not be drawn: {reason}", reason=gdal.GetLastErrorMsg()[-300:])
