"""The table of pairs under its tools."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QAction, QCheckBox, QHBoxLayout, QVBoxLayout, QWidget

from ...algorithms.common.translation import tr
from ..common.controls import paragraph, tool_button
from .pair_table import PairTable


class PairsPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.table, self.prompt = PairTable(), paragraph()
        self.add = tool_button("mActionAdd", tr("Add pairs…"), tr("Take pairs from layers, a file or pasted text."))
        tooltip = tr("Click a point of the drawing, and then its place in the world. Hold Ctrl not to snap.")
        self.pick = tool_button("mActionCapturePoint", tr("Pick on the map"), tooltip)
        self.pick.setCheckable(True)
        self.remove = tool_button("mActionDeleteSelected", tr("Remove"), tr("Remove the selected pairs."), False)
        self.undo = tool_button("mActionUndo", tr("Undo"), tr("Undo the last change to the pairs."), False)
        self.to_drawing = tool_button("mActionZoomToLayer", tr("Drawing"), tr("Zoom to the drawing."))
        self.to_world = tool_button("mActionZoomToSelected", tr("World"), tr("Zoom to the pairs in the world."))
        self.preview = QCheckBox(tr("Preview"))
        self.preview.setToolTip(tr("Show the drawing in its new place."))
        self.preview.setChecked(True)
        self.locate = QAction(tr("Centre the map on this pair"), self)
        self.exchange = QAction(tr("Exchange the drawing's X and Y"), self)
        self.table.addActions([self.locate, self.exchange])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(2)
        layout.addLayout(_row([self.add, self.pick], [self.remove, self.undo]))
        layout.addWidget(self.prompt)
        layout.addWidget(self.table, 1)
        layout.addLayout(_row([self.preview], [self.to_drawing, self.to_world]))

    def show_prompt(self, text: str) -> None:
        self.prompt.setText(f"<b>{text}</b>")
        self.prompt.setVisible(bool(text))


def _row(left: list[QWidget], right: list[QWidget]) -> QHBoxLayout:
    row = QHBoxLayout()
    row.setSpacing(0)
    for widget in (*left, *right):
        row.addWidget(widget)
    row.insertStretch(len(left))
    return row
