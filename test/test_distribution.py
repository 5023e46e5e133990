"""The zip, a clone in the plugins folder, the wheel and the demo."""

import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from support.command_line import CommandLine, without_plugin
from support.data import ROOT

LOAD_AND_UNLOAD = """
import qgis.utils
sys.path.insert(0, {folder!r})
qgis.utils.plugin_paths = [{folder!r}]
qgis.utils.updateAvailablePlugins()
def state():
    provider = QgsApplication.processingRegistry().providerById("isoscale")
    names = sorted(algorithm.name() for algorithm in provider.algorithms()) if provider else []
    return names, QgsExpression.isFunctionName("grid_scale")
result = {{"states": []}}
for _ in range(2):
    assert qgis.utils.loadPlugin({name!r}) and qgis.utils.startProcessingPlugin({name!r})
    result["states"].append(state())
    result["heavy"] = [name for name in ("scipy", "matplotlib", "pyproj") if name in sys.modules]
    assert qgis.utils.unloadPlugin({name!r})
    result["states"].append(state())
"""


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def sources(folder):
    return {path.relative_to(ROOT).as_posix() for path in (ROOT / folder).rglob("*.py")}


def version():
    return re.search(r"^version=(.*)", (ROOT / "metadata.txt").read_text(encoding="utf-8"), re.MULTILINE)[1]


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return Path(call(sys.executable, ROOT / "scripts/package", tmp_path_factory.mktemp("dist")).splitlines()[-1])


def test_the_zip_holds_the_plugin_and_nothing_else(package, tmp_path):
    assert package.name == f"isoscale-{version()}.zip"
    with zipfile.ZipFile(package) as archive:
        tops, names = map(set, zip(*(name.split("/", 1) for name in archive.namelist())))
    assert tops == {"isoscale"}
    assert names >= {"metadata.txt", "LICENSE", "__init__.py", "plugin.py", "samples/new_zealand.geojson"}
    assert names >= {"geoid/egm96.tif", "docs/README.md", "docs/methods/formulas.md", "docs/images/designer.png"}
    assert names >= sources("algorithms") | sources("geodesy") | sources("ui")
    for folder in ("icons", "models", "i18n"):
        assert names >= {f"{folder}/{path.name}" for path in (ROOT / folder).glob("*.*")}
    assert not [name for name in names if re.search(r"^(test|scripts|setup)|(^|/)\.|\.(pyc|aux\.xml)$", name)]
    assert Path(call(sys.executable, ROOT / "scripts/package", tmp_path).strip()).read_bytes() == package.read_bytes()


@pytest.mark.sweep
def test_the_zip_works_in_a_clean_profile(package, tmp_path):
    command_line = CommandLine(tmp_path, plugin=None)
    shutil.unpack_archive(package, command_line.plugins)
    results = command_line.run("design", INPUT=command_line.plugins / "isoscale/samples/switzerland.geojson")
    assert results["RMS_PPM"] == pytest.approx(24.9, rel=0.03)


@pytest.mark.sweep
@pytest.mark.parametrize("name", [pytest.param("isoscale", marks=pytest.mark.sweep), "Isoscale-main"])
def test_it_loads_lightly_and_unloads_under_any_folder_name(tmp_path, name):
    (tmp_path / "plugins").mkdir()
    (tmp_path / "plugins" / name).symlink_to(ROOT)
    result = without_plugin(LOAD_AND_UNLOAD.format(folder=str(tmp_path / "plugins"), name=name), tmp_path / "profile")
    loaded, unloaded, *again = result["states"]
    assert {"design", "define", "reproject", "distortion"} <= set(loaded[0]) and loaded[1]
    assert unloaded == [[], False] and again == [loaded, unloaded] and result["heavy"] == []


@pytest.mark.sweep
def test_the_wheel_runs_the_manuals_examples_without_qgis(tmp_path):
    checkout = tmp_path / "any-name"
    shutil.copytree(
        ROOT, checkout, ignore=shutil.ignore_patterns(".*", "__pycache__", "build", "dist", "demo-output", "*.egg-info")
    )
    call(sys.executable, "-c", "import setuptools.build_meta as backend; backend.build_wheel('dist')", cwd=checkout)
    with zipfile.ZipFile(checkout / "dist" / f"isoscale-{version()}-py3-none-any.whl") as wheel:
        code = {name for name in wheel.namelist() if ".dist-info/" not in name}
        wheel.extractall(tmp_path / "site")
    assert code == {f"isoscale/{name}" for name in sources("geodesy")}
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    examples, printed = (re.findall(rf"```{kind}\n(.*?)```", page, re.DOTALL) for kind in ("python", "text"))
    assert len([line for line in examples[0].splitlines() if line]) == 5
    start = f"import sys; sys.path.insert(0, {str(tmp_path / 'site')!r})\n"
    start += "sys.modules.update(dict.fromkeys(['qgis', 'osgeo', 'PyQt5', 'PyQt6', 'matplotlib']))\n"
    first, ours, theirs, *rest = call(sys.executable, "-I", "-c", start + "".join(examples), cwd=tmp_path).splitlines()
    assert [first, *rest] == "".join(printed).splitlines()
    assert [*map(float, ours.split())] == pytest.approx([*map(float, theirs.split())], abs=1e-5)


@pytest.mark.sweep
def test_the_demo(qgis_app, tmp_path):
    from qgis.PyQt.QtGui import QImage

    folder = tmp_path / "my results"
    text = call(ROOT / "scripts/demo", folder.name, cwd=tmp_path)
    ours, official = ([*map(float, row)] for row in re.findall(r" (\d+\.\d) +(\d+\.\d)$", text, re.MULTILINE))
    assert ours == pytest.approx([81.2, 207], rel=0.03) and official == pytest.approx([100, 218], rel=0.01)
    listed = re.findall(r"^  (\S+)", text, re.MULTILINE)
    assert {"grid.wkt", "new_zealand.gpkg", "scale.tif"} <= set(listed) <= {path.name for path in folder.iterdir()}
    picture = QImage(str(folder / "map.png"))
    for left in (0, 50):
        colours = [
            picture.pixelColor(picture.width() * (left + x) // 100, picture.height() * y // 100)
            for x in range(50)
            for y in range(10, 90)
        ]
        assert any(c.blue() > c.red() + 80 for c in colours) and any(c.red() > c.blue() + 80 for c in colours)
