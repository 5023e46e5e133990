"""The manual's maps, drawn by the code behind the reports. scripts/figures runs this."""

import io
import os
import sys
from pathlib import Path

import conftest  # loads the checkout as isoscale, with a scratch profile
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image
from qgis.core import QgsApplication

from isoscale.algorithms.common.gis.raster.scale_map import ScaleMap
from isoscale.algorithms.common.gis.spatial.crs import crs_from_text
from isoscale.algorithms.common.gis.spatial.grid import Grid
from isoscale.algorithms.common.reports.map_figures import draw_field, draw_isomorphs, draw_scale_map
from isoscale.algorithms.common.reports.report import INK, MUTED
from isoscale.geodesy import Area, DesignOptions, Family, design_grid
from isoscale.geodesy.distortion.curves import isomorphs
from isoscale.geodesy.distortion.field import DistortionField, Quantity
from isoscale.geodesy.distortion.summary import Summary
from support.data import polygons

_FREE_FORM_INTERVAL = 25


def scale_map(crs, sample):
    return ScaleMap.of_area(Grid(crs_from_text(crs)), Area.from_polygons(polygons(sample)), pixels=800)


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


def draw_free_form():
    """The README's picture: the official grid beside a free-form one, in the same colours and at the same interval."""
    land = Area.from_polygons(polygons("new_zealand"))
    design = design_grid(land, DesignOptions(Family.FREE_FORM))
    figure = Figure(figsize=(8, 5.8), dpi=200)
    FigureCanvasAgg(figure)
    for place, (title, crs) in enumerate((("NZ Map Grid", "EPSG:27200"), ("Free-form grid", design.wkt))):
        shown = scale_map(crs, "new_zealand")
        axes = figure.add_axes((0.01 + 0.43 * place, 0.005, 0.5, 0.99))
        draw_scale_map(figure, shown, shown.isolines(shown.levels(_FREE_FORM_INTERVAL)), 200, axes)
        axes.set_axis_off()
        axes.child_axes[0].remove()
        _thin_labels(axes)
        errors = Summary.of(shown.grid, land.sample(shown.grid.ellipsoid, 20000)).statistics()
        figures = f"RMS error {errors.rms_ppm:.0f} ppm\nlargest {errors.max_ppm:.0f} ppm"
        axes.text(0.03, 0.86, title, transform=axes.transAxes, fontsize=12, weight="bold", color=INK)
        axes.text(0.03, 0.84, figures, transform=axes.transAxes, fontsize=10.5, color=INK, va="top", linespacing=1.4)
    bar = figure.colorbar(axes.images[0], cax=figure.add_axes((0.72, 0.13, 0.25, 0.02)), orientation="horizontal")
    bar.set_ticks([-200, -100, 0, 100, 200])
    bar.set_ticklabels(["−200", "−100", "0", "+100", "+200"])
    bar.ax.tick_params(labelsize=8, colors=INK, width=0.5)
    bar.outline.set(edgecolor=MUTED, linewidth=0.4)
    bar.set_label(f"Scale error (ppm, or mm per km)\nLines every {_FREE_FORM_INTERVAL} ppm", fontsize=9, color=INK)
    return figure


def _thin_labels(axes):
    """Keep labels 75 km apart, and equal ones 300 km. Those of the longest lines come first."""
    kept = []
    for label in list(axes.texts):
        place = complex(*label.get_position())
        if any(abs(place - other) < (300 if text == label.get_text() else 75) for other, text in kept):
            label.remove()
        else:
            kept.append((place, label.get_text()))


def save(figure, path, method=Image.MAXCOVERAGE):
    picture = io.BytesIO()
    figure.savefig(picture, format="png", facecolor="white")
    # A palette makes the file a third of the size.
    Image.open(picture).convert("RGB").quantize(256, method, dither=Image.NONE).save(path, optimize=True)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for name, drawn in draw_maps().items():
        save(drawn, folder / f"{name}.png")
        print(folder / f"{name}.png", flush=True)
    save(draw_free_form(), folder / "free-form.png", Image.MEDIANCUT)  # which keeps more of its pale colours
    conftest.PROFILE.cleanup()
    os._exit(0)  # QGIS can crash while Python tears it down
