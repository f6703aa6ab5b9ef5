"""A pasted or dropped table, as it was understood, for the user to accept or correct."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from ..catalogue.vocabulary import Vocabulary
from ..design.tables import read_dropped
from ..errors import Fault, InputError
from ..files.located import plain
from ..files.yaml_reader import parse_yaml
from ..text import Language, Text
from .form import ROWS_SHOWN
from .results import Result


def understood(
    content: str | bytes, file_name: str, table: str, design: Result, options: Mapping[str, Any], lang: Language
) -> dict[str, Any]:
    """Each table that the content offers; or else its faults, with the options that would settle them."""
    given = design._derivation.design
    vocabulary = given.rulebook.vocabulary
    known = {name: value for (name, index), value in given.values.items() if not index and isinstance(value, float)}
    layout = vocabulary.sections[table].layout
    answer = {"order": layout.order, "has_extent": bool(layout.extent), "tables": [], "faults": []}
    try:
        found = read_dropped(content, file_name, table, vocabulary, options, given.rulebook.definers, known)
    except InputError as error:
        return {**answer, "faults": [_fault(fault, table, vocabulary, lang) for fault in error.faults]}
    tables = [
        {
            "name": one.name,
            "rows": plain(one.rows[:ROWS_SHOWN]),
            "count": len(one.rows),
            "is_order_known": one.is_order_known,
            "record": one.record.to_dict(lang),
        }
        for one in found
    ]
    return {**answer, "tables": tables}


def _fault(fault: Fault, table: str, vocabulary: Vocabulary, lang: Language) -> dict[str, Any]:
    """The reader ends a fault with a line for the design, in which capitals stand for what it needs to be told."""
    words, *lines = re.split(rf"\n +{re.escape(table)}: ", fault.message.say(lang))
    form = plain(parse_yaml(lines[0].partition("\n")[0], "")) if lines else {}
    where = Text("Line {n}: ", "Línea {n}: ").fill(n=fault.place.line).say(lang) if fault.place.line else ""
    named = [name for name in re.findall(r"\w+\.\w+", words) if name in vocabulary.quantities]
    asks = list(_asks(form))
    return {
        "text": where + (words.rpartition(". ")[0] + "." if asks and ". " in words else words),
        "quantity": named[0] if named else None,
        "asks": asks,
    }


def _asks(form: Mapping[str, Any]) -> Iterator[dict[str, str]]:
    yield from ({"for": "choice", "word": word} for word, to in form.get("values", {}).items() if to == "CHOICE")
    columns = form.get("columns", {})
    units = {heading: to for heading, to in columns.items() if to.endswith(" [UNIT]")}
    yield from ({"for": "unit", "heading": heading, "key": to.split()[0]} for heading, to in units.items())
    if form.get("base") == "LEVEL":
        yield {"for": "base"}
    elif columns and not units and "CHOICE" not in form.get("values", {}).values():
        yield {"for": "ignore", "heading": list(columns)[-1]}
