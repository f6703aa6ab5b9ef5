"""Clauses as data and as text, for `list` and `show`."""

from collections.abc import Sequence
from typing import Any

from ...catalogue.clause import Clause, Definition
from ...catalogue.fingerprint import fingerprint
from ...catalogue.rulebook import Catalogue, names_in
from ...catalogue.vocabulary import Quantity
from ...evaluation.notices import BASIS_NAMES
from ...expression.mathematics import FUNCTIONS
from ...expression.printing import formula_text
from ...files.located import plain
from ...text import Language, Text, join
from .. import labels
from .screen import Cell, Screen


def definition_lines(definition: Definition, language: Language, scope: str = "") -> list[tuple[str, str]]:
    """Each case or row, as its condition and its formula."""
    if definition.cells is not None:
        keys = [formula_text(key, language, scope) for key in definition.keys]
        cells = definition.cells.items()
        rows = (", ".join(map(" = ".join, zip(keys, row.split(", ", len(keys) - 1), strict=False))) for row, _ in cells)
        return list(zip(rows, (formula_text(cell, language, scope) if cell else "-" for _, cell in cells), strict=True))
    otherwise = Text("otherwise", "en otro caso").say(language) if len(definition.branches) > 1 else ""
    return [
        (
            formula_text(branch.when, language, scope) if branch.when else otherwise,
            formula_text(branch.then, language, scope),
        )
        for branch in definition.branches
        if branch.then
    ]


def signature(definition: Definition) -> str:
    return f"{definition.target}({', '.join(definition.arguments)})" if definition.arguments else definition.target


def clause_data(clause: Clause, language: Language, in_full: bool = False) -> dict[str, Any]:
    data: dict[str, Any] = {
        "id": clause.id,
        "code": clause.code,
        "refs": list(clause.refs),
        "kind": clause.kind,
        "title": clause.title.say(language),
        "basis": clause.basis,
        "deviation": clause.is_deviation,
        "withdrawn": clause.is_withdrawn,
        "defines": [definition.target for definition in clause.definitions],
    }
    if in_full or clause.kind == "parameter":
        data["definitions"] = [
            {
                "quantity": signature(definition),
                "annex": definition.annex or None,
                "cases": [
                    {"when": when or None, "then": then} for when, then in definition_lines(definition, language)
                ],
            }
            for definition in clause.definitions
        ]
    if in_full:
        conditions = {"applies": clause.applies, "valid": clause.valid, "check": clause.check}
        data |= {key: formula_text(node, language) if node else None for key, node in conditions.items()}
        data |= {
            "equation": clause.equation or None,
            "part": clause.part or None,
            "covers": list(clause.covers),
            "rule_of_choice": clause.is_rule_of_choice,
            "replaces": list(clause.replaces),
            "notes": [{"kind": note.kind, "text": note.text.say(language)} for note in clause.notes],
            "examples": plain(list(clause.examples)),
            "fingerprint": fingerprint(clause),
        }
    return data


def show_list(screen: Screen, clauses: Sequence[Clause]) -> None:
    screen.table([c.id, ", ".join(c.refs), labels.KIND[c.kind], c.title] for c in clauses)


def show_parameters(screen: Screen, clauses: Sequence[Clause], annex: str) -> None:
    for clause in clauses:
        screen.heading(join("  ", [clause.citation, clause.title]))
        screen.line(clause.id, "dim", 2)
        _show_conditions(screen, clause)
        for definition in clause.definitions:
            _show_definition(screen, clause, definition, annex)


def _show_definition(screen: Screen, clause: Clause, definition: Definition, annex: str) -> None:
    source = Text("annex {x}", "anejo {x}").fill(x=definition.annex) if definition.annex else ""
    if not source and clause.kind == "parameter":
        source = Text("recommended; none on file in {x}", "recomendado; sin valor en {x}").fill(x=annex)
        source = Text("recommended", "recomendado") if annex == "EN" else source
    screen.line(join("  ", [f"{signature(definition)} =", source and Text("({x})", "({x})").fill(x=source)]), indent=2)
    if definition.file:
        return screen.line(rows_in_a_file(definition), indent=4)
    screen.table(["", then, when] for when, then in definition_lines(definition, screen.language, clause.scope))


def rows_in_a_file(definition: Definition) -> Text:
    text = Text("by {key}, from the {n} rows of {file}", "según {key}, de las {n} filas de {file}")
    return text.fill(key=definition.keys[0].name, n=len(definition.branches), file=definition.file)


def _show_conditions(screen: Screen, clause: Clause) -> None:
    conditions = {
        Text("applies if", "se aplica si"): None if clause.applies.value is True else clause.applies,
        Text("valid for", "válida para"): clause.valid,
        Text("trusts if", "confía si") if clause.is_guard else Text("checks", "comprueba"): clause.check,
    }
    for label, node in conditions.items():
        if node:
            screen.line(join(": ", [label, formula_text(node, screen.language, clause.scope)]), indent=2)
    if clause.is_withdrawn:
        screen.line(Text("withdrawn by annex {x}", "retirada por el anejo {x}").fill(x=clause.annex), "yellow", 2)


def show_clause(screen: Screen, clause: Clause, catalogue: Catalogue) -> None:
    screen.heading(join("  ", [clause.citation, f"({clause.equation})" if clause.equation else "", clause.title]))
    part = Text("for designs with {x}", "para proyectos con {x}").fill(x=clause.part) if clause.part else ""
    basis = Text("basis: {x}", "procedencia: {x}").fill(x=BASIS_NAMES[clause.basis])
    screen.line(join("; ", [clause.id, labels.KIND[clause.kind], basis, part]), "dim", 2)
    _show_conditions(screen, clause)
    for name in clause.replaces:
        screen.line(Text("replaces {x}", "sustituye a {x}").fill(x=name), indent=2)
    for definition in clause.definitions:
        _show_definition(screen, clause, definition, catalogue.annexes[-1].name)
    of_cases = [note for d in clause.definitions if not d.file for branch in d.branches for note in branch.notes]
    for note in (*clause.notes, *of_cases):
        screen.line(join(": ", [labels.NOTE[note.kind], note.text]), "yellow", 2)
    quantities = quantities_of(clause, catalogue)
    legend: list[list[Cell]] = [[quantity.name, quantity.unit.text, quantity.title] for quantity in quantities]
    applied = dict.fromkeys(node.name for formula in clause.formulas() for node in formula.walk() if node.op == "apply")
    legend += [[name, "", meaning] for name in applied if (meaning := FUNCTIONS[name].meaning)]
    if legend:
        screen.line(Text("where", "donde"), indent=2)
        screen.table(["", *row] for row in legend)
    screen.line(str(clause.place), "dim", 2)
    for file in dict.fromkeys(quantity.place.file for quantity in quantities):
        lines = (
            f"{quantity.bare_name}:{quantity.place.line}" for quantity in quantities if quantity.place.file == file
        )
        screen.line(f"{file} ({', '.join(lines)})", "dim", 2)


def quantities_of(clause: Clause, catalogue: Catalogue) -> list[Quantity]:
    """Those that it defines, and then those that it reads."""
    declared = catalogue.vocabulary.quantities
    names = dict.fromkeys([*(d.target for d in clause.definitions), *names_in(clause.formulas())])
    return [declared[name] for name in names if name in declared]


def quantity_data(quantity: Quantity, language: Language) -> dict[str, Any]:
    return {
        "name": quantity.name,
        "symbol": quantity.symbol,
        "title": quantity.title.say(language),
        "unit": quantity.unit.text,
        "declared": str(quantity.place),
    }
