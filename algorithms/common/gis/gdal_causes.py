"""The cause of a failure in GDAL, whose last message is often only a consequence of the first."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal

from .gdal_calls import GdalFailure, gdal_without_exceptions

# GDAL says this of a GeoPackage table with an accent in its name, and then uses the table.
_FALSE_ALARM = "Cannot find table"


@contextmanager
def failing_with_cause() -> Iterator[None]:
    """Keep GDAL's messages out of the log, and raise ``GdalFailure`` with the first ones if the last is an error."""
    errors: list[str] = []

    def note(level: int, number: int, message: str) -> None:
        if level >= gdal.CE_Failure and not message.startswith(_FALSE_ALARM):
            errors.append(message[-150:])  # SQLite's reason comes after the whole statement

    gdal.ErrorReset()
    gdal.PushErrorHandler(note)
    try:
        with gdal_without_exceptions():
            yield
    finally:
        gdal.PopErrorHandler()
    if errors and gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise GdalFailure("; ".join(list(dict.fromkeys(errors))[:3]))
