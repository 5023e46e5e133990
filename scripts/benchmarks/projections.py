"""The New Zealand Map Grid in numpy, against PROJ's C code."""

import pyproj

from isoscale.geodesy import new_zealand_map_grid

from .harness import Race, faster, new_zealand_points


def _both():
    return new_zealand_map_grid(), pyproj.Proj("EPSG:27200"), new_zealand_points(2_000_000)


@faster("nzmg-forward", "NZMG forward, 2 million points", times=1)
def forward(bench):
    ours, theirs, points = _both()
    return Race(lambda: ours.forward(*points), lambda: theirs(*points), "PROJ")


@faster("nzmg-inverse", "NZMG inverse, 2 million points", times=1)
def inverse(bench):
    ours, theirs, points = _both()
    plane = theirs(*points)
    return Race(lambda: ours.inverse(*plane), lambda: theirs(*plane, inverse=True), "PROJ")


@faster("nzmg-factors", "NZMG scale and convergence, 2 million points", times=2)
def factors(bench):
    ours, theirs, points = _both()
    return Race(lambda: ours.scale_and_convergence(*points), lambda: theirs.get_factors(*points), "`get_factors`")
