"""What a design says of a manual requirement: a state, a note and a name. Only "met" confirms."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..errors import brief, refuse
from ..files.located import place_of
from ..text import Text, join

MET, OPEN, NOT_MET = "met", "open", "not_met"
STATES = {MET: Text("met", "cumple"), OPEN: Text("open", "abierto"), NOT_MET: Text("not met", "no cumple")}
_SPELLINGS = {
    **dict.fromkeys(["met", "cumple", "se cumple", "cumplido"], MET),
    **dict.fromkeys(["", "open", "pending", "abierto", "pendiente"], OPEN),
    **dict.fromkeys(["not met", "no cumple", "no se cumple", "incumple", "incumplido"], NOT_MET),
}
_KEYS = ("state", "note", "name")
_UNFINISHED = re.compile(
    r"\b(pending|tbc|tbd|to do|to be (checked|confirmed|verified|done)|awaiting|unchecked|unverified"
    r"|not (yet )?(been )?(met|checked|verified|done|satisfied|ok)|does not comply|non compliant"
    r"|pendientes?|no (se )?cumplen?|incumple|no (comprobad|verificad)[oa]s?"
    r"|(sin|por|falta) (comprobar|confirmar|verificar|revisar))\b"
    r"|^(open|abierto|todo|fails?|falla)\W*$|^(open|abierto|todo|fails?|falla) ?[:,;.]|^\W+$"
)


class Answer(NamedTuple):
    state: str
    note: str = ""
    name: str = ""  # of who answers

    @property
    def words(self) -> str:
        return f"{self.note} ({self.name})".strip() if self.name else self.note


def _folded(words: str) -> str:
    letters = (c for c in unicodedata.normalize("NFD", words.casefold()) if not unicodedata.combining(c))
    return " ".join(re.sub(r"[-_]", " ", "".join(letters)).split()) or words.strip()


def is_a_note(note: Any) -> bool:
    return isinstance(note, str) and note.strip().casefold() not in ("", "no", "n", "falso")


def sounds_unfinished(note: str) -> bool:
    """As "PENDING, not met". Such a note closes nothing unless a state says so."""
    return bool(_UNFINISHED.search(_folded(note)))


def read_answer(raw: Any) -> Answer:
    if not isinstance(raw, Mapping):
        return _with_its_note(Answer(OPEN if is_a_note(raw) and sounds_unfinished(raw) else MET, raw), is_needed=True)
    for key, value in raw.items():
        if key not in _KEYS or not isinstance(value, str | None):
            message = Text("takes {keys}, each a text.", "admite {keys}, cada uno un texto.")
            raise refuse(message.fill(keys=", ".join(_KEYS)), place_of(key))
    state = _SPELLINGS.get(_folded(raw.get("state") or "").strip())
    if state is None:
        message = Text('the state "{x}" is not one of: {all}.', 'el estado "{x}" no es ninguno de: {all}.')
        raise refuse(message.fill(x=brief(raw["state"]), all=join(", ", STATES.values())), place_of(raw["state"]))
    return _with_its_note(Answer(state, raw.get("note") or "", raw.get("name") or ""), is_needed=state == MET)


def _with_its_note(answer: Answer, is_needed: bool) -> Answer:
    if is_needed and not is_a_note(answer.note):
        raise refuse(Text("needs a note that says how it is met.", "necesita una nota que diga cómo se cumple."))
    return Answer(answer.state, str(answer.note), str(answer.name))
