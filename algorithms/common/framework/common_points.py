"""The parameters that name common points."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterString

from ....geodesy.errors import IsoscaleError
from ..gis.tables.common_points import COORDINATES, HEIGHTS, SIGMA, CommonPoints
from ..gis.tables.table import ID
from ..translation import tr
from .algorithm import Algorithm
from .job import Job
from .parameters import field
from .table_input import add_table, read_table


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
        tr(
            "Names of points, parted by commas, such as the outliers of an earlier run. They are still checked against "
            "the fit. Put a name that holds a comma in quotation marks."
        ),
    )


def read_common_points(
    job: Job,
    source_crs: QgsCoordinateReferenceSystem | None = None,
    target_crs: QgsCoordinateReferenceSystem | None = None,
) -> CommonPoints:
    """Read the points; as angles on a side whose CRS is geographic."""
    for parameter in ("INPUT", *COORDINATES):
        if not job.given(parameter):
            raise IsoscaleError("“{label}” is needed.", label=job.label(parameter))
    for first, second in (COORDINATES[:2], COORDINATES[2:]):
        if job.text(first) == job.text(second):
            raise IsoscaleError(
                "“{first}” and “{second}” are the same column. Choose one for each.",
                first=job.label(first),
                second=job.label(second),
            )
    table = read_table(job, [*COORDINATES, *HEIGHTS, ID, SIGMA])
    return CommonPoints.of_table(table, source_crs, target_crs, job.text("EXCLUDE"))
