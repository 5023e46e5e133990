"""A number of zones that no partition can get under."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from .candidates import Credits

_ROUNDS, _PATIENCE = 250, 12


def fewest_conceivable(credits: Credits, wanted: float, found: int, progress: Progress) -> int:
    """Return a lower bound on the columns that give ``wanted`` credit, each row taking its best; ``found`` suffice.

    That is a p-median problem, since zones need not be in one piece here. By Lagrange's relaxation, for any prices
    p columns give at most the sum of the prices plus the p largest of the columns' surpluses over those prices.
    """
    table = credits.astype(np.float32)
    price, surplus = table.max(axis=1), np.empty_like(table)
    aim = wanted - (price.sum(dtype=float) - wanted) / 2
    bound, least, pace, stalled = 1, np.inf, 1.0, 0
    for attempt in range(_ROUNDS):
        progress(attempt / _ROUNDS)
        gains = np.maximum(np.subtract(table, price[:, None], out=surplus), 0, out=surplus).sum(axis=0)
        chosen = np.argsort(-gains, kind="stable")[: found - 1]
        most = price.sum(dtype=float) + np.cumsum(gains[chosen], dtype=float)
        proved = 1 + int((most < wanted * (1 - 1e-6)).sum())
        if proved > bound:
            bound, least, pace = proved, np.inf, 1.0
        if bound > chosen.size:
            break
        slope = 1 - (surplus[:, chosen[:bound]] > 0).sum(axis=1)
        stalled = 0 if most[bound - 1] < least else stalled + 1
        least = min(least, most[bound - 1])
        pace /= 2 if stalled % _PATIENCE == _PATIENCE - 1 else 1
        price -= pace * (most[bound - 1] - aim) / max(slope @ slope, 1) * slope
    return bound
