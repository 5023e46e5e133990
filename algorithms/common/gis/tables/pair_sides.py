"""One side of the common points, from a table's cells to coordinates in the CRS that is asked for."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from .....geodesy.arrays import Complexes, Floats, as_complex
from .....geodesy.crs.height_axis import HeightAxis
from .....geodesy.errors import IsoscaleError
from .....geodesy.packed_angles import look_packed
from .....geodesy.units import LENGTH_UNITS, METRE, LengthUnit, unit_named, unit_of_size, unit_words
from ...translation import tr
from ..spatial.conversion import Conversion
from ..spatial.crs import datum_of, degrees_per_unit, is_geographic, metres_per_unit, name_of
from ..spatial.datum_change import same_datum
from ..spatial.datum_choice import DatumChanges
from ..spatial.height_axes import height_axis_of
from .column_guess import names_angle
from .table import PointTable
from .table_files import ReadingLog


@dataclass(frozen=True, eq=False)
class PairSide:
    positions: Complexes
    z: Floats | None
    crs: QgsCoordinateReferenceSystem | None
    height_axis: HeightAxis | None = None

    @classmethod
    def of_table(
        cls,
        table: PointTable,
        side: str,
        crs: QgsCoordinateReferenceSystem | None,
        stated: QgsCoordinateReferenceSystem | None,
        is_packed: bool,
        refuses_angles: bool = True,
    ) -> PairSide:
        """Read the cells in the CRS that the data states, or else in the one given. ``side`` starts their keys.

        ``refuses_angles``: whether columns that are named as angles need a geographic CRS.
        """
        x, y, z = (f"{side}_{axis}" for axis in "XYZ")
        if stated is not None and is_geographic(stated) and _exceeds_angles(table, x, y):
            note = tr("The data is labelled {name}, but holds no angles. The label is ignored.", name=name_of(stated))
            table.log.warnings.append(note)
            stated = None
        own = crs if stated is None else stated
        heights, height_axis = (table.numbers(z, math.nan), _named_axis(table, z, own)) if z in table else (None, None)
        if own is not None and is_geographic(own):
            unit = degrees_per_unit(own)
            if is_packed and unit != 1:
                raise IsoscaleError("{name} is not in degrees, so its angles cannot be DD.MMSS.", name=name_of(own))
            angles = (table.angles(key, axis, unit, is_packed) for key, axis in ((x, "longitude"), (y, "latitude")))
            return cls(as_complex(*angles) / unit, heights, own, height_axis)
        if refuses_angles and names_angle(table.column_name(x)) and not _exceeds_angles(table, x, y):
            raise IsoscaleError(
                "The column “{name}” holds degrees, so its side needs a geographic CRS. Give the one that they were "
                "measured in, such as EPSG:4326.",
                name=table.column_name(x),
            )
        named = _named_unit(table.column_name(x))
        if own is not None and named and not _are_alike(named, _usual_unit(own)):
            table.log.warnings.append(
                tr(
                    "By its name, the column “{name}” is in {stated}, but it is read in {unit}, as {crs} is. Check the "
                    "CRS.",
                    name=table.column_name(x),
                    stated=unit_words(named),
                    unit=unit_words(_usual_unit(own)),
                    crs=name_of(own),
                )
            )
        return cls(as_complex(table.numbers(x), table.numbers(y)), heights, own, height_axis)

    @property
    def is_in_degrees(self) -> bool:
        return self.crs is not None and degrees_per_unit(self.crs) == 1

    def part(self, rows: list[int]) -> PairSide:
        return replace(self, positions=self.positions[rows], z=None if self.z is None else self.z[rows])

    def converted(
        self, crs: QgsCoordinateReferenceSystem | None, changes: DatumChanges | None, log: ReadingLog
    ) -> PairSide:
        """Heights stay as they are. Without ``changes``, the datum must be the same."""
        if crs is None or self.crs is None or crs == self.crs:
            return replace(self, crs=self.crs if crs is None else crs)
        names = {"own": name_of(self.crs), "given": name_of(crs)}
        if changes is None and not same_datum(datum_of(self.crs), datum_of(crs)):
            raise IsoscaleError(
                "The points are labelled {own}, but {given} is chosen for them, which is on another datum. Leave that "
                "choice empty, or assign the right CRS to the layer.",
                **names,
            )
        x, y = self.positions.real, self.positions.imag
        conversion = Conversion(self.crs, crs, changes, QgsRectangle(x.min(), y.min(), x.max(), y.max()))
        moved = as_complex(*conversion.checked(x, y))
        if not np.isfinite(moved).all():
            raise IsoscaleError("Some points cannot be converted from {own} to {given}. Check both CRSs.", **names)
        log.notes.append(tr("The points are converted from {own} to {given}; any heights stay as they are.", **names))
        axis, unit = self.height_axis or height_axis_of(self.crs), _usual_unit(self.crs)
        if axis is None and (height_axis_of(crs) or not _are_alike(unit, _usual_unit(crs))):
            axis = HeightAxis("", unit, False, False)  # or they would be read in the new CRS's unit
        return replace(self, positions=moved, crs=crs, height_axis=None if self.z is None else axis)


def check_packing(sides: tuple[PairSide, PairSide], is_packed: bool, log: ReadingLog) -> None:
    angles = [side.positions for side in sides if side.is_in_degrees]
    if is_packed and not angles:
        log.warnings.append(tr("Neither side is in degrees, so no angles are read as DD.MMSS."))
    elif angles and not is_packed:
        joined = np.concatenate(angles)
        # One side may be packed beside a decimal one, which then lies kilometres away.
        if any(look_packed([part.real, part.imag]) for part in (joined, *angles[: 2 * (len(angles) - 1)])):
            log.warnings.append(
                tr(
                    "The angles are read as decimal degrees, but look like DD.MMSS: no minutes or seconds would reach "
                    "60. If they are, the result is kilometres wrong however well it fits. Then tick “{label}”.",
                    label=tr("Angles are packed as DD.MMSS"),
                )
            )


def _named_axis(table: PointTable, key: str, crs: QgsCoordinateReferenceSystem | None) -> HeightAxis | None:
    """Return what a heading such as “Elev (ft)” says of its heights. Which way they count is the CRS's to say."""
    name = table.column_name(key)
    unit = _named_unit(name)
    if unit is None:
        return None
    table.log.notes.append(tr("By its name, the column “{name}” is in {unit}.", name=name, unit=unit_words(unit)))
    stated = None if crs is None else height_axis_of(crs)
    if stated is None:
        return HeightAxis("", unit, False, False)
    return stated if _are_alike(unit, stated.unit) else replace(stated, unit=unit)


def _named_unit(name: str) -> LengthUnit | None:
    """Other units are too easily seen where none is meant, as chains are in “h_CH”."""
    unit = unit_named(name)
    return unit if unit in LENGTH_UNITS else None


def _usual_unit(crs: QgsCoordinateReferenceSystem) -> LengthUnit:
    """Return the unit of lengths beside coordinates in this CRS."""
    return METRE if is_geographic(crs) else unit_of_size(metres_per_unit(crs), tr("the CRS's unit"))


def _are_alike(first: LengthUnit, second: LengthUnit) -> bool:
    """People write “ft” for any kind of foot."""
    return math.isclose(first.metres, second.metres, rel_tol=1e-4)


def _exceeds_angles(table: PointTable, x: str, y: str) -> bool:
    try:
        return bool(np.median(abs(table.numbers(x))) > 400 or np.median(abs(table.numbers(y))) > 200)
    except IsoscaleError:  # degrees, minutes and seconds; or a bad cell, which is named later
        return False
