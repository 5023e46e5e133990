"""PROJ pipelines as lists of operations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import IsoscaleError
from .text import MAX_TEXT_LENGTH, check_length, number_text, parse_number

_TOKEN = re.compile(r'(?:[^\s"]|"[^"]*")+')
_OTHER_DIRECTION = {"omit_fwd": "omit_inv", "omit_inv": "omit_fwd"}


@dataclass(frozen=True)
class Operation:
    """One step: ``+proj=name`` and its parameters. A flag's value is None."""

    name: str
    parameters: tuple[tuple[str, str | None], ...] = ()
    inverse: bool = False

    @classmethod
    def of(cls, name: str, **parameters: float | str | Sequence[float] | None) -> Operation:
        """Build a step from numbers, lists of numbers, flags (None) and words of our own; never users' text."""
        return cls(name, tuple((key, _value_text(value)) for key, value in parameters.items()))

    def inverted(self) -> Operation:
        parameters = tuple((_OTHER_DIRECTION.get(key, key), value) for key, value in self.parameters)
        return replace(self, parameters=parameters, inverse=not self.inverse)

    def without(self, key: str) -> Operation:
        return replace(self, parameters=tuple(pair for pair in self.parameters if pair[0] != key))

    @property
    def keys(self) -> set[str]:
        return {key for key, _ in self.parameters}

    def numbers(self, key: str) -> list[float]:
        text = next((value for name, value in self.parameters if name == key), None)
        return [parse_number(part) for part in text.split(",")] if text else []

    def number(self, key: str, default: float) -> float:
        return next(iter(self.numbers(key)), default)

    def __str__(self) -> str:
        words = [f"+{key}" if value is None else f"+{key}={value}" for key, value in self.parameters]
        return " ".join([*(["+inv"] if self.inverse else []), f"+proj={self.name}", *words])


def _value_text(value: float | str | Sequence[float] | None) -> str | None:
    if value is None or isinstance(value, str):
        return value
    return ",".join(map(number_text, np.ravel(value)))


def reversed_operations(operations: Sequence[Operation]) -> list[Operation]:
    """Return the steps that undo these."""
    return [operation.inverted() for operation in reversed(operations)]


def pipeline_text(operations: Iterable[Operation]) -> str:
    return " ".join(["+proj=pipeline", *(f"+step {operation}" for operation in operations)])


def parse_pipeline(text: str) -> list[Operation]:
    """Read a pipeline, or a single operation. Parameters before the first step are handed to every step."""
    check_length(text)
    groups: list[list[tuple[str, str | None]]] = [[]]
    for token in _TOKEN.findall(text):
        key, equals, value = token.removeprefix("+").partition("=")
        if key == "step":
            groups.append([])
        else:
            groups[-1].append((key, value if equals else None))
    if ("proj", "pipeline") not in groups[0]:
        if len(groups) > 1:
            raise IsoscaleError("A pipeline with steps must start with +proj=pipeline.")
        return [_operation(groups[0])]
    if len(groups) == 1:
        raise IsoscaleError("The pipeline has no +step.")
    shared = [pair for pair in groups[0] if pair[0] not in ("proj", "inv")]
    if sum(len(key) + len(value or "") + 2 for key, value in shared) * (len(groups) - 1) > MAX_TEXT_LENGTH:
        raise IsoscaleError("With its shared parameters in every step, the pipeline is over the limit of 1 MB.")
    operations = [_operation(group + shared) for group in groups[1:]]
    return reversed_operations(operations) if ("inv", None) in groups[0] else operations


def _operation(pairs: list[tuple[str, str | None]]) -> Operation:
    name = next((value for key, value in pairs if key == "proj"), None)
    if not name:
        raise IsoscaleError("Each step of a pipeline needs +proj=, followed by the name of an operation.")
    parameters = tuple(pair for pair in pairs if pair[0] not in ("proj", "inv"))
    return Operation(name, parameters, pairs.count(("inv", None)) % 2 == 1)
