"""The report of a joint adjustment, and what its log says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...geodesy.transform.joint import JointAdjustment
from ..common.gis.listing import listed
from ..common.reports.fit_sections import add_excluded, add_residuals, add_statistics, metres_text
from ..common.reports.report import Report, fixed_text
from ..common.translation import tr
from .datum_rows import DatumRows
from .directions import add_directions, direction_notes
from .network_tie import NetworkTie


def verdict(rows: DatumRows, joint: JointAdjustment) -> str:
    counts = {"datums": int(np.count_nonzero(joint.counts)), "points": _common_points(rows, joint)}
    if joint.adjustment.rms is None:
        return tr("{datums} datums are linked by {points} common points, with no redundancy.", **counts)
    text = tr(
        "{datums} datums are linked by {points} common points, whose coordinates fit with an RMS of {rms} m.",
        rms=metres_text(joint.adjustment.rms),
        **counts,
    )
    return " ".join([text, *direction_notes(joint.adjustment)])


def write_report(path: Path, tie: NetworkTie, warnings: Sequence[str]) -> None:
    rows, joint, weights = tie.rows, tie.joint, tie.weights
    adjustment, anchors = joint.adjustment, np.unique(joint.anchors)
    fixed = listed([rows.datum_names[anchor] for anchor in anchors])
    report = Report(tr("Joint adjustment of datums"), tr("Held fixed: {names}", names=fixed))
    report.verdict(verdict(rows, joint))
    is_tested = not np.isnan(adjustment.p_values).all()
    report.cards(
        [
            (fixed_text(len(rows.datum_names), 0), tr("datums")),
            (fixed_text(_common_points(rows, joint), 0), tr("common points")),
            (metres_text(adjustment.rms), tr("RMS residual (m)")),
            (metres_text(adjustment.check_rms), tr("RMS left out in turn (m)")),
            (fixed_text(int(adjustment.outliers.sum()), 0) if is_tested else "–", tr("outliers")),
        ]
    )
    for warning in warnings:
        report.warning(warning)
    _add_shifts(report, rows, joint)
    add_directions(report, adjustment)
    add_residuals(report, rows.labels(joint.rows), tie.positions, adjustment, in_degrees=True)
    add_excluded(report, tie.excluded)
    is_free = joint.anchors != np.arange(joint.anchors.size)
    add_statistics(report, replace(adjustment, parameters=joint.shifts[is_free].ravel()), weights.are_stated)
    report.paragraph(
        tr(
            "The unknowns counted are the shifts; the points' coordinates are eliminated first. Residuals, redundancy "
            "numbers and tests are for each point in each of its datums. Standard deviations used as weights: "
            "{sigmas}.",
            sigmas=weights.describe(),
        )
    )
    report.write(path)


def _common_points(rows: DatumRows, joint: JointAdjustment) -> int:
    return int(np.count_nonzero(np.bincount(rows.point[joint.rows])))


def _add_shifts(report: Report, rows: DatumRows, joint: JointAdjustment) -> None:
    report.heading(tr("Shifts"))
    report.paragraph(
        tr(
            "Metres, with standard errors. Add a shift to geocentric coordinates in the fixed datum to get those in "
            "the row's datum. From datum A to datum B, add B's shift minus A's."
        )
    )
    order = np.lexsort((joint.anchors != np.arange(joint.anchors.size), joint.anchors))
    shifts, errors, table = joint.shifts, joint.standard_errors, []
    for index in order:
        anchor = joint.anchors[index]
        cells = [
            "0" if index == anchor else f"{fixed_text(float(shift), 3)} ± {metres_text(float(error))}"
            for shift, error in zip(shifts[index], errors[index])
        ]
        names = rows.datum_names[index], rows.datum_names[anchor]
        table.append([*names, fixed_text(int(joint.counts[index]), 0), *cells, metres_text(joint.rms_by_datum[index])])
    header = [tr("Datum"), tr("Fixed"), tr("Points"), "dX", "dY", "dZ", tr("RMS (m)")]
    report.table(header, table, text_columns=2, marked=np.flatnonzero(joint.anchors[order] == order).tolist())
