"""The parameters that name common points."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterEnum, QgsProcessingParameterString

from ....geodesy.errors import IsoscaleError
from ....geodesy.units import LengthUnit
from ..gis.spatial.crs import name_of
from ..gis.tables.common_points import COORDINATES, HEIGHTS, SIGMA, TARGET_ID, CommonPoints, excluded_ids
from ..gis.tables.pair_reading import PairOptions, column_labels, match_pairs, read_pairs
from ..gis.tables.table import ID
from ..translation import tr
from .algorithm import Algorithm
from .height_parameters import height_unit_parameter, read_height_unit
from .job import Job
from .parameters import field, length_unit
from .table_input import add_table, given_columns, read_sources


def add_common_points(algorithm: Algorithm, optional: bool = False) -> None:
    """Declare the one or two tables, their columns, PACKED_ANGLES and EXCLUDE."""
    add_table(
        algorithm,
        tr("Common points"),
        tr(
            "A layer, text file or spreadsheet with a row for each point; lines from each old position to its new one; "
            "the Georeferencer's .points file; or Carlson's .loc file. With a second table, the source's points alone."
        ),
        optional,
    )
    add_table(
        algorithm,
        tr("Target points, if they are in a second layer or file"),
        tr("They are matched with the first table's points by name. Points without a partner are listed."),
        optional=True,
        name="TARGET_INPUT",
    )
    labels = column_labels()
    if_empty = tr("If empty, from the geometry, or from a column with a usual name such as E, N, lon or lat.")
    tooltips = {
        "X": tr("The column of eastings or longitudes, even where the survey calls its northing X."),
        "Y": tr("The column of northings or latitudes."),
        "Z": tr("The column of heights, or of Z for a geocentric CRS."),
    }
    for name in (*COORDINATES, *HEIGHTS):
        algorithm.add(field(name, labels[name]), f"{tooltips[name[-1]]} {if_empty}")
    algorithm.add(
        field(ID, labels[ID]),
        tr("The column that names each point in the results. Without it, points go by their row numbers."),
    )
    algorithm.add(
        field(TARGET_ID, tr("Point name in the second table"), "TARGET_INPUT"),
        tr("If empty, the column that is called as in the first table, or has a usual name such as “name” or “id”."),
    )
    algorithm.add(
        field(SIGMA, labels[SIGMA]),
        tr("The column with the accuracy of each point's coordinates. A point counts with the weight 1/σ²."),
    )
    algorithm.add(
        QgsProcessingParameterBoolean("PACKED_ANGLES", tr("Angles are packed as DD.MMSS"), False, optional=True),
        tr("37.301245 then means 37°30′12.45″, on each side that is in degrees."),
    )
    add_exclude(algorithm)


def add_height_units(algorithm: Algorithm, tooltip: str, optional: bool = False) -> None:
    unit = height_unit_parameter()
    if optional:
        unit.setFlags(unit.flags() | unit.Flag.FlagOptional)
    algorithm.add(unit, tooltip)
    label, options = tr("Unit of target heights, if different"), length_unit("HEIGHT_UNIT", "").options()
    algorithm.add(
        QgsProcessingParameterEnum("TARGET_HEIGHT_UNIT", label, options, optional=True),
        tr("Leave it empty if both sides have their heights in the same unit."),
    )


def read_height_units(job: Job) -> tuple[LengthUnit | None, LengthUnit | None]:
    target = "TARGET_HEIGHT_UNIT" if job.given("TARGET_HEIGHT_UNIT") else "HEIGHT_UNIT"
    return read_height_unit(job), read_height_unit(job, target)


def add_exclude(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterString("EXCLUDE", tr("Points to leave out"), optional=True),
        tr(
            "Names of points, parted by commas, such as the outliers of an earlier run. They are still checked against "
            "the fit. Put a name that holds a comma in quotation marks."
        ),
    )


def read_common_points(job: Job, options: PairOptions) -> CommonPoints:
    """Read the points, with the columns and the packing that the parameters give, and log how."""
    if not job.given("INPUT"):
        raise IsoscaleError("“{label}” is needed.", label=job.label("INPUT"))
    columns = given_columns(job, [*COORDINATES, *HEIGHTS, ID, TARGET_ID, SIGMA])
    chosen = replace(options, columns=columns, is_packed=job.flag("PACKED_ANGLES"))
    if job.given("TARGET_INPUT"):
        points = read_sources(
            job, ["INPUT", "TARGET_INPUT"], partial(match_pairs, options=chosen, progress=job.progress)
        )
    else:
        points = read_sources(job, ["INPUT"], lambda table: read_pairs(table, chosen, job.progress))
    for note in points.notes:
        job.info(note)
    job.warn(*points.warnings)
    sides = ("SOURCE_CRS", options.source_crs, points.source_crs), ("TARGET_CRS", options.target_crs, points.target_crs)
    for name, given, stated in sides:
        if job.has(name) and given is None and stated is not None:
            job.info(tr("“{label}” is empty, so {name} is taken.", label=job.label(name), name=name_of(stated)))
    points = points.leaving_out(excluded_ids(job.text("EXCLUDE"), points.ids))
    if not points.used.ids:
        raise IsoscaleError("All the points are switched off or left out. Switch some on in their file.")
    return points
