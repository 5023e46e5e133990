"""Tables of common points, and PROJ through pyproj as the independent judge."""

import csv

import numpy as np
from pyproj import Transformer

from .data import SAMPLES, shared

FIELDS = {"SOURCE_X": "old_x", "SOURCE_Y": "old_y", "TARGET_X": "east", "TARGET_Y": "north"}
SAMPLE = {"INPUT": SAMPLES / "old_grid_points.csv", **FIELDS, "ID_FIELD": "id", "TARGET_CRS": "EPSG:2193"}


def table(folder, source, target, **more):
    """Write points, x + iy, with more columns, and return the parameters that read them."""
    path = folder / "points.csv"
    source, target = np.asarray(source, complex), np.asarray(target, complex)
    columns = [
        np.asarray(part).tolist() for part in (source.real, source.imag, target.real, target.imag, *more.values())
    ]
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(
            [["id", *FIELDS.values(), *more], *([f"P{index + 1}", *row] for index, row in enumerate(zip(*columns)))]
        )
    return {"INPUT": path, **FIELDS, "ID_FIELD": "id"}


def scatter(seed, count, centre=0j, width=1000.0, height=None):
    return centre + np.random.default_rng(seed).uniform(-0.5, 0.5, (count, 2)) @ [width, 1j * (height or width)]


def noise(seed, count, sigma):
    return np.random.default_rng(seed).normal(0, sigma, (count, 2)) @ [1, 1j]


def by_pipeline(pipeline, points, inverse=False):
    return _apply(Transformer.from_pipeline(pipeline), points, inverse)


def by_crs(source, target, points):
    return _apply(Transformer.from_crs(source, target, always_xy=True), points, False)


def _apply(transformer, points, inverse):
    points = np.asarray(points, complex)
    x, y = transformer.transform(points.real, points.imag, direction="INVERSE" if inverse else "FORWARD")
    with np.errstate(invalid="ignore"):
        return x + 1j * np.asarray(y)


def finland():
    """Return the source and target of the 685 real points."""
    rows = np.loadtxt(shared("data/common-points/finland_ykj_tm35fin.csv"), delimiter=",", skiprows=1)
    rows = rows[rows[:, 5] == 0]
    return rows[:, 1] + 1j * rows[:, 2], rows[:, 3] + 1j * rows[:, 4]


def column(layer, name):
    return [feature[name] for feature in layer.getFeatures()]


def residuals(results):
    layer = results.layer("RESIDUALS")
    return np.array(column(layer, "res_east")) + 1j * np.array(column(layer, "res_north"))
