"""The kinds of place that features go to. None is touched before the run has succeeded."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ....geodesy.errors import IsoscaleError
from ..gis.formats import count_features, open_vector, require_vector_crs
from ..gis.gdal_calls import quiet_gdal
from ..gis.geopackage import add_spatial_index, open_for_update, put_table, unindexed_options
from ..gis.staging import StagedFile, incomplete
from ..reports.styling import Style, save_beside
from ..translation import tr
from .destinations import Destination, Place
from .job import Job

_TABLE_FORMATS = (".csv", ".xlsx", ".ods")
# XLSX marks text as text.
_FORMULA_FORMATS = (".csv", ".ods")
_FORMULA = re.compile(r"[\t\r]|\s*[-=+@]")
_SIGNED_NUMBER = re.compile(r"\s*[-+][\d.,\s°′″'\"]*([eE][-+]?\d+)?")


@dataclass(frozen=True)
class Schema:
    fields: QgsFields
    geometry: QgsWkbTypes.Type
    crs: QgsCoordinateReferenceSystem

    @property
    def is_located(self) -> bool:
        return self.geometry != QgsWkbTypes.Type.NoGeometry and self.crs.isValid()


class Sink:
    """Where an output's features go. An algorithm uses only ``fields`` and ``add``."""

    def __init__(self, job: Job, name: str, schema: Schema, writer: QgsFeatureSink) -> None:
        self._job, self._name, self._schema = job, name, schema
        self._writer: Any = writer
        self._count = 0
        self.fields = schema.fields

    def add(self, features: list[QgsFeature]) -> None:
        if not self._writer.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise IsoscaleError(
                "Features could not be written to “{label}”. Check the free space and the format: {reason}",
                label=self._job.label(self._name),
                reason=self._writer.lastError()[:300],
            )
        self._count += len(features)

    def close(self) -> None:
        writer, self._writer = self._writer, None
        if writer is not None:
            with quiet_gdal():
                writer.flushBuffer()
                del writer

    def finish(self, style: Style | None) -> None:
        """Check what was written."""
        self.close()

    def deliver(self) -> str:
        """Do what moving files into place leaves undone, and return the layer's source."""
        raise NotImplementedError


class MemorySink(Sink):
    """A temporary layer."""

    def __init__(self, job: Job, name: str, schema: Schema) -> None:
        writer, self._id = _processing_sink(job, name, schema)
        super().__init__(job, name, schema, writer)

    def deliver(self) -> str:
        layer = QgsProcessingUtils.mapLayerFromString(self._id, self._job.context)
        if layer is not None and self._schema.is_located:
            layer.setCrs(self._schema.crs)  # QGIS passes it through a URL, which not every name survives
        return self._id


class DeferredSink(Sink):
    """A table on a server, or a layer to append to. Features wait in memory until the run has succeeded."""

    def __init__(self, job: Job, name: str, schema: Schema) -> None:
        self._waiting = QgsMemoryProviderUtils.createMemoryLayer(name, schema.fields, schema.geometry, schema.crs)
        super().__init__(job, name, schema, self._waiting.dataProvider())

    def deliver(self) -> str:
        self._writer, source = _processing_sink(self._job, self._name, self._schema)
        self.add(list(self._waiting.getFeatures()))
        self.close()
        return source


