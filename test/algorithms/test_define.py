"""``define`` and ``savecrs``."""

import math

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
)

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, wkt_of
from isoscale.geodesy.projections.named import NZMG_COEFFICIENTS
from support.data import ROOT
from support.grids import custom_lambert, polynomial_crs, polynomial_grid

# IOGP Guidance Note 7-2 and PROJ's test suite: longitude, latitude, easting, northing.
LABORDE_POINTS = [(44.457572222222225, -16.1898, 188333.848, 1098841.091), (49.2, -12, 701354.056, 1561109.146)]
NZMG_POINTS = [(175, -40, 2680778.5727, 6132228.0765), (169.172062, -46.651295, 2216746.395, 5388508.715)]
MADAGASCAR = {"DATUM": "EPSG:4297", "ORIGIN_LON": "46°26′14.025″E", "ORIGIN_LAT": "18 54 S", "SCALE_FACTOR": 0.9995}
MADAGASCAR.update(FALSE_EASTING="400 000", FALSE_NORTHING=800000)
BORNEO = (115, 4, 0.99984, 590476.87, 442857.65)
NEW_ZEALAND = {"DATUM": "EPSG:27200", "ORIGIN_LON": 173, "ORIGIN_LAT": -41}
NEW_ZEALAND.update(FALSE_EASTING=2510000, FALSE_NORTHING=6023150)


def project(crs, geographic, longitude, latitude):
    crs = crs_from_text(crs) if isinstance(crs, str) else crs
    transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem(geographic), crs, QgsProject.instance())
    return tuple(transform.transform(QgsPointXY(longitude, latitude)))


def assert_gives(results, geographic, points, metres=1):
    """The points are in metres, and the grid's unit is so many ``metres``."""
    for *position, east, north in points:
        piped = pyproj.Transformer.from_pipeline(results["PIPELINE"]).transform(*position)
        for found in (project(results["CRS"], geographic, *position), piped):
            assert np.multiply(found, metres) == pytest.approx((east, north), abs=0.001)


@pytest.mark.parametrize(("units", "metres"), [(1, 0.3048), (2, 1200 / 3937)])
def test_a_grid_in_feet_gives_the_published_points_in_feet(run, units, metres):
    typed = {**MADAGASCAR, "FALSE_EASTING": 400_000 / metres, "FALSE_NORTHING": 800_000 / metres}
    assert_gives(run("define", METHOD=1, AZIMUTH=18.9, UNITS=units, **typed), "EPSG:4297", LABORDE_POINTS, metres)
    results = run("define", PRESET=2, UNITS=units)
    assert_gives(results, "EPSG:4297", LABORDE_POINTS, metres)
    assert pyproj.CRS(results["CRS"]).name.endswith("ft)")


def test_presets_give_the_published_points(run, tmp_path):
    results = run("define", PRESET=1, NAME='Māori "grid"', OUTPUT=tmp_path / "grid.wkt")
    assert_gives(results, "EPSG:4272", NZMG_POINTS)
    assert (tmp_path / "grid.wkt").read_text(encoding="utf-8") == results["CRS"]
    assert pyproj.CRS(results["CRS"]).name == 'Māori "grid"' and not results.warnings
    assert_gives(run("define", PRESET=2), "EPSG:4297", LABORDE_POINTS)


def test_laborde_in_degrees_in_grads_and_as_a_cubic(run):
    assert_gives(run("define", METHOD=1, AZIMUTH=18.9, **MADAGASCAR), "EPSG:4297", LABORDE_POINTS)
    in_grads = {**MADAGASCAR, "DATUM": "EPSG:29701", "ORIGIN_LON": 49, "ORIGIN_LAT": -21, "AZIMUTH": 21}
    assert_gives(run("define", METHOD=1, ANGLE_UNIT=1, MERIDIAN=1, **in_grads), "EPSG:4297", LABORDE_POINTS)
    assert "counted from Greenwich" in run("define", METHOD=1, ANGLE_UNIT=1, **in_grads).warnings
    # EPSG writes the cubic for northing + i·easting, as G / R².
    twice, radius = math.radians(2 * 18.9), 6358218.319
    a, b = (1 - math.cos(twice)) / 12 / radius**2, math.sin(twice) / 12 / radius**2
    assert_gives(run("define", METHOD=2, AXIS_ORDER=1, CUBIC_A=a, CUBIC_B=b, **MADAGASCAR), "EPSG:4297", LABORDE_POINTS)
    assert_gives(run("define", METHOD=2, CUBIC_A=-a, CUBIC_B=b, **MADAGASCAR), "EPSG:4297", LABORDE_POINTS)


