"""What differs between the catalogue under one annex and under another."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..catalogue.clause import Branch, Clause, Definition
from ..catalogue.fingerprint import fingerprint
from ..catalogue.graph import downstream
from ..catalogue.rulebook import Catalogue
from ..catalogue.table_reader import ANY
from ..catalogue.vocabulary import Vocabulary
from ..errors import Faults
from ..expression.nodes import Node
from ..expression.parser import constant_value
from ..expression.printing import both_languages
from ..linting.cases import check_cases
from ..text import Text, join, same
from .equivalence import equivalent


class Difference(NamedTuple):
    what: str  # value, cell, formula, condition, range, check, standing, added or removed
    subject: str  # the quantity, or else the clause's id
    row: str
    before: Text | None
    after: Text | None


@dataclass(frozen=True)
class ClauseChange:
    clause: Clause  # as it is afterwards, unless it was removed
    differences: tuple[Difference, ...]
    checks: tuple[Clause, ...]  # that may depend on it
    is_deviation: bool


def diff(before: Catalogue, after: Catalogue) -> list[ClauseChange]:
    changes = []
    for name in before.clauses.keys() | after.clauses.keys():
        old, new = before.clauses.get(name), after.clauses.get(name)
        if old and new:
            differences = [] if fingerprint(old) == fingerprint(new) else list(_differences(old, new, after.vocabulary))
            differences += _standing(old, new)
        else:
            differences = list(_whole(old or after.clauses[name], "removed" if old else "added"))
        if differences:
            clause = new or before.clauses[name]
            checks = _checks_downstream(clause, differences, (before, after))
            changes.append(
                ClauseChange(clause, tuple(differences), checks, any(c.is_deviation for c in (old, new) if c))
            )
    return sorted(changes, key=lambda change: (change.clause.code, change.clause.order))


def asked_inputs(catalogue: Catalogue) -> set[str]:
    return {name for name, quantity in catalogue.vocabulary.quantities.items() if quantity.is_input}


def _checks_downstream(
    clause: Clause, differences: list[Difference], sides: tuple[Catalogue, ...]
) -> tuple[Clause, ...]:
    subjects = [difference.subject for difference in differences]
    found: dict[str, Clause] = {}
    for rulebook in (rulebook for side in sides for rulebook in side.widest_rulebooks()):
        if any(other.id == clause.id for other in rulebook.clauses):
            overruled = any(
                not other.part and other.applies.value is True for other in rulebook.replacers.get(clause.id, ())
            )
            # Where another code always replaces the clause, it reaches only the designs without that code.
            spared = (
                {other.code for other in rulebook.replacers.get(clause.id, ())} - {clause.code} if overruled else ()
            )
            reached = downstream(rulebook, subjects)
            found |= {c.id: c for c in rulebook.clauses if c.check and c.id in reached and c.code not in spared}
    return tuple(sorted(found.values(), key=lambda check: (check.code, check.order)))


def _shown(node: Node | None, scope: str) -> Text | None:
    return both_languages(node, scope) if node else None


def _standing(old: Clause, new: Clause) -> list[Difference]:
    def standing(clause: Clause) -> Text:
        parts: list[Text | str] = [
            Text("withdrawn", "retirada") if clause.is_withdrawn else Text("in force", "vigente"),
            Text("binding", "obligatoria") if clause.is_made_binding else "",
            Text("manual requirement", "requisito manual") if clause.kind == "requirement" else "",
            Text("for {x}", "para {x}").fill(x=", ".join([clause.part, *clause.axes]).strip(", "))
            if clause.part or clause.axes
            else "",
            Text("replaces {x}", "sustituye a {x}").fill(x=", ".join(sorted(clause.replaces)))
            if clause.replaces
            else "",
        ]
        return join("; ", parts)

    return [Difference("standing", new.id, "", standing(old), standing(new))] if standing(old) != standing(new) else []


def _differences(old: Clause, new: Clause, vocabulary: Vocabulary) -> Iterator[Difference]:
    for what, field in (("condition", "applies"), ("range", "valid"), ("check", "check")):
        first, second = getattr(old, field), getattr(new, field)
        if not equivalent(first, second, vocabulary):
            yield Difference(what, new.id, "", _shown(first, old.scope), _shown(second, new.scope))
    olds, news = ({definition.target: definition for definition in clause.definitions} for clause in (old, new))
    for target in olds | news:
        first, second = olds.get(target), news.get(target)
        if (
            first
            and second
            and first.cells is not None
            and second.cells is not None
            and _same_keys(first, second, vocabulary)
        ):
            for row in first.cells | second.cells:
                in_both = row in first.cells and row in second.cells
                if not in_both or not equivalent(first.cells[row], second.cells[row], vocabulary):
                    yield Difference(
                        "cell", target, row, *(_cell(d, row, new.scope) for d in (first.cells, second.cells))
                    )
        elif not (first and second and _same_cases(new, first, second, vocabulary)):
            kind = "value" if second and _is_value(second) else "formula"
            yield Difference(kind, target, "", *(written(d, new.scope) if d else None for d in (first, second)))


def _cell(cells: dict[str, Node | None], row: str, scope: str) -> Text | None:
    return _shown(cells[row], scope) or Text("empty", "vacía") if row in cells else None


def _same_keys(first: Definition, second: Definition, vocabulary: Vocabulary) -> bool:
    def interpolates(definition: Definition) -> bool:
        return any(branch.then and branch.then.op == "interpolate" for branch in definition.branches)

    rows = [
        [row for row in ours.cells or () if row in (theirs.cells or ())]
        for ours, theirs in ((first, second), (second, first))
    ]
    if rows[0] != rows[1] and any(" | " in row or ANY in row.split(", ") for row in rows[0]):
        return False  # where one row can cover another, their order counts
    alike = len(first.keys) == len(second.keys) and interpolates(first) == interpolates(second)
    return alike and all(equivalent(a, b, vocabulary) for a, b in zip(first.keys, second.keys, strict=True))


def _same_cases(clause: Clause, first: Definition, second: Definition, vocabulary: Vocabulary) -> bool:
    def alike(a: Branch, b: Branch) -> bool:
        return equivalent(a.when, b.when, vocabulary) and equivalent(a.then, b.then, vocabulary)

    if len(first.branches) != len(second.branches):
        return False
    if all(map(alike, first.branches, second.branches)):
        return True
    if first.cells is not None or second.cells is not None:
        return False
    faults = Faults()
    check_cases(clause, second, vocabulary, faults)  # the order of cases is free only if they are exclusive
    pairs = ((first.branches, second.branches), (second.branches, first.branches))
    return not faults.found and all(any(alike(a, b) for b in theirs) for ours, theirs in pairs for a in ours)


def _is_value(definition: Definition) -> bool:
    formula = definition.branches[0].then
    is_literal = formula is not None and (formula.op in ("word", "truth") or constant_value(formula) is not None)
    return len(definition.branches) == 1 and is_literal


def written(definition: Definition, scope: str) -> Text:
    """A line for each case or row."""
    if definition.cells is not None:
        return join("\n", (join(": ", [row, _shown(cell, scope) or "-"]) for row, cell in definition.cells.items()))
    otherwise = Text("otherwise", "en otro caso") if len(definition.branches) > 1 else ""
    cases = (
        [_shown(branch.when, scope) or otherwise, _shown(branch.then, scope) or "-"] for branch in definition.branches
    )
    return join("\n", (join(": ", case) for case in cases))


def _whole(clause: Clause, what: str) -> Iterator[Difference]:
    condition = Text("if {x}", "si {x}").fill(x=both_languages(clause.applies, clause.scope))
    replaces = Text("replaces {x}", "sustituye a {x}").fill(x=", ".join(clause.replaces))
    own = [_shown(clause.check, clause.scope) or clause.title, "" if clause.applies.value is True else condition]
    parts = [(clause.id, join("\n", [*own, replaces if clause.replaces else same("")]))]
    for subject, text in parts + [(d.target, written(d, clause.scope)) for d in clause.definitions]:
        yield Difference(what, subject, "", *((None, text) if what == "added" else (text, None)))
