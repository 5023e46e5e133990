"""Design a grid for New Zealand through qgis_process, and compare it with the official one."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
OUTLINE = ROOT / "samples" / "new_zealand.geojson"
OFFICIAL = "EPSG:27200"
FILES = {
    "map.png": "the scale error of both grids, side by side",
    "report.html": "the design's report",
    "grid.wkt": "the CRS",
    "new_zealand.gpkg": "the outline, reprojected to it",
    "scale.tif": "its scale error (ppm)",
    "convergence.tif": "its convergence (degrees)",
    "chord.tif": "its chord correction (arc-seconds per km)",
    "project.qgz": "all of these as a QGIS project, which needs no plugin",
}


def use_scratch_profile(folder):
    """Enable the checkout in a profile of its own, leaving the user's as it is."""
    profile = folder / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "python" / "plugins" / "isoscale").symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\nisoscale=true\n", encoding="utf-8")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(folder)
    os.environ.setdefault("XDG_RUNTIME_DIR", str(folder))
    # qgis_process takes its Python library from the first python3 on the path.
    os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


def run(folder, algorithm, **parameters):
    """Return an algorithm's results. A relative ``Path`` lies in the folder."""
    print(f"Running isoscale:{algorithm}...", flush=True)
    arguments = [f"{name}={folder / value if isinstance(value, Path) else value}" for name, value in parameters.items()]
    command = [os.environ["QGIS_PROCESS"], "run", f"isoscale:{algorithm}", "--json", "--", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{done.stderr}\nisoscale:{algorithm} failed with status {done.returncode}.")
    return json.loads(done.stdout[done.stdout.index("{") :])["results"]


def demonstrate(folder):
    grid, name = Path("grid.wkt"), "New Zealand, designed"
    design = run(folder, "design", INPUT=OUTLINE, NAME=name, OUTPUT=grid, REPORT=Path("report.html"))
    run(folder, "reproject", INPUT=OUTLINE, CRS_FILE=grid, OUTPUT=Path("new_zealand.gpkg"))
    rasters = {output: Path(f"{output.lower()}.tif") for output in ("SCALE", "CONVERGENCE", "CHORD")}
    run(folder, "distortion", INPUT=OUTLINE, CRS_FILE=grid, COMPRESS=True, **rasters, ISOLINES=Path("isolines.gpkg"))
    theirs = {"SCALE": Path("official_scale.tif"), "ISOLINES": Path("official_isolines.gpkg")}
    official = run(folder, "distortion", INPUT=OUTLINE, CRS=OFFICIAL, COMPRESS=True, **theirs)
    figures = {"Designed by Isoscale": design, f"Official grid ({OFFICIAL})": official}

    from .picture import draw  # QGIS is imported only once the profile is set

    draw(folder, figures)
    print(f"\n{'Scale error in ppm, both of order 6':38}{'RMS':>8}{'Maximum':>10}")
    for title, results in figures.items():
        print(f"{title:38}{results['RMS_PPM']:8.1f}{results['MAX_PPM']:10.1f}")
    print(f"\nIn {folder}:")
    for file, content in FILES.items():
        print(f"  {file:20}{content}")


parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "demo-output", help="default: demo-output")
destination = parser.parse_args().folder.resolve()
with tempfile.TemporaryDirectory(prefix="isoscale-demo-") as scratch:
    use_scratch_profile(Path(scratch))
    demonstrate(destination)
sys.stdout.flush()
os._exit(0)  # QGIS can crash while Python tears it down
