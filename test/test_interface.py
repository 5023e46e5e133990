"""The public interface is what data/interface.txt says. ISOSCALE_EXTEND_INTERFACE=1 adds new lines; none may go."""

import dataclasses
import enum
import inspect
import os

from osgeo import ogr
from qgis.core import QgsApplication, QgsExpression, QgsProcessingParameterDefinition

from isoscale import geodesy
from isoscale.geodesy.area.sample import Shares
from isoscale.geodesy.transform.adjustment import Adjustment
from isoscale.geodesy.zones.system import Zone, ZoneFigures
from support.data import ROOT
from support.runs import RUNS, write_inputs

PINNED = ROOT / "test" / "data" / "interface.txt"
# The members that the manual offers. Others are free to change.
MEMBERS = {
    "Area": "from_box from_points from_polygons contains",
    "Datum": "from_wkt ellipsoid name",
    "DatumFit": "forward values standard_errors pipeline adjustment",
    "Design": "projection family order statistics wkt pipeline proj notices",
    "Ellipsoid": "semimajor_axis inverse_flattening",
    "PlaneFit": "forward degree scale rotation pipeline adjustment",
    "Projection": "forward inverse scale convergence scale_and_convergence curvature",
    "Site": "statistics notices",
    "ZoneSystem": "zones figures meets_goals notices",
}
MADE_BY_USERS = ("DesignOptions", "Ellipsoid", "Site", "Terrain", "Towns", "ZoneGoals")
# What the manual reads from types that have no public name.
REACHED = {
    "PlaneFit.adjustment": (Adjustment, "residuals left_out outliers rms check_rms"),
    "ZoneSystem.figures": (ZoneFigures, "shares rms_ppm max_ppm"),
    "ZoneSystem.figures.shares": (Shares, "area towns weight"),
    "ZoneSystem.zones": (Zone, "number members design"),
}


def parameter_lines(algorithm):
    for parameter in algorithm.parameterDefinitions():
        label = f"{algorithm.id()} {parameter.name()}"
        optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
        default = parameter.defaultValue()
        default = "" if default is None or str(default) == "NULL" else f" = {default}"
        yield f"{label}: {parameter.type()}{', optional' * bool(optional)}{default}"
        if parameter.type() == "enum":
            yield from (f"{label} {index}: {option}" for index, option in enumerate(parameter.options()))
    yield from (f"{algorithm.id()} gives {output.name()}: {output.type()}" for output in algorithm.outputDefinitions())


def field_lines(run, folder):
    inputs = write_inputs(folder / "inputs")
    for name, example in RUNS.items():
        layers = [output for output, ending in example.outputs.items() if ending == "gpkg"]
        if layers:
            (folder / name).mkdir()
            places = {**dict.fromkeys(example.outputs), **example.places(folder / name, report=False)}
            # No accents: recent GDAL, once it raises exceptions, raises a false one for such a table.
            places.update({output: folder / name / f"{output}.gpkg" for output in layers})
            results = run(name, **example.given(inputs), **places)
            for output in layers:
                source = ogr.Open(results[output])
                for field in source.GetLayer(0).schema:
                    yield f"isoscale:{name} {output} has {field.name}: {field.GetTypeName().removesuffix('64')}"


def expression_lines():
    for function in QgsExpression.Functions():
        if function.group() == "Isoscale":
            for index, argument in enumerate(function.parameters()):
                yield f"{function.name()} {index}: {argument.name()}{', optional' * argument.optional()}"


def argument_lines(label, function):
    for index, argument in enumerate(inspect.signature(function).parameters.values()):
        yield f"{label} {index}: {argument.name}{', optional' * (argument.default is not argument.empty)}"


def geodesy_lines():
    for name in geodesy.__all__:
        value, label = getattr(geodesy, name), f"geodesy.{name}"
        yield label
        if isinstance(value, enum.EnumMeta):
            yield from (f"{label} {member.value}: {member.name}" for member in value)
        elif inspect.isfunction(value) or name in MADE_BY_USERS:
            yield from argument_lines(label, value)
        for member in MEMBERS.get(name, "").split():
            if hasattr(value, member) or member in value.__dataclass_fields__:
                yield f"{label}.{member}"
            if inspect.isroutine(getattr(value, member, None)) and callable(getattr(value, member)):
                yield from argument_lines(f"{label}.{member}", getattr(value, member))
    for path, (kind, members) in REACHED.items():
        held = {*dir(kind), *getattr(kind, "__dataclass_fields__", ())}
        yield from (f"geodesy.{path}.{member}" for member in members.split() if member in held)
    statistics = geodesy.design_grid(geodesy.Area.from_box(0, 0, 1, 1)).statistics
    yield from (f"geodesy.Design.statistics.{field.name}" for field in dataclasses.fields(statistics))


def test_the_interface_is_as_pinned(run, tmp_path):
    algorithms = QgsApplication.processingRegistry().providerById("isoscale").algorithms()
    current = {line for algorithm in algorithms for line in parameter_lines(algorithm)}
    current |= {*field_lines(run, tmp_path), *expression_lines(), *geodesy_lines()}
    pinned = set(PINNED.read_text(encoding="utf-8").splitlines())
    if os.environ.get("ISOSCALE_EXTEND_INTERFACE"):
        pinned |= current
        PINNED.write_text("".join(f"{line}\n" for line in sorted(pinned)), encoding="utf-8")
    assert not pinned - current, "users' scripts rely on these"
    assert not current - pinned, "new names are promised for ever: pin them if they are meant"
