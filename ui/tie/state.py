"""Everything that the user has set in the panel, and its entry in the project."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProject

from ...algorithms.common.gis.spatial.crs import crs_from_text, name_of, wkt_of
from ...algorithms.common.gis.tables.common_points import HEIGHTS, SIGMA, CommonPoints
from ...algorithms.common.translation import tr
from ...algorithms.plane.grid_tie import GridTieOptions
from ...geodesy.errors import IsoscaleError
from ...geodesy.projections.polynomial import MAX_ORDER
from ...geodesy.transform.height_fit import HeightModel
from ...geodesy.transform.plane_fit import PlaneModel
from ...geodesy.units import LENGTH_UNITS, SOURCE_UNITS, LengthUnit
from .pairs import FIELD_NAMES, NO_PAIRS, columns_of, has_heights, joined, of_columns

#: From the stiffest to the most supple.
MODELS = (PlaneModel.SHIFT, PlaneModel.RIGID, PlaneModel.HELMERT, PlaneModel.AFFINE, PlaneModel.CONFORMAL)
ENTRY = ("isoscale", "tie")
# Raise it only for a change that an older Isoscale would misread, and go on reading the older versions.
_VERSION = 1


@dataclass(frozen=True)
class TieState:
    pairs: CommonPoints = NO_PAIRS
    #: Of the pairs' world coordinates.
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    #: The ids of the drawing's layers.
    drawing: tuple[str, ...] = ()
    model: PlaneModel = PlaneModel.HELMERT
    #: Of the polynomial; 0 chooses it by cross-validation.
    degree: int = 0
    name: str = ""
    source_unit: LengthUnit | None = None
    #: Of the rigid model.
    held_scale: float | None = None
    height_model: HeightModel = HeightModel.NONE
    height_units: tuple[LengthUnit | None, LengthUnit | None] = (None, None)

    @property
    def layers(self) -> list[QgsMapLayer]:
        """Those of the drawing that the project still has."""
        return [layer for layer in map(QgsProject.instance().mapLayer, self.drawing) if layer is not None]

    @property
    def fits_heights(self) -> bool:
        return self.height_model != HeightModel.NONE and has_heights(self.pairs)

    def with_pairs(self, new: CommonPoints, is_added: bool) -> tuple[TieState, list[str]]:
        """Take pairs as they were read, with their CRS and units. Also return what the user should know."""
        old, notes = self.pairs if is_added else NO_PAIRS, []
        if any(axis and (axis.is_depth or axis.unit not in LENGTH_UNITS) for axis in new.height_axes):
            new = replace(new, source_z=None, target_z=None, height_axes=(None, None))
            notes.append(
                tr("The heights are depths, or in a rare unit. Only “Fit a grid to common points” takes those.")
            )
        crs = QgsCoordinateReferenceSystem() if new.target_crs is None else new.target_crs
        if old.ids and self.crs.isValid() and crs != self.crs:
            raise IsoscaleError(
                "These pairs are in {new}, and those in the list in {old}. Replace the list, or convert them first.",
                new=name_of(crs) if crs.isValid() else tr("No CRS"),
                old=name_of(self.crs),
            )
        own = (self.source_unit, *self.height_units)
        stated = (new.source_unit, *(axis.unit if axis else None for axis in new.height_axes))
        if old.ids and any(first and second and first != second for first, second in zip(own, stated)):
            raise IsoscaleError("These pairs state other units than those under “Options”. Replace the list instead.")
        if self.pairs.ids and not is_added and any(first and not second for first, second in zip(own, stated)):
            notes.append(tr("The units under “Options” are still those of the earlier pairs. Check them."))
        unit, source_z, target_z = (second or first for first, second in zip(own, stated))
        pairs, more = joined(old, new)
        return replace(self, pairs=pairs, crs=crs, source_unit=unit, height_units=(source_z, target_z)), notes + more

    def options(self, model: PlaneModel) -> GridTieOptions:
        return GridTieOptions(
            target=self.crs if self.crs.isValid() else None,
            name=self.name,
            source_unit=self.source_unit,
            model=model,
            degree=self.degree if model == PlaneModel.CONFORMAL else 0,
            held_scale=self.held_scale if model == PlaneModel.RIGID else None,
            height_model=self.height_model if self.fits_heights else HeightModel.NONE,
            height_units=self.height_units,
        )


def store(state: TieState, project: QgsProject) -> None:
    pairs, epoch = state.pairs, state.crs.coordinateEpoch()
    columns = {FIELD_NAMES[key]: column for key, column in columns_of(pairs).items()}
    entry = {
        "version": _VERSION,
        "names": list(pairs.ids),
        **{name: np.where(np.isnan(column), np.array(None), column).tolist() for name, column in columns.items()},
        "left_out": sorted(pairs.excluded),
        "heights_left_out": sorted(pairs.excluded_heights),
        "crs": wkt_of(state.crs),
        "epoch": epoch if math.isfinite(epoch) else None,
        "drawing": state.drawing,
        "model": state.model.name.lower(),
        "degree": state.degree,
        "name": state.name,
        "source_unit": state.source_unit and state.source_unit.name,
        "held_scale": state.held_scale,
        "height_model": state.height_model.name.lower(),
        "height_units": [unit and unit.name for unit in state.height_units],
    }
    project.writeEntry(*ENTRY, json.dumps(entry, separators=(",", ":")))


def stored(project: QgsProject) -> TieState | None:
    """Return None if the project holds no entry. One that cannot be read is an error."""
    text, is_there = project.readEntry(*ENTRY)
    if not is_there:
        return None
    try:
        entry = json.loads(text)
        if entry["version"] <= _VERSION:
            return _state(entry)
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError):
        raise IsoscaleError("The pairs that this project holds are damaged, and cannot be shown.") from None
    raise IsoscaleError("This project holds pairs from a newer Isoscale. Update the plugin to see them.")


def _state(entry: dict[str, Any]) -> TieState:
    names, degree, scale = entry["names"], entry["degree"], entry["held_scale"]
    columns = {key: np.array(entry[name], float) for key, name in FIELD_NAMES.items() if name in entry}
    model, crs = PlaneModel[entry["model"].upper()], QgsCoordinateReferenceSystem()
    if entry["crs"]:
        crs = crs_from_text(entry["crs"])
    if entry["epoch"] is not None:
        crs.setCoordinateEpoch(entry["epoch"])
    is_sound = (
        all(isinstance(text, str) for text in (*names, *entry["drawing"], entry["name"]))
        and all(column.shape == (len(set(names)),) == (len(names),) for column in columns.values())
        and all(np.isfinite(column).all() for key, column in columns.items() if key not in HEIGHTS)
        and np.all(columns.get(SIGMA, 1) > 0)
        and model in MODELS
        and degree in range(MAX_ORDER + 1)
        and (scale is None or scale > 0)
    )
    if not is_sound:
        raise ValueError
    units, heights = ({None: None, **{unit.name: unit for unit in known}} for known in (SOURCE_UNITS, LENGTH_UNITS))
    source_z, target_z = (heights[name] for name in entry["height_units"])
    return TieState(
        of_columns(names, columns, entry["left_out"], entry["heights_left_out"]),
        crs,
        tuple(entry["drawing"]),
        model,
        int(degree),
        entry["name"],
        units[entry["source_unit"]],
        scale,
        HeightModel[entry["height_model"].upper()],
        (source_z, target_z),
    )
