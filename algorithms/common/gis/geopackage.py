"""Writing a GeoPackage so that the work can be cancelled, and a failure leaves its other tables as they were."""

from __future__ import annotations

import shutil
import sqlite3
import threading
import uuid
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFields,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ....geodesy.errors import Cancelled, IsoscaleError
from ....geodesy.progress import Progress
from .gdal_calls import GdalFailure, attempt, gdal_progress, quiet_gdal, without_errors
from .staging import incomplete

_SECONDS_BETWEEN_CHECKS = 0.1


def unindexed_options(table: str) -> QgsVectorFileWriter.SaveVectorOptions:
    """Return the options of a new GeoPackage that ``add_spatial_index`` will finish.

    Left to itself, GDAL builds the index on closing: even for a cancelled run, and in silence if the disk fills.
    """
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
    options.layerOptions = ["SPATIAL_INDEX=NO"]
    return options


def add_spatial_index(path: Path, is_cancelled: Callable[[], bool]) -> bool:
    """Index the file's only table, and tell whether that succeeded."""
    dataset = open_for_update(path)
    layer = dataset.GetLayer(0)
    if not layer.GetGeometryColumn():
        return True
    table, column = (name.replace("'", "''") for name in (layer.GetName(), layer.GetGeometryColumn()))
    finished = threading.Event()

    def interrupt_if_cancelled() -> None:
        while not finished.wait(_SECONDS_BETWEEN_CHECKS):
            if is_cancelled():
                dataset.AbortSQL()

    watcher = threading.Thread(target=interrupt_if_cancelled)
    watcher.start()
    try:
        with suppress(GdalFailure):  # the file itself is asked below
            dataset.ReleaseResultSet(attempt(dataset.ExecuteSQL, f"SELECT CreateSpatialIndex('{table}', '{column}')"))
    finally:
        finished.set()
        watcher.join()
        with quiet_gdal():
            dataset = layer = None  # closed now, though a traceback may keep this frame
    if is_cancelled():
        raise Cancelled
    return bool(_ask(path, "SELECT 1 FROM gpkg_extensions WHERE extension_name = 'gpkg_rtree_index'"))


def count_rows(path: Path) -> int | None:
    """Return how many rows the file's only table holds, or None if it cannot be read."""
    table = _ask(path, "SELECT table_name FROM gpkg_contents")
    if table is None:
        return None
    quoted = table.replace('"', '""')
    return _ask(path, f'SELECT count(*) FROM "{quoted}"')  # nosec B608


def _ask(path: Path, query: str) -> Any:
    """Return the first value, or None. Not through GDAL, which can raise a false error for a name with an accent."""
    try:
        with closing(sqlite3.connect(path)) as file:
            return (file.execute(query).fetchone() or [None])[0]
    except sqlite3.Error:
        return None


def open_for_update(path: Path) -> gdal.Dataset:
    try:
        return attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_UPDATE, ["GPKG"])
    except GdalFailure as error:
        raise IsoscaleError("A layer cannot be added to {path}: {reason}", path=path, reason=error) from error


def put_table(source: Path, path: Path, table: str, progress: Progress) -> None:
    """Copy the only table of ``source`` in under a spare name, and exchange it for ``table`` once it is whole."""
    if shutil.disk_usage(path.parent).free < 2 * source.stat().st_size:  # the table, and its journal
        raise incomplete(path)
    spare = f"isoscale_{uuid.uuid4().hex}"
    options = ["-update", "-ds_transaction", "-gt", "unlimited", "-preserve_fid", "-nln", spare]
    try:
        with gdal_progress(progress) as callback:
            attempt(gdal.VectorTranslate, str(path), str(source), options=options, callback=callback)
        attempt(_exchange, path, spare, table)
    except BaseException as error:
        with suppress(GdalFailure, IsoscaleError):
            attempt(_drop, open_for_update(path), spare)
        if isinstance(error, GdalFailure):
            raise IsoscaleError(
                "A layer could not be added to {path}. Check the free space, and that no other program is writing "
                "to it. GDAL says: {reason}",
                path=path,
                reason=error,
            ) from error
        raise
    _forget_open_copies(path, table)


def _drop(dataset: gdal.Dataset, table: str) -> bool:
    for index in reversed(range(dataset.GetLayerCount())):
        if dataset.GetLayer(index).GetName().lower() == table.lower():
            with suppress(RuntimeError):  # false for a name with an accent; after a true one, renaming fails
                dataset.DeleteLayer(index)
    return True


def _exchange(path: Path, spare: str, table: str) -> bool:
    dataset = open_for_update(path)
    if dataset.GetLayerByName(spare) is None:
        raise GdalFailure(table)
    quoted = table.replace('"', '""')
    dataset.StartTransaction()
    try:
        _drop(dataset, table)
        with without_errors():
            dataset.ExecuteSQL(f'ALTER TABLE {spare} RENAME TO "{quoted}"')
    except BaseException:
        dataset.RollbackTransaction()
        raise
    with without_errors():
        dataset.CommitTransaction()
    return True


def _forget_open_copies(path: Path, table: str) -> None:
    """Make QGIS see the new table. It reads a GeoPackage's list of tables anew only after it has written there."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", table
    options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.AppendToLayerNoNewFields
    nothing = (QgsFields(), QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())
    QgsVectorFileWriter.create(str(path), *nothing, QgsCoordinateTransformContext(), options)
