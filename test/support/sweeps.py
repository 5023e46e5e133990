"""Tables of cases of which only a few are in the default run."""

import pytest


def swept(cases, quick):
    """Return the cases for ``parametrize``, each marked as a sweep unless it is among the ``quick``."""
    cases = list(cases)
    assert all(case in cases for case in quick)
    return [
        pytest.param(*case if isinstance(case, tuple) else [case], marks=[] if case in quick else pytest.mark.sweep)
        for case in cases
    ]


def first_quick(cases, count=1):
    """Return the cases for ``parametrize``, all but the first few marked as sweeps."""
    return swept(cases, list(cases)[:count])
