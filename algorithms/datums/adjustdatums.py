"""Adjust many datums at once."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ...geodesy.arrays import as_complex, blocks
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress, stage
from ...geodesy.transform.datum_shift import DatumShift
from ...geodesy.transform.geocentric import to_geographic
from ...geodesy.transform.helmert import Helmert, triple
from ...geodesy.transform.joint import JointAdjustment, adjust_datums
from ..common.framework.algorithm import Group
from ..common.framework.common_points import add_exclude
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import field, length_unit
from ..common.framework.residuals import ResidualLayer, add_fit_outputs
from ..common.framework.sinks import Sink
from ..common.gis.crs import add_crs
from ..common.gis.fields import make_field, make_fields
from ..common.gis.table import TableAlgorithm, add_table, listed
from ..common.reports.fit_sections import cautions
from ..common.translation import tr
from .adjustdatums_report import link_cautions, verdict, write_report
from .datum_rows import DatumRows, read_rows
from .frames import shift_pipeline
from .weights import Weights, add_sigmas

_BATCH = 2000


class AdjustDatums(TableAlgorithm):
    algorithm_id = "adjustdatums"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Adjust many datums together")

    def tags(self) -> list[str]:
        return tr("datum,shift,translation,network,joint,adjustment,dufour,common points").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds one geocentric translation for each of many datums from the points that they share, so that "
                "going from one datum to another gives the same result by every route. Two datums need no point in "
                "common, as long as others link them."
            ),
            tr(
                "The table has a row for each point in each datum: the point's name, the datum's name and the "
                "coordinates. Their CRS comes from a column, or is the same for all rows, or is the datum's name where "
                "that is a code such as EPSG:4230. With none of these, the coordinates are geocentric X, Y and Z."
            ),
            tr(
                "One datum is held fixed, and each shift leads from it to another datum. To go from datum A to datum "
                "B, add B's shift minus A's. Datums with no link to the fixed one form groups of their own, which "
                "are adjusted separately and reported."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_table(self, tr("Points in their datums"), tr("A layer, text file or spreadsheet. Geometry is not used."))
        for name, label, tooltip, optional in (
            ("ID_FIELD", tr("Point name"), tr("A point has the same name in all its datums."), False),
            (
                "DATUM_FIELD",
                tr("Datum"),
                tr("The column that names the row's datum, in words or by a CRS code."),
                False,
            ),
            ("X_FIELD", tr("X (easting, longitude or geocentric X)"), tr("In the unit of the row's CRS."), False),
            ("Y_FIELD", tr("Y (northing, latitude or geocentric Y)"), tr("In the unit of the row's CRS."), False),
            ("Z_FIELD", tr("Height or geocentric Z"), tr("Heights are taken as ellipsoidal, and may be empty."), True),
            ("CRS_FIELD", tr("CRS of each row"), tr("A column of codes such as EPSG:23031, or of WKT."), True),
        ):
            self.add(field(name, label, optional=optional), tooltip)
        add_crs(self, "CRS", tr("CRS of all rows"), tr("For datums that share an ellipsoid and a kind of coordinates."))
        self.add(
            QgsProcessingParameterString("FIXED_DATUM", tr("Datum to hold fixed"), optional=True),
            tr("As it is written in the table. By default, the datum with the most common points."),
        )
        add_exclude(self)
        add_sigmas(self)
        self.add(
            field("SIGMA_FIELD", tr("Standard deviation (m)")),
            tr("The column with the accuracy of each row's coordinates. A row counts with the weight 1/σ²."),
            advanced=True,
        )
        self.add(length_unit("HEIGHT_UNIT", tr("Unit of heights")), tr("Geocentric Z is not affected."), True)
        kind = QgsProcessing.SourceType.TypeVector
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Datum shifts"), kind, optional=True, createByDefault=True),
            tr("A row for each datum: its shift, the standard errors, and a PROJ pipeline to the fixed datum."),
        )
        self.add(
            QgsProcessingParameterFeatureSink(
                "ADJUSTED", tr("Adjusted points"), kind, optional=True, createByDefault=False
            ),
            tr("A row for each point, with its best coordinates in the fixed datum."),
        )
        add_fit_outputs(self)
        self.addOutput(QgsProcessingOutputNumber("SIGMA0", tr("Standard deviation of unit weight")))
        self.addOutput(QgsProcessingOutputNumber("GROUPS", tr("Number of groups of linked datums")))

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        weights, report = Weights(job), outputs.file("REPORT")
        shifts, adjusted = (
            outputs.sink(name, make_fields(fields), QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())
            for name, fields in (("OUTPUT", _shift_fields()), ("ADJUSTED", _point_fields()))
        )
        # Only for display: each row is drawn at its own datum's latitude and longitude.
        world = QgsCoordinateReferenceSystem("EPSG:4326")
        layer = ResidualLayer(outputs, world, with_up=True, more=[make_field("datum", str, tr("Datum"))])

        rows = read_rows(job)
        joint = adjust_datums(
            rows.point,
            rows.datum,
            rows.cartesian,
            weights.sigmas(rows.sigmas),
            _fixed(job, rows.datum_names),
            stage(job.progress, 0.1, 0.4),
        )
        adjustment = joint.adjustment
        points = [rows.point_names[index] for index in rows.point[joint.rows]]
        datums = [rows.datum_names[index] for index in rows.datum[joint.rows]]
        labels = _RowLabels(points, datums)
        warnings = [*link_cautions(rows, joint), *rows.warnings, *cautions(labels, adjustment)]
        job.info(verdict(rows, joint))
        for warning in warnings:
            job.warn(warning)

        _write(shifts, _shift_rows(rows, joint), len(rows.datum_names), stage(job.progress, 0.4, 0.45))
        _write(adjusted, _point_rows(rows, joint), len(rows.point_names), stage(job.progress, 0.45, 0.6))
        positions = as_complex(rows.position.longitude, rows.position.latitude)[joint.rows]
        layer.write(points, positions, adjustment, stage(job.progress, 0.6, 0.95), [datums])
        if report:
            write_report(report, rows, joint, labels, positions, weights, warnings)
        variance = adjustment.variance_factor
        return {
            "RMS_M": adjustment.rms,
            "CHECK_RMS_M": adjustment.check_rms,
            "SIGMA0": None if variance is None else math.sqrt(variance),
            "GROUPS": int(np.unique(joint.anchors).size),
        }


class _RowLabels(Sequence):
    """“Point in datum” for each row, made only for the few rows that get named."""

    def __init__(self, points: list[str], datums: list[str]) -> None:
        self._points, self._datums = points, datums

    def __len__(self) -> int:
        return len(self._points)

    def __getitem__(self, index: Any) -> Any:
        return tr("{point} in {datum}", point=self._points[index], datum=self._datums[index])


def _fixed(job: Job, names: list[str]) -> int | None:
    name = job.text("FIXED_DATUM").strip()
    if name and name not in names:
        raise IsoscaleError("The table has no datum “{name}”. Choose among: {names}.", name=name, names=listed(names))
    return names.index(name) if name else None


def _shift_fields() -> list[QgsField]:
    def by_axis(prefix: str, labels: list[str]) -> list[QgsField]:
        return [make_field(prefix + axis, float, label) for axis, label in zip("xyz", labels)]

    return [
        make_field("datum", str, tr("Datum")),
        make_field("fixed", str, tr("Fixed datum of its group")),
        make_field("points", int, tr("Common points")),
        *by_axis("d", [tr("d{axis}, from the fixed datum to this (m)", axis=axis) for axis in "XYZ"]),
        *by_axis("sd_", [tr("Standard error of d{axis} (m)", axis=axis) for axis in "XYZ"]),
        *by_axis("prior_", [tr("Standard error of d{axis}, a priori (m)", axis=axis) for axis in "XYZ"]),
        make_field("rms_m", float, tr("RMS residual (m)")),
        make_field("to_fixed", str, tr("PROJ pipeline, from this datum to the fixed one")),
    ]


def _shift_rows(rows: DatumRows, joint: JointAdjustment) -> Iterator[list[Any]]:
    figures = np.c_[joint.shifts, joint.standard_errors, joint.prior_errors, joint.rms_by_datum].tolist()
    for index, anchor in enumerate(joint.anchors):
        source, target = rows.frames[index], rows.frames[anchor]
        helmert = Helmert(triple(-joint.shifts[index].round(6) + 0.0))
        shift = DatumShift(source.ellipsoid, target.ellipsoid, helmert, rows.has_heights)
        names = rows.datum_names[index], rows.datum_names[anchor]
        common = joint.rows[rows.datum[joint.rows] == index]
        points = as_complex(*source.coordinates(rows.position.longitude[common], rows.position.latitude[common])[:2])
        pipeline = shift_pipeline(source, shift, target, points[np.isfinite(points)])
        yield [*names, int(joint.counts[index]), *_known(figures[index]), pipeline]


def _point_fields() -> list[QgsField]:
    return [
        make_field("point", str, tr("Point")),
        make_field("datum", str, tr("Datum of these coordinates")),
        *(make_field(axis.lower(), float, tr("Geocentric {axis} (m)", axis=axis)) for axis in "XYZ"),
        make_field("longitude", float, tr("Longitude (° from Greenwich)")),
        make_field("latitude", float, tr("Latitude (°)")),
        make_field("height", float, tr("Ellipsoidal height (m)")),
    ]


def _point_rows(rows: DatumRows, joint: JointAdjustment) -> Iterator[list[Any]]:
    anchors = np.empty(len(joint.coordinates), int)
    anchors[rows.point] = joint.anchors[rows.datum]
    figures = np.c_[joint.coordinates, np.full_like(joint.coordinates, np.nan)]
    for anchor in [] if rows.is_bare else np.unique(anchors):
        chosen = anchors == anchor
        figures[chosen, 3:] = np.transpose(to_geographic(rows.frames[anchor].ellipsoid, figures[chosen, :3]))
    if not rows.has_heights:
        figures[:, 5] = np.nan
    for name, anchor, row in zip(rows.point_names, anchors, figures):
        yield [name, rows.datum_names[anchor], *_known(row.tolist())]


def _known(values: list[float]) -> list[float | None]:
    return [None if math.isnan(value) else value for value in values]


def _write(sink: Sink | None, rows: Iterator[list[Any]], count: int, progress: Progress) -> None:
    if sink is None:
        return
    for block in blocks(count, _BATCH):
        progress(block.start / count)
        features = []
        for attributes in islice(rows, _BATCH):
            features.append(QgsFeature(sink.fields))
            features[-1].setAttributes(attributes)
        sink.add(features)
