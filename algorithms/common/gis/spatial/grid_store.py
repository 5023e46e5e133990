"""The grid files of free-form CRSs, kept in the profile, where PROJ finds them by name."""

from __future__ import annotations

import shutil
import threading
import uuid
from functools import lru_cache
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProjUtils

from .....geodesy.crs.grid_file import FILE_PREFIX, GridFile, read_grid_file
from .....geodesy.crs.pipeline import parse_pipeline
from .....geodesy.crs.reading import grid_file_of
from .....geodesy.delivery.free_form_file import grid_file_bytes, is_whole_grid_file
from .....geodesy.errors import IsoscaleError, Notice
from .....geodesy.progress import Progress, silent
from .crs import wkt_of

_MAKING = threading.Lock()
_WAITING_SECONDS = 0.1


def needed_grid_file(crs: QgsCoordinateReferenceSystem) -> GridFile | None:
    text = wkt_of(crs)
    return _grid_file_of(text) if f"+grids={FILE_PREFIX}" in text else None


def profile_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "proj"


def installed_path(file: GridFile) -> Path | None:
    """Return the file of this name that PROJ would open, if it is the right one."""
    path = _first_found(file)
    if path is None:
        return None
    status = path.stat()
    return path if _is_whole(file, path, status.st_size, status.st_mtime_ns) else None


def install_grid_file(crs: QgsCoordinateReferenceSystem, progress: Progress = silent) -> Path | None:
    """Return the CRS's grid file, or None if it needs none. A missing or wrong one is made again. For any thread."""
    file = needed_grid_file(crs)
    return None if file is None else install(file, progress)


def install_for_pipeline(pipeline: str) -> None:
    if f"+grids={FILE_PREFIX}" in pipeline:
        operations = parse_pipeline(pipeline)
        for file in filter(None, (read_grid_file(operations[start:]) for start in range(len(operations)))):
            install(file)


def install(file: GridFile, progress: Progress = silent) -> Path:
    if path := installed_path(file):
        return path
    while not _MAKING.acquire(timeout=_WAITING_SECONDS):  # another thread may be making this very file
        progress(0)
    try:
        return installed_path(file) or _made(file, progress)
    finally:
        _MAKING.release()


def copy_grid_file(crs: QgsCoordinateReferenceSystem, folder: Path) -> None:
    if path := install_grid_file(crs):
        shutil.copyfile(path, folder / path.name)


def making_notice(file: GridFile) -> Notice:
    return Notice("The grid file {name} is missing or damaged, so it is being made again from its CRS.", name=file.name)


def travel_notice(crs: QgsCoordinateReferenceSystem) -> Notice | None:
    file = needed_grid_file(crs)
    if file is None:
        return None
    return Notice(
        "This CRS needs the grid file {name}, which is in {folder}. Send that file with any data in this CRS: without "
        "Isoscale, which can make it again, it must be in the folder “proj” of the QGIS profile.",
        name=file.name,
        folder=(_first_found(file) or profile_folder() / file.name).parent,
    )


@lru_cache(maxsize=16)
def _grid_file_of(text: str) -> GridFile | None:
    return grid_file_of(text)


@lru_cache(maxsize=64)
def _is_whole(file: GridFile, path: Path, *version: int) -> bool:
    with path.open("rb") as stream:
        return is_whole_grid_file(file, stream)


def _first_found(file: GridFile) -> Path | None:
    paths = (Path(folder) / file.name for folder in (*QgsProjUtils.searchPaths(), profile_folder()))
    return next((path for path in paths if path.is_file()), None)


def _made(file: GridFile, progress: Progress) -> Path:
    path = profile_folder() / file.name
    wrong = _first_found(file)
    if wrong is not None and wrong.resolve() != path.resolve():
        raise IsoscaleError(
            "{path} is damaged, or is not the grid file of this CRS. Delete it: Isoscale then makes it again.",
            path=wrong,
        )
    # PROJ must never see half a file, and another QGIS may be making the same one.
    unfinished = path.with_name(f".{uuid.uuid4().hex[:8]}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with unfinished.open("wb") as stream:
            stream.writelines(grid_file_bytes(file, progress))
        if installed_path(file) is None:
            unfinished.replace(path)
    except OSError as error:
        raise IsoscaleError(
            "The grid file {path} could not be written: {reason}. Check the free space. If a damaged file of that "
            "name is open, close QGIS and delete it.",
            path=path,
            reason=error.strerror,
        ) from error
    finally:
        if unfinished.exists():
            unfinished.unlink()
    QgsCoordinateTransform.invalidateCache()  # QGIS remembers that a transformation failed
    return path
