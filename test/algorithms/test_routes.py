"""Heights from the Z of lines and points."""

import json

import numpy as np
import pytest
from pyproj import CRS, Geod, Transformer
from qgis.core import QgsProcessingException

from isoscale.geodesy import GRS80, Area, DesignOptions, Site, design_grid
from isoscale.geodesy.area.route import Route
from isoscale.geodesy.area.site import Terrain
from isoscale.geodesy.area.surroundings import surroundings_notices
from support.data import area_path, shared
from support.processing import memory_layer

GEOD = Geod(ellps="GRS80")
NO_MAPS = {"SCALE": None, "ISOLINES": None, "REPORT": None}


def vertices_of(path):
    return np.array(json.loads(path.read_text(encoding="utf-8"))["features"][0]["geometry"]["coordinates"])


def largest_error(wkt, line, width):
    """By PROJ alone, on cross-sections of the corridor, each point with the height of the nearest on the line."""
    from scipy.spatial import cKDTree

    steps = np.arange(0, len(line) - 1, 0.02)
    x, y, z = (np.interp(steps, np.arange(len(line)), column) for column in line.T)
    azimuth = GEOD.inv(x[:-1], y[:-1], x[1:], y[1:])[0]
    sections = [
        GEOD.fwd(x[:-1], y[:-1], azimuth + 90, np.full(azimuth.size, share * width))[:2] for share in (-0.5, 0, 0.5)
    ]
    longitude, latitude = np.hstack(sections)[:, ::5]
    crs = CRS(wkt)
    project = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform
    height = z[cKDTree(np.column_stack(project(x, y))).query(np.column_stack(project(longitude, latitude)))[1]]
    west, east = (longitude - 1e-4, latitude), (longitude + 1e-4, latitude)
    scale = np.hypot(*np.subtract(project(*east), project(*west))) / GEOD.inv(*west, *east)[2]
    radius = GEOD.b / (1 - GEOD.es * np.sin(np.radians(latitude)) ** 2)
    return abs(scale * radius / (radius + height) - 1).max() * 1e6


@pytest.mark.parametrize("centre", [(-120, 45), (179.98, -40), (20, 80)])
def test_each_place_takes_the_height_of_the_nearest_point_of_the_lines(centre):
    random = np.random.default_rng(7)
    to_degrees = Transformer.from_crs(
        f"+proj=aeqd +lon_0={centre[0]} +lat_0={centre[1]} +R=6378137", 4326, always_xy=True
    )
    lines = [np.c_[random.normal(0, 800, (12, 2)).cumsum(axis=0), random.uniform(0, 900, 12)] for _ in range(2)]
    route = Route.of_lines([np.c_[(*to_degrees.transform(*one.T[:2]), one[:, 2])] for one in lines], 2000, GRS80)
    places = np.concatenate(lines)[random.integers(24, size=300), :2] + random.uniform(-700, 700, (300, 2))
    start, end = (np.concatenate([one[part] for one in lines]) for part in (slice(-1), slice(1, None)))
    edge, offset = (end - start)[:, :2], places[:, None] - start[:, :2]
    share = np.clip((offset * edge).sum(axis=2) / (edge**2).sum(axis=1), 0, 1)
    distance = np.linalg.norm(offset - share[..., None] * edge, axis=2)
    heights = start[:, 2] + share * (end - start)[:, 2]
    found = route(*to_degrees.transform(*places.T))
    is_nearest = distance < distance.min(axis=1, keepdims=True) + 1  # a tie may go either way
    assert np.where(is_nearest, abs(heights - found[:, None]), np.inf).min(axis=1).max() < 1


def test_places_beyond_the_corridor_have_a_height_too():
    route = Route.of_lines([np.array([(0, 0, 100), (1, 0, 1100)])], 10, GRS80)
    found = route(np.array([[0.25, 2], [0.5, np.nan]]), np.array([[0.1, 0], [0, 0]]))
    assert found == pytest.approx(np.array([[350, 1100], [600, np.nan]]), abs=0.01, nan_ok=True)


