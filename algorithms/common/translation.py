"""Visible text in the user's language."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

from ...geodesy.errors import Notice

CONTEXT = "Isoscale"


def tr(template: str, /, **values: object) -> str:
    """Translate a literal template, then fill in its ``{names}``."""
    text = QCoreApplication.translate(CONTEXT, template)
    shown = {name: say(value) if isinstance(value, Notice) else value for name, value in values.items()}
    return text.format(**shown) if values else text


def say(notice: Notice) -> str:
    return tr(notice.template, **notice.values)
