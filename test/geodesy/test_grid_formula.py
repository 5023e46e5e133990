import math
from dataclasses import replace

import numpy as np
import pytest
from pyproj import CRS, Transformer

from isoscale.geodesy import GRS80, Ellipsoid, IsoscaleError, Projection
from isoscale.geodesy.crs.pipeline import pipeline_text
from isoscale.geodesy.projections.lambert import Lambert
from isoscale.geodesy.projections.mercator import Mercator
from isoscale.geodesy.projections.stereographic import ObliqueStereographic, PolarStereographic
from isoscale.geodesy.projections.transverse_mercator import TransverseMercator
from isoscale.geodesy.transform.classical import classical_operation, read_classical
from isoscale.geodesy.transform.geocentric import to_cartesian
from isoscale.geodesy.transform.grid_formula import GridChange, with_origin_near
from isoscale.geodesy.transform.identities import exact_map
from support.case_f import CLARKE, HAYFORD, LATITUDE, PARIS, SCALE, TRANSLATION, is_about, ring

LAMBERT = GridChange(Lambert(CLARKE, PARIS, LATITUDE, SCALE), HAYFORD, TRANSLATION)
TRANSVERSE = replace(LAMBERT, source=TransverseMercator(CLARKE, 3, LATITUDE, 0.9996))
STEREOGRAPHIC = replace(LAMBERT, source=ObliqueStereographic(CLARKE, PARIS, LATITUDE))
SPHERE = Ellipsoid(6366198, 0)


def errors(change, formula):
    return np.array([change.error(formula, change.source.false_origin + ring(km)).maximum for km in (100, 300, 500)])


def same(value, expected, tolerance):
    difference = np.subtract(value, expected)
    return max(abs(difference.real).max(), abs(difference.imag).max()) <= tolerance


def test_quasi_translation():
    formula = LAMBERT.quasi_translation(0j)
    assert same(formula.coefficients, [40.39 + 101.53j, 0, 0], 0.005)
    assert is_about(errors(LAMBERT, formula), (0.22, 0.68, 1.18))


def test_dufours_worked_example():
    gap = to_cartesian(HAYFORD, PARIS, LATITUDE) - to_cartesian(CLARKE, PARIS, LATITUDE)
    assert gap == pytest.approx([0.921, 0.038, 377.421], abs=1e-3)
    assert TRANSLATION - gap == pytest.approx([-84.921, 36.962, 59.579], abs=1e-3)
    assert LAMBERT.local_shift == pytest.approx([40.395, 101.539, -13.621], abs=1e-3)
    assert same(LAMBERT.closed().coefficients, [40.390 + 101.527j, 2.140, -0.498], 1e-3)
    assert same(LAMBERT.closed(6379703).coefficients[1:], [2.135, -0.496], 1e-3)
    assert same(LAMBERT.rigorous(2e5 - 3e5j) - (2e5 - 3e5j), 40.8449 + 100.9436j, 1e-4)


@pytest.mark.parametrize(
    ("change", "shift", "millimetres"),
    [
        (LAMBERT, 40.8427 + 100.9444j, (1.0, 5.0, 15.1)),
        (TRANSVERSE, 41.8966 + 100.4648j, (1.1, 6.7, 23.3)),
        (STEREOGRAPHIC, 40.9104 + 100.8957j, (1.0, 4.8, 14.5)),
    ],
)
def test_closed_formulas(change, shift, millimetres):
    assert same(change.closed().shift(2e5 - 3e5j), shift, 1e-4)
    measured = 1000 * errors(change, change.closed())
    assert is_about(measured, millimetres)
    assert (measured < [1.5, 7, 25]).all()


