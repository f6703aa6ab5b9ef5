"""Faults in what the user gave us, each with its place, cause and remedy."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

from . import limits
from .text import NO_TEXT, Language, Text, join, same


class Place(NamedTuple):
    file: str = ""
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part)


NOWHERE = Place()


@dataclass(frozen=True)
class Fault:
    place: Place
    message: Text

    def say(self, language: Language = "en") -> str:
        return join(": ", [str(self.place), self.message]).say(language)

    def __str__(self) -> str:
        return self.say()


class InputError(ValueError):
    """Bad input. `faults` holds everything that was found wrong."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(sorted(dict.fromkeys(faults), key=lambda fault: fault.place))
        super().__init__(self.say())

    def say(self, language: Language = "en") -> str:
        return "\n".join(fault.say(language) for fault in self.faults)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.faults,)


def refuse(message: str | Text, place: Place = NOWHERE) -> InputError:
    return InputError([Fault(place, same(message))])


class Faults:
    """Gathers faults, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, message: str | Text, place: Place) -> None:
        self.found.append(Fault(place, same(message)))
        if len(self.found) >= limits.FAULTS_SHOWN:
            raise InputError(self.found)

    @contextmanager
    def at(self, place: Place, subject: str | Text = "") -> Iterator[None]:
        """Keep the faults of a block, giving a place to those that have none."""
        try:
            yield
        except InputError as error:
            if len(self.found) >= limits.FAULTS_SHOWN:
                raise
            for fault in error.faults:
                self.add(join(": ", [subject, fault.message]), fault.place if fault.place.file else place)

    def stop_if_any(self) -> None:
        if self.found:
            raise InputError(self.found)


def suggest(word: object, known: Iterable[str], otherwise: Text = NO_TEXT) -> Text:
    """A sentence naming the known word nearest to a misspelt one, with a space before it; or `otherwise`."""
    typed, names = str(word)[:80], list(known)
    folded = typed.casefold().replace("_", "")
    close = [name for name in names if name.casefold().replace("_", "") == folded]
    close = close or difflib.get_close_matches(typed, names, 1, 0.6)
    return Text(' Did you mean "{x}"?', ' ¿Quería decir "{x}"?').fill(x=close[0]) if close else otherwise


def brief(value: object) -> str:
    """A user's value, cut to a length that fits in a message."""
    if isinstance(value, list | dict):
        return "[...]" if isinstance(value, list) else "{...}"
    words = str(value).lower() if isinstance(value, bool) else str(value)
    return words if len(words) <= 60 else words[:57] + "..."
