"""Isoscale's mathematics, on numpy and scipy alone. The names here are public; the modules below are not."""

from .crs.datum import Datum
from .crs.reading import read_projection
from .crs.writing import crs_wkt, projection_pipeline
from .design.area import Area
from .ellipsoid import GRS80, INTERNATIONAL_1924, WGS84, Ellipsoid
from .errors import Cancelled, IsoscaleError
from .projections.named import madagascar_laborde, new_zealand_map_grid
from .projections.projection import Projection
from .projections.published import ansermet, laborde, laborde_general, reilly

__all__ = [
    "GRS80",
    "INTERNATIONAL_1924",
    "WGS84",
    "Area",
    "Cancelled",
    "Datum",
    "Ellipsoid",
    "IsoscaleError",
    "Projection",
    "ansermet",
    "crs_wkt",
    "laborde",
    "laborde_general",
    "madagascar_laborde",
    "new_zealand_map_grid",
    "projection_pipeline",
    "read_projection",
    "reilly",
]
