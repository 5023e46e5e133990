"""Common points as people save them. What a fit makes of bad geometry is in test_fit_grid.py."""

import random
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from isoscale.algorithms.common.gis.encoding import encoding_of
from isoscale.algorithms.common.gis.tables.table import PointTable
from isoscale.algorithms.common.gis.tables.table_files import ReadingLog, TableFile
from isoscale.geodesy import IsoscaleError
from isoscale.geodesy.transform.adjustment import MAX_POINTS
from support.common_points import FIELDS, SAMPLE, column, table
from support.data import ROOT
from support.processing import memory_layer

HEADER = ["id", *FIELDS.values()]
ROWS = [
    ["P1", "3106266.213", "6718527.414", "106256.36", "6715706.377"],
    ["Mäki", "3160799.23", "6661186.097", "160767.714", "6658388.64"],
    ["P3", "3210000.5", "6750000", "209948.9", "6747166.8"],
    ["P4", "3130123.004", "6800456.7", "130103.81", "6797602.5"],
]
TEMPORARY = "TEMPORARY_OUTPUT"
CASES = ROOT / "test" / "data" / "cases"
BY_NUMBER = dict(zip(["ID_FIELD", *FIELDS], "12345"))


def text(separator=",", cell=str, rows=ROWS, end="\n"):
    return "".join(separator.join(line) + end for line in [HEADER, *([row[0], *map(cell, row[1:])] for row in rows)])


def comma(cell):
    return cell.replace(".", ",")


def grouped(cell, mark=" "):
    return re.sub(r"(\d)(?=(\d{3})+(\.|$))", rf"\1{mark}", cell.partition(".")[0]) + "".join(cell.partition(".")[1:])


def fit(run, source, **more):
    return run("fitgrid", **{"INPUT": source, **FIELDS, "ID_FIELD": "id", "DEGREE": 1, "RESIDUALS": TEMPORARY, **more})


def saved(folder, content, name="points.csv"):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / name


@pytest.fixture
def clean(run, tmp_path):
    return fit(run, saved(tmp_path, text(), "clean.csv"))["PIPELINE"]


SAVED = {
    "semicolons and decimal commas": text(";", comma),
    "tabs": text("\t", end="\r\n"),
    "spaces between cells": text("   "),
    "old Mac lines": text(end="\r"),
    "byte-order mark": text().encode("utf-8-sig"),
    "Windows-1252": text(";", lambda cell: comma(grouped(cell, "\xa0"))).encode("cp1252"),
    "UTF-16": text("\t").encode("utf-16"),
    "UTF-16 without a mark": text("\t").encode("utf-16-le"),
    "a byte that Windows-1252 lacks": (text() + "\x81\n").encode("latin-1"),
    "title": "Survey of 1968, sheet 4\n\n" + text(";", comma),
    "blank rows": text(";", end="\n\n;;;;\n"),
    "spaces in numbers": text(";", lambda cell: f" {grouped(cell)} "),
    "quoted thousands": text(",", lambda cell: f'"{grouped(cell, ",")}"'),
    "row of units": text().replace("\n", "\n-,m,m,m,m\n", 1),
    "header in words": text().replace("old_x,old_y", "Old X,Old Y"),
    "full-width digits": text(cell=lambda cell: "".join(chr(ord(letter) + 0xFEE0) for letter in cell)),
    "footer": text() + "Checked by AB\n",
}


@pytest.mark.parametrize("as_layer", [False, True])
@pytest.mark.parametrize("name", SAVED)
def test_a_text_file_reads_as_the_clean_one(run, tmp_path, clean, name, as_layer):
    path = saved(tmp_path, SAVED[name])
    layer = QgsVectorLayer(str(path))
    results = fit(run, layer if as_layer and layer.isValid() else path)
    assert results["PIPELINE"] == clean and column(results.layer("RESIDUALS"), "point")[1] == "Mäki"


