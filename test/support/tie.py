"""The panel that ties a drawing, on a desktop."""

import sys
from contextlib import contextmanager

import numpy as np
from qgis.core import QgsPointXY, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

from isoscale.ui.tie.import_dialog import PASTED
from isoscale.ui.tie.panel import TiePanel
from isoscale.ui.tie.state import MODELS

from .data import SAMPLES
from .desktop import Desktop, wait_until


class TieDesk(Desktop):
    def open(self):
        self.panel = TiePanel(self)
        self.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        wait_until(self.panel.isVisible)
        self.buttons, self.results, self.table = self.panel.buttons, self.panel.results, self.panel.pairs.table

    def unload(self):
        self.panel.cleanup()
        self.removeDockWidget(self.panel)
        sip.delete(self.panel)

    def add_sample(self, name):
        return QgsProject.instance().addMapLayer(QgsVectorLayer(str(SAMPLES / name), name.partition(".")[0]))

    def click(self, widget):
        assert widget.isVisible() and widget.isEnabled()
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton)

    def settle(self):
        wait_until(lambda: not self.panel.is_busy)
        assert "unexpected fault" not in self.headline + self.message
        return self.panel.tie

    def press(self, widget):
        self.click(widget)
        return self.settle()

    def answer(self, widget, answer):
        """Click, and answer the modal dialog with a file's name or a standard button."""

        def reply():
            dialog = QApplication.activeModalWidget()
            name = dialog.findChild(QLineEdit, "fileNameEdit")
            if name is None:
                dialog.button(answer).click()
            else:
                name.setText(str(answer))
                dialog.accept()

        QTimer.singleShot(0, reply)
        self.click(widget)

    def begin_import(self, path=None, text=None):
        self.click(self.panel.pairs.add)
        dialog = self.panel.dialog
        if path:
            dialog.first.choose_file(path)
        if text:
            dialog.kind.setCurrentIndex(PASTED)
            dialog.text.setPlainText(text)
        return dialog

    def read(self):
        wait_until(lambda: not self.panel.dialog.is_busy)
        return self.panel.dialog.summary.text()

    def finish_import(self):
        said = self.read()
        assert self.panel.dialog.add.isEnabled(), said
        return self.press(self.panel.dialog.add)

    def take(self, path=None, text=None):
        self.begin_import(path, text)
        return self.finish_import()

    def choose(self, model):
        models = self.results.models
        place = models.visualItemRect(models.topLevelItem(MODELS.index(model))).center()
        QTest.mouseClick(models.viewport(), Qt.MouseButton.LeftButton, pos=place)
        return self.settle()

    def tick(self, row, column=0):
        index = self.table.rows.index(row, column)
        self.table.scrollTo(index)
        box = self.table.visualRect(index)
        QTest.mouseClick(self.table.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(box.left() + 9, box.center().y()))
        return self.settle()

    def type_in(self, row, column, text):
        index = self.table.rows.index(row, column)
        self.table.setCurrentIndex(index)
        self.table.edit(index)
        editor = self.table.indexWidget(index)
        editor.setText(text)
        QTest.keyClick(editor, Qt.Key.Key_Return)
        return self.settle()

    def column(self, column):
        return [self.table.rows.index(row, column).data() for row in range(self.table.rows.rowCount())]

    def models(self):
        items = map(self.results.models.topLevelItem, range(len(MODELS)))
        return [[item.text(column) for column in range(3)] for item in items]

    def pixel(self, place):
        return self.canvas.getCoordinateTransform().transform(QgsPointXY(place.real, place.imag)).toQPointF().toPoint()

    def click_map(self, place, off=3, modifier=Qt.KeyboardModifier.NoModifier):
        QTest.mouseClick(
            self.canvas.viewport(), Qt.MouseButton.LeftButton, modifier, self.pixel(place) + QPoint(off, 0)
        )
        self.settle()

    def colour_at(self, place):
        return self.canvas.grab().toImage().pixelColor(self.pixel(place))

    @property
    def headline(self):
        return self.results.headline.text()


def vertices(layer):
    return np.array(
        [complex(one.x(), one.y()) for feature in layer.getFeatures() for one in feature.geometry().vertices()]
    )


@contextmanager
def tie_desk():
    """A fault in a slot, which Qt would only print, fails the test."""
    QgsSettings().remove("isoscale")
    faults, hook = [], sys.excepthook
    sys.excepthook = lambda *fault: faults.append(fault[1])
    desk = TieDesk()
    desk.open()
    try:
        yield desk
    finally:
        if not sip.isdeleted(desk.panel):
            desk.unload()
        desk.close()
        sys.excepthook = hook
    if faults:
        raise faults[0]
