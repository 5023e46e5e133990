"""What the map shows, in a form that any thread may use."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsMapSettings
from qgis.PyQt.QtGui import QTransform

from ...algorithms.common.gis.spatial.conversion import Conversion
from ...algorithms.common.gis.spatial.crs import crs_from_text, metres_per_unit, name_of, wkt_of
from ...algorithms.common.gis.spatial.datum_choice import DatumChanges
from ...geodesy.area.site import Site
from ...geodesy.arrays import Complexes, Floats, PlanePoints, as_complex
from ...geodesy.crs.datum import Datum
from ...geodesy.distortion.region import Region
from ...geodesy.distortion.window import Box, Window
from ...geodesy.errors import IsoscaleError

# Round the area, as a share of its size. It gives a row of points some width.
_MARGIN = 0.03


@dataclass(frozen=True)
class View:
    """A pixel is column + i·row, and shows the map at x + iy = ``corner`` + ``step`` × the pixel's conjugate."""

    wkt: str
    corner: complex
    step: complex
    width: int
    height: int
    #: The screen's own pixels to each of ours.
    ratio: float = 1.0

    @classmethod
    def of(cls, settings: QgsMapSettings) -> View:
        width, height = (max(side, 1) for side in (settings.outputSize().width(), settings.outputSize().height()))
        ends = (settings.mapToPixel().toMapCoordinates(column, 0) for column in (0, width))
        left, right = (complex(point.x(), point.y()) for point in ends)
        crs, step = settings.destinationCrs(), (right - left) / width
        usable = crs.isValid() and settings.hasValidSettings() and step != 0
        return cls(wkt_of(crs) if usable else "", left, step, width, height, settings.devicePixelRatio())

    @property
    def box(self) -> Box:
        corners = self.corner + self.step * np.array([0, self.width, -1j * self.height, self.width - 1j * self.height])
        return Box.around(corners.real, corners.imag)

    def pixels(self, points: PlanePoints) -> Complexes:
        return np.conj((points - self.corner) / self.step)

    def placing(self, picture: View | Window) -> QTransform:
        """Return what carries the pixels of a picture of the same CRS to this view's."""
        if isinstance(picture, View):
            corner, step = picture.corner, picture.step
        else:
            corner, step = complex(picture.left, picture.top), complex(picture.pixel)
        shift, turn = complex(self.pixels(corner)), (step / self.step).conjugate()
        return QTransform(turn.real, turn.imag, -turn.imag, turn.real, shift.real, shift.imag)


def region_on_map(wkt: str, site: Site, changes: DatumChanges) -> Region | None:
    """Return the area in the map's CRS; None if the map has no CRS, or one that does not reach the area."""
    try:
        chart: Any = _MapChart(wkt, site.datum, changes)
    except IsoscaleError:
        return None
    sample = site.area.sample(site.ellipsoid, 2000, 4000)
    x, y = chart.from_degrees(sample.longitude, sample.latitude)
    if np.isnan(x).all():
        return None
    box = Box.around(x, y)
    return Region(chart, box.grown(_MARGIN * box.longer_side or 1000 / chart.metres_per_unit), site.area)


def edge_on_map(wkt: str, region: Region, longitude: Floats, latitude: Floats) -> Complexes:
    """Return x + iy. Far out, where a change of datum gives out, its few hundred metres do not show."""
    edge = as_complex(*region.grid.from_degrees(longitude, latitude))
    return np.where(np.isfinite(edge), edge, as_complex(*Conversion(crs_from_text(wkt)).back(longitude, latitude)))


class _MapChart:
    """The map's CRS, of whatever kind, with as much of a ``Chart`` as it takes to draw an area in it."""

    is_conformal = True

    def __init__(self, wkt: str, datum: Datum, changes: DatumChanges) -> None:
        crs = crs_from_text(wkt)
        conversion = Conversion(crs, datum, changes, warn=False)
        self.name, self.ellipsoid = name_of(crs), datum.ellipsoid
        self.metres_per_unit = metres_per_unit(crs)
        self.to_degrees, self.from_degrees = conversion.forward, conversion.back
