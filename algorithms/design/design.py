"""The ``design`` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputFile, QgsProcessingOutputNumber, QgsProcessingOutputString

from ...geodesy.area.remote import remote_parts_at_maximum
from ...geodesy.area.surroundings import surroundings_notices
from ...geodesy.crs.writing import clean_name
from ...geodesy.design.designer import Design, design_grid
from ...geodesy.design.file_figures import FileFigures
from ...geodesy.design.floor import floor_ppm
from ...geodesy.design.options import Family
from ...geodesy.progress import stage
from ...geodesy.wording import percent_text, plain_text
from ..common.framework import parameters
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import CrsParameter, optional_crs
from ..common.framework.design_options import (
    add_agency_options,
    add_free_form_options,
    add_main_options,
    add_rare_options,
    read_options,
)
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.site_parameters import add_area_parameters, add_ground_parameters, read_site
from ..common.gis.sites.site_source import SiteInput
from ..common.gis.spatial.crs import datum_of, require_crs, require_polynomial_support
from ..common.gis.spatial.design_checks import checked_crs, measure_grid_file
from ..common.gis.spatial.grid_store import install_grid_file
from ..common.reports.design_names import kind_of
from ..common.reports.report import figure_text
from ..common.reports.site_sections import shares_text
from ..common.translation import say, tr
from .report import chord_text, file_text, write_design_report

_MOST_NAMED = 5


class DesignAlgorithm(Algorithm):
    algorithm_id = "design"
    algorithm_group = Group.DESIGN

    def displayName(self) -> str:
        return tr("Design a projection")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Every map grid stretches distances. This finds the grid that stretches them least over your area, "
                "and gives it as a CRS that QGIS, GDAL and PROJ understand without the plugin."
            ),
            tr(
                "Scale error is given in ppm, which is millimetres per kilometre; it is positive where the grid is too "
                "long. The RMS is its typical size. The floor is a maximum that no conformal projection can get under."
            ),
            tr(
                "The defaults suit most areas. For CAD software or a survey controller, choose “Best standard "
                "projection”. For the least distortion along a ragged coast or over islands, choose “Free-form”. With "
                "a terrain model, the grid matches distances on the ground. The towns, rounding and the origin are "
                "among the advanced parameters."
            ),
            tr(
                "Give the CRS file to “Save as a user CRS”, “Reproject a vector layer” or “Map distortion” to put "
                "the grid to use."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_area_parameters(self)
        add_main_options(self)
        add_ground_parameters(self)
        self.add(
            CrsParameter("DATUM", tr("Datum, from any CRS"), optional=True),
            tr("The grid takes this CRS's datum, or else the area's. For survey work, choose the national one."),
        )
        add_rare_options(self)
        add_agency_options(self)
        add_free_form_options(self)
        self.add(parameters.crs_output(), tr("The CRS as WKT. Keep this file: it is the whole definition of the grid."))
        self.add(
            parameters.file_output("PRJ", tr("ESRI .prj file (standard families)"), tr("PRJ files (*.prj)"), False),
            tr("The same CRS in the form that ArcGIS, CAD software and survey controllers read."),
        )
        self.add(parameters.report_output(), tr("One page with the verdict, the parameters, maps and test points."))
        self.addOutput(parameters.crs_result())
        self.addOutput(parameters.pipeline_result())
        self.addOutput(QgsProcessingOutputString("PROJ", tr("PROJ string (standard families)")))
        for name, label in (
            ("RMS_PPM", tr("RMS scale error (ppm)")),
            ("WEIGHTED_RMS_PPM", tr("Weighted RMS scale error (ppm)")),
            ("MAX_PPM", tr("Largest scale error (ppm)")),
            ("FLOOR_PPM", tr("Lowest possible maximum (ppm)")),
            ("WITHIN_PERCENT", tr("Area within the tolerance (%)")),
            ("TOWNS_WITHIN_PERCENT", tr("Towns within the tolerance (%)")),
            ("WEIGHT_WITHIN_PERCENT", tr("Weight within the tolerance (%)")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))
        self.addOutput(QgsProcessingOutputFile("GRID", tr("Grid file (free-form)")))
        self.show_only("INPUT", "WIDTH", "FAMILY", "CRITERION", "NAME", "UNITS", "DEM", "GEOID_MODEL", "DATUM")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        source = job.source("INPUT")
        options = read_options(job, source.sourceName())
        crs_files = [file for file in map(outputs.crs_file, ("OUTPUT", "PRJ")) if file]
        report_path = outputs.file("REPORT")
        if not options.family.is_standard:
            require_polynomial_support()
            for file in crs_files:
                file.refuse_prj()
        datum = datum_of(optional_crs(job, "DATUM", None) or require_crs(source.sourceCrs(), source.sourceName()))
        given = read_site(job, datum)
        done = 0.5 if report_path else 0.9
        fitted = done / 2 if options.family == Family.FREE_FORM else done
        design = design_grid(given.site, options, stage(job.progress, 0.1, fitted))
        crs = checked_crs(design, stage(job.progress, fitted, done))
        carried = measure_grid_file(design, crs)
        floor = floor_ppm(given.site)
        around = surroundings_notices(given.site, design.projection.scale, options.tolerance_ppm)
        warnings = [*map(say, (*design.notices, *around)), *_remote_warnings(design, given)]
        warnings += map(say, carried.notices if carried else ())
        _log(job, design, floor, carried, warnings)
        job.warn_of_grid_file(crs)
        for file in crs_files:
            file.write(design.wkt + "\n")
        if report_path:
            warnings = [*map(say, (*given.notices, *given.site.notices)), *warnings]
            progress = stage(job.progress, 0.5, 1)
            write_design_report(report_path, design, floor, given.heights, given.weights, warnings, progress, carried)
        job.info(_next_step(design))
        grid_path = install_grid_file(crs)
        if grid_path and outputs.wanted("OUTPUT"):
            grid_path = outputs.destination("OUTPUT").with_name(grid_path.name)
        figures = design.statistics
        return {
            "CRS": design.wkt,
            "PIPELINE": design.pipeline,
            "PROJ": design.proj,
            "RMS_PPM": figures.rms_ppm,
            "WEIGHTED_RMS_PPM": figures.weighted_rms_ppm,
            "MAX_PPM": figures.max_ppm,
            "FLOOR_PPM": floor,
            "WITHIN_PERCENT": figures.within_percent,
            "TOWNS_WITHIN_PERCENT": design.shares.towns,
            "WEIGHT_WITHIN_PERCENT": figures.weight_within_percent,
            "GRID": grid_path and str(grid_path),
        }


def _next_step(design: Design) -> str:
    return tr(
        "The grid “{name}” is ready. To work in it, give its CRS file to “Save as a user CRS” or “Reproject a vector "
        "layer”; for CAD or a controller, to “Export a CRS for CAD and the field”.",
        name=clean_name(design.options.name),
    )


def _remote_warnings(design: Design, given: SiteInput) -> list[str]:
    remote = remote_parts_at_maximum(design.site, design.errors)
    named = [
        tr(
            "feature {id} near longitude {longitude:.1f}°, latitude {latitude:.1f}°",
            id=given.area_input.feature_ids[part.part],
            longitude=part.longitude,
            latitude=part.latitude,
        )
        for part in remote
    ]
    parts = "; ".join(list(dict.fromkeys(named))[:_MOST_NAMED])
    text = tr("Parts far from the rest set the maximum: {parts}. Leave them out for a better grid.", parts=parts)
    return [text] if remote else []


def _log(job: Job, design: Design, floor: float | None, carried: FileFigures | None, warnings: list[str]) -> None:
    figures = design.statistics
    job.info(
        tr(
            "{kind} on {datum}: RMS {rms} ppm, maximum {peak} ppm, {share}% of the area within {tolerance} ppm.",
            kind=kind_of(design),
            datum=design.site.datum.crs_name,
            rms=figure_text(figures.rms_ppm),
            peak=figure_text(figures.max_ppm),
            share=percent_text(figures.within_percent),
            tolerance=plain_text(design.options.tolerance_ppm),
        )
    )
    if design.site.is_weighted:
        job.info(shares_text(design.shares, design.options.tolerance_ppm))
    if design.order and design.order < design.options.order:
        job.info(
            tr("Orders above {order} are left out: here they gain nothing that PROJ can invert.", order=design.order)
        )
    if floor is not None:
        job.info(tr("No conformal projection can have a maximum under {floor} ppm here.", floor=figure_text(floor)))
    if carried:
        job.info(chord_text(design))
        job.info(file_text(carried))
    job.warn(*warnings)
