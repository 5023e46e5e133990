"""The kinds of place that features go to. None is touched before the run has succeeded."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsMemoryProviderUtils,
    QgsWkbTypes,
)

from ....geodesy.errors import IsoscaleError
from ..gis.fields import make_fields
from ..gis.files.drawing import Drawing
from ..gis.files.geopackage import add_spatial_index, forget_open_copies, is_geopackage
from ..gis.files.spreadsheets import CoordinateColumns, inert
from ..gis.files.staging import StagedFile, incomplete
from ..gis.files.vector_files import (
    Schema,
    create_writer,
    has_feature,
    open_vector,
    require_vector_crs,
    try_vector_format,
    unknown_format,
)
from ..gis.gdal_calls import failing_with_cause, quiet_gdal
from ..gis.spatial.crs import name_of
from ..gis.tables.table import cell_text
from ..translation import tr
from .destinations import Destination, Location
from .job import Job

# The most bytes of text that a format keeps in one cell.
_LONGEST_TEXT = {".shp": 254, ".xlsx": 32767}


class Sink:
    """Where an output's features go. An algorithm uses only ``fields`` and the methods up to ``add``."""

    def __init__(self, job: Job, name: str, schema: Schema) -> None:
        self._job, self._name, self._schema = job, name, schema
        self._writer: QgsFeatureSink | None = None
        self._count = 0
        self.fields = schema.fields

    def keep_coordinates(self) -> None:
        """Say, before any feature, that the coordinates are the result: a spreadsheet then gets columns for them."""

    def label_points(self, name: int | None, description: int | None) -> None:
        """Say, before any feature, which fields a drawing is to show beside each point."""

    def add(self, features: list[QgsFeature]) -> None:
        with quiet_gdal():
            if self._writer is not None and not self._writer.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                raise IsoscaleError(
                    "Features could not be written to “{label}”: {reason}",
                    label=self._job.label(self._name),
                    reason=self._writer.lastError()[-300:],
                )
        self._count += len(features)

    def close(self) -> None:
        with quiet_gdal():
            self._writer = None

    def finish(self) -> None:
        """Check what was written."""
        with failing_with_cause():
            self._writer = None

    def store(self) -> None:
        """Do what can still fail, and moving files into place leaves undone."""

    def deliver(self) -> str:
        """Return the layer's source, once everything is in place."""
        raise NotImplementedError


class MemorySink(Sink):
    """A temporary layer."""

    def __init__(self, job: Job, name: str, schema: Schema) -> None:
        super().__init__(job, name, schema)
        title = Destination.of(job, name).text.partition("memory:")[2] or job.label(name)
        self._layer = QgsMemoryProviderUtils.createMemoryLayer(title, schema.fields, schema.geometry, schema.crs)
        # QGIS passes the CRS through a URL, which not every name survives, and 3.22 takes none for WGS 84.
        self._layer.setCrs(schema.crs)
        self._writer = self._layer.dataProvider()

    def deliver(self) -> str:
        self._layer.updateExtents()
        return self._job.context.temporaryLayerStore().addMapLayer(self._layer).id()


class DeferredSink(MemorySink):
    """A table on a server, or a layer to append to. Features wait in memory until the run has succeeded."""

    def store(self) -> None:
        job, schema = self._job, self._schema
        fields = [QgsField(field) for field in schema.fields]
        for field in fields:
            field.setAlias("")  # which the style sets, and of which QGIS would warn twice
        self._writer, self._source = job.algorithm.parameterAsSink(
            job.parameters, self._name, job.context, make_fields(fields), schema.geometry, schema.crs
        )
        self.add(list(self._layer.getFeatures()))
        with quiet_gdal():
            self._writer.flushBuffer()
        self.close()

    def deliver(self) -> str:
        return self._source


