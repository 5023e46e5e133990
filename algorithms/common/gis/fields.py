"""Attribute fields, on every QGIS version."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import Qgis, QgsField, QgsFields
from qgis.PyQt.QtCore import QMetaType, QVariant

from ....geodesy.errors import IsoscaleError

_FIRST_WITH_META_TYPES = 33800


def make_field(name: str, kind: type, alias: str = "") -> QgsField:
    """Return a field for values of ``float``, ``int``, ``bool`` or ``str``."""
    if Qgis.QGIS_VERSION_INT >= _FIRST_WITH_META_TYPES:
        meta = QMetaType.Type
        types = {float: meta.Double, int: meta.LongLong, bool: meta.Bool, str: meta.QString}
    else:
        types = {float: QVariant.Double, int: QVariant.LongLong, bool: QVariant.Bool, str: QVariant.String}
    made = QgsField(name, types[kind])
    made.setAlias(alias)
    return made


def make_fields(fields: Iterable[QgsField]) -> QgsFields:
    made = QgsFields()
    for field in fields:
        made.append(field)
    return made


def field_index(fields: QgsFields, name: str, layer_name: str) -> int:
    index = fields.lookupField(name)
    if index < 0:
        raise IsoscaleError("“{name}” has no field “{field}”.", name=layer_name, field=name)
    return index
