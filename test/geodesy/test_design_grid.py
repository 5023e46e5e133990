"""Areas, the floor and the designer, against closed formulas and symmetries."""

import copy
import pickle
from dataclasses import replace
from itertools import product

import numpy as np
import pyproj
import pytest

from isoscale.geodesy import (
    WGS84,
    Area,
    Cancelled,
    Criterion,
    DesignOptions,
    Family,
    IsoscaleError,
    Site,
    Terrain,
    Towns,
    design_grid,
    floor_ppm,
)
from isoscale.geodesy.design import least_distance
from isoscale.geodesy.design.designer import errors_by_order
from support.data import polygons
from support.sweeps import swept

GEOD = pyproj.Geod(ellps="WGS84")


def circle(longitude, latitude, metres, count=360):
    ones = np.ones(count)
    return np.column_stack(
        GEOD.fwd(longitude * ones, latitude * ones, np.arange(count) * 360 / count, metres * ones)[:2]
    )


def blob(seed):
    """Return a star-shaped ring of 20 to 600 km somewhere between 70° south and north."""
    random = np.random.default_rng(seed)
    angles, ones = np.arange(60) * 6.0, np.ones(60)
    waves = sum(random.uniform(0, 0.25) * np.cos(np.radians(k * angles) + random.uniform(0, 7)) for k in (1, 2, 3))
    centre, size = (random.uniform(-180, 180), random.uniform(-70, 70)), random.uniform(2e4, 6e5)
    return np.column_stack(GEOD.fwd(centre[0] * ones, centre[1] * ones, angles, size * (1 + waves))[:2])


def figures(rings, **options):
    statistics = design_grid(Area.from_polygons([rings]), DesignOptions(**options)).statistics
    return statistics.rms_ppm, statistics.max_ppm


def test_the_sample_has_the_geodesic_area_without_holes_and_with_overlaps_once():
    outer, hole = circle(179.5, -40, 2e5), circle(179.7, -40, 5e4)
    expected = abs(GEOD.polygon_area_perimeter(*outer.T)[0]) - abs(GEOD.polygon_area_perimeter(*hole.T)[0])
    area = Area.from_polygons([[outer, hole], [circle(178.2, -40, 3e4)]])
    assert area.sample(WGS84).area.sum() == pytest.approx(expected, rel=2e-4)
    assert area.contains([179.7, -179, 170], [-40, -40, -40]).tolist() == [False, True, False]


@pytest.mark.parametrize(
    ("longitude", "latitude"), swept([(10, 47), (-179.9, -17), (0, 90), (0, -90)], [(-179.9, -17)])
)
def test_a_disc_reaches_chebyshevs_floor(longitude, latitude):
    """Over a disc of radius r the scale spans r²/4R², so half of that is the least maximum."""
    site = Site(Area.from_polygons([[circle(longitude, latitude, 3e5)]]))
    expected = 1e6 * (3e5 / WGS84.gaussian_radius(np.radians(latitude))) ** 2 / 8
    assert floor_ppm(site) == pytest.approx(expected, rel=0.003)
    for family in (Family.POLYNOMIAL, Family.STEREOGRAPHIC):
        minimax = design_grid(site, DesignOptions(family, Criterion.MINIMAX)).statistics
        assert minimax.max_ppm == pytest.approx(expected, rel=0.003)
        least_squares = design_grid(site, DesignOptions(family, Criterion.LEAST_SQUARES)).statistics
        assert least_squares.rms_ppm == pytest.approx(expected / 3**0.5, rel=0.003)
    assert minimax.within_percent == pytest.approx(100 * 20 / expected, rel=0.03)


@pytest.mark.parametrize(
    ("family", "seed"),
    swept(
        product([Family.POLYNOMIAL, Family.CUBIC, Family.LABORDE, Family.BEST_STANDARD], range(4)),
        [(Family.POLYNOMIAL, 0)],
    ),
)
def test_figures_survive_a_shift_a_mirror_and_another_vertex_order(seed, family):
    ring = blob(seed)
    expected = pytest.approx(figures([ring], family=family), rel=0.01)
    shifted = np.c_[(ring[:, 0] - ring[0, 0] + 360.3) % 360 - 180, ring[:, 1]]
    for other in (shifted, ring * (1, -1), np.roll(ring[::-1], 17, axis=0)):
        assert figures([other], family=family) == expected


