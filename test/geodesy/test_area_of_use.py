"""A CRS's area of use, against PROJ's reading of it."""

import numpy as np
import pyproj
import pytest

from isoscale.geodesy.crs.area_of_use import WHOLE_WORLD, AreaOfUse
from isoscale.geodesy.crs.wkt import parse_wkt

FIJI = AreaOfUse(176.81, -20.81, -178.15, -12.42)


@pytest.mark.parametrize("code", ["EPSG:3460", "EPSG:27572", "EPSG:4807", "EPSG:4978", "EPSG:7405", "EPSG:3031"])
@pytest.mark.parametrize("version", ["WKT2_2015", "WKT2_2019"])
def test_the_box_is_read_from_wkt(code, version):
    crs = pyproj.CRS(code)
    assert AreaOfUse.of_crs(parse_wkt(crs.to_wkt(version))) == AreaOfUse(*crs.area_of_use.bounds)


def test_a_crs_may_state_no_area():
    assert AreaOfUse.of_crs(parse_wkt(pyproj.CRS("+proj=utm +zone=3 +ellps=intl +towgs84=1,2,3").to_wkt())) is None


def test_a_box_across_180_degrees_holds_both_sides():
    longitude = np.array([177, -179, 181, 175, -176, 0, np.nan, np.inf])
    assert FIJI.contains(longitude, -17.0).tolist() == [True] * 3 + [False] * 5
    assert FIJI.contains(longitude, -22.0, margin=3).tolist() == [True] * 5 + [False] * 3
    assert not FIJI.contains(177.0, -22.0)
    assert not FIJI.contains(177.0, np.nan)
    assert FIJI.bounds == pytest.approx((176.81, -20.81, 181.85, -12.42))


def test_the_whole_world_holds_its_edges():
    assert WHOLE_WORLD.contains(np.array([-180, 180, 0, 359]), np.array([-90, 90, 0, 1])).all()


def test_boxes_overlap_across_180_degrees():
    for other, expected in (((-179, -20, -170, -10), True), ((-178, -20, 176, -10), False), ((177, 0, 178, 1), False)):
        assert FIJI.overlaps(AreaOfUse(*other)) == AreaOfUse(*other).overlaps(FIJI) == expected
