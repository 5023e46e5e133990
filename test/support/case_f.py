"""Dufour's example, from NTF to ED50."""

import numpy as np

from isoscale.geodesy import INTERNATIONAL_1924, Ellipsoid

CLARKE = Ellipsoid(6378249.2, 6378249.2 / (6378249.2 - 6356515))
HAYFORD = INTERNATIONAL_1924
TRANSLATION = (-84, 37, 437)
PARIS, LATITUDE, SCALE = 2 + 20 / 60 + 14.025 / 3600, 46.8, 0.99987742


def ring(kilometres):
    return 1000 * kilometres * np.exp(2j * np.pi * np.arange(360) / 360)


def is_about(values, rounded):
    """Tell whether maxima match rounded figures, which may be a tenth short."""
    return all(0.85 * figure <= value <= 1.1 * figure for value, figure in zip(values, rounded))