def test_a_file_without_a_header_goes_by_column_numbers(run, tmp_path, clean):
    path = saved(tmp_path, text(";", comma).partition("\n")[2])
    assert fit(run, path, **BY_NUMBER)["PIPELINE"] == clean


def names(results):
    return column(results.layer("RESIDUALS"), "point")


def test_the_first_rows_may_lack_a_description(run):
    results = fit(run, CASES / "short_first_rows.csv", **BY_NUMBER)
    assert names(results) == [f"P{number}" for number in range(1, 41)]
    assert "Rows read: 40, from row 1 (P1) to row 40 (P40)" in results.log


def test_a_few_rows_may_have_a_description_but_not_a_decimal_comma(run, tmp_path, clean):
    content = text().partition("\n")[2].replace("6747166.8", "6747166.8,iron pin")
    assert fit(run, saved(tmp_path, content), **BY_NUMBER)["PIPELINE"] == clean
    with pytest.raises(QgsProcessingException, match="Row 3 has 7 cells"):
        fit(run, saved(tmp_path, content.replace("209948.9", "209948,9")), **BY_NUMBER)


@pytest.mark.parametrize("header", [True, False])
def test_numbers_above_the_table_are_warned_of(run, tmp_path, clean, header):
    content = "P0,3106000.1,6718000.2\n" + (text() if header else text().partition("\n")[2])
    results = fit(run, saved(tmp_path, content), **({} if header else BY_NUMBER))
    assert results["PIPELINE"] == clean and "skipped as titles (1): 1." in results.warnings


@pytest.fixture
def project(qgis_app):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.mark.parametrize("mark", ["# ", "#"])
@pytest.mark.parametrize("way", ["file", "selection", "delimitedtext"])
def test_a_row_that_is_commented_out_is_skipped_and_named(run, tmp_path, project, way, mark):
    source = path = saved(tmp_path, text().replace("P3", mark + "P3"))
    if way == "selection":
        project.addMapLayer(QgsVectorLayer(str(path), "points")).selectAll()
        source = QgsProcessingFeatureSourceDefinition("points", True)
    elif way == "delimitedtext":
        source = QgsVectorLayer(path.as_uri() + "?type=csv&geomType=none", "points", way)
    results = fit(run, source)
    assert sorted(names(results)) == ["Mäki", "P1", "P4"] and "“#” were skipped (1)" in results.warnings


def test_names_may_all_start_with_the_mark_of_a_comment(run, tmp_path, clean):
    results = fit(run, saved(tmp_path, text(rows=[[f"#{place}", *row[1:]] for place, row in enumerate(ROWS)])))
    assert results["PIPELINE"] == clean and names(results) == ["#0", "#1", "#2", "#3"]


def test_a_point_that_qgis_takes_for_the_header_is_warned_of(run, tmp_path):
    path = saved(tmp_path, text().partition("\n")[2])
    layer = QgsVectorLayer(path.as_uri() + "?type=csv&geomType=none", "points", "delimitedtext")
    results = fit(run, layer, **dict(zip(BY_NUMBER, layer.fields().names())))
    assert len(names(results)) == 3 and "that point is not read" in results.warnings


@pytest.mark.parametrize(
    ("choice", "sheet", "count"),
    [("|layerid=1", "2024 final", 40), ("|layername=2024 final", "2024 final", 40), ("", "2019 superseded", 12)],
)
def test_the_chosen_sheet_is_read_and_named(run, tmp_path, choice, sheet, count):
    results = fit(run, str(shutil.copy(CASES / "two_sheets.xlsx", tmp_path)) + choice)
    assert len(names(results)) == count and f"The sheet “{sheet}” was read" in results.log
    assert ("may hold points too: 2024 final" in results.warnings) == (not choice)


def test_a_layers_own_encoding_is_used(run, tmp_path, project):
    path = shutil.copy(CASES / "cyrillic_ids.csv", tmp_path)
    assert "read as Western European" in fit(run, path).log
    layer = project.addMapLayer(QgsVectorLayer(path, "points"))
    layer.setProviderEncoding("windows-1251")
    assert names(fit(run, layer))[0] == names(fit(run, path))[0] == "Холм1"


