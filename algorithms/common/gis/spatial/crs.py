"""CRSs between QGIS, GDAL and text."""

from __future__ import annotations

from pathlib import Path

from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
)

from .....geodesy.crs.datum import Datum, degrees_per, horizontal
from .....geodesy.crs.pipeline import Operation
from .....geodesy.crs.text import MAX_TEXT_LENGTH, check_length
from .....geodesy.crs.wkt import parse_wkt
from .....geodesy.errors import IsoscaleError
from ..encoding import encoding_of

# The first PROJ that inverts a complex polynomial by iteration.
_POLYNOMIAL_PROJ = (9, 1)
_METRES_PER_DEGREE = 111_319.49079327358


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    """Return WKT2:2019; QGIS's default, WKT1, is empty for a derived CRS."""
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)


def name_of(crs: QgsCoordinateReferenceSystem) -> str:
    name = parse_wkt(wkt_of(crs))
    name_text = name.name or horizontal(name).name
    authid = crs.authid()
    return f"{name_text} ({authid})" if authid and not authid.startswith("USER:") else name_text


def datum_of(crs: QgsCoordinateReferenceSystem) -> Datum:
    return Datum.from_wkt(wkt_of(crs))


def geographic_crs(datum: Datum) -> QgsCoordinateReferenceSystem:
    """Return the datum's geographic CRS. It may be in grads, or count from Paris: see ``Conversion``."""
    known = QgsCoordinateReferenceSystem(datum.identifier if not datum.binding else "")
    return known if known.isValid() else crs_from_text(datum.geographic_wkt())


def is_projected(crs: QgsCoordinateReferenceSystem) -> bool:
    return horizontal(parse_wkt(wkt_of(crs))).keyword in ("PROJCRS", "DERIVEDPROJCRS")


def is_derived(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.isValid() and "DERIVEDPROJCRS[" in wkt_of(crs)


def require_projected(crs: QgsCoordinateReferenceSystem) -> None:
    if not is_projected(crs):
        raise IsoscaleError(
            "{name} is not a projected CRS, so it has no map grid. Choose a projected CRS.", name=name_of(crs)
        )


def require_crs(crs: QgsCoordinateReferenceSystem, layer_name: str) -> QgsCoordinateReferenceSystem:
    if not crs.isValid():
        raise IsoscaleError("The layer “{name}” has no CRS. Assign its CRS first.", name=layer_name)
    return crs


def require_clear_axes(crs: QgsCoordinateReferenceSystem) -> None:
    """Refuse planetocentric angles: QGIS takes a layer's x for their latitude, and GDAL for their longitude."""
    if "CS[spherical" in wkt_of(crs):
        raise IsoscaleError(
            "QGIS and GDAL disagree on which coordinate is the latitude in {name}, which is planetocentric. "
            "Reproject the layer to a projected CRS first, and check its place on the map.",
            name=name_of(crs),
        )


def spatial_reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    """Return GDAL's form of the CRS, with axes in the order that QGIS uses."""
    reference = osr.SpatialReference()
    reference.ImportFromWkt(wkt_of(crs))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def is_geographic(crs: QgsCoordinateReferenceSystem) -> bool:
    """Ask GDAL, since QGIS 3.22 takes some custom geographic CRSs for projected."""
    return crs.isValid() and bool(spatial_reference(crs).IsGeographic())


def degrees_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Return the size of a geographic CRS's unit, and 0 for any other CRS."""
    return degrees_per(spatial_reference(crs).GetAngularUnits()) if is_geographic(crs) else 0.0


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Return the length of the CRS's unit; for an angle, at the equator. An unknown unit counts as a metre."""
    if not crs.isValid():
        return 1.0
    return degrees_per_unit(crs) * _METRES_PER_DEGREE or spatial_reference(crs).GetLinearUnits()


def has_other_unit(crs: QgsCoordinateReferenceSystem) -> bool:
    """Tell whether the CRS is a grid in a unit other than the metre."""
    return crs.isValid() and is_projected(crs) and metres_per_unit(crs) != 1


def full_turn(crs: QgsCoordinateReferenceSystem) -> float:
    """Return 360° in the unit of a geographic CRS, and 0 for any other."""
    degrees = degrees_per_unit(crs)
    return 360 / degrees if degrees else 0.0


def axis_swap(crs: QgsCoordinateReferenceSystem) -> list[Operation]:
    """Return the step, if any, between QGIS's axis order and the CRS's official one, in which GDAL runs a pipeline."""
    is_swapped = spatial_reference(crs).GetDataAxisToSRSAxisMapping()[0] == 2
    return [Operation.of("axisswap", order=(2, 1))] if is_swapped else []


def require_polynomial_support() -> None:
    version = (osr.GetPROJVersionMajor(), osr.GetPROJVersionMinor())
    if version < _POLYNOMIAL_PROJ:
        raise IsoscaleError(
            "A polynomial CRS needs PROJ 9.1 or later, and this QGIS has PROJ {major}.{minor}. Update QGIS.",
            major=version[0],
            minor=version[1],
        )


def crs_from_text(text: str) -> QgsCoordinateReferenceSystem:
    """Read WKT of any dialect, an authority code or a PROJ string."""
    check_length(text)
    text = text.strip()
    if "inv_tolerance" in text:
        require_polynomial_support()
    if "[" in text:
        crs = _crs_from_wkt(text.removeprefix("WKT:"))
    elif text.startswith("+") and "pipeline" not in text:
        crs = QgsCoordinateReferenceSystem.fromProj(text)
    else:
        crs = QgsCoordinateReferenceSystem(text)
    if not crs.isValid() or not wkt_of(crs):
        raise IsoscaleError(
            "“{text}” is not a CRS. Give an authority code or WKT, or use the parameter for a CRS file.",
            text=text[:60] + "…" * (len(text) > 60),
        )
    return crs


def _crs_from_wkt(wkt: str) -> QgsCoordinateReferenceSystem:
    """Keep the accents of names. Older versions of QGIS hand WKT to PROJ as Latin-1, and read it back as UTF-8."""
    crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
    if wkt.isascii() or crs.authid():
        return crs
    disguised = QgsCoordinateReferenceSystem.fromWkt(wkt.encode().decode("latin-1"))
    letters = {letter for letter in wkt if not letter.isascii()}
    return disguised if {letter for letter in wkt_of(disguised) if not letter.isascii()} == letters else crs


def crs_from_file(path: str) -> QgsCoordinateReferenceSystem:
    with Path(path).open("rb") as file:
        content = file.read(4 * MAX_TEXT_LENGTH + 1)
    text = content.decode(encoding_of(content))
    check_length(text)
    try:
        return crs_from_text(text)
    except IsoscaleError as error:
        raise IsoscaleError("The file {path} holds no usable CRS: {reason}", path=path, reason=error.notice) from error
