"""Commented files to start from, written from the catalogue."""

import json
import textwrap
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ..catalogue.annex import RECOMMENDED
from ..catalogue.graph import upstream
from ..catalogue.rulebook import Catalogue, Rulebook
from ..catalogue.vocabulary import Quantity
from ..text import Language, Text, join
from .terminal.catalogue import definition_lines, signature

_WIDTH = 118


def starter_subjects(catalogue: Catalogue) -> list[str]:
    """Parts, and the tables that stand without one."""
    vocabulary = catalogue.vocabulary
    return [n for n, section in vocabulary.sections.items() if section.is_given and vocabulary.part_of(n) in (n, "")
            and section.kind != "data"]  # fmt: skip


def _comment(text: Text, language: Language, indent: str = "") -> list[str]:
    return textwrap.wrap(text.say(language), _WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")


def _usual_code(catalogue: Catalogue, subject: str) -> list[str]:
    """The current code with most to say about the subject."""
    passed_over = {name for code in catalogue.codes.values() for name in code.supersedes}
    about = [c.code for c in catalogue.clauses.values() if subject in (c.part, c.scope) and c.code in catalogue.codes]
    counts = Counter(code for code in about if code not in passed_over)
    drawn_on = {name for code in counts for name in catalogue.codes[code].draws_on}
    return [code for code, _ in counts.most_common() if code not in drawn_on][:1]


def _inputs(rulebook: Rulebook, subject: str) -> dict[str, list[Quantity]]:
    """By section, what the subject's own clauses and the general checks can come to ask for."""
    vocabulary = rulebook.vocabulary
    possible = [clause for clause in rulebook.clauses if clause.part in ("", subject)]
    narrowed = replace(rulebook, clauses=tuple(possible))
    own = [clause for clause in possible if subject in (clause.part, *vocabulary.surroundings(clause.scope))]
    used = upstream(narrowed, [name for clause in own for name in (clause.id, *(d.target for d in clause.definitions))])
    general = [clause for clause in possible if clause not in own and (clause.check or clause.kind == "requirement")]
    used |= {name for name in upstream(narrowed, [clause.id for clause in general]) if _is_a_statement(name, rulebook)}
    found: dict[str, list[Quantity]] = {subject: []}
    for quantity in vocabulary.quantities.values():
        section, part = vocabulary.sections[quantity.scope], vocabulary.part_of(quantity.scope)
        if (
            section.is_given
            and part in ("", subject)
            and quantity.name in used
            and narrowed.is_asked_for(quantity.name)
        ):
            found.setdefault(quantity.scope, []).append(quantity)

    def order(name: str) -> tuple[bool, bool, bool, str]:
        return bool(vocabulary.sections[name].axes), bool(vocabulary.part_of(name)), name != subject, name

    return {name: found[name] for name in sorted(found, key=order)}


def _is_a_statement(name: str, rulebook: Rulebook) -> bool:
    """A yes or no, or a choice, by which a design says which general rules concern it."""
    quantity = rulebook.vocabulary.quantities.get(name)
    return quantity is not None and not quantity.is_numeric and not rulebook.vocabulary.axes_of(name)


def _describe(quantity: Quantity, rulebook: Rulebook) -> Text:
    meanings = [join(": ", [choice, meaning]) for choice, meaning in quantity.choices.items()]
    forms = {"choice": join(" | ", meanings), "boolean": Text("true | false", "sí | no")}
    unit = f"[{quantity.unit.text}]" if quantity.unit.text else ""
    optional = Text("(the rules may supply it)", "(las reglas pueden aportarlo)")
    form = forms.get(quantity.type) or join(" ", [unit, quantity.range_text()])
    return join("  ", [quantity.title, form, optional if quantity.name in rulebook.definers else ""])


def design_starter(catalogue: Catalogue, subject: str, codes: list[str], annex: str, language: Language) -> str:
    codes = codes or _usual_code(catalogue, subject)
    rulebook = catalogue.rulebook(codes)
    advice = Text(
        "Write each value with its unit, as in 10 m. A key left empty is unknown, never zero. Not every design needs "
        "every key: fill in the first ones, and `clausewise audit` lists what is still missing.",
        "Escriba cada valor con su unidad, como 10 m. Una clave vacía es desconocida, nunca cero. No todo proyecto "
        "necesita todas las claves: rellene las primeras y `clausewise audit` dirá lo que aún falta.",
    )
    lines = [*_comment(advice, language), "title:", f"codes: [{', '.join(codes)}]"]
    lines += [f"annex: {json.dumps(annex, ensure_ascii=False)}"] * (annex != RECOMMENDED)
    for name, quantities in _inputs(rulebook, subject).items():
        section = catalogue.vocabulary.sections[name]
        body = [f"{name}:", *_keys(quantities, bool(section.axes), rulebook, language)]
        is_optional_table = section.axes and name != subject
        lines += [
            "",
            *_comment(section.title, language),
            *(f"# {line}" if is_optional_table else line for line in body),
        ]
    confirm = Text("Manual requirements that you have checked:", "Requisitos manuales que ha comprobado:")
    example = Text("CODE paragraph: how it is met", "NORMA párrafo: cómo se cumple").say(language)
    return "\n".join([*lines, "", *_comment(confirm, language), "# confirm:", f"#   {example}", ""])


def _keys(quantities: list[Quantity], is_table: bool, rulebook: Rulebook, language: Language) -> Iterator[str]:
    for position, quantity in enumerate(quantities):
        indent = ("  - " if position == 0 else "    ") if is_table else "  "
        key = f"{indent}{quantity.bare_name}:".ljust(28)
        first, *rest = textwrap.wrap(_describe(quantity, rulebook).say(language), _WIDTH - 32)
        yield f"{key} # {first}"
        yield from (f"{'':28} #   {line}" for line in rest)


def annex_starter(catalogue: Catalogue, extends: str, language: Language) -> str:
    advice = Text(
        "State only what differs from the annex that this one extends. `clausewise lint` checks the file, and "
        "`clausewise diff` shows what it changes.",
        "Indique solo lo que difiere del anejo al que este amplía. `clausewise lint` comprueba el archivo y "
        "`clausewise diff` muestra lo que cambia.",
    )
    lines = [*_comment(advice, language), "annex: OFFICE", f"extends: {json.dumps(extends, ensure_ascii=False)}"]
    lines += ["edition:", "sources:", "", "set:", "  # project.gamma_I: 1.5", "", "change:"]
    lines += ["  # - clause: CODE/id", "  #   table: {rows: [[III, 1.3]]}", ""]
    lines += _comment(Text("The national choices, as they stand:", "Las elecciones nacionales, como están:"), language)
    for clause in sorted(catalogue.clauses.values(), key=lambda clause: (clause.code, clause.order)):
        if clause.kind == "parameter":
            lines += ["#", *_comment(join("  ", [clause.id, clause.title]), language)]
            for definition in clause.definitions:
                cases = "; ".join(
                    f"{when}: {then}" if when else then
                    for when, then in definition_lines(definition, "en", clause.scope)
                )
                lines += textwrap.wrap(
                    f"{signature(definition)}: {cases}", _WIDTH, initial_indent="#   ", subsequent_indent="#     "
                )
    return "\n".join([*lines, ""])
