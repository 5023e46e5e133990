"""The dock itself. It turns each change into a request for the worker, and shows what comes back."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProject, QgsRectangle
from qgis.PyQt.QtGui import QFont, QShowEvent

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.gis.spatial.conversion import Conversion
from ...algorithms.common.gis.spatial.crs import name_of, wkt_of
from ...algorithms.common.translation import tr
from ...geodesy.errors import IsoscaleError
from ..common.live_panel import LivePanel
from .actions import Actions
from .choices import Scope, SiteChoices, recall, remember
from .form import Form
from .overlay import Overlay
from .results import Results
from .rivals import Rival
from .sheet import Picture
from .snapshot import Incomplete, Layers, Snapshot
from .study import Outcome, Request, Study
from .view import View


class DesignerPanel(LivePanel):
    buttons: Actions

    def __init__(self, iface: Any) -> None:
        super().__init__(iface, tr("Isoscale designer"), "IsoscaleDesigner")
        self.form, self.results = Form(self._canvas), Results()
        self.buttons, self.overlay = Actions(iface, self.form), Overlay(self._canvas)
        self.outcome: Outcome | None = None
        self._pins: list[Rival] = []
        self._study: Study | None = None
        self._studied: SiteChoices | None = None
        self._is_current = self._wants_pin = False
        site, self.form.grid.choices = recall()
        if site is not None:
            self.form.site = site
        self._asked = self.form.site, self.form.grid.choices
        self._stack(self.form, self.results, stretched=self.results)
        self.setFocusProxy(self.form.area.scope)
        self._connect()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._is_open:
            self._is_open = True
            layers = QgsProject.instance().mapLayers().values()
            self.form.area.suggest(self._iface.activeLayer(), *self._canvas.layers(), *layers)
            self._forget_site()

    def _connect(self) -> None:
        self._timer.timeout.connect(self._ask)
        self._worker.produced.connect(self._show)
        self._worker.failed.connect(self._fail)
        self._worker.finished.connect(self._show_state)
        self.form.changed.connect(self._change)
        for signal in (self.form.area.moved, self._watch.changed, QgsProject.instance().transformContextChanged):
            signal.connect(self._forget_site)
        for signal in (self._canvas.extentsChanged, self._canvas.rotationChanged, self._canvas.destinationCrsChanged):
            signal.connect(self._follow_map)
        results = self.results
        for signal in (QgsProject.instance().crsChanged, results.table.shown_changed, results.on_map.toggled):
            signal.connect(self._refresh)
        QgsProject.instance().cleared.connect(self._start_afresh)
        results.chart.picked.connect(self.form.grid.set_order)
        results.proposal.clicked.connect(self.form.grid.choose_coverage)
        results.pin.clicked.connect(self._pin)
        results.unpin.clicked.connect(self._unpin)
        results.table.unpin_asked.connect(self._unpin)
        results.table.recall_asked.connect(self._recall_pin)
        self.buttons.adopted.connect(self._zoom_to_area)

    def _rest(self) -> None:
        super()._rest()
        self._drop_study()

    def _drop_study(self) -> None:
        self._worker.cancel()
        self._watch.follow()
        self._study = None
        self._clear(tr("Reading the area…"))

    def _forget_site(self) -> None:
        if self._is_open:
            self._drop_study()
            self._refresh()

    def _start_afresh(self) -> None:
        """Heights, a datum, an origin and pins that suited one project would mislead in the next."""
        self._pins = []
        self.form.site, self.form.grid.choices = SiteChoices(), self.form.grid.choices.without_place()
        self._forget_site()

    def _change(self) -> None:
        asked = self.form.site, self.form.grid.choices
        if asked == self._asked:
            return
        self._asked, self._is_current, self._wants_pin = asked, False, False
        self.results.table.show_design()
        if replace(asked[0], name="") != self._studied:
            self._forget_site()
        self._refresh()

    def _follow_map(self) -> None:
        if self._is_open:
            self.overlay.follow()
            self._refresh()

    def _refresh(self) -> None:
        if not self._is_open:
            return
        self._worker.cancel()
        if not self.results.on_map.isChecked():
            self.overlay.clear()
        if not self._timer.isActive():
            self._timer.start()
        self._show_state()

    def _ask(self) -> None:
        site, grid = self._asked
        remember(site, grid)
        try:
            self._study = self._study or self._new_study(site)
            options = self.form.options
        except IsoscaleError as error:
            self._clear(explain(error), is_fault=not isinstance(error, Incomplete))
            return
        font = QFont(self.font())
        font.setPointSizeF(0.85 * self.fontInfo().pointSizeF())
        view = View.of(self._canvas.mapSettings()) if self.results.on_map.isChecked() else None
        request = Request(options, self._rivals, view, self.results.table.shown, font)
        self._worker.submit(partial(self._study.results, request))

    def _new_study(self, site: SiteChoices) -> Study:
        self._studied = replace(site, name="")
        area, *others = map(QgsProject.instance().mapLayer, (site.layer, site.dem, site.geoid, site.weight_layer))
        self._watch.follow(area, *others, selection_of=area if site.scope == Scope.SELECTION else None)
        return Study(Snapshot(site, Layers.of(site, self.form.area.extent)))

    @property
    def _rivals(self) -> tuple[Rival, ...]:
        crs = QgsProject.instance().crs()
        return (*([Rival(name_of(crs), wkt_of(crs))] if crs.isValid() and wkt_of(crs) else []), *self._pins)

    def _show(self, result: Outcome | Picture) -> None:
        if isinstance(result, Picture):
            self.overlay.show(result)
            return
        self.outcome, self._is_current = result, True
        self.results.display(result, self._rivals, self.form.grid.choices.tolerance)
        self.form.grid.show_order(result.design.order)
        if self._wants_pin:
            self._pin()
        self._show_state()

    def _fail(self, message: str) -> None:
        self._clear(message, is_fault=True)

    def _clear(self, message: str, is_fault: bool = False) -> None:
        self.outcome, self._wants_pin = None, False
        self.overlay.clear()
        self.results.say(message, self._rivals, is_fault)
        self._show_state()

    def _show_state(self) -> None:
        outcome, shown = self.outcome, self.results.table.shown
        is_final = outcome is not None and self._is_current and not outcome.design.site.is_draft
        is_working = self._timer.isActive() or self._worker.is_busy
        self.results.busy.setVisible(is_working and not is_final)
        self.results.pin.setEnabled(outcome is not None)
        self.results.unpin.setEnabled(shown in self._pins)
        self.buttons.set_ready(outcome is not None)

    def _pin(self) -> None:
        """Pin the design that the settings give; if that is still on its way, as soon as it has come."""
        outcome = self.outcome
        self._wants_pin = outcome is not None and (not self._is_current or outcome.design.site.is_draft)
        if outcome is None or self._wants_pin or any(pin.wkt == outcome.wkt for pin in self._pins):
            return
        self._pins.append(Rival(outcome.title, outcome.wkt, self._asked))
        self._refresh()

    def _unpin(self) -> None:
        shown = self.results.table.shown
        if shown in self._pins:
            self._pins.remove(shown)
            self.results.table.display(self.outcome, self._rivals)
            self._refresh()

    def _recall_pin(self) -> None:
        shown = self.results.table.shown
        if shown is not None and shown.choices is not None:
            self.form.site, self.form.grid.choices = shown.choices
            self.results.table.show_design()

    def _zoom_to_area(self) -> None:
        """The old view may reach beyond the new grid's range, and QGIS would then lose its place."""
        if self.outcome is None:
            return
        site = self.outcome.design.site
        conversion = Conversion(QgsProject.instance().crs(), site.datum)
        x, y = conversion.back(*site.area.local_plane.to_geographic(site.area.outline(500)))
        if np.isfinite(x + y).all():
            box = QgsRectangle(x.min(), y.min(), x.max(), y.max())
            self._canvas.setExtent(box.buffered(0.05 * max(box.width(), box.height()) or 1000))
            self._canvas.refresh()