def test_errors_grow_with_the_shift():
    lambert = replace(LAMBERT, source=Lambert(HAYFORD, PARIS, LATITUDE, SCALE))
    mercator = replace(LAMBERT, source=Mercator(CLARKE, 0, 0))
    for change, size, millimetres in ((lambert, 447, (22, 48, 75)), (mercator, 492, (32, 64, 97))):
        assert np.linalg.norm(change.local_shift) == pytest.approx(size, abs=0.5)
        assert is_about(1000 * errors(change, change.closed()), millimetres)


def test_northings_from_the_equator_gain_the_difference_of_the_meridian_arcs():
    utm = TransverseMercator(CLARKE, 3, 0, 0.9996, 500000)
    change = replace(LAMBERT, source=with_origin_near(utm, 2, LATITUDE))
    merged = change.leading_to(replace(utm, ellipsoid=HAYFORD), change.source.false_origin + ring(300))
    gained = merged.closed().coefficients[0] - TRANSVERSE.closed().coefficients[0]
    assert same(gained / 0.9996, 411.991j, 1e-3)
    assert (1000 * errors(merged, merged.closed()) < [1.5, 7, 25]).all()


def test_another_grid_does_not_join_the_formula():
    assert LAMBERT.leading_to(Lambert(HAYFORD, PARIS, 49.5, SCALE), ring(300)).grid is None
    assert LAMBERT.leading_to(TRANSVERSE.twin, ring(300)).grid is None


def test_empirical_formula():
    steps = 1e5 * np.arange(-3, 4)
    nodes = steps[:, None] + 1j * steps
    formula = LAMBERT.empirical(nodes)
    assert same(formula.coefficients, [40.390 + 101.526j, 2.135, -0.496 + 0.001j], 1e-3)
    assert LAMBERT.error(formula, nodes).maximum == pytest.approx(5.5e-3, abs=5e-5)
    aside = nodes / 3 + (4e5 - 3e5j)
    assert LAMBERT.error(LAMBERT.empirical(aside), aside).maximum < 1e-3
    with pytest.raises(IsoscaleError, match="no size"):
        LAMBERT.empirical(np.zeros(9, complex))


@pytest.mark.parametrize(
    "base",
    [
        Lambert(HAYFORD, -65, -33, 0.9991, 3e5, 7e5),
        TransverseMercator(HAYFORD, 173, -41, 0.9996, 16e5, 54e5),
        ObliqueStereographic(HAYFORD, 55, -21, 0.9999, 1e5, 2e5),
        Mercator(HAYFORD, 110, 0, 0.997, 39e5, 9e5),
        PolarStereographic(HAYFORD, 70, -90, 0.994, 2e6, 2e6),
        PolarStereographic(HAYFORD, -45, 90, 0.97),
    ],
)
def test_formulas_hold_elsewhere_and_in_proj(base):
    change = GridChange(base, GRS80, (-60, 70, -40))
    formula, points = change.closed(), base.false_origin + ring(300)
    assert change.error(formula, points).maximum < 3e-4 * np.linalg.norm(change.local_shift)
    assert change.error(replace(formula, coefficients=(*formula.coefficients[:2], 0)), points).maximum > (
        change.error(formula, points).maximum
    )
    proj = Transformer.from_pipeline(pipeline_text(formula.operations()))
    x, y = proj.transform(points.real, points.imag)
    assert same(x + 1j * y, formula(points), 1e-6)
    assert same(np.dot([1, 1j], proj.transform(x, y, direction="INVERSE")), points, 1e-5)


@pytest.mark.parametrize("code", [27572, 2154, 2263, 3112, 31370, 23031, 3002, 3994, 28992, 3031, 3413, 32661])
def test_real_grids_are_read_as_proj_computes_them(code):
    crs = CRS.from_epsg(code)
    base = read_classical(crs.to_wkt())
    west, south, east, north = crs.area_of_use.bounds
    longitude, latitude = np.array([west + 0.1, east - 0.1]), np.array([south + 0.1, north - 0.1])
    unit = math.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
    meridian = PARIS if crs.prime_meridian.name == "Paris" else 0
    proj = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    expected = np.dot([1, 1j], proj.transform((longitude - meridian) / unit, latitude / unit))
    expected *= crs.axis_info[0].unit_conversion_factor
    assert same(Projection(base).to_plane(longitude, latitude), expected, 1e-5)
    step = Transformer.from_pipeline(str(classical_operation(base)))
    assert same(np.dot([1, 1j], step.transform(longitude, latitude)), expected, 1e-5)


