"""A CRS from published parameters."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterString

from ...geodesy.crs.definition import FIELD_NAMES, AxisOrder, TypedProjection
from ...geodesy.crs.writing import projection_pipeline
from ...geodesy.errors import IsoscaleError
from ...geodesy.projections.published import PublishedMethod
from ...geodesy.units import LENGTH_UNITS
from ..common.framework.algorithm import Algorithm, Group
from ..common.framework.crs_parameters import CrsParameter, optional_crs
from ..common.framework.job import Job
from ..common.framework.outputs import Outputs
from ..common.framework.parameters import choice, crs_output, crs_result, pipeline_result
from ..common.gis.spatial.crs import crs_from_text, datum_of
from ..common.translation import say, tr
from .presets import option_names, preset, tooltips


class Define(Algorithm):
    algorithm_id = "define"
    algorithm_group = Group.DESIGN

    def displayName(self) -> str:
        return tr("Define a projection from published parameters")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a CRS from the published numbers of a Reilly, Snyder, Laborde or Ansermet projection, or of a "
                "standard one; or from those in a design's report. It works in QGIS, GDAL and PROJ 9.1 or later "
                "without Isoscale."
            ),
            tr(
                "Choose a preset and leave the rest empty; or choose a method and give a datum, the origin and what "
                "the method needs: coefficients for a polynomial, an azimuth for Laborde and Hotine, or A and B for "
                "the cubics. The azimuth, A, B, feet and grads are under the advanced parameters."
            ),
            tr(
                "Publications differ in their signs and in which axis comes first. Before you rely on the CRS, convert "
                "a point whose coordinates are published."
            ),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        tips, options = tooltips(), option_names()
        for name in ("PRESET", "METHOD"):
            self.add(choice(name, *options[name]), tips[name])
        self.add(CrsParameter("DATUM", tr("Datum"), optional=True), tips["DATUM"])
        self.add(QgsProcessingParameterString("NAME", tr("Name"), optional=True), tips["NAME"])
        self.add(choice("ANGLE_UNIT", *options["ANGLE_UNIT"]), tips["ANGLE_UNIT"])
        # Text, because a spin box can hold neither 41°15′S nor 4.9e-15.
        for field, label in FIELD_NAMES.items():
            name = field.upper()
            self.add(QgsProcessingParameterString(name, say(label), None, name == "COEFFICIENTS", True), tips[name])
        for name in ("MERIDIAN", "AXIS_ORDER"):
            self.add(choice(name, *options[name]), tips[name])
        unit = choice("UNITS", *options["UNITS"])
        unit.setFlags(unit.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
        self.add(unit, tips["UNITS"])
        self.add(
            crs_output(), tr("The CRS as WKT, for the parameters that take a CRS from a file, and for other software.")
        )
        self.addOutput(crs_result())
        self.addOutput(pipeline_result())
        origin = ("ORIGIN_LON", "ORIGIN_LAT", "SCALE_FACTOR", "FALSE_EASTING", "FALSE_NORTHING")
        self.show_only("PRESET", "METHOD", "DATUM", *origin, "COEFFICIENTS")

    def work(self, job: Job, outputs: Outputs) -> dict[str, Any]:
        file = outputs.crs_file("OUTPUT")
        definition = _preset(job) if job.choice("PRESET") else _typed(job)
        wkt = definition.wkt()
        crs_from_text(wkt)  # refuses what this PROJ cannot read
        job.info(definition.summary())
        for doubt in definition.doubts():
            job.warn(doubt)
        if file:
            file.write(wkt)
        job.info(tr("The CRS is made. Check it on a published point, then save it as a user CRS or reproject to it."))
        return {"CRS": wkt, "PIPELINE": projection_pipeline(definition.projection, definition.unit)}


def _preset(job: Job) -> TypedProjection:
    given = [name for name in map(str.upper, FIELD_NAMES) if job.given(name)]
    if given or optional_crs(job, "DATUM", None) is not None:
        raise IsoscaleError(
            "A preset has its own datum and parameters. Clear “{label}”, or set the preset to None.",
            label=job.label(given[0] if given else "DATUM"),
        )
    definition, unit = preset(job.choice("PRESET")), LENGTH_UNITS[job.choice("UNITS")]
    if unit != definition.unit:  # it must not pass for the official grid
        definition = replace(definition.in_unit(unit), name=f"{definition.name} ({unit.proj_name})")
    return replace(definition, name=job.text("NAME").strip() or definition.name)


def _typed(job: Job) -> TypedProjection:
    crs = optional_crs(job, "DATUM", None)
    if crs is None:
        raise IsoscaleError("Choose a preset, or give a datum and the projection's parameters.")
    texts: dict[str, Any] = {field: str(job.value(field.upper())) for field in FIELD_NAMES if job.given(field.upper())}
    return TypedProjection(
        datum_of(crs),
        PublishedMethod(job.choice("METHOD")),
        job.text("NAME"),
        in_grads=bool(job.choice("ANGLE_UNIT")),
        from_prime_meridian=bool(job.choice("MERIDIAN")),
        axis_order=AxisOrder(job.choice("AXIS_ORDER")),
        unit=LENGTH_UNITS[job.choice("UNITS")],
        **texts,
    )
