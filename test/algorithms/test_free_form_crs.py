"""A free-form CRS in QGIS: its grid file, and the algorithms that take it."""

import shutil
from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
)

from isoscale.algorithms.common.gis.spatial import grid_store
from isoscale.algorithms.common.gis.spatial.conversion import Conversion
from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, datum_of
from isoscale.algorithms.common.gis.spatial.design_checks import checked_crs, measure_grid_file
from isoscale.algorithms.common.gis.spatial.grid_store import install_grid_file, profile_folder
from isoscale.algorithms.design.report import write_design_report
from isoscale.geodesy import US_FOOT, Cancelled, IsoscaleError, read_projection
from support.command_line import CommandLine, without_plugin
from support.data import SAMPLES, area_path, score
from support.hand_made_grid import hand_made, positions_in
from support.printed import Page, PrintedGrid
from support.processing import memory_layer

PLACES = np.array([(8.0, 47.0), (8.03, 46.98), (7.96, 47.025)])


def points(crs="EPSG:4326", places=PLACES):
    return memory_layer("Point", crs, [f"Point({x} {y})" for x, y in places])


def plane_of(layer):
    return np.array([complex(*feature.geometry().asPoint()) for feature in layer.getFeatures()])


def by_qgis(wkt):
    source, target = QgsCoordinateReferenceSystem("EPSG:4326"), crs_from_text(wkt)
    return complex(*QgsCoordinateTransform(source, target, QgsProject.instance()).transform(QgsPointXY(*PLACES[1])))


@pytest.fixture(scope="module")
def small(qgis_app):
    return hand_made(half=0.03, turn=10, name="Près du lac")


@pytest.fixture
def missing(small):
    """The path of its file, which is not there."""
    path = profile_folder() / small.grid_file.name
    path.unlink(missing_ok=True)
    QgsCoordinateTransform.invalidateCache()
    return path


def test_an_algorithm_makes_the_missing_file_and_says_that_it_must_travel(run, small, missing, tmp_path):
    with pytest.raises(QgsCsException):
        by_qgis(small.wkt)
    done = run("reproject", INPUT=points(), TARGET_CRS=small.wkt, OUTPUT=tmp_path / "points.gpkg")
    assert "being made again" in done.log
    assert done.warnings.count(f"{missing.name}, which is in {missing.parent}. Send that file") == 1
    wanted = small.projection.to_plane(*PLACES.T)
    assert abs(plane_of(done.layer("OUTPUT")) - wanted).max() < 1e-3
    assert abs(by_qgis(small.wkt) - wanted[1]) < 1e-3

    made = missing.read_bytes()
    missing.unlink()
    factors = run("pointfactors", INPUT=tmp_path / "points.gpkg", OUTPUT="memory:")
    assert missing.read_bytes() == made
    errors = [feature["scale_ppm"] for feature in factors.layer("OUTPUT").getFeatures()]
    assert errors == pytest.approx(1e6 * (small.projection.scale(*PLACES.T) - 1), abs=0.002)


def test_another_file_of_that_name_is_replaced_before_it_gives_a_coordinate(run, small, missing):
    shutil.copy(install_grid_file(crs_from_text(hand_made(half=0.03, turn=-60).wkt)), missing)
    done = run("reproject", INPUT=points(), TARGET_CRS=small.wkt, OUTPUT="memory:")
    assert "missing or damaged" in done.log
    assert abs(plane_of(done.layer("OUTPUT")) - small.projection.to_plane(*PLACES.T)).max() < 1e-3


def test_a_wrong_file_in_another_of_projs_folders_is_named_and_left_alone(small, missing, tmp_path, monkeypatch):
    (tmp_path / missing.name).write_bytes(b"NUM_OREC")
    monkeypatch.setattr(grid_store.QgsProjUtils, "searchPaths", lambda: [str(tmp_path)])
    with pytest.raises(IsoscaleError, match=f"{tmp_path / missing.name} is damaged"):
        install_grid_file(crs_from_text(small.wkt))
    assert (tmp_path / missing.name).read_bytes() == b"NUM_OREC"


