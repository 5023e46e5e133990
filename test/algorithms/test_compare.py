"""``compare``, against the independent scorer and PROJ's own factors."""

import csv
import sys

import numpy as np
import pyproj
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingException

from isoscale.algorithms.common.gis.sites.assessment import GridAssessor
from isoscale.algorithms.common.gis.sites.catalogue import AreaOfUseShare, Standing, datum_year, registered_candidates
from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, datum_of, wkt_of
from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.algorithms.common.gis.spatial.grid_store import installed_path, needed_grid_file
from isoscale.geodesy.area.area import Area
from isoscale.geodesy.area.site import Site, Terrain, Towns
from isoscale.geodesy.errors import IsoscaleError
from support.data import SAMPLES, area_path, score
from support.grids import polynomial_crs
from support.printed import Page
from support.processing import memory_layer
from support.sweeps import swept

BOX = "Polygon ((174 -41, 175 -41, 175 -40, 174 -40, 174 -41))"


@pytest.fixture
def compare(run):
    def compare(area, **parameters):
        if isinstance(area, str):
            area = memory_layer(area.split()[0], "EPSG:4326", [area]) if " " in area else area_path(area)
        results = run("compare", INPUT=area, OUTPUT="memory:", **parameters)
        layer = results.layer("OUTPUT")
        results.rows = [dict(zip(layer.fields().names(), feature.attributes())) for feature in layer.getFeatures()]
        results.by_code = {row["crs"]: row for row in results.rows}
        return results

    return compare


def assert_scored(row, area, dem=None):
    expected = score(area, row["crs"], dem)
    for name in ("rms_ppm", "max_ppm"):
        assert row[name] == pytest.approx(expected[name], rel=0.01, abs=0.2)


@pytest.fixture(scope="module")
def new_zealand(qgis_app, tmp_path_factory):
    from support.processing import run_algorithm

    folder = tmp_path_factory.mktemp("compare")
    results = run_algorithm(
        "compare", INPUT=area_path("new_zealand"), OUTPUT=folder / "table.csv", REPORT=folder / "report.html"
    )
    with (folder / "table.csv").open(encoding="utf-8") as file:
        return results, list(csv.DictReader(file)), Page(folder / "report.html")


@pytest.mark.sweep
def test_the_map_grid_wins_new_zealand_but_is_on_an_older_datum(new_zealand):
    results, rows, page = new_zealand
    assert [row["crs"] for row in rows[:2]] == ["EPSG:27200", "EPSG:2193"]
    assert (rows[0]["name"], rows[0]["datum"]) == ("NZGD49 / New Zealand Map Grid", "New Zealand Geodetic Datum 1949")
    assert [float(rows[0][name]) for name in ("coverage", "rms_ppm", "max_ppm")] == pytest.approx(
        [100, 100.3, 218], 0.01
    )
    figures = [float(row["rms_ppm"]) for row in rows if row["standing"] == "ranked"]
    assert figures == sorted(figures)
    assert QgsCoordinateReferenceSystem(results["BEST_CRS"]).authid() == "EPSG:27200"
    assert results["FLOOR_PPM"] == pytest.approx(70.5, rel=0.05)
    for text in (results.log, page.text):
        assert "older datum, NZGD49; the best on a newer one is NZGD2000 / New Zealand Transverse Mercator" in text
    assert not results.warnings


@pytest.mark.sweep
def test_the_report_lists_the_table_and_gives_the_winner_to_copy(new_zealand):
    results, rows, page = new_zealand
    listed = [row for row in rows if row["standing"] in ("ranked", "near_miss")]
    assert all(row["crs"] in page.row(row["rank"])[0] for row in listed)
    assert "EPSG:3857" in [row["crs"] for row in rows] and "EPSG:3857" not in page.text
    assert page.blocks == [results["BEST_CRS"]]
    assert len(page.pictures) == 3 and all(source.startswith("data:") for source in page.pictures)


@pytest.mark.sweep
@pytest.mark.parametrize(("area", "code"), [("croatia", "EPSG:3765"), ("fiji", "EPSG:3460"), ("france", "EPSG:2154")])
def test_the_national_grid_is_listed_and_the_leaders_match_the_scorer(compare, area, code):
    results = compare(area)
    assert results.by_code[code]["coverage"] == 100
    assert results.by_code[code]["rms_ppm"] == results.rows[0]["rms_ppm"]
    assert "older datum" not in results.log
    assert all(
        (row["coverage"] < 90) == (row["standing"] == "near_miss") and not row["deprecated"] for row in results.rows
    )
    # The scorer takes degrees from Greenwich only.
    for row in [row for row in results.rows if row["conformal"] and "Paris" not in row["name"]][:4]:
        assert_scored(row, area)