@pytest.mark.parametrize("code", [4326, 3857, 3035, 2056, 27200, 2048])
def test_other_grids_are_not_classical(code):
    assert read_classical(CRS.from_epsg(code).to_wkt()) is None


def test_latitudes():
    assert CLARKE.isometric_latitude(math.radians(46.8)) == pytest.approx(0.921557361374, abs=1e-12)
    latitude, squared = np.radians(np.arange(0, 90, 0.1)), GRS80.eccentricity_squared
    gap = np.arctan(np.sinh(GRS80.isometric_latitude(latitude))) - np.arctan((1 - squared) * np.tan(latitude))
    series = squared**2 / 6 * np.sin(latitude) ** 3 * np.cos(latitude)
    assert np.degrees(abs(gap - series).max()) * 3600 < 0.005
    assert np.degrees(gap.max()) * 3600 == pytest.approx(0.504, abs=5e-4)
    assert gap.max() * GRS80.semimajor_axis == pytest.approx(15.6, abs=0.05)
    assert gap.argmax() / 10 == pytest.approx(60, abs=0.5)


def test_lambert_to_lambert():
    first, second = LAMBERT.source, Lambert(CLARKE, PARIS, 49.5, 0.99987734)
    power, start = exact_map(first, second), Projection(first).to_plane(6, 49)
    assert same(1j * power.factor, 5757910.537, 1e-3)
    assert same(start, 268094.5250 + 250892.4206j, 1e-3)
    assert same(power(start), 267896.3142 - 49088.6755j, 1e-3)


def test_stereographic_to_stereographic():
    first, second = ObliqueStereographic(SPHERE, 2, 46.8), ObliqueStereographic(SPHERE, 10, 36)
    homography, a = exact_map(first, second), complex(Projection(first).to_plane(10, 36))
    assert same(a, 725168.466 - 1169882.012j, 1e-3)
    assert same(homography.image, -613598.945 + 1232067.190j, 1e-3)
    assert same(homography.bend * a, 0.011686185663, 1e-12)
    assert abs(homography(a)) < 1e-7


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (Lambert(GRS80, 176, -40, 0.999, 1e5, 2e5), Lambert(GRS80, -178, -30, 1.0001, -3e5, 4e6)),
        (Lambert(GRS80, 20, 5), Lambert(GRS80, 25, -8)),
        (ObliqueStereographic(SPHERE, -60, -30, 0.999, 1e5, 2e5), ObliqueStereographic(SPHERE, -50, 10, 1, 3e5)),
        (ObliqueStereographic(GRS80, 5, 52, 0.999), ObliqueStereographic(GRS80, 9, 52, 1, 3e5)),
        (PolarStereographic(GRS80, 0, -90, 0.97), PolarStereographic(GRS80, 70, -90, 0.994, 2e6, 2e6)),
        (PolarStereographic(SPHERE, 0, 90), ObliqueStereographic(SPHERE, 30, 70)),
    ],
)
def test_exact_maps_agree_with_the_way_through_latitude(first, second):
    points = first.false_origin + ring(700)
    assert same(
        exact_map(first, second)(points), Projection(second).to_plane(*Projection(first).from_plane(points)), 1e-7
    )


def test_where_no_exact_map_exists():
    assert exact_map(ObliqueStereographic(GRS80, 2, 46.8), ObliqueStereographic(GRS80, 10, 36)) is None
    assert exact_map(LAMBERT.source, LAMBERT.twin) is None
    assert exact_map(LAMBERT.source, TRANSVERSE.source) is None