def test_cancelling_leaves_no_part_of_a_file(small, missing):
    def cancel(fraction):
        raise Cancelled

    before = set(missing.parent.glob("*"))
    with pytest.raises(Cancelled):
        install_grid_file(crs_from_text(small.wkt), cancel)
    assert set(missing.parent.glob("*")) == before


def test_a_file_that_windows_holds_open_is_named(small, missing, monkeypatch):
    def refuse(source, target):
        raise PermissionError(13, "Access is denied")

    missing.parent.mkdir(exist_ok=True)
    missing.write_bytes(b"damaged")
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(IsoscaleError, match=r"Access is denied.*close QGIS and delete it"):
        install_grid_file(crs_from_text(small.wkt))
    assert not list(missing.parent.glob(".*.part"))


def test_a_pipeline_and_an_expression_make_the_file_too(run, small, missing):
    moved = run("transform", INPUT=points(), PIPELINE=small.pipeline, TARGET_CRS="EPSG:2056", OUTPUT="memory:")
    wanted = small.projection.to_plane(*PLACES.T)
    assert abs(plane_of(moved.layer("OUTPUT")) - wanted).max() < 1e-3
    missing.unlink()
    QgsCoordinateTransform.invalidateCache()
    layer = points()
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.lastScope().setVariable("grid", small.wkt)
    scale = QgsExpression("grid_scale(make_point(8.03, 46.98), @grid, 'EPSG:4326')").evaluate(context)
    assert scale == pytest.approx(float(small.projection.scale(8.03, 46.98)), abs=1e-9)


def test_a_point_that_proj_brings_back_roughly_from_the_edge_is_not_handed_out(run):
    crs, world = crs_from_text(hand_made(half=3, accuracy_mm=3000).wkt), QgsCoordinateReferenceSystem("EPSG:4326")
    # PROJ returns the first 1.9 m off. The second is well inside.
    places = np.array([(-0.799998323, 41.007477675), (8, 47)])
    x, y = Conversion(crs).back(*places.T)
    for found in (Conversion(crs).forward(x, y), Conversion(world, crs).back(x, y)):
        assert np.transpose(found) == pytest.approx(np.array([(np.nan, np.nan), (8, 47)]), abs=1e-9, nan_ok=True)
    done = run("pointfactors", INPUT=points(crs, zip(x, y)), CRS="EPSG:32631", OUTPUT="memory:")
    assert [bool(feature["scale_ppm"]) for feature in done.layer("OUTPUT").getFeatures()] == [False, True]


_OPEN = """
layer = QgsVectorLayer({path!r})
back = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance())
try:
    result = [list(back.transform(feature.geometry().asPoint())) for feature in layer.getFeatures()]
except QgsCsException:
    result = None
"""


@pytest.mark.parametrize("has_file", [True, pytest.param(False, marks=pytest.mark.sweep)])
def test_a_geopackage_opens_in_place_in_a_clean_profile_that_has_only_the_file(run, small, tmp_path, has_file):
    data, profile = tmp_path / "levé d'été.gpkg", tmp_path / "Données de Zoë"
    run("reproject", INPUT=points(), TARGET_CRS=small.wkt, OUTPUT=data)
    folder = profile / "profiles" / "default" / "proj"
    folder.mkdir(parents=True)
    if has_file:
        shutil.copy(profile_folder() / small.grid_file.name, folder)
    found = without_plugin(_OPEN.format(path=str(data)), profile)
    assert (found and np.array(found)) == (pytest.approx(PLACES, rel=0, abs=1e-10) if has_file else None)


