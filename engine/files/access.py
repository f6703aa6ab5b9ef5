"""Which files the running task may read. Every reader asks here, through `require_file`."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..errors import Place, refuse
from ..text import Text
from .folders import inside

_OUTSIDE = Text(
    "this is outside the workbench's folder. Put a copy of it in the folder.",
    "está fuera de la carpeta del banco de trabajo. Ponga una copia en la carpeta.",
)


@dataclass(frozen=True)
class Access:
    folders: tuple[Path, ...] | None = None  # None for anywhere
    drafts: Mapping[str, str] = field(default_factory=dict)  # text that stands for a file, by its absolute path
    asked_for: set[Path] | None = None


_ANYWHERE = Access()
_current: ContextVar[Access] = ContextVar("access", default=_ANYWHERE)


@contextmanager
def _within(access: Access) -> Iterator[None]:
    token = _current.set(access)
    try:
        yield
    finally:
        _current.reset(token)


@contextmanager
def confined_to(folders: Iterable[Path]) -> Iterator[None]:
    with _within(replace(_current.get(), folders=tuple(folders))):
        yield


@contextmanager
def drafted(path: Path, text: str) -> Iterator[None]:
    """Within the block the file reads as `text`, whatever is on disk."""
    access = _current.get()
    with _within(replace(access, drafts={**access.drafts, os.path.abspath(path): text})):
        yield


@contextmanager
def watched() -> Iterator[set[Path]]:
    """Yield the set of files that the block asks for, whether or not they exist."""
    asked_for: set[Path] = set()
    with _within(replace(_current.get(), asked_for=asked_for)):
        yield asked_for


def draft_of(path: Path) -> str | None:
    return _current.get().drafts.get(os.path.abspath(path))


def require_access(path: Path) -> None:
    access = _current.get()
    if access.folders is not None and not any(_lies_in(path, folder) for folder in access.folders):
        raise refuse(_OUTSIDE, Place(str(path)))
    if access.asked_for is not None:
        access.asked_for.add(path)


def _lies_in(path: Path, folder: Path) -> bool:
    """By its name first, since on Windows resolving a network path would already call the other machine."""
    return Path(os.path.abspath(path)).is_relative_to(folder) and inside(path, folder)
