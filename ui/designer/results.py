"""The lower half of the panel: the verdict, the table, the chart and the notes."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ...algorithms.common.reports.site_sections import shares_text
from ...algorithms.common.resources import icon_path
from ...algorithms.common.translation import say, tr
from ...geodesy.design.criteria import Criterion
from ..common.controls import coloured, paragraph, tool_button
from ..common.theme import Theme
from .order_chart import OrderChart
from .profile_chart import ProfileChart
from .rivals import Rival
from .scoreboard import Scoreboard
from .study import Outcome
from .verdict import verdict


class Results(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._outcome: Outcome | None = None
        self._message, self._is_fault = "", False
        self._project_wkt = ""
        self.headline, self.notes = paragraph(), paragraph()
        self.table, self.chart, self.profile = Scoreboard(), OrderChart(), ProfileChart()
        self.shares, self.cautions = paragraph(), paragraph()
        self.proposal = QPushButton(tr("Try coverage, which suits terrain and weights"))
        self.proposal.setToolTip(f"<p>{say(Criterion.COVERAGE.rule.description)}</p>")
        self.busy = QProgressBar()
        self.busy.setRange(0, 0)
        self.busy.setTextVisible(False)
        self.busy.setFixedSize(4 * self.fontMetrics().height(), self.fontMetrics().height() // 2)
        self.busy.setAccessibleName(tr("Fitting"))
        self.on_map = QCheckBox(tr("Show on the map"))
        self.on_map.setChecked(True)
        self.pin = tool_button("", tr("Pin"), tr("Keep this design in the table, to compare others with it."))
        self.pin.setIcon(QIcon(icon_path("pin")))
        self.unpin = tool_button("mActionDeleteSelected", tr("Unpin"), tr("Remove the pinned design."), False)
        layout, tools = QVBoxLayout(self), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.headline)
        layout.addWidget(self.table)
        layout.addWidget(self.shares)
        layout.addWidget(self.proposal)
        layout.addLayout(tools)
        layout.addWidget(self.cautions)
        layout.addWidget(self.profile)
        layout.addWidget(self.chart, 100)
        layout.addWidget(self.notes)
        layout.addStretch(1)
        tools.addWidget(self.on_map)
        tools.addStretch()
        for widget in (self.busy, self.pin, self.unpin):
            tools.addWidget(widget)

    def display(self, outcome: Outcome, rivals: Sequence[Rival], tolerance_ppm: float) -> None:
        self._outcome = outcome
        self._project_wkt = next((rival.wkt for rival in rivals if rival.choices is None), "")
        self.table.display(outcome, rivals)
        order = outcome.design.options.order or outcome.design.order
        self.chart.is_weighted = outcome.design.site.is_weighted
        self.chart.display(outcome.by_order, order, outcome.floor, tolerance_ppm)
        self.shares.setText(html.escape(shares_text(outcome.shares, tolerance_ppm)))
        self.shares.setVisible(outcome.design.site.is_weighted)
        self.proposal.setVisible(outcome.suits_coverage)
        self.profile.display(outcome.profile, tolerance_ppm)
        self.chart.setVisible(bool(outcome.by_order))
        self._write()

    def say(self, message: str, rivals: Sequence[Rival], is_fault: bool = False) -> None:
        """Show a message in place of any figures."""
        self._outcome, self._message, self._is_fault = None, message, is_fault
        self.table.display(None, rivals)
        for widget in (self.shares, self.proposal, self.chart, self.cautions):
            widget.hide()
        self.profile.display(None)
        self._write()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._write()

    def _write(self) -> None:
        theme, outcome = Theme.of(self), self._outcome
        # Three lines are kept free, so that the table stays where it is while the slider moves.
        self.headline.setMinimumHeight(3 * self.headline.fontMetrics().lineSpacing() + 2)
        if outcome is None:
            self.headline.setText(coloured(self._message, theme.warm if self._is_fault else theme.ink))
            self.notes.clear()
            return
        project = outcome.rivals.get(self._project_wkt)
        best = outcome.rivals.get(outcome.best.wkt) if outcome.best else None
        sentence = verdict(outcome.figures, best)
        sentence = sentence.replace(" mm", "\N{NO-BREAK SPACE}mm")
        notes = [" ".join([*([outcome.best.about] if outcome.best else []), *outcome.notes])]
        if isinstance(project, str):
            notes.append(tr("No figures for the project's CRS: {reason}", reason=project))
        self.headline.setText(f"<b>{html.escape(outcome.title)}</b><br>{html.escape(sentence)}")
        cautions = [coloured(warning, theme.caution) for warning in outcome.warnings]
        cautions += [coloured(outcome.reach, theme.muted)] if outcome.reach else []
        self.cautions.setText("<br>".join(cautions))
        self.cautions.setVisible(bool(cautions))
        self.notes.setText("<br>".join(coloured(note, theme.muted) for note in notes))
