import numpy as np
import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsProcessingException

from support.processing import memory_layer
from support.surveying import RADIUS, columns, darboux_crs, line

pytestmark = pytest.mark.usefixtures("qgis_app")
FLINDERS_PEAK, BUNINYONG = (273741.297, 5796489.777), (228854.051, 5828259.038)


def reduced(run, crs, geometries, kind="LineString", **parameters):
    results = run("reducelines", INPUT=memory_layer(kind, crs, geometries), OUTPUT="TEMPORARY_OUTPUT", **parameters)
    return columns(results), results


def test_flinders_peak_to_buninyong(run):
    """The worked example of the GDA2020 Technical Manual (ICSM), table C.1."""
    found = reduced(run, "EPSG:7855", [line(FLINDERS_PEAK, BUNINYONG)])[0]
    for name, value, tolerance in [
        ("chord_1", 19.47, 0.02),
        ("chord_2", -20.67, 0.02),
        ("hotine_1", 19.47, 0.02),
        ("hotine_2", -20.67, 0.02),
        ("turn_sum", -40.13, 0.02),
        ("turn_diff", 1.21, 0.02),
        ("ellips_m", 54972.271, 0.001),
        ("grid_m", 54992.279, 0.001),
        ("line_scale", 1.00036397, 1e-8),
        ("curvature", -40.13 / 54.992, 0.001),
    ]:
        assert found[name] == pytest.approx([value], abs=tolerance), name


def test_ansermets_sum_and_difference_and_the_excess_of_a_triangle(run):
    corners = [(100e3, 50e3), (140e3, 60e3), (110e3, 90e3), (100e3, 50e3)]
    found, results = reduced(run, darboux_crs(), [line(*corners), line(*corners[::-1]), line(*corners[:3])])
    # From the closed form: a great circle leaves a for b along (b − a)/(1 + conj(a)·b) in the stereographic plane.
    assert (found["turn_sum"][0], found["turn_diff"][0]) == pytest.approx((-7.721611, 0.372375), abs=1e-6)
    expected = [3.8097] * 3 + [-3.8097] * 3 + [np.nan] * 2
    np.testing.assert_allclose(found["ring_sum"], expected, atol=1e-4)
    np.testing.assert_allclose(found["excess"], expected, atol=1e-4)
    assert "spherical excess to 0.0000″" in results.log


@pytest.mark.parametrize(("reach", "sum_error", "difference_error"), [(100e3, 0.003, 0.001), (300e3, 0.1, 0.005)])
def test_ansermets_series_holds_on_50_km_sides(run, reach, sum_error, difference_error):
    random = np.random.default_rng(3)
    start = reach * random.uniform(0, 1, 60) * np.exp(1j * random.uniform(0, 7, 60))
    end = start + 50e3 * np.exp(1j * random.uniform(0, 7, 60))
    start, end = start[abs(end) < reach], end[abs(end) < reach]
    found = reduced(run, darboux_crs(), [line((p.real, p.imag), (q.real, q.imag)) for p, q in zip(start, end)])[0]
    turn_sum, turn_difference, curvature = series(start, end)
    assert found["turn_sum"] == pytest.approx(turn_sum, abs=sum_error)
    assert found["turn_diff"] == pytest.approx(turn_difference, abs=difference_error)
    assert found["curvature"] == pytest.approx(curvature, abs=sum_error / 50)


def series(start, end, a=0.1, b=0.2):
    """Return Ansermet's S and D in arc-seconds, and Schols's curvature midway in arc-seconds per kilometre."""

    def j(z):
        return 2 * a * z.real * z.imag + b * (z.imag**2 - z.real**2)

    east, north, heading = (start + end).real / 2, (start + end).imag / 2, np.angle(end - start)
    gradient = east / 2 + 2 * a * east + 2 * b * north, north / 2 - 2 * a * north + 2 * b * east
    curvature = gradient[0] * np.sin(heading) - gradient[1] * np.cos(heading)
    values = [(np.conj(start) * end).imag / 2 + j(end) - j(start), -j(end - start) / 3, 1000 * curvature]
    return np.array(values) * 206264.806 / RADIUS**2


def test_the_series_gives_the_worked_example():
    corners = np.array([100e3 + 50e3j, 140e3 + 60e3j, 110e3 + 90e3j])
    turn_sum, turn_difference, _ = series(corners, np.roll(corners, -1))
    assert (turn_sum[0], turn_difference[0], turn_sum.sum()) == pytest.approx((-7.7242, 0.3727, 3.8113), abs=1e-4)


