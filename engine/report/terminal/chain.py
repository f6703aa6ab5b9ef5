"""The terminal's view of `explain`."""

from collections.abc import Sequence

from ...evaluation.derivation import Derivation, grouped
from ...evaluation.display import row_label
from ...evaluation.notices import BASIS_NAMES
from ...evaluation.outcomes import Outcome, statuses_of
from ...evaluation.steps import Step
from ...evaluation.wording import listed
from ...expression.mathematics import FUNCTIONS
from ...expression.numbers import ALL_DIGITS, DIGITS, format_number
from ...expression.printing import decimal, formula_text, value_text
from ...expression.values import Array, Unknown
from ...text import Text, join
from .. import labels
from .screen import Cell, Screen


def show_chain(screen: Screen, derivation: Derivation, subject: Sequence[Step], outcomes: Sequence[Outcome]) -> None:
    groups = grouped(derivation.chain(subject))
    if given := [group for group in groups if group[0].is_given]:
        screen.line(Text("Given", "Datos"), "bold")
        screen.table([g[0].name, _values(screen, derivation, g), derivation.quantity(g[0].name).title] for g in given)
        for group in given:
            _show_matrix(screen, derivation, group[0])
    for group in groups:
        if not group[0].is_given:
            _show_group(screen, derivation, group)
    for outcome in outcomes:
        status = labels.STATUS[outcome.status]
        screen.heading(join(": ", [outcome.clause.citation, outcome.clause.title]))
        screen.line(join(": ", [status, derivation.reason(outcome)]), outcome.status, 2)
    for step in subject:
        if isinstance(step.value, Unknown):
            name = join(", ", [step.name, derivation.row_label(step)])
            screen.heading(Text("{name} has no value", "{name} no tiene valor").fill(name=name))
            screen.line(step.value.cause, "undetermined", 2)


def _values(screen: Screen, derivation: Derivation, group: list[Step]) -> str:
    """Every row of the column keeps its place, also where it is not given or not used."""
    unit, column = derivation.quantity(group[0].name).unit, derivation.steps_of(group[0].name)
    shown = (
        "-"
        if isinstance(s.value, Unknown) or not s.is_given
        else value_text(s.value, unit, screen.language, ALL_DIGITS)
        for s in column
    )
    return "; ".join(shown)


def _show_group(screen: Screen, derivation: Derivation, group: list[Step]) -> None:
    """Each formula of a column is worked for one row, and the column follows as a table."""
    by_formula = {
        (step.clause, step.branch): step
        for step in sorted(group, key=lambda s: (s.utilisation or 0, [-i for i in s.index]))
    }
    for step in sorted(by_formula.values(), key=lambda step: step.index):
        _show_step(screen, derivation, step)
    if len(group) > 1 and len(group[0].index) == 2:
        _show_grid(screen, derivation, group)
    elif len(group) > 1:
        screen.table(["", derivation.row_label(step), _result(screen, derivation, step)] for step in group)
    _show_matrix(screen, derivation, group[0])


def _result(screen: Screen, derivation: Derivation, step: Step) -> str:
    assert step.clause and not isinstance(step.value, Unknown)
    if not step.clause.check:
        return value_text(step.value, derivation.quantity(step.name).unit, screen.language)
    ratio = "" if step.utilisation is None else decimal(format_number(step.utilisation), screen.language)
    utilisation = Text("utilisation {x}", "aprovechamiento {x}").fill(x=ratio) if ratio else ""
    holds, breaks = statuses_of(step.clause, derivation.design)
    return join(", ", [labels.STATUS[holds if step.value else breaks], utilisation]).say(screen.language)


def _show_step(screen: Screen, derivation: Derivation, step: Step) -> None:
    assert step.clause and step.formula
    clause, grounds, language = step.clause, derivation.grounds(step), screen.language
    working = grounds.working
    title = clause.title if clause.check else derivation.quantity(step.name).title
    screen.heading(join(", ", [join(": ", ["" if clause.check else step.name, title]), derivation.row_label(step)]))
    basis = Text("basis: {x}", "procedencia: {x}").fill(x=BASIS_NAMES[derivation.basis(step)])
    citation = f"{clause.citation} ({step.equation})" if step.equation else clause.citation
    screen.line(join("; ", [citation, derivation.source(step), basis]), "dim", 2)
    if facts := [fact for fact in (*grounds.scope, *grounds.case) if not fact.is_evident]:
        screen.line(Text("as {x}", "por {x}").fill(x=listed(facts)), "dim", 2)
    sides = [
        formula_text(node, language, clause.scope)
        for node in (working.formula, working.substitution, working.sides)
        if node and node.op != "truth"
    ]
    if clause.check:
        for line in [*dict.fromkeys(sides), _result(screen, derivation, step)]:
            screen.line(line, indent=2)
    else:
        subject = formula_text(working.subject, language, derivation.quantity(step.name).scope)
        result = formula_text(working.result, language) if working.result else _result(screen, derivation, step)
        first, *others = dict.fromkeys([*sides, result])
        screen.line(f"{subject} = {first}", indent=2)
        for line in others:
            screen.line(f"= {line}", indent=min(len(subject), 24) + 3)
    for table, row in working.governing:
        screen.line(Text("governs: {x}", "determina: {x}").fill(x=row_label(derivation.design, table, row)), "", 2)
    for name in dict.fromkeys(node.name for node in step.formula.walk() if node.op == "apply"):
        if meaning := FUNCTIONS[name].meaning:
            screen.line(join(": ", [name, meaning]), "dim", 2)
    for note in step.notes:
        screen.line(join(": ", [labels.NOTE[note.kind], note.text]), "yellow", 2)


def _show_grid(screen: Screen, derivation: Derivation, group: list[Step]) -> None:
    assert group[0].clause
    down, across = group[0].clause.axes
    cells = {step.index: _result(screen, derivation, step) for step in group}
    rows, columns = (sorted({index[axis] for index in cells}) for axis in (0, 1))
    for start in range(0, len(columns), 6):
        some = columns[start : start + 6]
        header: list[Cell] = ["", "", *(row_label(derivation.design, across, column) for column in some)]
        body: list[list[Cell]] = [
            ["", row_label(derivation.design, down, i), *(cells.get((i, j), "-") for j in some)] for i in rows
        ]
        screen.table(body, header, right=range(2, 8))


def _show_matrix(screen: Screen, derivation: Derivation, step: Step) -> None:
    if isinstance(step.value, Array):
        unit = derivation.quantity(step.name).unit
        matrix = step.value.data.reshape(len(step.value.data), -1) / unit.factor
        digits = ALL_DIGITS if step.is_given else DIGITS
        for start in range(0, matrix.shape[1], 8):
            block = matrix[:, start : start + 8]
            header = [f"{step.name} [{unit.text}]", *(str(start + j + 1) for j in range(block.shape[1]))]
            body = (
                [str(i + 1), *(decimal(format_number(x, digits), screen.language) for x in row)]
                for i, row in enumerate(block)
            )
            screen.table(body, header, right=range(9))
