"""Files written in a hidden folder beside their destination, and moved into place all together or not at all."""

from __future__ import annotations

import errno
import os
import shutil
import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from .....geodesy.errors import IsoscaleError
from .companions import companions, is_among, namesakes

# If a file cannot grow by this many bytes, a buffered write to it may have been lost without an error.
_LEAST_ROOM = 16384
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# What SQLite and FlatGeobuf say of a full disk or quota. They may have given the space back by the time they say so.
_NO_ROOM_IN_WORDS = ("database or disk is full", "disk I/O error", "I/O failure: writing")


class StagedFile:
    """Write at ``path``. Whatever lies beside it goes to the destination's folder too."""

    def __init__(self, destination: Path) -> None:
        self.destination = destination
        if destination.is_dir():
            raise IsoscaleError("{path} is a folder. Give the name of a file.", path=destination)
        if destination.exists() and not os.access(destination, os.W_OK):
            raise IsoscaleError("{path} is read-only. Choose another name.", path=destination)
        self._new_folders = [folder for folder in destination.parents if not folder.exists()]
        #: For work files, which are thrown away. On Windows, what is made in a folder of ``mkdtemp`` stays private.
        self.scratch = destination.with_name(f".isoscale-{uuid.uuid4().hex[:8]}")
        self.path = self.scratch / "new" / destination.name
        try:
            for folder in (self.path.parent, self.scratch / "old"):
                folder.mkdir(parents=True)
        except OSError as error:
            self.discard()
            if is_lack_of_space(error):
                raise incomplete(destination) from error
            raise IsoscaleError(
                "Nothing can be written in the folder {path}: {reason}. Choose another folder.",
                path=destination.parent,
                reason=error.strerror,
            ) from error

    def require_replaceable(self) -> None:
        """Refuse a destination where a file is in use, or where another dataset would lose or gain a file."""
        final, neighbours = self.destination, namesakes(self.destination)
        beside = [path for path in self._claimed() if path != final]
        for other in neighbours:
            shared = [path for path in beside + [final] * final.exists() if is_among(path, companions(other))]
            if shared:
                raise IsoscaleError(
                    "{path} cannot be written, because {shared} belongs to {other}. Choose another name.",
                    path=final,
                    shared=shared[0].name,
                    other=other.name,
                )
        # Several are what is left of an earlier result. One alone, such as a .prj or a .dbf, is someone's own file.
        found = [other for other in neighbours if is_among(other, beside) and other.suffix != ".qml"]
        if len(found) == 1 and not final.exists() and not found[0].name.startswith(final.name):
            raise IsoscaleError(
                "{path} cannot be written, because it would replace {other}. Choose another name.",
                path=final,
                other=found[0].name,
            )
        for path in self._replaced():
            _rename(path, path)  # changes nothing, but Windows refuses it for a file that is open

    def has_room(self) -> bool:
        """Tell whether the largest work file could still grow. If not, some write may have failed in silence."""
        files = [path for path in self.scratch.rglob("*") if path.is_file()]
        largest = max(files, key=lambda path: path.stat().st_size, default=self.scratch / "room")
        size = largest.stat().st_size if files else 0
        try:
            file = largest.open("ab", buffering=0)
        except OSError as error:
            return not is_lack_of_space(error)
        with file:
            try:
                return file.write(os.urandom(_LEAST_ROOM)) == _LEAST_ROOM  # which no file system can compress
            except OSError:
                return False
            finally:
                file.truncate(size)

    def moves(self) -> list[tuple[Path, Path]]:
        """Return the renamings that set the old files aside and bring in the new."""
        aside = [(path, self.scratch / "old" / path.name) for path in self._replaced()] if self.path.exists() else []
        return aside + [(path, self.destination.with_name(path.name)) for path in sorted(self.path.parent.iterdir())]

    def discard(self) -> None:
        shutil.rmtree(self.scratch, ignore_errors=True)
        for folder in self._new_folders:
            with suppress(OSError):  # it holds a result
                folder.rmdir()

    def _claimed(self) -> list[Path]:
        """Return where the new files go, and the companions of an old one, which would misdescribe them."""
        final = self.destination
        return sorted({final, *companions(final), *(final.with_name(path.name) for path in self.path.parent.iterdir())})

    def _replaced(self) -> list[Path]:
        return [path for path in self._claimed() if path.is_file()]


class StagedFolder(StagedFile):
    """Write files in ``contents``. Each is then staged on its own, so the folder's other files are safe."""

    def __init__(self, folder: Path) -> None:
        if folder.exists() and not folder.is_dir():
            raise IsoscaleError("{path} is a file. Give the name of a folder.", path=folder)
        # A destination that is never written, which puts the hidden folder inside this one.
        super().__init__(folder / "…")
        self.folder, self.contents = folder, self.path.parent

    def hand_over(self) -> Iterator[StagedFile]:
        """Yield a staged file for each that was written, and move it there once the caller has it to discard."""
        for path in sorted(path for path in self.contents.rglob("*") if path.is_file()):
            file = StagedFile(self.folder / path.relative_to(self.contents))
            yield file
            path.replace(file.path)

    def moves(self) -> list[tuple[Path, Path]]:
        return []


@contextmanager
def placed(files: Sequence[StagedFile]) -> Iterator[None]:
    """Move the files into place, and move everything back if that or the enclosed block fails."""
    done: list[tuple[Path, Path]] = []
    for file in files:
        if file.path.exists():
            file.require_replaceable()
    try:
        for file in files:
            for source, target in file.moves():
                _rename(source, target)
                done.append((source, target))
        yield
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        raise


@contextmanager
def staged(destination: Path) -> Iterator[Path]:
    """Give the path at which to write a file on its own, and put that in place if the block succeeds."""
    file = StagedFile(destination)
    try:
        yield file.path
        with placed([file]):
            pass
    finally:
        file.discard()


def _rename(source: Path, target: Path) -> None:
    try:
        source.replace(target)
    except PermissionError as error:
        raise IsoscaleError(
            "{name} is open in QGIS or in another program, or is protected, so it cannot be replaced. Remove its layer "
            "from the project, close it elsewhere, or choose another name.",
            name=source.name,
        ) from error


def is_lack_of_space(error: Exception) -> bool:
    is_named = isinstance(error, OSError) and error.errno in _NO_ROOM
    return is_named or any(words in str(error) for words in _NO_ROOM_IN_WORDS)


def incomplete(path: Path | str) -> IsoscaleError:
    """Return the error for a full disk."""
    return IsoscaleError(
        "{path} could not be written in full, so nothing was kept. Check the free space on its disk.", path=path
    )
