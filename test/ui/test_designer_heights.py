"""The designer reads heights and changes of datum as the algorithm does."""

from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, wkt_of
from isoscale.geodesy.design.options import Family
from isoscale.ui.designer.choices import GridChoices, SiteChoices, Weighting
from support.designer import designer
from support.desktop import wait_until
from support.processing import memory_layer
from support.surveying import write_raster


@pytest.mark.sweep
def test_the_terrains_own_unit_is_used_and_the_change_of_datum_named(qgis_app, tmp_path):
    path = write_raster(tmp_path / "dem.tif", np.full((4, 4), 5000.0), (-86, 1, 0, 38, 0, -1), unit="dm")
    with designer() as desk:
        desk.add_area("jacksboro")
        dem = QgsProject.instance().addMapLayer(QgsRasterLayer(path, "dem"))
        desk.open()
        desk.form.datum.setCrs(QgsCoordinateReferenceSystem("EPSG:4269"))
        desk.form.terrain.dem.choose(dem.id())
        outcome = desk.design()
        assert outcome.design.site.check.height == pytest.approx(500 - 30.7, abs=1)  # EGM96, by default
        desk.form.terrain.geoid.number = 0
        outcome = desk.design()
        assert outcome.design.site.check.height == pytest.approx(500) and not desk.form.terrain.egm96.isEnabled()
        assert "in decimetres" in " ".join(outcome.notes) and "from WGS 84 to NAD83 by" in " ".join(outcome.notes)


@pytest.mark.sweep
def test_a_route_takes_its_own_z_and_is_charted(qgis_app, run):
    with designer() as desk:
        layer = desk.add_area("synthetic_route")
        desk.look_at("EPSG:4326", -124, 42, -120, 46)
        desk.open()
        desk.grid.choices = GridChoices(Family.LAMBERT)
        desk.form.site = SiteChoices(layer=layer.id(), width=1000)
        assert "Heights from Z" in " ".join(desk.design().warnings) and not desk.results.profile.isVisible()
        desk.form.tabs.setCurrentWidget(desk.form.terrain)
        desk.form.terrain.use_z.click()
        outcome = desk.design()
        given = {"INPUT": layer, "WIDTH": 1000, "FAMILY": 4, "OUTPUT": None, "REPORT": None}
        expected = run("design", **given, USE_Z=True, GEOID_MODEL=1)
        assert outcome.design.proj == expected["PROJ"] and not desk.form.terrain.dem.isEnabled()
        assert outcome.profile.chainage[-1] == pytest.approx(439e3, abs=500)
        assert desk.results.profile.isVisible() and not desk.results.profile.grab().isNull()
        desk.click(desk.buttons.use)
        desk.design()
        assert wkt_of(QgsProject.instance().crs()) == wkt_of(crs_from_text(expected["CRS"]))


@pytest.mark.sweep
def test_terrain_and_towns_bring_the_shares_and_a_proposal_of_coverage(qgis_app, run):
    with designer() as desk:
        layer, dem = desk.add_area("jacksboro"), desk.add_dem()
        box = layer.extent()
        places = np.random.default_rng(3).uniform(
            (box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum()), (30, 2)
        )
        shapes, people = [f"POINT({x} {y})" for x, y in places], [[count**3] for count in range(30)]
        towns = QgsProject.instance().addMapLayer(memory_layer("Point", layer.crs(), shapes, "people:double", people))
        desk.look_at("EPSG:2274", 2.4e6, 7.5e5, 2.6e6, 9e5)
        desk.open()
        desk.grid.choices = GridChoices(Family.LAMBERT, tolerance=12, conventional=True)
        site = SiteChoices(layer=layer.id(), weighting=Weighting.TOWNS, weight_layer=towns.id(), weight_field="people")
        desk.form.site = site
        assert desk.design() and desk.results.shares.isVisible() and not desk.results.proposal.isVisible()
        desk.form.site = replace(site, dem=dem.id())
        assert not [warning for warning in desk.settle().warnings if "20 ppm" in warning]
        notes = desk.results.notes
        wait_until(lambda: notes.height() >= notes.heightForWidth(notes.width()), 5)  # none is cut off
        desk.click(desk.results.proposal)
        outcome = desk.design()
        given = {"INPUT": layer, "DEM": dem, "GEOID_MODEL": 1, "POINTS": towns, "POINTS_WEIGHT_FIELD": "people"}
        options = {"FAMILY": 4, "CRITERION": 3, "TOLERANCE": 12, "CONVENTIONAL": True}
        expected = run("design", **given, **options, OUTPUT=None, REPORT=None)
        shares = [expected[f"{name}WITHIN_PERCENT"] for name in ("", "TOWNS_", "WEIGHT_")]
        assert outcome.design.proj == expected["PROJ"] and "coverage, conventional" in outcome.title
        ours, state_plane, _ = desk.rows()
        assert ours[2:] == [f"{share:.0f}%" for share in shares] and state_plane[2:] != ours[2:]
        assert f"{shares[1]:.1f}% of the towns" in desk.results.shares.text() and not desk.results.proposal.isVisible()
