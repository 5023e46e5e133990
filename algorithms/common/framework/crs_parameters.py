"""A CRS as a parameter, and the file that may stand in for it."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ....geodesy.errors import IsoscaleError
from ..gis.spatial.crs import crs_from_file, crs_from_text, is_geographic, name_of, wkt_of
from ..translation import tr
from .algorithm import Algorithm
from .job import Job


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
        advanced=True,
    )


def optional_crs(job: Job, name: str, file_name: str | None = "CRS_FILE") -> QgsCoordinateReferenceSystem | None:
    """Return the CRS given as a parameter or as a file, or None if neither is. An unreadable one is an error."""
    crs = _given_crs(job, name, file_name)
    if crs is not None:
        job.provide(crs)
    return crs


def _given_crs(job: Job, name: str, file_name: str | None) -> QgsCoordinateReferenceSystem | None:
    crs = _parameter_crs(job, name)
    if not file_name or not job.given(file_name):
        return crs
    from_file = crs_from_file(job.text(file_name))
    if crs is not None and wkt_of(crs) != wkt_of(from_file):
        raise IsoscaleError(
            "“{label}” is given twice, as a CRS and as a file. Clear one of them.", label=job.label(name)
        )
    return from_file


def read_crs(
    job: Job, name: str, file_name: str | None = "CRS_FILE", fallback: QgsCoordinateReferenceSystem | None = None
) -> QgsCoordinateReferenceSystem:
    """The fallback is a layer's or the project's CRS, where no other can be meant."""
    crs = optional_crs(job, name, file_name)
    if crs is not None:
        return crs
    if fallback is None or not fallback.isValid():
        raise IsoscaleError("“{label}” is needed. Choose a CRS, or a file that holds one.", label=job.label(name))
    job.info(tr("“{label}” is empty, so {name} is taken.", label=job.label(name), name=name_of(fallback)))
    job.provide(fallback)
    return fallback


def project_grid(job: Job) -> QgsCoordinateReferenceSystem | None:
    """Return the project's CRS if it is projected. Web Mercator does not count: a base map sets it unasked."""
    project = job.context.project()
    crs = QgsCoordinateReferenceSystem() if project is None else project.crs()
    return crs if crs.isValid() and not is_geographic(crs) and crs.authid() != "EPSG:3857" else None


def _parameter_crs(job: Job, name: str) -> QgsCoordinateReferenceSystem | None:
    value = job.value(name)
    if value is None or isinstance(value, QgsCoordinateReferenceSystem):
        return value if value is not None and value.isValid() else None  # an empty widget gives an invalid CRS
    if isinstance(value, str) and ("[" in value or value.lstrip().startswith("+")):
        return crs_from_text(value)
    crs = job.algorithm.parameterAsCrs(job.parameters, name, job.context)  # also a layer, or "ProjectCrs"
    return crs if crs.isValid() else crs_from_text(str(value))
