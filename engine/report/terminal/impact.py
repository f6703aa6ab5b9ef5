"""The terminal's view of `diff` of two annexes, and of `impact`."""

from ...changes.comparison import ClauseMove
from ...changes.diff import ClauseChange, RuleChanges
from ...changes.differences import Line, text_of
from ...changes.impact import Findings
from ...changes.touched import Touched
from ...changes.usage import JUDGED
from ...text import NO_TEXT, Text, join
from .. import impact as words
from .. import labels
from .screen import Cell, Screen

_MOST_SHOWN = 8
_MOST_LINES = 40  # of one clause; a table of places has thousands
_MORE = Text("and {n} more: see --format {x}", "y {n} más: véase --format {x}")


def show_diff(screen: Screen, names: list[str], found: RuleChanges) -> None:
    summary = Text("{a} to {b}: clauses that differ: {n}", "De {a} a {b}: cláusulas que difieren: {n}")
    screen.line(summary.fill(a=names[0], b=names[1], n=len(found.changes)), "bold")
    for name, asked in zip(names, found.own_inputs, strict=True):
        if asked:
            screen.line(words.only_asks(name, asked))
    for change in found.changes:
        _show_change(screen, names, change)


def _show_change(screen: Screen, names: list[str], change: ClauseChange) -> None:
    clause = change.clause
    screen.heading(join("  ", [clause.citation, clause.title]))
    screen.line(clause.id, "dim", 2)
    if change.is_deviation:
        screen.line(words.DEVIATION, "yellow", 2)

    def side(lines: tuple[Line, ...]) -> Cell:
        rest = _MORE.fill(n=len(lines) - _MOST_LINES, x="json") if lines[_MOST_LINES:] else NO_TEXT
        return join("\n", [text_of(lines[:_MOST_LINES], clause.scope), rest]) if lines else "-"

    rows: list[list[Cell]] = [
        [
            words.PART_OF_A_CLAUSE[d.what] if d.subject == clause.id else join(", ", [d.subject, d.row]),
            side(d.before),
            side(d.after),
        ]
        for d in change.differences[:_MOST_LINES]
    ]
    screen.table(rows, ["", *names])
    if rest := len(change.differences[_MOST_LINES:]):
        screen.line(_MORE.fill(n=rest, x="json"), "dim", 2)
    screen.line(words.downstream(change), "dim", 2)


def _arrow(*sides: Text) -> Text:
    return join(" -> ", [side if side.en else "-" for side in sides]) if any(side.en for side in sides) else NO_TEXT


def show_impact(screen: Screen, names: list[str], findings: Findings) -> None:
    between = Text("{a} to {b}", "De {a} a {b}").fill(a=names[0], b=names[1])
    screen.line(join(": ", [between, words.counts(findings)]), "bold")
    lost = [signed for signed in findings.signed if not signed.is_reproduced]
    if findings.signed:
        screen.line(words.reproduction_count(findings), "yellow" if lost else "")
    header = [title.map(str.lower) for title in (words.DESIGN, words.VERDICT, words.UTILISATION, words.CAUSE)]
    screen.table((_overview(screen, design) for design in findings.touched), header)
    if lost:
        screen.heading(words.STORED)
        screen.table(
            [join("\n", [signed.file, words.as_signed(signed)]), words.reproduction(signed)] for signed in lost
        )
    for design in findings.touched:
        _show_design(screen, design, names)
    if findings.faults:
        screen.heading(words.UNREADABLE)
        for fault in findings.faults:
            screen.unbroken(fault.say(screen.language))


def _overview(screen: Screen, design: Touched) -> list[Cell]:
    verdicts = screen.styled(_arrow(labels.VERDICT[design.before], labels.VERDICT[design.after]), design.after)
    before, after = (design.utilisation_before, design.before), (design.utilisation_after, design.after)
    return [design.file, verdicts, _arrow(words.ratio(*before), words.ratio(*after)), words.few(design.main_causes)]


def _show_design(screen: Screen, design: Touched, names: list[str]) -> None:
    screen.heading(join("  ", [design.file, design.title]))
    for remark in words.remarks(design, names):
        screen.line(remark, "dim", 2)
    if design.needs:
        screen.line(Text("Now needs: {x}", "Ahora necesita: {x}").fill(x=", ".join(design.needs)), "undetermined", 2)
    judged = [move for move in design.clauses if move.kind in JUDGED]
    others, values = [move for move in design.clauses if move.kind not in JUDGED], words.telling_values(design)
    rows = [_clause_row(screen, move) for move in judged]
    for mode in design.modes:
        title = Text("Failure mode: {x}", "Modo de fallo: {x}").fill(x=mode.title)
        rows.append([title, _arrow(words.MODE[mode.before], words.MODE[mode.after]), words.few(mode.causes)])
    rows += [_clause_row(screen, move) for move in others[:_MOST_SHOWN]]
    for value in values[:_MOST_SHOWN]:
        share = words.percentage(value.before, value.after).map(lambda digits: digits and f"({digits} %)")
        rows.append(
            [words.value_name(value), join(" ", [_arrow(*words.value_pair(value)), share]), words.few(value.causes)]
        )
    screen.table(rows)
    if rest := len(others[_MOST_SHOWN:]) + len(values[_MOST_SHOWN:]):
        screen.line(_MORE.fill(n=rest, x="csv"), "dim", 2)


def _clause_row(screen: Screen, move: ClauseMove) -> list[Cell]:
    states = screen.styled(_arrow(*words.standings(move)), move.after)
    return [join("\n", [move.citation, move.title, words.explanation(move)]), states, words.few(move.causes)]
