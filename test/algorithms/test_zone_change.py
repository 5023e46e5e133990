"""``gridformula`` from any grid to any other: the printed formula, worked as a reader would, against PROJ."""

import html
import re

import numpy as np
import pytest
from pyproj import CRS, Transformer

from isoscale.algorithms.common.reports import report
from isoscale.geodesy import Area, DesignOptions, Family, design_grid
from support.datum_tables import common_points, coordinates, scatter
from support.sweeps import first_quick

SHIFT, NO_SHIFT = (-84, 37, 437), (0, 0, 0)
_SPHERE = "+proj=stere +R=6366198 +type=crs"
LAW, COMPLEX, REAL = "xact law", "Complex polynomial", "Real polynomial"


@pytest.fixture
def formula(run, tmp_path, monkeypatch):
    """Run it, and give the results with the report as ``page``."""
    monkeypatch.setattr(report, "_has_matplotlib", lambda: False)

    def make(source, target, shift=NO_SHIFT, **more):
        translation, path = dict(zip(("DX", "DY", "DZ"), shift)), tmp_path / "report.html"
        results = run("gridformula", SOURCE_CRS=source, TARGET_CRS=target, REPORT=path, **translation, **more)
        results.page = html.unescape(path.read_text(encoding="utf-8"))
        return results

    return make


def rows(section):
    found = (re.findall("<td[^>]*>(.*?)</td>", row) for row in re.findall("<tr.*?</tr>", section))
    return [row for row in found if row]


def number(text):
    return float(re.sub(r"\s", "", text).replace("−", "-"))


def reduced(section, **given):
    """Work the printed lines “x = …” and “y = …”."""
    lines = re.findall(r"\b[xy] = (−?)\((\w) ([−+] [\d.]+)\) / ([\d.]+)", section)
    return [(given[name] + number(offset)) / number(sign + size) for sign, name, offset, size in lines]


def by_the_page(page, x, y):
    for section in page.split("<h2>"):
        if section.startswith("Change of datum"):
            before, after = (re.search(words + r" by ([\d.]+\d)", section) for words in ("coordinates", "and N′"))
            east, north = np.array([x, y]) * (float(before[1]) if before else 1)
            x, y = reduced(section, E=east, N=north)
            a0, b0, a1, b1, a2, b2 = map(number, rows(section[section.index('<tr class="marked"') :])[0][1:7])
            east = east + a0 + a1 * x - b1 * y + a2 * (x * x - y * y) - 2 * b2 * x * y
            north = north + b0 + b1 * x + a1 * y + b2 * (x * x - y * y) + 2 * a2 * x * y
            x, y = np.array([east, north]) / (float(after[1]) if after else 1)
        elif "z = X + i·Y" in section:
            term = {
                name: complex(value.replace("i", "j")) for name, value in re.findall(r"\n(\w) = ([^\n<]+)", section)
            }
            z, (a, b, f) = x + 1j * y, map(term.get, "ABF")
            z = b + f * (
                ((a - z) / (1j * term["r"])) ** term["n"] if "n" in term else (z - a) / (1 + term["g"] * (z - a))
            )
            x, y = z.real, z.imag
        elif "Σ" in section:
            (x, y), table, p, q = reduced(section, X=x, Y=y), [list(map(float, row)) for row in rows(section)], 0, 0
            for *exponents, a, b in reversed(table):
                if len(exponents) == 1:
                    p, q = p * x - q * y + a, p * y + q * x + b
                else:
                    product = x ** exponents[0] * y ** exponents[1]
                    p, q = p + a * product, q + b * product
            x, y = p, q
    return np.array([x, y])


