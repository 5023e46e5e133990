"""Ranking the registered CRSs for an area."""

from support.data import area_path

from .harness import Race, within


@within("compare", "Ranking every EPSG CRS that covers France", times=25)
def france(bench):
    return Race(lambda: bench.run("compare", INPUT=area_path("france"), OUTPUT="memory:"))
