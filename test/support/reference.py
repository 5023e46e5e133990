"""What PROJ says of a CRS, through pyproj and none of the plugin's code."""

import numpy as np
import pyproj


class Reference:
    """A CRS on a datum that counts degrees from Greenwich."""

    def __init__(self, wkt):
        crs = pyproj.CRS(wkt)
        self.metres = crs.axis_info[0].unit_conversion_factor
        self.geod = crs.get_geod()
        self._transformer = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)

    def plane(self, longitude, latitude):
        """Return easting + i·northing in the CRS's unit."""
        x, y = self._transformer.transform(longitude, latitude)
        return np.asarray(x) + 1j * np.asarray(y)

    def step(self, longitude, latitude, azimuth=90.0):
        """Return the image of a metre along an azimuth, by central differences over 20 m."""
        ones = np.ones(np.shape(longitude))
        ends = [self.geod.fwd(longitude, latitude, azimuth * ones, run * ones)[:2] for run in (10, -10)]
        return (self.plane(*ends[0]) - self.plane(*ends[1])) * self.metres / 20

    def errors_ppm(self, longitude, latitude):
        return (abs(self.step(longitude, latitude)) - 1) * 1e6

    def convergence(self, longitude, latitude):
        return np.degrees(np.angle(self.step(longitude, latitude)))

    def round_trip_m(self, longitude, latitude):
        plane = self.plane(longitude, latitude)
        back = self._transformer.transform(plane.real, plane.imag, direction="INVERSE")
        return np.max(self.geod.inv(longitude, latitude, *back)[2])
