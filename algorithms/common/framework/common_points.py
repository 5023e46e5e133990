"""Common points: a row for each point that is known in two systems."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterString

from ....geodesy.arrays import Complexes, Floats, Integers, as_complex
from ....geodesy.crs.datum import degrees_per
from ....geodesy.errors import IsoscaleError
from ..gis.crs import spatial_reference
from ..gis.table import Table, add_table, listed, read_table
from ..translation import tr
from .algorithm import Algorithm
from .job import Job
from .parameters import field

_COORDINATES = ("SOURCE_X", "SOURCE_Y", "TARGET_X", "TARGET_Y")


@dataclass(frozen=True)
class CommonPoints:
    """Positions are x + iy in each CRS's own unit, angular ones too. An empty Z is NaN; sigmas are metres."""

    ids: list[str]
    source: Complexes
    target: Complexes
    source_z: Floats | None
    target_z: Floats | None
    sigmas: Floats | None
    table: Table
    #: The table's rows that were not excluded.
    rows: Integers

    def __len__(self) -> int:
        return len(self.ids)

    def row_name(self, index: int) -> str:
        return self.table.row_name(int(self.rows[index]))


def add_common_points(algorithm: Algorithm, with_z: bool = False, optional: bool = False) -> None:
    """Declare INPUT, the coordinate fields (SOURCE_Z and TARGET_Z if wanted), ID_FIELD, SIGMA_FIELD and EXCLUDE."""
    add_table(
        algorithm,
        tr("Common points"),
        tr("A layer, text file or spreadsheet with a row for each point known in both systems. Geometry is not used."),
        optional,
    )
    east = tr("The column of eastings or longitudes, even where the survey calls its northing X.")
    north = tr("The column of northings or latitudes.")
    algorithm.add(field("SOURCE_X", tr("Source X (easting or longitude)"), optional=optional), east)
    algorithm.add(field("SOURCE_Y", tr("Source Y (northing or latitude)"), optional=optional), north)
    algorithm.add(field("TARGET_X", tr("Target X (easting or longitude)"), optional=optional), east)
    algorithm.add(field("TARGET_Y", tr("Target Y (northing or latitude)"), optional=optional), north)
    if with_z:
        height = tr("The column of heights, or of Z for a geocentric CRS.")
        algorithm.add(field("SOURCE_Z", tr("Source height or Z")), height)
        algorithm.add(field("TARGET_Z", tr("Target height or Z")), height)
    algorithm.add(
        field("ID_FIELD", tr("Point name")),
        tr("The column that names each point in the results. Without it, points go by their row numbers."),
    )
    algorithm.add(
        field("SIGMA_FIELD", tr("Standard deviation (m)")),
        tr("The column with the accuracy of each point's coordinates. A point counts with the weight 1/σ²."),
        advanced=True,
    )
    add_exclude(algorithm)


def add_exclude(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterString("EXCLUDE", tr("Points to leave out"), optional=True),
        tr("Names of points, parted by commas, such as the outliers of an earlier run. No other point is dropped."),
    )


def read_common_points(
    job: Job,
    source_crs: QgsCoordinateReferenceSystem | None = None,
    target_crs: QgsCoordinateReferenceSystem | None = None,
    more: Sequence[str] = (),
) -> CommonPoints:
    """Read the points; as angles on a side whose CRS is geographic. ``more`` field parameters join the table."""
    for parameter in ("INPUT", *_COORDINATES):
        if not job.given(parameter):
            raise IsoscaleError("“{label}” is needed.", label=job.label(parameter))
    for first, second in (_COORDINATES[:2], _COORDINATES[2:]):
        if job.text(first) == job.text(second):
            raise IsoscaleError(
                "“{first}” and “{second}” are the same column. Choose one for each.",
                first=job.label(first),
                second=job.label(second),
            )
    table = read_table(job, [*_COORDINATES, "SOURCE_Z", "TARGET_Z", "ID_FIELD", "SIGMA_FIELD", *more])
    ids = _ids(table)
    rows = included_rows(job, ids)
    source_z, target_z = (
        table.numbers(name, math.nan)[rows] if name in table else None for name in ("SOURCE_Z", "TARGET_Z")
    )
    return CommonPoints(
        [ids[row] for row in rows],
        read_positions(table, "SOURCE_X", "SOURCE_Y", source_crs)[rows],
        read_positions(table, "TARGET_X", "TARGET_Y", target_crs)[rows],
        source_z,
        target_z,
        read_sigmas(table, "SIGMA_FIELD")[rows] if "SIGMA_FIELD" in table else None,
        table,
        rows,
    )


def read_positions(table: Table, x: str, y: str, crs: QgsCoordinateReferenceSystem | None) -> Complexes:
    """Return x + iy in the CRS's own unit."""
    if crs is None or not crs.isGeographic():
        return as_complex(table.numbers(x), table.numbers(y))
    unit = degrees_per(spatial_reference(crs).GetAngularUnits())
    return as_complex(table.angles(x, "longitude", unit), table.angles(y, "latitude", unit)) / unit


def read_sigmas(table: Table, parameter: str) -> Floats:
    sigmas = table.numbers(parameter)
    if (sigmas <= 0).any():
        reason = tr("A standard deviation must be more than zero. Give a small one to hold a point nearly fixed.")
        raise table.error(int(np.argmax(sigmas <= 0)), parameter, reason)
    return sigmas


def _ids(table: Table) -> list[str]:
    if "ID_FIELD" not in table:
        return [str(number) for number in table.row_numbers]
    ids = [name or table.row_name(index) for index, name in enumerate(table.texts("ID_FIELD"))]
    seen: dict[str, int] = {}
    for index, name in enumerate(ids):
        if seen.setdefault(name, index) != index:
            raise IsoscaleError(
                "The same name stands in {first} and in {second}. Rename or remove one of them.",
                first=table.row_name(seen[name]),
                second=table.row_name(index),
            )
    return ids


def included_rows(job: Job, ids: list[str]) -> Integers:
    """Return the places of the ids that EXCLUDE does not name."""
    unwanted = {name.strip() for name in re.split(r"[,;\n]", job.text("EXCLUDE"))} - {""}
    unknown = sorted(unwanted.difference(ids))
    if unknown:
        raise IsoscaleError(
            "These points to leave out are not in the table: {names}. Check their spelling, and the field “{label}”.",
            names=listed(unknown),
            label=job.label("ID_FIELD"),
        )
    if unwanted.issuperset(ids):
        raise IsoscaleError("All the points are left out. Shorten the list “{label}”.", label=job.label("EXCLUDE"))
    if unwanted:
        job.info(tr("Left out as asked ({count}): {names}.", count=len(unwanted), names=listed(sorted(unwanted))))
    return np.flatnonzero([name not in unwanted for name in ids])
