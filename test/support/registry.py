"""CRSs chosen from PROJ's registry."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pyproj

_WIDEST_FIRST = """
    SELECT crs.code FROM projected_crs AS crs
    JOIN usage ON (object_table_name, object_auth_name, object_code) = ('projected_crs', crs.auth_name, crs.code)
    JOIN extent ON (extent.auth_name, extent.code) = (extent_auth_name, extent_code)
    WHERE crs.auth_name = ? AND NOT crs.deprecated
    ORDER BY (north_lat - south_lat) * (east_lon - west_lon + 360 * (east_lon < west_lon)) DESC, crs.code
"""


def registry_rows(query, *parameters):
    with closing(sqlite3.connect(Path(pyproj.datadir.get_data_dir()) / "proj.db")) as registry:
        return registry.execute(query, parameters).fetchall()


def widest_of_each_method(authority):
    """Return for each projection method the code of the CRS with the widest area of use."""
    codes = [f"{authority}:{code}" for (code,) in registry_rows(_WIDEST_FIRST, authority)]
    return list({pyproj.CRS(code).coordinate_operation.method_name: code for code in reversed(codes)}.values())