@pytest.mark.parametrize(
    ("written", "chosen", "name"), [("shift_jis", "Shift_JIS", "三角点"), ("utf-8", "windows-1250", "Łódź")]
)
def test_other_encodings_of_layers(run, tmp_path, written, chosen, name):
    layer = QgsVectorLayer(str(saved(tmp_path, text().replace("Mäki", name).encode(written))))
    layer.setProviderEncoding(chosen)
    assert names(fit(run, layer))[1] == name


def test_text_that_may_be_misread_is_warned_of_or_refused(run, tmp_path):
    assert "null bytes" in fit(run, saved(tmp_path, text().replace("Mäki", "Холм").encode("utf-16-le"))).warnings
    with pytest.raises(IsoscaleError, match="cannot be read as cp1253"):
        encoding_of(b"P\xaa,1,2", "cp1253")


def test_the_encoding_does_not_depend_on_what_the_text_says():
    chance, western = random.Random(4), ["é", "Ø12", "41°17'", "1\xa0234", "Œuf–2", "±0.02 µm"]
    for _ in range(300):
        encoding = chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
        word = chance.choice(western if encoding == "cp1252" else [*western, "Холм", "東京", "１２．５", "17′20″"])
        content = chance.choice(["", word, "#"]) + text(chance.choice(",;\t")).replace(
            "Mäki", word * chance.choice([1, 9])
        )
        assert content.encode(encoding).decode(encoding_of(content.encode(encoding))) == content


@pytest.mark.parametrize("suffix", ["xyz", "pts", "prn", "tab", "koo"])
def test_a_text_file_may_have_any_ending(run, tmp_path, clean, suffix):
    assert fit(run, saved(tmp_path, text("\t"), f"points.{suffix}"))["PIPELINE"] == clean


@pytest.mark.parametrize("suffix", ["tab", "mif"])
def test_a_mapinfo_table(run, tmp_path, clean, suffix):
    path = tmp_path / f"points.{suffix}"
    gdal.VectorTranslate(str(path), str(saved(tmp_path, text().replace("ä", "a"))), format="MapInfo File")
    assert fit(run, path)["PIPELINE"] == fit(run, QgsVectorLayer(str(path)))["PIPELINE"] == clean


@pytest.mark.parametrize(
    ("typed", "left_out"),
    [
        ("Hill, north", ["Hill, north"]),
        ('"Hill, north"', ["Hill, north"]),
        ("A; Hill, north", ["A", "Hill, north"]),
        ("A,B", ["A", "B"]),
        ('"A,B"', ["A,B"]),
        ('12" pipe; west, B', ["B", '12" pipe; west']),
    ],
)
def test_a_name_with_a_comma_can_be_left_out(run, tmp_path, typed, left_out):
    ids, source = ["A", "B", "A,B", "Hill, north", '12" pipe; west', "C"], np.exp(1j * np.arange(6))
    results = run(
        "fitgrid",
        **{**table(tmp_path, source, source, name=ids), "ID_FIELD": "name"},
        EXCLUDE=typed,
        RESIDUALS=TEMPORARY,
    )
    assert [item["point"] for item in results.layer("RESIDUALS").getFeatures() if item["excluded"]] == left_out


