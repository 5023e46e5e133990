"""A small algorithm that writes one output of each kind."""

from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterRasterDestination,
    QgsWkbTypes,
)

from isoscale.algorithms.common.framework.algorithm import Algorithm, Group
from isoscale.algorithms.common.framework.crs_parameters import add_crs, read_crs
from isoscale.algorithms.common.framework.parameters import crs_output, integer, report_output
from isoscale.algorithms.common.gis.fields import make_field, make_fields
from isoscale.algorithms.common.gis.spatial.crs import spatial_reference, wkt_of

from .grids import polynomial_crs
from .processing import Feedback, Results


class Writer(Algorithm):
    algorithm_id = "writer"
    algorithm_group = Group.DESIGN
    cancel = False

    def initAlgorithm(self, configuration=None):
        self.add(QgsProcessingParameterFeatureSource("INPUT", "Input", optional=True), "")
        add_crs(self, "CRS", "CRS", "")
        self.add(integer("COUNT", "Count", 3, 0, 10**6), "")
        for name in ("LAYER", "SECOND"):
            self.add(QgsProcessingParameterFeatureSink(name, name, optional=True), "")
        self.add(QgsProcessingParameterRasterDestination("RASTER", "Raster", optional=True), "")
        self.add(report_output(), "")
        self.add(crs_output("CRS_OUTPUT"), "")
        self.add(QgsProcessingParameterFolderDestination("FOLDER", "Folder", optional=True), "")

    def work(self, job, outputs):
        crs, count = read_crs(job, "CRS"), job.integer("COUNT")
        fields = make_fields([make_field("length", float, "Length (m)")])
        sinks = [outputs.sink(name, fields, QgsWkbTypes.Type.Point, crs) for name in ("LAYER", "SECOND")]
        raster, report = outputs.raster("RASTER", crs, _name_it), outputs.file("REPORT")
        crs_file = outputs.crs_file("CRS_OUTPUT")
        job.info("working")
        feature = QgsFeature(fields)
        feature.setGeometry(QgsGeometry.fromWkt("Point (2510000 6023150)"))
        feature.setAttributes([1.5])
        for sink in filter(None, sinks):
            sink.add([feature] * count)
        if raster:
            dataset = gdal.GetDriverByName("GTiff").Create(str(raster), 20, count, 1, gdal.GDT_Float32)
            dataset.SetGeoTransform((2510000, 10, 0, 6023150, 0, -10))
            dataset.SetSpatialRef(spatial_reference(crs))
            dataset.GetRasterBand(1).WriteArray(np.full((count, 20), 1.5))
            job.progress(0.5)
            del dataset
        if report:
            report.write_text("x" * 40 * count)
        if crs_file:
            crs_file.write(wkt_of(crs))
        if folder := outputs.folder("FOLDER"):
            (folder / "parts").mkdir()
            for name in ("grid.prj", "grid.wkt", "parts/one.txt"):
                (folder / name).write_text(str(count))
        if self.cancel:
            job.feedback.cancel()
        return {}


def _name_it(layer):
    layer.setName("styled")


def write(cancel=False, feedback=None, context=None, **parameters):
    """Run ``Writer``, by default in a polynomial CRS."""
    algorithm, context, feedback = Writer(), context or QgsProcessingContext(), feedback or Feedback()
    algorithm.initAlgorithm()
    algorithm.cancel = cancel
    parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    parameters = parameters if "CRS" in parameters else {**parameters, "CRS": polynomial_crs()}
    results = Results(algorithm.processAlgorithm(parameters, context, feedback))
    results.context, results.log, results.warnings = context, "\n".join(feedback.log), "\n".join(feedback.warnings)
    return results


def table(path, name):
    """Return a table of a GeoPackage as Processing's dialog names it."""
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"
