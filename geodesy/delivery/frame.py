"""The intermediate frame: the made-up datum between an NTv2 file and its standard projection."""

from __future__ import annotations

from ..crs.datum import DEGREE, Datum
from ..crs.wkt import Node, node

#: In the name of every such frame. They warn whoever reads it, and tell Isoscale that it is no real datum.
FRAME_WORDS = "Intermediate Frame NEEDS NTv2 FILE"


def intermediate_frame(real: Datum, file_stem: str) -> Datum:
    """Return the frame to which the NTv2 file of this name leads. Like the file, it counts from Greenwich."""
    name = f"{file_stem} {FRAME_WORDS}"
    shape = Node("GEOGCRS", real.frame).child("DATUM", "ENSEMBLE").child("ELLIPSOID")
    return Datum(name, (node("DATUM", name, shape), node("PRIMEM", "Greenwich", 0, DEGREE)))
