"""Fits to many common points, and a pipeline applied to a layer."""

import numpy as np

from .harness import Race, growth, memory, within

FIELDS = {"SOURCE_X": "x", "SOURCE_Y": "y", "TARGET_X": "east", "TARGET_Y": "north", "TARGET_CRS": "EPSG:3067"}


def _points(bench, count):
    random, path = np.random.default_rng(1979), bench.folder / f"{count}.csv"
    x, y = random.uniform(3.5e5, 6.5e5, count), random.uniform(6.7e6, 7e6, count)
    east, north = np.array([x + 100 + np.sin(x / 2e4), y + np.cos(y / 3e4)]) + random.normal(0, 0.02, (2, count))
    np.savetxt(path, np.c_[x, y, east, north], "%.3f", ",", header="x,y,east,north", comments="")
    return path


def _fit(bench, algorithm, count):
    given = {"INPUT": _points(bench, count), **FIELDS}
    if algorithm == "shiftgrid":
        given |= {"SOURCE_CRS": "EPSG:25835", "OUTPUT": bench.folder / "grid.tif"}
    return lambda: bench.run(algorithm, **given)


@growth("fitgrid-growth", "`fitgrid`, 200,000 common points")
def fit_growth(bench):
    return _fit(bench, "fitgrid", 20_000), _fit(bench, "fitgrid", 200_000)


@growth("shiftgrid-growth", "`shiftgrid`, 50,000 common points", extra=True)
def shift_growth(bench):
    return _fit(bench, "shiftgrid", 5000), _fit(bench, "shiftgrid", 50_000)


@growth("shiftgrid-limit-growth", "`shiftgrid`, a million common points", extra=True)
def shift_limit_growth(bench):
    return _fit(bench, "shiftgrid", 100_000), _fit(bench, "shiftgrid", 1_000_000)


@memory("shiftgrid-memory", "`shiftgrid`, a million common points", megabytes=1000)
def shift_memory(bench):
    return _fit(bench, "shiftgrid", 1_000_000)


@memory("fitgrid-memory", "`fitgrid`, a million common points", megabytes=1000)
def fit_memory(bench):
    return _fit(bench, "fitgrid", 1_000_000)


@within("transform", "`transform` by a shift grid, 200,000 points", times=2, extra=True)
def transform(bench):
    pipeline, layer = _fit(bench, "shiftgrid", 500)()["PIPELINE"], bench.folder / "points.gpkg"
    table = {"INPUT": _points(bench, 200_000), "XFIELD": "x", "YFIELD": "y", "TARGET_CRS": "EPSG:25835"}
    bench.run("native:createpointslayerfromtable", **table, OUTPUT=layer)
    given = {"INPUT": layer, "OUTPUT": bench.folder / "moved.gpkg"}
    return Race(
        lambda: bench.run("transform", **given, PIPELINE=pipeline, TARGET_CRS="EPSG:3067"),
        lambda: bench.run("native:reprojectlayer", **given, TARGET_CRS="EPSG:3067", OPERATION=pipeline),
        "`native:reprojectlayer`",
    )
