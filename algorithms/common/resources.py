"""The files that ship with the plugin."""

from __future__ import annotations

import configparser
from functools import cache
from pathlib import Path

PLUGIN_FOLDER = Path(__file__).parents[2]
CONTENTS_PAGE = "README"


def icon_path(name: str) -> str:
    return str(PLUGIN_FOLDER / "icons" / f"{name}.svg")


def manual_path(page: str) -> Path:
    return PLUGIN_FOLDER.resolve() / "docs" / f"{page}.md"


@cache
def plugin_version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(PLUGIN_FOLDER / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