def test_two_saved_grids_are_not_taken_for_one(run, small):
    saved = [run("savecrs", CRS=wkt) for wkt in (small.wkt, hand_made(half=0.03, turn=10, seed=1).wkt, small.wkt)]
    try:
        assert saved[0]["CODE"] == saved[2]["CODE"] != saved[1]["CODE"]
        assert read_projection(saved[2]["CRS"]) == small.projection
        assert small.grid_file.name in saved[0].warnings
    finally:
        for result in saved[:2]:
            QgsApplication.coordinateReferenceSystemRegistry().removeUserCrs(int(result["CODE"].partition(":")[2]))


def test_a_raster_is_warped_into_it(run, small, missing, tmp_path):
    source = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "east.tif"), 40, 40, 1, gdal.GDT_Float64)
    source.SetGeoTransform((7.98, 0.001, 0, 47.02, 0, -0.001))
    source.SetProjection(QgsCoordinateReferenceSystem("EPSG:4326").toWkt())
    source.WriteRaster(0, 0, 40, 40, np.tile(7.9805 + 0.001 * np.arange(40), 40).tobytes())
    del source
    done = run("warp", INPUT=tmp_path / "east.tif", TARGET_CRS=small.wkt, RESAMPLING=1, OUTPUT=tmp_path / "grid.tif")
    assert missing.name in done.warnings
    warped = gdal.Open(done["OUTPUT"])
    column, row = warped.RasterXSize // 2, warped.RasterYSize // 3
    longitude, _ = small.projection.inverse(*gdal.ApplyGeoTransform(warped.GetGeoTransform(), column + 0.5, row + 0.5))
    assert np.frombuffer(warped.ReadRaster(column, row, 1, 1))[0] == pytest.approx(longitude, abs=2e-5)


def test_a_site_grid_on_it_keeps_its_file_and_its_formula(run, small, missing, tmp_path):
    done = run("localgrid", CRS=small.wkt, GROUND_FACTOR=1.0002, ROTATION=30, OUTPUT=tmp_path / "site.wkt")
    assert (tmp_path / missing.name).read_bytes() == missing.read_bytes()
    assert missing.name in done.warnings
    site = read_projection(done["CRS"])
    assert site.scale(*PLACES.T) == pytest.approx(1.0002 * small.projection.scale(*PLACES.T), abs=1e-12)
    assert abs(by_qgis(done["CRS"]) - site.to_plane(*PLACES[1])) < 1e-3


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("shape", "accuracy"),
    [
        ({"half": 0.05, "turn": 10, "unit": US_FOOT}, 0.05),
        ({"half": 0.5, "room": 6, "latitude": -40}, 1),
        ({"half": 0.5}, 20),
    ],
)
def test_an_export_gives_the_coordinates_that_qgis_shows(run, tmp_path, shape, accuracy):
    design, folder = hand_made(**shape), tmp_path / "pour l'étude"
    done = run("export", CRS=design.wkt, ACCURACY=accuracy, FOLDER=folder)
    own = folder / design.grid_file.name
    position = positions_in(design.site.area.usage.bounds)
    itself = pyproj.Transformer.from_pipeline(design.pipeline.replace(f"={own.name}", f'="{own}"')).transform(*position)
    exported = pyproj.Transformer.from_pipeline(done["PIPELINE"]).transform(*position)
    assert 1000 * np.hypot(*np.subtract(itself, exported)).max() <= (accuracy if accuracy > 1 else 0.001)
    assert Path(done["GRID"]).stat().st_size < own.stat().st_size / (10 if accuracy > 1 else 1)
    assert own.name in Page(Path(done["REPORT"])).text


@pytest.mark.sweep
@pytest.mark.parametrize("code", ["EPSG:4807", "EPSG:4149"])
def test_a_datum_in_grads_from_paris_or_on_another_ellipsoid(run, code):
    design = hand_made(datum=datum_of(QgsCoordinateReferenceSystem(code)), longitude=6.5, half=0.03)
    crs = checked_crs(design)
    assert measure_grid_file(design, crs).miss < 1e-3
    there = run("reproject", INPUT=points(places=[(6.5, 47)]), TARGET_CRS=crs, OUTPUT="memory:")
    assert 20 < abs(plane_of(there.layer("OUTPUT"))[0] - (600_000 + 200_000j)) < 300  # the change of datum


