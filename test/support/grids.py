"""Custom CRSs to test with, and a way to see that a folder is untouched."""

from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem

from isoscale.algorithms.common.gis.spatial.crs import crs_from_text, datum_of
from isoscale.geodesy import GRS80, Projection, crs_wkt, new_zealand_map_grid
from isoscale.geodesy.projections.lambert import Lambert
from isoscale.geodesy.units import US_FOOT


def polynomial_grid(sign=1):
    """Return the New Zealand Map Grid; with ``sign=-1``, a twin that differs in the sign of one number."""
    grid = new_zealand_map_grid()
    guard, polynomial = grid.steps
    *terms, last = polynomial.coefficients
    return Projection(grid.base, (guard, replace(polynomial, coefficients=(*terms, last.real + sign * 1j * last.imag))))


def polynomial_crs(sign=1, name="Test grid"):
    datum = datum_of(QgsCoordinateReferenceSystem("EPSG:4272"))
    return crs_from_text(crs_wkt(polynomial_grid(sign), datum, name))


def custom_lambert():
    """Return a one-parallel Lambert with a scale factor, in US feet."""
    projection = Projection(Lambert(GRS80, 173, -41, 0.9998, 1e6, 2e6))
    datum = datum_of(QgsCoordinateReferenceSystem("EPSG:4167"))
    return crs_from_text(crs_wkt(projection, datum, "Test Lambert", unit=US_FOOT))
