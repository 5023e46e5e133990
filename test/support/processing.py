"""Running algorithms in the test's own QGIS."""

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.log, self.warnings = [], []

    def pushInfo(self, text):
        self.log.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


class Results(dict):
    def layer(self, name):
        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)


def run_algorithm(name, feedback=None, context=None, **parameters):
    """Run an algorithm as Processing would. A failure is a QgsProcessingException with the user's message."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(name if ":" in name else f"isoscale:{name}")
    parameters = {key: str(value) if hasattr(value, "__fspath__") else value for key, value in parameters.items()}
    unknown = set(parameters) - {definition.name() for definition in algorithm.parameterDefinitions()}
    assert not unknown, f"{name} has no parameters {unknown}"
    feedback = feedback or Feedback()
    if context is None:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
    valid, message = algorithm.checkParameterValues(parameters, context)
    if not valid:
        raise QgsProcessingException(message)
    # Called step by step, so that a Python error reaches the test as itself.
    assert algorithm.prepare(parameters, context, feedback)
    if ":" in name:
        results = Results(algorithm.runPrepared(parameters, context, feedback))
        results.update(algorithm.postProcess(context, feedback))
    else:
        results = Results(algorithm.processAlgorithm(parameters, context, feedback))
        results.update(algorithm.postProcessAlgorithm(context, feedback))
    results.context = context
    results.log, results.warnings = ("\n".join(lines) for lines in (feedback.log, feedback.warnings))
    return results


def memory_layer(kind, crs, geometries, fields="", rows=None):
    """Return a layer from WKT geometries (None for a null one); ``fields`` is like ``name:string,weight:double``."""
    layer = QgsVectorLayer(
        kind + "?" + "&".join(f"field={field}" for field in fields.split(",") if field), "test", "memory"
    )
    layer.setCrs(crs if isinstance(crs, QgsCoordinateReferenceSystem) else QgsCoordinateReferenceSystem(crs or ""))
    features = []
    for index, geometry in enumerate(geometries):
        feature = QgsFeature(layer.fields())
        if geometry:
            feature.setGeometry(QgsGeometry.fromWkt(geometry))
        if rows:
            feature.setAttributes(list(rows[index]))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer
