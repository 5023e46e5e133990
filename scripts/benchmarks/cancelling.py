"""How long each algorithm can go without noticing that it was cancelled, on large input and with every output."""

import json
import traceback
from pathlib import Path

import numpy as np
import pyproj
from osgeo import gdal

from support.data import SAMPLES, area_path
from support.processing import Feedback
from support.runs import RUNS

from .harness import ROWS, Result, Row
from .survey import _layer

LIMIT_SECONDS = 1
_COUNT = 200_000


class _Watch(Feedback):
    """Notes the longest stretch between two checks for cancelling, and the code that made those checks."""

    def __init__(self, clock):
        super().__init__()
        self._clock = clock
        self._last, self._place = clock(), "the start"
        self.stretches = []

    def isCanceled(self):
        now, place = self._clock(), _caller()
        self.stretches.append((now - self._last, f"from {self._place} to {place}"))
        self._last, self._place = self._clock(), place
        return False


def _caller():
    for frame, line in traceback.walk_stack(None):
        name = Path(frame.f_code.co_filename).name
        if name not in ("cancelling.py", "job.py", "progress.py", "gdal_calls.py"):
            return f"{name}:{line}"
    return "the end"


def _row(name, description):
    """Add a row whose function returns what to change in the algorithm's small run."""

    def add(prepare):
        def measure(bench):
            parameters = {**RUNS[name].inputs, **RUNS[name].places(bench.folder), **prepare(bench)}
            watch = _Watch(bench.clock)
            whole = bench.seconds(lambda: bench.run(name, feedback=watch, **parameters))
            watch.isCanceled()
            longest, where = max(watch.stretches)
            target = f"at most {LIMIT_SECONDS} s"
            return Result(target, f"{longest:.2f} s, {where}", longest <= LIMIT_SECONDS, whole)

        label = f"cancel-{name}"
        ROWS[label] = Row(label, f"Longest wait to cancel {name}: {description}", measure, extra=True)
        return prepare

    return add


def _table(bench, **columns):
    path = bench.folder / "points.csv"
    rows = zip(*(np.asarray(column).tolist() for column in columns.values()))
    path.write_text("\n".join(",".join(map(str, row)) for row in [columns, *rows]), encoding="utf-8")
    return path


def _french_points(count):
    """Return the columns of seeded common points of NTF and RGF93."""
    random = np.random.default_rng(1)
    east, north = random.uniform(4e5, 8e5, count), random.uniform(2e6, 2.4e6, count)
    height = random.uniform(0, 1000, count)
    shift = "+proj=cart +ellps=clrk80ign +step +proj=helmert +x=-168 +y=-60 +z=320 +step +inv +proj=cart +ellps=GRS80"
    lambert = "+proj=lcc +lat_1=46.8 +lat_0=46.8 +lon_0=2.337229167 +k_0=0.99987742 +x_0=600000 +y_0=2200000"
    route = pyproj.Transformer.from_pipeline(f"+proj=pipeline +step +inv {lambert} +ellps=clrk80ign +step {shift}")
    lon, lat, up = route.transform(*(part + random.normal(0, 0.02, count) for part in (east, north, height)))
    return {
        "id": np.arange(count),
        "ntf_e": east,
        "ntf_n": north,
        "ntf_h": height,
        "rgf93_lon": lon,
        "rgf93_lat": lat,
        "rgf93_h": up,
    }


@_row("design", "order 20, on an outline of a million vertices")
def design(bench):
    angles = np.linspace(0, 2 * np.pi, 1_000_000, endpoint=False)
    ring = 10 + 47j + (3 + 0.5 * np.sin(5 * angles) + 0.01 * np.sin(4001 * angles)) * np.exp(1j * angles)
    vertices = np.c_[ring.real, ring.imag].round(8).tolist()
    (bench.folder / "area.json").write_text(json.dumps({"type": "Polygon", "coordinates": [vertices + vertices[:1]]}))
    gdal.VectorTranslate(str(bench.folder / "area.gpkg"), str(bench.folder / "area.json"))
    return {"INPUT": bench.folder / "area.gpkg", "FAMILY": 0, "CRITERION": 0, "ORDER": 20, "PRJ": None}


@_row("compare", "France, with designed grids")
def compare(bench):
    return {"INPUT": area_path("france"), "DATUM": None, "DESIGNS": True}


@_row("distortion", "New Zealand in pixels of 250 m")
def distortion(bench):
    return {"INPUT": area_path("new_zealand"), "CRS": "EPSG:27200", "PIXEL_SIZE": 250}


@_row("warp", "25 megapixels")
def warp(bench):
    gdal.Translate(str(bench.folder / "large.tif"), str(SAMPLES / "jacksboro_dem.tif"), width=5000, height=5000)
    return {"INPUT": bench.folder / "large.tif", "PIXEL_SIZE": None}


@_row("deformation", "4 megapixels")
def deformation(bench):
    return {"PIXEL_SIZE": 50}


@_row("gridformula", "a whole zone")
def grid_formula(bench):
    return {}


@_row("reproject", "200,000 lines")
def reproject(bench):
    return {"INPUT": _layer(bench, _COUNT, as_lines=True), "TARGET_CRS": "EPSG:4272"}


@_row("transform", "200,000 lines")
def transform(bench):
    pipeline = RUNS["deformation"].inputs["PIPELINE"]
    return {"INPUT": _layer(bench, _COUNT, as_lines=True), "PIPELINE": pipeline, "TARGET_CRS": "EPSG:27200"}


@_row("geodesictransfer", "200,000 points")
def geodesic_transfer(bench):
    origin = {
        "SOURCE_ORIGIN_X": 2510000,
        "SOURCE_ORIGIN_Y": 6023150,
        "TARGET_ORIGIN_X": 173.0002,
        "TARGET_ORIGIN_Y": -40.998,
    }
    return {"INPUT": _layer(bench, _COUNT), "TARGET_CRS": "EPSG:4167", **origin}


@_row("pointfactors", "200,000 points")
def point_factors(bench):
    return {"INPUT": _layer(bench, _COUNT), "CRS": None}


@_row("reducelines", "200,000 lines")
def reduce_lines(bench):
    return {"INPUT": _layer(bench, _COUNT, as_lines=True), "CRS": None}


@_row("fitgrid", "200,000 common points")
def fit_grid(bench):
    random = np.random.default_rng(1)
    old = random.uniform(0, 2e4, (_COUNT, 2)) @ [1, 1j]
    new = 1.56e6 + 5.17e6j + (1 + 0.02j) * old + 1e-9 * old**2 + random.normal(0, 0.02, (_COUNT, 2)) @ [1, 1j]
    return {"INPUT": _table(bench, id=range(_COUNT), old_x=old.real, old_y=old.imag, east=new.real, north=new.imag)}


@_row("fitdatum", "200,000 common points")
def fit_datum(bench):
    return {"INPUT": _table(bench, **_french_points(_COUNT))}


@_row("shiftgrid", "20,000 common points")
def shift_grid(bench):
    return {"INPUT": _table(bench, **_french_points(20_000)), "CELL_SIZE": None}


@_row("adjustdatums", "200,000 rows")
def adjust_datums(bench):
    names, *sides = _french_points(_COUNT // 2).values()
    x, y, z = (np.r_[old, new] for old, new in zip(sides[:3], sides[3:]))
    crs = np.repeat(["EPSG:27572", "EPSG:4171"], len(names))
    return {"INPUT": _table(bench, id=np.r_[names, names], datum=crs, crs=crs, x=x, y=y, z=z)}
