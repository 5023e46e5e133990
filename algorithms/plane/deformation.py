"""Map where a transformation stretches, turns and shears."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
)

from ...geodesy.arrays import PPM
from ...geodesy.distortion.window import Box, Window
from ...geodesy.errors import IsoscaleError
from ...geodesy.levels import round_down
from ...geodesy.transform.adjustment import root_mean_square
from ...geodesy.transform.deformation import Strain
from ...geodesy.transform.plane_fit import clockwise_degrees
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, optional_crs
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import number
from ..common.gis.raster.float_raster import TILE
from ..common.gis.spatial.crs import is_geographic
from ..common.gis.spatial.placement import result_warnings
from ..common.translation import tr
from .deformation_rasters import NAMES, field_style, labels, raster_writer
from .given_pipeline import GivenPipeline, add_pipeline_parameter
from .strain_map import StrainMap

_PIXELS, _SURVEY_PIXELS = 400, 150
# Beyond this difference from no change, a rotation leaks into H and mixes P with Q.
_LARGE = 1e-3


class Deformation(Algorithm):
    algorithm_id = "deformation"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Map the deformation of a transformation")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Shows where an old network is stretched, turned or sheared against a new one, from the pipeline that "
                "ties them. Four rasters, in the target CRS, give parts per million (mm per km): H is the change of "
                "scale, G the clockwise rotation, and P and Q the two shears. A conformal fit has no shear."
            ),
            tr(
                "Grid coordinates are compared as they stand. If the two grids have different projections, compare on "
                "the ellipsoid, so that only the networks' own differences remain. If a local grid is turned or has "
                "another unit, take out the mean scale and rotation."
            ),
            tr("Without an extent, the maps cover the hull of the common points, which a fitted pipeline carries."),
        ]

    def initAlgorithm(self, configuration: object = None) -> None:
        add_pipeline_parameter(self)
        add_crs(
            self,
            "SOURCE_CRS",
            tr("Source CRS"),
            tr("The CRS that the pipeline starts from. If empty, a grid with the target's unit and axes."),
            "SOURCE_CRS_FILE",
        )
        add_crs(self, "TARGET_CRS", tr("Target CRS"), tr("The CRS that the pipeline leads to, and of the rasters."))
        self.add(
            QgsProcessingParameterBoolean("ON_ELLIPSOID", tr("Compare on the ellipsoid"), False),
            tr("Takes both projections out. It needs both CRSs, and is always done if one is geographic."),
        )
        self.add(
            QgsProcessingParameterBoolean("RELATIVE", tr("Take out the mean scale and rotation"), False),
            tr("Leaves only what varies from place to place, and the shear."),
        )
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("The rectangle to map. If empty, the hull of the common points."),
        )
        self.add(
            number("PIXEL_SIZE", tr("Pixel size (in the CRS's unit)"), minimum=0),
            tr("Each pixel holds the mean over its area. If empty, 400 to 1,000 pixels along the longer side."),
        )
        for name, (label, sign) in zip(NAMES, labels()):
            self.add(QgsProcessingParameterRasterDestination(name, label, None, True, True), sign)
        self.addOutput(QgsProcessingOutputNumber("SHEAR_PPM", tr("RMS shear, √(P² + Q²) (ppm)")))
        self.show_only("PIPELINE", "SOURCE_CRS", "TARGET_CRS", "ON_ELLIPSOID", "RELATIVE", "EXTENT")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        pipeline, target = GivenPipeline(job), optional_crs(job, "TARGET_CRS")
        pipeline.require_inverse()
        source = optional_crs(job, "SOURCE_CRS", "SOURCE_CRS_FILE")
        strains = StrainMap(pipeline, source, target, job.flag("ON_ELLIPSOID"))
        is_masked, crs = not job.given("EXTENT"), target or QgsCoordinateReferenceSystem()
        box = _hull_box(pipeline, crs) if is_masked else _extent_box(job, crs)
        pixel = job.optional_number("PIXEL_SIZE")
        window = Window.over(box, round_down(box.longer_side / _PIXELS) if pixel is None else pixel)
        if target:
            for warning in result_warnings(target, np.array([complex(*np.ravel(box.at(0.5, 0.5)))])):
                job.warn(warning)

        survey = _survey(job, strains, box, is_masked)
        mean = complex(survey.similarity.mean())
        less = mean if job.flag("RELATIVE") else 1
        _describe(job, mean, survey, strains.on_ellipsoid)
        typical = survey.fields(less)
        wanted = {
            name: outputs.raster(name, crs, field_style(values, name in "PQ")) for name, values in zip(NAMES, typical)
        }
        paths = {name: path for name, path in wanted.items() if path}
        total = math.ceil(window.rows / TILE) * math.ceil(window.columns / TILE)
        with raster_writer(paths, target, window) as write:
            for done, (row, column, block) in enumerate(window.blocks(TILE, TILE) if paths else ()):
                job.progress(done / total)
                strain, beyond = strains.over(block)
                write(row, column, np.where(beyond & is_masked, np.nan, strain.fields(less)))
        return {"SHEAR_PPM": root_mean_square(typical[2:].T)}


def _hull_box(pipeline: GivenPipeline, crs: QgsCoordinateReferenceSystem) -> Box:
    if pipeline.hull is None:
        raise IsoscaleError("This pipeline does not come from a fit to common points. Give the extent to map.")
    edges = np.roll(pipeline.hull, -1) - pipeline.hull
    outline = pipeline.forward((pipeline.hull + np.linspace(0, 1, 20)[:, None] * edges).ravel())
    outline = outline[np.isfinite(outline)]
    if not outline.size:
        raise IsoscaleError("The pipeline gives no coordinates at its own common points. Check its text and its grid.")
    if is_geographic(crs):  # in one piece across 180°
        outline = outline - 360 * np.rint((outline.real - outline.real[0]) / 360)
    return Box.around(outline.real, outline.imag)


def _extent_box(job: Job, crs: QgsCoordinateReferenceSystem) -> Box:
    extent = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context, crs)
    if extent.isEmpty() or not extent.isFinite():
        raise IsoscaleError("The extent is empty or cannot be read. Draw it on the map, or take it from a layer.")
    return Box(extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum())


def _survey(job: Job, strains: StrainMap, box: Box, is_masked: bool) -> Strain:
    """Return the strain at a sample of the pixels that will hold values, and warn of those that will not."""
    strain, beyond = strains.over(Window.over(box, box.longer_side / _SURVEY_PIXELS))
    known = np.isfinite(strain.similarity)
    kept = known & ~beyond if is_masked else known
    if not kept.any():
        raise IsoscaleError("The pipeline gives no coordinates in this extent. Check the extent and the CRSs.")
    if (abs(strain.shear) > abs(strain.similarity))[kept].mean() > 0.5:
        raise IsoscaleError(
            "The pipeline mirrors the map. Give the source CRS, and check that the pipeline takes and gives easting "
            "or longitude first."
        )
    if not is_masked and not known.all():
        share = 100 * (1 - known.mean())
        job.warn(tr("The pipeline fails over {share:.2g}% of the extent, which is left empty.", share=share))
    if not is_masked and beyond[known].any():
        share = 100 * beyond[known].mean()
        job.warn(tr("{share:.0f}% of the map lies outside the hull of the common points, unchecked.", share=share))
    return Strain(strain.similarity[kept], strain.shear[kept])


def _describe(job: Job, mean: complex, survey: Strain, on_ellipsoid: bool) -> None:
    job.info(tr("Compared on the ellipsoid.") if on_ellipsoid else tr("Compared in grid coordinates."))
    job.info(
        tr(
            "Mean scale {scale:.9f} ({ppm:+.3f} ppm), mean rotation {turn:.7f}° clockwise.",
            scale=abs(mean),
            ppm=PPM * (abs(mean) - 1),
            turn=clockwise_degrees(mean),
        )
    )
    if abs(mean - 1) > _LARGE and not job.flag("RELATIVE"):
        job.warn(
            tr(
                "The mean scale or rotation is so large that it swamps the deformation. Check the CRSs, or turn on "
                "“{label}”.",
                label=job.label("RELATIVE"),
            )
        )
    if on_ellipsoid and abs(survey.fields()).max() < 0.01:
        job.warn(tr("Nothing is deformed. If the source CRS was made by the same fit, leave it out."))
