"""An algorithm's files and layers. All are written aside and moved into place only when the run has succeeded."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, TypeVar

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsVectorFileWriter, QgsWkbTypes

from ....geodesy.errors import IsoscaleError
from ..gis import formats
from ..gis.gdal_calls import attempt
from ..gis.staging import StagedFile, incomplete, placed
from ..reports.styling import Style, save_beside, style_on_loading, with_aliases
from ..translation import tr
from .destinations import Destination, Place, input_places
from .job import Job
from .sinks import DeferredSink, FileSink, MemorySink, Schema, Sink, TableSink, unknown_format

__all__ = ["Outputs", "Sink"]

_Output = TypeVar("_Output", Path, Sink)


@dataclass(frozen=True)
class _Raster:
    file: StagedFile
    crs: QgsCoordinateReferenceSystem

    @property
    def geotiff(self) -> Path:
        return self.file.path if formats.is_geotiff(self.file.path) else self.file.scratch / "raster.tif"


class Outputs:
    """Ask for each output before the long work, so that a bad destination is refused at once."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._places: dict[str, Place] = {}
        self._files: dict[str, StagedFile] = {}
        self._rasters: dict[str, _Raster] = {}
        self._sinks: dict[str, Sink] = {}
        self._styles: dict[str, Style | None] = {}

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, *failure: object) -> None:
        for sink in self._sinks.values():
            sink.close()
        for file in reversed(self._files.values()):
            file.discard()

    def wanted(self, name: str) -> bool:
        return bool(Destination.of(self._job, name).text)

    def required(self, name: str, output: _Output | None) -> _Output:
        """Return what ``file``, ``raster`` or ``sink`` gave for an output that cannot be skipped."""
        if output is None:
            raise IsoscaleError("“{label}” needs a destination.", label=self._job.label(name))
        return output

    def file(self, name: str) -> Path | None:
        """Return the path to write a file at, or None if it is not wanted. Files written beside it go along."""
        if not self.wanted(name):
            return None
        return self._stage_file(name, self._job.algorithm.parameterAsFileOutput).path

    def destination(self, name: str) -> Path:
        """Return where a file that was asked for will lie once the run has succeeded."""
        return self._files[name].destination

    def raster(self, name: str, crs: QgsCoordinateReferenceSystem, style: Style | None = None) -> Path | None:
        """Return the path to write a GeoTIFF at, or None if it is not wanted. Close the dataset before returning.

        Write every block of it. If the user chose another format, it is converted at the end.
        """
        if not self.wanted(name):
            return None
        file = self._stage_file(name, self._job.algorithm.parameterAsOutputLayer)
        formats.try_raster_format(file.scratch / file.path.name, crs)
        self._rasters[name], self._styles[name] = _Raster(file, crs), style
        return self._rasters[name].geotiff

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
        self._styles[name] = with_aliases(fields, style)
        self._sinks[name] = self._new_sink(name, Schema(fields, geometry, crs))
        return self._sinks[name]

    def commit(self) -> dict[str, str]:
        """Check everything, put it in place, and return the results that name it."""
        for name, sink in self._sinks.items():
            sink.finish(self._styles[name])
        for name, raster in self._rasters.items():
            self._finish_raster(raster, self._styles[name])
        for file in self._files.values():
            file.check_space()
        self._job.check_cancelled()
        results = {name: str(file.destination) for name, file in self._files.items()}
        with placed(list(self._files.values())):
            results.update({name: sink.deliver() for name, sink in self._sinks.items()})
        for name, style in self._styles.items():
            if style:
                style_on_loading(self._job.context, results[name], style)
        return results

    def _new_sink(self, name: str, schema: Schema) -> Sink:
        job, destination = self._job, Destination.of(self._job, name)
        if destination.is_memory:
            return MemorySink(job, name, schema)
        place = destination.vector_place()
        if place is None:
            return DeferredSink(job, name, schema)
        if not place.path.suffix and not place.path.is_dir():
            place = replace(place, path=place.path.with_suffix(".gpkg"))
        if place.path.suffix and not QgsVectorFileWriter.driverForExtension(place.path.suffix):
            raise unknown_format(place.path)
        if place.table and place.path.suffix.lower() != ".gpkg":
            return DeferredSink(job, name, schema)
        if place.table:
            return TableSink(job, name, schema, self._stage(name, place), destination, place.table)
        return FileSink(job, name, schema, self._stage(name, place), destination)

    def _stage_file(self, name: str, read: Callable[..., str]) -> StagedFile:
        job = self._job
        # A file cannot live in memory, and QGIS would make one that is called "memory:".
        in_memory = Destination.of(job, name).text.startswith("memory:")
        parameters = {name: "TEMPORARY_OUTPUT"} if in_memory else job.parameters
        return self._stage(name, Place(Path(read(parameters, name, job.context))))

    def _stage(self, name: str, place: Place) -> StagedFile:
        job = self._job
        for other, taken in input_places(job).items():
            if place.overlaps(taken):
                raise IsoscaleError(
                    "“{label}” would overwrite {path}, which is the input “{other}”. Choose another name.",
                    label=job.label(name),
                    path=place,
                    other=job.label(other),
                )
        for other, taken in self._places.items():
            if place.overlaps(taken):
                raise IsoscaleError(
                    "“{label}” and “{other}” would both be written to {path}. Give each its own name.",
                    label=job.label(name),
                    other=job.label(other),
                    path=place,
                )
        self._places[name], self._files[name] = place, StagedFile(place.path)
        return self._files[name]

    def _finish_raster(self, raster: _Raster, style: Style | None) -> None:
        job, path = self._job, raster.file.path
        if not formats.geotiff_is_whole(raster.geotiff):
            raise incomplete(raster.file.destination)
        if raster.geotiff != path:
            formats.convert_raster(attempt(gdal.Open, str(raster.geotiff)), path, lambda _: job.check_cancelled())
        formats.secure_raster_crs(path, raster.crs)
        if formats.needs_sidecar(path, raster.crs):
            job.info(tr("The CRS of {name} is in {name}.aux.xml. Keep the two files together.", name=path.name))
        if style:
            save_beside(formats.open_raster(path), path, style)
