"""What ``distortion`` draws: lines, indicatrices, styles and the report."""

import html
import re

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsLayerTree,
    QgsLayerTreeModel,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize, Qt

from isoscale.algorithms.common.reports import report
from isoscale.geodesy import Area, DesignOptions, Family, design_grid
from support.data import SAMPLES, area_path, polygons
from support.grids import polynomial_crs
from support.processing import memory_layer
from support.reference_factors import Pixels, Reference, reference_for
from support.sweeps import first_quick

NEW_ZEALAND = {"CRS": "EPSG:27200", "INPUT": area_path("new_zealand")}


def vertices(feature):
    return np.array([complex(vertex.x(), vertex.y()) for vertex in feature.geometry().vertices()])


def features(run, name, **parameters):
    results = run("distortion", **{name: "memory:"}, **parameters)
    return list(results.layer(name).getFeatures())


@pytest.mark.parametrize(
    ("crs", "more", "interval"),
    first_quick(
        [
            ("EPSG:27200", {"INPUT": area_path("new_zealand")}, 50),
            ("EPSG:5513", {"INTERVAL": 125}, 125),
            ("EPSG:2263", {"HEIGHT": 200, "INTERVAL": 2.5}, 2.5),
            ("EPSG:3031", {}, 5000),
            ("EPSG:3035", {}, 10000),
        ]
    ),
)
def test_isoscale_lines_lie_at_their_round_values(run, crs, more, interval):
    lines = features(run, "ISOLINES", CRS=crs, **more)
    levels = sorted({line["scale_ppm"] for line in lines})
    assert len(levels) >= 3 and levels[0] % interval == 0 and set(np.diff(levels)) == {interval}
    for line in lines:
        points = vertices(line)[::10]
        expected = Reference(crs).at(points.real, points.imag, 0, more.get("HEIGHT", 0))["SCALE"]
        assert abs(expected - line["scale_ppm"]).max() < interval / 200


def test_no_line_is_drawn_where_the_worse_direction_changes(run):
    # Here parallels are too long and meridians, by their height, too short: the error leaps from −471 to +471 ppm.
    crs = "+proj=cass +lat_0=40 +ellps=GRS80"
    lines = features(run, "ISOLINES", CRS="PROJ:" + crs, EXTENT="0,4e5,0,1e5", HEIGHT=3000, INTERVAL=200)
    assert {line["scale_ppm"] for line in lines} == {600, 800, 1000, 1200, 1400}


def test_lines_stay_inside_the_polygons(run):
    layer = memory_layer("Polygon", "EPSG:27200", ["POLYGON((22e5 55e5,29e5 60e5,26e5 66e5,22e5 55e5))"])
    outline = next(layer.getFeatures()).geometry().buffer(10, 4)
    results = run("distortion", INPUT=layer, ISOLINES="memory:", ISOMORPHS="memory:")
    for name in ("ISOLINES", "ISOMORPHS"):
        lines = list(results.layer(name).getFeatures())
        assert len(lines) > 5 and all(outline.contains(line.geometry()) for line in lines)


def test_an_even_scale_has_no_lines(run):
    assert not features(run, "ISOLINES", CRS="EPSG:2056", EXTENT="2600000,2600050,1200000,1200050")


