"""Isoscale lines, isomorphs and indicatrices as features."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsLineString, QgsMultiLineString, QgsPolygon

from ...geodesy.arrays import Complexes
from ...geodesy.distortion.indicatrices import Indicatrices
from ..common.gis.fields import make_field, make_fields
from ..common.gis.raster.scale_map import Isoline
from ..common.gis.spatial.grid import Grid
from ..common.translation import tr


def isoline_fields(on_ground: bool = False) -> QgsFields:
    ground = tr("Scale error at ground level (ppm, + grid too long)")
    alias = ground if on_ground else tr("Scale error (ppm, + grid too long)")
    return make_fields([make_field("scale_ppm", float, alias)])


def isoline_features(isolines: Iterable[Isoline], fields: QgsFields) -> list[QgsFeature]:
    """Return a line string for each piece, so that each can carry a label."""
    return [
        _feature(fields, QgsGeometry(_line(piece)), [isoline.error_ppm])
        for isoline in isolines
        for piece in isoline.pieces
    ]


def isomorph_fields() -> QgsFields:
    return make_fields(
        [
            make_field("start_ppm", float, tr("Scale error on the ellipsoid at the start (ppm, + grid too long)")),
            make_field("end_ppm", float, tr("Scale error on the ellipsoid at the end (ppm, + grid too long)")),
        ]
    )


def isomorph_features(grid: Grid, isomorphs: Iterable[list[Complexes]], fields: QgsFields) -> list[QgsFeature]:
    features = []
    for pieces in isomorphs:
        lines = QgsMultiLineString()
        for piece in pieces:
            lines.addGeometry(_line(piece))
        ends = np.array([pieces[0][0], pieces[-1][-1]])
        errors = grid.factors(*grid.to_degrees(ends.real, ends.imag)).error_ppm()
        features.append(_feature(fields, QgsGeometry(lines), errors.tolist()))
    return features


def indicatrix_fields(on_ground: bool) -> QgsFields:
    surface = tr("ground") if on_ground else tr("ellipsoid")
    aliases = {
        "scale_ppm": tr("Scale error in the worse direction (ppm, + grid too long)"),
        "scale_max": tr("Largest scale factor (grid / {surface})", surface=surface),
        "scale_min": tr("Smallest scale factor (grid / {surface})", surface=surface),
        "major_brg": tr("Grid bearing of the largest scale (°)"),
        "area_ppm": tr("Area error (ppm, + grid too large)"),
        "angular": tr("Angular distortion (°)"),
        "converg": tr("Convergence (°; grid bearing = azimuth − convergence)"),
        "radius_m": tr("Radius when true to scale (m)"),
        "exaggerate": tr("Exaggeration of the scale error (times)"),
    }
    return make_fields(make_field(name, float, alias) for name, alias in aliases.items())


def indicatrix_features(grid: Grid, indicatrices: Indicatrices, fields: QgsFields) -> list[QgsFeature]:
    factors = indicatrices.factors
    columns = [
        factors.error_ppm().tolist(),
        factors.largest_scale.tolist(),
        factors.smallest_scale.tolist(),
        [None if grid.is_conformal else bearing for bearing in factors.tissot.major_bearing.tolist()],
        factors.tissot.area_error_ppm().tolist(),
        factors.angular_distortion.tolist(),
        factors.convergence.tolist(),
    ]
    features = []
    for ring, *values in zip(indicatrices.rings, *columns):
        polygon = QgsPolygon()
        polygon.setExteriorRing(_line(ring))
        drawing = [indicatrices.radius, float(indicatrices.exaggeration)]
        features.append(_feature(fields, QgsGeometry(polygon), values + drawing))
    return features


def _line(points: Complexes) -> QgsLineString:
    return QgsLineString(points.real.tolist(), points.imag.tolist())


def _feature(fields: QgsFields, geometry: QgsGeometry, values: Sequence[float | None]) -> QgsFeature:
    feature = QgsFeature(fields)
    feature.setGeometry(geometry)
    feature.setAttributes(list(values))
    return feature
