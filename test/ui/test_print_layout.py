"""The print layout, and the legends of layers that Processing opens."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeModel,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import Qt

from isoscale.ui.print_layout import make_layout
from support.desktop import Desktop
from support.processing import Feedback, memory_layer

NEW_YORK = {"CRS": "EPSG:2263", "EXTENT": "900000,1300000,100000,400000", "PIXEL_SIZE": 5000, "HEIGHT": 100}


@pytest.fixture
def desktop(qgis_app):
    desktop = Desktop()
    yield desktop
    desktop.close()


@pytest.fixture
def opened(run, desktop, tmp_path):
    """Run an algorithm and open the outputs named, in the steps that Processing takes."""

    def open_outputs(*names, algorithm="distortion", **parameters):
        project, folder = QgsProject.instance(), tmp_path / str(len(list(tmp_path.iterdir())))
        folder.mkdir()
        for name in names:
            path = "memory:" if name == "ISOLINES" else str(folder / f"{name}.tif")
            parameters[name] = QgsProcessingOutputLayerDefinition(path, project)
        results = run(algorithm, **parameters)
        context, layers = results.context, []
        for name in names:
            layers.append(QgsProcessingUtils.mapLayerFromString(results[name], context))
            project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layers[-1]))
            details = context.layerToLoadOnCompletionDetails(results[name])
            details.postProcessor().postProcessLayer(layers[-1], context, Feedback())
        return layers

    return open_outputs


def items(layout, kind, page=0):
    return [item for item in layout.pageCollection().itemsOnPage(page) if isinstance(item, kind)]


def text_of(layout, page=0):
    return "\n".join(label.currentText() for label in items(layout, QgsLayoutItemLabel, page))


def rows_of(model, node):
    return [row.data(Qt.ItemDataRole.DisplayRole) for row in model.layerLegendNodes(node)]


def test_without_a_distortion_layer_it_says_what_to_do(desktop):
    desktop.add_area("italy")
    assert make_layout(desktop) is None and "Run “Map distortion” first" in desktop.message
    assert not desktop.opened_layouts and not QgsProject.instance().layoutManager().layouts()


def test_the_layers_panel_names_the_crs_the_unit_and_zero(opened):
    root = QgsProject.instance().layerTreeRoot()
    model = QgsLayerTreeModel(root)
    (scale,) = opened("SCALE", **NEW_YORK)
    heading, *rows = rows_of(model, root.findLayer(scale))
    assert heading == "NAD83 / New York Long Island (ftUS) (EPSG:2263)"
    assert rows[3] == "0 ppm" and "−" in rows[0] and "+" in rows[-1]


def test_a_page_has_the_title_the_map_the_legend_the_scale_bar_and_the_figures(desktop, opened, run):
    scale, lines = opened("SCALE", "ISOLINES", INTERVAL=5, TOLERANCE=15, **NEW_YORK)
    layout = make_layout(desktop)
    assert desktop.opened_layouts == [layout] and layout.pageCollection().pageCount() == 1
    figures, text = run("distortion", TOLERANCE=15, **NEW_YORK), text_of(layout)
    assert "New York Long Island" in text and "Scale error at ground level" in text and "US survey foot" in text
    assert f"RMS: {figures['RMS_PPM']:.1f} ppm" in text and f"±15 ppm: {figures['WITHIN_PERCENT']:.1f}%" in text

    (view,), (bar,), (legend,) = (
        items(layout, kind) for kind in (QgsLayoutItemMap, QgsLayoutItemScaleBar, QgsLayoutItemLegend)
    )
    assert view.layers() == [lines, scale] and view.crs() == scale.crs() and view.extent().contains(scale.extent())
    assert (bar.unitLabel(), bar.unitsPerSegment()) == ("miles on the grid", 10 * 5280)
    ramp, isolines = legend.model().rootGroup().findLayers()
    rows = rows_of(legend.model(), ramp)
    assert len(rows) == 7 and rows[3] == "0 ppm" and "+" in rows[0]
    assert "every 5 ppm" in " ".join(isolines.name().split())

    picture = QgsLayoutExporter(layout).renderPageToImage(0, dpi=25.4)  # a pixel to the millimetre
    middle = view.sceneBoundingRect().center()
    colours = [picture.pixelColor(int(middle.x()) + step, int(middle.y())) for step in range(-20, 20)]
    assert sum(colour.blue() > colour.red() + 30 for colour in colours) > 20


def test_each_quantity_and_each_run_has_a_page_and_unticked_layers_have_none(desktop, opened):
    opened("SCALE", "CONVERGENCE", **NEW_YORK)
    (south,) = opened("SCALE", CRS="EPSG:2046", PIXEL_SIZE=20000)
    layout = make_layout(desktop)
    texts = [text_of(layout, page) for page in range(layout.pageCollection().pageCount())]
    assert len(texts) == 3 and sum("north is not up" in text for text in texts) == 1
    assert sum("Grid bearing = azimuth − convergence" in text for text in texts) == 1
    QgsProject.instance().layerTreeRoot().findLayer(south).setItemVisibilityChecked(False)
    assert make_layout(desktop).pageCollection().pageCount() == 2
    assert "Lo15" in text_of(make_layout(desktop, [south]))
    assert len({layout.name() for layout in desktop.opened_layouts}) == 3


def test_a_saved_raster_can_be_printed_later_and_names_stay_text(desktop, run, tmp_path):
    area = memory_layer("Polygon", "EPSG:32733", ["POLYGON((4e5 8e6,6e5 8e6,5e5 82e5,4e5 8e6))"])
    area.setName("[% 6 * 7 %]")
    run("distortion", INPUT=area, SCALE=tmp_path / "scale.tif", PIXEL_SIZE=5000)
    QgsProject.instance().addMapLayer(QgsRasterLayer(str(tmp_path / "scale.tif")))
    text = text_of(make_layout(desktop))
    assert "Lowest: −400 ppm" in text and "6 * 7" in text


def test_an_empty_crs_is_the_projects_unless_the_area_has_a_grid(desktop, run):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:32733"))
    in_degrees = memory_layer("Polygon", "EPSG:4326", ["POLYGON((14 -20,15 -20,15 -19,14 -20))"])
    on_a_grid = memory_layer("Polygon", "EPSG:32734", ["POLYGON((4e5 8e6,6e5 8e6,5e5 82e5,4e5 8e6))"])
    for area, zone in ((None, "33S"), (in_degrees, "33S"), (on_a_grid, "34S")):
        assert f"is empty, so WGS 84 / UTM zone {zone}" in run("distortion", INPUT=area).log


def test_a_deformation_has_the_same_legend(opened):
    root = QgsProject.instance().layerTreeRoot()
    model = QgsLayerTreeModel(root)
    shear = {"PIPELINE": "+proj=affine +s11=1.00002", "EXTENT": "4e5,5e5,5e6,51e5", "PIXEL_SIZE": 1e4}
    (layer,) = opened("P", algorithm="deformation", TARGET_CRS="EPSG:32632", **shear)
    heading, *rows = rows_of(model, root.findLayer(layer))
    assert heading == "WGS 84 / UTM zone 32N (EPSG:32632)" and rows[3] == "0 ppm"
