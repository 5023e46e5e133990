"""The heights of common points, fitted beside their positions."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.arrays import PPM, Floats
from ...geodesy.crs.height_axis import HeightReading
from ...geodesy.crs.pipeline import parse_pipeline, pipeline_text
from ...geodesy.errors import Notice
from ...geodesy.transform.height_fit import HeightFit, HeightModel, fit_heights
from ...geodesy.transform.hull import before_hull
from ...geodesy.units import FOOT, METRE, US_FOOT, LengthUnit, unit_of_size, unit_words
from ..common.gis.listing import listed
from ..common.gis.spatial.crs import is_geographic, metres_per_unit
from ..common.gis.spatial.height_axes import height_axis_of
from ..common.gis.spatial.source_crs import GridExport
from ..common.gis.tables.common_points import CommonPoints, ExcludedPoints
from ..common.reports.fit_sections import cautions, exclusion_notes, metres_text
from ..common.translation import say, tr

#: Those of the source and the target.
HeightReadings = tuple[HeightReading, HeightReading]

# The geoid nowhere slopes by more than about a minute of arc.
_STEEPEST_PPM = 500
# Metres of relief, below which the errors of heights could pass for a change of unit.
_LEAST_RELIEF = 0.5


@dataclass(frozen=True, eq=False)
class HeightTie:
    fit: HeightFit
    #: Of the points whose heights were used.
    ids: Sequence[str]
    #: Those with both heights that were left out as asked. Each has one miss: up.
    excluded: ExcludedPoints
    readings: HeightReadings
    #: Metres on the ground in a unit of the source.
    size: float
    doubts: list[str]

    @property
    def slope_ppm(self) -> complex:
        """Millimetres of rise per kilometre, along the source's x and y."""
        return self.fit.slope / self.size * PPM

    @property
    def notes(self) -> list[str]:
        misfit, (source, target) = self.fit.adjustment, (unit_words(reading.unit) for reading in self.readings)
        found = [
            tr(
                "Heights are read in {source} on the source and in {target} on the target, and the pipeline takes and "
                "gives them so. The CRS does not change heights. In the middle of the points, the target's are "
                "{offset:+.4f} m from the source's.",
                source=source,
                target=target,
                offset=self.fit.offset,
            )
        ]
        if self.fit.model is HeightModel.PLANE:
            slopes = {"x": self.slope_ppm.real, "y": self.slope_ppm.imag}
            found.append(
                tr("The plane rises {x:.2f} mm per km along the source's x, and {y:.2f} along its y.", **slopes)
            )
        if misfit.rms is not None:
            figures = {"count": len(self.ids), "rms": metres_text(misfit.rms), "check": metres_text(misfit.check_rms)}
            found.append(
                tr("The {count} heights fit with an RMS of {rms} m, or {check} m left out in turn.", **figures)
            )
        return [*found, *map(_of_heights, exclusion_notes(self.excluded))]

    @property
    def warnings(self) -> list[str]:
        found = [*self.doubts, *map(_of_heights, cautions(self.ids, self.fit.adjustment))]
        if abs(self.slope_ppm) > _STEEPEST_PPM:
            found.append(
                tr(
                    "The plane of heights slopes by {slope:.0f} mm per km, which is more than the geoid does anywhere. "
                    "Check the heights and their units, or fit an offset.",
                    slope=abs(self.slope_ppm),
                )
            )
        return found

    def residuals_of(self, ids: Sequence[str]) -> list[float | None]:
        """Return metres, fitted minus given; None for a point without heights, or without redundancy."""
        own = self.fit.adjustment.residuals[:, 0].tolist() if self.fit.adjustment.rms is not None else []
        known = {**dict(zip(self.ids, own)), **dict(zip(self.excluded.ids, self.excluded.misses[:, 0].tolist()))}
        return [known.get(name) for name in ids]

    def added_to(self, export: GridExport) -> GridExport:
        step = self.fit.operation(*(float(reading.metres_up(np.array(1.0))) for reading in self.readings))
        return replace(export, pipeline=pipeline_text(before_hull(step, parse_pipeline(export.pipeline))))


