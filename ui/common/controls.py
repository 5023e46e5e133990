"""Short forms of the widgets that the panels' forms are made of."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsDoubleSpinBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QLabel, QSizePolicy, QToolButton, QWidget

from ...algorithms.common.translation import tr


class Page(QWidget):
    """Labelled rows."""

    def __init__(self, margin: int = 6) -> None:
        super().__init__()
        self._form = QFormLayout(self)
        self._form.setContentsMargins(margin, margin, margin, margin)
        self._form.setVerticalSpacing(4)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._labels: dict[QWidget, QLabel] = {}

    def add(self, text: str, tooltip: str, control: QWidget, *beside: QWidget) -> None:
        label, row = QLabel(text), QHBoxLayout()
        label.setBuddy(control)
        control.setAccessibleName(control.accessibleName() or text)
        for widget in (label, control):
            widget.setToolTip(f"<p>{tooltip}</p>")  # as rich text, it wraps
        for widget in (control, *beside):
            row.addWidget(widget)
        self._form.addRow(label, row)
        self._labels[control] = label

    def hint(self, text: str) -> None:
        label = QLabel(text)
        label.setWordWrap(True)
        self._form.addRow(label)

    def enable(self, control: QWidget, is_enabled: bool) -> None:
        for widget in (control, self._labels[control]):
            widget.setEnabled(is_enabled)

    def reveal(self, control: QWidget, is_shown: bool) -> None:
        for widget in (control, self._labels[control]):
            widget.setVisible(is_shown)


class LayerChoice(QgsMapLayerComboBox):
    """When its layer is removed it goes empty, where QGIS's own would move on to some other layer."""

    def __init__(self, kinds: Any, nothing: str) -> None:
        super().__init__()
        self.setFilters(kinds)
        self.setExcludedProviders(["wms", "wcs", "arcgismapserver"])
        self.setAllowEmptyLayer(True, nothing)
        self.setLayer(None)
        _let_shrink(self)
        self.model().rowsAboutToBeRemoved.connect(self._let_go)

    @property
    def layer_id(self) -> str:
        layer = self.currentLayer()
        return "" if layer is None else layer.id()

    def choose(self, layer_id: str) -> None:
        self.setLayer(QgsProject.instance().mapLayer(layer_id))

    def _let_go(self, parent: object, first: int, last: int) -> None:
        if first <= self.currentIndex() <= last:
            self.setLayer(None)


class OptionalNumber(QgsDoubleSpinBox):
    """Its lowest value stands for none."""

    def __init__(self, lowest: float, highest: float, decimals: int, suffix: str = "", start: float = 0) -> None:
        super().__init__()
        self._start = max(start, lowest)
        self.setDecimals(decimals)
        self.setRange(lowest - 1, highest)
        self.setSuffix(suffix)
        self.setKeyboardTracking(False)
        self.setClearValueMode(QgsDoubleSpinBox.ClearValueMode.MinimumValue, tr("Not set"))
        self.number = None

    @property
    def number(self) -> float | None:
        return None if self.value() < self.minimum() + 1 else self.value()

    @number.setter
    def number(self, value: float | None) -> None:
        self.setValue(self.minimum() if value is None else value)

    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        return text.rstrip("0").rstrip(self.locale().decimalPoint()) if self.decimals() else text

    def stepBy(self, steps: int) -> None:
        if self.number is None:  # not from the far end of the range
            self.setValue(self._start)
        else:
            super().stepBy(steps)


def choice(items: Sequence[str]) -> QComboBox:
    box = QComboBox()
    box.addItems(items)
    _let_shrink(box)
    return box


def unit_choice() -> QComboBox:
    return choice([tr("Metres"), tr("Feet"), tr("US survey feet")])


def pick(box: QComboBox, index: int) -> None:
    box.setCurrentIndex(index if 0 <= index < box.count() else 0)


def tool_button(icon: str, text: str, tooltip: str, with_text: bool = True) -> QToolButton:
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(f"/{icon}.svg"))
    button.setText(text)
    button.setAccessibleName(text)
    button.setToolTip(f"<p>{tooltip}</p>")
    button.setAutoRaise(True)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if with_text:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def coloured(text: str, colour: QColor) -> str:
    return f'<span style="color: {colour.name()}">{html.escape(text)}</span>'


def paragraph(text_format: Qt.TextFormat = Qt.TextFormat.RichText) -> QLabel:
    label = QLabel()
    label.setTextFormat(text_format)
    label.setWordWrap(True)
    label.setAlignment(Qt.AlignmentFlag.AlignTop)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def _let_shrink(box: QComboBox) -> None:
    """Keep a long name from widening the dock."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
