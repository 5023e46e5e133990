"""The ``compare`` algorithm."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterBoolean

from ...geodesy.design.floor import floor_ppm
from ...geodesy.design.options import Family
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import stage
from ..common.framework import parameters
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import CrsParameter, add_crs, optional_crs
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.site_parameters import add_area_parameters, add_ground_parameters, add_tolerance, read_site
from ..common.gis.sites.assessment import GridAssessor
from ..common.gis.sites.catalogue import Standing
from ..common.gis.sites.ranking import CandidateSource, RankBy
from ..common.gis.spatial.crs import datum_of, require_crs, require_projected, wkt_of
from ..common.gis.spatial.false_unit import false_unit_warnings
from ..common.gis.spatial.grid_store import travel_notice
from ..common.translation import say, tr
from .candidates import ComparisonRules, arranged, gather_entries
from .report import write_comparison_report
from .table import add_table_parameter, open_table, write_table
from .verdict import Comparison


class CompareAlgorithm(Algorithm):
    algorithm_id = "compare"
    algorithm_group = Group.ANALYSE

    def displayName(self) -> str:
        return tr("Compare CRSs for an area")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Which CRS should you use here, and is a custom one worth it? This finds every projected EPSG CRS "
                "whose area of use covers your area, and ranks them by how much they stretch distances. It can add "
                "your own CRSs, and grids designed for the area."
            ),
            tr(
                "Scale error is given in ppm, which is millimetres per kilometre. The RMS is its typical size. Where "
                "the scale depends on direction, the worst direction counts. With a terrain model or a height, the "
                "figures are for distances on the ground."
            ),
            tr(
                "After the ranking come the near misses, which cover at least half of the area, and then the grids of "
                "neighbours and of whole continents. The ranking knows only distortion. If the law or your client "
                "prescribes a datum, choose it to keep to it."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_area_parameters(self)
        self.add(
            parameters.choice("RANK_BY", tr("Rank by"), [tr("RMS"), tr("Maximum"), tr("Share within the tolerance")]),
            tr(
                "The typical scale error, with your weights if you give any; the worst; or the mean of the shares of "
                "the area and of your weights that lie within the tolerance."
            ),
        )
        self.add(
            parameters.number("MIN_COVERAGE", tr("Least coverage (%)"), 90, 0, 100, 1),
            tr("The share of your area that must lie inside a CRS's area of use. It is still measured over all of it."),
        )
        self.add(
            CrsParameter("DATUM", tr("Keep to the datum of this CRS"), optional=True),
            tr("Leave it empty to compare CRSs on every datum."),
        )
        self.add(
            QgsProcessingParameterBoolean("DESIGNS", tr("Add grids designed for the area"), False),
            tr("The best standard projection and a polynomial of order 6, to show what a custom grid would gain."),
        )
        add_crs(self, "CRS", tr("Your own CRS"), tr("A CRS to rank with the others, whatever its datum and coverage."))
        self.add(
            QgsProcessingParameterBoolean("USER_CRS", tr("Add my saved user CRSs"), False),
            tr("Those in this QGIS profile that cover the area, or that state no area of use."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean("DEPRECATED", tr("Add deprecated CRSs"), False),
            tr("EPSG deprecates a CRS when its definition turns out to be wrong or is replaced."),
            advanced=True,
        )
        add_tolerance(self)
        add_ground_parameters(self)
        self.add(
            QgsProcessingParameterBoolean("FREE_FORM", tr("Add a free-form grid"), False, optional=True),
            tr("It distorts least of all, but takes longer, and its grid file must travel with the data."),
        )
        add_table_parameter(self)
        self.add(parameters.report_output(), tr("One page with the verdict, the ranking and a map of the winner."))
        self.addOutput(parameters.crs_result("BEST_CRS", tr("Best CRS, as WKT")))
        self.addOutput(QgsProcessingOutputNumber("FLOOR_PPM", tr("Lowest possible maximum (ppm)")))
        self.show_only("INPUT", "WIDTH", "RANK_BY", "DATUM", "DESIGNS", "CRS", "DEM", "GEOID_MODEL", "FREE_FORM")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        source, rules = job.source("INPUT"), _read_rules(job)
        table, report_path = open_table(outputs), outputs.file("REPORT")
        given = read_site(job, rules.datum or datum_of(require_crs(source.sourceCrs(), source.sourceName())))
        assessor = GridAssessor(given.site, job.number("TOLERANCE"), job.datum_changes)
        entries, refusals = gather_entries(assessor, rules, given.layer_name, stage(job.progress, 0.1, 0.85))
        for refusal in refusals:
            job.warn(tr("Left out: {reason}", reason=refusal))
        job.warn(
            *(
                text
                for entry in entries
                if entry.source == CandidateSource.USER
                for text in false_unit_warnings(entry.grid)
            )
        )
        if all(entry.standing == Standing.NEAR_MISS for entry in entries):
            raise IsoscaleError(
                "No CRS that could be measured covers {share:g}% of the area. Lower the least coverage, "
                "clear the datum, or add grids designed for the area.",
                share=rules.least_coverage,
            )
        comparison = Comparison(arranged(entries, rules.by), rules, assessor, floor_ppm(given.site), refusals)
        for entry in comparison.entries:
            job.provide(entry.grid.crs)  # a saved CRS may have lost its file
            job.warn_of_grid_file(entry.grid.crs)
        job.info(comparison.verdict())
        for hint in comparison.hints():
            job.info(hint)
        if table:
            write_table(table, comparison.listed)
        if report_path:
            travelling = filter(None, (travel_notice(entry.grid.crs) for entry in comparison.entries))
            warnings = [say(notice) for notice in (*given.notices, *given.site.notices, *travelling)]
            write_comparison_report(report_path, comparison, given, warnings, stage(job.progress, 0.88, 1))
        return {"BEST_CRS": wkt_of(comparison.winner.grid.crs), "FLOOR_PPM": comparison.floor}


def _read_rules(job: Job) -> ComparisonRules:
    own, datum, coverage = optional_crs(job, "CRS"), optional_crs(job, "DATUM", None), job.number("MIN_COVERAGE")
    if own is not None:
        require_projected(own)
    if not 0 <= coverage <= 100:
        raise IsoscaleError("The least coverage must be from 0 to 100%, not {value:g}.", value=coverage)
    return ComparisonRules(
        by=RankBy(job.choice("RANK_BY")),
        least_coverage=coverage,
        datum=None if datum is None else datum_of(datum),
        own=own,
        saved=job.flag("USER_CRS"),
        deprecated=job.flag("DEPRECATED"),
        designs=(Family.BEST_STANDARD, Family.POLYNOMIAL) * job.flag("DESIGNS")
        + (Family.FREE_FORM,) * job.flag("FREE_FORM"),
    )
