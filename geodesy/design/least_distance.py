"""Linear least squares under linear inequalities, few of which bind."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..arrays import Floats

# On nearly dependent columns, the nnls of scipy 1.12 to 1.14 goes round in circles, and 1.15's misses the optimum.
_FAULTY_NNLS = ("1.12.", "1.13.", "1.14.", "1.15.")


def nearest_point(normals: Floats, limits: Floats) -> Floats | None:
    """Return the shortest y with ``normals @ y <= limits``, or None if there is none.

    Its dual is a non-negative least-squares problem (Lawson and Hanson 1974, chapter 23).
    """
    lengths = np.maximum(np.sqrt(np.einsum("ij,ij->i", normals, normals)), 1e-150)
    distances = -limits / lengths
    # The dual is accurate only for an answer of about unit length.
    unit = distances.max(initial=0.0)
    if unit <= 0:
        return np.zeros(normals.shape[1])
    near = distances > -1e9 * unit
    dual = np.vstack([-normals[near].T / lengths[near], distances[near] / unit])
    target = np.zeros(len(dual))
    target[-1] = 1
    residual = dual @ _non_negative(dual, target) - target
    return None if residual[-1] > -1e-13 else -unit * residual[:-1] / residual[-1]


def _non_negative(matrix: Floats, target: Floats) -> Floats:
    import scipy
    from scipy.optimize import lsq_linear, nnls

    most_steps = 100 * len(matrix)
    if not scipy.__version__.startswith(_FAULTY_NNLS):
        with suppress(RuntimeError):  # it has used up its steps
            return nnls(matrix, target, maxiter=most_steps)[0]
    return lsq_linear(matrix, target, (0, np.inf), method="bvls", tol=1e-14, max_iter=most_steps).x
