"""What scripts/figures draws, read back from the figures."""

import re
import runpy

import numpy as np
import pytest
from PIL import Image

from support.data import ROOT
from support.reference_factors import reference_for

pytestmark = pytest.mark.sweep


@pytest.fixture(scope="module")
def script(qgis_app):
    return runpy.run_path(str(ROOT / "scripts" / "manual_maps.py"))


@pytest.fixture(scope="module")
def figures(script):
    return script["draw_maps"]()


def shown(figure):
    """Return the coloured pixels' coordinates, as x + iy, and their values."""
    image = figure.axes[0].images[0]
    values, (left, right, _, top) = np.ma.filled(image.get_array(), np.nan), image.get_extent()
    row, column = np.nonzero(np.isfinite(values))
    size = (right - left) / values.shape[1]
    return complex(left, top) + size * (column + 0.5 - 1j * (row + 0.5)), values[row, column]


def on_the_map_grid(points):
    return reference_for("EPSG:27200").at(points.real, points.imag)


def test_isoscale_map_of_new_zealand(figures):
    points, error = shown(figures["nzmg-isoscale"])
    assert np.sqrt(np.mean(error**2)) == pytest.approx(100.3, rel=0.01)
    assert np.ptp(error) == pytest.approx(437, rel=0.02)
    assert error[::500] == pytest.approx(on_the_map_grid(points[::500])["SCALE"], abs=0.01)


def test_chord_map_of_new_zealand(figures):
    points, chord = shown(figures["nzmg-chord"])
    assert np.quantile(chord, 0.99) == pytest.approx(0.38, abs=0.005)
    assert chord.max() == pytest.approx(0.97, abs=0.02)
    three_kings = reference_for("EPSG:27200").plane(172.14, -34.16)
    assert abs(points[chord.argmax()] - three_kings) < 10000
    assert chord[::500] == pytest.approx(on_the_map_grid(points[::500])["CHORD"], abs=0.001)


def test_isoscale_map_of_madagascar(figures):
    points, error = shown(figures["madagascar-isoscale"])
    assert np.sqrt(np.mean(error**2)) == pytest.approx(356, rel=0.01)
    assert abs(error).max() == pytest.approx(626, rel=0.02)
    assert error.min() == pytest.approx(-500, abs=0.5)
    # The trough of k0 = 0.9995 runs through the origin on Laborde's azimuth of 21 grads.
    trough = points[error < -499] - (400000 + 800000j)
    assert 90 - np.degrees(np.angle(np.mean(trough**2))) / 2 == pytest.approx(18.9, abs=0.3)


@pytest.mark.parametrize(("name", "crs"), [("nzmg-isoscale", "EPSG:27200"), ("madagascar-isoscale", "EPSG:8441")])
def test_each_label_is_the_scale_error_where_it_stands(figures, name, crs):
    labels = figures[name].axes[0].texts
    x, y = np.array([label.get_position() for label in labels]).T * 1000
    written = [float(label.get_text().replace("−", "-")) for label in labels]
    assert len(set(written)) >= 7
    assert written == pytest.approx(reference_for(crs).at(x, y)["SCALE"], abs=0.2)


def test_a_sight_along_an_isomorph_of_madagascar_needs_no_correction(figures):
    _, *lines = figures["madagascar-isomorphs"].axes[0].lines
    assert len(lines) > 20
    for line in lines:
        points = line.get_xydata() @ (1000, 1000j)
        steps = np.diff(points)
        whole = np.flatnonzero(abs(steps) > 1000)[::5]
        middle, bearing = points[whole] + steps[whole] / 2, 90 - np.degrees(np.angle(steps[whole]))
        assert abs(reference_for("EPSG:8441").at(middle.real, middle.imag, bearing)["CHORD"]).max() < 0.001


def test_the_manual_shows_these_maps(script, figures, tmp_path):
    manual = (ROOT / "docs" / "distortion.md").read_text(encoding="utf-8")
    for name, figure in figures.items():
        kept = ROOT / "docs" / "images" / f"{name}.png"
        assert f"images/{name}.png" in manual and kept.stat().st_size < 80_000
        script["save"](figure, tmp_path / "new.png")
        # Coarsely, since fonts and margins vary with matplotlib's version.
        old, new = (
            np.array(Image.open(path).convert("RGB").reduce(60), float) for path in (kept, tmp_path / "new.png")
        )
        assert abs(old - new).mean() < 2


def test_the_readme_shows_a_free_form_grid_whose_lines_follow_the_coast(script):
    official, free_form, _ = script["draw_free_form"]().axes
    errors = [np.ma.filled(axes.images[0].get_array(), np.nan) for axes in (official, free_form)]
    for axes, error in zip((official, free_form), errors):
        rms, largest = map(float, re.findall(r"\d+", axes.texts[-1].get_text()))
        assert rms == pytest.approx(np.sqrt(np.nanmean(error**2)), abs=1) and np.nanmax(abs(error)) < largest + 1
    # Along a coast that the lines follow, the error varies little.
    coasts = [error[np.isfinite(error) & np.isnan(np.roll(error, 1, axis=1))] for error in errors]
    assert coasts[1].std() < coasts[0].std() / 2
