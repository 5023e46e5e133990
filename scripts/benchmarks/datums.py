"""Whole runs of ``adjustdatums`` on 50 datums."""

import numpy as np
import pyproj

from support.datum_tables import write_table

from .harness import growth, memory, new_zealand_points

DATUMS, DATUMS_PER_POINT = 50, 3
FIELDS = {"ID_FIELD": "id", "DATUM_FIELD": "datum", "X_FIELD": "x", "Y_FIELD": "y", "Z_FIELD": "z"}


def _adjustment(bench, count):
    random = np.random.default_rng(1979)
    places = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform(
        *new_zealand_points(count), np.zeros(count)
    )
    point = np.repeat(np.arange(count), DATUMS_PER_POINT)
    datum = (random.integers(DATUMS, size=(count, 1)) + np.arange(DATUMS_PER_POINT)).ravel() % DATUMS
    values = np.transpose(places)[point] + random.uniform(-300, 300, (DATUMS, 3))[datum]
    values += random.normal(0, 0.02, values.shape)
    rows = ([f"P{name}", f"D{number}", *row.round(4)] for name, number, row in zip(point, datum, values))
    table = write_table(bench.folder / f"rows-{count}.csv", "id datum x y z", rows)
    files = {"OUTPUT": "shifts.csv", "RESIDUALS": "residuals.gpkg", "REPORT": "report.html"}
    outputs = {name: bench.folder / file for name, file in files.items()}
    return lambda: bench.run("adjustdatums", INPUT=table, SIGMA_UP=1, **FIELDS, **outputs)


@growth("adjustdatums-growth", "50 datums and 100,000 points in 3 each", extra=True)
def larger(bench):
    return _adjustment(bench, 10_000), _adjustment(bench, 100_000)


@memory("adjustdatums-memory", "50 datums and 100,000 points in 3 each", extra=True)
def large(bench):
    return _adjustment(bench, 100_000)
