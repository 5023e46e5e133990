"""From points in many datums to one translation for each datum."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...geodesy.arrays import Complexes, Floats, Integers, as_complex
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress, silent
from ...geodesy.transform.datum_shift import DatumShift
from ...geodesy.transform.geocentric import to_geographic
from ...geodesy.transform.helmert import Helmert, Triple, triple
from ...geodesy.transform.joint import DEFAULT_SIGMAS, JointAdjustment, adjust_datums, check_rows, set_apart
from ..common.gis.listing import listed
from ..common.gis.tables.common_points import ExcludedPoints
from ..common.translation import tr
from .datum_rows import DatumRows
from .pipeline_ends import shift_pipeline
from .weights import Weights


@dataclass(frozen=True, eq=False)
class NetworkTie:
    rows: DatumRows
    joint: JointAdjustment
    #: Of the points that are not excluded, in the order of the adjustment's coordinates.
    point_names: list[str]
    #: Each row's place among the adjustment's coordinates. An excluded row has one of its own, after the others.
    point: Integers
    #: Each is one of ``excluded_rows``, and is checked against its point's other rows.
    excluded: ExcludedPoints
    excluded_rows: Integers
    weights: Weights
    notes: list[str]
    warnings: list[str]

    @property
    def positions(self) -> Complexes:
        """Longitude + i·latitude of the adjusted rows, each on its own datum."""
        return as_complex(*self.rows.position.at(self.joint.rows)[:2])

    def pipeline(self, datum: int) -> str:
        """Return the pipeline from a datum to the fixed one of its group."""
        rows, joint = self.rows, self.joint
        source, target = rows.ends[datum], rows.ends[joint.anchors[datum]]
        helmert = Helmert(triple(-joint.shifts[datum].round(6) + 0.0))
        shift = DatumShift(source.ellipsoid, target.ellipsoid, helmert, rows.has_heights)
        common = rows.position.at(joint.rows[rows.datum[joint.rows] == datum])
        points = as_complex(*source.coordinates(common.longitude, common.latitude)[:2])
        return shift_pipeline(source, shift.operations(), target, points[np.isfinite(points)])

    def adjusted_points(self) -> tuple[Integers, Floats]:
        """Return each point's fixed datum, and its X, Y, Z, longitude, latitude and height there; NaN if unknown."""
        rows, joint = self.rows, self.joint
        anchors = np.empty(len(joint.coordinates), int)
        anchors[self.point] = joint.anchors[rows.datum]
        figures = np.c_[joint.coordinates, np.full_like(joint.coordinates, np.nan)]
        for anchor in [] if rows.is_bare else np.unique(anchors):
            chosen = anchors == anchor
            figures[chosen, 3:] = np.transpose(to_geographic(rows.ends[anchor].ellipsoid, figures[chosen, :3]))
        if not rows.has_heights:
            figures[:, 5] = np.nan
        return anchors[: len(self.point_names)], figures[: len(self.point_names)]


def adjust_network(
    rows: DatumRows,
    fixed: str = "",
    sigmas: Triple = DEFAULT_SIGMAS,
    progress: Progress = silent,
) -> NetworkTie:
    """``fixed`` names a datum. ``sigmas`` are metres east, north and up."""
    if fixed and fixed not in rows.datum_names:
        raise IsoscaleError(
            "The table has no datum “{name}”. Choose among: {names}.", name=fixed, names=listed(rows.datum_names)
        )
    names = [name for name, is_excluded in zip(rows.point_names, rows.is_excluded) if not is_excluded]
    point, weights = set_apart(rows.point, rows.is_excluded), Weights(sigmas, rows.sigmas)
    anchor = rows.datum_names.index(fixed) if fixed else None
    joint = adjust_datums(point, rows.datum, rows.cartesian, weights.sigmas, anchor, progress)

    apart = np.flatnonzero(rows.is_excluded[rows.point])
    own_sigmas = np.ones(apart.size) if rows.sigmas is None else rows.sigmas[apart]
    misses = check_rows(joint, rows.point[apart], rows.datum[apart], rows.cartesian[apart], own_sigmas)
    checked = ExcludedPoints(rows.labels(apart), as_complex(*rows.position.at(apart)[:2]), misses)
    is_geocentric = all(end.is_geocentric for end in rows.ends)
    notes, doubts = weights.height_remarks(is_geocentric) if rows.has_heights else ([], [])
    warnings = [*_link_cautions(rows.datum_names, joint, point.size - apart.size), *rows.warnings, *doubts]
    return NetworkTie(rows, joint, names, point, checked, apart, weights, notes, warnings)


def _link_cautions(datums: Sequence[str], joint: JointAdjustment, row_count: int) -> list[str]:
    found, anchors = [], np.unique(joint.anchors)
    if anchors.size > 1:
        groups = [
            "(" + listed([datums[index] for index in np.flatnonzero(joint.anchors == anchor).tolist()]) + ")"
            for anchor in anchors
        ]
        found.append(
            tr(
                "The datums form {count} groups with no point in common: {groups}. Each has its own fixed datum, and "
                "shifts of different groups cannot be compared. A point shared between two groups would link them.",
                count=anchors.size,
                groups=listed(groups),
            )
        )
    lone = row_count - joint.rows.size
    if lone:
        found.append(tr("Points given in one datum only ({count}) are shifted, but check nothing.", count=lone))
    return found
