"""Designing grids."""

import numpy as np

from isoscale.geodesy import Area, Criterion, DesignOptions, Family, design_grid
from isoscale.geodesy.design.options import STANDARD_FAMILIES
from support.data import polygons
from support.targets import FREE_FORM, POLYNOMIAL

from .harness import Race, growth, within


def _design(parts, options=None):
    """Design from the bare outline, and have PROJ confirm the CRS, as the algorithm does."""
    from isoscale.algorithms.common.gis.spatial.design_checks import checked_crs

    return lambda: checked_crs(design_grid(Area.from_polygons(parts), options))


def _outline(name):
    return [[np.array(ring) for ring in part] for part in polygons(name)]


def _detailed(count):
    """Return Madagascar's main island with so many vertices, each a few metres off the simple outline."""
    ring = max((part[0] for part in _outline("madagascar")), key=len)
    along = np.linspace(0, len(ring) - 1, count)
    points = np.column_stack([np.interp(along, np.arange(len(ring)), column) for column in ring.T])
    return [[ring]], [[points + 2e-5 * np.c_[np.sin(along * 400), np.cos(along * 400)]]]


@within("design-default", "The default design of New Zealand, with its check", times=0.5)
def default(bench):
    return Race(_design(_outline("new_zealand")))


@within("design-standard", "The slowest standard family there, by least squares", times=0.4)
def standard(bench):
    parts = _outline("new_zealand")
    works = [_design(parts, DesignOptions(family, Criterion.LEAST_SQUARES)) for family in STANDARD_FAMILIES]
    return Race(max(works, key=lambda work: bench.best(work)[0]))


@within("design-best-standard", "The best standard projection there, rounded", times=2)
def best_standard(bench):
    return Race(_design(_outline("new_zealand"), DesignOptions(Family.BEST_STANDARD, rounded=True)))


@within(
    "design-slowest",
    "The slowest of every family but the free-form, and of orders to 20, on twelve countries",
    times=20,
)
def slowest(bench):
    # The best standard projection tries each standard family.
    families = (family for family in Family if family not in (*STANDARD_FAMILIES, Family.FREE_FORM))
    choices = [DesignOptions(family, rounded=family.is_standard) for family in families]
    choices += [DesignOptions(order=order) for order in (20, 0)]
    works = [_design(parts, options) for parts in map(_outline, POLYNOMIAL) for options in choices]
    return Race(max(works, key=bench.seconds))


@within("design-free-form", "The slowest free-form fit of eleven countries, without its file", times=20)
def free_form(bench):
    def fit(parts):
        return lambda: design_grid(Area.from_polygons(parts), DesignOptions(Family.FREE_FORM))

    return Race(max((fit(_outline(name)) for name in FREE_FORM), key=bench.seconds))


@within("design-free-form-coverage", "A free-form fit of New Zealand under coverage, without its file", times=20)
def free_form_coverage(bench):
    parts, options = _outline("new_zealand"), DesignOptions(Family.FREE_FORM, Criterion.COVERAGE)
    return Race(lambda: design_grid(Area.from_polygons(parts), options))


@within("design-vertices", "An outline of a million vertices", times=4)
def vertices(bench):
    simple, detailed = _detailed(1_000_000)
    return Race(_design(detailed), _design(simple), "the outline simplified")


@growth("design-growth", "An outline of two million vertices")
def ten_times(bench):
    return _design(_detailed(200_000)[1]), _design(_detailed(2_000_000)[1])
