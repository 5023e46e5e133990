"""The map that an export must reproduce, and the places at which it is held to that."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..area.area import Area
from ..arrays import Complexes, Floats, wrap_degrees
from ..distortion.domain import InverseMap
from ..distortion.graticule import PlaneMap
from ..ellipsoid import Ellipsoid
from ..errors import IsoscaleError
from ..round_trip import IN_DEGREES

# Degrees: about a metre.
_STEP = 1e-5
_NEAR_POLE = 89.99


@dataclass(frozen=True, eq=False)
class WantedMap:
    """``forward`` takes degrees from Greenwich to x + iy in metres, and gives NaN outside its range."""

    forward: PlaneMap
    inverse: InverseMap
    ellipsoid: Ellipsoid
    area: Area

    @cached_property
    def positions(self) -> tuple[Floats, Floats]:
        """Points all over the area and along its outline, in random order. Longitudes run on past 180°."""
        sample = self.area.sample(self.ellipsoid)
        sample = sample[np.random.default_rng(0).permutation(len(sample))]
        return self.unwrapped(sample.longitude), sample.latitude

    def unwrapped(self, longitude: Floats) -> Floats:
        centre = self.area.local_plane.longitude
        return centre + wrap_degrees(longitude - centre)

    @cached_property
    def plane(self) -> Complexes:
        return self.forward(*self.positions)

    @cached_property
    def _senses(self) -> Floats:
        """At each position: 1 where y lies anticlockwise of x, −1 in a mirror image, and NaN at a pole or an edge."""
        longitude, latitude = self.positions
        latitude = np.where(abs(latitude) < _NEAR_POLE, latitude, np.nan)
        east = self.forward(longitude + _STEP / np.cos(np.radians(latitude)), latitude) - self.plane
        north = self.forward(longitude, latitude + _STEP) - self.plane
        return np.sign((np.conj(east) * north).imag)

    @property
    def is_mirrored(self) -> bool:
        return bool(np.nansum(self._senses) < 0)

    def require_one_to_one(self) -> None:
        """Refuse an area that leaves the map's range, or in which the map folds."""
        longitude, latitude = self.positions
        is_sound = IN_DEGREES.closes(longitude, latitude, *self.inverse(self.plane))
        is_sound &= self._senses != (1 if self.is_mirrored else -1)
        if not is_sound.any():
            raise IsoscaleError("The whole area lies outside the range of the CRS. Check the area and its own CRS.")
        if not is_sound.all():
            distance = abs(self.area.local_plane.to_plane(longitude, latitude))
            nearest = int(np.argmin(np.where(is_sound, np.inf, distance)))
            raise IsoscaleError(
                "The CRS folds or gives no coordinates in part of the area, starting at longitude {longitude:.3f}°, "
                "latitude {latitude:.3f}°. It can be exported for about {share}% of the area. Give the land or the "
                "route itself as the area, or a smaller extent.",
                longitude=float(wrap_degrees(longitude[nearest])),
                latitude=float(latitude[nearest]),
                share=int(100 * is_sound.mean()),
            )
