"""Measure speed and memory against their targets, and print a Markdown table. The exit status is 1 after a miss."""

import argparse
import importlib
import os
import pkgutil
import platform
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from .harness import CLOCKS, ROWS, Bench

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


@contextmanager
def _bench(options):
    with tempfile.TemporaryDirectory(prefix="isoscale-benchmark-") as folder:
        yield Bench(Path(folder), options.repeats, CLOCKS[options.clock])


def measure(row, options):
    """Print the row, and tell whether it met its target."""
    if row.alone and not options.alone:
        command = [sys.executable, "-m", __package__, "--alone", "--clock", options.clock, row.name]
        return subprocess.run(command, check=False).returncode == 0
    with _bench(options) as bench:
        result = row.measure(bench)
    cells = [row.name, row.description, *result[:4], "met" if result.met else "MISSED"]
    print("| " + " | ".join(cells) + " |", flush=True)
    return result.met


def main():
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("names", nargs="*", help="rows to run, by their names or the start of them; default: all")
    parser.add_argument("--list", action="store_true", help="show the rows and stop")
    parser.add_argument("--distortion", action="store_true", help="tabulate the designs' distortion instead")
    parser.add_argument("--worlds", action="store_true", help="tabulate the speed of rasters of Esri's CRSs instead")
    parser.add_argument("--repeats", type=int, default=5, help="the best of so many runs counts (default: 5)")
    parser.add_argument(
        "--clock", choices=CLOCKS, default="cpu", help="default: cpu, which other programs disturb less"
    )
    parser.add_argument("--alone", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    start_qgis()
    if options.distortion:
        return int(not importlib.import_module(f"{__package__}.countries").print_tables())
    if options.worlds:
        with _bench(options) as bench:
            return int(not importlib.import_module(f"{__package__}.raster_methods").print_worlds(bench))
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        if not module.name.startswith("_"):
            importlib.import_module(f"{__package__}.{module.name}")
    for name in options.names:
        if not any(known.startswith(name) for known in ROWS):
            parser.error(f"no row's name starts with {name}; --list shows them")
    rows = [row for row in ROWS.values() if row.name.startswith(tuple(options.names) or "")]
    if options.list:
        print("\n".join(f"{row.name:28}{row.description}" for row in rows))
        return 0
    if options.alone:
        return int(not measure(ROWS[options.names[0]], options))
    print(f"{machine()}; one thread, {options.clock} time, best of up to {options.repeats}.\n")
    print("| Row | Work | Time | Baseline | Result | Target | |\n|---|---|---|---|---|---|---|", flush=True)
    verdicts = [measure(row, options) for row in rows]
    return int(not all(verdicts))


status = main()
sys.stdout.flush()
sys.modules["conftest"].PROFILE.cleanup()
os._exit(status)  # QGIS can crash while Python tears it down
