"""A folder of files as an output."""

from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from support.faults import everything_in
from support.grids import polynomial_crs
from support.writer import write

pytestmark = pytest.mark.usefixtures("qgis_app")


def listing(folder):
    return {path.relative_to(folder).as_posix() for path in Path(folder).rglob("*")}


def test_files_join_a_folder_and_replace_only_their_namesakes(tmp_path):
    folder = tmp_path / "new" / "é out"
    assert write(FOLDER=folder, REPORT=folder / "a.html")["FOLDER"] == str(folder)
    (folder / "mine.txt").write_text("mine")
    write(FOLDER=folder, COUNT=7)
    assert listing(folder) == {"a.html", "mine.txt", "grid.prj", "grid.wkt", "parts", "parts/one.txt"}
    assert [(folder / name).read_text() for name in ("mine.txt", "grid.prj", "parts/one.txt")] == ["mine", "7", "7"]


def test_a_temporary_folder_is_made_and_a_skipped_one_is_not():
    assert "grid.wkt" in listing(write(FOLDER="TEMPORARY_OUTPUT")["FOLDER"])
    assert "FOLDER" not in write()


def test_a_failure_leaves_no_folder(tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(cancel=True, FOLDER=tmp_path / "a" / "b", REPORT=tmp_path / "a" / "b" / "c.html")
    with pytest.raises(QgsProcessingException, match="both be written"):
        write(FOLDER=tmp_path / "a", CRS_OUTPUT=tmp_path / "a" / "grid.wkt")
    assert not listing(tmp_path)


def test_no_input_or_other_dataset_is_harmed(tmp_path):
    (tmp_path / "grid.wkt").write_text(wkt_of(polynomial_crs()))
    write(CRS="EPSG:2193", LAYER=tmp_path / "shapes" / "grid.shp")
    before = everything_in(tmp_path)
    with pytest.raises(QgsProcessingException, match="belongs to the input"):
        write(CRS=None, CRS_FILE=tmp_path / "grid.wkt", FOLDER=tmp_path)
    with pytest.raises(QgsProcessingException, match=r"grid\.prj belongs to grid\.shp"):
        write(FOLDER=tmp_path / "shapes")
    with pytest.raises(QgsProcessingException, match="is a file"):
        write(FOLDER=tmp_path / "grid.wkt")
    assert everything_in(tmp_path) == before and not (tmp_path / "parts").exists()