def test_coefficients_in_either_convention(run):
    text = "\n".join(f"B{k} = {complex(b).real} {complex(b).imag:+}i" for k, b in enumerate(NZMG_COEFFICIENTS, 1))
    results = run("define", COEFFICIENTS=text, **NEW_ZEALAND)
    assert_gives(results, "EPSG:4272", NZMG_POINTS)
    area = pyproj.CRS(results["CRS"]).area_of_use
    assert area.west < 167 and area.south < -47 and area.north > -35
    turned = [1j * np.conj(b) * (-1j) ** k for k, b in enumerate(NZMG_COEFFICIENTS, 1)]
    text = "; ".join(f"{b.real:.12f} {b.imag:.12f}" for b in turned)
    assert_gives(run("define", COEFFICIENTS=text, AXIS_ORDER=2, **NEW_ZEALAND), "EPSG:4272", NZMG_POINTS)


@pytest.mark.parametrize("latitude", [46.9, -33.3])
def test_ansermet_is_a_cubic_on_the_stereographic(run, latitude):
    a, b = 2.1e-15, -4.3e-15
    given = {"DATUM": "EPSG:4149", "ORIGIN_LON": 7.4, "ORIGIN_LAT": latitude, "SCALE_FACTOR": 0.9999}
    base = pyproj.Proj(proj="sterea", lon_0=7.4, lat_0=latitude, k=0.9999, ellps="bessel")
    w = complex(*base(9.9, latitude + 1.2))
    z = w + (a - 1j * b) * w**3 / 3 + 600000
    point = [(9.9, latitude + 1.2, z.real, z.imag)]
    assert_gives(run("define", METHOD=3, CUBIC_A=a, CUBIC_B=b, FALSE_EASTING=6e5, **given), "EPSG:4149", point)
    swapped = run("define", METHOD=3, AXIS_ORDER=1, CUBIC_A=-a, CUBIC_B=b, FALSE_EASTING=6e5, **given)
    assert_gives(swapped, "EPSG:4149", point)


def test_snyders_alaska_is_projs(run):
    text = (ROOT / "test" / "data" / "cases" / "alaska_coefficients.txt").read_text()
    given = {"METHOD": 5, "DATUM": "EPSG:4267", "ORIGIN_LON": "152 W", "ORIGIN_LAT": 64}
    results, alaska = run("define", COEFFICIENTS=text, **given), pyproj.Proj(proj="alsk", ellps="clrk66")
    assert_gives(results, "EPSG:4267", [(-145, 60, 389141.322, -423913.251)])
    corners = [(-156.5, 71.4), (-130, 55), (-166.5, 53.9), (172.9, 52.9)]
    # PROJ cuts Clarke's eccentricity to six digits.
    for place in corners:
        assert project(results["CRS"], "EPSG:4267", *place) == pytest.approx(alaska(*place), abs=0.005)
    turned = [1j * np.conj(complex(*b)) * (-1j) ** k for k, b in enumerate(np.loadtxt(text.splitlines()), 1)]
    swapped = run("define", COEFFICIENTS="\n".join(f"{b.real} {b.imag}" for b in turned), AXIS_ORDER=1, **given)
    assert_gives(swapped, "EPSG:4267", [(-145, 60, 389141.322, -423913.251)])
    assert not results.warnings


@pytest.mark.parametrize(
    ("code", "method", "origin", "more", "place"),
    [
        (27700, 6, (-2, 49, 0.9996012717, 400000, -100000), {}, (0.5, 50.5)),
        (2236, 6, (-81, "24 20 N", 0.999941177, 656166.667, 0), {"UNITS": 2}, (-80.2, 26.1)),
        (24200, 7, (-77, 18, 1, 250000, 150000), {}, (-76.9, 17.9)),
        (29873, 8, BORNEO, {"AZIMUTH": "53 18 56.9537", "SKEW_ANGLE": "53 07 48.3685"}, (115.8, 5.4)),
        (29873, 8, BORNEO, {"AZIMUTH": "233 18 56.9537", "SKEW_ANGLE": "233 07 48.3685"}, (115.8, 5.4)),
        (2056, 8, ("7 26 22.5", "46 57 08.66", 1, 2600000, 1200000), {"AZIMUTH": 90}, (9.5, 46.3)),
        (28992, 9, ("5 23 15.5", "52 09 22.178", 0.9999079, 155000, 463000), {}, (6, 53)),
        (5042, 9, (0, -90, 0.994, 2e6, 2e6), {}, (44, -83)),
    ],
)
def test_the_standard_families_give_the_registered_grids(run, code, method, origin, more, place):
    typed = dict(zip(("ORIGIN_LON", "ORIGIN_LAT", "SCALE_FACTOR", "FALSE_EASTING", "FALSE_NORTHING"), origin))
    results, registered = run("define", METHOD=method, DATUM=f"EPSG:{code}", **typed, **more), pyproj.CRS(code)
    point = (*place, *pyproj.Proj(registered)(*place))
    assert_gives(results, f"EPSG:{registered.geodetic_crs.to_epsg()}", [point])
    assert results["CRS"].startswith("PROJCRS") and not results.warnings


