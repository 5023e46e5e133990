"""A costly, mostly smooth function at every pixel, from a few of its values.

Values at Chebyshev nodes are interpolated if the last terms of their series are within the error allowed: a leap, a
kink or a singular point nearby shows there. Rectangles of pixels are tried, and runs along single rows, which follow
the rim of a map. What fails is halved, and in the end computed outright.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple, Union

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ..arrays import Booleans, Floats, Integers, blocks
from .pixel_mask import PointTest, pixel_mask
from .window import Window

#: Rows and columns.
_Rectangle = tuple[slice, slice]
#: Some pixels of a window, as an index into rows × columns.
PixelIndex = Union[_Rectangle, tuple[Integers, Integers]]
#: Those pixels, and components × their shape.
PixelValues = tuple[PixelIndex, Floats]

_NODES = (1 - np.cos(np.linspace(0, np.pi, 17))) / 2
_TO_SERIES = np.linalg.inv(chebvander(2 * _NODES - 1, _NODES.size - 1))
# Wherever a leap or a kink lies, the error is under six times the sum of these terms.
_LAST_TERMS = _TO_SERIES[-6:].T
# In pixels. A shorter side of a rectangle is not halved, and a shorter run is not tried.
_SHORTEST_SIDE, _SHORTEST_RUN = 64, 2 * _NODES.size
_PIXELS_AT_ONCE = 65536


class PixelFunction(NamedTuple):
    #: From x and y to components × points, and to the error allowed in each. NaN where there is no value.
    evaluate: Callable[[Floats, Floats], tuple[Floats, Floats]]
    #: How many components are wanted. Any after them are only checked.
    wanted: int
    #: A quicker test of where it may have a value.
    is_defined: PointTest


def interpolate(function: PixelFunction, window: Window, inside: Booleans | None = None) -> Iterator[PixelValues]:
    """Yield the values at the pixel centres, a few at a time. Pixels without one, or not ``inside``, may be missing."""
    whole = slice(0, window.rows), slice(0, window.columns)
    due = np.ones((window.rows, window.columns), bool) if inside is None else inside.copy()
    interpolator = _Interpolator(function, window, due)
    yield from interpolator.rectangles([whole])
    if due.any():
        due &= pixel_mask(function.is_defined, window)
        yield from interpolator.runs(halving=False)  # most maps of the world are simple along each row
        yield from interpolator.rectangles(_rectangles_within(due, whole))
        yield from interpolator.runs(halving=True)
        yield from interpolator.outright()


class _Interpolator(NamedTuple):
    """Each method yields what it can vouch for, and strikes that off the pixels that are ``due``."""

    function: PixelFunction
    window: Window
    due: Booleans

    def rectangles(self, pending: list[_Rectangle]) -> Iterator[PixelValues]:
        while tried := [rectangle for rectangle in pending if self.due[rectangle].any()]:
            row, column = (_nodes(*np.transpose([(side.start, side.stop) for side in sides])) for sides in zip(*tried))
            values, limit = self._evaluate(row[:, :, None], column[:, None, :])
            smooth_rows = _is_smooth(values, limit)
            smooth_columns = _is_smooth(values.swapaxes(2, 3), limit.swapaxes(2, 3))
            pending = []
            for index, rectangle in enumerate(tried):
                height, width = self.due[rectangle].shape
                rough_height = 0 if smooth_columns[index].all() else height
                rough_width = 0 if smooth_rows[index].all() else width
                if not (rough_height or rough_width):
                    self.due[rectangle] = False
                    yield from _strips(values[: self.function.wanted, index], *rectangle)
                elif np.isfinite(values[:, index]).all():  # halving would not get rid of a rim
                    pending += _halves(rectangle, rough_height, rough_width)

    def runs(self, halving: bool) -> Iterator[PixelValues]:
        row, ends = np.nonzero(np.diff(self.due, axis=1, prepend=False, append=False))
        row, start, stop = row[::2], ends[::2], ends[1::2]
        while (is_long := stop - start >= _SHORTEST_RUN).any():
            row, start, stop = row[is_long], start[is_long], stop[is_long]
            values, limit = self._evaluate(row[:, None], _nodes(start, stop))
            passes = _is_smooth(values, limit)
            for length in np.unique((stop - start)[passes]).tolist():
                alike = passes & (stop - start == length)
                place = row[alike, None], start[alike, None] + np.arange(length)
                self.due[place] = False
                yield place, values[: self.function.wanted, alike] @ _weights(length)
            if not halving:
                return
            row, start, stop = row[~passes], start[~passes], stop[~passes]
            middle = (start + stop) // 2
            row, start, stop = np.r_[row, row], np.r_[start, middle], np.r_[middle, stop]

    def outright(self) -> Iterator[PixelValues]:
        row, column = np.nonzero(self.due)
        for part in blocks(row.size):
            yield (row[part], column[part]), self._evaluate(row[part], column[part])[0, : self.function.wanted]

    def _evaluate(self, row: Floats | Integers, column: Floats | Integers) -> Floats:
        """Return the values and their limits, each as components × the shape of the pixels."""
        x, y = np.broadcast_arrays(self.window.x(column), self.window.y(row))
        found = [self.function.evaluate(x.flat[part], y.flat[part]) for part in blocks(x.size)]
        return np.concatenate(found, axis=2).reshape(2, -1, *x.shape)


@np.errstate(all="ignore")
def _is_smooth(values: Floats, limit: Floats) -> Booleans:
    """Take components × lines × nodes, and tell for each line. One with a NaN is not."""
    return (abs(values @ _LAST_TERMS).sum(axis=-1) / limit.min(axis=-1)).max(axis=0) <= 1


def _nodes(start: Integers, stop: Integers) -> Floats:
    """Return spans × nodes, from each span's first pixel to its last."""
    return start[:, None] + (stop - 1 - start)[:, None] * _NODES


