"""Measure speed and memory against their targets, and print a Markdown table. The exit status is 1 after a miss."""

import argparse
import importlib
import os
import platform
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .harness import CLOCKS, ROWS, Bench, unit_seconds

# In the order of the table.
_MODULES = [
    "designs",
    "designer",
    "tie",
    "coverage",
    "grid_file",
    "zones",
    "projections",
    "rasters",
    "compare",
    "reprojection",
    "survey",
    "grids",
    "datums",
    "cancelling",
]
_kept_alive = []


def start_qgis():
    importlib.import_module("conftest")  # loads the checkout as isoscale, with a scratch profile
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    native, plugin = QgsNativeAlgorithms(), sys.modules["isoscale"].classFactory(None)
    QgsApplication.processingRegistry().addProvider(native)
    plugin.initProcessing()
    _kept_alive.extend([application, native, plugin])


def machine():
    import numpy
    import pyproj
    from qgis.core import Qgis

    processor = Path("/proc/cpuinfo").read_text() if Path("/proc/cpuinfo").exists() else ""
    names = [line.partition(":")[2].strip() for line in processor.splitlines() if line.startswith("model name")]
    versions = f"QGIS {Qgis.QGIS_VERSION}, PROJ {pyproj.proj_version_str}, numpy {numpy.__version__}"
    return f"{versions}; {(names or [platform.machine()])[0]}"


def measure(row, options):
    """Print the row, and tell whether it met its target."""
    with tempfile.TemporaryDirectory(prefix="isoscale-benchmark-") as folder:
        result = row.measure(Bench(Path(folder), options.repeats, CLOCKS[options.clock]))
    figure = result.figure if result.met else f"**{result.figure}**"
    seconds = f"{result.seconds:.{2 if result.seconds < 10 else 0}f} s"
    print(f"| `{row.name}` | {row.description} | {result.target} | {figure} | {seconds} |", flush=True)
    return result.met


def measure_alone(rows, options):
    """Measure each row in a new QGIS. Two run at a time, which leaves their memory as it is."""

    def run(row):
        command = [sys.executable, "-m", __package__, "--alone", "--clock", options.clock, row.name]
        return subprocess.run(command, check=False, stdout=subprocess.PIPE, encoding="utf-8")

    with ThreadPoolExecutor(2) as pool:
        for finished in pool.map(run, rows):
            print(finished.stdout, end="", flush=True)
            yield finished.returncode == 0


def main():
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("names", nargs="*", help="rows to run, by their names or the start of them")
    parser.add_argument("--all", action="store_true", help="without names, also run the extra rows")
    parser.add_argument("--list", action="store_true", help="show the rows and stop")
    parser.add_argument("--distortion", action="store_true", help="tabulate the designs' distortion instead")
    parser.add_argument("--repeats", type=int, default=3, help="the best of so many runs counts (default: 3)")
    parser.add_argument(
        "--clock", choices=CLOCKS, default="cpu", help="default: cpu, which other programs disturb less"
    )
    parser.add_argument("--alone", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    start_qgis()
    if options.distortion:
        return int(not importlib.import_module(f"{__package__}.countries").print_tables())
    for module in _MODULES:
        importlib.import_module(f"{__package__}.{module}")
    for name in options.names:
        if not any(known.startswith(name) for known in ROWS):
            parser.error(f"no row's name starts with {name}; --list shows them")
    rows = [row for row in ROWS.values() if row.name.startswith(tuple(options.names) or "")]
    if options.list:
        print("\n".join(f"{row.name:28}{row.description}{' (extra)' * row.extra}" for row in rows))
        return 0
    if options.alone:
        return int(not measure(ROWS[options.names[0]], options))
    rows = [row for row in rows if options.names or options.all or not row.extra]
    unit = unit_seconds(CLOCKS[options.clock])
    print(f"{machine()}; {options.clock} time, best of up to {options.repeats}; U = {unit:.2f} s.\n")
    print("| Row | Work | Target | Result | Time |\n| --- | --- | --- | --- | --- |", flush=True)
    verdicts = [measure(row, options) for row in rows if not row.alone]
    verdicts += measure_alone([row for row in rows if row.alone], options)
    return int(not all(verdicts))


status = main()
sys.stdout.flush()
sys.modules["conftest"].PROFILE.cleanup()
os._exit(status)  # QGIS can crash while Python tears it down
