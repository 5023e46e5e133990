"""The panel's settings as a ``qgis_process`` command."""

from __future__ import annotations

import os
import re
import shlex
from pathlib import Path
from typing import Callable

from qgis.core import QgsApplication, QgsFields, QgsProject, QgsRasterLayer, QgsVectorFileWriter, QgsVectorLayer

from ...algorithms.common.gis.files.staging import staged
from ...algorithms.common.gis.raster.sampling import RasterSource
from ...algorithms.common.gis.spatial.crs import wkt_of
from ...geodesy.design.options import DesignOptions
from ...geodesy.errors import Cancelled, IsoscaleError
from ..common.file_dialogs import file_stem
from .choices import Scope, SiteChoices, plain_parameters
from .full_design import layers_by_parameter
from .snapshot import Layers


def command(
    site: SiteChoices, options: DesignOptions, layers: Layers, folder: Path, ask_for_file: Callable[[str], Path | None]
) -> str:
    """Return the command, which writes in ``folder``.

    Features that no file holds as they stand are saved in one, which is asked for by name.
    """
    named = layers_by_parameter(site, layers)
    sources = {name: _raster_source(layer) for name, layer in named.items() if isinstance(layer, QgsRasterLayer)}
    fields = site.weight_field, site.height_field
    for name, layer in named.items():
        if isinstance(layer, QgsVectorLayer):
            is_selection = name == "INPUT" and site.scope == Scope.SELECTION
            is_file = not is_selection and all(_is_as_in_its_file(layer, field) for field in fields)
            sources[name] = layer.source() if is_file else _saved(layer, is_selection, ask_for_file(layer.name()))
    stem = file_stem(options.name)
    outputs = {"OUTPUT": folder / f"{stem}.wkt", "REPORT": folder / f"{stem}.html"}
    parameters = {**{name: sources[name] for name in named}, **plain_parameters(site, options), **outputs}
    project = QgsProject.instance()
    # The project holds the user's choices of datum transformation.
    is_needed = project.transformContext().coordinateOperations() and project.absoluteFilePath()
    flags = [f"--project_path={_quoted(project.absoluteFilePath())}"] if is_needed else []
    pairs = (f"{name}={_quoted(_text(value))}" for name, value in parameters.items())
    return " ".join([_quoted(_program()), "run isoscale:design", *flags, "--", *pairs])


def _program() -> str:
    """Only on Linux is ``qgis_process`` on the path. Windows has a batch file that sets up its environment."""
    prefix = Path(QgsApplication.prefixPath())
    if os.name == "nt" and prefix.parent.name.lower() == "apps":
        return str(prefix.parents[1] / "bin" / f"qgis_process-{prefix.name}.bat")
    in_bundle = (Path(QgsApplication.applicationDirPath(), *folder, "qgis_process") for folder in ((), ("bin",)))
    return next((str(path) for path in in_bundle if "MacOS" in path.parts and path.exists()), "qgis_process")


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _quoted(text: str) -> str:
    if os.name != "nt":
        return shlex.quote(text)
    return text if re.fullmatch(r"[\w.:/\\-]+", text) else '"' + text.replace('"', '""') + '"'


def _is_as_in_its_file(layer: QgsVectorLayer, field: str) -> bool:
    index = layer.fields().lookupField(field)
    is_own_field = index < 0 or layer.fields().fieldOrigin(index) == QgsFields.FieldOrigin.OriginProvider
    is_unchanged = not layer.isModified() and wkt_of(layer.crs()) == wkt_of(layer.dataProvider().crs())
    return layer.providerType() == "ogr" and "://" not in layer.source() and is_unchanged and is_own_field


def _raster_source(layer: QgsRasterLayer) -> str:
    source = RasterSource.of_layer(layer)
    if source.no_data or wkt_of(layer.crs()) != wkt_of(layer.dataProvider().crs()):
        raise IsoscaleError(
            "The CRS or the no-data values of “{name}” were set in QGIS, so a command would not see them. "
            "Export the layer as a GeoTIFF, and use that.",
            name=layer.name(),
        )
    return source.path


def _saved(layer: QgsVectorLayer, is_selection: bool, path: Path | None) -> str:
    if path is None:
        raise Cancelled
    if path.exists():
        raise IsoscaleError("{path} exists already, and may hold other layers. Choose a new name.", path=path)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.onlySelectedFeatures = "GPKG", is_selection
    options.layerOptions = ["FID=isoscale_fid"]  # a field called fid need not be unique
    with staged(path) as work:
        context = QgsProject.instance().transformContext()
        failure, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(work), context, options)
        if failure != QgsVectorFileWriter.WriterError.NoError:
            raise IsoscaleError("{path} could not be written: {reason}", path=path, reason=reason)
    return str(path)
