"""What a reader calls quantities, choices and tables. Keys are for the design file."""

import re

from ..text import Language, Text
from .spanish_indices import SPANISH_INDICES
from .vocabulary import Quantity, Section

YES_OR_NO = {True: Text("yes", "sí"), False: Text("no", "no")}
_EXPLANATION = re.compile(r" \((?=[a-z]{2})|: |; ")
_WORD = re.compile(r"[A-Za-z]{2,}")
_NO_NOUNS = ("ambos", "ambas", "cada", "los", "las")


def short(title: Text) -> Text:
    """Without the explanation that may follow a colon, a semicolon or a bracket."""
    return title.map(lambda words: _EXPLANATION.split(words)[0])


def quantity_name(quantity: Quantity) -> Text:
    return short(quantity.title) if quantity.title.en else argument_name(quantity)


def argument_name(argument: Quantity) -> Text:
    spaced = argument.bare_name.replace("_", " ")
    return Text(spaced, _in_spanish(spaced))


def choice_name(quantity: Quantity, choice: str) -> Text:
    named, spaced = short(quantity.choices.get(choice, Text("", ""))), choice.replace("_", " ")
    return Text(named.en or spaced, named.es or spaced)


def table_name(section: Section) -> Text:
    """One word, as "courses" and "virolas". A Spanish title starts with its noun."""
    key = section.name.replace("_", " ")
    if section.title.es == section.title.en:
        return Text(key, key)
    words = re.split(r"[ ,]+", section.title.es.lower())
    return Text(key, next((word for word in words if word not in _NO_NOUNS), key))


def row_noun(section: Section) -> str:
    """What one row is called in Spanish."""
    return re.sub(r"(?<=l)es$|s$", "", table_name(section).es.replace("ciones", "ción"))


def is_worded(quantity: Quantity) -> bool:
    """Choices, facts and what has only an English key for a symbol go by their names."""
    return quantity.type in ("choice", "boolean") or re.match(r"[a-z]{4}", quantity.symbol) is not None


def symbol_of(quantity: Quantity, language: Language) -> str:
    return _in_spanish(quantity.symbol) if language == "es" else quantity.symbol


def _in_spanish(symbol: str) -> str:
    return _WORD.sub(lambda word: SPANISH_INDICES.get(word[0], word[0]), symbol)
