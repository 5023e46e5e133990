"""Every algorithm when it is cancelled or cannot write: a clear error, no partial file, no harm to an old one."""

import errno
import os
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from support.faults import Impatient, disk_full_at, everything_in
from support.processing import run_algorithm
from support.runs import RUNS, SLOW_REPORTS, cases, write_inputs

WRITERS = [name for name, case in RUNS.items() if case.outputs]
OUTPUTS = [(name, output) for name, case in RUNS.items() for output in case.outputs]


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return write_inputs(tmp_path_factory.mktemp("inputs") / "données d'été")


@pytest.fixture(scope="module")
def finished(qgis_app, inputs, tmp_path_factory):
    """Gives the folder that a whole run filled, and how often the run reported progress."""
    done = {}

    def get(name):
        if name not in done:
            folder, feedback = tmp_path_factory.mktemp(name) / "Zürich Öl & 50% (neu)", Impatient()
            run_algorithm(name, feedback, **RUNS[name].given(inputs), **RUNS[name].places(folder))
            done[name] = folder, feedback.calls
        return done[name]

    return get


@pytest.mark.parametrize("moment", ["early", "middle", "late"])
@pytest.mark.parametrize("name", cases(WRITERS, "reproject"))
def test_cancelling_leaves_everything_as_it_was(run, inputs, finished, tmp_path, name, moment):
    _, calls = finished(name)
    places = RUNS[name].places(tmp_path)
    for path in list(places.values())[moment == "middle" :: 2]:  # some outputs replace a file, some are new
        earlier = Path(path, "earlier.txt") if path.endswith(".folder") else Path(path)
        earlier.parent.mkdir(exist_ok=True)
        earlier.write_text("an earlier result")
    before = everything_in(tmp_path)
    feedback = Impatient({"early": 1, "middle": (calls + 1) // 2, "late": calls}[moment])
    if not calls:  # it takes an instant
        feedback.cancel()
    with pytest.raises(QgsProcessingException, match=r"^Cancelled"):
        run(name, feedback, **RUNS[name].given(inputs), **places)
    assert feedback.calls == (feedback.limit if calls else 0), "it went on after it was cancelled"
    assert everything_in(tmp_path) == before


@pytest.mark.parametrize("room", [0.02, 0.9])
@pytest.mark.parametrize("name", cases(WRITERS, "reproject"))
def test_a_full_disk_leaves_everything_as_it_was(run, inputs, finished, tmp_path, name, room):
    shutil.copytree(finished(name)[0], tmp_path, dirs_exist_ok=True)
    places = RUNS[name].places(tmp_path, report=name not in SLOW_REPORTS)
    before = everything_in(tmp_path)
    size = int(room * max(Path(path).stat().st_size for path in places.values()))
    with pytest.raises(QgsProcessingException, match="free space") as failure, disk_full_at(size):
        run(name, **RUNS[name].given(inputs), **places)
    assert ".isoscale-" not in str(failure.value)
    assert everything_in(tmp_path) == before


@pytest.mark.parametrize(("name", "output"), cases(OUTPUTS, ("warp", "OUTPUT")))
def test_an_unwritable_folder_is_refused_before_the_work(run, inputs, tmp_path, monkeypatch, name, output):
    locked, make_folder = tmp_path / "locked", os.mkdir
    locked.mkdir(mode=0o555)

    def refuse(path, *more, **options):
        if Path(path).parent == locked:
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        make_folder(path, *more, **options)

    if os.access(locked, os.W_OK):  # the superuser is not held back
        monkeypatch.setattr(os, "mkdir", refuse)
    places = {**RUNS[name].places(tmp_path / "new"), output: RUNS[name].places(locked)[output]}
    percents = []
    feedback = Impatient()
    feedback.setProgress = percents.append
    with pytest.raises(QgsProcessingException, match=r"Nothing can be written in the folder .*locked"):
        run(name, feedback, **RUNS[name].given(inputs), **places)
    assert everything_in(tmp_path) == {"locked": False}
    assert max(percents, default=0) < 50
