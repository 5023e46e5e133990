"""Esri's methods, most of them maps of the world, against a reference that shares no code with the plugin."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.geodesy import IsoscaleError
from isoscale.geodesy.distortion.field import DistortionField, Quantity
from isoscale.geodesy.distortion.region import Region
from isoscale.geodesy.distortion.window import Window
from support.reference_factors import excess, reference_for
from support.registry import widest_of_each_method


@np.errstate(invalid="ignore")
def compared(code):
    """Return the worst miss, and at what share of the pixels tried the reference is sure of itself."""
    grid = Grid(QgsCoordinateReferenceSystem(code))
    box = Region.of_usage(grid, grid.usage).box
    window = Window.over(box, box.longer_side / 200)
    found = DistortionField(grid).over(window, [Quantity.SCALE])[Quantity.SCALE]
    chosen = np.random.default_rng(54).choice(np.flatnonzero(np.isfinite(found)), 300)
    x, y = (values.flat[chosen] for values in window.centres())
    reference = reference_for(code)
    usable = np.isfinite(reference.plane(*reference.position(x, y)))
    first, second = (reference.at(x[usable], y[usable], 0, step=step)["SCALE"] for step in (1000, 1700))
    is_sure = abs(first - second) < np.maximum(0.002, 2e-8 * abs(first))
    return excess("SCALE", found.flat[chosen][usable][is_sure], first[is_sure]), is_sure.sum() / chosen.size


@pytest.mark.sweep
def test_a_scale_raster_of_each_method(qgis_app):
    results = {}
    for code in widest_of_each_method("ESRI"):
        try:
            results[code] = compared(code)
        except IsoscaleError as refusal:
            assert "this version of PROJ" in str(refusal)
    assert len(results) >= 55
    assert not {code: result for code, result in results.items() if not (result[0] <= 1 and result[1] > 0.8)}
