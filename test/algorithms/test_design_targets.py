"""Every family and criterion reaches its target on twelve countries, and the figures reported are true."""

from functools import cache

import pytest

from isoscale.geodesy import Area, Criterion, DesignOptions, Family, Site, design_grid, floor_ppm
from support.data import SAMPLES, area_path, polygons, score
from support.sweeps import swept
from support.targets import ALLOWANCE, FLOOR_ALLOWANCE, GROUND, POLYNOMIAL, SHAPE, SHAPES

FIGURES = ((Criterion.LEAST_SQUARES, "rms_ppm"), (Criterion.MINIMAX, "max_ppm"))
# The scorer's own 40,000 points step over summits, and give an islet that they happen to hit a whole cell's weight.
DENSE = 640_000


@cache
def site(name):
    return Site(Area.from_polygons(polygons(name)))


@cache
def design(name, family=Family.POLYNOMIAL, criterion=Criterion.BALANCED, order=6):
    return design_grid(site(name), DesignOptions(family, criterion, order))


def goals(name):
    """Yield each design with the name of a figure and that figure's target."""
    row = POLYNOMIAL[name]
    yield design(name, criterion=Criterion.LEAST_SQUARES), "rms_ppm", row.least_squares_rms
    yield design(name, criterion=Criterion.MINIMAX), "max_ppm", row.minimax_max
    yield design(name), "rms_ppm", row.balanced_rms
    yield design(name), "max_ppm", row.balanced_max
    yield design(name, criterion=Criterion.MINIMAX, order=12), "max_ppm", row.minimax_12_max
    for column, (criterion, figure) in enumerate(FIGURES):
        targets = {family: pair[column] for family, pair in SHAPE[name].items()}
        for family in SHAPES:
            yield design(name, family, criterion), figure, targets[family]
        cubic = min(targets[Family.STEREOGRAPHIC], 1.1 * targets[Family.LABORDE] / ALLOWANCE)
        yield design(name, Family.CUBIC, criterion), figure, cubic
        best = min(target for family, target in targets.items() if family.is_standard)
        yield design(name, Family.BEST_STANDARD, criterion), figure, best


def assert_reported_truly(rms, peak, measured):
    assert rms == pytest.approx(measured["rms_ppm"], rel=0.01, abs=0.2)
    assert peak == pytest.approx(measured["max_ppm"], rel=0.01, abs=0.2)
    assert measured["round_trip_m"] < 1e-5


@pytest.mark.sweep
@pytest.mark.parametrize("name", POLYNOMIAL)
def test_targets_are_reached(name):
    for grid, figure, target in goals(name):
        assert getattr(grid.statistics, figure) <= ALLOWANCE * target, grid.options
    assert floor_ppm(site(name)) == pytest.approx(POLYNOMIAL[name].floor, rel=FLOOR_ALLOWANCE)


@pytest.mark.parametrize("family", [family for family in SHAPES if family.is_standard])
def test_each_standard_family_reaches_its_targets_on_one_country(family):
    for (criterion, figure), target in zip(FIGURES, SHAPE["tunisia"][family]):
        assert getattr(design("tunisia", family, criterion).statistics, figure) <= ALLOWANCE * target


@pytest.mark.sweep
@pytest.mark.parametrize("name", POLYNOMIAL)
def test_the_independent_scorer_agrees(name):
    measure = cache(lambda wkt: score(name, wkt))
    for grid, figure, target in goals(name):
        measured = measure(grid.wkt)
        assert measured[figure] <= ALLOWANCE * target, grid.options
        if measured["max_ppm"] > 30 * measured["rms_ppm"]:
            measured = score(name, grid.wkt, points=DENSE)
        assert_reported_truly(grid.statistics.rms_ppm, grid.statistics.max_ppm, measured)


@pytest.mark.parametrize("family", swept([*SHAPES, Family.CUBIC], [Family.STEREOGRAPHIC]))
def test_balanced_lies_between_the_other_criteria(family):
    criteria = (Criterion.BALANCED, Criterion.LEAST_SQUARES, Criterion.MINIMAX)
    balanced, least_squares, minimax = (design("croatia", family, criterion).statistics for criterion in criteria)
    assert least_squares.rms_ppm <= 1.002 * balanced.rms_ppm <= 1.004 * minimax.rms_ppm
    assert minimax.max_ppm <= 1.002 * balanced.max_ppm <= 1.105 * minimax.max_ppm


def test_the_default_beats_the_new_zealand_map_grid(run):
    results = run("design", INPUT=area_path("new_zealand"))
    assert (round(results["RMS_PPM"]), round(results["MAX_PPM"])) == (81, 207)
    assert results["WEIGHTED_RMS_PPM"] == pytest.approx(results["RMS_PPM"])
    assert results["FLOOR_PPM"] == pytest.approx(70.5, rel=0.01)
    assert not results.warnings
    assert_reported_truly(results["RMS_PPM"], results["MAX_PPM"], score("new_zealand", results["CRS"]))


@pytest.mark.sweep
@pytest.mark.parametrize(("family", "order"), GROUND)
def test_ground_level_targets_are_reached(run, family, order):
    dem = SAMPLES / "jacksboro_dem.tif"
    results = run("design", INPUT=area_path("jacksboro"), DEM=dem, FAMILY=int(family), ORDER=order, CRITERION=1)
    assert results["RMS_PPM"] <= ALLOWANCE * GROUND[family, order]
    assert results["FLOOR_PPM"] is None
    assert "taken as ellipsoidal" in results.warnings
    assert score("jacksboro", results["CRS"], dem)["rms_ppm"] <= ALLOWANCE * GROUND[family, order]
    assert_reported_truly(results["RMS_PPM"], results["MAX_PPM"], score("jacksboro", results["CRS"], dem, DENSE))