def test_chainage_follows_the_lines_whatever_their_order_and_direction():
    def line(*longitudes):
        return np.array([(longitude, -30, 1000 * longitude) for longitude in longitudes])

    route = Route.of_lines([line(0.2, 0.1), line(0, 0.1), line(0.6, 0.5), line(0.2, 0.3)], 100, GRS80)
    profile = route.profile(lambda sample: sample.latitude)
    known = np.isfinite(profile.chainage)
    assert np.count_nonzero(~known) == 1 and (np.diff(profile.height[known]) > -1e-6).all()
    assert profile.chainage[-1] == pytest.approx(4 * GEOD.inv(0, -30, 0.1, -30)[2], abs=0.1)
    assert GEOD.inv(0, profile.lowest[5], 0, profile.highest[5])[2] == pytest.approx(100, rel=0.01)


def test_a_design_and_its_distortion_agree_with_proj_across_the_corridor(run, tmp_path):
    path = area_path("synthetic_route")
    given = {"INPUT": path, "WIDTH": 1000, "USE_Z": True, "GEOID_HEIGHT": 0}
    design = run("design", **given, ORDER=4, OUTPUT=None, REPORT=None)
    expected = largest_error(design["CRS"], vertices_of(path), 1000)
    assert design["MAX_PPM"] == pytest.approx(expected, abs=0.2) and "Z values" not in design.warnings
    assert run("distortion", **given, CRS=design["CRS"], **NO_MAPS)["MAX_PPM"] == pytest.approx(expected, abs=0.2)


@pytest.mark.sweep
@pytest.mark.parametrize("name", ["cascade", "plains"])
def test_a_long_route_comes_under_20_ppm(run, name):
    path = area_path("synthetic_route") if name == "cascade" else shared("data/us/route_plains.geojson")
    design = run("design", INPUT=path, WIDTH=1000, USE_Z=True, ORDER=0, OUTPUT=None, REPORT=None)
    assert largest_error(design["CRS"], vertices_of(path), 1000) < 20


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("algorithm", "more"), [("design", {"ORDER": 2}), ("compare", {}), ("distortion", {"CRS": "EPSG:32759"})]
)
def test_the_report_charts_the_route(run, tmp_path, algorithm, more):
    layer = memory_layer("LineStringZ", "EPSG:4326", ["LINESTRING Z(171 -43 10, 171 -43.2 900, 171 -43.3 40)"])
    run(algorithm, INPUT=layer, WIDTH=500, USE_Z=True, REPORT=tmp_path / "report.html", **more)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "The route is 33.33 km long" in page and 'alt="Each point of the corridor' in page


@pytest.mark.parametrize(
    ("kind", "crs", "shape", "metres"),
    [
        ("LineStringZ", "EPSG:4326", "LINESTRING Z(9 -30 1000, 9 -30.1 1000)", 1000),
        ("MultiLineStringZM", "EPSG:4326", "MULTILINESTRING ZM((9 -30 500 7, 9 -30.1 500 8))", 500),
        ("CircularStringZ", "EPSG:32732", "CIRCULARSTRING Z(5e5 7e6 800, 500100 7000900 800, 5e5 7001800 800)", 800),
    ],
)
def test_any_kind_of_line_gives_its_heights(run, kind, crs, shape, metres):
    given = {"INPUT": memory_layer(kind, crs, [None, shape]), "WIDTH": 20, "CRS": "EPSG:32732", **NO_MAPS}
    expected = run("distortion", **given, HEIGHT=metres, GEOID_MODEL=1)["RMS_PPM"]
    assert run("distortion", **given, USE_Z=True, GEOID_MODEL=1)["RMS_PPM"] == pytest.approx(expected, abs=1e-3)


def test_z_is_read_in_the_unit_that_the_layer_states(run, tmp_path):
    from osgeo import ogr, osr

    reference = osr.SpatialReference()
    reference.SetFromUserInput("EPSG:6342+6360")  # UTM in metres, with heights in US feet
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "line.gpkg"))
    table = file.CreateLayer("line", reference, ogr.wkbLineString25D)
    feature = ogr.Feature(table.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("LINESTRING Z(5e5 44e5 3937, 5e5 4405000 3937)"))
    table.CreateFeature(feature)
    del table, file
    results = run("distortion", INPUT=tmp_path / "line.gpkg", WIDTH=20, USE_Z=True, GEOID_HEIGHT=0, **NO_MAPS)
    assert results["RMS_PPM"] == pytest.approx((1 - 0.9996 * 6374e3 / (6374e3 + 1200)) * 1e6, abs=0.1)


