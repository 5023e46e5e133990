import numpy as np
import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from support.case_f import LATITUDE, PARIS
from support.datum_tables import compound, coordinates, metres, shifted
from support.grids import polynomial_crs
from support.processing import Feedback, memory_layer
from support.surveying import points
from support.sweeps import swept

pytestmark = pytest.mark.usefixtures("qgis_app")
ORIGIN = ("SOURCE_ORIGIN_X", "SOURCE_ORIGIN_Y", "TARGET_ORIGIN_X", "TARGET_ORIGIN_Y")
NTF, ED50, LAMBERT, UTM = "EPSG:4275", "EPSG:4230", "EPSG:27572", "EPSG:23031"
ON_ED50 = shifted(NTF, ED50, "+proj=helmert +x=-84 +y=37 +z=437", PARIS, LATITUDE, 0)[:2].tolist()
ON_GRIDS = (600000, 2200000, *coordinates(UTM, *ON_ED50, 0)[:2].tolist())


@pytest.fixture
def carry(run):
    def carry(layer, target, origin, OUTPUT="TEMPORARY_OUTPUT", **options):
        results = run(
            "geodesictransfer", INPUT=layer, TARGET_CRS=target, OUTPUT=OUTPUT, **dict(zip(ORIGIN, origin)), **options
        )
        features = results.layer("OUTPUT").getFeatures()
        return np.array([[v.x(), v.y()] for feature in features for v in feature.geometry().vertices()]).T, results

    return carry


def test_dufours_point_with_the_origin_typed_as_angles(carry):
    layer = memory_layer("PointZ", NTF, ["PointZ(6 49 123)"], "name:string", [("P",)])
    moved, results = carry(layer, ED50, ("2°20′14.025″E", "46 48 0 N", *map(str, ON_ED50)))
    assert (moved[:, 0] - [6, 49]) * 3600 == pytest.approx([2.22135, 2.93317], abs=1e-5)
    feature = next(results.layer("OUTPUT").getFeatures())
    assert (feature["name"], feature.geometry().vertexAt(0).z()) == ("P", 123)
    assert results["MAX_DISTANCE_M"] == pytest.approx(CRS(NTF).get_geod().inv(PARIS, LATITUDE, 6, 49)[2], abs=1e-6)
    assert "change by 1.3886″" in results.log and not results.warnings


@pytest.mark.parametrize("laplace", [True, False])
@pytest.mark.parametrize(
    ("source", "target", "centre"),
    swept(
        [
            (LAMBERT, UTM, (2, 47)),
            ("EPSG:4807", "EPSG:2154", (3, 46)),
            ("EPSG:2048", "EPSG:4326", (19, -32)),
            ("EPSG:4267", "EPSG:2263", (-73, 41)),
            ("EPSG:5513", "EPSG:4258", (15, 50)),
            ("EPSG:4720", "EPSG:3832", (179.999, -17)),
        ],
        quick=[("EPSG:4807", "EPSG:2154", (3, 46)), ("EPSG:2048", "EPSG:4326", (19, -32))],
    ),
)
def test_any_two_crss_agree_with_geodesics_and_with_proj_both_ways(carry, source, target, centre, laplace):
    random, arrival = np.random.default_rng(2), np.add(centre, (0.003, -0.001))
    azimuth, length = random.uniform(0, 360, 20), random.uniform(0, 1e5, 20)
    turn = 0.003 * np.sin(np.radians(centre[1])) * laplace
    start, end = (
        coordinates(crs, *CRS(crs).get_geod().fwd(*np.broadcast_arrays(*origin, heading, length))[:2], length)[:2]
        for crs, origin, heading in ((source, centre, azimuth), (target, arrival, azimuth + turn))
    )
    layer = memory_layer("Point", source, points(*start))
    typed = np.r_[coordinates(source, *centre, 0)[:2], coordinates(target, *arrival, 0)[:2]].tolist()
    for origin, in_degrees in ((typed, False), ([*centre, *arrival.tolist()], True)):
        moved, results = carry(layer, target, origin, LAPLACE=laplace, ORIGIN_IN_DEGREES=in_degrees)
        proj = Transformer.from_pipeline(results["PIPELINE"])
        assert metres(target, moved - end) < 1e-4
        assert metres(target, proj.transform(*start) - moved) < 1e-6
        assert metres(source, proj.transform(*moved, direction="INVERSE") - start) < 1e-4


