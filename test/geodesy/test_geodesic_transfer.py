import numpy as np
import pytest
from pyproj import Geod

from isoscale.geodesy.transform.geocentric import to_cartesian, translate
from isoscale.geodesy.transform.transfer import GeodesicTransfer, Origin
from support.case_f import CLARKE, HAYFORD, LATITUDE, PARIS, TRANSLATION, is_about


def inverse(ellipsoid, *points):
    azimuth, _, length = Geod(a=ellipsoid.semimajor_axis, f=ellipsoid.flattening).inv(*np.broadcast_arrays(*points))
    return np.asarray(length), azimuth


def direct(ellipsoid, *start):
    return Geod(a=ellipsoid.semimajor_axis, f=ellipsoid.flattening).fwd(*np.broadcast_arrays(*start))


def transfer(laplace=True, longitude=PARIS, latitude=LATITUDE):
    moved = translate(CLARKE, HAYFORD, TRANSLATION, longitude, latitude)
    return GeodesicTransfer(Origin(CLARKE, longitude, latitude), Origin(HAYFORD, *map(float, moved[:2])), laplace)


def miss(method, kilometres):
    points = direct(*method.source, np.arange(360.0), 1000.0 * kilometres)[:2]
    carried, rigorous = method.carry(*points, inverse, direct), translate(CLARKE, HAYFORD, TRANSLATION, *points)
    return np.linalg.norm(to_cartesian(HAYFORD, *carried[:2]) - to_cartesian(HAYFORD, *rigorous[:2]), axis=1).max()


def test_dufours_point():
    carried = transfer().carry([6.0, PARIS], [49.0, LATITUDE], inverse, direct)
    assert (carried.latitude - [49, LATITUDE]) * 3600 == pytest.approx([2.93317, 3.28810], abs=1e-5)
    assert (carried.longitude - [6, PARIS]) * 3600 == pytest.approx([2.22135, 1.90488], abs=1e-5)


@pytest.mark.parametrize(("laplace", "metres"), [(True, (0.23, 0.77, 1.42)), (False, (0.72, 2.24, 3.86))])
def test_error_against_the_3d_route(laplace, metres):
    assert is_about([miss(transfer(laplace), distance) for distance in (100, 300, 500)], metres)


def test_the_laplace_term_helps_in_the_south_and_across_the_antimeridian():
    with_term, without = (transfer(laplace, -179.9999, -44.0) for laplace in (True, False))
    assert with_term.target.longitude > 0
    assert abs(with_term.turn) < 1e-3
    assert miss(with_term, 100) < miss(without, 100)
