import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException

from isoscale.geodesy.crs.pipeline import parse_pipeline
from isoscale.geodesy.transform.hull import hull_of
from isoscale.geodesy.transform.layout import distance_outside
from support.data import SAMPLES
from support.datum_tables import attributes, cartesian, compound, coordinates, metres, scatter, shifted, write_table
from support.processing import Feedback
from support.sweeps import swept

FIELDS = {"ID_FIELD": "id", "DATUM_FIELD": "datum", "X_FIELD": "x", "Y_FIELD": "y", "Z_FIELD": "z"}
LAYERS = dict.fromkeys(("OUTPUT", "ADJUSTED", "RESIDUALS"), "TEMPORARY_OUTPUT")
SHIFTS = {
    "EPSG:4258": (0, 0, 0),
    "EPSG:4807": (168, 60, -320),
    "EPSG:23031": (84, 97, 117),
    "EPSG:21781": (-674, -15, -405),
}
POSITION = np.array(scatter((6, 47), count=12))


def in_datum(crs, chosen=slice(None)):
    step = "+proj=helmert +x={} +y={} +z={}".format(*SHIFTS[crs])
    return coordinates(crs, *shifted("EPSG:4258", crs, step, *POSITION[:, chosen]))


def chain():
    """Each datum shares three points with the next only."""
    return [
        [f"P{point}", crs, *in_datum(crs, [point])[:, 0].tolist()]
        for place, crs in enumerate(SHIFTS)
        for point in range(max(3 * place - 3, 0), 3 * place + 3)
    ]


@pytest.fixture
def adjust(run, tmp_path):
    def adjust(rows, header="id datum x y z", **options):
        return run(
            "adjustdatums", INPUT=write_table(tmp_path / "rows.csv", header, rows), **{**FIELDS, **LAYERS, **options}
        )

    return adjust


def test_two_geocentric_points_on_the_equator(adjust):
    a = 6378137
    rows = [["A", "one", a, 0, 0], ["B", "one", 0, a, 0], ["A", "two", a + 10, 10, 10], ["B", "two", 0, a, 0]]
    results = adjust(rows, FIXED_DATUM="one")
    found = attributes(results.layer("OUTPUT"), "dx", "dy", "dz", "prior_x", "prior_y", "prior_z", "sd_z")
    assert found[1] == pytest.approx([10 / 101, 1000 / 101, 5, 1.4072, 1.4072, 1, 2.9434], abs=1e-4)
    assert results["SIGMA0"] == pytest.approx(2.9434, abs=1e-4)
    pipeline = attributes(results.layer("OUTPUT"), "to_fixed").item(1)
    assert Transformer.from_pipeline(pipeline).transform(a, 0, 0) == pytest.approx(
        [a, 0, 0] - found[1, :3], abs=1e-5, rel=0
    )


def test_a_chain_of_datums_in_all_kinds_of_coordinates(adjust):
    results = adjust(chain(), FIXED_DATUM="EPSG:4258")
    table = results.layer("OUTPUT")
    assert attributes(table, "dx", "dy", "dz") == pytest.approx(np.array(list(SHIFTS.values())), abs=1e-4)
    assert attributes(table, "points").ravel().tolist() == [3, 6, 6, 3]
    for crs, pipeline in attributes(table, "datum", "to_fixed").tolist():
        proj = Transformer.from_pipeline(pipeline)
        assert metres("EPSG:4258", proj.transform(*in_datum(crs)) - POSITION) < 1e-4
        assert metres(crs, proj.transform(*POSITION, direction="INVERSE") - in_datum(crs)) < 1e-4
    adjusted = attributes(results.layer("ADJUSTED"), "longitude", "latitude", "height", "x", "y", "z").T
    assert metres("EPSG:4258", adjusted[:3] - POSITION) < 1e-4
    assert abs(adjusted[3:] - cartesian("EPSG:4258").transform(*POSITION)).max() < 1e-4
    assert results["GROUPS"] == 1 and "one datum only (3)" in results.warnings
    assert results.layer("RESIDUALS").featureCount() == 18


def test_each_pipeline_carries_the_hull_of_its_datums_common_points(adjust):
    results = adjust(chain())
    pipeline = attributes(results.layer("OUTPUT"), "to_fixed").item(2)
    outside = distance_outside(hull_of(parse_pipeline(pipeline)), np.dot([1, 1j, 0], in_datum("EPSG:23031")))
    assert not outside[3:9].any() and outside.max() > 1000


@pytest.mark.parametrize("percent", swept([0, 20, 40, 60], quick=[20]))
def test_cancelling_at_any_stage_writes_nothing(adjust, tmp_path, percent):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: feedback.cancel() if done >= percent else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        adjust(chain(), feedback=feedback, OUTPUT=tmp_path / "shifts.gpkg", REPORT=tmp_path / "report.html")
    assert [path.name for path in tmp_path.iterdir()] == ["rows.csv"]


