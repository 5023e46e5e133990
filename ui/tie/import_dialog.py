"""The dialog that takes pairs from layers, files or pasted text. It reads as the user chooses."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Union

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QPlainTextEdit, QPushButton, QVBoxLayout, QWidget

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.gis.spatial.crs import is_geographic, name_of
from ...algorithms.common.gis.spatial.datum_choice import DatumChanges
from ...algorithms.common.gis.tables.common_points import COORDINATES, HEIGHTS, SIGMA, CommonPoints
from ...algorithms.common.gis.tables.pair_reading import (
    PAIR_FILE_SUFFIXES,
    PairOptions,
    column_names,
    match_pairs,
    pasted_pairs,
    read_pairs,
)
from ...algorithms.common.gis.tables.table import ID
from ...algorithms.common.translation import say, tr
from ...geodesy.arrays import Complexes, Floats
from ...geodesy.errors import IsoscaleError, Notice
from ...geodesy.progress import Progress
from ..common.controls import LayerChoice, Page, choice, coloured, paragraph, tool_button
from ..common.file_dialogs import ask_to_open
from ..common.help_links import open_help
from ..common.private_run import private_copy
from ..common.theme import Theme
from ..common.worker import Worker
from .form import crs_choice
from .pair_table import column_title
from .pairs import exact_text
from .state import TieState

ONE_TABLE, TWO_TABLES, PASTED = range(3)
_TARGET_ID = "TARGET_ID_FIELD"
_OF_THE_WORLD = (_TARGET_ID, *COORDINATES[2:], HEIGHTS[1])
# Milliseconds in which changes are gathered into one reading.
_PAUSE = 100

_ChosenTable = Union[Path, QgsVectorLayer]


class _Headers(NamedTuple):
    drawing: list[str]
    world: list[str]


class TableChoice(LayerChoice):
    """A layer, or a file that need not be one."""

    def __init__(self) -> None:
        super().__init__(QgsMapLayerProxyModel.Filter.VectorLayer, tr("Choose a layer, or open a file…"))
        self._path: Path | None = None
        self.browse = tool_button("mActionFileOpen", tr("Open a file"), tr("Open a file"), with_text=False)
        self.browse.clicked.connect(self._browse)

    def table(self) -> _ChosenTable | None:
        """Return what another thread may read."""
        if self.currentLayer() is not None:
            return private_copy(self.currentLayer())
        return self._path if self.currentIndex() > 0 else None

    def choose_file(self, path: Path) -> None:
        self.setLayer(None)
        self._path = path
        self.setAdditionalItems([path.name])
        self.setCurrentIndex(self.count() - 1)

    def _browse(self) -> None:
        kinds = tr("Tables and point files") + " (*.csv *.txt *.points *.loc *.xlsx *.xls *.ods)"
        path = ask_to_open(self, tr("Open a file"), kinds + ";;" + tr("All files") + " (*)")
        if path is not None:
            self.choose_file(path)


class ImportDialog(QDialog):
    #: The panel's new state, and the warnings to show with it.
    taken = pyqtSignal(object, list)

    def __init__(self, state: TieState, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add pairs"))
        self._state = state
        self._read: CommonPoints | None = None
        self._tables: list[_ChosenTable | None] = []
        self.kind = choice([tr("A table, a file or link lines"), tr("Two lists, matched by name"), tr("Pasted text")])
        self.first, self.drawing, self.world = TableChoice(), TableChoice(), TableChoice()
        self.text, self.crs, self.packed = QPlainTextEdit(), crs_choice(), QCheckBox(tr("Packed, as DD.MMSS"))
        self.text.setPlaceholderText(tr("A row for each pair: name, drawing X and Y, world X and Y."))
        self.crs.setNotSetText(tr("As the data or the project says"))
        if state.pairs.ids:
            self.crs.setCrs(state.crs)
        keys = (ID, *COORDINATES[:2], HEIGHTS[0], *_OF_THE_WORLD, SIGMA)
        self.columns = {key: choice([tr("Automatic")]) for key in keys}
        self.summary, self._page = paragraph(), Page(0)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel | QDialogButtonBox.StandardButton.Help)
        self.add = buttons.addButton(tr("Add"), QDialogButtonBox.ButtonRole.ActionRole)
        self.replace = QPushButton(tr("Replace the list"))
        if state.pairs.ids:
            buttons.addButton(self.replace, QDialogButtonBox.ButtonRole.ActionRole)
        self._worker, self._timer = Worker(self), QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_PAUSE)
        self._lay_out(buttons)
        self._connect()
        buttons.helpRequested.connect(lambda: open_help("tie"))
        buttons.rejected.connect(self.reject)
        self._change_tables()

    @property
    def is_busy(self) -> bool:
        return self._timer.isActive() or self._worker.is_busy

    def done(self, result: int) -> None:
        self._timer.stop()
        self._worker.stop()
        self._tables = []
        super().done(result)

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        page = self._page
        page.add(tr("Pairs from"), tr("Where the pairs are."), self.kind)
        tooltip = tr(
            "A table with both sets of coordinates; points with the other set in their fields; lines drawn from each "
            "old place to its new one; or a .points or .loc file."
        )
        page.add(tr("Layer or file"), tooltip, self.first, self.first.browse)
        page.add(tr("Drawing's points"), tr("The points in local coordinates."), self.drawing, self.drawing.browse)
        page.add(tr("World's points"), tr("The same points in a known CRS."), self.world, self.world.browse)
        page.add(tr("Text"), tr("Paste rows from a spreadsheet or a report, with or without a header."), self.text)
        titles = {ID: tr("Point name"), _TARGET_ID: tr("Name in the world")}
        tooltip = tr(
            "“Automatic” goes by the header or the geometry. X is the easting or longitude, even where the survey "
            "calls its northing X."
        )
        for key, box in self.columns.items():
            page.add(titles.get(key) or column_title(key), tooltip, box)
        page.add(tr("World CRS"), tr("The CRS that the world coordinates are in."), self.crs)
        page.add(tr("Angles"), tr("Tick this if 37.3001 means 37°30′01″."), self.packed)
        self.summary.setMinimumSize(28 * self.fontMetrics().height(), 7 * self.fontMetrics().lineSpacing())
        layout = QVBoxLayout(self)
        layout.addWidget(page)
        layout.addWidget(self.summary, 1)
        layout.addWidget(buttons)

    def _connect(self) -> None:
        for box in (self.kind, self.first, self.drawing, self.world):
            box.currentIndexChanged.connect(self._change_tables)
        for signal in (self.text.textChanged, self.crs.crsChanged, self.packed.toggled):
            signal.connect(self._change)
        for box in self.columns.values():
            box.currentIndexChanged.connect(self._change)
        self._timer.timeout.connect(self._ask)
        self._worker.produced.connect(self._show)
        self._worker.failed.connect(self._fail)
        self.add.clicked.connect(lambda: self._take(is_added=True))
        self.replace.clicked.connect(lambda: self._take(is_added=False))

    def _change_tables(self) -> None:
        kind = self.kind.currentIndex()
        self._worker.stop()  # so that the copied layers are freed here, and not in its thread
        self._tables = [box.table() for box in ([self.first], [self.drawing, self.world], [])[kind]]
        for box, own in ((self.first, ONE_TABLE), (self.drawing, TWO_TABLES), (self.world, TWO_TABLES)):
            self._page.reveal(box, kind == own)
            box.browse.setVisible(kind == own)
        self._page.reveal(self.text, kind == PASTED)
        for key, box in self.columns.items():
            box.setCurrentIndex(0)
            self._page.reveal(box, kind == TWO_TABLES or (kind == ONE_TABLE and key != _TARGET_ID))
        self._offer(_Headers([], []))
        self._change()

    def _change(self) -> None:
        self._worker.cancel()
        self._read = None
        self._page.enable(self.packed, is_geographic(self.crs.crs()) or self.packed.isChecked())
        self._say([])
        self._timer.start()

    def _ask(self) -> None:
        text, crs, project = self.text.toPlainText(), self.crs.crs(), QgsProject.instance()
        if None in self._tables or not (self._tables or text.strip()):
            return
        columns = {key: box.currentText() for key, box in self.columns.items() if box.currentIndex() > 0}
        options = PairOptions(columns, target_crs=crs if crs.isValid() else None, is_packed=self.packed.isChecked())
        options = replace(options, source_unit=self._state.source_unit)
        self._worker.submit(partial(_read, self._tables, text, options, project.transformContext()))

    def _offer(self, headers: _Headers) -> None:
        for key, box in self.columns.items():
            names = headers.world if key in _OF_THE_WORLD else headers.drawing
            if names != [box.itemText(row) for row in range(1, box.count())]:
                box.blockSignals(True)
                box.clear()
                box.addItems([tr("Automatic"), *names])
                box.blockSignals(False)
            self._page.enable(box, bool(names))

    def _show(self, result: _Headers | CommonPoints) -> None:
        if isinstance(result, _Headers):
            self._offer(result)
            return
        try:
            crs, said = self._crs_of(result)
        except IsoscaleError as error:
            self._fail(explain(error))
            return
        self._read, theme = replace(result, target_crs=crs), Theme.of(self)
        source, target = _first(result.source, result.source_z), _first(result.target, result.target_z)
        values = {"count": len(result.ids), "name": result.ids[0], "source": source, "target": target}
        found = tr("Pairs found: {count}. The first, {name}, goes from ({source}) to ({target}).", **values)
        lines = [(found, theme.ink), (said, theme.ink), *((text, theme.caution) for text in result.warnings)]
        self._say([*lines, *((text, theme.muted) for text in result.notes)])

    def _crs_of(self, pairs: CommonPoints) -> tuple[QgsCoordinateReferenceSystem, str]:
        """Return the CRS of the world coordinates, and a sentence on it."""
        if pairs.target_crs is not None and pairs.target_crs.isValid():
            return pairs.target_crs, tr("World CRS: {name}.", name=name_of(pairs.target_crs))
        crs = self._state.crs if self._state.crs.isValid() else QgsProject.instance().crs()
        x, y = pairs.target.real, pairs.target.imag
        if abs(x).max() <= 360 and abs(y).max() <= 90 and max(x.max() - x.min(), y.max() - y.min()) < 5:
            raise IsoscaleError("The world coordinates look like longitudes and latitudes. Choose their CRS above.")
        # A project is often in Web Mercator for its base map, and control points hardly ever.
        if crs.isValid() and not is_geographic(crs) and crs.authid() != "EPSG:3857":
            return crs, tr("The data names no CRS, so the world coordinates are taken as {name}.", name=name_of(crs))
        return QgsCoordinateReferenceSystem(), tr("The data names no CRS. Choose one to put the drawing on the map.")

    def _fail(self, message: str) -> None:
        self._read = None
        self._say([(message, Theme.of(self).warm)])

    def _say(self, lines: list[tuple[str, QColor]]) -> None:
        self.summary.setText("<br>".join(coloured(*line) for line in lines))
        for button in (self.add, self.replace):
            button.setEnabled(self._read is not None)
        self.add.setDefault(True)

    def _take(self, is_added: bool) -> None:
        if self._read is None:
            return
        try:
            state, notes = self._state.with_pairs(self._read, is_added)
        except IsoscaleError as error:
            self._say([(explain(error), Theme.of(self).warm)])
            return
        self.taken.emit(state, [*self._read.warnings, *notes])
        self.accept()


def _first(places: Complexes, heights: Floats | None) -> str:
    values = [places[0].real, places[0].imag, *([] if heights is None else heights[:1])]
    return ", ".join(exact_text(round(value, 9)) or "–" for value in values)


def _read(
    tables: list[Any], text: str, options: PairOptions, transforms: Any, progress: Progress
) -> Iterator[_Headers | CommonPoints]:
    told: list[tuple[Notice, bool]] = []
    changes = DatumChanges(transforms, lambda *entry: told.append(entry))
    options = replace(options, changes=changes, always_guesses=bool(tables))
    if not tables:
        yield pasted_pairs(text, options)
        return
    is_fixed = [isinstance(table, Path) and table.suffix.lower() in PAIR_FILE_SUFFIXES for table in tables]
    headers = [[] if fixed else column_names(table) for table, fixed in zip(tables, is_fixed)]
    yield _Headers(headers[0], headers[-1])
    pairs = (
        match_pairs(tables[0], tables[1], options, progress) if tables[1:] else read_pairs(tables[0], options, progress)
    )
    yield replace(pairs, warnings=(*pairs.warnings, *(say(notice) for notice, _ in told)))
