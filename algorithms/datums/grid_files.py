"""A shift grid as a file that PROJ reads: a Geodetic TIFF grid, or NTv2."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal, osr

from ...geodesy.crs.datum import Datum
from ...geodesy.errors import IsoscaleError
from ...geodesy.transform.ntv2 import ntv2_bytes
from ...geodesy.transform.shift_grid import GridModel, ShiftGrid, quoted_path
from ..common.gis.files.formats import geotiff_is_whole, is_geotiff
from ..common.gis.files.staging import incomplete
from ..common.gis.gdal_calls import attempt, quiet_gdal, without_errors
from ..common.gis.spatial.crs import geographic_crs, spatial_reference

# The type, the unit, and each band's name with its place among the grid's values.
_LAYOUTS = {
    GridModel.OFFSETS: ("HORIZONTAL_OFFSET", "arc-second", {"latitude_offset": 1, "longitude_offset": 0}),
    GridModel.TRANSLATIONS: (
        "GEOCENTRIC_TRANSLATION",
        "metre",
        {"x_translation": 0, "y_translation": 1, "z_translation": 2},
    ),
}


def check_grid_path(path: Path, model: GridModel) -> None:
    quoted_path(path.as_posix())
    if is_geotiff(path):
        return
    if path.suffix.lower() != ".gsb":
        raise IsoscaleError("A shift grid cannot be saved as {name}. Name it .tif, or .gsb for NTv2.", name=path.name)
    if model is not GridModel.OFFSETS:
        raise IsoscaleError("NTv2 holds only latitude and longitude shifts. Save dX, dY, dZ as a .tif file.")


def write_grid(path: Path, grid: ShiftGrid, source: Datum, target: Datum) -> None:
    if is_geotiff(path):
        _write_geotiff(path, grid, source, target)
        if not geotiff_is_whole(path):
            raise incomplete(path.name)
    else:
        with path.open("wb") as file:
            file.writelines(ntv2_bytes(grid, source.crs_name, target.crs_name))


def _write_geotiff(path: Path, grid: ShiftGrid, source: Datum, target: Datum) -> None:
    lattice, (kind, unit, bands) = grid.lattice, _LAYOUTS[grid.method.model]
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "INTERLEAVE=BAND", "TILED=YES", "PHOTOMETRIC=MINISBLACK"]
    create = gdal.GetDriverByName("GTiff").Create
    dataset = attempt(create, str(path), lattice.columns, lattice.rows, len(bands), gdal.GDT_Float32, options)
    west, _, _, north, cell = (value / 3600 for value in (*lattice.seconds, lattice.cell))
    with quiet_gdal(), without_errors():
        dataset.SetSpatialRef(_in_greenwich_degrees(source))
        dataset.SetGeoTransform((west - cell / 2, cell, 0, north + cell / 2, 0, -cell))
        description = f"{source.crs_name} to {target.crs_name}"
        dataset.SetMetadata({"AREA_OR_POINT": "Point", "TYPE": kind, "TIFFTAG_IMAGEDESCRIPTION": description})
        for number, (name, place) in enumerate(bands.items(), 1):
            band = dataset.GetRasterBand(number)
            band.SetDescription(name)
            band.SetUnitType(unit)
            if name == "longitude_offset":
                band.SetMetadataItem("positive_value", "east")
            band.WriteRaster(
                0, 0, lattice.columns, lattice.rows, np.ascontiguousarray(grid.values[::-1, :, place]).data
            )
        dataset.FlushCache()


def _in_greenwich_degrees(datum: Datum) -> osr.SpatialReference:
    known = spatial_reference(geographic_crs(datum))
    if not (datum.prime_meridian or datum.binding) and abs(known.GetAngularUnits() - np.pi / 180) < 1e-12:
        return known
    made, shape = osr.SpatialReference(), datum.ellipsoid
    name = f"{datum.crs_name}, from Greenwich"
    made.SetGeogCS(name, name, "unnamed", shape.semimajor_axis, shape.inverse_flattening)
    return made
