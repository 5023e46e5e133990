"""The one callback that long work takes."""

from __future__ import annotations

from typing import Callable

#: Called often with the fraction done, from 0 to 1. It cancels the work by raising ``Cancelled``.
Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """Ignore progress."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """Return a callback whose 0 to 1 fills ``start`` to ``end`` of ``progress``."""
    return lambda fraction: progress(start + (end - start) * fraction)
