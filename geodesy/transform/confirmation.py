"""PROJ must reproduce a transformation before it is handed out."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..errors import IsoscaleError

_ALLOWED_METRES = 1e-4


def require_reproduced(*misses: Floats) -> float:
    """Return the largest of the distances, in metres, between PROJ's results and ours; or refuse."""
    worst = float(np.max([miss.max() for miss in misses]))
    if not worst < _ALLOWED_METRES:
        raise IsoscaleError(
            "PROJ does not reproduce this transformation to 0.1 mm (it misses by {miss} m), so it is not handed out. "
            "Choose a simpler model, and check the CRSs and the points.",
            miss=f"{worst:.2g}" if np.isfinite(worst) else "∞",
        )
    return worst
