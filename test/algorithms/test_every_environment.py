"""Every algorithm with a decimal comma, beside others in background tasks, and without scipy or matplotlib."""

import locale
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
)
from qgis.PyQt.QtCore import QEventLoop, QLocale, QTimer

from support.faults import everything_in
from support.processing import Feedback, memory_layer, run_algorithm
from support.runs import RUNS, cases, summary, write_inputs

NEED_SCIPY = {"design", "zones", "export", "compare", "fitgrid", "fitdatum", "adjustdatums", "shiftgrid"}


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return write_inputs(tmp_path_factory.mktemp("inputs"))


@pytest.fixture(scope="module")
def usual(qgis_app, inputs, tmp_path_factory):
    """Gives the summary of an algorithm's run in ordinary conditions. Call it before changing them."""

    @cache
    def get(name):
        places = RUNS[name].places(tmp_path_factory.mktemp(name), False)
        return summary(run_algorithm(name, **RUNS[name].given(inputs), **places), name)

    return get


@pytest.fixture
def expected(usual, name):
    return usual(name)


@pytest.fixture(scope="module")
def comma_locale(tmp_path_factory):
    """Returns a folder with the C library's locale "comma", compiled here since few machines have a French one."""
    if not shutil.which("localedef"):
        pytest.skip("there is no localedef to make a locale with")
    folder = tmp_path_factory.mktemp("locales")
    characters = "".join(f"<U{code:04X}> /x{code:02x}\n" for code in range(128))
    (folder / "map").write_text(f"<code_set_name> ANSI_X3.4-1968\n<escape_char> /\nCHARMAP\n{characters}END CHARMAP\n")
    (folder / "source").write_text('LC_NUMERIC\ndecimal_point ","\nthousands_sep "."\ngrouping 3\nEND LC_NUMERIC\n')
    subprocess.run(
        ["localedef", "-c", "-f", folder / "map", "-i", folder / "source", folder / "comma"], capture_output=True
    )
    return folder


@pytest.fixture
def decimal_comma(expected, comma_locale, monkeypatch):
    monkeypatch.setenv("LOCPATH", str(comma_locale))
    in_c, in_qt = locale.setlocale(locale.LC_NUMERIC), QLocale()
    locale.setlocale(locale.LC_NUMERIC, "comma")
    QLocale.setDefault(QLocale("de_DE"))
    assert (locale.str(1.5), QLocale().toString(1.5)) == ("1,5", "1,5")
    yield
    monkeypatch.undo()
    locale.setlocale(locale.LC_NUMERIC, in_c)
    QLocale.setDefault(in_qt)


@pytest.fixture
def gdal_raises(qgis_app):
    """Turns on GDAL's exceptions for the whole process, as QGIS desktop does."""
    silent = [module for module in (gdal, ogr, osr) if not module.GetUseExceptions()]
    for module in silent:
        module.UseExceptions()
    yield
    for module in reversed(silent):
        module.DontUseExceptions()


def hide(package, monkeypatch):
    for module in [package, *(name for name in sys.modules if name.startswith(f"{package}."))]:
        monkeypatch.setitem(sys.modules, module, None)


@pytest.mark.parametrize("name", cases(RUNS, "fitgrid", "deformation"))
def test_a_decimal_comma_changes_no_result(run, expected, decimal_comma, inputs, tmp_path, name):
    results = run(name, **RUNS[name].given(inputs), **RUNS[name].places(tmp_path, report=False))
    assert summary(results, name) == expected


@pytest.mark.parametrize("name", cases(RUNS, "fitgrid", "reproject"))
def test_without_scipy_an_algorithm_works_or_says_what_to_install(run, expected, inputs, tmp_path, monkeypatch, name):
    hide("scipy", monkeypatch)
    parameters = {**RUNS[name].given(inputs), **RUNS[name].places(tmp_path)}
    if name in NEED_SCIPY:
        with pytest.raises(QgsProcessingException, match="needs the Python package scipy"):
            run(name, **parameters)
        assert everything_in(tmp_path) == {}
    else:
        assert summary(run(name, **parameters), name) == expected


@pytest.mark.parametrize("name", cases(RUNS, "fitgrid"))
def test_without_matplotlib_only_the_figures_are_missing(run, expected, inputs, tmp_path, monkeypatch, name):
    for package in ("matplotlib", "contourpy"):
        hide(package, monkeypatch)
    results = run(name, **RUNS[name].given(inputs), **RUNS[name].places(tmp_path))
    assert summary(results, name) == expected
    if "REPORT" in results:
        page = Path(results["REPORT"]).read_text(encoding="utf-8")
        assert "<img" not in page
        assert "matplotlib" in page


@pytest.mark.parametrize("name", cases(RUNS, "warp"))
def test_gdals_exceptions_change_no_result(run, expected, gdal_raises, inputs, tmp_path, name):
    results = run(name, **RUNS[name].given(inputs), **RUNS[name].places(tmp_path, report=False))
    assert summary(results, name) == expected


def test_gdals_exceptions_leave_points_out_of_range_counted(run, gdal_raises):
    places = ["Point(175 -40)", "Point(10 50)", "Point(172 -43)", "Point(-60 10)"]
    grid = run("define", PRESET=1)["CRS"]
    results = run(
        "reproject", INPUT=memory_layer("Point", "EPSG:4272", places), TARGET_CRS=grid, OUTSIDE=2, OUTPUT="memory:"
    )
    assert (results["OUTSIDE_COUNT"], results.layer("OUTPUT").featureCount()) == (2, 2)
    assert osr.GetUseExceptions()


def test_tables_with_accents_share_a_geopackage(run, gdal_raises, inputs, tmp_path):
    tables = {"OUTPUT": "décalages", "RESIDUALS": "résidus"}
    places = {key: f"ogr:dbname='{tmp_path}/été.gpkg' table=\"{table}\" (geom)" for key, table in tables.items()}
    for _ in ("new", "replaced"):
        results = run("adjustdatums", **RUNS["adjustdatums"].given(inputs), **places)
        assert [results.layer(key).featureCount() for key in tables] == [4, 31]


@pytest.mark.parametrize(
    "names", [["reproject", "warp"], pytest.param(RUNS, marks=pytest.mark.sweep)], ids=["two", "all"]
)
def test_at_once_in_background_tasks(usual, inputs, tmp_path, names):
    manager, loop = QgsApplication.taskManager(), QEventLoop()
    found, expected, kept_alive = {}, {}, []

    def note(key, succeeded, results):
        found[key] = summary(results, key[0]) if succeeded else None
        if len(found) == len(expected):
            loop.quit()

    for name in names:
        case, algorithm = RUNS[name], QgsApplication.processingRegistry().algorithmById(f"isoscale:{name}")
        if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
            continue
        for twin in ("first", "second"):  # twins run side by side, in the same code
            context, feedback = QgsProcessingContext(), Feedback()
            parameters = {**case.given(inputs), **case.places(tmp_path / name / twin, report=name != "design")}
            task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
            task.executed.connect(lambda succeeded, results, key=(name, twin): note(key, succeeded, results))
            expected[name, twin] = usual(name)
            kept_alive.append((task, context, feedback))
    for task, _, _ in kept_alive:
        manager.addTask(task)
    QTimer.singleShot(900_000, loop.quit)
    loop.exec()
    assert found == expected
