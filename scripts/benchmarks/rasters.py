"""Whole runs of ``distortion`` that write a scale raster."""

import numpy as np
import pyproj
from osgeo import gdal

from isoscale.geodesy.distortion.window import Box

from .harness import Race, faster, growth, memory

#: How many times faster than PROJ per pixel a raster must be.
TARGET = 20
# The left and bottom edges and the side of a square, in metres.
SQUARES = {
    "nzmg": ("EPSG:27200", 1_900_000, 5_300_000, 1_500_000),
    "utm": ("EPSG:32632", 0, 5_000_000, 1_000_000),
    "lambert": ("EPSG:2154", 100_000, 6_000_000, 1_200_000),
    "albers": ("EPSG:5070", -2_000_000, 0, 4_000_000),
    "polar": ("EPSG:3031", -3_000_000, -3_000_000, 6_000_000),
    "web-mercator": ("EPSG:3857", -20_000_000, -20_000_000, 40_000_000),
    "equal-earth": ("EPSG:8857", -7_000_000, -7_000_000, 14_000_000),
    # The whole map, with its rim and both poles.
    "mollweide": ("ESRI:54009", -18_100_000, -18_100_000, 36_200_000),
}


def _square(name):
    crs, left, bottom, side = SQUARES[name]
    return crs, Box(left, bottom, left + side, bottom + side)


def _run(bench, crs, box, pixel, **more):
    extent, path = f"{box.left},{box.right},{box.bottom},{box.top}", bench.folder / "scale.tif"
    return lambda: bench.run("distortion", CRS=crs, EXTENT=extent, PIXEL_SIZE=pixel, SCALE=path, **more)


def _raster(bench, square, pixels, **more):
    crs, box = _square(square)
    return _run(bench, crs, box, box.width / pixels, **more)


def race_over(bench, crs, box, baseline_side=1000):
    """Race 25 megapixels in a box against PROJ on a coarser lattice over it."""
    projection, steps = pyproj.Proj(crs), (np.arange(baseline_side) + 0.5) / baseline_side
    x, y = box.at(steps, steps[:, None])

    def per_pixel():
        projection.get_factors(*projection(x, y, inverse=True))

    work, multiple = _run(bench, crs, box, np.sqrt(box.width * box.height / 25e6)), 25e6 / x.size
    return Race(work, per_pixel, f"{multiple:g} × PROJ's inverse and factors on {x.size:,} pixels of {crs}", multiple)


def _add_race(square):
    @faster(f"raster-{square}", f"25-megapixel scale raster of {SQUARES[square][0]}", times=TARGET)
    def race(bench):
        return race_over(bench, *_square(square))


for _name in SQUARES:
    _add_race(_name)


@growth("raster-growth", "Scale raster of 100 megapixels, against 10")
def larger(bench):
    return _raster(bench, "lambert", 3162), _raster(bench, "lambert", 10_000)


@memory("raster-memory", "400-megapixel scale raster")
def large(bench):
    return _raster(bench, "lambert", 20_000)


@growth("raster-dem-growth", "Ground-level raster and DEM of 10 megapixels each, against 1")
def larger_terrain(bench):
    return [_raster(bench, "lambert", size, DEM=_terrain(bench, size), GEOID_HEIGHT=0) for size in (1000, 3162)]


@memory("raster-dem-memory", "400-megapixel ground-level raster from a 400-megapixel DEM")
def large_terrain(bench):
    return _raster(bench, "lambert", 20_000, DEM=_terrain(bench, 20_000), GEOID_HEIGHT=0)


def _terrain(bench, size):
    crs, left, bottom, side = SQUARES["lambert"]
    path, rows = str(bench.folder / f"dem-{size}.tif"), 256
    dem = gdal.GetDriverByName("GTiff").Create(path, size, size, 1, gdal.GDT_Int16, ["TILED=YES"])
    dem.SetGeoTransform((left, side / size, 0, bottom + side, 0, -side / size))
    dem.SetProjection(pyproj.CRS(crs).to_wkt())
    for row in range(0, size, rows):
        heights = np.add.outer(np.arange(row, min(row + rows, size)) % 900, np.arange(size) % 700).astype(np.int16)
        dem.GetRasterBand(1).WriteRaster(0, row, size, len(heights), heights.tobytes())
        dem.FlushCache()
    return path
