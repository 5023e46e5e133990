"""A costly, mostly smooth function at every pixel, from a few of its values and with a checked error.

The pixels on the map start as one cell. A cell whose fit fails its check, as at a cut or a pole, is divided until it
passes or is small enough to compute outright.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Booleans, Complexes, Floats, Integers, blocks
from .cells import TERMS, Cell
from .fitting import Fit, Trial
from .folds import fit_fold, nears_horizon
from .forms import RUNAWAYS, Grazing
from .patches import Patch, Pixels
from .quotients import fit_quotient
from .rim import OnMap
from .runs import Runs
from .window import Window

# A cell is computed outright if it has at most so many pixels for each of its nodes across, squared.
_SMALLEST_CELL = 4
_CELLS_AT_ONCE = 128
# Seeking a horizon costs as much as ten plain fits.
_SMALLEST_FOLD = 50_000


class Subject(NamedTuple):
    """A function to interpolate."""

    #: From x and y to a row for each component; NaN off the map. If they are just a ``Stretch``, a further row of
    #: cos² latitude lets other forms of it be tried where it is not smooth.
    function: Callable[[Floats, Floats], Floats]
    #: From the components to the error allowed in each.
    tolerance: Callable[[Floats], Floats]
    components: int
    on_map: OnMap


class _Job(NamedTuple):
    cell: Cell
    is_outright: bool = False


class Mosaic:
    """A function at the centres of some pixels of a window.

    Cells are fitted when a block first needs them, and forgotten when a block starts below them. So ask for blocks
    from the top down.
    """

    def __init__(self, subject: Subject, window: Window, pixels: Runs) -> None:
        self._subject, self._window, self._pixels = subject, window, pixels
        self._pending = [_Job(Cell(pixels))] if pixels.row.size else []
        self._fits: list[tuple[Cell, Fit]] = []
        self._outright: list[Pixels] = []

    def block(self, rows: range, columns: range) -> Floats:
        """Return components × rows × columns; NaN beside the pixels."""
        found = np.empty((self._subject.components, len(rows), len(columns)))
        for patch in self.patches(rows, columns):
            for (high, wide), values in patch.strips():
                found[:, high, wide] = values
        for component in found:
            self._pixels.blank_around(component, rows, columns, np.nan)
        return found

    def patches(self, rows: range, columns: range) -> Iterator[Patch | Pixels]:
        """Yield the parts of a block that hold pixels; later ones overrule. Beside the pixels values mean nothing."""
        self._fits = [(cell, fit) for cell, fit in self._fits if cell.rows.stop > rows.start]
        self._outright = [pixels for pixels in self._outright if pixels.row.max() >= rows.start]
        self._settle(rows, columns)
        for cell, fit in self._fits:
            if _meets(cell, rows, columns) and (runs := cell.runs.within(rows, columns)).row.size:
                yield Patch(cell, fit, runs.moved(-rows.start, -columns.start), (rows.start, columns.start))
        if self._outright and (pixels := Pixels.within(self._outright, rows, columns)).row.size:
            yield pixels

    @np.errstate(all="ignore")
    def _settle(self, rows: range, columns: range) -> None:
        """Settle the cells that meet a block. A call has a price of its own, so others fill up each batch."""
        needed: list[_Job] = []
        arrived, self._pending = [job for job in self._pending if job.cell.rows.stop > rows.start], []
        while True:
            for job in arrived:
                (needed if _meets(job.cell, rows, columns) else self._pending).append(job)
            if not needed:
                return
            arrived = self._refine(_taken(needed, _CELLS_AT_ONCE) + _taken(self._pending, _CELLS_AT_ONCE // 2))

    def _refine(self, jobs: list[_Job]) -> list[_Job]:
        """Keep what needs no more work, and return what is left of the rest."""
        outright: list[tuple[Integers, Integers]] = []
        probed: list[Cell] = []
        while jobs and len(probed) + len(outright) < _CELLS_AT_ONCE:
            cell, is_outright = jobs.pop()
            if is_outright or cell.runs.size <= _SMALLEST_CELL * cell.nodes_across**2:
                outright.append(cell.runs.pixels())
            elif cell.is_one_piece:
                probed.append(cell)
            else:
                jobs += map(_Job, cell.pieces())
        found = self._evaluate([cell.probes for cell in probed] + outright)
        if outright:
            row, column = (np.concatenate(parts) for parts in zip(*outright))
            self._outright.append(Pixels(row, column, np.hstack(found[len(probed) :])[: self._subject.components]))
        return jobs + [job for cell, values in zip(probed, found) for job in self._fit(cell, values)]

    def _fit(self, cell: Cell, found: Floats) -> list[_Job]:
        """Keep the first fit that passes, and return what is left of the cell."""
        values, guides = np.split(found, [self._subject.components])
        if len(cell.rows) == 1 and np.isnan(values).all():  # as along a pole, where halving would not help
            return [_Job(cell, is_outright=True)]
        trial = Trial(cell, values, self._subject.tolerance(values))
        is_general = guides.size and not (cell.is_plain or cell.is_row_by_row)
        fit = self._fit_stretch(trial, guides[0]) if is_general else trial.fit()
        if not fit:
            return [_Job(part) for part in trial.parts()]
        self._fits.append((cell, fit))
        return [_Job(Cell(fit.doubtful), is_outright=True)] if fit.doubtful and fit.doubtful.row.size else []

    def _fit_stretch(self, trial: Trial, cosine_squared: Floats) -> Fit | None:
        if nears_horizon(trial.values):
            return fit_quotient(trial, cosine_squared, Grazing()) or self._fit_fold(trial)
        fit = trial.fit()
        return fit if fit or trial.nodes_for_parts < TERMS else fit_quotient(trial, cosine_squared, *RUNAWAYS)

    def _fit_fold(self, trial: Trial) -> Fit | None:
        cell, subject, window = trial.cell, self._subject, self._window

        def sample(points: Complexes) -> tuple[Floats, Floats]:
            values = self._evaluate([(points.imag, points.real)])[0][: subject.components]
            return values, subject.tolerance(values)

        def on_map(points: Complexes) -> Booleans:
            return subject.on_map(window.x(points.real), window.y(points.imag))

        return fit_fold(trial, on_map, sample) if cell.is_cut and cell.runs.size > _SMALLEST_FOLD else None

    def _evaluate(self, asked: list[tuple[Integers, Floats]]) -> list[Floats]:
        row, column = (np.concatenate(parts) for parts in zip(*asked))
        x, y = self._window.x(column), self._window.y(row)
        parts = [self._subject.function(x[part], y[part]) for part in blocks(row.size)]
        return np.split(np.concatenate(parts, axis=1), np.cumsum([rows.size for rows, _ in asked])[:-1], axis=1)


def _taken(jobs: list[_Job], count: int) -> list[_Job]:
    last = jobs[-count:]
    del jobs[-count:]
    return last


def _meets(cell: Cell, rows: range, columns: range) -> bool:
    high, wide = cell.rows, cell.columns
    return high.start < rows.stop and rows.start < high.stop and wide.start < columns.stop and columns.start < wide.stop
