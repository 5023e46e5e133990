"""What the probe reads at a point and along a line, as rows of text."""

from __future__ import annotations

import math

import numpy as np

from ...algorithms.common.gis.raster.heights import Heights
from ...algorithms.common.gis.spatial import geodesics
from ...algorithms.common.gis.spatial.grid import Grid
from ...algorithms.common.translation import tr
from ...geodesy.distortion.lines import reduce_lines

#: Labels and their values; empty where there is nothing to read.
Reading = dict[str, str]

MISSING = "–"


def read_point(grid: Grid, heights: Heights, x: float, y: float) -> Reading:
    longitude, latitude = grid.to_degrees(x, y)
    factors = grid.factors(longitude, latitude, checked=True)
    if not np.isfinite(factors.scale):
        return {}
    height = heights.at(longitude, latitude)
    combined = factors.scale * grid.ellipsoid.height_factor(np.radians(latitude), height)
    if grid.is_conformal:
        scale = {tr("Scale factor"): _number(factors.scale, 8), tr("Scale error"): _ppm(factors.scale)}
    else:
        scale = {
            tr("Largest scale"): _number(factors.largest_scale, 8),
            tr("Smallest scale"): _number(factors.smallest_scale, 8),
            tr("Worst scale error"): _ppm(factors.scale),
        }
    return {
        "x": _number(x, 3),
        "y": _number(y, 3),
        **scale,
        tr("Convergence"): sexagesimal(float(factors.convergence), signed=True),
        tr("Ellipsoidal height"): _metres(height, 1) if np.isfinite(height) else tr("no data"),
        tr("Combined factor"): _number(combined, 8),
        tr("Error at ground level"): _ppm(combined),
    }


def read_line(grid: Grid, heights: Heights, start: tuple[float, float], end: tuple[float, float]) -> Reading:
    first, last = (np.atleast_1d(grid.plane_of(*point)) for point in (start, end))
    line = reduce_lines(grid, geodesics, first, last)
    if not np.isfinite(line.ellipsoid_length[0]):
        return {}
    ground = line.ground_length(heights.at(line.longitude, line.latitude).mean())
    return {
        tr("Grid length"): _metres(line.grid_length[0], 3),
        tr("Ellipsoid length"): _metres(line.ellipsoid_length[0], 3),
        tr("Ground length, level"): _metres(ground[0], 3),
        tr("Line scale factor"): _number(line.line_scale[0], 8),
        tr("Grid bearing"): sexagesimal(line.bearing[0]),
        tr("Azimuth at the start"): sexagesimal(line.azimuth[0]),
        tr("t − T at the start"): _number(line.start_chord[0], 2, "″", signed=True),
        tr("t − T at the end"): _number(line.end_chord[0], 2, "″", signed=True),
    }


def sexagesimal(degrees: float, signed: bool = False) -> str:
    """Return an angle to a hundredth of a second, such as −1°18′14.87″."""
    hundredths = round(abs(float(degrees)) * 360_000) % (360 * 360_000)
    minutes, rest = divmod(hundredths, 6000)
    sign = ("−" if degrees < 0 else "+") if signed and hundredths else ""
    return f"{sign}{minutes // 60}°{minutes % 60:02d}′{rest / 100:05.2f}″"


def _number(value: float | np.ndarray, decimals: int, unit: str = "", signed: bool = False) -> str:
    rounded = round(float(value), decimals) + 0.0  # no negative zero
    if not math.isfinite(rounded):
        return MISSING
    return f"{rounded:{'+' if signed and rounded else ''}.{decimals}f}".replace("-", "−") + unit


def _metres(value: float | np.ndarray, decimals: int) -> str:
    return _number(value, decimals, " m")


def _ppm(scale: np.ndarray) -> str:
    return _number((scale - 1) * 1e6, 2, " ppm", signed=True)
