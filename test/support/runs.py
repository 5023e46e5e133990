"""One small valid run of every algorithm, with all its outputs, for the tests that cut across algorithms."""

import csv
import json
import shutil
import sqlite3
import zlib
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import pytest
from osgeo import gdal

from .data import SAMPLES

#: A name that must stay text wherever it goes: HTML, WKT, a PROJ string, a chart's label, a spreadsheet.
AWKWARD_TEXT = '=1+1 <u>"é" & $\\x$ {0} +k=2 ]'

SLOW_REPORTS = ("design", "compare", "distortion", "zones")
TENNESSEE = "EPSG:2274"
_SHIFT = "+proj=pipeline +step +proj=affine +xoff=100 +yoff=-50 +s11=1.00002 +s22=1.00001"
_OLD_GRID = {"SOURCE_X": "old_x", "SOURCE_Y": "old_y", "TARGET_X": "east", "TARGET_Y": "north", "ID_FIELD": "id"}
_OLD_DATUM = {
    "INPUT": Path("datum_points.csv"),
    "ID_FIELD": "id",
    "SOURCE_CRS": "EPSG:27572",
    "SOURCE_X": "ntf_e",
    "SOURCE_Y": "ntf_n",
    "TARGET_CRS": "EPSG:4171",
    "TARGET_X": "rgf93_lon",
    "TARGET_Y": "rgf93_lat",
}
_FIT = {"RESIDUALS": "gpkg", "REPORT": "html"}


class Run(NamedTuple):
    #: A ``Path`` names a file that ``write_inputs`` makes.
    inputs: dict
    #: The ending of each output's file.
    outputs: dict

    def given(self, folder):
        """Return the inputs, whose files lie in ``folder``."""
        return {name: str(folder / value) if isinstance(value, Path) else value for name, value in self.inputs.items()}

    def places(self, folder, report=True):
        """Return a file in ``folder`` for each output. A report's figures are the slow part of most runs."""
        names = [name for name in self.outputs if report or name != "REPORT" or len(self.outputs) == 1]
        return {name: str(folder / f"résultat {name.lower()}.{self.outputs[name]}") for name in names}


RUNS = {
    "design": Run(
        {"INPUT": Path("areas.geojson"), "FAMILY": 3, "CRITERION": 1},
        {"OUTPUT": "wkt", "PRJ": "prj", "REPORT": "html"},
    ),
    "define": Run({"PRESET": 1}, {"OUTPUT": "wkt"}),
    "localgrid": Run(
        {"CRS": TENNESSEE, "ORIGIN_X": 2480000.5, "ORIGIN_Y": 825000, "GROUND_FACTOR": 1.00012, "ROTATION": 12.5},
        {"OUTPUT": "wkt", "PRJ": "prj", "REPORT": "html"},
    ),
    "export": Run(
        {"CRS": "EPSG:8441", "EXTENT": "47,47.5,-19,-18.5 [EPSG:4297]", "ACCURACY": 0.05}, {"FOLDER": "folder"}
    ),
    "savecrs": Run({"CRS": "PROJ4:+proj=tmerc +lon_0=-84.25 +k=1.00008 +ellps=GRS80", "NAME": "County"}, {}),
    "reproject": Run({"INPUT": Path("areas.geojson"), "TARGET_CRS": TENNESSEE}, {"OUTPUT": "gpkg"}),
    "warp": Run({"INPUT": Path("jacksboro_dem.tif"), "TARGET_CRS": TENNESSEE, "PIXEL_SIZE": 999.5}, {"OUTPUT": "tif"}),
    "compare": Run({"INPUT": Path("areas.geojson"), "DATUM": "EPSG:4269"}, {"OUTPUT": "gpkg", "REPORT": "html"}),
    "zones": Run(
        {"INPUT": Path("areas.geojson"), "ZONES": 2, "NAME": "Hills", "HEIGHT": 412.5, "GEOID_HEIGHT": -30},
        {"OUTPUT": "gpkg", "MEMBERS": "gpkg", "FOLDER": "folder", "REPORT": "html"},
    ),
    "distortion": Run(
        {"INPUT": Path("areas.geojson"), "CRS": TENNESSEE, "PIXEL_SIZE": 999.5},
        {
            **dict.fromkeys(("SCALE", "CONVERGENCE", "CHORD", "ANGULAR", "AREA"), "tif"),
            **dict.fromkeys(("ISOLINES", "ISOMORPHS", "INDICATRICES"), "gpkg"),
            "REPORT": "html",
        },
    ),
    "pointfactors": Run({"INPUT": Path("points.geojson"), "CRS": TENNESSEE, "HEIGHT": 412.5}, {"OUTPUT": "gpkg"}),
    "reducelines": Run({"INPUT": Path("areas.geojson"), "CRS": TENNESSEE, "HEIGHT": 412.5}, {"OUTPUT": "gpkg"}),
    "fitgrid": Run(
        {"INPUT": Path("old_grid_points.csv"), **_OLD_GRID, "TARGET_CRS": "EPSG:2193", "DEGREE": 1},
        {"OUTPUT": "wkt", "PRJ": "prj", **_FIT},
    ),
    "fitdatum": Run({**_OLD_DATUM, "SOURCE_Z": "ntf_h", "TARGET_Z": "rgf93_h"}, _FIT),
    "adjustdatums": Run(
        {
            "INPUT": Path("datum_network.csv"),
            **{f"{name.upper()}_FIELD": name for name in ("id", "datum", "crs", "x", "y", "z")},
        },
        {"OUTPUT": "gpkg", "ADJUSTED": "gpkg", **_FIT},
    ),
    "gridformula": Run(
        {"SOURCE_CRS": "EPSG:27572", "TARGET_CRS": "EPSG:23031", "DX": -84.5, "DY": 37, "DZ": 437}, {"REPORT": "html"}
    ),
    "shiftgrid": Run({**_OLD_DATUM, "CELL_SIZE": 900}, {"OUTPUT": "tif", **_FIT}),
    "deformation": Run(
        {
            "PIPELINE": _SHIFT,
            "SOURCE_CRS": TENNESSEE,
            "TARGET_CRS": TENNESSEE,
            "EXTENT": f"2400000,2500000,750000,850000 [{TENNESSEE}]",
            "PIXEL_SIZE": 999.5,
        },
        dict.fromkeys("HGPQ", "tif"),
    ),
    "geodesictransfer": Run(
        {
            "INPUT": Path("points.geojson"),
            "TARGET_CRS": "EPSG:4267",
            "SOURCE_ORIGIN_X": "-84.25",
            "SOURCE_ORIGIN_Y": "36.6",
            "TARGET_ORIGIN_X": "-84.2501",
            "TARGET_ORIGIN_Y": "36.5999",
        },
        {"OUTPUT": "gpkg"},
    ),
    "transform": Run(
        {
            "INPUT": Path("points.geojson"),
            "PIPELINE": "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad "
            "+step +proj=utm +zone=16 +ellps=GRS80",
            "TARGET_CRS": "EPSG:26916",
        },
        {"OUTPUT": "gpkg"},
    ),
}


