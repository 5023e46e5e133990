"""SQL that gives a CRS an SRID in PostGIS. PostGIS runs PROJ, so it takes the CRS itself, not its standard form."""

from __future__ import annotations

import zlib
from dataclasses import replace

from ...geodesy.arrays import wrap_degrees
from ...geodesy.crs.datum import horizontal
from ...geodesy.crs.reading import grid_file_of
from ...geodesy.crs.wkt import parse_wkt
from .delivery import Delivery

SQL = "_postgis.sql"

# PostGIS keeps those from 999,000 for itself, and has 900913.
_SRIDS = range(910_000, 999_000)
_LONGEST_SRTEXT = 2048

_SCRIPT = """\
-- Adds the CRS to PostGIS as SRID {srid}. If that number is taken, nothing changes: replace it throughout.
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
{needs}BEGIN;
{widening}INSERT INTO spatial_ref_sys (srid, srtext) VALUES ({srid}, {wkt});
COMMIT;

-- The test points. Each miss should be below 0.1 mm.
SELECT point, round((1000 * {metres!r} * ST_Distance(ST_MakePoint(x, y),
    ST_Transform(ST_MakePoint(longitude, latitude), {geographic}::text, srtext::text)))::numeric, 2) AS miss_mm
FROM spatial_ref_sys, (VALUES
{points}
) AS test (point, longitude, latitude, x, y)
WHERE srid = {srid};
"""
_NEEDS = "-- First copy {name} to the folder of PROJ's data files on the server.\n"
_WIDENING = """\
-- The definition is longer than the column. Only the table's owner may widen it.
ALTER TABLE spatial_ref_sys ALTER COLUMN srtext TYPE text;
"""


def srid_of(delivery: Delivery) -> int:
    """Return the same number for the same CRS."""
    return _SRIDS[zlib.crc32(_definition(delivery).encode()) % len(_SRIDS)]


def postgis_sql(delivery: Delivery) -> str:
    request, points, wkt = delivery.files.request, delivery.test_points, _definition(delivery)
    longitude = wrap_degrees(points.longitude - request.datum.prime_meridian)
    rows = zip(longitude, points.latitude, points.plane / request.unit.metres)
    file = grid_file_of(wkt)
    return _SCRIPT.format(
        srid=srid_of(delivery),
        widening=_WIDENING if len(wkt) > _LONGEST_SRTEXT else "",
        needs=_NEEDS.format(name=file.name) if file else "",
        wkt=_literal(wkt),
        metres=request.unit.metres,
        geographic=_literal(replace(request.datum, binding=()).geographic_wkt()),
        points=",\n".join(
            f"    ('T{number}', {east:.12f}, {north:.12f}, {point.real:.8f}, {point.imag:.8f})"
            for number, (east, north, point) in enumerate(rows, 1)
        ),
    )


def _definition(delivery: Delivery) -> str:
    request, form = delivery.files.request, delivery.files.form
    return form.wkt if form.is_exact else str(request.datum.bound(horizontal(parse_wkt(request.wkt))))


def _literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"
