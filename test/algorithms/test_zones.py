"""Dividing a territory into zones."""

import json
import subprocess
import sys
from itertools import combinations

import numpy as np
import pyproj
import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from support.data import shared
from support.processing import Feedback, memory_layer
from support.runs import cases


@pytest.fixture
def brisk(monkeypatch, qgis_app):
    """A smaller sample and a shorter search, which these small territories do not miss."""
    from isoscale.geodesy.area import site
    from isoscale.geodesy.zones import search

    monkeypatch.setattr(site, "CHECK_COUNT", 3000)
    for name, value in (("_LONG_MOVES", 2000), ("_BRIEF_MOVES", 400), ("_ATTEMPTS", 4), ("_EVERY_COUNT", 6)):
        monkeypatch.setattr(search, name, value)


def box(west, south, width=0.5, height=0.5):
    east, north = west + width, south + height
    return f"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"


def counties(boxes, crs="EPSG:4326", **fields):
    columns = {"name": [f"C{index}" for index in range(len(boxes))], **fields}
    return memory_layer(
        "Polygon", crs, boxes, ",".join(f"{name}:string" for name in columns), list(zip(*columns.values()))
    )


def lattice(west, south, side=4, **fields):
    return counties([box(west + x / 2, south + y / 2) for y in range(side) for x in range(side)], **fields)


def features(results, name="OUTPUT"):
    return list(results.layer(name).getFeatures())


def inner_points(geometry):
    points = [point.asPoint() for point in map(QgsGeometry.fromPointXY, geometry.randomPointsInPolygon(1500, 1))]
    return np.array([(point.x(), point.y()) for point in points]).T


def errors_by_proj(wkt, longitude, latitude, height=0):
    scale = pyproj.Proj(pyproj.CRS(wkt)).get_factors(longitude, latitude).parallel_scale
    return (scale * 6371e3 / (6371e3 + height) - 1) * 1e6


@pytest.mark.parametrize(
    ("west", "south", "unit"), cases([(-101, 38, 2), (179, -18, 0), (30, -1, 1)], (-101, 38, 2), (179, -18, 0))
)
def test_zones_meet_the_goal_by_proj_with_round_parameters_and_their_own_eastings(
    run, brisk, tmp_path, west, south, unit
):
    results = run(
        "zones",
        INPUT=lattice(west, south),
        HEIGHT=900,
        GEOID_HEIGHT=0,
        TOLERANCE=25,
        AREA_GOAL=97,
        UNITS=unit,
        NAME="Plains",
        OUTPUT="memory:",
        FOLDER=tmp_path,
    )
    zones, within, ranges = features(results), [], []
    # Within ±25 ppm a zone is 127 km wide, and the square is 175 km or more.
    assert results["ZONE_COUNT"] == len(zones) == 2 and results["TOWNS_WITHIN_PERCENT"] is None
    for zone in zones:
        longitude, latitude = inner_points(zone.geometry())
        errors = errors_by_proj(zone["crs"], longitude, latitude, 900)
        within.append(100 * np.mean(abs(errors) <= 25))
        assert zone["rms_ppm"] == pytest.approx(np.sqrt(np.mean(errors**2)), abs=1)
        assert abs(errors).max() - 0.5 < zone["max_ppm"] < abs(errors).max() + 3
        assert len(zone.geometry().asGeometryCollection()) == 1 and zone["name"] == f"Plains zone {zone['zone']}"
        steps = np.array([zone["lon_0"] * 20, zone["lat_0"] * 20, zone["k_0"] * 1e6, zone["false_e"] / 1000])
        assert steps == pytest.approx(steps.round(), abs=1e-6)
        x, y = pyproj.Proj(pyproj.CRS(zone["crs"]))(longitude, latitude)
        for ending in ("wkt", "prj"):
            from_file = pyproj.Proj(pyproj.CRS((tmp_path / f"zone_0{zone['zone']}.{ending}").read_text("utf-8")))
            assert np.array(from_file(longitude, latitude)) == pytest.approx(np.array([x, y]), abs=1e-4, rel=0)
        assert y.min() > 0 and {f"{value:.0f}"[0] for value in x} == {str(zone["zone"])}
        ranges.append((x.min(), x.max()))
    assert ranges[0][1] < ranges[1][0]
    assert results["WITHIN_PERCENT"] >= 97 and np.mean(within) == pytest.approx(results["WITHIN_PERCENT"], abs=1)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", cases(range(2), 0))
def test_any_number_of_zones_are_in_one_piece_and_the_same_on_every_run(run, brisk, seed):
    random = np.random.default_rng(seed)
    cells = {(0, 0)}
    while len(cells) < 18:  # a ragged territory, with corners that only touch
        x, y = sorted(cells)[random.integers(len(cells))]
        cells.add([(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)][random.integers(4)])
    layer, count = counties([box(20 + x / 2, -30 + y / 2) for x, y in sorted(cells)]), 3 + seed
    first, second = (features(run("zones", INPUT=layer, ZONES=count, OUTPUT="memory:")) for _ in range(2))
    assert [zone.attributes() for zone in first] == [zone.attributes() for zone in second]
    assert [len(zone.geometry().asGeometryCollection()) for zone in first] == [1] * count
    assert sum(zone.geometry().area() for zone in first) == pytest.approx(18 / 4)


