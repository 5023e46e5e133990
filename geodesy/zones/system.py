"""A finished system of zones: numbered, placed and measured."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..area.sample import Shares
from ..area.site import Site
from ..arrays import PPM, Complexes, Floats, Integers
from ..design.designer import Design
from ..design.options import DesignOptions, Family
from ..design.placement import false_origin, snapped
from ..design.rounding import ANGLE_STEPS
from ..errors import IsoscaleError, Notice
from ..progress import Progress, silent, stage
from ..projections.projection import Projection
from ..units import METRE, LengthUnit
from .borders import Borders, connected_groups, find_borders
from .candidates import ZoneCandidate
from .search import ZoneGoals, ZonePlan, ZoneSearch, indices_by_label
from .territory import LocatedSample, Territory

# A zone's block of eastings is at least this many times as wide as the zone.
_ELBOW_ROOM = 1.3


class ZoneFigures(NamedTuple):
    """Scale error in ppm; positive where the grid is too long. The RMS is by area."""

    shares: Shares
    rms_ppm: float
    lowest_ppm: float
    highest_ppm: float

    @classmethod
    def of(cls, points: LocatedSample, error_ppm: Floats, tolerance_ppm: float) -> ZoneFigures:
        area = points.sample.area
        rms = math.sqrt(np.average(error_ppm**2, weights=area if area.any() else None))
        return cls(points.shares(error_ppm, tolerance_ppm), rms, float(error_ppm.min()), float(error_ppm.max()))

    @property
    def max_ppm(self) -> float:
        return max(-self.lowest_ppm, self.highest_ppm)


class Zone(NamedTuple):
    number: int
    members: Integers
    #: Its site is the zone's bare outline. The figures on the ground are the system's.
    design: Design


@dataclass(frozen=True, eq=False)
class ZoneSystem:
    territory: Territory
    goals: ZoneGoals
    zones: list[Zone]
    #: Each member's place in ``zones``.
    zone_of: Integers
    #: The eastings of zone n lie between n and n + 1 times this, in the grids' unit.
    block: int
    #: The best shares that were found for each number of zones.
    shares_by_count: dict[int, Shares]
    #: No fewer zones meet the goals with the projections that were tabulated; None if that is not known.
    lower_bound: int | None
    notices: list[Notice]

    def errors(self, points: LocatedSample) -> Floats:
        """Return the scale error in ppm at each point, in the grid of its zone."""
        errors = np.empty(points.piece.size)
        for zone, chosen in zip(self.zones, self._by_zone(points)):
            errors[chosen] = self.territory.site.errors(zone.design.projection.scale, points.sample[chosen])
        return errors

    @cached_property
    def figures(self) -> ZoneFigures:
        return ZoneFigures.of(self.territory.points, self._errors, self.goals.tolerance_ppm)

    @cached_property
    def zone_figures(self) -> list[ZoneFigures]:
        points, tolerance = self.territory.points, self.goals.tolerance_ppm
        return [ZoneFigures.of(points[chosen], self._errors[chosen], tolerance) for chosen in self._by_zone(points)]

    @property
    def meets_goals(self) -> bool:
        return not any(self.goals.missed_by(self.figures.shares))

    @cached_property
    def _errors(self) -> Floats:
        return self.errors(self.territory.points)

    def _by_zone(self, points: LocatedSample) -> list[Integers]:
        return indices_by_label(self.zone_of[self.territory.member_of[points.piece]], len(self.zones))


def divide(
    territory: Territory,
    goals: ZoneGoals,
    wanted: int | Sequence[int] = 0,
    name: Callable[[int], str] = "Zone {}".format,
    unit: LengthUnit = METRE,
    progress: Progress = silent,
) -> ZoneSystem:
    """Return the best ``wanted`` zones, or for 0 the fewest that meet the goals.

    A sequence gives each member's zone number, and only the grids are sought. ``name`` names a number's CRS.
    """
    if isinstance(wanted, int) and not 0 <= wanted <= len(territory):
        raise IsoscaleError(
            "{zones} zones cannot be made of {count} polygons or cells. Ask for fewer, or give a smaller cell size.",
            zones=wanted,
            count=len(territory),
        )
    if not territory.site.is_weighted:
        goals = replace(goals, weight=goals.area)
    borders = find_borders(territory, stage(progress, 0, 0.03))
    search = ZoneSearch(territory, borders, goals, stage(progress, 0.03, 0.25))
    shortfall, bound = search.shortfall(), None
    notices = []
    if shortfall and wanted == 0:
        raise IsoscaleError(
            "{shortfall} Lower the goals to those figures, widen the tolerance, give a smaller cell size, or ask for "
            "a number of zones.",
            shortfall=shortfall,
        )
    if isinstance(wanted, int):
        search.survey(wanted, stage(progress, 0.25, 0.45))
        searching = stage(progress, 0.45, 0.85)
        plan = search.best(wanted, searching) if wanted else search.fewest(searching)
        plan = search.refitted(plan, stage(progress, 0.85, 0.92))
        numbers = _reading_order(territory, plan)
        if not wanted:
            bound = search.lower_bound(plan.zone_count, stage(progress, 0.92, 0.98))
    else:
        numbers, zone_of = np.unique(wanted, return_inverse=True)
        plan = search.given(zone_of, stage(progress, 0.25, 0.98))
        notices += _broken_zones(borders, zone_of, numbers)
    if shortfall and not search.meets(plan):
        notices.append(shortfall)
    zones, block = _placed(territory, plan, numbers, goals, name, unit, stage(progress, 0.98, 1))
    order = np.argsort(numbers)
    curve = {count: other.shares for count, other in sorted({**search.plans, plan.zone_count: plan}.items())}
    zones = [zones[index] for index in order]
    return ZoneSystem(territory, goals, zones, np.argsort(order)[plan.zone_of], block, curve, bound, notices)


def _centre(territory: Territory, zone_of: Integers, zone: int) -> complex:
    return complex(np.average(territory.centres[zone_of == zone], weights=territory.sizes[zone_of == zone]))


def _reading_order(territory: Territory, plan: ZonePlan) -> Integers:
    """Number the zones from 1, in rows from the north and from the west within each."""
    centres = np.array([_centre(territory, plan.zone_of, zone) for zone in range(plan.zone_count)])
    row = np.floor(
        (territory.area.vertices.imag.max() - centres.imag) / math.sqrt(territory.sizes.sum() / centres.size)
    )
    return np.argsort(np.lexsort((centres.real, row))) + 1


def _broken_zones(borders: Borders, zone_of: Integers, numbers: Integers) -> list[Notice]:
    groups = np.unique(connected_groups(borders, zone_of), return_index=True)[1]
    broken = ", ".join(map(str, numbers[np.bincount(zone_of[groups]) > 1]))
    return [Notice("These zones are in several pieces, or hang by a corner: {zones}.", zones=broken)] if broken else []


def _placed(
    territory: Territory,
    plan: ZonePlan,
    numbers: Integers,
    goals: ZoneGoals,
    name: Callable[[int], str],
    unit: LengthUnit,
    progress: Progress,
) -> tuple[list[Zone], int]:
    """Give each zone its origin and a block of eastings of its own, whose leading digits are the zone's number."""
    zones: list[Zone] = []
    outlines: list[Complexes] = []
    for index, (number, candidate) in enumerate(zip(numbers.tolist(), plan.candidates)):
        progress(index / plan.zone_count)
        area = territory.area_of(plan.zone_of == index)
        projection = _centred(candidate, territory, _centre(territory, plan.zone_of, index))
        family, title = candidate.axis.family, name(number)
        options = DesignOptions(family, tolerance_ppm=goals.tolerance_ppm, name=title, rounded=True, unit=unit)
        design = Design(Site(area, territory.site.datum, is_draft=True), options, projection, family)
        zones.append(Zone(number, np.flatnonzero(plan.zone_of == index), design))
        outlines.append(projection.to_plane(*area.local_plane.to_geographic(area.outline(5000))))
    widest = max(max(np.ptp(outline.real), np.ptp(outline.imag)) for outline in outlines) / unit.metres
    block = 10 ** max(math.ceil(math.log10(_ELBOW_ROOM * widest)), 4)
    for index, (zone, outline) in enumerate(zip(zones, outlines)):
        middle = (outline.real.min() + outline.real.max()) / 2 / unit.metres
        easting = zone.number * block + snapped(block / 2 - middle, block / 10)
        origin = false_origin(outline, replace(zone.design.options, false_easting=easting))
        base = replace(zone.design.projection.base, false_easting=origin.real, false_northing=origin.imag)
        zones[index] = zone._replace(design=replace(zone.design, projection=Projection(base)))
    return zones, block


def _centred(candidate: ZoneCandidate, territory: Territory, centre: complex) -> Projection:
    """Return the projection with its origin at the round point of the axis that is nearest to ``centre``."""
    position = territory.area.local_plane.to_geographic(np.array(centre))
    longitude, latitude = (snapped(float(angle), ANGLE_STEPS[0]) for angle in position)
    axis = candidate.axis
    shape = axis.changed(longitude=longitude) if axis.family == Family.LAMBERT else axis.changed(latitude=latitude)
    return shape.projection(territory.site.ellipsoid, round(1 + candidate.scale_ppm / PPM, 6))
