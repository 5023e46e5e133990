import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer

from support.common_points import SAMPLE, by_crs, scatter, table


def mapped(run, folder, **given):
    """Return the results, the pixels' centres, and H, G, P and Q."""
    results = run("deformation", **given, **{name: folder / f"{name}.tif" for name in "HGPQ"})
    datasets = [gdal.Open(results[name]) for name in "HGPQ"]
    fields = np.array([dataset.ReadAsArray() for dataset in datasets], float)
    left, width, _, top, _, height = datasets[0].GetGeoTransform()
    rows, columns = np.indices(fields.shape[1:]) + 0.5
    return results, left + width * columns + 1j * (top + height * rows), np.where(fields < -1e38, np.nan, fields)


def test_dufours_ntf_to_ed50(run, tmp_path):
    source = scatter(1, 40, 0, 1e6)
    x, y = source.real / 1e6, source.imag / 1e6
    f = 40.345 - 2.148 * x + 0.246 * y + 2.076 * x * y - 10.379 * x**2 + 9.993 * y**2
    g = 101.287 - 0.531 * x - 0.680 * y - 26.443 * x * y - 0.924 * x**2 + 8.255 * y**2
    fit = run("fitgrid", **table(tmp_path, source, source + f + 1j * g), MODEL=1)
    extent = "199540.2,200540.2,-300396.3,-299396.3"
    _, _, fields = mapped(run, tmp_path, PIPELINE=fit["PIPELINE"], EXTENT=extent, PIXEL_SIZE=1000)
    assert fields.ravel() == pytest.approx([-8.9220, -6.1835, 1.9996, 0.8489], abs=1e-4)
    results, centres, fields = mapped(run, tmp_path, PIPELINE=fit["PIPELINE"], PIXEL_SIZE=3000)
    x, y = (centres.real - 40) / 1e6, (centres.imag - 101) / 1e6
    scale = (-2.148 + 2.076 * y - 20.758 * x - 0.680 - 26.443 * x + 16.51 * y) / 2
    assert np.nanmax(abs(fields[0] - scale)) < 1e-3 and 0.02 < np.isnan(fields[0]).mean() < 0.3
    assert results["SHEAR_PPM"] == pytest.approx(np.sqrt(np.nanmean(fields[2] ** 2 + fields[3] ** 2)), rel=0.02)


@pytest.mark.parametrize(
    ("crs", "extent", "expected"),
    [
        ("EPSG:2263", "990000,999000,200000,209000", (4, 5, 6, 2)),
        ("EPSG:5513", "1100000,1109000,700000,709000", (4, -5, -6, 2)),  # x is the southing and y the westing
    ],
)
def test_signs_follow_east_and_north(run, tmp_path, crs, extent, expected):
    pipeline = "+proj=affine +s11=1.00001 +s12=7e-6 +s21=-3e-6 +s22=0.999998"
    _, _, fields = mapped(run, tmp_path, PIPELINE=pipeline, TARGET_CRS=crs, EXTENT=extent, PIXEL_SIZE=500)
    assert abs(fields.T - expected).max() < 1e-4


def test_a_turned_grid_in_feet(run, tmp_path):
    source = scatter(2, 30, 0, 20_000)
    target = 1568000 + 5180000j + 0.3048 * np.exp(0.7j) * (source + 8e-6j * source.conj())
    given = {"TARGET_CRS": "EPSG:2193", "PIXEL_SIZE": 100}
    given["PIPELINE"] = run("fitgrid", **table(tmp_path, source, target), MODEL=1)["PIPELINE"]
    assert "swamps" in mapped(run, tmp_path, **given)[0].warnings
    results, _, fields = mapped(run, tmp_path, **given, RELATIVE=True)
    assert np.nanmax(abs(fields.T - [0, 0, 0, 8])) < 1e-3 and not results.warnings


@pytest.mark.parametrize("target_crs", ["EPSG:32760", "EPSG:4326"])
def test_on_the_ellipsoid_the_projections_drop_out(run, tmp_path, target_crs):
    places = scatter(3, 30, 180 - 17j, 1.5)
    moved = places + 20e-6 * (places.real - 180)  # 20 ppm longer from west to east
    systems = {"SOURCE_CRS": "EPSG:3832", "TARGET_CRS": target_crs}
    sides = by_crs("EPSG:4326", "EPSG:3832", places), by_crs("EPSG:4326", target_crs, moved)
    fit = run("shiftgrid", **table(tmp_path, *sides), **systems, OUTPUT=tmp_path / "g.tif")
    pixel = 0.02 if target_crs == "EPSG:4326" else 2000
    _, _, fields = mapped(run, tmp_path, PIPELINE=fit["PIPELINE"], **systems, ON_ELLIPSOID=True, PIXEL_SIZE=pixel)
    assert np.nanmax(abs(fields.T - [10, 0, 10, 0])) < 0.2 and np.isnan(fields).mean() < 0.4


@pytest.mark.parametrize(("turn", "expected"), [(0, 0), (1, -4.848)])
def test_only_a_rotation_of_the_network_shows_in_g(run, tmp_path, turn, expected):
    # The translation runs east at the place, and changes azimuths by 54 ppm. The turn is about its vertical.
    helmert = f"+proj=helmert +y=200 +rx={turn / 2} +rz={turn * 0.75**0.5} +convention=position_vector"
    pipeline = f"+proj=pipeline +ellps=WGS84 +step +proj=cart +step {helmert} +step +inv +proj=cart"
    given = {"SOURCE_CRS": "EPSG:4326", "TARGET_CRS": "EPSG:4326", "EXTENT": "-0.1,0.1,59.9,60.1", "PIXEL_SIZE": 0.05}
    assert abs(mapped(run, tmp_path, PIPELINE=pipeline, **given)[2][1] - expected).max() < 0.02


def test_a_conformal_fit_has_no_shear_and_opens_styled(run, tmp_path):
    given = {"PIPELINE": run("fitgrid", **SAMPLE, DEGREE=3)["PIPELINE"], "TARGET_CRS": "EPSG:2193"}
    results, _, fields = mapped(run, tmp_path, **given, RELATIVE=True)
    assert np.nanmax(abs(fields[2:])) < 0.01 and np.nanstd(fields[0]) > 1 and max(fields.shape) >= 400
    layer = QgsRasterLayer(results["H"])
    assert layer.renderer().type() == "singlebandpseudocolor" and layer.crs().authid() == "EPSG:2193"
    wider = run("deformation", **given, EXTENT="1550000,1590000,5170000,5190000 [EPSG:2193]")
    assert "outside the hull" in wider.warnings


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"EXTENT": None}, "Give the extent"),
        ({"ON_ELLIPSOID": True}, "give both CRSs"),
        ({"PIPELINE": "+proj=axisswap +order=2,1"}, "mirrors"),
        ({"PIXEL_SIZE": 1e-4}, "limit is 2,000 million"),
    ],
)
def test_refusals_leave_nothing(run, tmp_path, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        mapped(run, tmp_path, **{"PIPELINE": "+proj=noop", "EXTENT": "0,100,0,100", **more})
    assert not list(tmp_path.iterdir())
