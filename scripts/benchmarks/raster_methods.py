"""The scale raster's race for every projection method in PROJ's registry. The worst result counts."""

import sqlite3
import sys
from contextlib import closing, suppress
from pathlib import Path

import pyproj
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.grid import Grid
from isoscale.geodesy import IsoscaleError
from isoscale.geodesy.distortion.region import Region

from .harness import faster
from .rasters import race_over

_WIDEST_FIRST = """
    SELECT crs.code FROM projected_crs AS crs
    JOIN usage ON (object_table_name, object_auth_name, object_code) = ('projected_crs', crs.auth_name, crs.code)
    JOIN extent ON (extent.auth_name, extent.code) = (extent_auth_name, extent_code)
    WHERE crs.auth_name = ? AND NOT crs.deprecated
    ORDER BY (north_lat - south_lat) * (east_lon - west_lon + 360 * (east_lon < west_lon)) DESC, crs.code
"""


@faster("raster-methods", "The worst EPSG method: 25 megapixels over the whole of its widest area of use", times=20)
def methods(bench):
    races = [race_over(bench, crs, box, baseline_side=500) for crs, box in _widest_of_each_method("EPSG")]
    return min(races, key=lambda race: _lead(bench, race))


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
    lead = baseline * race.baseline_multiple / work
    print(f"{lead:6.1f} × faster than {race.baseline_name}", file=sys.stderr)
    return lead
