"""Moving an INPUT that is either a layer or a list of points, which is written back in its own layout."""

from __future__ import annotations

import math
from contextlib import closing
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsProcessingFeatureSource,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ....geodesy.arrays import Booleans, Floats, blocks
from ....geodesy.errors import IsoscaleError
from ....geodesy.progress import Progress, stage
from ..gis.fields import field_index, make_fields
from ..gis.listing import listed
from ..gis.spatial.crs import is_geographic, metres_per_unit, name_of
from ..gis.tables.point_file import DESCRIPTION, PointFile, PointLayout, X, Y, Z
from ..gis.tables.point_text import write_point_text
from ..gis.tables.table import ID
from ..gis.tables.table_files import is_table_file
from ..translation import tr
from .algorithm import Algorithm
from .destinations import Destination
from .feature_transform import Move, Outside, report_outside, transform_features, transformed_type
from .job import Job
from .outputs import Outputs
from .parameters import field
from .sinks import Sink
from .table_input import given_columns, log_reading, read_input

_POINTS_AT_ONCE = 4096
# Of a millimetre, in metres and in degrees.
_LENGTH_DECIMALS, _ANGLE_DECIMALS = 3, 9
# More would only show how the numbers are stored.
_SPARE_DECIMALS = 4
# Surveyors mean text by .pnt, which GDAL knows as a format of MiraMon.
_TEXTS = (".csv", ".txt", ".pnt")
_SHEETS = (".csv", ".xlsx", ".ods")


class LayerOrPointFile(QgsProcessingParameterFeatureSink):
    """An OUTPUT that may also be text, under any ending. The provider lets it past the dialog's check of formats."""

    def createFileFilter(self) -> str:
        first, _, others = super().createFileFilter().partition(";;")
        return ";;".join([first, tr("Point files (*.txt *.pnt)"), others])


def point_file_help() -> str:
    return tr(
        "A surveyor's point file (PNEZD or PENZD) or a table of coordinates is read directly: choose its layout or its "
        "columns. Saved as text, it keeps its layout, names and descriptions; saved as DXF, it shows them."
    )


def add_point_file_parameters(algorithm: Algorithm) -> None:
    options = [
        tr("A layer, or a table whose columns are chosen under the advanced parameters"),
        tr("PNEZD: point, northing, easting, elevation, description"),
        tr("PENZD: point, easting, northing, elevation, description"),
    ]
    algorithm.add(
        QgsProcessingParameterEnum("LAYOUT", tr("Layout of a point file"), options, defaultValue=0, optional=True),
        tr("A point file does not say which coordinate comes first, so you must. Only X and Y are needed."),
    )
    by_name = tr("For a table of coordinates: a column's name, or its number from 1.")
    for name, label, tooltip in (
        (X, tr("Column of X (easting or longitude)"), by_name),
        (Y, tr("Column of Y (northing or latitude)"), by_name),
        (Z, tr("Column of elevations"), by_name),
        (ID, tr("Column of point names"), tr("Names the points in a DXF drawing, and in messages.")),
    ):
        algorithm.add(field(name, label), tooltip, advanced=True)


def read_point_file(job: Job, degrees: float = 0.0) -> PointFile | None:
    """Return INPUT as points if a layout or columns are chosen. ``degrees`` is the unit of its angles, or 0."""
    kind, names = PointLayout(job.choice("LAYOUT")), given_columns(job, (ID, X, Y, Z))
    if kind:
        job.one_of("LAYOUT", *list(names)[:1])
    elif not names.keys() - {ID}:
        return None
    elif not {X, Y} <= names.keys():
        raise IsoscaleError("A table needs both “{first}” and “{second}”.", first=job.label(X), second=job.label(Y))
    points = read_input(
        job,
        list(names.values()),
        lambda file: PointFile.of_file(file, kind, names, degrees, job.progress),
        lambda features, layer: PointFile.of_features(features, layer, kind, names, degrees, job.progress),
    )
    log_reading(job, points.table)
    return points


def read_layer(job: Job) -> QgsProcessingFeatureSource:
    """Return INPUT, which must have a geometry."""
    value = job.value("INPUT")
    source = job.algorithm.parameterAsSource(job.parameters, "INPUT", job.context)
    is_unopened_table = source is None and isinstance(value, str) and is_table_file(value)
    if is_unopened_table or (source is not None and source.wkbType() == QgsWkbTypes.Type.NoGeometry):
        raise IsoscaleError(
            "“{name}” is a table without geometry, or could not be opened as a layer. For a point file, choose "
            "“{label}” or the columns of its coordinates.",
            name=value if source is None else source.sourceName(),
            label=job.label("LAYOUT"),
        )
    return job.source("INPUT")


def transform_layer(
    job: Job,
    outputs: Outputs,
    source: QgsProcessingFeatureSource,
    move: Move,
    crs: QgsCoordinateReferenceSystem,
    source_crs: QgsCoordinateReferenceSystem | None = None,
) -> dict[str, int]:
    """Write the moved layer to OUTPUT, in ``crs``."""
    sink = outputs.required("OUTPUT", outputs.sink("OUTPUT", source.fields(), transformed_type(source), crs))
    if job.given(ID):
        if QgsWkbTypes.flatType(source.wkbType()) != QgsWkbTypes.Type.Point:
            raise IsoscaleError("“{label}” is for a layer of single points. Clear it.", label=job.label(ID))
        sink.label_points(field_index(source.fields(), job.text(ID), source.sourceName()), None)
    return transform_features(job, source, sink, move, source_crs)


