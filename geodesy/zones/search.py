"""The fewest zones that meet the goals, or the best for a given number."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..area.sample import DEFAULT_TOLERANCE_PPM, Shares
from ..area.scanline import totals
from ..arrays import PPM, Floats, Integers
from ..errors import IsoscaleError, Notice
from ..progress import Progress, stage
from ..wording import plain_text
from .borders import Borders
from .bound import fewest_conceivable
from .candidates import FULL_CREDIT, CandidateTable, CreditTally, ZoneCandidate, axes_near
from .partition import Partition
from .territory import LocatedSample, Territory

DEFAULT_GOAL = 99.0

# The weight counts 2 ** lean times as much as the area.
_STEEPEST_LEAN, _LEAN_STEP = 6, 2
# A town must clear the tolerance by this share of it, or a search would leave whole cities on its very edge.
_CLEARANCE = 0.01
_TIDINESS, _TIDIER = 0.15, (0.6, 2.0)
_BRIEF_MOVES, _LONG_MOVES, _ATTEMPTS = 3000, 30_000, 10
# Up to this number of zones, each is tried.
_EVERY_COUNT = 24
_MOST_NAMED = 8
_MOST_FOR_BOUND = 4_000_000


@dataclass(frozen=True)
class ZoneGoals:
    """The percentages of the area and of the weight that should lie within the tolerance."""

    area: float = DEFAULT_GOAL
    weight: float = DEFAULT_GOAL
    tolerance_ppm: float = DEFAULT_TOLERANCE_PPM

    def __post_init__(self) -> None:
        if not 0 < self.tolerance_ppm < math.inf:
            raise IsoscaleError("The tolerance must be above 0 ppm, not {value}.", value=self.tolerance_ppm)

    def missed_by(self, shares: Shares) -> tuple[bool, bool]:
        return shares.area < self.area - 1e-9, shares.weight < self.weight - 1e-9


class ZonePlan(NamedTuple):
    """Each member's zone, from 0; each zone's projection; and how far the weight was favoured in choosing it."""

    zone_of: Integers
    candidates: list[ZoneCandidate]
    shares: Shares
    lean: int

    @property
    def zone_count(self) -> int:
        return len(self.candidates)


def indices_by_label(labels: Integers, count: int) -> list[Integers]:
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.searchsorted(labels[order], np.arange(1, count)))


class ZoneSearch:
    """Merges from single members down to one zone, and then anneals the numbers of zones that matter at length."""

    def __init__(self, territory: Territory, borders: Borders, goals: ZoneGoals, progress: Progress) -> None:
        self._territory, self._borders, self._goals = territory, borders, goals
        points = territory.points
        self._points = points[(points.sample.area > 0) | (points.sample.weight > 0) | points.is_town]
        self._member = territory.member_of[self._points.piece]
        self._has_relief = bool(np.ptp(points.sample.height))
        self._pause: Progress = lambda _: progress(1)
        ratio = (100.05 - goals.area) / (100.05 - goals.weight)
        lean = _LEAN_STEP * round(math.log2(ratio) / _LEAN_STEP) if territory.site.is_weighted else 0
        self._lean = self._first_lean = int(np.clip(lean, -_STEEPEST_LEAN, _STEEPEST_LEAN))
        #: The best that the search has met for each number of zones.
        self.plans: dict[int, ZonePlan] = {}
        self._tabulate(progress)
        #: Every member as a zone of its own, which no other partition betters.
        self.singles = self._best_singles()

    def meets(self, plan: ZonePlan) -> bool:
        return not any(self._goals.missed_by(plan.shares))

    def shortfall(self) -> Notice | None:
        """Say what the single members reach, and which lose most, if even they miss a goal."""
        if self.meets(self.singles):
            return None
        sample, shares = self._points.sample, self.singles.shares
        outside = abs(self._errors(self.singles.zone_of, self.singles.candidates)) > self._goals.tolerance_ppm
        values = sample.area if self._goals.missed_by(shares)[0] else sample.weight
        lost = totals(self._member, values * outside)
        worst = np.argsort(-lost, kind="stable")[: np.count_nonzero(lost)]
        reached = Notice("{area:.1f}% of the area", area=math.floor(shares.area * 10) / 10)
        if self._territory.site.is_weighted:
            weight = math.floor(shares.weight * 10) / 10
            reached = Notice("{area} and {weight:.1f}% of the weight", area=reached, weight=weight)
        return Notice(
            "The goals cannot be met. Even with each of the {count} polygons or cells as its own zone, the best that "
            "was found keeps {reached} within {tolerance} ppm. Most is lost in: {names}.",
            count=len(self._territory),
            reached=reached,
            tolerance=plain_text(self._goals.tolerance_ppm),
            names=", ".join(self._territory.names[member] for member in worst[:_MOST_NAMED]),
        )

    def survey(self, through: int, progress: Progress) -> None:
        """Fill ``plans`` quickly, for numbers of zones that include ``through``."""
        members = len(self._territory)
        counts = {through, *range(1, _EVERY_COUNT + 1), *np.geomspace(_EVERY_COUNT, members, 16).astype(int).tolist()}
        steps = sorted((count for count in counts if 0 < count < members), reverse=True)
        partition = self._partition(self.singles.zone_of)
        self.plans[members] = self.singles
        for index, count in enumerate(steps):
            share = stage(progress, 0.6 * index / len(steps), 0.6 * (index + 1) / len(steps))
            self.plans[count] = self._regroup(partition, count, _BRIEF_MOVES, count, share)
        for count in range(2, min(_EVERY_COUNT, members - 1) + 1):  # and up again, since fewer zones were often luckier
            share = stage(progress, 0.6 + 0.4 * (count - 1) / _EVERY_COUNT, 0.6 + 0.4 * count / _EVERY_COUNT)
            plan = self._regroup(self._partition(self.plans[count - 1].zone_of), count, _BRIEF_MOVES, count, share)
            self.plans[count] = max(self.plans[count], plan, key=self._merit)

    def fewest(self, progress: Progress) -> ZonePlan:
        """Return the fewest zones found that meet the goals, which the single members must."""
        best = self.plans[min(count for count, plan in self.plans.items() if self.meets(plan))]
        done = 0.0
        while best.zone_count > 1:
            start, done = done, done + (0.9 - done) * 0.4
            count = best.zone_count - max(best.zone_count // _EVERY_COUNT, 1)
            plan = self._improved(count, stage(progress, start, done), until_met=True)
            if not self.meets(plan):
                break
            best = plan
        return self._tidied(best, stage(progress, 0.9, 1))

    def best(self, count: int, progress: Progress) -> ZonePlan:
        return self._improved(count, progress, until_met=False)

    def given(self, zone_of: Integers, progress: Progress) -> ZonePlan:
        """Return the best projections for zones that are settled."""
        plan = first = self.refitted(ZonePlan(zone_of, [], self.singles.shares, self._first_lean), progress)
        direction = self._direction(first)
        while direction and self._direction(plan) == direction and abs(plan.lean + direction) <= _STEEPEST_LEAN:
            plan = self.refitted(plan._replace(lean=plan.lean + direction), lambda _: progress(1))
        return plan if self.meets(plan) else first

    def refitted(self, plan: ZonePlan, progress: Progress) -> ZonePlan:
        """Give each zone the best of all candidates, not only of the table's; unless that would lose a goal."""
        territory, candidates = self._territory, []
        points, count = territory.points, int(plan.zone_of.max()) + 1
        for zone, chosen in enumerate(indices_by_label(plan.zone_of[territory.member_of[points.piece]], count)):
            own = points[chosen]
            if not chosen.size:
                name = territory.names[int(np.argmax(plan.zone_of == zone))]
                raise IsoscaleError(
                    "The terrain model has no height in the zone of {name}. Extend it, or leave that part out.",
                    name=name,
                )
            if own.sample.area.any():
                own = own[(own.sample.area > 0) | (own.sample.weight > 0)]
            spread = own.sample.area if own.sample.area.any() else np.ones(own.piece.size)
            tally = self._tally(own, np.zeros(own.piece.size, int), plan.lean)
            axes = axes_near(territory.area_of(plan.zone_of == zone).usage, self._has_relief)
            candidates.append(tally.best_for_all(axes, spread, stage(progress, zone / count, (zone + 1) / count)))
        refit = plan._replace(candidates=candidates, shares=self._shares(plan.zone_of, candidates))
        return plan if plan.candidates and self.meets(plan) and not self.meets(refit) else refit

    def lower_bound(self, found: int, progress: Progress) -> int | None:
        """Return how many of the table's candidates the goals need at least; None if that would take long."""
        if self._table.credits.size > _MOST_FOR_BOUND:
            return None
        tally = self._tally(self._points, self._member, self._lean, clearance=0)
        table = CandidateTable.of(tally, self._table.candidates, len(self._territory), stage(progress, 0, 0.3))
        rounding = self._member.size / 2
        return fewest_conceivable(table.credits, self._wanted() - rounding, found, stage(progress, 0.3, 1))

    def _best_singles(self) -> ZonePlan:
        alone = np.arange(len(self._territory))
        plan = first = self._plan(self._partition(alone))
        direction = self._direction(first)
        while direction and self._direction(plan) == direction and abs(self._lean + direction) <= _STEEPEST_LEAN:
            self._lean += direction
            self._tabulate(self._pause)
            plan = self._plan(self._partition(alone))
        if self.meets(plan):
            return plan
        self._lean_to(first.lean, self._pause, anew=True)
        return first

    def _improved(self, count: int, progress: Progress, until_met: bool) -> ZonePlan:
        """Anneal from this number of zones and the nearest others, and then from the best with a zone moved."""
        above = min((other for other in self.plans if other > count), default=count)
        starts = [self.plans[other] for other in (above, count, count - 1) if other in self.plans]
        best, usual = self.plans.get(count), self._lean
        for attempt in range(_ATTEMPTS):
            share = stage(progress, attempt / _ATTEMPTS, (attempt + 1) / _ATTEMPTS)
            if best is None or attempt < len(starts):
                partition = self._partition(starts[attempt].zone_of)
            else:
                if attempt == _ATTEMPTS // 2:
                    self._lean_to(self._promising_lean(best), stage(share, 0, 0))
                partition = self._partition(best.zone_of)
                if attempt % 2:
                    self._regroup(partition, max(count - 1, 1), _BRIEF_MOVES, attempt, stage(share, 0, 0))
            plan = self._regroup(partition, count, _LONG_MOVES, attempt, share, until_met)
            self.plans[count] = best = max(best or plan, plan, key=self._merit)
            if until_met and self.meets(best):
                break
        self._lean_to(self.plans[count].lean if self.meets(self.plans[count]) else usual, stage(progress, 1, 1))
        return self.plans[count]

    def _regroup(
        self, partition: Partition, count: int, moves: int, seed: int, progress: Progress, until_met: bool = False
    ) -> ZonePlan:
        partition.merge(count, self._stake(partition), _TIDINESS, stage(progress, 0, 0))
        partition.split(count)
        stake = min(self._stake(partition), self._slack()) if until_met else self._stake(partition)
        partition.anneal(moves, stake, _TIDINESS, seed, progress)
        return self._plan(partition)

    def _promising_lean(self, plan: ZonePlan) -> int:
        """Lean towards a goal that is missed, if the other has enough to spare."""
        lean = plan.lean + self._direction(plan)
        has_spare = self._blend(plan.shares, plan.lean) >= self._blend(self._goal_shares, plan.lean)
        return lean if has_spare and abs(lean) <= _STEEPEST_LEAN else self._lean

    def _tidied(self, plan: ZonePlan, progress: Progress) -> ZonePlan:
        """Spend what is left over above the goals on rounder zones."""
        for index, tidiness in enumerate(_TIDIER):
            partition = self._partition(plan.zone_of)
            share = stage(progress, index / len(_TIDIER), (index + 1) / len(_TIDIER))
            partition.anneal(_LONG_MOVES // 2, self._stake(partition), tidiness, index, share)
            tidier = self._plan(partition)
            if not self.meets(tidier):
                break
            plan = tidier
        return plan

    @cached_property
    def _goal_shares(self) -> Shares:
        goals = self._goals
        return Shares(goals.area, None, goals.weight)

    def _merit(self, plan: ZonePlan) -> tuple[bool, float]:
        return self.meets(plan), self._blend(plan.shares, self._first_lean)

    def _direction(self, plan: ZonePlan) -> int:
        """Return the change of lean that favours the goal that is missed, if only one is."""
        area, weight = self._goals.missed_by(plan.shares)
        return _LEAN_STEP * (weight - area) if self._territory.site.is_weighted else 0

    @staticmethod
    def _blend(shares: Shares, lean: int) -> float:
        return (shares.area + 2.0**lean * shares.weight) / (1 + 2.0**lean)

    def _wanted(self) -> float:
        """The credit of a plan that just meets the goals."""
        return self._blend(self._goal_shares, self._lean) / 100 * FULL_CREDIT

    def _slack(self) -> float:
        return max(self._most - self._wanted(), FULL_CREDIT / 10_000)

    def _stake(self, partition: Partition) -> float:
        return max(self._most - partition.credit, min(self._slack() / 4, FULL_CREDIT / 400))

    def _tally(self, points: LocatedSample, member: Integers, lean: int, clearance: float = _CLEARANCE) -> CreditTally:
        sample, whole = points.sample, self._points.sample
        credit = (sample.area / whole.area.sum() + 2.0**lean * sample.weight / whole.weight.sum()) / (1 + 2.0**lean)
        tolerance = self._goals.tolerance_ppm * (1 - clearance * points.is_town)
        return CreditTally(sample, self._territory.site.ellipsoid, member, np.rint(credit * FULL_CREDIT), tolerance)

    def _tabulate(self, progress: Progress, candidates: list[ZoneCandidate] | None = None) -> None:
        tally, count = self._tally(self._points, self._member, self._lean), len(self._territory)
        if candidates is None:
            self._table = CandidateTable.useful(
                tally, axes_near(self._territory.area.usage, self._has_relief), count, progress
            )
        else:
            self._table = CandidateTable.of(tally, candidates, count, progress)
        self._most = int(self._table.credits.max(axis=1).sum())

    def _lean_to(self, lean: int, progress: Progress, anew: bool = False) -> None:
        if lean != self._lean:
            self._lean = lean
            self._tabulate(progress, None if anew else self._table.candidates)

    def _partition(self, zone_of: Integers) -> Partition:
        return Partition(self._territory, self._borders, self._table.credits, zone_of)

    def _plan(self, partition: Partition) -> ZonePlan:
        zone_of, candidates = partition.zone_of, [self._table.candidates[column] for column in partition.columns]
        return ZonePlan(zone_of, candidates, self._shares(zone_of, candidates), self._lean)

    def _shares(self, zone_of: Integers, candidates: list[ZoneCandidate]) -> Shares:
        return self._points.shares(self._errors(zone_of, candidates), self._goals.tolerance_ppm)

    def _errors(self, zone_of: Integers, candidates: list[ZoneCandidate]) -> Floats:
        site, errors = self._territory.site, np.empty(self._member.size)
        distinct = {candidate: index for index, candidate in enumerate(dict.fromkeys(candidates))}
        labels = np.array([distinct[candidate] for candidate in candidates])[zone_of[self._member]]
        for (axis, scale_ppm), chosen in zip(distinct, indices_by_label(labels, len(distinct))):
            projection = axis.projection(site.ellipsoid, 1 + scale_ppm / PPM)
            errors[chosen] = site.errors(projection.scale, self._points.sample[chosen])
        return errors
