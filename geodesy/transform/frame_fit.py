"""A similarity in space between two plain XYZ frames, at any rotation."""

from __future__ import annotations

import warnings
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import PPM, Floats, Integers
from ..crs.pipeline import Operation, pipeline_text
from ..errors import IsoscaleError
from ..progress import Progress, silent, stage
from .adjustment import Adjustment, adjust
from .datum_fit import DatumModel, check_layout
from .helmert import ARC_SECOND, ZERO, Convention, Triple, triple
from .layout import Mirrored

if TYPE_CHECKING:
    from scipy.spatial.transform import Rotation

_MOST_STEPS = 20
# Metres, at the farthest point.
_SETTLED = 1e-7
# Points near one plane fit their mirror image about as well as themselves.
_MIRROR_GAIN = 5


@dataclass(frozen=True, eq=False)
class FrameFit:
    """X′ = pivot + translation + scale · matrix · (X − pivot), in the frames' own units."""

    model: DatumModel
    translation: Triple
    matrix: Floats
    scale: float
    pivot: Triple
    convention: Convention
    #: Its residuals lie along the target's axes. Its unknowns are small changes about the points' centre.
    adjustment: Adjustment

    def forward(self, points: ArrayLike) -> Floats:
        """Return the target X, Y and Z of source points: rows for rows, or one point for one."""
        return self.scale * np.subtract(points, self.pivot) @ self.matrix.T + self.pivot + self.translation

    @property
    def scale_ppm(self) -> float:
        return (self.scale - 1) * PPM

    @property
    def rotation(self) -> Triple:
        """Arc-seconds about X, Y and Z, as PROJ's exact Helmert takes them. At large angles the two conventions
        differ in the order of the turns, and not just in sign."""
        from scipy.spatial.transform import Rotation

        matrix = self.matrix if self.convention is Convention.POSITION_VECTOR else self.matrix.T
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # at a quarter turn about Y, any of the equal sets of angles will do
            return triple((Rotation.from_matrix(matrix).as_euler("XYZ") / ARC_SECOND).round(8) + 0.0)

    @property
    def pipeline(self) -> str:
        """The same transformation as PROJ text."""
        terms: dict[str, float | str | None] = dict(zip("xyz", self.translation))
        if self.model is not DatumModel.TRANSLATION:
            terms.update(zip(("rx", "ry", "rz"), self.rotation), s=self.scale_ppm)
            terms.update(convention=self.convention.value, exact=None)
        if self.model is DatumModel.MOLODENSKY_BADEKAS:
            return pipeline_text([Operation.of("molobadekas", **terms, **dict(zip(("px", "py", "pz"), self.pivot)))])
        return pipeline_text([Operation.of("helmert", **terms)])


def fit_frames(
    source: ArrayLike,
    target: ArrayLike,
    model: DatumModel = DatumModel.SEVEN_PARAMETERS,
    sigmas: ArrayLike = 1.0,
    convention: Convention = Convention.POSITION_VECTOR,
    progress: Progress = silent,
) -> FrameFit:
    """Fit one frame to another. Each side is rows of X, Y and Z, and the target is in metres.

    ``sigmas`` are metres along the target's axes: one number, three, or a row for each point.

    >>> scanner = [(0, 0, 0), (10, 0, 0), (0, 10, 0), (0, 0, 10)]
    >>> fit = fit_frames(scanner, [(100, 50, 5), (100, 60, 5), (90, 50, 5), (100, 50, 15)])
    >>> fit.forward((1, 2, 3)).round(3).tolist(), round(fit.rotation[2] / 3600, 6)
    ([98.0, 51.0, 8.0], 90.0)
    """
    from scipy.spatial.transform import Rotation

    start, end, model = np.asarray(source, float), np.asarray(target, float), DatumModel(model)
    if start.shape != end.shape or start.shape[1:] != (3,) or not np.isfinite(start + end).all():
        raise IsoscaleError("Two plain frames need X, Y and Z for every point, on both sides.")
    for side in (start, end):
        check_layout(side, model, has_heights=True)
    centre, middle = start.mean(axis=0).round(3), end.mean(axis=0)
    start, end, turns = start - centre, end - middle, model is not DatumModel.TRANSLATION
    turn, scale = _closed_form(start, end) if turns else (Rotation.identity(), 1.0)
    shift = np.zeros(3)

    def solve(step: Progress, test: bool) -> Adjustment:
        turned = scale * turn.apply(start)

        def design(points: Integers) -> Floats:
            arms = turned[points]
            shifts = [np.broadcast_to(axis, arms.shape) for axis in np.eye(3)]
            return np.stack([*shifts, *([*(np.cross(axis, arms) for axis in np.eye(3)), arms] * turns)], axis=-1)

        return adjust(design, end - turned - shift, np.asarray(sigmas, float), step, test)

    for number in range(_MOST_STEPS):  # the closed form knows no weights
        change = solve(stage(progress, 0.5 - 0.5 ** (number + 1), 0.5 - 0.5 ** (number + 2)), False).parameters
        shift = shift + change[:3]
        if turns:
            turn, scale = Rotation.from_rotvec(change[3:6]) * turn, scale * float(np.exp(change[6]))
        if abs(change[3:]).sum() * abs(end).max() < _SETTLED:
            break
    else:
        raise IsoscaleError("The fit does not settle. Check that each row holds the same point on both sides.")
    pivot = triple(centre) if model is DatumModel.MOLODENSKY_BADEKAS else ZERO
    fit = FrameFit(model, ZERO, turn.as_matrix(), scale, pivot, convention, solve(stage(progress, 0.5, 1), True))
    return replace(fit, translation=triple((middle + shift - fit.forward(centre)).round(6) + 0.0))


def _closed_form(start: Floats, end: Floats) -> tuple[Rotation, float]:
    """Umeyama's solution, for points that are centred."""
    from scipy.spatial.transform import Rotation

    left, singular, right = np.linalg.svd(end.T @ start)
    signs = np.array([1, 1, np.sign(np.linalg.det(left @ right))])
    spread, squares = np.square(start).sum(), np.square(end).sum()
    proper, mirrored = (squares - total**2 / spread for total in (singular @ signs, singular.sum()))
    if len(start) > 3 and proper > _MIRROR_GAIN**2 * max(mirrored, 0) + 1e-6 * squares:
        raise Mirrored(
            "The source frame is a mirror image of the target frame: one of them is left-handed, as northing, easting "
            "and height are. Exchange the X and Y fields of that side."
        )
    return Rotation.from_matrix(left * signs @ right), float(singular @ signs / spread)
