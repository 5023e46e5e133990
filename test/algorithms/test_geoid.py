"""The built-in EGM96."""

from pathlib import Path

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from isoscale.algorithms.common.gis.raster.geoid import EGM96_PATH, Egm96
from isoscale.algorithms.common.gis.spatial.crs import datum_of
from isoscale.geodesy import Datum, Ellipsoid, IsoscaleError
from isoscale.geodesy.crs.datum import WGS84_DATUM
from support.processing import memory_layer

pytestmark = pytest.mark.usefixtures("qgis_app")
ORIGINAL = Path("/usr/share/proj/egm96_15.gtx")


def geoid_on(code):
    return Egm96(datum_of(QgsCoordinateReferenceSystem(code)))


@pytest.mark.skipif(not ORIGINAL.exists(), reason="Debian's proj-data is not installed")
def test_it_is_small_and_within_five_centimetres_of_the_full_grid_everywhere():
    longitude, latitude = np.random.default_rng(1).uniform((-180, -90), (180, 90), (20_000, 2)).T
    longitude[:4], latitude[:4] = (179.9, -180, 0, 10), (-17, 65, 90, -90)
    proj = Transformer.from_pipeline(f"+proj=vgridshift +grids={ORIGINAL} +multiplier=1")
    expected = proj.transform(longitude, latitude, 0 * latitude)[2]
    assert Egm96(WGS84_DATUM).at(longitude, latitude) == pytest.approx(expected, abs=0.0501)
    assert EGM96_PATH.stat().st_size < 1e6


@pytest.mark.parametrize("code", ["EPSG:4258", "EPSG:4269", "EPSG:6318", "EPSG:7844", "EPSG:2193"])
def test_a_modern_datum_takes_it_as_it_is(code):
    geoid = geoid_on(code)
    assert geoid.at(-100, 40) == Egm96(WGS84_DATUM).at(-100, 40) and not list(geoid.doubts())


@pytest.mark.parametrize(
    ("code", "origin"),
    [
        ("EPSG:2056", (7.44, 46.95)),  # Bern
        ("EPSG:27700", (-2, 53)),
        ("EPSG:4267", (-98.54, 39.22)),  # Meades Ranch
        ("EPSG:27572", (2.35, 48.85)),  # Paris, with its own meridian
        ("EPSG:4272", (174, -41)),
    ],
)
def test_an_old_datums_ellipsoid_is_near_sea_level_at_its_origin(code, origin):
    geoid = geoid_on(code)
    # The warning speaks of 10 m.
    assert abs(geoid.at(*origin)) < 10 and "moved onto" in next(geoid.doubts()).template


def test_a_shifted_datum_on_the_global_ellipsoid_agrees_with_proj():
    longitude, latitude = np.array([21.0, 23.7, 26.0]), np.array([39.0, 38.0, 35.2])
    shift = "+proj=helmert +x=199.87 +y=-74.79 +z=-246.62"  # to Greece's GGRS87
    proj = Transformer.from_pipeline(f"+proj=pipeline +step +proj=cart +step {shift} +step +inv +proj=cart")
    expected = proj.transform(longitude, latitude, Egm96(WGS84_DATUM).at(longitude, latitude))[2]
    assert geoid_on("EPSG:2100").at(longitude, latitude) == pytest.approx(expected, abs=0.02)


def test_it_is_left_out_where_the_ellipsoid_cannot_be_placed_and_refused_on_mars():
    geoid = Egm96(Datum.of_ellipsoid(Ellipsoid(6377397.155, 299.1528128)))
    assert geoid.at(7, 47) == 0 and "not added" in next(geoid.doubts()).template
    with pytest.raises(IsoscaleError, match="not on the Earth"):
        Egm96(Datum.of_ellipsoid(Ellipsoid(3396190, 169.894)))


def test_an_algorithm_adds_it_to_the_heights(run):
    # The geoid's deepest hollow, south of India.
    given = {"INPUT": memory_layer("Point", "EPSG:4326", ["POINT(78.75 4.75)"]), "CRS": "EPSG:32644", "HEIGHT": 10}
    factors = [
        run("pointfactors", **given, **geoid, OUTPUT="memory:")
        for geoid in ({"GEOID_MODEL": 1}, {"GEOID_HEIGHT": -107, "GEOID_MODEL": 0})
    ]
    built_in, typed = (next(results.layer("OUTPUT").getFeatures()).attributes() for results in factors)
    assert built_in == pytest.approx(typed, rel=1e-3)
    assert "plus the geoid EGM96" in factors[0].log and "geoid" not in factors[0].warnings
    with pytest.raises(QgsProcessingException, match="Clear one of them"):
        run("pointfactors", **given, GEOID_MODEL=1, GEOID_HEIGHT=0, OUTPUT="memory:")
    with pytest.raises(QgsProcessingException, match="no heights"):
        run("pointfactors", **{**given, "HEIGHT": None}, GEOID_MODEL=1, OUTPUT="memory:")
