"""Whether a file holds what was written to it: its CRS, its features and its pixels."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ....geodesy.arrays import Floats
from ....geodesy.crs.datum import horizontal
from ....geodesy.crs.reading import deriving_operations
from ....geodesy.crs.wkt import parse_wkt
from ....geodesy.errors import IsoscaleError
from ....geodesy.progress import Progress
from .coordinates import ArrayTransform
from .crs import is_derived, name_of, spatial_reference, wkt_of
from .gdal_calls import GdalFailure, attempt, gdal_progress, without_errors
from .geopackage import count_rows
from .staging import incomplete

# In degrees: about a millimetre.
_SAME_POSITION = 1e-8


def same_crs(written: QgsCoordinateReferenceSystem, read: QgsCoordinateReferenceSystem) -> bool:
    """Tell whether coordinates mean the same place in both. Formats reword a CRS, so the text cannot decide."""
    if not read.isValid() or is_derived(written) != is_derived(read):
        return False
    if wkt_of(written) == wkt_of(read):
        return True
    if is_derived(written):
        ours, theirs = (deriving_operations(horizontal(parse_wkt(wkt_of(crs)))) for crs in (written, read))
        if ours != theirs:
            return False
    world = QgsCoordinateReferenceSystem("EPSG:4326")
    try:
        x, y = ArrayTransform.between(world, written)(*_test_positions(written))
        expected, found = (np.array(ArrayTransform.between(crs, world)(x, y)) for crs in (written, read))
    except IsoscaleError:  # a local grid, or another planet
        expected = found = np.full((2, 1), np.nan)
    usable = np.isfinite(expected[0])
    if not usable.any():
        return bool(spatial_reference(written).IsSame(spatial_reference(read)))
    return bool(np.all(abs(expected - found)[:, usable] < _SAME_POSITION))


def _test_positions(crs: QgsCoordinateReferenceSystem) -> tuple[Floats, Floats]:
    """Return longitudes and latitudes in the CRS's area of use, or else all over the world."""
    area = spatial_reference(crs).GetAreaOfUse()
    if area is None or area.west_lon_degree < -180:
        return tuple(np.meshgrid(np.arange(-175.0, 180, 20), np.arange(-75.0, 80, 15)))
    shares = np.array([0.23, 0.52, 0.79])
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    height = area.north_lat_degree - area.south_lat_degree
    return tuple(np.meshgrid(area.west_lon_degree + width * shares, area.south_lat_degree + height * shares))