def _weights(pixels: int) -> Floats:
    """Return nodes × pixels: what each node's value adds to each pixel of a span."""
    # The barycentric formula. The tiny number lets a pixel lie on a node.
    weights = _TO_SERIES[-1, :, None] / (np.arange(pixels) / max(pixels - 1, 1) - _NODES[:, None] + 1e-200)
    return weights / weights.sum(axis=0)


def _strips(at_nodes: Floats, rows: slice, columns: slice) -> Iterator[PixelValues]:
    height, width = rows.stop - rows.start, columns.stop - columns.start
    on_rows, across = _weights(height).T @ at_nodes, _weights(width)
    for strip in blocks(height, max(_PIXELS_AT_ONCE // width, 1)):
        values = on_rows[:, strip].reshape(-1, _NODES.size) @ across  # one product is quicker than a stack of them
        place = slice(rows.start + strip.start, rows.start + strip.stop), columns
        yield place, values.reshape(len(at_nodes), -1, width)


def _halves(rectangle: _Rectangle, height: int, width: int) -> list[_Rectangle]:
    """Halve the longer of the two sides, unless it is short. A side given as 0 is to stay whole."""
    rows, columns = rectangle
    if max(height, width) < _SHORTEST_SIDE:
        return []
    if height > width:
        middle = rows.start + height // 2
        return [(slice(rows.start, middle), columns), (slice(middle, rows.stop), columns)]
    middle = columns.start + width // 2
    return [(rows, slice(columns.start, middle)), (rows, slice(middle, columns.stop))]


def _rectangles_within(pixels: Booleans, rectangle: _Rectangle) -> list[_Rectangle]:
    part = pixels[rectangle]
    if part.all():
        return [rectangle]
    halves = _halves(rectangle, *part.shape) if part.any() else []
    return [found for half in halves for found in _rectangles_within(pixels, half)]
