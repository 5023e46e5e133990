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
from .transform.datum_fit import DatumFit, DatumModel, fit_datum
from .transform.helmert import Convention
from .transform.local_grid import local_grid_wkt
from .transform.plane_fit import PlaneFit, PlaneModel, fit_plane
from .units import FOOT, METRE, US_FOOT
from .zones.designer import design_zones
from .zones.search import ZoneGoals
from .zones.system import ZoneSystem

__all__ = [
    "FOOT",
    "GRS80",
    "INTERNATIONAL_1924",
    "METRE",
    "US_FOOT",
    "WGS84",
    "Area",
    "Cancelled",
    "Convention",
    "Criterion",
    "Datum",
    "DatumFit",
    "DatumModel",
    "Design",
    "DesignOptions",
    "Ellipsoid",
    "Family",
    "IsoscaleError",
    "PlaneFit",
    "PlaneModel",
    "PolynomialBase",
    "Projection",
    "Site",
    "Terrain",
    "Towns",
    "ZoneGoals",
    "ZoneSystem",
    "ansermet",
    "crs_wkt",
    "design_grid",
    "design_zones",
    "fit_datum",
    "fit_plane",
    "floor_ppm",
    "laborde",
    "laborde_general",
    "local_grid_wkt",
    "madagascar_laborde",
    "new_zealand_map_grid",
    "projection_pipeline",
    "read_projection",
    "reilly",
]
