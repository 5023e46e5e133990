"""Designs that an agency can adopt: conventions, held parameters, and origins near the area."""

from itertools import product

import numpy as np
import pyproj
import pytest

from isoscale.geodesy import Area, Criterion, DesignOptions, Family, IsoscaleError, Site, Terrain, design_grid
from support.data import polygons
from support.sweeps import swept

GEOD = pyproj.Geod(ellps="WGS84")


def strip(longitude, latitude, azimuth):
    """Return a site of 300 by 40 km, whose length has this azimuth at its centre."""
    corners = np.array([150 + 20j, -150 + 20j, -150 - 20j, 150 - 20j]) * 1000
    ring = GEOD.fwd([longitude] * 4, [latitude] * 4, azimuth + np.angle(corners, deg=True), abs(corners))[:2]
    return Site(Area.from_polygons([[np.column_stack(ring)]]), is_draft=True)


def along_the_axis(design):
    """Return the kilometres from the origin to the point of the axis that is nearest to the area's centre."""
    base, centre = design.projection.base, design.site.area.local_plane
    azimuth, _, metres = GEOD.inv(base.origin_longitude, base.origin_latitude, centre.longitude, centre.latitude)
    return abs(metres * np.cos(np.radians(azimuth - (design.azimuth or base.azimuth)))) / 1000


@pytest.mark.parametrize(
    ("place", "criterion"),
    swept(product([(-98.3, 38.4, 57), (146.2, -36.7, -31), (179.9, 64, 12)], Criterion), [((146.2, -36.7, -31), 3)]),
)
def test_a_conventional_hotine_is_the_same_where_the_skew_is_taken_for_the_azimuth(place, criterion):
    design = design_grid(strip(*place), DesignOptions(Family.BEST_STANDARD, criterion, conventional=True))
    base, sample = design.projection.base, design.site.check[::50]
    assert design.family == Family.HOTINE and base.azimuth == pytest.approx(place[2], abs=1)
    for value in (20 * base.origin_longitude, 20 * base.origin_latitude, base.azimuth, 1e6 * base.scale_factor):
        assert value == pytest.approx(round(value), abs=1e-6)
    assert along_the_axis(design) < 10
    without_skew = pyproj.Proj(" ".join(word for word in design.proj.split() if not word.startswith("+gamma")))
    x, y = without_skew(sample.longitude, sample.latitude)
    assert abs(x + 1j * y - design.projection.to_plane(sample.longitude, sample.latitude)).max() < 1e-4


def test_a_small_round_area_keeps_to_the_conventional_families_and_to_3_minutes():
    site = Site(Area.from_box(8.01, 47.02, 8.13, 47.11), is_draft=True)
    assert design_grid(site, DesignOptions(Family.BEST_STANDARD)).family == Family.STEREOGRAPHIC
    design = design_grid(site, DesignOptions(Family.BEST_STANDARD, conventional=True))
    assert design.family != Family.STEREOGRAPHIC and design.options.rounded
    for angle in (design.projection.base.origin_longitude, design.projection.base.origin_latitude):
        assert 20 * angle == pytest.approx(round(20 * angle))


@pytest.mark.parametrize("rounded", swept([False, True], [False]))
def test_hotines_origin_for_kansas_stays_in_kansas(rounded):
    terrain = Terrain(lambda longitude, latitude: 250 - 115 * (longitude + 94.6))
    site = Site(Area.from_box(-102.05, 37, -94.6, 40), terrain=terrain, is_draft=True)
    base = design_grid(site, DesignOptions(Family.HOTINE, rounded=rounded)).projection.base
    assert base.is_swiss and site.area.usage.contains(base.origin_longitude, base.origin_latitude)


@pytest.mark.sweep
@pytest.mark.parametrize("name", ["chile", "conterminous_us", "japan"])
def test_in_a_very_long_area_hotines_origin_stays_within_its_reach(name):
    design = design_grid(Area.from_polygons(polygons(name)), DesignOptions(Family.HOTINE, Criterion.LEAST_SQUARES))
    assert along_the_axis(design) < 112 * design.site.area.reach


@pytest.mark.parametrize(
    ("criterion", "rounded"), swept(product(Criterion, [False, True]), [(Criterion.BALANCED, True), (3, False)])
)
def test_a_held_scale_moves_the_meridian_to_where_the_parabola_makes_up_for_it(criterion, rounded):
    """With k0 = 1 − 400.5 ppm the scale is true at R·√(2 × 400.5 ppm) from the meridian, which is 1.62° here."""
    site = Site(Area.from_box(29.95, -0.2, 30.05, 0.2), is_draft=True)
    options = DesignOptions(
        Family.TRANSVERSE_MERCATOR, criterion, tolerance_ppm=30, rounded=rounded, scale_factor=0.9995995
    )
    base = design_grid(site, options).projection.base
    assert base.scale_factor == 0.9995995
    assert abs(base.origin_longitude - 30) == pytest.approx(1.616, abs=0.02)


@pytest.mark.parametrize(
    ("family", "criterion"),
    swept(product([Family.BEST_STANDARD, Family.LABORDE], [0, 3]), [(Family.BEST_STANDARD, 0)]),
)
def test_a_held_azimuth_is_that_of_the_axis_in_the_area(family, criterion):
    options = DesignOptions(family, criterion, rounded=True, azimuth=140.25, scale_factor=0.99999)
    design = design_grid(strip(146.2, -36.7, -31), options)
    base = design.projection.base
    assert (design.azimuth or base.azimuth) == -39.75
    assert design.projection.scale(base.origin_longitude, base.origin_latitude) == pytest.approx(0.99999, abs=1e-12)
    assert along_the_axis(design) < 10


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"area_weight": 101}, "from 0 to 100%"),
        ({"area_weight": np.nan}, "from 0 to 100%"),
        ({"scale_factor": 45}, "from 0.9 to 1.1"),
        ({"scale_factor": np.nan}, "from 0.9 to 1.1"),
        ({"azimuth": np.nan}, "within ±360°"),
    ],
)
def test_bad_values_are_refused(options, message):
    with pytest.raises(IsoscaleError, match=message):
        DesignOptions(Family.HOTINE, **options)


@pytest.mark.parametrize(
    ("longitude", "latitude", "azimuth"),
    swept([(146.2, -36.7, -31), (-98.3, 38.4, 57), (10.1, 60.2, 89.7)], [(146.2, -36.7, -31)]),
)
def test_a_rounded_laborde_is_projs_laborde_with_round_numbers(longitude, latitude, azimuth):
    site = strip(longitude, latitude, azimuth)
    exact, design = (design_grid(site, DesignOptions(Family.LABORDE, rounded=flag)) for flag in (False, True))
    base, origin = design.projection.base, design.projection.steps[-1].coefficients[0]
    numbers = (20 * base.origin_longitude, 20 * base.origin_latitude, design.azimuth, 1e6 * base.scale_factor)
    for value in (*numbers, origin.real / 1000, origin.imag / 1000):
        assert value == pytest.approx(round(value), abs=1e-6)
    assert design.statistics.max_ppm < exact.statistics.max_ppm + 1.5 and along_the_axis(design) < 10
    given = {"lon_0": base.origin_longitude, "lat_0": base.origin_latitude, "k": base.scale_factor}
    labrd = pyproj.Proj(proj="labrd", ellps="WGS84", azi=design.azimuth, x_0=origin.real, y_0=origin.imag, **given)
    sample = design.site.check[::50]
    x, y = labrd(sample.longitude, sample.latitude)
    assert abs(x + 1j * y - design.projection.to_plane(sample.longitude, sample.latitude)).max() < 0.005  # a series
