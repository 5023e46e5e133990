import numpy as np
import pytest
from pyproj import Geod, Transformer

from isoscale.geodesy import Ellipsoid
from isoscale.geodesy.crs.pipeline import pipeline_text
from isoscale.geodesy.transform.geocentric import to_cartesian, translate
from isoscale.geodesy.transform.transfer import GeodesicTransfer, Origin
from support.case_f import CLARKE, HAYFORD, LATITUDE, PARIS, TRANSLATION, is_about


def geod(origin):
    return Geod(a=origin.ellipsoid.semimajor_axis, f=origin.ellipsoid.flattening)


def carry(method, *points, direction="FORWARD"):
    return np.array(
        Transformer.from_pipeline(pipeline_text(method.operations())).transform(*points, direction=direction)
    )


def transfer(laplace=True, longitude=PARIS, latitude=LATITUDE):
    moved = translate(CLARKE, HAYFORD, TRANSLATION, longitude, latitude)
    return GeodesicTransfer(Origin(CLARKE, longitude, latitude), Origin(HAYFORD, *map(float, moved[:2])), laplace)


def miss(method, kilometres):
    points = geod(method.source).fwd(*np.broadcast_arrays(*method.source[1:], np.arange(360.0), 1e3 * kilometres))[:2]
    carried, rigorous = carry(method, *points), translate(CLARKE, HAYFORD, TRANSLATION, *points)
    return np.linalg.norm(to_cartesian(HAYFORD, *carried[:2]) - to_cartesian(HAYFORD, *rigorous[:2]), axis=1).max()


def test_dufours_point():
    longitude, latitude = carry(transfer(), [6.0, PARIS], [49.0, LATITUDE])
    assert (latitude - [49, LATITUDE]) * 3600 == pytest.approx([2.93317, 3.28810], abs=1e-5)
    assert (longitude - [6, PARIS]) * 3600 == pytest.approx([2.22135, 1.90488], abs=1e-5)


@pytest.mark.parametrize(("laplace", "metres"), [(True, (0.23, 0.77, 1.42)), (False, (0.72, 2.24, 3.86))])
def test_error_against_the_3d_route(laplace, metres):
    assert is_about([miss(transfer(laplace), distance) for distance in (100, 300, 500)], metres)


def test_the_laplace_term_helps_in_the_south_and_across_the_antimeridian():
    with_term, without = (transfer(laplace, -179.9999, -44.0) for laplace in (True, False))
    assert with_term.target.longitude > 0
    assert abs(with_term.turn) < 1e-3
    assert miss(with_term, 100) < miss(without, 100)


@pytest.mark.parametrize("ellipsoid", [CLARKE, Ellipsoid(6371000, 0)])
@pytest.mark.parametrize("centre", [(2, 47), (179.999, -17), (-60, 0), (30, -89.9), (0, 90)])
def test_the_steps_keep_distance_and_laplace_azimuth_both_ways(ellipsoid, centre):
    source, target = Origin(ellipsoid, *centre), Origin(HAYFORD, centre[0] + 0.004, centre[1] - 0.002)
    method, random = GeodesicTransfer(source, target), np.random.default_rng(5)
    azimuth, length = random.uniform(0, 360, 200), np.r_[0, 10 ** random.uniform(-2, 6.5, 199)]
    start = geod(source).fwd(*np.broadcast_arrays(*centre, azimuth, length))[:2]
    turned = azimuth + 0.004 * np.sin(np.radians(centre[1]))
    end = geod(target).fwd(*np.broadcast_arrays(*target[1:], turned, length))[:2]
    assert geod(target).inv(*carry(method, *start), *end)[2].max() < 1e-4
    assert geod(source).inv(*carry(method, *end, direction="INVERSE"), *start)[2].max() < 1e-4


def test_the_change_of_height_explains_most_of_the_error():
    assert transfer().error_from_height(100e3, -13.62) == pytest.approx(miss(transfer(), 100), rel=0.1)
