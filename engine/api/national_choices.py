"""The rules as an annex editor shows them: each value, cell and formula with its origin, typeset."""

from typing import Any

from ..catalogue.clause import Branch, Clause, Definition
from ..catalogue.fields import read_formula
from ..catalogue.rulebook import Catalogue
from ..catalogue.table_reader import split_heading
from ..catalogue.vocabulary import Quantity, Scope
from ..design.reader import PathLike, Paths
from ..errors import brief, refuse
from ..evaluation.notices import BASIS_NAMES
from ..expression.nodes import Node
from ..expression.printing import formula_source
from ..files.located import listed, plain
from ..report.terminal.catalogue import signature
from ..report.typeset.layout import Layout
from ..report.typeset.mathml import mathml
from ..report.typeset.symbols import unit_text
from ..report.typeset.wrapping import pieces_of
from ..text import Language, Text
from .catalogue import catalogue_under, selected
from .declarations import symbol_markup

MATCHES_SHOWN = 30


def national_choices(annex: PathLike, clauses: Paths, lang: Language) -> list[dict[str, Any]]:
    """Every parameter, and whatever else the annex has changed."""
    catalogue = catalogue_under(annex, clauses)
    found = [c for c in selected(catalogue, (), ()) if c.kind == "parameter" or (c.is_deviation and _is_editable(c))]
    return [_rule(clause, catalogue, lang) for clause in found]


def rules_matching(words: str, annex: PathLike, clauses: Paths, lang: Language) -> list[dict[str, Any]]:
    """The first formulas, tables and checks whose title, paragraph, id or quantity holds all the words."""
    catalogue = catalogue_under(annex, clauses)

    def matches(clause: Clause) -> bool:
        names = [clause.id, clause.citation, clause.title.say(lang), *(d.target for d in clause.definitions)]
        return all(word in " ".join(names).casefold() for word in words.casefold().split())

    found = [clause for clause in selected(catalogue, (), ()) if _is_editable(clause) and matches(clause)]
    return [_rule(clause, catalogue, lang) for clause in found[:MATCHES_SHOWN]]


def typeset(formula: str, rule: str, defines: str, annex: PathLike, clauses: Paths, lang: Language) -> str:
    """As MathML, with the names that it would have in that clause's definition of `defines`."""
    catalogue = catalogue_under(annex, clauses)
    if rule not in catalogue.clauses:
        raise refuse(Text('there is no clause "{x}".', 'no existe la cláusula "{x}".').fill(x=brief(rule)))
    target = catalogue.vocabulary.quantities.get(defines.partition("(")[0])
    arguments = tuple(argument.name for argument in target.arguments) if target else ()
    node = read_formula(formula, Scope(catalogue.vocabulary, catalogue.clauses[rule].scope), arguments, target)
    return _math(node, target, catalogue, lang)


def _is_editable(clause: Clause) -> bool:
    return bool(clause.definitions) or clause.is_check


def _rule(clause: Clause, catalogue: Catalogue, lang: Language) -> dict[str, Any]:
    in_table = [d for d in clause.definitions if clause.table and d.cells is not None]
    formulas = [d for d in clause.definitions if d not in in_table and not d.file]
    return {
        "id": clause.id,
        "code": clause.code,
        "citation": clause.citation,
        "title": clause.title.say(lang),
        "is_choice": clause.kind == "parameter",
        "origins": _origins(clause, catalogue, lang),
        "table": _table(clause, in_table, catalogue, lang) if in_table else None,
        "definitions": [_definition(definition, clause, catalogue, lang) for definition in formulas],
        "check": _formula(clause.check, None, clause, catalogue, lang) if clause.is_check else None,
    }


def _origins(clause: Clause, catalogue: Catalogue, lang: Language) -> list[dict[str, Any]]:
    """The annexes that its parts come from. None stands for the standard's own, or recommended, value."""
    sources = {annex.name: list(annex.sources) for annex in catalogue.annexes}
    branches = [branch for definition in clause.definitions for branch in definition.branches]
    bases = {branch.annex: branch.basis or clause.basis for branch in branches} or {clause.annex: clause.basis}
    return [
        {"annex": name or None, "basis": BASIS_NAMES[basis].say(lang), "sources": sources.get(name, [])}
        for name, basis in bases.items()
    ]


def _definition(definition: Definition, clause: Clause, catalogue: Catalogue, lang: Language) -> dict[str, Any]:
    target = catalogue.vocabulary.quantities[definition.target]

    def case(branch: Branch) -> dict[str, Any]:
        return {key: _formula(getattr(branch, key), target, clause, catalogue, lang) for key in ("when", "then")}

    return {
        "defines": signature(definition),
        "title": target.title.say(lang),
        "symbol": symbol_markup(target, lang),
        "cases": [case(branch) for branch in definition.branches if branch.then],
    }


def _formula(
    node: Node | None, target: Quantity | None, clause: Clause, catalogue: Catalogue, lang: Language
) -> dict[str, str] | None:
    if node is None:
        return None
    return {"text": formula_source(node, clause.scope), "math": _math(node, target, catalogue, lang)}


def _math(node: Node, target: Quantity | None, catalogue: Catalogue, lang: Language) -> str:
    layout = Layout(catalogue.vocabulary.quantities, lang, target.arguments if target else ())
    return "<wbr>".join(mathml(piece) for piece in pieces_of(layout.box(node)))


def _table(clause: Clause, columns: list[Definition], catalogue: Catalogue, lang: Language) -> dict[str, Any]:
    scope, keys = Scope(catalogue.vocabulary, clause.scope), listed(clause.table["by"])

    def heading(written: str) -> dict[str, str]:
        name, unit = split_heading(written)
        quantity = catalogue.vocabulary.quantities.get(scope.quantity(name.partition("(")[0]) or "")
        title, symbol = (quantity.title.say(lang), symbol_markup(quantity, lang)) if quantity else (str(name), "")
        return {"title": title, "symbol": symbol, "unit": unit_text(unit, lang)}

    rows, branches = clause.table["rows"], columns[0].branches
    return {
        "keys": len(keys),
        "headings": [heading(written) for written in (*keys, *clause.table["columns"])],
        "rows": plain(rows),
        "annexes": [branch.annex for branch in branches] if len(branches) == len(rows) else [],
    }
