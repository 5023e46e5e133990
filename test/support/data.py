"""Where test data lies."""

import importlib.util
import json
from functools import partial
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"
AREAS = ROOT / "test" / "data" / "areas"


def shared(name):
    """Return a file of the reference material that may lie beside the checkout, or skip the test."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"the reference file {name} is not beside the checkout")
    return path


def area_path(name):
    sample = SAMPLES / f"{name}.geojson"
    return sample if sample.exists() else AREAS / f"{name}.geojson"


def polygons(name):
    shape = json.loads(area_path(name).read_text(encoding="utf-8"))["features"][0]["geometry"]
    return shape["coordinates"] if shape["type"] == "MultiPolygon" else [shape["coordinates"]]


def score(name, crs, dem=None, points=None):
    """Measure a CRS over a named area with the independent scorer, which uses PROJ alone; or on more ``points``."""
    spec = importlib.util.spec_from_file_location("score", shared("tools/score.py"))
    from osgeo import gdal, ogr, osr

    raising = [module for module in (gdal, ogr, osr) if module.GetUseExceptions()]
    scorer = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(scorer)
        if points:
            scorer.sample = partial(scorer.sample, count=points)
        return scorer.score(str(area_path(name)), crs, dem and str(dem))
    finally:
        for module in (osr, ogr, gdal):  # the scorer turns exceptions on for the whole process
            if module not in raising:
                module.DontUseExceptions()
