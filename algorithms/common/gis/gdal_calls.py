"""Calling GDAL so that a failure is noticed. Whether GDAL raises is global and not ours to set, so handle both."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Callable

from osgeo import gdal, ogr, osr
from qgis.core import QgsProjUtils

from ....geodesy.errors import Cancelled, IsoscaleError
from ....geodesy.progress import Progress

# The first GDAL whose Python bindings have all that is called here, as VersionInfo counts.
_LEAST_GDAL = 3_060_000
# GDAL says this of a GeoPackage table with an accent in its name, and then uses the table.
_FALSE_ALARM = "Cannot find table"


def require_gdal() -> None:
    if int(gdal.VersionInfo()) < _LEAST_GDAL:
        raise IsoscaleError(
            "Isoscale needs GDAL 3.6 or later, and this QGIS has GDAL {version}. "
            "Update QGIS: on macOS, to 3.44 or later.",
            version=gdal.VersionInfo("RELEASE_NAME"),
        )


def share_grid_folders() -> None:
    """Have GDAL find the grid files that QGIS finds. In QGIS 3.44 it does not look in the profile's folder."""
    osr.SetPROJSearchPaths(list(dict.fromkeys([*(osr.GetPROJSearchPaths() or ()), *QgsProjUtils.searchPaths()])))


class GdalFailure(OSError):
    """GDAL could not do what was asked."""


@contextmanager
def gdal_without_exceptions() -> Iterator[None]:
    """Have GDAL return its failures, in this thread alone; GDAL before 3.7 cannot be asked to.

    QGIS 3.44 turns exceptions on, and one point out of range would then fail a whole array.
    """
    with ExitStack() as stack:
        for module in (gdal, ogr, osr):
            if hasattr(module, "ExceptionMgr"):
                stack.enter_context(module.ExceptionMgr(useExceptions=False))
        yield


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """Keep GDAL's messages out of the log."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        with gdal_without_exceptions():
            yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def gdal_options(settings: dict[str, str]) -> Iterator[None]:
    """Set GDAL's options in this thread alone."""
    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in settings}
    try:
        for name, value in settings.items():
            gdal.SetThreadLocalConfigOption(name, value)
        yield
    finally:
        for name, earlier in before.items():
            gdal.SetThreadLocalConfigOption(name, earlier)


def attempt(function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    """Return what a GDAL function returns, or raise ``GdalFailure`` if that is nothing."""
    with quiet_gdal():
        gdal.ErrorReset()
        try:
            result = function(*arguments, **options)
        except RuntimeError as error:
            raise GdalFailure(str(error)[:300]) from error
        if result is None:
            raise GdalFailure(gdal.GetLastErrorMsg()[:300])
    return result


@contextmanager
def without_errors() -> Iterator[None]:
    """Raise ``GdalFailure`` if GDAL reports an error. Open datasets before: opening reports harmless ones."""
    gdal.ErrorReset()
    yield
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise GdalFailure(gdal.GetLastErrorMsg()[:300])


@contextmanager
def gdal_progress(progress: Progress | None) -> Iterator[Callable[..., int]]:
    """Give a callback for GDAL. Cancelling cannot raise through GDAL, so it is raised after the block."""
    cancelled = []

    def callback(fraction: float, *_: object) -> int:
        try:
            if progress:
                progress(fraction)
        except Cancelled:
            cancelled.append(True)
        return int(not cancelled)

    try:
        yield callback
    except GdalFailure:
        if not cancelled:
            raise
    if cancelled:
        raise Cancelled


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
