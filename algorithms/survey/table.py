"""Columns of results joined to a layer's own attributes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields

from ...geodesy.arrays import Floats
from ...geodesy.errors import Notice
from ..common.framework.job import Job
from ..common.gis.fields import make_fields

_SHAPEFILE_NAME_LENGTH = 10


def joined_fields(job: Job, existing: QgsFields, added: Sequence[QgsField]) -> tuple[QgsFields, dict[str, str]]:
    """Return the fields of both, and the name that each added field ends up with: as in QGIS, a clash adds _2."""
    taken = {name.lower() for name in existing.names()}
    names = {}
    for field in added:
        wanted = field.name()
        numbered = (wanted[: _SHAPEFILE_NAME_LENGTH - len(f"_{number}")] + f"_{number}" for number in count(2))
        names[wanted] = wanted if wanted not in taken else next(name for name in numbered if name not in taken)
        field.setName(names[wanted])
        taken.add(names[wanted])
    changed = ", ".join(f"{wanted} → {name}" for wanted, name in names.items() if name != wanted)
    if changed:
        job.warn(
            Notice(
                "The layer already has fields with the names of some results. They keep their old values, and the "
                "results go into new fields: {names}.",
                names=changed,
            )
        )
    return make_fields([*existing, *added]), names


def append_columns(features: Sequence[QgsFeature], inherited: int, columns: Sequence[Floats]) -> None:
    """Put the columns after the features' ``inherited`` attributes, which thus never pass through Python."""
    for feature in features:
        feature.resizeAttributes(inherited + len(columns))
    for index, column in enumerate(columns, inherited):
        for feature, value in zip(features, _attributes(column)):
            feature[index] = value


def rows_of(columns: Sequence[Floats]) -> list[list[Any]]:
    """Return the columns as rows of attributes."""
    return _attributes(np.column_stack(columns))


def _attributes(values: Floats) -> list[Any]:
    """Return the values as lists, with NULL for NaN."""
    known = np.isfinite(values)
    return values.tolist() if known.all() else np.where(known, values, None).tolist()  # type: ignore[call-overload]
