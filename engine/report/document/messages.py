"""Messages are worded for someone at a design file. A report's reader gets names for keys, and printed units."""

import re

from ...catalogue.names import YES_OR_NO, choice_name, quantity_name, short
from ...catalogue.vocabulary import Vocabulary
from ...expression.units import NO_DIMENSION, Unit
from ...text import Language, Text
from ..typeset.symbols import unit_text

_BRACKETED_KEY = re.compile(r" \(([a-z_]+(?:\.\w+)?)\)")
_KEY = re.compile(r"\b([a-z_]+\.\w+|[a-z]+_[a-z]+)\b(?:: (?P<choice>\w+))?")
_TABLE_AND_SOURCE = re.compile(r"^([a-z]+)(?=, (?:from|de) )")
_UNIT_AS_TYPED = re.compile(r"(?<=\d) (deg|microstrain|years|days|[\w·/]*(?:m|s|ft|in)[234](?:/m|/ft)?)\b")
_NAME_SAID_TWICE = re.compile(r"[“«]([^”»]+)[”»] \(\1((?:[^()]|\([^()]*\))*)\)")
_QUOTED = Text("“{x}”", "«{x}»")


def without_keys(words: Text, vocabulary: Vocabulary) -> Text:
    return Text(_plain(words.en, vocabulary, "en"), _plain(words.es, vocabulary, "es"))


def _plain(words: str, vocabulary: Vocabulary, language: Language) -> str:
    def dropped(found: re.Match[str]) -> str:
        return "" if found[1] in vocabulary.quantities or found[1] in vocabulary.sections else found[0]

    def spelt(found: re.Match[str]) -> str:
        unit = unit_text(Unit(found[1], 1.0, NO_DIMENSION), language)
        return unit if unit == "°" else f" {unit}"

    words = _KEY.sub(lambda found: _named(found, vocabulary).say(language), _BRACKETED_KEY.sub(dropped, words))
    words = _TABLE_AND_SOURCE.sub(lambda found: _named(found, vocabulary).say(language), words)
    return _UNIT_AS_TYPED.sub(spelt, _NAME_SAID_TWICE.sub(_QUOTED.fill(x=r"\1\2").say(language), words))


def _named(found: re.Match[str], vocabulary: Vocabulary) -> Text:
    """A key, with the choice that may follow it."""
    key, word = found[1], found.groupdict().get("choice")
    if key not in vocabulary.quantities and key not in vocabulary.sections:
        return Text(found[0], found[0])
    quantity = vocabulary.quantities.get(key)
    name = _QUOTED.fill(x=quantity_name(quantity) if quantity else short(vocabulary.title_of(key)))
    if word is None:
        return name
    value: Text | str = YES_OR_NO[word == "true"] if word in ("true", "false") else word
    if quantity and word in quantity.choices:
        value = choice_name(quantity, word)
    return Text("{name}: {value}", "{name}: {value}").fill(name=name, value=value)
