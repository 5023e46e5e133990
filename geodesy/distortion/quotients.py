"""Fitting a function that runs away, as a quotient of smooth ones.

Beside the divisor's zeros the quotient loses digits. The pixels there are left to be computed outright.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Booleans, Floats
from .cells import TERMS, Cell
from .chebyshev import chebyshev, to_series
from .fitting import Fit, Trial, at_probes, weighted_terms
from .forms import Quotient
from .runs import Runs

# So many of the probes with the least divisors tell the error beside its zeros, to within this factor.
_LOWEST, _MARGIN = 16, 2
# A small divisor is first sought at the corners of squares of so many pixels along a side.
_STEP = 16
# A fit may reach past the outermost nodes where they are lost in noise, but past only so many others.
_FEW_LOST = 4
# How much longer a pixel takes where the map is noisy.
_SLOWER = 3
# Only under this share of the largest divisor may a probe miss its limit, or lie off a ragged rim.
_NEAR_ZERO = 0.01
# A divisor that stays over this share of its largest at every probe has no zero between them.
_FAR_FROM_ZERO = 0.1


def fit_quotient(plain: Trial, cosine_squared: Floats, *forms: Quotient) -> Fit | None:
    """Return the polynomials of the first of some forms of a ``Stretch`` that holds at nearly every pixel.

    ``cosine_squared`` is that of each probe's latitude. A probe on the map that is lost in noise is passed over.
    """
    for form in forms:
        packed = Trial(plain.cell, *form.pack(plain.values, plain.limit, cosine_squared))
        if fit := _fit(form, packed, plain, np.isfinite(cosine_squared)):
            return fit
    return None


def _fit(form: Quotient, packed: Trial, plain: Trial, is_on_map: Booleans) -> Fit | None:
    cell, is_known = plain.cell, np.isfinite(packed.values + packed.limit).all(axis=0)
    if not packed.may_pass or (~cell.at_nodes(is_known[None])[0, 1:-1, 1:-1]).sum() > _FEW_LOST:
        return None
    terms = _terms(packed, is_known)
    found, divisor = at_probes(cell, terms), packed.values[-1, is_known]
    if not (abs(found[-1, ~is_on_map]) < _NEAR_ZERO * divisor.max()).all():
        return None
    excess = (abs(form.unpack(found) - form.comparable(plain.values)) / plain.limit).max(axis=0)[is_known]
    if (excess <= 1).all() and found[-1].min() > _FAR_FROM_ZERO * divisor.max():
        return Fit(terms, form)
    # Near a zero the polynomials' errors hardly change, so each probe tells from which divisor on they would pass.
    enough = divisor * excess**form.order
    if not enough[~(excess <= 1)].max(initial=0) < _NEAR_ZERO * divisor.max():
        return None
    telling = np.append(np.argsort(divisor)[:_LOWEST], np.flatnonzero(~(excess <= 1)))
    least, most = _MARGIN**form.order * enough[telling].max(), most_left_out(cell)
    if not is_known.all():  # the fit reaches past its probes, to pixels that are slow to compute
        least, most = _MARGIN * least, most // _SLOWER
    doubtful = pixels_below(cell, terms[-1], least, most)
    return None if doubtful is None else Fit(terms, form, doubtful)


def _terms(trial: Trial, is_known: Booleans) -> Floats:
    cell = trial.cell
    if is_known.all() and not cell.is_cut:
        return cell.down.to_series @ cell.at_nodes(trial.values) @ to_series(cell.nodes_across).T
    weights = np.where(is_known, 1 / trial.limit[-1], 0)
    return weighted_terms(cell, trial.values, weights, TERMS if is_known.all() else TERMS - 2)


def most_left_out(cell: Cell) -> int:
    """Return how many pixels cost as much to compute outright as the cell's parts would to fit."""
    return 300 + (len(cell.rows) + len(cell.columns)) // 2


def pixels_below(cell: Cell, terms: Floats, least: float, most: int) -> Runs | None:
    """Return the pixels of a cell in one piece at which a polynomial is under ``least``, unless over ``most``."""
    rows, columns = cell.rows, cell.columns
    row, column = (np.arange(span.start - _STEP, span.stop + 2 * _STEP, _STEP) for span in (rows, columns))
    coarse = chebyshev(row, rows, len(terms)) @ terms @ chebyshev(column, columns, terms.shape[1]).T
    sag = (abs(np.diff(coarse[:, 1:-1], 2, axis=0)) + abs(np.diff(coarse[1:-1], 2))) / 2
    is_low = ~(coarse[1:-1, 1:-1] - sag >= least)
    is_low = is_low[:-1, :-1] | is_low[:-1, 1:] | is_low[1:, :-1] | is_low[1:, 1:]
    start, stop = (np.pad(end, (0, -len(rows) % _STEP), "edge").reshape(-1, _STEP) for end in cell.runs[1:])
    down, across = np.nonzero(is_low & (column[1:-2] < stop.max(1)[:, None]) & (column[2:-1] > start.min(1)[:, None]))
    if down.size > most_left_out(cell):
        return None
    row, column = (np.add.outer(firsts, np.arange(_STEP)) for firsts in (row[down + 1], column[across + 1]))
    series = (chebyshev(row.ravel(), rows, len(terms)) @ terms).reshape(-1, _STEP, terms.shape[1])
    values = series @ chebyshev(column.ravel(), columns, terms.shape[1]).reshape(series.shape).swapaxes(1, 2)
    is_held = (column[:, None] >= start[down, :, None]) & (column[:, None] < stop[down, :, None])
    square, high, wide = np.nonzero(is_held & (row < rows.stop)[..., None] & ~(values >= least))
    if square.size > most:
        return None
    order = np.lexsort((column[square, wide], row[square, high]))
    row, column = row[square, high][order], column[square, wide][order]
    return Runs(row, column, column + 1)
