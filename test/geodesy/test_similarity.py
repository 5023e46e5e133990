"""A similarity of a standard grid as a standard grid, exact or fitted, against PROJ."""

import cmath
import math

import numpy as np
import pyproj
import pytest

from isoscale.geodesy.crs.datum import Datum
from isoscale.geodesy.crs.similarity import Similarity, standard_crs
from isoscale.geodesy.crs.writing import crs_wkt
from isoscale.geodesy.transform.plane import affine_operation
from isoscale.geodesy.transform.source_grid import appended_crs
from isoscale.geodesy.transform.standard_fit import fit_standard
from isoscale.geodesy.units import METRE, US_FOOT

SQUARE = (np.linspace(-1, 1, 9) + 1j * np.linspace(-1, 1, 9)[:, None]).ravel()


def wkt(code):
    return pyproj.CRS(code).to_wkt()


def projected(text, longitude, latitude):
    crs = pyproj.CRS(text)
    x, y = pyproj.Proj(crs)(longitude, latitude)
    return (x + 1j * y) * crs.axis_info[0].unit_conversion_factor


def positions(code):
    west, south, east, north = pyproj.CRS(code).area_of_use.bounds
    return west + (east - west) % 360 * (0.5 + 0.4 * SQUARE.real), south + (north - south) * (0.5 + 0.4 * SQUARE.imag)


def similarity(scale, degrees):
    return Similarity(cmath.rect(scale, math.radians(degrees)), -609601.25 + 30480.5j)


@pytest.mark.parametrize(
    ("code", "scale", "degrees"),
    [
        *((code, 1.000293, 0) for code in (28350, 31467, 2232, 28992, 2056, 3388, 3002, 8441)),
        *((code, 0.9991, -33.3) for code in (2232, 2154, 27572, 6201, 3078, 29873, 3031, 5041, 31370)),
        (3112, 1.0004, 41),
        (26931, 1, 170),
        *((code, 1, 0) for code in (2232, 5070, 3035, 6247, 2314)),
    ],
)
def test_a_similarity_is_a_standard_crs_exactly(code, scale, degrees):
    change, place = similarity(scale, degrees), positions(code)
    made = standard_crs(wkt(code), change, "Site", unit=US_FOOT if code % 2 else METRE)
    assert made.startswith('PROJCRS["Site"')
    assert abs(projected(made, *place) - (change.offset + change.slope * projected(code, *place))).max() < 1e-5


@pytest.mark.parametrize(
    ("code", "scale", "degrees"),
    [
        (28350, 1, 1e-6),
        (5070, 1.0001, 0),
        (2056, 1, 5),
        (2232, 1, 120),
        (2053, 1, 0),
        (5514, 1, 0),
        (27200, 1, 0),
        (4326, 1, 0),
    ],
)
def test_there_is_none_where_the_method_cannot_hold_it(code, scale, degrees):
    assert standard_crs(wkt(code), similarity(scale, degrees), "Site") is None


def test_a_base_derived_by_a_similarity_is_seen_through():
    first, second, place = similarity(1.0002, 18), similarity(0.9997, -18), positions(28350)
    derived = appended_crs(wkt(28350), [affine_operation(first.offset, first.slope, 1j * first.slope)], "Mine")
    wanted = second.offset + second.slope * (first.offset + first.slope * projected(28350, *place))
    assert abs(projected(standard_crs(derived, second, "Site"), *place) - wanted).max() < 1e-5
    sheared = appended_crs(wkt(28350), [affine_operation(0j, 1 + 0j, 1.0001j)], "Scan")
    assert standard_crs(sheared, Similarity(), "Site") is None


@pytest.mark.parametrize(
    ("code", "centre", "reach", "degrees", "allowed"),
    [
        (28350, 750000 + 7429200j, 1e4, 18, 2e-5),
        (28350, 750000 + 7429200j, 5e4, 18, 1e-3),
        (25832, 500000 + 5510300j, 1e4, -135, 2e-5),
        (25832, 337900 + 5510300j, 200, 179.9, 2e-5),
        (25832, 337900 + 5510300j, 5e3, 3e-5, 1e-4),
        (32760, 820000 + 8140000j, 1e4, 90, 2e-5),
        (2056, 2700000 + 1150000j, 1e4, 40, 1e-4),
        (28992, 200000 + 500000j, 3e3, 25, 1e-3),
    ],
)
def test_a_turned_grid_is_fitted_and_survives_esris_dialect(code, centre, reach, degrees, allowed):
    base, change, datum = centre + reach * SQUARE, similarity(1.0003, degrees), Datum.from_wkt(wkt(code))
    place, wanted = pyproj.Proj(code)(base.real, base.imag, inverse=True), change.offset + change.slope * base
    fit = fit_standard(datum.ellipsoid, *place, wanted)
    esri = pyproj.CRS(crs_wkt(fit.projection, datum, "Site")).to_wkt("WKT1_ESRI")
    assert fit.miss < allowed
    assert abs(projected(esri, *place) - wanted).max() == pytest.approx(fit.miss, abs=5e-6)


@pytest.mark.parametrize(("code", "centre"), [(2154, 700000 + 6300000j), (3112, 500000 - 3500000j)])
def test_no_fit_passes_that_has_projs_faulty_strip_on_the_site(code, centre):
    base = centre + 3000 * SQUARE
    place = pyproj.Proj(code)(base.real, base.imag, inverse=True)
    assert fit_standard(Datum.from_wkt(wkt(code)).ellipsoid, *place, -base).miss > 1e-3