def test_no_file_stays_open_after_a_refusal(qgis_app, tmp_path, monkeypatch):
    """Windows would not let the user save the corrected file."""
    path, opened, real = saved(tmp_path, text(rows=ROWS * 3000)), [], Path.open
    monkeypatch.setattr(Path, "open", lambda *given, **more: opened.append(real(*given, **more)) or opened[-1])
    monkeypatch.setattr("isoscale.geodesy.transform.adjustment.MAX_POINTS", 100)
    with pytest.raises(IsoscaleError, match="more than a million") as kept:
        PointTable.of_file(TableFile(path), FIELDS)
    assert kept.traceback and opened and all(file.closed for file in opened)


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
@pytest.mark.parametrize("kind", [ogr.OFTString, ogr.OFTReal])
def test_a_spreadsheet(run, tmp_path, clean, suffix, kind):
    path, as_text = tmp_path / f"points.{suffix}", kind == ogr.OFTString
    book = ogr.GetDriverByName(suffix.upper()).CreateDataSource(str(path))
    sheet = book.CreateLayer("Points", geom_type=ogr.wkbNone)
    for place, name in enumerate(["Survey of 1968", *"abcd"] if as_text else HEADER):
        sheet.CreateField(ogr.FieldDefn(name, kind if place else ogr.OFTString))
    for row in [HEADER] * as_text + ROWS:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for place, cell in enumerate(row):
            feature.SetField(place, comma(cell) if as_text else cell)
        sheet.CreateFeature(feature)
    del feature, sheet, book
    assert fit(run, path)["PIPELINE"] == fit(run, QgsVectorLayer(str(path)))["PIPELINE"] == clean


def test_numbers_stored_as_text_and_a_selection(run, clean):
    rows = [[row[0], *map(comma, row[1:])] for row in [*ROWS, ["bad", "1", "2", "x", "4"]]]
    layer = memory_layer("None", None, [None] * 5, ",".join(f"{name}:string" for name in HEADER), rows)
    with pytest.raises(QgsProcessingException, match=r"feature 5 \(bad\), column “east”"):
        fit(run, layer)
    QgsProject.instance().addMapLayer(layer)
    try:
        layer.selectByIds([1, 2, 3, 4])
        assert fit(run, QgsProcessingFeatureSourceDefinition(layer.id(), True))["RMS_M"] > 0
        layer.dataProvider().deleteFeatures([5])
        assert fit(run, layer)["PIPELINE"] == clean
    finally:
        QgsProject.instance().removeMapLayer(layer)


@pytest.mark.parametrize("form", ["{}°{}′{}″{}", "{} {} {} {}"])
def test_angles(run, tmp_path, form):
    lines = [";".join(HEADER)]
    for name, minutes, degrees in (("A", 17, 174), ("B", 40, 174), ("C", 17, 175)):
        cells = [form.format(degrees, 46, 30, "E"), form.format(41, minutes, 20.5, "S")]
        lines.append(";".join([name, *cells, f"{degrees + 46.5 / 60}", f"{-41 - minutes / 60 - 20.5 / 3600}"]))
    given = {"INPUT": saved(tmp_path, "\n".join(lines)), **FIELDS, "SOURCE_CRS": "EPSG:4167", "TARGET_CRS": "EPSG:4167"}
    results = run("fitdatum", **given, MODEL=0)
    assert results["RMS_M"] < 1e-6 and abs(results["DX"]) + abs(results["DY"]) + abs(results["DZ"]) < 1e-5


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("209948.9", "2O9948.9", r"row 4 \(P3\), column “east”: “2O9948.9” is not a number"),
        ("209948.9", "nan", r"row 4 \(P3\).*not a number"),
        ("209948.9", "1e300", r"row 4 \(P3\).*too large"),
        ("209948.9", "", r"row 4 \(P3\).*empty"),
        ("209948.9", "209948,9", "Row 4 has 6 cells"),
        ("P3", '"P3', "Row 4 has a quotation mark"),
        ("P4", "P1", r"row 2 \(P1\) and in row 5 \(P1\)"),
        ("north", "nord", "no column “north”"),
        ("old_x,old_y", "old_y,old_x", "exchanged on one side"),
    ],
)
def test_what_is_wrong_is_named(run, tmp_path, old, new, message):
    with pytest.raises(QgsProcessingException, match=message):
        fit(run, saved(tmp_path, text().replace(old, new)))


def test_a_row_of_totals_is_named(run, tmp_path):
    rows = np.loadtxt(SAMPLE["INPUT"], delimiter=",", skiprows=1, usecols=(1, 2, 3, 4))[:12]
    rows = [[f"P{place}", *map(str, row)] for place, row in enumerate(rows)] + [["Total", *map(str, rows.sum(axis=0))]]
    path = saved(tmp_path, text(rows=rows))
    assert "other points: Total (" in fit(run, path).warnings
    with pytest.raises(QgsProcessingException, match=r"row 14 \(Total\) disagrees grossly"):
        fit(run, path, DEGREE=2)