def test_a_detailed_outline_has_the_area_and_the_inside_of_the_simple_one():
    ring = circle(-60, -35, 2e5, 50_000)
    area, expected = Area.from_polygons([[ring]]), abs(GEOD.polygon_area_perimeter(*ring.T)[0])
    assert area.sample(WGS84).area.sum() == pytest.approx(expected, rel=2e-4)
    assert area.contains(*circle(-60, -35, 199_999).T).all() and not area.contains(*circle(-60, -35, 200_001).T).any()


def test_the_order_of_parts_does_not_matter():
    parts = polygons("fiji")
    first, second = (design_grid(Area.from_polygons(order)) for order in (parts, parts[::-1]))
    assert second.statistics.rms_ppm == pytest.approx(first.statistics.rms_ppm, rel=1e-3)
    assert second.statistics.max_ppm == pytest.approx(first.statistics.max_ppm, rel=1e-3)


@pytest.mark.parametrize(
    ("family", "seed"), swept(product(list(Family), range(10, 13)), [(Family.POLYNOMIAL, 10), (Family.HOTINE, 11)])
)
def test_a_design_is_conformal_and_comes_back(seed, family):
    ring = blob(seed)
    projection = design_grid(Area.from_polygons([[ring]]), DesignOptions(family, order=seed)).projection
    longitude, latitude = ring.T
    assert GEOD.inv(longitude, latitude, *projection.inverse(*projection.forward(longitude, latitude)))[2].max() < 1e-6
    ones = np.ones(len(ring))
    for azimuth in (0, 50, 90):
        ahead, behind = (
            projection.to_plane(*GEOD.fwd(longitude, latitude, azimuth * ones, run * ones)[:2]) for run in (20, -20)
        )
        assert abs(ahead - behind) / 40 == pytest.approx(projection.scale(longitude, latitude), abs=1e-9)


@pytest.mark.parametrize(
    ("family", "expected"),
    [
        (Family.TRANSVERSE_MERCATOR, "+proj=tmerc +lon_0=-71.25 +k=1.00011"),
        (Family.LAMBERT, "+proj=lcc +lat_0=-32.6 +lat_1=-32.6 +k_0=1.0002"),
        (Family.STEREOGRAPHIC, "+proj=sterea +lat_0=-33.2 +lon_0=-70.9 +k=0.9999"),
        (Family.HOTINE, "+proj=omerc +lat_0=-33 +lonc=-70.7 +alpha=40 +k=1.00005"),
    ],
    ids=["transverse", "lambert", "stereographic", "hotine"],
)
def test_a_fit_to_points_finds_the_grid_that_its_heights_were_made_for(family, expected):
    random = np.random.default_rng(3)
    longitude, latitude = random.uniform(-72, -70, 200), random.uniform(-34, -32, 200)
    scale = pyproj.Proj(f"{expected} +ellps=WGS84").get_factors(longitude, latitude).parallel_scale
    height = (scale - 1) * WGS84.gaussian_radius(np.radians(latitude))
    area = Area.from_points(longitude, latitude, random.uniform(1, 900, 200))
    site = Site(area, terrain=Terrain.at_points(area, height))
    design = design_grid(site, DesignOptions(family, Criterion.LEAST_SQUARES))
    assert design.statistics.rms_ppm < 0.05
    assert design.projection.scale(longitude, latitude) == pytest.approx(scale, abs=2e-7)
    held = design_grid(site, DesignOptions(family, Criterion.MINIMAX, origin_longitude=-70, origin_latitude=-34))
    assert (held.projection.base.origin_longitude, held.projection.base.origin_latitude) == (-70, -34)
    assert held.statistics.max_ppm > 10


