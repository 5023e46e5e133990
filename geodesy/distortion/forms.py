"""Other forms of a ``Stretch``, which stay smooth where it does not."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Protocol

import numpy as np

from ..arrays import Floats
from .ingredients import Stretch


class Form(Protocol):
    """What is fitted in place of a function's components."""

    def unpack(self, packed: Floats) -> Floats: ...


class Quotient(Form, Protocol):
    """A form whose last row is a divisor: positive on the map, and 0 where the scale error loses its digits."""

    @property
    def order(self) -> int:
        """Beside its zeros, the error over its limit goes as this root of 1 / divisor."""

    def pack(self, values: Floats, limit: Floats, cosine_squared: Floats) -> tuple[Floats, Floats]:
        """Return the rows to fit, and the error allowed in each."""

    def comparable(self, values: Floats) -> Floats:
        """Return the components as they come back from being packed and unpacked."""


class Reciprocal:
    """The ratio of the principal scales, squared, and one over the larger. Directions are dropped.

    That is smooth up to a rim where the scale runs away as 1 / distance, as on an equidistant map.
    """

    order = 1

    def pack(self, values: Floats, limit: Floats, cosine_squared: Floats) -> tuple[Floats, Floats]:
        mean, spread, _ = self.comparable(values)
        larger = mean + spread
        divisor = 1 / np.sqrt(larger)
        return np.array([(mean - spread) / larger, divisor]), np.array([limit[0], limit[0] * divisor / 2]) / larger

    def unpack(self, packed: Floats) -> Floats:
        larger = 0.5 / (packed[1] * packed[1])
        found, smaller = np.zeros((3, *larger.shape)), larger * packed[0]
        np.add(larger, smaller, out=found[0])
        np.subtract(larger, smaller, out=found[1])
        return found

    def comparable(self, values: Floats) -> Floats:
        return np.array([values[0], Stretch(*values).spread, 0 * values[0]])


@dataclass(frozen=True)
class Weighted:
    """The components times a divisor, which is taken from them and cos² latitude."""

    divisor: Callable[[Floats, Floats], Floats]
    order = 1

    def pack(self, values: Floats, limit: Floats, cosine_squared: Floats) -> tuple[Floats, Floats]:
        divisor = self.divisor(values, cosine_squared)
        return np.vstack([values * divisor, divisor]), np.vstack([limit, limit[0] / values[0]]) * divisor / 2

    def unpack(self, packed: Floats) -> Floats:
        return packed[:-1] * (1 / packed[-1])

    def comparable(self, values: Floats) -> Floats:
        return values


class Grazing:
    """The components, and the area scale squared. At a horizon that is 0, and the smaller scale is its root."""

    order = 2

    def pack(self, values: Floats, limit: Floats, cosine_squared: Floats) -> tuple[Floats, Floats]:
        return np.vstack([values, Stretch(*values).area_squared]), np.vstack([limit, 4 * limit[0] * values[0]])

    def unpack(self, packed: Floats) -> Floats:
        return packed[:-1]

    def comparable(self, values: Floats) -> Floats:
        return values


#: The second suits a scale that runs away as the root of 1 / distance, as on an equal-area map. The third suits most
#: poles.
RUNAWAYS: tuple[Quotient, ...] = (
    Reciprocal(),
    Weighted(lambda values, _: 1 / values[0]),
    Weighted(lambda _, cosine_squared: cosine_squared),
)
