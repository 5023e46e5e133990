"""The land to divide: members, such as counties, and the points that stand for each."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..area.area import Area
from ..area.sample import Sample, Shares
from ..area.scanline import Rings, totals
from ..area.site import Site
from ..arrays import Booleans, Complexes, Floats, Integers, as_complex
from ..errors import IsoscaleError, Notice
from ..progress import Progress, silent

MOST_MEMBERS = 5000

_MOST_ON_RIMS = 40_000
# Borders that were drawn twice leave slivers. An overlap is more than this share of a feature, and so many points.
_SLIVER_SHARE, _SLIVER_POINTS = 0.02, 4
# Slivers that make up less than this share of the territory change no printed figure.
_NEGLIGIBLE = 1e-4


class Piece(NamedTuple):
    """One polygon, as rings of (longitude, latitude). Without cells, a feature is a member."""

    rings: list[Floats]
    feature: int
    member: int


@dataclass(frozen=True, eq=False)
class LocatedSample:
    """Points, each with the piece that it lies in and whether it is a town."""

    sample: Sample
    piece: Integers
    is_town: Booleans

    def __getitem__(self, chosen: Booleans | Integers) -> LocatedSample:
        return LocatedSample(self.sample[chosen], self.piece[chosen], self.is_town[chosen])

    def shares(self, error_ppm: Floats, tolerance_ppm: float) -> Shares:
        """A share of nothing, such as that of the weight where nobody lives, is NaN."""
        within = abs(error_ppm) <= tolerance_ppm
        area, weight, towns = (
            float(100 * (values[within].sum() / values.sum())) if values.any() else np.nan
            for values in (self.sample.area, self.sample.weight, self.is_town)
        )
        return Shares(area, towns if self.is_town.any() else None, weight)


class Territory:
    """The pieces must make up the site's area. Features and members count from 0, and the names are for messages."""

    def __init__(
        self,
        site: Site,
        pieces: Sequence[Piece],
        feature_names: Sequence[str],
        member_names: Sequence[str],
        progress: Progress = silent,
    ) -> None:
        self.site, self.pieces, self.feature_names, self.names = site, pieces, feature_names, member_names
        self.feature_of = np.array([piece.feature for piece in pieces])
        self.member_of = np.array([piece.member for piece in pieces])
        self.area = Area.from_polygons([piece.rings for piece in pieces])
        self.notices: list[Notice] = []
        self.points = self._located_sample(progress)

    def __len__(self) -> int:
        return len(self.names)

    @cached_property
    def rings(self) -> Rings:
        if self.area.rings is None:
            raise IsoscaleError("The area is empty.")
        return self.area.rings

    @cached_property
    def sizes(self) -> Floats:
        """Each member's area in the local plane."""
        return np.maximum(totals(self.member_of, self.area.part_sizes), 1e-30)

    @cached_property
    def centres(self) -> Complexes:
        """Each member's centroid in the local plane."""
        start, end = self.area.vertices[:-1], self.area.vertices[1:]
        moment = (start + end) * (start.conj() * end).imag * self.rings.sign / 6
        member = self.member_of[self.area.part[:-1]]
        return as_complex(totals(member, moment.real) / self.sizes, totals(member, moment.imag) / self.sizes)

    def area_of(self, members: Booleans) -> Area:
        return Area.from_polygons([piece.rings for piece in compress(self.pieces, members[self.member_of].tolist())])

    def locate(self, plane: Complexes, progress: Progress = silent) -> Integers:
        """Return the piece that each point of the local plane lies in, or −1."""
        found = np.full(plane.size, -1)
        for piece, inside in self._contents(plane, progress):
            found[inside] = piece
        return found

    def on_ground(self, plane: Complexes, piece: Integers) -> LocatedSample:
        """Return weightless points, whose height is NaN in the terrain's gaps."""
        sample = Sample.weightless(*self.area.local_plane.to_geographic(plane))
        if self.site.terrain:
            height = self.site.terrain.height_at(sample.longitude, sample.latitude)
            sample = replace(sample, height=np.broadcast_to(height, plane.size))
        return LocatedSample(sample, piece, np.zeros(plane.size, bool))

    def _contents(self, plane: Complexes, progress: Progress) -> Iterator[tuple[int, Integers]]:
        order = np.argsort(plane.real)
        east, north = plane.real[order], plane.imag[order]
        starts = np.searchsorted(self.area.part, np.arange(len(self.pieces) + 1))
        for piece, (start, end) in enumerate(zip(starts, starts[1:])):
            progress(piece / len(self.pieces))
            vertices, edges = self.area.vertices[start:end], slice(start, end - 1)
            strip = slice(*np.searchsorted(east, [vertices.real.min(), vertices.real.max()]))
            near = order[strip][(vertices.imag.min() <= north[strip]) & (north[strip] <= vertices.imag.max())]
            yield piece, near[Rings(vertices, self.rings.sign[edges], self.rings.weight[edges]).contains(plane[near])]

    def _located_sample(self, progress: Progress) -> LocatedSample:
        from scipy.spatial import cKDTree

        site, sample = self.site, self.site.check
        towns = sample[:0]
        if site.towns is not None and site.town_sample is not None and not site.towns.are_cells:
            towns = site.town_sample[np.isfinite(site.town_sample.height)]
            sample = replace(sample, weight=0 * sample.weight) + towns
        plane = self.area.local_plane.to_plane(sample.longitude, sample.latitude)
        piece = self._locate_once(plane, sample.area, progress)
        # A point of a border counts towards the maximum on both of its sides.
        step = self.area.vertices.size // _MOST_ON_RIMS + 1
        rim_plane, rim_piece = self.area.vertices[::step], self.area.part[::step]
        lost = plane[piece < 0]
        nearest = cKDTree(np.c_[rim_plane.real, rim_plane.imag]).query(np.c_[lost.real, lost.imag])[1]
        piece[piece < 0] = rim_piece[nearest]
        rim = self.on_ground(rim_plane, rim_piece)
        rim = rim[np.isfinite(rim.sample.height)]
        is_town = np.arange(len(sample)) >= len(sample) - len(towns)
        return LocatedSample(sample + rim.sample, np.r_[piece, rim.piece], np.r_[is_town, rim.is_town])

    def _locate_once(self, plane: Complexes, area: Floats, progress: Progress) -> Integers:
        """Locate points, each standing for an ``area``, and refuse features that share much of it."""
        found, sizes = np.full(plane.size, -1), np.zeros(len(self.feature_names))
        shared: defaultdict[tuple[int, int], float] = defaultdict(float)
        for piece, inside in self._contents(plane, progress):
            feature, twice = int(self.feature_of[piece]), inside[found[inside] >= 0]
            sizes[feature] += area[inside].sum()
            for other, size in zip(self.feature_of[found[twice]].tolist(), area[twice].tolist()):
                shared[other, feature] += size * (other != feature)
            found[inside] = piece
        overlaps = sorted(shared, key=lambda pair: -shared[pair])
        least = _SLIVER_POINTS * area.sum() / np.count_nonzero(area)
        for pair in overlaps:
            if shared[pair] > max(least, _SLIVER_SHARE * sizes[[*pair]].min()):
                raise IsoscaleError(
                    "The polygons {first} and {second} overlap, by about {share:.0f}% of the smaller. A place can lie "
                    "in one zone only: remove the overlap, or leave one of them out.",
                    first=self.feature_names[pair[0]],
                    second=self.feature_names[pair[1]],
                    share=100 * shared[pair] / sizes[[*pair]].min(),
                )
        if sum(shared.values()) > _NEGLIGIBLE * area.sum():
            self.notices.append(
                Notice(
                    "Some polygons overlap slightly, such as {first} and {second}. The overlaps count once.",
                    first=self.feature_names[overlaps[0][0]],
                    second=self.feature_names[overlaps[0][1]],
                )
            )
        return found


def check_member_count(count: int) -> None:
    if count > MOST_MEMBERS:
        raise IsoscaleError(
            "There are more than {limit} polygons or cells to group. Dissolve the polygons into larger ones, or give "
            "a larger cell size.",
            limit=MOST_MEMBERS,
        )


def whole_pieces(area: Area, polygons: Sequence[Sequence[ArrayLike]], features: Sequence[int]) -> list[Piece]:
    """Return a piece for each of the polygons that make up ``area``, given the feature that each belongs to."""
    if area.surrounds_pole:
        raise IsoscaleError(
            "The territory surrounds a pole, where these zones cannot serve. Use “Design a projection”."
        )
    middle = area.local_plane.longitude
    return [
        Piece([_unwrapped(np.asarray(ring, float)[:, :2], middle) for ring in rings], feature, feature)
        for rings, feature in zip(polygons, features)
    ]


def _unwrapped(ring: Floats, longitude: float) -> Floats:
    """Return the ring within half a turn of a longitude, so that it does not leap at the antimeridian."""
    return ring - np.outer(np.rint((ring[:, 0] - longitude) / 360), (360, 0))
