"""Whole runs of ``distortion`` that write a scale raster."""

import numpy as np
import pyproj
from osgeo import gdal

from isoscale.geodesy.distortion.window import Box, Window

from .harness import Race, faster, growth, memory

# The left and bottom edges and the side of a square, in metres.
SQUARES = {
    "nzmg": ("EPSG:27200", 1_900_000, 5_300_000, 1_500_000),
    "utm": ("EPSG:32632", 0, 5_000_000, 1_000_000),
    "lambert": ("EPSG:2154", 100_000, 6_000_000, 1_200_000),
    "albers": ("EPSG:5070", -2_000_000, 0, 4_000_000),
    "polar": ("EPSG:3031", -3_000_000, -3_000_000, 6_000_000),
    "polyconic": ("EPSG:5880", 2_700_000, 6_200_000, 4_500_000),
}
# The commonest maps, and one whose scale runs away all round its rim, which is the slowest kind.
WORLDS = {"equal-earth": "EPSG:8857", "mollweide": "ESRI:54009", "robinson": "ESRI:54030", "azimuthal": "ESRI:53032"}
_BASELINE_SIDE = 500


def _square(name):
    crs, left, bottom, side = SQUARES[name]
    return crs, Box(left, bottom, left + side, bottom + side)


def _run(bench, crs, box, pixel, **more):
    extent, path = f"{box.left},{box.right},{box.bottom},{box.top}", bench.folder / "scale.tif"
    return lambda: bench.run("distortion", CRS=crs, EXTENT=extent, PIXEL_SIZE=pixel, SCALE=path, **more)


def _raster(bench, square, pixels, **more):
    crs, box = _square(square)
    return _run(bench, crs, box, box.width / pixels, **more)


def _race(work, crs, box, pixels):
    """Race a run against PROJ's inverse and factors, timed on a coarser lattice over the same box."""
    projection, steps = pyproj.Proj(crs), (np.arange(_BASELINE_SIDE) + 0.5) / _BASELINE_SIDE
    x, y = box.at(steps, steps[:, None])
    return Race(
        work, lambda: projection.get_factors(*projection(x, y, inverse=True)), "PROJ per pixel", pixels / x.size
    )


def _add_grid(square):
    @faster(f"raster-{square}", f"A 25-megapixel scale raster of {SQUARES[square][0]}", times=20)
    def race(bench):
        return _race(_raster(bench, square, 5000), *_square(square), 5000**2)


def _add_world(name, crs):
    @faster(f"world-{name}", f"A scale raster of the world in {crs}, at the default size", times=1)
    def race(bench):
        def work():
            return bench.run("distortion", CRS=crs, SCALE=bench.folder / "scale.tif")

        raster = gdal.Open(work()["SCALE"])
        (left, pixel, _, top, _, _), columns, rows = raster.GetGeoTransform(), raster.RasterXSize, raster.RasterYSize
        return _race(work, crs, Window(left, top, pixel, columns, rows).box, columns * rows)


for _name in SQUARES:
    _add_grid(_name)
for _item in WORLDS.items():
    _add_world(*_item)


@growth("raster-growth", "A 100-megapixel scale raster")
def larger(bench):
    return _raster(bench, "lambert", 3162), _raster(bench, "lambert", 10_000)


@memory("raster-memory", "A 400-megapixel scale raster")
def large(bench):
    return _raster(bench, "lambert", 20_000)


@growth("raster-dem-growth", "A ground-level raster and its DEM, of 10 megapixels each", extra=True)
def larger_terrain(bench):
    return [_raster(bench, "lambert", size, DEM=_terrain(bench, size), GEOID_HEIGHT=0) for size in (1000, 3162)]


@memory("raster-dem-memory", "A ground-level raster and its DEM, of 400 megapixels each")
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
