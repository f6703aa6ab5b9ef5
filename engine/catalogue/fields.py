"""Small pieces that every kind of catalogue file has."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ..errors import brief, refuse, suggest
from ..expression.nodes import Node
from ..expression.numbers import parse_measure
from ..expression.parser import parse_formula
from ..files.located import listed, place_of
from ..text import NO_TEXT, Text
from .clause import NOTE_KINDS, Note
from .vocabulary import Quantity, Scope, Vocabulary

_SIGNATURE = re.compile(r"\s*([\w.]+)\s*(?:\(([\w\s,]*)\))?\s*")


def read_words(raw: Any) -> Text:
    """{en: ..., es: ...}, or one text for both languages."""
    if raw is None:
        return NO_TEXT
    if isinstance(raw, Mapping):
        return Text(str(raw.get("en") or raw.get("es")), str(raw.get("es") or raw.get("en")))
    return Text(str(raw), str(raw))


def read_names(raw: Any) -> tuple[str, ...]:
    return tuple(str(name) for name in listed(raw))


def read_notes(raw: Mapping[str, Any]) -> tuple[Note, ...]:
    return tuple(Note(kind, read_words(raw[kind])) for kind in NOTE_KINDS if kind in raw)


def read_number(raw: Any) -> float:
    value, unit = parse_measure(str(raw))
    if unit.text:
        raise refuse(
            Text('"{x}" must be a bare number here.', '"{x}" debe ser aquí un número sin unidad.').fill(x=brief(raw)),
            place_of(raw),
        )
    return value


def read_formula(raw: Any, scope: Scope, arguments: tuple[str, ...] = (), target: Quantity | None = None) -> Node:
    """Where the formula's value is a choice, the choice may stand without quotes."""
    if isinstance(raw, bool):
        return Node("truth", value=raw)
    if target and raw in target.choices:
        return Node("word", value=str(raw))
    is_a_word = str(raw).isalnum() and raw not in arguments and not scope.quantity(str(raw))
    if target and target.choices and not target.listed_in and is_a_word:
        message = Text('"{x}" is not one of {all}.', '"{x}" no es ninguno de: {all}.')
        raise refuse(message.fill(x=brief(raw), all=", ".join(target.choices)), place_of(raw))
    return _parsed(str(raw), scope.vocabulary, scope.name, arguments)


@lru_cache(maxsize=8192)
def _parsed(text: str, vocabulary: Vocabulary, scope: str, arguments: tuple[str, ...]) -> Node:
    """Many clauses share a condition."""
    return parse_formula(text, Scope(vocabulary, scope), arguments)


def read_signature(raw: str, scope: Scope) -> tuple[Quantity, tuple[str, ...]]:
    """The quantity that "Se(T, xi)" or "T_imp" defines, and the names of its arguments."""
    match = _SIGNATURE.fullmatch(raw)
    name = scope.quantity(match[1]) if match else None
    if not match or not name:
        advice = Text(" Declare it under quantities.", " Declárela en quantities.")
        hint = suggest(raw.partition("(")[0], scope.spellings(), advice)
        raise refuse(
            Text('"{x}" is not a known quantity.{hint}', '"{x}" no es una magnitud conocida.{hint}').fill(
                x=brief(raw), hint=hint
            ),
            place_of(raw),
        )
    quantity = scope.vocabulary.quantities[name]
    declared = tuple(argument.name for argument in quantity.arguments)
    if tuple(re.findall(r"\w+", match[2] or "")) != declared:
        signature = f"{match[1]}({', '.join(declared)})" if declared else match[1]
        raise refuse(
            Text(
                'write "{signature}" here, as the quantity is declared.',
                'escriba aquí "{signature}", tal como se declara la magnitud.',
            ).fill(signature=signature),
            place_of(raw),
        )
    return quantity, declared
