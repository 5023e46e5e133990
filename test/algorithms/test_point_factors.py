import numpy as np
import pytest
from pyproj import CRS, Proj, Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProject, QgsRenderContext

from support.processing import Feedback, memory_layer
from support.surveying import RADIUS, columns, darboux_crs, points, sample_dem, write_raster

pytestmark = pytest.mark.usefixtures("qgis_app")
NZ_POINT = "Point(2680778.5727 6132228.0764)"
# √(νρ) of the International ellipsoid at 40°.
NZ_RADIUS = 6356911.946 / (1 - 0.00672267 * np.sin(np.radians(40)) ** 2)


def factors(run, layer, **parameters):
    results = run("pointfactors", INPUT=layer, OUTPUT="TEMPORARY_OUTPUT", **parameters)
    return columns(results), results


def test_the_new_zealand_map_grid_at_ground_level(run):
    layer = memory_layer("Point", "EPSG:27200", [NZ_POINT], "name:string,h:double", [("Ruapehu", 1000.0)])
    found, results = factors(run, layer, HEIGHT_FIELD="h", HEIGHT_UNIT=1, GEOID_HEIGHT=20)
    assert found["scale_ppm"] == pytest.approx([-174.396], abs=1e-3)
    assert found["converg"] == pytest.approx([-1.3041306], abs=1e-7)
    assert found["height_m"] == pytest.approx([324.8])
    assert found["height_fac"] == pytest.approx([NZ_RADIUS / (NZ_RADIUS + 324.8)], abs=1e-12)
    assert found["combined"] == pytest.approx(found["scale"] * found["height_fac"], abs=1e-15)
    assert not results.warnings
    assert next(results.layer("OUTPUT").getFeatures())["name"] == "Ruapehu"


@pytest.mark.parametrize(
    ("code", "longitude", "latitude"),
    [(2263, -73.5, 40.8), (5513, 17, 49), (3460, -179.5, -17), (3031, 120, -75), (3035, 25, 60), (5070, -110, 35)],
)
def test_factors_agree_with_proj_from_the_grid_and_from_degrees(run, code, longitude, latitude):
    longitude, latitude = np.random.default_rng(code).uniform(-0.4, 0.4, (2, 20)) + np.array([[longitude], [latitude]])
    crs = CRS(code)
    expected = Proj(crs).get_factors(longitude, latitude)
    x, y = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(longitude, latitude)
    on_grid = factors(run, memory_layer("Point", f"EPSG:{code}", points(x, y)))[0]
    in_degrees = memory_layer("Point", f"EPSG:{crs.geodetic_crs.to_epsg()}", points(longitude, latitude))
    for found in (on_grid, factors(run, in_degrees, CRS=f"EPSG:{code}")[0]):
        if code in (3035, 5070):
            assert found["scale_max"] == pytest.approx(expected.tissot_semimajor, abs=2e-8)
            assert found["scale_min"] == pytest.approx(expected.tissot_semiminor, abs=2e-8)
        else:
            assert found["scale"] == pytest.approx(expected.meridional_scale, abs=1e-8)
            assert "scale_max" not in found
        if code != 5513:  # PROJ counts from the grid's south there
            assert found["converg"] == pytest.approx(expected.meridian_convergence, abs=2e-7)


def test_the_darboux_cubic_has_its_exact_scale_and_ansermets_series(run):
    a, b = 0.15, -0.2  # on the bound √(A² + B²) = 1/4R²
    w = np.outer([100e3, 300e3, 500e3], np.exp(1j * np.linspace(0, 6, 13))).ravel() / RADIUS
    z = w + complex(a, -b) * w**3 / 3
    scale = factors(run, memory_layer("Point", darboux_crs(a, b), points(z.real * RADIUS, z.imag * RADIUS)))[0]["scale"]
    assert scale == pytest.approx((1 + abs(w) ** 2 / 4) * abs(1 + complex(a, -b) * w**2), abs=1e-12)
    series = abs(z) ** 2 / 4 + a * (z * z).real + b * (z * z).imag
    assert (abs(scale - 1 - series).reshape(3, -1).max(axis=1) < [5e-9, 4e-7, 3e-6]).all()
    found = factors(run, memory_layer("Point", darboux_crs(), ["Point(100000 50000)"]))[0]
    assert found["scale_ppm"] == pytest.approx([144.7402], abs=1e-4)


