"""Short forms of the stock Processing parameters."""

from __future__ import annotations

import sys

from qgis.core import (
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

from ..translation import tr

_LARGEST = sys.float_info.max


def number(
    name: str,
    label: str,
    default: float | None = None,
    minimum: float = -_LARGEST,
    maximum: float = _LARGEST,
    decimals: int = 6,
) -> QgsProcessingParameterNumber:
    """Return a real number, optional if it has no default. Its widget rounds to ``decimals``."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, minimum, maximum)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return parameter


def integer(name: str, label: str, default: int, minimum: int, maximum: int) -> QgsProcessingParameterNumber:
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, label, kind, default, False, minimum, maximum)


def choice(name: str, label: str, options: list[str], default: int = 0) -> QgsProcessingParameterEnum:
    return QgsProcessingParameterEnum(name, label, options, defaultValue=default)


def length_unit(name: str, label: str) -> QgsProcessingParameterEnum:
    """Return a choice among ``geodesy.units.LENGTH_UNITS``."""
    return choice(name, label, [tr("Metres"), tr("Feet"), tr("US survey feet")])


def field(name: str, label: str, layer: str = "INPUT", optional: bool = True) -> QgsProcessingParameterField:
    """Return a field of any type, since numbers are often stored as text."""
    return QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=optional)


def file_output(
    name: str, label: str, file_filter: str, by_default: bool = True
) -> QgsProcessingParameterFileDestination:
    return QgsProcessingParameterFileDestination(name, label, file_filter, optional=True, createByDefault=by_default)


def crs_output(name: str = "OUTPUT") -> QgsProcessingParameterFileDestination:
    return file_output(name, tr("CRS file"), tr("WKT files (*.wkt)"))


def report_output() -> QgsProcessingParameterFileDestination:
    return file_output("REPORT", tr("Report"), tr("HTML files (*.html)"))


def crs_result(name: str = "CRS", label: str = "") -> QgsProcessingOutputString:
    """Return the declaration of a CRS given back as WKT, which a model can feed to any CRS parameter."""
    return QgsProcessingOutputString(name, label or tr("CRS, as WKT"))


def pipeline_result() -> QgsProcessingOutputString:
    return QgsProcessingOutputString("PIPELINE", tr("PROJ pipeline"))
