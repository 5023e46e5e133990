"""Published real polynomials, entered in ``fitgrid``."""

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException

from support.sweeps import first_quick

ORIGINS = ("SOURCE_ORIGIN_X", "SOURCE_ORIGIN_Y", "TARGET_ORIGIN_X", "TARGET_ORIGIN_Y")
# Dufour 1979, equation 13: NTF to ED50, with x and y in thousands of kilometres from the origin of Lambert II.
DUFOUR = {"SOURCE_SCALING": 1e-6, **dict(zip(ORIGINS, (6e5, 22e5, 6e5, 22e5)))}
NUMBERED = """A0 = 40.345; A1 = −2.148; A2 = 0.246; A3 = −10.379; A4 = 2.076; A5 = 9.993
B0 = 101.287; B1 = −0.531; B2 = −0.680; B3 = −0.924; B4 = −26.443; B5 = 8.255"""
AS_A_TABLE = (
    "a0\t40,345\r\nb0\t101,287\r\nAu1v0\t-2,148\r\nBu1v0\t-0,531\r\nAu0v1\t0,246\r\nBu0v1\t-0,680\r\n"
    "Au1v1\t2,076\r\nBu1v1\t-26,443\r\nAu2v0\t-10,379\r\nBu2v0\t-0,924\r\nAu0v2\t9,993\r\nBu0v2\t8,255\r\n"
)


@pytest.mark.parametrize("text", [NUMBERED, AS_A_TABLE], ids=["numbered", "table"])
def test_dufours_polynomial(run, tmp_path, text):
    results = run("fitgrid", COEFFICIENTS=text, REPORT=tmp_path / "report.html", **DUFOUR)
    proj = Transformer.from_pipeline(results["PIPELINE"])
    assert proj.transform(8e5, 19e5) == pytest.approx((800040.2012, 1900103.6774), abs=1e-4, rel=0)
    assert proj.transform(800040.2012, 1900103.6774, direction="INVERSE") == pytest.approx((8e5, 19e5), abs=1e-4, rel=0)


@pytest.mark.parametrize(
    ("degree", "crs", "result", "scaling"),
    first_quick(
        [(3, "EPSG:2263", 1, 1), (6, "EPSG:32733", 0, 1e-5), (1, "EPSG:2263", 0, 1e-4), (4, "EPSG:32733", 1, 1e-5)], 2
    ),
)
def test_against_projs_own_polynomial(run, degree, crs, result, scaling):
    random, size = np.random.default_rng(degree), degree + 1
    terms = [(m, n) for n in range(size) for m in range(size - n)]
    # Per unit of the source, as PROJ takes them.
    east, north = ({term: random.normal() * 3 * 1e-5 ** sum(term) for term in terms} for _ in "EN")
    text = " ".join(
        f"{letter}u{m}v{n}={(value + result * ((m, n) == own)) * 100 / scaling ** (m + n)!r}"
        for letter, series, own in (("A", east, (1, 0)), ("B", north, (0, 1)))
        for (m, n), value in series.items()
    )
    origins = dict(zip(ORIGINS, (-2e4, 3e4, 9e5, 2e5 if crs == "EPSG:2263" else 8e6)))
    scalings = {"SOURCE_SCALING": scaling, "TARGET_SCALING": 100}
    results = run("fitgrid", COEFFICIENTS=text, PUBLISHED_RESULT=result, TARGET_CRS=crs, **origins, **scalings)
    u, v = ",".join(repr(east[m, n]) for m, n in terms), ",".join(repr(north[n, m]) for m, n in terms)
    horner = f"+proj=horner +ellps=GRS80 +deg={degree} +fwd_origin=-2e4,3e4 +fwd_u={u} +fwd_v={v}"
    points = random.uniform(-9e4, 9e4, (2, 20))
    shifts = np.array(Transformer.from_pipeline(horner).transform(*points))
    expected = points + shifts + np.c_[[origins["TARGET_ORIGIN_X"] + 2e4, origins["TARGET_ORIGIN_Y"] - 3e4]]
    assert abs(Transformer.from_pipeline(results["PIPELINE"]).transform(*points) - expected).max() < 1e-5
    assert abs(Transformer.from_crs(results["CRS"], crs, always_xy=True).transform(*points) - expected).max() < 1e-3


@pytest.mark.parametrize(
    ("text", "more", "message"),
    [
        (NUMBERED.replace("B4 = −26.443;", ""), {}, "B4 is missing"),
        (NUMBERED + " Au1v1 = 2", {}, "Check Au1v1"),
        ("A0 = 1 2 3", {}, "Check A0"),
        ("A0 = 1; Au30v0 = 2", {}, "degree above 20"),
        ("1 " * 12, {}, "label each coefficient"),
        ("1 " * 6, {"PUBLISHED_RESULT": 1}, "label each coefficient"),
        ("A0 = 5; B0 = 7", {"PUBLISHED_RESULT": 1}, "folds"),
    ],
)
def test_what_could_be_misread_is_refused(run, text, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fitgrid", COEFFICIENTS=text, **DUFOUR, **more)
