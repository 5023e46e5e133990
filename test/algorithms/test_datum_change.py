from qgis.core import QgsCoordinateReferenceSystem, QgsDatumTransform, QgsProcessingContext, QgsRectangle

from isoscale.algorithms.common.framework.job import Job
from isoscale.algorithms.common.gis.crs import datum_of
from isoscale.algorithms.common.gis.datum_change import log_datum_change
from support.data import area_path
from support.grids import polynomial_crs
from support.processing import Feedback

Crs = QgsCoordinateReferenceSystem


def told(source, target, place, context=None):
    feedback = Feedback()
    job = Job(None, {}, context or QgsProcessingContext(), feedback)
    log_datum_change(job, Crs(source), target, QgsRectangle(*place, place[0] + 0.1, place[1] + 0.1))
    return "\n".join(feedback.log), "\n".join(feedback.warnings)


def test_one_datum_needs_no_word(qgis_app):
    assert told("EPSG:4272", polynomial_crs(), (175, -40)) == ("", "")
    assert told("EPSG:4326", Crs("EPSG:32760"), (175, -40)) == ("", "")
    assert told("EPSG:4297", Crs("EPSG:29701"), (47, -19)) == ("", "")


def test_the_operation_is_named_with_its_accuracy(qgis_app):
    log, warnings = told("EPSG:4326", datum_of(Crs("EPSG:2193")), (175, -40))
    assert "NZGD2000 to WGS 84 (1)" in log and "good to 1 m" in log and not warnings


def test_a_rough_operation_is_a_warning(qgis_app):
    log, warnings = told("EPSG:4326", Crs("EPSG:8441"), (47, -19))
    assert "Tananarive" in log and "only approximate: 3 m" in warnings
    assert "accuracy is unknown" in told("EPSG:4326", Crs("EPSG:8441"), (10, 50))[1]


def test_the_projects_choice_is_named_for_any_crs_on_its_datums(qgis_app):
    pair = Crs("EPSG:4272"), Crs("EPSG:4326")
    chosen = next(found for found in QgsDatumTransform.operations(*pair) if found.accuracy == 8)
    context = QgsProcessingContext()
    operations = context.transformContext()
    operations.addCoordinateOperation(*pair, chosen.proj)
    context.setTransformContext(operations)
    log, warnings = told("EPSG:4326", polynomial_crs(), (175, -40), context)
    assert "NZGD49 to WGS 84 (1)" in log and "8 m" in warnings


def test_data_across_the_antimeridian_gets_the_operation_for_its_place(run):
    results = run("design", INPUT=area_path("fiji"), DATUM="EPSG:3460", REPORT=None)
    assert "Fiji 1986 to WGS 84" in results.log
    assert "no shift at all" not in results.warnings
