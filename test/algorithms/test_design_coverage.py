"""Shares within the tolerance, as ``design`` and ``compare`` give them, and as PROJ alone finds them."""

import json
import subprocess
import sys

import numpy as np
import pyproj
import pytest

from support.data import area_path, shared
from support.processing import memory_layer

# The prototype's shares of the area and of the people within 20 ppm.
OREGON = {"bend_zone": (43.6, 98.0), "portland_zone": (70.8, 99.8)}
# UTM's error is −400 ppm on the central meridian, and about 0 at 1.62° from it.
TOWNS = {(33, -0.1): 6, (34.62, -0.2): 1, (34.61, -0.3): 3}


def equator():
    towns = [f"POINT({longitude} {latitude})" for longitude, latitude in TOWNS]
    return {
        "INPUT": memory_layer("Polygon", "EPSG:4326", ["POLYGON((32 -1, 35.5 -1, 35.5 0, 32 0, 32 -1))"]),
        "POINTS": memory_layer("Point", "EPSG:4326", towns, "people:double", [[people] for people in TOWNS.values()]),
        "POINTS_WEIGHT_FIELD": "people",
    }


def oregon(zone):
    files = {"INPUT": f"{zone}.geojson", "DEM": "terrain.tif", "GEOID": "geoid.tif", "POINTS": "oregon_towns.geojson"}
    return {**{name: shared(f"data/us/{file}") for name, file in files.items()}, "POINTS_WEIGHT_FIELD": "population"}


def scored(given, crs):
    command = [sys.executable, shared("tools/shares.py"), given["INPUT"], given["POINTS"], "20", crs]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def test_the_shares_of_towns_and_people_are_those_that_proj_finds(run):
    results = run("design", FAMILY=3, CRITERION=3, TOLERANCE=10, AREA_WEIGHT=80, **equator())
    within = abs(np.array(pyproj.Proj(results["CRS"]).get_factors(*zip(*TOWNS)).parallel_scale) - 1) <= 10e-6
    assert results["TOWNS_WITHIN_PERCENT"] == pytest.approx(100 * within.mean())
    assert results["WEIGHT_WITHIN_PERCENT"] == pytest.approx(100 * np.average(within, weights=[*TOWNS.values()]))
    assert results["WEIGHT_WITHIN_PERCENT"] >= 60 and "% of the towns and" in results.log


@pytest.mark.sweep
def test_compare_ranks_by_the_shares(run):
    results = run("compare", RANK_BY=2, DATUM="EPSG:4326", OUTPUT="memory:", **equator())
    rows = list(results.layer("OUTPUT").getFeatures())
    means = [round(row["within_pct"] + row["weight_pct"], 1) for row in rows]
    assert means == sorted(means, reverse=True) and means[0] > means[-1]
    utm = next(row for row in rows if row["crs"] == "EPSG:32736")
    assert (utm["towns_pct"], utm["weight_pct"]) == (66.667, 40)
    assert "Within 20 ppm:" in results.log


@pytest.mark.sweep
def test_the_reports_give_the_shares_and_what_was_held(run, tmp_path):
    run(
        "design", FAMILY=7, CRITERION=3, CONVENTIONAL=True, SCALE_FACTOR=0.9999, REPORT=tmp_path / "a.html", **equator()
    )
    run("compare", RANK_BY=2, DATUM="EPSG:4326", DESIGNS=True, REPORT=tmp_path / "b.html", **equator())
    design, compare = ((tmp_path / name).read_text(encoding="utf-8") for name in ("a.html", "b.html"))
    for text in ("Of the towns", "Of the weight", "Held scale factor", "Conventions", "Weight of the area"):
        assert text in design
    for text in ("Of the towns (%)", "Of the weight (%)", "share outside the tolerance", "New design: Polynomial"):
        assert text in compare


@pytest.mark.sweep
@pytest.mark.parametrize("conventional", [False, True])
@pytest.mark.parametrize("zone", OREGON)
def test_the_oregon_targets_are_reached(run, zone, conventional):
    given = oregon(zone)
    results = run("design", FAMILY=7, CRITERION=3, ROUND=True, CONVENTIONAL=conventional, **given)
    found = scored(given, results["CRS"])
    assert (found["area"] + found["people"]) / 2 >= sum(OREGON[zone]) / 2 - 0.5
    reported = [results[f"{name}WITHIN_PERCENT"] for name in ("", "TOWNS_", "WEIGHT_")]
    assert reported == pytest.approx([found["area"], found["towns"], found["people"]], abs=1)


@pytest.mark.sweep
def test_the_default_design_for_bend_warns_with_the_figure_that_coverage_gives(run):
    default, coverage = (run("design", CRITERION=criterion, **oregon("bend_zone")) for criterion in (0, 3))
    assert f"Only {default['WEIGHT_WITHIN_PERCENT']:.1f}% of the weight" in default.warnings
    assert f"would bring {coverage['WEIGHT_WITHIN_PERCENT']:.1f}%" in default.warnings


@pytest.mark.parametrize(("family", "units", "metres"), [(0, 2, 1200 / 3937), (2, 1, 0.3048)])
def test_a_grid_in_feet_is_the_same_grid(run, family, units, metres):
    given = {"INPUT": area_path("jacksboro"), "FAMILY": family, "ORIGIN_LON": -84.25, "ORIGIN_LAT": 36.6, "HEIGHT": 500}
    feet = run("design", UNITS=units, FALSE_EASTING=300_000, FALSE_NORTHING=100_000, **given)
    metric = run("design", FALSE_EASTING=300_000 * metres, FALSE_NORTHING=100_000 * metres, **given)
    points = ([-84.25, -84.31], [36.6, 36.52])
    expected = np.array(pyproj.Transformer.from_pipeline(metric["PIPELINE"]).transform(*points)) / metres
    assert expected[:, 0] == pytest.approx([300_000, 100_000], abs=1e-4)
    by_crs = pyproj.Transformer.from_crs(4326, feet["CRS"], always_xy=True)
    for transformer in (by_crs, pyproj.Transformer.from_pipeline(feet["PIPELINE"])):
        assert np.array(transformer.transform(*points)) == pytest.approx(expected, abs=1e-4)
    assert feet["TOWNS_WITHIN_PERCENT"] is None
