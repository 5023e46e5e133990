"""Declaring and measuring rows.

A row is a function that takes a ``Bench``, prepares its data, and returns what is to be measured::

    @faster("nzmg-forward", "NZMG forward, 2 million points", times=1)
    def forward(bench):
        ...
        return Race(lambda: ours(lon, lat), lambda: theirs(lon, lat), "PROJ")

    @within("design", "The default design of New Zealand", times=0.5)
    def design(bench):
        return Race(lambda: bench.run("design", INPUT=...))  # without a baseline, against U

A row that is declared ``extra`` runs only when it is asked for.
"""

import gc
import resource
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Callable, NamedTuple, Optional

import numpy as np

MEMORY_LIMIT_MB = 500
GROWTH_LIMIT = 15
# Work is repeated fewer times once it has used this many seconds.
_PATIENCE = 8


@dataclass(frozen=True)
class Bench:
    #: An empty folder, removed after the row.
    folder: Path
    repeats: int
    clock: Callable[[], float]

    def run(self, algorithm, **parameters):
        """Run an algorithm, such as ``design`` or ``native:reprojectlayer``, in this process."""
        from support.processing import run_algorithm

        return run_algorithm(algorithm, **parameters)

    def best(self, *works):
        """Return each work's least time. They take turns, so that a busy spell slows all alike."""
        times = []
        while len(times) < self.repeats and (len(times) < 2 or np.sum(times) < _PATIENCE):
            times.append([self.seconds(work) for work in works])
        return np.min(times, axis=0)

    def seconds(self, work):
        gc.collect()
        start = self.clock()
        work()
        return self.clock() - start


class Race(NamedTuple):
    work: Callable[[], object]
    #: None stands for U.
    baseline: Optional[Callable[[], object]] = None
    baseline_name: str = "U"
    #: For a baseline that does only a part of the work: what its time is multiplied by.
    baseline_multiple: float = 1


class Result(NamedTuple):
    target: str
    figure: str
    met: bool
    seconds: float


class Row(NamedTuple):
    name: str
    description: str
    measure: Callable[[Bench], Result]
    extra: bool = False
    #: Whether it needs a process of its own.
    alone: bool = False


ROWS = {}


def faster(name, description, times):
    """Add a row whose function returns a ``Race`` that the work must win by a factor."""

    def measure(race, bench):
        work, baseline = _race(race, bench)
        target = f"at least {times:g} × as fast as {race.baseline_name}"
        return Result(target, f"{baseline / work:.1f} ×", baseline / work >= times, work)

    return _adder(name, description, measure)


def within(name, description, times, extra=False):
    """Add a row whose function returns a ``Race`` in which the work may take so many times the baseline's time."""

    def measure(race, bench):
        work, baseline = _race(race, bench)
        target, unit = (f"× {race.baseline_name}", "×") if race.baseline else ("U", "U")
        return Result(f"at most {times:g} {target}", f"{work / baseline:.2f} {unit}", work / baseline <= times, work)

    return _adder(name, description, measure, extra)


def growth(name, description, extra=False):
    """Add a row whose function returns two works, the second with ten times the input."""

    def measure(works, bench):
        small, large = bench.best(*works)
        target = f"at most {GROWTH_LIMIT} × a tenth of the input"
        return Result(target, f"{large / small:.1f} ×", large / small <= GROWTH_LIMIT, large)

    return _adder(name, description, measure, extra)


def memory(name, description, megabytes=MEMORY_LIMIT_MB, extra=False):
    """Add a row whose function returns one work. It runs in a new QGIS; let go of what only prepared its files."""

    def add(prepare):
        def measure(bench):
            idle = _peak_megabytes()
            work = prepare(bench)
            gc.collect()
            with suppress(OSError):  # only Linux can forget the peak of the preparation
                Path("/proc/self/clear_refs").write_text("5")
            seconds = bench.seconds(work)
            used = _peak_megabytes() - idle
            return Result(f"at most {megabytes} MB", f"{used:.0f} MB", used <= megabytes, seconds)

        ROWS[name] = Row(name, description, measure, extra, alone=True)
        return prepare

    return add


def new_zealand_points(count):
    """Return seeded longitudes and latitudes around New Zealand."""
    random = np.random.default_rng(1973)
    return random.uniform(167, 178, count), random.uniform(-47, -35, count)


def _adder(name, description, measure, extra=False):
    def add(prepare):
        ROWS[name] = Row(name, description, lambda bench: measure(prepare(bench), bench), extra)
        return prepare

    return add


def _race(race, bench):
    if race.baseline:
        work, baseline = bench.best(race.work, race.baseline)
    else:
        (work,), baseline = bench.best(race.work), unit_seconds(bench.clock)
    return work, baseline * race.baseline_multiple


@cache
def unit_seconds(clock):
    """Return U: the time of PROJ's factors at a million points of the New Zealand Map Grid."""
    import pyproj

    projection, points = pyproj.Proj("EPSG:27200"), new_zealand_points(1_000_000)
    return Bench(Path(), 5, clock).best(lambda: projection.get_factors(*points))[0]


def _peak_megabytes():
    with suppress(OSError, StopIteration):
        lines = Path("/proc/self/status").read_text().splitlines()
        return next(int(line.split()[1]) for line in lines if line.startswith("VmHWM")) * 1024 / 1e6
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


CLOCKS = {"cpu": time.process_time, "wall": time.perf_counter}
