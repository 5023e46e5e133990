"""The ``zones`` algorithm."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterString,
)

from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ...geodesy.units import LENGTH_UNITS
from ...geodesy.zones.search import DEFAULT_GOAL, ZoneGoals
from ...geodesy.zones.system import ZoneSystem, divide
from ...geodesy.zones.territory import MOST_MEMBERS
from ..common.framework import parameters
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import CrsParameter, optional_crs
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.site_parameters import add_ground_parameters, add_tolerance
from ..common.gis.files.crs_files import CrsFile
from ..common.gis.listing import listed
from ..common.gis.spatial.crs import datum_of, require_crs
from ..common.gis.spatial.design_checks import checked_crs
from ..common.translation import say, tr
from .existing import ExistingSystem
from .layers import ZoneLayers
from .report import write_zones_report
from .territory_input import read_territory
from .wording import existing_summary, missed_goals, summary

_ZONE_FILE = re.compile(r"zone_\d+\.(wkt|prj)")


class ZonesAlgorithm(Algorithm):
    algorithm_id = "zones"
    algorithm_group = Group.DESIGN

    def displayName(self) -> str:
        return tr("Divide a territory into zones")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "One grid cannot match ground distances over a whole state. This groups its counties, or cells of it, "
                "into the fewest zones that keep enough of the area and of the people within the tolerance, or into "
                "the best zones of a number that you give. It takes up to {limit} polygons or cells.",
                limit=MOST_MEMBERS,
            ),
            tr(
                "Each zone is in one piece. It gets a transverse Mercator or a Lambert projection with round "
                "parameters, and eastings that begin with its number. Give a terrain model, a geoid and the towns."
            ),
            tr(
                "To move a county, change its “zone” in the layer of members. Then run this on that layer, with "
                "“zone” as the field of fixed zones."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self._add_goals()
        add_ground_parameters(self)
        self.removeParameter("HEIGHT_FIELD")
        self._add_grid_options()
        self._add_outputs()
        self.show_only(
            "INPUT", "ZONES", "TOLERANCE", "DEM", "GEOID_MODEL", "POINTS", "POINTS_WEIGHT_FIELD", "UNITS", "DATUM"
        )

    def _add_goals(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource(
                "INPUT", tr("Polygons to group"), [QgsProcessing.SourceType.TypeVectorPolygon]
            ),
            tr("Counties or the like, which must not overlap. A single polygon is cut into cells."),
        )
        self.add(
            parameters.integer(
                "ZONES", tr("Number of zones (0 for the fewest that meet the goals)"), 0, 0, MOST_MEMBERS
            ),
            tr("With a number, the goals only say how the area and the weight are balanced."),
        )
        self.add(
            parameters.number("AREA_GOAL", tr("Goal for the area (%)"), DEFAULT_GOAL, 0, 100, 2),
            tr("The share of the area that should be within the tolerance."),
        )
        self.add(
            parameters.number("WEIGHT_GOAL", tr("Goal for the weight (%)"), DEFAULT_GOAL, 0, 100, 2),
            tr("The share of the weight, such as the towns' people, that should be within the tolerance."),
        )
        add_tolerance(self)
        self.add(
            parameters.number("CELL_SIZE", tr("Cell size (°)"), None, 0, 30, 6),
            tr("Group cells between round meridians and parallels, such as 0.25° apart, in place of whole polygons."),
        )
        self.add(
            parameters.field("ZONE_FIELD", tr("Field of fixed zones")),
            tr("Each polygon's zone number. The zones are then kept as they are, and only their grids are designed."),
        )
        self.add(
            parameters.field("CRS_FIELD", tr("Field of the existing CRSs")),
            tr("Each polygon's present CRS, such as EPSG:7057. That system is measured beside the new one."),
        )

    def _add_grid_options(self) -> None:
        self.add(
            QgsProcessingParameterString("NAME", tr("Name of the system"), optional=True),
            tr("Each CRS has this name and its zone's number. By default it is the layer's."),
        )
        self.add(
            parameters.length_unit("UNITS", tr("Unit of the grids")),
            tr("The unit of the coordinates and of the false origin."),
        )
        self.add(
            CrsParameter("DATUM", tr("Datum, from any CRS"), optional=True),
            tr("The grid takes this CRS's datum, or else the area's. For survey work, choose the national one."),
        )
        self.add(
            parameters.field("NAME_FIELD", tr("Name field")),
            tr("What the polygons are called in the report and in messages. By default, the field “name”."),
            advanced=True,
        )

    def _add_outputs(self) -> None:
        polygons = QgsProcessing.SourceType.TypeVectorPolygon
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Zones"), polygons, optional=True),
            tr("A feature for each zone, with its CRS, its parameters and its figures."),
        )
        self.add(
            QgsProcessingParameterFeatureSink("MEMBERS", tr("Members"), polygons, optional=True),
            tr("The polygons, or their cells, with the field “zone”."),
        )
        self.add(
            QgsProcessingParameterFolderDestination("FOLDER", tr("Folder of CRS files"), optional=True),
            tr("A .wkt and a .prj file for each zone."),
        )
        self.add(parameters.report_output(), tr("One page with the verdict, the parameters, maps and test points."))
        for name, label in (
            ("ZONE_COUNT", tr("Number of zones")),
            ("WITHIN_PERCENT", tr("Area within the tolerance (%)")),
            ("TOWNS_WITHIN_PERCENT", tr("Towns within the tolerance (%)")),
            ("WEIGHT_WITHIN_PERCENT", tr("Weight within the tolerance (%)")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        source = job.source("INPUT")
        goals = ZoneGoals(job.number("AREA_GOAL"), job.number("WEIGHT_GOAL"), job.number("TOLERANCE"))
        count, is_fixed = job.integer("ZONES"), job.given("ZONE_FIELD")
        if is_fixed and (count or job.optional_number("CELL_SIZE")):
            raise IsoscaleError(
                "A field of fixed zones leaves no choice. Set the number to 0, and clear the cell size."
            )
        datum = datum_of(optional_crs(job, "DATUM", None) or require_crs(source.sourceCrs(), source.sourceName()))
        folder, report_path = outputs.folder("FOLDER"), outputs.file("REPORT")
        given = read_territory(job, datum)
        layers = ZoneLayers(job, outputs, source, bool(given.cell_size))
        site, existing = given.territory.site, None
        if not site.is_weighted and goals.weight not in (DEFAULT_GOAL, goals.area):
            job.warn(tr("There are no weights, so the goal for the weight is not used. Give towns, for example."))
        if job.given("CRS_FIELD"):
            existing = ExistingSystem(job, given, job.text("CRS_FIELD"), goals.tolerance_ppm)
            job.info(existing_summary(existing, goals, site))
        name = job.text("NAME").strip() or source.sourceName()
        system = divide(
            given.territory,
            goals,
            given.zone_numbers(job.text("ZONE_FIELD")) if is_fixed else count,
            lambda number: tr("{name} zone {number}", name=name, number=number).strip(),
            LENGTH_UNITS[job.choice("UNITS")],
            stage(job.progress, 0.15, 0.85),
        )
        for zone in system.zones:
            job.check_cancelled()
            checked_crs(zone.design)
        warnings = [*missed_goals(system), *map(say, system.notices)]
        if site.terrain is None:
            warnings.append(tr("No heights are given, so the zones match distances on the ellipsoid, not the ground."))
        job.info(summary(system))
        job.warn(*warnings)
        layers.write(given, system)
        if folder:
            _write_crs_files(job, system, folder, outputs.destination("FOLDER"))
        if report_path:
            warnings += map(say, (*given.site_input.notices, *site.notices, *given.territory.notices))
            write_zones_report(report_path, name, given, system, existing, warnings, stage(job.progress, 0.9, 1))
        shares = system.figures.shares
        return {
            "ZONE_COUNT": len(system.zones),
            "WITHIN_PERCENT": shares.area,
            "TOWNS_WITHIN_PERCENT": shares.towns,
            "WEIGHT_WITHIN_PERCENT": shares.weight,
        }


def _write_crs_files(job: Job, system: ZoneSystem, folder: Path, destination: Path) -> None:
    for zone in system.zones:
        job.check_cancelled()
        for ending in ("wkt", "prj"):
            CrsFile(folder / f"zone_{zone.number:02}.{ending}").write(zone.design.wkt + "\n")
    names = sorted(path.name for path in destination.glob("zone_*"))
    if stale := [name for name in names if _ZONE_FILE.fullmatch(name) and not (folder / name).exists()]:
        job.warn(tr("The folder also holds zones of another system: {names}. Remove them.", names=listed(stale)))
