"""How much of a sample lies in a CRS's area of use."""

from __future__ import annotations

import numpy as np

from ..area.sample import Sample
from ..crs.area_of_use import AreaOfUse


def percent_outside(sample: Sample, usage: AreaOfUse) -> float:
    """Return the share of the sample's area beyond an area of use."""
    return float(100 * np.average(~usage.contains(sample.longitude, sample.latitude), weights=sample.area))
