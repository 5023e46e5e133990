"""A system of zones from plain polygons."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from numpy.typing import ArrayLike

from ..area.area import Area
from ..area.site import Site, Terrain, Towns
from ..crs.datum import WGS84_DATUM, Datum
from ..errors import IsoscaleError
from ..progress import Progress, silent, stage
from ..units import METRE, LengthUnit
from .search import ZoneGoals
from .system import ZoneSystem, divide
from .territory import Territory, check_member_count, whole_pieces


def design_zones(
    members: Mapping[str, Sequence[Sequence[ArrayLike]]],
    goals: ZoneGoals = ZoneGoals(),  # noqa: B008
    count: int = 0,
    datum: Datum = WGS84_DATUM,
    terrain: Terrain | None = None,
    towns: Towns | None = None,
    unit: LengthUnit = METRE,
    progress: Progress = silent,
) -> ZoneSystem:
    """Group counties into the best ``count`` zones, or for 0 into the fewest that meet the goals.

    ``members`` gives each county's name with its polygons, as the coordinates of a GeoJSON MultiPolygon in degrees on
    ``datum``. They must not overlap. A zone's ``members`` are positions in that mapping.

    >>> def square(west, south):
    ...     return [[[(west, south), (west + 1, south), (west + 1, south + 1), (west, south + 1)]]]
    >>> system = design_zones({"Ash": square(8, 46), "Elm": square(8, 47), "Oak": square(11, 49)})
    >>> [zone.members.tolist() for zone in system.zones], system.meets_goals
    ([[2], [0, 1]], True)
    """
    check_member_count(len(members))
    for name, member in members.items():
        if not len(member):
            raise IsoscaleError("“{name}” has no polygon. Give it one, or leave it out.", name=name)
    polygons = [polygon for member in members.values() for polygon in member]
    features = [position for position, member in enumerate(members.values()) for _ in member]
    area, names = Area.from_polygons(polygons), list(members)
    pieces = whole_pieces(area, polygons, features)
    territory = Territory(Site(area, datum, terrain, towns), pieces, names, names, stage(progress, 0, 0.1))
    system = divide(territory, goals, count, unit=unit, progress=stage(progress, 0.1, 1))
    return replace(system, notices=[*territory.site.notices, *territory.notices, *system.notices])
