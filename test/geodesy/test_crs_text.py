"""The parsers of coefficients, WKT and pipelines: anything but a result or an IsoscaleError is a bug."""

import random
import re
from contextlib import suppress

import pytest

from isoscale.geodesy import (
    INTERNATIONAL_1924,
    Datum,
    IsoscaleError,
    Projection,
    crs_wkt,
    madagascar_laborde,
    new_zealand_map_grid,
    projection_pipeline,
    read_projection,
)
from isoscale.geodesy.crs.coefficients import parse_coefficients
from isoscale.geodesy.crs.definition import FIELD_NAMES, OWN_FIELDS, TypedProjection
from isoscale.geodesy.crs.pipeline import parse_pipeline, pipeline_text, reversed_operations
from isoscale.geodesy.crs.steps import read_steps
from isoscale.geodesy.crs.wkt import parse_wkt
from isoscale.geodesy.projections.hotine import Hotine
from isoscale.geodesy.projections.lambert import Lambert
from isoscale.geodesy.projections.published import PublishedMethod
from support.sweeps import swept

DATUM = Datum.of_ellipsoid(INTERNATIONAL_1924)
SPELLINGS = [
    "0.75 0\n-0.25 0.003",
    "0.75\r\n\r\n−0.25\t+0.003\r\n",
    "\ufeffk\tReal\tImaginary\n1\t0.75\t0\n2\t-0.25\t3e-3",
    "0,75;0\n-0,25;0,003",
    "0,75\n-0,25 0,003",
    "0.75,0\n-0.25,0.003",
    '"1","0.75","0"\n"2","-0.25","0.003"',
    "B₂ = − 0.25 + 0.003 i\nB₁ = 0.75",
    "B(1): 7.5D-1\nB(2): -0.25+i*0.003",
    "1  0.75 + 0i\n2  -0.25 + 0.003i",
    "(0.75+0j)\n(-0.25+0.003j)",
    "[[0.75, 0.0], [-0.25, 0.003]]",
    "[\n [0.75, 0.0],\n [-0.25, 0.003]\n]",
    "0.75; -0.25 0.003",
    "0.75,0,-0.25,0.003",
    "B0 0 0\nB1 0.75 0\nB2 -0.25 0.003",
]
ODD_WORDS = [
    *'[](),"+-=; \n.ei',
    "",
    "0",
    "-0",
    "90",
    "1e308",
    "1e-320",
    "1e200",
    "nan",
    "inf",
    "²",
    "٣",
    "9" * 400,
    "X[1]",
]


@pytest.mark.parametrize("text", SPELLINGS)
def test_spellings_of_coefficients(text):
    assert parse_coefficients(text) == [0.75, -0.25 + 0.003j]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no coefficients"),
        ("0,75\n0,25", "commas"),
        ("0.75578 53228\n0.249 0.003", "spaces inside"),
        ("1 0.75\n2 0.25", "which numbers are powers"),
        ("1 0.75\n2 0.25 0.003", "which numbers are powers"),
        ("B1 0.75\nB1 0.25", "same power"),
        ("B0 5\nB1 0.75", "constant term"),
        ("0 0\n0.75 0", "first power"),
        ("Coefficient\tReal part (m)\nc[0]\t5e5\t2e5\nc[1]\t1e5\t0", "free-form.*\\.wkt"),
        ("1\t5\t-7\t1.5\t2\r\n2\t8\t9\t-3.5\t4\r\n" * 50, "free-form"),
        ('DERIVEDPROJCRS["Grid",' + " " * 9000, "CRS text"),
        ("Inverse coefficient\tReal part\nC[1]\t1.001\t0", "forward coefficients"),
        ("0.75 0\nB2 is lost", "Line 2"),
        ("0.75 0\n0.2 0.3 0.4", "Line 2"),
        ("0.75 0\n" * 21, "too many"),
        ("B1 1\nB21 1", "too many"),
        ("1e999 0", "number is needed"),
        ("1 " * 600_000, "1 MB"),
    ],
    ids=lambda value: value[:20],
)
def test_doubtful_coefficients_are_refused(text, message):
    with pytest.raises(IsoscaleError, match=message):
        parse_coefficients(text)


