"""Reading a design's report as a stranger would: its tables, and its formulas taken literally."""

import cmath
import math
import re
from html.parser import HTMLParser

_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("cos", "tan", "asin", "atan", "atan2", "sinh", "cosh", "asinh", "atanh")},
    "sin": lambda z: cmath.sin(z) if isinstance(z, complex) else math.sin(z),
    "exp": lambda z: cmath.exp(z) if isinstance(z, complex) else math.exp(z),
    "sqrt": math.sqrt,
    "ln": math.log,
    "Re": lambda z: z.real,
    "Im": lambda z: z.imag,
    "i": 1j,
}
_SUM = re.compile(r"Σ\((\w) = (\d+)…(\d+)\) ((?:[^ ()]|\([^()]*\))+)")


class Page(HTMLParser):
    """``tables`` are lists of rows, ``blocks`` the preformatted texts, and ``tags`` every (name, attributes)."""

    def __init__(self, path):
        super().__init__()
        self.tables, self.blocks, self.tags, self.text, self._open = [], [], [], "", None
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
        elif tag in ("td", "th", "pre"):
            self._open = self.blocks if tag == "pre" else self.tables[-1][-1]
            self._open.append("")

    def handle_endtag(self, tag):
        self._open = None
        self.text += "\n"

    def handle_data(self, data):
        self.text += data
        if self._open is not None:
            self._open[-1] += data

    def table(self, first_cell):
        return next((table for table in self.tables if table[0][0] == first_cell), [])

    def row(self, first_cell):
        return next(row[1:] for table in self.tables for row in table if row[0] == first_cell)

    def figures(self, first_cell):
        return [float(cell.replace("−", "-").replace("\u202f", "")) for cell in self.row(first_cell)]

    @property
    def pictures(self):
        return [attributes["src"] for tag, attributes in self.tags if tag == "img"]


def evaluate(text, values):
    text = _SUM.sub(r"sum(\4 for \1 in range(\2, \3 + 1))", text)
    for printed, python in (("·", "*"), ("−", "-"), ("^", "**"), ("²", "**2"), ("√", "sqrt")):
        text = text.replace(printed, python)
    return eval(text, values)


class PrintedGrid:
    """The grid that a page defines, knowing nothing but the page. Angles are degrees."""

    def __init__(self, page):
        once, self._forward, self._inverse = page.blocks[:3]
        values = dict(_FUNCTIONS)
        for symbol, name, text in page.table("Symbol")[1:]:
            value = math.radians(float(text)) if "(°)" in name else eval(text)
            stem, _, index = symbol.rstrip("]").partition("[")
            if index:
                values.setdefault(stem, {})[int(index)] = value
            else:
                values[symbol] = value
        for symbol, real, imaginary in page.table("Coefficient")[1:]:
            stem, _, index = symbol.rstrip("]").partition("[")
            values.setdefault(stem, {})[int(index)] = complex(float(real), float(imaginary))
        self.values = _worked(once, values)

    def forward(self, longitude, latitude):
        values = _worked(self._forward, {**self.values, "λ": math.radians(longitude), "φ": math.radians(latitude)})
        return complex(values["E"], values["N"])

    def inverse(self, easting, northing):
        values = _worked(self._inverse, {**self.values, "E": easting, "N": northing})
        return math.degrees(values["λ"]), math.degrees(values["φ"])


def _worked(lines, values):
    for line in lines.splitlines():
        symbol, sign, formula = line.split(" ", 2)
        for _ in range({"=": 1, "←": 30}[sign]):
            values[symbol] = evaluate(formula, values)
    return values
