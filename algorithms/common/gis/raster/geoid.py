"""The EGM96 geoid that ships with the plugin, as heights above any datum's own ellipsoid."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from .....geodesy.arrays import Floats, Numbers
from .....geodesy.crs.area_of_use import WHOLE_WORLD, AreaOfUse
from .....geodesy.crs.datum import WGS84_DATUM, Datum
from .....geodesy.crs.pipeline import pipeline_text
from .....geodesy.ellipsoid import WGS84
from .....geodesy.errors import IsoscaleError, Notice
from .....geodesy.progress import Progress, silent
from .....geodesy.transform.geocentric import to_cartesian, to_geographic
from ...resources import PLUGIN_FOLDER
from ..spatial.conversion import ArrayTransform
from ..spatial.crs import geographic_crs
from ..spatial.datum_change import DatumChange, known_changes, same_datum
from .sampling import Raster, RasterSource

EGM96_PATH = PLUGIN_FOLDER / "geoid" / "egm96.tif"
# Metres. An ellipsoid this near to WGS 84's, as NAD83's is, counts as the same: under 0.5 ppm.
_SAME_ELLIPSOID = 3.0
# No ellipsoid or sphere of the Earth has a radius further than this from WGS 84's, in metres.
_ON_EARTH = 30_000
_CARTESIAN_STEPS = ("helmert", "molobadekas")


class GeoidModel(IntEnum):
    NONE = 0
    EGM96 = 1


class _Placing(NamedTuple):
    """Where a datum's Cartesian frame lies in WGS 84's, by one published transformation."""

    area: AreaOfUse
    origin: Floats
    axes: Floats

    @classmethod
    def of(cls, change: DatumChange) -> _Placing | None:
        """Return None for a change that moves only longitude and latitude, and so says nothing of heights."""
        steps = [step for step in change.steps if step.name in _CARTESIAN_STEPS]
        if not steps or change.has_grid or change.depends_on_time:
            return None
        corners = np.vstack([np.zeros(3), WGS84.semimajor_axis * np.eye(3)])
        moved = np.column_stack(ArrayTransform.of_pipeline(pipeline_text(steps)).with_heights(*corners.T))
        return cls(change.area, moved[0], (moved[1:] - moved[0]) / WGS84.semimajor_axis)


class Egm96:
    """Any thread may use it."""

    def __init__(self, datum: Datum) -> None:
        self._datum, ellipsoid = datum, datum.ellipsoid
        misfit = max(
            abs(ellipsoid.semimajor_axis - WGS84.semimajor_axis), abs(ellipsoid.semiminor_axis - WGS84.semiminor_axis)
        )
        if misfit > _ON_EARTH:
            raise IsoscaleError(
                "EGM96 is the Earth's geoid, and {name} is not on the Earth. Turn EGM96 off.", name=datum.crs_name
            )
        # Degrees on any datum will do for so smooth a surface: a kilometre moves it by 0.3 m at most.
        self._raster = Raster(RasterSource(str(EGM96_PATH), name="EGM96"), WGS84_DATUM)
        self._placings = _placings(datum)
        shift = min((np.linalg.norm(placing.origin) for placing in self._placings), default=0.0)
        self._is_global = bool(misfit < _SAME_ELLIPSOID and shift < _SAME_ELLIPSOID)

    @property
    def is_known(self) -> bool:
        """Whether the datum's ellipsoid can be placed against the geoid."""
        return self._is_global or bool(self._placings)

    def at(self, longitude: Numbers, latitude: Numbers, progress: Progress = silent) -> Floats:
        """Return metres above the datum's ellipsoid, at degrees from Greenwich; 0 if that cannot be placed."""
        if not self.is_known:
            return np.zeros(np.broadcast(longitude, latitude).shape)
        height = self._raster.cells.at(longitude, latitude, progress)
        return height if self._is_global else height - self._rise(*np.broadcast_arrays(longitude, latitude))

    def doubts(self) -> Iterator[Notice]:
        if not self.is_known:
            yield Notice(
                "EGM96 is not added, since nothing says where the ellipsoid of {name} lies against WGS 84's. Sea level "
                "is taken to be on that ellipsoid, as old surveys took it. If you know better, give a geoid height.",
                name=self._datum.crs_name,
            )
        elif not self._is_global:
            yield Notice(
                "EGM96 counts from WGS 84's ellipsoid, so it is moved onto that of {name} by the datum's published "
                "shift. That can be some metres off in height: 10 m is 1.6 ppm.",
                name=self._datum.crs_name,
            )

    def _rise(self, longitude: Floats, latitude: Floats) -> Floats:
        """Return the height of the datum's ellipsoid above WGS 84's, by the best placing for each point."""
        surface = to_cartesian(self._datum.ellipsoid, longitude, latitude)
        rise, left = np.full(longitude.shape, np.nan), np.ones(longitude.shape, bool)
        for placing in self._placings:
            chosen = left & placing.area.contains(longitude, latitude)
            rise[chosen] = to_geographic(WGS84, placing.origin + surface[chosen] @ placing.axes).height
            left = left & ~chosen
        return rise


def _placings(datum: Datum) -> list[_Placing]:
    """Return the most accurate first, and last once more PROJ's default, which serves outside all their areas."""
    if same_datum(datum, WGS84_DATUM):
        return []
    changes = known_changes(geographic_crs(datum), geographic_crs(WGS84_DATUM))
    found = [(change.accuracy, placing) for change in changes if (placing := _Placing.of(change))]
    default = [placing._replace(area=WHOLE_WORLD) for _, placing in found[:1]]
    return [placing for _, placing in sorted(found, key=lambda pair: pair[0])] + default
