"""What a layer or a CRS says of its heights. Older QGIS drops the vertical half of a CRS, so GDAL is asked too."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProviderRegistry

from .....geodesy.crs.height_axis import HeightAxis
from ..gdal_calls import GdalFailure, attempt
from .crs import wkt_of


def height_axis_of(holder: QgsMapLayer | QgsCoordinateReferenceSystem) -> HeightAxis | None:
    axes = _of_layer(holder) if isinstance(holder, QgsMapLayer) else _of_crs(holder)
    return next(filter(None, axes), None)


def height_axis_in_gdal(reference: osr.SpatialReference | None) -> HeightAxis | None:
    return HeightAxis.from_wkt(reference.ExportToWkt(["FORMAT=WKT2_2019"])) if reference else None


def _of_crs(crs: QgsCoordinateReferenceSystem) -> Iterator[HeightAxis | None]:
    if crs.isValid():
        yield HeightAxis.from_wkt(wkt_of(crs))
    if crs.authid().startswith("EPSG:"):
        reference = osr.SpatialReference()
        with suppress(GdalFailure):
            if attempt(reference.SetFromUserInput, crs.authid()) == 0:
                yield height_axis_in_gdal(reference)


def _of_layer(layer: QgsMapLayer) -> Iterator[HeightAxis | None]:
    yield from _of_crs(layer.crs())
    if hasattr(layer, "verticalCrs"):  # from QGIS 3.38
        yield from _of_crs(layer.verticalCrs())
    elif layer.providerType() == "ogr":
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        with suppress(GdalFailure):
            file = attempt(gdal.OpenEx, parts["path"], gdal.OF_VECTOR)
            table = attempt(file.GetLayer, parts.get("layerName") or parts.get("layerId") or 0)
            yield height_axis_in_gdal(table.GetSpatialRef())
