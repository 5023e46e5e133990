"""TINs, polyhedral surfaces, triangles and collections, wherever vertices are read."""

import pyproj
import pytest
from osgeo import ogr, osr
from qgis.core import QgsWkbTypes

from support.data import ROOT
from support.processing import memory_layer

TIN = ROOT / "test" / "data" / "cases" / "tin.gpkg"
FLOOR = "((2400000 750000 1, 2430000 750000 2, 2430000 780000 3, 2400000 750000 1))"
ROOF = "((2400000 750000 1, 2430000 780000 3, 2400000 780000 4, 2400000 750000 1))"


def saved(folder, wkt):
    """Return a file in Tennessee's feet with one geometry, of a type that older QGIS cannot make."""
    geometry, crs = ogr.CreateGeometryFromWkt(wkt), osr.SpatialReference()
    crs.ImportFromEPSG(2274)
    file = ogr.GetDriverByName("FlatGeobuf").CreateDataSource(str(folder / "surface.fgb"))
    layer = file.CreateLayer("surface", crs, geometry.GetGeometryType())
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(geometry)
    layer.CreateFeature(feature)
    return folder / "surface.fgb"


def test_a_tin_gives_the_design_of_its_footprint(run):
    footprint = "Polygon ((1570000 5180000, 1580000 5180000, 1575000 5190000, 1570000 5180000))"
    designs = [run("design", INPUT=area, ORDER=2) for area in (TIN, memory_layer("Polygon", "EPSG:2193", [footprint]))]
    assert designs[0]["MAX_PPM"] == pytest.approx(designs[1]["MAX_PPM"], rel=0.01)


def test_a_tin_is_densified_as_polygons(run, tmp_path):
    results = run("reproject", INPUT=TIN, TARGET_CRS="EPSG:4167", SPACING=1001, OUTPUT=tmp_path / "a.shp")
    (feature,) = results.layer("OUTPUT").getFeatures()
    assert feature.geometry().wkbType() == QgsWkbTypes.Type.MultiPolygonZ
    assert feature.geometry().constGet().nCoordinates() == 10 + 12 + 12 + 1


@pytest.mark.parametrize(
    "wkt", [f"POLYHEDRALSURFACE Z ({FLOOR}, {ROOF})", f"TIN Z ({FLOOR}, {ROOF})", f"TRIANGLE Z {FLOOR}"]
)
def test_faces_keep_their_corners_and_have_edges(run, tmp_path, wkt):
    path, faces = saved(tmp_path, wkt), wkt.count("((")
    results = run("reproject", INPUT=path, TARGET_CRS="EPSG:4269", SPACING=1000, OUTPUT="memory:")
    (feature,) = results.layer("OUTPUT").getFeatures()
    points = [(point.x(), point.y(), point.z()) for point in feature.geometry().vertices()]
    corner = (*pyproj.Transformer.from_crs(2274, 4269, always_xy=True).transform(2430000, 780000), 3)
    assert points.count(pytest.approx(corner, abs=1e-10)) == faces and len(points) == (10 + 10 + 13 + 1) * faces
    edges = run("reducelines", INPUT=path, HEIGHT=0, OUTPUT="memory:")
    assert edges.layer("OUTPUT").featureCount() == 3 * faces


def test_arcs_within_a_collection_bound_an_area(run):
    circle = "CurvePolygon (CircularString (173 -41, 172 -41, 173 -41))"
    layers = [memory_layer(wkt.split()[0], "EPSG:4167", [wkt]) for wkt in (circle, f"GeometryCollection ({circle})")]
    alone, within = (run("design", INPUT=layer, ORDER=2)["MAX_PPM"] for layer in layers)
    assert within == pytest.approx(alone, rel=1e-6)
