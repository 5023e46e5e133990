"""Coordinate arrays through GDAL, against pyproj."""

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from isoscale.algorithms.common.gis.spatial.conversion import ArrayTransform, Conversion
from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, datum_of
from isoscale.algorithms.common.gis.spatial.datum_choice import DatumChanges
from isoscale.geodesy import crs_wkt, new_zealand_map_grid, projection_pipeline

pytestmark = pytest.mark.usefixtures("qgis_app")


def epsg(code):
    return QgsCoordinateReferenceSystem(f"EPSG:{code}")


def test_grads_from_paris_become_degrees_from_greenwich():
    conversion = Conversion(epsg(29701))
    assert conversion.forward(400000, 800000) == pytest.approx((46.437229167, -18.9), abs=1e-8)
    assert conversion.back(46.437229167, -18.9) == pytest.approx((400000, 800000), abs=1e-3)


def test_points_beyond_the_guard_are_nan_and_the_rest_survive():
    grid = new_zealand_map_grid()
    conversion = Conversion(crs_from_text(crs_wkt(grid, datum_of(epsg(4272)), "Copy")))
    easting, _ = conversion.back([175, 10, np.nan], [-40, 50, 0])
    assert easting[0] == pytest.approx(2680778.5727, abs=1e-3)
    assert np.isnan(easting[1:]).all()


def test_a_pipeline_runs_both_ways():
    pipeline = projection_pipeline(new_zealand_map_grid())
    grid = ArrayTransform.of_pipeline(pipeline)(175, -40)
    assert grid == pytest.approx(pyproj.Transformer.from_pipeline(pipeline).transform(175, -40), abs=1e-8)
    assert ArrayTransform.of_pipeline(pipeline, inverse=True)(*grid) == pytest.approx((175, -40), abs=1e-10)


def test_the_projects_operation_is_used_in_both_directions_and_for_related_crss():
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(epsg(4326), epsg(4272), "+proj=affine +xoff=0.25")
    changes = DatumChanges(context)
    assert Conversion(epsg(4326), epsg(4272), changes).forward(175, -40) == pytest.approx((175.25, -40))
    assert Conversion(epsg(4272), epsg(4326), changes).forward(175, -40) == pytest.approx((174.75, -40))
    conversion = Conversion(epsg(27200), datum_of(epsg(4326)), DatumChanges(context))
    assert conversion.forward(2510000, 6023150) == pytest.approx((172.75, -41))


@pytest.mark.parametrize("share_off", [0, 0.02, 0.6, 1])
@pytest.mark.parametrize(
    "after",
    ["", "+step +proj=affine +s33=2", "+step +proj=affine +zoff=3", "+step +proj=unitconvert +z_in=km +z_out=m"],
    ids=["flat", "doubled", "raised", "kilometres"],
)
def test_points_that_fail_leave_the_others_in_their_places(share_off, after):
    rng, pipeline = np.random.default_rng(3), f"+proj=pipeline +step +inv +proj=ortho +R=1 {after}"
    pipeline += " +step +proj=unitconvert +xy_in=rad +xy_out=deg"
    x, y = rng.uniform(-0.7, 0.7, (2, 500))
    off = rng.random(500) < share_off
    x[off] += 2
    expected = np.where(off, np.nan, pyproj.Transformer.from_pipeline(pipeline).transform(x, y, 5 + 0 * x))
    transform = ArrayTransform.of_pipeline(pipeline)
    np.testing.assert_allclose(transform(x, y), expected[:2], rtol=0, atol=1e-12)
    np.testing.assert_allclose(transform.with_heights(x, y, 5), expected, rtol=0, atol=1e-12)
    assert gdal.GetConfigOption("OGR_ENABLE_PARTIAL_REPROJECTION") is None
