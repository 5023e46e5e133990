"""The desktop makes a missing grid file in the background."""

import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsProject, QgsRectangle

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text
from isoscale.algorithms.common.gis.spatial.grid_store import profile_folder
from isoscale.ui.grid_file_watch import GridFileWatch
from support.desktop import Desktop, wait_until
from support.hand_made_grid import hand_made
from support.processing import memory_layer


@pytest.fixture
def desktop(qgis_app):
    desktop = Desktop()
    desktop.watch = GridFileWatch(desktop)
    yield desktop
    if desktop.watch:
        desktop.watch.remove()
    desktop.close()


def unused(seed):
    design = hand_made(half=0.03, seed=seed)
    path = profile_folder() / design.grid_file.name
    assert not path.exists()
    return crs_from_text(design.wkt), path


def is_drawn(canvas):
    job = QgsMapRendererSequentialJob(canvas.mapSettings())
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return image.pixelColor(image.rect().center()) != canvas.canvasColor()


def test_a_project_that_is_opened_without_its_file_comes_into_place(desktop, tmp_path):
    (crs, path), project = unused(20), QgsProject.instance()
    saved = QgsProject()
    saved.setCrs(crs)
    assert saved.write(str(tmp_path / "projet d'été.qgz"))
    assert not path.exists()
    assert project.read(str(tmp_path / "projet d'été.qgz"))
    land = memory_layer(
        "Polygon", "EPSG:4326", ["Polygon((7.99 46.99, 8.01 46.99, 8.01 47.01, 7.99 47.01, 7.99 46.99))"]
    )
    desktop.canvas.setLayers([project.addMapLayer(land)])
    desktop.canvas.setExtent(QgsRectangle(598_000, 198_000, 602_000, 202_000))
    wait_until(lambda: "is installed" in desktop.message)
    assert path.name in desktop.message
    assert is_drawn(desktop.canvas)


def test_each_layers_file_is_made_once(desktop):
    (first, one), (second, other), project = unused(21), unused(22), QgsProject.instance()
    layers = [project.addMapLayer(memory_layer("Point", crs, [])) for crs in (first, first, "EPSG:4326")]
    layers[2].setCrs(second)
    wait_until(lambda: other.name in desktop.message and "is installed" in desktop.message)
    assert one.exists()
    assert other.exists()
    assert [one.name in item.text() for item in desktop.bar.items() if "installed" in item.text()].count(True) == 1


def test_a_failure_is_shown(desktop):
    crs, path = unused(23)
    path.mkdir(parents=True)
    QgsProject.instance().setCrs(crs)
    wait_until(lambda: "could not be written" in desktop.message)
    path.rmdir()


def test_nothing_is_watched_after_unloading(desktop):
    (crs, path), project = unused(24), QgsProject.instance()
    layer = project.addMapLayer(memory_layer("Point", "EPSG:4326", []))
    desktop.watch = desktop.watch.remove()
    layer.setCrs(crs)
    project.setCrs(crs)
    project.addMapLayer(memory_layer("Point", crs, []))
    wait_until(lambda: True)
    assert not path.exists()
    assert not desktop.message
