"""The probe's card on the map: its readings, and where its heights come from."""

from __future__ import annotations

import html
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsCoordinateTransformContext, QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsDoubleSpinBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QCheckBox, QComboBox, QFrame, QGridLayout, QLabel, QToolButton

from ...algorithms.common.gis.raster.geoid import GeoidModel
from ...algorithms.common.gis.raster.heights import (
    AS_STATED,
    HEIGHT_LIMIT,
    HEIGHT_UNITS,
    Heights,
    HeightSource,
    height_unit_names,
)
from ...algorithms.common.gis.raster.sampling import RasterSource
from ...algorithms.common.gis.spatial.datum_choice import DatumChanges
from ...algorithms.common.gis.spatial.grid import Grid
from ...algorithms.common.translation import tr
from .readings import MISSING, Reading

_WIDTH_IN_DIGITS = 52


class Table(NamedTuple):
    """Readings side by side, each under its heading."""

    title: str
    columns: dict[str, Reading]

    def rows(self) -> list[list[str]]:
        labels = dict.fromkeys(label for reading in self.columns.values() for label in reading)
        body = [[label, *(reading.get(label, MISSING) for reading in self.columns.values())] for label in labels]
        return [[self.title, *self.columns], *body]


class ProbeCard(QFrame):
    """It takes every colour from the palette, and so follows the theme."""

    heights_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setAutoFillBackground(True)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self._plain = ""
        self.readout = QLabel()
        self.readout.setTextFormat(Qt.TextFormat.RichText)
        self.readout.setWordWrap(True)
        self.readout.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.copy_button = QToolButton()
        self.copy_button.setIcon(QgsApplication.getThemeIcon("/mActionEditCopy.svg"))
        self.copy_button.setText(tr("Copy"))
        self.copy_button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.copy_button.setToolTip(tr("Copy the readings, as a table that a spreadsheet takes."))
        self.copy_button.clicked.connect(self._copy)
        QgsProject.instance().layersWillBeRemoved.connect(self._let_go)  # before the list, so as to hear first
        self.terrain = _terrain_choice()
        self.typed_height = _spin_box(
            HEIGHT_LIMIT, "", tr("The height of the ground, where no terrain model is chosen.")
        )
        self.unit = QComboBox()
        self.unit.addItems(height_unit_names())
        self.unit.setCurrentIndex(AS_STATED)
        self.unit.setToolTip(tr("The unit of the typed height or of the terrain model."))
        self.geoid_height = _spin_box(1000, " m", tr("Sea level above the ellipsoid, which is added to the heights."))
        self.egm96 = QCheckBox("EGM96")
        self.egm96.setToolTip(
            tr("For heights above sea level. EGM96 covers the world, and is good to about a metre, which is 0.16 ppm.")
        )
        self._lay_out()
        for signal in (
            self.terrain.layerChanged,
            self.typed_height.valueChanged,
            self.unit.currentIndexChanged,
            self.geoid_height.valueChanged,
            self.egm96.toggled,
        ):
            signal.connect(self._changed)
        self._changed()

    def heights(self, grid: Grid, context: QgsCoordinateTransformContext) -> Heights:
        layer = self.terrain.currentLayer()
        ground = self.typed_height.value() if layer is None else RasterSource.of_layer(layer)
        unit, changes = HEIGHT_UNITS[self.unit.currentIndex()], DatumChanges(context)
        if layer is not None:
            changes.between(layer.crs(), grid.crs)  # so that the terrain lies where the map draws it
        model = GeoidModel.EGM96 if self.egm96.isChecked() else GeoidModel.NONE
        geoid = None if model else self.geoid_height.value() or None
        source = HeightSource(ground, unit, geoid, crss=(grid.crs,), geoid_model=model)
        return Heights(source, grid.datum, changes)

    def display(self, title: str, tables: list[Table], notes: list[str], hint: str = "") -> None:
        """Show the readings. The hint is left out of what is copied."""
        rows = [table.rows() for table in tables]
        lines = ["\t".join(row).replace("−", "-") for table in rows for row in table]
        self._plain = "\n".join([tr("Grid: {name}.", name=" ".join(title.split())), *lines, *notes]) + "\n"
        text = f"<b>{html.escape(title)}</b>" + "".join(map(_html_table, rows))
        for note in filter(None, [" ".join(notes), hint]):
            text += f'<p style="margin: 6px 0 0 0">{html.escape(note)}</p>'
        self.readout.setText(text)
        self.copy_button.setEnabled(bool(tables))
        width = max(self.fontMetrics().horizontalAdvance("0" * _WIDTH_IN_DIGITS), self.minimumSizeHint().width())
        self.resize(width, self.layout().totalHeightForWidth(width))

    def _copy(self) -> None:
        QApplication.clipboard().setText(self._plain)

    def _let_go(self, layer_ids: list[str]) -> None:
        """Fall back on the typed height; the list would move on to the next raster, whatever that shows."""
        layer = self.terrain.currentLayer()
        if layer is not None and layer.id() in layer_ids:
            self.terrain.setLayer(None)

    def _changed(self) -> None:
        self.typed_height.setEnabled(self.terrain.currentLayer() is None)
        self.geoid_height.setEnabled(not self.egm96.isChecked())
        self.heights_changed.emit()

    def _lay_out(self) -> None:
        # The controls come first, so that they keep their place while the readings grow and shrink.
        layout = QGridLayout(self)
        for text, field, place in (
            (tr("Terrain"), self.terrain, (0, 0)),
            (tr("Height"), self.typed_height, (1, 0)),
            (tr("Geoid"), self.geoid_height, (1, 2)),
        ):
            label = QLabel(text)
            label.setBuddy(field)
            layout.addWidget(label, *place)
        layout.addWidget(self.terrain, 0, 1, 1, 3)
        layout.addWidget(self.unit, 0, 4, 1, 2)
        for column, widget in ((1, self.typed_height), (3, self.geoid_height), (4, self.egm96)):
            layout.addWidget(widget, 1, column)
        layout.addWidget(self.copy_button, 1, 5)
        layout.addWidget(self.readout, 2, 0, 1, 6)


