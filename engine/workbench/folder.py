"""The folder that is served: the only store, and the only place that is read or written."""

import hashlib
import os
import re
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from .. import limits
from ..catalogue.sources import SHIPPED
from ..errors import Fault, Place, brief, refuse
from ..files.access import confined_to
from ..files.decoding import read_text
from ..files.folders import SUFFIXES, inside
from ..files.writing import replacing
from ..text import Language, Text

_NOT_IN_A_NAME = re.compile(r'[\x00-\x1f<>:"/\\|?*]+')
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)  # names that Windows keeps for itself


class ChangedMeanwhile(Exception):
    """The file is no longer the one that the browser read."""


class Version(NamedTuple):
    text: str
    mark: str  # changes whenever the text does


def version_of(text: str) -> Version:
    return Version(text, hashlib.sha256(text.encode()).hexdigest()[:24])


class Folder:
    def __init__(self, root: Path, clauses: Iterable[Path] = ()) -> None:
        self.root = root.resolve()
        if not self.root.is_dir():
            raise refuse(Text("there is no such folder.", "no existe esa carpeta."), Place(str(root)))
        self.clauses = [path.resolve() for path in clauses]
        self._writing = threading.RLock()

    @contextmanager
    def confined(self, *more: Path) -> Iterator[None]:
        with confined_to([self.root, SHIPPED, *self.clauses, *more]):
            yield

    def path(self, name: str, suffixes: tuple[str, ...] = SUFFIXES) -> Path:
        """Of a file that the browser names. Hidden files, as those of Git, are out of reach."""
        parts = name.split("/")
        is_plain = all(part and part[0] != "." and "\0" not in part for part in parts)
        is_foreign = os.name == "nt" and ("\\" in name or ":" in name)
        path = self.root.joinpath(*parts)
        if not is_plain or is_foreign or not name.lower().endswith(suffixes) or not inside(path, self.root):
            message = Text('"{x}" is not a file of this folder.', '"{x}" no es un archivo de esta carpeta.')
            raise refuse(message.fill(x=brief(name)))
        return path

    def name(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.root)).as_posix()

    def read(self, path: Path) -> Version:
        return version_of(read_text(path, limits.YAML_BYTES))

    def require(self, path: Path, mark: str) -> Version:
        if not path.is_file() or (found := self.read(path)).mark != mark:
            raise ChangedMeanwhile
        return found

    def replace(self, path: Path, mark: str, text: str) -> None:
        """Write over the version with that mark, and no other."""
        if len(text.encode()) > limits.YAML_BYTES:
            message = Text(
                "the file would pass the limit of {n} bytes.", "el archivo superaría el límite de {n} bytes."
            )
            raise refuse(message.fill(n=limits.YAML_BYTES))
        with self._writing:
            if self.require(path, mark).text == text:
                return
            if not os.access(path, os.W_OK):
                raise refuse(Text("the file is read-only.", "el archivo es de solo lectura."), Place(str(path)))
            line_end = "\r\n" if b"\r\n" in path.read_bytes() else "\n"
            with replacing(path.resolve()) as scratch:
                _write_through(scratch, text.replace("\n", line_end).encode())
                self.require(path, mark)  # again, since the disk may have taken a while

    def create(self, place: Path, title: str, suffix: str, content: bytes) -> Path:
        """A new file in the folder `place`, named after the title. No file is written over."""
        with self._writing:
            path = self.unused(place, title, suffix)
            with suppress(OSError):  # `replacing` then says what is wrong
                place.mkdir(parents=True, exist_ok=True)
            with replacing(path) as scratch:
                _write_through(scratch, content)
        return path

    def unused(self, place: Path, title: str, suffix: str) -> Path:
        if not inside(place, self.root):
            raise refuse(Text("this leads out of the folder.", "esto lleva fuera de la carpeta."), Place(str(place)))
        stem = file_stem(title)
        path, number = place / f"{stem}{suffix}", 1
        while os.path.lexists(path):
            number += 1
            path = place / f"{stem} {number}{suffix}"
        return path

    @contextmanager
    def scratch(self, suffix: str, beside: Path | None = None) -> Iterator[Path]:
        """A hidden file that lasts for the block."""
        path = (beside.parent if beside else self.root) / f".workbench-{os.urandom(8).hex()}{suffix}"
        try:
            yield path
        finally:
            with suppress(OSError):
                path.unlink()

    def say(self, fault: Fault, lang: Language) -> str:
        return self.shortened(fault.say(lang))

    def shortened(self, words: str) -> str:
        """With paths as they are seen from the folder."""
        return words.replace(f"{self.root}{os.sep}", "")


def file_stem(title: str) -> str:
    stem = " ".join(_NOT_IN_A_NAME.sub(" ", title).split())[:60].strip(". ")
    return stem if stem and not _DEVICES.fullmatch(stem) else f"design {stem}".strip()


def _write_through(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
