"""The designer panel's preview: from a change to its figures and its picture."""

from itertools import islice

from qgis.core import QgsCoordinateReferenceSystem, QgsMapSettings, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QSize

from isoscale.geodesy.design.options import DesignOptions
from isoscale.geodesy.progress import silent
from isoscale.ui.designer.choices import SiteChoices
from isoscale.ui.designer.snapshot import Layers, Snapshot
from isoscale.ui.designer.study import Request, Study
from isoscale.ui.designer.view import View
from support.data import area_path

from .harness import Race, within


def _new_zealand():
    """Return what starts a study, and what takes one as far as its first picture."""
    settings = QgsMapSettings()
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:2193"))
    settings.setOutputSize(QSize(1400, 900))
    settings.setExtent(QgsRectangle(1.0e6, 4.7e6, 2.2e6, 6.25e6))
    layers, view = Layers(QgsVectorLayer(str(area_path("new_zealand")))), View.of(settings)

    def preview(study, options):
        _, picture = islice(study.results(Request(options, view=view), silent), 2)
        assert picture.image is not None

    return lambda: Study(Snapshot(SiteChoices(), layers)), preview


@within("preview", "A preview of New Zealand in the designer, after a change", times=1)
def after_a_change(bench):
    start, preview = _new_zealand()
    studies = [start() for _ in range(bench.repeats)]  # one for each repeat, since a study keeps its fits
    for study in studies:
        preview(study, DesignOptions(order=2))
    return Race(lambda: preview(studies.pop(), DesignOptions()))


@within("preview-first", "The first such preview, with reading and sampling the area", times=1)
def first(bench):
    start, preview = _new_zealand()
    return Race(lambda: preview(start(), DesignOptions()))