@pytest.mark.parametrize("azimuth", [0, 18.9, 90, 125])
def test_the_darboux_cubic_can_hold_its_scale_along_any_axis(run, azimuth):
    turn = np.radians(azimuth)
    crs = darboux_crs(np.cos(2 * turn) / 4, -np.sin(2 * turn) / 4)
    z = 1e5 * np.exp(-1j * turn) * np.array([1j, -1j, 1])
    found = factors(run, memory_layer("Point", crs, points(z.real, z.imag)))[0]
    assert found["scale_ppm"] == pytest.approx([0, 0, 1e6 * (1e5 / RADIUS) ** 2 / 2], abs=0.005)


def test_labordes_grid_has_ansermets_ratio_of_a_to_b(run):
    z = 2000 * np.exp(2j * np.pi * np.arange(16) / 16)
    scale = factors(run, memory_layer("Point", "EPSG:8441", points(z.real + 400_000, z.imag + 800_000)))[0]["scale"]
    assert (scale @ (z * z).real) / (scale @ (z * z).imag) == pytest.approx(-1.2892, abs=1e-4)


def test_heights_come_from_z_unless_others_are_given(run):
    layer = memory_layer("MultiPointZM", "EPSG:27200", ["MultiPointZM((2680778 6132228 250 7))"])
    found, results = factors(run, layer)
    assert found["height_m"] == [250]
    assert "taken as ellipsoidal" in results.warnings
    assert factors(run, layer, HEIGHT=10, GEOID_HEIGHT=-4)[0]["height_m"] == [6]
    assert factors(run, memory_layer("PointZ", "EPSG:27200", ["PointZ(2680778 6132228 250)"]))[0]["height_m"] == [250]
    found, results = factors(run, memory_layer("PointM", "EPSG:27200", ["PointM(2680778 6132228 250)"]))
    assert found["height_fac"] == [1]
    assert "No heights" in results.warnings
    in_feet = memory_layer("PointZ", "EPSG:2263", ["PointZ(1000000 200000 250)"])
    assert "read as metres" in factors(run, in_feet)[1].warnings


def test_a_dem_and_a_geoid_in_other_crss_leave_their_gaps_empty(run, tmp_path):
    geoid = write_raster(tmp_path / "geoid.tif", np.full((4, 4), -30.0), (270, 5, 0, 45, 0, -5))
    layer = memory_layer("Point", "EPSG:4269", ["Point(-84.4133333333333 36.7325)", "Point(-85 36)"])
    found, results = factors(run, layer, CRS="EPSG:2274", DEM=sample_dem(tmp_path), GEOID=geoid)
    np.testing.assert_allclose(found["height_m"], [483 - 30, np.nan], atol=1e-6)
    assert np.isfinite(found["scale"]).all() and np.isnan(found["combined"][1])
    assert "want of a height: 1, or 50.0% (feature ids 2)" in results.warnings
    with pytest.raises(QgsProcessingException, match="No feature gets a height"):
        factors(run, memory_layer("Point", "EPSG:27200", [NZ_POINT]), DEM=sample_dem(tmp_path))


def test_heights_may_be_text_or_missing(run):
    rows = [("1 234,5",), ("",), (None,), ("-9999",)]
    found, results = factors(
        run, memory_layer("Point", "EPSG:27200", [NZ_POINT] * 4, "h:string", rows), HEIGHT_FIELD="h"
    )
    np.testing.assert_equal(found["height_m"], [1234.5, np.nan, np.nan, np.nan])
    assert "ids 2, 3, 4" in results.warnings


def test_far_points_and_null_geometries_are_kept_and_listed(run):
    layer = memory_layer("Point", "EPSG:4272", ["Point(175 -40)", None, "Point(10 50)"])
    found, results = factors(run, layer, CRS="EPSG:27200")
    np.testing.assert_equal(np.isfinite(found["scale"]), [True, False, False])
    assert "results: 1 (ids 2)" in results.warnings
    assert "edge: 1 (feature ids 3)" in results.warnings


def test_a_change_of_datum_is_logged(run):
    results = factors(run, memory_layer("Point", "EPSG:4326", ["Point(8 47)"]), CRS="EPSG:2056")[1]
    assert "The datum changes" in results.log


