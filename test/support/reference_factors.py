"""A CRS's distortion from pyproj alone: geodesics are projected, and polynomials fitted to their images."""

from dataclasses import dataclass

import numpy as np
import pyproj
from osgeo import gdal

_STEPS = np.arange(-3, 4)
_SLOPE, _HALF_BEND = np.linalg.inv(np.vander(_STEPS, increasing=True))[1:3]
_SECONDS_PER_KILOMETRE = np.degrees(1) * 3600 * 1000
_DIRECTIONS = {"east": 1, "north": 1j, "west": -1, "south": -1j}
#: The accuracy promised for each raster, in its own unit.
ACCURACY = {"SCALE": 0.01, "AREA": 0.02, "CONVERGENCE": 0.001 / 3600, "CHORD": 0.001, "ANGULAR": 0.002 / 3600}


class Reference:
    def __init__(self, text):
        crs = pyproj.CRS(text)
        crs = crs.sub_crs_list[0] if crs.is_compound else crs
        crs = crs.source_crs if crs.is_bound else crs
        self.crs, self.geod = crs, crs.get_geod()
        self._transformer = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
        self._degrees = np.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
        self._metres = crs.axis_info[0].unit_conversion_factor
        first, second = (_DIRECTIONS[axis.direction] for axis in crs.axis_info[:2])
        self._axes = (1, 1j) if first == second or (first, second) == (1j, 1) else (first, second)

    def plane(self, longitude, latitude):
        """Return easting + i·northing in metres. Longitudes are degrees from the CRS's own meridian."""
        x, y = self._transformer.transform(longitude / self._degrees, latitude / self._degrees)
        return (x * self._axes[0] + y * self._axes[1]) * self._metres

    def position(self, x, y):
        """Invert by Newton's method, since PROJ's inverse is a short series for some methods."""
        target = (np.asarray(x) * self._axes[0] + np.asarray(y) * self._axes[1]) * self._metres
        longitude, latitude = np.array(self._transformer.transform(x, y, direction="INVERSE")) * self._degrees
        for _ in range(3):
            step = _preimage(*self._east_and_north(longitude, latitude, 100), target - self.plane(longitude, latitude))
            longitude, latitude, _ = self.geod.fwd(longitude, latitude, _bearing(step), abs(step))
        return longitude, latitude

    def at(self, x, y, bearing=None, height=0.0, step=1000.0):
        """Return each quantity at points in the CRS's coordinates, by the name of its raster."""
        longitude, latitude = self.position(x, y)
        east, north = self._east_and_north(longitude, latitude, step)
        jacobian = np.moveaxis([[east.real, north.real], [east.imag, north.imag]], -1, 0)
        radius = self.geod.b / (1 - self.geod.es * np.sin(np.radians(latitude)) ** 2)
        major, minor = np.linalg.svd(jacobian, compute_uv=False).T * radius / (radius + height)

        def chord(grid_bearing):
            heading = _preimage(east, north, 1j * np.exp(-1j * np.radians(grid_bearing)))
            slope, half_bend = self._geodesic(longitude, latitude, _bearing(heading), step)
            return -(half_bend / slope).imag / abs(slope) * _SECONDS_PER_KILOMETRE

        return {
            "SCALE": (np.where(major + minor > 2 - 8e-9, major, minor) - 1) * 1e6,
            "AREA": (major * minor - 1) * 1e6,
            "CONVERGENCE": -_bearing(north),
            "ANGULAR": np.degrees(2 * np.arcsin((major - minor) / (major + minor))),
            "CHORD": _largest(chord) if bearing is None else chord(bearing),
        }

    def _east_and_north(self, longitude, latitude, step):
        return (self._geodesic(longitude, latitude, azimuth, step)[0] for azimuth in (90, 0))

    def _geodesic(self, longitude, latitude, azimuth, step):
        arguments = (
            np.array(a, float) for a in np.broadcast_arrays(longitude, latitude, azimuth, _STEPS[:, None] * step)
        )
        images = self.plane(*self.geod.fwd(*arguments)[:2])
        images -= images[3]
        return _SLOPE @ images / step, _HALF_BEND @ images / step**2


