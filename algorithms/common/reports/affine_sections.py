"""A similarity or an affine transformation in the forms that other software asks for."""

from __future__ import annotations

import numpy as np

from ....geodesy.transform.affine import AFFINE_NAMES, Affine
from ....geodesy.transform.plane_fit import clockwise_degrees
from ....geodesy.units import METRE, LengthUnit, unit_of_size, unit_words
from ..gis.spatial.grid import Grid
from ..gis.spatial.source_crs import is_left_handed, to_east_and_north
from ..translation import tr
from .report import Report


def add_affine_numbers(report: Report, to_base: Affine, point: complex, unit: LengthUnit, base: Grid | None) -> None:
    """``point`` is the point of the local grid about which the scale and the rotation are stated."""
    base_unit = unit_of_size(base.metres_per_unit, base.unit_name) if base else METRE
    ways = (to_base, to_base.inverted())
    header = ["", tr("Local to base"), tr("Base to local")]
    report.heading(tr("Numbers for other software"))
    report.paragraph(
        tr(
            "The local grid is in {local}, and its base, {name}, in {base}. X and Y are in QGIS's order, usually "
            "easting and northing. Copy every digit.",
            local=unit_words(unit),
            name=base.name if base else tr("the target grid"),
            base=unit_words(base_unit),
        )
    )
    if to_base.is_similarity:
        report.paragraph(tr("Scale and rotate about the point, then shift:"))
        starts, sense = (point, to_base(point)), -1 if is_left_handed(base) else 1
        shifts = [way(start) - start for way, start in zip(ways, starts)]
        report.table(
            header,
            [
                (tr("Point, X"), *(_length(start.real) for start in starts)),
                (tr("Point, Y"), *(_length(start.imag) for start in starts)),
                (tr("Scale (new units per old unit)"), *(_ratio(way.scale) for way in ways)),
                (
                    tr("Rotation (degrees clockwise)"),
                    *(_ratio(round(sense * clockwise_degrees(way.x_axis), 11)) for way in ways),
                ),
                (tr("Shift, X"), *(_length(shift.real) for shift in shifts)),
                (tr("Shift, Y"), *(_length(shift.imag) for shift in shifts)),
            ],
        )
    report.paragraph(tr("As EPSG method 9624, new X = A0 + A1·X + A2·Y and new Y = B0 + B1·X + B2·Y:"))
    report.table(
        header,
        [
            (name, *map(_length if name.endswith("0") else _ratio, values))
            for name, *values in zip(AFFINE_NAMES, *(way.numbers for way in ways))
        ],
    )
    if to_base.is_similarity and np.array_equal(to_east_and_north(base), np.eye(2)):
        _add_ifc(report, to_base)


def _add_ifc(report: Report, to_base: Affine) -> None:
    direction = to_base.x_axis / to_base.scale
    report.paragraph(
        tr(
            "As IFC's IfcMapConversion, for a model in the local grid's coordinates and unit. Scale includes any "
            "change of unit. OrthogonalHeight is the height of the model's zero, which a grid does not tell."
        )
    )
    report.table(
        [],
        [
            ("Eastings", _length(to_base.offset.real)),
            ("Northings", _length(to_base.offset.imag)),
            ("XAxisAbscissa", _ratio(direction.real)),
            ("XAxisOrdinate", _ratio(direction.imag)),
            ("Scale", _ratio(to_base.scale)),
        ],
    )


# Plain digits and hyphens, since these are pasted into other programs.
def _length(value: float) -> str:
    return f"{round(value, 5) + 0.0:.5f}"


def _ratio(value: float) -> str:
    return np.format_float_positional(round(value, 15) + 0.0, 14, fractional=False, trim="-")
