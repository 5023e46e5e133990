import numpy as np
import pytest

from isoscale.geodesy import GRS80, Ellipsoid

pyproj = pytest.importorskip("pyproj")


def arcseconds_apart(first, second):
    return abs((first - second + 180) % 360 - 180).max() * 3600


@pytest.mark.parametrize("ellipsoid", [GRS80, Ellipsoid(6378249.2, 293.466), Ellipsoid(6371000, 0)])
def test_both_problems_agree_with_proj(qgis_app, ellipsoid):
    from isoscale.algorithms.common.gis.spatial import geodesics

    random = np.random.default_rng(1)
    x, y, azimuth = random.uniform(-200, 200, 500), random.uniform(-89.9, 89.9, 500), random.uniform(0, 360, 500)
    length = 10 ** random.uniform(-2, 7.28, 500)
    reference = pyproj.Geod(a=ellipsoid.semimajor_axis, f=ellipsoid.flattening)
    end_x, end_y, back = reference.fwd(x, y, azimuth, length)
    arrival = geodesics.direct(ellipsoid, x, y, azimuth, length)
    assert reference.inv(end_x, end_y, arrival.longitude, arrival.latitude)[2].max() < 1e-7
    assert arcseconds_apart(arrival.azimuth, back + 180) < 1e-5
    outward, back, length = reference.inv(x, y, end_x, end_y)
    line = geodesics.inverse(ellipsoid, x, y, end_x, end_y)
    assert abs(line.length - length).max() < 1e-7
    over_a_metre = length > 1
    assert arcseconds_apart(line.start_azimuth[over_a_metre], outward[over_a_metre]) < 5e-4
    assert arcseconds_apart(line.end_azimuth[over_a_metre], back[over_a_metre] + 180) < 5e-4


def test_coincident_and_impossible_points(qgis_app):
    from isoscale.algorithms.common.gis.spatial import geodesics

    line = geodesics.inverse(GRS80, 10, 50, [10, np.nan, 10, 10], [50, 50, 91, 51])
    assert line.length[0] == 0
    assert np.isnan(line.length[1:3]).all()
    assert np.isnan(line.start_azimuth[:3]).all()
    assert (line.start_azimuth[3], line.end_azimuth[3]) == (0, 0)
    assert geodesics.direct(GRS80, 10, -50, 33, 0) == pytest.approx((10, -50, 33), abs=1e-11)
