"""The demo's picture and project, made by a QGIS without the plugin."""

from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QLinearGradient, QPainter

PANEL = QSize(700, 900)
HEADING, LEGEND, GAP = 70, 90, 12
SEA = QColor("#dde3e8")

_kept_alive = []


def draw(folder, figures):
    """Write map.png and project.qgz. ``figures`` has the results of the design, then the official grid's, by title."""
    _kept_alive.append(QgsApplication([], True))
    QgsApplication.initQgis()
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # GDAL complains of a date in QGIS's world map
    world = QgsVectorLayer(f"{Path(QgsApplication.pkgDataPath(), 'resources/data/world_map.gpkg')}|layername=countries")
    world.setName("World map")
    coast = QgsVectorLayer(str(folder / "new_zealand.gpkg"), "New Zealand")
    _fill(world, color="#f1eee6", outline_color="#9a9a9a")
    _fill(coast, style="no", outline_color="#444444")
    scales = [QgsRasterLayer(str(folder / f"{start}scale.tif"), "Scale error") for start in ("", "official_")]
    lines = [QgsVectorLayer(str(folder / f"{start}isolines.gpkg"), "Isoscale lines") for start in ("", "official_")]
    widest = max((scale.renderer() for scale in scales), key=lambda renderer: renderer.classificationMax()).clone()
    for scale in scales:
        scale.setRenderer(widest.clone())

    image = QImage(2 * PANEL.width() + 3 * GAP, HEADING + PANEL.height() + LEGEND, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    for side, (title, results) in enumerate(figures.items()):
        left = GAP + side * (PANEL.width() + GAP)
        background = [] if side else [world]  # EPSG:27200 folds far continents over the view
        painter.drawImage(left, HEADING, _map([lines[side], coast, scales[side], *background], scales[side]))
        _text(painter, QRect(left, 8, PANEL.width(), 30), title, 22)
        numbers = f"RMS {results['RMS_PPM']:.0f} ppm, maximum {results['MAX_PPM']:.0f} ppm"
        _text(painter, QRect(left, 38, PANEL.width(), 26), numbers, 17)
    _legend(painter, QRect(image.width() // 4, HEADING + PANEL.height() + 36, image.width() // 2, 18), widest)
    painter.end()
    if not image.save(str(folder / "map.png")):
        raise OSError(f"map.png could not be written in {folder}")
    others = [QgsRasterLayer(str(folder / f"{name.lower()}.tif"), name) for name in ("Chord", "Convergence")]
    _save_project(folder / "project.qgz", [world, *others, scales[0], coast, lines[0]], others)


def _fill(layer, **properties):
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"outline_width": "0.15", **properties}))


def _map(layers, raster):
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(raster.crs())
    settings.setOutputSize(PANEL)
    settings.setExtent(raster.extent().scaled(1.08))
    settings.setBackgroundColor(SEA)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def _text(painter, box, text, pixels):
    font = QFont()
    font.setPixelSize(pixels)
    painter.setFont(font)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def _legend(painter, bar, renderer):
    items = renderer.shader().rasterShaderFunction().colorRampItemList()
    gradient = QLinearGradient(bar.left(), 0, bar.right(), 0)
    for item in items:
        share = (item.value - items[0].value) / (items[-1].value - items[0].value)
        gradient.setColorAt(share, item.color)
        label = f"{item.value:.0f}".replace("-", "−")
        _text(painter, QRect(round(bar.left() + share * bar.width()) - 50, bar.bottom() + 4, 100, 20), label, 14)
    painter.fillRect(bar, gradient)
    caption = "Scale error in ppm (mm per km): blue where the grid is too short, red where it is too long"
    _text(painter, bar.adjusted(-300, -26, 300, -22), caption, 15)


def _save_project(path, layers, hidden):
    """Take the layers from the bottom up."""
    project, top = QgsProject.instance(), layers[-1]
    project.setCrs(top.crs(), True)
    project.setBackgroundColor(SEA)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(top.extent().scaled(1.15), top.crs()))
    for layer in layers:
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer).setItemVisibilityChecked(layer not in hidden)
    if not project.write(str(path)):
        raise OSError(project.error())
