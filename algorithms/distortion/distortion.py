"""The algorithm ``distortion``."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterDestination,
    QgsWkbTypes,
)

from ...geodesy.area.sample import DEFAULT_TOLERANCE_PPM
from ...geodesy.distortion.curves import isomorphs
from ...geodesy.distortion.field import DistortionField, Quantity
from ...geodesy.distortion.indicatrices import Indicatrices
from ...geodesy.distortion.summary import Summary
from ...geodesy.distortion.window import Window
from ...geodesy.progress import stage
from ..common.framework import parameters
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, optional_crs, project_grid, read_crs
from ..common.framework.height_parameters import add_height_parameters, read_heights
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.site_parameters import add_route_parameters
from ..common.gis.raster.scale_map import ScaleMap
from ..common.gis.spatial.crs import is_geographic, require_crs
from ..common.gis.spatial.false_unit import false_unit_warnings
from ..common.gis.spatial.grid import Grid
from ..common.reports import distortion_styles as styles
from ..common.reports.report import figure_text, fixed_text
from ..common.reports.styling import Style
from ..common.translation import tr
from . import layers
from .caption import Caption, isoline_heading, page_text
from .coverage import read_region
from .figures import at_ground_level, summary_warnings
from .rasters import raster_notes, raster_style, write_rasters
from .report import DistortionReport
from .wording import wording

_LINE_PIXELS = 600


class Distortion(Algorithm):
    algorithm_id = "distortion"
    algorithm_group = Group.ANALYSE

    def displayName(self) -> str:
        return tr("Map distortion")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Maps what any projected CRS does to distances, directions and areas. A CRS alone is enough. With "
                "polygons, the maps are masked to them and the figures are for them."
            ),
            tr(
                "Scale error is how much too long (+) or too short (−) a distance is on the grid, in ppm: "
                "millimetres per kilometre. With heights it is measured against the ground, and otherwise against "
                "the ellipsoid. Where the scale depends on direction, as on equal-area grids and Web Mercator, it is "
                "that of the worse direction."
            ),
            tr(
                "Convergence is the angle from true north to grid north, clockwise: grid bearing = azimuth − "
                "convergence. Australian and New Zealand manuals use the opposite sign."
            ),
            tr(
                "A line of sight is slightly curved on the grid. The chord correction t − T turns its bearing into "
                "that of the straight line, in arc-seconds for each kilometre of length."
            ),
            tr(
                "Isoscale lines join places of equal scale error. Isomorphs cross them at right angles: a line of "
                "sight along one needs no chord correction. Indicatrices show what becomes of small circles, with "
                "the error exaggerated."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_crs(
            self,
            "CRS",
            tr("Projected CRS"),
            tr("The grid to analyse. If empty, that of the area, or else the project's."),
        )
        kinds = [QgsProcessing.SourceType.TypeVectorPolygon, QgsProcessing.SourceType.TypeVectorLine]
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Area"), kinds, optional=True),
            tr("Polygons, or lines with a corridor width, in any CRS. The maps and the figures keep to them."),
        )
        add_route_parameters(self)
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr(
                "The rectangle to map; numbers without a CRS are in the analysed one. If empty: that of the polygons, "
                "the terrain model or the CRS's area of use."
            ),
        )
        self.add(
            parameters.number("PIXEL_SIZE", tr("Pixel size (in the CRS's unit)"), minimum=0, decimals=3),
            tr("If empty, a round size that gives 1,000 to 2,500 pixels along the longer side; more for a thin area."),
        )
        add_height_parameters(self)
        self._add_settings()
        self._add_outputs()
        self.show_only("CRS", "INPUT", "WIDTH", "EXTENT", "DEM", "HEIGHT", "GEOID_MODEL", "TOLERANCE")

    def _add_settings(self) -> None:
        self.add(
            parameters.number("BEARING", tr("Grid bearing for the chord correction (°)"), None, -360, 360),
            tr("Clockwise from grid north. If empty, the largest correction on any bearing is mapped."),
            advanced=True,
        )
        self.add(
            parameters.number("INTERVAL", tr("Interval between isoscale lines (ppm)"), minimum=0, decimals=2),
            tr("If empty, a round interval that gives about ten lines."),
            advanced=True,
        )
        self.add(
            parameters.number("TOLERANCE", tr("Tolerance (ppm)"), DEFAULT_TOLERANCE_PPM, minimum=0, decimals=2),
            tr("The share of the area whose scale error is within this is reported."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean("COMPRESS", tr("Compress the rasters"), False),
            tr("Makes the files several times smaller, without loss, and several times slower to write."),
            advanced=True,
        )

    def _add_outputs(self) -> None:
        labels = {
            Quantity.SCALE: tr("Scale error (ppm)"),
            Quantity.CONVERGENCE: tr("Convergence (°)"),
            Quantity.CHORD: tr("Chord correction (″/km)"),
            Quantity.ANGULAR: tr("Angular distortion (°)"),
            Quantity.AREA: tr("Area error (ppm)"),
        }
        for quantity, label in labels.items():
            raster = QgsProcessingParameterRasterDestination(
                quantity.value, label, None, True, quantity == Quantity.SCALE
            )
            self.add(raster, wording(quantity).convention)
        lines, polygons = QgsProcessing.SourceType.TypeVectorLine, QgsProcessing.SourceType.TypeVectorPolygon
        self.add(
            QgsProcessingParameterFeatureSink("ISOLINES", tr("Isoscale lines"), lines, None, True, True),
            tr("Labelled lines of equal scale error, at round values."),
        )
        self.add(
            QgsProcessingParameterFeatureSink("ISOMORPHS", tr("Isomorphs"), lines, None, True, False),
            tr("Lines along which a sight needs no chord correction. Only a conformal grid has them."),
        )
        self.add(
            QgsProcessingParameterFeatureSink("INDICATRICES", tr("Tissot indicatrices"), polygons, None, True, False),
            tr("What small circles become on the grid, with the error exaggerated."),
        )
        self.add(parameters.report_output(), tr("One HTML file with the statistics, the maps and a surface view."))
        self.addOutput(QgsProcessingOutputNumber("RMS_PPM", tr("RMS scale error (ppm)")))
        self.addOutput(QgsProcessingOutputNumber("MAX_PPM", tr("Largest scale error (ppm)")))
        self.addOutput(QgsProcessingOutputNumber("WITHIN_PERCENT", tr("Area within the tolerance (%)")))

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        grid = Grid(_crs(job))
        job.warn(*false_unit_warnings(grid))
        heights = read_heights(job, grid.datum)
        tolerance, pixel = job.number("TOLERANCE"), job.optional_number("PIXEL_SIZE")

        final: dict[str, Style] = {}

        def style(name: str) -> Style:
            """Outputs are claimed before the work, when their ranges and figures are not yet known."""
            return lambda layer: final[name](layer)

        asked = {quantity: outputs.raster(quantity.value, grid.crs, style(quantity.value)) for quantity in Quantity}
        rasters = {quantity: path for quantity, path in asked.items() if path}
        kinds = QgsWkbTypes.Type
        isoline_sink, isomorph_sink, indicatrix_sink = (
            outputs.sink(name, fields, kind, grid.crs, style(name))
            for name, fields, kind in (
                ("ISOLINES", layers.isoline_fields(heights is not None), kinds.LineString),
                ("ISOMORPHS", layers.isomorph_fields(), kinds.MultiLineString),
                ("INDICATRICES", layers.indicatrix_fields(heights is not None), kinds.Polygon),
            )
        )
        report_path = outputs.file("REPORT")

        region, coverage, route = read_region(job, grid, heights)
        heights = heights and heights.along(route)
        height_at = partial(heights.at, progress=lambda _: job.check_cancelled()) if heights else None
        field = DistortionField(grid, height_at, job.optional_number("BEARING"), job.check_cancelled)
        sample, factors = region.statistical_sample(is_on_ground=heights is not None)
        pixel = region.default_pixel(sample) if pixel is None else pixel
        window = Window.over(region.box, pixel, aligned=not job.given("EXTENT")) if rasters else None
        raised = at_ground_level(sample, region, heights, stage(job.progress, 0.05, 0.15)) if heights else sample
        summary = Summary.of(grid, raised, field.bearing, factors)
        warnings = summary_warnings(grid, summary)
        for warning in warnings:
            job.warn(warning)
        figures = summary.statistics(tolerance)
        job.info(
            tr(
                "{crs}, over {coverage}: RMS scale error {rms} ppm, largest {largest} ppm.",
                crs=grid.name,
                coverage=coverage,
                rms=figure_text(figures.rms_ppm),
                largest=figure_text(figures.max_ppm),
            )
        )
        job.progress(0.15)

        def caption(heading: str, quantity: Quantity = Quantity.SCALE) -> Caption:
            return Caption(page_text(quantity, grid, summary, heights, tolerance, coverage, warnings), heading)

        if isoline_sink or report_path:
            scale_map = ScaleMap.of(grid, region, field, _LINE_PIXELS)
            levels = scale_map.levels(job.optional_number("INTERVAL"))
            isolines = scale_map.isolines(levels)
        if isoline_sink:
            isoline_sink.add(layers.isoline_features(isolines, isoline_sink.fields))
            lines = styles.isoline_style(job.given("DEM"), region.vertices if job.optional_number("WIDTH") else None)
            final["ISOLINES"] = caption(isoline_heading(levels)).added_to(lines)
        job.progress(0.2)
        final["ISOMORPHS"] = caption(tr("Isomorphs: no chord correction along them")).added_to(styles.style_isomorphs)
        if isomorph_sink and grid.is_conformal:
            isomorph_sink.add(layers.isomorph_features(grid, isomorphs(field, region), isomorph_sink.fields))
        elif isomorph_sink:
            job.warn(tr("{crs} is not conformal, so it has no isomorphs. Their layer is empty.", crs=grid.name))
        if indicatrix_sink:
            ellipses = Indicatrices.over(field, region, float(sample.area.sum()))
            indicatrix_sink.add(layers.indicatrix_features(grid, ellipses, indicatrix_sink.fields))
            job.info(tr("Exaggeration of the error in the indicatrices: {times:,.0f} ×.", times=ellipses.exaggeration))
            heading = tr("Tissot indicatrices, error {times}", times="×" + fixed_text(ellipses.exaggeration, 0))
            final["INDICATRICES"] = caption(heading).added_to(styles.style_indicatrices)
        job.progress(0.25)
        if window:
            for quantity in rasters:
                title = wording(quantity, heights is not None, field.bearing).title
                final[quantity.value] = caption(title, quantity).added_to(raster_style(summary, quantity))
            for note in raster_notes(grid, field, window, rasters):
                job.info(note)
            progress = stage(job.progress, 0.25, 0.85 if report_path else 0.98)
            write_rasters(rasters, grid.crs, field, region, window, job.flag("COMPRESS"), progress)
        if report_path:
            report = DistortionReport(grid, summary, scale_map, isolines, field, heights, tolerance, coverage, warnings)
            report.write(report_path)
        return {"RMS_PPM": figures.rms_ppm, "MAX_PPM": figures.max_ppm, "WITHIN_PERCENT": figures.within_percent}


def _crs(job: Job) -> QgsCoordinateReferenceSystem:
    fallback = project_grid(job)
    if job.given("INPUT") and optional_crs(job, "CRS") is None:
        own = require_crs(job.source("INPUT").sourceCrs(), job.source("INPUT").sourceName())
        if fallback is None or not is_geographic(own):
            fallback = own
    return read_crs(job, "CRS", fallback=fallback)
