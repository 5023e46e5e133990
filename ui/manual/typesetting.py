"""What Qt's reader of Markdown leaves undone: anchors, ruled tables, spacing and pictures that fit."""

from __future__ import annotations

import re
from collections.abc import Iterator

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import (
    QImage,
    QPalette,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)

_GAP = 8
_IMAGE = QTextDocument.ResourceType.ImageResource


def anchor_of(heading: str) -> str:
    """Return the name by which a link reaches a heading, as code forges spell it."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def typeset(document: QTextDocument, palette: QPalette) -> None:
    document.setDocumentMargin(2 * _GAP)
    for block in _blocks(document):
        cursor, shape = QTextCursor(block), block.blockFormat()
        if shape.headingLevel():
            shape.setTopMargin(2.5 * _GAP)
            shape.setBottomMargin(_GAP / 2)
            _name_heading(block)
        elif shape.hasProperty(QTextFormat.Property.BlockCodeLanguage):
            shape.setBackground(palette.window())
            shape.setNonBreakableLines(False)
            shape.setTopMargin(0)
            shape.setBottomMargin(0)
        elif cursor.currentTable() is None:
            margin = _GAP / 2 if block.textList() else _GAP
            shape.setTopMargin(margin)
            shape.setBottomMargin(margin)
        cursor.setBlockFormat(shape)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _rule(frame, palette)


def fit_pictures(document: QTextDocument, width: float, pixel_ratio: float) -> None:
    """Shrink those that are wider than the page. Left to Qt, their lettering would lose rows of pixels."""
    for block in _blocks(document):
        for piece in block.textFormats():
            if piece.format.isImageFormat():
                picture, cursor = piece.format.toImageFormat(), QTextCursor(block)
                url = document.baseUrl().resolved(QUrl(picture.name()))
                image = QImage(url.toLocalFile())
                picture.setWidth(min(image.width(), width - 2 * document.documentMargin()))
                pixels, smoothly = round(picture.width() * pixel_ratio), Qt.TransformationMode.SmoothTransformation
                document.addResource(_IMAGE, url, image.scaledToWidth(pixels, smoothly))
                cursor.setPosition(block.position() + piece.start)
                cursor.setPosition(cursor.position() + piece.length, QTextCursor.MoveMode.KeepAnchor)
                cursor.setCharFormat(picture)


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    return map(document.findBlockByNumber, range(document.blockCount()))


def _name_heading(block: QTextBlock) -> None:
    name, cursor = QTextCharFormat(), QTextCursor(block)
    name.setAnchor(True)
    name.setAnchorNames([anchor_of(block.text())])
    cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
    cursor.mergeCharFormat(name)


def _rule(table: QTextTable, palette: QPalette) -> None:
    shape = table.format()
    shape.setBorder(1)
    shape.setBorderCollapse(True)
    shape.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    shape.setBorderBrush(palette.mid())
    shape.setTopMargin(_GAP)
    shape.setBottomMargin(_GAP)
    shape.setCellSpacing(0)
    shape.setCellPadding(_GAP / 2)
    table.setFormat(shape)
