"""The plane on which a site calibration meets longitudes and latitudes."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, wrap_degrees
from ..ellipsoid import Ellipsoid
from ..projections.transverse_mercator import TransverseMercator


def site_plane(ellipsoid: Ellipsoid, longitude: Floats, latitude: Floats, height: float = 0.0) -> TransverseMercator:
    """Return a transverse Mercator in the middle of the points, true to scale at an ellipsoidal height in metres.

    The middle is the median, which a mistyped point does not carry away.
    """
    east = wrap_degrees(longitude[0] + np.median(wrap_degrees(longitude - longitude[0])))
    middle = round(float(east), 6), round(float(np.median(latitude)), 6)
    return TransverseMercator(
        ellipsoid, *middle, round(1 / float(ellipsoid.height_factor(np.radians(middle[1]), height)), 9)
    )
