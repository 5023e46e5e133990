"""Files written in a hidden folder beside their destination, and moved into place all together or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from ....geodesy.errors import IsoscaleError

# What describes an old file and would misdescribe a new one: endings added to its name, and put in place of its own.
_ADDED_ENDINGS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
_OTHER_ENDINGS = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".tif": (".tfw",),
    ".gml": (".gfs", ".xsd"),
    ".csv": (".csvt",),
    ".tab": (".ind",),
}
# With fewer bytes than this to spare, a buffered write may have been lost without an error.
_LEAST_FREE_SPACE = 16384


class StagedFile:
    """Write at ``path``. Whatever lies beside it goes to the destination's folder too."""

    def __init__(self, destination: Path) -> None:
        self.destination = destination
        if destination.is_dir():
            raise IsoscaleError("{path} is a folder. Give the name of a file.", path=destination)
        if destination.exists() and not os.access(destination, os.W_OK):
            raise IsoscaleError("{path} is read-only. Choose another name.", path=destination)
        self._new_folders = [folder for folder in destination.parents if not folder.exists()]
        try:
            destination.parent.mkdir(parents=True, exist_ok=True)
            #: For work files, which are thrown away.
            self.scratch = Path(tempfile.mkdtemp(prefix=".isoscale-", dir=destination.parent))
        except OSError as error:
            self._remove_new_folders()
            raise IsoscaleError(
                "Nothing can be written in the folder {path}: {reason}. Choose another folder.",
                path=destination.parent,
                reason=error.strerror,
            ) from error
        self.path = self.scratch / "new" / destination.name
        self.path.parent.mkdir()
        (self.scratch / "old").mkdir()

    def check_space(self) -> None:
        usage = shutil.disk_usage(self.scratch)
        if usage.total and usage.free < _LEAST_FREE_SPACE:  # some network drives report nothing
            raise incomplete(self.destination)

    def moves(self) -> list[tuple[Path, Path]]:
        """Return the renamings that set the old files aside and bring in the new."""
        final = self.destination
        new = sorted(self.path.parent.iterdir())
        old = {final.with_name(path.name) for path in new}
        if self.path in new:
            old.update(final.with_name(final.name + ending) for ending in _ADDED_ENDINGS)
            old.update(final.with_suffix(ending) for ending in _OTHER_ENDINGS.get(final.suffix.lower(), ()))
        aside = [(path, self.scratch / "old" / path.name) for path in sorted(old) if path.is_file()]
        return aside + [(path, final.with_name(path.name)) for path in new]

    def discard(self) -> None:
        shutil.rmtree(self.scratch, ignore_errors=True)
        self._remove_new_folders()

    def _remove_new_folders(self) -> None:
        for folder in self._new_folders:
            with suppress(OSError):  # it holds a result
                folder.rmdir()


@contextmanager
def placed(files: Sequence[StagedFile]) -> Iterator[None]:
    """Move the files into place, and move everything back if that or the enclosed block fails."""
    done: list[tuple[Path, Path]] = []
    try:
        for file in files:
            for source, target in file.moves():
                source.replace(target)
                done.append((source, target))
        yield
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        raise


def incomplete(path: Path | str) -> IsoscaleError:
    return IsoscaleError(
        "{path} could not be written in full, so nothing was kept. Check the free space on its disk.", path=path
    )