@pytest.mark.sweep
def test_the_report_defines_the_grid(qgis_app, tmp_path):
    design = hand_made(latitude=-33, turn=20, unit=US_FOOT)
    write_design_report(tmp_path / "report.html", design, 0.2)
    page = Page(tmp_path / "report.html")
    printed, poles = PrintedGrid(page), page.table("j")[1:]
    for symbol, column in (("P", 1), ("C", 3)):
        printed.values[symbol] = {int(row[0]): complex(*map(float, row[column : column + 2])) for row in poles}
    wanted = complex(design.projection.to_plane(8.11, -33.09)) / US_FOOT.metres
    assert abs(printed.forward(8.11, -33.09) - wanted) < 1e-5
    assert printed.inverse(wanted.real, wanted.imag) == pytest.approx((8.11, -33.09), rel=0, abs=1e-10)
    assert page.figures("Formula")[1] < page.figures("Through the file")[1] < page.figures("Formula")[1] + 15
    assert 0 < float(page.row("Grid file against formula (mm)")[0]) < 1
    assert design.grid_file.name in page.text


@pytest.mark.sweep
def test_a_design_from_the_command_line_keeps_its_figures_through_the_file(qgis_app, tmp_path):
    folder = tmp_path / "Mes données"
    given = {"FAMILY": 8, "CRITERION": 2, "MAX_CHORD": 2, "ACCURACY": 2, "OUTPUT": folder / "grille é.wkt"}
    done = CommandLine(tmp_path / "profil de Zoë").run("design", INPUT=area_path("switzerland"), **given)
    file = Path(done["GRID"])
    assert sorted(folder.iterdir()) == sorted([file, folder / "grille é.wkt"])
    assert install_grid_file(crs_from_text(done["CRS"])).read_bytes() == file.read_bytes()
    assert "+within=0.002 " in done["CRS"]
    measured = score("switzerland", done["CRS"])
    assert done["MAX_PPM"] - 1 < measured["max_ppm"] < min(done["MAX_PPM"] + 15, 49.5)
    assert measured["round_trip_m"] < 1e-4


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"ACCURACY": 5}, "Only the free-form family has a grid file"),
        ({"MAX_CHORD": 2}, "Only the free-form family has a bound"),
        ({"FAMILY": 8, "PRJ": "TEMPORARY_OUTPUT"}, "standard projection only"),
    ],
)
def test_what_a_family_cannot_honour_is_refused(run, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("design", INPUT=SAMPLES / "jacksboro.geojson", **given)


@pytest.mark.sweep
def test_a_single_point_gets_a_turned_grid(run):
    done = run("design", INPUT=points(places=PLACES[1:2]), FAMILY=8, CONVERGENCE=20, OUTPUT="", REPORT="")
    projection = read_projection(done["CRS"])
    assert Path(done["GRID"]).parent == profile_folder()
    assert projection.convergence(*PLACES[1]) == pytest.approx(20, abs=0.01)
    assert abs(by_qgis(done["CRS"]) - projection.to_plane(*PLACES[1])) < 1e-3
    assert done.log.splitlines()[-1].startswith("The grid “Isoscale grid for test” is ready.")


def test_an_area_at_a_pole_is_refused(run):
    cap = memory_layer("Polygon", "EPSG:3031", ["Polygon((-1e5 -1e5, 1e5 -1e5, 1e5 1e5, -1e5 1e5, -1e5 -1e5))"])
    with pytest.raises(QgsProcessingException, match=r"pole.*polynomial"):
        run("design", INPUT=cap, FAMILY=8)
