"""An algorithm's files and layers. All are written aside and moved into place only when the run has succeeded."""

from __future__ import annotations

import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geodesy.errors import IsoscaleError
from .job import Job
from .styling import Style, style_on_loading, with_aliases


class Sink:
    """Where an output's features go."""

    def __init__(self, sink: QgsFeatureSink, fields: QgsFields) -> None:
        self._sink: Any = sink
        self.fields = fields

    def add(self, features: list[QgsFeature]) -> None:
        if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise IsoscaleError("Features could not be written: {reason}", reason=self._sink.lastError())

    def close(self) -> None:
        if self._sink is not None:
            self._sink.flushBuffer()
            self._sink = None


@dataclass
class _Staged:
    path: Path
    destination: Path
    style: Style | None = None
    is_raster: bool = False


class Outputs:
    """Ask for each output before the long work, so that a bad destination is refused at once."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._staged: list[_Staged] = []
        self._sinks: list[Sink] = []
        self._styles: dict[str, Style] = {}
        self._results: dict[str, str] = {}

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, *failure: object) -> None:
        for sink in self._sinks:
            sink.close()
        for staged in self._staged:
            shutil.rmtree(staged.path.parent, ignore_errors=True)

    def wanted(self, name: str) -> bool:
        return self._job.given(name)

    def file(self, name: str) -> Path | None:
        """Return the path to write a file at, or None if it is not wanted. Files written beside it go along."""
        if not self.wanted(name):
            return None
        job = self._job
        return self._stage(name, job.algorithm.parameterAsFileOutput(job.parameters, name, job.context)).path

    def raster(self, name: str, crs: QgsCoordinateReferenceSystem, style: Style | None = None) -> Path | None:
        """Return the path to write a raster at, or None if it is not wanted. Close the dataset before returning."""
        if not self.wanted(name):
            return None
        job = self._job
        staged = self._stage(name, job.algorithm.parameterAsOutputLayer(job.parameters, name, job.context), style)
        staged.is_raster = True
        return staged.path

    def sink(
        self,
        name: str,
        fields: QgsFields,
        geometry: QgsWkbTypes.Type,
        crs: QgsCoordinateReferenceSystem,
        style: Style | None = None,
    ) -> Sink | None:
        """Return where to put features, or None if the layer is not wanted. The fields' aliases join the style."""
        if not self.wanted(name):
            return None
        job, style = self._job, with_aliases(fields, style)
        destination = job.algorithm.parameterAsString(job.parameters, name, job.context)
        if destination == "TEMPORARY_OUTPUT" or ":" in destination[2:] or not destination:
            made, self._results[name] = job.algorithm.parameterAsSink(
                job.parameters, name, job.context, fields, geometry, crs
            )
            self._styles[name] = style
        else:
            destination = job.algorithm.parameterAsOutputLayer(job.parameters, name, job.context)
            path = self._stage(name, destination, style).path
            made, _ = QgsProcessingUtils.createFeatureSink(str(path), job.context, fields, geometry, crs)
        self._sinks.append(Sink(made, fields))
        return self._sinks[-1]

    def commit(self) -> dict[str, str]:
        """Put everything in place, and return the results that name it."""
        for sink in self._sinks:
            sink.close()
        for staged in self._staged:
            if staged.style:
                layer = (QgsRasterLayer if staged.is_raster else QgsVectorLayer)(str(staged.path))
                staged.style(layer)
                layer.saveNamedStyle(str(staged.path.with_suffix(".qml")))
                del layer
        for staged in self._staged:
            for path in staged.path.parent.iterdir():
                path.replace(staged.destination.with_name(path.name))
        for name, style in self._styles.items():
            style_on_loading(self._job.context, self._results[name], style)
        return self._results

    def _stage(self, name: str, destination: str, style: Style | None = None) -> _Staged:
        final = Path(destination)
        final.parent.mkdir(parents=True, exist_ok=True)
        folder = tempfile.mkdtemp(prefix=".isoscale-", dir=final.parent)
        self._staged.append(_Staged(Path(folder) / final.name, final, style))
        self._results[name] = destination
        if style:
            self._styles[name] = style
        return self._staged[-1]
