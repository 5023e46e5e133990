"""Carlson's localization file, .loc: local coordinates beside GNSS positions, as XML."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QXmlStreamReader

from .....geodesy.arrays import as_complex, wrap_degrees
from .....geodesy.crs.height_axis import HeightAxis
from .....geodesy.errors import IsoscaleError
from .....geodesy.progress import silent
from .....geodesy.transform.layout import is_mirrored
from .....geodesy.units import METRE, LengthUnit, unit_named, unit_words
from ...translation import tr
from ..encoding import encoding_of
from .common_points import CommonPoints, switched_off
from .table import ID, PointTable
from .table_files import ReadingLog

_NUMBERS = ("Lon", "Lat", "Ellipsoid_Elv", "Geoid_Separation", "Local_X", "Local_Y", "Local_Z")
_SWITCHES = ("Use_Horizontal", "Use_Vertical")
_LARGEST_FILE = 10**8


def read_localization(path: Path, wanted: LengthUnit | None = None) -> CommonPoints:
    """Local coordinates are given in the ``wanted`` unit, or else in the file's."""
    records, units = _records(path)
    stated, log = _unit(units), ReadingLog()
    unit = wanted or stated
    names = [record.get("Description", "").strip() for record in records]
    if "" in names or len(set(names)) < len(names):
        names = [str(number) for number in range(1, len(records) + 1)]
        log.notes.append(tr("The points' descriptions are missing or repeated, so they go by their numbers."))
    keys = (*_NUMBERS, *_SWITCHES)
    rows = (
        (number, [name, *(record.get(key, "Yes" if key in _SWITCHES else "") for key in keys)])
        for number, (name, record) in enumerate(zip(names, records), 1)
    )
    table = PointTable({ID: "Description", **{key: key for key in keys}}, rows, True, log, silent)
    factor = stated.metres / unit.metres
    if unit != stated:
        units_words = {"stated": unit_words(stated), "wanted": unit_words(unit)}
        log.notes.append(
            tr("The file holds local coordinates in {stated}. They are converted to {wanted}.", **units_words)
        )
    if table.numbers("Geoid_Separation", 0).any():
        log.notes.append(tr("The file's geoid separations are not applied: the fit of heights takes up the geoid."))
    log.notes.append(tr("The file's HRMS and VRMS are not used as weights: all points count alike."))
    excluded, excluded_heights = (switched_off(table, key, names) for key in _SWITCHES)
    points = CommonPoints(
        names,
        as_complex(table.numbers("Local_X"), table.numbers("Local_Y")) * factor,
        as_complex(table.angles("Lon", "longitude"), table.angles("Lat", "latitude")),
        table.numbers("Local_Z", np.nan) * factor,
        table.numbers("Ellipsoid_Elv", np.nan),
        excluded=excluded,
        excluded_heights=excluded_heights,
        target_crs=QgsCoordinateReferenceSystem("EPSG:4326"),
        source_unit=unit,
        height_axes=(HeightAxis("", unit, False, False), HeightAxis("", stated, False, True)),
    )
    return _easting_first(points.remarked(log))


def _easting_first(points: CommonPoints) -> CommonPoints:
    """Programs disagree on whether Local_X is the easting, but only one reading is no mirror image of the Earth."""
    for part in (points.used, points):
        away = part.target - points.target[0]
        mirrored = is_mirrored(part.source, as_complex(wrap_degrees(away.real), away.imag))
        if mirrored:
            note = tr("By the layout of the points, Local_X is the northing and Local_Y the easting.")
            return replace(points.exchanged(), notes=(*points.notes, note))
        if mirrored is not None:
            return points
    doubt = tr(
        "Local_X is taken as the easting, but points on one line cannot show whether it is. If it is the northing, "
        "everything off that line lands on the wrong side: add a point to one side, or check a known one."
    )
    return replace(points, warnings=(*points.warnings, doubt))


def _unit(text: str) -> LengthUnit:
    unit = METRE if not text or "metric" in text.lower() else unit_named(text)
    if unit is None or (text and "decimal degrees" not in text.lower()):
        raise IsoscaleError(
            "The file's units, “{units}”, are not known. Export its points as a table instead.", units=text[:80]
        )
    return unit


def _records(path: Path) -> tuple[list[dict[str, str]], str]:
    """Return each point's values by name, and what the file says of its units."""
    if path.stat().st_size > _LARGEST_FILE:
        raise _not_carlson(path)
    content, reader = path.read_bytes(), QXmlStreamReader()
    # As text, because the file declares itself ASCII whatever its descriptions hold.
    reader.addData(content.decode(encoding_of(content)).strip("\0\x1a \r\n"))
    records: list[dict[str, str]] = [{}]
    while not reader.atEnd():
        if reader.readNext() != QXmlStreamReader.TokenType.StartElement:
            continue
        if reader.name() == "record":
            records.append({})
        elif reader.name() == "value":
            records[-1][str(reader.attributes().value("name"))] = str(reader.attributes().value("value"))
    points = [record for record in records if record.keys() & _NUMBERS]
    if points and reader.hasError():
        raise IsoscaleError(
            "The file {path} is damaged or cut short at line {line}. Copy it from the controller again.",
            path=path,
            line=reader.lineNumber(),
        )
    if not points:
        raise _not_carlson(path)
    return points, next((record["Units"] for record in records if "Units" in record), "")


def _not_carlson(path: Path) -> IsoscaleError:
    return IsoscaleError(
        "The file {path} holds no points in Carlson's XML form of a localization. Save it from SurvCE or SurvPC as a "
        ".loc file, or export its points as a table.",
        path=path,
    )