class FileSink(Sink):
    """A whole file."""

    def __init__(self, job: Job, name: str, schema: Schema, file: StagedFile) -> None:
        super().__init__(job, name, schema)
        self.file, self._replaces = file, file.destination.exists()
        self._longest = _LONGEST_TEXT.get(file.path.suffix.lower(), 0)
        self._start()

    @property
    def path(self) -> Path:
        """Where the features are being written."""
        return self.file.path

    def add(self, features: list[QgsFeature]) -> None:
        if self._longest:
            self._refuse_long_text(features)
        super().add(features)

    def finish(self) -> None:
        super().finish()
        self._check()
        if is_geopackage(self.path) and self.path == self.file.path:
            add_spatial_index(self.path)

    def deliver(self) -> str:
        if self._replaces:  # QGIS may still have the old file open, and would read the new layer from it
            with quiet_gdal():
                open_vector(self._source()).reload()
        return self._source()

    def _source(self) -> str:
        return str(self.file.destination)

    def _start(self) -> None:
        if not is_geopackage(self.path):
            renamed = try_vector_format(self.file.scratch / self.path.name, self._schema)
            if renamed:
                name, fields = self.path.name, ", ".join(renamed)
                self._job.warn(tr("{name} cannot keep the names of these fields: {fields}.", name=name, fields=fields))
        self._open(self._schema)

    def _open(self, schema: Schema, table: str = "") -> None:
        destination = Destination.of(self._job, self._name)
        self._writer = create_writer(self.path, schema, destination.encoding(self._job), table or destination.table)

    def _refuse_long_text(self, features: list[QgsFeature]) -> None:
        texts = [index for index, field in enumerate(self.fields) if not field.isNumeric()]
        for feature in features:
            for value in map(feature.attribute, texts):
                if isinstance(value, str) and len(value.encode()) > self._longest:
                    raise IsoscaleError(
                        "A {format} file would cut text at {length} bytes, and “{text}…” is longer. "
                        "Save as a GeoPackage (.gpkg).",
                        format=self.path.suffix,
                        length=self._longest,
                        text=value[:30],
                    )

    def _check(self) -> None:
        if not self._count:  # and some formats cannot open an empty file
            return
        layer, is_flatgeobuf = open_vector(str(self.path)), self.path.suffix.lower() == ".fgb"
        with quiet_gdal():
            count = max(layer.featureCount(), 0)
        # FlatGeobuf is copied from a work file, whose removal hides that the disk was full.
        if is_flatgeobuf and count and not has_feature(self.path, count - 1):
            raise incomplete(self.file.destination)
        if is_flatgeobuf and 0 < count < self._count:
            raise IsoscaleError("FlatGeobuf drops features without a geometry. Save as a GeoPackage (.gpkg).")
        if count != self._count:
            raise IsoscaleError(
                "{name} reads back with {count} of its {total} features, so nothing was kept.",
                name=self.file.destination.name,
                count=count,
                total=self._count,
            )
        if self._schema.is_located:
            require_vector_crs(layer, self._schema.crs, self.file.destination)


class TableSink(FileSink):
    """One table of a GeoPackage, whose other tables stay as they are. ``Outputs`` puts a file's tables in together."""

    def __init__(self, job: Job, name: str, schema: Schema, file: StagedFile, table: str) -> None:
        self.table = table
        super().__init__(job, name, schema, file)

    @property
    def path(self) -> Path:
        return self.file.scratch / "table.gpkg"

    def deliver(self) -> str:
        forget_open_copies(self.file.destination, self.table)
        return super().deliver()

    def _source(self) -> str:
        return str(Location(self.file.destination, self.table))

    def _start(self) -> None:
        self._open(self._schema, self.table)


