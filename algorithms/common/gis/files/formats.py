"""Whether a file holds what was written to it: its CRS, and a raster's pixels."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterFileWriter, QgsRasterLayer

from .....geodesy.arrays import Floats
from .....geodesy.crs.datum import horizontal
from .....geodesy.crs.reading import deriving_operations
from .....geodesy.crs.wkt import parse_wkt
from .....geodesy.errors import IsoscaleError
from .....geodesy.progress import Progress
from ..gdal_calls import GdalFailure, attempt, gdal_progress, quiet_gdal, without_errors
from ..spatial.conversion import ArrayTransform
from ..spatial.crs import is_derived, is_geographic, name_of, spatial_reference, wkt_of

# In degrees: about a millimetre.
_SAME_POSITION = 1e-8
# Pixels along the side of the window in which a copy is compared with its source.
_COMPARED = 512


def coordinate_tolerance(crs: QgsCoordinateReferenceSystem) -> float:
    """Return by how much a format may round a coordinate: 0.1 mm or less, in degrees, metres or feet."""
    return 9e-10 if is_geographic(crs) else 1e-4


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


def pointing_to_export(refusal: IsoscaleError, crs: QgsCoordinateReferenceSystem) -> IsoscaleError:
    """Return a format's refusal of a CRS, with the way round it if the CRS is a derived one."""
    if not is_derived(crs):
        return refusal
    return IsoscaleError(
        "{refusal} To use this CRS in CAD, ArcGIS or a controller, run “Export a CRS for CAD and the field” "
        "(isoscale:export).",
        refusal=refusal.notice,
    )


def open_raster(path: Path) -> QgsRasterLayer:
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    with quiet_gdal():
        return QgsRasterLayer(str(path), "", "gdal", options)


def _raster_crs(path: Path) -> QgsCoordinateReferenceSystem:
    # A layer would store statistics in a sidecar; and a provider, once freed in a worker thread, makes PyQt take the
    # next object at its address for deleted.
    try:
        reference = attempt(gdal.Open, str(path)).GetSpatialRef()
    except GdalFailure:
        reference = None
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2_2019"]) if reference else "")


def secure_raster_crs(path: Path, crs: QgsCoordinateReferenceSystem) -> None:
    """Make a raster open in its CRS, or refuse it."""
    if not crs.isValid() or same_crs(crs, _raster_crs(path)):
        return
    if not is_geotiff(path):
        refusal = IsoscaleError(
            "A {format} file cannot hold the CRS “{name}”: it would open in the wrong place. Save as a GeoTIFF (.tif).",
            format=path.suffix,
            name=name_of(crs),
        )
        raise pointing_to_export(refusal, crs)
    # GDAL reads a deprecated code as its successor. A file opened read-only takes the CRS into its .aux.xml instead.
    with suppress(GdalFailure):
        attempt(lambda: attempt(gdal.Open, str(path)).SetSpatialRef(spatial_reference(crs)))
    if not same_crs(crs, _raster_crs(path)):
        raise IsoscaleError(
            "The CRS “{name}” does not read back from the GeoTIFF. Check that GDAL may write .aux.xml files "
            "(the setting GDAL_PAM_ENABLED).",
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


def try_raster_format(path: Path, crs: QgsCoordinateReferenceSystem, data_type: int, no_data: float | None) -> None:
    """Write a tiny raster, and refuse its format if the pixels or the CRS do not come back."""
    if is_geotiff(path) and gdal.GetConfigOption("GDAL_PAM_ENABLED") is None:
        return  # its .aux.xml holds any CRS
    values = np.array([[1.2345678, 250.98765, 17.654321], [199.19283, 3.1415927, 88.888886]])
    sample = gdal.GetDriverByName("MEM").Create("", 3, 2, 1, data_type)
    sample.SetGeoTransform((1.0123456789, 0.5, 0, 3.9876543219, 0, -0.5))
    if crs.isValid():
        sample.SetSpatialRef(spatial_reference(crs))
    if no_data is not None:
        sample.GetRasterBand(1).SetNoDataValue(no_data)
        values[0, 0] = no_data
    sample.GetRasterBand(1).WriteRaster(0, 0, 3, 2, values.tobytes(), buf_type=gdal.GDT_Float64)
    convert_raster(sample, path, crs)
    secure_raster_crs(path, crs)


def convert_raster(
    source: gdal.Dataset, path: Path, crs: QgsCoordinateReferenceSystem, progress: Progress | None = None
) -> None:
    """Copy a raster to the format that the path's ending names, refusing one that would change it."""
    with quiet_gdal():
        name = "GTiff" if is_geotiff(path) else QgsRasterFileWriter.driverForExtension(path.suffix)
    driver = gdal.GetDriverByName(name) if name and name != "VRT" else None
    if name == "netCDF" and crs.isValid() and not _has_netcdf_projection(crs):
        refusal = IsoscaleError(
            "netCDF has no name for the projection of “{name}”. Save as a GeoTIFF (.tif).", name=name_of(crs)
        )
        raise pointing_to_export(refusal, crs)
    try:
        if driver is None:
            raise GdalFailure(path.suffix)
        with gdal_progress(progress) as callback, quiet_gdal(), without_errors():
            attempt(driver.CreateCopy, str(path), source, 1, callback=callback)
        is_same = attempt(_is_same_raster, source, attempt(gdal.Open, str(path)), coordinate_tolerance(crs))
    except GdalFailure as error:
        raise IsoscaleError(
            "The raster cannot be written as {name} ({reason}). Save as a GeoTIFF (.tif).", name=path.name, reason=error
        ) from error
    if not is_same:
        raise IsoscaleError(
            "A {format} file would change the raster's values, its position or its no-data pixels. "
            "Save as a GeoTIFF (.tif).",
            format=path.suffix,
        )


def _has_netcdf_projection(crs: QgsCoordinateReferenceSystem) -> bool:
    """Without one, GDAL 3.8 and later abort the whole process. Earlier versions cannot be asked, and need not be."""
    reference = spatial_reference(crs)
    with quiet_gdal():
        return not hasattr(reference, "ExportToCF1") or "grid_mapping_name" in (reference.ExportToCF1() or {})


def _is_same_raster(source: gdal.Dataset, copy: gdal.Dataset, tolerance: float) -> bool:
    if (source.RasterXSize, source.RasterYSize) != (copy.RasterXSize, copy.RasterYSize):
        return False
    is_in_place = np.allclose(source.GetGeoTransform(), copy.GetGeoTransform(), rtol=0, atol=tolerance)
    return is_in_place and np.allclose(_middle(source), _middle(copy), rtol=1e-7, atol=0, equal_nan=True)


def _middle(dataset: gdal.Dataset) -> Floats:
    """Return a window of the first band, with NaN where it has no data."""
    band, sides = dataset.GetRasterBand(1), (dataset.RasterXSize, dataset.RasterYSize)
    window = [max(side - _COMPARED, 0) // 2 for side in sides] + [min(side, _COMPARED) for side in sides]
    values = np.frombuffer(attempt(band.ReadRaster, *window, buf_type=gdal.GDT_Float64))
    mask = np.frombuffer(attempt(band.GetMaskBand().ReadRaster, *window, buf_type=gdal.GDT_Byte), np.uint8)
    return np.where(mask, values, np.nan)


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
