"""The parts of the form for terrain and for weights."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsRasterBandComboBox
from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox

from ...algorithms.common.framework.height_parameters import use_z_help
from ...algorithms.common.gis.raster.heights import AS_STATED, GEOID_LIMIT, HEIGHT_LIMIT, height_unit_names
from ...algorithms.common.translation import tr
from ..common.controls import LayerChoice, OptionalNumber, Page, choice
from .area_page import AreaPage
from .choices import Weighting

Filter = QgsMapLayerProxyModel.Filter


class TerrainPage(Page):
    changed = pyqtSignal()

    def __init__(self, area: AreaPage) -> None:
        super().__init__()
        self._area = area
        self.use_z = QCheckBox(tr("Use the layer's own"))
        self.dem = LayerChoice(Filter.RasterLayer, tr("None"))
        self.constant, self.unit = OptionalNumber(-HEIGHT_LIMIT, HEIGHT_LIMIT, 1), choice(height_unit_names())
        self.unit.setCurrentIndex(AS_STATED)
        self.geoid = OptionalNumber(-GEOID_LIMIT, GEOID_LIMIT, 1, " m")
        self.band, self.geoid_raster = QgsRasterBandComboBox(), LayerChoice(Filter.RasterLayer, tr("None"))
        self.field = QgsFieldComboBox()
        self.field.setAllowEmptyFieldName(True)
        self.egm96 = QCheckBox("EGM96")
        self.egm96.setChecked(True)
        egm96 = tr(
            "For heights above sea level. EGM96 covers the world, and is good to about a metre, which is 0.16 ppm."
        )
        dem = tr("A raster of ground heights, in any CRS. With heights, results refer to distances on the ground.")
        constant = tr("One height for everything, in place of a terrain model. 100 m changes the scale by 15.7 ppm.")
        geoid = tr(
            "The height of sea level above the ellipsoid, which is added to the heights: about −30 in the eastern "
            "United States and 50 in Switzerland. Give 0 if the heights are ellipsoidal already."
        )
        raster = tr(
            "A raster of the geoid's height above the ellipsoid, which is added to heights above sea level. "
            "It is in metres unless it states another unit."
        )
        self.add(tr("Heights from Z"), use_z_help(), self.use_z)
        self.add(tr("Height field"), tr("The field with each point's height, in place of a terrain model."), self.field)
        self.add(tr("Terrain model"), dem, self.dem)
        self.add(tr("Band"), tr("The band that holds the heights."), self.band)
        self.add(tr("Or one height"), constant, self.constant)
        self.add(tr("Unit of heights"), tr("The unit of the typed height, the terrain model or the Z."), self.unit)
        self.add(tr("Geoid"), egm96, self.egm96)
        self.add(tr("Or its height"), geoid, self.geoid)
        self.add(tr("Or its raster"), raster, self.geoid_raster)
        for signal in (self.band.bandChanged, self.field.fieldChanged, self.geoid_raster.layerChanged):
            signal.connect(self._change)
        for signal in (self.dem.layerChanged, self.unit.currentIndexChanged, self.egm96.toggled):
            signal.connect(self._change)
        for signal in (self.use_z.toggled, area.changed):
            signal.connect(self._change)
        for number in (self.constant, self.geoid):
            number.valueChanged.connect(self._change)
        self._change()

    @property
    def is_from_z(self) -> bool:
        return self.use_z.isChecked() and self._area.has_z

    @property
    def height_field(self) -> str:
        return "" if self.is_from_z or self._area.points is None else self.field.currentField()

    @property
    def is_from_features(self) -> bool:
        return self.is_from_z or bool(self.height_field)

    @property
    def is_used(self) -> bool:
        return self.is_from_features or bool(self.dem.layer_id) or self.constant.number is not None

    def _change(self) -> None:
        points, dem = self._area.points, self.dem.currentLayer()
        if points is not self.field.layer():
            with QSignalBlocker(self.field):  # or its first field would count for a moment
                self.field.setLayer(points)
                self.field.setField("")
        if dem is not self.band.layer():
            with QSignalBlocker(self.band):
                self.band.setLayer(dem)
        self.reveal(self.use_z, self._area.has_z)
        self.reveal(self.field, points is not None)
        self.reveal(self.band, self.band.count() > 1)
        self.enable(self.field, not self.is_from_z)
        for control in (self.dem, self.band):
            self.enable(control, not self.is_from_features)
        self.enable(self.constant, not (self.is_from_features or self.dem.layer_id))
        for control in (self.unit, self.geoid_raster):
            self.enable(control, self.is_used)
        self.enable(self.geoid, self.is_used and not self.geoid_raster.layer_id)
        self.enable(self.egm96, self.geoid.isEnabled() and self.geoid.number is None)
        self.changed.emit()


class WeightsPage(Page):
    changed = pyqtSignal()

    def __init__(self, area: LayerChoice) -> None:
        super().__init__()
        self._area = area
        self.weighting = choice([tr("Area alone"), tr("A field of the area"), tr("Towns"), tr("A population raster")])
        self.layer = LayerChoice(Filter.PointLayer, tr("Choose a layer…"))
        self.field = QgsFieldComboBox()
        self.field.setAllowEmptyFieldName(True)
        field = tr(
            "For the area: how much each square metre of a feature counts. "
            "For towns: a weight such as the population; without one, towns count equally."
        )
        weighting = tr("Where the grid matters most. The maximum still covers the whole area.")
        self.add(tr("Weight by"), weighting, self.weighting)
        self.add(tr("Layer"), tr("The towns, as points; or a raster of people per cell."), self.layer)
        self.add(tr("Field"), field, self.field)
        self.weighting.currentIndexChanged.connect(self._filter_layers)
        for signal in (self.weighting.currentIndexChanged, self.layer.layerChanged, area.layerChanged):
            signal.connect(self._change)
        self.field.fieldChanged.connect(self.changed)
        self._change()

    @property
    def kind(self) -> Weighting:
        return Weighting(self.weighting.currentIndex())

    def _filter_layers(self) -> None:
        self.layer.setLayer(None)
        self.layer.setFilters(Filter.RasterLayer if self.kind == Weighting.RASTER else Filter.PointLayer)
        if self.kind in (Weighting.TOWNS, Weighting.RASTER) and self.layer.count() == 2:  # there is just one
            self.layer.setCurrentIndex(1)

    def _change(self) -> None:
        holder = {Weighting.FIELD: self._area, Weighting.TOWNS: self.layer}.get(self.kind)
        layer = None if holder is None else holder.currentLayer()
        layer = layer if isinstance(layer, QgsVectorLayer) else None
        if layer is not self.field.layer():
            self.field.setLayer(layer)
            self.field.setField("")
        self.enable(self.layer, self.kind in (Weighting.TOWNS, Weighting.RASTER))
        self.enable(self.field, holder is not None)
        self.changed.emit()
