"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProcessingParameterNumber,
    QgsProperty,
    QgsRasterLayer,
)

from ....geodesy.errors import Cancelled, IsoscaleError, Notice
from ..gis.attributes import is_null, number_or_nan
from ..gis.spatial.datum_choice import DatumChanges
from ..gis.spatial.grid_store import install, installed_path, making_notice, needed_grid_file, travel_notice
from ..translation import say

_ON, _OFF = ("true", "yes", "on"), ("false", "no", "off")


@dataclass(frozen=True)
class Job:
    """Processing does not check what an expression gives, and would put a default in place of a bad value."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    # Once its source is freed, an iterator over selected features ends without a word.
    _sources: list[QgsProcessingFeatureSource] = field(default_factory=list, init=False, repr=False, compare=False)
    _done: list[float] = field(default_factory=lambda: [0.0], init=False, repr=False, compare=False)
    _told: set[str] = field(default_factory=set, init=False, repr=False, compare=False)

    @cached_property
    def datum_changes(self) -> DatumChanges:
        """Every conversion of the run takes its change of datum from here, which logs it."""
        return DatumChanges(self.context.transformContext(), partial(_log, self.feedback))

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def value(self, name: str) -> Any:
        """Return a parameter as it was given, an expression being evaluated; None if it was left empty."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = self._evaluated(name, value)
        return None if is_null(value) or (isinstance(value, str) and not value.strip()) else value

    def given(self, name: str) -> bool:
        return self.value(name) is not None

    def one_of(self, *names: str) -> str | None:
        """Return which of some parameters that exclude one another is given, if any."""
        given = [name for name in names if self.has(name) and self.given(name)]
        if len(given) > 1:
            raise IsoscaleError(
                "Both “{first}” and “{second}” are given. Clear one of them.",
                first=self.label(given[0]),
                second=self.label(given[1]),
            )
        return next(iter(given), None)

    def number(self, name: str) -> float:
        definition, value = self.algorithm.parameterDefinition(name), self._value_or_default(name)
        number = number_or_nan(value)
        if not math.isfinite(number):
            raise IsoscaleError("“{label}” needs a number, not “{value}”.", label=self.label(name), value=value)
        is_bounded = isinstance(definition, QgsProcessingParameterNumber)
        if is_bounded and not definition.minimum() <= number <= definition.maximum():
            raise IsoscaleError(
                "“{label}” cannot be {value:g}, which is outside its range.", label=self.label(name), value=number
            )
        return number

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        return round(self.number(name))

    def choice(self, name: str) -> int:
        value, count = self._value_or_default(name), len(self.algorithm.parameterDefinition(name).options())
        position = number_or_nan(value)
        if position not in range(count):
            raise IsoscaleError(
                "“{label}” needs the position of a choice, from 0 to {last}, not “{value}”.",
                label=self.label(name),
                last=count - 1,
                value=value,
            )
        return int(position)

    def flag(self, name: str) -> bool:
        """QGIS would take every word but "false" for true, "no" and "off" included."""
        value = self._value_or_default(name)
        word, number = str(value).strip().lower(), number_or_nan(value)
        if word not in _ON + _OFF and number not in (0, 1):
            raise IsoscaleError("“{label}” needs true or false, not “{value}”.", label=self.label(name), value=value)
        return word in _ON or number == 1

    def text(self, name: str) -> str:
        self.value(name)  # refuses an expression that fails
        return self.algorithm.parameterAsString(self.parameters, name, self.context) or ""

    def source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise IsoscaleError("The layer for “{label}” could not be opened.", label=self.label(name))
        self._sources.append(source)
        self.provide(source.sourceCrs())
        return source

    def raster(self, name: str) -> QgsRasterLayer:
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        if layer is None or not layer.isValid():
            raise IsoscaleError("The layer for “{label}” could not be opened.", label=self.label(name))
        self.provide(layer.crs())
        return layer

    def provide(self, crs: QgsCoordinateReferenceSystem) -> None:
        """Make the CRS's grid file, if it needs one that is not installed."""
        file = needed_grid_file(crs)
        if file is not None and installed_path(file) is None:
            self.info(making_notice(file))
            install(file, lambda _: self.check_cancelled())

    def warn_of_grid_file(self, crs: QgsCoordinateReferenceSystem) -> None:
        """Say once that what the run gives in this CRS needs a file, if it does."""
        notice = travel_notice(crs)
        if notice is not None and str(notice) not in self._told:
            self._told.add(str(notice))
            self.warn(notice)

    def check_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Show progress and stop if cancelled: the callback that ``geodesy`` takes."""
        self.check_cancelled()
        # Never back: a terrain keeps the callback of the stage that read it, to ask later whether to stop.
        self._done[0] = max(self._done[0], fraction)
        self.feedback.setProgress(100 * self._done[0])

    def info(self, message: str | Notice) -> None:
        _log(self.feedback, message, is_warning=False)

    def warn(self, *messages: str | Notice) -> None:
        for message in messages:
            _log(self.feedback, message, is_warning=True)

    def _value_or_default(self, name: str) -> Any:
        return self.value(name) if self.given(name) else self.algorithm.parameterDefinition(name).defaultValue()

    def _evaluated(self, name: str, given: QgsProperty) -> Any:
        context = self.context.expressionContext()
        value = given.value(context)[0]
        if is_null(value) and given.isActive():  # a failure gives NULL too
            expression = QgsExpression(given.asExpression())
            expression.evaluate(context)
            if expression.hasParserError() or expression.hasEvalError():
                raise IsoscaleError(
                    "The expression for “{label}” fails: {reason}",
                    label=self.label(name),
                    reason=expression.parserErrorString().strip() or expression.evalErrorString(),
                )
        return value


def _log(feedback: QgsProcessingFeedback, message: str | Notice, is_warning: bool) -> None:
    push = feedback.pushWarning if is_warning else feedback.pushInfo
    push(say(message) if isinstance(message, Notice) else message)