def test_fields_of_the_same_name_keep_their_values_and_the_style_follows_the_new(run, tmp_path):
    layer = memory_layer("Point", "EPSG:27200", [NZ_POINT], "SCALE:double,combined:double", [(25000.0, 2.0)])
    results = run("pointfactors", INPUT=layer, OUTPUT=tmp_path / "out.shp")
    found, written = columns(results), results.layer("OUTPUT")
    assert (found["SCALE"], found["scale_2"]) == ([25000], pytest.approx([0.999825604], abs=1e-9))
    assert "scale → scale_2, combined → combined_2" in results.warnings
    written.loadDefaultStyle()
    assert "azimuth −" in written.attributeAlias(written.fields().lookupField("converg"))
    assert classes(written) == ["−174.4 to −174.3 ppm"]


def classes(layer):
    """Return the legend label that each feature is drawn with."""
    context, renderer, found = QgsRenderContext(), layer.renderer(), []
    renderer.startRender(context, layer.fields())
    labels = {rule.ruleKey(): rule.label() for rule in renderer.rootRule().children()}
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found += [labels[key] for key in renderer.legendKeysForFeature(feature, context) if key in labels]
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize(
    ("eastings", "labels"),
    [
        ([510e3, 520e3], ["−399.0 to −398.5 ppm", "−395.5 to −395.0 ppm"]),
        ([510e3, 690e3, 800e3], ["−400 to −200 ppm", "0 to +200 ppm", "+600 to +800 ppm"]),
    ],
)
def test_the_classes_of_the_style_span_the_values(run, tmp_path, eastings, labels):
    layer = memory_layer("Point", "EPSG:32631", [*points(eastings, [5e6] * 3), None])
    results = run("pointfactors", INPUT=layer, OUTPUT=tmp_path / "out.gpkg")
    results.layer("OUTPUT").loadDefaultStyle()
    assert classes(results.layer("OUTPUT")) == [*labels, "No value"]


@pytest.mark.parametrize(
    ("kind", "crs", "geometries", "parameters", "message"),
    [
        ("Point", None, [NZ_POINT], {"CRS": "EPSG:27200"}, "has no CRS"),
        ("Point", "EPSG:4272", ["Point(175 -40)"], {}, "not a projected CRS"),
        ("Point", "EPSG:4272", [NZ_POINT], {"CRS": "EPSG:27200"}, "not a longitude and latitude"),
        ("Point", "EPSG:27200", [], {}, "is empty"),
        ("Point", "EPSG:4272", ["Point(10 50)"], {"CRS": "EPSG:27200"}, "All of “test” lies outside"),
        ("MultiPoint", "EPSG:2193", ["MultiPoint(1.6e6 5e6, 1.7e6 5e6)"], {}, "Feature 1 is more than one point"),
        ("Point", "EPSG:27200", [NZ_POINT], {"HEIGHT_FIELD": "h"}, "Feature 1 has no usable height"),
        ("Point", "EPSG:27200", [NZ_POINT], {"HEIGHT_FIELD": "absent"}, "no field “absent”"),
        ("Point", "EPSG:27200", [NZ_POINT], {"HEIGHT_FIELD": "h", "HEIGHT": 0}, "Clear one"),
        ("Point", "EPSG:27200", [NZ_POINT], {"GEOID_HEIGHT": 20}, "no heights"),
    ],
)
def test_bad_input_is_explained_and_writes_nothing(run, tmp_path, kind, crs, geometries, parameters, message):
    layer = memory_layer(kind, crs, geometries, "h:string", [("high",)])
    with pytest.raises(QgsProcessingException, match=message):
        run("pointfactors", INPUT=layer, OUTPUT=tmp_path / "out.gpkg", **parameters)
    assert not list(tmp_path.iterdir())


def test_cancelling_writes_nothing(run, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(feedback.cancel)
    layer = memory_layer("Point", "EPSG:27200", [NZ_POINT] * 10_001)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("pointfactors", feedback, INPUT=layer, OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())


def test_a_layer_in_degrees_is_measured_on_the_projects_grid(run):
    points = memory_layer("Point", "EPSG:4167", ["Point(173 -41)"])
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:2193"))
    results = run("pointfactors", INPUT=points, OUTPUT="memory:")
    QgsProject.instance().clear()
    assert next(results.layer("OUTPUT").getFeatures())["scale"] == pytest.approx(0.9996, abs=1e-9)
    assert "EPSG:2193" in results.log