@pytest.mark.parametrize(
    ("source", "target", "centre", "shift", "method", "kind"),
    first_quick(
        [
            ("EPSG:23031", "EPSG:23032", (6, 47), NO_SHIFT, 0, COMPLEX),
            ("EPSG:2277", "EPSG:32140", (-98, 30), NO_SHIFT, 0, LAW),
            ("EPSG:20255", "EPSG:28356", (150, -34), SHIFT, 1, COMPLEX),
            ("EPSG:5070", "EPSG:2274", (-86, 36), NO_SHIFT, 0, REAL),
            ("EPSG:32733", "EPSG:32734", (18, -30), NO_SHIFT, 2, COMPLEX),
            ("EPSG:2263", "EPSG:2260", (-74, 41), NO_SHIFT, 0, COMPLEX),
            ("EPSG:27561", "EPSG:27562", (3, 48), NO_SHIFT, 0, LAW),
            ("EPSG:27561", "EPSG:27562", (3, 48), NO_SHIFT, 3, COMPLEX),
            ("EPSG:3112", "EPSG:3111", (145, -37), NO_SHIFT, 0, LAW),
            ("EPSG:3031", "EPSG:3032", (70, -70), NO_SHIFT, 0, LAW),
            (f"{_SPHERE} +lat_0=-46 +lon_0=2 +units=ft", f"{_SPHERE} +lat_0=-36 +lon_0=10", (5, -40), NO_SHIFT, 0, LAW),
            ("EPSG:32760", "EPSG:32701", (180, -17), NO_SHIFT, 0, COMPLEX),
            ("EPSG:32636", "EPSG:32736", (33, 0), NO_SHIFT, 0, COMPLEX + " of degree 1"),
            ("EPSG:31467", "EPSG:31468", (10.5, 50), NO_SHIFT, 0, COMPLEX),
            ("EPSG:2048", "EPSG:2049", (20, -33), NO_SHIFT, 0, COMPLEX),
            ("EPSG:5513", "EPSG:5514", (15, 50), NO_SHIFT, 0, COMPLEX + " of degree 1"),
            ("EPSG:27200", "EPSG:27259", (173, -42), NO_SHIFT, 0, COMPLEX),
            ("EPSG:25832", "EPSG:32633", (12, 50), NO_SHIFT, 0, COMPLEX),
            ("EPSG:27572", "EPSG:2154", (3, 47), SHIFT, 0, LAW),
            ("EPSG:32040", "EPSG:2277", (-98, 30), SHIFT, 2, LAW),
            ("EPSG:32040", "EPSG:2278", (-98, 29), SHIFT, 0, "Closed"),
            ("EPSG:26718", "EPSG:2263", (-73, 41), SHIFT, 0, COMPLEX),
            ("EPSG:27572", "EPSG:23031", (3, 47), SHIFT, 3, COMPLEX),
            ("EPSG:21781", "EPSG:32632", (8, 47), SHIFT, 0, REAL),
            ("EPSG:3857", "EPSG:2154", (3, 47), SHIFT, 0, REAL),
        ],
        4,
    ),
)
def test_the_page_and_the_pipeline_agree_with_proj(formula, source, target, centre, shift, method, kind):
    step = "+proj=helmert +x={} +y={} +z={}".format(*shift)
    start, end = (side[:2] for side in common_points(source, target, scatter(centre, count=300, relief=0), step))
    extent = f"{start[0].min()},{start[0].max()},{start[1].min()},{start[1].max()}"
    results, unit = (
        formula(source, target, shift, METHOD=method, EXTENT=extent),
        CRS(target).axis_info[0].unit_conversion_factor,
    )
    proj = Transformer.from_pipeline(results["PIPELINE"])
    printed, piped = by_the_page(results.page, *start), np.array(proj.transform(*start))
    is_two_steps = "Change of datum" in results.page
    assert kind in results.log.splitlines()[-1]
    is_exact = not is_two_steps and "+proj=horner" not in results["PIPELINE"]
    assert np.hypot(*((end if is_exact else printed) - piped)).max() * unit < (3e-4 if is_two_steps else 1e-5)
    for found in [printed] if is_exact else [printed, piped]:
        assert 0.3 * results["MAX_M"] - 1e-5 < np.hypot(*(found - end)).max() * unit < 1.02 * results["MAX_M"] + 1e-4
    assert is_two_steps or results["MAX_M"] <= (1e-6 if kind == LAW else 1e-3)
    assert abs(proj.transform(*piped, direction="INVERSE") - start).max() < 1e-4
    *_, (_, x, y, _), (_, exact_x, exact_y, _) = check = rows(results.page.split("A point to check by")[1])
    listed = (exact_x, exact_y) if is_exact else (x, y)
    assert proj.transform(*map(number, check[0][1:3])) == pytest.approx(tuple(map(number, listed)), abs=5e-4, rel=0)
    assert np.hypot(number(x) - number(exact_x), number(y) - number(exact_y)) * unit < results["MAX_M"] + 2e-4


def test_a_whole_utm_zone_leads_to_the_next(formula):
    results, position = formula("EPSG:23031", "EPSG:23032"), ([0.1, 5.9, 5.9, 3], [38.6, 38.6, 82, 60], np.zeros(4))
    start, end = (coordinates(crs, *map(np.array, position))[:2] for crs in ("EPSG:23031", "EPSG:23032"))
    assert np.hypot(*(by_the_page(results.page, *start) - end)).max() <= results["MAX_M"] <= 1e-3
    assert not results.warnings


