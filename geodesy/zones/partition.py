"""Members grouped into zones that are each in one piece, and the two ways to change that: merging and annealing."""

from __future__ import annotations

import heapq
import math
from collections import deque

import numpy as np

from ..arrays import Integers
from ..progress import Progress
from .borders import Borders
from .candidates import Credits
from .territory import Territory

# The first temperature, in a member's even part of the stake, and the last as a share of the first.
_HEAT, _COOLING = 15.0, 0.015
_MOVES_PER_STEP = 500


class _OpenZone:
    """A zone in the making: the sums of its members' credits, sizes and moments."""

    def __init__(self, credits: Credits, size: float, moment: complex, count: int) -> None:
        self.credits, self.size, self.moment, self.count = credits, size, moment, count
        self.best = int(credits.max())
        #: What ``best`` would be if a member joined or left.
        self.best_after: dict[int, int] = {}

    @property
    def centre(self) -> complex:
        return self.moment / self.size


class Partition:
    """Its cost is the credit that it loses, plus a little for long borders and for sprawling zones.

    ``stake`` is the credit that the choice of zones decides. Zones of ordinary shape cost ``tidiness`` times that.
    """

    def __init__(self, territory: Territory, borders: Borders, credits: Credits, zone_of: Integers) -> None:
        self._borders, self._credits, self._zone_of = borders, credits, zone_of.tolist()
        self._sizes, self._centres = territory.sizes.tolist(), territory.centres.tolist()
        self._groups: dict[int, _OpenZone] = {}
        for member, zone in enumerate(self._zone_of):
            self._add(zone, self._alone(member))

    @property
    def zone_of(self) -> Integers:
        """Each member's zone, counted from 0."""
        return np.unique(self._zone_of, return_inverse=True)[1]

    @property
    def columns(self) -> list[int]:
        """Each zone's best candidate."""
        return [int(self._groups[zone].credits.argmax()) for zone in sorted(self._groups)]

    @property
    def credit(self) -> int:
        return sum(group.best for group in self._groups.values())

    def merge(self, count: int, stake: float, tidiness: float, progress: Progress) -> None:
        """Merge the neighbours that cost least, until ``count`` zones are left."""
        groups, (per_length, per_inertia) = self._groups, self._prices(count, stake * tidiness)
        lengths: dict[int, dict[int, float]] = {zone: {} for zone in groups}
        for zone, near in zip(self._zone_of, self._borders):
            for member, length in near.items():
                if (other := self._zone_of[member]) != zone:
                    lengths[zone][other] = lengths[zone].get(other, 0) + length

        def offer(first: int, second: int) -> tuple[float, int, int, int]:
            one, other = groups[first], groups[second]
            lost = one.best + other.best - int((one.credits + other.credits).max())
            sprawl = abs(one.centre - other.centre) ** 2 * one.size * other.size / (one.size + other.size)
            return (
                lost + per_inertia * sprawl - per_length * lengths[first][second],
                first,
                second,
                one.count + other.count,
            )

        offers = sorted(offer(first, second) for first in lengths for second in lengths[first] if first < second)
        start, absorbed = len(groups), []
        while len(groups) > count:
            _, first, second, members = heapq.heappop(offers)
            if first not in groups or second not in groups or groups[first].count + groups[second].count != members:
                continue
            progress((start - len(groups)) / (start - count))
            self._add(first, groups.pop(second))
            absorbed.append((second, first))
            for other, length in lengths.pop(second).items():
                del lengths[other][second]
                if other != first:
                    lengths[first][other] = lengths[other][first] = lengths[first].get(other, 0) + length
            for other in lengths[first]:
                heapq.heappush(offers, offer(first, other))
        heir = {zone: zone for zone in groups}
        for second, first in reversed(absorbed):
            heir[second] = heir[first]
        self._zone_of = [heir[zone] for zone in self._zone_of]

    def split(self, count: int) -> None:
        """Make zones of the members that gain most by it, until there are ``count``."""
        groups, zone_of = self._groups, self._zone_of
        while len(groups) < count:
            costs = [
                (self._change(groups[zone], member, -1, 0) - self._alone(member).best, member)
                for member, zone in enumerate(zone_of)
                if groups[zone].count > 1
            ]
            self._move(next(member for _, member in sorted(costs) if self._can_leave(member)), max(groups) + 1)

    def anneal(self, moves: int, stake: float, tidiness: float, seed: int, progress: Progress) -> None:
        """Try so many moves of a member across a border, and end with the cheapest partition that was met."""
        groups, zone_of, borders = self._groups, self._zone_of, self._borders
        if len(groups) in (1, len(zone_of)):
            return
        per_length, per_inertia = self._prices(len(groups), stake * tidiness)
        links = np.array([(member, other) for member, near in enumerate(borders) for other in near])
        generator = np.random.RandomState(seed)  # whose numbers are the same in every version of numpy
        steps, cost, least, cheapest = moves // _MOVES_PER_STEP + 1, 0.0, 0.0, list(zone_of)
        for step in range(steps):
            progress(step / steps)
            temperature = _HEAT * stake / len(zone_of) * _COOLING ** (step / steps)
            ends = np.array(zone_of)[links]
            crossing = links[ends[:, 0] != ends[:, 1]]
            tries = crossing[generator.randint(len(crossing), size=_MOVES_PER_STEP)].tolist()
            for (member, neighbour), allowed in zip(tries, generator.exponential(temperature, len(tries)).tolist()):
                source, target = zone_of[member], zone_of[neighbour]
                if source == target or groups[source].count == 1:
                    continue
                length = 0.0
                for other, shared in borders[member].items():
                    length += shared * ((zone_of[other] == source) - (zone_of[other] == target))
                change = (
                    per_length * length
                    + self._change(groups[source], member, -1, per_inertia)
                    + self._change(groups[target], member, 1, per_inertia)
                )
                if change < allowed and self._can_leave(member):
                    self._move(member, target)
                    cost += change
                    if cost < least - 1e-3:
                        least, cheapest = cost, list(zone_of)
        for member, zone in enumerate(cheapest):
            if zone != zone_of[member]:
                self._move(member, zone)

    def _prices(self, count: int, price: float) -> tuple[float, float]:
        """Return the cost of a unit of border and of inertia, such that ``count`` squares cost ``price``."""
        size = sum(self._sizes)
        return price / 2 / (2 * math.sqrt(count * size)), price / 2 / (size**2 / (6 * count))

    def _change(self, group: _OpenZone, member: int, sign: int, per_inertia: float) -> float:
        """Return what it costs a zone if a member joins (+1) or leaves (−1), but for its borders."""
        best = group.best_after.get(member)
        if best is None:
            row = self._credits[member]
            best = group.best_after[member] = int((group.credits + row if sign > 0 else group.credits - row).max())
        size = sign * self._sizes[member]
        sprawl = abs(group.centre - self._centres[member]) ** 2 * size * group.size / (group.size + size or math.inf)
        return group.best - best + per_inertia * sprawl

    def _can_leave(self, member: int) -> bool:
        """Tell whether its zone stays in one piece without a member."""
        zone_of, zone = self._zone_of, self._zone_of[member]
        first, *others = (other for other in self._borders[member] if zone_of[other] == zone)
        sought, seen, queue = set(others), {member, first}, deque([first])
        while sought and queue:
            for other in self._borders[queue.popleft()]:
                if zone_of[other] == zone and other not in seen:
                    seen.add(other)
                    sought.discard(other)
                    queue.append(other)
        return not sought

    def _move(self, member: int, target: int) -> None:
        moved, source = self._alone(member), self._groups.pop(self._zone_of[member])
        if source.count > 1:
            self._groups[self._zone_of[member]] = _OpenZone(
                source.credits - moved.credits,
                max(source.size - moved.size, 1e-30),
                source.moment - moved.moment,
                source.count - 1,
            )
        self._add(target, moved)
        self._zone_of[member] = target

    def _alone(self, member: int) -> _OpenZone:
        return _OpenZone(self._credits[member], self._sizes[member], self._sizes[member] * self._centres[member], 1)

    def _add(self, zone: int, new: _OpenZone) -> None:
        if old := self._groups.get(zone):
            new = _OpenZone(
                old.credits + new.credits, old.size + new.size, old.moment + new.moment, old.count + new.count
            )
        self._groups[zone] = new