def mutations(texts, count):
    chance = random.Random(1)
    pieces = [re.findall(r"[\w.]+|.", text, re.DOTALL) for text in texts]
    for _ in range(count):
        words = list(chance.choice(pieces))
        numbers = [index for index, word in enumerate(words) if word[0].isdigit()]
        for _ in range(chance.randint(1, 3)):
            index = chance.choice(numbers) if chance.random() < 0.5 else chance.randrange(len(words))
            words[index] = chance.choice(ODD_WORDS if chance.random() < 0.7 else words)
        yield "".join(words)


def test_fuzzed_coefficients():
    for text in mutations(SPELLINGS, 5000):
        with suppress(IsoscaleError):
            assert 1 <= len(parse_coefficients(text)) <= 20


@pytest.mark.sweep
def test_fuzzed_definitions():
    chance = random.Random(2)
    texts = ["47", "-19", "0.9995", "4e5", "8e5", "19", "2e-15", "1e-15", "0.95 0\n0.15 0.01", "17", "2", "100"]
    good = dict(zip(FIELD_NAMES, [*texts, "0; 0; 5e5; 2e5; 30"]))
    for _ in range(400):
        method = chance.choice(list(PublishedMethod))
        fields = {field: good[field] for field in [*list(FIELD_NAMES)[:5], *OWN_FIELDS[method]]}
        fields[chance.choice(list(fields))] = chance.choice([*ODD_WORDS[12:], "1e20", "1e-20", "89.9999", "180"])
        with suppress(IsoscaleError):
            definition = TypedProjection(DATUM, method, **fields)
            text = f"{definition.wkt()} {definition.summary()} {definition.doubts()}"
            assert not re.search(r"\b(nan|inf)\b", text), fields


@pytest.mark.sweep
def test_fuzzed_wkt():
    bases = [Lambert(INTERNATIONAL_1924, 3, 46, 0.9998), Hotine(INTERNATIONAL_1924, 115, 4, 0.9998, 0, 0, 53, 53)]
    grids = [new_zealand_map_grid(), madagascar_laborde(), *map(Projection, bases)]
    for text in mutations([crs_wkt(grid, DATUM, "Grid") for grid in grids], 4000):
        with suppress(IsoscaleError):
            tree = parse_wkt(text)
            assert parse_wkt(str(tree)) == tree
            Datum.from_wkt(text).geographic_wkt()
            projection = read_projection(text)
            if projection:
                projection.from_plane(projection.to_plane(47, -19))


@pytest.mark.sweep
def test_fuzzed_pipelines():
    for text in mutations([projection_pipeline(grid()) for grid in (new_zealand_map_grid, madagascar_laborde)], 3000):
        with suppress(IsoscaleError):
            operations = parse_pipeline(text)
            pipeline_text(operations)
            assert reversed_operations(reversed_operations(operations)) == operations
            read_steps(operations[2:])


@pytest.mark.parametrize(
    "parse",
    swept([parse_coefficients, parse_pipeline, parse_wkt, read_projection, Datum.from_wkt], quick=[parse_pipeline]),
)
def test_text_at_the_limit_is_dealt_with_and_beyond_it_refused(parse):
    with pytest.raises(IsoscaleError, match="1 MB"):
        parse("A[" + "1," * 499_999 + "1]")
    for piece in ("A[", '"', "a\n", "9", " ", "1,"):
        with pytest.raises(IsoscaleError):
            parse(piece * (1_000_000 // len(piece)))


def test_shared_parameters_cannot_multiply_a_pipeline_past_the_limit():
    with pytest.raises(IsoscaleError, match="1 MB"):
        parse_pipeline("+proj=pipeline " + "+a " * 100_000 + "+step +proj=noop " * 30_000)


def test_a_step_omitted_one_way_is_omitted_the_other_way_when_reversed():
    (step,) = reversed_operations(parse_pipeline("+proj=pipeline +step +proj=affine +omit_fwd"))
    assert str(step) == "+inv +proj=affine +omit_inv"
