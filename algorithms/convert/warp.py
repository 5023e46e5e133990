"""A raster to or from any CRS."""

from __future__ import annotations

import math
from contextlib import AbstractContextManager
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsRasterLayer,
)

from ...geodesy.crs.pipeline import pipeline_text
from ...geodesy.distortion.footprint import Footprint
from ...geodesy.errors import IsoscaleError
from ...geodesy.progress import Progress
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, optional_crs
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, number
from ..common.gis.gdal_calls import attempt, gdal_options, gdal_progress
from ..common.gis.raster.sampling import raster_path
from ..common.gis.spatial.conversion import Conversion
from ..common.gis.spatial.crs import axis_swap, full_turn, name_of, require_crs, wkt_of
from ..common.gis.spatial.height_axes import height_axis_of
from ..common.translation import tr
from .kept_heights import kept_heights
from .target import add_target, read_target

_RESAMPLING = ("near", "bilinear", "cubic", "average", "mode")
_FOR_CLASSES = ("near", "mode")
# In pixels. GDAL interpolates positions along each row, and halves the row until it is this close.
_POSITION_TOLERANCE = 0.01
_MEGABYTES_AT_ONCE = 32
_CACHED_BYTES = 150_000_000


class Warp(Algorithm):
    algorithm_id = "warp"
    algorithm_group = Group.DESIGN

    def displayName(self) -> str:
        return tr("Reproject a raster")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Converts a raster to a designed grid, back from one, or between any two CRSs. Its bands, data type, "
                "no-data value and colour table are kept. The empty corners of the result are marked as no data."
            ),
            tr(
                "A part beyond the grid's valid range is left out, and the log says how much. A change of datum is "
                "the one that QGIS uses for the map."
            ),
            tr(
                "A GeoTIFF keeps a polynomial CRS in a small file beside it, whose name ends in .aux.xml. "
                "Always copy the two together."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("INPUT", tr("Raster")), tr("The raster to convert."))
        add_crs(
            self,
            "SOURCE_CRS",
            tr("CRS of the raster, if it has none"),
            tr("Such as the one that “Fit a grid to common points” makes for a scan from the Georeferencer's points."),
            "SOURCE_CRS_FILE",
        )
        add_target(self)
        methods = [tr("Nearest neighbour"), tr("Bilinear"), tr("Cubic"), tr("Average"), tr("Most frequent")]
        self.add(
            choice("RESAMPLING", tr("Resampling"), methods),
            tr(
                "Nearest neighbour keeps the values, as classes need. Bilinear or cubic suits heights and images. "
                "Average and most frequent are for making pixels larger."
            ),
        )
        self.add(
            number("PIXEL_SIZE", tr("Pixel size (in the target CRS's unit)"), minimum=0, decimals=8),
            tr("The side of the result's square pixels. Leave empty to keep their area about the same."),
        )
        self.add(
            QgsProcessingParameterRasterDestination("OUTPUT", tr("Reprojected")),
            tr("The converted raster. A GeoTIFF holds every CRS."),
        )
        self.show_only("INPUT", "SOURCE_CRS", "TARGET_CRS", "PRESET", "RESAMPLING", "PIXEL_SIZE")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        layer = job.raster("INPUT")
        crs = _source_crs(job, layer)
        dataset = _open(job, layer, crs)
        target, resampling = read_target(job, crs), _RESAMPLING[job.choice("RESAMPLING")]
        if dataset.GetRasterBand(1).GetColorTable() and resampling not in _FOR_CLASSES:
            raise IsoscaleError(
                "The raster has a colour table, whose entries cannot be blended. "
                "Resample by nearest neighbour or most frequent."
            )
        conversion = Conversion(crs, target, job.datum_changes, layer.extent())
        path = outputs.required("OUTPUT", outputs.raster("OUTPUT", target, like=dataset.GetRasterBand(1)))
        footprint = Footprint.of(
            dataset.GetGeoTransform(), dataset.RasterXSize, dataset.RasterYSize, conversion, full_turn(target)
        )
        size = job.optional_number("PIXEL_SIZE") or footprint.pixel_size
        bounds = footprint.aligned(size)
        job.warn(*kept_heights(height_axis_of(layer), target))
        job.info(tr("The pixel size is {size:g}, in the target CRS's unit.", size=size))
        if footprint.share_outside:
            job.warn(
                tr(
                    "About {percent:.2g}% of the raster lies outside the range in which the conversion is valid, "
                    "and is left out.",
                    percent=min(100 * footprint.share_outside, 99),
                )
            )
        with gdal_progress(_flushing(dataset, job.progress)) as callback, _checked_positions(not full_turn(target)):
            attempt(
                gdal.Warp,
                str(path),
                dataset,
                format="GTiff",
                srcSRS=wkt_of(crs),
                dstSRS=wkt_of(target),
                coordinateOperation=_gdal_pipeline(conversion),
                outputBounds=bounds,
                xRes=size,
                yRes=size,
                resampleAlg=resampling,
                errorThreshold=_POSITION_TOLERANCE,
                warpMemoryLimit=_MEGABYTES_AT_ONCE,
                warpOptions=[
                    "OPTIMIZE_SIZE=YES",
                    "WRITE_FLUSH=YES",
                    *["SAMPLE_GRID=YES"] * bool(footprint.share_outside),
                ],
                creationOptions=["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER"],
                options=["-novshift", "-ovr", "NONE"],
                callback=callback,
                **_gaps(job, layer, dataset),
            )
        return {}


