import numpy as np
import pytest
from pyproj import Geod, Transformer
from qgis.core import QgsProcessingException

from support.datum_tables import common_points, coordinates, metres, scatter
from support.sweeps import swept

SHIFT = {"DX": -84, "DY": 37, "DZ": 437}
STEP = "+proj=helmert +x=-84 +y=37 +z=437"
TWIN = "+proj=lcc +lat_1=46.8 +lat_0=46.8 +lon_0=2.337229166666667 +k_0=0.99987742 +x_0=600000 +y_0=2200000 +ellps=intl"
FRANCE = "300000,900000,1900000,2500000 [EPSG:27572]"


def test_dufours_example(run, tmp_path):
    options = {"SOURCE_CRS": "EPSG:27572", "TARGET_CRS": TWIN, "EXTENT": FRANCE, **SHIFT}
    closed = run("gridformula", REPORT=tmp_path / "report.html", **options)
    moved = Transformer.from_pipeline(closed["PIPELINE"]).transform(800000, 1900000)
    assert moved == pytest.approx((800040.8427, 1900100.9444), abs=1e-4, rel=0)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("40.390", "101.526", "−0.498", "straight to the target"))
    empirical, constant = (run("gridformula", METHOD=method, **options) for method in (1, 2))
    assert empirical["MAX_M"] < closed["MAX_M"] < 0.012 and 0.7 < constant["MAX_M"] < 1.1
    assert "empirical formula does better" in constant.warnings and not closed.warnings


@pytest.mark.parametrize("method", swept([0, 1, 2], quick=[0]))
@pytest.mark.parametrize(
    ("source", "target", "centre", "is_direct"),
    [
        ("EPSG:27572", "EPSG:2154", (3, 47), False),
        ("EPSG:27572", "EPSG:4807", (3, 47), False),
        ("EPSG:23031", "EPSG:32631", (2, 47), True),
        ("EPSG:20255", "EPSG:28355", (146, -37), True),
        ("EPSG:32040", "EPSG:2278", (-98, 29), True),
        ("EPSG:2263", "EPSG:26718", (-73, 41), False),
        ("EPSG:2393", "EPSG:3067", (27, 64), True),
        ("EPSG:28992", "EPSG:4326", (5, 52), False),
        ("EPSG:3002", "EPSG:32750", (119, -3), False),
        ("EPSG:3031", "+proj=stere +lat_0=-90 +lat_ts=-71 +ellps=intl", (30, -86), True),
    ],
)
def test_the_stated_error_is_that_of_the_pipeline_in_proj(run, source, target, centre, is_direct, method):
    x, y, _ = coordinates(source, *scatter(centre, count=200))
    extent = f"{x.min()},{x.max()},{y.min()},{y.max()} [{source}]"
    results = run("gridformula", SOURCE_CRS=source, TARGET_CRS=target, EXTENT=extent, METHOD=method, **SHIFT)
    start, end = common_points(source, target, scatter(centre, count=200, relief=0), STEP)
    proj = Transformer.from_pipeline(results["PIPELINE"])
    moved = np.array(proj.transform(*start[:2]))
    misses = (moved - end[:2]) * (0.3048 if target == "EPSG:2278" else 1)
    if "EPSG:4" in target:
        misses *= np.c_[[np.cos(np.radians(centre[1])), 1]] * (100_050 if target == "EPSG:4807" else 111_250)
    assert 0.4 * results["MAX_M"] < np.hypot(*misses).max() < 1.01 * results["MAX_M"] + 1e-5
    assert results["MAX_M"] < (0.3, 0.06, 20)[method]  # the origin moves by up to 700 m here
    assert metres(source, proj.transform(*moved, direction="INVERSE") - start[:2]) < 1e-4
    assert ("+lon_0" not in results["PIPELINE"]) == is_direct


def test_the_origin_of_a_transverse_mercator_can_be_set(run):
    options = {"SOURCE_CRS": "EPSG:23031", "TARGET_CRS": "EPSG:32631", "EXTENT": "4e5,6e5,51e5,53e5", **SHIFT}
    assert run("gridformula", ORIGIN_LAT=40, **options)["MAX_M"] > 2 * run("gridformula", **options)["MAX_M"]


def test_a_zero_translation_is_pointed_out(run):
    assert "translation is zero" in run("gridformula", SOURCE_CRS="EPSG:23031", TARGET_CRS="EPSG:32631").warnings


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"SOURCE_CRS": "EPSG:4326"}, "not a projected CRS"),
        ({"SOURCE_CRS": "EPSG:2056", "TARGET_CRS": "EPSG:4326"}, "Choose a projected CRS as the target"),
        ({"TARGET_CRS": "EPSG:4807", "METHOD": 3}, "Choose a projected CRS as the target"),
        ({"SOURCE_CRS": "EPSG:3395", "TARGET_CRS": "EPSG:32631", "METHOD": 3}, "valid range of WGS 84 / UTM zone 31N"),
        ({"TARGET_CRS": "EPSG:4978"}, "geocentric"),
        ({"SOURCE_CRS": TWIN}, "Give an extent"),
        ({"EXTENT": "0,0,5,5"}, "extent is empty|Incorrect"),
        ({"EXTENT": "-9e7,9e7,-9e7,9e7"}, "valid range"),
        ({"ORIGIN_LAT": 45}, "transverse Mercator only"),
    ],
)
def test_bad_input(run, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("gridformula", **{"SOURCE_CRS": "EPSG:27572", "TARGET_CRS": "EPSG:2154", **SHIFT, **options})


@pytest.mark.sweep
def test_through_the_command_line(command_line):
    results = command_line.run("gridformula", SOURCE_CRS="EPSG:27572", TARGET_CRS="EPSG:23031", EXTENT=FRANCE, **SHIFT)
    assert 0.005 < results["MAX_M"] < 0.012


@pytest.mark.parametrize(
    ("source", "centre"),
    [
        ("ESRI:53026", (1, 1)),
        ("+proj=stere +lat_0=-35 +lon_0=-60 +k=0.9999 +x_0=5000 +R=6371000 +type=crs", (-60, -35)),
    ],
)
def test_a_stereographic_on_a_sphere(run, source, centre):
    target = "+proj=longlat +R=6371100 +type=crs"
    start, end = common_points(source, target, scatter(centre, relief=0), STEP)
    extent = f"{start[0].min()},{start[0].max()},{start[1].min()},{start[1].max()}"
    results = run("gridformula", SOURCE_CRS=source, TARGET_CRS=target, EXTENT=extent, **SHIFT)
    moved = np.array(Transformer.from_pipeline(results["PIPELINE"]).transform(*start[:2]))
    misses = Geod(a=6371100, f=0).inv(*moved, *end[:2])[2]
    assert misses.max() <= results["MAX_M"] < 0.05
