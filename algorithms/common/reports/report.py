"""A report as one self-contained HTML page. Everything passed in is plain text, and is escaped."""

from __future__ import annotations

import base64
import importlib.util
import io
import math
import threading
from collections.abc import Iterable, Sequence
from datetime import date
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Callable

from ....geodesy.wording import plain_text
from ..resources import plugin_version
from ..translation import language, tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

INK, ACCENT, WARM, MUTED = "#1d2733", "#2166ac", "#b2182b", "#66717e"

_STYLE = f"""
body {{ font: 15px/1.5 system-ui, "Segoe UI", "Noto Sans", sans-serif; color: {INK}; background: #fff;
  max-width: 52rem; margin: 2.5rem auto; padding: 0 1.2rem; }}
h1 {{ font-size: 1.8rem; line-height: 1.2; margin: 0; overflow-wrap: anywhere; }}
h2 {{ font-size: 1.15rem; margin: 2rem 0 .6rem; padding-bottom: .2rem; border-bottom: 1px solid #d5dae0;
  break-after: avoid; }}
h2 + p {{ break-after: avoid; }}
.subtitle, figcaption, footer, .cards span {{ color: {MUTED}; }}
.subtitle {{ margin: .3rem 0 1.2rem; }}
.verdict, .warning {{ border-left: 4px solid {ACCENT}; background: #eef4fa; padding: .7rem 1rem; }}
.verdict {{ font-size: 1.08rem; }}
.warning {{ border-color: #c77700; background: #fdf5e6; }}
.cards {{ display: flex; flex-wrap: wrap; gap: .6rem; margin: 1rem 0; }}
.cards div {{ flex: 1 1 6rem; border: 1px solid #d5dae0; border-radius: 6px; padding: .5rem .8rem; }}
.cards b {{ display: block; font-size: 1.35rem; white-space: nowrap; }}
.cards span, figcaption, footer {{ font-size: .85rem; }}
table {{ border-collapse: collapse; width: 100%; margin: .7rem 0; font-size: .9rem;
  font-variant-numeric: tabular-nums; }}
th, td {{ text-align: left; padding: .25rem .55rem; border-bottom: 1px solid #e4e8ec; vertical-align: top; }}
th {{ border-bottom-color: {MUTED}; vertical-align: bottom; }}
.number {{ text-align: right; }}
td.number {{ white-space: nowrap; }}
tr.marked td {{ background: #eef4fa; font-weight: 600; }}
pre {{ background: #f5f6f8; padding: .7rem .9rem; font-size: .78rem; white-space: pre-wrap; overflow-wrap: anywhere;
  user-select: all; }}
figure {{ margin: 1rem 0; }}
img {{ display: block; max-width: 100%; margin: auto; }}
.titled p {{ margin-bottom: .25rem; }}
.titled pre {{ margin-top: 0; }}
tbody:first-child td:first-child {{ min-width: 7.5rem; }}
figure, tr, table.short, .titled, .cards, .verdict, .warning {{ break-inside: avoid; }}
footer {{ margin-top: 2.5rem; border-top: 1px solid #d5dae0; padding-top: .5rem; break-before: avoid; }}
@page {{ margin: 18mm; @bottom-right {{ content: counter(page) " / " counter(pages); font: 8pt sans-serif; }} }}
@media print {{ body {{ margin: 0; max-width: none; }} html, body {{ font-size: 10pt; }}
  * {{ print-color-adjust: exact; -webkit-print-color-adjust: exact; }} }}
"""

_MOST_ROWS_UNBROKEN = 12
# matplotlib's font and text caches are not safe across threads, and algorithms run side by side.
_drawing = threading.Lock()


def figure_text(value: float, digits: int = 3) -> str:
    """Return a figure to about ``digits`` significant digits, never with an exponent, thousands thinly spaced."""
    if not math.isfinite(value):
        return "–"
    decimals = min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), digits) if value else 0
    return fixed_text(value, decimals)


def fixed_text(value: float, decimals: int) -> str:
    value = round(value, decimals) + 0.0
    return f"{value:{',' if abs(value) >= 10_000 else ''}.{decimals}f}".replace(",", "\u202f").replace("-", "−")


def signed_text(value: float) -> str:
    """Return a round value, such as an isoscale line's, with its sign and no spare digits."""
    return "+" * int(value > 0) + plain_text(value)


