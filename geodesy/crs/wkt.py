"""WKT as a tree."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Union

from ..errors import IsoscaleError
from .text import check_length, number_text, parse_number

_MAX_DEPTH = 32
_TOKEN = re.compile(r'"[^"]*(?:""[^"]*)*"|[^\s,\[\]()"]+|\S')


class Word(str):
    """An unquoted value, such as ``east`` or a number's text. A plain ``str`` is written in quotes."""


Item = Union["Node", str, float]


@dataclass(frozen=True)
class Node:
    keyword: str
    items: tuple[Item, ...]

    @property
    def name(self) -> str:
        return self.items[0] if self.items and isinstance(self.items[0], str) else ""

    def children(self, *keywords: str) -> list[Node]:
        """Return the child nodes that have one of the keywords, or all of them."""
        return [item for item in self.items if isinstance(item, Node) and (not keywords or item.keyword in keywords)]

    def find(self, *keywords: str) -> Node | None:
        return next(iter(self.children(*keywords)), None)

    def child(self, *keywords: str) -> Node:
        found = self.find(*keywords)
        if found is None:
            raise IsoscaleError("The WKT's {parent} has no {child}.", parent=self.keyword, child="/".join(keywords))
        return found

    def number(self, position: int) -> float:
        item = self.items[position] if position < len(self.items) else ""
        return parse_number(item.keyword if isinstance(item, Node) else str(item))

    @property
    def identifier(self) -> str:
        """The authority and code, such as ``EPSG:4167``, or an empty string."""
        found = self.find("ID")
        return ":".join(str(item) for item in found.items[:2]) if found else ""

    def __str__(self) -> str:
        return f"{self.keyword}[{','.join(map(_item_text, self.items))}]"


def node(keyword: str, *items: Item) -> Node:
    return Node(keyword, items)


def _item_text(item: Item) -> str:
    if isinstance(item, (Node, Word)):
        return str(item)
    if isinstance(item, str):
        return '"' + item.replace('"', '""') + '"'
    return number_text(item)


def parse_wkt(text: str) -> Node:
    check_length(text)
    tokens = _TOKEN.findall(text)[::-1]
    root = _parse_item(tokens, 0)
    if tokens or not isinstance(root, Node):
        raise _malformed(tokens)
    return root


def _parse_item(tokens: list[str], depth: int) -> Item:
    if not tokens or depth > _MAX_DEPTH or tokens[-1] in set(',[]()"'):
        raise _malformed(tokens)
    token = tokens.pop()
    if token.startswith('"'):
        return token[1:-1].replace('""', '"')
    if not tokens or tokens[-1] not in "[(":
        return Word(token)
    tokens.pop()
    items = [_parse_item(tokens, depth + 1)]
    while tokens and tokens[-1] == ",":
        tokens.pop()
        items.append(_parse_item(tokens, depth + 1))
    if not tokens or tokens[-1] not in "])":
        raise _malformed(tokens)
    tokens.pop()
    return Node(token.upper(), tuple(items))


def _malformed(tokens: list[str]) -> IsoscaleError:
    if not tokens:
        return IsoscaleError("The text is not complete WKT. Copy all of it, up to the last bracket.")
    return IsoscaleError("The text is not valid WKT near “{text}”.", text="".join(tokens[:-6:-1])[:60])
