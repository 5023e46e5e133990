import pytest
from qgis.core import QgsProcessingContext, QgsProcessingFeatureSource, QgsVectorLayer

from isoscale.algorithms.common.gis.vector.reading import Batches, wkb_of
from support.processing import memory_layer

pytestmark = pytest.mark.usefixtures("qgis_app")
POINTS = ["Point(1 2)", "Point(3 4)", None, "Point(5 6)", "Point(7 8)"]
NAMES = ["a", "b", "c", None, "e"]


def layer_of(kind, run, folder):
    layer = memory_layer("Point", "EPSG:4326", POINTS, "name:string", [[name] for name in NAMES])
    if kind == "memory":
        return layer
    if kind == "csv":
        (folder / "points.csv").write_text("name,x,y\na,1,2\nb,3,4\nc,,\n,5,6\ne,7,8\n")
        return QgsVectorLayer(f"{(folder / 'points.csv').as_uri()}?xField=x&yField=y", "", "delimitedtext")
    return QgsVectorLayer(run("native:savefeatures", INPUT=layer, OUTPUT=folder / f"points.{kind}")["OUTPUT"])


@pytest.mark.parametrize("kind", ["memory", "csv", "gpkg", "shp", "geojson"])
def test_nothing_of_one_batch_shows_in_the_next(run, tmp_path, kind):
    layer, context = layer_of(kind, run, tmp_path), QgsProcessingContext()
    source = QgsProcessingFeatureSource(layer, context)
    batches, found = Batches(source, 2), []
    while features := list(batches.read()):
        found += [(item.id(), item.attributes(), wkb) for item, wkb in zip(features, wkb_of(features))]
        for feature in features:
            feature.setAttributes(["changed"] * 9)
    assert found == [(item.id(), item.attributes(), bytes(item.geometry().asWkb())) for item in layer.getFeatures()]
    assert len(found) == len(POINTS)
