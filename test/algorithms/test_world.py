"""Designs for the countries and provinces of QGIS's world map: a few here, and all under scripts/sweep."""

import json
import os
import random
import sys
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from isoscale.geodesy import Area, Criterion, DesignOptions, Family, IsoscaleError, Site, design_grid, floor_ppm
from support.free_form import assert_tame
from support.processing import memory_layer
from support.reference import Reference

WORLD = Path(sys.prefix) / "share/qgis/resources/data/world_map.gpkg"
HARD_COUNTRIES = {"Antarctica", "Canada", "France", "Kiribati", "Netherlands", "Norway", "Russia", "Vatican", "Ecuador"}
WHOLE_WORLD = bool(os.environ.get("ISOSCALE_WHOLE_WORLD"))
ORDERS = (2, 4, 6, 9, 14, 20)


def areas(whole_world):
    source = ogr.Open(str(WORLD))
    countries, provinces = (
        [(f"{feature['name']}-{feature.GetFID()}", feature.geometry().Clone()) for feature in source.GetLayer(layer)]
        for layer in ("countries", "states_provinces")
    )
    provinces = random.Random(1926).sample(provinces, 300)
    if not whole_world:
        countries = [country for country in countries if country[0].rpartition("-")[0] in HARD_COUNTRIES]
        provinces = provinces[:4]
    return [pytest.param(name, geometry, id=name) for name, geometry in countries + provinces]


def widest_arc(longitude, latitude):
    """Return, in degrees, a lower bound on the distance between the two furthest vertices."""
    x, y = np.radians([longitude, latitude])[:, :: longitude.size // 3000 + 1]
    normals = np.array([np.cos(y) * np.cos(x), np.cos(y) * np.sin(x), np.sin(y)])
    return np.degrees(np.arccos(np.clip((normals.T @ normals).min(), -1, 1)))


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "geometry"), areas(WHOLE_WORLD))
def test_design_is_confirmed_or_rightly_refused(run, name, geometry):
    layer = memory_layer("MultiPolygon", "EPSG:4326", [geometry.ExportToWkt()])
    polygons = json.loads(geometry.ExportToJson())["coordinates"]
    longitude, latitude = np.concatenate([ring for polygon in polygons for ring in polygon]).T
    try:
        designs = [run("design", INPUT=layer), run("design", INPUT=layer, FAMILY=7)]
    except QgsProcessingException as refusal:
        print(f"\n{name}: {refusal}")
        assert "the limit is 60°" in str(refusal)
        assert widest_arc(longitude, latitude) > 100  # no circle of 60° holds three points 104° apart
        return
    for design in designs:
        reference = Reference(design["CRS"])
        assert reference.round_trip_m(longitude, latitude) < 1e-5
        assert abs(reference.errors_ppm(longitude, latitude)).max() < 1.01 * design["MAX_PPM"] + 0.01
        plane = reference.plane(longitude, latitude)
        assert min(plane.real.min(), plane.imag.min()) > 0
        assert design["FLOOR_PPM"] <= design["MAX_PPM"]

    site = Site(Area.from_polygons(polygons))
    for criterion, figure in ((Criterion.LEAST_SQUARES, "rms_ppm"), (Criterion.MINIMAX, "max_ppm")):
        fits = [design_grid(site, DesignOptions(criterion=criterion, order=order)).statistics for order in ORDERS]
        figures = np.array([getattr(fit, figure) for fit in fits])
        # The figures come from a sample other than the fitted one, and gains under 0.005 ppm are passed over.
        assert (np.diff(figures) < 0.005 * figures[:-1] + 0.005).all(), figures
        assert min(fit.max_ppm for fit in fits) >= designs[0]["FLOOR_PPM"]


def free_form_areas():
    """A few with the other sweeps, and under scripts/sweep more, with the hard countries."""
    everywhere = areas(whole_world=True)
    if not WHOLE_WORLD:
        return random.Random(1856).sample(everywhere, 4)
    chosen = random.Random(1856).sample(everywhere, 60)
    return chosen + [area for area in everywhere if area.id.rpartition("-")[0] in HARD_COUNTRIES and area not in chosen]


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "geometry"), free_form_areas())
def test_a_free_form_grid_lies_between_the_floor_and_order_6(name, geometry):
    polygons = json.loads(geometry.ExportToJson())["coordinates"]
    longitude, latitude = np.concatenate([ring for polygon in polygons for ring in polygon]).T
    criterion = random.Random(name).choice([Criterion.BALANCED, Criterion.LEAST_SQUARES, Criterion.MINIMAX])
    try:
        site = Site(Area.from_polygons(polygons))
        design = design_grid(site, DesignOptions(Family.FREE_FORM, criterion))
    except IsoscaleError as refusal:
        print(f"\n{name}: {refusal}")
        assert abs(latitude).max() > 87 if "near a pole" in str(refusal) else widest_arc(longitude, latitude) > 100
        return
    assert_tame(design)
    ours, sixth = design.statistics, design_grid(site, DesignOptions(criterion=criterion)).statistics
    figure = "rms_ppm" if criterion == Criterion.LEAST_SQUARES else "max_ppm"
    assert ours.max_ppm >= floor_ppm(site)
    assert getattr(ours, figure) < getattr(sixth, figure) + 0.005
