"""Adjust many datums at once."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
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

from ...geodesy.arrays import blocks
from ...geodesy.progress import Progress, stage
from ..common.framework.algorithm import Group
from ..common.framework.common_points import add_exclude
from ..common.framework.crs_parameters import add_crs, optional_crs
from ..common.framework.height_parameters import height_unit_parameter, read_height_unit
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import field
from ..common.framework.residuals import ResidualLayer, add_fit_outputs
from ..common.framework.sinks import Sink
from ..common.framework.table_input import TableAlgorithm, add_table, read_table
from ..common.gis.fields import make_field, make_fields
from ..common.reports.fit_sections import cautions, exclusion_notes
from ..common.translation import tr
from .adjustdatums_report import verdict, write_report
from .datum_rows import COLUMNS, datum_rows
from .network_tie import NetworkTie, adjust_network
from .sigmas import add_sigmas, read_direction_sigmas

_BATCH = 2000


class AdjustDatums(TableAlgorithm):
    algorithm_id = "adjustdatums"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Adjust many datums together")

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
        )
        self.add(height_unit_parameter(), tr("Geocentric Z is not affected."))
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
        self.show_only("INPUT", "ID_FIELD", "DATUM_FIELD", "X_FIELD", "Y_FIELD", "Z_FIELD", "CRS_FIELD", "FIXED_DATUM")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        sigmas, report = read_direction_sigmas(job), outputs.file("REPORT")
        shifts, adjusted = (
            outputs.sink(name, make_fields(fields), QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())
            for name, fields in (("OUTPUT", _shift_fields()), ("ADJUSTED", _point_fields()))
        )
        # Only for display: each row is drawn at its own datum's latitude and longitude.
        world = QgsCoordinateReferenceSystem("EPSG:4326")
        layer = ResidualLayer(outputs, world, with_up=True, more=[make_field("datum", str, tr("Datum"))])

        table, crs = read_table(job, COLUMNS), optional_crs(job, "CRS")
        rows = datum_rows(table, crs, read_height_unit(job), job.text("EXCLUDE"), job.progress)
        del table  # a million rows of text
        tie = adjust_network(rows, job.text("FIXED_DATUM").strip(), sigmas, stage(job.progress, 0.1, 0.4))
        joint, adjustment = tie.joint, tie.joint.adjustment
        warnings = [*tie.warnings, *cautions(rows.labels(joint.rows), adjustment)]
        for note in (verdict(rows, joint), *exclusion_notes(tie.excluded), *tie.notes):
            job.info(note)
        for warning in warnings:
            job.warn(warning)

        _write(shifts, _shift_rows(tie), len(rows.datum_names), stage(job.progress, 0.4, 0.45))
        _write(adjusted, _point_rows(tie), len(tie.point_names), stage(job.progress, 0.45, 0.6))
        _write_residuals(layer, tie, stage(job.progress, 0.6, 0.95))
        if report:
            write_report(report, tie, warnings)
        return {
            "RMS_M": adjustment.rms,
            "CHECK_RMS_M": adjustment.check_rms,
            "SIGMA0": adjustment.sigma0,
            "GROUPS": int(np.unique(joint.anchors).size),
        }


def _write_residuals(layer: ResidualLayer, tie: NetworkTie, progress: Progress) -> None:
    rows, used, apart = tie.rows, tie.joint.rows, tie.excluded_rows
    points, excluded = ([rows.point_names[index] for index in rows.point[part]] for part in (used, apart))
    datums = [rows.datum_names[index] for index in rows.datum[np.r_[used, apart]]]
    layer.write(points, tie.positions, tie.joint.adjustment, replace(tie.excluded, ids=excluded), progress, [datums])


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


def _shift_rows(tie: NetworkTie) -> Iterator[list[object]]:
    names, joint = tie.rows.datum_names, tie.joint
    figures = np.c_[joint.shifts, joint.standard_errors, joint.prior_errors, joint.rms_by_datum].tolist()
    for index, anchor in enumerate(joint.anchors):
        yield [names[index], names[anchor], int(joint.counts[index]), *_known(figures[index]), tie.pipeline(index)]


def _point_fields() -> list[QgsField]:
    return [
        make_field("point", str, tr("Point")),
        make_field("datum", str, tr("Datum of these coordinates")),
        *(make_field(axis.lower(), float, tr("Geocentric {axis} (m)", axis=axis)) for axis in "XYZ"),
        make_field("longitude", float, tr("Longitude (° from Greenwich)")),
        make_field("latitude", float, tr("Latitude (°)")),
        make_field("height", float, tr("Ellipsoidal height (m)")),
    ]


def _point_rows(tie: NetworkTie) -> Iterator[list[object]]:
    for name, anchor, row in zip(tie.point_names, *tie.adjusted_points()):
        yield [name, tie.rows.datum_names[anchor], *_known(row.tolist())]


def _known(values: list[float]) -> list[float | None]:
    return [None if math.isnan(value) else value for value in values]


def _write(sink: Sink | None, rows: Iterator[list[object]], count: int, progress: Progress) -> None:
    if sink is None:
        return
    for block in blocks(count, _BATCH):
        progress(block.start / count)
        features = []
        for attributes in islice(rows, _BATCH):
            features.append(QgsFeature(sink.fields))
            features[-1].setAttributes(attributes)
        sink.add(features)
