"""Designing under the coverage criterion."""

from isoscale.geodesy import Criterion, DesignOptions, Family
from isoscale.geodesy.design.options import STANDARD_FAMILIES
from support.data import SAMPLES, area_path

from .designer import _new_zealand
from .harness import Race, within


@within("coverage", "The slowest family under coverage, orders 20 and automatic too, on terrain and off it", times=20)
def slowest(bench):
    sites = [
        {"INPUT": area_path("jacksboro"), "DEM": SAMPLES / "jacksboro_dem.tif"},
        {"INPUT": area_path("new_zealand")},
    ]
    # The free-form family has rows of its own, which leave out its file.
    families = (family for family in Family if family not in (*STANDARD_FAMILIES, Family.FREE_FORM))
    choices = [{"FAMILY": int(family), "ROUND": family.is_standard} for family in families]
    choices += [{"ORDER": order} for order in (20, 0)]

    def design(parameters):
        return lambda: bench.run("design", CRITERION=int(Criterion.COVERAGE), **parameters)

    return Race(max((design({**site, **choice}) for site in sites for choice in choices), key=bench.seconds))


@within("coverage-preview", "The slower of a standard and a polynomial preview of New Zealand under coverage", times=3)
def preview_after_a_change(bench):
    start, preview = _new_zealand()
    studies = [start() for _ in range(bench.repeats + 2)]  # one for each run, since a study keeps its fits
    for study in studies:
        preview(study, DesignOptions(order=2))

    def work(family):
        return lambda: preview(studies.pop(), DesignOptions(family, Criterion.COVERAGE, rounded=family.is_standard))

    return Race(max(map(work, (Family.BEST_STANDARD, Family.POLYNOMIAL)), key=bench.seconds))
