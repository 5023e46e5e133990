"""Rasters, grids and tables for the tests of heights and survey reductions."""

import shutil

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.attributes import is_null
from isoscale.geodesy import Datum, Ellipsoid, ansermet, crs_wkt
from support.data import SAMPLES

RADIUS = 6_371_000.0


def write_raster(path, values, transform, crs="EPSG:4326", no_data=None, scale=None, unit=None, tiled=True):
    options = ["TILED=YES"] if tiled else []
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float64, options)
    dataset.SetGeoTransform(transform)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetSpatialRef(reference)
    band = dataset.GetRasterBand(1)
    band.WriteArray(values)
    if no_data is not None:
        band.SetNoDataValue(no_data)
    if scale:
        band.SetScale(scale[0])
        band.SetOffset(scale[1])
    if unit:
        band.SetUnitType(unit)
    return str(path)


def sample_dem(folder):
    """Return a copy of the sample terrain model, since QGIS writes statistics beside a raster that it opens."""
    return shutil.copy(str(SAMPLES / "jacksboro_dem.tif"), str(folder))


def centres(shape, transform):
    row, column = np.indices(shape) + 0.5
    x0, xc, xr, y0, yc, yr = transform
    return x0 + xc * column + xr * row, y0 + yc * column + yr * row


def darboux_crs(a=0.1, b=0.2, longitude=20, latitude=-35):
    """Return Ansermet's cubic on a sphere, as a derived CRS; ``a`` and ``b`` are in units of 1/R²."""
    sphere = Ellipsoid(RADIUS, 0)
    projection = ansermet(sphere, longitude, latitude, a / RADIUS**2, b / RADIUS**2)
    return QgsCoordinateReferenceSystem.fromWkt(crs_wkt(projection, Datum.of_ellipsoid(sphere), "Darboux"))


def columns(results):
    """Return the numeric fields of an algorithm's OUTPUT as arrays, with NaN for NULL."""
    layer = results.layer("OUTPUT")
    features = list(layer.getFeatures())
    return {
        field.name(): np.array([np.nan if is_null(feature[index]) else feature[index] for feature in features], float)
        for index, field in enumerate(layer.fields())
        if field.isNumeric()
    }


def points(x, y):
    return [f"Point({float(east)!r} {float(north)!r})" for east, north in zip(x, y)]


def line(*vertices):
    return "LineString(" + ",".join(" ".join(repr(float(value)) for value in vertex) for vertex in vertices) + ")"