@pytest.mark.parametrize(("code", "year"), [(2056, 1995), (21781, 1903), (27572, 1895), (32631, 1984), (25831, 1989)])
def test_datums_are_dated_by_epsg_or_else_by_name(qgis_app, code, year):
    assert datum_year(datum_of(QgsCoordinateReferenceSystem(f"EPSG:{code}"))) == year


def test_ranking_by_maximum_on_one_datum(compare):
    results = compare("croatia", RANK_BY=1, DATUM="EPSG:3765")
    assert [row["crs"] for row in results.rows[:2]] == ["EPSG:3766", "EPSG:3765"]
    assert {row["datum"] for row in results.rows} == {"Croatian Terrestrial Reference System"}
    assert [(row["crs"], row["standing"]) for row in results.rows[2:]] == [("EPSG:3767", "near_miss")]


@pytest.mark.sweep
def test_croatia_has_its_own_grids_first_and_utm_as_a_near_miss(compare, tmp_path):
    results = compare("croatia", REPORT=tmp_path / "report.html")
    standings = [row["standing"] for row in results.rows]
    assert standings == sorted(standings, key=["ranked", "near_miss", "foreign", "continental"].index)
    assert [row["crs"] for row in results.rows if row["standing"] == "ranked"] == ["EPSG:3765", "EPSG:3766"]
    (utm,) = [row for row in results.rows if "UTM zone 33N" in row["name"]]
    assert (utm["crs"], utm["standing"], round(utm["coverage"])) == ("EPSG:3767", "near_miss", 87)
    assert_scored(utm, "croatia")
    assert [results.by_code[code]["standing"] for code in ("EPSG:3004", "EPSG:3035")] == ["foreign", "continental"]
    text = Page(tmp_path / "report.html").text
    assert "EPSG:3767" in text.partition("Near misses")[2] and "Italy" not in text


@pytest.mark.parametrize(
    ("place", "own", "foreign"),
    swept(
        [
            ((-84.9, 37.3), (3089, 32616, 26916), ()),  # Kentucky
            ((-86.8, 36.55), (2274, 32616), (2247, 3089)),  # Tennessee, in Kentucky's box
            ((14.4, 50.0), (5514, 25833, 32633), (2180,)),  # Prague
            ((6.14, 46.2), (2056, 2154), (7794,)),  # Geneva, on the French border
            ((-52.4, 4.8), (2972, 32622), ()),  # Cayenne, which is in France
            ((-71.3, 46.8), (2949, 32619), (5070,)),  # Québec
        ],
        [((-86.8, 36.55), (2274, 32616), (2247, 3089))],
    ),
)
def test_a_neighbours_grid_is_told_from_the_sites_own(qgis_app, place, own, foreign):
    site = Site(Area.from_box(*np.subtract(place, 0.04), *np.add(place, 0.04)))
    found = {one.crs.postgisSrid(): one.standing for one in registered_candidates(AreaOfUseShare(site), 90)}
    assert [found[code] for code in (*own, *foreign)] == [Standing.RANKED] * len(own) + [Standing.FOREIGN] * len(
        foreign
    )


@pytest.mark.sweep
def test_coverage_is_the_share_inside_the_area_of_use(compare):
    straddling = "Polygon ((17.25 -30, 18.25 -30, 18.25 -29, 17.25 -29, 17.25 -30))"
    rows = compare(straddling, MIN_COVERAGE=20, DATUM="EPSG:4326").by_code
    assert [rows[code]["coverage"] for code in ("EPSG:32733", "EPSG:32734")] == pytest.approx([75, 25], abs=0.2)
    results = compare(straddling, DATUM="EPSG:4326")
    assert results.by_code["EPSG:32733"]["standing"] == "near_miss"
    assert "(EPSG:32733) does better" in results.log and "covers only 75.0%" in results.log


def test_deprecated_crss_enter_when_asked(compare):
    paris = "Point (2.3 48.8)"
    assert "EPSG:27582" not in compare(paris, DATUM="EPSG:4275").by_code
    rows = compare(paris, DATUM="EPSG:4275", DEPRECATED=True).by_code
    assert rows["EPSG:27582"]["deprecated"] and rows["EPSG:27582"]["rank"] == rows["EPSG:27572"]["rank"] + 1


@pytest.mark.sweep
def test_a_pole(compare, tmp_path):
    cap = "Polygon ((-180 -90, 180 -90, 180 -85, -180 -85, -180 -90))"
    results = compare(cap, REPORT=tmp_path / "report.html")
    rows = results.by_code
    assert rows["EPSG:32761"]["max_ppm"] == pytest.approx(6000, abs=0.01)  # UPS has a scale of 0.994 at the pole
    rim = pyproj.Proj("EPSG:6932").get_factors(0, -85)
    assert rows["EPSG:6932"]["max_ppm"] == pytest.approx((rim.tissot_semimajor - 1) * 1e6, abs=0.1)
    assert results.rows[0]["crs"] == "EPSG:6932" and "not conformal" in results.log
    assert len(Page(tmp_path / "report.html").pictures) == 3


