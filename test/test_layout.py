"""What may import what."""

import ast
import sys
from collections import Counter
from graphlib import TopologicalSorter

import pytest

from support.data import ROOT

LAYERS = ["geodesy", "algorithms", "ui"]
GROUPS = ("design", "zones", "local", "compare", "convert", "export", "distortion", "survey", "plane", "datums")
# From the ground up. A room imports from itself and the floors below, never from another room on its own floor.
FLOORS = [
    ["geodesy"],
    ["geodesy/projections"],
    ["geodesy/crs"],
    ["geodesy/area"],
    ["geodesy/distortion", "geodesy/transform"],
    ["geodesy/delivery"],
    ["geodesy/design"],
    ["geodesy/zones"],
    ["geodesy/__init__"],
    ["algorithms/common"],
    ["algorithms/common/gis"],
    ["algorithms/common/gis/spatial"],
    [f"algorithms/common/gis/{room}" for room in ("vector", "raster", "tables", "files")],
    ["algorithms/common/gis/sites"],
    ["algorithms/common/reports"],
    ["algorithms/common/framework"],
    [f"algorithms/{group}" for group in GROUPS],
    ["algorithms/provider", "algorithms/__init__"],
    ["ui/common", "ui/print_layout_page"],
    ["ui/print_layout"],
    ["ui/designer", "ui/define", "ui/probe", "ui/tie", "ui/manual"],
    ["ui/toolbox", "ui/sample_data", "ui/example_models", "ui/antimeridian_watch", "ui/grid_file_watch", "ui/__init__"],
    ["ui/menus"],
]
FLOOR_OF = {room: height for height, rooms in enumerate(FLOORS) for room in rooms}
# These hold files alone: a new folder in one needs a floor of its own.
GROUND_FLOORS = ("geodesy", "algorithms/common", "algorithms/common/gis")
THIRD_PARTY = {"geodesy": {"numpy", "scipy"}}
THIRD_PARTY["algorithms"] = THIRD_PARTY["ui"] = {
    "numpy",
    "scipy",
    "matplotlib",
    "mpl_toolkits",
    "qgis",
    "osgeo",
    "charset_normalizer",
}
THIRD_PARTY["ui"] = THIRD_PARTY["ui"] | {"processing"}


def imports(path):
    """Yield each module that a file imports, anywhere in it, as a list of names; the plugin's own start with "."."""
    package = [".", *path.relative_to(ROOT).parts[:-1]]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) + 1 - node.level] if node.level else []
            yield from ([*start, *(node.module.split(".") if node.module else []), a.name] for a in node.names)


def found_in(layer):
    found = [(str(path.relative_to(ROOT)), names) for path in (ROOT / layer).rglob("*.py") for names in imports(path)]
    assert found
    return found


def modules():
    """Return the name of each module, as a path without its ending, with those of the plugin that it imports."""
    paths = {
        path.relative_to(ROOT).with_suffix("").as_posix(): path for top in LAYERS for path in (ROOT / top).rglob("*.py")
    }

    def module_of(names):
        tried = ("/".join(names[1:]), "/".join([*names[1:], "__init__"]), "/".join(names[1:-1]))
        return next((name for name in tried if name in paths), tried[-1] + "/__init__")

    return {name: {module_of(names) for names in imports(path) if names[0] == "."} for name, path in paths.items()}


def room_of(module):
    room = max((room for room in FLOOR_OF if f"{module}/".startswith(f"{room}/")), key=len, default=None)
    assert room, f"{module} has no room"
    assert room not in GROUND_FLOORS or module.rpartition("/")[0] == room, f"{module} has no room"
    return room


def test_imports_run_downwards():
    pairs = [(module, used) for module, uses in modules().items() for used in uses if room_of(module) != room_of(used)]
    assert len(pairs) > 500
    assert [(module, used) for module, used in pairs if FLOOR_OF[room_of(used)] >= FLOOR_OF[room_of(module)]] == []


def test_no_modules_import_one_another():
    graph = modules()
    assert set(TopologicalSorter(graph).static_order()) == set(graph)


def test_a_type_name_has_one_meaning():
    """Of classes, and of aliases, which are the other names in capitalised words."""
    names = Counter()
    for module in modules():
        for node in ast.parse((ROOT / f"{module}.py").read_text(encoding="utf-8")).body:
            name = getattr(node.targets[0], "id", "") if isinstance(node, ast.Assign) else getattr(node, "name", "")
            if name.lstrip("_")[:1].isupper() and not name.isupper():
                names[name.lstrip("_")] += 1
    assert len(names) > 100
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.skipif(sys.version_info < (3, 10), reason="needs the list of the standard library's modules")
@pytest.mark.parametrize("layer", LAYERS)
def test_only_what_qgis_ships_is_imported_and_geodesy_needs_no_qgis(layer):
    """This also keeps out pyproj, PyQt by its own name, and ``isoscale``, which holds under one folder name only."""
    allowed = {".", *sys.stdlib_module_names, *THIRD_PARTY[layer]}
    assert [(file, names) for file, names in found_in(layer) if names[0] not in allowed] == []
