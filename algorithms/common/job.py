"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProperty,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QVariant

from ...geodesy.errors import Cancelled, IsoscaleError, Notice
from .translation import say


def is_null(value: object) -> bool:
    """Tell whether an attribute or parameter is missing; Qt 5 and Qt 6 say so differently."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def number_or_nan(value: Any) -> float:
    try:
        return math.nan if is_null(value) else float(value)
    except (TypeError, ValueError):
        return math.nan


@dataclass(frozen=True)
class Job:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    # Once its source is freed, an iterator over selected features ends without a word.
    _sources: list[QgsProcessingFeatureSource] = field(default_factory=list, init=False, repr=False, compare=False)

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def value(self, name: str) -> Any:
        """Return a parameter as it was given, an expression being evaluated; None if it was left empty."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return None if is_null(value) or (isinstance(value, str) and not value.strip()) else value

    def given(self, name: str) -> bool:
        return self.value(name) is not None

    def number(self, name: str) -> float:
        """Return a number. Where QGIS would put the default in place of something unreadable, this refuses."""
        definition = self.algorithm.parameterDefinition(name)
        value = self.value(name) if self.given(name) else definition.defaultValue()
        number = number_or_nan(value)
        if not math.isfinite(number):
            raise IsoscaleError("“{label}” needs a number, not “{value}”.", label=self.label(name), value=value)
        return number

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        return round(self.number(name))

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context) or ""

    def source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise IsoscaleError("The layer for “{label}” could not be opened.", label=self.label(name))
        self._sources.append(source)
        return source

    def raster(self, name: str) -> QgsRasterLayer:
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        if layer is None or not layer.isValid():
            raise IsoscaleError("The layer for “{label}” could not be opened.", label=self.label(name))
        return layer

    def check_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Show progress and stop if cancelled: the callback that ``geodesy`` takes."""
        self.check_cancelled()
        self.feedback.setProgress(100 * fraction)

    def info(self, message: str | Notice) -> None:
        self.feedback.pushInfo(say(message) if isinstance(message, Notice) else message)

    def warn(self, message: str | Notice) -> None:
        self.feedback.pushWarning(say(message) if isinstance(message, Notice) else message)
