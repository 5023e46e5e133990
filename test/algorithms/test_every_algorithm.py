"""One whole run of every algorithm."""

from pathlib import Path

import pytest
from qgis.core import QgsProcessingContext, QgsProject

from support.processing import Feedback
from support.runs import RUNS, SLOW_REPORTS, cases, write_inputs

LAYERS = [name for name, case in RUNS.items() if "gpkg" in case.outputs.values()]


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return write_inputs(tmp_path_factory.mktemp("inputs") / "données d'été")


@pytest.fixture
def run_quietly(run, inputs, capfd):
    """Runs as the dialog does, where QGIS's own warnings reach the log, and checks that there is no noise."""

    def check(name, places):
        context, feedback = QgsProcessingContext(), Feedback()
        context.setProject(QgsProject.instance())
        context.setFeedback(feedback)
        results = run(name, feedback, context, **RUNS[name].given(inputs), **places)
        assert "Aliases" not in results.warnings and len(feedback.warnings) <= 3 + len(places)
        assert [line for line in capfd.readouterr().err.splitlines() if line.startswith(("ERROR", "Warning"))] == []

    return check


@pytest.mark.parametrize(
    ("name", "report"),
    [(name, name not in SLOW_REPORTS) for name in RUNS] + cases([(name, True) for name in SLOW_REPORTS]),
)
def test_it_writes_its_outputs_and_nothing_else(run_quietly, tmp_path, name, report):
    places = RUNS[name].places(tmp_path / "Zürich Öl & 50% (neu)", report)
    run_quietly(name, places)
    assert all(Path(path).stat().st_size for path in places.values())
    assert [path.name for path in tmp_path.glob("*/*") if not path.name.startswith("résultat ")] == []


@pytest.mark.parametrize("ending", ["", "csv"])
@pytest.mark.parametrize("name", cases(LAYERS, "reducelines"))
def test_temporary_layers_and_tables_bring_no_noise(run_quietly, tmp_path, name, ending):
    places = RUNS[name].places(tmp_path, report=False)
    layers = [output for output, path in places.items() if path.endswith(".gpkg")]
    changes = {output: str(tmp_path / f"{output}.{ending}") if ending else "TEMPORARY_OUTPUT" for output in layers}
    run_quietly(name, {**places, **changes})
