"""How two versions of one clause differ."""

from collections.abc import Iterator
from typing import NamedTuple

from ..catalogue.clause import Branch, Clause, Definition
from ..catalogue.fingerprint import fingerprint
from ..catalogue.vocabulary import Vocabulary
from ..errors import Faults
from ..expression.nodes import Node
from ..expression.parser import constant_value
from ..expression.printing import both_languages
from ..text import NO_TEXT, Text, join, same
from .cells import Cell, changed_cells
from .equivalence import equivalent

_EMPTY = Text("empty", "vacía")
_REPLACES = Text("replaces {x}", "sustituye a {x}")
_KINDS = {
    "requirement": Text("manual requirement", "requisito manual"),
    "guard": Text("guard", "salvaguarda"),
}


class Line(NamedTuple):
    """Of a rule: a formula or words, with the case or the row that they are for."""

    content: Node | Text
    case: Node | Text | None = None
    remark: Text = NO_TEXT
    keys: tuple[Node, ...] = ()  # of a row, what its table is entered with


class Difference(NamedTuple):
    what: str  # value, cell, formula, condition, range, check, standing, added or removed
    subject: str  # the quantity, or else the clause's id
    row: str
    before: tuple[Line, ...]
    after: tuple[Line, ...]


def text_of(lines: tuple[Line, ...], scope: str) -> Text:
    def words(part: Node | Text | None) -> Text:
        return both_languages(part, scope) if isinstance(part, Node) else part or NO_TEXT

    return join("\n", (join(": ", [words(case), join(" ", [words(what), remark])]) for what, case, remark, _ in lines))


def differences(old: Clause, new: Clause, vocabulary: Vocabulary) -> list[Difference]:
    if old is new:
        return []
    found = [] if fingerprint(old) == fingerprint(new) else list(_of_formulas(old, new, vocabulary))
    before, after = _standing(old, old.id != new.id), _standing(new, old.id != new.id)
    if before != after:
        found.append(Difference("standing", new.id, "", (Line(before),), (Line(after),)))
    return found


def added(clause: Clause, replaced: list[Clause]) -> list[Difference]:
    """Beside each of its rules stands the one that it replaces."""
    earlier = {subject: lines for other in replaced for subject, lines in _whole(other)}
    checks = tuple(Line(other.check) for other in replaced if other.check and clause.check)
    return [
        Difference("added", subject, "", checks if subject == clause.id else earlier.get(subject, ()), lines)
        for subject, lines in _whole(clause)
    ]


def removed(clause: Clause) -> list[Difference]:
    return [Difference("removed", subject, "", lines, ()) for subject, lines in _whole(clause)]


def _whole(clause: Clause) -> Iterator[tuple[str, tuple[Line, ...]]]:
    own = [Line(clause.check or clause.title)]
    if clause.applies.value is not True:
        own.append(Line(clause.applies, Text("applies if", "se aplica si")))
    if clause.valid:
        own.append(Line(clause.valid, Text("valid for", "válida para")))
    if clause.replaces:
        own.append(Line(_REPLACES.fill(x=", ".join(clause.replaces))))
    yield clause.id, tuple(own)
    yield from ((definition.target, _lines(definition)) for definition in clause.definitions)


def _standing(clause: Clause, is_of_another_code: bool) -> Text:
    replaced = [name.partition("/")[2] if is_of_another_code else name for name in clause.replaces]
    where = ", ".join(filter(None, [clause.part, *clause.axes]))
    parts: list[Text | str] = [
        Text("withdrawn", "retirada") if clause.is_withdrawn else Text("in force", "vigente"),
        Text("binding", "obligatoria") if clause.is_made_binding else "",
        _KINDS.get(clause.kind, ""),
        Text("rule of choice", "regla de elección") if clause.is_rule_of_choice else "",
        Text("for {x}", "para {x}").fill(x=where) if where else "",
        Text("covers {x}", "cubre {x}").fill(x=", ".join(sorted(clause.covers))) if clause.covers else "",
        _REPLACES.fill(x=", ".join(sorted(replaced))) if replaced else "",
    ]
    return join("; ", parts)


def _of_formulas(old: Clause, new: Clause, vocabulary: Vocabulary) -> Iterator[Difference]:
    for what, field in (("condition", "applies"), ("range", "valid"), ("check", "check")):
        first, second = getattr(old, field), getattr(new, field)
        if not equivalent(first, second, vocabulary):
            yield Difference(what, new.id, "", (Line(first),) if first else (), (Line(second),) if second else ())
    olds, news = ({definition.target: definition for definition in clause.definitions} for clause in (old, new))
    for target in olds | news:
        first, second = olds.get(target), news.get(target)
        cells = changed_cells(first, second, vocabulary) if first and second else None
        if cells is not None:
            yield from (Difference("cell", target, row, _cell(before), _cell(after)) for row, before, after in cells)
        elif not (first and second and _same_cases(new, first, second, vocabulary)):
            kind = "value" if second and _is_value(second) else "formula"
            yield Difference(kind, target, "", _lines(first) if first else (), _lines(second) if second else ())


def _cell(cell: Cell | None) -> tuple[Line, ...]:
    if cell is None:
        return ()
    remark = Text("(interpolated)", "(interpolado)") if cell.is_interpolated else NO_TEXT
    return (Line(cell.value or _EMPTY, remark=remark),)


def _lines(definition: Definition) -> tuple[Line, ...]:
    if definition.cells is not None:
        return tuple(Line(cell or _EMPTY, same(row), keys=definition.keys) for row, cell in definition.cells.items())
    otherwise = Text("otherwise", "en otro caso") if len(definition.branches) > 1 else None
    return tuple(Line(branch.then or _EMPTY, branch.when or otherwise) for branch in definition.branches)


def same_case(first: Branch, second: Branch, vocabulary: Vocabulary) -> bool:
    return equivalent(first.then, second.then, vocabulary) and equivalent(first.when, second.when, vocabulary)


def _same_cases(clause: Clause, first: Definition, second: Definition, vocabulary: Vocabulary) -> bool:
    if len(first.branches) != len(second.branches):
        return False
    if all(same_case(a, b, vocabulary) for a, b in zip(first.branches, second.branches, strict=True)):
        return True
    if first.cells is not None or second.cells is not None:
        return False
    pairs = ((first.branches, second.branches), (second.branches, first.branches))
    if not all(any(same_case(a, b, vocabulary) for b in theirs) for ours, theirs in pairs for a in ours):
        return False
    from ..linting.cases import check_cases

    faults = Faults()
    check_cases(clause, second, vocabulary, faults)  # the order of cases is free only if they are exclusive
    return not faults.found


def _is_value(definition: Definition) -> bool:
    formula = definition.branches[0].then
    is_literal = formula is not None and (formula.op in ("word", "truth") or constant_value(formula) is not None)
    return len(definition.branches) == 1 and is_literal
