"""The preview in the panel that ties a drawing: from a tick to the errors, the arrows and the checked CRS."""

from itertools import islice

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from isoscale.algorithms.common.gis.tables.common_points import CommonPoints
from isoscale.geodesy.progress import silent
from isoscale.ui.tie.pairs import ticked
from isoscale.ui.tie.state import TieState, store
from isoscale.ui.tie.trials import MapFrame, trials
from support.common_points import noise, scatter

from .harness import Race, within


@within("tie-preview", "A preview of 10,000 pairs in the panel that ties a drawing, after a tick", times=1)
def after_a_tick(bench):
    source, project = scatter(1, 10_000, width=20_000), QgsProject()
    target = source * (0.6 + 0.8j) + (1_562_000 + 5_178_000j) + noise(2, source.size, 0.01)
    pairs = CommonPoints([f"P{number}" for number in range(source.size)], source, target)
    frame = MapFrame(QgsCoordinateReferenceSystem("EPSG:3857"), project.transformContext())
    rows = iter(range(source.size))

    def preview():
        state = TieState(ticked(pairs, [next(rows)], False), QgsCoordinateReferenceSystem("EPSG:2193"))
        store(state, project)
        shown, export = islice(trials(state, frame, silent), 2)
        assert shown.arrows.scale and export.wkt

    return Race(preview)
