"""PROJ miscalculates Hotine's projection along the meridian where its central line runs due east."""

from itertools import product

import numpy as np
import pyproj
import pytest

from isoscale.geodesy import GRS80, Area, Criterion, DesignOptions, Family, IsoscaleError, Projection, Site, design_grid
from isoscale.geodesy.crs.writing import projection_pipeline
from isoscale.geodesy.projections.hotine import Hotine
from support.reference import Reference
from support.sweeps import swept

KANSAS, VICTORIA, DATE_LINE = (-100, 38, -96, 38.6), (141, -37.2, 146, -36.7), (177, 51.3, -176, 52.1)
EQUATOR = (10, -0.3, 16, 0.4)


def designed(box, family=Family.HOTINE, **options):
    return design_grid(Site(Area.from_box(*box), is_draft=True), DesignOptions(family, **options))


def across(base):
    """Return points on either side of the vertex's meridian, 10 cm apart."""
    return base.vertex_longitude + np.arange(-20, 21) * 1e-6, np.full(41, base.origin_latitude + 0.1)


@pytest.mark.parametrize(("latitude", "azimuth", "least"), [(38.3, -89.5, 2e7), (-38.3, -88, 2e7), (38.3, 80, 0.05)])
def test_proj_has_the_fault_on_the_meridian_of_the_vertex(latitude, azimuth, least):
    base = Hotine(GRS80, -98, latitude, azimuth=azimuth, skew_angle=azimuth)
    x, y = pyproj.Transformer.from_pipeline(projection_pipeline(Projection(base))).transform(*across(base))
    miss = abs(x + 1j * y - Projection(base).to_plane(*across(base)))
    assert miss.max() > least and miss[[0, -1]].max() < 1e-4
    assert base.proj_fails_between(across(base)[0]) and not base.proj_fails_between(across(base)[0] + 0.001)


CHOICES = [
    {},
    {"conventional": True},
    {"azimuth": 270},
    {"convergence": 0},
    {"criterion": Criterion.COVERAGE, "rounded": True},
    {"criterion": Criterion.MINIMAX, "scale_factor": 0.99999},
]


@pytest.mark.parametrize(
    ("box", "options"),
    swept(product([KANSAS, VICTORIA, DATE_LINE, EQUATOR], CHOICES), [(KANSAS, {}), (VICTORIA, CHOICES[1])]),
)
def test_a_design_that_runs_east_and_west_is_right_in_proj_on_every_meridian(box, options):
    design = designed(box, **options)
    base, check = design.projection.base, design.site.check[::20]
    assert base.is_swiss or not design.site.area.usage.contains(base.vertex_longitude, box[1])
    place = np.hstack([(check.longitude, check.latitude), *[across(base)] * base.is_swiss])
    ours, reference = design.projection.to_plane(*place), Reference(design.wkt)
    assert abs(reference.plane(*place) - ours).max() < 1e-5 and reference.round_trip_m(*place) < 1e-5
    for convert in (pyproj.Transformer.from_pipeline(design.pipeline).transform, pyproj.Proj(design.proj)):
        x, y = convert(*place)
        assert abs(x + 1j * y - ours).max() < 1e-5
    if "convergence" in options:
        assert reference.convergence(*design.centre) == pytest.approx(0, abs=1e-6)


def test_avoiding_the_fault_costs_no_distortion():
    # Laborde's cubic has Hotine's scale to the third order, and PROJ has no such fault in it.
    hotine, laborde = (designed(KANSAS, family, criterion=Criterion.MINIMAX) for family in (5, Family.LABORDE))
    assert hotine.statistics.max_ppm == pytest.approx(laborde.statistics.max_ppm, rel=0.01)


@pytest.mark.parametrize(
    "options",
    [{"azimuth": -89.5}, {"azimuth": 89.5, "rounded": True}, {"convergence": 3}, {"azimuth": 90, "convergence": 3}],
)
def test_what_is_held_is_refused_with_a_remedy(options):
    with pytest.raises(IsoscaleError, match=r"runs due east at longitude -9\d.*exactly 90°"):
        designed(KANSAS, **options)


def test_the_best_standard_projection_falls_back_on_another_family():
    assert designed(KANSAS, Family.BEST_STANDARD, convergence=3).family == Family.LAMBERT
