"""The coverage criterion and the blend of weights, against closed formulas and a search by PROJ."""

import numpy as np
import pyproj
import pytest

from isoscale.geodesy import WGS84, Area, Cancelled, Criterion, DesignOptions, Family, Site, Terrain, Towns, design_grid
from isoscale.geodesy.design.most_within import MostWithin
from support.sweeps import swept

VALLEY = Towns([-71.2, -71.15, -70.4], [-33.3, -32.8, -33], [9000, 4000, 10])


def covering(site, family=Family.TRANSVERSE_MERCATOR, **options):
    return design_grid(site, DesignOptions(family, Criterion.COVERAGE, **options))


def stepped(towns=VALLEY, is_draft=True):
    """A valley at 500 m on the western quarter, and a plateau at 3,000 m. No standard grid can serve both."""
    terrain = Terrain(lambda longitude, latitude: np.where(longitude < -71, 500.0, 3000.0))
    return Site(Area.from_box(-71.25, -33.5, -70.25, -32.5), terrain=terrain, towns=towns, is_draft=is_draft)


def hills(seed):
    random = np.random.default_rng(seed)
    west, south = random.uniform(-170, 170), random.uniform(20, 55) * (-1) ** seed
    waves = random.uniform(-6, 6, (5, 3))

    def height(longitude, latitude):
        return 1000 + sum(150 * np.sin(a * (longitude - west) + b * (latitude - south) + c) for a, b, c in waves)

    towns = Towns(west + random.uniform(0, 1.5, 25), south + random.uniform(0, 1, 25), random.pareto(1, 25))
    return Site(Area.from_box(west, south, west + 1.5, south + 1), terrain=Terrain(height), towns=towns, is_draft=True)


def mean_share(design):
    return (design.shares.area + design.shares.weight) / 2


@pytest.mark.parametrize("tolerance", [20, 50])
def test_a_wide_area_gets_the_band_that_the_parabola_allows(tolerance):
    """The scale grows as x²/2R², so it spans two tolerances t within 2R√t of the meridian."""
    design = covering(Site(Area.from_box(0, -0.5, 6, 0.5), is_draft=True), tolerance_ppm=tolerance)
    band = np.degrees(4 * np.sqrt(tolerance * 1e-6))
    assert design.shares.area == pytest.approx(100 * band / 6, abs=0.6)
    assert "gives up" in str(design.notices[0])


@pytest.mark.parametrize("seed", range(5))
def test_the_window_finds_the_scale_that_trying_every_one_finds(seed):
    random = np.random.default_rng(seed)
    errors, weight = random.normal(random.choice([-300, 0, 90], 300), 25), random.dirichlet(np.full(300, 0.3))
    scale = MostWithin(20).best_scale(1 + errors / 1e6, weight)
    most = max(weight @ (abs(errors - shift) <= 19.6) for shift in np.arange(-400, 200, 0.1))
    assert weight @ (abs(scale * (1e6 + errors) - 1e6) <= 20) >= most


@pytest.mark.parametrize("seed", swept(range(4), [1]))
def test_no_transverse_mercator_of_projs_covers_more(seed):
    site = hills(seed)
    sample, most = site.check, 0
    weight = sample.area / sample.area.sum() + sample.weight / sample.weight.sum()
    radius = WGS84.gaussian_radius(np.radians(sample.latitude))
    for meridian in sample.longitude.mean() + np.linspace(-2.5, 2.5, 26):
        grid = pyproj.Proj(proj="tmerc", lon_0=meridian, ellps="WGS84")
        scale = grid.get_factors(sample.longitude, sample.latitude).parallel_scale * radius / (radius + sample.height)
        bins = np.bincount(((scale - scale.min()) * 1e6).astype(int), weight)
        most = max(most, 50 * np.convolve(bins, np.ones(39)).max())
    assert mean_share(covering(site)) > most - 0.3