def transform_points(
    job: Job,
    outputs: Outputs,
    points: PointFile,
    move: Move,
    crs: QgsCoordinateReferenceSystem,
    may_give_angles: bool = False,
) -> dict[str, int]:
    """Write the moved points to OUTPUT, in ``crs``. Where that is invalid, ``may_give_angles`` tells of their unit."""
    location = Destination.of(job, "OUTPUT").vector_location()
    ending = location.path.suffix.lower() if location and not location.table else ""
    texts = (*_TEXTS, points.text[0].suffix.lower()) if points.text else ()
    is_text = bool(ending) and (ending in texts or not QgsVectorFileWriter.driverForExtension(ending))
    path: Path | None = None
    sink: Sink | None = None
    if points.text and is_text:
        path = outputs.file("OUTPUT")
    else:
        kind = QgsWkbTypes.Type.PointZ if points.has_elevations else QgsWkbTypes.Type.Point
        kind = QgsWkbTypes.Type.NoGeometry if ending in _SHEETS else kind
        sink = outputs.required("OUTPUT", outputs.sink("OUTPUT", make_fields(points.fields), kind, crs))

    moved, policy = _moved(points, move, stage(job.progress, 0, 0.2)), Outside(job.choice("OUTSIDE"))
    outside = np.flatnonzero(np.isnan(moved[0]))
    if outside.size:
        rows = listed([points.table.row_name(index) for index in outside[:20]])
        report_outside(job, policy, outside.size, len(points.table), rows)
    is_kept = np.isfinite(moved[0]) | (policy is Outside.KEEP_WITHOUT_GEOMETRY)
    decimals = _decimals(points, moved, crs, may_give_angles)
    new = {key: column for key, column in zip((X, Y, Z), zip(moved, decimals)) if key in points.table}
    if path and points.text:
        write_point_text(points, points.text, new, is_kept, path, stage(job.progress, 0.2, 1))
    elif sink:
        _add_points(points, new, is_kept, sink, stage(job.progress, 0.2, 1))
    if crs.isValid() and (path or ending in _SHEETS):
        job.info(tr("A table keeps no CRS. Theirs is {crs}.", crs=name_of(crs)))
    return {"OUTSIDE_COUNT": outside.size}


def _moved(points: PointFile, move: Move, progress: Progress) -> Floats:
    """Return rows of x, y and z. A point that fails has neither x nor y, and one without an elevation gets none."""
    moved = np.empty((3, len(points.table)))
    for block in blocks(len(points.table), _POINTS_AT_ONCE):
        progress(block.start / len(points.table))
        moved[:, block] = move(points.x[block], points.y[block], np.nan_to_num(points.z[block]))
    failed = ~np.isfinite(moved[0] + moved[1])
    moved[:2, failed] = np.nan
    moved[2] = np.where(failed | np.isnan(points.z), points.z, moved[2])
    return moved


def _decimals(points: PointFile, moved: Floats, crs: QgsCoordinateReferenceSystem, may_give_angles: bool) -> list[int]:
    """Return those of x, y and z: enough for a millimetre, and as many as the file has."""

    def look_like_angles(x: Floats, y: Floats) -> bool:
        return bool(np.nanmax(abs(x)) <= 400 and np.nanmax(abs(y)) <= 100)

    least = _LENGTH_DECIMALS + max(round(math.log10(metres_per_unit(crs))), 0)
    if is_geographic(crs) if crs.isValid() else may_give_angles and look_like_angles(*moved[:2]):
        least = _ANGLE_DECIMALS
    given = points.decimals(X, Y)
    if least < _ANGLE_DECIMALS and not look_like_angles(*moved[:2]) and look_like_angles(points.x, points.y):
        given = min(given, max(given - 5, _LENGTH_DECIMALS + 1))  # a degree has five more digits than a metre
    across = min(max(given, least), least + _SPARE_DECIMALS)
    return [across, across, min(max(points.decimals(Z), _LENGTH_DECIMALS), _LENGTH_DECIMALS + _SPARE_DECIMALS)]


def _add_points(
    points: PointFile, new: dict[str, tuple[Floats, int]], is_kept: Booleans, sink: Sink, progress: Progress
) -> None:
    sink.label_points(points.columns.get(ID), points.columns.get(DESCRIPTION))
    kind = QgsWkbTypes.Type.PointZ if points.has_elevations else QgsWkbTypes.Type.Point
    features: list[QgsFeature] = []
    with closing(points.rows()) as rows:
        for index, cells in enumerate(rows):
            position = {key: float(values[index]) for key, (values, _) in new.items()}
            for key, value in position.items():
                cells[points.columns[key]] = None if math.isnan(value) else round(value, new[key][1])
            feature = QgsFeature(sink.fields)
            feature.setAttributes(cells)
            if not math.isnan(position[X]):
                point = QgsPoint(position[X], position[Y], position.get(Z, math.nan), math.nan, kind)
                feature.setGeometry(QgsGeometry(point))
            if is_kept[index]:
                features.append(feature)
            if not (index + 1) % _POINTS_AT_ONCE:
                sink.add(features)
                features = []
                progress(index / len(is_kept))
    sink.add(features)
