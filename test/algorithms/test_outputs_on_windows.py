"""Outputs where the system behaves as Windows does."""

import errno
import os
import shutil
import stat
from contextlib import suppress
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer

from support.faults import Impatient, everything_in
from support.processing import Feedback
from support.runs import RUNS, cases, write_inputs
from support.writer import table, write

pytestmark = pytest.mark.usefixtures("qgis_app")


@pytest.fixture
def locking(monkeypatch):
    """A file that is open can be neither renamed, replaced nor removed."""
    if not Path("/proc/self/fd").exists():
        pytest.skip("open files cannot be listed here")

    def guarded(change):
        def call(*paths, **options):
            for handle in os.listdir("/proc/self/fd"):
                with suppress(FileNotFoundError):
                    held = Path(os.readlink(f"/proc/self/fd/{handle}"))
                    if any(held.is_relative_to(path) for path in paths):
                        raise PermissionError(errno.EACCES, "The file is being used by another process", str(held))
            return change(*paths, **options)

        return call

    for owner, name in ((Path, "replace"), (Path, "rename"), (shutil, "rmtree")):
        monkeypatch.setattr(owner, name, guarded(getattr(owner, name)))


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_a_loaded_layer_is_refused_before_the_work(locking, tmp_path, ending):
    place, feedback = {"CRS": "EPSG:2193", "LAYER": tmp_path / f"a.{ending}"}, Feedback()
    loaded = QgsVectorLayer(write(**place)["LAYER"])
    with pytest.raises(QgsProcessingException, match=r"is open in QGIS.*Remove its layer"):
        write(feedback=feedback, COUNT=5, **place)
    assert "working" not in feedback.log and loaded.featureCount() == 3
    del loaded
    assert QgsVectorLayer(write(COUNT=5, **place)["LAYER"]).featureCount() == 5


def test_a_loaded_geopackage_takes_a_new_table(locking, tmp_path):
    loaded = QgsVectorLayer(
        write(LAYER=table(tmp_path / "a.gpkg", "one"), SECOND=table(tmp_path / "a.gpkg", "two"))["LAYER"]
    )
    assert write(COUNT=5, LAYER=table(tmp_path / "a.gpkg", "two")).layer("LAYER").featureCount() == 5
    assert loaded.featureCount() == 3


@pytest.mark.parametrize("files", [("a.shp", "b.csv", "c.img"), ("a.gpkg", "b.fgb", "c.tif")])
def test_no_file_is_open_when_it_is_moved_or_removed(locking, tmp_path, files):
    places = {name: tmp_path / file for name, file in zip(("LAYER", "SECOND", "RASTER"), files)}
    for _ in ("new", "replaced"):
        write(CRS="EPSG:2193", **places)
    before = everything_in(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(CRS="EPSG:2193", feedback=Impatient(1), **places)
    assert everything_in(tmp_path) == before


@pytest.mark.parametrize("name", cases([name for name, case in RUNS.items() if case.outputs], "warp"))
def test_no_algorithm_leaves_a_file_open(run, locking, tmp_path, name):
    parameters = {**RUNS[name].given(write_inputs(tmp_path / "in")), **RUNS[name].places(tmp_path / "out", False)}
    counting = Impatient()
    run(name, counting, **parameters)
    before = everything_in(tmp_path / "out")
    if counting.calls:
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            run(name, Impatient((counting.calls + 1) // 2), **parameters)
    assert everything_in(tmp_path / "out") == before


def test_a_raster_is_styled_however_its_path_is_spelt(tmp_path):
    """Python writes a path anew, on Windows with backslashes, and QGIS lists layers by the text that it was given."""
    results = write(RASTER=QgsProcessingOutputLayerDefinition(f"{tmp_path}//a.tif", QgsProject.instance()))
    (key,) = results.context.layersToLoadOnCompletion()
    assert results.context.layerToLoadOnCompletionDetails(key).postProcessor() is not None


def test_files_are_made_in_a_folder_that_is_not_private(tmp_path):
    """On Windows a file keeps the rights of the folder that it was made in."""
    feedback, modes = Feedback(), []
    feedback.pushInfo = lambda text: modes.extend(path.stat().st_mode for path in tmp_path.glob(".isoscale-*"))
    write(feedback=feedback, REPORT=tmp_path / "a.html")
    (tmp_path / "usual").mkdir()
    assert list(map(stat.S_IMODE, modes)) == [stat.S_IMODE((tmp_path / "usual").stat().st_mode)]


def test_a_folder_that_only_looks_writable_is_refused_at_once(tmp_path, monkeypatch):
    """``os.access`` says yes to any folder there, and ``tempfile`` then tries one name after another."""
    attempts = []

    def refuse(path, *more, **options):
        attempts.append(path)
        assert len(attempts) < 10
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))

    monkeypatch.setattr(os, "mkdir", refuse)
    monkeypatch.setattr("tempfile._os", type("Windows", (), {**vars(os), "name": "nt"}))
    with pytest.raises(QgsProcessingException, match="Choose another folder"):
        write(REPORT=tmp_path / "a.html")
