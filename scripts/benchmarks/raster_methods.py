"""The scale raster's race for every projection method in PROJ's registry. The worst result counts."""

from contextlib import suppress

import numpy as np
import pyproj
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.geodesy import IsoscaleError
from isoscale.geodesy.distortion.region import Region
from isoscale.geodesy.distortion.window import Box
from support.registry import widest_of_each_method

from .harness import faster
from .rasters import TARGET, race_over


@faster("raster-methods", "The worst EPSG method: 25 megapixels over the whole of its widest area of use", times=TARGET)
def methods(bench):
    races = [race_over(bench, crs, box, baseline_side=500) for crs, box in _boxes("EPSG")]
    return min(races, key=lambda race: _lead(bench, race))


def print_worlds(bench):
    """Tabulate Esri's methods, most of them maps of the world. Return whether all meet the target."""
    print("| CRS | A quarter of its width and height | The whole |\n|---|---|---|")
    leads = []
    for crs, box in _boxes("ESRI"):
        part = Box.around(*box.at(np.array([0.53, 0.78]), np.array([0.55, 0.8])))
        leads += [_lead(bench, race_over(bench, crs, extent, baseline_side=500)) for extent in (part, box)]
        print(f"| {crs}, {pyproj.CRS(crs).name} | {leads[-2]:.1f} × | {leads[-1]:.1f} × |", flush=True)
    return min(leads) >= TARGET


def _boxes(authority):
    """Yield a CRS and the box of its area of use, for each method that can be analysed."""
    for code in widest_of_each_method(authority):
        with suppress(IsoscaleError):
            grid = Grid(QgsCoordinateReferenceSystem(code))
            yield code, Region.of_usage(grid, grid.usage).box


def _lead(bench, race):
    work, baseline = bench.best(race.work, race.baseline)
    return baseline * race.baseline_multiple / work