def _terrain_choice() -> QgsMapLayerComboBox:
    choice = QgsMapLayerComboBox()
    choice.setFilters(QgsMapLayerProxyModel.Filter.RasterLayer)
    choice.setExcludedProviders(["wms", "wcs", "arcgismapserver"])
    choice.setAllowEmptyLayer(True, tr("None: use the typed height"))
    choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    choice.setToolTip(tr("A raster of ground heights in this project. Its first band is read."))
    # Any other raster may be a photograph or a hillshade, so only one that is marked as elevation is assumed.
    layers = (choice.layer(row) for row in range(choice.count()))
    choice.setLayer(next((layer for layer in layers if layer is not None and _is_elevation(layer)), None))
    return choice


def _is_elevation(layer: Any) -> bool:
    properties = layer.elevationProperties()  # none for a raster before QGIS 3.26
    return properties is not None and properties.hasElevation()


def _spin_box(limit: float, suffix: str, tooltip: str) -> QgsDoubleSpinBox:
    box = QgsDoubleSpinBox()
    box.setRange(-limit, limit)
    box.setDecimals(1)
    box.setSuffix(suffix)
    box.setShowClearButton(False)
    box.setToolTip(tooltip)
    return box


def _html_table(rows: list[list[str]]) -> str:
    text = ""
    for number, row in enumerate(rows):
        tag = "td" if number else "th"
        cells = (
            f'<{tag} align="{"right" if column else "left"}" style="white-space: nowrap">{html.escape(cell)}</{tag}>'
            for column, cell in enumerate(row)
        )
        text += f"<tr>{''.join(cells)}</tr>"
    return f'<table width="100%" cellspacing="0" style="margin-top: 6px">{text}</table>'
