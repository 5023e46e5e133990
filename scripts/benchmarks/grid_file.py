"""The grid file of a free-form design."""

from dataclasses import replace

from isoscale.geodesy.delivery.free_form_file import grid_file_bytes
from support.hand_made_grid import hand_made

from .harness import Race, within


@within("grid-file", "A free-form grid file of 5 million nodes, with 200 poles", times=60)
def grid_file(bench):
    file = replace(hand_made(half=4, poles=200, accuracy_mm=1000).grid_file, columns=2499, rows=1999)
    assert file.nodes == 5_000_000

    def write():
        with (bench.folder / file.name).open("wb") as stream:
            stream.writelines(grid_file_bytes(file))

    return Race(write)
