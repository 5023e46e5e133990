"""Isoscale: conformal map grids shaped to an area."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    # Imported here so that ``isoscale.geodesy`` works without QGIS.
    from .plugin import IsoscalePlugin

    return IsoscalePlugin(iface)
