"""Whose land a site is on. An area of use is a box, so only its words tell a neighbour's grid from the site's own."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsApplication

from .....geodesy.area.site import Site
from .....geodesy.arrays import wrap_degrees
from ..gdal_calls import gdal_without_exceptions, quiet_gdal

# The countries whose states have grids of their own.
_FEDERATIONS = ("US", "CA", "AU")
# Where EPSG's name for a country is not that of QGIS's world map.
_EPSG_NAMES = {"US": "United States", "RU": "Russian Federation", "CZ": "Czechia", "RS": "Serbia", "TZ": "Tanzania"}
_POINTS = 100
# Degrees. The map's borders are rough, so a point near one counts for both sides.
_BORDER_DOUBT = 0.03
# A territory is the site's own if it holds this share of it; and these together must hold most of it.
_LEAST_SHARE, _MOST = 0.2, 0.7


def foreign_areas(site: Site, areas_of_use: Sequence[str]) -> set[str]:
    """Return the areas of use that are another country's or state's. In doubt, none is.

    Those of several countries begin with other words, such as “Europe”, and their lists are not complete.
    """
    places, texts = _places(site), {text: _plain(text) for text in areas_of_use}
    countries = _own([{country for country, _ in near} for near in places])
    states = _own([{state for _, state in near} for near in places])
    all_countries = tuple({country for country, _ in _all_places()})
    all_states = {state for country, state in _all_places() if state and country in countries}
    national = {text: words for text, words in texts.items() if words.startswith(all_countries)}
    foreign: set[str] = set()
    for own, others in ((countries, all_countries), (states, all_states)):
        # If no CRS names the site's own land, EPSG has another name for it, as for French Guiana.
        if own and all(name and any(name in words for words in texts.values()) for name in own):
            foreign |= {text for text, words in national.items() if _names(words, others) and not _names(words, own)}
    return foreign


def _own(near_points: Sequence[set[str]]) -> set[str]:
    on_land = [names for names in near_points if names]
    counts = Counter(name for names in on_land for name in names)
    own = {name for name, count in counts.items() if count >= _LEAST_SHARE * len(on_land)}
    return own if sum(bool(names & own) for names in on_land) >= _MOST * len(on_land) else set()


def _names(words: str, names: Iterable[str]) -> bool:
    return any(name in words for name in names)


def _plain(text: str) -> str:
    """Return the words without accents or capitals, each between spaces."""
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower()
    return f" {' '.join(re.findall('[a-z]+', letters))} "


def _places(site: Site) -> list[set[tuple[str, str]]]:
    """Return the countries and states at each of some evenly spread points."""
    sample = site.area.sample(site.ellipsoid, _POINTS, _POINTS)
    sample = sample[sample.area >= 0.5 * sample.area.max()]
    sample = sample[:: len(sample) // (2 * _POINTS) + 1]
    centres = zip(wrap_degrees(sample.longitude).tolist(), sample.latitude.tolist())
    return _read([(x - _BORDER_DOUBT, y - _BORDER_DOUBT, x + _BORDER_DOUBT, y + _BORDER_DOUBT) for x, y in centres])


@cache
def _all_places() -> set[tuple[str, str]]:
    return set().union(*_read([None]))


def _read(boxes: Sequence[tuple[float, ...] | None]) -> list[set[tuple[str, str]]]:
    """Return what meets each box on the world map that comes with QGIS. None is the whole world."""
    found = []
    with gdal_without_exceptions(), quiet_gdal():
        world = ogr.Open(str(Path(QgsApplication.pkgDataPath(), "resources/data/world_map.gpkg")))
        states = world and world.GetLayerByName("states_provinces")
        if states is None:
            return []
        for box in boxes:
            if box:
                states.SetSpatialFilterRect(*box)
            found.append({_place(state) for state in states})
    return found


def _place(state: ogr.Feature) -> tuple[str, str]:
    code, name = state["iso_a2"], state["name"]
    return _plain(_EPSG_NAMES.get(code, state["admin"])), _plain(name) if code in _FEDERATIONS and name else ""
