"""The files that a run has read, so that none of its outputs replaces one."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

_READ: ContextVar[set[tuple[int, int]] | None] = ContextVar("files_read", default=None)


@contextmanager
def one_run(*read_before: str | Path) -> Iterator[None]:
    """A command, or a call that reads and then writes. Inside another run it is part of that one."""
    outer = _READ.get()
    token = _READ.set(set() if outer is None else outer)
    try:
        note_read(*read_before)
        yield
    finally:
        _READ.reset(token)


def note_read(*paths: str | Path) -> None:
    """Reading does this itself. Call it for files that another process or thread read for this run."""
    read = _READ.get()
    if read is not None:
        read.update(filter(None, map(_identity, paths)))


def was_read(path: Path) -> bool:
    return _identity(path) in (_READ.get() or ())


def _identity(path: str | Path) -> tuple[int, int] | None:
    """The same under every name that leads to the file."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino or hash(os.path.realpath(path))
