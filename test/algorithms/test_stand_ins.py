"""Maps on which PROJ's own formulas fail, against PROJ where it holds and against other values elsewhere."""

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.grid import Grid

pytestmark = pytest.mark.usefixtures("qgis_app")

MAPS = [
    "ESRI:53029",
    "PROJ:+proj=vandg +lon_0=150 +x_0=5000 +y_0=-70000 +ellps=GRS80 +units=ft",
    "ESRI:53032",
    "PROJ:+proj=aeqd +lat_0=-35 +lon_0=149 +x_0=1e6 +R=6370000",
    "PROJ:+proj=aeqd +lat_0=90 +lon_0=-40 +R=6370000",
    "ESRI:54090",
    "ESRI:54091",
    "PROJ:+proj=peirce_q +shape=square +lat_0=90 +lon_0=25 +R=6370000",
    "ESRI:54098",
]
# No stand-in may take these over.
LOOKALIKES = ["ESRI:54032", "PROJ:+proj=aeqd +lat_0=40 +a=6370000 +rf=1e7"]


def positions():
    rng = np.random.default_rng(8)
    return rng.uniform(-180, 180, 3000), np.degrees(np.arcsin(rng.uniform(-1, 1, 3000)))


@pytest.mark.parametrize("code", MAPS + LOOKALIKES)
def test_the_whole_world_comes_back_from_projs_coordinates(code):
    crs, (longitude, latitude) = QgsCoordinateReferenceSystem(code), positions()
    grid, x_y = Grid(crs), pyproj.Proj(crs.toProj())(longitude, latitude)
    if code == "ESRI:53029":  # PROJ is out by up to 13 m beside the central meridian, so that line's formula stands in
        up = np.tan(np.arcsin(latitude / 90) / 2)
        by_meridian = np.pi * 6371000 * np.array([longitude / 180 * (1 - up**2), up])
        x_y = np.where((abs(longitude) < 0.05) & (abs(latitude) < 2), by_meridian, x_y)
    miss = np.hypot(*np.subtract(grid.from_degrees(longitude, latitude), x_y)) * grid.metres_per_unit
    is_by_axis = np.minimum(abs(latitude), abs((longitude - grid.centre[0] + 180) % 360 - 180)) < 5
    # PROJ's van der Grinten loses digits beside its axes.
    assert miss.max() < 1 and miss[~is_by_axis].max() < 1e-3 and np.quantile(miss, 0.9) < 1e-5
    back = grid.to_degrees(*grid.from_degrees(longitude, latitude))
    assert pyproj.Geod(a=6.37e6, f=0).inv(*back, longitude, latitude)[2].max() < 0.01


def test_van_der_grinten_gives_snyders_example():
    grid = Grid(QgsCoordinateReferenceSystem("PROJ:+proj=vandg +lon_0=-85 +R=6370000"))
    assert np.divide(grid.from_degrees(-160, -50), 6370000) == pytest.approx((-1.1954154, -0.9960733), abs=1e-7)


@pytest.mark.parametrize("side", [1, -1])
def test_van_der_grinten_has_its_scales_around_the_centre(side):
    grid, degrees = Grid(QgsCoordinateReferenceSystem("ESRI:53029")), side * np.geomspace(0.1, 80, 50)
    cosine = np.sqrt(1 - (degrees / 90) ** 2)
    along_meridian = grid.factors(0, degrees).north
    np.testing.assert_allclose(along_meridian, 2j / (cosine * (1 + cosine)), rtol=1e-9)
    np.testing.assert_allclose(grid.factors(2 * degrees, 0).east, 1, rtol=1e-9)
    assert np.isfinite(grid.factors(*np.meshgrid(degrees, degrees)).north).all()
