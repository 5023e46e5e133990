"""Numbers as they appear in sentences: never with an exponent, and never rounded into a false claim."""

from __future__ import annotations

import numpy as np

# A share this near to none or to all, in percent, is so but for rounding error.
_NOISE = 1e-9


def plain_text(value: float) -> str:
    """Return a round value, such as a tolerance, with no spare digits.

    >>> plain_text(1e6), plain_text(0.1 + 0.2)
    ('1000000', '0.3')
    """
    return np.format_float_positional(value + 0.0, 12, fractional=False, trim="-").replace("-", "−")


def percent_text(share: float, decimals: int = 1) -> str:
    """Return a share without its sign. It takes more decimals where it would otherwise read as none or as all.

    >>> percent_text(25), percent_text(99.97), percent_text(0.0004), percent_text(100)
    ('25.0', '99.97', '0.0004', '100.0')
    """
    while _NOISE < share < 100 - _NOISE and round(share, decimals) in (0, 100):
        decimals += 1
    return f"{abs(share):.{decimals}f}"
