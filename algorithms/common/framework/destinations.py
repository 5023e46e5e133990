"""Where an output is asked to go, and the places that it must keep clear of."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
)

from ..gis.files.companions import companions
from ..gis.files.geopackage import is_geopackage
from ..gis.gdal_calls import GdalFailure, attempt
from .job import Job

# What "iterate over features" puts in place of an output that was skipped.
_SKIPPED_IN_ITERATION = re.compile(r"memory:\d+")


@dataclass(frozen=True)
class Location:
    """A whole file, or one table in it."""

    path: Path
    table: str = ""

    @cached_property
    def _file(self) -> tuple[int, int] | str:
        """What tells the file from others under any link or spelling. Windows and macOS take no notice of case."""
        with suppress(OSError):
            status = self.path.stat()
            if status.st_ino:  # some network drives give none
                return status.st_dev, status.st_ino
        return str(self.path.resolve()).lower()

    def overlaps(self, other: Location) -> bool:
        are_other_tables = bool(self.table and other.table) and self.table.lower() != other.table.lower()
        return self._file == other._file and not are_other_tables

    def with_companions(self) -> list[Location]:
        return [self] if self.table and is_geopackage(self.path) else [self, *map(Location, companions(self.path))]

    def __str__(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)


@dataclass(frozen=True)
class Destination:
    """An output parameter's value. ``definition`` holds what a dialog or a model adds to the text."""

    text: str
    definition: QgsProcessingOutputLayerDefinition | None = None

    @classmethod
    def of(cls, job: Job, name: str) -> Destination:
        value = job.value(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            return cls(value.sink.valueAsString(job.context.expressionContext())[0], value)
        text = "" if value is None else str(value)
        is_file = job.algorithm.parameterDefinition(name).type() != "sink"
        return cls("" if is_file and _SKIPPED_IN_ITERATION.fullmatch(text) else text)

    @property
    def is_memory(self) -> bool:
        return self.text == "TEMPORARY_OUTPUT" or self.text.startswith("memory:")

    @property
    def table(self) -> str:
        """The name that a dialog gives the layer within its file, if any."""
        return self.definition.createOptions.get("layerName", "") if self.definition else ""

    def encoding(self, job: Job) -> str:
        """Return the encoding that the user chose, or else UTF-8: Windows's own has no place for most letters."""
        chosen = self.definition.createOptions.get("fileEncoding") if self.definition else None
        chosen = chosen or job.context.defaultEncoding()
        return "UTF-8" if chosen.lower() in ("", "system") else chosen

    def vector_location(self) -> Location | None:
        """Return the file or table, or None for a database server or for appending to a layer."""
        if self.definition and self.definition.useRemapping():
            return None
        provider, colon, rest = self.text.partition(":")
        if provider == "ogr" and colon:
            uri = QgsDataSourceUri(rest)
            return Location(Path(uri.database()), uri.table()) if uri.database() else Location(Path(rest))
        if colon and provider.replace("postgis", "postgres") in QgsProviderRegistry.instance().providerList():
            return None
        path, _, table = self.text.partition("|layername=")
        return Location(Path(path), table)

    def load_on_completion(self, job: Job, name: str, source: str, kind: QgsProcessingUtils.LayerHint) -> None:
        """Have a layer opened after the run, if the user asked for that."""
        if self.definition and self.definition.destinationProject:
            details = QgsProcessingContext.LayerDetails(
                self.definition.destinationName or job.label(name),
                self.definition.destinationProject,
                name,
                kind,
            )
            job.context.addLayerToLoadOnCompletion(source, details)


def input_locations(job: Job) -> dict[str, list[Location]]:
    """Return the files behind each input that has any, by parameter name."""
    algorithm, locations = job.algorithm, {}
    readers = {
        "source": algorithm.parameterAsVectorLayer,
        "vector": algorithm.parameterAsVectorLayer,
        "raster": algorithm.parameterAsRasterLayer,
        "layer": algorithm.parameterAsLayer,
    }
    for parameter in algorithm.parameterDefinitions():
        name, kind = parameter.name(), parameter.type()
        if kind == "file" and job.given(name):
            locations[name] = [Location(Path(job.text(name)))]
        elif kind in readers and job.given(name):
            locations[name] = _layer_locations(readers[kind](job.parameters, name, job.context))
    return locations


def _layer_locations(layer: QgsMapLayer | None) -> list[Location]:
    if layer is None:
        return []
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return []
    path, table = Path(parts["path"]), parts.get("layerName") or ""
    if not table and layer.providerType() == "ogr":  # opened by its file's name alone
        names = layer.dataProvider().subLayers()
        index = parts.get("layerId") or 0
        table = names[index].split(layer.dataProvider().sublayerSeparator())[1] if index < len(names) else ""
    others = [path.with_suffix(".qml")]
    if path.suffix.lower() == ".csv" and layer.providerType() == "ogr" and layer.isSpatial():
        others.append(path.with_suffix(".prj"))
    if path.is_file() and (layer.providerType() == "gdal" or path.suffix.lower() == ".vrt"):
        with suppress(GdalFailure):  # such as the tiles of a mosaic
            others += map(Path, attempt(gdal.OpenEx, str(path)).GetFileList() or [])
    found = [Location(other) for other in others if other != path and other.exists()]
    return Location(path, table).with_companions() + found
