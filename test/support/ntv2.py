"""NTv2 files for tests, written without the plugin's own writer."""

import struct

import numpy as np


def write_ntv2(path, west, south, east, north, shift, step=0.05):
    """``shift(longitude, latitude)`` gives arc-seconds east and north."""
    latitude, longitude = np.meshgrid(
        np.arange(south, north + step / 2, step), np.arange(east, west - step / 2, -step), indexing="ij"
    )
    eastward, northward = (part + 0 * latitude for part in shift(longitude, latitude))
    header = {"NUM_OREC": 11, "NUM_SREC": 11, "NUM_FILE": 1, "GS_TYPE": "SECONDS", "VERSION": "NTv2.0"}
    header |= {"SYSTEM_F": "A", "SYSTEM_T": "B", **dict.fromkeys(["MAJOR_F", "MINOR_F", "MAJOR_T", "MINOR_T"], 6.4e6)}
    header |= {"SUB_NAME": "ALL", "PARENT": "NONE", "CREATED": "", "UPDATED": ""}
    limits = {"S_LAT": south, "N_LAT": north, "E_LONG": -east, "W_LONG": -west, "LAT_INC": step, "LONG_INC": step}
    header |= {**{key: 3600.0 * value for key, value in limits.items()}, "GS_COUNT": latitude.size}
    forms = {
        int: lambda v: struct.pack("<i4x", v),
        float: lambda v: struct.pack("<d", v),
        str: lambda v: v.ljust(8).encode(),
    }
    records = b"".join(key.ljust(8).encode() + forms[type(value)](value) for key, value in header.items())
    nodes = np.stack([northward, -eastward, 0 * latitude, 0 * latitude], axis=-1).astype("<f4")
    path.write_bytes(records + nodes.tobytes() + b"END     " + bytes(8))
    return path
