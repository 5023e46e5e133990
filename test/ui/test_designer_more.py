"""What the designer sets beside a design, its advanced settings, and the free-form family."""

from dataclasses import replace

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsRasterLayer

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from isoscale.algorithms.common.gis.spatial.grid_store import installed_path, needed_grid_file, profile_folder
from isoscale.geodesy.design.criteria import Criterion
from isoscale.geodesy.design.options import Family
from isoscale.geodesy.design.probes import valid_range
from isoscale.ui.designer import study
from isoscale.ui.designer.choices import GridChoices, SiteChoices, Weighting
from support.designer import designer
from support.desktop import wait_until
from support.processing import memory_layer
from support.sweeps import first_quick

BOX = "POLYGON((-72 -35, -70.5 -35, -70.5 -34, -72 -34, -72 -35))"
ISLANDS = ["POLYGON((20 -30, 20.4 -30, 20.4 -29.7, 20 -30))", "POLYGON((21 -29, 21.3 -29, 21.3 -28.8, 21 -29))"]


@pytest.fixture
def desk(qgis_app):
    with designer() as desk:
        yield desk


def open_on(desk, kind, shapes, grid, *fields):
    layer = QgsProject.instance().addMapLayer(memory_layer(kind, "EPSG:4326", shapes, *fields))
    desk.open()
    desk.form.area.layer.setLayer(layer)
    desk.grid.choices = grid
    return layer


def handed_out(desk):
    """Return the project's CRS in pyproj, once “Use” has set it."""
    desk.click(desk.buttons.use)
    wait_until(lambda: not desk.buttons.worker.is_busy, 180)
    assert "now the project's CRS" in " ".join(item.text() for item in desk.bar.items())
    return pyproj.CRS(wkt_of(QgsProject.instance().crs()))


@pytest.mark.sweep
def test_the_best_existing_crs_follows_the_criterion_and_can_be_shown(desk, monkeypatch):
    searches, search = [], study.best_registered
    monkeypatch.setattr(study, "best_registered", lambda *given: searches.append(search(*given)) or searches[-1])
    desk.add_area("croatia")
    desk.look_at("EPSG:4326", 13, 42, 20, 47)
    desk.open()
    desk.grid.choices = GridChoices(Family.LAMBERT)
    desk.settle()
    assert desk.rows()[2][:3] == ["Best existing: EPSG:3765", "154", "575"]
    desk.table.setCurrentItem(desk.table.topLevelItem(2))
    desk.settle()
    assert desk.panel.overlay.picture.scale.figures.max_ppm == pytest.approx(575, abs=0.5)
    desk.grid.choices = GridChoices(Family.STEREOGRAPHIC, tolerance=50)
    desk.settle()
    assert len(searches) == 1 and "HTRS96 / Croatia TM" in desk.results.notes.text()
    desk.grid.criterion.setCurrentIndex(Criterion.MINIMAX)
    desk.settle()
    assert desk.rows()[2][:3] == ["Best existing: EPSG:3766", "200", "350"]


def test_the_line_on_the_map_is_where_proj_gives_out(desk):
    desk.look_at("EPSG:4326", -130, -80, -10, 20)
    open_on(desk, "Polygon", [BOX], GridChoices(order=5))
    design = desk.design().design
    wait_until(lambda: desk.panel.overlay.picture.scale.figures is design.statistics)
    assert "km out" in desk.results.cautions.text() and "Export" in desk.results.cautions.text()
    to_grid = pyproj.Transformer.from_pipeline(design.pipeline).transform
    longitudes = np.arange(-71.3, -10, 0.01)
    last = longitudes[np.argmin(np.isfinite(to_grid(longitudes, -34.5 + 0 * longitudes)[0]))]
    assert last > -70
    image, view = desk.panel.overlay.picture.image, desk.panel.overlay.picture.view
    place = complex(view.pixels(complex(last, -34.5)))
    around = [image.pixelColor(int(place.real) + x, int(place.imag) + y) for x in range(-2, 3) for y in range(-5, 6)]
    assert any(colour.alpha() > 200 and colour.blue() > colour.red() > colour.green() for colour in around)
    desk.grid.family.setCurrentIndex(Family.LAMBERT)
    assert not desk.design().reach


PLACED = {"origin_longitude": -71.25, "origin_latitude": -34.4, "false_easting": 123000.5, "false_northing": -4500.0}


