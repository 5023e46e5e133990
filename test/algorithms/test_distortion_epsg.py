"""Distortion across the EPSG registry, against a reference that shares no code with the plugin."""

import random
from collections import defaultdict

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.geodesy.distortion.field import DistortionField, Quantity
from isoscale.geodesy.distortion.region import Region
from isoscale.geodesy.distortion.window import Window
from support.reference_factors import ACCURACY, Pixels, excess, reference_for
from support.registry import registry_rows

pytestmark = [pytest.mark.sweep, pytest.mark.usefixtures("qgis_app")]

# Grads from Paris, US feet, south and west axes, west and south axes, northing first, both poles, the antimeridian.
AWKWARD = {29701, 27572, 2263, 5513, 2046, 2393, 32661, 3031, 3460, 3832}
QUERY = """
    SELECT crs.code, conversion.method_name, crs.coordinate_system_code FROM projected_crs AS crs
    JOIN conversion ON conversion.auth_name = crs.conversion_auth_name AND conversion.code = crs.conversion_code
    WHERE crs.auth_name = 'EPSG' AND NOT crs.deprecated ORDER BY crs.code
"""


def chosen_codes():
    """Return a CRS of each method, and a larger choice with several of each method and one of each axis system."""
    by_method, by_axes, rng = defaultdict(list), defaultdict(list), random.Random(1926)
    for code, method, axes in registry_rows(QUERY):
        by_method[method].append(int(code))
        by_axes[axes].append(int(code))
    drawn = {method: rng.sample(codes, min(len(codes), 10)) for method, codes in by_method.items()}
    many = AWKWARD.union(*drawn.values(), (rng.choice(codes) for codes in by_axes.values()))
    return {method: codes[0] for method, codes in drawn.items()}, sorted(many)


def proj_implements(code):
    crs = pyproj.CRS(code)
    try:
        pyproj.Transformer.from_crs(crs.geodetic_crs, crs).transform(0, 0)
    except pyproj.exceptions.ProjError:
        return False
    return True


ONE_OF_EACH_METHOD, CODES = chosen_codes()
IMPLEMENTED = [code for code in CODES if proj_implements(code)]


def test_the_choice_is_wide():
    assert len(IMPLEMENTED) >= 200
    assert len({pyproj.CRS(code).coordinate_operation.method_name for code in IMPLEMENTED}) >= 28


@pytest.mark.parametrize("code", IMPLEMENTED)
def test_interpolated_factors_over_the_area_of_use(code):
    """A CRS on an intermediate frame is taken without its grid file, as the reference takes it."""
    grid, rng = Grid(QgsCoordinateReferenceSystem(f"EPSG:{code}"), measured=False), np.random.default_rng(code)
    region = Region.of_usage(grid, grid.usage)
    window = Window.over(region.box, region.box.longer_side / 48)
    mask, bearing = region.mask(window), rng.uniform(0, 360) if code % 2 else None
    found = DistortionField(grid, bearing=bearing).over(window, list(Quantity), mask)
    known = np.isfinite(found[Quantity.SCALE])
    assert known.mean() > 0.75 if mask is None else (known == mask).all()
    chosen = rng.choice(np.flatnonzero(known), 25)
    expected = reference_for(f"EPSG:{code}").at(*(values.flat[chosen] for values in window.centres()), bearing)
    for quantity, values in found.items():
        assert excess(quantity.value, values.flat[chosen], expected[quantity.value]) <= 1, quantity


@pytest.mark.parametrize("code", [code for code in ONE_OF_EACH_METHOD.values() if code in IMPLEMENTED])
def test_a_whole_run_for_each_method(run, tmp_path, code):
    grid = Grid(QgsCoordinateReferenceSystem(f"EPSG:{code}"))
    pixel = Region.of_usage(grid, grid.usage).box.longer_side / 60
    paths = {name: tmp_path / f"{name}.tif" for name in ACCURACY}
    results = run("distortion", CRS=f"EPSG:{code}", PIXEL_SIZE=pixel, **paths)
    rasters, reference = {name: Pixels.of(path) for name, path in paths.items()}, reference_for(f"EPSG:{code}")
    expected = reference.at(*rasters["SCALE"].some()[:2])
    for name, pixels in rasters.items():
        assert excess(name, pixels.some()[2], expected[name]) <= 1, name
    assert results["RMS_PPM"] <= results["MAX_PPM"]
    assert results["MAX_PPM"] >= 0.99 * abs(expected["SCALE"]).max()


def test_the_run_says_why_the_others_cannot_be_analysed(run):
    others = sorted(set(CODES) - set(IMPLEMENTED))
    assert others
    for code in others:
        with pytest.raises(QgsProcessingException, match="does not implement its method") as refusal:
            run("distortion", CRS=f"EPSG:{code}")
        assert pyproj.CRS(code).coordinate_operation.method_name in str(refusal.value)
