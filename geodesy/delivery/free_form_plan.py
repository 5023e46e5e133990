"""The smallest grid file that carries a free-form projection: dense over the area, and coarse further out."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import count

import numpy as np

from ..area.area import Area
from ..arrays import Floats, wrap_degrees
from ..crs.grid_file import CellBlock, GridFile
from ..errors import IsoscaleError
from ..projections.free_form import FreeForm
from ..projections.guard import Quadrangle
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import Projection
from ..transform.shift_fit import MAX_NODES
from ..units import METRE
from .bases import NEAR_POLE, centred_hotine, placed_base, rounded_base
from .free_form_file import ROUNDING_METRES
from .shift_file import ShiftPlan, millimetres_up
from .wanted import WantedMap

#: Metres.
DEFAULT_ACCURACY = 0.001
# Up to this, a file adds under 15 ppm to the scale at the usual bound on the chord correction.
_COARSEST_DEFAULT = 0.004
# A file of so many nodes, 8 MB, is dense all over.
_DENSE_NODES = 500_000
# Patches must make a file smaller by this factor.
_GAIN = 1.3
_BANDS, _LEAST_REFINEMENT = 32, 4
# As shares of the area's reach: the ground that the patches cover beyond it, and the longest dense cell.
_MARGIN, _LONGEST_CELL = 0.02, 0.01
# Degrees, 11 m. A smaller area is as good as a point, to which no carrier can be fitted.
_POINT = 1e-4
# Degrees of arc, 11 km.
_WIDEST_MARGIN = 0.1
# Land that lies so many margins apart gets a patch of its own.
_GAP = 4
# Where the patches end, the shift is taken to be at most so many times the largest on the area.
_OFFSHORE_SHIFT = 2
# Arc-seconds, about 150 m. In a shorter cell, the rounding of the shifts would show in the scale.
_SHORT_CELL = 5.0
# The probes are fewer than the places where the file is checked, and the poles bend the map within a short way.
_SHARE = 0.9


def plan_grid_file(projection: Projection, area: Area, accuracy: float | None = None) -> GridFile:
    """Return the file that departs from the formula by so many metres at most, on the area.

    By default that is 1 mm, or up to 4 mm where the limit on the nodes calls for it.
    """
    most, accuracy = accuracy or _COARSEST_DEFAULT, accuracy or DEFAULT_ACCURACY
    box, form, placement = projection.steps
    if not (isinstance(box, Quadrangle) and isinstance(form, FreeForm) and isinstance(placement, ComplexPolynomial)):
        raise TypeError("not the steps of a free-form design")
    if max(-box.south, box.north) > NEAR_POLE:
        raise IsoscaleError("A grid file cannot serve within 1° of a pole. Use the polynomial family there.")
    if area.reach < _POINT:
        longitude, latitude = area.local_plane.longitude, area.local_plane.latitude
        area = Area.from_box(longitude - _POINT, latitude - _POINT, longitude + _POINT, latitude + _POINT)
    unbounded = Projection(projection.base, (form, placement))
    wanted = WantedMap(unbounded.to_plane, unbounded.from_plane, projection.ellipsoid, area)
    # The base suits a round area that is not turned, and Hotine's projection any other.
    bases = (placed_base(projection.base, wanted), centred_hotine(wanted, np.array([box.west, box.east])))
    carriers = [rounded_base(base, METRE, 2, 6, 0) for base in bases]
    plan = min((ShiftPlan(wanted, carrier) for carrier in carriers), key=lambda plan: plan.largest_shift)
    blank = GridFile(projection.base, box, form, placement, plan.base, accuracy, 1, 1)
    file = _laid_out(blank, plan)
    if file is not None:
        return file
    coarser = (millimetres_up(accuracy * 1.05**step) for step in range(1, 300))
    possible = next((mm for mm in coarser if _laid_out(replace(blank, accuracy=mm / 1000), plan)), None)
    if possible is None:
        raise IsoscaleError("No grid file can carry this free-form grid. Use the polynomial family, or a smaller area.")
    if possible <= 1000 * most and (file := _laid_out(replace(blank, accuracy=round(possible / 1000, 9)), plan)):
        return file
    raise IsoscaleError(
        "The grid file of this free-form grid cannot reach {asked:g} mm within the limit of 10 million nodes. Ask for "
        "an accuracy of {possible:,.10g} mm or more, give a smaller area, or use the polynomial family, which needs no "
        "file.",
        asked=1000 * accuracy,
        possible=possible,
    )


def _laid_out(blank: GridFile, plan: ShiftPlan) -> GridFile | None:
    """Return the file with its cells, or None if it would have too many."""
    accuracy, box = _SHARE * blank.accuracy - ROUNDING_METRES, blank.quadrangle
    if not accuracy > plan.finest_accuracy:
        return None
    longest = max(3600 * _LONGEST_CELL * plan.wanted.area.reach, _SHORT_CELL)
    steps = np.minimum(plan.shortest_steps(accuracy), longest)
    cells = 3600 * np.array([box.east - box.west, box.north - box.south]) / steps

    def coarse(refinement: int) -> GridFile:
        columns, rows = (math.ceil(count / refinement) for count in cells)
        file = replace(blank, columns=columns, rows=rows, refinement=refinement)
        return _patched(file, plan) if refinement > 1 else file

    dense = coarse(1)
    if dense.nodes <= _DENSE_NODES:
        return dense
    # The coarse lattice gets a fifth of the nodes at most.
    files = (coarse(_LEAST_REFINEMENT << doubling) for doubling in count())
    nested = next(file for file in files if 5 * file.whole.nodes() <= file.nodes)
    best = dense if dense.nodes <= min(_GAIN * nested.nodes, MAX_NODES) else nested
    return best if best.nodes <= MAX_NODES else None


def lattice_places(file: GridFile, plan: ShiftPlan) -> tuple[Floats, Floats]:
    """Return the area's positions, shifted and not, in cells from the lattice's west and from its south."""
    box, places = file.quadrangle, plan.covered / 3600
    from_middle = wrap_degrees(places.real - (box.west + box.east) / 2)
    x = (from_middle / (box.east - box.west) + 0.5) * file.columns
    return x, (places.imag - box.south) / (box.north - box.south) * file.rows


def _patched(file: GridFile, plan: ShiftPlan) -> GridFile:
    """Patches meet along parallels only: PROJ's way back can cross those from one to the next, but no meridian."""
    box, (x, y) = file.quadrangle, lattice_places(file, plan)
    width = (box.east - box.west) * math.cos(math.radians(max(-box.south, box.north)))
    cells_per_degree = np.array([file.columns / width, file.rows / (box.north - box.south)])
    shift = math.degrees(plan.largest_shift / file.base.ellipsoid.semiminor_axis)
    rim = math.ceil(_OFFSHORE_SHIFT * shift * cells_per_degree.max())
    across, up = min(_MARGIN * plan.wanted.area.reach, _WIDEST_MARGIN) * cells_per_degree + rim
    first, last = max(math.floor(y.min() - up), 0), min(math.ceil(y.max() + up), file.rows)
    lines = np.unique(np.linspace(first, last, _BANDS + 1).round().astype(int)).tolist()
    patches = []
    for south, north in zip(lines, lines[1:]):
        held = np.sort(x[(y >= south - up) & (y <= north + up)])
        for run in np.split(held, np.flatnonzero(np.diff(held) > _GAP * (across + 1)) + 1) if held.size else ():
            west, east = max(math.floor(run[0] - across), 0), min(math.ceil(run[-1] + across), file.columns)
            patches.append(CellBlock(west, south, east, north))
    return replace(file, rim=rim, patches=tuple(patches))
