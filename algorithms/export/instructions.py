"""The page that tells an office how to use an export, and holds what EPSG asks of a new CRS."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Callable

import numpy as np

from ...geodesy.crs.datum import Datum
from ...geodesy.crs.reading import grid_file_of
from ...geodesy.transform.ntv2 import NODE_BYTES
from ..common.gis.files.formats import same_crs
from ..common.gis.spatial.crs import crs_from_text
from ..common.reports.registry_names import shown_name
from ..common.reports.report import INK, MUTED, WARM, Report, figure_text, tidy_axes
from ..common.translation import tr
from .delivery import Delivery
from .postgis import SQL, srid_of
from .tables import CALIBRATION, PARAMETERS, TEST_POINTS, point_rows, projection_rows

if TYPE_CHECKING:
    from matplotlib.figure import Figure

INSTRUCTIONS = "_instructions.html"

_LAND = "#a6c8e4"


def summary(delivery: Delivery, area_name: str) -> str:
    form = delivery.files.form
    values = {"miss": _length(delivery.miss), "area": area_name}
    if form.shifts:
        return tr(
            "This grid travels as a standard projection and an NTv2 file of {size} MB. Together they give its "
            "coordinates to {miss} over {area}.",
            size=figure_text(form.shifts.nodes * NODE_BYTES / 1e6, 2),
            **values,
        )
    if form.is_exact:
        return tr("This grid is exactly a standard projection. It needs no NTv2 file.")
    return tr(
        "A standard projection gives this grid's coordinates to {miss} over {area}, with no NTv2 file. Beyond that "
        "area the two drift apart.",
        **values,
    )


def cautions(delivery: Delivery) -> list[str]:
    """Return what can go wrong with these files, the worst first."""
    files, found = delivery.files, []
    request, form = files.request, files.form
    if form.shifts:
        found.append(
            tr(
                "Never use {prj} without {grid}. A program that lacks the NTv2 file, or does not apply it, puts "
                "points up to {miss} off and may give no warning. Convert the test points before any work.",
                prj=delivery.file_name(".prj"),
                grid=form.file_name,
                miss=_length(files.miss_without_file()),
            )
        )
        if any(max(-part.west, part.east) > 180 * 3600 for part, _ in form.shifts.parts):
            found.append(
                tr("The NTv2 file runs on past 180°, which not every program follows. Test a point on each side.")
            )
    elif not same_crs(crs_from_text(form.wkt), files.crs):
        found.append(
            tr(
                "A .prj file cannot hold how the datum “{datum}” is tied to others. Set that tie in each program; the "
                ".wkt file has it.",
                datum=request.datum.crs_name,
            )
        )
    if request.datum.prime_meridian:
        found.append(
            tr(
                "The datum has its own prime meridian. The points, the pipeline and any NTv2 file count longitudes "
                "from Greenwich; the projection's parameters count from {meridian:.10g}° east of Greenwich.",
                meridian=Datum.from_wkt(form.wkt).prime_meridian,
            )
        )
    if request.wkt.startswith("COMPOUNDCRS"):
        found.append(tr("The CRS has a vertical part, which only the .wkt file holds."))
    return found


def instructions(delivery: Delivery, area_name: str, warnings: list[str], pause: Callable[[], None]) -> Report:
    request = delivery.files.request
    report = Report(request.name, tr("How to use this grid in CAD, GIS and survey software"))
    for warning in warnings:
        report.warning(warning)
    report.verdict(summary(delivery, area_name))
    _add_steps(report, delivery)
    _add_definition(report, delivery)
    _add_test_points(report, delivery)
    caption = tr("The area in which the accuracy holds, with the test points.")
    if delivery.files.form.shifts:
        caption += " " + tr(
            "The NTv2 file covers the grey rectangles. Beyond the area its miss grows, and beyond the rectangles a "
            "program fails or leaves the file out."
        )
    report.figure(partial(_draw_area, delivery), caption, 4.2, pause)
    _add_other_ways(report, delivery)
    return report


def _add_steps(report: Report, delivery: Delivery) -> None:
    request, form = delivery.files.request, delivery.files.form
    names = {"datum": request.datum.crs_name, "prj": delivery.file_name(".prj"), "grid": form.file_name}
    steps = [tr("Make a coordinate system on {datum} from {prj}, or type in the parameters below.", **names)]
    if form.shifts:
        steps = [
            tr("Copy {grid} to where the program keeps its NTv2 files.", **names),
            tr("Import {prj}, or type in the parameters below. Its datum is the intermediate frame.", **names),
            tr(
                "Add a datum transformation of the kind NTv2 with that file, from {datum} to the intermediate frame. "
                "A program that expects a file to lead towards {datum} must apply it in reverse.",
                **names,
            ),
        ]
    steps.append(
        tr("Convert the test points. If one misses by more than {miss}, stop.", miss=_length(request.accuracy + 1e-4))
    )
    report.heading(tr("In CAD, ArcGIS or a controller"))
    for number, step in enumerate(steps, 1):
        report.paragraph(f"{number}. {step}")
    report.paragraph(
        tr(
            "Latitudes and longitudes must be on {datum}: bring GNSS positions to that datum first. Heights are not "
            "changed.",
            **names,
        )
    )


def _add_definition(report: Report, delivery: Delivery) -> None:
    request, form = delivery.files.request, delivery.files.form
    datum, shape, box = request.datum, request.wanted.ellipsoid, request.usage
    rows = [
        [tr("Datum"), f"{datum.crs_name} ({datum.identifier})" if datum.identifier else datum.crs_name],
        [tr("Ellipsoid"), f"a = {shape.semimajor_axis:.15g} m, 1/f = {shape.inverse_flattening:.15g}"],
        [tr("Area"), tr("latitude {south:g}° to {north:g}°, longitude {west:g}° to {east:g}°", **vars(box))],
    ]
    if form.shifts:
        layout = tr(
            "{grid}, from {datum} to the intermediate frame (EPSG method 9615, bilinear). Nodes: {nodes:,}. "
            "Sub-grids: {count}.",
            grid=form.file_name,
            datum=datum.crs_name,
            nodes=form.shifts.nodes,
            count=len(form.shifts.parts),
        )
        if len(form.shifts.parts) > 1:
            nested = tr("The first is coarse, and is the parent of the others.")
            layout += " " + (nested if form.shifts.is_nested else tr("They lie side by side."))
        frame = tr("{name}. It is no real datum, and has the same ellipsoid.", name=Datum.from_wkt(form.wkt).name)
        rows += [[tr("NTv2 file"), layout], [tr("Intermediate frame"), frame]]
    (_, method, _), (_, code, _), *parameters, _, _ = projection_rows(delivery)
    rows.append(
        [tr("Projection"), f"{shown_name(method)}, {tr('EPSG method {code}', code=code.removeprefix('EPSG:'))}"]
    )
    for name, value, unit in parameters:
        label = f"{shown_name(name)} ({'°' if unit == 'degree' else shown_name(unit)})" if unit else shown_name(name)
        rows.append([label, value])
    rows.append([tr("Unit"), f"{shown_name(request.unit.name)} ({request.unit.metres:.15g} m)"])
    report.heading(tr("Definition"))
    report.table([], rows, text_columns=2)
    report.paragraph(tr("Angles are decimal degrees, positive north and east. Azimuths run clockwise from north."))


def _add_test_points(report: Report, delivery: Delivery) -> None:
    unit = delivery.files.request.unit
    header = [tr("Point"), tr("Latitude (°)"), tr("Longitude (°)")]
    names = {
        1: tr("Easting ({unit})", unit=unit.proj_name),
        1j: tr("Northing ({unit})", unit=unit.proj_name),
        -1: tr("Westing ({unit})", unit=unit.proj_name),
        -1j: tr("Southing ({unit})", unit=unit.proj_name),
    }
    header += [names[axis] for axis in delivery.files.request.axes]
    report.heading(tr("Test points"))
    report.table(header, point_rows(delivery.test_points, unit, "T"))


def _add_other_ways(report: Report, delivery: Delivery) -> None:
    name = delivery.file_name
    report.heading(tr("The other files"))
    calibration = tr(
        "For a controller that takes no definition: pairs for a site calibration. A transverse Mercator at C1 with a "
        "shift, a rotation and a scale misses by up to {miss} over the area.",
        miss=_length(delivery.calibration_miss),
    )
    if not delivery.calibration_miss <= delivery.files.request.accuracy:
        calibration += " " + tr("That is more than the accuracy asked for. A smaller area misses by less.")
    own = grid_file_of(delivery.files.request.wkt)
    itself = tr("The CRS itself, for QGIS and GDAL with PROJ 9.1 or later. It needs no other file.")
    if own:
        itself = tr(
            "The CRS itself, for QGIS and GDAL with PROJ 9.1 or later. They and PostGIS need {name} among PROJ's data "
            "files: for QGIS, in the folder “proj” of the profile. Do not give that file to other programs.",
            name=own.name,
        )
    rows = [
        [name(".wkt"), itself],
        [name(SQL), tr("Adds the CRS to PostGIS as SRID {srid}, and tests it.", srid=srid_of(delivery))],
        [name(PARAMETERS), tr("The definition above.")],
        [name(TEST_POINTS), tr("The test points above.")],
        [name(CALIBRATION), calibration],
    ]
    report.table([], rows, text_columns=2)
    title = tr("PROJ pipeline, from longitude and latitude in degrees:")
    report.code(delivery.files.pipeline(Path()).replace("+grids=", "+grids=./"), title)


def _draw_area(delivery: Delivery, figure: Figure) -> None:
    wanted, shifts, points = delivery.files.request.wanted, delivery.files.form.shifts, delivery.test_points
    axes, centre = figure.add_subplot(), wanted.area.local_plane
    for part, _ in shifts.parts if shifts else ():
        sides = np.array([part.west, part.east]) / 3600
        axes.fill_between(sides, part.south / 3600, part.north / 3600, facecolor="#e9ecef", edgecolor=MUTED, lw=0.3)
    axes.plot(*wanted.positions, ".", color=_LAND, markersize=2.5, markeredgewidth=0)
    longitude = wanted.unwrapped(points.longitude)
    axes.plot(longitude, points.latitude, "o", color=WARM, markersize=4)
    for number, position in enumerate(zip(longitude, points.latitude), 1):
        axes.annotate(f"T{number}", position, xytext=(4, 3), textcoords="offset points", color=INK, fontsize=9)
    axes.set_aspect(1 / max(np.cos(np.radians(centre.latitude)), 0.1), "datalim")
    axes.set(xlabel=tr("Longitude (°)"), ylabel=tr("Latitude (°)"))
    axes.ticklabel_format(useOffset=False)
    tidy_axes(axes)


def _length(metres: float) -> str:
    return f"{figure_text(metres)} m" if metres >= 1 else f"{figure_text(max(1000 * metres, 0.01), 2)} mm"