def test_a_projection_that_proj_inverts_roughly_is_pointed_out(carry):
    layer = memory_layer("Point", "EPSG:29701", ["Point(600000 1100000)"])
    results = carry(layer, "EPSG:4326", (46, -19, 45.999, -19.001), ORIGIN_IN_DEGREES=True)[1]
    assert "PROJ inverts the projection of Tananarive" in results.warnings


def test_a_polygon_goes_to_a_designed_grid(carry, tmp_path):
    layer = memory_layer("Polygon", "EPSG:4167", ["Polygon((173 -41, 174 -41, 174 -42, 173 -41))"])
    origin = (173, -41, 2510010, 6023100)
    moved, results = carry(layer, polynomial_crs(), origin, SPACING=10_000, OUTPUT=tmp_path / "out.gpkg")
    assert moved.shape[1] > 30 and moved[:, 0] == pytest.approx(origin[2:], abs=1e-5, rel=0)
    assert results.layer("OUTPUT").crs() == polynomial_crs()


def test_far_features_are_pointed_out_and_those_off_the_map_are_not_folded_onto_it(carry):
    layer = memory_layer("Point", "EPSG:4167", ["Point(173 -41)", "Point(168 -46)", "Point(10 50)"])
    with pytest.raises(QgsProcessingException, match=r"1 of 3 features.*ids 3"):
        carry(layer, "EPSG:27200", (173, -41, 2510010, 6023100))
    moved, results = carry(layer, "EPSG:27200", (173, -41, 2510010, 6023100), OUTSIDE=2)
    assert moved.shape == (2, 2) and results["OUTSIDE_COUNT"] == 1
    assert "reaches 687 km" in results.warnings


@pytest.mark.parametrize(
    ("crs", "target", "origin", "message"),
    [
        (LAMBERT, UTM, (2200000, 600000, *ON_GRIDS[2:]), "in NTF.* are exchanged"),
        (LAMBERT, UTM, (*ON_GRIDS[:2], *ON_GRIDS[:1:-1]), "in ED50.* are exchanged"),
        (LAMBERT, UTM, (PARIS, LATITUDE, *ON_ED50), "km apart.*in degrees instead"),
        (LAMBERT, UTM, (*ON_GRIDS[:2], 1e9, 1e9), "outside the range of ED50"),
        (LAMBERT, UTM, ("n/a", *ON_GRIDS[1:]), "layer's CRS: X.*not a number"),
        (LAMBERT, UTM, (" ", *ON_GRIDS[1:]), "is needed"),
        (LAMBERT, ED50, (*ON_GRIDS[:2], "46°N", "2°E"), "target CRS: X"),
        (LAMBERT, "EPSG:4978", ON_GRIDS, "geocentric"),
        (None, UTM, ON_GRIDS, "has no CRS"),
        (NTF, ED50, (PARIS, LATITUDE, *ON_ED50), "not a longitude and latitude"),
    ],
)
def test_bad_input_is_explained_and_writes_nothing(carry, tmp_path, crs, target, origin, message):
    with pytest.raises(QgsProcessingException, match=message):
        carry(memory_layer("Point", crs, ["Point(650000 2250000)"]), target, origin, tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())


def test_cancelling_writes_nothing(carry, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(feedback.cancel)
    layer = memory_layer("Point", LAMBERT, ["Point(650000 2250000)"] * 5000)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        carry(layer, UTM, ON_GRIDS, tmp_path / "out.gpkg", feedback=feedback)
    assert not list(tmp_path.iterdir())


def test_heights_in_another_unit_are_warned_of(run):
    layer = memory_layer(
        "PointZ", QgsCoordinateReferenceSystem.fromWkt(compound("EPSG:4269+6360")), ["POINT Z(-84 36 1000)"]
    )
    origin = {"SOURCE_ORIGIN_X": "-84", "SOURCE_ORIGIN_Y": "36", "TARGET_ORIGIN_X": "-84", "TARGET_ORIGIN_Y": "36"}
    results = run(
        "geodesictransfer", INPUT=layer, TARGET_CRS=compound("EPSG:4267+5703"), **origin, OUTPUT="TEMPORARY_OUTPUT"
    )
    assert "another unit or direction for heights" in results.warnings
