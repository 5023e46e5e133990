"""The models side by side. The current row is the one in use."""

from __future__ import annotations

import html
import math
from collections.abc import Mapping

from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QFont
from qgis.PyQt.QtWidgets import QHeaderView, QSizePolicy, QTreeWidget, QTreeWidgetItem

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.reports.report import fixed_text
from ...algorithms.common.translation import tr
from ...algorithms.plane.grid_tie import GridTie
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.plane_fit import PlaneModel
from .state import MODELS

# A model with more freedom must predict this much better, as a share and in metres, to count as the best.
_CLEAR_GAIN, _LEAST_GAIN = 0.05, 1e-4
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class ModelTable(QTreeWidget):
    chosen = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setAccessibleName(tr("Model"))
        self.setHeaderLabels([tr("Model"), tr("RMS (m)"), tr("Check (m)")])
        tooltips = [
            tr("Click a model to use it. The simplest that predicts about as well as any is in bold."),
            tr("The typical residual. It tends to fall as a model gets more freedom."),
            tr("The typical error at a pair that is left out of the fit. Expect that much between the pairs."),
        ]
        self.header().setStretchLastSection(False)
        self.header().setSectionsMovable(False)
        self._row_height = round(1.3 * self.fontMetrics().height())
        for _ in MODELS:
            item = QTreeWidgetItem(self)
            item.setSizeHint(0, QSize(0, self._row_height))
            for column in (1, 2):
                item.setTextAlignment(column, _RIGHT)
        for column, tooltip in enumerate(tooltips):
            self.headerItem().setToolTip(column, f"<p>{tooltip}</p>")
            mode = QHeaderView.ResizeMode.ResizeToContents if column else QHeaderView.ResizeMode.Stretch
            self.header().setSectionResizeMode(column, mode)
        self.display({})
        self.currentItemChanged.connect(self.chosen)

    @property
    def current(self) -> PlaneModel:
        return MODELS[self.indexOfTopLevelItem(self.currentItem())]

    def choose(self, model: PlaneModel) -> None:
        self.setCurrentItem(self.topLevelItem(MODELS.index(model)))

    def display(self, results: Mapping[PlaneModel, GridTie | IsoscaleError], awaited: str = "–") -> None:
        misfits = {model: tie.misfit for model, tie in results.items() if isinstance(tie, GridTie) and tie.misfit}
        checks = {model: misfit.check_rms for model, misfit in misfits.items() if misfit.check_rms is not None}
        enough = min(checks.values(), default=0) * (1 + _CLEAR_GAIN) + _LEAST_GAIN
        good = [model for model in MODELS if model in checks and checks[model] <= enough]
        for row, model in enumerate(MODELS):
            item, result, font = self.topLevelItem(row), results.get(model), QFont(self.font())
            # A wrong pair spoils the comparison.
            font.setBold(len(results) == len(MODELS) and model in good[:1] and not misfits[model].outliers.any())
            figures = [awaited if result is None else "–"] * 2
            if model in misfits:
                figures = [error_text(misfits[model].rms), error_text(misfits[model].check_rms)]
            hint = explain(result) if isinstance(result, IsoscaleError) else _description(model)
            for column, text in enumerate([model_title(model, result), *figures]):
                item.setText(column, text)
                item.setFont(column, font)
                item.setToolTip(column, f"<p>{html.escape(hint)}</p>")

    def sizeHint(self) -> QSize:
        frame = 2 * self.frameWidth() + 1
        return QSize(200, self.header().sizeHint().height() + len(MODELS) * self._row_height + frame)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()


def error_text(metres: float | None) -> str:
    """Always to the millimetre, so that a column's figures line up."""
    return "–" if metres is None or not math.isfinite(metres) else fixed_text(metres, 3)


def model_title(model: PlaneModel, result: object = None) -> str:
    if model == PlaneModel.CONFORMAL and isinstance(result, GridTie):
        return tr("Conformal polynomial, degree {degree}", degree=result.polynomial.terms.degree)
    titles = tr("Shift"), tr("Rigid"), tr("Helmert"), tr("Affine"), tr("Conformal polynomial")
    return titles[MODELS.index(model)]


def _description(model: PlaneModel) -> str:
    return [
        tr("Moves the drawing, and neither turns nor scales it. It needs one pair."),
        tr("Moves and turns the drawing, and keeps its lengths. It needs two pairs."),
        tr("Moves, turns and scales the drawing, and keeps its shapes. It needs two pairs."),
        tr("Also stretches and shears the drawing, as a scan may need. It needs three pairs."),
        tr("Also bends the drawing, as an old survey may need, but keeps small shapes. It needs many pairs."),
    ][MODELS.index(model)]
