"""Keeping a few cases of a long test in the default run."""

import pytest


def first_quick(cases, count=1):
    """Return parameters for a test, of which all but the first few are sweeps."""
    rows = [case if isinstance(case, tuple) else (case,) for case in cases]
    return [pytest.param(*row, marks=[pytest.mark.sweep] * (index >= count)) for index, row in enumerate(rows)]