@pytest.mark.parametrize(
    ("source", "target", "shift", "extent", "position", "words"),
    [
        ("EPSG:23031", "EPSG:23032", NO_SHIFT, "6e5,7e5,51e5,53e5", (9, 55), "Complex polynomial"),
        ("EPSG:27572", "EPSG:4275", NO_SHIFT, None, (3, 47), "no formula to print"),
        ("EPSG:2263", "EPSG:32618", NO_SHIFT, None, (-73, 41), "Complex polynomial"),
        ("EPSG:3395", "EPSG:32631", NO_SHIFT, None, (4, 47), "No formula leads to the target. The extent"),
        ("EPSG:32738", "EPSG:8441", SHIFT, None, (46, -20), "No formula leads to the target. The extent"),
    ],
)
def test_the_pipeline_changes_the_zone_exactly_where_no_formula_does(
    formula, source, target, shift, extent, position, words
):
    results, step = formula(source, target, shift, EXTENT=extent), "+proj=helmert +x={} +y={} +z={}".format(*shift)
    start, end = (side[:2] for side in common_points(source, target, scatter(position, relief=0), step))
    miss = np.hypot(*(Transformer.from_pipeline(results["PIPELINE"]).transform(*start) - end)).max()
    assert miss < (results["MAX_M"] if any(shift) else 1e-9 if CRS(target).is_geographic else 1e-5)
    assert words in results.log + results.warnings and words in results.page


def test_less_accuracy_gives_a_shorter_formula(formula):
    options = {"EXTENT": "6e5,8e5,50e5,52e5"}
    rough, fine = (formula("EPSG:23031", "EPSG:23032", ACCURACY=mm, **options) for mm in (3000, 0.05))
    assert "degree 2:" in rough.log and 1e-3 < rough["MAX_M"] < 3 and fine["MAX_M"] < 5e-5


@pytest.mark.parametrize("half", [10, 2e4])
def test_the_pipeline_refuses_a_point_rather_than_miss_it(formula, half):
    extent = f"{7e5 - half},{7e5 + half},{7e6 - half},{7e6 + half}"
    results = formula("EPSG:32733", "EPSG:32734", METHOD=3, EXTENT=extent)
    x, y = 7e5 + np.geomspace(half, 2e6, 60), 7e6 - np.geomspace(half, 2e6, 60)
    moved = np.array(Transformer.from_pipeline(results["PIPELINE"]).transform(x, y))
    misses = np.hypot(*(moved - Transformer.from_crs(32733, 32734).transform(x, y)))
    assert np.isfinite(misses[:2]).all() and np.isinf(misses[-1]) and misses[np.isfinite(misses)].max() < 0.0101


@pytest.mark.parametrize(
    ("target", "shift", "more", "words"),
    first_quick(
        [
            ("EPSG:23032", SHIFT, {}, "on one datum, yet the translation is applied"),
            ("EPSG:23032", NO_SHIFT, {"ORIGIN_LAT": 45}, "is not used"),
            ("EPSG:32631", SHIFT, {"ACCURACY": 5}, "is not used"),
            ("EPSG:32632", SHIFT, {"METHOD": 3, "ACCURACY": 0.01, "EXTENT": "-2e6,3e6,0,9e6"}, "No polynomial reaches"),
        ],
        2,
    ),
)
def test_warnings(formula, target, shift, more, words):
    assert words in formula("EPSG:23031", target, shift, **more).warnings


@pytest.mark.sweep
@pytest.mark.parametrize(("source", "target"), [("EPSG:2263", "EPSG:2260"), ("EPSG:27572", "EPSG:23031")])
def test_the_report_maps_the_error(run, tmp_path, source, target):
    run("gridformula", SOURCE_CRS=source, TARGET_CRS=target, REPORT=tmp_path / "report.html")
    assert (tmp_path / "report.html").read_text(encoding="utf-8").count("<img") == 1


@pytest.mark.sweep
def test_a_free_form_target_is_reached_and_not_only_its_base(formula):
    design = design_grid(Area.from_box(8, 46, 9, 47), DesignOptions(Family.FREE_FORM))
    results = formula("EPSG:32632", design.wkt, EXTENT="8.4,8.6,46.4,46.6 [EPSG:4326]")
    printed = by_the_page(results.page, *coordinates("EPSG:32632", 8.45, 46.55, 0)[:2])
    assert abs(printed - design.projection.forward(8.45, 46.55)).max() < 1e-3
    assert "datums differ" not in results.warnings
    assert formula("EPSG:23032", design.wkt, SHIFT, EXTENT="455e3,465e3,514e4,516e4")["MAX_M"] < 1e-3