@pytest.mark.parametrize("crs", first_quick(["EPSG:29701", "EPSG:5513", "EPSG:2046", "EPSG:3413"]))
def test_isomorphs_climb_the_scale_and_need_no_chord_correction(run, crs):
    lines, reference = features(run, "ISOMORPHS", CRS=crs), reference_for(crs)
    assert len(lines) > 15
    for line in lines[::3]:
        points = vertices(line)
        ends = reference.at(points[[0, -1]].real, points[[0, -1]].imag, 0)["SCALE"]
        assert [line["start_ppm"], line["end_ppm"]] == pytest.approx(ends, abs=0.01) and ends[0] < ends[1]
        pair = points[points.size // 2 - 1 :][:2]
        step = np.diff(reference.plane(*reference.position(pair.real, pair.imag)))
        middle = pair.mean(keepdims=True)
        along, largest = (
            reference.at(middle.real, middle.imag, bearing)["CHORD"] for bearing in (90 - np.angle(step, True), None)
        )
        assert abs(along) < 0.01 * largest


def test_a_grid_that_is_not_conformal_has_no_isomorphs(run):
    results = run("distortion", CRS="EPSG:3035", ISOMORPHS="memory:")
    assert results.layer("ISOMORPHS").featureCount() == 0 and "not conformal" in results.warnings


@pytest.mark.parametrize(
    ("crs", "height"), first_quick([("EPSG:3035", 0), ("EPSG:2263", 500), ("EPSG:5513", 0), ("EPSG:2314", 0)], 2)
)
def test_indicatrices(run, crs, height):
    ellipses, reference = features(run, "INDICATRICES", CRS=crs, HEIGHT=height), Reference(crs)
    assert len(ellipses) > 30
    for ellipse in ellipses[::7]:
        ring = vertices(ellipse)[:-1]
        centre = ring.mean(keepdims=True)
        expected = reference.at(centre.real, centre.imag, 0, height)
        for field, name in (("scale_ppm", "SCALE"), ("area_ppm", "AREA")):
            assert ellipse[field] == pytest.approx(expected[name].item(), abs=0.01)
        for field, name in (("converg", "CONVERGENCE"), ("angular", "ANGULAR")):
            assert ellipse[field] == pytest.approx(expected[name].item(), abs=3e-7)
        radii = abs(ring - centre) * reference.crs.axis_info[0].unit_conversion_factor / ellipse["radius_m"]
        drawn = [1 + ellipse["exaggerate"] * (ellipse[field] - 1) for field in ("scale_max", "scale_min")]
        assert [radii.max(), radii.min()] == pytest.approx(drawn, rel=1e-6)
        if crs == "EPSG:3035":  # an azimuthal equal-area map stretches across the radius
            outward, longest = centre - (4321000 + 3210000j), (ring - centre)[radii.argmax()]
            assert abs(np.cos(np.angle(longest / outward))) < 0.05
            assert ellipse["major_brg"] == pytest.approx((90 - np.angle(longest, True)) % 180, abs=1e-6)


@pytest.fixture(scope="module")
def everything(qgis_app, tmp_path_factory):
    from support.processing import run_algorithm

    folder = tmp_path_factory.mktemp("everything")
    paths = {name: folder / f"{name}.tif" for name in ("SCALE", "CONVERGENCE", "CHORD")}
    paths.update({name: folder / f"{name}.gpkg" for name in ("ISOLINES", "ISOMORPHS", "INDICATRICES")})
    return run_algorithm("distortion", **NEW_ZEALAND, PIXEL_SIZE=4000, REPORT=folder / "report.html", **paths)


def legend_of(layer):
    root = QgsLayerTree()
    node = root.addLayer(layer)
    model = QgsLayerTreeModel(root)
    return [row.data(Qt.ItemDataRole.DisplayRole) for row in model.layerLegendNodes(node)]


@pytest.mark.parametrize(
    ("name", "ends", "legend"),
    [
        ("SCALE", (-240, 240), "−240 ppm;−160 ppm;−80 ppm;0 ppm;+80 ppm;+160 ppm;+240 ppm"),
        ("CONVERGENCE", (-6, 6), "−6°;−4°;−2°;0°;+2°;+4°;+6°"),
        ("CHORD", (0, 0.45), "0″/km;0.15″/km;0.3″/km;≥ 0.45″/km"),
    ],
)
def test_rasters_open_styled_with_units_in_the_legend(everything, name, ends, legend):
    layer = QgsRasterLayer(everything[name])
    assert (layer.renderer().classificationMin(), layer.renderer().classificationMax()) == pytest.approx(ends)
    assert legend_of(layer)[1:] == legend.split(";")


def test_the_rendered_map_is_blue_where_short_red_where_long_and_clear_at_sea(everything):
    layer, settings = QgsRasterLayer(everything["SCALE"]), QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(600, 600))
    settings.setExtent(layer.extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()

    def colour(longitude, latitude):
        point = Reference("EPSG:27200").plane(longitude, latitude)
        pixel = settings.mapToPixel().transform(QgsPointXY(point.real, point.imag))
        return job.renderedImage().pixelColor(int(pixel.x()), int(pixel.y()))

    taupo, northland, sea = colour(175.7, -38.9), colour(173.6, -35.5), colour(170, -38)
    assert taupo.blue() > taupo.red() + 80 and northland.red() > northland.blue() + 50
    assert sea.name() == "#ffffff"


def test_layers_open_with_labels_and_aliases(everything):
    layers = {name: QgsVectorLayer(everything[name]) for name in ("ISOLINES", "ISOMORPHS", "INDICATRICES")}
    for layer in layers.values():
        assert all("(" in field.alias() for field in layer.fields() if field.name() != "fid")
    lines, context, labels = layers["ISOLINES"], QgsExpressionContext(), set()
    assert lines.labelsEnabled()
    for line in lines.getFeatures():
        context.setFeature(line)
        labels.add(QgsExpression(lines.labeling().settings().fieldName).evaluate(context))
    assert {"−200 ppm", "0 ppm", "+50 ppm"} <= labels


def text_of(page):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())


def report_of(run, tmp_path, **parameters):
    run("distortion", REPORT=tmp_path / "report.html", **parameters)
    return (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_report(everything):
    with open(everything["REPORT"], encoding="utf-8") as file:
        page = file.read()
    assert page.count('src="data:image/png') == 3 and "http" not in re.sub('base64,[^"]*', "", page)
    text = text_of(page)
    assert "100 ppm RMS scale error" in text and "437 ppm From lowest to highest" in text
    assert "Laborde's indicatrix surface" in text and "Grid bearing = azimuth − convergence" in text
    _, highest, _, nearly_all = re.search(r"Largest chord correction \(″/km\) (\S+) (\S+) (\S+) (\S+)", text).groups()
    assert (float(highest), float(nearly_all)) == pytest.approx((0.97, 0.38), rel=0.02)


@pytest.mark.sweep
def test_the_report_of_a_grid_that_is_not_conformal_at_ground_level(run, tmp_path):
    page = report_of(run, tmp_path, CRS="EPSG:5070", DEM=SAMPLES / "jacksboro_dem.tif", BEARING=45)
    text = text_of(page)
    assert page.count("<img") == 4 and "lines of sight bend" not in text and "no height" not in text
    for words in ("on the ground", "Angular distortion (°)", "bearing of 45°", "taken as ellipsoidal"):
        assert words in text


@pytest.mark.sweep
def test_beside_a_singular_point_the_scale_is_mapped_and_the_chord_is_not(run, tmp_path):
    paths = {name: tmp_path / f"{name}.tif" for name in ("SCALE", "CHORD")}
    run("distortion", CRS="ESRI:53032", EXTENT="20000000,20000400,0,400", PIXEL_SIZE=200, **paths)
    assert Pixels.of(paths["SCALE"]).known.all() and not Pixels.of(paths["CHORD"]).known.any()


def test_names_stay_text_and_a_report_needs_no_matplotlib(run, tmp_path, monkeypatch):
    monkeypatch.setattr(report, "_has_matplotlib", lambda: False)
    layer = memory_layer("Polygon", "EPSG:4272", ["POLYGON((172 -42,174 -42,174 -40,172 -42))"])
    layer.setName("<b>farm</b>")
    page = report_of(run, tmp_path, CRS=polynomial_crs(name="<i>A & B</i>"), INPUT=layer)
    assert "&lt;b&gt;farm" in page and "&lt;i&gt;A &amp; B" in page and "<i>" not in page
    assert "<img" not in page and "followed by a complex polynomial" in page


@pytest.mark.sweep
def test_a_free_form_grid_is_mapped_from_its_formula_without_steps(run, tmp_path):
    design = design_grid(Area.from_polygons(polygons("switzerland")), DesignOptions(Family.FREE_FORM))
    results = run(
        "distortion",
        CRS=design.wkt,
        INPUT=area_path("switzerland"),
        PIXEL_SIZE=1000,
        SCALE=tmp_path / "scale.tif",
        ISOLINES="memory:",
    )
    raster = gdal.Open(results["SCALE"])
    values = np.where(raster.ReadAsArray() < -1e38, np.nan, raster.ReadAsArray())
    # The grid file's cells would add steps of some ppm.
    assert np.nanmedian(abs(np.diff(values, 3))) < 0.01 and "valid range" not in results.warnings
    lines = list(results.layer("ISOLINES").getFeatures())
    assert len({line["scale_ppm"] for line in lines}) >= 5
    # The true line passes within one step of the lattice that the lines are traced on.
    grid, around = design.projection, raster.RasterXSize * 1000 / 600 * np.exp(np.linspace(0, 2j * np.pi, 13))[:, None]
    for line in lines:
        misses = (grid.scale(*grid.from_plane(vertices(line) + around)) - 1) * 1e6 - line["scale_ppm"]
        assert (misses.min(axis=0) < 0.01).all() and (misses.max(axis=0) > -0.01).all()
