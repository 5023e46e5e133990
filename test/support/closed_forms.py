"""Some maps of a sphere, or their largest scale, in forms that keep their digits beside the singular places."""

import numpy as np
from scipy.optimize import newton


def _distance_from(point_longitude, longitude, latitude):
    """Return the arc in radians from a point on the equator."""
    turn, angle = np.radians(longitude - point_longitude), np.radians(latitude)
    return np.arctan2(np.hypot(np.sin(angle), np.cos(angle) * np.sin(turn)), np.cos(angle) * np.cos(turn))


def cassini(longitude, latitude):
    return 1 / np.sin(_distance_from(90, abs(longitude), latitude))


def azimuthal_equidistant(longitude, latitude):
    arc = _distance_from(180, abs(longitude), latitude)
    return (np.pi - arc) / np.sin(arc)


def _largest(east, north):
    return (abs(east - 1j * north) + abs(east + 1j * north)) / 2


def eckert_three(longitude, latitude):
    turn, share = np.radians(longitude), abs(latitude) / 90
    size, root = 2 / np.sqrt(np.pi * (4 + np.pi)), np.sqrt((1 - share) * (1 + share))
    east = size * (1 + root) / np.sin(np.radians(90 - abs(latitude)))
    return _largest(east, size * (2j - turn * 2 / np.pi * share / root))


def mollweide(longitude, latitude):
    arc = np.radians(90 - abs(latitude))
    cap = 2 * np.pi * np.sin(arc / 2) ** 2
    # The angle that the cap's chord subtends in the circle of which the map is a stretched copy.
    angle = newton(lambda a: a - np.sin(a) - cap, np.cbrt(6 * cap), lambda a: 1 - np.cos(a), tol=1e-13, disp=False)
    sine, cosine, width = np.sin(angle / 2), np.cos(angle / 2), np.sqrt(8) / np.pi
    rate = np.pi * np.sin(arc) / (4 * sine**2)
    return _largest(
        width * sine / np.sin(arc), rate * (1j * np.sqrt(2) * sine - width * np.radians(longitude) * cosine)
    )


def van_der_grinten(longitude, latitude):
    """Return easting + i·northing on a sphere of 6,371 km: where the circles of the meridian and the parallel meet."""
    across, sine = longitude / 180, abs(latitude) / 90
    tangent = sine / (1 + np.sqrt((1 - sine) * (1 + sine)))
    # The parallel is y = height − sag · (1 − x² − y²), and the meridian x = across · (1 − x² − y²) / inside.
    height, inside = sine / (2 - sine), (1 - across) * (1 + across)
    sag = height * tangent / (1 + tangent)
    below, linear = 4 * (1 - sine) / (2 - sine) ** 2, inside * (1 - 2 * height * sag)
    width = 2 * below / (linear + np.sqrt(linear**2 + 4 * (across**2 + (sag * inside) ** 2) * below))
    return np.pi * 6371000 * (across * width + 1j * np.copysign(height - sag * inside * width, latitude))
