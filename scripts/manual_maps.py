"""The manual's maps, drawn by the code behind the reports. scripts/figures runs this."""

import io
import os
import sys
from pathlib import Path

import conftest  # loads the checkout as isoscale, with a scratch profile
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.raster.scale_map import ScaleMap
from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.algorithms.common.reports.map_figures import draw_field, draw_isomorphs, draw_scale_map
from isoscale.geodesy import Area
from isoscale.geodesy.distortion.curves import isomorphs
from isoscale.geodesy.distortion.field import DistortionField, Quantity
from support.data import polygons


def scale_map(crs, sample):
    return ScaleMap.of_area(Grid(QgsCoordinateReferenceSystem(crs)), Area.from_polygons(polygons(sample)), pixels=800)


def draw_maps():
    """Return the figures by the names of their files."""
    new_zealand, madagascar = scale_map("EPSG:27200", "new_zealand"), scale_map("EPSG:8441", "madagascar")
    figures = {}

    def figure(name, title):
        figures[name] = Figure(figsize=(6, 6), dpi=120, constrained_layout=True)
        FigureCanvasAgg(figures[name])
        figures[name].suptitle(title, fontsize=10)
        return figures[name]

    draw_scale_map(figure("nzmg-isoscale", "New Zealand Map Grid: isoscale lines"), new_zealand)
    chord = DistortionField(new_zealand.grid).over(new_zealand.window, [Quantity.CHORD])[Quantity.CHORD]
    label = "Largest chord correction (″/km)"
    draw_field(figure("nzmg-chord", "New Zealand Map Grid: chord correction"), new_zealand, chord, 0.4, label, False)
    draw_scale_map(figure("madagascar-isoscale", "Laborde grid: isoscale lines"), madagascar)
    axes = draw_scale_map(figure("madagascar-isomorphs", "Laborde grid: isomorphs"), madagascar, isolines=[])
    draw_isomorphs(axes, madagascar, isomorphs(DistortionField(madagascar.grid), madagascar.region))
    return figures


def save(figure, path):
    picture = io.BytesIO()
    figure.savefig(picture, format="png", facecolor="white")
    # A palette makes the file a third of the size.
    Image.open(picture).convert("RGB").quantize(256, Image.MAXCOVERAGE, dither=Image.NONE).save(path, optimize=True)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for name, drawn in draw_maps().items():
        save(drawn, folder / f"{name}.png")
        print(folder / f"{name}.png", flush=True)
    conftest.PROFILE.cleanup()
    os._exit(0)  # QGIS can crash while Python tears it down
