"""The files beside a dataset that belong to it. They share its name, and so may belong to another dataset too."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsRasterFileWriter, QgsVectorFileWriter

from ..gdal_calls import quiet_gdal

# Endings that are added to a file's whole name.
_ADDED = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
# Endings that take the place of its own.
_BY_FORMAT = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".id", ".map", ".ind"),
    ".mif": (".mid",),
    ".gml": (".gfs", ".xsd"),
    ".csv": (".csvt",),
    ".sdat": (".sgrd", ".prj"),
    ".asc": (".prj",),
    **dict.fromkeys((".bil", ".bip", ".bsq", ".flt"), (".hdr", ".prj")),
    **dict.fromkeys((".tif", ".tiff"), (".tfw",)),
}


def companions(path: Path) -> list[Path]:
    """Return the files that would be read with this one, whether or not they exist."""
    endings = _BY_FORMAT.get(path.suffix.lower(), ())
    return [path.with_name(path.name + ending) for ending in _ADDED] + [path.with_suffix(ending) for ending in endings]


def namesakes(path: Path) -> list[Path]:
    """Return the other files of its folder that differ from it only in their ending."""
    others = path.parent.iterdir() if path.parent.is_dir() else ()
    return [other for other in others if other.stem.lower() == path.stem.lower() and not is_among(other, [path])]


def is_among(path: Path, neighbours: list[Path]) -> bool:
    """Compare names within one folder. GDAL finds a companion in either case, on every system."""
    return path.name.lower() in {neighbour.name.lower() for neighbour in neighbours}


def is_layer_file(path: Path) -> bool:
    """Tell whether QGIS would open a file with this ending as a layer."""
    ending, writers = path.suffix.lower(), (QgsVectorFileWriter, QgsRasterFileWriter)
    with quiet_gdal():
        return ending in _BY_FORMAT or any(writer.driverForExtension(ending) for writer in writers)
