"""The runs of algorithms behind the panel's buttons."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsMapLayerStyle, QgsProcessingUtils, QgsRasterLayer

from ...algorithms.common.framework.algorithm import Algorithm, explain
from ...algorithms.common.gis.spatial.crs import crs_from_text
from ...algorithms.common.gis.spatial.source_crs import GridExport
from ...algorithms.common.translation import tr
from ...algorithms.convert.warp import Warp
from ...algorithms.plane.grid_tie import GridTie
from ...algorithms.plane.transform import Transform
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress
from ...geodesy.units import LENGTH_UNITS, SOURCE_UNITS
from ..common.file_dialogs import file_stem
from ..common.private_run import Finished, PrivateRun, private_copy
from .pairs import write_csv
from .state import TieState


class SingleRun(PrivateRun):
    def __init__(self, algorithm: Algorithm, parameters: dict[str, Any]) -> None:
        super().__init__()
        self._algorithm, self._parameters = algorithm, parameters

    def results(self, progress: Progress) -> Iterator[Finished]:
        yield self.finished(self.step(self._algorithm, self._parameters))


def fit_parameters(state: TieState, tie: GridTie) -> dict[str, Any]:
    """Return what makes ``fitgrid`` repeat the panel's fit. The pairs go to a temporary file."""
    path, options = Path(QgsProcessingUtils.generateTempFilename("pairs.csv")), state.options(state.model)
    write_csv(state.pairs, "", path)
    units = [reading.unit for reading in tie.heights.readings] if tie.heights else options.height_units
    source_z, target_z = (LENGTH_UNITS.index(unit) if unit in LENGTH_UNITS else None for unit in units)
    return {
        "INPUT": str(path),
        "TARGET_CRS": options.target,
        "MODEL": int(options.model),
        "DEGREE": options.degree,
        "NAME": options.name,
        "SOURCE_UNIT": [None, *SOURCE_UNITS].index(options.source_unit),
        "HOLD_SCALE": options.held_scale,
        "HEIGHT_MODEL": int(options.height_model),
        "HEIGHT_UNIT": source_z,
        "TARGET_HEIGHT_UNIT": target_z,
    }


class Converted(NamedTuple):
    name: str
    style: QgsMapLayerStyle
    path: Path


class LayerConversion(PrivateRun):
    """Writes each layer to a new file in a folder. A layer that fails does not hold up the others."""

    def __init__(self, layers: Sequence[QgsMapLayer], state: TieState, export: GridExport, folder: Path) -> None:
        super().__init__(len(layers))
        self._jobs: list[tuple[Converted, Algorithm, dict[str, Any]]] = []
        for layer in layers:
            style, is_scan = QgsMapLayerStyle(), isinstance(layer, QgsRasterLayer)
            style.readFromLayer(layer)
            path = self._free_path(folder, file_stem(layer.name()) + "_tied", ".tif" if is_scan else ".gpkg")
            parameters: dict[str, Any] = {"TARGET_CRS": state.crs if state.crs.isValid() else None, "OUTPUT": str(path)}
            if not is_scan:
                parameters.update(INPUT=self.copy(layer), PIPELINE=export.pipeline)
            elif export.wkt:
                parameters["INPUT"] = private_copy(layer)
                parameters["INPUT"].setCrs(crs_from_text(export.wkt))
            else:
                raise IsoscaleError(
                    "The scan “{name}” can only be placed in a CRS. Choose the world's.", name=layer.name()
                )
            self._jobs.append((Converted(layer.name(), style, path), Warp() if is_scan else Transform(), parameters))

    def results(self, progress: Progress) -> Iterator[Finished]:
        done, faults, warnings = [], [], self.feedback.warnings
        for converted, algorithm, parameters in self._jobs:
            progress(0)
            first = len(warnings)
            try:
                self.step(algorithm, parameters)
                done.append(converted)
            except IsoscaleError as error:
                faults.append(tr("“{name}” was not converted: {reason}", name=converted.name, reason=explain(error)))
            warnings[first:] = [tr("“{name}”: {text}", name=converted.name, text=text) for text in warnings[first:]]
        if not done:
            raise IsoscaleError("{reason}", reason=" ".join(faults))
        warnings[:0] = faults
        yield self.finished({"LAYERS": done, "FAILED": [job[0].name for job in self._jobs if job[0] not in done]})

    def _free_path(self, folder: Path, stem: str, ending: str) -> Path:
        taken = {converted.path for converted, _, _ in self._jobs}
        paths = (folder / f"{stem}{f'_{number}' if number > 1 else ''}{ending}" for number in count(1))
        return next(path for path in paths if path not in taken and not path.exists())
