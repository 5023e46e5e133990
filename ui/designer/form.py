"""The panel's form: the area, and tabs for the rest."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsFilterLineEdit, QgsMapCanvas, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QSize, pyqtSignal
from qgis.PyQt.QtWidgets import QSizePolicy, QTabWidget, QVBoxLayout, QWidget

from ...algorithms.common.framework.design_options import default_name
from ...algorithms.common.gis.raster.heights import AS_STATED
from ...algorithms.common.gis.spatial.crs import wkt_of
from ...algorithms.common.reports.design_names import conventions_help
from ...algorithms.common.translation import tr
from ...geodesy.design.options import DesignOptions, Family
from ..common.controls import Page, pick
from .area_page import AreaPage
from .choices import SiteChoices, Weighting
from .grid_page import GridPage
from .ground_pages import TerrainPage, WeightsPage


class Form(QWidget):
    changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.area, self.grid = AreaPage(canvas), GridPage()
        self.terrain, self.weights = TerrainPage(self.area), WeightsPage(self.area.layer)
        self.name = QgsFilterLineEdit()
        self.datum = QgsProjectionSelectionWidget()
        self.datum.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.datum.setNotSetText(tr("That of the area"))
        self.datum.setCrs(QgsCoordinateReferenceSystem())
        self._details = self._details_page()
        self._titles = {
            self.grid: tr("Grid"),
            self.terrain: tr("Terrain"),
            self.weights: tr("Weights"),
            self._details: tr("CRS"),
            self.grid.more: tr("More"),
        }
        self.tabs = _SnugTabs()
        for page, title in self._titles.items():
            self.tabs.addTab(page, title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.area)
        layout.addWidget(self.tabs)
        for page in (self.area, self.grid, self.terrain, self.weights):
            page.changed.connect(self._change)
        self.datum.crsChanged.connect(self._change)
        self.name.textChanged.connect(self._change)
        self._change()

    @property
    def options(self) -> DesignOptions:
        return self.grid.choices.options(self.name.text().strip() or self.name.placeholderText())

    @property
    def site(self) -> SiteChoices:
        area, terrain, weights, datum = self.area, self.terrain, self.weights, self.datum.crs()
        code = "" if datum.authid().startswith("USER:") else datum.authid()
        dem = "" if terrain.is_from_features else terrain.dem.layer_id
        geoid = terrain.geoid_raster.layer_id if terrain.is_used else ""
        return SiteChoices(
            scope=area.scope.currentIndex(),
            layer="" if area.is_extent else area.layer.layer_id,
            width=area.corridor.number if area.has_lines else None,
            datum=code or wkt_of(datum) if datum.isValid() else "",
            use_z=terrain.is_from_z,
            height_field=terrain.height_field,
            dem=dem,
            dem_band=max(terrain.band.currentBand(), 1) if dem else 1,
            height=None if terrain.is_from_features or dem else terrain.constant.number,
            height_unit=terrain.unit.currentIndex() if terrain.is_used else AS_STATED,
            geoid_height=terrain.geoid.number if terrain.is_used and not geoid else None,
            geoid=geoid,
            egm96=terrain.egm96.isChecked(),
            weighting=weights.kind,
            weight_layer=weights.layer.layer_id if weights.layer.isEnabled() else "",
            weight_field=weights.field.currentField() if weights.field.isEnabled() else "",
            name=self.name.text().strip(),
        )

    @site.setter
    def site(self, site: SiteChoices) -> None:
        pick(self.area.scope, site.scope)
        if QgsProject.instance().mapLayer(site.layer):
            self.area.layer.choose(site.layer)
        self.area.corridor.number = site.width
        datum = QgsCoordinateReferenceSystem
        self.datum.setCrs(datum.fromWkt(site.datum) if "[" in site.datum else datum(site.datum))
        self.terrain.use_z.setChecked(site.use_z)
        self.terrain.dem.choose(site.dem)
        self.terrain.band.setBand(site.dem_band)
        self.terrain.field.setField(site.height_field)
        self.terrain.geoid_raster.choose(site.geoid)
        self.terrain.constant.number, self.terrain.geoid.number = site.height, site.geoid_height
        self.terrain.egm96.setChecked(site.egm96)
        pick(self.terrain.unit, site.height_unit)
        pick(self.weights.weighting, site.weighting)
        self.weights.layer.choose(site.weight_layer)
        self.weights.field.setField(site.weight_field)
        self.name.setText(site.name)

    def _details_page(self) -> Page:
        page = Page()
        datum = tr("The grid takes this CRS's datum, or else the area's. For survey work, choose the national one.")
        unit = tr("The unit of the coordinates and of the false origin.")
        rounding = tr(
            "Angles on multiples of 3′, the azimuth in whole degrees and the scale to six decimals. "
            "Only a standard projection or Laborde's can be rounded."
        )
        page.add(tr("Name"), tr("The name that QGIS will show. By default it is made from the layer's."), self.name)
        page.add(tr("Datum"), datum, self.datum)
        page.add(tr("Unit"), unit, self.grid.unit)
        page.add(tr("Parameters"), rounding, self.grid.rounded)
        page.add("", conventions_help(), self.grid.conventional)
        return page

    def _change(self) -> None:
        layer, grid = self.area.layer.currentLayer(), self.grid.choices
        self.name.setPlaceholderText(default_name("" if self.area.is_extent or layer is None else layer.name()))
        can_round, is_conventional = Family(grid.family).can_be_rounded, grid.conventional and grid.has_conventions
        self._details.enable(self.grid.rounded, can_round and not is_conventional)  # which is always rounded
        self._details.enable(self.grid.conventional, grid.has_conventions)
        # A dot marks a tab that changes the result, since its settings are out of sight.
        in_use = {
            self.terrain: self.terrain.is_used,
            self.grid.more: bool(grid.advanced),
            self.weights: self.weights.kind != Weighting.AREA,
            self._details: self.datum.crs().isValid()
            or grid.unit > 0
            or is_conventional
            or (can_round and grid.rounded),
        }
        for page, is_used in in_use.items():
            self.tabs.setTabText(self.tabs.indexOf(page), self._titles[page] + " •" * is_used)
        self.tabs.updateGeometry()
        self.changed.emit()


class _SnugTabs(QTabWidget):
    """As high as the page on show, and not as the highest, which leaves a small screen room for the results."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.currentChanged.connect(self.updateGeometry)

    def sizeHint(self) -> QSize:
        heights = [self.widget(index).sizeHint().height() for index in range(self.count())]
        return super().sizeHint() - QSize(0, max(heights) - heights[self.currentIndex()])

    def minimumSizeHint(self) -> QSize:
        return QSize(super().minimumSizeHint().width(), self.sizeHint().height())
