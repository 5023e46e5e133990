"""Load the checkout as ``isoscale``, and start a real QGIS with a scratch profile for the tests that ask for it."""

import gc
import importlib.util
import os
import sys
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PROFILE = tempfile.TemporaryDirectory(prefix="isoscale-profile-")
os.environ.update(QT_QPA_PLATFORM="offscreen", PROJ_NETWORK="OFF", QGIS_CUSTOM_CONFIG_PATH=PROFILE.name)
# The tests read English messages, whatever the language of the machine.
os.environ.update(LC_ALL="C.UTF-8", LANGUAGE="")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.insert(0, str(ROOT / "test"))

_spec = importlib.util.spec_from_file_location("isoscale", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules["isoscale"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["isoscale"])

_kept_alive = []


def pytest_addoption(parser):
    parser.addoption("--sweeps", action="store_true", help="also run the long tests that are marked as sweeps")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--sweeps"):
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("sweep")])
        items[:] = [item for item in items if not item.get_closest_marker("sweep")]


@pytest.fixture(scope="session")
def qgis_app():
    from osgeo import gdal
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QLocale

    QLocale.setDefault(QLocale.c())  # macOS and Windows take no notice of LC_ALL
    application = QgsApplication([], True)
    application.initQgis()
    if hasattr(gdal, "ExceptionMgr"):
        gdal.UseExceptions()  # as the Processing plugin does in the QGIS versions that come with this GDAL
    native = QgsNativeAlgorithms()
    QgsApplication.processingRegistry().addProvider(native)
    plugin = sys.modules["isoscale"].classFactory(None)
    plugin.initProcessing()
    _kept_alive.extend([application, native, plugin])
    yield application
    gc.collect()  # layers that tests left in cycles must go while QGIS is still there
    plugin.unload()
    application.exitQgis()


@pytest.fixture
def run(qgis_app):
    """``run("design", INPUT=...)`` gives the algorithm's results, with ``.log``, ``.warnings`` and ``.layer(name)``."""
    from support.processing import run_algorithm

    return run_algorithm


@pytest.fixture
def processing_plugin(qgis_app, monkeypatch):
    """Makes QGIS's Processing plugin importable."""
    monkeypatch.syspath_prepend(str(Path(qgis_app.pkgDataPath()) / "python" / "plugins"))
    from processing.core.ProcessingConfig import ProcessingConfig

    ProcessingConfig.initialize()


@pytest.fixture(scope="session")
def command_line(tmp_path_factory):
    """``command_line.run("design", INPUT=...)`` gives the results of real ``qgis_process``."""
    from support.command_line import CommandLine

    return CommandLine(tmp_path_factory.mktemp("command-line"))
