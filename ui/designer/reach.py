"""Where a grid gives coordinates, and which programs can read it."""

from __future__ import annotations

from ...algorithms.common.reports.report import figure_text
from ...algorithms.common.translation import tr
from ...geodesy.arrays import Floats
from ...geodesy.design.designer import Design
from ...geodesy.design.options import Family
from ...geodesy.design.probes import valid_range
from ...geodesy.projections.guard import Fence
from ...geodesy.projections.projection import Projection

_PER_SIDE = 200


def edge_of(projection: Projection | None) -> tuple[Floats, Floats] | None:
    """Return the longitudes and latitudes round the valid range, if the projection is fenced."""
    if projection is None or not projection.steps or not isinstance(projection.steps[0], Fence):
        return None
    ring = projection.steps[0].outline(_PER_SIDE)
    return Projection(projection.base).from_plane(ring[[*range(ring.size), 0]])


def reach_text(design: Design) -> str:
    """Return nothing for a standard projection, which goes anywhere."""
    if design.family.is_standard:
        return ""
    limits, sentences = valid_range(design), []
    if limits is not None:
        distance = figure_text(limits.margin / 1000, 2)
        sentences.append(tr("No coordinates past the purple line, {distance} km out.", distance=distance))
    if design.family == Family.FREE_FORM:
        sentences.append(tr("Its grid file must travel with the data."))
    sentences.append(tr("Shapefile, ArcGIS and CAD need “Export…”."))
    return " ".join(sentences)