class FileSink(Sink):
    """A whole file."""

    def __init__(self, job: Job, name: str, schema: Schema, file: StagedFile, destination: Destination) -> None:
        self._file, self._destination = file, destination
        self._replaces = file.destination.exists()
        self._holds_crs = schema.is_located and file.path.suffix.lower() not in _TABLE_FORMATS
        super().__init__(job, name, schema, None)
        if self._holds_crs and file.path.suffix.lower() != ".gpkg":
            self._try_format()
        elif schema.is_located and not self._holds_crs:
            job.warn(tr("{name} is a plain table: it keeps no CRS, and may keep no geometry.", name=file.path.name))
        self._writer = self._create(self._path())

    def add(self, features: list[QgsFeature]) -> None:
        if self._file.path.suffix.lower() in _FORMULA_FORMATS:
            features = [QgsFeature(feature) for feature in features]
            for feature in features:
                feature.setAttributes([_defused(value) for value in feature.attributes()])
        super().add(features)

    def _path(self) -> Path:
        return self._file.path

    def _creation_options(self) -> dict[str, object]:
        return self._destination.options

    def _create(self, path: Path) -> QgsFeatureSink:
        schema, context = self._schema, self._job.context
        try:
            with quiet_gdal():
                if path.suffix.lower() == ".gpkg":
                    return self._create_geopackage(path)
                writer, source = QgsProcessingUtils.createFeatureSink(
                    str(path), context, schema.fields, schema.geometry, schema.crs, self._creation_options()
                )
        except QgsProcessingException as error:
            reason = str(error).replace(str(path), str(self._file.destination))[:400]
            raise IsoscaleError(
                "The layer could not be created. Check the free space, or save as a GeoPackage (.gpkg). {reason}",
                reason=reason,
            ) from error
        if source.partition("|")[0] != str(path):
            raise unknown_format(self._file.destination)
        return writer

    def _create_geopackage(self, path: Path) -> QgsFeatureSink:
        schema, context = self._schema, self._job.context.transformContext()
        options = unindexed_options(str(self._creation_options().get("layerName") or path.stem))
        writer = QgsVectorFileWriter.create(str(path), schema.fields, schema.geometry, schema.crs, context, options)
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise QgsProcessingException(writer.errorMessage())
        return writer

    def _add_index(self) -> None:
        if not add_spatial_index(self._path(), self._job.feedback.isCanceled):
            raise incomplete(self._file.destination)

    def _try_format(self) -> None:
        path = self._file.scratch / f"trial{self._file.path.suffix}"
        writer, feature = self._create(path), QgsFeature(self.fields)
        feature.setGeometry(_sample_geometry(self._schema.geometry))
        with quiet_gdal():
            writer.addFeature(feature)
            del writer
        layer = open_vector(str(path))
        if layer.isValid():  # otherwise the check after writing decides
            require_vector_crs(layer, self._schema.crs, self._file.destination)

    def finish(self, style: Style | None) -> None:
        self.close()
        path = self._path()
        count = count_features(path, lambda _: self._job.check_cancelled())
        is_empty_file = not self._count and path.exists()  # which some formats cannot open
        if count != self._count and not (is_empty_file and count is None):
            if count and path.suffix.lower() == ".fgb":
                raise IsoscaleError("FlatGeobuf drops features without a geometry. Save as a GeoPackage (.gpkg).")
            raise incomplete(self._file.destination)
        is_final_geopackage = path == self._file.path and path.suffix.lower() == ".gpkg"
        if is_final_geopackage:
            self._add_index()
        layer = open_vector(str(path))
        if self._holds_crs and self._count:
            require_vector_crs(layer, self._schema.crs, self._file.destination)
        if layer.isValid() and style:
            save_beside(layer, path, style)

    def deliver(self) -> str:
        if self._replaces:  # QGIS may still have the old file open, and would read the new layer from it
            with quiet_gdal():
                open_vector(self._source()).reload()
        self._destination.load_on_completion(self._job, self._name, self._source())
        return self._source()

    def _source(self) -> str:
        return str(self._file.destination)


class TableSink(FileSink):
    """One table of a GeoPackage, whose other tables stay as they are."""

    def __init__(
        self, job: Job, name: str, schema: Schema, file: StagedFile, destination: Destination, table: str
    ) -> None:
        self._table = table
        if file.destination.exists():
            open_for_update(file.destination)
        super().__init__(job, name, schema, file, destination)

    def _path(self) -> Path:
        return self._file.scratch / "table.gpkg"

    def _creation_options(self) -> dict[str, object]:
        return {**self._destination.options, "layerName": self._table}

    def finish(self, style: Style | None) -> None:
        super().finish(None)
        if not self._file.destination.exists():  # otherwise the table is indexed as it is copied in
            self._add_index()

    def deliver(self) -> str:
        final = self._file.destination
        if final.exists():
            put_table(self._path(), final, self._table, lambda _: self._job.check_cancelled())
        else:
            self._path().replace(final)
        return super().deliver()

    def _source(self) -> str:
        return str(Place(self._file.destination, self._table))


def _sample_geometry(kind: QgsWkbTypes.Type) -> QgsGeometry:
    line = QgsGeometry.fromWkt("LineString (1 1, 2 1, 2 2, 1 1)")
    return next(iter(line.coerceToType(kind)), line)


def _defused(value: object) -> object:
    """Keep a spreadsheet from running text as a formula."""
    is_formula = isinstance(value, str) and _FORMULA.match(value) and not _SIGNED_NUMBER.fullmatch(value)
    return f"'{value}" if is_formula else value


def _processing_sink(job: Job, name: str, schema: Schema) -> tuple[QgsFeatureSink, str]:
    return job.algorithm.parameterAsSink(job.parameters, name, job.context, schema.fields, schema.geometry, schema.crs)


def unknown_format(path: Path) -> IsoscaleError:
    return IsoscaleError(
        "QGIS cannot write a layer as {name}. End the name with .gpkg, for a GeoPackage.", name=path.name
    )
