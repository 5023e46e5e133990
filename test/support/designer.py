"""The designer panel on a desktop, opened from its toolbar button."""

import sys
from contextlib import contextmanager

from qgis.core import QgsPointXY, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from isoscale.ui.menus import Menus

from .desktop import Desktop, wait_until


class Designer(Desktop):
    def __init__(self):
        super().__init__()
        self.menus = Menus(self)

    def open(self):
        wait_until(self.menus.toolbar.isVisible)
        self.click(self.menus.toolbar.widgetForAction(self.menus.designer_action))
        self.panel = self.menus.panel
        self.form, self.results, self.buttons = self.panel.form, self.panel.results, self.panel.buttons
        self.grid, self.table = self.form.grid, self.results.table

    def click(self, widget):
        assert widget.isVisible() and widget.isEnabled()
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton)

    def settle(self):
        """Wait for everything, the chart included."""
        wait_until(lambda: not self.panel.is_busy)
        return self._outcome()

    def design(self):
        """Wait only for the full design of the present settings."""
        wait_until(lambda: not self.results.busy.isVisible() and not self.buttons.worker.is_busy)
        return self._outcome()

    def _outcome(self):
        assert "unexpected fault" not in self.results.headline.text()
        return self.panel.outcome

    def rows(self):
        items = map(self.table.topLevelItem, range(self.table.topLevelItemCount()))
        return [[item.text(column) for column in range(7) if not self.table.isColumnHidden(column)] for item in items]

    def colour_at(self, x, y):
        """Return the colour that the user sees at a point of the map."""
        pixel = self.canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
        return self.canvas.grab().toImage().pixelColor(int(pixel.x()), int(pixel.y()))


@contextmanager
def designer():
    """A fault in a slot, which Qt would only print, fails the test."""
    QgsSettings().remove("isoscale")
    faults, hook = [], sys.excepthook
    sys.excepthook = lambda *fault: faults.append(fault[1])
    desk = Designer()
    try:
        yield desk
    finally:
        if desk.menus is not None:
            desk.menus.remove()
        desk.close()
        sys.excepthook = hook
    if faults:
        raise faults[0]
