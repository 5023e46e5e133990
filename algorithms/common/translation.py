"""Visible text in the user's language.

Qt Linguist's .ts files are read as they are, so that a git clone is translated with nothing to compile.
"""

from __future__ import annotations

from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QXmlStreamReader

from ...geodesy.errors import Notice

_FOLDER = Path(__file__).resolve().parents[2] / "i18n"


class _SpacedThousands(Formatter):
    """Most languages would read the comma in 2,500 as a decimal mark."""

    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.replace(",", "\u202f") if "," in format_spec else text


def tr(template: str, /, **values: object) -> str:
    """Translate a literal template, then fill in its ``{names}``."""
    text = _catalogue(language()).get(template, template)
    shown = {name: say(value) if isinstance(value, Notice) else value for name, value in values.items()}
    if not values:
        return text
    return text.format(**shown) if language() == "en" else _SpacedThousands().format(text, **shown)


def say(notice: Notice) -> str:
    return tr(notice.template, **notice.values)


@cache
def language() -> str:
    """Return the code of the language shown: QGIS's own if we have it, or else ``en``. QGIS changes it on restart."""
    chosen = getattr(QgsApplication.instance(), "translation", str)() or QgsApplication.locale()
    code = chosen.replace("-", "_").partition("_")[0]
    return code if (_FOLDER / f"isoscale_{code}.ts").exists() else "en"


@cache
def _catalogue(code: str) -> dict[str, str]:
    if code == "en":
        return {}
    reader = QXmlStreamReader((_FOLDER / f"isoscale_{code}.ts").read_bytes())
    texts, source = {}, ""
    while not reader.atEnd():
        if reader.readNext() != QXmlStreamReader.TokenType.StartElement:
            continue
        if reader.name() == "source":
            source = reader.readElementText()
        elif reader.name() == "translation" and not reader.attributes().hasAttribute("type"):
            texts[source] = reader.readElementText() or source
    return texts
