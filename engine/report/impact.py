"""The words with which the terminal and the report both show a change of rules, and what it does to designs."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from ..changes.comparison import ClauseMove, ValueMove, same_value
from ..changes.diff import ClauseChange
from ..changes.impact import Findings
from ..changes.revisions import ValueChange
from ..changes.signed import Signed
from ..changes.touched import Touched
from ..expression.printing import decimal
from ..text import NO_TEXT, Text, join, same
from . import labels
from .revisions import value_row
from .terminal.summary import ratio_text

DESIGN, VERDICT = Text("Design", "Proyecto"), Text("Verdict", "Dictamen")
UTILISATION, CAUSE = Text("Utilisation", "Aprovechamiento"), Text("Because of", "A causa de")
STORED = Text("Stored results", "Resultados guardados")
UNREADABLE = Text("Could not be read", "No se pudieron leer")
DEVIATION = Text(
    "Deviation: the standard does not leave this to national choice.",
    "Desviación: la norma no deja esto a elección nacional.",
)
PART_OF_A_CLAUSE = {
    "condition": Text("applies if", "se aplica si"),
    "range": Text("valid for", "válida para"),
    "check": Text("checks", "comprueba"),
    "standing": Text("standing", "carácter"),
    "added": Text("new clause", "cláusula nueva"),
    "removed": Text("removed clause", "cláusula suprimida"),
}
MODE = {status: words.map(str.lower) for status, words in labels.COVERAGE.items()} | {
    "not_applicable": labels.STATUS["not_applicable"]
}
_HOLDS = Text("no doubt", "sin duda")
_WITHIN = {
    "needs": Text("It needs other inputs.", "Necesita otros datos."),
    "rows": Text("It differs in rows that do not govern.", "Difiere en filas que no son determinantes."),
}
_OLD_NOTE = Text(
    "The design's note was written under the old rules. Check that it still answers this: {x}",
    "La nota del proyecto se escribió con las reglas anteriores. Compruebe que sigue respondiendo a esto: {x}",
)
_IDLE_NOTE = Text('Its note under "justify" now answers nothing.', 'Su nota en "justify" ya no responde a nada.')
_WHY_NOT_REPRODUCED = {
    "edit": Text("the file has been edited", "el archivo se ha editado"),
    "rule": Text("rules have changed since", "las reglas han cambiado desde entonces"),
    "release": Text("a later release, or an edit, explains a difference", "hay diferencias de versión, o una edición"),
}


def downstream(change: ClauseChange) -> Text:
    by_code: dict[str, dict[str, None]] = {}
    for check in change.checks:
        by_code.setdefault(check.code, {})["".join(check.refs[:1]) or check.id] = None
    cited = "; ".join(f"{code} {', '.join(refs)}" for code, refs in by_code.items())
    return Text("Checks downstream: {x}", "Comprobaciones que dependen: {x}").fill(x=cited or Text("none", "ninguna"))


def only_asks(name: str, inputs: list[str]) -> Text:
    return Text("Only {x} asks for: {y}", "Solo {x} pide: {y}").fill(x=name, y=", ".join(inputs))


def counts(findings: Findings) -> Text:
    incomplete = sum(design.is_now_incomplete for design in findings.touched)
    words = Text(
        "{touched} touched ({failing} now fail{open}), {untouched} untouched, {bad} unreadable",
        "{touched} afectados ({failing} dejan de cumplir{open}), {untouched} sin cambios, {bad} ilegibles",
    )
    return words.fill(
        touched=len(findings.touched),
        failing=sum(design.now_fails for design in findings.touched),
        open=Text(", {n} now incomplete", ", {n} quedan incompletos").fill(n=incomplete) if incomplete else "",
        untouched=len(findings.untouched),
        bad=findings.unreadable,
    )


def reproduction_count(findings: Findings) -> Text:
    words = Text(
        "Stored results: {all}; no longer reproduced: {n}.",
        "Resultados guardados: {all}; que ya no se reproducen: {n}.",
    )
    lost = sum(not signed.is_reproduced for signed in findings.signed)
    return words.fill(all=len(findings.signed), n=lost) if findings.signed else NO_TEXT


def as_signed(signed: Signed) -> Text:
    words = Text("{verdict}, annex {annex}, release {version}", "{verdict}, anejo {annex}, versión {version}")
    verdict = labels.VERDICT.get(signed.verdict, signed.verdict)
    return words.fill(verdict=verdict, annex=signed.annex, version=signed.version)


def reproduction(signed: Signed) -> Text:
    if signed.is_reproduced:
        return Text("Reproduced.", "Se reproduce.")
    if signed.verdict_today is None:
        return Text(
            "NOT reproduced: it cannot be run as stored. {x}", "NO se reproduce: no puede ejecutarse. {x}"
        ).fill(x=signed.fault)
    words = Text(
        "NOT reproduced: {why}{rules}. Under its own annex it is today: {verdict}.",
        "NO se reproduce: {why}{rules}. Con su propio anejo, su dictamen es hoy: {verdict}.",
    )
    why = join("; ", [_WHY_NOT_REPRODUCED[cause] for cause in _WHY_NOT_REPRODUCED if cause in signed.causes])
    rules = f" ({few(signed.rules)})" if signed.rules else ""
    return words.fill(why=why, rules=rules, verdict=labels.VERDICT[signed.verdict_today])


def few(names: "list[str] | tuple[str, ...]", most: int = 3) -> str:
    return ", ".join(names[:most]) + (f" (+{len(names) - most})" if len(names) > most else "")


def remarks(design: Touched, names: list[str]) -> Iterator[Text]:
    if design.own_annex and design.own_annex not in names:
        yield Text("The file itself names annex {x}.", "El archivo cita el anejo {x}.").fill(x=design.own_annex)
    if design.alternative:
        words = Text(
            "The verdicts are the worst of its several tables. The movements are those with {x}.",
            "Los dictámenes son los peores de sus varias tablas. Los cambios son los de {x}.",
        )
        yield words.fill(x=design.alternative)


def ratio(utilisation: float | None, status: str = "") -> Text:
    """A failure at exactly one must not read 1.00."""
    words = Text(ratio_text(utilisation, "en"), ratio_text(utilisation, "es"))
    return same("≥ 1") if status == "fail" and words.en == "1.00" else words


def status(move: ClauseMove, state: str) -> Text:
    return _HOLDS if move.kind == "guard" and state == "computed" else labels.STATUS[state]


def standings(move: ClauseMove) -> tuple[Text, Text]:
    before, after = (move.before, move.utilisation_before), (move.after, move.utilisation_after)
    first, second = (join(" ", [status(move, state), ratio(used, state)]) for state, used in (before, after))
    return first, second


def explanation(move: ClauseMove) -> Text:
    """What its statuses alone do not tell."""
    note = NO_TEXT
    if move.kind == "guard" and move.note:
        note = _OLD_NOTE.fill(x=move.note) if move.after == "justified" else NO_TEXT
        note = _IDLE_NOTE if move.after in ("computed", "not_applicable") else note
    sentence = move.text.map(lambda words: words if words.endswith(".") or not words else f"{words}.")
    return join(" ", [_WITHIN.get(move.what, NO_TEXT), sentence, note])


def value_name(move: ValueMove) -> Text:
    """A function has its arguments."""
    if not move.arguments:
        return same(move.quantity.name)
    return join("", [move.quantity.name, "(", arguments(move), ")"])


def arguments(move: ValueMove) -> Text:
    return join("; ", (kind.text(x, 4) for kind, x in zip(move.quantity.arguments, move.arguments, strict=False)))


def value_pair(move: ValueMove) -> list[Text]:
    """Of a grid, the cell that moves most."""
    place, before, after = max(moved_cells("", move.before, move.after), key=size_of_change, default=("", None, None))
    if place.count(".") < 2:
        return value_row(ValueChange(move.quantity, move.before, move.after))[2:]
    first, second = value_row(ValueChange(move.quantity, before, after))[2:]
    return [join(": ", [f"#{place[1:]}", first]), second]


def percentage(before: Any, after: Any) -> Text:
    """The change of a single number."""
    if not (isinstance(before, float) and isinstance(after, float) and before):
        return NO_TEXT
    change = (after - before) / abs(before) * 100
    digits = f"{change:+.0f}" if abs(change) >= 100 else f"{change:+.3g}"
    return Text(digits, decimal(digits, "es"))


def moved_cells(name: str, before: Any, after: Any) -> Iterator[tuple[str, Any, Any]]:
    """Of a column or a grid, each row that differs, as name.3."""
    if isinstance(before, list) or isinstance(after, list):
        for row, pair in enumerate(zip_longest(before or (), after or ()), 1):
            yield from moved_cells(f"{name}.{row}", *pair)
    elif not same_value(before, after):
        yield name, before, after


def size_of_change(cell: tuple[str, Any, Any]) -> float:
    _, before, after = cell
    return abs(after - before) if isinstance(before, float) and isinstance(after, float) else 0.0


def telling_values(design: Touched) -> list[ValueMove]:
    """Key results first, and values that change before those that come or go."""
    return sorted(design.values, key=lambda move: (None in (move.before, move.after), not move.quantity.is_key))
