"""The pipeline and the CRS of a grid that is tied to another, tried in PROJ before they are handed out."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from .....geodesy.arrays import Complexes, Floats, as_complex, wrap_degrees
from .....geodesy.crs.area_of_use import AreaOfUse
from .....geodesy.crs.pipeline import Operation, pipeline_text, reversed_operations
from .....geodesy.crs.similarity import Similarity, standard_crs
from .....geodesy.errors import IsoscaleError
from .....geodesy.projections.guard import Guard
from .....geodesy.transform.confirmation import require_reproduced
from .....geodesy.transform.hull import with_hull
from .....geodesy.transform.plane import PlanePolynomial, affine_operation, lattice
from .....geodesy.transform.source_grid import appended_crs
from .....geodesy.transform.source_units import is_likely
from .....geodesy.units import LengthUnit
from ...translation import tr
from .conversion import ArrayTransform, Conversion
from .crs import crs_from_text, require_polynomial_support, wkt_of
from .grid import Grid


@dataclass(frozen=True)
class GridExport:
    pipeline: str
    #: The source grid's CRS, if the target has one.
    wkt: str | None
    #: The most, in metres, by which PROJ differs from the polynomial on them.
    agreement: float
    #: The same CRS as a plain standard one, where that is exact.
    standard: str | None = None


def export(
    polynomial: PlanePolynomial,
    core: Guard,
    grid: Grid | None,
    name: str,
    source_unit: LengthUnit,
    fitted_to: Complexes | None,
    usage: AreaOfUse | None = None,
) -> GridExport:
    """The pipeline carries the hull of the source points that the polynomial was ``fitted_to``.

    The CRS is a plain standard one wherever that is exact and its unit is true.
    Its area of use is by default that of ``core``.
    """
    terms, unit = polynomial.terms, grid.metres_per_unit if grid else 1.0
    if terms.degree > 1:
        require_polynomial_support()
    steps = polynomial.pipeline_steps(core, unit)
    operations = steps if terms.degree > 1 else polynomial.operations(core, unit)
    pipeline = pipeline_text(steps if fitted_to is None else with_hull(steps, fitted_to))
    source = lattice(core)
    target = polynomial(source) / unit
    forward, back = (_point_map(ArrayTransform.of_pipeline(pipeline, inverse)) for inverse in (False, True))
    size = max(map(abs, polynomial.axes)) / terms.radius
    agreement = require_reproduced(abs(forward(source) - target) * unit, abs(back(target) - source) * size)
    if grid is None:
        return GridExport(pipeline, None, agreement)
    longitude, latitude = grid.to_degrees(target.real, target.imag)
    known = np.isfinite(longitude)
    if not known.any():
        raise IsoscaleError("The points lie outside the range of {name}. Check the target CRS.", name=grid.name)
    source, target, usage = source[known], target[known], usage or area_around(longitude[known], latitude[known])

    def confirmed(wkt: str) -> float:
        made = crs_from_text(wkt)
        forward, back = (_point_map(ArrayTransform.between(*pair)) for pair in ((made, grid.crs), (grid.crs, made)))
        miss = require_reproduced(abs(forward(source) - target) * unit, abs(back(target) - source) * size)
        return max(agreement, miss)

    to_source = [*_to_coordinates(grid, complex(target[target.size // 2])), *reversed_operations(operations)]
    derived = appended_crs(wkt_of(grid.crs), to_source, name, usage, source_unit)
    standard = standard_crs(derived, Similarity(), name, usage, source_unit)
    if standard:
        with suppress(IsoscaleError):  # PROJ inverts some methods less well than it applies plane steps
            # A standard CRS would hide a false unit in its scale factor, where no analysis warns of it.
            wkt = standard if is_likely(source_unit, size) else derived
            return GridExport(pipeline, wkt, max(map(confirmed, {wkt, standard})), standard)
    return GridExport(pipeline, derived, confirmed(derived))


def epoch_warnings(crs: QgsCoordinateReferenceSystem) -> list[str]:
    if not math.isfinite(crs.coordinateEpoch()):
        return []
    return [
        tr(
            "A CRS's text cannot hold the target's coordinate epoch, {epoch}. Set it on each layer that gets the "
            "new CRS.",
            epoch=crs.coordinateEpoch(),
        )
    ]


def is_left_handed(grid: Grid | None) -> bool:
    """Tell whether y lies clockwise of x, as a westing does of a southing."""
    return bool(np.linalg.det(to_east_and_north(grid)) < 0)


def to_east_and_north(grid: Grid | None) -> Floats:
    """Return the matrix that turns rows along the target's axes, wherever those point."""
    axes: Complexes = grid.plane_of(*np.eye(2)) / grid.metres_per_unit if grid else np.array([1, 1j])
    return np.c_[axes.real, axes.imag]


def _point_map(transform: ArrayTransform) -> Callable[[Complexes], Complexes]:
    return lambda points: as_complex(*transform(points.real, points.imag))


def _to_coordinates(grid: Grid, point: complex) -> list[Operation]:
    """Return the change of unit and axes from what PROJ hands a derived CRS to the grid's own coordinates."""
    probe = crs_from_text(appended_crs(wkt_of(grid.crs), [affine_operation(1, 1, 1j)], "Probe"))
    corners = point + np.array([0, 1, 1j])
    moved = as_complex(*Conversion(probe).back(*Conversion(grid.crs).forward(corners.real, corners.imag)))
    if abs(_point_map(ArrayTransform.between(grid.crs, probe))(corners) - moved).max() > 1:
        raise IsoscaleError(
            "PROJ confuses the axes of {name} with those of a CRS derived from it. Choose the form of this grid that "
            "has its easting first.",
            name=grid.name,
        )
    steps = moved[1:] - moved[0]
    size = grid.metres_per_unit if abs(abs(steps[0]) / grid.metres_per_unit - 1) < 0.01 else 1.0
    x_axis, y_axis = (complex(value) for value in np.round(np.nan_to_num(steps) / size) * size)
    return [] if (x_axis, y_axis) in ((1, 1j), (0, 0)) else [affine_operation(0, x_axis, y_axis).inverted()]


def area_around(longitude: Floats, latitude: Floats) -> AreaOfUse:
    longitude = longitude[0] + wrap_degrees(longitude - longitude[0])
    west, east = np.floor(longitude.min() * 1000) / 1000, np.ceil(longitude.max() * 1000) / 1000
    west, east = (-180, 180) if east - west > 270 else (round(float(wrap_degrees(end)), 3) for end in (west, east))
    return AreaOfUse(
        west, float(np.floor(latitude.min() * 1000) / 1000), east, float(np.ceil(latitude.max() * 1000) / 1000)
    )