class Report:
    def __init__(self, title: str, subtitle: str = "") -> None:
        self._title = title
        self._parts = [f"<h1>{escape(title)}</h1>", f'<p class="subtitle">{escape(subtitle)}</p>']
        self._lacks_figures = False

    def verdict(self, text: str) -> None:
        self._parts.append(f'<p class="verdict">{escape(text)}</p>')

    def warning(self, text: str) -> None:
        self._parts.append(f'<p class="warning">{escape(text)}</p>')

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def code(self, text: str, title: str = "") -> None:
        """Add text to copy. With a title, the two are kept on one printed page."""
        block = f"<pre>{escape(text)}</pre>"
        self._parts.append(f'<div class="titled"><p>{escape(title)}</p>{block}</div>' if title else block)

    def cards(self, figures: Iterable[tuple[str, str]]) -> None:
        """Add headline figures, each as (value, label)."""
        cells = "".join(f"<div><b>{escape(value)}</b><span>{escape(label)}</span></div>" for value, label in figures)
        self._parts.append(f'<div class="cards">{cells}</div>')

    def table(
        self, header: Sequence[str], rows: Iterable[Sequence[str]], text_columns: int = 1, marked: Iterable[int] = ()
    ) -> None:
        """Add a table whose first ``text_columns`` are text and the rest numbers; ``marked`` rows stand out."""

        def cells(tag: str, row: Sequence[str]) -> str:
            classes = ["" if column < text_columns else ' class="number"' for column in range(len(row))]
            return "".join(f"<{tag}{kind}>{escape(cell)}</{tag}>" for kind, cell in zip(classes, row))

        starts = dict.fromkeys(marked, '<tr class="marked">')
        body = [f"{starts.get(index, '<tr>')}{cells('td', row)}</tr>" for index, row in enumerate(rows)]
        head = f"<thead><tr>{cells('th', header)}</tr></thead>" if header else ""
        kind = "short" if len(body) <= _MOST_ROWS_UNBROKEN else "long"
        self._parts.append(f'<table class="{kind}">{head}<tbody>{"".join(body)}</tbody></table>')

    def figure(
        self,
        draw: Callable[[Figure], None],
        caption: str,
        height: float = 3.4,
        pause: Callable[[], None] = lambda: None,
    ) -> None:
        """Add what ``draw`` puts on a matplotlib figure, 8 by ``height`` inches; nothing if matplotlib is missing.

        ``pause`` is called between the slow steps, and may cancel.
        """
        pause()
        if not _has_matplotlib():
            self._lacks_figures = True
            return
        from matplotlib.artist import Artist
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        class Pause(Artist):
            """Saving lays the figure out and draws it twice; this gives a chance to cancel in between."""

            def draw(self, renderer: object) -> None:
                pause()

        picture = io.BytesIO()
        with _drawing:
            figure = Figure(figsize=(8, height), dpi=170, constrained_layout=True)
            FigureCanvasAgg(figure)
            pause()
            draw(figure)
            for order in (-1e9, 1e9):
                figure.add_artist(Pause()).set(zorder=order, in_layout=False)
            pause()
            figure.savefig(picture, format="png", facecolor="white")
        source = "data:image/png;base64," + base64.b64encode(picture.getvalue()).decode()
        text = escape(caption)
        self._parts.append(f'<figure><img src="{source}" alt="{text}"><figcaption>{text}</figcaption></figure>')

    def html(self) -> str:
        footer = tr("Made with Isoscale {version} on {date}.", version=plugin_version(), date=date.today().isoformat())
        if self._lacks_figures:
            footer += " " + tr("This report has no figures because the Python package matplotlib is not installed.")
        return "\n".join(
            [
                f'<!DOCTYPE html><html lang="{language()}"><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{escape(self._title)}</title><style>{_STYLE}</style></head><body>",
                *self._parts,
                f"<footer>{escape(footer)}</footer></body></html>\n",
            ]
        )

    def write(self, path: Path) -> None:
        path.write_text(self.html(), encoding="utf-8")


def _has_matplotlib() -> bool:
    try:
        return importlib.util.find_spec("matplotlib") is not None
    except (ImportError, ValueError):
        return False


def tidy_axes(axes: Axes) -> None:
    """Give a chart the reports' common look."""
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    axes.tick_params(labelsize=9, colors=INK)
    axes.set_axisbelow(True)
    axes.grid(color="#e4e8ec", linewidth=0.6)
