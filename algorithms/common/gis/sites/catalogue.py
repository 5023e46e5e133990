"""The projected CRSs that EPSG registers for an area, and how old their datums are."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache
from pathlib import Path

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.area.site import Site
from .....geodesy.crs.area_of_use import AreaOfUse
from .....geodesy.crs.datum import Datum
from .....geodesy.distortion.usage import percent_outside
from .....geodesy.progress import Progress, silent
from ..spatial.crs import spatial_reference
from .territories import foreign_areas

_COVERAGE_POINTS = 20_000
_BETWEEN_PAUSES = 200
# Codes from here on are not EPSG's, though some builds of PROJ file them there.
_FIRST_UNOFFICIAL = 32768
# "UTM grid system" names sixty grids at once, each of which has a code of its own.
_ZONED = "Transverse Mercator Zoned Grid System"
_YEAR = re.compile(r"(?<!\d)(?:1[89]|20)\d\d(?!\d)")
# A grid is continental if its area of use spans so many degrees of longitude, and so many times the site's.
_CONTINENT_DEGREES, _CONTINENT_TIMES = 30, 3


class Standing(Enum):
    """Whether a CRS is meant for a site. Those that are not come last, in this order."""

    RANKED = "ranked"
    NEAR_MISS = "near_miss"
    FOREIGN = "foreign"
    CONTINENTAL = "continental"


@dataclass(frozen=True)
class Candidate:
    crs: QgsCoordinateReferenceSystem
    #: The percentage of the area inside the box of its area of use; None if it states none.
    coverage: float | None
    area_of_use: str = ""
    is_deprecated: bool = False
    #: What to call it, if not by the name in its WKT.
    name: str = ""
    standing: Standing = Standing.RANKED


class AreaOfUseShare:
    """Gives the percentage of a site's area that lies inside an area of use."""

    def __init__(self, site: Site) -> None:
        self.site, self._box = site, site.area.usage
        self._sample = site.area.sample(site.ellipsoid, _COVERAGE_POINTS, 1000)
        self._known: dict[AreaOfUse, float] = {}

    def __call__(self, usage: AreaOfUse) -> float:
        if usage not in self._known:
            meets = usage.overlaps(self._box)
            self._known[usage] = round(100 - percent_outside(self._sample, usage), 6) if meets else 0.0
        return self._known[usage]


def registered_candidates(
    coverage: AreaOfUseShare, least_percent: float, deprecated: bool = False, progress: Progress = silent
) -> list[Candidate]:
    """Return the CRSs that cover some of the area, and at least so much of it, in the order of their codes."""
    found: dict[int, Candidate] = {}
    widest = max(_CONTINENT_DEGREES, _CONTINENT_TIMES * coverage.site.area.usage.width)
    for index, entry in enumerate(_register()):
        if index % _BETWEEN_PAUSES == 0:
            progress(index / len(_register()))
        if entry.type != osr.OSR_CRS_TYPE_PROJECTED or not entry.bbox_valid or (entry.deprecated and not deprecated):
            continue
        code = int(entry.code)
        if code >= _FIRST_UNOFFICIAL or entry.projection_method == _ZONED:
            continue
        usage = AreaOfUse(entry.west_lon_degree, entry.south_lat_degree, entry.east_lon_degree, entry.north_lat_degree)
        share = coverage(usage)
        best = found[code].coverage or 0 if code in found else 0  # a CRS is listed once for each of its uses
        if share >= least_percent and share > best:
            crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
            standing = Standing.CONTINENTAL if usage.width > widest else Standing.RANKED
            found[code] = Candidate(crs, share, entry.area_name or "", bool(entry.deprecated), standing=standing)
    candidates = [found[code] for code in sorted(found) if found[code].crs.isValid()]
    foreign = foreign_areas(coverage.site, [candidate.area_of_use for candidate in candidates])
    return [replace(one, standing=Standing.FOREIGN) if one.area_of_use in foreign else one for one in candidates]


def area_of_use(crs: QgsCoordinateReferenceSystem) -> str:
    """Return the words in which a CRS states its area of use, if it does."""
    area = spatial_reference(crs).GetAreaOfUse()
    return (area.name or "") if area else ""


def is_deprecated(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.authid() in _deprecated_codes()


@cache
def _deprecated_codes() -> frozenset[str]:
    return frozenset(f"EPSG:{entry.code}" for entry in _register() if entry.deprecated)


@cache
def _register() -> list[osr.CRSInfo]:
    return osr.GetCRSInfoListFromDatabase("EPSG")


def datum_year(datum: Datum) -> int | None:
    """Return the year in which EPSG says a datum was published, or else the latest in its name."""
    years = _YEAR.findall(_published().get(datum.name, "")) or _YEAR.findall(datum.name)
    return max(map(int, years), default=None)


@cache
def _published() -> dict[str, str]:
    """Read the dates, which are free text, from PROJ's database: neither GDAL nor QGIS passes them on."""
    query = "SELECT name, publication_date FROM geodetic_datum WHERE auth_name = 'EPSG' AND publication_date > ''"
    for path in (Path(folder, "proj.db").absolute() for folder in osr.GetPROJSearchPaths() or ()):
        try:
            with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as database:
                return {name: str(date) for name, date in database.execute(query)}
        except sqlite3.Error:
            continue
    return {}
