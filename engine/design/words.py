"""Words in the place of a value: other names of a choice, descriptions, bounds and marks."""

import re
from functools import lru_cache

from ..catalogue.vocabulary import Quantity
from ..files.headings import folded

_BLANKS = {"-", "--", "---", "–", "—", "−", "n/a", "n.a.", "s/d", "n/d", "n.d."}
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_BOUND = re.compile(rf"([<>≤≥])=? ?{_NUMBER} ?(.*)")
_OR_MORE = re.compile(rf"{_NUMBER} ?\+")
_CUT_SHORT = re.compile(r'(?:R ?\(?)?(\d+) ?(?:R|(?:/|for|en) ?(\d+(?:[.,]\d+)?) ?(mm|cm|in|"|″)?)\)?', re.IGNORECASE)
_WHOLE_DRIVE = {"": 300, "mm": 305, "cm": 30.5, "in": 12, '"': 12, "″": 12}
_NAMED_COUNT = re.compile(r"N ?= ?([^()]+?)(?: ?\(.*\))?")  # as N=14 (2,3/3,3,4,4)
_WITH = ("with", "con")


def is_blank(cell: object) -> bool:
    """Empty, or a dash for "not measured"."""
    return cell == "" or (isinstance(cell, str) and cell.casefold() in _BLANKS)


@lru_cache(maxsize=1024)
def _choices_by_word(quantity: Quantity) -> dict[str, str]:
    named: dict[str, set[str]] = {}
    for choice, name in quantity.choices.items():
        for words in (name.en, name.es):
            named.setdefault(_key(words.partition(":")[0]), set()).add(choice)
    synonyms = {_key(word): choice for choice, words in quantity.spelling.choices.items() for word in words}
    return {word: choices.pop() for word, choices in named.items() if word and len(choices) == 1} | synonyms


def _key(word: str) -> str:
    """Numbers keep their marks, since zone 1.2 is not zone 12."""
    return word.strip() if any(map(str.isdigit, word)) and not any(map(str.isalpha, word)) else folded(word)


@lru_cache(maxsize=4096)
def choice_named(words: str, quantity: Quantity) -> str | None:
    if words in quantity.choices:
        return next(choice for choice in quantity.choices if choice == words)
    if alike := [choice for choice in quantity.choices if _key(choice) == _key(words)]:
        return alike[0] if len(alike) == 1 else None
    return _choices_by_word(quantity).get(_key(words)) or (
        _described(words, quantity) if quantity.spelling.is_described else None
    )


def _described(description: str, quantity: Quantity) -> str | None:
    """As in "Loose silty SAND". Of several, the one in capitals; or the first, if it is also the most cautious."""
    known = _choices_by_word(quantity) | {folded(choice): choice for choice in quantity.choices}
    words = re.findall(r"[^\W\d_]+", description[:500])
    keys = [folded(word) for word in words]
    named = [(word, known[key]) for word, key in zip(words, keys, strict=True) if key in known]
    if not named:
        return None
    by_caution = [*quantity.spelling.choices, *quantity.choices]
    capitals = [] if description.isupper() else [(word, choice) for word, choice in named if word.isupper()]
    has_main_word = any(len(word) > 2 for word, _ in capitals)
    choices = [choice for _, choice in (capitals if has_main_word else named)]
    if choices[0] != min(choices, key=by_caution.index):
        return None
    is_only_an_addition = next(key for key in keys if key in known or key in _WITH) in _WITH
    is_unclear = is_only_an_addition or any(folded(word) in keys for word in quantity.spelling.unclear)
    return None if is_unclear and choices[0] != by_caution[0] else choices[0]


def number_meant(words: str, quantity: Quantity) -> str | None:
    """The number, on the cautious side, that a mark or a bound stands for. It keeps any unit."""
    spelling, words = quantity.spelling, words.strip()
    if not spelling.marks and not spelling.bounds:
        return None
    for number, marks in spelling.marks.items():
        if any(words.rstrip(".").casefold() == mark.casefold() for mark in marks):
            return number
    if not spelling.bounds:
        return None
    if spelling.may_be_cut_short and (count := _NAMED_COUNT.fullmatch(words)):
        return number_meant(count[1], quantity) or count[1]
    is_low = spelling.bounds == "low"
    at_least = _OR_MORE.fullmatch(words) or (_cut_short(words) if spelling.may_be_cut_short else None)
    bound = _BOUND.fullmatch(words)
    if not bound:
        return at_least[1] if at_least and is_low else None
    if (bound[1] in ">≥") == is_low:
        return f"{bound[2]} {bound[3]}".strip()
    limits = [limit for sign, limit in quantity.bounds if sign == (">=" if is_low else "<=")]
    return f"{limits[0] / quantity.unit.factor:g} {quantity.unit.text}".strip() if limits else None


def _cut_short(words: str) -> re.Match[str] | None:
    """A count over more than the whole drive would overstate the ground."""
    match = _CUT_SHORT.fullmatch(words)
    if match and match[2] and float(match[2].replace(",", ".")) > _WHOLE_DRIVE[(match[3] or "").lower()]:
        return None
    return match
