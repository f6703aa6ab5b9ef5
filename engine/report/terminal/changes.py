"""The terminal's view of `diff`, `impact` and `verify`."""

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ...catalogue.vocabulary import Quantity
from ...errors import brief
from ...expression.printing import decimal, value_text
from ...text import Language, Text, join
from .. import labels
from .screen import Cell, Screen
from .summary import ratio_text

if TYPE_CHECKING:
    from ...changes.diff import ClauseChange
    from ...changes.discrepancies import Discrepancy
    from ...changes.impact import Findings, Touched

_MOST_DIFFERENCES = 60
_CAUSES = {
    "edit": Text("The file has been edited since it was written.", "El archivo se ha editado después de escribirse."),
    "rule": Text("Rules have changed since it was written.", "Las reglas han cambiado desde que se escribió."),
    "release": Text(
        "Some differences come from no formula: a later release, or an edit, would explain them.",
        "Algunas diferencias no vienen de ninguna fórmula: las explicaría una versión posterior, o una edición.",
    ),
}
_HEADINGS = {
    "edit": Text("Differences that no rule explains", "Diferencias que ninguna regla explica"),
    "rule": Text("Results that differ", "Resultados que difieren"),
    "release": Text("Other differences", "Otras diferencias"),
}
_MOST_SHOWN = 8
_WHAT = {
    "condition": Text("applies if", "se aplica si"),
    "range": Text("valid for", "válida para"),
    "check": Text("checks", "comprueba"),
    "standing": Text("standing", "carácter"),
    "added": Text("new clause", "cláusula nueva"),
    "removed": Text("removed clause", "cláusula suprimida"),
}


def show_diff(
    screen: Screen, names: Sequence[str], changes: Sequence["ClauseChange"], inputs: Sequence[list[str]]
) -> None:
    summary = Text("{a} to {b}: clauses that differ: {n}", "De {a} a {b}: cláusulas que difieren: {n}")
    screen.line(summary.fill(a=names[0], b=names[1], n=len(changes)), "bold")
    for name, asked in zip(names, inputs, strict=True):
        if asked:
            screen.line(Text("Only {x} asks for: {y}", "Solo {x} pide: {y}").fill(x=name, y=", ".join(asked)))
    for change in changes:
        clause = change.clause
        screen.heading(join("  ", [clause.citation, clause.title]))
        screen.line(clause.id, "dim", 2)
        if change.is_deviation:
            text = Text(
                "Deviation: the standard does not leave this to national choice.",
                "Desviación: la norma no deja esto a elección nacional.",
            )
            screen.line(text, "yellow", 2)
        rows: list[list[Cell]] = [
            [
                _WHAT[d.what] if d.subject == clause.id else join(", ", [d.subject, d.row]),
                d.before or "-",
                d.after or "-",
            ]
            for d in change.differences
        ]
        screen.table(rows, ["", *names])
        by_code: dict[str, dict[str, None]] = {}
        for check in change.checks:
            by_code.setdefault(check.code, {})["".join(check.refs[:1]) or check.id] = None
        cited = "; ".join(f"{code} {', '.join(refs)}" for code, refs in by_code.items())
        downstream = Text("Checks downstream: {x}", "Comprobaciones que dependen: {x}")
        screen.line(downstream.fill(x=cited or Text("none", "ninguna")), "dim", 2)


def _value(value: Any, quantity: Quantity | None, language: Language, digits: int = 4) -> str:
    if isinstance(value, list):
        cells = [_value(cell, quantity, language, digits) for cell in value[:3]]
        return f"[{'; '.join(cells + ['...'] * (len(value) > 3))}]"
    if value is None or isinstance(value, dict):
        return "-"
    return value_text(value, (quantity or Quantity("")).unit, language, digits)


def _arrow(*sides: str | Text) -> Text:
    return join(" -> ", [side or "-" for side in sides]) if any(sides) else join("", [])


def show_impact(screen: Screen, names: Sequence[str], findings: "Findings") -> None:
    touched = findings.touched
    summary = Text(
        "{a} to {b}: {touched} touched ({failing} now fail), {untouched} untouched, {bad} unreadable",
        "De {a} a {b}: {touched} afectados ({failing} dejan de cumplir), {untouched} sin cambios, {bad} ilegibles",
    )
    failing = sum(design.after == "fail" != design.before for design in touched)
    counts = {"touched": len(touched), "failing": failing, "untouched": findings.untouched, "bad": findings.unreadable}
    screen.line(summary.fill(a=names[0], b=names[1], **counts), "bold")
    header: list[Cell] = [
        Text("design", "proyecto"),
        Text("verdict", "veredicto"),
        Text("utilisation", "aprovechamiento"),
        Text("because of", "a causa de"),
    ]
    screen.table((_overview(screen, design) for design in touched), header)
    for design in touched:
        _show_design(screen, design, names)
    if findings.faults:
        screen.heading(Text("Could not be read", "No se pudieron leer"))
        for fault in findings.faults:
            screen.unbroken(fault.say(screen.language))


