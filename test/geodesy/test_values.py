import math
import random

import pytest

from isoscale.geodesy import IsoscaleError
from isoscale.geodesy.values import notation_of, parse_angle, parse_value


@pytest.mark.parametrize(
    "text",
    ["3106266.213", "3106266,213", " 3 106 266,213 ", "3\u00a0106\u202f266.213", "3,106,266.213", "3.106.266,213",
     "3’106’266.213", "+3.106266213E+06", "3,106266213e6", "\ufeff3106266.213", 3106266.213],
)  # fmt: skip
def test_spellings_of_a_number(text):
    assert parse_value(text) == 3106266.213


@pytest.mark.parametrize(
    ("text", "expected"),
    [("−1,5", -1.5), ("– 2", -2), ("0,123", 0.123), (".5", 0.5), ("1.234", 1.234), ("1,234,567", 1234567),
     ("1 234,567", 1234.567), ("1.234e3", 1234), ("0.123 456", 0.123456), (7, 7)],
)  # fmt: skip
def test_short_numbers(text, expected):
    assert parse_value(text) == expected


@pytest.mark.parametrize(
    "text", ["", " ", "-", ".", "nan", "inf", "1e999", "1_000", "12 34", "1.2.3", "1,234,5", "12 ft", "1-2", "٣", "e5",
             None, True, math.nan]
)  # fmt: skip
def test_what_is_no_number(text):
    with pytest.raises(IsoscaleError, match="not a number"):
        parse_value(text)


def test_other_cells_settle_a_doubtful_mark():
    assert parse_value("1,234", notation_of(["12,5", "1,234", None])) == 1.234
    assert parse_value("1,234", notation_of(["1,234,567.8"])) == 1234
    assert parse_value("1.234", notation_of(["1.234.567,8"])) == 1234
    for text, others in [("1,234", []), ("1,234", ["5,678"]), ("1,234", ["12.5"]), ("1.234", ["12,5"])]:
        with pytest.raises(IsoscaleError, match="ambiguous"):
            parse_value(text, notation_of(others))


@pytest.mark.parametrize(
    "text",
    ["41°17′20.5″S", "41 17 20.5 S", "S41°17'20,5\"", "-41:17:20.5", "−41° 17’ 20.5”", "41º17'20.5''s", "41-17-20.5S",
     "41d17m20.5s S", "-41d17m20.5s", "41d17'20.5\"S", "41°17.341666666667'S", "41,2890277777778°S",
     "-41.2890277777778"],
)  # fmt: skip
def test_spellings_of_an_angle(text):
    assert parse_angle(text, "latitude") == pytest.approx(-(41 + 17 / 60 + 20.5 / 3600), abs=1e-12)


def test_signs_and_units_of_angles():
    assert parse_angle("-0 30 00") == parse_angle("0°30′W") == -0.5
    assert parse_angle("41,289") == 41.289
    assert parse_angle("50", unit=0.9) == parse_angle(50, unit=0.9) == parse_angle("45°", unit=0.9) == 45


@pytest.mark.parametrize(
    "text", ["", "S", "41 60 00", "41.5 30", "-41 S", "N41S", "41 17 20 5", "10 O", "10E30", "--4"]
)
def test_what_is_no_angle(text):
    with pytest.raises(IsoscaleError, match="not an angle"):
        parse_angle(text)


@pytest.mark.parametrize(("text", "axis"), [("41 S", "longitude"), ("91", "latitude"), (500000, "longitude")])
def test_an_angle_must_suit_its_axis(text, axis):
    with pytest.raises(IsoscaleError, match=r"other axis|too large"):
        parse_angle(text, axis)


def test_any_text_gives_a_number_or_a_clear_error():
    generator = random.Random(5)
    for _ in range(20000):
        text = "".join(generator.choices("0123456789012 .,'-+−eE°′″\":dmsNSWß\n\0{²", k=generator.randrange(9)))
        for parse in (parse_value, parse_angle):
            try:
                assert math.isfinite(parse(text))
            except IsoscaleError as error:
                assert str(error)


def test_formatted_numbers_read_back():
    generator = random.Random(6)
    for _ in range(2000):
        value = round(generator.uniform(-1, 1) * 10 ** generator.randrange(9), 4)
        grouping, decimal = generator.choice([",.", ".,", " ,", " .", "'."])
        assert parse_value(f"{value:,.4f}".translate({ord(","): grouping, ord("."): decimal})) == value


def test_formatted_angles_read_back():
    generator = random.Random(7)
    forms = ("{}°{}′{}″", "{}° {}' {}\"", "{} {} {}", "{}:{:02}:{}", "{}d{}'{}\"", "{}º{}’{}''")
    for _ in range(2000):
        degrees, minutes, seconds = generator.choice([0, generator.randrange(90)]), *generator.sample(range(60), 2)
        text = generator.choice(forms).format(degrees, minutes, f"{seconds}{generator.choice('.,')}125")
        form, sign = generator.choice([("{}", 1), ("-{}", -1), ("−{}", -1), ("{} S", -1), ("W{}", -1), ("{}N", 1)])
        expected = sign * (degrees + minutes / 60 + (seconds + 0.125) / 3600)
        assert parse_angle(form.format(text)) == pytest.approx(expected, abs=1e-12)
