"""The encoding of a text file."""

from __future__ import annotations

import math

from ....geodesy.errors import IsoscaleError

#: What is assumed of a file that is not Unicode. Latin-1 takes the five bytes that Windows-1252 lacks.
WESTERN = ("cp1252", "latin_1")


def encoding_of(content: bytes, stated: str | None = None) -> str:
    """Return UTF-8 or UTF-16 if the bytes are that, or else the stated encoding, by default Windows-1252."""
    import charset_normalizer

    # Tables of figures are no language, and judging them as one misreads some. A sample of one byte judges nothing.
    found = charset_normalizer.from_bytes(
        content,
        cp_isolation=["utf_8", "utf_16", *([stated] if stated else WESTERN)],
        steps=1,
        chunk_size=1,
        threshold=math.inf,
        preemptive_behaviour=False,
    ).best()
    if found is None:
        raise IsoscaleError(
            "The file cannot be read as {encoding}. Choose another encoding in the layer's properties, or save the "
            "file as UTF-8.",
            encoding=stated,
        )
    return "utf_8_sig" if found.encoding == "utf_8" else found.encoding
