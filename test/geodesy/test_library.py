"""Zones and local grids through the library's public names, against PROJ."""

import cmath
import math

import numpy as np
import pyproj
import pytest

from isoscale.geodesy import FOOT, METRE, US_FOOT, IsoscaleError, Terrain, ZoneGoals, design_zones, local_grid_wkt


def wkt(code):
    return pyproj.CRS.from_epsg(code).to_wkt()


def moved(source, target, point):
    return complex(*pyproj.Transformer.from_crs(source, target, always_xy=True).transform(point.real, point.imag))


def test_a_scaled_state_plane_is_a_plain_crs():
    local = local_grid_wkt(wkt(2232), 1.000293326, local_origin=(-2e6, -1e6))
    assert local.startswith("PROJCRS")
    assert moved(2232, local, 3140000 + 1690000j) == pytest.approx(1140921.0436 + 690495.7209j, abs=1e-4)


@pytest.mark.parametrize(
    ("code", "origin", "unit", "ratio"),
    [
        (25832, 337900 + 5510300j, None, 1),
        (2193, 1750000 + 5430000j, FOOT, 1 / 0.3048),  # northing first
        (2232, 3140000 + 1690000j, METRE, 1200 / 3937),
        (28350, 559700 + 7429200j, US_FOOT, 3937 / 1200),
        (27572, 600000 + 2200000j, None, 1),  # in grads from Paris
    ],
)
def test_a_local_grid_follows_its_formula(code, origin, unit, ratio):
    random = np.random.default_rng(code)
    for rotation in (0, random.uniform(-180, 180)):
        factor, offset = 1 + random.uniform(0, 5e-4), complex(*random.uniform(-5000, 5000, 2))
        local = local_grid_wkt(wkt(code), factor, (origin.real, origin.imag), (100, 200), rotation, unit)
        expected = 100 + 200j + offset * cmath.rect(factor * ratio, math.radians(rotation))
        assert moved(code, local, origin + offset) == pytest.approx(expected, abs=1e-4)


def test_a_scale_that_proj_would_round_is_kept():
    factor, point = (1 + 9e-10) / 0.9996, 559700 + 9429200j
    assert moved(32650, local_grid_wkt(wkt(32650), factor), point) == pytest.approx(factor * point, abs=1e-5)


@pytest.mark.parametrize("base", [wkt(4326), wkt(2053), pyproj.CRS.from_epsg(2232).to_wkt("WKT1_GDAL")])
def test_a_base_that_would_be_misread_is_refused(base):
    with pytest.raises(IsoscaleError, match="axes that point east and north"):
        local_grid_wkt(base)


@pytest.mark.sweep
def test_zones_on_high_ground_across_the_antimeridian_in_feet():
    wests = {"a": 177, "b": 178, "c": 179, "d": -180, "e": -179}
    boxes = {name: [[[(x, -17), (x + 1, -17), (x + 1, -14), (x, -14)]]] for name, x in wests.items()}
    plateau = Terrain(lambda longitude, latitude: np.full(np.shape(longitude), 1000.0))
    system = design_zones(boxes, ZoneGoals(tolerance_ppm=80), terrain=plateau, unit=FOOT)
    assert system.meets_goals and len(system.zones) in (2, 3)
    for zone in system.zones:
        crs = pyproj.CRS(zone.design.wkt)
        assert crs.axis_info[0].unit_name == "foot"
        for member in zone.members:
            scale = pyproj.Proj(crs).get_factors(list(wests.values())[member] + 0.5, -15.5).meridional_scale
            assert scale / (1 + 1000 / 6360e3) == pytest.approx(1, abs=80e-6)


@pytest.mark.parametrize(("members", "count"), [({"a": []}, 0), ({}, 0), ({"a": [[[(0, 0), (1, 0), (1, 1)]]]}, -1)])
def test_zones_of_nothing_are_refused(members, count):
    with pytest.raises(IsoscaleError):
        design_zones(members, count=count)
