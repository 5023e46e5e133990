"""What a user types into the toolbox's search box, through QGIS's own filter."""

import pytest
from qgis.gui import QgsProcessingToolboxProxyModel

TYPED = {
    "chord correction": {"distortion", "reducelines"},
    "arc-to-chord": {"distortion", "reducelines"},
    "Arc to chord": {"distortion", "reducelines"},
    "scale error": {"design", "compare", "distortion", "pointfactors"},
    "least squares": {"design", "fitgrid", "fitdatum", "adjustdatums"},
    "grid to ground": {"localgrid", "pointfactors", "reducelines", "design"},
    "site calibration": {"fitgrid", "export"},
    "helmert": {"fitgrid", "fitdatum"},
    "ntv2": {"export", "shiftgrid"},
    "zone": {"zones", "gridformula", "compare"},
    "Reilly": {"design", "define", "reproject", "warp"},
    "new zealand": {"design", "define", "reproject", "warp"},
    "Madagascar": {"design", "define", "reproject", "warp"},
    "ansermet": {"design", "define", "reducelines"},
    "dufour": {"gridformula", "geodesictransfer", "adjustdatums", "deformation"},
    "réduction à la corde": {"distortion", "reducelines"},
    "reduction a la corde": {"distortion", "reducelines"},
    "alteration lineaire": {"design", "distortion", "pointfactors"},
    "moindres carrés": {"design", "fitgrid", "fitdatum"},
    "facteur d'échelle": {"design", "pointfactors"},
    "changement de fuseau": {"gridformula"},
    "Nouvelle-Zélande": {"define"},
}


def found(toolbox, parent):
    source = toolbox.toolboxModel()
    for row in range(toolbox.rowCount(parent)):
        index = toolbox.index(row, 0, parent)
        if source.isAlgorithm(toolbox.mapToSource(index)):
            yield source.algorithmForIndex(toolbox.mapToSource(index)).id()
        yield from found(toolbox, index)


@pytest.fixture(scope="module")
def toolbox(qgis_app):
    return QgsProcessingToolboxProxyModel()


@pytest.mark.parametrize("typed", TYPED)
def test_the_trades_words_find_the_right_tools_and_few_others(toolbox, typed):
    toolbox.setFilterString(typed)
    ids = found(toolbox, toolbox.index(-1, -1))
    ours = {name.removeprefix("isoscale:") for name in ids if name.startswith("isoscale:")}
    assert ours >= TYPED[typed]
    assert len(ours - TYPED[typed]) <= 4, ours
