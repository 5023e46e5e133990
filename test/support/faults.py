"""Ways to make a run fail, and to see what it left behind."""

import resource
from contextlib import contextmanager

from .processing import Feedback


class Impatient(Feedback):
    """Counts the reports of progress, and cancels at the one numbered ``limit``, from 1."""

    def __init__(self, limit=None):
        super().__init__()
        self.limit, self.calls = limit, 0

    def setProgress(self, percent):
        self.calls += 1
        if self.calls == self.limit:
            self.cancel()


@contextmanager
def disk_full_at(size):
    """Make every write beyond this size of file fail, as on a full disk."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def everything_in(folder):
    """Return the bytes of every file below a folder, and its folders, hidden ones too."""
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in folder.rglob("*")}
