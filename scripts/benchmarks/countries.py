"""The distortion that each family and criterion reaches on twelve countries, as Markdown tables."""

from isoscale.geodesy import Area, Criterion, DesignOptions, Family, Site, design_grid, floor_ppm
from support.data import SAMPLES, area_path, polygons
from support.processing import run_algorithm
from support.targets import (
    ALLOWANCE,
    FLOOR_ALLOWANCE,
    FREE_FORM,
    FREE_FORM_ALLOWANCE,
    GROUND,
    POLYNOMIAL,
    SHAPE,
    SHAPES,
)

IN_USE = {
    "chile": 32719,
    "croatia": 3765,
    "fiji": 3460,
    "france": 2154,
    "italy": 6875,
    "madagascar": 8441,
    "new_zealand": 27200,
    "switzerland": 2056,
    "tunisia": 22332,
    "united_kingdom": 27700,
}


def _figures(site, family=Family.POLYNOMIAL, criterion=Criterion.BALANCED, order=6):
    return design_grid(site, DesignOptions(family, criterion, order)).statistics


def _cell(*values):
    return " / ".join(f"{value:.1f}" if value < 99.95 else f"{value:.0f}" for value in values)


def _table(headings, rows):
    for row in (headings, ["---"] * len(headings), *rows):
        print("| " + " | ".join(row) + " |")
    print(flush=True)


def _in_use(name):
    if name not in IN_USE:
        return ""
    results = run_algorithm("distortion", INPUT=area_path(name), CRS=f"EPSG:{IN_USE[name]}", SCALE=None, REPORT=None)
    return f"EPSG:{IN_USE[name]}: {_cell(results['RMS_PPM'], results['MAX_PPM'])}"


def _print_free_form():
    """Print the free-form family's table, and tell whether every figure met its target."""
    rows, ratios = [], []
    for name, target in FREE_FORM.items():
        site = Site(Area.from_polygons(polygons(name)))
        sixth, twelfth = (_figures(site, criterion=Criterion.MINIMAX, order=order).max_ppm for order in (6, 12))
        peak, balanced = _figures(site, Family.FREE_FORM, Criterion.MINIMAX).max_ppm, _figures(site, Family.FREE_FORM)
        ratios.append(peak / target)
        figures = map(_cell, (sixth, twelfth, peak, floor_ppm(site)))
        rows.append([name.replace("_", " ").title(), *figures, _cell(balanced.rms_ppm, balanced.max_ppm)])
    _table(["Area", "Order 6", "Order 12", "Free-form", "Floor", "Free-form, balanced: RMS / max"], rows)
    print(f"Worst free-form figure: {max(ratios):.3f} × its target (at most {FREE_FORM_ALLOWANCE}).")
    return max(ratios) <= FREE_FORM_ALLOWANCE


def print_tables():
    """Print the tables, and tell whether every figure met its target."""
    polynomials, shapes, ground, ratios, floors = [], [], [], [], []
    for name, target in POLYNOMIAL.items():
        site, title = Site(Area.from_polygons(polygons(name))), name.replace("_", " ").title().replace("Us", "US")
        balanced, floor = _figures(site), floor_ppm(site)
        rms = _figures(site, criterion=Criterion.LEAST_SQUARES).rms_ppm
        sixth, twelfth = (_figures(site, criterion=Criterion.MINIMAX, order=order).max_ppm for order in (6, 12))
        ratios += [
            ours / theirs for ours, theirs in zip((rms, sixth, balanced.rms_ppm, balanced.max_ppm, twelfth), target)
        ]
        floors.append(abs(floor / target.floor - 1))
        pair = _cell(balanced.rms_ppm, balanced.max_ppm)
        polynomials.append([title, _in_use(name), pair, *map(_cell, (rms, sixth, twelfth, floor))])
        shapes.append([title])
        for family in (*SHAPES, Family.CUBIC):
            rms = _figures(site, family, Criterion.LEAST_SQUARES).rms_ppm
            peak = _figures(site, family, Criterion.MINIMAX).max_ppm
            ratios += [ours / theirs for ours, theirs in zip((rms, peak), SHAPE[name].get(family, ()))]
            shapes[-1].append(_cell(rms, peak))
    terrain = {"INPUT": area_path("jacksboro"), "DEM": SAMPLES / "jacksboro_dem.tif", "REPORT": None}
    for (family, order), target in GROUND.items():
        rms = run_algorithm("design", FAMILY=int(family), ORDER=order, CRITERION=1, **terrain)["RMS_PPM"]
        ratios.append(rms / target)
        ground.append(["Transverse Mercator" if family else f"Polynomial, order {order}", _cell(rms)])
    official = run_algorithm("distortion", CRS="EPSG:2274", SCALE=None, **terrain)["RMS_PPM"]
    criteria = ["Balanced: RMS / max", "Least squares: RMS", "Minimax: max", "Minimax, order 12: max"]
    _table(["Area", "Grid in use: RMS / max", *criteria, "Floor"], polynomials)
    _table(["Area", "Transverse Mercator", "Lambert", "Stereographic", "Hotine", "Laborde", "Cubic"], shapes)
    _table(["Grid", "RMS at ground level"], [["Tennessee's state plane, EPSG:2274", _cell(official)], *ground])
    print(f"Worst figure: {max(ratios):.3f} × its target (at most {ALLOWANCE}).", end=" ")
    print(f"Worst floor: {max(floors):.1%} from its target (at most {FLOOR_ALLOWANCE:.0%}).")
    return _print_free_form() and max(ratios) <= ALLOWANCE and max(floors) <= FLOOR_ALLOWANCE
