import html
import re

import numpy as np
import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QEventLoop, QSize

from isoscale.algorithms.common.gis.attributes import is_null
from isoscale.algorithms.survey import expressions
from support.processing import memory_layer
from support.surveying import columns, darboux_crs, line, points

pytestmark = pytest.mark.usefixtures("qgis_app")
NAMES = ["grid_scale", "grid_convergence", "combined_scale", "chord_correction"]


def evaluate(text, layer=None):
    expression = QgsExpression(text)
    assert not expression.hasParserError(), expression.parserErrorString()
    context, values = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer)), []
    for feature in [None] if layer is None else layer.getFeatures():
        if feature is not None:
            context.setFeature(feature)
        value = expression.evaluate(context)
        if expression.hasEvalError():
            raise ValueError(expression.evalErrorString())
        values.append(np.nan if is_null(value) else value)
    return np.array(values)


@pytest.mark.parametrize("name", NAMES)
def test_the_example_in_the_help_is_true(name):
    text = QgsExpression.Functions()[QgsExpression.functionIndex(name)].helpText()
    example, result = html.unescape(re.findall("<li><code>(.*)</code>", text)[0]).split(" → ")
    assert evaluate(example).round(len(result.partition(".")[2])) == [float(result)]


@pytest.mark.parametrize(
    ("crs", "centre", "spread"),
    [
        (darboux_crs, 0j, 8e5),
        ("EPSG:27200", 2.5e6 + 6e6j, 9e5),
        ("EPSG:2263", 1e6 + 2e5j, 3e5),
        ("EPSG:5513", 1.1e6 + 7e5j, 2e5),
        ("EPSG:3035", 4.3e6 + 3.2e6j, 2e6),
        ("EPSG:3460", 2.1e6 + 4e6j, 3e5),
        ("EPSG:3031", 0j, 3e4),
    ],
)
def test_functions_agree_with_the_algorithms_in_the_layers_own_crs(run, crs, centre, spread):
    crs, random = crs() if callable(crs) else crs, np.random.default_rng(4)
    z = centre + random.uniform(-spread, spread, (60, 2)) @ (1, 1j)
    layer = memory_layer("Point", crs, points(z.real, z.imag))
    expected = columns(run("pointfactors", INPUT=layer, HEIGHT=1500, OUTPUT="TEMPORARY_OUTPUT"))
    np.testing.assert_allclose(evaluate("grid_scale($geometry)", layer), expected["scale"], rtol=3e-9)
    np.testing.assert_allclose(evaluate("grid_convergence($geometry)", layer), expected["converg"], atol=0.0005 / 3600)
    np.testing.assert_allclose(evaluate("combined_scale($geometry, 1500)", layer), expected["combined"], rtol=3e-9)
    ends = z + 10 ** random.uniform(-2, 5, z.size) * np.exp(1j * random.uniform(0, 7, z.size))
    layer = memory_layer("LineString", crs, [line((p.real, p.imag), (q.real, q.imag)) for p, q in zip(z, ends)])
    expected = columns(run("reducelines", INPUT=layer, OUTPUT="TEMPORARY_OUTPUT"))
    for text, name in (("$geometry", "chord_1"), ("reverse($geometry)", "chord_2")):
        np.testing.assert_allclose(evaluate(f"chord_correction({text})", layer), expected[name], atol=0.001)


def test_another_grid_is_read_at_the_layers_coordinates():
    layer = memory_layer("Point", "EPSG:4272", ["Point(175 -40)", None, "Point(10 50)"])
    expected = [1 - 174.396e-6, np.nan, np.nan]
    np.testing.assert_allclose(evaluate("grid_scale($geometry, crs:='EPSG:27200')", layer), expected, atol=1e-9)
    np.testing.assert_allclose(evaluate("grid_scale(buffer($geometry, 1), 'EPSG:27200')", layer), expected, atol=1e-9)
    assert np.isnan(evaluate("combined_scale($geometry, NULL, 'EPSG:27200')", layer)).all()
    assert evaluate("grid_scale(make_point(500000, 0), 'EPSG:32631')") == pytest.approx([0.9996], abs=1e-10)


def test_two_designs_are_told_apart():
    layers = [memory_layer("Point", darboux_crs(b=b), ["Point(100000 50000)"]) for b in (0.2, -0.2)]
    first, second = (evaluate("grid_scale($geometry)", layer) for layer in layers)
    assert (first - second) * 1e6 == pytest.approx([98.5], abs=0.1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("grid_scale($geometry)", "not a projected CRS"),
        ("grid_scale($geometry, 'EPSG:0')", "not a CRS"),
        ("grid_scale($geometry, 2193)", "such as 'EPSG:2193'"),
        ("grid_scale('here', 'EPSG:2193')", "must be a geometry"),
        ("grid_scale(make_point(1.6e6, 5e6), 'EPSG:2193')", "geometry_crs"),
        ("combined_scale($geometry, 'high', 'EPSG:2193')", "not a number"),
        ("combined_scale($geometry, -9999, 'EPSG:2193')", "not a height"),
        ("chord_correction($geometry, 'EPSG:2193')", "needs a line"),
    ],
)
def test_mistakes_are_evaluation_errors(text, message):
    with pytest.raises(ValueError, match=message):
        evaluate(text, memory_layer("Point", "EPSG:4167", ["Point(175 -40)"]))


def test_the_field_calculator_finds_a_derived_crs(run):
    layer = memory_layer("Point", darboux_crs(), ["Point(100000 50000)"])
    parameters = {"FIELD_NAME": "k", "FORMULA": "(grid_scale($geometry) - 1) * 1e6", "OUTPUT": "TEMPORARY_OUTPUT"}
    assert columns(run("native:fieldcalculator", INPUT=layer, **parameters))["k"] == pytest.approx([144.7402], abs=1e-3)


def test_labels_of_several_layers_render_in_worker_threads():
    x, y = np.mgrid[4e6:5e6:4j, 3e6:4e6:4j].reshape(2, -1)
    layers = [memory_layer("Point", "EPSG:3035", points(x + 8e4 * step, y + 8e4 * step)) for step in range(3)]
    text = "format_number(grid_convergence($geometry), 2)"
    for layer in layers:
        label = QgsPalLayerSettings()
        label.fieldName, label.isExpression, label.displayAll = text, True, True
        layer.setLabeling(QgsVectorLayerSimpleLabeling(label))
        layer.setLabelsEnabled(True)
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(900, 900))
    settings.setExtent(layers[1].extent().buffered(3e5))
    job, loop = QgsMapRendererParallelJob(settings), QEventLoop()
    job.finished.connect(loop.quit)
    job.start()
    loop.exec()
    results = job.takeLabelingResults()
    drawn = sorted(label.labelText for label in results.labelsWithinRect(settings.extent()))
    assert drawn == sorted(value for layer in layers for value in evaluate(text, layer))


def test_functions_leave_with_the_provider():
    from qgis.core import QgsApplication

    provider = QgsApplication.processingRegistry().providerById("isoscale")
    provider.unload()
    try:
        assert not any(map(QgsExpression.isFunctionName, NAMES))
    finally:
        expressions.register_functions()
    assert all(map(QgsExpression.isFunctionName, NAMES))


@pytest.mark.sweep
def test_qgis_exits_cleanly_with_the_functions_registered(command_line):
    done = command_line.call("list")
    assert done.returncode == 0 and "isoscale:pointfactors" in done.stdout