@pytest.mark.parametrize(
    ("family", "more"),
    first_quick(
        [
            (Family.HOTINE, {"scale_factor": 0.99998, "azimuth": 70.0, "base": 1, "max_chord": 3.0}),
            (Family.POLYNOMIAL, {"convergence": -12.5, "base": 1, "scale_factor": 1.001}),
            (Family.CUBIC, {"hold_a": True, "scale_factor": 0.99998}),
            (Family.LABORDE, {"rounded": True}),
        ]
    ),
)
def test_advanced_settings_reach_both_the_preview_and_the_crs(desk, family, more):
    open_on(desk, "Polygon", [BOX], GridChoices(family, order=3, unit=1, **PLACED, **more))
    design = desk.design().design
    assert "•" in desk.form.tabs.tabText(4) and desk.grid.more.base.isHidden() == (family != Family.POLYNOMIAL)
    assert design.options.hold_a == (family == Family.CUBIC) and design.options.rounded == (family == Family.LABORDE)
    to_grid = pyproj.Transformer.from_crs(4326, handed_out(desk), always_xy=True).transform
    assert to_grid(-71.25, -34.4) == pytest.approx((123000.5, -4500), abs=1e-3)
    assert complex(*to_grid(-72, -35)) * 0.3048 == pytest.approx(design.projection.to_plane(-72, -35), abs=1e-3)
    step = (complex(*to_grid(-71.25, -34.3999)) - complex(*to_grid(-71.25, -34.4001))) * 0.3048
    if "convergence" in more:
        assert 90 - np.degrees(np.angle(step)) == pytest.approx(12.5, abs=1e-4)
    elif "scale_factor" in more:
        length = pyproj.Geod(ellps="WGS84").inv(-71.25, -34.3999, -71.25, -34.4001)[2]
        assert abs(step) / length == pytest.approx(0.99998, abs=1e-8)


@pytest.mark.sweep
def test_a_band_a_geoid_raster_and_a_height_field_set_the_scale(desk, tmp_path):
    def raster(name, *values):
        file = gdal.GetDriverByName("GTiff").Create(str(tmp_path / name), 9, 9, len(values), gdal.GDT_Float32)
        file.SetGeoTransform((-76, 1, 0, -30, 0, -1))
        file.SetProjection(pyproj.CRS(4326).to_wkt())
        for band, value in enumerate(values, 1):
            file.GetRasterBand(band).Fill(value)
        del file
        return QgsProject.instance().addMapLayer(QgsRasterLayer(str(tmp_path / name), name)).id()

    layer = open_on(desk, "Point", ["POINT(-71 -34)"], GridChoices(Family.STEREOGRAPHIC), "h:double", [[2000]])
    site = SiteChoices(layer=layer.id(), geoid=raster("geoid.tif", 25))
    QgsProject.instance().setEllipsoid("EPSG:7030")
    for given, height in (({"dem": raster("dem.tif", 0, 900), "dem_band": 2}, 925), ({"height_field": "h"}, 2025)):
        desk.form.site = replace(site, **given)
        assert desk.form.site == replace(site, **given)
        for crs in (desk.design().design.proj, handed_out(desk)):
            scale = pyproj.Proj(crs).get_factors(-71, -34).parallel_scale
            assert (scale - 1) * 6370e3 == pytest.approx(height, abs=0.5)
    wait_until(lambda: "measures on the ellipsoid" in desk.message, 5)
    assert QgsProject.instance().ellipsoid() != "NONE"


@pytest.mark.sweep
def test_a_free_form_preview_writes_nothing_and_using_it_installs_its_file(desk):
    before = set(profile_folder().glob("*"))
    desk.look_at("EPSG:4326", 19, -31, 22, -28)
    grid = GridChoices(Family.FREE_FORM, Criterion.MINIMAX, max_chord=1.5, accuracy_mm=5.0)
    open_on(desk, "Polygon", ISLANDS, grid)
    outcome = desk.design()
    desk.click(desk.results.pin)
    desk.settle()
    assert desk.rows()[2] == ["Free-form, minimax", *desk.rows()[0][1:]] and valid_range(outcome.design)
    assert "must travel" in desk.results.cautions.text() and desk.colour_at(20.3, -29.9).name() != "#ffffff"
    assert set(profile_folder().glob("*")) == before
    handed_out(desk)
    file = needed_grid_file(QgsProject.instance().crs())
    assert installed_path(file) and file == outcome.design.grid_file and "must travel with the data" in desk.message
    desk.settle()
    assert desk.rows()[1][1:] == desk.rows()[0][1:] and desk.panel.overlay.picture


@pytest.mark.sweep
def test_a_free_form_route_on_the_ground_with_weights_has_the_algorithms_figures(desk, run):
    lines = ["LINESTRING Z(20 -30 100, 20.3 -29.9 500)", "LINESTRING Z(20.3 -29.9 500, 20.5 -29.6 300)"]
    layer = open_on(desk, "LineStringZ", lines, GridChoices(Family.FREE_FORM, 3, tolerance=5), "w:double", [[1], [4]])
    desk.form.site = SiteChoices(0, layer.id(), 400.0, use_z=True, weighting=Weighting.FIELD, weight_field="w")
    wait_until(lambda: desk.panel.outcome and not desk.results.busy.isVisible(), 180)
    given = {"WIDTH": 400, "USE_Z": True, "GEOID_MODEL": 1, "WEIGHT_FIELD": "w", "TOLERANCE": 5, "REPORT": None}
    expected, outcome = run("design", INPUT=layer, FAMILY=8, CRITERION=3, **given), desk.panel.outcome
    assert outcome.figures.weighted_rms_ppm == pytest.approx(expected["WEIGHTED_RMS_PPM"]) and outcome.profile
