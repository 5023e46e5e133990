"""The scale raster's race for every projection method in PROJ's registry. The worst result counts."""

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

import numpy as np
import pyproj
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.grid import Grid
from isoscale.geodesy import IsoscaleError
from isoscale.geodesy.distortion.region import Region
from isoscale.geodesy.distortion.window import Box

from .harness import faster
from .rasters import TARGET, race_over

_WIDEST_FIRST = """
    SELECT crs.code FROM projected_crs AS crs
    JOIN usage ON (object_table_name, object_auth_name, object_code) = ('projected_crs', crs.auth_name, crs.code)
    JOIN extent ON (extent.auth_name, extent.code) = (extent_auth_name, extent_code)
    WHERE crs.auth_name = ? AND NOT crs.deprecated
    ORDER BY (north_lat - south_lat) * (east_lon - west_lon + 360 * (east_lon < west_lon)) DESC, crs.code
"""


@faster("raster-methods", "The worst EPSG method: 25 megapixels over the whole of its widest area of use", times=TARGET)
def methods(bench):
    races = [race_over(bench, crs, box, baseline_side=500) for crs, box in _widest_of_each_method("EPSG")]
    return min(races, key=lambda race: _lead(bench, race))


def print_worlds(bench):
    """Tabulate Esri's methods, most of them maps of the world. Return whether all meet the target."""
    print("| CRS | A quarter of its width and height | The whole |\n|---|---|---|")
    leads = []
    for crs, box in _widest_of_each_method("ESRI"):
        part = Box.around(*box.at(np.array([0.53, 0.78]), np.array([0.55, 0.8])))
        leads += [_lead(bench, race_over(bench, crs, extent, baseline_side=500)) for extent in (part, box)]
        print(f"| {crs}, {pyproj.CRS(crs).name} | {leads[-2]:.1f} × | {leads[-1]:.1f} × |", flush=True)
    return min(leads) >= TARGET


def _widest_of_each_method(authority):
    """Yield a CRS and the box of its area of use, for each method that can be analysed."""
    with closing(sqlite3.connect(Path(pyproj.datadir.get_data_dir()) / "proj.db")) as registry:
        codes = [f"{authority}:{code}" for (code,) in registry.execute(_WIDEST_FIRST, [authority])]
    widest = {pyproj.CRS(code).coordinate_operation.method_name: code for code in reversed(codes)}
    for code in widest.values():
        with suppress(IsoscaleError):
            grid = Grid(QgsCoordinateReferenceSystem(code))
            yield code, Region.of_usage(grid, grid.usage).box


def _lead(bench, race):
    work, baseline = bench.best(race.work, race.baseline)
    return baseline * race.baseline_multiple / work
