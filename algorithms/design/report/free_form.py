"""What only a free-form design has to say: its chord correction, its grid file and its range."""

from __future__ import annotations

from ....geodesy.crs.text import number_text
from ....geodesy.design.designer import Design
from ....geodesy.design.file_figures import FileFigures
from ....geodesy.design.probes import conformal_margin
from ....geodesy.projections.printed_free_form import printed_poles
from ....geodesy.transform.ntv2 import NODE_BYTES
from ....geodesy.wording import percent_text
from ...common.reports.report import Report, figure_text
from ...common.translation import tr


def chord_text(design: Design) -> str:
    return tr(
        "The chord correction, by which a straight line's grid bearing differs from the sighted one, is at most "
        "{largest}″ for each kilometre of line. The fit's bound was {bound}″/km.",
        largest=figure_text(design.largest_chord, 2),
        bound=figure_text(design.max_chord or 0, 2),
    )


def file_text(carried: FileFigures) -> str:
    return tr(
        "Through its grid file of {size} MB, which is within {miss} mm of the formula: RMS {rms} ppm, maximum {peak} "
        "ppm.",
        size=_megabytes(carried),
        miss=figure_text(1000 * carried.miss, 2),
        rms=figure_text(carried.statistics.rms_ppm),
        peak=figure_text(carried.statistics.max_ppm),
    )


def add_grid_file(report: Report, carried: FileFigures) -> None:
    design = carried.design
    report.heading(tr("Bearings"))
    report.paragraph(f"{chord_text(design)} {tr('A UTM zone has 0.85″/km at its edge.')}")
    report.heading(tr("The grid file"))
    report.paragraph(
        tr(
            "QGIS, GDAL and PROJ get this grid from the file {name}, of {size} MB. It must travel with the data, and "
            "lie in the folder “proj” of the QGIS profile. Without it they give no coordinates. Isoscale makes it "
            "again from the CRS when it is missing.",
            name=carried.file.name,
            size=_megabytes(carried),
        )
    )
    report.paragraph(
        tr(
            "On the area the file is within {miss} mm of the formula. That shows only in the scale of short lines, as "
            "below. All other figures here, and Isoscale's factors, are the formula's.",
            miss=figure_text(1000 * carried.miss, 2),
        )
    )
    report.table(
        ["", tr("RMS (ppm)"), tr("Largest (ppm)"), tr("Area within the tolerance (%)")],
        [
            [label, figure_text(figures.rms_ppm), figure_text(figures.max_ppm), percent_text(figures.within_percent)]
            for label, figures in ((tr("Formula"), design.statistics), (tr("Through the file"), carried.statistics))
        ],
    )


def add_poles(report: Report, design: Design) -> None:
    report.heading(tr("Poles"))
    report.paragraph(
        tr(
            "These are the P[j] and C[j] of the formulas, which hold on the area and for about {near} km beyond it.",
            near=_near_text(design),
        )
    )
    rows = [
        [str(number), *(number_text(round(part, 4)) for value in pole for part in (value.real, value.imag))]
        for number, pole in enumerate(printed_poles(design.projection), 1)
    ]
    report.table(["j", "Re P (m)", "Im P (m)", "Re C (m²)", "Im C (m²)"], rows)


def range_text(design: Design, distance: str) -> str:
    return tr(
        "A free-form grid is made for its area alone: the error grows fast beyond it, and from about {near} km out "
        "angles are distorted too. The CRS gives coordinates only between two meridians and two parallels, the "
        "nearest about {distance} km from the area.",
        near=_near_text(design),
        distance=distance,
    )


def _near_text(design: Design) -> str:
    return figure_text(conformal_margin(design) / 1000, 2)


def _megabytes(carried: FileFigures) -> str:
    return figure_text(carried.file.nodes * NODE_BYTES / 1e6, 2)
