"""Turn a geocentric translation into a formula on the grid."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterExtent

from ...geodesy.arrays import Complexes, as_complex
from ...geodesy.crs.pipeline import Operation, pipeline_text, reversed_operations
from ...geodesy.errors import IsoscaleError
from ...geodesy.projections.base import Base
from ...geodesy.projections.projection import Projection
from ...geodesy.projections.transverse_mercator import TransverseMercator
from ...geodesy.transform.agreement import FARTHEST_DATUMS
from ...geodesy.transform.classical import classical_operation, read_classical
from ...geodesy.transform.grid_formula import GridChange, with_origin_near
from ...geodesy.transform.helmert import triple
from ...geodesy.transform.source_grid import to_metres
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import add_crs, read_crs
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, number, pipeline_result, report_output
from ..common.gis.spatial.crs import require_polynomial_support, wkt_of
from ..common.gis.spatial.placement import area_of_use, is_in_use_at
from ..common.translation import tr
from .gridformula_report import error_text, method_names, write_report
from .pipeline_ends import PipelineEnd

# Errors are measured on a lattice of this many points a side, and the empirical formula is fitted to every fourth.
_LATTICE, _NODE_STEP = 49, 4
_EMPIRICAL = 1


class GridFormulaAlgorithm(Algorithm):
    algorithm_id = "gridformula"
    algorithm_group = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Grid formula from a datum shift")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns a change of datum, given as a geocentric translation, into a short formula on eastings and "
                "northings that needs no latitude or longitude: for a spreadsheet, a CAD program or a field "
                "controller. The source grid must be a Mercator, Lambert conformal, transverse Mercator or "
                "stereographic."
            ),
            tr(
                "The closed formula is Dufour and Fezzani's quadratic, good to centimetres within 500 km of the "
                "grid's origin. The empirical one is the quadratic that fits your extent best. The quasi-translation "
                "is one constant shift, good to decimetres over 100 km. Each is measured against the rigorous route "
                "through geocentric coordinates, over your extent and at height zero."
            ),
            tr(
                "If the target is the same grid on the other datum, such as the same UTM zone, the formula leads "
                "straight to it. Otherwise it leads to the source's projection on the target's ellipsoid, and the "
                "pipeline goes on from there to the target exactly."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_crs(self, "SOURCE_CRS", tr("Source CRS"), tr("The grid that the formula starts from."), "SOURCE_CRS_FILE")
        add_crs(self, "TARGET_CRS", tr("Target CRS"), tr("A projected or geographic CRS on the other datum."))
        for axis in "XYZ":
            self.add(
                number(f"D{axis}", tr("Translation d{axis} (m)", axis=axis), 0, -FARTHEST_DATUMS, FARTHEST_DATUMS, 4),
                tr("Added to the source's geocentric coordinate to give the target's."),
            )
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("Where the formula will be used. By default, the source CRS's area of use."),
        )
        self.add(
            choice("METHOD", tr("Formula"), method_names()),
            tr("The formula that goes into the pipeline. The report gives all three."),
        )
        self.add(
            number("ORIGIN_LAT", tr("Latitude of the formula's origin (°)"), None, -89, 89),
            tr("For a transverse Mercator only. By default, that of the middle of the extent."),
            advanced=True,
        )
        self.add(report_output(), tr("A page with the formulas, their errors, and a point to check them by."))
        self.addOutput(pipeline_result())
        self.addOutput(QgsProcessingOutputNumber("RMS_M", tr("RMS error against the 3D route (m)")))
        self.addOutput(QgsProcessingOutputNumber("MAX_M", tr("Largest error against the 3D route (m)")))

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        require_polynomial_support()
        source, target = (
            PipelineEnd(read_crs(job, "SOURCE_CRS", "SOURCE_CRS_FILE")),
            PipelineEnd(read_crs(job, "TARGET_CRS")),
        )
        report, method = outputs.file("REPORT"), job.choice("METHOD")
        base, grid = read_classical(wkt_of(source.crs)), read_classical(wkt_of(target.crs))
        if base is None and 'METHOD["Stereographic"' in wkt_of(source.crs):
            raise IsoscaleError(
                "{name} uses the method “{method}” on an ellipsoid, and the formula is known only for “{known}”, "
                "at a pole, or on a sphere. Fit a datum transformation instead.",
                name=source.name,
                method="Stereographic",
                known="Oblique Stereographic",
            )
        if base is None:
            raise IsoscaleError(
                "{name} is not a Mercator, Lambert conformal, transverse Mercator or stereographic grid with axes to "
                "the east and north, so it has no such formula. Fit a datum transformation instead.",
                name=source.name,
            )
        if target.is_geocentric:
            raise IsoscaleError("{name} is geocentric. Choose a projected or geographic CRS.", name=target.name)

        samples = _lattice(job, source, base)
        middle = complex(samples.mean())
        translation = triple(job.number(f"D{axis}") for axis in "XYZ")
        change = GridChange(_with_origin(job, base, middle), target.ellipsoid, translation)
        if grid is not None:
            change = change.leading_to(grid, samples)
        formulas = [change.closed(), change.empirical(samples[::_NODE_STEP, ::_NODE_STEP])]
        formulas.append(change.quasi_translation(middle))
        errors = [change.error(formula, samples) for formula in formulas]
        pipeline = pipeline_text(
            [*to_metres(source.metres_per_unit), *formulas[method].operations(), *_onward(change, target)]
        )

        warnings = _cautions(source, base, samples, any(translation))
        if errors[method].maximum > max(0.02, 5 * errors[_EMPIRICAL].maximum):
            best = error_text(errors[_EMPIRICAL].maximum)
            warnings.append(tr("The empirical formula does better over this extent: at most {error}.", error=best))
        for name, error in zip(method_names(), errors):
            figures = {"rms": error_text(error.rms), "largest": error_text(error.maximum)}
            job.info(tr("{name}: RMS {rms}, at most {largest} from the 3D route.", name=name, **figures))
        for warning in warnings:
            job.warn(warning)
        if report:
            write_report(report, (source, target), change, grid, formulas, method, samples, pipeline, warnings)
        return {"PIPELINE": pipeline, "RMS_M": errors[method].rms, "MAX_M": errors[method].maximum}


def _lattice(job: Job, source: PipelineEnd, base: Base) -> Complexes:
    """Return points over the extent, in metres on the grid."""
    projection = Projection(base)
    if job.given("EXTENT"):
        box = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context, source.crs)
        if not (box.isFinite() and box.width() > 0 and box.height() > 0):
            raise IsoscaleError("The extent is empty or unreadable. Give one with a width and a height.")
        samples = _spread(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) * source.metres_per_unit
    elif area := area_of_use(source.crs):
        places = _spread(*area.bounds)
        samples = projection.to_plane(places.real, places.imag)
    else:
        raise IsoscaleError("{name} has no area of use. Give an extent.", name=source.name)
    if not (abs(projection.to_plane(*projection.from_plane(samples)) - samples) < 1e-3).all():
        raise IsoscaleError(
            "The extent reaches beyond the valid range of {name}. Give a smaller one.", name=source.name
        )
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


def _onward(change: GridChange, target: PipelineEnd) -> list[Operation]:
    if change.grid is not None:
        return reversed_operations(to_metres(target.metres_per_unit))
    return reversed_operations([*target.horizontal_operations, classical_operation(change.twin)])


def _cautions(source: PipelineEnd, base: Base, samples: Complexes, has_translation: bool) -> list[str]:
    found = []
    if not has_translation:
        found.append(tr("The translation is zero, so the formula changes only the ellipsoid. Give dX, dY and dZ."))
    if not is_in_use_at(source.crs, *Projection(base).from_plane(samples)).any():
        found.append(tr("The extent lies outside the area where {name} is used. Check its CRS.", name=source.name))
    return found
