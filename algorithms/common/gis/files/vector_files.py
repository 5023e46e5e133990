"""Writing a vector file, and finding out beforehand what its format would lose."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from .....geodesy.arrays import Booleans, Floats
from .....geodesy.errors import IsoscaleError
from ..gdal_calls import attempt, quiet_gdal
from ..spatial.crs import is_derived, name_of
from .formats import coordinate_tolerance, same_crs
from .geopackage import is_geopackage

_SAMPLE = (
    "LineStringZM (1.0123456789 1.9876543219 5.13579 7.24681, 2.3141592653 1.2718281828 6.86421 8.97531, "
    "2.1414213562 2.1732050807 4.19283 9.74656, 1.0123456789 1.9876543219 5.13579 7.24681)"
)
# In the unit of Z or M.
_HEIGHT_TOLERANCE = 1e-4


@dataclass(frozen=True)
class Schema:
    fields: QgsFields
    geometry: QgsWkbTypes.Type
    crs: QgsCoordinateReferenceSystem

    @property
    def has_geometry(self) -> bool:
        return self.geometry != QgsWkbTypes.Type.NoGeometry

    @property
    def is_located(self) -> bool:
        return self.has_geometry and self.crs.isValid()


def create_writer(path: Path, schema: Schema, encoding: str = "UTF-8", table: str = "") -> QgsVectorFileWriter:
    """Start a file in the format that its ending names. A GeoPackage still needs ``add_spatial_index``."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver = QgsVectorFileWriter.driverForExtension(path.suffix)
    if not driver:
        raise unknown_format(path)
    options.fileEncoding, options.layerName = encoding, table
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    # Left to itself, GDAL builds the index on closing: even for a cancelled run, and in silence if the disk fills.
    is_indexed_later = is_geopackage(path)
    options.layerOptions = ["SPATIAL_INDEX=NO"] if is_indexed_later else QgsVectorFileWriter.defaultLayerOptions(driver)
    with quiet_gdal():
        writer = QgsVectorFileWriter.create(
            path.as_posix(), schema.fields, schema.geometry, schema.crs, QgsCoordinateTransformContext(), options
        )
        if writer.hasError() == QgsVectorFileWriter.WriterError.NoError:
            return writer
        reason = writer.errorMessage().replace(path.as_posix(), path.name)
        del writer
    raise IsoscaleError(
        "This layer cannot be written as {name}. Save as a GeoPackage (.gpkg). QGIS says: {reason}",
        name=path.name,
        reason=reason[-400:],
    )


def open_vector(source: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(QgsCoordinateTransformContext(), False)
    options.skipCrsValidation = True  # or QGIS may ask the user, or fill in the project's CRS
    with quiet_gdal():
        return QgsVectorLayer(source, "", "ogr", options)


def try_vector_format(path: Path, schema: Schema) -> list[str]:
    """Write a small layer, and refuse its format unless it reads back. Return the fields that lost their names."""
    writer, geometries = create_writer(path, schema), _sample_geometries(schema.geometry)
    with quiet_gdal():
        for geometry in geometries:
            feature = QgsFeature(schema.fields)
            feature.setGeometry(geometry)
            writer.addFeature(feature)
        del writer
    layer = open_vector(str(path))
    if not layer.isValid():
        raise unknown_format(path)
    if schema.is_located:
        require_vector_crs(layer, schema.crs, path)
    written, read = _ordinates(geometries), _ordinates(_read_geometries(path))
    tolerances = [*[coordinate_tolerance(schema.crs)] * 2, *[_HEIGHT_TOLERANCE] * 2]
    # Each written vertex against each read one, since formats reorder features and turn rings round.
    is_kept = (abs(written[:, None] - read) <= tolerances) | np.isnan(written[:, None])
    if not _all_found(is_kept[..., :2]):
        raise IsoscaleError(
            "A {format} file would round the coordinates by more than 0.1 mm, or lose them. "
            "Save as a GeoPackage (.gpkg).",
            format=path.suffix,
        )
    if not _all_found(is_kept):
        raise IsoscaleError(
            "A {format} file would lose the Z or M values. Drop them first, or save as a GeoPackage (.gpkg).",
            format=path.suffix,
        )
    kept = {name.lower() for name in layer.fields().names()}
    return [name for name in schema.fields.names() if name.lower() not in kept]


def _all_found(is_kept: Booleans) -> bool:
    return all(candidates.all(axis=1).any() for candidates in is_kept)


def _read_geometries(path: Path) -> list[QgsGeometry]:
    """Not through QGIS, which keeps a file open for a while after reading its features."""
    dataset, geometries = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR), []
    with quiet_gdal():
        for feature in dataset.GetLayer(0):
            geometries.append(QgsGeometry())
            if feature.GetGeometryRef():
                geometries[-1].fromWkb(bytes(feature.GetGeometryRef().ExportToIsoWkb()))
    return geometries


def has_feature(path: Path, feature_id: int) -> bool:
    dataset = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR)
    with quiet_gdal():
        return dataset.GetLayer(0).GetFeature(feature_id) is not None


def _sample_geometries(kind: QgsWkbTypes.Type) -> list[QgsGeometry]:
    if kind == QgsWkbTypes.Type.NoGeometry:
        return [QgsGeometry()]
    line = QgsGeometry.fromWkt(_SAMPLE)
    if QgsWkbTypes.geometryType(kind) != QgsWkbTypes.GeometryType.UnknownGeometry:
        return line.coerceToType(kind)
    line.get().dropMValue()
    line.get().dropZValue()
    if QgsWkbTypes.flatType(kind) != QgsWkbTypes.Type.GeometryCollection:
        return [line]
    return [QgsGeometry.fromWkt(f"GeometryCollection ({line.asWkt()})")]


def _ordinates(geometries: list[QgsGeometry]) -> Floats:
    points = (point for geometry in geometries for point in geometry.vertices())
    return np.array([(point.x(), point.y(), point.z(), point.m()) for point in points]).reshape(-1, 4)


def require_vector_crs(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem, destination: Path) -> None:
    if same_crs(crs, layer.crs()):
        return
    if is_geopackage(destination):
        raise IsoscaleError(
            "{path} cannot hold the CRS “{name}”. Save as FlatGeobuf (.fgb).", path=destination, name=name_of(crs)
        )
    if is_derived(crs):
        raise IsoscaleError(
            "A {format} file cannot hold the CRS “{name}”: it would open in the wrong place. Save as a GeoPackage "
            "(.gpkg), or get a standard form of the CRS from “Export a CRS for CAD and the field”.",
            format=destination.suffix,
            name=name_of(crs),
        )
    raise IsoscaleError(
        "A {format} file cannot hold the CRS “{name}”: it would open in the wrong place. Save as a GeoPackage (.gpkg).",
        format=destination.suffix,
        name=name_of(crs),
    )


def unknown_format(path: Path) -> IsoscaleError:
    return IsoscaleError(
        "QGIS cannot write this layer as {name} and read it back. End the name with .gpkg, for a GeoPackage.",
        name=path.name,
    )
