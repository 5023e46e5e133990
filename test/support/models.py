"""Building and running Processing models."""

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
)

from .processing import Feedback, Results

Source = QgsProcessingModelChildParameterSource


def chain(folder, **steps):
    """Return a model as read back from a file. A step is (algorithm, values, the outputs to keep).

    A value (step, result) takes a result of an earlier step.
    """
    model = QgsProcessingModelAlgorithm("Test", "Test")
    for step, (algorithm, values, outputs) in steps.items():
        child = QgsProcessingModelChildAlgorithm(algorithm if ":" in algorithm else f"isoscale:{algorithm}")
        child.setChildId(step)
        for name, value in values.items():
            source = Source.fromChildOutput(*value) if isinstance(value, tuple) else Source.fromStaticValue(value)
            child.addParameterSources(name, [source])
        kept = {name: QgsProcessingModelOutput(name, name) for name in outputs}
        for name, output in kept.items():
            output.setChildId(step)
            output.setChildOutputName(name)
        child.setModelOutputs(kept)
        model.addChildAlgorithm(child)
    # As QGIS 3.22 would save it, so that its outputs are called step:NAME in every version.
    model.loadVariant({key: value for key, value in model.toVariant().items() if key != "internal_version"})
    assert model.toFile(str(folder / "test.model3"))
    return load_model(folder / "test.model3")


def load_model(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    return model


def run_model(model, parameters):
    """Return the model's results, with each step's under ``CHILD_RESULTS``."""
    context, feedback = QgsProcessingContext(), Feedback()
    context.setProject(QgsProject.instance())
    found, succeeded = model.run(parameters, context, feedback, {}, False)
    assert succeeded
    results = Results(found)
    results.context = context
    return results


def vertices(layer):
    return [complex(point.x(), point.y()) for feature in layer.getFeatures() for point in feature.geometry().vertices()]