def test_an_appended_criterion_or_family_inherits_nothing():
    with pytest.raises(KeyError):
        Criterion.rule.fget(len(Criterion))
    assert len({type(criterion.rule) for criterion in Criterion}) == len(Criterion)
    assert not Family.is_standard.fget(len(Family))
    assert [family for family in Family if family.is_standard] == [3, 4, 5, 6, 7]


def test_errors_fall_with_the_order_and_stay_above_the_floor():
    site = Site(Area.from_polygons(polygons("tunisia")), is_draft=True)
    peaks = [fit.max_ppm for fit in errors_by_order(site, DesignOptions(criterion=Criterion.MINIMAX)).values()]
    assert len(peaks) == 11
    assert (np.diff(peaks) < 0.002 * peaks[-1]).all()
    assert floor_ppm(site) < peaks[-1] < 0.6 * peaks[0]


def test_the_automatic_order_is_the_lowest_that_meets_the_tolerance():
    site = Site(Area.from_polygons(polygons("switzerland")), is_draft=True)
    design = design_grid(site, DesignOptions(order=0, tolerance_ppm=52))
    assert design.statistics.max_ppm <= 52 < design_grid(site, DesignOptions(order=design.order - 1)).statistics.max_ppm
    assert not design.notices


@pytest.mark.sweep
def test_where_no_order_meets_the_tolerance_the_automatic_one_is_where_gains_level_off():
    hopeless = design_grid(Area.from_polygons(polygons("switzerland")), DesignOptions(order=0, tolerance_ppm=5))
    assert 4 < hopeless.order < 20
    assert len(hopeless.notices) == 1


def test_the_fit_follows_a_tilted_terrain():
    """A slope of 1,000 m across the area is ±78 ppm, which a scale that grows linearly takes up wholly."""
    area = Area.from_box(7.9, -46.1, 8.1, -45.9)
    terrain = Terrain(lambda longitude, latitude: 1500 + 5000 * (longitude - 8))
    design = design_grid(Site(area, terrain=terrain))
    assert design.statistics.max_ppm < 1
    radius = WGS84.gaussian_radius(np.radians(-46))
    assert design.projection.scale([7.9, 8.1], -46) == pytest.approx(1 + np.array([1000, 2000]) / radius, abs=1e-6)


@pytest.mark.parametrize(
    ("weights", "share"),
    [
        ([1, 2, 1], "25.0"),
        ([1, 2, 9997], "99.97"),
        ([5e6, 5e6, 3], "0.00003"),
    ],
)
def test_towns_outside_the_area_are_counted_with_their_true_share(weights, share):
    site = Site(Area.from_box(0, 0, 1, 1), towns=Towns([0.5, 0.2, 3], [0.5, 0.1, 3], weights), is_draft=True)
    assert f"1, with {share}% of the weight" in str(site.notices[0])


def test_populations_are_not_summed_in_the_32_bits_of_numpy_1_on_windows(monkeypatch):
    total = np.sum
    monkeypatch.setattr(np, "sum", lambda values, dtype=None: total(values, dtype=dtype or values.dtype))
    towns = Towns([80.5, 90], [20.5, 30], np.array([1_500_000_000, 1_500_000_000], np.int32))
    assert "with 50.0% of" in str(Site(Area.from_box(80, 20, 81, 21), towns=towns, is_draft=True).notices[0])


def test_a_terrain_that_covers_almost_nothing_is_not_said_to_cover_nothing():
    terrain = Terrain(lambda longitude, latitude: np.where((longitude < -70.98) & (latitude < -33.98), 500, np.nan))
    assert "no height for 99.96% " in str(Site(Area.from_box(-71, -34, -70, -33), terrain=terrain).notices[0])


def test_a_small_tolerance_is_printed_without_an_exponent():
    design = design_grid(Site(Area.from_box(5, 45, 9, 47), is_draft=True), DesignOptions(order=2))
    hopeless = replace(design, options=DesignOptions(order=0, tolerance_ppm=1e-5))
    assert "tolerance of 0.00001 ppm" in str(hopeless.notices[0])


@pytest.mark.parametrize("name", ["{x}", "Zone {0} }{"])
def test_an_error_with_braces_can_cross_between_processes(name):
    error = IsoscaleError("The layer “{name}” has no CRS.", name=name)
    for copied in (pickle.loads(pickle.dumps(error)), copy.deepcopy(error)):
        assert type(copied) is IsoscaleError and str(copied) == f"The layer “{name}” has no CRS."
        assert (copied.notice.template, copied.notice.values) == (error.notice.template, {"name": name})


@pytest.mark.parametrize("family", list(Family))
def test_progress_can_stop_a_design(family):
    def stop(fraction):
        if fraction > 0.1:
            raise Cancelled

    with pytest.raises(Cancelled):
        design_grid(Area.from_box(5, 45, 9, 47), DesignOptions(family), stop)


def test_the_design_is_the_same_where_scipys_nnls_gives_up(monkeypatch):
    def give_up(*arguments, **options):
        raise RuntimeError("too many iterations")

    expected = figures([blob(2)])
    monkeypatch.setattr("scipy.optimize.nnls", give_up)
    assert least_distance.nearest_point(np.array([[-1.0, -1.0]]), np.array([-2.0])) == pytest.approx([1, 1])
    assert figures([blob(2)]) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("version", swept(["1.12.0", "1.13.1", "1.14.1", "1.15.3"], ["1.13.1"]))
def test_a_faulty_nnls_is_not_used(monkeypatch, version):
    site, options = Site(Area.from_polygons([[blob(5)]]), is_draft=True), DesignOptions(order=4)
    expected = design_grid(site, options).statistics
    monkeypatch.setattr("scipy.__version__", version)
    monkeypatch.setattr("scipy.optimize.nnls", lambda *_, **__: pytest.fail("this nnls is slow or wrong"))
    found = design_grid(site, options).statistics
    assert (found.rms_ppm, found.max_ppm) == pytest.approx((expected.rms_ppm, expected.max_ppm), rel=1e-6)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Area.from_polygons([]), "empty"),
        (lambda: Area.from_points([], []), "empty"),
        (lambda: Area.from_box(-70, -10, 70, 10), "the limit is 60°"),
        (lambda: Area.from_points([1, 2], [95, 3]), "degrees"),
        (lambda: Area.from_points([1, np.nan], [2, 3]), "."),
        (lambda: Area.from_points([1, 2], [2, 3], [1, -1]), "none negative"),
        (lambda: design_grid(Area.from_polygons([[[(0, 0), (1, 0), (0, 0)]]])), "no area"),
        (lambda: DesignOptions(order=21), "from 2 to 20"),
        (lambda: DesignOptions(order=1), "from 2 to 20"),
        (lambda: DesignOptions(tolerance_ppm=0), "above 0"),
        (lambda: design_grid(Site(Area.from_box(0, 0, 1, 1), terrain=Terrain(lambda x, y: x - 32768))), "not on Earth"),
        (lambda: design_grid(Site(Area.from_box(0, 0, 1, 1), terrain=Terrain(lambda x, y: x * np.nan))), "not cover"),
    ],
)
def test_bad_input_is_refused(make, message):
    with pytest.raises(IsoscaleError, match=message):
        make()


@pytest.mark.parametrize(("east", "north", "base"), swept(product([1, -1], [1, -1], [1, 2]), [(1, 1, 1)]))
def test_the_range_ends_at_180_degrees_unless_the_area_crosses_it(east, north, base):
    mirrored = [[np.array(ring) * (east, north) for ring in part] for part in polygons("new_zealand")]
    grid = design_grid(Area.from_polygons(mirrored), DesignOptions(base=base)).projection
    reached = np.isfinite(grid.to_plane(east * np.array([160, 179, 180.1]), north * -38))
    assert reached.tolist() == [True, True, False]
    assert np.isfinite(design_grid(Area.from_box(177, -19, 182, -16)).projection.to_plane([176, -177], -17)).all()
