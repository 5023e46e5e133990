"""The part of the form that holds the algorithm's advanced settings. It shows only those that apply."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QSizePolicy, QWidget

from ...algorithms.common.reports.design_names import area_weight_help, base_names
from ...algorithms.common.translation import tr
from ...geodesy.delivery.free_form_plan import DEFAULT_ACCURACY
from ...geodesy.design.options import DEFAULT_MAX_CHORD
from ..common.controls import OptionalNumber, Page, choice, pick
from .choices import GridChoices


class MorePage(Page):
    """Each control has the name of its field in ``GridChoices``."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.numbers = {
            "origin_longitude": _number(-360, 360, 9, "°"),
            "origin_latitude": _number(-90, 90, 9, "°"),
            "false_easting": _number(-1e9, 1e9, 4, step=1000),
            "false_northing": _number(-1e9, 1e9, 4, step=1000),
            "convergence": _number(-180, 180, 9, "°"),
            "scale_factor": _number(0, 2, 9, step=1e-6, start=1),
            "azimuth": _number(-360, 360, 9, "°"),
            "area_weight": _number(0, 100, 1, " %", step=5),
            "max_chord": _number(0, 1000, 2, "″/km", step=0.5, start=DEFAULT_MAX_CHORD),
            "accuracy_mm": _number(0, 1000, 2, " mm", start=1000 * DEFAULT_ACCURACY),
        }
        self.base, self.hold_a = choice(base_names()), QCheckBox(tr("Hold A at zero"))
        self._controls: dict[str, QWidget] = {**self.numbers, "base": self.base, "hold_a": self.hold_a}
        self.setAccessibleName(tr("Advanced settings"))
        for name, (text, tooltip) in _wording().items():
            self.add(text, tooltip, self._controls[name])
        for number in self.numbers.values():
            number.valueChanged.connect(self.changed)
        self.base.currentIndexChanged.connect(self.changed)
        self.hold_a.toggled.connect(self.changed)

    @property
    def values(self) -> dict[str, Any]:
        numbers = {name: box.number for name, box in self.numbers.items()}
        return {**numbers, "base": self.base.currentIndex(), "hold_a": self.hold_a.isChecked()}

    def fill(self, choices: GridChoices) -> None:
        for name, box in self.numbers.items():
            box.number = getattr(choices, name)
        pick(self.base, choices.base)
        self.hold_a.setChecked(choices.hold_a)

    def suit(self, choices: GridChoices) -> None:
        for name, control in self._controls.items():
            self.reveal(control, name in choices.applying)


def _number(lowest: float, highest: float, decimals: int, suffix: str = "", step: float = 1, start: float = 0) -> Any:
    box = OptionalNumber(lowest, highest, decimals, suffix, start)
    box.setSingleStep(step)
    box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)  # or its longest number widens the dock
    return box


def _wording() -> dict[str, tuple[str, str]]:
    chosen = tr("Leave it empty to have it chosen for you.")
    positive = tr("The coordinate given to the origin. By default it is round and keeps the area's positive.")
    in_unit = tr("The unit of the coordinates is on the CRS tab.")
    return {
        "origin_longitude": (tr("Origin, ° east"), tr("Longitude of origin (° east of Greenwich)") + ". " + chosen),
        "origin_latitude": (tr("Origin, ° north"), tr("Latitude of origin (° north)") + ". " + chosen),
        "false_easting": (tr("False easting"), f"{positive} {in_unit}"),
        "false_northing": (tr("False northing"), f"{positive} {in_unit}"),
        "convergence": (
            tr("Convergence"),
            tr("The angle clockwise from true to grid north, at the origin if you give one, or else at the centre."),
        ),
        "scale_factor": (
            tr("Scale factor"),
            tr("At the origin, such as 1.000045. The rest is fitted to it. A polynomial has none."),
        ),
        "azimuth": (
            tr("Azimuth"),
            tr("The direction of the axis at the origin, for the oblique Mercator, Laborde's projection or the cubic."),
        ),
        "max_chord": (
            tr("Chord correction"),
            tr(
                "The most that a sight line may bend on the grid, in seconds of arc per kilometre. By default 2.5, or "
                "that of order 6 if it is larger. A higher bound allows less scale error."
            ),
        ),
        "accuracy_mm": (
            tr("Grid file true to"),
            tr(
                "The most by which the file may depart from the formula on the area. More gives a smaller file. Empty "
                "is 1, or up to 4 for a very large area."
            ),
        ),
        "base": (tr("Base"), tr("The standard projection that the polynomial reshapes. Reilly used Mercator's.")),
        "hold_a": ("", tr("Ansermet's own case, in which the lines of equal scale lie diagonally.")),
        "area_weight": (tr("Weight of the area"), area_weight_help()),
    }
