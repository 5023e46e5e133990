"""Turn a change of zone, or a geocentric translation, into a formula on the grid."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingOutputNumber, QgsProcessingParameterExtent

from ...geodesy.arrays import Complexes, as_complex
from ...geodesy.crs.datum import Datum
from ...geodesy.crs.pipeline import pipeline_text
from ...geodesy.errors import IsoscaleError
from ...geodesy.projections.base import Base
from ...geodesy.projections.projection import Projection
from ...geodesy.projections.transverse_mercator import TransverseMercator
from ...geodesy.transform.agreement import FARTHEST_DATUMS
from ...geodesy.transform.geocentric import to_cartesian
from ...geodesy.transform.grid_formula import GridChange, with_origin_near
from ...geodesy.transform.helmert import Triple, triple
from ...geodesy.transform.zone_change import FittedChange
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, read_crs
from ..common.framework.extent import read_extent
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, number, pipeline_result, report_output
from ..common.gis.spatial.crs import (
    datum_of,
    is_geographic,
    is_projected,
    name_of,
    require_clear_axes,
    require_polynomial_support,
    wkt_of,
)
from ..common.gis.spatial.datum_change import same_datum
from ..common.gis.spatial.grid import Grid
from ..common.gis.spatial.placement import is_in_use_at
from ..common.translation import tr
from .gridformula_report import error_text, method_names, verdict, write_report
from .gridformula_steps import (
    FormulaSteps,
    RigorousRoute,
    as_one_polynomial,
    beyond_range,
    classical_base,
    needs_grid_file,
    on_one_ellipsoid,
    through_the_twin,
)
from .pipeline_ends import PipelineEnd

# Errors are measured on a lattice of this many points a side.
_LATTICE = 49
_EMPIRICAL, _ONE_POLYNOMIAL = 1, 3
_DEFAULT_ACCURACY_MM = 1.0
# Metres. The ellipsoids of GRS 1980 and WGS 84 differ by a tenth of this.
_SAME_ELLIPSOID = 1e-3


class GridFormulaAlgorithm(Algorithm):
    algorithm_id = "gridformula"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Grid formula for a change of zone or datum")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives a formula from the eastings and northings of one grid to those of another that needs no "
                "latitude or longitude: for a spreadsheet, a CAD program or a field controller. The report prints "
                "it, with its error over your extent and a point to check it by."
            ),
            tr(
                "For a change of zone on one datum, leave the translation at zero. You get the exact law where there "
                "is one, as between two Lambert zones, and otherwise the shortest polynomial that reaches the accuracy."
            ),
            tr(
                "For a change of datum, give its geocentric translation. The closed formula is Dufour and Fezzani's "
                "quadratic, good to centimetres within 500 km of the grid's origin. The empirical one is the quadratic "
                "that fits your extent best. The quasi-translation is one constant shift, good to decimetres over "
                "100 km. If the zone changes too, a second step follows; “One polynomial” does both at once."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_crs(self, "SOURCE_CRS", tr("Source CRS"), tr("The grid that the formula starts from."), "SOURCE_CRS_FILE")
        add_crs(self, "TARGET_CRS", tr("Target CRS"), tr("The grid that it leads to, on the same datum or on another."))
        for axis in "XYZ":
            self.add(
                number(f"D{axis}", tr("Translation d{axis} (m)", axis=axis), 0, -FARTHEST_DATUMS, FARTHEST_DATUMS, 4),
                tr("Added to the source's geocentric coordinate to give the target's. Zero on one datum."),
            )
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("Where the formula will be used. By default, the source CRS's area of use."),
        )
        self.add(
            choice("METHOD", tr("Formula"), [*method_names(), tr("One polynomial")]),
            tr("The first three are for a change of datum. The last is one polynomial from source to target."),
        )
        self.add(
            number("ACCURACY", tr("Accuracy of a polynomial (mm)"), None, 0.01, 1e5, 2),
            tr("For a formula that is one polynomial: a larger value makes it shorter. If empty, 1 mm."),
        )
        self.add(
            number("ORIGIN_LAT", tr("Latitude of the formula's origin (°)"), None, -89, 89),
            tr("For a transverse Mercator only. By default, that of the middle of the extent."),
        )
        self.add(report_output(), tr("A page with the formulas, their errors, and a point to check them by."))
        self.addOutput(pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("RMS_M", tr("RMS error against the 3D route (m)")))
        self.addOutput(QgsProcessingOutputNumber("MAX_M", tr("Largest error against the 3D route (m)")))
        self.show_only("SOURCE_CRS", "TARGET_CRS", "DX", "DY", "DZ", "EXTENT", "METHOD", "ACCURACY")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        require_polynomial_support()
        source, target = Grid(read_crs(job, "SOURCE_CRS", "SOURCE_CRS_FILE")), read_crs(job, "TARGET_CRS")
        report = outputs.file("REPORT")
        require_clear_axes(source.crs)
        require_clear_axes(target)
        if not is_projected(target) and PipelineEnd(target).is_geocentric:
            raise IsoscaleError("{name} is geocentric. Choose a projected or geographic CRS.", name=name_of(target))
        samples = _lattice(job, source)
        steps = _steps(job, source, target, samples)
        error, pipeline = steps.error(samples), pipeline_text(steps.operations)

        datum = steps.route.target.datum if steps.route else datum_of(target)
        warnings = [*_input_cautions(job, source, datum, samples), *_formula_cautions(job, steps, error.maximum)]
        if steps.route is None and not is_geographic(target):
            warnings.append(tr("No formula leads to the target. {reason}", reason=beyond_range(name_of(target)).notice))
        for name, each in zip(method_names(), steps.datum.errors if steps.datum else ()):
            figures = {"rms": error_text(each.rms), "largest": error_text(each.maximum)}
            job.info(tr("{name}: RMS {rms}, at most {largest} from the 3D route.", name=name, **figures))
        job.warn(*warnings)
        job.info(verdict(steps, samples))
        if report:
            write_report(report, steps, target, samples, warnings)
        return {"PIPELINE": pipeline, "RMS_M": error.rms, "MAX_M": error.maximum}


def _translation(job: Job) -> Triple:
    return triple(job.number(f"D{axis}") for axis in "XYZ")


def _accuracy(job: Job) -> float:
    return (job.optional_number("ACCURACY") or _DEFAULT_ACCURACY_MM) / 1000


def _steps(job: Job, source: Grid, target: QgsCoordinateReferenceSystem, samples: Complexes) -> FormulaSteps:
    translation, method, base = _translation(job), job.choice("METHOD"), classical_base(source)
    route = None if is_geographic(target) else RigorousRoute(source, Grid(target), translation)
    ellipsoid = route.target.ellipsoid if route else datum_of(target).ellipsoid
    equator_and_pole = 0.0, np.array([0.0, 90.0])
    gap = np.subtract(to_cartesian(ellipsoid, *equator_and_pole), to_cartesian(source.ellipsoid, *equator_and_pole))
    has_shift = any(translation) or abs(gap).max() > _SAME_ELLIPSOID
    if base and method != _ONE_POLYNOMIAL and not (route and needs_grid_file(route.target)):
        if not has_shift:
            return on_one_ellipsoid(source, base, PipelineEnd(target), route, samples, _accuracy(job))
        middle = complex(samples.mean()) * source.metres_per_unit
        change = GridChange(_with_origin(job, base, middle), ellipsoid, translation)
        return through_the_twin(source, PipelineEnd(target), route, change, samples, method)
    if route is None:
        raise IsoscaleError(
            "{name} is geographic, and this formula leads from grid to grid. Choose a projected CRS as the target.",
            name=name_of(target),
        )
    if has_shift and method != _ONE_POLYNOMIAL:
        job.info(tr("The short formulas for a change of datum do not serve these grids, so one polynomial is fitted."))
    return as_one_polynomial(route, samples, _accuracy(job))


def _lattice(job: Job, source: Grid) -> Complexes:
    """Return points over the extent, in the source's coordinates."""
    if job.given("EXTENT"):
        box, crs = read_extent(job, source.crs)
        samples = _spread(*box)
        if wkt_of(crs) != wkt_of(source.crs):
            given = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context, source.crs)
            samples = _spread(given.xMinimum(), given.yMinimum(), given.xMaximum(), given.yMaximum())
    elif source.usage:
        places = _spread(*source.usage.bounds)
        samples = as_complex(*source.from_degrees(places.real, places.imag))
    else:
        raise IsoscaleError("{name} has no area of use. Give an extent.", name=source.name)
    if not np.isfinite(source.to_degrees(samples.real, samples.imag)).all():
        raise beyond_range(source.name)
    return samples