def test_names_stay_text(run, tmp_path):
    path = saved(tmp_path, text().replace("P1", "=1+1").replace("P3", "<script>$x^"))
    fit(run, path, RESIDUALS=tmp_path / "r.csv", REPORT=tmp_path / "r.html")
    assert "<script>" not in (tmp_path / "r.html").read_text("utf-8")
    assert not re.search(r'(^|,)"?=1', (tmp_path / "r.csv").read_text("utf-8"), re.MULTILINE)


@pytest.mark.sweep
def test_over_a_million_points_are_refused(run, tmp_path):
    path = saved(tmp_path, ",".join(HEADER) + "\n" + "P,1,2,3,4\n" * (MAX_POINTS + 1))
    with pytest.raises(QgsProcessingException, match="more than a million"):
        fit(run, path)


def damaged(content, chance):
    data = bytearray(content if isinstance(content, bytes) else content.encode())
    pieces = [*(bytes([byte]) for byte in b"0123456789,;.\t\n\r\"' -+eE#\0\xff\x1f"), "°".encode(), b"e99", b""]
    for _ in range(chance.choice([1, 1, 2, 6])):
        start = chance.randrange(len(data))
        data[start : start + chance.choice([0, 0, 1, 1, 12])] = chance.choice(pieces)
    return bytes(data)


@pytest.mark.sweep
def test_a_damaged_file_gives_rows_or_a_clear_error(qgis_app, tmp_path):
    chance, read = random.Random(1), 0
    for _ in range(600):
        path = saved(tmp_path, damaged(chance.choice(list(SAVED.values())), chance))
        try:
            rows = list(TableFile(path).rows(HEADER, ReadingLog()))
        except IsoscaleError:
            continue
        read += 1
        assert all(len(cells) == 5 for _, cells in rows)
    assert read > 200


@pytest.mark.sweep
def test_a_damaged_file_gives_a_fit_or_a_clear_error(run, tmp_path):
    chance, fitted = random.Random(2), 0
    for _ in range(250):
        path = saved(tmp_path, damaged(chance.choice(list(SAVED.values())), chance))
        try:
            results = fit(run, path, RESIDUALS=None, DEGREE=0)
        except QgsProcessingException:
            continue
        fitted += 1
        assert np.isfinite([results["SCALE_FACTOR"], results["ROTATION"], results["RMS_M"] or 0]).all()
    assert fitted > 40


@pytest.mark.sweep
def test_any_mix_of_habits_reads_exactly(run, tmp_path):
    chance = random.Random(3)
    for _ in range(40):
        rows = [[f"P{row}", *(f"{chance.uniform(1e4, 9e6):.3f}" for _ in "xy")] for row in range(4)]
        rows = [[*row, *(f"{float(cell) + 1000:.3f}" for cell in row[1:])] for row in rows]
        numbers = np.array([row[1:] for row in rows], float)
        expected = run("fitgrid", **table(tmp_path, numbers[:, :2] @ [1, 1j], numbers[:, 2:] @ [1, 1j]), DEGREE=1)
        group, decimal = chance.choice([("", "."), ("", ","), (" ", ","), ("'", "."), (".", ","), (",", ".")])

        def spelt(cell, group=group, decimal=decimal):
            return '"' + grouped(cell, "_").replace(".", decimal).replace("_", group) + '"'

        content = chance.choice(["", "Title, 2020\n"]) + text(
            chance.choice(",;\t|"), spelt, rows, chance.choice(["\n", "\r\n\r\n"])
        )
        path = saved(tmp_path, content.encode(chance.choice(["utf-8-sig", "cp1252", "utf-16"])))
        assert fit(run, path, RESIDUALS=None)["PIPELINE"] == expected["PIPELINE"], content