def test_points_take_their_own_z(run):
    shapes = ["MULTIPOINT Z((9 45 100), (9.01 45 700))", None, "MULTIPOINT Z((9 45.01 400))"]
    flat = ["POINT(9 45)", "POINT(9.01 45)", "POINT(9 45.01)"]
    by_field = memory_layer("Point", "EPSG:4326", flat, "h:double", [[100], [700], [400]])
    given = {"FAMILY": 2, "GEOID_MODEL": 1, "OUTPUT": None, "REPORT": None}
    expected = run("design", INPUT=by_field, HEIGHT_FIELD="h", **given)
    found = run("design", INPUT=memory_layer("MultiPointZ", "EPSG:4326", shapes), USE_Z=True, **given)
    assert found["PIPELINE"] == expected["PIPELINE"] and found["MAX_PPM"] == expected["MAX_PPM"]


@pytest.mark.parametrize("algorithm", ["design", "compare", "distortion"])
@pytest.mark.parametrize(
    ("kind", "shape", "more", "message"),
    [
        ("LineStringZ", "LINESTRING Z(9 45 0, 9 46 0)", {"WIDTH": 50}, "0 throughout"),
        ("LineString", "LINESTRING(9 45, 9 46)", {"WIDTH": 50}, "Z is missing"),
        ("LineStringZ", "LINESTRING Z(9 45 5, 9 46 -9999)", {"WIDTH": 50}, "Feature 1 .* no usable height"),
        ("LineStringZ", "LINESTRING Z(9 45 5, 9 46 9)", {"WIDTH": 50, "HEIGHT": 4}, "Clear one of them"),
        ("LineStringZ", "LINESTRING Z(9 45 5, 9 46 9)", {}, "width is needed"),
        ("PolygonZ", "POLYGON Z((9 45 5, 9 46 5, 10 46 5, 9 45 5))", {}, "holds polygons"),
    ],
)
def test_z_that_cannot_serve_is_refused(run, algorithm, kind, shape, more, message):
    grid = {} if algorithm == "design" else {"CRS": "EPSG:32632"}
    with pytest.raises(QgsProcessingException, match=message):
        run(algorithm, INPUT=memory_layer(kind, "EPSG:4326", [shape]), USE_Z=True, REPORT=None, **grid, **more)


def test_z_that_is_unused_or_partly_zero_is_warned_of(run):
    layer = memory_layer("LineStringZ", "EPSG:4326", ["LINESTRING Z(9 45 500, 9 45.01 0, 9 45.02 510)"])
    given = {"INPUT": layer, "WIDTH": 50, "CRS": "EPSG:32632", **NO_MAPS}
    assert "USE_Z" in run("distortion", **given).warnings
    assert (
        "Z of exactly 0, which often stands for a missing height: 1" in run("distortion", **given, USE_Z=True).warnings
    )


def test_a_grid_that_holds_only_on_its_points_is_warned_of():
    line = vertices_of(area_path("synthetic_route"))
    area = Area.from_points(*line.T[:2])
    site = Site(area, terrain=Terrain.at_points(area, line[:, 2]))
    wild, tame = (design_grid(site, DesignOptions(order=order)).projection.scale for order in (20, 3))
    (notice,) = surroundings_notices(site, wild, 20)
    assert notice.values["distance"] == 500 and notice.values["around"] > 5 * notice.values["own"]
    assert not surroundings_notices(site, tame, 20)


@pytest.mark.sweep
def test_a_design_for_the_points_of_a_centre_line_warns_of_their_surroundings(run):
    shapes = [f"POINT Z({x} {y} {z})" for x, y, z in vertices_of(area_path("synthetic_route"))]
    layer = memory_layer("PointZ", "EPSG:6318", shapes)
    assert "500 m from them" in run("design", INPUT=layer, USE_Z=True, ORDER=20, OUTPUT=None, REPORT=None).warnings
