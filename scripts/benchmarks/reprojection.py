"""Whole runs of ``reproject`` and ``warp``, from file to file."""

import numpy as np
from osgeo import gdal, ogr, osr

from .harness import Race, growth, memory, new_zealand_points, within


def _points(bench, count):
    path, reference = bench.folder / f"points_{count}.gpkg", osr.SpatialReference()
    reference.ImportFromEPSG(4272)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("points", reference, ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
    layer.CreateField(ogr.FieldDefn("name"))
    layer.StartTransaction()
    feature, point = ogr.Feature(layer.GetLayerDefn()), ogr.Geometry(ogr.wkbPoint)
    for number, position in enumerate(zip(*new_zealand_points(count)), 1):
        point.SetPoint_2D(0, *position)
        feature.SetFID(number)
        feature.SetField(0, f"P{number}")
        feature.SetGeometry(point)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def _conversion(bench, source, algorithm="reproject", output="result.gpkg"):
    crs = bench.run("define", PRESET=1)["CRS"]
    return lambda: bench.run(algorithm, INPUT=source, TARGET_CRS=crs, OUTPUT=bench.folder / output)


@within("reproject-speed", "`reproject`, 200,000 points to a polynomial CRS", times=2)
def race(bench):
    source, native = _points(bench, 200_000), "native:reprojectlayer"
    return Race(_conversion(bench, source), _conversion(bench, source, native, "native.gpkg"), f"`{native}`")


@growth("reproject-growth", "`reproject`, 200,000 points")
def larger(bench):
    return [_conversion(bench, _points(bench, count)) for count in (20_000, 200_000)]


@memory("reproject-memory", "`reproject`, 2 million points")
def large(bench):
    return _conversion(bench, _points(bench, 2_000_000))


@memory("warp-memory", "`warp`, 400 megapixels", extra=True)
def large_raster(bench):
    path, size, rows = bench.folder / "heights.tif", 20_000, 256
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), size, size, 1, gdal.GDT_Int16, ["TILED=YES"])
    dataset.SetGeoTransform((170, 4 / size, 0, -40, 0, -3 / size))
    dataset.SetProjection("EPSG:4272")
    for row in range(0, size, rows):
        heights = np.add.outer(np.arange(row, min(row + rows, size)) % 900, np.arange(size) % 700).astype(np.int16)
        dataset.GetRasterBand(1).WriteRaster(0, row, size, len(heights), heights.tobytes())
        dataset.FlushCache()
    del dataset
    return _conversion(bench, path, "warp", "result.tif")