def _gdal_pipeline(conversion: Conversion) -> str | None:
    """GDAL wants each CRS's axes in their official order. Given no pipeline, it picks an operation per pixel."""
    if not conversion.steps:
        return None
    return pipeline_text([*axis_swap(conversion.source), *conversion.steps, *axis_swap(conversion.target)])


def _flushing(dataset: gdal.Dataset, progress: Progress) -> Progress:
    """Drop the blocks that were read, now and then. GDAL would keep them, in up to a twentieth of all memory."""
    limit = gdal.GetCacheUsed() + _CACHED_BYTES

    def step(fraction: float) -> None:
        nonlocal limit
        if gdal.GetCacheUsed() > limit:
            dataset.FlushCache()
            limit = gdal.GetCacheUsed() + _CACHED_BYTES
        progress(fraction)

    return step


def _checked_positions(wanted: bool) -> AbstractContextManager[None]:
    """Have GDAL leave a pixel empty unless its position converts back: some inverses make up a place far away."""
    return gdal_options({"CHECK_WITH_INVERT_PROJ": "YES"} if wanted else {})


def _source_crs(job: Job, layer: QgsRasterLayer) -> QgsCoordinateReferenceSystem:
    stated = optional_crs(job, "SOURCE_CRS", "SOURCE_CRS_FILE")
    if stated is None:
        return require_crs(layer.crs(), layer.name())
    if layer.crs().isValid() and layer.crs() != stated:
        names = {"own": name_of(layer.crs()), "given": name_of(stated)}
        job.warn(tr("The raster is labelled {own}, but is taken to be in {given}, as you chose.", **names))
    return stated


def _open(job: Job, layer: QgsRasterLayer, crs: QgsCoordinateReferenceSystem) -> gdal.Dataset:
    dataset = attempt(gdal.Open, raster_path(layer))
    if dataset.RasterCount and dataset.GetGeoTransform(can_return_null=True) is not None:
        return dataset
    is_published = crs.authid().partition(":")[0] not in ("", "USER")  # no such CRS counts in pixels
    if is_published or not dataset.RasterCount or dataset.GetGCPCount() or dataset.GetMetadata("RPC"):
        raise IsoscaleError("The raster “{name}” has no position on a map. Georeference it first.", name=layer.name())
    job.warn(
        tr(
            "The raster has no position of its own, so x is its column and y its row, negated, as in the "
            "Georeferencer. That is right only for a CRS that was fitted to such points."
        )
    )
    bounds = [0, 0, dataset.RasterXSize, -dataset.RasterYSize]
    return attempt(gdal.Translate, "", raster_path(layer), format="VRT", outputBounds=bounds)


def _gaps(job: Job, layer: QgsRasterLayer, dataset: gdal.Dataset) -> dict[str, Any]:
    """Return the options that mark pixels without data. GDAL would fill them with zeros, which pass for values."""
    band = dataset.GetRasterBand(1)
    declared = band.GetNoDataValue()
    ranges = [(item.min(), item.max()) for item in layer.dataProvider().userNoDataValues(1)]
    added = [low for low, high in ranges if low == high and low != declared]
    if declared is None and len(ranges) == len(added) == 1:
        return {"srcNodata": added[0], "dstNodata": added[0]}
    if any(limits != (declared, declared) for limits in ranges):
        job.warn(tr("The extra no-data values set in the layer's properties are treated as data."))
    if (
        declared is not None
        or dataset.GetRasterBand(dataset.RasterCount).GetColorInterpretation() == gdal.GCI_AlphaBand
    ):
        return {}
    kind = np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(band.DataType))
    if kind.itemsize == 1:
        job.info(tr("The raster has no no-data value, so an alpha band is added to mark the empty corners."))
        return {"dstAlpha": True}
    value = math.nan if kind.kind in "fc" else np.iinfo(kind).min or np.iinfo(kind).max
    job.info(tr("The raster has no no-data value, so {value} marks the empty corners.", value=value))
    return {"dstNodata": value}
