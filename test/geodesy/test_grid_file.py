"""A free-form grid's CRS and its file, against PROJ through pyproj."""

import io
import re
from dataclasses import replace

import numpy as np
import pyproj
import pytest

from isoscale.geodesy import US_FOOT, IsoscaleError, crs_wkt, read_projection
from isoscale.geodesy.crs.reading import grid_file_of
from isoscale.geodesy.delivery.free_form_file import grid_file_bytes, is_whole_grid_file
from support.hand_made_grid import hand_made, positions_in
from support.sweeps import first_quick

CASES = {
    "turned, in feet, across 180°": {"longitude": 179.95, "latitude": -17, "turn": 25, "unit": US_FOOT},
    "with patches": {"half": 0.05, "room": 12, "accuracy_mm": 0.2},
    "plain": {},
    "with patches, across 180°": {"longitude": 179.9, "latitude": -40, "half": 0.5, "room": 6, "turn": -100},
    "on the equator": {"longitude": -78, "latitude": 0, "half": 1, "accuracy_mm": 5},
    "far north": {"longitude": 15, "latitude": 80, "half": 0.5},
}


@pytest.fixture(scope="module")
def small():
    return hand_made(half=0.02)


def through_proj(design, folder):
    file = design.grid_file
    (folder / file.name).write_bytes(b"".join(grid_file_bytes(file)))
    return pyproj.Transformer.from_pipeline(design.pipeline.replace("+grids=", f"+grids={folder}/"))


@pytest.mark.parametrize("case", first_quick(CASES, 2))
def test_proj_gives_the_formulas_coordinates_through_the_file(case, tmp_path):
    design = hand_made(**CASES[case])
    file, proj, unit = design.grid_file, through_proj(design, tmp_path), design.options.unit.metres
    assert bool(file.patches) == ("patches" in case)
    longitude, latitude = positions_in(design.site.area.usage.bounds)
    inside = design.site.area.contains(longitude, latitude)
    x, y = proj.transform(longitude[inside], latitude[inside])
    miss = abs((x + 1j * y) * unit - design.projection.to_plane(longitude[inside], latitude[inside]))
    assert miss.max() < file.accuracy
    assert read_projection(design.wkt) == design.projection
    assert grid_file_of(design.wkt) == file

    # The way back closes over the whole range, where the patches end too. Beyond it there are no coordinates.
    box = file.quadrangle
    longitude, latitude = positions_in((box.west + 0.02, box.south + 0.02, box.east - 0.02, box.north - 0.02), 20_000)
    east, north = proj.transform(*proj.transform(longitude, latitude), direction="INVERSE")
    assert max(abs(east - longitude).max(), abs(north - latitude).max()) < 1e-9
    assert not np.isfinite(
        proj.transform([box.west - 0.001, box.west + 0.1], [box.south + 0.1, box.north + 0.001])
    ).any()


@pytest.mark.sweep
def test_coordinates_do_not_leap_where_a_patch_ends(tmp_path):
    design = hand_made(half=0.3, room=6, poles=40)
    file, proj = design.grid_file, through_proj(design, tmp_path)
    box, along = file.quadrangle, np.linspace(0, 1, 37)
    corners = np.array([[complex(*patch[:2]), complex(*patch[2:])] for patch in file.patches]).T[..., None]
    size = corners[1] - corners[0]
    sides = [corners[0] + size.real * along, corners[1] - size.real * along]
    sides += [corners[0] + 1j * size.imag * along, corners[1] - 1j * size.imag * along]
    border = np.ravel(sides)
    misses = []
    for beside in (-1e-4 - 1e-4j, 1e-4 + 1e-4j):
        longitude = box.west + (border + beside).real / file.columns * (box.east - box.west)
        latitude = box.south + (border + beside).imag / file.rows * (box.north - box.south)
        x, y = proj.transform(longitude, latitude)
        misses.append(x + 1j * y - design.projection.to_plane(longitude, latitude))
    assert abs(misses[0]).max() > 0.1
    assert abs(misses[1] - misses[0]).max() < 1e-3


def test_a_file_is_told_from_a_damaged_one_and_from_another_of_its_name(small):
    file, other = small.grid_file, replace(small.grid_file, form=hand_made(half=0.02, seed=1).projection.free_form)
    made = b"".join(grid_file_bytes(file))
    assert file.name != other.name
    assert made == b"".join(grid_file_bytes(file))
    assert is_whole_grid_file(file, io.BytesIO(made))
    flipped = made[:1000] + bytes([made[1000] ^ 1]) + made[1001:]
    for wrong in (b"", made[:-16], made + b"\n", flipped, b"".join(grid_file_bytes(other))):
        assert not is_whole_grid_file(file, io.BytesIO(wrong))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (r"\+disc_radius=\d+", "+disc_radius=445"),
        (r"\+cells=\d+,", "+cells="),
        (r"\+poles=", "+poles=1,"),
        (r"\+within=\S+", "+within=fine"),
        (r"\+grids=", "+grids=../"),
        (r'"Latitude of natural origin",47', '"Latitude of natural origin",46'),
    ],
)
def test_an_edited_crs_is_not_taken_for_the_formula(small, old, new):
    edited, count = re.subn(old, new, small.wkt)
    assert count == 1
    assert read_projection(edited) is None


@pytest.mark.sweep
def test_too_large_a_file_is_refused_with_an_accuracy_that_can_be_had():
    design = hand_made(half=8, latitude=30, poles=5, accuracy_mm=0.1)
    with pytest.raises(IsoscaleError, match="10 million nodes") as refusal:
        _ = design.wkt
    possible = float(re.search(r"accuracy of ([\d.]+) mm", str(refusal.value))[1])
    assert 5e6 < replace(design, options=replace(design.options, accuracy_mm=possible)).grid_file.nodes <= 1e7


@pytest.mark.sweep
def test_by_default_a_large_area_gets_the_finest_file_within_the_limit():
    file = hand_made(half=11, latitude=30, poles=5).grid_file
    assert 0.001 < file.accuracy <= 0.004
    assert 8e6 < file.nodes <= 1e7


def test_no_file_serves_at_a_pole():
    with pytest.raises(IsoscaleError, match=r"pole. Use the polynomial"):
        _ = hand_made(latitude=88.9, half=0.1).wkt


def test_the_projection_alone_makes_no_crs():
    design = hand_made()
    with pytest.raises(IsoscaleError, match="needs its grid file"):
        crs_wkt(design.projection, design.site.datum, "No file")