@pytest.mark.sweep
def test_ground_level(compare):
    terrain = SAMPLES / "jacksboro_dem.tif"
    results = compare("jacksboro", DEM=terrain, DATUM="EPSG:4269", MIN_COVERAGE=80)
    assert results["FLOOR_PPM"] is None and "on the ground" in results.log
    assert results.rows[0]["crs"] == "EPSG:32136"  # Tennessee in metres, before the same in feet
    assert results.by_code["EPSG:2274"]["rms_ppm"] == pytest.approx(57.2, rel=0.01)
    assert_scored(results.by_code["EPSG:2274"], "jacksboro", terrain)


@pytest.mark.sweep
def test_an_old_datum_does_not_win_by_a_hair(compare):
    results = compare("MultiPoint (-32.8 10, -33 11)")  # open sea, where UTM is on WGS 72 too
    assert results.rows[0]["crs"] == "EPSG:32625" and "EPSG:32225" in results.by_code
    results = compare("MultiPoint (-30.8 10, -31 11)", MIN_COVERAGE=100)
    assert results.rows[0]["crs"] == "EPSG:32625"


@pytest.mark.sweep
def test_fresh_designs_are_usable_crss_and_settle_the_verdict(compare):
    results = compare("tunisia", DESIGNS=True, DATUM="EPSG:4326")
    assert [row["source"] for row in results.rows[:3]] == ["design", "design", "epsg"]
    assert results["BEST_CRS"] == results.rows[0]["crs"] and "worth considering" in results.log
    assert [results.rows[0]["rms_ppm"], results.rows[0]["max_ppm"]] == pytest.approx([71, 160], rel=0.03)
    for row in results.rows[:2]:
        assert_scored(row, "tunisia")


def test_no_custom_grid_is_needed_within_the_tolerance(compare):
    assert "No custom grid is needed" in compare("Point (174.8 -41.3)").log


def test_a_few_points_get_no_design(compare):
    results = compare("MultiPoint (174 -41, 175 -40)", DESIGNS=True)
    assert {row["source"] for row in results.rows} == {"epsg"} and "points or more" in results.warnings


@pytest.mark.sweep
def test_the_users_own_crs_enters_from_a_file_and_stays_text(compare, tmp_path):
    name = "<img src=x> $_$"
    (tmp_path / "own.wkt").write_text(wkt_of(polynomial_crs(name=name)), encoding="utf-8")
    results = compare(BOX, CRS_FILE=tmp_path / "own.wkt", DATUM="EPSG:4272", REPORT=tmp_path / "report.html")
    (own,) = [row for row in results.rows if row["source"] == "user"]
    assert own["name"] == name and crs_from_text(own["crs"]).isValid()
    assert own["rms_ppm"] == pytest.approx(results.by_code["EPSG:27200"]["rms_ppm"], abs=0.002)
    page = Page(tmp_path / "report.html")
    assert name in page.text and len(page.pictures) == 3


@pytest.mark.sweep
def test_an_own_epsg_crs_is_listed_once_whatever_its_coverage(compare):
    for code, coverage in (("EPSG:2193", 100), ("EPSG:32759", 0)):
        rows = [row for row in compare(BOX, CRS=code, DATUM="EPSG:4167").rows if row["crs"] == code]
        assert [(row["source"], row["coverage"]) for row in rows] == [("user", coverage)]


@pytest.mark.sweep
def test_saved_crss_enter_when_asked(compare):
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    number = registry.addUserCrs(crs_from_text("+proj=tmerc +lon_0=174.5 +k=0.999993 +datum=WGS84"), "Site grid")
    try:
        without, results = (compare(BOX, DATUM="EPSG:4326", USER_CRS=asked) for asked in (False, True))
    finally:
        registry.removeUserCrs(number)
    assert {row["source"] for row in without.rows} == {"epsg"}
    assert results.rows[0]["name"] == "Site grid" and results.rows[0]["crs"].startswith("PROJCRS")


@pytest.mark.sweep
def test_without_matplotlib(compare, tmp_path, monkeypatch):
    for name in [name for name in sys.modules if name.startswith("matplotlib")] + ["matplotlib"]:
        monkeypatch.setitem(sys.modules, name, None)
    compare(BOX, DATUM="EPSG:4167", REPORT=tmp_path / "report.html")
    assert "matplotlib is not installed" in Page(tmp_path / "report.html").text


