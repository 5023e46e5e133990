"""The designer reads heights and changes of datum as the algorithm does."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer

from support.designer import designer
from support.surveying import write_raster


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
