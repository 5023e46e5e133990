"""What the user sets, other than the pairs and the model."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from qgis.core import QgsIconUtils, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox, QgsDoubleSpinBox, QgsFilterLineEdit, QgsProjectionSelectionWidget, QgsSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QSizePolicy

from ...algorithms.common.gis.spatial.crs import is_geographic
from ...algorithms.common.translation import say, tr
from ...geodesy.projections.polynomial import MAX_ORDER
from ...geodesy.transform.height_fit import HeightModel
from ...geodesy.units import LENGTH_UNITS, SOURCE_UNITS, LengthUnit
from ..common.controls import Page, choice
from .pairs import has_heights
from .state import TieState


class DrawingChoice(QgsCheckableComboBox):
    """Layers to tick, top one first."""

    def __init__(self) -> None:
        super().__init__()
        self.setDefaultText(tr("Tick its layers…"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)

    @property
    def layer_ids(self) -> tuple[str, ...]:
        rows = (row for row in range(self.count()) if self.itemCheckState(row) == Qt.CheckState.Checked)
        return tuple(map(self.itemData, rows))

    def offer(self, ticked: Sequence[str]) -> None:
        layers, was_blocked = drawable_layers(), self.blockSignals(True)
        listed = [(self.itemData(row), self.itemText(row)) for row in range(self.count())]
        if listed != [(layer.id(), layer.name()) for layer in layers]:
            self.clear()
            for layer in layers:
                self.addItem(QgsIconUtils.iconForLayer(layer), layer.name(), layer.id())
        for row, layer in enumerate(layers):
            self.setItemCheckState(row, Qt.CheckState.Checked if layer.id() in ticked else Qt.CheckState.Unchecked)
        self.setEditText(", ".join(self.checkedItems()) or self.defaultText())
        self.blockSignals(was_blocked)


def drawable_layers() -> list[QgsMapLayer]:
    """Return the project's vector layers with geometry, and its raster files."""
    project = QgsProject.instance()
    layers = {layer.id(): layer for layer in (*project.layerTreeRoot().layerOrder(), *project.mapLayers().values())}
    return [
        layer
        for layer in layers.values()
        if layer.isValid()
        and layer.isSpatial()
        and (
            isinstance(layer, QgsVectorLayer) or (isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal")
        )
    ]


def crs_choice() -> QgsProjectionSelectionWidget:
    widget = QgsProjectionSelectionWidget()
    widget.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    widget.setNotSetText(tr("None: a local grid in metres"))
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    return widget


class PlacesPage(Page):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(0)
        self.drawing, self.crs = DrawingChoice(), crs_choice()
        self.add(
            tr("Drawing"), tr("The layers to put in place: a CAD drawing, a local survey or a scan."), self.drawing
        )
        self.add(
            tr("World CRS"),
            tr(
                "The CRS that the pairs' world coordinates are in. Changing it does not convert them. With longitudes "
                "and latitudes, the fit is a site calibration."
            ),
            self.crs,
        )
        self.drawing.checkedItemsChanged.connect(self.changed)
        self.crs.crsChanged.connect(self.changed)

    def display(self, state: TieState) -> None:
        self.drawing.offer(state.drawing)
        if self.crs.crs() != state.crs:
            self.crs.setCrs(state.crs)

    def applied_to(self, state: TieState) -> TieState:
        return replace(state, drawing=self.drawing.layer_ids, crs=self.crs.crs())


class OptionsPage(Page):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.name, self.degree, self.scale = QgsFilterLineEdit(), QgsSpinBox(), QgsDoubleSpinBox()
        self.name.setPlaceholderText(tr("Old grid"))
        self.degree.setRange(0, MAX_ORDER)
        self.degree.setClearValue(0, tr("By the check error"))
        self.scale.setDecimals(10)
        self.scale.setRange(0, 1e6)
        self.scale.setClearValue(0, tr("Keep lengths"))
        for box in (self.degree, self.scale):
            box.setKeyboardTracking(False)
        self.unit = _unit_choice(tr("Told from the fitted scale"), SOURCE_UNITS)
        self.heights = choice([tr("Leave them as they are"), tr("Add an offset"), tr("Add an inclined plane")])
        self.height_units = [
            _unit_choice(tr("Like its X and Y"), LENGTH_UNITS),
            _unit_choice(tr("Like its CRS"), LENGTH_UNITS),
        ]
        self.add(tr("Name of the CRS"), tr("The name that QGIS shows for the drawing's new CRS."), self.name)
        self.add(
            tr("Unit of the source"), tr("The unit of the drawing's coordinates, and so of its new CRS."), self.unit
        )
        self.add(
            tr("Rigid scale"), tr("The scale that the rigid model holds: world units per drawing unit."), self.scale
        )
        self.add(tr("Polynomial's degree"), tr("A higher degree bends more, and needs more pairs."), self.degree)
        self.add(
            tr("Heights"),
            tr("How converted layers get the world's heights. The pairs need both heights."),
            self.heights,
        )
        self.add(tr("Unit of Drawing Z"), tr("The unit of the pairs' heights on the drawing."), self.height_units[0])
        self.add(tr("Unit of World Z"), tr("The unit of the pairs' heights in the world."), self.height_units[1])
        for signal in (self.name.textChanged, self.degree.valueChanged, self.scale.valueChanged):
            signal.connect(self.changed)
        for box in (self.unit, self.heights, *self.height_units):
            box.currentIndexChanged.connect(self.changed)

    def display(self, state: TieState) -> None:
        if self.name.text().strip() != state.name:
            self.name.setText(state.name)
        self.degree.setValue(state.degree)
        self.scale.setValue(state.held_scale or 0)
        self.unit.setCurrentIndex([None, *SOURCE_UNITS].index(state.source_unit))
        self.heights.setCurrentIndex(state.height_model)
        self.enable(self.heights, has_heights(state.pairs))
        for box, unit in zip(self.height_units, state.height_units):
            box.setCurrentIndex([None, *LENGTH_UNITS].index(unit))
        sets_scale = state.pairs.target_z is not None and is_geographic(state.crs)
        self.enable(self.height_units[0], state.fits_heights)
        self.enable(self.height_units[1], state.fits_heights or sets_scale)

    def applied_to(self, state: TieState) -> TieState:
        source_z, target_z = ([None, *LENGTH_UNITS][box.currentIndex()] for box in self.height_units)
        return replace(
            state,
            name=self.name.text().strip(),
            degree=self.degree.value(),
            held_scale=self.scale.value() or None,
            source_unit=[None, *SOURCE_UNITS][self.unit.currentIndex()],
            height_model=HeightModel(self.heights.currentIndex()),
            height_units=(source_z, target_z),
        )


def _unit_choice(automatic: str, units: Iterable[LengthUnit]) -> QComboBox:
    words = (say(SOURCE_UNITS[unit]) for unit in units)
    return choice([automatic, *(text[0].upper() + text[1:] for text in words)])