def cases(values, *quick):
    """Return the values for ``parametrize``. All but the ``quick`` ones are sweeps."""
    return [
        pytest.param(*value if isinstance(value, tuple) else [value], marks=[] if value in quick else pytest.mark.sweep)
        for value in values
    ]


def write_inputs(folder, first_name="North"):
    """Fill a folder with the runs' files. ``first_name`` names the first feature or point of each."""
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(SAMPLES / "jacksboro_dem.tif", folder)
    for name in ("old_grid_points.csv", "datum_points.csv", "datum_network.csv"):
        header, *rows = csv.reader((SAMPLES / name).read_text(encoding="utf-8").splitlines())
        rows = [[first_name if row[0] == rows[0][0] else row[0], *row[1:]] for row in rows]
        with (folder / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([header, *rows])
    north = [[-84.38, 36.6], [-84.1, 36.6], [-84.15, 36.7], [-84.35, 36.7], [-84.38, 36.6]]
    south = [[-84.3, 36.47], [-84.2, 36.47], [-84.2, 36.6], [-84.3, 36.6], [-84.3, 36.47]]
    _write_layer(folder / "areas.geojson", "Polygon", {first_name: [north], "South": [south]})
    _write_layer(folder / "points.geojson", "Point", {first_name: north[2], "South": south[0]})
    return folder


def _write_layer(path, kind, coordinates_by_name):
    features = [
        {"type": "Feature", "properties": {"name": name}, "geometry": {"type": kind, "coordinates": coordinates}}
        for name, coordinates in coordinates_by_name.items()
    ]
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::4269"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}), encoding="utf-8")


def summary(results, name):
    """Return what a run gave, free of where it was put, to compare it with another run."""
    found = {key: value for key, value in results.items() if key not in RUNS[name].outputs}
    if name == "shiftgrid":  # whose pipeline names its file
        del found["PIPELINE"]
    if name == "export":  # whose other results name its files
        found = {"MISS_MM": found["MISS_MM"]}
    for key in RUNS[name].outputs.keys() & results.keys() - {"REPORT"}:
        found[key] = _content(results[key])
    return found


def _content(path):
    if Path(path).is_dir():
        return {file.name: file.read_bytes() for file in Path(path).iterdir() if file.suffix not in (".html", ".gsb")}
    if path.endswith((".wkt", ".prj")):
        return Path(path).read_text(encoding="utf-8")
    if path.endswith(".tif"):
        dataset = gdal.Open(path)
        return dataset.GetGeoTransform(), zlib.crc32(dataset.ReadRaster())
    with closing(sqlite3.connect(path)) as file:
        (table,) = file.execute("SELECT table_name FROM gpkg_contents").fetchone()
        return file.execute(f'SELECT * FROM "{table}"').fetchall()