def _overview(screen: Screen, design: "Touched") -> list[Cell]:
    verdicts = screen.styled(_arrow(labels.VERDICT[design.before], labels.VERDICT[design.after]), design.after)
    ratios = (ratio_text(ratio, screen.language) for ratio in (design.utilisation_before, design.utilisation_after))
    decisive = [cause for move in design.clauses if move.is_check for cause in move.causes]
    causes = sorted(
        set(
            decisive
            or [cause for move in design.values for cause in move.causes]
            or [c for m in design.clauses for c in m.causes]
        )
    )
    return [design.file, verdicts, _arrow(*ratios), _few(causes)]


def _few(names: Sequence[str], most: int = 3) -> str:
    return ", ".join(names[:most]) + (f" (+{len(names) - most})" if len(names) > most else "")


def _show_design(screen: Screen, design: "Touched", names: Sequence[str]) -> None:
    language = screen.language
    screen.heading(join("  ", [design.file, design.title]))
    if design.own_annex and design.own_annex not in names:
        screen.line(
            Text("The file itself names annex {x}.", "El archivo cita el anejo {x}.").fill(x=design.own_annex), "dim", 2
        )
    checks = [move for move in design.clauses if move.is_check]
    if lacking := sorted({name for move in checks for name in move.missing}):
        screen.line(Text("Now needs: {x}", "Ahora necesita: {x}").fill(x=", ".join(lacking)), "undetermined", 2)
    others = [move for move in design.clauses if not move.is_check]
    rows: list[list[Cell]] = []
    for move in checks + others[:_MOST_SHOWN]:
        sides = ((move.before, move.utilisation_before), (move.after, move.utilisation_after))
        states = _arrow(*(join(" ", [labels.STATUS[status], ratio_text(ratio, language)]) for status, ratio in sides))
        rows.append([join("\n", [move.citation, move.title]), screen.styled(states, move.after), _few(move.causes)])
    values = sorted(design.values, key=lambda move: not move.quantity.is_key)
    for value in values[:_MOST_SHOWN]:
        change = _arrow(*(_value(side, value.quantity, language) for side in (value.before, value.after)))
        if isinstance(value.before, float) and isinstance(value.after, float) and value.before:
            change = join(" ", [change, decimal(f"({(value.after / value.before - 1) * 100:+.3g} %)", language)])
        rows.append([value.quantity.name, change, _few(value.causes)])
    screen.table(rows)
    if rest := len(others[_MOST_SHOWN:]) + len(values[_MOST_SHOWN:]):
        screen.line(Text("and {n} more: see --format csv", "y {n} más: véase --format csv").fill(n=rest), "dim", 2)


def show_verification(
    screen: Screen, found: Sequence["Discrepancy"], quantities: dict[str, Quantity], versions: Text
) -> None:
    if not found:
        screen.line(
            Text(
                "Reproduced: the same rules give the same values.",
                "Reproducido: las mismas reglas dan los mismos valores.",
            ),
            "pass",
        )
    else:
        screen.line(Text("NOT reproduced.", "NO se reproduce."), "fail")
    screen.line(versions, "dim")
    causes = {item.cause for item in found}
    for cause, sentence in _CAUSES.items():
        if cause in causes:
            screen.line(sentence)
    if rules := [item for item in found if item.what == "rule"]:
        screen.heading(Text("Rules that differ", "Reglas que difieren"))
        changed, gone = Text("changed", "ha cambiado"), Text("no longer there", "ya no existe")
        screen.table([item.name, changed if item.now else gone] for item in rules)
    header: list[Cell] = ["", "", Text("stored", "guardado"), Text("now", "ahora")]
    for cause, heading in _HEADINGS.items():
        if results := [item for item in found if item.what != "rule" and item.cause == cause]:
            screen.heading(heading)
            screen.table((_discrepancy(screen, item, quantities) for item in results[:_MOST_DIFFERENCES]), header)
            if rest := len(results[_MOST_DIFFERENCES:]):
                screen.line(
                    Text("and {n} more: see --format json", "y {n} más: véase --format json").fill(n=rest), "dim", 2
                )


def _discrepancy(screen: Screen, item: "Discrepancy", quantities: dict[str, Quantity]) -> list[Cell]:
    def shown(side: Any) -> Cell:
        if item.what in ("value", "step", "utilisation") and isinstance(side, float | bool | None):
            return _value(side, quantities.get(item.name) if item.what != "utilisation" else None, screen.language, 7)
        return "-" if side is None else brief(side if isinstance(side, str) else json.dumps(side, ensure_ascii=False))

    return [item.name, item.what, shown(item.stored), shown(item.now)]
