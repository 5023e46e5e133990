"""The fields of a published projection."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QHBoxLayout, QLabel, QLineEdit, QPushButton, QWidget

from ...algorithms.common.gis.spatial.crs import datum_of
from ...algorithms.common.translation import say, tr
from ...algorithms.convert.presets import PRESET_DATUMS, option_names, preset, tooltips
from ...geodesy.crs.coefficients import parse_coefficients
from ...geodesy.crs.definition import FIELD_NAMES, OWN_FIELDS, AxisOrder, TypedProjection
from ...geodesy.errors import IsoscaleError
from ...geodesy.projections.published import PublishedMethod
from ...geodesy.units import LENGTH_UNITS
from .coefficient_table import CoefficientTable

_OF_SOME_METHODS = {field for fields in OWN_FIELDS.values() for field in fields}
# A stretch that leaves nothing for the space below the table.
_FILL = 1000
_DEFAULTS = {
    "scale_factor": "1",
    **dict.fromkeys(["false_easting", "false_northing", "cubic_a", "cubic_b", "convergence", "centre_northing"], "0"),
}


class DefinitionForm(QWidget):
    """Two columns: what every projection has, and what belongs to the method."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._is_filling = False
        self._columns = QGridLayout(), QGridLayout()  # a form layout would keep the gaps of hidden rows
        self._labels: dict[QWidget, QLabel] = {}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self._columns[0], 1)
        layout.addSpacing(self.fontMetrics().height())
        layout.addLayout(self._columns[1], 1)
        self.choices: dict[str, QComboBox] = {}
        self.fields: dict[str, QLineEdit] = {}
        self._add_common_rows()
        self._add_method_rows()
        for column in self._columns:
            column.setColumnStretch(1, 1)
            column.setRowStretch(column.rowCount(), 1)
        self.choices["PRESET"].currentIndexChanged.connect(self._load_preset)
        self.name.textChanged.connect(self.changed)
        self.datum.crsChanged.connect(self._edited)
        self.table.changed.connect(self._edited)
        self._show_own_rows()

    def definition(self) -> TypedProjection:
        """Return what is typed. The hidden fields of other methods are left out."""
        if not self.datum.crs().isValid():
            raise IsoscaleError("Choose a preset, or give a datum and the projection's parameters.")
        method, position = self._method(), self.choices["PRESET"].currentIndex()
        hidden = _OF_SOME_METHODS - {*OWN_FIELDS[method]}
        texts = {field: edit.text() for field, edit in self.fields.items() if field not in hidden}
        return TypedProjection(
            datum_of(self.datum.crs()),
            method,
            self.name.text(),
            in_grads=bool(self.choices["ANGLE_UNIT"].currentIndex()),
            from_prime_meridian=bool(self.choices["MERIDIAN"].currentIndex()),
            axis_order=AxisOrder(self.choices["AXIS_ORDER"].currentIndex()),
            coefficients="" if "coefficients" in hidden else self.table.text(),
            usage=preset(position).usage if position else None,
            unit=LENGTH_UNITS[self.choices["UNITS"].currentIndex()],
            **texts,
        )

    def _method(self) -> PublishedMethod:
        return PublishedMethod(self.choices["METHOD"].currentIndex())

    def _add_common_rows(self) -> None:
        self._add_choice(0, "PRESET")
        self.name = QLineEdit()
        self._add_row(0, "NAME", tr("Name"), self.name)
        self.datum = QgsProjectionSelectionWidget()
        self.datum.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.datum.setNotSetText(tr("Choose a CRS on the grid's datum"))
        self.datum.setCrs(QgsCoordinateReferenceSystem())
        self._add_row(0, "DATUM", tr("Datum"), self.datum)
        self._add_choice(0, "ANGLE_UNIT")
        self._add_choice(0, "MERIDIAN")
        self._add_choice(0, "UNITS")
        for field in FIELD_NAMES:
            if field not in _OF_SOME_METHODS:
                self._add_field(0, field)

    def _add_method_rows(self) -> None:
        self._add_choice(1, "METHOD")
        self._add_choice(1, "AXIS_ORDER")
        for field in ("azimuth", "skew_angle", "cubic_a", "cubic_b", "convergence"):
            self._add_field(1, field)
        self.table = CoefficientTable()
        self.table.setToolTip(tooltips()["COEFFICIENTS"])
        self.table.setAccessibleName(say(FIELD_NAMES["coefficients"]))
        self.paste_button = QPushButton(tr("Paste coefficients"))
        self.paste_button.setToolTip(tr("Fill the table from text copied from a publication or a spreadsheet."))
        self.paste_button.setAutoDefault(False)
        self.paste_button.clicked.connect(self.table.paste)
        column, row = self._columns[1], self._columns[1].rowCount()
        column.addWidget(self.table, row, 0, 1, 2)
        column.addWidget(self.paste_button, row + 1, 0, 1, 2)
        for field in ("centre_northing", "valid_range"):
            self._add_field(1, field)
        self.fields["skew_angle"].setPlaceholderText(tr("The azimuth"))
        self.fields["valid_range"].setPlaceholderText(tr("Optional, from a design's report"))

    def _add_choice(self, column: int, name: str) -> None:
        label, options = option_names()[name]
        self.choices[name] = box = QComboBox()
        box.addItems(options)
        if name != "PRESET":
            box.currentIndexChanged.connect(self._edited)
        self._add_row(column, name, label, box)

    def _add_field(self, column: int, field: str) -> None:
        self.fields[field] = edit = QLineEdit()
        edit.setPlaceholderText(_DEFAULTS.get(field, ""))
        edit.textChanged.connect(self._edited)
        self._add_row(column, field.upper(), say(FIELD_NAMES[field]), edit)

    def _add_row(self, column: int, name: str, label: str, widget: QWidget) -> None:
        widget.setToolTip(tooltips()[name])
        self._labels[widget] = QLabel(label)
        self._labels[widget].setBuddy(widget)
        row = self._columns[column].rowCount()
        self._columns[column].addWidget(self._labels[widget], row, 0)
        self._columns[column].addWidget(widget, row, 1)

    def _show_own_rows(self) -> None:
        own = OWN_FIELDS[self._method()]
        rows = {self.fields[field]: field in own for field in _OF_SOME_METHODS & set(self.fields)}
        rows[self.choices["AXIS_ORDER"]] = "coefficients" in own or "cubic_a" in own
        rows[self.table] = rows[self.paste_button] = "coefficients" in own
        for widget, is_shown in rows.items():
            for part in (widget, self._labels.get(widget)):
                if part is not None:
                    part.setVisible(is_shown)
        column = self._columns[1]
        table_row = column.getItemPosition(column.indexOf(self.table))[0]
        column.setRowStretch(table_row, _FILL if rows[self.table] else 0)

    def _load_preset(self, position: int) -> None:
        if not position:
            return
        definition, self._is_filling = preset(position), True
        self.name.setText(definition.name)
        self.name.setCursorPosition(0)
        self.datum.setCrs(QgsCoordinateReferenceSystem(PRESET_DATUMS[position]))
        chosen = {
            "METHOD": definition.method,
            "ANGLE_UNIT": definition.in_grads,
            "MERIDIAN": definition.from_prime_meridian,
            "AXIS_ORDER": definition.axis_order,
            "UNITS": LENGTH_UNITS.index(definition.unit),
        }
        for name, index in chosen.items():
            self.choices[name].setCurrentIndex(int(index))
        for field, edit in self.fields.items():
            edit.setText(getattr(definition, field))
        self.table.set_coefficients(parse_coefficients(definition.coefficients) if definition.coefficients else [])
        self._is_filling = False
        self._show_own_rows()
        self.changed.emit()

    def _edited(self) -> None:
        if self._is_filling:
            return
        position = self.choices["PRESET"].currentIndex()
        self.choices["PRESET"].setCurrentIndex(0)
        if position and self.name.text() == preset(position).name:  # a changed grid must not pass for the official one
            self.name.setText(tr("{name}, changed", name=self.name.text()))
        self._show_own_rows()
        self.changed.emit()
