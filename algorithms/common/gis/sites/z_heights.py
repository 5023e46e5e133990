"""Heights from the Z of an area's own lines or points."""

from __future__ import annotations

from functools import partial

import numpy as np

from .....geodesy.area.route import Route
from .....geodesy.area.site import Terrain
from .....geodesy.errors import IsoscaleError, Notice
from .....geodesy.progress import Progress, stage
from ..raster.heights import Heights
from ..vector.areas import AreaInput, AreaReader
from ..vector.vertices import LINE, POINT


def z_terrain(
    reader: AreaReader, area_input: AreaInput, width: float | None, heights: Heights, progress: Progress
) -> tuple[Terrain, list[Notice]]:
    """Points have their own Z. Each point of a corridor has that of the nearest point of the lines."""
    area, name = area_input.area, reader.layer_name
    if not (area.is_points or width):
        raise IsoscaleError(
            "Heights from Z apply to lines and points, and “{name}” holds polygons. Give a terrain model or a "
            "constant height.",
            name=name,
        )
    shapes, feature_ids = reader.with_z(POINT if area.is_points else LINE, stage(progress, 0, 0.8))
    longitude, latitude, z = np.concatenate(shapes).T
    owner = np.repeat(feature_ids, [len(shape) for shape in shapes])
    if not np.nan_to_num(z).any():
        raise IsoscaleError(
            "“{name}” has no heights: its Z is missing, or 0 throughout. Give a terrain model or a constant height "
            "instead, or run “Drape (set Z value from raster)” first.",
            name=name,
        )
    to_ellipsoidal = partial(heights.of_features, progress=lambda _: progress(0.9))
    height = to_ellipsoidal(z, longitude, latitude)
    if np.isnan(height).any():
        raise IsoscaleError(
            "Feature {id} of “{name}” has no usable height: a Z is missing or stands for no data, or the geoid does "
            "not reach it.",
            id=owner[np.isnan(height)][0],
            name=name,
        )
    notices = []
    if (z == 0).any():
        notices.append(
            Notice(
                "Vertices with a Z of exactly 0, which often stands for a missing height: {count}, the first in "
                "feature {id}. They are taken as heights.",
                count=np.count_nonzero(z == 0),
                id=owner[z == 0][0],
            )
        )
    if not width:
        return Terrain.at_points(area, height), notices
    route = Route.of_lines(shapes, width, reader.datum.ellipsoid, to_ellipsoidal)
    if np.isnan(route.height).any():
        raise IsoscaleError("The geoid has a gap along “{name}”. Choose the built-in EGM96 instead.", name=name)
    return route.terrain, notices


def unused_z(area_input: AreaInput) -> list[Notice]:
    if not area_input.has_z:
        return []
    return [
        Notice(
            "The layer's Z values are not used, so the figures are for the ellipsoid and not for the ground: 1,000 m "
            "of height is 157 ppm. For lines or points, turn on “Heights from Z” (USE_Z). Otherwise give a terrain "
            "model or a constant height."
        )
    ]