@pytest.mark.parametrize("family", swept(list(Family), [Family.POLYNOMIAL]))
def test_every_family_covers_more_than_under_the_other_criteria(family):
    site = hills(1)
    others = (design_grid(site, DesignOptions(family, criterion)) for criterion in (0, 1))
    found = mean_share(covering(site, family))
    assert found > max(map(mean_share, others))
    if family in (Family.POLYNOMIAL, Family.BEST_STANDARD):
        assert found > mean_share(covering(site)) - 0.2


@pytest.mark.parametrize("family", swept([Family.LAMBERT, Family.HOTINE, Family.POLYNOMIAL], [Family.LAMBERT]))
def test_where_all_can_be_inside_the_tie_goes_to_the_least_rms(family):
    site = Site(Area.from_box(10, -45.4, 11.5, -44.6), is_draft=True)
    least_squares, minimax = (design_grid(site, DesignOptions(family, criterion)).statistics for criterion in (1, 2))
    assert covering(site, family, tolerance_ppm=50).statistics.rms_ppm == pytest.approx(least_squares.rms_ppm, rel=0.01)
    tolerance = (least_squares.max_ppm + minimax.max_ppm) / 2
    tight = covering(site, family, tolerance_ppm=tolerance).statistics
    assert tight.max_ppm <= tolerance and tight.rms_ppm < minimax.rms_ppm


def test_the_weight_of_the_area_decides_between_the_towns_and_the_land():
    site = stepped(is_draft=False)
    valley, plateau = (covering(site, Family.LAMBERT, area_weight=weight).shares for weight in (None, 90))
    assert valley == pytest.approx((25, 200 / 3, 100 * 13000 / 13010), abs=0.5)
    assert plateau == pytest.approx((75, 100 / 3, 100 * 10 / 13010), abs=0.5)


def test_all_weight_on_the_area_is_the_design_without_towns():
    options = DesignOptions(Family.LAMBERT, Criterion.LEAST_SQUARES, area_weight=100)
    with_towns, without = (design_grid(stepped(towns), options) for towns in (VALLEY, None))
    assert with_towns.statistics.rms_ppm == pytest.approx(without.statistics.rms_ppm, rel=1e-4)
    assert without.shares.towns is None


def test_a_gap_in_the_terrain_is_neither_land_nor_town():
    def height(longitude, latitude):
        return np.select([longitude < -71, longitude > -70.35], [500.0, 3000.0], np.nan)

    site = Site(stepped().area, terrain=Terrain(height), towns=VALLEY, is_draft=True)
    assert covering(site, Family.LAMBERT, area_weight=100).shares == pytest.approx((100 * 25 / 35, 100, 100), abs=1)


def test_a_design_that_leaves_the_people_outside_says_what_coverage_would_do():
    site = stepped(is_draft=False)
    (notice,) = design_grid(site, DesignOptions(Family.LAMBERT)).notices
    assert "Only 0.0% of the weight is within 20 ppm. The coverage criterion would bring 99.9%" in str(notice)
    assert not design_grid(site, DesignOptions(Family.LAMBERT, tolerance_ppm=300)).notices
    assert not design_grid(site, DesignOptions(Family.LAMBERT, area_weight=100)).notices


def test_progress_can_stop_the_search_and_the_advice():
    stopped = []

    def progress(fraction):
        if stopped:
            raise Cancelled

    design = design_grid(stepped(is_draft=False), DesignOptions(Family.LAMBERT), progress)
    stopped.append(True)
    with pytest.raises(Cancelled):
        assert design.notices


@pytest.mark.sweep
@pytest.mark.parametrize("family", [Family.POLYNOMIAL, Family.CUBIC, Family.BEST_STANDARD])
@pytest.mark.parametrize(
    "area",
    [
        Area.from_box(-180, -90, 180, -89.5),
        Area.from_box(179.8, -17, -179.7, -16.5),
        Area.from_box(30, -0.0005, 30.001, 0.0005),
        Area.from_points([12], [55]),
    ],
    ids=["pole", "antimeridian", "plot", "point"],
)
def test_awkward_areas_are_wholly_covered(area, family):
    assert covering(Site(area, is_draft=True), family).statistics.max_ppm <= 20
