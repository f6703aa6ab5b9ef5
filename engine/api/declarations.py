"""What a form is generated from: the sections, quantities, codes and annexes that the catalogue declares."""

from functools import lru_cache
from typing import Any

from ..catalogue.annex import RECOMMENDED
from ..catalogue.fields import read_words
from ..catalogue.names import YES_OR_NO, choice_name, is_worded, symbol_of
from ..catalogue.rulebook import Rulebook
from ..catalogue.sources import shipped_annexes
from ..catalogue.vocabulary import Quantity, Section
from ..design.reader import Paths
from ..expression.numbers import ALL_DIGITS, DIGITS, format_number
from ..report import labels
from ..report.design_starter import starter_subjects, usual_code
from ..report.typeset.mathml import mathml
from ..report.typeset.symbols import number_text, symbol_box, unit_text
from ..text import Language, Text
from .catalogue import catalogue_under


def starting_points(clauses: Paths, lang: Language) -> dict[str, Any]:
    """What a new design chooses from, and the words for what comes of it."""
    catalogue = catalogue_under(RECOMMENDED, clauses)
    sections = catalogue.vocabulary.sections
    words = {"status": labels.STATUS, "verdict": labels.VERDICT, "kind": labels.KIND, "coverage": labels.COVERAGE}
    return {
        "kinds": [
            {**_section(sections[name], lang), "codes": usual_code(catalogue, name)}
            for name in starter_subjects(catalogue)
            if not sections[name].within and usual_code(catalogue, name)
        ],
        "codes": [{"name": code.name, "title": code.title.say(lang)} for code in catalogue.codes.values()],
        "annexes": [
            {"name": name, "title": read_words(source().raw.get("title")).say(lang)}
            for name, source in shipped_annexes().items()
        ],
        "words": {group: {key: text.say(lang) for key, text in texts.items()} for group, texts in words.items()},
        "disclaimer": labels.DISCLAIMER.say(lang),
    }


@lru_cache(maxsize=32)
def declarations(rulebook: Rulebook, lang: Language) -> dict[str, Any]:
    """The sections that a design may give under these rules, in the order of a form, and every quantity."""
    vocabulary = rulebook.vocabulary
    used = names_in_use(rulebook)
    given = [section for section in vocabulary.sections.values() if section.is_given]

    def order(section: Section) -> tuple[bool, str, bool, bool]:
        part = vocabulary.part_of(section.name)
        return not part, part, section.name != part, bool(section.axes)

    def is_in_use(section: Section) -> bool:
        has_rules = any(section.name in (clause.scope, clause.part) for clause in rulebook.clauses)
        return has_rules or any(quantity.name in used for quantity in vocabulary.of_section(section.name))

    return {
        "sections": [
            {**_section(section, lang), "part": vocabulary.part_of(section.name), "in_use": is_in_use(section)}
            for section in sorted(given, key=order)
        ],
        "quantities": {
            name: {
                **_quantity(quantity, lang),
                "in_use": name in used,
                "is_input": rulebook.is_asked_for(name),
            }
            for name, quantity in vocabulary.quantities.items()
            if not quantity.arguments
        },
    }


def names_in_use(rulebook: Rulebook) -> set[str]:
    formulas = (formula for clause in rulebook.clauses for formula in clause.formulas())
    return {node.name for formula in formulas for node in formula.walk()} | set(rulebook.definers)


def _section(section: Section, lang: Language) -> dict[str, Any]:
    return {"name": section.name, "title": section.title.say(lang), "is_table": bool(section.axes)}


@lru_cache(maxsize=8192)
def _quantity(quantity: Quantity, lang: Language) -> dict[str, Any]:
    return {
        "title": quantity.title.say(lang) or quantity.name,
        "symbol": symbol_markup(quantity, lang),
        "type": quantity.type,
        "unit": quantity.unit.text,
        "unit_shown": unit_text(quantity.unit, lang),
        "choices": [[choice, meaning.say(lang) or choice] for choice, meaning in quantity.choices.items()],
        "range": _range(quantity, lang),
        "usual": _usual(quantity, lang),
    }


def symbol_markup(quantity: Quantity, lang: Language) -> str:
    """As MathML. Facts and choices have none."""
    return "" if is_worded(quantity) else mathml(symbol_box(symbol_of(quantity, lang)))


def _range(quantity: Quantity, lang: Language) -> str:
    words, unit = quantity.range_text().say(lang), quantity.unit
    return words.replace(unit.text, unit_text(unit, lang)) if unit.text else words


def _usual(quantity: Quantity, lang: Language) -> str:
    if not quantity.plausible:
        return ""
    low, high = (shown_value(limit, quantity, lang) for limit in quantity.plausible)
    words = Text("usually {low} to {high} {unit}", "lo usual: de {low} a {high} {unit}")
    return words.fill(low=low, high=high, unit=unit_text(quantity.unit, lang)).say(lang).strip()


def shown_value(value: Any, quantity: Quantity, lang: Language, in_full: bool = False) -> str:
    """An SI value in the quantity's own unit, without that unit."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return YES_OR_NO[value].say(lang)
    if isinstance(value, str):
        return choice_name(quantity, value).say(lang)
    if isinstance(value, list):
        words = Text("{n} points", "{n} puntos") if quantity.type == "polyline" else Text("{n} rows", "{n} filas")
        return words.fill(n=len(value)).say(lang)
    return number_text(format_number(value / quantity.unit.factor, ALL_DIGITS if in_full else DIGITS), lang)