@pytest.mark.parametrize(
    ("code", "longitude", "latitude"),
    [(2263, -73.5, 40.8), (5513, 17, 49), (3460, 180, -17), (3031, 0, -89.9), (3035, 25, 60), (3857, 30, -50)],
)
def test_reductions_agree_with_a_geodesic_traced_through_proj(run, code, longitude, latitude):
    crs, random = CRS(code), np.random.default_rng(code)
    geod, project = crs.get_geod(), Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform
    length = np.array([0.5, 20, 90, 110, 1e3, 3e4, 2e5])
    azimuth, start = random.uniform(0, 360, length.size), (longitude + 0 * length, latitude + 0 * length)

    def plane(distance):
        x, y = project(*geod.fwd(*start, azimuth, distance + 0 * length)[:2])
        return -y - 1j * x if code == 5513 else (x + 1j * y) * crs.axis_info[0].unit_conversion_factor

    chord, end = plane(length) - plane(0), geod.fwd(*start, azimuth, length)[:2]
    lines = [line(*pair) for pair in zip(zip(*project(*start)), zip(*project(*end)))]
    found = reduced(run, f"EPSG:{code}", lines)[0]
    assert found["ellips_m"] == pytest.approx(length, abs=1e-5)
    assert found["grid_m"] == pytest.approx(abs(chord), abs=1e-6)
    assert found["line_scale"][1:] == pytest.approx((abs(chord) / length)[1:], abs=1e-8)
    assert found["azimuth"][1:] == pytest.approx(azimuth[1:], abs=0.001 / 3600)
    assert found["bearing"] == pytest.approx((90 - np.degrees(np.angle(chord))) % 360, abs=1e-6)
    for name, at in (("chord_1", 0), ("chord_2", length)):
        expected = np.degrees(np.angle((plane(at + 100) - plane(at - 100)) / chord)) * 3600
        assert found[name][1:] == pytest.approx(expected[1:], abs=0.001)
    assert found["hotine_1"][:5] == pytest.approx(found["chord_1"][:5], abs=0.005)


def test_a_millimetre_line_has_the_points_scale(run):
    found = reduced(run, "EPSG:27200", [line((2680778.5727, 6132228.0764), (2680778.5727, 6132228.0774))])[0]
    assert found["line_scale"] == pytest.approx([1 - 174.396e-6], abs=1e-9)
    assert found["azimuth"] == pytest.approx([360 - 1.3041306], abs=1e-7)


@pytest.mark.parametrize(("code", "centre"), [(2193, 1.6e6 + 5.4e6j), (3031, 1e5 + 0j)])
def test_a_large_ring_with_a_hole_closes_on_the_excess(run, code, centre):
    rings = [centre + size * np.exp(turn * 2j * np.pi * (np.arange(6) % 5) / 5) for size, turn in ((5e5, 1), (50, -1))]
    text = ",".join(line(*zip(ring.real, ring.imag)).removeprefix("LineString") for ring in rings)
    found = reduced(run, f"EPSG:{code}", [f"Polygon({text})"], "Polygon")[0]
    assert found["part"].tolist() == [1] * 5 + [2] * 5
    assert found["excess"][0] > 3000 and found["excess"][5] == pytest.approx(-3.0e-5, rel=0.1)
    assert found["ring_sum"] == pytest.approx(found["excess"], abs=0.001)


def test_ground_length_is_level_at_the_mean_height_of_the_ends(run):
    text = "LineStringZM(0 0 3000 1, 1000 0 1000 2, 1000 0 1000 3, 1000 500 -9999 4)"
    found, results = reduced(run, darboux_crs(), [text], "LineStringZM", GEOID_HEIGHT=50)
    np.testing.assert_allclose(found["ground_m"] / found["ellips_m"], [1 + 2050 / RADIUS, np.nan], rtol=1e-12)
    assert found["segment"].tolist() == [1, 3]
    assert "no length: 1" in results.warnings and "want of a height: 1" in results.warnings
    assert next(results.layer("OUTPUT").getFeatures()).geometry().asWkt().endswith("(0 0 3000, 1000 0 1000)")


def test_segments_keep_their_attributes_in_a_geopackage(run, tmp_path):
    geometries = ["MultiLineString((175 -40, 175.1 -40, 175.2 -40), (174 -41, 174 -41.1))", None]
    layer = memory_layer("MultiLineString", "EPSG:4272", geometries, "fid:integer,h:integer", [(7, 100), (8, 0)])
    results = run("reducelines", INPUT=layer, CRS="EPSG:27200", HEIGHT_FIELD="h", OUTPUT=tmp_path / "out.gpkg")
    found = columns(results)
    assert [found[name].tolist() for name in ("src_fid", "part", "height_m")] == [[7] * 3, [1, 1, 2], [100] * 3]
    assert results.layer("OUTPUT").crs().authid() == "EPSG:4272"
    assert "results: 1 (ids 2)" in results.warnings


def test_an_arc_is_followed_by_short_chords(run):
    found = reduced(run, darboux_crs(), ["CircularString(0 0, 100 100, 200 0)"], "CircularString")[0]
    assert found["grid_m"].sum() == pytest.approx(100 * np.pi, rel=2e-5)


def test_a_line_across_the_edge_of_the_map_is_left_empty(run):
    lines = [line((179, 10), (-179, 10)), line((170, 10), (171, 10))]
    found, results = reduced(run, "EPSG:4326", lines, CRS="EPSG:3395")
    assert np.isnan(found["grid_m"]).tolist() == [True, False]
    assert "across its edge: 1 (feature ids 1)" in results.warnings


@pytest.mark.parametrize("geometries", [[], [None], ["LineString(5 5, 5 5)"]])
def test_a_layer_without_a_segment_is_an_error(run, geometries):
    with pytest.raises(QgsProcessingException, match="no usable geometry"):
        reduced(run, "EPSG:3035", geometries)
