"""The models that ship, through real ``qgis_process``."""

import csv
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from support.common_points import by_crs
from support.data import ROOT, SAMPLES
from support.models import load_model, run_model, vertices
from support.runs import write_inputs

MODELS = ROOT / "models"
FIT = {"POINTS": SAMPLES / "old_grid_points.csv", "SOURCE_X": "old_x", "SOURCE_Y": "old_y", "TARGET_X": "east"}
FIT.update(TARGET_Y="north", TARGET_CRS="EPSG:2193")


@pytest.mark.parametrize("path", sorted(MODELS.iterdir()), ids=lambda path: path.stem)
def test_a_model_is_valid_and_explained(qgis_app, path):
    model = load_model(path)
    assert model.validate() == (True, [])
    assert all(item.help() for item in model.parameterDefinitions() if not item.isDestination())
    assert model.helpContent()["ALG_DESC"]


@pytest.mark.sweep
def test_design_reproject_and_map(qgis_app, command_line, tmp_path):
    inputs = write_inputs(tmp_path / "données d'été")
    files = {"design:Grid": "grid.wkt", "design:Report": "grid.html", "reproject:Reprojected": "points.gpkg"}
    files.update({"map:Scale": "scale.tif", "map:Isolines": "isolines.gpkg"})
    results = command_line.run(
        MODELS / "design_reproject_map.model3",
        AREA=inputs / "areas.geojson",
        LAYER=inputs / "points.geojson",
        NAME="Comté",
        **{name: tmp_path / file for name, file in files.items()},
    )
    grid = Path(results["design:Grid"]).read_text(encoding="utf-8")
    assert grid.startswith('DERIVEDPROJCRS["Comté"')
    given, layer = (
        vertices(QgsVectorLayer(str(inputs / "points.geojson"))),
        QgsVectorLayer(str(tmp_path / "points.gpkg")),
    )
    assert vertices(layer) == pytest.approx(by_crs("EPSG:4269", grid, given), abs=1e-5)
    assert by_crs(wkt_of(layer.crs()), "EPSG:4269", vertices(layer)) == pytest.approx(given, abs=1e-10)
    raster = gdal.Open(results["map:Scale"])
    scale = np.ma.masked_equal(raster.ReadAsArray(), raster.GetRasterBand(1).GetNoDataValue())
    assert 0.05 < np.nanmax(abs(scale.filled(np.nan))) < 1  # Tennessee's state plane is off by 40 ppm or more here
    assert QgsVectorLayer(results["map:Isolines"]).featureCount() > 0
    assert "Comté" in Path(results["design:Report"]).read_text(encoding="utf-8")


@pytest.mark.sweep
def test_fit_an_old_grid_and_convert_a_layer(qgis_app, command_line, tmp_path):
    rows = list(csv.DictReader(FIT["POINTS"].read_text(encoding="utf-8").splitlines()))
    marks = tmp_path / "marks.csv"
    marks.write_text("WKT,id\n" + "".join(f"POINT ({row['old_x']} {row['old_y']}),{row['id']}\n" for row in rows))
    files = {"fit:Report": "fit.html", "fit:Residuals": "residuals.gpkg", "convert:Converted": "marks.gpkg"}
    places = {name: tmp_path / file for name, file in files.items()}
    results = command_line.run(MODELS / "fit_old_grid.model3", **FIT, LAYER=marks, **places)
    layer = QgsVectorLayer(results["convert:Converted"])
    assert layer.crs().authid() == "EPSG:2193"
    misses = np.array(vertices(layer)) - [complex(float(row["east"]), float(row["north"])) for row in rows]
    residuals = [
        complex(row["res_east"], row["res_north"]) for row in QgsVectorLayer(results["fit:Residuals"]).getFeatures()
    ]
    assert misses == pytest.approx(residuals, abs=1e-5)
    assert np.median(abs(misses)) < 0.03


def test_a_models_layers_open_with_their_style(qgis_app):
    opened = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    parameters = {name: str(value) for name, value in {**FIT, "LAYER": SAMPLES / "old_grid_parcels.csv"}.items()}
    parameters.update({"fit:Residuals": opened, "convert:Converted": opened})
    results = run_model(load_model(MODELS / "fit_old_grid.model3"), parameters)
    loading = results.context.layersToLoadOnCompletion()
    assert loading.keys() == {results["fit:Residuals"], results["convert:Converted"]}
    assert results.context.layerToLoadOnCompletionDetails(results["fit:Residuals"]).postProcessor() is not None
