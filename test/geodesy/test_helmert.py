import numpy as np
import pytest
from pyproj import Transformer

from isoscale.geodesy import GRS80, INTERNATIONAL_1924
from isoscale.geodesy.crs.pipeline import Operation, pipeline_text
from isoscale.geodesy.transform.datum_shift import DatumShift
from isoscale.geodesy.transform.helmert import ZERO, Convention, Helmert

POINT, PIVOT = np.array([4e6, 1e6, 4.8e6]), (4.1e6, 0.9e6, 4.7e6)
VECTOR, FRAME = Convention
METRES_PER_DEGREE = 111_320


@pytest.mark.parametrize(
    ("pivot", "convention", "expected"),
    [
        (ZERO, VECTOR, (-35.0868, 18.9067, 92.8334)),
        (ZERO, FRAME, (87.0868, -50.9067, 5.5666)),
        (PIVOT, VECTOR, (7.1759, -21.5393, 29.9152)),
        (PIVOT, FRAME, (12.0241, -17.6607, 30.8848)),
    ],
)
def test_seven_parameters_in_every_form(pivot, convention, expected):
    helmert = Helmert((10, -20, 30), (1, -2, 3), 4, pivot, convention)
    moved = helmert(POINT)
    assert moved - POINT == pytest.approx(expected, abs=1e-4)
    assert helmert.invert(moved) == pytest.approx(POINT, abs=1e-8, rel=0)
    for same in (helmert.about(ZERO), helmert.about(-POINT), *map(helmert.in_convention, Convention)):
        assert same(POINT) == pytest.approx(moved, abs=1e-8, rel=0)
    for step in (helmert.operation(), helmert.exact_operation()):
        assert Transformer.from_pipeline(str(step)).transform(*POINT) == pytest.approx(moved, abs=1e-6, rel=0)


def test_negated_parameters_are_no_inverse():
    moved = Helmert((10, -20, 30), (1, -2, 3), 4)(POINT)
    assert np.linalg.norm(Helmert((-10, 20, -30), (-1, 2, -3), -4)(moved) - POINT) == pytest.approx(1.4e-3, abs=1e-4)


@pytest.mark.parametrize("has_heights", [True, False])
@pytest.mark.parametrize(
    "helmert",
    [
        Helmert((-384, 237, 437)),
        Helmert((278, 93, 474), (17.9, 0.05, -26.6), 6.2, convention=FRAME),
        Helmert((278, 93, 474), (17.9, 0.05, -26.6), -16.2, PIVOT),
    ],
)
def test_proj_runs_a_datum_shift_exactly_both_ways(helmert, has_heights):
    shift = DatumShift(INTERNATIONAL_1924, GRS80, helmert, has_heights)
    radians = Operation.of("unitconvert", xy_in="deg", xy_out="rad")
    proj = Transformer.from_pipeline(pipeline_text([radians, *shift.operations(), radians.inverted()]))
    start = np.random.default_rng(3).uniform([-170, -80, -100], [170, 80, 4000], (200, 3)).T
    end = np.array(shift.forward(*start))
    metres = np.array([[METRES_PER_DEGREE], [METRES_PER_DEGREE], [1]])
    assert abs((proj.transform(*start) - end) * metres).max() < 1e-5
    assert abs((proj.transform(*end, direction="INVERSE") - start) * metres).max() < 1e-5
    assert abs((shift.inverse(*end) - start) * metres).max() < 1e-5
    assert (end[2] == start[2]).all() != has_heights
