"""The lower half of the panel: the verdict with its remedy, the models and the notes."""

from __future__ import annotations

import html
import math
from collections.abc import Sequence
from dataclasses import replace

from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QPushButton, QVBoxLayout, QWidget

from ...algorithms.common.reports.fit_sections import cautions, metres_text
from ...algorithms.common.reports.report import fixed_text
from ...algorithms.common.translation import tr
from ...algorithms.plane.grid_tie import GridTie
from ...geodesy.transform.adjustment import Misfit
from ..common.controls import coloured, paragraph
from ..common.theme import Theme
from .model_table import ModelTable


class TieResults(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.headline, self.notes, self.models = paragraph(), paragraph(), ModelTable()
        #: Does what the headline advises.
        self.remedy = QPushButton()
        self._title = self._sentence = ""
        self._is_fault = False
        self._warnings: Sequence[str] = ()
        self._notes: Sequence[str] = ()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.models, self.headline, self.remedy, self.notes):
            layout.addWidget(widget)

    def say(self, title: str, sentence: str, is_fault: bool = False, remedy: str = "") -> None:
        self._title, self._sentence, self._is_fault = title, sentence, is_fault
        self.remedy.setText(remedy.replace("&", "&&"))
        self.remedy.setVisible(bool(remedy))
        self._write()

    def add_notes(self, warnings: Sequence[str], notes: Sequence[str]) -> None:
        self._warnings, self._notes = warnings, notes
        self._write()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._write()

    def _write(self) -> None:
        theme = Theme.of(self)
        # Three lines are kept free, so that the tables stay where they are from one tick to the next.
        self.headline.setMinimumHeight(3 * self.headline.fontMetrics().lineSpacing() + 2)
        sentence = coloured(self._sentence, theme.warm if self._is_fault else theme.ink)
        self.headline.setText(f"<b>{html.escape(self._title)}</b><br>{sentence}" if self._title else sentence)
        lines = [coloured(text, theme.caution) for text in self._warnings]
        self.notes.setText("<br>".join([*lines, *(coloured(text, theme.muted) for text in self._notes)]))
        self.notes.setVisible(bool(self._warnings or self._notes))


def tie_verdict(tie: GridTie, misfit: Misfit) -> str:
    if tie.suspect is not None and tie.points is not None:
        miss = math.hypot(*misfit.left_out[list(tie.points.ids).index(tie.suspect)])
        values = {"name": tie.suspect, "miss": metres_text(miss)}
        return tr("{name} is suspect: the other pairs put it {miss} m away. Correct it, or leave it out.", **values)
    if misfit.check_rms is None:
        return tr("There are too few pairs to check the fit, so a wrong one would not show. Add more.")
    return tr("Between the pairs, expect an error of about {check} m.", check=metres_text(misfit.check_rms))


def tie_notes(tie: GridTie, misfit: Misfit) -> tuple[list[str], list[str]]:
    """Return the warnings and the notes that the verdict leaves unsaid."""
    weak = []
    if tie.points is not None and misfit.check_rms is not None:
        weak = cautions(tie.points.ids, replace(misfit, outliers=misfit.outliers & False))
    values = {"scale": fixed_text(tie.scale, 7), "turn": fixed_text(tie.rotation, 5)}
    return [*tie.warnings, *weak], [tr("Scale {scale}, turned {turn}° clockwise.", **values), *tie.notes]
