"""The dock itself. It keeps the state, turns each change into a request for the worker, and shows what comes back."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QTabWidget

from ...algorithms.common.framework.algorithm import explain
from ...algorithms.common.gis.listing import listed
from ...algorithms.common.gis.spatial.crs import degrees_per_unit
from ...algorithms.common.gis.spatial.source_crs import GridExport
from ...algorithms.common.gis.tables.common_points import CommonPoints
from ...algorithms.common.translation import tr
from ...algorithms.plane.grid_tie import GridTie
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.layout import Mirrored
from ...geodesy.transform.plane_fit import PlaneModel
from ..common.help_links import manual_button
from ..common.live_panel import LivePanel
from ..common.messages import Level, tell
from .actions import TieActions
from .form import OptionsPage, PlacesPage, drawable_layers
from .import_dialog import ImportDialog
from .model_table import model_title
from .pairs import joined, single_pair, ticked, without
from .pairs_page import PairsPage
from .picker import Click, PairPicker, crs_for_picks, in_crs
from .results import TieResults, tie_notes, tie_verdict
from .scene import TieScene, drawing_warnings
from .state import TieState, store, stored
from .trials import Shown, Trial, trials

_MOST_UNDONE = 50


class TiePanel(LivePanel):
    buttons: TieActions

    def __init__(self, iface: Any) -> None:
        super().__init__(iface, tr("Tie to the world"), "IsoscaleTie")
        self.state = TieState()
        self.places, self.pairs, self.options, self.tabs = PlacesPage(), PairsPage(), OptionsPage(), QTabWidget()
        self.results, self.buttons, self.scene = TieResults(), TieActions(iface), TieScene(self._canvas, self)
        self.picker = PairPicker(self._canvas, lambda: self.state.layers)
        self.dialog: ImportDialog | None = None
        #: What has come for the present state.
        self.shown: Shown | None = None
        self.export: GridExport | None = None
        self._fits: dict[PlaneModel, GridTie | IsoscaleError] = {}
        self._fault = ""
        #: Why the project's entry could not be read. As long as that is so, it is not written.
        self._unread = ""
        self._warnings: list[str] = []
        self._remedy: Callable[[], None] | None = None
        #: The states before and after each change of the pairs.
        self._earlier: deque[tuple[TieState, TieState]] = deque(maxlen=_MOST_UNDONE)
        self._is_displaying = self._wants_zoom = self._has_chosen = False
        self._lay_out()
        self._connect_the_pairs()
        self._connect()
        self._recall()

    @property
    def is_busy(self) -> bool:
        return super().is_busy or self.scene.preview.is_busy

    @property
    def tie(self) -> GridTie | None:
        """The chosen model's fit."""
        result = self._fits.get(self.state.model)
        return result if isinstance(result, GridTie) else None

    def cleanup(self) -> None:
        if self.dialog is not None:
            self.dialog.reject()
        super().cleanup()
        self.scene.remove()
        self.picker.deleteLater()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._is_open:
            self._is_open = True
            self._follow_layers()

    def _lay_out(self) -> None:
        self.tabs.addTab(self.pairs, tr("Pairs"))
        self.tabs.addTab(self.options, tr("Options"))
        self.tabs.setCornerWidget(manual_button("tie"))
        self._stack(self.places, self.tabs, self.results, stretched=self.tabs)
        self.setFocusProxy(self.pairs.add)

    def _connect_the_pairs(self) -> None:
        page, table, scene = self.pairs, self.pairs.table, self.scene
        page.add.clicked.connect(self._import)
        page.pick.clicked.connect(self._pick)
        page.preview.toggled.connect(self._show_drawing)
        page.undo.clicked.connect(self._undo)
        page.to_drawing.clicked.connect(lambda: scene.zoom(self.state, to_drawing=True))
        page.to_world.clicked.connect(lambda: scene.zoom(self.state, to_drawing=False))
        page.locate.triggered.connect(lambda: scene.zoom_to_pair(table.chosen[0]))
        page.exchange.triggered.connect(self._exchange)
        for signal in (page.remove.clicked, table.removal_asked):
            signal.connect(self._remove)
        table.rows.edited.connect(self._edit)
        table.rows.refused.connect(self._complain)
        for signal in (table.selectionModel().selectionChanged, table.rows.modelReset):
            signal.connect(self._show_chosen)
        self.picker.setButton(page.pick)
        self.picker.picked.connect(self._add_picked)
        self.picker.advanced.connect(self._advance)
        self.picker.deactivated.connect(self._advise)

    def _connect(self) -> None:
        project = QgsProject.instance()
        self._timer.timeout.connect(self._ask)
        self._worker.produced.connect(self._show)
        self._worker.failed.connect(self._fail)
        self.places.changed.connect(lambda: self._set(self.places.applied_to(self.state)))
        self.options.changed.connect(lambda: self._set(self.options.applied_to(self.state)))
        self.results.models.chosen.connect(lambda: self._set(replace(self.state, model=self.results.models.current)))
        self.results.remedy.clicked.connect(lambda: self._remedy and self._remedy())
        for signal in (project.cleared, project.readProject):
            signal.connect(self._recall)
        project.layersWillBeRemoved["QStringList"].connect(self._let_go)
        for signal in (project.layersAdded, project.layersRemoved, self._watch.changed):
            signal.connect(self._follow_layers)
        for signal in (self._canvas.destinationCrsChanged, project.transformContextChanged):
            signal.connect(self._follow_map)

    def _rest(self) -> None:
        super()._rest()
        self._canvas.unsetMapTool(self.picker)
        self.picker.start_afresh()
        self._worker.cancel()
        self._watch.follow()
        self.scene.show_pairs(None)
        self.scene.preview.release()

    def _recall(self) -> None:
        try:
            state, self._unread = stored(QgsProject.instance()), ""
        except IsoscaleError as error:
            state, self._unread = None, explain(error)
        self.buttons.stop()
        if self.dialog is not None:
            self.dialog.reject()
        self._earlier.clear()
        self._has_chosen = state is not None and bool(state.drawing)
        self.state, self._warnings, self.picker.pending = state or TieState(), [], None
        self.scene.show_pending(self.state, None)
        self._follow_layers()

    def _set(self, state: TieState, warnings: Sequence[str] | None = None) -> None:
        """Take a change that the user made. Nothing else writes to the project."""
        if self._is_displaying:
            return
        old, self.state = self.state, state
        if warnings is not None:
            self._warnings = list(warnings)
        if state.pairs is not old.pairs:
            self._earlier.append((old, state))
        self._has_chosen |= bool(state.drawing and state.pairs.ids)
        if not self._unread:
            store(state, QgsProject.instance())
        if state.drawing != old.drawing:
            self._has_chosen = True
            self._follow_layers()
        else:
            self._refresh()

    def _edit(self, pairs: CommonPoints) -> None:
        self._set(replace(self.state, pairs=pairs), None if pairs.ids else [])

    def _remove(self) -> None:
        rows = self.pairs.table.chosen
        if rows:
            self._edit(without(self.state.pairs, rows))

    def _exchange(self) -> None:
        warning = tr("Only the pairs' X and Y were exchanged, and not the layers'. Check the preview.")
        self._set(replace(self.state, pairs=self.state.pairs.exchanged()), [warning])

    def _undo(self) -> None:
        old, new = self._earlier.pop()
        state = replace(self.state, pairs=old.pairs, crs=old.crs)
        if (old.source_unit, old.height_units) != (new.source_unit, new.height_units):  # they came with the pairs
            state = replace(state, source_unit=old.source_unit, height_units=old.height_units)
        self._set(state, [])
        self._earlier.pop()
        self._display()

    def _replace_the_entry(self) -> None:
        self._unread = ""
        self._set(self.state)

    def _import(self) -> None:
        self.dialog = ImportDialog(self.state, self)
        self.dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.dialog.taken.connect(self._take)
        self.dialog.finished.connect(lambda: setattr(self, "dialog", None))
        self.dialog.open()

    def _take(self, state: TieState, warnings: list[str]) -> None:
        self._wants_zoom = True
        self._set(state, warnings)

    def _pick(self, is_wanted: bool) -> None:
        (self._canvas.setMapTool if is_wanted else self._canvas.unsetMapTool)(self.picker)
        self.pairs.pick.setChecked(is_wanted)

    def _advance(self) -> None:
        self.scene.show_pending(self.state, self.picker.pending)
        if self.picker.isActive():
            self.scene.turn_to(self.state, to_drawing=self.picker.pending is None)
        self._advise()

    def _add_picked(self, source: complex, click: Click) -> None:
        state = self.state
        try:
            crs = state.crs if state.crs.isValid() or state.pairs.ids else crs_for_picks(click)
            target, told = in_crs(click, crs)
            pairs, notes = joined(state.pairs, single_pair(state.pairs, source, target, click.name))
        except IsoscaleError as error:
            self._complain(explain(error))
            return
        self._set(replace(state, pairs=pairs, crs=crs), list(dict.fromkeys([*self._warnings, *told, *notes])))
        self.pairs.table.reveal(len(pairs.ids) - 1)

    def _let_go(self, layer_ids: list[str]) -> None:
        self.picker.forget_layers()
        gone = [layer.name() for layer in self.state.layers if layer.id() in layer_ids]
        if gone:
            self._warnings.append(
                tr(
                    "Removed from the project, and so from the drawing: {names}. The pairs are kept.",
                    names=listed(gone),
                )
            )

    def _follow_layers(self) -> None:
        """Until the user has chosen the drawing, or has pairs for it, it is whatever has no CRS."""
        if not self._has_chosen:
            layers = drawable_layers()
            unplaced = (one.id() for one in layers if one.id() in self.state.drawing or not one.crs().isValid())
            self.state = replace(self.state, drawing=tuple(unplaced))
        self._watch.follow(*(self.state.layers if self._is_open else ()))
        self.scene.preview.release()
        self.scene.forget_views()
        self.picker.forget_layers()
        self._refresh()

    def _follow_map(self) -> None:
        self.scene.forget_views()
        self.scene.preview.clear()
        self.scene.show_pairs(None)
        self._refresh()

    def _refresh(self) -> None:
        self._worker.cancel()
        self.shown, self.export, self._fits, self._fault, self._remedy = None, None, {}, "", None
        self._display()
        if self._is_open and self.state.pairs.ids:
            self._timer.start()
            return
        self._timer.stop()
        self.scene.show_pairs(None)
        self.scene.preview.clear()
        self.results.models.display({})
        self._advise()

    def _display(self) -> None:
        state, self._is_displaying = self.state, True
        self.places.display(state)
        self.options.display(state)
        self.results.models.choose(state.model)
        self._is_displaying = False
        self.pairs.table.show_pairs(state.pairs, degrees_per_unit(state.crs), state.fits_heights)
        self.pairs.undo.setEnabled(bool(self._earlier))
        self.pairs.to_drawing.setEnabled(bool(state.layers))
        self.pairs.exchange.setEnabled(bool(state.pairs.ids))
        self.tabs.setTabText(0, tr("Pairs ({count})", count=len(state.pairs.ids)) if state.pairs.ids else tr("Pairs"))
        self.buttons.offer(state, self.tie if self.export else None)
        self._show_chosen()

    def _show_chosen(self) -> None:
        rows = self.pairs.table.chosen
        self.scene.show_chosen(rows)
        for control in (self.pairs.remove, self.pairs.locate):
            control.setEnabled(bool(rows))

    def _ask(self) -> None:
        self._worker.submit(partial(trials, self.state, self.scene.frame(self.state)))

    def _show(self, result: Shown | GridExport | IsoscaleError | Trial) -> None:
        if isinstance(result, GridExport):
            self.export = result
            self.buttons.offer(self.state, self.tie)
            self._show_drawing()
        elif isinstance(result, IsoscaleError):
            self._fault = explain(result)
            self.scene.preview.clear()
            self._advise()
        elif isinstance(result, Shown):
            self._show_fit(result)
        else:
            self._fits[result.model] = result.result
        self.results.models.display(self._fits, "…")

    def _show_drawing(self) -> None:
        is_wanted = self.pairs.preview.isChecked() and self._is_open
        self.scene.show_drawing(self.state, self.export.wkt if self.export and is_wanted else None)

    def _show_fit(self, shown: Shown) -> None:
        self.shown, self._fits[shown.trial.model] = shown, shown.trial.result
        self.pairs.table.rows.show_errors(shown.errors)
        self.scene.show_pairs(shown)
        tie = self.tie
        if tie is None:
            self.scene.preview.clear()
        elif tie.suspect is not None and not self.pairs.table.hasFocus():
            self.pairs.table.reveal(list(self.state.pairs.ids).index(tie.suspect))
        if self._wants_zoom:
            self._wants_zoom = False
            self.scene.keep_in_sight(self.state)
        self._advise()

    def _fail(self, message: str) -> None:
        self._fault = message
        self.scene.preview.clear()
        if self.shown is None:
            self.pairs.table.rows.show_errors(None)
            self.scene.show_pairs(None)
        self.results.models.display(self._fits)
        self._advise()

    def _advise(self) -> None:
        """Say how the fit stands, and offer the next step."""
        state, tie, result = self.state, self.tie, self._fits.get(self.state.model)
        title, is_fault = model_title(state.model, tie), True
        warnings, notes = [*self._warnings, *drawing_warnings(state)], list[str]()
        remedy, self._remedy = "", None
        if self._fault:
            sentence = self._fault
        elif isinstance(result, IsoscaleError):
            sentence = explain(result)
            if isinstance(result, Mirrored):
                remedy, self._remedy = self.pairs.exchange.text(), self._exchange
        elif tie is not None and tie.misfit is not None:
            sentence, is_fault = tie_verdict(tie, tie.misfit), tie.suspect is not None
            more, notes = tie_notes(tie, tie.misfit)
            warnings += more
            if tie.suspect is not None:
                row = list(state.pairs.ids).index(tie.suspect)
                remedy = tr("Leave out {name}", name=tie.suspect)
                self._remedy = lambda: self._edit(ticked(self.state.pairs, [row], False))
        elif state.pairs.ids:
            sentence, is_fault = tr("Fitting…"), False
        else:
            title, is_fault = "", False
            sentence = tr(
                "A pair is a point of the drawing with its place in the world. Add some, or pick them on the map."
            )
        if self._unread:
            warnings.insert(
                0, self._unread + " " + tr("They are left untouched, so the project will not keep new ones.")
            )
            if not remedy:
                remedy, self._remedy = tr("Discard the project's pairs"), self._replace_the_entry
        self.results.say(title, sentence, is_fault, remedy)
        self.results.add_notes(warnings, notes)
        self.pairs.show_prompt(self.picker.prompt)

    def _complain(self, message: str) -> None:
        tell(self._iface.messageBar(), message, Level.Critical)