def _spread(west: float, south: float, east: float, north: float) -> Complexes:
    return as_complex(np.linspace(west, east, _LATTICE), np.linspace(south, north, _LATTICE)[:, None])


def _with_origin(job: Job, base: Base, middle: complex) -> Base:
    longitude, latitude = map(float, Projection(base).from_plane(middle))
    if not job.given("ORIGIN_LAT"):
        return with_origin_near(base, round(longitude, 2), round(latitude, 2))
    if not isinstance(base, TransverseMercator):
        raise IsoscaleError("“{label}” applies to a transverse Mercator only. Clear it.", label=job.label("ORIGIN_LAT"))
    return with_origin_near(base, longitude, job.number("ORIGIN_LAT"))


def _input_cautions(job: Job, source: Grid, target: Datum, samples: Complexes) -> list[str]:
    found, is_translated, is_same = [], any(_translation(job)), same_datum(source.datum, target)
    if not (is_translated or is_same):
        found.append(tr("The datums differ, but the translation is zero. Give dX, dY and dZ, unless they coincide."))
    if is_translated and is_same:
        found.append(
            tr("Both CRSs are on one datum, yet the translation is applied. For a change of zone, set it to 0.")
        )
    if not is_in_use_at(source.crs, *source.to_degrees(samples.real, samples.imag)).any():
        found.append(tr("The extent lies outside the area where {name} is used. Check its CRS.", name=source.name))
    return found


def _formula_cautions(job: Job, steps: FormulaSteps, largest: float) -> list[str]:
    found, datum, zone = [], steps.datum, steps.zone
    unused = "ACCURACY" if datum else "ORIGIN_LAT"
    if job.given(unused):
        found.append(tr("“{label}” does not apply to this formula, and is not used.", label=job.label(unused)))
    if datum:
        best = datum.errors[_EMPIRICAL].maximum
        if datum.errors[datum.method].maximum > max(0.02, 5 * best):
            found.append(
                tr("The empirical formula does better over this extent: at most {error}.", error=error_text(best))
            )
    if isinstance(zone, FittedChange) and (zone.miss if datum else largest) > _accuracy(job):
        found.append(
            tr(
                "No polynomial reaches {error} over this extent. Give a smaller extent.",
                error=error_text(_accuracy(job)),
            )
        )
    if isinstance(zone, FittedChange) and steps.is_fitted_pipeline and not zone.is_reversible:
        found.append(tr("PROJ may fail to run this pipeline backwards. Make another, with the two CRSs exchanged."))
    return found