def test_a_crs_column_angles_as_text_and_missing_heights(adjust):
    rows = [[name, crs[5:] + " <net>", x, y, z, crs[5:]] for name, crs, x, y, z in chain()]
    degrees, minutes = divmod(rows[0][3] * 60, 60)
    rows[0][3], rows[-1][4] = f"{degrees:.0f}°{minutes:.9f}′N", ""
    results = adjust(rows, "id datum x y z crs", CRS_FIELD="crs", FIXED_DATUM="4258 <net>")
    assert attributes(results.layer("OUTPUT"), "dx", "dy", "dz")[3] == pytest.approx(SHIFTS["EPSG:21781"], abs=1e-3)
    assert "without a height (1)" in results.warnings


def test_unlinked_groups_are_reported(adjust, tmp_path):
    rows = [row for row in chain() if row[0] not in ("P3", "P4", "P5")]
    results = adjust(rows, FIXED_DATUM="EPSG:4807", REPORT=tmp_path / "report.html")
    assert results["GROUPS"] == 2
    assert "(EPSG:4258, EPSG:4807), (EPSG:23031, EPSG:21781)" in results.warnings
    assert attributes(results.layer("OUTPUT"), "fixed").ravel().tolist() == ["EPSG:4807"] * 2 + ["EPSG:23031"] * 2
    assert "2 groups" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_wrong_point_can_be_left_out(adjust):
    rows = chain()
    rows[1][3] += 1
    with pytest.raises(QgsProcessingException, match="111 km"):
        adjust(rows)
    results = adjust(rows, FIXED_DATUM="EPSG:4258", EXCLUDE="P1, P11")
    shifts = attributes(results.layer("OUTPUT"), "dx", "dy", "dz")
    assert shifts == pytest.approx(np.array(list(SHIFTS.values())), abs=1e-4)
    adjusted = results.layer("ADJUSTED")
    assert attributes(adjusted, "point").ravel().tolist() == [f"P{index}" for index in (0, *range(2, 11))]
    assert (
        metres("EPSG:4258", attributes(adjusted, "longitude", "latitude").T - np.delete(POSITION[:2], [1, 11], 1))
        < 1e-4
    )
    assert (
        "one datum only (2)" in results.warnings
        and attributes(results.layer("RESIDUALS"), "excluded").ravel().tolist() == [0] * 16 + [1] * 3
    )


def test_no_redundancy(adjust, tmp_path):
    results = adjust([row for row in chain() if row[0] == "P0"], REPORT=tmp_path / "report.html")
    assert results["RMS_M"] is results["SIGMA0"] is None and "no redundancy" in results.warnings


@pytest.mark.parametrize(
    ("spoil", "options", "message"),
    [
        (lambda rows: rows.append(rows[1]), {}, r"row 3 \(P1\) and in row 23"),
        (lambda rows: rows[4].__setitem__(2, "n/a"), {}, r"row 6 \(P1\)"),
        (lambda rows: rows[4].__setitem__(1, ""), {}, "row 6.*empty"),
        (lambda rows: rows[4].__setitem__(1, "NTF"), {}, "row 6.*not a CRS"),
        (lambda rows: rows[4].insert(2, rows[4].pop(3)), {}, "row 6.*exchanged"),
        (lambda rows: [row.__setitem__(1, "D" + row[1][5:]) for row in rows], {}, "No CRS is given"),
        (lambda rows: None, {"FIXED_DATUM": "ED50"}, "no datum “ED50”"),
        (lambda rows: None, {"SIGMA_UP": 0}, "more than zero"),
    ],
)
def test_bad_input(adjust, spoil, options, message):
    rows = chain()
    spoil(rows)
    with pytest.raises(QgsProcessingException, match=message):
        adjust(rows, **options)


@pytest.mark.sweep
def test_the_sample_through_the_command_line(command_line, tmp_path):
    results = command_line.run(
        "adjustdatums", INPUT=SAMPLES / "datum_network.csv", CRS_FIELD="crs", OUTPUT=tmp_path / "shifts.csv", **FIELDS
    )
    assert results["GROUPS"] == 1 and results["SIGMA0"] < 1
    assert len((tmp_path / "shifts.csv").read_text(encoding="utf-8").splitlines()) == 5


def test_a_point_that_is_left_out_is_listed_with_its_miss(adjust, tmp_path):
    rows = chain()
    next(row for row in rows if row[:2] == ["P1", "EPSG:4807"])[4] += 7
    results = adjust(rows, EXCLUDE="P1", REPORT=tmp_path / "report.html")
    found = [item for item in results.layer("RESIDUALS").getFeatures() if item["excluded"]]
    assert [(item["point"], item["datum"]) for item in found] == [("P1", "EPSG:4258"), ("P1", "EPSG:4807")]
    assert [item["res_up"] for item in found] == pytest.approx([7, -7], abs=1e-4)
    assert "P1 in EPSG:4807 (7.000 m)" in results.log and "Heights weigh less" in results.log
    assert "Points left out as asked" in (tmp_path / "report.html").read_text("utf-8")


def test_each_rows_heights_are_as_its_crs_states(adjust):
    rows = [
        [name, compound("EPSG:23031+6360"), x, y, z * 3937 / 1200] if crs == "EPSG:23031" else [name, crs, x, y, z]
        for name, crs, x, y, z in chain()
    ]
    results = adjust(rows, FIXED_DATUM="EPSG:4258")
    shifts = attributes(results.layer("OUTPUT"), "dx", "dy", "dz")
    assert shifts == pytest.approx(np.array(list(SHIFTS.values())), abs=1e-3)
