"""What may import what."""

import ast
import sys

import pytest

from support.data import ROOT

LAYERS = ["geodesy", "algorithms", "ui"]
THIRD_PARTY = {"geodesy": {"numpy", "scipy"}}
THIRD_PARTY["algorithms"] = THIRD_PARTY["ui"] = {"numpy", "scipy", "matplotlib", "mpl_toolkits", "qgis", "osgeo"}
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


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    allowed = LAYERS[: LAYERS.index(layer) + 1]
    assert [(file, names) for file, names in found_in(layer) if names[0] == "." and names[1] not in allowed] == []


@pytest.mark.skipif(sys.version_info < (3, 10), reason="needs the list of the standard library's modules")
@pytest.mark.parametrize("layer", LAYERS)
def test_only_what_qgis_ships_is_imported_and_geodesy_needs_no_qgis(layer):
    """This also keeps out pyproj, PyQt by its own name, and ``isoscale``, which holds under one folder name only."""
    allowed = {".", *sys.stdlib_module_names, *THIRD_PARTY[layer]}
    assert [(file, names) for file, names in found_in(layer) if names[0] not in allowed] == []
