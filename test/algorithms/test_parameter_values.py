"""Values that pass Processing's own check, and that QGIS would read as something else."""

import pytest
from qgis.core import QgsProcessingException, QgsProperty

from support.processing import memory_layer

expression = QgsProperty.fromExpression


@pytest.fixture
def shifted_easting(run):
    def shift(inverse):
        layer = memory_layer("Point", "EPSG:2193", ["Point (1000 0)"])
        results = run("transform", INPUT=layer, PIPELINE="+proj=affine +xoff=100", INVERSE=inverse, OUTPUT="memory:")
        return next(results.layer("OUTPUT").getFeatures()).geometry().asPoint().x()

    return shift


@pytest.fixture
def height_used(run):
    def height(**parameters):
        layer = memory_layer("Point", "EPSG:2193", ["Point (1600000 5400000)"])
        results = run("pointfactors", INPUT=layer, OUTPUT="memory:", **{"HEIGHT": 1000, **parameters})
        return next(results.layer("OUTPUT").getFeatures())["height_m"]

    return height


@pytest.mark.parametrize("given", [False, 0, None, "false", "False", "0", "no", "off", " OFF ", expression("1 > 2")])
def test_ways_to_turn_a_switch_off(shifted_easting, given):
    assert shifted_easting(given) == 1100


@pytest.mark.parametrize("given", [True, 1, 1.0, "true", "1", "yes", "On", expression("2 > 1")])
def test_ways_to_turn_a_switch_on(shifted_easting, given):
    assert shifted_easting(given) == 900


@pytest.mark.parametrize("given", ["non", "flase"])
def test_any_other_word_for_a_switch_is_refused(shifted_easting, given):
    with pytest.raises(QgsProcessingException, match="needs true or false"):
        shifted_easting(given)


@pytest.mark.parametrize("given", [1, "1", expression("2 - 1"), expression("'1'")])
def test_a_choice_is_given_by_its_position(height_used, given):
    assert height_used(HEIGHT_UNIT=given) == pytest.approx(304.8)


@pytest.mark.parametrize("text", ["'feet'", "4", "-1", "0.5"])
def test_a_choice_that_does_not_exist_is_not_the_default(height_used, text):
    with pytest.raises(QgsProcessingException, match="position of a choice, from 0 to 3"):
        height_used(HEIGHT_UNIT=expression(text))


def test_a_computed_number_keeps_to_the_parameter_s_range(height_used):
    assert height_used(GEOID_HEIGHT=expression("-30")) == 970
    with pytest.raises(QgsProcessingException, match=r"“Constant geoid height .*” cannot be 5000"):
        height_used(GEOID_HEIGHT=expression("5000"))


@pytest.mark.parametrize("text", ["30 +", '"no_such_field"', "to_real('thirty')"])
def test_an_expression_that_fails_is_not_an_empty_parameter(height_used, text):
    with pytest.raises(QgsProcessingException, match="The expression for “Constant geoid height"):
        height_used(GEOID_HEIGHT=expression(text))


def test_an_expression_that_gives_null_is_an_empty_parameter(height_used):
    assert height_used(GEOID_HEIGHT=expression("NULL"), HEIGHT_UNIT=expression("NULL")) == 1000
