"""Keeping a CRS: in the user's profile, in the project or in a file. Call these in the main thread."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsEllipsoidUtils, QgsProject

from ...geodesy.crs.wkt import parse_wkt
from ...geodesy.crs.writing import clean_name
from ...geodesy.errors import IsoscaleError
from ..common.gis.files.crs_files import CrsFile
from ..common.gis.files.formats import same_crs
from ..common.gis.files.staging import staged
from ..common.gis.spatial.crs import spatial_reference, wkt_of

_SAME_AXES_METRES = 1e-5


def find_user_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem | None:
    """Return the saved user CRS with the same definition, under whatever name."""
    reference = spatial_reference(crs)
    for entry in QgsApplication.coordinateReferenceSystemRegistry().userCrsList():
        saved = QgsCoordinateReferenceSystem(f"USER:{entry.id}")
        if saved.isValid() and spatial_reference(saved).IsSame(reference) and same_crs(crs, saved):
            return saved
    return None


def save_user_crs(crs: QgsCoordinateReferenceSystem, name: str = "") -> QgsCoordinateReferenceSystem:
    """Return the CRS as a user CRS, saving it unless it is there already. A name that is taken gets a number."""
    found = find_user_crs(crs)
    if found is not None:
        return found
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    wanted, taken = clean_name(name.strip() or parse_wkt(wkt_of(crs)).name), {e.name for e in registry.userCrsList()}
    names = (f"{wanted} ({number})" if number > 1 else wanted for number in count(1))
    # QGIS stamps the new id on the object that it is given, so it gets a copy.
    number = registry.addUserCrs(QgsCoordinateReferenceSystem(crs), next(free for free in names if free not in taken))
    saved = QgsCoordinateReferenceSystem(f"USER:{number}")
    if number < 0 or not same_crs(crs, saved):
        if number >= 0:
            registry.removeUserCrs(number)
        raise IsoscaleError(
            "QGIS could not save the CRS in {path}. Check that the file can be written.",
            path=QgsApplication.qgisUserDatabaseFilePath(),
        )
    return saved


def set_project_crs(crs: QgsCoordinateReferenceSystem, project: QgsProject | None = None) -> None:
    """Make it the project's CRS. A project that measures on an ellipsoid takes the CRS's."""
    project = project or QgsProject.instance()
    project.setCrs(crs, project.ellipsoid() != "NONE")
    if project.ellipsoid().startswith("PARAMETER"):  # on which QGIS 3.22 takes grid coordinates for degrees
        project.setEllipsoid(_registered_ellipsoid(project.ellipsoid()))


def _registered_ellipsoid(acronym: str) -> str:
    """Return the code of an ellipsoid that is given by its axes, if it has one."""
    given = QgsEllipsoidUtils.ellipsoidParameters(acronym)
    for known in sorted(QgsEllipsoidUtils.definitions(), key=lambda known: known.acronym):
        axes = known.parameters
        if abs(axes.semiMajor - given.semiMajor) + abs(axes.semiMinor - given.semiMinor) < _SAME_AXES_METRES:
            return known.acronym
    return acronym


def export_crs(wkt: str, path: Path) -> None:
    """Write a .wkt or .prj file, leaving an old one as it is if that fails."""
    with staged(path) as work:
        CrsFile(work).write(wkt)
