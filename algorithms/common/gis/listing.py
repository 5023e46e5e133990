"""Names in a message."""

from __future__ import annotations

from collections.abc import Sequence

_MOST = 8


def listed(names: Sequence[object]) -> str:
    return ", ".join(map(str, names[:_MOST])) + ", …" * (len(names) > _MOST)
