import numpy as np
import pytest
from pyproj import Transformer

from isoscale.geodesy import GRS80, INTERNATIONAL_1924
from isoscale.geodesy.transform.geocentric import (
    from_local,
    local_axes,
    to_cartesian,
    to_geographic,
    to_local,
    translate,
)
from support.case_f import CLARKE, PARIS


def test_cartesian_agrees_with_proj_and_returns():
    random = np.random.default_rng(1)
    longitude, latitude = random.uniform(-180, 180, 2000), np.r_[90, -90, 0, random.uniform(-90, 90, 1997)]
    height = np.r_[random.uniform(-1e4, 1e4, 1000), random.uniform(-1e6, 3e7, 1000)]
    points = to_cartesian(GRS80, longitude, latitude, height)
    expected = Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform(longitude, latitude, height)
    assert abs(points - np.transpose(expected)).max() < 1e-7
    back = to_geographic(GRS80, points)
    assert abs(to_cartesian(GRS80, *back) - points).max() < 1e-7
    assert abs(back.height - height).max() < 1e-7


def test_local_axes_are_the_directions_of_growing_coordinates():
    axes, start = local_axes(-70.3, -33.5), to_cartesian(GRS80, -70.3, -33.5)
    for row, step in enumerate(np.diag([1e-6, 1e-6, 1.0])):
        moved = to_cartesian(GRS80, *(np.array([-70.3, -33.5, 0]) + step)) - start
        assert to_local(axes, moved / np.linalg.norm(moved)) == pytest.approx(np.eye(3)[row], abs=1e-7)
    assert from_local(axes, to_local(axes, [1, 2, 3])) == pytest.approx([1, 2, 3])


def test_dufours_origin_from_ntf_to_ed50():
    assert to_cartesian(CLARKE, PARIS, 46.8) == pytest.approx([4370487.367, 178381.380, 4626280.816], abs=1e-3)
    low, high = (translate(CLARKE, INTERNATIONAL_1924, (-84, 37, 437), PARIS, 46.8, height) for height in (0, 1000))
    assert (low.latitude - 46.8) * 3600 == pytest.approx(3.28810, abs=1e-5)
    assert (low.longitude - PARIS) * 3600 == pytest.approx(1.90488, abs=1e-5)
    assert low.height == pytest.approx(-13.620, abs=1e-3)
    sideways = to_cartesian(INTERNATIONAL_1924, *high[:2]) - to_cartesian(INTERNATIONAL_1924, *low[:2])
    assert np.linalg.norm(sideways) == pytest.approx(0.017, abs=5e-4)
