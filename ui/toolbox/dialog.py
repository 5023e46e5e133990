"""Processing's own dialog, which here ends a run with the next step in place of a screen of WKT."""

from __future__ import annotations

from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsProcessingContext, QgsProcessingFeedback
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QTextCursor
from qgis.PyQt.QtWidgets import QTextEdit

from ...algorithms.common.framework.algorithm import Algorithm
from .next_steps import NextSteps

# Optional to Processing only because a file, a preset or the project can stand in for them.
_ESSENTIAL = ("CRS", "SOURCE_CRS", "TARGET_CRS", "PIPELINE")
_OWN_ESSENTIAL = {
    "compare": (),
    "define": ("DATUM", "ORIGIN_LON", "ORIGIN_LAT"),
    "reproject": ("TARGET_CRS",),
    "warp": ("TARGET_CRS",),
}
_LONG_RESULTS = ("CRS", "BEST_CRS", "PIPELINE")


class RunDialog(AlgorithmDialog):
    def __init__(self, iface: QgisInterface, algorithm: Algorithm, parent: QObject | None) -> None:
        super().__init__(algorithm, parent=parent)
        self._iface = iface
        essential = _OWN_ESSENTIAL.get(algorithm.name(), _ESSENTIAL)
        for place, parameter in enumerate(algorithm.parameterDefinitions()):
            if place == 0 or parameter.name() in essential:
                label = self.mainWidget().wrappers[parameter.name()].wrappedLabel()
                label.setText(parameter.description())

    def runAlgorithm(self) -> None:
        self.messageBar().clearWidgets()
        super().runAlgorithm()

    def finish(
        self,
        successful: bool,
        result: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        in_place: bool = False,
    ) -> None:
        has_results = successful and self.iterateParam is None  # iterating gives the parameters back
        if has_results:
            self._shorten_results(result, feedback)
        # Not createProcessingParameters, which raises if an input has left the project since the run began.
        parameters = {key: wrapper.parameterValue() for key, wrapper in self.mainWidget().wrappers.items()}
        name = self.algorithm().name()
        super().finish(successful, result, context, feedback, in_place)
        if has_results:
            bar = self.messageBar() if self.isVisible() else self._iface.messageBar()
            NextSteps(self._iface, bar, name, parameters, result).offer()

    def _log(self) -> QTextEdit:
        return self.findChild(QTextEdit, "txtLog")

    def _shorten_results(self, result: dict[str, Any], feedback: QgsProcessingFeedback) -> None:
        """QGIS 3.44 has just logged a paragraph for each result, and 3.22 one for them all."""
        block = self._log().document().lastBlock()
        for _ in range(len(result) + 2):
            text, previous = block.text().strip(), block.previous()
            is_all = text.startswith("{'") and any(result.get(name) for name in _LONG_RESULTS)
            if is_all or text.partition(":")[0] in _LONG_RESULTS:
                cursor = QTextCursor(block)
                cursor.select(QTextCursor.SelectionType.BlockUnderCursor)
                cursor.removeSelectedText()
            if is_all:
                short = (f"{name}: {value}" for name, value in result.items() if name not in _LONG_RESULTS)
                feedback.pushCommandInfo("\n".join(short))
                return
            block = previous
