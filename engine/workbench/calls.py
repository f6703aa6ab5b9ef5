"""One request from the browser, and the register of the functions that answer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from ..errors import refuse
from ..text import Language, Text
from .folder import Folder

Kind = TypeVar("Kind")
MALFORMED = Text('the request lacks a valid "{x}".', 'a la petición le falta un "{x}" válido.')


class Stopped(Exception):
    """The user has cancelled the work."""


class Download(NamedTuple):
    name: str
    content: bytes


@dataclass
class Job:
    done: int = 0
    total: int = 0
    is_cancelled: bool = False

    def report(self, done: int, total: int) -> None:
        if self.is_cancelled:
            raise Stopped
        self.done, self.total = done, total


@dataclass
class Call:
    folder: Folder
    given: Mapping[str, Any]
    job: Job = field(default_factory=Job)

    @property
    def lang(self) -> Language:
        return "es" if self.given.get("lang") == "es" else "en"

    @property
    def clauses(self) -> list[Path]:
        return self.folder.clauses

    def take(self, key: str, kind: type[Kind], default: Kind | None = None) -> Kind:
        value = default if self.given.get(key) is None else self.given[key]
        if not isinstance(value, kind):
            raise refuse(MALFORMED.fill(x=key))
        return value

    def text(self, key: str, default: str | None = None) -> str:
        return self.take(key, str, default)

    def texts(self, key: str) -> list[str]:
        items = self.take(key, list, [])
        if not all(isinstance(item, str) for item in items):
            raise refuse(MALFORMED.fill(x=key))
        return items

    def parts(self, key: str) -> list["Call"]:
        """A list of mappings, each to be read as strictly as the request itself."""
        items = self.take(key, list, [])
        if not all(isinstance(item, dict) for item in items):
            raise refuse(MALFORMED.fill(x=key))
        return [Call(self.folder, item, self.job) for item in items]

    def path(self, key: str = "file") -> Path:
        return self.folder.path(self.text(key))


Handler = Callable[[Call], Mapping[str, Any] | Download]
Answering = TypeVar("Answering", bound=Handler)
HANDLERS: dict[str, Handler] = {}


def answers(name: str) -> Callable[[Answering], Answering]:
    def register(handler: Answering) -> Answering:
        HANDLERS[name] = handler
        return handler

    return register
