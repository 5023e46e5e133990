"""An algorithm's files and layers. All are written aside and moved into place only when the run has succeeded."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import Callable, TypeVar

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsMapLayer, QgsProcessingUtils, QgsWkbTypes

from ....geodesy.errors import IsoscaleError
from ..gis.files import formats
from ..gis.files.companions import companions, is_among, is_layer_file, namesakes
from ..gis.files.crs_files import CrsFile
from ..gis.files.geopackage import add_spatial_index, is_geopackage, open_for_update, table_names, tables_put
from ..gis.files.staging import StagedFile, StagedFolder, incomplete, is_lack_of_space, placed
from ..gis.files.vector_files import Schema, open_vector
from ..gis.gdal_calls import attempt, quiet_gdal
from ..gis.raster.float_raster import NO_DATA
from ..reports.styling import Style, save_beside, style_on_loading, with_aliases
from ..translation import tr
from .destinations import Destination, Location, input_locations
from .job import Job
from .sinks import DeferredSink, MemorySink, Sink, TableSink, file_sink

__all__ = ["Outputs", "Sink"]

_Output = TypeVar("_Output", Path, Sink)


@dataclass(frozen=True)
class _StagedRaster:
    file: StagedFile
    crs: QgsCoordinateReferenceSystem

    @property
    def geotiff(self) -> Path:
        return self.file.path if formats.is_geotiff(self.file.path) else self.file.scratch / "raster.tif"


class Outputs:
    """Ask for each output before the long work, so that a bad destination is refused at once."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._locations: dict[str, Location] = {}
        self._files: dict[str, StagedFile] = {}
        self._folders: dict[str, StagedFolder] = {}
        self._staged: list[StagedFile] = []
        self._rasters: dict[str, _StagedRaster] = {}
        self._sinks: dict[str, Sink] = {}
        self._styles: dict[str, Style | None] = {}

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, *failure: object) -> None:
        for sink in self._sinks.values():
            sink.close()
        for file in reversed(self._staged):
            file.discard()

    def wanted(self, name: str) -> bool:
        return bool(Destination.of(self._job, name).text)

    def required(self, name: str, output: _Output | None) -> _Output:
        """Return what ``file``, ``folder``, ``raster`` or ``sink`` gave for an output that cannot be skipped."""
        if output is None:
            raise IsoscaleError("“{label}” needs a destination.", label=self._job.label(name))
        return output

    def file(self, name: str) -> Path | None:
        """Return the path to write a file at, or None if it is not wanted. Files written beside it go along."""
        if not self.wanted(name):
            return None
        return self._stage_file(name, self._job.algorithm.parameterAsFileOutput).path

    def folder(self, name: str) -> Path | None:
        """Return an empty folder to write files in, or None if it is not wanted.

        They join whatever the user's folder holds, and replace only files of their own names.
        """
        if not self.wanted(name):
            return None
        self._folders[name] = StagedFolder(self._path(name, self._job.algorithm.parameterAsFileOutput))
        self._staged.append(self._folders[name])
        return self._folders[name].contents

    def crs_file(self, name: str) -> CrsFile | None:
        """Return where to write a CRS, or None if it is not wanted. ``PRJ`` is a .prj file whatever its ending."""
        path = self.file(name)
        return CrsFile(path, name == "PRJ", self._job.warn_of_grid_file) if path else None

    def destination(self, name: str) -> Path:
        """Return where a file or folder that was asked for will lie once the run has succeeded."""
        return self._folders[name].folder if name in self._folders else self._files[name].destination

    def raster(
        self, name: str, crs: QgsCoordinateReferenceSystem, style: Style | None = None, like: gdal.Band | None = None
    ) -> Path | None:
        """Return the path to write a GeoTIFF at, or None if it is not wanted. Close the dataset before returning.

        Write every block of it. If the user chose another format, it is converted at the end. That format is tried
        now: with the float32 of our own maps, which have a style; with the pixels of ``like``; or else with bytes.
        """
        if not self.wanted(name):
            return None
        file = self._stage_file(name, self._job.algorithm.parameterAsOutputLayer)
        if is_geopackage(file.destination) and len(table_names(file.destination)) > 1:
            raise IsoscaleError(
                "{path} exists already, and may hold other layers. Choose a new name.", path=file.destination
            )
        pixels: tuple[int, float | None] = (gdal.GDT_Float32, NO_DATA) if style else (gdal.GDT_Byte, None)
        if like is not None:
            pixels = like.DataType, like.GetNoDataValue()
        formats.try_raster_format(file.scratch / file.path.name, crs, *pixels)
        self._job.warn_of_grid_file(crs)
        self._rasters[name], self._styles[name] = _StagedRaster(file, crs), style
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
        self._job.warn_of_grid_file(crs)
        return self._sinks[name]

    def commit(self) -> dict[str, str]:
        """Check everything, put it in place, and return the results that name it."""
        for name, sink in self._sinks.items():
            self._job.check_cancelled()
            sink.finish()
            if name in self._files and not self._locations[name].table:
                self._save_style(name, lambda path: open_vector(str(path)))
        for name, raster in self._rasters.items():
            self._finish_raster(raster)
            self._save_style(name, formats.open_raster)
        for name, folder in self._folders.items():
            for file in folder.hand_over():
                self._staged.append(file)
                self._require_apart(name, Location(file.destination))
        for file in self._staged:
            if not file.has_room():
                raise incomplete(file.destination)
        self._put_in_place()
        results = {name: str(self.destination(name)) for name in (*self._files, *self._folders)}
        results.update({name: sink.deliver() for name, sink in self._sinks.items()})
        kinds = QgsProcessingUtils.LayerHint
        for name, style in self._styles.items():
            kind = kinds.Raster if name in self._rasters else kinds.Vector
            if not isinstance(self._sinks.get(name), DeferredSink):  # which QGIS itself has listed
                Destination.of(self._job, name).load_on_completion(self._job, name, results[name], kind)
            if style:
                style_on_loading(self._job.context, results[name], style)
        return results

    def full_disk(self, error: Exception) -> IsoscaleError | None:
        """Return the error to give in place of this one if a disk is full, which shows itself in many ways."""
        files = self._staged
        full = [file for file in files if not file.has_room()] or files * is_lack_of_space(error)
        return incomplete(full[0].destination) if full else None

    def in_final_names(self, message: str) -> str:
        """Return a message without the hidden folders, which the user never sees."""
        for file in self._staged:
            for hidden in (file.path.parent, file.scratch):
                message = message.replace(str(hidden), str(file.destination.parent))
        return message

    def _put_in_place(self) -> None:
        def keep_going(fraction: float) -> None:
            self._job.check_cancelled()

        with ExitStack() as pending:
            for first, *others in self._tables_by_file():
                if first.file.destination.exists():
                    sources = {sink.table: sink.path for sink in (first, *others)}
                    pending.enter_context(tables_put(first.file.destination, sources, keep_going))
                    continue
                add_spatial_index(first.path.replace(first.file.path))
                with tables_put(first.file.path, {sink.table: sink.path for sink in others}, keep_going):
                    pass
            self._job.check_cancelled()
            with placed(self._staged):
                for sink in self._sinks.values():
                    sink.store()
                pending.close()  # last, since an exchange of tables cannot be undone

    def _tables_by_file(self) -> Iterator[list[TableSink]]:
        tables = [sink for sink in self._sinks.values() if isinstance(sink, TableSink)]
        while tables:
            file = Location(tables[0].file.destination)
            together = [sink for sink in tables if file.overlaps(Location(sink.file.destination))]
            yield together
            tables = [sink for sink in tables if sink not in together]

    def _new_sink(self, name: str, schema: Schema) -> Sink:
        job, destination = self._job, Destination.of(self._job, name)
        if destination.is_memory:
            return MemorySink(job, name, schema)
        location = destination.vector_location()
        if location is not None and not location.path.suffix and not location.path.is_dir():
            location = replace(location, path=location.path.with_suffix(".gpkg"))
        if location is None or (location.table and not is_geopackage(location.path)):
            return DeferredSink(job, name, schema)
        self._require_apart(name, location)
        if not location.table and is_geopackage(location.path) and len(table_names(location.path)) > 1:
            location = replace(location, table=destination.table or location.path.stem)
            job.warn(
                tr(
                    "{name} holds several layers. They are kept, and the result is its layer “{table}”.",
                    name=location.path.name,
                    table=location.table,
                )
            )
        file = self._stage(name, location)
        if not location.table:
            return file_sink(job, name, schema, file)
        if location.path.exists():
            open_for_update(location.path)
        return TableSink(job, name, schema, file, location.table)

    def _path(self, name: str, read: Callable[..., str]) -> Path:
        # As bare text, or QGIS would load the layer even after a failure. Nor can a file live in memory.
        destination = Destination.of(self._job, name)
        text = "TEMPORARY_OUTPUT" if destination.is_memory else destination.text
        return Path(read({name: text}, name, self._job.context))

    def _stage_file(self, name: str, read: Callable[..., str]) -> StagedFile:
        location = Location(self._path(name, read))
        self._require_apart(name, location)
        return self._stage(name, location)

    def _stage(self, name: str, location: Location) -> StagedFile:
        self._locations[name], self._files[name] = location, StagedFile(location.path)
        self._staged.append(self._files[name])
        if not location.table:
            self._files[name].require_replaceable()
        return self._files[name]

    @cached_property
    def _inputs(self) -> dict[str, list[Location]]:
        return input_locations(self._job)

    def _require_apart(self, name: str, location: Location) -> None:
        """Refuse a location that shares a file with an input or with another output."""
        job, needed = self._job, location.with_companions()
        for other, taken in self._inputs.items():
            if shared := _shared(needed, taken):
                raise IsoscaleError(
                    "“{label}” would overwrite {path}, which belongs to the input “{other}”. Choose another name.",
                    label=job.label(name),
                    path=shared,
                    other=job.label(other),
                )
        for other, output in self._locations.items():
            if shared := _shared(needed, output.with_companions()):
                raise IsoscaleError(
                    "“{label}” and “{other}” would both be written to {path}. Give each its own name.",
                    label=job.label(name),
                    other=job.label(other),
                    path=shared,
                )

    def _finish_raster(self, raster: _StagedRaster) -> None:
        job, path = self._job, raster.file.path
        if not formats.geotiff_is_whole(raster.geotiff):
            raise incomplete(raster.file.destination)
        if raster.geotiff != path:
            source = attempt(gdal.Open, str(raster.geotiff))
            formats.convert_raster(source, path, raster.crs, lambda _: job.check_cancelled())
        formats.secure_raster_crs(path, raster.crs)
        if formats.needs_sidecar(path, raster.crs):
            job.info(tr("The CRS of {name} is in {name}.aux.xml. Keep the two files together.", name=path.name))

    def _save_style(self, name: str, open_layer: Callable[[Path], QgsMapLayer]) -> None:
        """Write the .qml file, unless another layer has the same name: QGIS would give the style to both."""
        style, file = self._styles[name], self._files[name]
        if style is None:
            return
        final = file.destination
        planned = [other.destination for other in self._files.values() if other is not file]
        others = namesakes(final) + [path for path in planned if path.with_suffix("") == final.with_suffix("")]
        own = [*companions(final), *file.path.parent.iterdir()]
        rivals = [other for other in others if is_layer_file(other) and not is_among(other, own)]
        rivals += [
            taken[0].path for taken in self._inputs.values() if _shared([Location(final.with_suffix(".qml"))], taken)
        ]
        if rivals:
            names = {"name": final.name, "other": max(rivals, key=lambda path: len(companions(path))).name}
            self._job.info(tr("{name} gets no .qml style file, which would apply to {other} too.", **names))
            return
        with quiet_gdal():
            layer = open_layer(file.path)
            if layer.isValid():
                save_beside(layer, file.path, style)
            del layer


def _shared(needed: list[Location], taken: list[Location]) -> Location | None:
    return next((ours for ours, theirs in product(needed, taken) if ours.overlaps(theirs)), None)
