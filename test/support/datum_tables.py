"""Tables of common points, made with PROJ alone."""

import csv

import numpy as np
import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsCoordinateReferenceSystem

SEVEN = "+proj=helmert +x=-168 +y=-60 +z=320 +rx=4.5 +ry=-7.5 +rz=9.5 +s=7 +convention=position_vector"
FIELDS = {"SOURCE_X": "sx", "SOURCE_Y": "sy", "TARGET_X": "tx", "TARGET_Y": "ty", "ID_FIELD": "id"}
HEIGHTS = {"SOURCE_Z": "sz", "TARGET_Z": "tz"}


def compound(code):
    """Return the WKT of a CRS such as EPSG:6345+6360, or skip where QGIS would drop its vertical half."""
    wkt = CRS(code).to_wkt()
    if not QgsCoordinateReferenceSystem.fromWkt(wkt).toWkt().startswith("COMP"):
        pytest.skip("this QGIS keeps only the horizontal part of a compound CRS")
    return wkt


def cartesian(crs):
    ellipsoid = CRS(crs).ellipsoid
    return Transformer.from_pipeline(f"+proj=cart +a={ellipsoid.semi_major_metre} +b={ellipsoid.semi_minor_metre}")


def coordinates(crs, longitude, latitude, height):
    """Return x, y, z in a CRS for degrees from Greenwich on its own datum."""
    crs = CRS(crs)
    crs = crs.source_crs if crs.is_bound else crs
    if crs.is_geocentric:
        return np.array(cartesian(crs).transform(longitude, latitude, height))
    geographic = crs.geodetic_crs
    unit = np.degrees(geographic.axis_info[0].unit_conversion_factor)
    meridian = {"Greenwich": 0, "Paris": 2 + 20 / 60 + 14.025 / 3600}[crs.prime_meridian.name]
    angles = ((longitude - meridian + 180) % 360 - 180) / unit, latitude / unit
    return np.array([*Transformer.from_crs(geographic, crs, always_xy=True).transform(*angles), height])


def shifted(source, target, step, *position):
    moved = Transformer.from_pipeline(step).transform(*cartesian(source).transform(*position))
    return np.array(cartesian(target).transform(*moved, direction="INVERSE"))


def scatter(centre, span=1.0, count=30, relief=1500.0, seed=4):
    random = np.random.default_rng(seed)
    return [*(random.uniform(-span, span, (2, count)) + np.c_[list(centre)]), random.uniform(0, 1, count) * relief]


def common_points(source, target, position, step=SEVEN):
    return coordinates(source, *position), coordinates(target, *shifted(source, target, step, *position))


def write_table(path, header, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header.split(), *rows])
    return path


def write_points(path, start, end):
    rows = [[f"P{index}", *row] for index, row in enumerate(np.r_[start, end].T.tolist())]
    return write_table(path, "id sx sy sz tx ty tz", rows)


def metres(crs, differences):
    """Return the largest horizontal difference, or a little more."""
    crs = CRS(crs)
    return abs(np.asarray(differences)[:2]).max() * (111_700 if crs.is_geographic else 1)


def attributes(layer, *names):
    return np.array([[feature[name] for name in names] for feature in layer.getFeatures()])
