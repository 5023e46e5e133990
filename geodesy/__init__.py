"""Isoscale's mathematics, on numpy and scipy alone. The names here are public; the modules below are not."""

from .area.area import Area
from .area.site import Site, Terrain, Towns
from .crs.datum import Datum
from .crs.reading import read_projection
from .crs.writing import crs_wkt, projection_pipeline
from .design.criteria import Criterion
from .design.designer import Design, design_grid
from .design.floor import floor_ppm
from .design.options import DesignOptions, Family, PolynomialBase
from .ellipsoid import GRS80, INTERNATIONAL_1924, WGS84, Ellipsoid
from .errors import Cancelled, IsoscaleError
from .projections.named import madagascar_laborde, new_zealand_map_grid
from .projections.projection import Projection
from .projections.published import ansermet, laborde, laborde_general, reilly
from .units import FOOT, METRE, US_FOOT

__all__ = [
    "FOOT",
    "GRS80",
    "INTERNATIONAL_1924",
    "METRE",
    "US_FOOT",
    "WGS84",
    "Area",
    "Cancelled",
    "Criterion",
    "Datum",
    "Design",
    "DesignOptions",
    "Ellipsoid",
    "Family",
    "IsoscaleError",
    "PolynomialBase",
    "Projection",
    "Site",
    "Terrain",
    "Towns",
    "ansermet",
    "crs_wkt",
    "design_grid",
    "floor_ppm",
    "laborde",
    "laborde_general",
    "madagascar_laborde",
    "new_zealand_map_grid",
    "projection_pipeline",
    "read_projection",
    "reilly",
]