def test_an_island_joins_its_nearest_neighbour(run, brisk):
    layer = counties([box(10, 50), box(10.5, 50), box(11.4, 50.2, 0.05, 0.05)])
    members = features(run("zones", INPUT=layer, ZONES=2, TOLERANCE=1, MEMBERS="memory:"), "MEMBERS")
    assert members[0]["zone"] != members[2]["zone"]


@pytest.mark.sweep
def test_a_county_is_moved_by_editing_the_members(run, brisk, tmp_path):
    first = run("zones", INPUT=lattice(-101, 38, 3), ZONES=3, MEMBERS="memory:", FOLDER=tmp_path)
    layer = first.layer("MEMBERS")
    wanted = [7, 7, 2, 2, 2, 2, 2, 2, 7]
    layer.dataProvider().changeAttributeValues({f.id(): {1: zone} for f, zone in zip(layer.getFeatures(), wanted)})
    results = run("zones", INPUT=layer, ZONE_FIELD="zone", OUTPUT="memory:", MEMBERS="memory:", FOLDER=tmp_path)
    assert [member.attributes()[1:] for member in features(results, "MEMBERS")] == [[zone] for zone in wanted]
    assert [(zone["zone"], zone["members"]) for zone in features(results)] == [(2, 6), (7, 3)]
    assert "several pieces, or hang by a corner: 7." in results.warnings
    assert "another system: zone_01.prj, zone_01.wkt, zone_03.prj, zone_03.wkt." in results.warnings


def test_a_field_called_zone_keeps_its_values(run, brisk):
    results = run("zones", INPUT=counties([box(0, 40), box(0.5, 40)], zone=["30", "31"]), MEMBERS="memory:")
    assert [(one["zone_2"], one["zone"]) for one in features(results, "MEMBERS")] == [("30", 1), ("31", 1)]


@pytest.mark.sweep
def test_a_single_polygon_is_cut_along_round_lines_in_its_own_crs(run, brisk, tmp_path):
    layer = counties([box(400_000, 6_100_000, 150_000, 160_000)], "EPSG:32755", fid=["7"])
    results = run("zones", INPUT=layer, CELL_SIZE=0.5, ZONES=2, OUTPUT="memory:", MEMBERS=tmp_path / "cells.gpkg")
    cells = features(results, "MEMBERS")
    assert len(cells) == 20 and {(cell["name"], cell["src_fid"]) for cell in cells} == {("C0", "7")}
    for layer in (cells, features(results)):
        assert sum(one.geometry().area() for one in layer) == pytest.approx(150e3 * 160e3, rel=1e-5)
    whole = max((cell.geometry() for cell in cells), key=QgsGeometry.area)
    corners = np.array(pyproj.Proj("EPSG:32755")(*np.array([(v.x(), v.y()) for v in whole.vertices()]).T, inverse=True))
    assert abs(corners * 2 - np.rint(corners * 2)).min(axis=0).max() < 1e-7
    assert "Cells of 0.02°: 225." in run("zones", INPUT=counties([box(5, 45, 0.3, 0.3)])).log


@pytest.mark.sweep
def test_towns_draw_a_zone_to_them_and_the_existing_system_is_scored(run, brisk, tmp_path):
    layer = lattice(-101, 38, crs_code=["EPSG:32614"] * 15 + [" epsg:32614"])
    places = [(-100.9, 38.1), (-100.8, 38.2), (-99.1, 39.9), (0, 0)]
    rows = [[900], [80], [20], [5]]
    towns = memory_layer("Point", "EPSG:4326", [f"POINT({x} {y})" for x, y in places], "people:integer", rows)
    options = {"POINTS": towns, "POINTS_WEIGHT_FIELD": "people", "CRS_FIELD": "crs_code", "TOLERANCE": 10}
    results = run("zones", INPUT=layer, ZONES=1, OUTPUT="memory:", REPORT=tmp_path / "r.html", **options)
    within = abs(errors_by_proj(features(results)[0]["crs"], *np.array(places[:3]).T)) <= 10
    assert within.tolist() == [True, True, False]
    assert (results["TOWNS_WITHIN_PERCENT"], results["WEIGHT_WITHIN_PERCENT"]) == pytest.approx((200 / 3, 98))
    utm = 100 * np.mean(
        abs(errors_by_proj("EPSG:32614", *inner_points(QgsGeometry.fromWkt(box(-101, 38, 2, 2))))) <= 10
    )
    assert f"The existing grid keeps {utm:.2f}% of the area" in results.log
    report = (tmp_path / "r.html").read_text("utf-8")
    assert report.count("<img") == 4 and "fall short of the goal" in report and "outside the area: 1" in report