@pytest.mark.parametrize(
    ("area", "parameters", "message"),
    [
        (BOX, {"CRS": "EPSG:4326"}, "not a projected CRS"),
        (BOX, {"CRS": "no such thing"}, "not a CRS|Incorrect parameter"),
        (BOX, {"CRS": "+proj=ortho +lat_0=41 +lon_0=0 +datum=WGS84"}, "leaves its valid range"),
        (BOX, {"DATUM": "EPSG:4277"}, "No CRS that could be measured covers 90%"),
        (BOX, {"MIN_COVERAGE": 101}, "Incorrect parameter|from 0 to 100"),
        (BOX, {"TOLERANCE": 0}, "above 0 ppm"),
        (BOX, {"DEM": SAMPLES / "jacksboro_dem.tif"}, "does not cover"),
        ("LineString (174 -41, 175 -40)", {}, "width"),
        ("Point (2600000 6000000)", {}, "degrees"),
    ],
)
def test_bad_input_is_refused_and_an_old_report_kept(compare, tmp_path, area, parameters, message):
    (tmp_path / "report.html").write_text("old")
    with pytest.raises(QgsProcessingException, match=message):
        compare(area, REPORT=tmp_path / "report.html", **parameters)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("code", "longitude", "latitude"),
    [(3035, 20, 60), (27572, 5, 44), (5513, 15, 50), (2263, -73, 41), (3577, 120, -25), (27200, 170, -45)],
)
def test_any_crs_is_measured_on_its_own_datum_by_its_worst_direction(qgis_app, code, longitude, latitude):
    random = np.random.default_rng(code)
    east, north = random.uniform(-0.5, 0.5, (2, 40)) + np.array([[longitude], [latitude]])
    weights = random.uniform(0, 5, 40)
    site = Site(Area.from_points(east, north, weights), terrain=Terrain(lambda x, y: 900 + 0 * x))
    found = GridAssessor(site, 300).measure(Grid(QgsCoordinateReferenceSystem(f"EPSG:{code}")))

    transformer, geod = pyproj.Transformer.from_crs(4326, code, always_xy=True), pyproj.CRS(code).get_geod()
    projection = pyproj.Proj(code)
    own = projection(*transformer.transform(east, north), inverse=True)
    stretches = []
    for azimuth in range(180):
        ends = [projection(*geod.fwd(*own, [azimuth] * 40, [metres] * 40)[:2]) for metres in (-100, 100)]
        stretches.append(np.hypot(*np.subtract(*ends)) * pyproj.CRS(code).axis_info[0].unit_conversion_factor / 200)
    radius = geod.b / (1 - geod.es * np.sin(np.radians(north)) ** 2)
    sizes = abs(np.array(stretches) * radius / (radius + 900) - 1).max(axis=0) * 1e6
    np.testing.assert_allclose(abs(found.errors), sizes, rtol=2e-4, atol=0.02)
    assert found.statistics.weighted_rms_ppm == pytest.approx(np.average(sizes**2, weights=weights) ** 0.5, rel=2e-4)
    assert found.statistics.within_percent == pytest.approx(100 * np.mean(sizes <= 300))


def test_towns_are_counted_equally_and_weighted(qgis_app):
    # UTM's error is −400 ppm on the central meridian, and about 0 at 1.62° from it.
    towns = Towns(np.array([3, 4.62, 1.38, 40]), np.zeros(4), np.array([6.0, 1, 1, 9]))
    site = Site(Area.from_box(0, -1, 6, 1), towns=towns, is_draft=True)
    found = GridAssessor(site).measure(Grid(QgsCoordinateReferenceSystem("EPSG:32631")))
    assert (found.towns_within_percent, found.statistics.weight_within_percent) == pytest.approx((200 / 3, 25))
    with pytest.raises(IsoscaleError, match="not a projected CRS"):
        GridAssessor(site).measure(Grid(QgsCoordinateReferenceSystem("EPSG:4326")))


@pytest.mark.sweep
def test_a_free_form_grid_enters_with_its_file(compare, tmp_path):
    results = compare("switzerland", RANK_BY=1, DATUM="EPSG:4150", FREE_FORM=True, REPORT=tmp_path / "report.html")
    first, second = results.rows[:2]
    assert (first["source"], first["method"], second["crs"]) == ("design", "Free-form", "EPSG:2056")
    assert results["FLOOR_PPM"] < first["max_ppm"] < 1.1 * 31.4 and results["BEST_CRS"] == first["crs"]
    crs = crs_from_text(results["BEST_CRS"])
    assert installed_path(needed_grid_file(crs))
    for text in (results.warnings, Page(tmp_path / "report.html").text):
        assert needed_grid_file(crs).name in text
