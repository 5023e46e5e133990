"""The grid file that carries a free-form projection to PROJ, as the three operations that define it.

They are the base undone, a shift by the file, and a standard projection, the carrier. PROJ ignores the shift's other
parameters. They hold the formula and the place of every node, so the file can be made again from the CRS alone.
"""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from ..projections.base import Base
from ..projections.free_form import FreeForm
from ..projections.guard import Quadrangle
from ..projections.polynomial import ComplexPolynomial
from ..projections.projection import Projection
from .base_operations import base_operation, read_base
from .pipeline import Operation, pipeline_text

#: Every such file's name starts with it.
FILE_PREFIX = "isoscale_"


class CellBlock(NamedTuple):
    """A rectangle of a lattice's cells, by the numbers of the lines around it, from the west and from the south."""

    west: int
    south: int
    east: int
    north: int

    def nodes(self, refinement: int = 1) -> int:
        return ((self.east - self.west) * refinement + 1) * ((self.north - self.south) * refinement + 1)


@dataclass(frozen=True)
class GridFile:
    """A lattice of equal cells over the quadrangle. In the patches, each is cut into ``refinement`` parts both ways.

    Within ``rim`` cells of where the patches end, their nodes only repeat the lattice. PROJ's way back starts from the
    shifted position, and from outside a patch would not look into it.

    ``accuracy`` is the metres by which the file may depart from the formula on the area that it was planned for.
    """

    base: Base
    quadrangle: Quadrangle
    form: FreeForm
    #: Of order 1: the false origin and any turn.
    placement: ComplexPolynomial
    carrier: Base
    accuracy: float
    columns: int
    rows: int
    refinement: int = 1
    rim: int = 0
    patches: tuple[CellBlock, ...] = ()

    def __post_init__(self) -> None:
        is_inside = all(
            0 <= patch.west < patch.east <= self.columns and 0 <= patch.south < patch.north <= self.rows
            for patch in self.patches
        )
        if not is_inside or min(self.columns, self.rows, self.refinement) < 1 or self.rim < 0:
            raise ValueError("not a lattice with patches in it")

    @property
    def projection(self) -> Projection:
        return Projection(self.base, (self.quadrangle, self.form, self.placement))

    @property
    def whole(self) -> CellBlock:
        return CellBlock(0, 0, self.columns, self.rows)

    @property
    def nodes(self) -> int:
        return self.whole.nodes() + sum(patch.nodes(self.refinement) for patch in self.patches)

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(pipeline_text(self._operations()).encode()).hexdigest()[:12]

    @property
    def name(self) -> str:
        return f"{FILE_PREFIX}{self.digest}.gsb"

    def operations(self) -> list[Operation]:
        """Return the way from the plane of the base to the grid. PROJ looks for the file in its own folders."""
        return self._operations(grids=self.name)

    def _operations(self, **file: str) -> list[Operation]:
        box, form, series = self.quadrangle, self.form, self.form.polynomial
        lines = [line for patch in self.patches for line in patch]
        patches: dict[str, Any] = {"refinement": self.refinement, "rim": self.rim, "patches": lines}
        shift = Operation.of(
            "hgridshift",
            **file,
            quadrangle=(box.west, box.south, box.east, box.north),
            cells=(self.columns, self.rows),
            **(patches if self.patches else {}),
            within=self.accuracy,
            series=_parts(series.coefficients),
            series_centre=_parts([series.centre]),
            series_radius=series.radius,
            poles=_parts(form.poles),
            strengths=_parts(form.strengths),
            disc_radius=form.disc_radius,
            placement=_parts(self.placement.coefficients),
        )
        return [base_operation(self.base).inverted(), shift, base_operation(self.carrier)]


def read_grid_file(operations: Sequence[Operation]) -> GridFile | None:
    """Return the file of a pipeline that starts with one. If a number was changed, the name no longer fits: None."""
    if len(operations) < 3 or operations[1].name != "hgridshift":
        return None
    stated = [operation.without("design") for operation in operations[:3]]
    try:
        file = _described(*stated)
    except (TypeError, ValueError):  # a list of the wrong length, or a number out of range
        return None
    return file if file and file.operations() == stated else None


def _described(undone: Operation, shift: Operation, last: Operation) -> GridFile | None:
    base, carrier = read_base(replace(undone, inverse=False)), read_base(last)
    if base is None or carrier is None:
        return None
    (centre,), (radius,) = _complexes(shift, "series_centre"), shift.numbers("series_radius")
    series = ComplexPolynomial(_complexes(shift, "series"), centre, radius)
    form = FreeForm(series, _complexes(shift, "poles"), _complexes(shift, "strengths"), shift.number("disc_radius", 0))
    columns, rows = map(int, shift.numbers("cells"))
    lines = [int(line) for line in shift.numbers("patches")]
    return GridFile(
        base,
        Quadrangle(base, *shift.numbers("quadrangle")),
        form,
        ComplexPolynomial(_complexes(shift, "placement")),
        carrier,
        shift.number("within", 0),
        columns,
        rows,
        int(shift.number("refinement", 1)),
        int(shift.number("rim", 0)),
        tuple(CellBlock(*lines[start : start + 4]) for start in range(0, len(lines), 4)),
    )


def _parts(values: Sequence[complex]) -> list[float]:
    return [part for value in values for part in (value.real, value.imag)]


def _complexes(operation: Operation, key: str) -> tuple[complex, ...]:
    numbers = operation.numbers(key)
    return tuple(map(complex, numbers[::2], numbers[1::2]))
