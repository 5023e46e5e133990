"""Checks of a free-form design that use only its coordinates."""

import numpy as np
import pyproj

from isoscale.geodesy.projections.projection import Projection

GEOD = pyproj.Geod(ellps="WGS84")


def assert_tame(design):
    """The chord correction is bounded; over the whole range no cell is turned over, and every point comes back."""
    grid = design.projection
    limits, step, _ = grid.steps
    assert design.largest_chord <= design.max_chord
    longitude, latitude = np.meshgrid(
        np.linspace(limits.west, limits.east, 120), np.linspace(limits.south, limits.north, 120)
    )
    plane = grid.to_plane(longitude, latitude)
    assert ((np.diff(plane)[1:].conj() * np.diff(plane, axis=0)[:, 1:]).imag > 0).all()
    discs = (np.array(step.poles)[:, None] + step.disc_radius * np.array([0, 0.5, 0.7j, -1])).ravel()
    in_discs = Projection(grid.base).from_plane(discs[limits.contains(discs)])
    longitude, latitude = (np.r_[lattice.ravel(), more] for lattice, more in zip((longitude, latitude), in_discs))
    assert GEOD.inv(longitude, latitude, *grid.inverse(*grid.forward(longitude, latitude)))[2].max() < 1e-5


def measured_chord(design, metres=100):
    """Return the largest chord correction on the outline in ″/km, from how far geodesics bow on the grid."""
    longitude, latitude = design.site.area.local_plane.to_geographic(design.site.area.vertices)
    ones, bows = np.ones(longitude.size), []
    for azimuth in (0, 90):
        back, middle, ahead = (
            design.projection.to_plane(*GEOD.fwd(longitude, latitude, azimuth * ones, run * ones)[:2])
            for run in (-metres, 0, metres)
        )
        bows.append(np.angle((ahead - middle) / (middle - back)) / metres)
    return np.degrees(np.hypot(*bows).max()) * 3600 * 1000 / 2