@pytest.mark.sweep
def test_goals_out_of_reach_name_the_polygons_and_figures_that_can_be_met(run, brisk):
    layer = counties([box(0, 40, 0.3, 0.3), box(0.3, 40, 3, 2.5)])
    with pytest.raises(QgsProcessingException, match=r"cannot be met.*Most is lost in: C1\.") as error:
        run("zones", INPUT=layer)
    reached = float(str(error.value).split("keeps ")[1].split("%")[0])
    # A band of ±20 ppm is 114 km wide, of the large box's 250 km.
    assert 44 < reached < 48 and run("zones", INPUT=layer, AREA_GOAL=reached)["WITHIN_PERCENT"] >= reached
    assert "Most is lost in: C1." in run("zones", INPUT=layer, ZONES=2).warnings


PAIR = [box(0, 40), box(0.5, 40)]


@pytest.mark.parametrize(
    ("boxes", "fields", "options", "message"),
    [
        ([box(0, 40), box(0.4, 40)], {}, {}, "C0 and C1 overlap, by about (19|20|21)%"),
        ([box(0, 40), box(0, 40)], {}, {"CELL_SIZE": 0.25}, "C0 and C1 overlap, by about 100%"),
        ([*PAIR, box(0, 46, 0.1, 0.1)], {}, {}, r"scattered: C2 lies about 61\d km"),
        (PAIR, {}, {"ZONES": 3}, "3 zones cannot be made of 2"),
        (PAIR, {}, {"TOLERANCE": 0}, "above 0 ppm"),
        (PAIR, {}, {"CELL_SIZE": 0.001}, "more than 5000"),
        (PAIR, {"z": ["1", None]}, {"ZONE_FIELD": "z"}, "C1 has no value in the field “z”"),
        (PAIR, {"z": ["1", "1.5"]}, {"ZONE_FIELD": "z"}, "C1 has the zone “1.5”"),
        (PAIR, {"z": ["1", "2"]}, {"ZONE_FIELD": "z", "ZONES": 2}, "leaves no choice"),
        (PAIR, {"c": ["EPSG:32631", "EPSG:4326"]}, {"CRS_FIELD": "c"}, "polygon C1: .*not a projected CRS"),
    ],
)
def test_bad_input_is_refused_with_its_cause(run, brisk, tmp_path, boxes, fields, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("zones", INPUT=counties(boxes, **fields), FOLDER=tmp_path, **options)
    assert not list(tmp_path.iterdir())


def test_the_search_can_be_cancelled(run, brisk, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 50 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("zones", feedback, INPUT=lattice(0, 40), FOLDER=tmp_path)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("seed", range(5))
def test_the_lower_bound_never_exceeds_the_true_fewest(seed):
    from isoscale.geodesy.zones.bound import fewest_conceivable

    credits = (np.random.default_rng(seed).random((14, 10)) ** 4 * 1e7).astype(np.int32)
    best = [max(credits[:, list(some)].max(axis=1).sum() for some in combinations(range(10), p)) for p in (3, 4)]
    assert fewest_conceivable(credits, best[1], 7, lambda _: None) in (3, 4) and best[0] < best[1]


def by_the_independent_scorer(layer, state):
    command = [sys.executable, shared("tools/shares.py"), layer, shared(f"data/us/{state}_towns.geojson")]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def real(state):
    files = {"INPUT": f"{state}_counties.geojson", "POINTS": f"{state}_towns.geojson"}
    files.update(DEM="terrain.tif", GEOID="geoid.tif")
    return {"POINTS_WEIGHT_FIELD": "population", **{key: shared(f"data/us/{name}") for key, name in files.items()}}


@pytest.mark.sweep
@pytest.mark.parametrize(("state", "most"), [("iowa", 9), ("kansas", 11)])
def test_fewer_zones_than_the_state_uses_do_as_well(run, tmp_path, state, most):
    given = real(state)
    published = by_the_independent_scorer(given["INPUT"], state)
    goals = {"AREA_GOAL": published["area"], "WEIGHT_GOAL": published["people"]}
    results = run("zones", **given, **goals, OUTPUT=tmp_path / "zones.gpkg")
    ours = by_the_independent_scorer(results["OUTPUT"], state)
    assert ours["zones"] == results["ZONE_COUNT"] <= most
    assert ours["area"] >= published["area"] and ours["people"] >= published["people"]
    assert results["WITHIN_PERCENT"] == pytest.approx(ours["area"], abs=0.15)
    assert all(len(zone.geometry().asGeometryCollection()) == 1 for zone in features(results))


@pytest.mark.sweep
def test_oregon_serves_its_people_and_says_that_its_land_is_out_of_reach(run, tmp_path):
    results = run("zones", **real("oregon"), ZONES=20, OUTPUT=tmp_path / "zones.gpkg")
    ours = by_the_independent_scorer(results["OUTPUT"], "oregon")
    assert ours["people"] > 95 and ours["area"] > 45
    assert (results["WITHIN_PERCENT"], results["WEIGHT_WITHIN_PERCENT"]) == pytest.approx(
        (ours["area"], ours["people"]), abs=0.5
    )
    assert "cannot be met" in results.warnings and "Malheur" in results.warnings
