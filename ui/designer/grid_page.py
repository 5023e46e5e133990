"""The part of the form that says what kind of grid is wanted."""

from __future__ import annotations

from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QLabel, QSlider

from ...algorithms.common.reports.design_names import criterion_help, criterion_names, family_help, family_names
from ...algorithms.common.translation import tr
from ...geodesy.area.sample import DEFAULT_TOLERANCE_PPM
from ...geodesy.design.criteria import Criterion
from ...geodesy.design.options import AUTOMATIC_ORDER, LOWEST_ORDER, Family
from ...geodesy.projections.polynomial import MAX_ORDER
from ..common.controls import Page, choice, pick, unit_choice
from .choices import GridChoices
from .more_page import MorePage


class GridPage(Page):
    """``rounded``, ``conventional``, ``unit`` and ``more`` are made here, for the form to place on other tabs."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.family, self.criterion = choice(family_names()), choice(criterion_names())
        self.order = QSlider(Qt.Orientation.Horizontal)
        self.order.setRange(LOWEST_ORDER, MAX_ORDER)
        self.order.setPageStep(2)
        self.order_text = QLabel()
        self.order_text.setMinimumWidth(self.fontMetrics().horizontalAdvance("000"))
        self.order_text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.automatic = QCheckBox(tr("Auto"))
        self.automatic.setToolTip(tr("Take the lowest order that meets the tolerance, or else where gains level off."))
        self.tolerance = QgsDoubleSpinBox()
        self.tolerance.setRange(0.01, 1e6)
        self.tolerance.setSingleStep(5)
        self.tolerance.setSuffix(" ppm")
        self.tolerance.setClearValue(DEFAULT_TOLERANCE_PPM)
        self.tolerance.setKeyboardTracking(False)
        self.rounded, self.unit = QCheckBox(tr("Round for publication")), unit_choice()
        self.conventional = QCheckBox(tr("Keep to the agencies' conventions"))
        self.more = MorePage()
        self.more.changed.connect(self._change)
        self._lay_out()
        for box in (self.family, self.criterion, self.unit):
            box.currentIndexChanged.connect(self._change)
        for signal in (self.order.valueChanged, self.tolerance.valueChanged, self.automatic.toggled):
            signal.connect(self._change)
        for switch in (self.rounded, self.conventional):
            switch.toggled.connect(self._change)
        self.choices = GridChoices()

    @property
    def choices(self) -> GridChoices:
        return GridChoices(
            self.family.currentIndex(),
            self.criterion.currentIndex(),
            AUTOMATIC_ORDER if self.automatic.isChecked() else self.order.value(),
            self.tolerance.value(),
            self.rounded.isChecked(),
            self.unit.currentIndex(),
            self.conventional.isChecked(),
            **self.more.values,
        )

    @choices.setter
    def choices(self, choices: GridChoices) -> None:
        for box, index in ((self.family, choices.family), (self.criterion, choices.criterion)):
            pick(box, index)
        pick(self.unit, choices.unit)
        self.automatic.setChecked(choices.order == AUTOMATIC_ORDER)
        self.order.setValue(min(choices.order, MAX_ORDER) or self.order.value())
        self.tolerance.setValue(choices.tolerance)
        self.rounded.setChecked(choices.rounded)
        self.conventional.setChecked(choices.conventional)
        self.more.fill(choices)
        self._change()

    def choose_coverage(self) -> None:
        self.criterion.setCurrentIndex(Criterion.COVERAGE)

    def set_order(self, order: int) -> None:
        self.automatic.setChecked(False)
        self.order.setValue(order)

    def show_order(self, order: int | None) -> None:
        """Move the slider to the order that was chosen automatically."""
        if order and self.automatic.isChecked():
            self.order.setValue(order)

    def _change(self) -> None:
        has_order = self.family.currentIndex() == Family.POLYNOMIAL
        self.enable(self.order, has_order and not self.automatic.isChecked())
        self.automatic.setEnabled(has_order)
        self.order_text.setText(str(self.order.value()) if has_order else "")
        self.more.suit(self.choices)
        self.changed.emit()

    def _lay_out(self) -> None:
        order = tr("A higher order follows the outline more closely, but serves less far beyond it.")
        tolerance = tr("The scale error that you can ignore. 20 ppm is 20 mm in a kilometre, or 1 part in 50,000.")
        self.add(tr("Family"), family_help(), self.family)
        self.add(tr("Criterion"), criterion_help(), self.criterion)
        self.add(tr("Order"), order, self.order, self.order_text, self.automatic)
        self.add(tr("Tolerance"), tolerance, self.tolerance)
