"""Factors where a map's scale runs away or PROJ's formulas lose their digits, against closed forms."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.geodesy.distortion.differences import numerical_curvature, numerical_factors
from support import closed_forms
from support.sweeps import first_quick

pytestmark = pytest.mark.usefixtures("qgis_app")

COUNT = 2000


def around(longitude, degrees, rng):
    arc, turn = np.radians(degrees * rng.uniform(1, 3, COUNT)), rng.uniform(0, 2 * np.pi, COUNT)
    east = np.degrees(np.arctan2(np.sin(arc) * np.cos(turn), np.cos(arc)))
    return (longitude + east + 180) % 360 - 180, np.degrees(np.arcsin(np.sin(arc) * np.sin(turn)))


def by_the_poles(degrees, rng):
    return rng.uniform(-180, 180, COUNT), rng.choice([1, -1], COUNT) * (90 - degrees * rng.uniform(1, 3, COUNT))


# The code, its closed form, points so many degrees from the singular place, and the distance from which all are known.
MAPS = {
    "cassini-east": ("ESRI:53028", closed_forms.cassini, lambda *more: around(90, *more), 0.1),
    "cassini-west": ("ESRI:53028", closed_forms.cassini, lambda *more: around(-90, *more), 0.1),
    "equidistant": ("ESRI:53032", closed_forms.azimuthal_equidistant, lambda *more: around(180, *more), 0.3),
    "eckert": ("ESRI:53013", closed_forms.eckert_three, by_the_poles, 0.01),
    "mollweide": ("ESRI:53009", closed_forms.mollweide, by_the_poles, 0.3),
}


@pytest.mark.parametrize("degrees", first_quick([0.03, 0.3, 0.003, 0.01, 0.1, 1, 10], 2))
@pytest.mark.parametrize("name", MAPS)
def test_a_scale_is_right_or_missing(name, degrees):
    code, closed_form, points, known_from = MAPS[name]
    position = points(degrees, np.random.default_rng(4))
    found = Grid(QgsCoordinateReferenceSystem(code)).factors(*position).largest_scale
    known = np.isfinite(found)
    assert known.all() or degrees < known_from
    np.testing.assert_allclose(found[known], closed_form(*position)[known], rtol=2**-23)


def test_van_der_grinten_is_right_or_missing_around_its_centre_where_proj_is_noisy():
    grid, rng = Grid(QgsCoordinateReferenceSystem("ESRI:53029")), np.random.default_rng(1)
    assert closed_forms.van_der_grinten(-75, -50) / 6371000 == pytest.approx(
        -1.1954154 - 0.9960733j, abs=1e-7
    )  # Snyder
    position = 60 * rng.uniform(-1, 1, (2, 3000)) ** 3
    exact = closed_forms.van_der_grinten, grid.ellipsoid, *position
    for found, expected, accuracy in (
        (grid.factors(*position).error_ppm(), numerical_factors(*exact).error_ppm(), 0.01),
        (grid.curvature(*position).largest_chord, numerical_curvature(*exact).largest_chord, 0.001),
    ):
        known = np.isfinite(found)
        assert known[abs(position).min(axis=0) > 10].all()
        assert found[known] == pytest.approx(expected[known], abs=accuracy, rel=2**-23)
