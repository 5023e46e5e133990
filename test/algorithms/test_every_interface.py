"""What every algorithm shows of itself: help, tooltips, and the same name for the same thing."""

from collections import defaultdict

import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from support.runs import RUNS

OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional

# Names whose meaning each algorithm gives.
OWN_MEANING = {"INPUT", "OUTPUT", "MODEL", "METHOD"}
# Published values are text, so that they can be typed in degrees, minutes and seconds, or left to a preset.
AS_PUBLISHED = {
    "define": {"ORIGIN_LON", "ORIGIN_LAT", "FALSE_EASTING", "FALSE_NORTHING", "SCALE_FACTOR", "AZIMUTH", "CONVERGENCE"},
    "geodesictransfer": {"SOURCE_ORIGIN_X", "SOURCE_ORIGIN_Y", "TARGET_ORIGIN_X", "TARGET_ORIGIN_Y"},
}
# Numbers without a unit.
PURE_NUMBERS = {"ORDER", "DEGREE", "SOURCE_SCALING", "TARGET_SCALING", "SCALE_FACTOR"}
IN_THE_GRIDS_UNIT = {"SOURCE_ORIGIN_X", "SOURCE_ORIGIN_Y", "TARGET_ORIGIN_X", "TARGET_ORIGIN_Y"}
# One more choice, which is the default: that of the base grid.
FROM_THE_BASE = {"localgrid": {"UNITS"}}
# Empty means the usual default, so that a value which the chosen method cannot use is noticed.
FOR_ONE_METHOD = {"design": {"ACCURACY"}, "gridformula": {"ACCURACY"}}


@pytest.fixture(scope="module")
def algorithms(qgis_app):
    provider = QgsApplication.processingRegistry().providerById("isoscale")
    return {algorithm.name(): algorithm for algorithm in provider.algorithms()}


def test_every_algorithm_has_a_run_with_all_its_outputs(algorithms):
    declared = {
        name: {output.name() for output in algorithm.destinationParameterDefinitions()}
        for name, algorithm in algorithms.items()
    }
    assert declared == {name: set(case.outputs) for name, case in RUNS.items()}


@pytest.mark.parametrize("name", RUNS)
def test_help_and_tooltips(algorithms, name):
    algorithm = algorithms[name]
    assert len(algorithm.shortHelpString()) > 200
    parameters = algorithm.parameterDefinitions()
    assert [item.name() for item in parameters if item.help().strip() in ("", item.description())] == []
    labels = [item.description() for item in parameters]
    assert len(set(labels)) == len(labels)


@pytest.mark.parametrize("name", RUNS)
def test_numbers_name_their_unit(algorithms, name):
    numbers = [item for item in algorithms[name].parameterDefinitions() if item.type() == "number"]
    bare = {item.name() for item in numbers if "(" not in item.description()}
    assert bare <= PURE_NUMBERS | IN_THE_GRIDS_UNIT


def test_a_name_has_one_type_and_one_default(algorithms):
    kinds = defaultdict(lambda: defaultdict(list))
    for name, algorithm in algorithms.items():
        for item in algorithm.parameterDefinitions():
            exceptions = (AS_PUBLISHED, FROM_THE_BASE, FOR_ONE_METHOD)
            if item.name() not in OWN_MEANING.union(*(names.get(name, ()) for names in exceptions)):
                options = tuple(item.options()) if item.type() == "enum" else ()
                kinds[item.name(), item.isDestination()][item.type(), item.defaultValue(), options].append(name)
    assert {key: dict(found) for key, found in kinds.items() if len(found) > 1} == {}


def test_a_result_has_one_type(algorithms):
    kinds = defaultdict(set)
    for algorithm in algorithms.values():
        for output in algorithm.outputDefinitions():
            kinds[output.name()].add(output.type())
    assert {name for name, found in kinds.items() if len(found) > 1} == {"OUTPUT"}


@pytest.mark.parametrize("name", RUNS)
def test_parameters_come_with_their_companions(algorithms, name):
    inputs = {item.name() for item in algorithms[name].parameterDefinitions() if not item.isDestination()}
    companions = {
        "CRS": {"CRS_FILE"},
        "TARGET_CRS": {"CRS_FILE"},
        "SOURCE_CRS": {"SOURCE_CRS_FILE"},
        "DEM": {"DEM_BAND", "HEIGHT", "HEIGHT_UNIT", "GEOID", "GEOID_HEIGHT"},
    }
    assert set().union(*(companions.get(key, ()) for key in inputs)) <= inputs


@pytest.mark.parametrize("name", RUNS)
def test_outputs_are_optional_unless_they_are_the_only_product(algorithms, name):
    outputs = algorithms[name].destinationParameterDefinitions()
    assert {item.name() for item in outputs if not item.flags() & OPTIONAL} <= {"OUTPUT", "FOLDER"}
