"""CRSs between QGIS, GDAL and text."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ....geodesy.crs.datum import Datum, horizontal
from ....geodesy.crs.pipeline import Operation
from ....geodesy.crs.text import MAX_TEXT_LENGTH, check_length
from ....geodesy.crs.wkt import parse_wkt
from ....geodesy.errors import IsoscaleError
from ..framework.job import Job
from ..translation import tr

if TYPE_CHECKING:
    from ..framework.algorithm import Algorithm

# The first PROJ that inverts a complex polynomial by iteration.
_POLYNOMIAL_PROJ = (9, 1)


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
    """Return the datum's geographic CRS. It may be in grads, or count from Paris: see ``LonLat``."""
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


def spatial_reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    """Return GDAL's form of the CRS, with axes in the order that QGIS uses."""
    reference = osr.SpatialReference()
    reference.ImportFromWkt(wkt_of(crs))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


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
    try:
        text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode("cp1252", errors="replace")
    check_length(text)
    try:
        return crs_from_text(text)
    except IsoscaleError as error:
        raise IsoscaleError("The file {path} holds no usable CRS: {reason}", path=path, reason=error.notice) from error


class CrsParameter(QgsProcessingParameterCrs):
    """The stock parameter, but a custom CRS goes into batch files, history and commands as WKT, not as nothing."""

    def valueAsPythonString(self, value: Any, context: QgsProcessingContext) -> str:
        return super().valueAsPythonString(_portable(value), context)

    def valueAsString(self, value: Any, context: QgsProcessingContext) -> tuple[str, bool]:
        return super().valueAsString(_portable(value), context)

    def valueAsJsonObject(self, value: Any, context: QgsProcessingContext) -> Any:
        return super().valueAsJsonObject(_portable(value), context)


def _portable(value: Any) -> Any:
    is_custom = isinstance(value, QgsCoordinateReferenceSystem) and value.authid().partition(":")[0] in ("", "USER")
    return wkt_of(value) if is_custom and value.isValid() else value


def add_crs(algorithm: Algorithm, name: str, label: str, tooltip: str, file_name: str = "CRS_FILE") -> None:
    """Declare a CRS parameter and, beside it, the file that may stand in for it."""
    algorithm.add(CrsParameter(name, label, optional=True), tooltip)
    file_filter = tr("CRS files (*.wkt *.prj);;All files (*.*)")
    algorithm.add(
        QgsProcessingParameterFile(
            file_name, tr("{label}, from a file", label=label), optional=True, fileFilter=file_filter
        ),
        tr("A .wkt or .prj file that holds the CRS. Give either the CRS or the file."),
    )


def optional_crs(job: Job, name: str, file_name: str | None = "CRS_FILE") -> QgsCoordinateReferenceSystem | None:
    """Return the CRS given as a parameter or as a file, or None if neither is. An unreadable one is an error."""
    crs = _parameter_crs(job, name)
    if not file_name or not job.given(file_name):
        return crs
    from_file = crs_from_file(job.text(file_name))
    if crs is not None and wkt_of(crs) != wkt_of(from_file):
        raise IsoscaleError(
            "“{label}” is given twice, as a CRS and as a file. Clear one of them.", label=job.label(name)
        )
    return from_file


def read_crs(job: Job, name: str, file_name: str | None = "CRS_FILE") -> QgsCoordinateReferenceSystem:
    crs = optional_crs(job, name, file_name)
    if crs is None:
        raise IsoscaleError("“{label}” is needed. Choose a CRS, or a file that holds one.", label=job.label(name))
    return crs


def _parameter_crs(job: Job, name: str) -> QgsCoordinateReferenceSystem | None:
    value = job.value(name)
    if value is None or isinstance(value, QgsCoordinateReferenceSystem):
        return value if value is not None and value.isValid() else None  # an empty widget gives an invalid CRS
    if isinstance(value, str) and ("[" in value or value.lstrip().startswith("+")):
        return crs_from_text(value)
    crs = job.algorithm.parameterAsCrs(job.parameters, name, job.context)  # also a layer, or "ProjectCrs"
    return crs if crs.isValid() else crs_from_text(str(value))
