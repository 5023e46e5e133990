"""Where an output is asked to go, and the places that it must keep clear of."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
)

from .job import Job

# What "iterate over features" puts in place of an output that was skipped.
_SKIPPED_IN_ITERATION = re.compile(r"memory:\d+")


@dataclass(frozen=True)
class Place:
    """A whole file, or one table in it."""

    path: Path
    table: str = ""

    def overlaps(self, other: Place) -> bool:
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        if self.path.exists() and other.path.exists():
            return self.path.samefile(other.path)
        return os.path.normcase(self.path.resolve()) == os.path.normcase(other.path.resolve())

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
    def options(self) -> dict[str, object]:
        return dict(self.definition.createOptions) if self.definition else {}

    def vector_place(self) -> Place | None:
        """Return the file or table, or None for a database server or for appending to a layer."""
        if self.definition and self.definition.useRemapping():
            return None
        provider, colon, rest = self.text.partition(":")
        if provider == "ogr" and colon:
            uri = QgsDataSourceUri(rest)
            return Place(Path(uri.database()), uri.table()) if uri.database() else Place(Path(rest))
        if colon and provider.replace("postgis", "postgres") in QgsProviderRegistry.instance().providerList():
            return None
        path, _, table = self.text.partition("|layername=")
        return Place(Path(path), table)

    def load_on_completion(self, job: Job, name: str, source: str) -> None:
        """Have a vector layer opened after the run, if the user asked for that."""
        if self.definition and self.definition.destinationProject:
            details = QgsProcessingContext.LayerDetails(
                self.definition.destinationName or job.label(name),
                self.definition.destinationProject,
                name,
                QgsProcessingUtils.LayerHint.Vector,
            )
            job.context.addLayerToLoadOnCompletion(source, details)


def input_places(job: Job) -> dict[str, Place]:
    """Return the file behind each input that has one, by parameter name."""
    algorithm, places = job.algorithm, {}
    readers = {
        "source": algorithm.parameterAsVectorLayer,
        "vector": algorithm.parameterAsVectorLayer,
        "raster": algorithm.parameterAsRasterLayer,
        "layer": algorithm.parameterAsLayer,
    }
    for parameter in algorithm.parameterDefinitions():
        name, kind = parameter.name(), parameter.type()
        if kind == "file" and job.given(name):
            places[name] = Place(Path(job.text(name)))
        elif kind in readers and job.given(name):
            place = _layer_place(readers[kind](job.parameters, name, job.context))
            if place:
                places[name] = place
    return places


def _layer_place(layer: QgsMapLayer | None) -> Place | None:
    if layer is None:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    table = parts.get("layerName") or ""
    if not table and layer.providerType() == "ogr":  # opened by its file's name alone
        names = layer.dataProvider().subLayers()
        index = parts.get("layerId") or 0
        table = names[index].split(layer.dataProvider().sublayerSeparator())[1] if index < len(names) else ""
    return Place(Path(parts["path"]), table)
