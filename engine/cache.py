"""What is slow to work out from the program's own files, kept in the user's cache folder.

An entry is named by a hash of every file of the engine and the catalogue, and holds a hash of itself. One that is
stale, damaged or unwritable is simply worked out again. Nothing from a design or a user's rules is kept here.
"""

import hashlib
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")
PACKAGE = Path(__file__).resolve().parent
# A wheel holds the catalogue inside the package; a checkout holds it beside.
SHIPPED = PACKAGE / "clauses" if (PACKAGE / "clauses").is_dir() else PACKAGE.parent / "clauses"
VARIABLE = "CLAUSEWISE_CACHE"  # names another folder, or is "off"
_VERSIONS_KEPT = 12
_ABSENT = object()

# Held while rules are loaded. pint and networkx set themselves up on first use, which only one thread may do.
LOADING = threading.RLock()


def one_at_a_time(function: Callable[P, T]) -> Callable[P, T]:
    @wraps(function)
    def locked(*arguments: P.args, **named: P.kwargs) -> T:
        with LOADING:
            return function(*arguments, **named)

    return locked


def kept(function: Callable[P, T]) -> Callable[P, T]:
    """In memory and on disk. The function may depend only on its arguments, which are text, and on our own files."""
    known: dict[tuple[Any, ...], T] = {}

    @wraps(function)
    def remembered(*arguments: P.args, **named: P.kwargs) -> T:
        with LOADING:
            if arguments not in known:
                known[arguments] = on_disk((function.__name__, arguments), lambda: function(*arguments, **named))
            return known[arguments]

    return remembered


def on_disk(key: object, work: Callable[[], T]) -> T:
    folder = _folder()
    if folder is None:
        return work()
    version = _version()
    label = f"{version} {key!r}".encode()
    path = folder / version / hashlib.sha256(label).hexdigest()[:32]
    value: T = _read(path, label)
    if value is _ABSENT:
        value = work()
        with suppress(OSError):
            _write(path, label, value)
    return value


def _folder() -> Path | None:
    chosen = os.environ.get(VARIABLE, "")
    if chosen.lower() == "off":
        return None
    try:
        from platformdirs import user_cache_path

        _version()
        return Path(chosen) if chosen else user_cache_path("clausewise", appauthor=False)
    except (OSError, RuntimeError):
        return None


def _own_files(folder: str) -> Iterator[str]:
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        if entry.name.endswith((".py", ".yaml", ".csv")):
            yield entry.path
        elif entry.name != "__pycache__" and entry.is_dir():
            yield from _own_files(entry.path)


def _content_hash() -> str:
    """Paths count too, since rules remember the places where they were written."""
    digest = hashlib.sha256(sys.version.encode())
    for folder in [PACKAGE] if SHIPPED.parent == PACKAGE else [PACKAGE, SHIPPED]:
        for path in _own_files(str(folder)):
            with open(path, "rb", buffering=0) as file:
                digest.update(os.fsencode(path) + b"\0" + file.read())
    return digest.hexdigest()[:32]


_version = cache(_content_hash)


def _read(path: Path, label: bytes) -> Any:
    try:
        with path.open("rb") as file:
            status, seal, content = os.fstat(file.fileno()), file.read(32), file.read()
        # Unpickling can run code, so a file that someone else could have written is never trusted.
        is_own = sys.platform == "win32" or (status.st_uid == os.getuid() and not status.st_mode & 0o022)
        return pickle.loads(content) if is_own and hashlib.sha256(label + content).digest() == seal else _ABSENT
    except Exception:
        return _ABSENT


def _write(path: Path, label: bytes, value: object) -> None:
    import tempfile

    if _content_hash() != _version():  # the files have changed under a running program
        return
    if not path.parent.is_dir():
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        _forget_old_versions(path.parent.parent)
    content = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    handle, scratch = tempfile.mkstemp(dir=path.parent)
    try:
        with open(handle, "wb") as file:
            file.write(hashlib.sha256(label + content).digest() + content)
        os.replace(scratch, path)
    finally:
        Path(scratch).unlink(missing_ok=True)


def _forget_old_versions(folder: Path) -> None:
    """Only what looks like ours is removed, since the folder may be one that the user chose."""

    def is_a_hash(path: Path) -> bool:
        return len(path.name) == 32 and set(path.name) <= set("0123456789abcdef")

    versions = sorted(filter(is_a_hash, folder.iterdir()), key=lambda path: -path.stat().st_mtime)
    for version in versions[_VERSIONS_KEPT:]:
        with suppress(OSError):
            for entry in filter(is_a_hash, version.iterdir()):
                entry.unlink()
            version.rmdir()
