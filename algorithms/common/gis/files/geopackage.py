"""Putting tables into a GeoPackage all together or not at all, and leaving its other tables as they were."""

from __future__ import annotations

import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFields,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from .....geodesy.errors import IsoscaleError
from .....geodesy.progress import Progress
from ..gdal_calls import GdalFailure, attempt, failing_with_cause, gdal_progress, quiet_gdal, without_errors
from .staging import incomplete

_ANY_CONTENT = gdal.OF_VECTOR | gdal.OF_RASTER


def is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def table_names(path: Path) -> list[str]:
    """Return the names of the layers, vector or raster; none if the file is no GeoPackage."""
    try:
        dataset = attempt(gdal.OpenEx, str(path), _ANY_CONTENT, ["GPKG"])
        rows = attempt(dataset.ExecuteSQL, "SELECT table_name FROM gpkg_contents WHERE table_name != 'layer_styles'")
    except GdalFailure:
        return []
    names = [row.GetField(0) for row in rows]
    dataset.ReleaseResultSet(rows)
    return names


def add_spatial_index(path: Path) -> None:
    """Index the file's only table."""
    dataset = open_for_update(path)
    with quiet_gdal():
        layer = dataset.GetLayer(0)
        table, column = (name.replace("'", "''") for name in (layer.GetName(), layer.GetGeometryColumn()))
    with failing_with_cause():
        if column:
            dataset.ReleaseResultSet(dataset.ExecuteSQL(f"SELECT CreateSpatialIndex('{table}', '{column}')"))
        del layer, dataset


def open_for_update(path: Path) -> gdal.Dataset:
    try:
        return attempt(gdal.OpenEx, str(path), _ANY_CONTENT | gdal.OF_UPDATE, ["GPKG"])
    except GdalFailure as error:
        raise IsoscaleError("A layer cannot be added to {path}: {reason}", path=path, reason=error) from error


@contextmanager
def tables_put(path: Path, sources: dict[str, Path], progress: Progress) -> Iterator[None]:
    """Copy in each source's only table under a spare name. If the block succeeds, exchange them in one transaction."""
    disk, needed = shutil.disk_usage(path.parent), 2 * sum(source.stat().st_size for source in sources.values())
    if disk.total and disk.free < needed:  # for the tables and their journal; some network drives report nothing
        raise incomplete(path)
    spares = {table: f"isoscale_{uuid.uuid4().hex}" for table in sources}
    try:
        for table, source in sources.items():
            options = ["-update", "-ds_transaction", "-gt", "unlimited", "-preserve_fid", "-nln", spares[table]]
            with gdal_progress(progress) as callback, failing_with_cause():
                gdal.VectorTranslate(str(path), str(source), options=options, callback=callback)
        yield
        attempt(_exchange, path, spares)
    except BaseException as error:
        for spare in spares.values():
            with suppress(GdalFailure, IsoscaleError):
                attempt(_drop, open_for_update(path), spare)
        if isinstance(error, GdalFailure):
            raise IsoscaleError("A layer cannot be added to {path}: {reason}", path=path, reason=error) from error
        raise


def _drop(dataset: gdal.Dataset, table: str) -> bool:
    for index in reversed(range(dataset.GetLayerCount())):
        if dataset.GetLayer(index).GetName().lower() == table.lower():
            with suppress(RuntimeError):  # false for a name with an accent; after a true one, renaming fails
                dataset.DeleteLayer(index)
    return True


def _exchange(path: Path, spares: dict[str, str]) -> bool:
    dataset = open_for_update(path)
    dataset.StartTransaction()
    try:
        for table, spare in spares.items():
            if dataset.GetLayerByName(spare) is None:
                raise GdalFailure(table)
            _drop(dataset, table)
            quoted = table.replace('"', '""')
            with without_errors():
                dataset.ExecuteSQL(f'ALTER TABLE {spare} RENAME TO "{quoted}"')
    except BaseException:
        dataset.RollbackTransaction()
        raise
    with without_errors():
        dataset.CommitTransaction()
    return True


def forget_open_copies(path: Path, table: str) -> None:
    """Make QGIS see a new table. It reads a GeoPackage's list of tables anew only after it has written there."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", table
    options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.AppendToLayerNoNewFields
    nothing = (QgsFields(), QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())
    with quiet_gdal():
        QgsVectorFileWriter.create(str(path), *nothing, QgsCoordinateTransformContext(), options)
