"""The checked polynomial that stands for a function in a cell.

Powers of x that do not matter are dropped: on many world maps that leaves a parabola or a constant, which carries on
smoothly past the rim.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Booleans, Floats
from .cells import FEW_TERMS, TERMS, Cell
from .chebyshev import chebyshev, least_squares, nodes, to_series, triangle
from .forms import Form
from .runs import Runs

# The share of the allowed error that dropped terms may take.
_NEGLIGIBLE = 1 / 8
# About how much less the error is with two terms more.
_TWO_TERMS = 20


class Fit(NamedTuple):
    #: Polynomials × terms down × terms across.
    terms: Floats
    #: What the polynomials are, unless the function's components.
    form: Form | None = None
    #: Pixels that it does not hold for.
    doubtful: Runs | None = None


@dataclass(frozen=True, eq=False)
class Trial:
    """``values`` and the ``limit`` of their errors are components × the cell's probes."""

    cell: Cell
    values: Floats
    limit: Floats

    @cached_property
    def _series(self) -> Floats:
        """The terms along each row of nodes, over its own run."""
        return self.cell.at_nodes(self.values) @ to_series(self.cell.nodes_across).T

    @cached_property
    def _row_limit(self) -> Floats:
        return self.cell.at_nodes(self.limit).min(axis=2)

    @cached_property
    def _tails(self) -> Floats:
        """The sizes of each row's terms, summed from the last."""
        return np.cumsum(abs(self._series[..., :0:-1]), axis=2)

    @cached_property
    def _by_row(self) -> Floats:
        """The last term of each row of nodes, over its limit; NaN where it has a gap."""
        return (abs(self._series[..., -1]) / self._row_limit).max(axis=0)

    @cached_property
    def _by_column(self) -> Floats:
        cell = self.cell
        if cell.is_row_by_row:
            return np.zeros(1)
        last = abs(cell.down.to_series[-1] @ cell.at_nodes(self.values))
        return (last / cell.at_nodes(self.limit).min(axis=1)).max(axis=0)

    @cached_property
    def may_pass(self) -> bool:
        """Whether the values look smooth, given that some are lost and that the limit may near 0 at the rim."""
        cell = self.cell
        values, usual = cell.at_nodes(self.values), cell.at_nodes(self.limit)[..., TERMS // 2]
        if (abs(values @ to_series(TERMS)[-1]) > 2 * usual).any():
            return False
        if (abs(values[..., 1:-1] @ _inner_tail()) > 2 * _TWO_TERMS * usual).any():
            return False
        # A cut cell's columns of nodes follow the steps of the rim, and tell nothing.
        usual = cell.at_nodes(self.limit)[:, TERMS // 2]
        return cell.is_cut or not (abs(cell.down.to_series[-1] @ values) > 2 * usual).any()

    @cached_property
    def _attempt(self) -> tuple[Floats | None, Booleans]:
        """The terms if they pass, and which rows of the cell are known to be rough."""
        cell, rough = self.cell, np.zeros(len(self.cell.rows), bool)
        if not np.isfinite(self.values + self.limit).all() or (self._by_row > (1 if cell.is_cut else 2)).any():
            rough[cell.down.nodes[~(self._by_row <= 1)]] = True
            return None, rough
        negligible = (self._tails <= _NEGLIGIBLE * self._row_limit[..., None]).all(axis=(0, 1))
        terms = self._terms(1 + int((~negligible).sum()))
        passes = (abs(at_probes(cell, terms) - self.values) <= self.limit).all(axis=0)
        rough[cell.probes[0][~passes] - cell.rows.start] = True
        return terms if passes.all() else None, rough

    def fit(self) -> Fit | None:
        """Return the polynomial, unless it misses a value by over its limit."""
        return None if self._attempt[0] is None else Fit(self._attempt[0])

    def _terms(self, count: int) -> Floats:
        cell = self.cell
        if not cell.is_cut:
            return cell.down.to_series @ self._series[..., :count]
        if count > FEW_TERMS and not (cell.is_plain or cell.is_row_by_row):
            return weighted_terms(cell, self.values, 1 / self.limit.min(axis=0), TERMS)
        return cell.down.to_series @ _spread_over_cell(cell, self._series[..., :count])

    @cached_property
    def nodes_for_parts(self) -> int:
        """How many nodes the cell's parts need across. Only a hint, so it overlooks a noisy row or two by a pole."""
        negligible = self._tails <= _NEGLIGIBLE * self.cell.at_nodes(self.limit).max(axis=2, keepdims=True)
        by_row = 1 + (~negligible).sum(axis=2).max(axis=0)
        usual = int(np.sort(by_row)[3 * by_row.size // 4])
        return usual + 1 if usual <= FEW_TERMS and usual < self.cell.nodes_across else TERMS

    def parts(self) -> list[Cell]:
        """Return the smaller cells that are likeliest to pass."""
        cell = self.cell
        if cell.is_row_by_row and cell.is_plain and (bands := cell.bands(self._attempt[1])):
            return bands
        return cell.halves(self._by_row <= 1, bool((self._by_column <= 1).all()), self.nodes_for_parts)


@cache
def _inner_tail() -> Floats:
    """Return what gives the last term from the values at all but the first and the last node."""
    return np.linalg.inv(chebyshev(nodes(TERMS)[1:-1], range(2), TERMS - 2))[-1]


def _spread_over_cell(cell: Cell, series: Floats) -> Floats:
    """Turn terms that range over each row's own run into terms that range over the cell's columns."""
    count, runs, columns = series.shape[2], cell.runs, cell.columns
    first, last = runs.start[cell.down.nodes, None], runs.stop[cell.down.nodes, None] - 1
    if count == 1:
        return series
    place = (columns.start + nodes(count) * (len(columns) - 1) - first) / np.maximum(last - first, 1)
    # A run of one pixel has no slope to carry on.
    terms = chebyshev((place * (last > first)).ravel(), range(2), count).reshape(-1, count, count)
    return (terms @ series[..., None])[..., 0] @ to_series(count).T


def weighted_terms(cell: Cell, values: Floats, weights: Floats, terms: int) -> Floats:
    """Fit to the nodes the terms whose degrees sum to less than ``terms``: squeezed nodes cannot settle the others."""
    down, across = (part[: cell.node_count] for part in cell.terms_at_probes)
    high, wide = triangle(terms)
    found = np.zeros((len(values), down.shape[1], terms))
    found[:, high, wide] = least_squares(down[:, high] * across[:, wide], values[:, : len(down)], weights[: len(down)])
    return found


def at_probes(cell: Cell, terms: Floats) -> Floats:
    down, across = cell.terms_at_probes
    return ((down @ terms) * across[:, : terms.shape[2]]).sum(axis=2)
