"""The SQL of an export in a real PostGIS. ``scripts/postgis`` starts one, and runs these."""

import csv
import os
import re
import shlex
import subprocess

import pytest

from isoscale.algorithms.common.gis.spatial.crs import wkt_of
from support.data import ROOT
from support.grids import custom_lambert, polynomial_crs
from support.runs import AWKWARD_TEXT

PSQL = shlex.split(os.environ.get("ISOSCALE_PSQL", ""))
STORED = ROOT / "test" / "data" / "stored" / "1.0"
WELLINGTON = "174,175.5,-41.7,-40.7 [EPSG:4326]"

pytestmark = pytest.mark.skipif(not PSQL, reason="run by scripts/postgis")


def psql(*arguments):
    command = [*PSQL, "-X", "-q", "-t", "--csv", "-v", "ON_ERROR_STOP=1", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return list(csv.reader(done.stdout.splitlines()))


@pytest.fixture(scope="module", autouse=True)
def postgis():
    print(*psql("-c", "CREATE EXTENSION postgis", "-c", "SELECT postgis_lib_version(), postgis_proj_version()")[0])


CASES = {
    "design": lambda: ({"CRS_FILE": STORED / "polynomial.wkt", "EXTENT": WELLINGTON}, 4167),
    "old grid": lambda: ({"CRS_FILE": STORED / "old_grid.wkt"}, 4167),
    "Laborde": lambda: ({"CRS_FILE": STORED / "laborde.wkt"}, 4297),
    "feet": lambda: ({"CRS": wkt_of(custom_lambert()), "EXTENT": WELLINGTON}, 4167),
    "name": lambda: ({"CRS": wkt_of(polynomial_crs(name=f"O'Hara {AWKWARD_TEXT}")), "EXTENT": WELLINGTON}, 4272),
    "Paris": lambda: ({"CRS": "EPSG:27572"}, 4275),
}


@pytest.mark.parametrize("case", CASES)
def test_postgis_gives_the_test_points(run, tmp_path, case):
    given, geographic = CASES[case]()
    run("export", FOLDER=tmp_path, **given)
    (script,), (table,) = tmp_path.glob("*.sql"), tmp_path.glob("*_test_points.csv")
    misses = [float(miss) for _, miss in psql("-f", script)]
    print(f"\n{case}: largest miss {max(misses)} mm")
    assert len(misses) == 9 and max(misses) < 0.1

    srid = re.search(r"SRID (\d+)", script.read_text(encoding="utf-8"))[1]
    _, latitude, longitude, x, y, *_ = list(csv.reader(table.read_text().splitlines()))[2]
    there = f"ST_Transform(ST_SetSRID(ST_MakePoint({longitude}, {latitude}), {geographic}), {srid})"
    back = f"ST_Transform(there, {geographic})"
    (found,) = psql("-c", f"SELECT ST_X(there), ST_Y(there), ST_X({back}), ST_Y({back}) FROM {there} AS there")
    assert list(map(float, found[:2])) == pytest.approx([float(x), float(y)], abs=5e-4, rel=0)
    assert list(map(float, found[2:])) == pytest.approx([float(longitude), float(latitude)], abs=1e-9, rel=0)
