"""Survey reductions and expression functions on many features."""

import numpy as np
import pyproj
from osgeo import ogr, osr

from .harness import Race, growth, memory, new_zealand_points, within

GRID = "EPSG:27200"
EXPRESSIONS = {
    "scale": "grid_scale($geometry)",
    "convergence": "grid_convergence($geometry)",
    "combined": 'combined_scale($geometry, "height")',
    "chord": "chord_correction($geometry)",
}
_AT_ONCE = 100_000


def _layer(bench, count, as_lines=False):
    """Write points, or lines of up to 1.4 km, with a height each, to a GeoPackage in the New Zealand Map Grid."""
    path, reference = bench.folder / f"input-{count}.gpkg", osr.SpatialReference()
    reference.SetFromUserInput(GRID)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = file.CreateLayer("input", reference, ogr.wkbLineString if as_lines else ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
    layer.CreateField(ogr.FieldDefn("height", ogr.OFTReal))
    random = np.random.default_rng(1)
    starts = np.transpose(pyproj.Proj(GRID)(*new_zealand_points(min(count, _AT_ONCE))))
    rows = np.c_[starts, starts + random.uniform(-1000, 1000, starts.shape), random.uniform(0, 2000, len(starts))]
    file.StartTransaction()
    for index in range(count):
        x1, y1, x2, y2, height = rows[index % len(rows)].tolist()
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField(0, height)
        text = f"LINESTRING({x1} {y1}, {x2} {y2})" if as_lines else f"POINT({x1} {y1})"
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkt(text))
        layer.CreateFeature(feature)
    file.CommitTransaction()
    return path


def _work(bench, algorithm, layer, **parameters):
    return lambda: bench.run(algorithm, INPUT=layer, OUTPUT=bench.folder / "output.gpkg", **parameters)


def _survey(bench, algorithm, layer):
    return _work(bench, algorithm, layer, HEIGHT_FIELD="height", GEOID_HEIGHT=20)


@within("pointfactors-speed", "`pointfactors`, 200,000 points", times=2)
def point_factors(bench):
    layer = _layer(bench, 200_000)
    baseline = _work(bench, "native:reprojectlayer", layer, TARGET_CRS="EPSG:4272")
    return Race(_survey(bench, "pointfactors", layer), baseline, "`native:reprojectlayer`")


def _add_scaling(algorithm, noun, as_lines):
    @growth(f"{algorithm}-growth", f"`{algorithm}`, 200,000 {noun}", extra=True)
    def larger(bench):
        return [_survey(bench, algorithm, _layer(bench, count, as_lines)) for count in (20_000, 200_000)]

    @memory(f"{algorithm}-memory", f"`{algorithm}`, 2 million {noun}", extra=True)
    def large(bench):
        return _survey(bench, algorithm, _layer(bench, 2_000_000, as_lines))


def _add_expression(name, formula):
    @within(f"expression-{name}", f"{formula} on 100,000 features, in the field calculator", times=5, extra=True)
    def race(bench):
        layer = _layer(bench, 100_000, as_lines=name == "chord")
        work, baseline = (
            _work(bench, "native:fieldcalculator", layer, FIELD_NAME="result", FORMULA=text)
            for text in (formula, f"x(centroid(transform($geometry, '{GRID}', 'EPSG:4272')))")
        )
        return Race(work, baseline, "QGIS's `transform()`")


_add_scaling("pointfactors", "points", as_lines=False)
_add_scaling("reducelines", "lines", as_lines=True)
for _item in EXPRESSIONS.items():
    _add_expression(*_item)
