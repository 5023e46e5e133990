"""Layers stay on the map at every zoom in a polynomial grid beside 180°; across it, the user is told."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle

from isoscale.ui.antimeridian_watch import AntimeridianWatch
from support.data import area_path
from support.desktop import Desktop


@pytest.fixture
def desktop(qgis_app):
    desktop = Desktop()
    desktop.window.resize(640, 360)
    watch = AntimeridianWatch(desktop)
    yield desktop
    watch.remove()
    desktop.canvas.setLayers([])
    desktop.close()


def painted(canvas, layer):
    settings = QgsMapSettings(canvas.mapSettings())
    settings.setLayers([layer])
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return np.count_nonzero(np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32) != 0xFFFFFFFF)


def views(run, desktop, name):
    """Yield, at each zoom, how much is drawn of the layer in degrees and of its copy in the grid."""
    area = desktop.add_area(name)
    crs = QgsCoordinateReferenceSystem.fromWkt(run("design", INPUT=area_path(name), REPORT=None)["CRS"])
    results = run("reproject", INPUT=area, TARGET_CRS=crs, OUTPUT="memory:")
    native = results.layer("OUTPUT")
    desktop.canvas.setDestinationCrs(crs)
    desktop.canvas.setLayers([area])
    for zoom in (0.5, 0.8, 1.05, 1.3, 1.6, 2, 2.5, 3, 3.5, 4, 6):
        view = QgsRectangle(native.extent())
        view.scale(zoom)
        desktop.canvas.setExtent(view)
        desktop.canvas.mapCanvasRefreshed.emit()
        yield painted(desktop.canvas, area), painted(desktop.canvas, native)


def test_new_zealand_is_drawn_at_every_zoom(run, desktop):
    drawn, expected = np.transpose(list(views(run, desktop, "new_zealand")))
    assert expected.min() > 100
    assert drawn == pytest.approx(expected, rel=0.05)
    assert not desktop.message


def test_fiji_is_drawn_or_the_user_is_told_why_not(run, desktop):
    drawn, expected = np.transpose(list(views(run, desktop, "fiji")))
    assert ("crosses 180°" in desktop.message) == (drawn < 0.95 * expected).any()
