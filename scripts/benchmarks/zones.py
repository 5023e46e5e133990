"""Dividing a state into zones."""

from support.data import SAMPLES

from .harness import Race, within


@within("zones", "The fewest zones of Iowa, with terrain and towns, at the published system's shares", times=100)
def iowa(bench):
    inputs = {
        "INPUT": SAMPLES / "iowa_counties.geojson",
        "DEM": SAMPLES / "iowa_dem.tif",
        "POINTS": SAMPLES / "iowa_towns.geojson",
        "POINTS_WEIGHT_FIELD": "population",
    }
    return Race(lambda: bench.run("zones", **inputs, GEOID_MODEL=1, AREA_GOAL=99.6, WEIGHT_GOAL=99.9, OUTPUT="memory:"))