class SpreadsheetSink(FileSink):
    """A CSV, XLSX or ODS file: rows without a geometry."""

    _coordinates: CoordinateColumns | None = None

    def keep_coordinates(self) -> None:
        self._coordinates = CoordinateColumns(self._schema.geometry, self.fields)
        self.close()
        self._open_sheet(self._coordinates.fields)

    def add(self, features: list[QgsFeature]) -> None:
        rows = []
        for feature in features:
            cells = [self._cell(value) if isinstance(value, str) else value for value in feature.attributes()]
            rows.append(QgsFeature())
            rows[-1].setAttributes(cells + (self._coordinates.values(feature.geometry()) if self._coordinates else []))
        super().add(rows)

    def _check(self) -> None:
        if not self.path.exists():
            raise unknown_format(self.path)
        job, name = self._job, self.path.name
        if self._coordinates:
            columns = ", ".join(field.name() for field in self._coordinates.fields)
            job.info(tr("The new coordinates are in these columns of {name}: {columns}.", name=name, columns=columns))
            if self._schema.is_located:
                job.info(tr("A table keeps no CRS. Theirs is {crs}.", crs=name_of(self._schema.crs)))
        elif self._schema.has_geometry:
            job.warn(tr("{name} is a plain table: it keeps no CRS and no geometry.", name=name))
        if self._unsigned:
            job.info(
                tr(
                    "Pipelines in {name} lack their first +, which would make a formula and which PROJ does not need.",
                    name=name,
                )
            )
        if self._quoted:
            job.warn(
                tr(
                    "Cells of {name} that got an apostrophe in front, so that a spreadsheet does not run them as "
                    "formulas: {count}. An .xlsx file or a GeoPackage keeps them as they are.",
                    name=name,
                    count=self._quoted,
                )
            )

    def _start(self) -> None:
        self._marks_text = self.path.suffix.lower() == ".xlsx"
        self._open_sheet([])

    def _open_sheet(self, added: list[QgsField]) -> None:
        self._quoted = self._unsigned = 0
        fields = [QgsField(field) for field in self.fields]
        for field in fields:
            field.setName(self._cell(field.name()))
        self._open(replace(self._schema, fields=make_fields(fields + added), geometry=QgsWkbTypes.Type.NoGeometry))

    def _cell(self, text: str) -> str:
        cell = text if self._marks_text else inert(text)
        self._quoted += len(cell) > len(text)
        self._unsigned += len(cell) < len(text)
        return cell


class DrawingSink(FileSink):
    """A DXF file: geometry, and the names, elevations and descriptions of points as text."""

    _drawing: Drawing | None = None
    _labels: tuple[int | None, int | None] | None = None

    def label_points(self, name: int | None, description: int | None) -> None:
        self._labels = name, description

    def add(self, features: list[QgsFeature]) -> None:
        for feature in features:
            if self._drawing is None or feature.geometry().isEmpty():
                continue
            if self._labels is None:
                self._drawing.add(feature.geometry())
            else:
                name, description = ("" if index is None else cell_text(feature[index]) for index in self._labels)
                self._drawing.add_point(feature.geometry().vertexAt(0), name, description)

    def finish(self) -> None:
        if self._drawing:
            self._drawing.save(self.path)
        name = self.path.name
        if self._labels is None:
            self._job.warn(tr("{name} is a drawing: it keeps the geometry, but no attributes and no CRS.", name=name))
        else:
            self._job.info(
                tr(
                    "{name} shows names, elevations and descriptions as text. It keeps no other column and no CRS.",
                    name=name,
                )
            )

    def close(self) -> None:
        if self._drawing:
            self._drawing.discard()

    def _start(self) -> None:
        if not self._schema.has_geometry:
            raise IsoscaleError(
                "“{label}” is a table without geometry, so it makes no drawing. Save as CSV or as a GeoPackage.",
                label=self._job.label(self._name),
            )
        self._drawing = Drawing(self.file.scratch.name, self._schema.crs)


def file_sink(job: Job, name: str, schema: Schema, file: StagedFile) -> FileSink:
    kinds = {".csv": SpreadsheetSink, ".xlsx": SpreadsheetSink, ".ods": SpreadsheetSink, ".dxf": DrawingSink}
    return kinds.get(file.path.suffix.lower(), FileSink)(job, name, schema, file)