class LabordeReference(Reference):
    """EPSG's closed formulas for method 9813. PROJ has a truncated series, which is centimetres from them."""

    def plane(self, longitude, latitude):
        given = [item.value * item.unit_conversion_factor for item in self.crs.coordinate_operation.params]
        centre, meridian, azimuth, scale, easting, northing = given
        e = np.sqrt(self.geod.es)
        b = np.sqrt(1 + e**2 * np.cos(centre) ** 4 / (1 - e**2))
        on_sphere = np.arcsin(np.sin(centre) / b)
        radius = self.geod.a * scale * np.sqrt(1 - e**2) / (1 - e**2 * np.sin(centre) ** 2)

        def isometric(angle):
            return np.arctanh(np.sin(angle)) - e * np.arctanh(e * np.sin(angle))

        across = b * (np.radians(longitude) - meridian)
        up = np.arctan(
            np.sinh(np.arctanh(np.sin(on_sphere)) + b * (isometric(np.radians(latitude)) - isometric(centre)))
        )
        u = np.cos(up) * np.cos(across) * np.cos(on_sphere) + np.sin(up) * np.sin(on_sphere)
        v = np.cos(up) * np.cos(across) * np.sin(on_sphere) - np.sin(up) * np.cos(on_sphere)
        h = -np.arctan2(v, u) + 1j * np.arctanh(np.cos(up) * np.sin(across))
        mapped = radius * (h + (1 - np.cos(2 * azimuth) + 1j * np.sin(2 * azimuth)) / 12 * h**3)
        return easting + mapped.imag + 1j * (northing + mapped.real)


def reference_for(text):
    return (LabordeReference if "Laborde Oblique Mercator" in pyproj.CRS(text).to_wkt() else Reference)(text)


def _preimage(east, north, step):
    determinant = (np.conj(east) * north).imag
    return ((np.conj(step) * north).imag + 1j * (np.conj(east) * step).imag) / determinant


def _bearing(vector):
    return np.degrees(np.arctan2(vector.real, vector.imag))


def _largest(chord):
    """The correction is a cubic form in the heading, so four bearings give it on all."""

    def terms(bearing):
        return np.array([wave(turns * np.radians(bearing)) for wave in (np.cos, np.sin) for turns in (1, 3)]).T

    tried = np.array([0, 45, 90, 135])
    weights = np.linalg.solve(terms(tried), [chord(bearing) for bearing in tried])
    return abs(terms(np.arange(0, 180, 0.02)) @ weights).max(axis=0)


@dataclass
class Pixels:
    """A raster file's values, NaN for no data, and the coordinates of their centres."""

    x: np.ndarray
    y: np.ndarray
    values: np.ndarray
    size: float

    @classmethod
    def of(cls, path):
        dataset = gdal.Open(str(path))
        band, (left, size, _, top, _, _) = dataset.GetRasterBand(1), dataset.GetGeoTransform()
        values = np.frombuffer(band.ReadRaster(), np.float32).reshape(band.YSize, band.XSize).astype(float)
        assert np.isfinite(values).all()
        x, y = np.meshgrid(left + (np.arange(band.XSize) + 0.5) * size, top - (np.arange(band.YSize) + 0.5) * size)
        return cls(x, y, np.where(values == band.GetNoDataValue(), np.nan, values), size)

    @property
    def known(self):
        return np.isfinite(self.values)

    def some(self, count=40, where=True):
        """Return x, y and the values of a seeded choice of the pixels with data."""
        chosen = np.random.default_rng(7).choice(np.flatnonzero(self.known & where), count)
        return self.x.flat[chosen], self.y.flat[chosen], self.values.flat[chosen]


def excess(name, found, expected, relative=2**-23):
    """Return the worst miss as a share of what is allowed: the accuracy, or float32's precision."""
    miss = (found - expected + 180) % 360 - 180 if name == "CONVERGENCE" else found - expected
    return np.max(abs(miss) / np.maximum(ACCURACY[name], relative * abs(expected)))