def open_vector(source: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(QgsCoordinateTransformContext(), False)
    options.skipCrsValidation = True  # or QGIS may ask the user, or fill in the project's CRS
    return QgsVectorLayer(source, "", "ogr", options)


def open_raster(path: Path) -> QgsRasterLayer:
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsRasterLayer(str(path), "", "gdal", options)


def _raster_crs(path: Path) -> QgsCoordinateReferenceSystem:
    # A layer would store statistics in a sidecar; and a provider, once freed in a worker thread, makes PyQt take the
    # next object at its address for deleted.
    try:
        reference = attempt(gdal.Open, str(path)).GetSpatialRef()
    except GdalFailure:
        reference = None
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2_2019"]) if reference else "")


def require_vector_crs(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem, destination: Path) -> None:
    if not same_crs(crs, layer.crs()):
        if destination.suffix.lower() == ".gpkg":
            raise IsoscaleError(
                "{path} cannot hold the CRS “{name}”. Save as FlatGeobuf (.fgb).", path=destination, name=name_of(crs)
            )
        raise IsoscaleError(
            "A {format} file cannot hold the CRS “{name}”: it would open in the wrong place. "
            "Save as a GeoPackage (.gpkg).",
            format=destination.suffix,
            name=name_of(crs),
        )


def secure_raster_crs(path: Path, crs: QgsCoordinateReferenceSystem) -> None:
    """Make a raster open in its CRS, or refuse it."""
    if not crs.isValid() or same_crs(crs, _raster_crs(path)):
        return
    if not is_geotiff(path):
        raise IsoscaleError(
            "A {format} file cannot hold the CRS “{name}”: it would open in the wrong place. Save as a GeoTIFF (.tif).",
            format=path.suffix,
            name=name_of(crs),
        )
    # GDAL reads a deprecated code as its successor. A file opened read-only takes the CRS into its .aux.xml instead.
    with suppress(GdalFailure):
        attempt(lambda: attempt(gdal.Open, str(path)).SetSpatialRef(spatial_reference(crs)))
    if not same_crs(crs, _raster_crs(path)):
        raise IsoscaleError(
            "The CRS “{name}” does not read back from the GeoTIFF. Check the free space, and that GDAL may write "
            ".aux.xml files (the setting GDAL_PAM_ENABLED).",
            name=name_of(crs),
        )


def is_geotiff(path: Path) -> bool:
    return path.suffix.lower() in (".tif", ".tiff")


def needs_sidecar(path: Path, crs: QgsCoordinateReferenceSystem) -> bool:
    """Tell whether the raster loses its CRS without the .aux.xml file beside it."""
    sidecar = path.with_name(path.name + ".aux.xml")
    if not crs.isValid() or not sidecar.exists():
        return False
    hidden = sidecar.rename(sidecar.with_suffix(".hidden"))
    try:
        return not same_crs(crs, _raster_crs(path))
    finally:
        hidden.rename(sidecar)


def try_raster_format(path: Path, crs: QgsCoordinateReferenceSystem) -> None:
    """Write a tiny raster, and refuse its format if the CRS does not come back."""
    if is_geotiff(path) and gdal.GetConfigOption("GDAL_PAM_ENABLED") is None:
        return  # its .aux.xml holds any CRS
    sample = gdal.GetDriverByName("MEM").Create("", 2, 2, 1, gdal.GDT_Byte)
    sample.SetGeoTransform((1, 1, 0, 3, 0, -1))
    if crs.isValid():
        sample.SetSpatialRef(spatial_reference(crs))
    convert_raster(sample, path)
    secure_raster_crs(path, crs)


def convert_raster(source: gdal.Dataset, path: Path, progress: Progress | None = None) -> None:
    """Copy a raster to the format that the path's ending names, refusing one that would change its values."""
    name = "GTiff" if is_geotiff(path) else QgsRasterFileWriter.driverForExtension(path.suffix)
    driver = gdal.GetDriverByName(name) if name and name != "VRT" else None
    try:
        if driver is None:
            raise GdalFailure(path.suffix)
        with gdal_progress(progress) as callback, without_errors():
            attempt(driver.CreateCopy, str(path), source, 1, callback=callback)
    except GdalFailure as error:
        if is_geotiff(path):  # which holds any raster, so the disk is at fault
            raise incomplete(path.name) from error
        raise IsoscaleError(
            "The raster cannot be written as {name} ({reason}). Save as a GeoTIFF (.tif).", name=path.name, reason=error
        ) from error


def geotiff_is_whole(path: Path) -> bool:
    """Tell whether every block lies inside the file. GDAL closes a file that it could not finish without raising."""
    try:
        dataset = attempt(gdal.Open, str(path))
    except GdalFailure:
        return False
    size = path.stat().st_size
    for band in map(dataset.GetRasterBand, {1, dataset.RasterCount}):
        width, height = band.GetBlockSize()
        for row, column in np.ndindex(-(-band.YSize // height), -(-band.XSize // width)):
            start, length = (band.GetMetadataItem(f"BLOCK_{key}_{column}_{row}", "TIFF") for key in ("OFFSET", "SIZE"))
            if not start or not length or int(start) + int(length) > size:
                return False
    return True


def count_features(path: Path, progress: Progress) -> int | None:
    """Return how many features can really be read, whatever the header says; None if the file is broken."""
    if path.suffix.lower() == ".gpkg":  # SQLite keeps a whole transaction or none of it
        return count_rows(path) if path.exists() else None
    try:
        return attempt(_count_features, path, progress)
    except GdalFailure:
        return None


def _count_features(path: Path, progress: Progress) -> int | None:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    if dataset is None:
        return None
    count = 0
    for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
        with without_errors():
            while layer.GetNextFeature() is not None:
                count += 1
                if count % 4096 == 0:
                    progress(1.0)
    return count
