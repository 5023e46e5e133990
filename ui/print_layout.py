"""A print layout of the maps that ``distortion`` has made, one to a page."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

from qgis.core import QgsMapLayer, QgsPrintLayout, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgisInterface

from ..algorithms.common.translation import tr
from ..algorithms.distortion.caption import PageText, caption_of
from .common.messages import Level, tell
from .print_layout_page import add_page


def make_layout(iface: QgisInterface, layers: Sequence[QgsMapLayer] | None = None) -> QgsPrintLayout | None:
    """Add a layout to the project and open it. If there is nothing to print, say so and return None.

    Without ``layers``, it takes the project's distortion layers that are ticked, or all of them if none is.
    """
    project = QgsProject.instance()
    tree = project.layerTreeRoot()
    ticked = [layer for layer in tree.layerOrder() if tree.findLayer(layer).isVisible() and layer.isValid()]
    pages = _pages(ticked) or _pages(tree.layerOrder()) if layers is None else _pages(layers)
    if not pages:
        message = tr("There is no distortion map to print. Run “Map distortion” first, and let it open its layers.")
        tell(iface.messageBar(), message, Level.Warning)
        return None
    context = [layer for layer in ticked if isinstance(layer, QgsVectorLayer) and not caption_of(layer)]
    layout = QgsPrintLayout(project)
    for wording, headings in pages.items():
        add_page(layout, wording, headings, context)
    layout.setName(_free_name(project, tr("Distortion of {crs}", crs=next(iter(pages)).title)))
    layout.undoStack().stack().clear()
    project.layoutManager().addLayout(layout)
    iface.openLayoutDesigner(layout)
    return layout


def _pages(layers: Sequence[QgsMapLayer]) -> dict[PageText, dict[QgsMapLayer, str]]:
    """Return each page's layers, the topmost first, with their headings in the legend."""
    pages: dict[PageText, dict[QgsMapLayer, str]] = {}
    for layer in sorted(layers, key=lambda layer: isinstance(layer, QgsRasterLayer)):
        caption = caption_of(layer)
        if caption and layer.isValid() and not layer.extent().isEmpty():
            page = pages.setdefault(caption.page, {})
            if caption.heading not in page.values():  # the same run, made twice
                page[layer] = caption.heading
    return pages


def _free_name(project: QgsProject, name: str) -> str:
    names = (f"{name} ({number})" if number > 1 else name for number in count(1))
    return next(name for name in names if project.layoutManager().layoutByName(name) is None)
