"""What the log and the report say of a system of zones."""

from __future__ import annotations

import math

from ...geodesy.area.sample import Shares
from ...geodesy.area.site import Site
from ...geodesy.wording import percent_text, plain_text
from ...geodesy.zones.search import ZoneGoals
from ...geodesy.zones.system import ZoneSystem
from ..common.translation import tr
from .existing import ExistingSystem


def share_text(share: float | None) -> str:
    """Return a percentage, rounded down so that a goal that is missed never reads as met."""
    return "–" if share is None or math.isnan(share) else percent_text(math.floor(share * 100 + 1e-7) / 100, 2)


def summary(system: ZoneSystem) -> str:
    shares = _within(system.figures.shares, system.goals, system.territory.site)
    if len(system.zones) == 1:
        return tr("One zone keeps {shares}.", shares=shares)
    return tr("{count} zones keep {shares}.", count=len(system.zones), shares=shares)


def existing_summary(existing: ExistingSystem, goals: ZoneGoals, site: Site) -> str:
    shares = _within(existing.figures.shares, goals, site)
    if len(existing.grids) == 1:
        return tr("The existing grid keeps {shares}.", shares=shares)
    return tr("The {count} existing zones keep {shares}.", count=len(existing.grids), shares=shares)


def goals_text(system: ZoneSystem) -> str:
    goals = system.goals
    return _both(plain_text(goals.area), plain_text(goals.weight), system.territory.site)


def missed_goals(system: ZoneSystem) -> list[str]:
    if system.meets_goals:
        return []
    return [tr("These zones fall short of the goal, which is {goals}.", goals=goals_text(system))]


def _within(shares: Shares, goals: ZoneGoals, site: Site) -> str:
    both = _both(share_text(shares.area), share_text(shares.weight), site)
    return tr("{shares} within {tolerance} ppm", shares=both, tolerance=plain_text(goals.tolerance_ppm))


def _both(area: str, weight: str, site: Site) -> str:
    if site.is_weighted:
        return tr("{area}% of the area and {weight}% of the weight", area=area, weight=weight)
    return tr("{area}% of the area", area=area)
