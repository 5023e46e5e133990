"""What lies in a CRS's area of use, which is a box in degrees."""

from __future__ import annotations

import numpy as np

from ..area.sample import Sample
from ..arrays import Booleans, Floats
from ..crs.writing import Usage
from .window import Box


def box_of(usage: Usage) -> Box:
    """Return the box. Across the antimeridian its east is over 180°."""
    return Box(usage.west, usage.south, usage.east + 360 * (usage.east < usage.west), usage.north)


def is_outside(usage: Usage, longitude: Floats, latitude: Floats) -> Booleans:
    """A position that is NaN is not outside."""
    with np.errstate(invalid="ignore"):
        beside = (longitude - usage.west) % 360 > box_of(usage).width
    return beside | (latitude < usage.south) | (latitude > usage.north)


def percent_outside(sample: Sample, usage: Usage) -> float:
    """Return the share of the sample's area beyond an area of use."""
    return float(100 * np.average(is_outside(usage, sample.longitude, sample.latitude), weights=sample.area))