def test_a_hotine_that_proj_miscalculates_nearby_gets_a_warning(run):
    given = {"METHOD": 8, "DATUM": "EPSG:4269", "ORIGIN_LON": -98, "ORIGIN_LAT": 38.3}
    assert "due east at longitude -98.80" in run("define", AZIMUTH=-89.5, **given).warnings


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "Choose a preset"),
        ({"PRESET": 1, "ORIGIN_LON": 170}, "Clear “Longitude of origin”"),
        ({"PRESET": 1, "DATUM": "EPSG:4326"}, "Clear “Datum”"),
        (NEW_ZEALAND, "“Coefficients” is needed"),
        ({**NEW_ZEALAND, "COEFFICIENTS": "0.75 0\n0.2 oops"}, "Line 2"),
        ({**NEW_ZEALAND, "COEFFICIENTS": "0.75 0\n1e9 0"}, "folds"),
        ({**NEW_ZEALAND, "COEFFICIENTS": "0.75 0", "AZIMUTH": 20}, "“Azimuth” does not belong"),
        ({**NEW_ZEALAND, "COEFFICIENTS": "0.75 0", "CONVERGENCE": 2}, "“Convergence at the origin” does not belong"),
        ({**NEW_ZEALAND, "COEFFICIENTS": "0.75 0", "VALID_RANGE": "1 2 3"}, "five numbers"),
        ({**NEW_ZEALAND, "COEFFICIENTS": "0.75 0\n9 0", "VALID_RANGE": "0; 0; 9e5; 9e5; 0"}, "clear the valid range"),
        ({**NEW_ZEALAND, "METHOD": 6, "COEFFICIENTS": "0.75 0"}, "“Coefficients” does not belong"),
        ({**NEW_ZEALAND, "METHOD": 8, "AZIMUTH": 90, "SKEW_ANGLE": 80}, "exactly 90°"),
        ({**MADAGASCAR, "METHOD": 3}, "needs A or B"),
        ({**MADAGASCAR, "METHOD": 1, "AZIMUTH": 20, "ORIGIN_LAT": 95}, "Latitude of origin"),
        ({**MADAGASCAR, "METHOD": 1, "AZIMUTH": 20, "SCALE_FACTOR": 0}, "must be positive"),
    ],
)
def test_bad_definitions_are_explained(run, tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("define", OUTPUT=tmp_path / "grid.wkt", **parameters)
    assert not list(tmp_path.iterdir())


@pytest.fixture
def registry(qgis_app):
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    before = {entry.id for entry in registry.userCrsList()}
    yield lambda: [entry.name for entry in registry.userCrsList() if entry.id not in before]
    QgsProject.instance().clear()
    for number in {entry.id for entry in registry.userCrsList()} - before:
        registry.removeUserCrs(number)


@pytest.mark.parametrize("crs", [polynomial_crs, custom_lambert])
def test_a_crs_is_saved_once(run, registry, crs):
    first = run("savecrs", CRS=crs(), NAME="O'Brien's grid", SET_PROJECT=True)
    again = run("savecrs", CRS=wkt_of(crs()).replace("Test ", "Other "), NAME="Another name")
    assert first["CODE"] == again["CODE"] == QgsProject.instance().crs().authid() and "already saved" in again.log
    assert registry() == ["O'Brien's grid"]


def test_two_designs_that_differ_in_one_sign_stay_apart(run, registry):
    codes = [run("savecrs", CRS=wkt_of(polynomial_crs(sign)))["CODE"] for sign in (1, -1)]
    assert registry() == ["Test grid", "Test grid (2)"] and polynomial_crs(1) != polynomial_crs(-1)
    expected = [tuple(map(float, polynomial_grid(sign).forward(167, -46))) for sign in (1, -1)]
    assert math.dist(*expected) > 10
    for sign, code, position in zip((1, -1), codes, expected):
        for crs in (QgsCoordinateReferenceSystem(code), polynomial_crs(sign)):
            assert project(crs, "EPSG:4272", 167, -46) == pytest.approx(position, abs=1e-5)
