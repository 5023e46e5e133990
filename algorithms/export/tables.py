"""An export's parameters and points as tables. Numbers have a plain minus and a point, so that they can be copied."""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np

from ...geodesy.crs.datum import Datum, horizontal, measure
from ...geodesy.crs.pipeline import pipeline_text
from ...geodesy.crs.text import number_text
from ...geodesy.crs.wkt import parse_wkt
from ...geodesy.delivery.control import ControlPoints
from ...geodesy.units import LengthUnit
from ..common.gis.files.spreadsheets import inert
from ..common.gis.spatial.conversion import ArrayTransform
from .delivery import Delivery

PARAMETERS, TEST_POINTS, CALIBRATION = "_parameters.csv", "_test_points.csv", "_calibration.csv"

_AXES = {1: "easting", 1j: "northing", -1: "westing", -1j: "southing"}


def write_tables(delivery: Delivery, folder: Path) -> None:
    unit, axes = delivery.files.request.unit, delivery.files.request.axes
    letters = unit.proj_name.replace("-", "_") if unit.proj_name[0].isalpha() else "units"
    header = ["point", "latitude_deg", "longitude_deg", *(f"{_AXES[axis]}_{letters}" for axis in axes)]
    tests = [header, *point_rows(delivery.test_points, unit, "T")]
    if delivery.files.form.shifts:
        more = [["intermediate_latitude_deg", "intermediate_longitude_deg"], *_on_frame(delivery, folder)]
        tests = [row + added for row, added in zip(tests, more)]
    tables = {
        PARAMETERS: [["parameter", "value", "unit"], *datum_rows(delivery), *projection_rows(delivery)],
        TEST_POINTS: tests,
        CALIBRATION: [header, *point_rows(delivery.calibration_pairs, unit, "C")],
    }
    for ending, rows in tables.items():
        with (folder / delivery.file_name(ending)).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([inert(cell) for cell in row] for row in rows)


def point_rows(points: ControlPoints, unit: LengthUnit, letter: str) -> list[list[str]]:
    """Return each point's name, latitude, longitude, x and y."""
    plane, places = points.plane / unit.metres, 4 + max(round(np.log10(unit.metres)), 0)
    return [
        [f"{letter}{number}", *(f"{angle:.{points.decimals}f}" for angle in position)]
        + [f"{round(length, places) + 0.0:.{places}f}" for length in (point.real, point.imag)]
        for number, (point, *position) in enumerate(zip(plane, points.latitude, points.longitude), 1)
    ]


def datum_rows(delivery: Delivery) -> list[list[str]]:
    """Return names, values and units, in EPSG's English."""
    request, form = delivery.files.request, delivery.files.form
    real, own = request.datum, Datum.from_wkt(form.wkt)
    rows = [
        ["Name", request.name, ""],
        ["Datum", f"{real.crs_name} ({real.identifier})" if real.identifier else real.crs_name, ""],
        ["Semi-major axis", number_text(real.ellipsoid.semimajor_axis), "metre"],
        ["Inverse flattening", number_text(real.ellipsoid.inverse_flattening), ""],
    ]
    if form.shifts:
        rows += [["NTv2 file", form.file_name, ""], ["Intermediate frame", own.name, ""]]
    return [*rows, ["Prime meridian of the projection, east of Greenwich", number_text(own.prime_meridian), "degree"]]


def projection_rows(delivery: Delivery) -> list[list[str]]:
    """Angles are decimal degrees and lengths are in the grid's unit, whatever the CRS itself has."""
    unit, crs = delivery.files.request.unit, horizontal(parse_wkt(delivery.files.form.wkt))
    conversion = crs.child("CONVERSION")
    method = conversion.child("METHOD")
    rows = [["Projection", method.name, ""], ["Method code", method.identifier, ""]]
    for parameter in conversion.children("PARAMETER"):
        value, name = measure(parameter), "degree" if parameter.find("ANGLEUNIT") else ""
        if parameter.find("LENGTHUNIT"):
            value, name = round(value / unit.metres, 6), unit.name
        rows.append([parameter.name, number_text(round(value, 13)), name])
    return [*rows, ["Unit", unit.name, ""], ["Length of the unit", number_text(unit.metres), "metre"]]


def _on_frame(delivery: Delivery, folder: Path) -> list[list[str]]:
    """Return the test points after the NTv2 file alone."""
    radians, shift, *_ = delivery.files.operations(folder)
    points, shifted = (
        delivery.test_points,
        ArrayTransform.of_pipeline(pipeline_text([radians, shift, radians.inverted()])),
    )
    return [[f"{north:.10f}", f"{east:.10f}"] for east, north in zip(*shifted(points.longitude, points.latitude))]
