"""Builds the wheel, which holds ``isoscale.geodesy`` alone. The plugin's zip comes from scripts/package."""

import configparser

from setuptools import find_packages, setup

metadata = configparser.ConfigParser(interpolation=None)
metadata.read("metadata.txt", encoding="utf-8")

# Without an __init__.py of its own, the wheel's ``isoscale`` never hides the plugin's in QGIS's Python.
setup(
    version=metadata["general"]["version"],
    package_dir={"isoscale.geodesy": "geodesy"},
    packages=["isoscale.geodesy", *(f"isoscale.geodesy.{name}" for name in find_packages("geodesy"))],
)
