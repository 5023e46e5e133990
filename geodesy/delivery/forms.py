"""The forms in which a grid can travel, from the simplest on."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from ..crs.area_of_use import AreaOfUse
from ..crs.datum import Datum, horizontal
from ..crs.grid_file import GridFile
from ..crs.reading import grid_file_of, read_projection
from ..crs.similarity import Similarity, standard_crs
from ..crs.wkt import parse_wkt
from ..crs.writing import crs_wkt
from ..errors import IsoscaleError
from ..progress import Progress, silent, stage
from ..projections.base import Base
from ..projections.hotine import Hotine
from ..projections.projection import Projection
from ..transform.shift_fit import MAX_NODES
from ..transform.standard_fit import largest_miss
from ..units import LengthUnit
from .bases import NEAR_POLE, centred_hotine, closest_hotine, polar_stereographic, rounded_base, transverse_mercator
from .frame import intermediate_frame
from .free_form_part import shifts_around
from .shift_file import SMALL_NODES, ShiftFile, ShiftPlan, millimetres_up, node_count
from .wanted import WantedMap

# It has a code, but few programs know it, and those that do differ in their series.
_LABORDE = "Laborde Oblique Mercator"
# The bases are tried from the most widely known on, so a later one must make the file smaller by this factor.
_GAIN = 1.5
# A shift is gentle up to this share of the area's reach, or so many times that of the closest base.
_GENTLE_SHARE, _GENTLE_TIMES = 0.002, 3
# Degrees of latitude.
_POLAR = 84.0
_COARSER = 4
# Metres.
_HOPELESS = 1e6


@dataclass(frozen=True, eq=False)
class ExportRequest:
    #: The CRS, in WKT2.
    wkt: str
    name: str
    #: What the names of the files start with.
    stem: str
    unit: LengthUnit
    wanted: WantedMap
    #: Metres.
    accuracy: float
    #: Where x and y point, as east + i·north.
    axes: tuple[complex, complex] = (1, 1j)

    @property
    def own_file(self) -> GridFile | None:
        """The grid file of a free-form CRS; None for one that was derived from it, or any other."""
        file = grid_file_of(self.wkt)
        return file if file and file.projection == read_projection(self.wkt) else None

    @property
    def datum(self) -> Datum:
        return Datum.from_wkt(self.wkt)

    @property
    def usage(self) -> AreaOfUse:
        return self.wanted.area.usage


@dataclass(frozen=True, eq=False)
class StandardForm:
    """A plain ``PROJCRS``. With a shift file it stands on the intermediate frame, and else on the real datum."""

    wkt: str
    is_exact: bool = False
    shifts: ShiftFile | None = None
    #: The name of the NTv2 file.
    file_name: str = ""
    #: Whether that is a part of the CRS's own grid file.
    is_own_file: bool = False


def standard_forms(request: ExportRequest, progress: Progress = silent) -> Iterator[StandardForm]:
    """Yield the forms that should be true to the accuracy, the simplest first; refuse if the last cannot be had.

    The caller takes the first that survives being written and read back.
    """
    wanted = request.wanted
    wanted.require_one_to_one()
    if exact := _exact_wkt(request):
        yield StandardForm(exact, is_exact=True)
    if wanted.is_mirrored:
        raise IsoscaleError(
            "The axes of this CRS are a mirror image of easting and northing, which no standard projection and no NTv2 "
            "file can give. Export a CRS whose x and y are exchanged."
        )
    bases: list[Base] = []
    least_miss, is_polar = _HOPELESS, abs(wanted.area.local_plane.latitude) > _POLAR
    for fit in (polar_stereographic if is_polar else transverse_mercator, centred_hotine, closest_hotine):
        progress(0.05 * len(bases))
        base = fit(wanted)
        if isinstance(base, Hotine) and base.proj_fails_between(wanted.positions[0]):
            continue
        bases.append(base)
        projection = Projection(rounded_base(base, request.unit, 8, 11, 5))
        miss = largest_miss(projection, *wanted.positions, wanted.plane)
        if miss <= request.accuracy:
            yield StandardForm(crs_wkt(projection, request.datum, request.name, request.usage, request.unit))
        elif miss < least_miss:
            least_miss = miss
    # The file makes up for rounding, so the numbers may as well be easy to type.
    plans = [ShiftPlan(wanted, rounded_base(base, request.unit, 2, 6, 0)) for base in bases]
    own, progress = request.own_file, stage(progress, 0.2, 1)
    if own is None:
        yield _with_file(request, plans, least_miss, progress)
        return
    # Other nodes than its own miss a free-form CRS by the errors of both files, so they serve a coarse accuracy only.
    if request.accuracy >= _COARSER * own.accuracy:
        with suppress(IsoscaleError):
            yield _with_file(replace(request, accuracy=request.accuracy - own.accuracy), plans, least_miss, progress)
    yield replace(_form_with(request, own.carrier, shifts_around(own, wanted, progress)), is_own_file=True)


def _exact_wkt(request: ExportRequest) -> str | None:
    crs = horizontal(parse_wkt(request.wkt))
    method = (crs.find("BASEPROJCRS") or crs).child("CONVERSION").child("METHOD")
    if not method.identifier.startswith("EPSG:") or method.name == _LABORDE:
        return None
    if crs.keyword == "PROJCRS":
        return str(request.datum.bound(crs))
    return standard_crs(request.wkt, Similarity(), request.name, request.usage, request.unit)


def _with_file(
    request: ExportRequest, plans: list[ShiftPlan], standard_miss: float, progress: Progress
) -> StandardForm:
    if max(-request.usage.south, request.usage.north) > NEAR_POLE or request.wanted.area.surrounds_pole:
        raise IsoscaleError(
            "An NTv2 file cannot serve within 1° of a pole, and a standard projection alone misses by {miss:,.10g} mm. "
            "Ask for that accuracy, or give an area that keeps clear of the pole.",
            miss=millimetres_up(standard_miss),
        )
    # A small file may still hold a steep shift, such as a whole rotation, which no program could invert.
    reach = math.radians(request.wanted.area.reach) * request.wanted.ellipsoid.semimajor_axis
    gentle = max(_GENTLE_SHARE * reach, _GENTLE_TIMES * min(plan.largest_shift for plan in plans))
    plans, sizes = [plan for plan in plans if plan.largest_shift <= gentle], []
    for plan in plans:
        progress(0)
        sizes.append(_nodes(plan, request.accuracy))
    if min(sizes) > MAX_NODES:
        raise IsoscaleError(
            "An NTv2 file cannot reach {asked:g} mm over this area within the limit of 10 million nodes. Ask for "
            "{possible:,.10g} mm or more, or give a smaller area, such as the land or the route itself.",
            asked=1000 * request.accuracy,
            possible=_possible_millimetres(plans, request.accuracy, standard_miss),
        )
    enough = min(max(SMALL_NODES, _GAIN * min(sizes)), MAX_NODES)
    plan = next(plan for plan, size in zip(plans, sizes) if size <= enough)
    return _form_with(request, plan.base, plan.filled(plan.sub_grids(request.accuracy), progress))


def _form_with(request: ExportRequest, base: Base, shifts: ShiftFile) -> StandardForm:
    stem = f"{request.stem}_{shifts.digest}"
    frame, name = intermediate_frame(request.datum, stem), f"{stem} needs its NTv2 file"
    wkt = crs_wkt(Projection(base), frame, name, request.usage, request.unit)
    return StandardForm(wkt, shifts=shifts, file_name=f"{stem}.gsb")


def _nodes(plan: ShiftPlan, accuracy: float) -> float:
    return node_count(plan.sub_grids(accuracy)) if accuracy > plan.finest_accuracy else math.inf


def _possible_millimetres(plans: list[ShiftPlan], accuracy: float, standard_miss: float) -> float:
    while accuracy < standard_miss and min(_nodes(plan, accuracy) for plan in plans) > MAX_NODES:
        accuracy = millimetres_up(1.2 * accuracy) / 1000
    return millimetres_up(min(accuracy, 1.01 * standard_miss))