def height_readings(
    points: CommonPoints,
    chosen: tuple[LengthUnit | None, LengthUnit | None],
    source_unit: LengthUnit,
    crs: QgsCoordinateReferenceSystem | None,
) -> HeightReadings:
    """Heights that state no unit are in that of their side's coordinates, or in metres beside angles."""
    is_flat = crs is not None and not is_geographic(crs)
    usual = source_unit, unit_of_size(metres_per_unit(crs), tr("the target's unit")) if is_flat else METRE
    axes = points.height_axes[0], points.height_axes[1] or (None if crs is None else height_axis_of(crs))
    source, target = (
        HeightReading.of(unit, axis.unit, axis.is_depth, False) if axis else HeightReading(unit or own)
        for unit, axis, own in zip(chosen, axes, usual)
    )
    if crs is not None and not is_flat and source_unit in (FOOT, US_FOOT) and not (chosen[1] or axes[1]):
        doubt = Notice(
            "The source is in feet, but the target's heights state no unit and are read as metres. If they are in feet "
            "too, the scale and the heights are wrong: choose their unit."
        )
        is_borne_out = math.isclose(_relief_ratio(points, (source, target)), 1, rel_tol=0.1)
        target = target if is_borne_out else replace(target, doubt=doubt)
    return source, target


def unit_doubts(points: CommonPoints, readings: HeightReadings) -> list[str]:
    doubts = [say(reading.doubt) for reading in readings if reading.doubt]
    if math.isclose(_relief_ratio(points, readings), FOOT.metres, rel_tol=0.1):
        doubts.append(
            tr(
                "One side's heights vary 3.28 times as much as the other's, so feet are probably taken for metres. "
                "Choose the unit of each side's heights."
            )
        )
    return doubts


def tie_heights(points: CommonPoints, model: HeightModel, readings: HeightReadings, size: float) -> HeightTie:
    """``size`` is the metres in a unit of the source."""
    source, target = (reading.metres_up(z) for reading, z in zip(readings, _heights(points)))
    rises, is_off = target - source, np.array([name in points.excluded_heights for name in points.ids])
    is_used, is_checked = np.isfinite(rises) & ~is_off, np.isfinite(rises) & is_off
    used, checked = points.part(is_used.tolist()), points.part(is_checked.tolist())
    fit = fit_heights(used.source, rises[is_used], model, size, used.sigmas)
    excluded = ExcludedPoints(checked.ids, checked.target, (fit.rise(checked.source) - rises[is_checked])[:, None])
    doubts = unit_doubts(points, readings)
    lacking = points.part((np.isnan(rises) & ~is_off).tolist()).ids
    if lacking:
        values = {"count": len(lacking), "names": listed(lacking)}
        doubts.append(tr("Points that lack a height are fitted in position only ({count}): {names}.", **values))
    return HeightTie(fit, used.ids, excluded, readings, size, doubts)


def unused_heights(points: CommonPoints) -> list[str]:
    if not np.isfinite(np.add(*_heights(points))).any():
        return []
    return [
        tr(
            "The points have heights on both sides, but the pipeline leaves heights as they are. To fit them too, "
            "choose an offset or an inclined plane under “{label}”.",
            label=tr("Fit of heights"),
        )
    ]


def _heights(points: CommonPoints) -> list[Floats]:
    return [np.full(len(points.ids), np.nan) if z is None else z for z in (points.source_z, points.target_z)]


def _relief_ratio(points: CommonPoints, readings: HeightReadings) -> float:
    """Return the lesser range of the two sides' heights over the greater; NaN where they cannot tell."""
    source, target = (reading.metres_up(z) for reading, z in zip(readings, _heights(points)))
    is_used = np.isfinite(source + target) & [name not in points.excluded_heights for name in points.ids]
    low, high = sorted(float(np.ptp(side[is_used])) if is_used.any() else 0 for side in (source, target))
    return low / high if high > _LEAST_RELIEF else math.nan


def _of_heights(text: str) -> str:
    return tr("Heights. {remark}", remark=text)
