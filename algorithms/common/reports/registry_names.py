"""EPSG's English names of methods, parameters and units, as shown to the user. WKT and tables keep EPSG's own."""

from __future__ import annotations

from ..translation import tr


def shown_name(name: str) -> str:
    """Return a name in the user's language. Only the commonest are known; others stay as they are."""
    names = {
        "metre": tr("metre"),
        "foot": tr("foot"),
        "US survey foot": tr("US survey foot"),
        "Gauss Schreiber Transverse Mercator": tr("Gauss Schreiber Transverse Mercator"),
        "Hotine Oblique Mercator (variant B)": tr("Hotine Oblique Mercator (variant B)"),
        "Lambert Conic Conformal (1SP)": tr("Lambert Conic Conformal (1SP)"),
        "Lambert Conic Conformal (2SP)": tr("Lambert Conic Conformal (2SP)"),
        "Mercator (variant B)": tr("Mercator (variant B)"),
        "Oblique Stereographic": tr("Oblique Stereographic"),
        "Polar Stereographic (variant A)": tr("Polar Stereographic (variant A)"),
        "Transverse Mercator": tr("Transverse Mercator"),
        "Angle from Rectified to Skew Grid": tr("Angle from Rectified to Skew Grid"),
        "Azimuth of initial line": tr("Azimuth of initial line"),
        "Easting at projection centre": tr("Easting at projection centre"),
        "False easting": tr("False easting"),
        "False northing": tr("False northing"),
        "Latitude of 1st standard parallel": tr("Latitude of 1st standard parallel"),
        "Latitude of natural origin": tr("Latitude of natural origin"),
        "Latitude of projection centre": tr("Latitude of projection centre"),
        "Longitude of natural origin": tr("Longitude of natural origin"),
        "Longitude of projection centre": tr("Longitude of projection centre"),
        "Northing at projection centre": tr("Northing at projection centre"),
        "Scale factor at natural origin": tr("Scale factor at natural origin"),
        "Scale factor on initial line": tr("Scale factor on initial line"),
    }
    return names.get(name, name)
